# Friction angle and cohesion: the least-squares line through all of a soil's shear tests.
for: soil
quantities:
  own_shear_tests:
    clause: tcvn9362/A.1.3
    name: {vi: Các thí nghiệm cắt của lớp đất, en: Shear tests of the soil}
    value: '[t for t in shear_tests if t.soil.id == id]'
  sheared:
    name: {vi: Có kết quả thí nghiệm cắt, en: Has shear tests}
    value: count(own_shear_tests) > 0
  shear_results:
    name: {vi: Các kết quả cắt đưa vào thống kê, en: Shear results in the statistics}
    value: '[t for t in own_shear_tests if not (drop_outliers and t.outlier)]'
  n_shear:
    name: {vi: Số lần thí nghiệm cắt, en: Number of shear results}
    symbol: n
    value: count(shear_results)
  n_pressures:
    name: {vi: Số cấp áp lực pháp tuyến, en: Number of normal pressures}
    symbol: n_p
    value: distinct(t.p for t in shear_results)
    examples:
      - {given: {shear_results: &tests [{p: 100, tau: 50}, {p: 100, tau: 54}, {p: 200, tau: 80}, {p: 300, tau: 112}]}, value: 3}
  n_per_pressure:
    clause: tcvn9362/A.4
    name: {vi: Số kết quả cắt ít nhất ở một cấp áp lực, en: Fewest shear results at one pressure}
    symbol: n_tau
    value: min(count(u for u in shear_results if u.p == t.p) for t in shear_results)
    examples:
      - {given: {shear_results: *tests}, value: 1}
  sum_p:
    name: {vi: Tổng áp lực pháp tuyến, en: Sum of the normal pressures}
    symbol: S_p
    unit: kPa
    value: sum(t.p for t in shear_results)
  sum_p2:
    name: {vi: Tổng bình phương áp lực, en: Sum of the squared pressures}
    symbol: S_pp
    unit: kPa2
    value: sum(t.p**2 for t in shear_results)
  sum_tau:
    name: {vi: Tổng sức chống cắt, en: Sum of the shear strengths}
    symbol: S_τ
    unit: kPa
    value: sum(t.tau for t in shear_results)
  sum_tau_p:
    name: {vi: Tổng tích của sức chống cắt và áp lực, en: Sum of strength times pressure}
    symbol: S_τp
    unit: kPa2
    value: sum(t.tau * t.p for t in shear_results)
  shear_determinant:
    clause: tcvn9362/A.2.2
    formula: (A.5)
    name: {vi: Định thức của hệ phương trình chuẩn, en: Determinant of the normal equations}
    symbol: Delta
    unit: kPa2
    value:
      - when: n_pressures < 2
        review:
          vi: Lớp {id} chỉ được cắt ở một cấp áp lực pháp tuyến nên không tách được c và φ.
          en: Soil {id} was sheared at one normal pressure only, so c and φ cannot be told apart.
      - then: n_shear * sum_p2 - sum_p**2
    examples:
      - {given: {shear_results: *tests}, value: 110000}
      - {given: {id: L1, shear_results: [{p: 100, tau: 50}, {p: 100, tau: 54}]}, verdict: review}
  shear_intercept:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.2]
    formula: (A.3)
    name: {vi: Lực dính theo bình phương nhỏ nhất, en: Cohesion by least squares}
    symbol: c_tc
    unit: kPa
    value: (sum_tau * sum_p2 - sum_p * sum_tau_p) / shear_determinant
    examples:
      - {given: {shear_results: *tests}, value: 21.818}
  shear_slope:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.2]
    formula: (A.4)
    name: {vi: Hệ số ma sát theo bình phương nhỏ nhất, en: Friction coefficient by least squares}
    symbol: tanφ_tc
    value: (n_shear * sum_tau_p - sum_tau * sum_p) / shear_determinant
    examples:
      - {given: {shear_results: *tests}, value: 0.29818}
  # The allowances are far below what a shear box can read: they forgive rounding in a fit through zero.
  cohesion_negative:
    name: {vi: Lực dính tìm được là số âm, en: The fitted cohesion is negative}
    value: shear_intercept < -0.001[kPa]
  friction_negative:
    name: {vi: Góc ma sát tìm được là số âm, en: The fitted friction is negative}
    value: shear_slope < -0.000001
  shear_line_usable:
    clause: [tcvn9362/A.2.2, tcvn9362/A.4]
    name: {vi: Đường sức chống cắt dùng được, en: The shear line can be used}
    value:
      - when: cohesion_negative
        review:
          vi: Các thí nghiệm cắt của lớp {id} cho lực dính âm ({shear_intercept}). Cần xem lại số liệu hoặc nhập trực tiếp c và φ.
          en: The shear tests of soil {id} give a negative cohesion ({shear_intercept}). Review them, or enter c and φ.
      - when: friction_negative
        review:
          vi: Sức chống cắt của lớp {id} giảm khi áp lực tăng. Cần xem lại số liệu hoặc nhập trực tiếp c và φ.
          en: The shear strength of soil {id} falls as the pressure rises. Review the tests, or enter c and φ.
      - when: n_per_pressure < least_tests
        review:
          vi: Lớp {id} có cấp áp lực chỉ với {n_per_pressure} kết quả cắt, cần ít nhất {least_tests}.
          en: Soil {id} has only {n_per_pressure} shear results at one of its pressures; {least_tests} are needed.
      - then: 'True'
    examples:
      - {given: {shear_intercept: 5, shear_slope: 0.3, n_per_pressure: 6}, value: true}
      - {given: {id: L1, shear_intercept: -2, shear_slope: 0.3, n_per_pressure: 6}, verdict: review}
      - {given: {id: L1, shear_intercept: 5, shear_slope: -0.02, n_per_pressure: 6}, verdict: review}
      - {given: {id: L1, shear_intercept: 5, shear_slope: 0.3, n_per_pressure: 5}, verdict: review}
  c_tc:
    clause: tcvn9362/A.2.2
    name: {vi: Lực dính tiêu chuẩn, en: Characteristic cohesion}
    unit: kPa
    value:
      - {when: sheared and shear_line_usable, then: 'max(shear_intercept, 0)'}
      - then: c_table
    examples:
      - {given: {sheared: true, shear_line_usable: true, shear_intercept: 12}, value: 12}
  phi_tc:
    clause: tcvn9362/A.2.2
    name: {vi: Góc ma sát trong tiêu chuẩn, en: Characteristic friction angle}
    unit: deg
    value:
      - {when: sheared and shear_line_usable, then: 'atan(max(shear_slope, 0))'}
      - then: phi_table
    examples:
      - {given: {sheared: true, shear_line_usable: true, shear_slope: 0.3}, value: 16.70}
  sigma_tau:
    clause: tcvn9362/A.2.5
    formula: (A.12)
    name: {vi: Độ lệch quân phương của sức chống cắt, en: Standard deviation of the shear strength}
    unit: kPa
    value: sqrt(sum((t.p * shear_slope + shear_intercept - t.tau)**2 for t in shear_results) / (n_shear - 2))
    examples:
      - {given: {shear_results: *tests}, value: 2.3355}
  sigma_c:
    clause: tcvn9362/A.2.5
    formula: (A.10)
    name: {vi: Độ lệch quân phương của lực dính, en: Standard deviation of the cohesion}
    unit: kPa
    value: sigma_tau * sqrt(sum_p2 / shear_determinant)
    examples:
      - {given: {shear_results: *tests}, value: 2.7273}
  sigma_slope:
    clause: tcvn9362/A.2.5
    formula: (A.11)
    name: {vi: Độ lệch quân phương của tan φ, en: Standard deviation of tan φ}
    symbol: sigma_tanφ
    value: sigma_tau * sqrt(n_shear / shear_determinant)
    examples:
      - {given: {shear_results: *tests}, value: 0.014084}
  v_c:
    clause: tcvn9362/A.2.4
    formula: (A.9)
    name: {vi: Hệ số biến đổi của lực dính, en: Coefficient of variation of the cohesion}
    value: sigma_c / shear_intercept
    examples:
      - {given: {shear_results: *tests}, value: 0.1250}
  v_slope:
    clause: tcvn9362/A.2.4
    formula: (A.9)
    name: {vi: Hệ số biến đổi của tan φ, en: Coefficient of variation of tan φ}
    symbol: v_tanφ
    value: sigma_slope / shear_slope
    examples:
      - {given: {shear_results: *tests}, value: 0.04723}

  t_shear_I:
    clause: tcvn9362/A.2.4
    name: {vi: Hệ số Student cho c và φ (TTGH I), en: Student's coefficient for c and φ (group I)}
    symbol: t_I
    value: TA1_student(n_shear - erratum(E34, 2, printed=1), confidence_I)
    errata: [E35]
    mistakes:
      standard-as-design: '0'
      confidence-swapped: TA1_student(n_shear - 2, confidence_II)
      root-n-in-shear: TA1_student(n_shear - 2, confidence_I) / sqrt(n_shear)
    examples:
      - {given: {n_shear: 18, confidence_I: 0.95}, value: 1.75}
  c_shear_I:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3, tcvn9362/A.2.4]
    formula: (12), (A.6), (A.7)
    name: {vi: Lực dính theo thống kê (TTGH I), en: Cohesion from the statistics (group I)}
    symbol: c_I
    unit: kPa
    value:
      - when: t_shear_I * sigma_c < c_tc
        then: c_tc * (1 - t_shear_I * v_c)
      - {then: 0, note: &scatter {vi: Độ phân tán lớn hơn trị tiêu chuẩn; lấy bằng 0, en: The scatter exceeds the characteristic value; taken as zero}}
    examples:
      - {given: {sheared: true, shear_line_usable: true, shear_intercept: 20, sigma_c: 2, t_shear_I: 1.75}, value: 16.50}
      - {given: {sheared: true, shear_line_usable: true, shear_intercept: 2, sigma_c: 2, t_shear_I: 1.75}, value: 0.00}
  phi_shear_I:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3, tcvn9362/A.2.4]
    formula: (12), (A.6), (A.7)
    name: {vi: Góc ma sát trong theo thống kê (TTGH I), en: Friction angle from the statistics (group I)}
    symbol: phi_I
    unit: deg
    value:
      - when: t_shear_I * sigma_slope < tan(phi_tc)
        then: atan(tan(phi_tc) * (1 - t_shear_I * v_slope))
      - {then: 0, note: *scatter}
    mistakes:
      angle-reduced: phi_tc * (1 - t_shear_I * v_slope)
    examples:
      - {given: {sheared: true, shear_line_usable: true, shear_slope: 0.5, sigma_slope: 0.04, t_shear_I: 1.75}, value: 23.27}

  t_shear_II:
    clause: tcvn9362/A.2.4
    name: {vi: Hệ số Student cho c và φ (TTGH II), en: Student's coefficient for c and φ (group II)}
    symbol: t_II
    value: TA1_student(n_shear - erratum(E34, 2, printed=1), confidence_II)
    errata: [E35]
    mistakes:
      standard-as-design: '0'
      confidence-swapped: TA1_student(n_shear - 2, confidence_I)
      root-n-in-shear: TA1_student(n_shear - 2, confidence_II) / sqrt(n_shear)
    examples:
      - {given: {n_shear: 18, confidence_II: 0.85}, value: 1.07}
  c_shear_II:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3, tcvn9362/A.2.4]
    formula: (12), (A.6), (A.7)
    name: {vi: Lực dính theo thống kê (TTGH II), en: Cohesion from the statistics (group II)}
    symbol: c_II
    unit: kPa
    value:
      - when: t_shear_II * sigma_c < c_tc
        then: c_tc * (1 - t_shear_II * v_c)
      - {then: 0, note: *scatter}
    examples:
      - {given: {sheared: true, shear_line_usable: true, shear_intercept: 20, sigma_c: 2, t_shear_II: 1.07}, value: 17.86}
      - {given: {sheared: true, shear_line_usable: true, shear_intercept: 2, sigma_c: 2, t_shear_II: 1.07}, value: 0.00}
  phi_shear_II:
    clause: [tcvn9362/4.3.4, tcvn9362/4.3.5, tcvn9362/A.2.3, tcvn9362/A.2.4]
    formula: (12), (A.6), (A.7)
    name: {vi: Góc ma sát trong theo thống kê (TTGH II), en: Friction angle from the statistics (group II)}
    symbol: phi_II
    unit: deg
    value:
      - when: t_shear_II * sigma_slope < tan(phi_tc)
        then: atan(tan(phi_tc) * (1 - t_shear_II * v_slope))
      - {then: 0, note: *scatter}
    mistakes:
      angle-reduced: phi_tc * (1 - t_shear_II * v_slope)
    examples:
      - {given: {sheared: true, shear_line_usable: true, shear_slope: 0.5, sigma_slope: 0.04, t_shear_II: 1.07}, value: 24.57}

  c_I:
    default:
      - {when: sheared, then: c_shear_I}
      - {when: from_tables and on_line, then: c_table_I}
      - then: input(c_I)
  phi_I:
    default:
      - {when: sheared, then: phi_shear_I}
      - {when: from_tables and on_line, then: phi_table_I}
      - then: input(phi_I)
  c_II:
    default:
      - {when: sheared, then: c_shear_II}
      - {when: from_tables, then: c_table}
      - then: input(c_II)
  phi_II:
    default:
      - {when: sheared, then: phi_shear_II}
      - {when: from_tables, then: phi_table}
      - then: input(phi_II)
  tested:
    clause: tcvn9362/4.6.11
    default: sheared
    assumption:
      vi: Chỉ tiêu độ bền chỉ được coi là từ thí nghiệm trực tiếp khi lớp đất có kết quả cắt hoặc được khai báo như vậy.
      en: Strength counts as directly tested only where the soil has shear results or is declared so.
    examples:
      - {given: {own_shear_tests: *tests}, value: true}
      - {given: {own_shear_tests: []}, value: false}
