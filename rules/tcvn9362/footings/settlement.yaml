mistakes:
  beta-omitted: {vi: Bỏ qua hệ số β, en: The factor β is left out}
---
for: footing.service_loads
sets:
  strata:
    name: {vi: Các lớp đất trong tầng chịu nén, en: Layers of the compressible zone}
    each: layer in borehole.layers
    where: overlap(layer.top, layer.bottom, depth, depth + H_c) > 0
    label: layer.soil.id
  sublayers:
    name: {vi: Các lớp phân tố, en: Sublayers}
    each: cut in method.settlement.sublayers(curve, H_c)
quantities:
  curve_of_neighbours:
    value: method.settlement.Curve(profile, index, 0)
  beta:
    clause: C.1.6
    name: {vi: Hệ số không thứ nguyên, en: Dimensionless factor}
    value: 0.8
    mistakes: {beta-omitted: 1}
  on_curves:
    name: {vi: Có lớp tính lún theo đường cong nén, en: A layer settles by its oedometer curve}
    value: any(stratum.soil.by_curve for stratum in strata)
  S_summed:
    clause: [C.1.6, C.1.1]
    formula: (C.5)
    name: {vi: Độ lún theo phương pháp cộng lớp, en: Settlement by layer summation}
    symbol: S_cl
    unit: cm
    tolerance: 3 %
    value:
      - when: on_curves
        then: sum(sub.s for sub in sublayers)
        note:
          vi: Lớp có đường cong nén được tính theo (e₁ − e₂)·h/(1 + e₁); cách này nằm ngoài tiêu chuẩn
          en: A layer with an oedometer curve settles by (e₁ − e₂)·h/(1 + e₁), which is outside the standard
      - then: beta * sum(stratum.omega / stratum.soil.E for stratum in strata)
        note: {vi: ω là tổng các tích áp lực thêm trung bình với chiều dày phân tố trong một lớp đất, en: ω is the sum of mean added stress times thickness over the sublayers of one soil}
    examples:
      - {given: {strata: [{omega: 200, soil.E: 10000}, {omega: 80, soil.E: 4000}]}, value: 3.2 cm}
  S:
    clause: [4.6.8, 4.6.5]
    name: {vi: Độ lún của móng, en: Settlement of the footing}
    unit: cm
    tolerance: 3 %
    value:
      - {when: on_rock, then: 0}
      - {when: finite_layer, then: S_finite + S_from_neighbours if has_neighbours else S_finite}
      - then: S_summed
    examples:
      - {given: {on_rock: false, finite_layer: false, S_summed: 0.03, S_finite: 0.02}, value: 3 cm}
      - {given: {on_rock: false, finite_layer: true, S_summed: 0.03, S_finite: 0.02}, value: 2 cm}
  curve_at_R:
    value: method.settlement.Curve(profile, index, max(R - p_d, 0) if b < 10[m] else R)
  H_at_R:
    name: {vi: Chiều dày tầng chịu nén dưới áp lực R, en: Compressible zone under a pressure of R}
    like: H_c
    with: {curve: curve_at_R}
    mark: R
  S_at_R:
    clause: 4.6.15
    name: {vi: Độ lún dưới áp lực R, en: Settlement under a pressure of R}
    symbol: S_R
    unit: cm
    value: >-
      beta * sum(method.settlement.area(curve_at_R, max(L.top - depth, 0), min(L.bottom - depth, H_at_R)) / L.soil.E
      for L in borehole.layers if overlap(L.top, L.bottom, depth, depth + H_at_R) > 0)
  E_td:
    clause: 4.6.27
    formula: (19)
    name: {vi: Mô đun biến dạng tính đổi, en: Equivalent modulus}
    unit: kPa
    value:
      - {when: on_curves, then: beta * sum(stratum.omega for stratum in strata) / S_summed}
      - then: sum(stratum.omega for stratum in strata) / sum(stratum.omega / stratum.soil.E for stratum in strata)
    examples:
      - {given: {strata: [{omega: 200, soil.E: 10000}, {omega: 80, soil.E: 4000}]}, value: 7000}
