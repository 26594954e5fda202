# 3.1.2: a wall with several levels of support, as a continuous beam.
tables:
  T32:
    clause: [3.1.2-b, 3.1.2-c]
    name: {vi: Bảng 3.2, en: Table 3.2}
    errata: [E7]
    axes: [{name: author, lookup: exact}, {name: ground, lookup: exact}, {name: life, lookup: exact}]
    columns: {top: '', foot: '', factor: ''}
    rows:
      - [uniform, sand, any, 0, 0, 0.8]
      - [uniform, clay, any, 0, 0, 4]
      - [terzaghi, sand, any, 0.2, 0.2, 0.8]
      - [terzaghi, clay, any, 0.3, 0.15, 4]
      - [peck, sand, any, '-', '-', '-']
      - [peck, clay, any, 0.3, 0.15, 4]
      - [tschebotarioff, sand, any, 0.1, 0.2, 0.2]
      - [tschebotarioff, clay, temporary, 0.6, 0.4, 0.3]
      - [tschebotarioff, clay, permanent, 0.75, 0.25, 0.375]
      - [spinker, sand, any, 0.2, 0.2, 0.8]
      - [spinker, clay, any, '-', '-', '-']
      - [flaat, sand, any, 0, 0, 0.65]
      - [flaat, clay, temporary, 0.25, 0, 4]
      - [flaat, clay, permanent, 0.25, 0, 1.6]
---
for: wall
topic: walls
quantities:
  envelope_factor:
    clause: [3.1.2-b, 3.1.2-c]
    name: {vi: Hệ số của biểu đồ, en: Factor of the envelope}
    symbol: k
    value: T32.factor(pressure_envelope, envelope_ground, life)
    examples: [{given: {pressure_envelope: flaat, envelope_ground: clay, life: permanent}, value: 1.6}]
  q_clay:
    {name: {vi: Áp lực quy ước của đất dính, en: Apparent pressure of cohesive soil}, symbol: q, like: clay_envelope, with: {clay_strength_factor: envelope_factor}}
  q_envelope:
    clause: [3.1.2-b, 3.1.2-d]
    name: {vi: Áp lực ngang quy ước, en: Apparent pressure}
    symbol: q
    unit: kPa
    value:
      - {when: pressure_envelope == 'tschebotarioff', then: envelope_factor * dig_overburden}
      - {when: envelope_ground == 'clay', then: q_clay}
      - {when: "pressure_envelope in ('uniform', 'terzaghi')", then: envelope_factor * dig_active * cos(wall_friction * dig_phi)}
      - {then: envelope_factor * dig_active}
    examples:
      - {given: {pressure_envelope: uniform, envelope_ground: sand, dig_overburden: 180, dig_phi: 30, wall_friction: 0.5}, value: 46.36}
      - {given: {pressure_envelope: flaat, envelope_ground: clay, life: permanent, dig_overburden: 180, dig_cu: 50}, value: 100}
      - {given: {pressure_envelope: tschebotarioff, envelope_ground: clay, life: temporary, dig_overburden: 180}, value: 54}
  anchor_span:
    name: {vi: Khoảng cách trung bình giữa các tầng neo, en: Mean span between levels}
    symbol: h
    unit: m
    value: (max(s.depth for s in dig_supports) - min(s.depth for s in dig_supports)) / (support_levels - 1)
  top_span:
    {clause: 3.1.2-f, name: {vi: Chiều cao sơ bộ của nhịp trên, en: Trial top span}, symbol: h_0, unit: m, value: 0.354 * anchor_span, examples: [{given: {anchor_span: 4}, value: 1.416}]}
  bottom_span:
    {clause: 3.1.2-f, name: {vi: Chiều cao sơ bộ của nhịp dưới cùng, en: Trial bottom span}, symbol: h_n, unit: m, value: 0.808 * anchor_span, examples: [{given: {anchor_span: 4}, value: 3.232}]}
  fixity_depth:
    clause: 3.1.2-g
    name: {vi: Độ sâu ngàm quy ước, en: Depth of the notional fixity}
    symbol: z_ng
    unit: m
    assumption: {vi: Ngàm quy ước của dầm liên tục nằm ở giữa chiều sâu ngàm; luận văn chỉ nêu vị trí này cho đất tốt., en: The continuous beam is fixed halfway down the embedment; the thesis gives this for good soil only.}
    value: dig_depth + embedment / 2
    examples: [{given: {dig_depth: 10, embedment: 6}, value: 13}]
  beam:
    name: {vi: Dầm liên tục, en: Continuous beam}
    value: >-
      method.envelope_beam.continuous(method.envelope_beam.Envelope(q_envelope, dig_depth,
      T32.top(pressure_envelope, envelope_ground, life), T32.foot(pressure_envelope, envelope_ground, life)),
      support_depths, fixity_depth)
  M_beam:
    clause: 3.1.2-h
    name: {vi: Mô men lớn nhất của dầm liên tục, en: Largest moment of the continuous beam}
    symbol: M_0
    unit: kNm/m
    value: beam.largest_moment
    examples:
      # Two 4 m spans, fixed at one end: 3/28 of qL².
      - {given: &two_spans {q_envelope: 28, dig_depth: 8, fixity_depth: 8, support_depths: [0, 4], pressure_envelope: uniform, envelope_ground: sand}, value: 48.0}
  M_beam_stressed:
    clause: [3.1.2-i, 3.1.2-k]
    name: {vi: Mô men lớn nhất có kể lực căng neo, en: Largest moment with the prestress}
    symbol: M_Z,max
    unit: kNm/m
    value: max(abs(s.M_total) for s in stations)
  toe_thrusts:
    {name: {vi: Hợp lực dưới đáy hố, en: Thrusts below the excavation level}, value: 'method.earth_support.resultants(rankine_ground, dug_pit, dig_depth, length)'}
  toe_resistance:
    name: {vi: Lực bị động trừ lực đẩy dưới đáy hố, en: Passive resistance less the thrust below the excavation level}
    symbol: E_p
    unit: kN/m
    value: toe_thrusts.passive - toe_thrusts.active - toe_thrusts.water
  toe_reaction:
    name: {vi: Phản lực cần có ở chân tường, en: Reaction needed at the toe}
    symbol: S
    unit: kN/m
    value: 0.5 * q_envelope * max(anchor_span, dig_depth - max(s.depth for s in dig_supports))
    examples: [{given: {q_envelope: 50, dig_depth: 9, support_levels: 2, dig_supports: [{depth: 2}, {depth: 6}]}, value: 100}]
