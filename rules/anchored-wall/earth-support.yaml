# 3.1.1: a wall with one level of support.
topics:
  walls:
    clause: 1.1.1-a
    name: {vi: Tường vây, en: Diaphragm walls}
    when: count(walls) > 0
    otherwise: {vi: Dự án không có tường vây., en: The project has no walls.}
tables:
  T31:
    clause: 3.1.1-k
    name: {vi: Bảng 3.1, en: Table 3.1}
    axes: [{name: phi, unit: deg, lookup: linear}]
    unit: ''
    rows: [[15, 0.75], [20, 0.64], [25, 0.55], [30, 0.47], [35, 0.41], [40, 0.35]]
---
for: wall
topic: walls
quantities:
  anchor_depth:
    name: {vi: Độ sâu tầng neo, en: Depth of the level of anchors}
    symbol: h_K
    unit: m
    value:
      - {when: support_levels == 1, then: first(s.depth for s in dig_supports)}
      - not_applicable: {vi: Phương pháp chỉ dùng cho tường có một tầng neo., en: The method is for a wall with one level of support.}
  t_trial:
    clause: 3.1.1-h
    name: {vi: Chiều sâu ngàm dự kiến, en: Trial embedment}
    symbol: t_dk
    unit: m
    errata: [E4]
    value: (0.75 if toe_layer.soil.clayey else 0.5) * dig_depth
    examples: [{given: {toe_layer.soil.kind: clay, dig_depth: 8}, value: 6}]
  span_phi:
    clause: 3.1.1-p
    formula: (3.8)
    name: {vi: Góc ma sát trong trung bình trong nhịp, en: Mean friction angle over the span}
    symbol: phi_l
    unit: deg
    value: weighted((L.soil.phi_wall_II, overlap(L.top, L.bottom, anchor_depth, pivot_depth)) for L in borehole.layers if L.top < pivot_depth)
    examples:
      - {given: {anchor_depth: 2, pivot_depth: 10, borehole.layers: [{thickness: 4, soil.phi_wall_II: 10}, {thickness: 9, soil.phi_wall_II: 30}]}, value: 25}
  set_back:
    clause: 3.1.1-q
    name: {vi: Khoảng lùi của tải trọng ở trường hợp thứ hai, en: Set-back of the surcharge in the second case}
    symbol: a
    unit: m
    value: anchor_depth * tan(45[deg] - first(L.soil.phi_wall_II for L in borehole.layers) / 2)
    examples: [{given: {anchor_depth: 3, borehole.layers: [{soil.phi_wall_II: 30}]}, value: 1.732}]
  set_back_ground:
    name: {vi: Nền với tải trọng đặt lùi, en: Ground with the surcharge set back}
    value: >-
      method.earth_pressure.Ground(rankine_strata, gamma_w, 0,
      [load.strip_II for load in surface_loads] + [method.surface_loads.StripLoad(q_general, set_back)],
      confined_aquifer, wall_seepage, compacted_fill, water_factor_II, water_factor_II)

  free_support:
    name: {vi: Sơ đồ tựa tự do, en: Free earth support}
    value:
      - {when: anchor_depth >= 0 and toe_balance.found, then: toe_balance}
      - fail: {vi: Áp lực bị động không cân bằng được tường trong phạm vi địa tầng đã biết., en: Passive pressure does not balance the wall within the known strata.}
  t_free:
    clause: 3.1.1-m
    name: {vi: Chiều sâu ngàm theo sơ đồ tựa tự do, en: Embedment by free earth support}
    symbol: t_td
    unit: m
    value: 1.2 * free_support.embedment
    examples: [{given: {free_support.embedment: 2.5}, value: 3}]
  Q_free:
    {clause: 3.1.1-e, name: {vi: Phản lực neo theo sơ đồ tựa tự do, en: Reaction by free earth support}, symbol: Q_td, unit: kN/m, value: free_support.reaction}
  M_free:
    clause: [3.1.1-e, 3.1.1-q]
    name: {vi: Mô men lớn nhất theo sơ đồ tựa tự do, en: Largest moment by free earth support}
    symbol: M_td
    unit: kNm/m
    value: max(free_support.largest_moment, method.limit_equilibrium.balance(set_back_ground, dug_pit, [anchor_depth], length).largest_moment)

  fixed_trial:
    {name: {vi: Lời giải ngàm, en: Solution with fixity}, value: 'method.earth_support.fixed_earth(rankine_ground, dug_pit, anchor_depth, 1)'}
  fixed_support:
    name: {vi: Sơ đồ ngàm, en: Fixed earth support}
    assumption: {vi: 'Đường khép kín cho mô men nhịp bằng mô men ngàm, đầu an toàn của khoảng 1–1,1.', en: 'The closing line makes the span and fixing moments equal, the safe end of 1–1.1.'}
    value:
      - {when: fixed_trial.found, then: fixed_trial}
      - review: {vi: Tường không đạt được ngàm trong phạm vi địa tầng đã biết., en: The wall reaches no fixity within the known strata.}
  t_pivot:
    clause: [3.1.1-f, 3.1.1-i]
    name: {vi: Độ sâu điểm xoay dưới đáy hố, en: Depth of the pivot below the excavation level}
    symbol: t_0
    unit: m
    value: fixed_support.embedment
    examples:
      # M = z³ − 9(z − 6)³ − Q(z − 1) has equal peaks for Q = 51.18, and closes at z = 9.78.
      - given: &sand
          length: 12
          anchor_depth: 1
          surcharge: 0
          ground_slope: 0
          plan: straight
          surface_loads: []
          g: 10
          stages: [{dig_to: 6}]
          borehole: {water_depth: 99, layers: [{thickness: 30, soil: {gamma: 18, phi_I: 28, c_I: 0, phi_II: 30, c_II: 0}}]}
        value: 3.78
  pivot_soil:
    {name: {vi: Đất tại điểm xoay, en: Soil at the pivot}, value: last(L.soil for L in borehole.layers if L.top <= dig_depth + t_pivot)}
  pivot_stress:
    name: {vi: Ứng suất đứng hữu hiệu sau tường tại điểm xoay, en: Effective vertical stress behind the pivot}
    symbol: q
    unit: kPa
    value: method.earth_pressure.ordinates(rankine_ground, dug_pit, dig_depth + t_pivot, False).vertical_behind
  counter_thrust:
    {name: {vi: Phản lực ngược, en: Counter-thrust}, symbol: E'_p, unit: kN/m, value: fixed_support.counter_thrust}
  Delta_t:
    clause: 3.1.1-k
    formula: (3.5)
    name: {vi: Chiều dài thêm dưới điểm xoay, en: Extra length below the pivot}
    unit: m
    value: >-
      counter_thrust / (2 * pivot_stress * (T31(pivot_soil.phi_wall_II) * pivot_soil.lambda_p
      - erratum(E5, 1, printed=T31(pivot_soil.phi_wall_II)) * pivot_soil.lambda_a))
    examples: [{given: {counter_thrust: 200, pivot_stress: 180, pivot_soil.phi_wall_II: 30}, value: 0.516}]
  t_fixed:
    clause: 3.1.1-l
    formula: (3.13)
    name: {vi: Chiều sâu ngàm theo sơ đồ ngàm, en: Embedment by fixed earth support}
    symbol: t_ng
    unit: m
    value:
      - {when: '15[deg] <= pivot_soil.phi_wall_II <= 40[deg]', then: t_pivot + Delta_t}
      - {then: 1.2 * t_pivot, note: {vi: Góc ma sát nằm ngoài Bảng 3.1, en: The friction angle is outside Table 3.1}}
    examples:
      - {given: {t_pivot: 4, Delta_t: 0.5, pivot_soil.phi_wall_II: 30}, value: 4.5}
      - {given: {t_pivot: 4, pivot_soil.phi_wall_II: 10}, value: 4.8}
  Q_fixed:
    clause: 3.1.1-f
    name: {vi: Phản lực neo theo sơ đồ ngàm, en: Reaction by fixed earth support}
    symbol: Q_ng
    unit: kN/m
    value: fixed_support.reaction
    examples: [{given: *sand, value: 51.2}]
  M_fixed:
    clause: [3.1.1-i, 3.1.1-q]
    name: {vi: Mô men lớn nhất theo sơ đồ ngàm, en: Largest moment by fixed earth support}
    symbol: M_ng
    unit: kNm/m
    value: max(fixed_support.largest_moment, method.earth_support.fixed_earth(set_back_ground, dug_pit, anchor_depth, 1).largest_moment)

  stiffness_index:
    clause: 3.1.1-c
    formula: (3.1), (3.2)
    name: {vi: Độ cứng tương đối của tường, en: Relative stiffness of the wall}
    symbol: n
    errata: [E4]
    value: thickness / t_fixed
    examples: [{given: {thickness: 0.6, t_fixed: 8}, value: 0.075}]
  stiff_wall:
    clause: 3.1.1-d
    name: {vi: Tường có độ cứng hữu hạn, en: The wall is stiff}
    value: stiffness_index >= 0.06
    examples: [{given: {stiffness_index: 0.06}, value: true}, {given: {stiffness_index: 0.05}, value: false}]
  moment_factor:
    default: '1'
    assumption: {vi: Bản chép thiếu Hình 3.3; lấy k_d = 1 nếu không cho., en: Figure 3.3 is lost; k_d is 1 unless given.}
  M_TT:
    clause: 3.1.1-n
    formula: (3.6)
    name: {vi: Mô men nhịp đã điều chỉnh, en: Adjusted span moment}
    unit: kNm/m
    value: moment_factor * (M_free if stiff_wall else M_fixed)
    examples: [{given: {moment_factor: 0.8, stiff_wall: true, M_free: 300}, value: 240}]
  Q_TT:
    clause: 3.1.1-o
    formula: (3.7)
    name: {vi: Phản lực neo đã điều chỉnh, en: Adjusted reaction}
    unit: kN/m
    value: 1.4 * (Q_free if stiff_wall else Q_fixed)
    examples: [{given: {stiff_wall: false, Q_fixed: 100}, value: 140}]
checks:
  embedment:
    clause: [3.1.1-d, 3.1.1-l, 3.1.1-m]
    name: {vi: Chiều sâu ngàm của tường một tầng neo, en: Embedment of a wall with one level of anchors}
    when: support_levels == 1
    otherwise: &one_level {vi: Phương pháp chỉ dùng cho tường có một tầng neo., en: The method is for a wall with one level of support.}
    # Free earth support needs the shorter wall, so it can fail one whose stiffness is not known.
    require: [t_free <= embedment, stiff_wall or t_fixed <= embedment]
    values: [stiffness_index]
    show: [one-level]
    remedy: {vi: Tăng chiều sâu ngàm hoặc hạ thấp tầng neo, en: Increase the embedment or lower the anchors}
    examples:
      - {given: {support_levels: 1, stiff_wall: true, t_free: 3, t_fixed: 5, embedment: 4}, verdict: pass}
      - {given: {support_levels: 1, stiff_wall: false, t_free: 3, t_fixed: 5, embedment: 4}, verdict: fail}
  one-level-section:
    clause: 3.1.1-n
    name: {vi: Mô men tiêu chuẩn của tường một tầng neo, en: Unfactored moment of a wall with one level of anchors}
    level: should
    when: support_levels == 1
    otherwise: *one_level
    require: M_TT <= moment_resistance
    examples:
      - {given: {support_levels: 1, M_TT: 300, moment_resistance: 400}, verdict: pass}
      - {given: {support_levels: 1, M_TT: 410, moment_resistance: 400}, verdict: warn}
  fixity-soil:
    clause: 3.1.1-b
    name: {vi: Tường mềm được ngàm trong cát chặt hoặc sỏi cuội, en: A flexible wall is fixed in dense sand or gravel}
    level: should
    when: support_levels == 1 and not stiff_wall
    otherwise: {vi: Tường không được tính theo sơ đồ ngàm., en: The wall is not worked by fixed earth support.}
    require: pivot_soil.coarse or pivot_soil.kind == 'rock' or (pivot_soil.sandy and pivot_soil.kind != 'silty_sand' and pivot_soil.density == 'dense')
    examples:
      - {given: {support_levels: 1, stiff_wall: false, pivot_soil.kind: gravel}, verdict: pass}
      - {given: {support_levels: 1, stiff_wall: false, pivot_soil.kind: clay}, verdict: warn}
exhibits:
  one-level:
    name: {vi: Tường một tầng neo, en: A wall with one level of anchors}
    columns: [t_trial, t_free, t_fixed, stiffness_index, span_phi, M_TT, Q_TT]
manual:
  passive-with-friction:
    clause: 3.1.1-g
    name: {vi: Nếu thiết kế kể ma sát tường khi tính áp lực bị động thì δ không vượt quá φ và 30°, en: 'Any wall friction in the designer''s passive pressure is at most φ and 30°'}
    level: should
    when: support_levels == 1
    reason: {vi: Luận văn không cho hệ số Sokolovsky; chương trình dùng áp lực Rankine nhỏ hơn., en: The thesis gives no Sokolovsky coefficients; the lower Rankine pressure is used here.}
---
for: wall.anchors
topic: anchors
quantities:
  P_one_level:
    clause: 3.1.1-j
    name: {vi: Lực dọc trong một neo, en: Axial force in one anchor}
    symbol: P_TT
    unit: kN
    value: Q_TT * spacing / cos(inclination)
    mistakes: {reaction-as-anchor-load: 'Q_TT * 1[m]'}
    examples: [{given: {Q_TT: 140, spacing: 2, inclination: 30}, value: 323.3}]
checks:
  one-level-anchor:
    clause: 3.1.1-o
    name: {vi: Lực neo theo cân bằng giới hạn so với sức chịu tải, en: Anchor force by limit equilibrium against its capacity}
    when: support_levels == 1 and acts_when_dug
    otherwise: {vi: Phương pháp chỉ dùng cho tường có một tầng neo., en: The method is for a wall with one level of support.}
    require: [P_one_level <= ground_capacity, P_one_level <= T_p]
    examples:
      - {given: {support_levels: 1, acts_when_dug: true, P_one_level: 500, ground_capacity: 500, T_p: 900}, verdict: pass}
      - {given: {support_levels: 1, acts_when_dug: true, P_one_level: 510, ground_capacity: 500, T_p: 900}, verdict: fail}
