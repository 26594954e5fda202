# 4.3 and Annex A: whether the tests suffice, and the tables of their statistics.
topics:
  laboratory:
    clause: A.2.1
    name: {vi: Thống kê kết quả thí nghiệm đất, en: Statistics of soil tests}
    when: count(samples) + count(shear_tests) + count(plate_tests) > 0 or given(input(confidence_I)) or given(input(confidence_II))
    otherwise:
      vi: Không có kết quả thí nghiệm riêng lẻ; các trị tính toán được lấy như khai báo.
      en: There are no individual test results; design values are taken as declared.
---
for: soil
manual:
  values-from-tests:
    clause: [4.3.2, A.1.2]
    name:
      vi: Chỉ tiêu của đất lấy từ thí nghiệm trực tiếp, mỗi chỉ tiêu theo cùng một phương pháp; trị khai báo là trị tính toán
      en: Soil properties come from direct tests, each by one method, and the values entered are design values
  earlier-tests-apply:
    clause: A.4
    when: given(earlier_tests)
    name:
      vi: Số liệu trước đây dùng để giảm số thí nghiệm là của cùng đơn nguyên địa chất tại khu vực xây dựng
      en: The earlier results that justify fewer tests are of the same geological unit on this site
---
for: project
topic: laboratory
checks:
  confidence-levels:
    clause: [4.3.6, '15.3']
    name: {vi: Xác suất tin cậy không thấp hơn quy định, en: The confidence levels are not below those prescribed}
    require: [confidence_I >= least_confidence_I, confidence_II >= least_confidence_II]
    utilisation: false
    examples:
      - {given: {building.structure: rc_frame}, verdict: pass}
      - {given: {building.structure: bridge, confidence_I: 0.95}, verdict: fail}
  raised-confidence:
    clause: 4.3.6
    name: {vi: Chỉ nâng xác suất tin cậy cho công trình cấp I, en: Higher confidence levels are for class I}
    level: should
    when: confidence_I > least_confidence_I or confidence_II > least_confidence_II
    otherwise: {vi: Xác suất tin cậy không được nâng., en: The confidence levels are not raised.}
    require: building.grade == 'I'
    examples:
      - {given: {confidence_I: 0.99, building.grade: I}, verdict: pass}
      - {given: {confidence_I: 0.99, building.grade: III}, verdict: warn}
---
for: sample
quantities:
  misplaced:
    clause: A.1.3
    name: {vi: Độ sâu mẫu nằm ngoài lớp đất đã ghi, en: The depth is outside the soil named}
    value: >-
      given(borehole.id) and given(depth)
      and not any(L.top <= depth <= L.bottom for L in borehole.layers if L.soil.id == soil.id)
    examples:
      - given: {soil.id: B, depth: 2.5, borehole: {id: H, layers: &layers [{top: 0, bottom: 2, soil: {id: A}}, {top: 2, bottom: 5, soil: {id: B}}]}}
        value: false
      - {given: {soil.id: B, depth: 1.5, borehole: {id: H, layers: *layers}}, value: true}
---
for: soil
topic: laboratory
quantities:
  fewest_results:
    clause: A.4
    name: {vi: Số kết quả của chỉ tiêu có ít kết quả nhất, en: Results for the least tested property}
    symbol: n
    value: >-
      min(n for n in [n_gamma, n_Rn, count(E_results),
      count(s for s in own_samples if given(s.W) and not (drop_outliers and s.W_outlier)),
      count(s for s in own_samples if given(s.e) and not (drop_outliers and s.e_outlier)),
      count(s for s in own_samples if given(s.gamma_s)),
      count(s for s in own_samples if given(s.W_L)),
      count(s for s in own_samples if given(s.W_P)),
      count(s for s in own_samples if given(s.organic)),
      count(s for s in own_samples if given(s.over_2mm) or given(s.over_100um))] if n > 0)
    examples:
      - {given: {drop_outliers: false, own_samples: [{W: 0.2, gamma: 18}, {W: 0.21, gamma: 18}, {W: 0.22}]}, value: 2}
  n_outliers:
    name: {vi: Số mẫu hoặc lần cắt có sai số thô, en: Samples or shear tests with an outlier}
    symbol: n_x
    value: count(s for s in own_samples if s.outlier) + count(t for t in own_shear_tests if t.outlier)
  n_misplaced:
    name: {vi: Số mẫu nằm ngoài lớp, en: Samples from outside the soil}
    symbol: n_x
    value: count(s for s in own_samples if s.misplaced)
