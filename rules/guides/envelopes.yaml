# What apparent pressure envelopes need, and the forces from stressing the anchors.
for: wall
sets:
  dug_layers:
    name: {vi: Các lớp đất trên đáy hố, en: Layers above the excavation level}
    each: layer in borehole.layers
    where: layer.top < dig_depth
    label: layer.soil.id
  stations:
    name: {vi: Các tiết diện của tường, en: Sections of the wall}
    each: z in station_depths
quantities:
  dug_in_sand:
    name: {vi: Hố đào trong đất rời khô, en: The pit is in dry granular soil}
    value: borehole.water_depth >= dig_depth and all(L.layer.soil.sandy or L.layer.soil.coarse for L in dug_layers)
  dug_in_clay:
    name: {vi: Hố đào trong đất dính, en: The pit is in cohesive soil}
    value: all(L.layer.soil.clayey for L in dug_layers)
  envelope_ground:
    name: {vi: Loại đất của biểu đồ áp lực quy ước, en: Ground of the pressure envelope}
    choices: {sand: {vi: đất rời, en: granular}, clay: {vi: đất dính, en: cohesive}}
    value:
      - when: support_levels < 2
        not_applicable: {vi: Tường có ít hơn hai tầng chống giữ., en: The wall has fewer than two levels of support.}
      - when: ground_slope > 0 or round_wall or count(surface_loads) > 0
        not_applicable: {vi: 'Biểu đồ quy ước không xét mặt đất dốc, tường tròn hay tải trọng cục bộ.', en: 'The envelopes allow for no slope, round wall or local load.'}
      - when: borehole.bottom < dig_depth
        review: {vi: Hố khoan kết thúc phía trên đáy hố đào., en: The borehole ends above the bottom of the pit.}
      - {when: dug_in_sand, then: "'sand'"}
      - {when: dug_in_clay, then: "'clay'"}
      - not_applicable: {vi: Biểu đồ quy ước chỉ dùng cho hố đào hoàn toàn trong đất rời khô hoặc trong đất dính., en: The envelopes are for a pit wholly in dry granular soil or wholly in cohesive soil.}
  envelope_applies:
    name: {vi: Dùng được biểu đồ áp lực quy ước, en: An envelope applies}
    value: >-
      support_levels >= 2 and ground_slope == 0 and not round_wall and count(surface_loads) == 0
      and (dug_in_sand or dug_in_clay)
  dig_overburden:
    name: {vi: Ứng suất đứng tổng ở mức đáy hố, en: Total vertical stress at the excavation level}
    symbol: sigma_H
    unit: kPa
    assumption: {vi: 'Trong các biểu đồ áp lực quy ước, tải trọng mặt đất được cộng vào γH.', en: In the pressure envelopes the surcharge is added to γH.}
    value: >-
      q_general + sum(L.layer.soil.gamma_wall * L.dug_dry + L.layer.soil.gamma_sat_wall * (L.dug - L.dug_dry) for L in dug_layers)
    examples:
      - {given: {q_general: 10, dig_depth: 8, borehole: {water_depth: 2, layers: [{thickness: 30, soil: {gamma: 18, gamma_sat: 19}}]}}, value: 160}
  dig_phi:
    name: {vi: Góc ma sát trong trung bình trên đáy hố, en: Mean friction angle above the excavation level}
    symbol: phi_tb
    unit: deg
    value: weighted((L.layer.soil.phi_wall_II, L.dug) for L in dug_layers)
  dig_active:
    clause: [bored-pile/IX.3.4-a, anchored-wall/3.1.2-d]
    name: {vi: Áp lực chủ động của đất rời ở mức đáy hố, en: Active pressure of granular soil at the excavation level}
    symbol: P_a
    unit: kPa
    value: dig_overburden * tan(45[deg] - dig_phi / 2)**2
    examples: [{given: {dig_overburden: 180, dig_phi: 30}, value: 60}]
  dig_cu:
    name: {vi: Sức chống cắt không thoát nước trung bình trên đáy hố, en: Mean undrained strength above the excavation level}
    symbol: c_u
    unit: kPa
    value: weighted((L.layer.soil.cu, L.dug) for L in dug_layers)
  clay_strength_factor:
    name: {vi: Hệ số của sức chống cắt, en: Factor on the shear strength}
    symbol: m
    value: '4'
  clay_envelope:
    clause: [bored-pile/IX.3.4-b, anchored-wall/3.1.2-d]
    name: {vi: Áp lực quy ước của đất dính, en: Apparent pressure of cohesive soil}
    symbol: p_d
    unit: kPa
    errata: [E19]
    value:
      - {when: dig_overburden > clay_strength_factor * dig_cu, then: dig_overburden - clay_strength_factor * dig_cu}
      - not_applicable: {vi: Đất dính quá cứng nên công thức không cho áp lực dương., en: The clay is too stiff for the formula to give a positive pressure.}
    examples:
      - {given: {dig_overburden: 180, dig_cu: 30}, value: 60}
      - {given: {dig_overburden: 180, dig_cu: 50}, verdict: not_applicable}
  station_depths:
    name: {vi: Độ sâu các tiết diện, en: Depths of the sections}
    value: method.envelope_beam.stations(support_depths + [dig_depth], length)
  Q_s:
    name: {vi: Tổng lực căng trước theo phương ngang, en: Whole horizontal prestress}
    unit: kN/m
    value: sum(s.S_n for s in dig_supports)
  M_s:
    name: {vi: Mô men của lực căng trước đối với đỉnh tường, en: Moment of the prestress about the top}
    unit: kNm/m
    value: sum(s.S_n * s.depth for s in dig_supports)
