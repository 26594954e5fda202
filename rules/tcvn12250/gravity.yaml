# Weights of a gravity berth, and the waiver of 10.4.4. Distances x run from the face to the land.
for: berth.blocks
quantities:
  back:
    name: {vi: Hoành độ mặt sau, en: Position of its back}
    symbol: x_s
    unit: m
    value: front + width
  in_soil:
    name: {vi: Bề rộng phần khối nằm sau mép bến, en: Width of the block behind the face}
    symbol: b_đ
    unit: m
    value: overlap(front, back, 0, x_heel)
---
for: berth
quantities:
  h_d:
    name: {vi: Chiều dày lớp đệm, en: Thickness of the bedding}
    unit: m
    value: bedding.thickness if given(bedding) else 0[m]
  x_toe:
    name: {vi: Hoành độ mép trước của đế, en: Front edge of the base}
    symbol: x_t
    unit: m
    value: min(k.front for k in blocks if k.bottom == toe_level)
  x_heel:
    name: {vi: Hoành độ mép sau của đế, en: Back edge of the base}
    symbol: x_s
    unit: m
    value:
      - when: max(k.back for k in blocks) > max(k.back for k in blocks if k.bottom == toe_level)
        review:
          vi: Có khối vươn ra sau mép đế; tiêu chuẩn không có phương pháp tính bản giảm tải.
          en: A block overhangs the heel; the standard has no method for a relieving slab.
      - then: max(k.back for k in blocks)
  B:
    name: {vi: Bề rộng đế, en: Width of the base}
    unit: m
    value: x_heel - x_toe
    examples:
      - given: {toe_level: -4, blocks: [{front: -1, width: 7, bottom: -4}, {front: 0, width: 4, bottom: -2}]}
        value: 7
  z_footing:
    name: {vi: Độ sâu của đáy lớp đệm, en: Depth of the underside of the bedding}
    symbol: z_m
    unit: m
    value: z_base + h_d