checks:
  sample-count:
    clause: A.4
    name: {vi: Số thí nghiệm của mỗi chỉ tiêu, en: Number of tests of each property}
    when: count(own_samples) > 0
    otherwise: &no_samples {vi: Lớp đất không có mẫu., en: The soil has no samples.}
    require: fewest_results >= least_tests
    remedy: &more_tests
      vi: Bổ sung thí nghiệm, hoặc ghi tài liệu đã có của cùng đơn nguyên vào khóa earlier_tests.
      en: Add tests, or name earlier results for the same unit under earlier_tests.
    examples:
      - {given: {own_samples: [{}], fewest_results: 6}, verdict: pass}
      - {given: {own_samples: [{}], fewest_results: 5}, verdict: fail}
      - {given: {own_samples: [{}], fewest_results: 4, earlier_tests: KS-2019}, verdict: pass}
  shear-count:
    clause: A.4
    name: {vi: Số kết quả cắt ở mỗi cấp áp lực, en: Number of shear results at each pressure}
    when: sheared
    otherwise: &not_sheared {vi: Lớp đất không có thí nghiệm cắt., en: The soil has no shear tests.}
    require: n_per_pressure >= least_tests
    remedy: *more_tests
    examples:
      - {given: {sheared: true, n_per_pressure: 6}, verdict: pass}
      - {given: {sheared: true, n_per_pressure: 5}, verdict: fail}
  plate-count:
    clause: A.4
    name: {vi: Số thí nghiệm bàn nén, en: Number of plate tests}
    when: n_plate > 0
    otherwise: {vi: Lớp đất không có thí nghiệm bàn nén., en: The soil has no plate tests.}
    require: n_plate >= least_plate_tests
    remedy: *more_tests
    examples:
      - {given: {own_plate_tests: [{E: 8000}, {E: 9000}]}, verdict: pass}
      - {given: {own_plate_tests: [{E: 8000}, {E: 12000}]}, verdict: fail}
  shear-pressures:
    clause: A.2.2
    name: {vi: Cắt ở ít nhất hai cấp áp lực pháp tuyến, en: Sheared at two or more normal pressures}
    when: sheared
    otherwise: *not_sheared
    require: n_pressures >= 2
    utilisation: false
    remedy: {vi: Bổ sung thí nghiệm ở các cấp áp lực khác., en: Add tests at other pressures.}
    examples:
      - {given: {sheared: true, n_pressures: 3}, verdict: pass}
      - {given: {sheared: true, n_pressures: 1}, verdict: fail}
  shear-line:
    clause: A.2.2
    name: {vi: Đường sức chống cắt cho c và φ không âm, en: The shear line gives no negative c or φ}
    level: should
    when: sheared and n_pressures >= 2
    otherwise: {vi: Không có đường sức chống cắt., en: There is no shear line.}
    require: not cohesion_negative and not friction_negative
    values: [shear_intercept, shear_slope]
    remedy:
      vi: Xem lại số liệu và cách chia lớp, hoặc nhập trực tiếp c và φ đã được chọn.
      en: Review the results and the division into soils, or enter the chosen c and φ.
    examples:
      - {given: {sheared: true, shear_results: [{p: 100, tau: 60}, {p: 200, tau: 120}]}, verdict: pass}
      - {given: {sheared: true, shear_results: [{p: 100, tau: 50}, {p: 200, tau: 120}]}, verdict: warn}
  outliers:
    clause: A.2.1
    name: {vi: Tập số liệu không còn sai số thô, en: No outlier remains in the statistics}
    level: should
    when: count(own_samples) > 0 or sheared
    otherwise: *no_samples
    require: drop_outliers or n_outliers == 0
    remedy:
      vi: Xem bảng sai số thô. Sửa số liệu, tách lớp, hoặc đặt khóa drop_outliers để loại chúng.
      en: See the table of outliers. Correct the data, divide the soil, or set drop_outliers to leave them out.
    examples:
      - {given: {sheared: true, drop_outliers: false, n_outliers: 0}, verdict: pass}
      - {given: {sheared: true, drop_outliers: false, n_outliers: 1}, verdict: warn}
  samples-in-unit:
    clause: A.1.3
    name: {vi: Các mẫu được lấy trong đúng lớp đất, en: The samples come from the soil they are counted in}
    level: should
    when: any(given(s.borehole.id) and given(s.depth) for s in own_samples)
    otherwise: {vi: Không có mẫu nào ghi hố khoan và độ sâu., en: No sample states its borehole and depth.}
    require: n_misplaced == 0
    remedy: {vi: Đối chiếu độ sâu mẫu với trụ hố khoan., en: Compare the samples' depths with the borehole logs.}
    examples:
      - {given: {own_samples: [{borehole.id: H, depth: 2, misplaced: false}]}, verdict: pass}
      - {given: {own_samples: [{borehole.id: H, depth: 2, misplaced: true}]}, verdict: warn}
---
for: soil
topic: laboratory
checks:
  declared-strength:
    clause: [4.3.4, 4.3.5]
    name: {vi: c và φ khai báo không vượt trị tính toán theo thống kê, en: Declared c and φ do not exceed the design values from the tests}
    outside: {vi: 'Cho phép làm tròn 0,5° và 0,5 kPa.', en: 0.5° and 0.5 kPa are allowed for rounding.}
    when: >-
      sheared and (given(input(phi_I)) or given(input(c_I)) or given(input(phi_II)) or given(input(c_II)))
    otherwise: &no_pair
      vi: Không có đủ cả trị khai báo và số liệu thí nghiệm để đối chiếu.
      en: A declared value and test data are not both given.
    require:
      - phi_I <= phi_shear_I + 0.5[deg]
      - c_I <= c_shear_I + 0.5[kPa]
      - phi_II <= phi_shear_II + 0.5[deg]
      - c_II <= c_shear_II + 0.5[kPa]
    remedy: &use_statistics
      vi: Xóa trị khai báo để dùng trị theo thống kê. Trị tiêu chuẩn không thay được trị tính toán.
      en: Remove the declared value to use the statistics. A characteristic value is not a design value.
    examples:
      - given: {sheared: true, phi_shear_I: 15, c_shear_I: 18, phi_shear_II: 16, c_shear_II: 20, c_II: 20.4}
        verdict: pass
      - {given: {sheared: true, phi_shear_I: 15, c_shear_I: 18, phi_shear_II: 16, c_shear_II: 20, c_II: 23}, verdict: fail}
  declared-rock-strength:
    clause: [4.3.4, 4.3.5]
    name: {vi: Cường độ đá khai báo không vượt trị tính toán theo thống kê, en: The declared rock strength does not exceed the design value from the tests}
    outside: &rounding {vi: Cho phép làm tròn 1 %., en: 1 % is allowed for rounding.}
    when: n_Rn > 0 and given(input(Rn))
    otherwise: *no_pair
    require: Rn <= 1.01 * Rn_low
    remedy: *use_statistics
    examples:
      - {given: {n_Rn: 6, Rn: 17 MPa, Rn_low: 17 MPa}, verdict: pass}
      - {given: {n_Rn: 6, Rn: 20 MPa, Rn_low: 17 MPa}, verdict: fail}
  declared-modulus:
    clause: [4.3.3, 4.3.5]
    name: {vi: Mô đun khai báo không vượt trị trung bình của các thí nghiệm, en: The declared modulus does not exceed the mean of the tests}
    level: should
    outside: *rounding
    when: n_plate + count(E_results) > 0 and given(input(E))
    otherwise: *no_pair
    require: E <= 1.01 * E_measured
    remedy:
      vi: Xóa trị khai báo để dùng trị trung bình, hoặc nêu căn cứ của hệ số hiệu chỉnh.
      en: Remove the declared value to use the mean, or justify the correction applied to it.
    examples:
      - {given: {E: 10000, E_results: [], own_plate_tests: &plates [{E: 8000}, {E: 9000}, {E: 13000}]}, verdict: pass}
      - {given: {E: 13000, E_results: [], own_plate_tests: *plates}, verdict: warn}
  declared-unit-weight:
    clause: [4.3.4, 4.3.5]
    name: {vi: Trọng lượng thể tích khai báo nằm trong khoảng tin cậy, en: The declared unit weight is within its confidence limits}
    level: should
    outside: *rounding
    when: n_gamma > 0 and given(input(gamma))
    otherwise: *no_pair
    require: 0.99 * gamma_low_I <= gamma <= 1.01 * gamma_high_I
    utilisation: false
    remedy: *use_statistics
    examples:
      - {given: {n_gamma: 6, gamma: 18.4, gamma_low_I: 18.2, gamma_high_I: 18.6}, verdict: pass}
      - {given: {n_gamma: 6, gamma: 19, gamma_low_I: 18.2, gamma_high_I: 18.6}, verdict: warn}