---
for: wall.dug_layers
quantities:
  dug:
    {name: {vi: Chiều dày trên đáy hố, en: Thickness above the excavation level}, symbol: h_i, unit: m, value: 'overlap(layer.top, layer.bottom, 0, dig_depth)'}
  dug_dry:
    {name: {vi: Chiều dày trên mực nước, en: Thickness above the water}, symbol: h_k, unit: m, value: 'clamp(borehole.water_depth - layer.top, 0, dug)'}
---
for: wall.supports
quantities:
  S_n:
    name: {vi: Lực căng trước theo phương ngang trên một mét tường, en: Horizontal prestress per metre of wall}
    unit: kN/m
    value: prestress * cos(inclination) / member_spacing
    examples: [{given: {prestress: 400, inclination: 60, member_spacing: 2}, value: 100}]
---
for: wall.stations
quantities:
  station:
    {name: {vi: Độ sâu, en: Depth}, symbol: Z, unit: m, value: z}
  M_prestress:
    clause: [bored-pile/IX.3.4-e, anchored-wall/3.1.2-j]
    name: {vi: Mô men do căng neo (dương khi căng mặt phía hố), en: Moment from stressing (positive with the pit face in tension)}
    symbol: M_Za
    unit: kNm/m
    errata: [E20]
    value: >-
      sum(s.S_n * max(z - s.depth, 0) for s in dig_supports)
      - (z / length)**3 * (2 * Q_s * length * (1.5 - z / length) - 3 * M_s * (4 / 3 - z / length))
    examples:
      # A rigid wall 10 m long with 100 kN/m at 2 m meets p = 13.2z − 1.68z².
      - {given: {z: 5, length: 10, dig_supports: &one [{S_n: 100, depth: 2}]}, value: 112.5}
      - {given: {z: 10, length: 10, dig_supports: *one}, value: 0.00}
  Q_prestress:
    clause: [bored-pile/IX.3.4-e, anchored-wall/3.1.2-j]
    name: {vi: Lực cắt do căng neo, en: Shear from stressing}
    symbol: Q_Za
    unit: kN/m
    value: >-
      sum(s.S_n for s in dig_supports if z > s.depth)
      - (z / length)**2 * (8 * Q_s * (erratum(E20, 1.125, printed=1.25) - z / length) - 12 * M_s / length * (1 - z / length))
    examples:
      - {given: {z: 5, length: 10, dig_supports: *one}, value: 5.0}
      - {given: {z: 10, length: 10, dig_supports: *one}, value: 0.00}