---
for: berth.combinations
quantities:
  G_wall:
    name: {vi: 'Trọng lượng tường, đã trừ lực đẩy nổi', en: 'Weight of the wall, less buoyancy'}
    symbol: G
    unit: kN/m
    value: sum(k.weight for k in wall_blocks)
    examples:
      - given: {deck_level: 4, toe_level: -4, z_groundwater: 5, blocks: [{width: 5, top: 4, bottom: -4,
                gamma: 24}]}
        value: 810
  sigma_base:
    name: {vi: Áp lực của cột đất từ mặt bến tới đáy tường, en: Weight of a column of soil from deck to base}
    symbol: sigma_c
    unit: kPa
    value: method.thrust.overburden(strata, z_groundwater, 0, z_base)
  G_soil:
    name: {vi: Trọng lượng đất trên đế tường, en: Weight of the soil on the base}
    symbol: G_đ
    unit: kN/m
    value: x_heel * sigma_base - sum(k.displaced for k in wall_blocks)
    examples:
      # 3 m of heel under 5 m of dry soil and 2 m of submerged soil.
      - given: {deck_level: 4, toe_level: -4, z_groundwater: 5, z_end: 9, borehole: {layers: [{thickness: 20,
                soil: {gamma: 18, gamma_sat: 20}}]}, blocks: [{front: 0, width: 2, top: 4, bottom: -3},
                {front: -1, width: 6, top: -3, bottom: -4}]}
        value: 330
  active_II:
    name: {vi: Biểu đồ áp lực chủ động (TTGH II), en: Active pressure (group II)}
    like: active
    with: {ultimate: 'False'}
    mark: II
  E_ad_II:
    name: {vi: 'Áp lực chủ động tiêu chuẩn, thành phần đứng', en: 'Characteristic active thrust, vertical'}
    symbol: E_a,d,II
    unit: kN/m
    value: active_II.vertical
  M_a_II:
    name: {vi: Mô men của áp lực chủ động ngang đối với đáy tường, en: Moment of the horizontal thrust about the base}
    symbol: M_a
    unit: kNm/m
    value: active_II.moment
  M_w_II:
    name: {vi: Mô men của áp lực nước dư đối với đáy tường, en: Moment of the net water about the base}
    symbol: M_w
    unit: kNm/m
    value: gamma_w * (max(z_base - z_water + head, 0)**3 - max(z_base - z_water, 0)**3) / 6
    examples:
      - {given: {z_base: 8, z_water: 5, head: 1}, value: 61.7}
  deck_loads:
    name: {vi: Các dải hoạt tải trên phạm vi đế, en: Strips of surcharge over the base}
    value:
      - when: given(stockpile) and stockpile.offset < x_heel
        review:
          vi: Đống hàng rời nằm trên phạm vi đế tường; cần tính riêng áp lực dưới đế.
          en: The stockpile stands over the base; the pressure under it needs an analysis of its own.
      - then: >-
          [record(start=min(r.start, x_heel), end=min(r.end, x_heel), pressure=r.pressure) for r in
          rails + [record(start=surcharge_offset, end=x_heel, pressure=surcharge)]]
  Q_deck:
    name: {vi: Hoạt tải trên phạm vi đế, en: Surcharge over the base}
    symbol: Q
    unit: kN/m
    value: sum(r.pressure * (r.end - r.start) for r in deck_loads)
    examples:
      - {given: {x_heel: 6, surcharge_offset: 1, surcharge: 30}, value: 150}
  P_base:
    clause: 10.4.4
    name: {vi: Tổng các lực thẳng đứng trên đáy tường, en: Vertical load on the base}
    symbol: P
    unit: kN/m
    value: G_wall + G_soil + Q_deck + E_ad_II
    examples:
      - {given: {G_wall: 810, G_soil: 330, Q_deck: 150, E_ad_II: 60}, value: 1350}
  M_weights:
    name: {vi: Mô men của trọng lượng tường và đất đối với mép bến, en: Moment of wall and soil about the face}
    symbol: M_G
    unit: kNm/m
    value: sum(k.moment for k in wall_blocks) + sigma_base * x_heel**2 / 2
  M_deck:
    name: {vi: Mô men của hoạt tải đối với mép bến, en: Moment of the surcharge about the face}
    symbol: M_Q
    unit: kNm/m
    value: sum(r.pressure * (r.end**2 - r.start**2) / 2 for r in deck_loads)
  M_fixed:
    name:
      vi: Mô men đối với mép bến, chưa kể hoạt tải trên đế
      en: Moment about the face, without the surcharge over the base
    symbol: M_0
    unit: kNm/m
    value: M_weights + E_ad_II * x_heel - M_a_II - M_w_II - T_II * z_base
    examples:
      - {given: {x_heel: 6, M_weights: 3000, E_ad_II: 50, M_a_II: 700, M_w_II: 20, T_II: 10, z_base: 8}, value: 2500}
  x_middle:
    name: {vi: Hoành độ tâm đế, en: Middle of the base}
    symbol: x_0
    unit: m
    value: (x_toe + x_heel) / 2
  e_base:
    clause: 10.4.4
    name:
      vi: Độ lệch tâm của hợp lực, có hoặc không có hoạt tải trên đế
      en: Eccentricity of the resultant, with or without surcharge over the base
    symbol: e
    unit: m
    value: max(abs(x_middle - (M_fixed + M_deck) / P_base), abs(x_middle - M_fixed / (P_base - Q_deck)))
    examples:
      - {given: {x_middle: 3, M_fixed: 2500, M_deck: 800, Q_deck: 200, P_base: 1200}, value: 0.50}
      - {given: {x_middle: 3, M_fixed: 2500, M_deck: 200, Q_deck: 200, P_base: 1200}, value: 0.75}
  gamma_front:
    clause: [10.4.4, 10.1.4]
    formula: (9)
    name: {vi: Trọng lượng thể tích trung bình của đất trước tường, en: Mean unit weight of the soil in front}
    symbol: gamma_tb
    unit: kN/m3
    value: method.thrust.overburden(strata, z_water, min(z_bed, z_base - 1[cm]), z_base) / max(z_base - z_bed, 1[cm])
    examples:
      - given: {z_water: 2, z_bed: 8, z_base: 10, z_end: 11, borehole: {layers: [{thickness: 9,
                soil: {gamma: 20}}, {thickness: 9, soil: {gamma: 18}}]}}
        value: 9.0
  gamma_bedding:
    name: {vi: Trọng lượng thể tích của vật liệu đệm, en: Unit weight of the bedding}
    symbol: gamma'_II
    unit: kN/m3
    value: 0 if h_d == 0 else bedding.gamma - (gamma_w if z_water < z_footing else 0)
  waivable:
    name: {vi: Kết cấu và nền thuộc phạm vi của 10.4.4, en: Structure and ground come under 10.4.4}
    value: >-
      structure in ('angle_wall', 'block_wall', 'caisson') and all(L.soil.kind == 'rock' or L.soil.E
      >= 5[MPa] for L in borehole.layers if L.bottom > z_footing)
  waived:
    clause: 10.4.4
    name: {vi: Được miễn tính biến dạng, en: Deformation need not be calculated}
    value: waivable and e_base <= B / 5 and borehole.bottom > z_footing and all(s.P_tb <= s.R_A for s in bearing_layers)
    examples:
      - {given: {waivable: true, e_base: 1.3, B: 6}, value: false}
