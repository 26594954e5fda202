# Rankine pressures, which the hand methods of both sources share.
for: soil
quantities:
  lambda_a:
    clause: [bored-pile/IX.3.2-c, anchored-wall/4.3-c]
    name: {vi: Hệ số áp lực chủ động Rankine, en: Rankine active coefficient}
    value: tan(45[deg] - phi_wall_II / 2)**2
    examples: [{given: {phi_wall_II: 30}, value: 0.3333}]
  lambda_p:
    clause: [bored-pile/IX.3.2-c, anchored-wall/4.3-c]
    name: {vi: Hệ số áp lực bị động Rankine, en: Rankine passive coefficient}
    value: tan(45[deg] + phi_wall_II / 2)**2
    examples: [{given: {phi_wall_II: 30}, value: 3.000}]
  stiff_clay:
    name: {vi: Sét hoặc á sét từ dẻo cứng đến cứng, en: Stiff to hard clay or loam}
    value: kind in ('loam', 'clay') and IL <= 0.5
---
for: wall.wall_layers
quantities:
  rankine_stratum:
    name: {vi: Lớp đất theo Rankine, en: Stratum by Rankine}
    value: >-
      method.earth_pressure.Stratum(layer.bottom, layer.soil.gamma_wall, layer.soil.gamma_sat_wall,
      layer.soil.lambda_a, layer.soil.lambda_p, 2 * layer.soil.c_wall_II * sqrt(layer.soil.lambda_a),
      2 * layer.soil.c_wall_II * sqrt(layer.soil.lambda_p), permeability=layer.soil.permeability / 1[m/s])
---
for: wall
sets:
  dig_supports:
    name: {vi: Các tầng chống giữ khi đào xong, en: Supports of the finished pit}
    from: supports
    where: acts_when_dug
quantities:
  wall_grade:
    name: {vi: Mác bê tông của tường, en: Grade of the wall's concrete}
    symbol: M
    unit: ''
    value: concrete.grade if given(concrete.grade) or not given(concrete_class) else GRADE(concrete_class)
    examples: [{given: {concrete.strength_class: 25}, value: 350}]
  toe_layer:
    name: {vi: Lớp đất dưới chân tường, en: Layer under the toe}
    value:
      - {when: length < borehole.bottom, then: first(L for L in borehole.layers if L.bottom > length)}
      - review: &short_hole {vi: 'Hố khoan kết thúc trước khi qua chân tường ở độ sâu {length}.', en: 'The borehole ends before it passes the toe at {length}.'}
  rankine_strata:
    name: {vi: Địa tầng theo Rankine, en: Strata by Rankine}
    value:
      - when: ground_slope > 0 or round_wall
        not_applicable: {vi: Phương pháp chỉ dùng cho tường thẳng và mặt đất nằm ngang., en: The method is for a straight wall and level ground.}
      - {when: length <= borehole.bottom, then: '[L.rankine_stratum for L in wall_layers]'}
      - review: *short_hole
  rankine_ground:
    name: {vi: Nền và tải trọng theo Rankine, en: Ground and loads by Rankine}
    assumption:
      vi: Các phương pháp giải tích của sách và luận văn dùng áp lực Rankine, chỉ tiêu TTGH II và tải trọng không nhân hệ số.
      en: The hand methods of the textbook and the thesis use Rankine pressures, group II strengths and unfactored loads.
    value: >-
      method.earth_pressure.Ground(rankine_strata, gamma_w, q_general, [load.strip_II for load in surface_loads],
      confined_aquifer, wall_seepage, compacted_fill, water_factor_II, water_factor_II)
  dug_pit:
    name: {vi: Hố đào khi đào xong, en: The finished pit}
    value: first(s.pit for s in stages if s.index == dug_stage)
  support_depths:
    name: {vi: Độ sâu các tầng chống giữ, en: Depths of the supports}
    value: '[s.depth for s in dig_supports]'
  toe_balance:
    name: {vi: Cân bằng của chân tường, en: Balance of the toe}
    value: method.earth_support.toe_balance(rankine_ground, dug_pit, support_depths, length)
  t_0:
    clause: [bored-pile/X.3.1-b, anchored-wall/3.1.1-e]
    name: {vi: Chiều sâu ngàm ở trạng thái cân bằng giới hạn, en: Embedment at limit equilibrium}
    unit: m
    assumption:
      vi: Khi tìm điểm xoay, tường có nhiều tầng chống giữ được coi là có khớp ở tầng dưới cùng.
      en: To find its pivot, a wall with several supports is taken as hinged at the lowest.
    value:
      - {when: toe_balance.found, then: toe_balance.embedment}
      - fail: {vi: Áp lực bị động không cân bằng được tường trong phạm vi địa tầng đã biết., en: Passive pressure does not balance the wall within the known strata.}
    examples:
      # (6 + t)² (3 + 2t/3) = 9t² (5 + 2t/3)
      - given:
          length: 10
          support_depths: [1]
          surcharge: 0
          ground_slope: 0
          plan: straight
          surface_loads: []
          g: 10
          stages: [{dig_to: 6}]
          borehole: {water_depth: 99, layers: [{thickness: 30, soil: {gamma: 18, phi_I: 28, c_I: 0, phi_II: 30, c_II: 0}}]}
        value: 2.31
  pivot_depth:
    default: min(dig_depth + toe_balance.embedment, length)
    examples: [{given: {dig_depth: 6, toe_balance.embedment: 2.3, length: 10}, value: 8.3}]
refusals:
  pivot-outside-embedment:
    key: pivot_depth
    when: given(input(pivot_depth)) and not dig_depth <= pivot_depth <= length
    message:
      vi: Điểm xoay ở độ sâu {pivot_depth} phải nằm giữa đáy hố ({dig_depth}) và chân tường ({length}).
      en: The pivot at {pivot_depth} must lie between the excavation level ({dig_depth}) and the toe ({length}).
  more-panels-than-built:
    key: panels
    when: panels_with_tubes > panels or panels_logged > panels
    message:
      vi: Số panel đặt ống hoặc được đo siêu âm lớn hơn tổng số panel ({panels}).
      en: More panels have tubes or are logged than the {panels} that the wall has.