checks:
  envelope-embedment:
    clause: 3.1.2-e
    name: {vi: Chiều sâu ngàm của tường nhiều tầng neo, en: Embedment of a wall with several levels of anchors}
    require: toe_reaction <= toe_resistance
    remedy: {vi: Tăng chiều sâu ngàm, en: Increase the embedment}
    examples: [{given: {toe_reaction: 100, toe_resistance: 100}, verdict: pass}, {given: {toe_reaction: 100, toe_resistance: 90}, verdict: fail}]
  envelope-moment:
    clause: [3.1.2-i, 3.1.2-k]
    name: {vi: Mô men tiêu chuẩn của dầm liên tục có kể lực căng neo, en: 'Unfactored moment of the continuous beam, with the prestress'}
    level: should
    require: M_beam_stressed <= moment_resistance
    show: [beam-spans, beam-forces]
    examples:
      - {given: {M_beam_stressed: 500, moment_resistance: 800}, verdict: pass}
      - {given: {M_beam_stressed: 900, moment_resistance: 800}, verdict: warn}
exhibits:
  beam-spans:
    name: {vi: Sơ đồ dầm liên tục, en: The continuous beam}
    columns: [q_envelope, anchor_span, top_span, bottom_span, fixity_depth, M_beam]
  beam-forces:
    name: {vi: Nội lực của dầm liên tục và do căng neo, en: Forces of the continuous beam and from stressing}
    rows: stations
    columns: [station, M_prestress, M_total, Q_prestress, Q_total]
---
for: wall.stations
quantities:
  M_total:
    clause: 3.1.2-k
    name: {vi: Mô men tổng cộng (dương khi căng mặt phía hố), en: Total moment (positive with the pit face in tension)}
    symbol: M_Z
    unit: kNm/m
    value: M_prestress - method.envelope_beam.moment_at(beam, z)
  Q_total:
    {clause: 3.1.2-k, name: {vi: Lực cắt tổng cộng, en: Total shear}, symbol: Q_Z, unit: kN/m, value: 'Q_prestress - method.envelope_beam.shear_at(beam, z)'}
---
for: wall.supports
quantities:
  Q_beam:
    clause: 3.1.2-k
    formula: (3.11)
    name: {vi: Phản lực của dầm liên tục cộng lực căng trước, en: Reaction of the continuous beam plus the prestress}
    symbol: Q_ah
    unit: kN/m
    value: S_n + method.envelope_beam.reaction_at(beam, depth)
    examples:
      # 10 + 8/7 of qL
      - {given: {S_n: 10, depth: 4, q_envelope: 28, dig_depth: 8, fixity_depth: 8, support_depths: [0, 4], pressure_envelope: uniform, envelope_ground: sand}, value: 138.0}
