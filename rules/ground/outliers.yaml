# Gross errors. A result is compared with the others of its soil, and for shear of its pressure.
for: project
quantities:
  outlier_significance:
    name: {vi: Mức ý nghĩa khi tìm sai số thô, en: Significance level for outliers}
    symbol: q
    value: '0.05'
    errata: [E36]
    outside:
      vi: Phụ lục A không có quy tắc loại sai số thô. Dùng tiêu chuẩn Grubbs hai phía, lặp lại đến khi không còn trị bị loại.
      en: Annex A has no rule for outliers. The two-sided Grubbs test is used, repeated until it rejects nothing.
---
for: sample
quantities:
  W_outlier:
    name: {vi: Độ ẩm là sai số thô, en: The water content is an outlier}
    value: >-
      given(W) and method.statistics.is_outlier(
      W, [s.W for s in soil.own_samples if given(s.W)], outlier_significance)
  e_outlier:
    name: {vi: Hệ số rỗng là sai số thô, en: The void ratio is an outlier}
    value: >-
      given(e) and method.statistics.is_outlier(
      e, [s.e for s in soil.own_samples if given(s.e)], outlier_significance)
  gamma_outlier:
    name: {vi: Trọng lượng thể tích là sai số thô, en: The unit weight is an outlier}
    value: >-
      given(gamma) and method.statistics.is_outlier(
      gamma / 1[kN/m3], [s.gamma / 1[kN/m3] for s in soil.own_samples if given(s.gamma)], outlier_significance)
  Rn_outlier:
    name: {vi: Cường độ nén là sai số thô, en: The compressive strength is an outlier}
    value: >-
      given(Rn) and method.statistics.is_outlier(
      Rn / 1[kPa], [s.Rn / 1[kPa] for s in soil.own_samples if given(s.Rn)], outlier_significance)
  E_outlier:
    name: {vi: Mô đun là sai số thô, en: The modulus is an outlier}
    value: >-
      given(E) and method.statistics.is_outlier(
      E / 1[kPa], [s.E / 1[kPa] for s in soil.own_samples if given(s.E)], outlier_significance)
  outlier:
    name: {vi: Có sai số thô, en: Has an outlier}
    value: W_outlier or e_outlier or gamma_outlier or Rn_outlier or E_outlier
---
for: shear_test
quantities:
  outlier:
    name: {vi: Sai số thô, en: Outlier}
    value: >-
      method.statistics.is_outlier(
      tau / 1[kPa], [t.tau / 1[kPa] for t in soil.own_shear_tests if t.p == p], outlier_significance)
