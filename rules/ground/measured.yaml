# Unit weight, rock strength and modulus from direct tests.
for: soil
quantities:
  gamma_results:
    name: {vi: Các kết quả trọng lượng thể tích đưa vào thống kê, en: Results for unit weight in the statistics}
    value: '[s for s in own_samples if given(s.gamma) and not (drop_outliers and s.gamma_outlier)]'
  n_gamma:
    name: {vi: Số lần xác định trọng lượng thể tích, en: Number of results for unit weight}
    symbol: n
    value: count(gamma_results)
  gamma_tc:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    name: {vi: Trị tiêu chuẩn của trọng lượng thể tích, en: Characteristic unit weight}
    symbol: gamma_tc
    unit: kN/m3
    value:
      - when: n_gamma < least_tests
        review:
          vi: Lớp {id} chỉ có {n_gamma} kết quả trọng lượng thể tích, cần ít nhất {least_tests}.
          en: Soil {id} has only {n_gamma} results for unit weight; {least_tests} are needed.
      - then: mean(s.gamma for s in gamma_results)
    examples:
      - {given: {least_tests: 1, gamma_results: &gamma [{gamma: 18}, {gamma: 18.5}, {gamma: 19}]}, value: 18.50}
      - {given: {id: L1, gamma_results: *gamma}, verdict: review}
  sigma_gamma:
    clause: tcvn9362/A.2.5
    formula: (A.14)
    name: {vi: Độ lệch quân phương của trọng lượng thể tích, en: Standard deviation of the unit weight}
    symbol: sigma_gamma
    unit: kN/m3
    value: sqrt(sum((gamma_tc - s.gamma)**2 for s in gamma_results) / (n_gamma - 1))
    examples:
      - {given: {least_tests: 1, gamma_results: *gamma}, value: 0.500}
  v_gamma:
    clause: tcvn9362/A.2.4
    formula: (A.9)
    name: {vi: Hệ số biến đổi của trọng lượng thể tích, en: Coefficient of variation of the unit weight}
    symbol: v_gamma
    value: sigma_gamma / gamma_tc
    examples:
      - {given: {sigma_gamma: 0.5, gamma_tc: 20}, value: 0.0250}
  rho_gamma_I:
    clause: tcvn9362/A.2.4
    formula: (A.8)
    name: {vi: Chỉ số độ chính xác của trọng lượng thể tích (TTGH I), en: Accuracy index of the unit weight (group I)}
    symbol: rho_I
    value: v_gamma * TA1_student(n_gamma - 1, confidence_I) / sqrt(n_gamma)
    mistakes:
      standard-as-design: '0'
      confidence-swapped: v_gamma * TA1_student(n_gamma - 1, confidence_II) / sqrt(n_gamma)
      root-n-omitted: v_gamma * TA1_student(n_gamma - 1, confidence_I)
    examples:
      - {given: {v_gamma: 0.03, n_gamma: 9, confidence_I: 0.95}, value: 0.0186}
  gamma_low_I:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3]
    formula: (12), (A.6)
    name: {vi: Trọng lượng thể tích cận dưới (TTGH I), en: Lower unit weight (group I)}
    symbol: gamma_I
    unit: kN/m3
    value: gamma_tc * (1 - rho_gamma_I)
    examples:
      - {given: {gamma_tc: 20, rho_gamma_I: 0.02}, value: 19.60}
  gamma_high_I:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3]
    formula: (12), (A.6)
    name: {vi: Trọng lượng thể tích cận trên (TTGH I), en: Upper unit weight (group I)}
    symbol: gamma_I_max
    unit: kN/m3
    value: gamma_tc * (1 + rho_gamma_I)
    examples:
      - {given: {gamma_tc: 20, rho_gamma_I: 0.02}, value: 20.40}
  rho_gamma_II:
    clause: tcvn9362/A.2.4
    formula: (A.8)
    name: {vi: Chỉ số độ chính xác của trọng lượng thể tích (TTGH II), en: Accuracy index of the unit weight (group II)}
    symbol: rho_II
    value: v_gamma * TA1_student(n_gamma - 1, confidence_II) / sqrt(n_gamma)
    mistakes:
      standard-as-design: '0'
      confidence-swapped: v_gamma * TA1_student(n_gamma - 1, confidence_I) / sqrt(n_gamma)
      root-n-omitted: v_gamma * TA1_student(n_gamma - 1, confidence_II)
    examples:
      - {given: {v_gamma: 0.03, n_gamma: 9, confidence_II: 0.85}, value: 0.0111}
  gamma_low_II:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3]
    formula: (12), (A.6)
    name: {vi: Trọng lượng thể tích cận dưới (TTGH II), en: Lower unit weight (group II)}
    symbol: gamma_II
    unit: kN/m3
    value: gamma_tc * (1 - rho_gamma_II)
    examples:
      - {given: {gamma_tc: 20, rho_gamma_II: 0.02}, value: 19.60}
  gamma_high_II:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3]
    formula: (12), (A.6)
    name: {vi: Trọng lượng thể tích cận trên (TTGH II), en: Upper unit weight (group II)}
    symbol: gamma_II_max
    unit: kN/m3
    value: gamma_tc * (1 + rho_gamma_II)
    examples:
      - {given: {gamma_tc: 20, rho_gamma_II: 0.02}, value: 20.40}
  gamma:
    default:
      - {when: n_gamma > 0, then: 'erratum(weight_bound, gamma_low_II, printed=gamma_high_II)'}
      - then: input(gamma)
  gamma_for_both_groups:
    name: {vi: Trọng lượng thể tích dùng cho cả hai nhóm, en: Unit weight for both groups}
    symbol: gamma
    unit: kN/m3
    value: gamma
    assumption:
      vi: Lớp đất không có trọng lượng thể tích riêng cho TTGH I thì dùng cùng một trị cho cả hai nhóm.
      en: Where a soil has no unit weight for group I, one value serves both groups.
  gamma_I:
    default:
      - when: n_gamma > 0 and (n_gamma >= least_tests or not given(input(gamma)))
        then: erratum(weight_bound, gamma_low_I, printed=gamma_high_I)
      - then: gamma_for_both_groups

  Rn_results:
    name: {vi: Các kết quả cường độ nén đưa vào thống kê, en: Results for compressive strength in the statistics}
    value: '[s for s in own_samples if given(s.Rn) and not (drop_outliers and s.Rn_outlier)]'
  n_Rn:
    name: {vi: Số lần xác định cường độ nén, en: Number of results for compressive strength}
    symbol: n
    value: count(Rn_results)
  Rn_tc:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    name: {vi: Trị tiêu chuẩn của cường độ nén, en: Standard compressive strength}
    symbol: R_n_tc
    unit: MPa
    value:
      - when: n_Rn < least_tests
        review:
          vi: Lớp {id} chỉ có {n_Rn} kết quả cường độ nén, cần ít nhất {least_tests}.
          en: Soil {id} has only {n_Rn} results for compressive strength; {least_tests} are needed.
      - then: mean(s.Rn for s in Rn_results)
    examples:
      - {given: {least_tests: 1, Rn_results: &Rn [{Rn: 18 MPa}, {Rn: 20 MPa}, {Rn: 22 MPa}]}, value: 20.00 MPa}
      - {given: {id: L1, Rn_results: *Rn}, verdict: review}
  sigma_Rn:
    clause: tcvn9362/A.2.5
    formula: (A.13)
    name: {vi: Độ lệch quân phương của cường độ nén, en: Standard deviation of the compressive strength}
    symbol: sigma_Rn
    unit: MPa
    value: sqrt(sum((Rn_tc - s.Rn)**2 for s in Rn_results) / (n_Rn - 1))
    examples:
      - {given: {least_tests: 1, Rn_results: *Rn}, value: 2.000 MPa}
  v_Rn:
    clause: tcvn9362/A.2.4
    formula: (A.9)
    name: {vi: Hệ số biến đổi của cường độ nén, en: Coefficient of variation of the compressive strength}
    symbol: v_Rn
    value: sigma_Rn / Rn_tc
    examples:
      - {given: {sigma_Rn: 500, Rn_tc: 20000}, value: 0.0250}
  rho_Rn_I:
    clause: tcvn9362/A.2.4
    formula: (A.8)
    name: {vi: Chỉ số độ chính xác của cường độ nén (TTGH I), en: Accuracy index of the compressive strength (group I)}
    symbol: rho_I
    value: v_Rn * TA1_student(n_Rn - 1, confidence_I) / sqrt(n_Rn)
    mistakes:
      standard-as-design: '0'
      confidence-swapped: v_Rn * TA1_student(n_Rn - 1, confidence_II) / sqrt(n_Rn)
      root-n-omitted: v_Rn * TA1_student(n_Rn - 1, confidence_I)
    examples:
      - {given: {v_Rn: 0.03, n_Rn: 9, confidence_I: 0.95}, value: 0.0186}
  Rn_low:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3]
    formula: (12), (A.6)
    name: {vi: Cường độ nén theo thống kê, en: Compressive strength from the statistics}
    symbol: R_n
    unit: MPa
    value:
      - {when: rho_Rn_I < 1, then: Rn_tc * (1 - rho_Rn_I)}
      - review:
          vi: Cường độ nén của lớp {id} quá phân tán để có trị tính toán.
          en: The compressive strengths of soil {id} scatter too widely to give a design value.
    examples:
      - {given: {Rn_tc: 20 MPa, rho_Rn_I: 0.15}, value: 17.00 MPa}
  Rn:
    default:
      - {when: n_Rn > 0, then: Rn_low}
      - then: input(Rn)

  own_plate_tests:
    name: {vi: Các thí nghiệm bàn nén của lớp đất, en: Plate tests of the soil}
    value: '[t for t in plate_tests if t.soil.id == id]'
  n_plate:
    name: {vi: Số thí nghiệm bàn nén, en: Number of plate tests}
    symbol: n
    value: count(own_plate_tests)
  least_plate_tests:
    clause: tcvn9362/A.4
    name: {vi: Số thí nghiệm bàn nén tối thiểu, en: Least number of plate tests}
    symbol: n_min
    value:
      - {when: given(earlier_tests), then: least_tests}
      - when: n_plate == 2 and max(t.E for t in own_plate_tests) <= 1.25 * min(t.E for t in own_plate_tests)
        then: '2'
        note: {vi: Hai trị chênh nhau không quá 25 %, en: The two values differ by at most 25 %}
      - then: '3'
    examples:
      - {given: {own_plate_tests: [{E: 8000}, {E: 10000}]}, value: 2}
      - {given: {own_plate_tests: [{E: 8000}, {E: 10100}]}, value: 3}
  E_results:
    name: {vi: Các kết quả mô đun đưa vào thống kê, en: Results for modulus in the statistics}
    value: '[s for s in own_samples if given(s.E) and not (drop_outliers and s.E_outlier)]'
  E_measured:
    clause: [tcvn9362/4.3.3, tcvn9362/4.3.5, tcvn9362/A.2.1]
    formula: (A.1)
    name: {vi: Mô đun biến dạng theo thí nghiệm, en: Deformation modulus from the tests}
    symbol: E
    unit: kPa
    value:
      - {when: n_plate >= least_plate_tests, then: mean(t.E for t in own_plate_tests)}
      - {when: count(E_results) >= least_tests, then: mean(s.E for s in E_results)}
      - review:
          vi: Lớp {id} có quá ít kết quả mô đun biến dạng; cần {least_plate_tests} thí nghiệm bàn nén hoặc {least_tests} mẫu.
          en: Soil {id} has too few results for its modulus; {least_plate_tests} plate tests or {least_tests} samples are needed.
    examples:
      - {given: {own_plate_tests: [{E: 8000}, {E: 9000}, {E: 13000}]}, value: 10000}
      - {given: {id: L1, own_plate_tests: [{E: 8000}], E_results: []}, verdict: review}
  E:
    default:
      - {when: n_plate + count(E_results) > 0, then: E_measured}
      - {when: from_tables, then: E_table}
      - then: input(E)

  own_oedometer_tests:
    name: {vi: Các cấp nén của lớp đất, en: Oedometer steps of the soil}
    value: '[t for t in oedometer_tests if t.soil.id == id]'
  has_curve:
    name: {vi: Có đường cong nén lún, en: Has an oedometer curve}
    value: count(own_oedometer_tests) > 0
  mean_compression:
    name: {vi: Hệ số rỗng trung bình theo áp lực, en: Mean void ratio against pressure}
    value: method.statistics.mean_curve([method.statistics.Reading(t.sample, t.p, t.e) for t in own_oedometer_tests])
  curve:
    name: {vi: Đường cong nén lún trung bình, en: Mean oedometer curve}
    value:
      - when: any(b.value > a.value for a in mean_compression for b in mean_compression if b.p > a.p)
        review:
          vi: Hệ số rỗng của lớp {id} tăng khi áp lực tăng; cần xem lại số liệu nén lún.
          en: The void ratio of soil {id} rises with the pressure; check the oedometer results.
      - then: '[record(p=point.p, e=point.value) for point in mean_compression]'