sets:
  wall_blocks:
    name: {vi: Các khối của tường, en: Blocks of the wall}
    each: block in blocks
  bearing_layers:
    name: {vi: Các lớp đất dưới đế, en: Layers under the base}
    each: layer in borehole.layers
    where: layer.bottom > z_footing and (layer.top <= z_footing or layer.top < z_base + B / 3)
    label: layer.soil.id
exhibits:
  wall-weights:
    name: {vi: Trọng lượng các khối tường, en: Weights of the blocks}
    rows: wall_blocks
    columns: [block.name, block.width, block.top, block.bottom, weight, displaced, moment]
    totals: [weight, displaced, moment]
  gravity-pressures:
    name: {vi: Áp lực đất lên tường trọng lực (TTGH I), en: Earth pressure on the gravity wall (group I)}
    figure: berth.plane_pressure
    with: {deck: deck_level, diagram: active, passive: passive}
---
for: berth.combinations.wall_blocks
quantities:
  weight:
    name: {vi: 'Trọng lượng khối, đã trừ lực đẩy nổi', en: 'Weight of the block, less buoyancy'}
    symbol: G_i
    unit: kN/m
    value: >-
      block.width * (block.gamma * (block.top - block.bottom) - gamma_w * clamp(deck_level -
      z_groundwater - block.bottom, 0, block.top - block.bottom))
    mistakes:
      buoyancy-omitted: &in-air block.width * block.gamma * (block.top - block.bottom)
      buoyancy-omitted.natural: *in-air
  displaced:
    name: {vi: Trọng lượng đất bị khối chiếm chỗ, en: Weight of the soil that it displaces}
    symbol: G_đ,i
    unit: kN/m
    value: block.in_soil * method.thrust.overburden(strata, z_groundwater, deck_level - block.top, deck_level - block.bottom)
  moment:
    name: {vi: 'Mô men đối với mép bến, đã trừ phần đất', en: 'Moment about the face, less that of the soil'}
    symbol: M_i
    unit: kNm/m
    value: weight * (block.front + block.width / 2) - displaced * (block.back - block.in_soil / 2)
---
for: berth.combinations.bearing_layers
quantities:
  h_1:
    name: {vi: Khoảng cách từ đáy đệm tới lớp đất, en: Distance from the bedding to the layer}
    unit: m
    value: max(layer.top - z_footing, 0)
  P_tb:
    clause: 10.4.4
    formula: (12)
    name: {vi: Áp lực trung bình trên nền, en: Mean pressure on the ground}
    unit: kPa
    value: P_base / (B + 2 * h_d + h_1) + gamma_bedding * h_d
    examples:
      - {given: {P_base: 1200, B: 6, h_d: 1, h_1: 0, gamma_bedding: 11}, value: 161}
  m_1:
    clause: 10.4.4
    name: {vi: Hệ số điều kiện làm việc của nền, en: Working-condition factor of the ground}
    unit: ''
    value:
      - when: underwater
        then: 0.7 if layer.soil.kind == 'silty_sand' else 0.9
      - then: 0.8 if wet_silt else 1.0
    examples:
      - {given: {underwater: true, layer.soil.kind: silty_sand}, value: 0.7}
      - {given: {underwater: false, layer.soil.kind: clay}, value: 1.0}
  wet_silt:
    name: {vi: Cát bụi no nước, en: Saturated silty sand}
    value: layer.soil.kind == 'silty_sand' and z_groundwater < layer.bottom
  d_A:
    clause: 10.4.4
    name: {vi: Độ chôn sâu tính toán, en: Depth of cover}
    unit: m
    value:
      - when: wet_silt or (layer.soil.clayey and erratum(E8, layer.soil.IL > 0.5, printed=layer.soil.IL < 0.5))
        then: design_bed - toe_level + h_d + h_1
      - then: max(design_bed - toe_level + h_d + h_1, 1[m])
    examples:
      - {given: {layer.soil: {kind: clay, IL: 0.6}, design_bed: -4, toe_level: -4, h_d: 0.5, h_1: 0}, value: 0.5}
      - {given: {layer.soil: {kind: clay, IL: 0.3}, design_bed: -4, toe_level: -4, h_d: 0.5, h_1: 0}, value: 1.0}
  gamma_under:
    name: {vi: Trọng lượng thể tích của đất nền, en: Unit weight of the ground}
    symbol: gamma_II
    unit: kN/m3
    value:
      - when: h_d < 0.3[m] and erratum(E7, False, printed=True)
        then: gamma_front
      - then: layer.soil.gamma_submerged if z_groundwater < layer.bottom else layer.soil.gamma
  gamma_cover:
    name: {vi: Trọng lượng thể tích của lớp phủ, en: Unit weight of the cover}
    symbol: gamma'_II
    unit: kN/m3
    value: gamma_front if h_d == 0 or (h_d < 0.3[m] and erratum(E7, True, printed=False)) else gamma_bedding
  A_1:
    name: {vi: Hệ số xét đến bề rộng, en: Factor for width}
    unit: ''
    value: T14.A_1(layer.soil.phi_II)
  A_2:
    name: {vi: Hệ số xét đến độ chôn sâu, en: Factor on cover}
    unit: ''
    value: T14.A_2(layer.soil.phi_II)
  D:
    name: {vi: Hệ số xét đến lực dính, en: Factor for cohesion}
    unit: ''
    value: T14.D(layer.soil.phi_II)
  R_A:
    clause: 10.4.4
    formula: (13)
    name: {vi: Áp lực giới hạn trên đất, en: Limiting pressure on the ground}
    unit: kPa
    value: m_1 * (A_1 * (B + 2 * h_d + h_1) * gamma_under + A_2 * d_A * gamma_cover + D * layer.soil.c_II)
    examples:
      # 0.9 × (1.15 × 8 × 10 + 5.59 × 1.5 × 11 + 7.95 × 2)
      - given: {m_1: 0.9, layer.soil: {phi_II: 30, c_II: 2}, B: 6, h_d: 1, h_1: 0, gamma_under: 10,
                gamma_cover: 11, d_A: 1.5}
        value: 180.1
