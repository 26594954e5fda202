# IX.3.2 to IX.3.4 and X.3.1. h1 is the depth of the pit and h2 the embedment.
mistakes:
  full-passive-deducted: {vi: Trừ toàn bộ lực bị động khi tính phản lực neo, en: The whole passive thrust was deducted from the anchor's reaction}
---
for: wall
topic: walls
quantities:
  plain_ground:
    name: {vi: 'Một lớp đất rời khô, mặt đất ngang không tải', en: 'One dry cohesionless layer, level and unloaded'}
    value: >-
      q_general == 0 and count(surface_loads) == 0 and ground_slope == 0 and not round_wall
      and borehole.water_depth >= length and distinct(L.soil.id for L in known_layers if L.top < length) == 1
      and not plain_soil.clayey and plain_soil.c_wall_II == 0
  plain_soil:
    {name: {vi: Lớp đất, en: The soil}, value: first(L.soil for L in borehole.layers)}
  plain_gamma:
    {name: {vi: Trọng lượng thể tích, en: Unit weight}, symbol: gamma, unit: kN/m3, value: plain_soil.gamma_wall}
  lambda_net:
    clause: IX.3.2-c
    name: {vi: Hiệu của hai hệ số áp lực, en: Difference of the pressure coefficients}
    symbol: lambda
    value: plain_soil.lambda_p - plain_soil.lambda_a
    examples: [{given: {plain_soil.phi_wall_II: 30}, value: 2.667}]
  Z_c:
    clause: IX.3.2-b
    name: {vi: Độ sâu điểm ngàm dưới đáy hố, en: Depth of the pivot below the excavation level}
    unit: m
    value: 0.8 * embedment
    examples: [{given: &cantilever {dig_depth: 4, embedment: 5, plain_soil: {gamma: 18, phi_wall_II: 30}}, value: 4}]
  q_gh:
    clause: IX.3.2-d
    formula: (IX-5)
    name: {vi: Áp lực ngang giới hạn ở chân tường, en: Limiting lateral pressure at the toe}
    unit: kPa
    value: >-
      plain_gamma * (erratum(E15, (dig_depth + embedment) * plain_soil.lambda_p, printed=dig_depth - embedment)
      - embedment * plain_soil.lambda_a)
    examples: [{given: *cantilever, value: 456}]
  Q_1:
    clause: IX.3.2-e
    formula: (IX-6)
    name: {vi: Lực chủ động trên đáy hố, en: Active thrust above the excavation level}
    unit: kN/m
    value: plain_gamma * erratum(E16, dig_depth, printed=embedment)**2 * plain_soil.lambda_a / 2
    examples: [{given: *cantilever, value: 48}]
  Q_2:
    clause: IX.3.2-e
    formula: (IX-7)
    name: {vi: Lực chủ động từ đáy hố đến điểm ngàm, en: Active thrust from the excavation level to the pivot}
    unit: kN/m
    value: plain_gamma * erratum(E16, dig_depth, printed=1[m]) * Z_c * plain_soil.lambda_a
    examples: [{given: *cantilever, value: 96}]
  spare_force:
    name: {vi: Hai lần lực kháng dư, en: Twice the spare resistance}
    symbol: F
    unit: kN/m
    value: plain_gamma * embedment**2 * lambda_net - 2 * (Q_1 + Q_2)
  spare_moment:
    name: {vi: Sáu lần mô men kháng dư đối với chân tường, en: Six times the spare moment about the toe}
    symbol: W
    unit: kNm/m
    value: plain_gamma * embedment**3 * lambda_net - 2 * Q_1 * (dig_depth + 3 * embedment) - 3 * Q_2 * (2 * embedment - Z_c)
  q_max:
    clause: IX.3.2-f
    formula: (IX-8)
    name: {vi: Áp lực ngang lớn nhất ở chân tường, en: Largest lateral pressure at the toe}
    unit: kPa
    errata: [E16]
    value:
      - {when: spare_force > 0 and spare_moment > 0, then: spare_force**2 / spare_moment - plain_gamma * embedment * lambda_net}
      - fail: {vi: Chiều sâu ngàm quá nhỏ nên tường không cân bằng được., en: The embedment is too short for the wall to balance.}
    examples:
      # 912² / 2448 − 240
      - {given: *cantilever, value: 99.8}
      - {given: {dig_depth: 4, embedment: 3, plain_soil: {gamma: 18, phi_wall_II: 30}}, verdict: fail}
  Z_0:
    clause: IX.3.2-h
    formula: (IX-10)
    name: {vi: Độ sâu của mô men lớn nhất dưới đáy hố, en: Depth of the largest moment below the excavation level}
    unit: m
    value: dig_depth * plain_soil.lambda_a / lambda_net * (1 + sqrt(1 + lambda_net / plain_soil.lambda_a))
    examples: [{given: *cantilever, value: 2.00}]
  M_unanchored:
    clause: IX.3.2-h
    formula: (IX-11)
    name: {vi: Mô men lớn nhất của tường không neo, en: Largest moment of an unanchored wall}
    symbol: M_max
    unit: kNm/m
    value: Q_1 * (dig_depth / erratum(E17, 3, printed=2) + Z_0 + Z_0**2 / dig_depth) - plain_gamma * lambda_net * Z_0**3 / 6
    examples: [{given: *cantilever, value: 144}]

  passive_factor:
    default: '0.7'
    assumption: {vi: 'Sách không nêu cách chọn m trong (IX-12); lấy 0,7 nếu không cho.', en: The textbook does not say how to choose m in (IX-12); it is 0.7 unless given.}
  row_depth:
    {name: {vi: Độ sâu tầng neo, en: Depth of the level of anchors}, symbol: a, unit: m, value: first(s.depth for s in dig_supports)}
  Q_active:
    {name: {vi: Lực chủ động, en: Active thrust}, symbol: Q_1, unit: kN/m, value: plain_gamma * length**2 * plain_soil.lambda_a / 2}
  Q_passive:
    {name: {vi: Lực bị động, en: Passive thrust}, symbol: Q_2, unit: kN/m, value: plain_gamma * embedment**2 * plain_soil.lambda_p / 2}
  M_active:
    {name: {vi: Mô men của lực chủ động đối với neo, en: Moment of the active thrust about the anchor}, symbol: M_a, unit: kNm/m, value: Q_active * (2 / 3 * length - row_depth)}
  passive_arm:
    {name: {vi: Cánh tay đòn của lực bị động, en: Arm of the passive thrust}, symbol: e_p, unit: m, value: dig_depth + 2 / 3 * embedment - row_depth}
  N_row:
    clause: IX.3.3-c
    formula: (IX-13)
    name: {vi: Phản lực của neo, en: Reaction of the anchors}
    symbol: N
    unit: kN/m
    value: Q_active - erratum(E18, M_active / passive_arm, printed=Q_passive)
    mistakes: {full-passive-deducted: Q_active - Q_passive}
    examples: [{given: &anchored {length: 12, dig_depth: 8, row_depth: 2, plain_soil: {gamma: 18, phi_wall_II: 30}}, value: 132.9}]
  Z_span:
    clause: IX.3.3-d
    formula: (IX-14)
    name: {vi: Độ sâu của mô men nhịp lớn nhất, en: Depth of the largest span moment}
    symbol: Z_0
    unit: m
    value: sqrt(2 * N_row / (plain_gamma * plain_soil.lambda_a))
    examples: [{given: *anchored, value: 6.656}]
  M_span:
    clause: IX.3.3-d
    formula: (IX-15)
    name: {vi: Mô men nhịp lớn nhất, en: Largest span moment}
    symbol: M_max
    unit: kNm/m
    value:
      - {when: row_depth <= Z_span <= dig_depth, then: N_row * (Z_span - row_depth) - plain_gamma * plain_soil.lambda_a * Z_span**3 / 6}
      - not_applicable: {vi: Điểm có mô men lớn nhất không nằm giữa neo và đáy hố., en: The largest moment does not lie between the anchor and the excavation level.}
    examples: [{given: *anchored, value: 324.0}]

  P_max:
    clause: [IX.3.4-a, IX.3.4-b]
    formula: (IX-16), (IX-17)
    name: {vi: Áp lực ngang quy ước, en: Apparent pressure}
    unit: kPa
    errata: [E19]
    assumption: {vi: Bản chép thiếu Hình IX-4; biểu đồ áp lực được lấy là hình chữ nhật., en: Figure IX-4 is lost; the envelope is taken as a rectangle.}
    value: 0.75 * dig_active if envelope_ground == 'sand' else clay_envelope
    examples: [{given: {envelope_ground: sand, dig_active: 60}, value: 45}, {given: {envelope_ground: clay, clay_envelope: 52}, value: 52}]
  spans:
    name: {vi: Các nhịp đơn giản, en: Simple spans}
    value: method.envelope_beam.simple(method.envelope_beam.Envelope(P_max, dig_depth), support_depths)
  M_envelope:
    clause: IX.3.4-c
    name: {vi: Mô men lớn nhất khi không căng trước, en: Largest moment without prestress}
    symbol: M_0
    unit: kNm/m
    value: spans.largest_moment
    examples: [{given: {P_max: 40, dig_depth: 9, support_depths: [1, 4]}, value: 125.0}]
  M_stressed:
    clause: IX.3.4-f
    name: {vi: Mô men lớn nhất có kể lực căng neo, en: Largest moment with the prestress}
    symbol: M_Z,max
    unit: kNm/m
    value: max(abs(s.M_Z) for s in stations)

  wall_thrusts:
    {name: {vi: Hợp lực trên toàn tường, en: Thrusts on the whole wall}, value: 'method.earth_support.resultants(rankine_ground, dug_pit, 0, length)'}
  P_A:
    {name: {vi: Lực đẩy của đất và nước, en: Thrust of soil and water}, unit: kN/m, value: wall_thrusts.active + wall_thrusts.water}
  P_p:
    {name: {vi: Lực bị động, en: Passive resistance}, unit: kN/m, value: wall_thrusts.passive}
  R_h:
    name: {vi: Tổng lực giữ nằm ngang, en: Whole horizontal force of the supports}
    unit: kN/m
    value: sum(s.working_load * cos(s.inclination) / s.member_spacing for s in dig_supports)
  R_v:
    name: {vi: Tổng thành phần đứng của lực neo, en: Whole vertical component of the anchor forces}
    unit: kN/m
    value: sum(s.working_load * sin(s.inclination) / s.member_spacing for s in anchors)
checks:
  unanchored-depth:
    clause: IX.3.2-a
    name: {vi: Chiều sâu hố đào của tường không neo, en: Depth of a pit with an unanchored wall}
    when: support_levels == 0 and not round_wall
    otherwise: {vi: Tường có chống giữ hoặc là tường tròn., en: The wall is supported or round.}
    require: dig_depth <= 4[m]
    remedy: {vi: Bố trí neo hoặc thanh chống, en: Add anchors or struts}
    examples:
      - {given: {support_levels: 0, plan: straight, dig_depth: 4}, verdict: pass}
      - {given: {support_levels: 0, plan: straight, dig_depth: 7}, verdict: fail}
  unanchored-embedment:
    clause: IX.3.2-g
    formula: (IX-9)
    name: {vi: Chiều sâu ngàm của tường không neo, en: Embedment of an unanchored wall}
    when: support_levels == 0 and dig_depth <= 4[m] and plain_ground
    otherwise: &unanchored
      vi: Phương pháp chỉ dùng cho tường không neo, hố sâu đến 4 m, trong một lớp đất rời khô không có tải trọng mặt đất.
      en: The method is for an unanchored wall, dug to 4 m at most, in one dry cohesionless layer without surcharge.
    require: q_max <= q_gh
    show: [unanchored-moment]
    remedy: &lengthen {vi: Tăng chiều sâu ngàm, en: Increase the embedment}
    examples:
      - {given: {support_levels: 0, plain_ground: true, dig_depth: 4, embedment: 5, plain_soil: {gamma: 18, phi_wall_II: 30}}, verdict: pass}
      - {given: {support_levels: 0, plain_ground: true, dig_depth: 4, embedment: 3.9, plain_soil: {gamma: 18, phi_wall_II: 30}}, verdict: fail}
      - {given: {support_levels: 0, dig_depth: 4, surcharge: 10}, verdict: not_applicable}
  unanchored-section:
    clause: IX.3.2-h
    name: {vi: Mô men tiêu chuẩn của tường không neo, en: Unfactored moment of an unanchored wall}
    level: should
    when: support_levels == 0 and dig_depth <= 4[m] and plain_ground
    otherwise: *unanchored
    require: M_unanchored <= moment_resistance
    examples:
      - {given: {support_levels: 0, dig_depth: 4, plain_ground: true, M_unanchored: 300, moment_resistance: 400}, verdict: pass}
      - {given: {support_levels: 0, dig_depth: 4, plain_ground: true, M_unanchored: 410, moment_resistance: 400}, verdict: warn}
  one-row-depth:
    clause: IX.3.3-a
    name: {vi: Chiều sâu hố đào thường dùng với một tầng neo, en: Usual depth of a pit with one level of anchors}
    level: should
    when: support_levels == 1
    otherwise: {vi: Tường không phải loại có một tầng neo., en: The wall does not have just one level of supports.}
    require: dig_depth <= 10[m]
    examples: [{given: {support_levels: 1, dig_depth: 10}, verdict: pass}, {given: {support_levels: 1, dig_depth: 11}, verdict: warn}]
  one-row-embedment:
    clause: IX.3.3-b
    formula: (IX-12)
    name: {vi: Ổn định của tường có một tầng neo, en: Stability of a wall with one level of anchors}
    errata: [E18]
    when: support_levels == 1 and plain_ground
    otherwise: &one_row
      vi: Phương pháp chỉ dùng cho tường có một tầng neo trong một lớp đất rời khô không có tải trọng mặt đất.
      en: The method is for a wall with one level of anchors in one dry cohesionless layer without surcharge.
    require: M_active <= passive_factor * Q_passive * passive_arm
    show: [one-row-forces]
    remedy: *lengthen
    examples:
      - {given: {support_levels: 1, plain_ground: true, length: 12, dig_depth: 8, row_depth: 2, plain_soil: {gamma: 18, phi_wall_II: 30}}, verdict: pass, demand: 2592, capacity: 2620.8}
      - {given: {support_levels: 1, plain_ground: true, length: 11.5, dig_depth: 8, row_depth: 2, plain_soil: {gamma: 18, phi_wall_II: 30}}, verdict: fail}
  one-row-section:
    clause: IX.3.3-d
    name: {vi: Mô men nhịp tiêu chuẩn của tường có một tầng neo, en: Unfactored span moment of a wall with one level of anchors}
    level: should
    when: support_levels == 1 and plain_ground
    otherwise: *one_row
    require: M_span <= moment_resistance
    examples:
      - {given: {support_levels: 1, plain_ground: true, M_span: 300, moment_resistance: 400}, verdict: pass}
      - {given: {support_levels: 1, plain_ground: true, M_span: 410, moment_resistance: 400}, verdict: warn}
  envelope-moment:
    clause: [IX.3.4-d, IX.3.4-f]
    name: {vi: Mô men tiêu chuẩn theo biểu đồ quy ước có kể lực căng neo, en: 'Unfactored moment under the envelope, with the prestress'}
    level: should
    require: M_stressed <= moment_resistance
    show: [envelope-forces, envelope-reactions]
    examples:
      - {given: {M_stressed: 500, moment_resistance: 800}, verdict: pass}
      - {given: {M_stressed: 900, moment_resistance: 800}, verdict: warn}
  wall-fixity:
    clause: X.3.1-b
    name: {vi: Điểm ngàm nằm cao hơn chân tường, en: The point of fixity lies above the toe}
    outside: {vi: Điểm ngàm được tìm bằng cân bằng giới hạn trong nền nhiều lớp., en: The point is found by limit equilibrium in the layered ground.}
    require: t_0 < embedment
    remedy: *lengthen
    examples: [{given: {t_0: 4, embedment: 6}, verdict: pass}, {given: {t_0: 6, embedment: 6}, verdict: fail}]
  wall-horizontal-balance:
    clause: X.3.1-c
    formula: (X-1)
    name: {vi: Cân bằng lực ngang của tường, en: Horizontal balance of the wall}
    require: P_A <= R_h + P_p
    examples: [{given: {P_A: 900, R_h: 300, P_p: 700}, verdict: pass}, {given: {P_A: 900, R_h: 100, P_p: 700}, verdict: fail}]
  wall-vertical-balance:
    clause: X.3.1-d
    name: {vi: Áp lực dưới chân tường có kể lực neo, en: Pressure under the toe with the anchors' pull}
    outside: {vi: Bản chép thiếu Hình X-8 và X-9; ma sát và lực dính trên hai mặt tường được bỏ qua., en: Figures X-8 and X-9 are lost; friction and adhesion on both faces are left out.}
    when: count(anchors) > 0
    otherwise: {vi: Tường không có neo., en: The wall has no anchors.}
    require: p_toe + R_v / thickness <= R_toe
    remedy: {vi: Giảm góc nghiêng của neo hoặc tăng chiều sâu tường, en: Flatten the anchors or deepen the wall}
    examples:
      - {given: {anchors: [{id: A}], p_toe: 600, R_v: 160, thickness: 0.8, R_toe: 800}, verdict: pass}
      - {given: {anchors: [{id: A}], p_toe: 600, R_v: 170, thickness: 0.8, R_toe: 800}, verdict: fail}
exhibits:
  unanchored-moment: {name: {vi: Mô men của tường không neo, en: Moment in the unanchored wall}, work: [M_unanchored]}
  one-row-forces: {name: {vi: Phản lực neo và mô men, en: Anchor reaction and moment}, work: [N_row, M_span]}
  envelope-forces:
    name: {vi: Nội lực theo biểu đồ quy ước và do căng neo, en: Forces from the envelope and from stressing}
    rows: stations
    columns: [station, M_prestress, M_Z, Q_prestress, Q_Z]
  envelope-reactions:
    name: {vi: Phản lực gối theo biểu đồ quy ước, en: Reactions under the envelope}
    rows: dig_supports
    columns: [depth, P_max, M_envelope, S_n, R_n]
---
for: wall.stations
quantities:
  M_Z:
    clause: IX.3.4-f
    name: {vi: Mô men tổng cộng (dương khi căng mặt phía hố), en: Total moment (positive with the pit face in tension)}
    unit: kNm/m
    value: M_prestress - method.envelope_beam.moment_at(spans, z)
    examples: [{given: {M_prestress: 30, z: 6.5, P_max: 40, dig_depth: 9, support_depths: [1, 4]}, value: 155.0}]
  Q_Z:
    {clause: IX.3.4-f, name: {vi: Lực cắt tổng cộng, en: Total shear}, unit: kN/m, value: 'Q_prestress - method.envelope_beam.shear_at(spans, z)'}
---
for: wall.supports
quantities:
  R_n:
    clause: IX.3.4-f
    name: {vi: Phản lực ngang tổng cộng, en: Total horizontal reaction}
    unit: kN/m
    value: S_n + method.envelope_beam.reaction_at(spans, depth)
    examples: [{given: {S_n: 50, depth: 1, P_max: 40, dig_depth: 9, support_depths: [1, 4]}, value: 156.7}]
