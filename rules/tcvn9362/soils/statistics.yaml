# The tables and plots of Annex A.
for: project
sets:
  weighed_soils:
    name: {vi: Các lớp có kết quả trọng lượng thể tích, en: Soils with unit weight results}
    from: soils
    where: n_gamma > 0
  sheared_soils:
    name: {vi: Các lớp có kết quả cắt, en: Soils with shear results}
    from: soils
    where: sheared
  crushed_rocks:
    name: {vi: Các lớp có kết quả nén đá, en: Rocks with compression results}
    from: soils
    where: n_Rn > 0
  outlying_samples:
    name: {vi: Các mẫu có sai số thô, en: Samples with an outlier}
    from: samples
    where: outlier
  outlying_shear_tests:
    name: {vi: Các lần cắt là sai số thô, en: Outlying shear tests}
    from: shear_tests
    where: outlier
exhibits:
  unit-weight-statistics:
    clause: [A.2.1, A.2.3]
    name: {vi: Thống kê trọng lượng thể tích, en: Statistics of unit weight}
    place: inputs
    when: count(weighed_soils) > 0
    rows: weighed_soils
    columns: [id, n_gamma, gamma_tc, sigma_gamma, v_gamma, gamma_low_I, gamma_high_I, gamma_low_II, gamma_high_II]
  shear-statistics:
    clause: [A.2.2, A.2.3]
    name: {vi: Thống kê sức chống cắt, en: Statistics of shear strength}
    place: inputs
    when: count(sheared_soils) > 0
    rows: sheared_soils
    columns: [id, n_shear, c_tc, phi_tc, sigma_c, sigma_slope, t_shear_I, c_shear_I, phi_shear_I, t_shear_II, c_shear_II, phi_shear_II]
  rock-statistics:
    clause: [A.2.1, A.2.3]
    name: {vi: Thống kê cường độ nén của đá, en: Statistics of rock strength}
    place: inputs
    when: count(crushed_rocks) > 0
    rows: crushed_rocks
    columns: [id, n_Rn, Rn_tc, sigma_Rn, v_Rn, rho_Rn_I, Rn_low]
  sample-outliers:
    name: {vi: Các mẫu có sai số thô, en: Samples with an outlier}
    place: inputs
    when: count(outlying_samples) > 0
    rows: outlying_samples
    columns: [id, soil.id, W_outlier, e_outlier, gamma_outlier, E_outlier, Rn_outlier, drop_outliers]
  shear-outliers:
    name: {vi: Các lần cắt là sai số thô, en: Outlying shear tests}
    place: inputs
    when: count(outlying_shear_tests) > 0
    rows: outlying_shear_tests
    columns: [soil.id, sample, p, tau, drop_outliers]
---
for: soil
exhibits:
  shear-plot:
    clause: A.2.2
    name: {vi: Kết quả cắt và đường sức chống cắt, en: Shear results and their line}
    place: inputs
    when: sheared
    figure: laboratory.shear_line
    with:
      tests: '[record(p=t.p, tau=t.tau, outlier=t.outlier) for t in own_shear_tests]'
      standard: record(c=shear_intercept, phi=atan(shear_slope))
      group_I: record(c=c_shear_I, phi=phi_shear_I)
      group_II: record(c=c_shear_II, phi=phi_shear_II)
  oedometer-curve:
    name: {vi: Đường cong nén lún trung bình, en: Mean oedometer curve}
    place: inputs
    when: has_curve
    figure: chart.curves
    with:
      series: >-
        [record(x=[point.p for point in curve], y=[point.e for point in curve], style='both')]
      x_title: "'p'"
      y_title: "'e'"
      x_unit: "'kPa'"