---
for: berth.combinations
topic: gravity_berths
checks:
  resultant-in-base:
    clause: '10.2'
    name: {vi: Hợp lực nằm trong phạm vi đế, en: The resultant falls within the base}
    when: is_gravity
    otherwise: {vi: Không phải bến trọng lực., en: Not a gravity berth.}
    require: e_base < B / 2
    outside:
      vi: Điều kiện tĩnh học tối thiểu dưới tải trọng tiêu chuẩn; không thay cho kiểm tra lật.
      en: The least that statics demands under service loads; it does not replace a check of overturning.
    remedy: {vi: Mở rộng đế., en: Widen the base.}
    show: [wall-weights, gravity-pressures, pressure-coefficients, pressure-ordinates]
    examples:
      - {given: {is_gravity: true, e_base: 1.2, B: 6}, verdict: pass}
      - {given: {is_gravity: true, e_base: 3, B: 6}, verdict: fail}
  waiver-eccentricity:
    clause: 10.4.4
    name: {vi: Độ lệch tâm cho phép miễn tính biến dạng, en: Eccentricity for waiving the deformation analysis}
    level: should
    when: not given(deformation) and waivable
    otherwise:
      vi: Biến dạng đã được tính, hoặc bến không thuộc phạm vi của 10.4.4.
      en: Deformations are calculated, or the berth does not come under 10.4.4.
    require: e_base <= B / 5
    remedy:
      vi: Mở rộng đế hoặc lớp đệm, hoặc tính biến dạng và nhập vào khóa deformation.
      en: Widen the base or the bedding, or calculate the deformations and enter them under deformation.
    examples:
      - {given: {waivable: true, e_base: 1.2, B: 6}, verdict: pass}
      - {given: {waivable: true, e_base: 1.3, B: 6}, verdict: warn}
---
for: berth.combinations.bearing_layers
topic: gravity_berths
checks:
  waiver-pressure:
    clause: 10.4.4
    formula: (11)
    name: {vi: Áp lực cho phép miễn tính biến dạng, en: Pressure for waiving the deformation analysis}
    level: should
    when: not given(deformation) and waivable
    otherwise:
      vi: Biến dạng đã được tính, hoặc bến không thuộc phạm vi của 10.4.4.
      en: Deformations are calculated, or the berth does not come under 10.4.4.
    require: P_tb <= R_A
    errata: [E6]
    remedy:
      vi: Mở rộng đế hoặc lớp đệm, hoặc tính biến dạng và nhập vào khóa deformation.
      en: Widen the base or the bedding, or calculate the deformations and enter them under deformation.
    examples:
      - {given: {waivable: true, P_tb: 161, R_A: 180}, verdict: pass}
      - {given: {waivable: true, P_tb: 181, R_A: 180}, verdict: warn}