exhibits:
  stress-diagram:
    clause: C.1.2
    name: {vi: Mặt cắt móng và biểu đồ áp lực theo chiều sâu, en: Section and stresses with depth}
    figure: footing.section
    with:
      b: b
      depth: depth
      layers: borehole.log
      water_depth: borehole.water_depth
      basement_depth: basement.depth
      stresses: >-
        [record(z=0[m], overburden=p_d, added=method.settlement.stress_at(curve, 0))]
        + [record(z=sub.z, overburden=sub.p_dz, added=sub.p_oz) for sub in sublayers]
      compressible_depth: H_c
      share: 0.1 if ends_in_soft else 0.2
  sublayer-table:
    clause: C.1.6
    name: {vi: Bảng tính lún theo các lớp phân tố, en: Settlement by sublayers}
    when: not finite_layer and not on_curves
    rows: sublayers
    columns: [soil.id, z, h_i, m, alpha, p_dz, p_neighbours, p_oz, p_i, soil.E, s]
    totals: [s]
  sublayer-curve-table:
    name: {vi: Bảng tính lún theo đường cong nén, en: Settlement by sublayers and oedometer curves}
    when: not finite_layer and on_curves
    rows: sublayers
    columns: [soil.id, z, h_i, alpha, p_1, p_i, e_1, e_2, soil.E, s]
    totals: [s]
---
for: footing.service_loads.strata
quantities:
  soil:
    name: {vi: Lớp đất, en: Soil}
    value: layer.soil
  z_top:
    name: {vi: Độ sâu mái lớp kể từ đáy móng, en: Top of the layer below the base}
    symbol: z_t
    unit: m
    value: max(layer.top - depth, 0)
  z_bottom:
    name: {vi: Độ sâu đáy lớp kể từ đáy móng, en: Bottom of the layer below the base}
    symbol: z_b
    unit: m
    value: min(layer.bottom - depth, H_c)
  omega:
    name: {vi: Diện tích biểu đồ áp lực thêm trong lớp, en: Area of the added stress in the layer}
    unit: kN/m
    value: method.settlement.area(curve, z_top, z_bottom)
    tolerance: 3 %
---
for: footing.service_loads.sublayers
quantities:
  soil:
    name: {vi: Lớp đất, en: Soil}
    value: first(L.soil for L in borehole.layers if L.bottom > depth + z - h_i / 2)
  z:
    name: {vi: Độ sâu đáy phân tố, en: Depth of the bottom}
    unit: m
    value: cut.bottom.z
  h_i:
    name: {vi: Chiều dày, en: Thickness}
    unit: m
    value: z - cut.top.z
  m:
    name: {vi: Độ sâu tương đối 2z/b, en: Relative depth 2z/b}
    value: 2 * z / b
  alpha:
    name: {vi: Hệ số theo Bảng C.1, en: Share by Table C.1}
    value: cut.bottom.share
  p_dz:
    name: {vi: Áp lực bản thân, en: Overburden}
    unit: kPa
    value: cut.bottom.overburden
  p_neighbours:
    name: {vi: Do móng lân cận, en: From neighbours}
    symbol: p_oz_lc
    unit: kPa
    value: cut.bottom.from_neighbours
  p_oz:
    name: {vi: Áp lực thêm, en: Added stress}
    unit: kPa
    value: alpha * p_0 + p_neighbours
  p_i:
    name: {vi: Áp lực thêm trung bình, en: Mean added stress}
    unit: kPa
    value: (cut.top.added + p_oz) / 2
  p_1:
    name: {vi: Áp lực bản thân trung bình, en: Mean overburden}
    unit: kPa
    value: (cut.top.overburden + p_dz) / 2
  e_1:
    name: {vi: Hệ số rỗng ban đầu, en: Initial void ratio}
    value: interpolate(p_1, ((point.p, point.e) for point in soil.curve))
  e_2:
    name: {vi: Hệ số rỗng cuối cùng, en: Final void ratio}
    value: interpolate(p_1 + p_i, ((point.p, point.e) for point in soil.curve))
  s:
    clause: C.1.6
    name: {vi: Độ lún của phân tố, en: Settlement of the sublayer}
    symbol: s_i
    unit: cm
    value: (e_1 - e_2) / (1 + e_1) * h_i if soil.by_curve else beta * p_i * h_i / soil.E
    examples:
      - {given: {p_i: 100, h_i: 0.4, soil.E: 8000}, value: 0.4 cm}
      - {given: {e_1: 1, e_2: 0.96, h_i: 0.5, soil.by_curve: true}, value: 1 cm}
