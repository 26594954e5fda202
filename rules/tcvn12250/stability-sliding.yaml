errata:
  E52:
    clause: C.2.4
    printed: {vi: Thiếu phần đầu của C.2.4; β và F không được định nghĩa., en: The opening of C.2.4 is lost; β and F are not defined.}
    adopted: {vi: β là góc nghiêng của mặt trượt; F là diện tích của nó trên mặt bằng., en: β is the slope of the plane and F its area in plan.}
    evidence: {vi: Điều kiện cân bằng tĩnh học., en: Statics.}
    confidence: certain
---
for: berth.courses
quantities:
  pushing_on_face:
    name: {vi: Lớp đất ép vào mặt sau công trình, en: Layer against the back of the structure}
    like: pushing
    with: {friction: 2 / 3}
    mark: t
  pushing_freely:
    name: {vi: Lớp đất có mặt trượt thứ hai, en: Layer with a second failure plane}
    like: pushing
    with: {friction: '0'}
    mark: R
---
for: berth
quantities:
  epsilon_gh:
    clause: C.2.4
    name: {vi: Góc nghiêng lớn nhất của mặt phẳng tính toán, en: Greatest lean of the plane of thrust}
    unit: deg
    value: 45[deg] - weighted((s.phi, overlap(s.layer.top, s.layer.bottom, 0, z_base)) for s in courses) / 2
    outside:
      vi: >-
        Không có Hình C.5 và C.6. Trên các bậc của mặt sau, mặt phẳng tính toán lấy nghiêng hết mức cho
        phép; về tĩnh học, đó là mặt thẳng đứng qua mép sau với δ = 0. Ở chỗ còn lại δ = 2φ/3.
      en: >-
        Figures C.5 and C.6 are lost. Over the steps of the back, the plane of thrust leans as far as
        it may, which is statically the vertical through the heel with δ = 0. Elsewhere δ = 2φ/3.
    examples:
      - {given: {z_base: 8, z_end: 9, borehole.layers: [{thickness: 6, soil.phi_I: 32}, {thickness: 9, soil.phi_I: 24}]}, value: 30}
  x_stem:
    name: {vi: Mặt sau của khối trên cùng, en: Back of the highest block}
    symbol: x_đ
    unit: m
    value: max(k.back for k in blocks if k.top == max(j.top for j in blocks))
  z_lean_foot:
    clause: C.2.4
    name: {vi: Độ sâu chân đoạn nghiêng của mặt phẳng tính toán, en: Depth at which the plane of thrust starts to lean}
    symbol: z_2
    unit: m
    value: deck_level - max(k.top for k in blocks if k.back == x_heel)
    examples:
      - given: &angle-wall
          deck_level: 4
          toe_level: -4
          epsilon_gh: 30
          blocks: [{front: 0, width: 1, top: 4, bottom: -3}, {front: 0, width: 3, top: -3, bottom: -4}]
        value: 7
  z_lean_top:
    clause: C.2.4
    name: {vi: Độ sâu đỉnh đoạn nghiêng của mặt phẳng tính toán, en: Depth at which it meets the structure again}
    symbol: z_1
    unit: m
    value: max(min(deck_level - k.top - (k.back - x_stem) * cot(epsilon_gh) for k in blocks if k.back > x_stem), 0) if x_heel > x_stem else 0
    examples:
      - {given: *angle-wall, value: 3.536}
  base_contact_waived:
    clause: C.2.1
    name: {vi: Không cần xét mặt tiếp xúc giữa công trình và lớp đệm, en: Sliding on the bedding need not be checked}
    value: 0 < h_d <= 1[m] and bedding.material == 'stone' and tan(soil_under.phi_I) < 0.55
    examples:
      - {given: {h_d: 1, bedding.material: stone, soil_under.phi_I: 28}, value: true}
      - {given: {h_d: 1, bedding.material: stone, soil_under.phi_I: 29}, value: false}
  soil_under:
    name: {vi: Đất dưới đáy công trình hoặc lớp đệm, en: Soil under the base or the bedding}
    value: first(L.soil for L in borehole.layers if L.bottom > z_footing)
---
for: berth.combinations
sets:
  sliding_planes:
    name: {vi: Các mặt trượt phẳng và mực nước, en: Sliding planes and water levels}
    each: >-
      trial in [record(high=True, plane='ground'), record(high=True, plane='base'),
        record(high=True, plane='seaward'), record(high=True, plane='landward'),
        record(high=False, plane='ground'), record(high=False, plane='base'),
        record(high=False, plane='seaward'), record(high=False, plane='landward')]
    where: >-
      is_gravity and (trial.high or head > 0)
      and (trial.plane == 'ground' or h_d > 0) and not (trial.plane == 'base' and base_contact_waived)
---
for: berth.combinations.sliding_planes
topic: gravity_berths
quantities:
  contact:
    clause: C.2.1
    name: {vi: Mặt trượt, en: Sliding plane}
    choices:
      ground: {vi: trên đất nền, en: on the ground}
      base: {vi: trên mặt lớp đệm, en: on top of the bedding}
      seaward: {vi: 'qua lớp đệm, nghiêng ra khu nước', en: 'through the bedding, dipping to the water'}
      landward: {vi: 'qua lớp đệm, nghiêng vào bờ', en: 'through the bedding, dipping to the land'}
    value: trial.plane
  sliding_level:
    clause: C.2.2
    name: {vi: Mực nước trước bến khi xét trượt, en: Water in front for sliding}
    symbol: Z_n,t
    unit: m
    value: high_water if trial.high else water_level
    examples:
      - {given: {trial.high: true, high_water: 4.5, water_level: -0.8}, value: 4.5}
  z_wet:
    name: {vi: Độ sâu mực nước ngầm khi xét trượt, en: Depth of the groundwater for sliding}
    symbol: z_ng,t
    unit: m
    value: min(z_groundwater, deck_level - sliding_level)
  z_river:
    name: {vi: Độ sâu mực nước trước bến, en: Depth of the water in front}
    symbol: z_n
    unit: m
    value: deck_level - sliding_level
  head_left:
    name: {vi: Độ chênh mực nước, en: Difference between the water levels}
    symbol: Delta_H
    unit: m
    value: z_river - z_wet if head > 0 else 0
  j_left:
    name: {vi: Lực thấm trên một đơn vị thể tích, en: Seepage force on a unit volume}
    like: seepage_weight
    with: {head: head_left, z_water: z_river}
  z_heel:
    name: {vi: Độ sâu mặt trượt ở mép sau, en: Depth of the plane at the heel}
    symbol: z_s
    unit: m
    value: z_footing if contact in ('ground', 'landward') else z_base
  z_toe:
    name: {vi: Độ sâu mặt trượt ở mép trước, en: Depth of the plane at the toe}
    symbol: z_t
    unit: m
    value: z_footing if contact in ('ground', 'seaward') else z_base
  beta:
    clause: C.2.3
    name: {vi: 'Góc nghiêng của mặt trượt, dương khi nghiêng ra khu nước', en: 'Slope of the plane, positive towards the water'}
    unit: deg
    value: atan((z_toe - z_heel) / B)
    errata: [E52]
    examples:
      - {given: {z_toe: 9, z_heel: 8, B: 5}, value: 11.31}
  E_face:
    name: {vi: Áp lực chủ động trên cả chiều cao với δ = 2φ/3, en: Active thrust over the whole height with δ = 2φ/3}
    like: E_a
    with: &on-face {z_groundwater: z_wet, seepage_weight: j_left, z_plane: z_heel, active_courses: '[s.pushing_on_face for s in courses]'}
    mark: t
  E_face_down:
    name: {vi: Thành phần đứng của áp lực chủ động với δ = 2φ/3, en: Vertical active thrust with δ = 2φ/3}
    like: E_ad
    with: *on-face
    mark: t
  displaced_pressure:
    name: {vi: Áp lực với δ = 2φ/3 trên đoạn nghiêng, en: Pressure with δ = 2φ/3 over the leaning stretch}
    like: active
    with: {z_groundwater: z_wet, seepage_weight: j_left, z_from: z_lean_top, z_plane: z_lean_foot, active_courses: '[s.pushing_on_face for s in courses]'}
  free_pressure:
    name: {vi: Áp lực chủ động trên đoạn nghiêng, en: Active pressure over the leaning stretch}
    like: active
    with: {z_groundwater: z_wet, seepage_weight: j_left, z_from: z_lean_top, z_plane: z_lean_foot, active_courses: '[s.pushing_freely for s in courses]'}
  E_lean:
    name: {vi: Áp lực tăng thêm trên đoạn nghiêng, en: Increase in thrust over the leaning stretch}
    symbol: Delta_E
    unit: kN/m
    value: free_pressure.horizontal - displaced_pressure.horizontal if z_lean_foot > z_lean_top else 0
  E_push:
    clause: C.2.4
    name: {vi: Thành phần ngang của áp lực chủ động, en: 'Active thrust, horizontal'}
    symbol: E_a,n
    unit: kN/m
    value: E_face + E_lean
    errata: [E10]
    examples:
      - {given: {E_face: 200, z_lean_foot: 7, z_lean_top: 3, free_pressure.horizontal: 120, displaced_pressure.horizontal: 100}, value: 220}
  E_push_down:
    name: {vi: Thành phần đứng của áp lực chủ động, en: 'Active thrust, vertical'}
    symbol: E_a,d
    unit: kN/m
    value: E_face_down - (displaced_pressure.vertical if z_lean_foot > z_lean_top else 0)
  E_toe:
    name: {vi: Áp lực bị động tới mặt trượt, en: Passive thrust down to the plane}
    like: E_p
    with: &at-toe {z_water: z_river, seepage_weight: j_left, z_plane: z_toe}
    mark: t
  E_toe_up:
    name: {vi: Thành phần đứng của áp lực bị động tới mặt trượt, en: Vertical passive thrust down to the plane}
    like: E_pd
    with: *at-toe
    mark: t
  cover_pressure:
    name: {vi: Áp lực bị động tới đáy công trình, en: Passive pressure down to the base}
    like: passive
    with: {z_water: z_river, seepage_weight: j_left, z_plane: z_base}
  E_hold:
    clause: C.2.5
    name: {vi: Thành phần ngang của áp lực bị động, en: 'Passive thrust, horizontal'}
    symbol: E_n,n
    unit: kN/m
    value:
      - when: z_toe <= z_bed
        then: 0[kN/m]
      - when: h_d > 0 and z_base > z_bed
        then: E_toe - cover_pressure.horizontal
        note: {vi: Đất cao hơn đáy công trình chỉ là tải trọng, en: Soil above the base is only a load}
      - then: E_toe
    examples:
      - {given: {z_toe: 10, z_bed: 8, z_base: 9, h_d: 1, E_toe: 80, cover_pressure.horizontal: 20}, value: 60}
  E_hold_up:
    name: {vi: Thành phần đứng của áp lực bị động, en: 'Passive thrust, vertical'}
    symbol: E_n,d
    unit: kN/m
    value:
      - when: z_toe <= z_bed
        then: 0[kN/m]
      - when: h_d > 0 and z_base > z_bed
        then: E_toe_up - cover_pressure.vertical
      - then: E_toe_up
  E_water:
    name: {vi: Áp lực nước thấm, en: Net thrust of the water}
    like: E_w
    with: {z_water: z_river, head: head_left, z_plane: z_heel}
  G_structure:
    name: {vi: Trọng lượng công trình đã trừ đẩy nổi, en: 'Weight of the structure, less buoyancy'}
    symbol: G_ct
    unit: kN/m
    value: G_wall - gamma_w * sum(k.width * overlap(deck_level - k.top, deck_level - k.bottom, z_wet, z_groundwater) for k in blocks)
    mistakes: {buoyancy-omitted: G_wall, buoyancy-omitted.natural: G_wall}
    examples:
      - {given: {G_wall: 810, deck_level: 4, z_wet: 1, z_groundwater: 5, blocks: [{width: 5, top: 4, bottom: -4}]}, value: 610}
  G_riding:
    name: {vi: Trọng lượng đất trượt cùng công trình, en: Weight of the soil that slides with it}
    symbol: G_đ
    unit: kN/m
    value: >-
      x_heel * method.thrust.overburden(strata, z_wet, 0, z_base)
      - sum(k.in_soil * method.thrust.overburden(strata, z_wet, deck_level - k.top, deck_level - k.bottom) for k in blocks)
    examples:
      # 3 m of heel under 1 m of dry soil and 6 m of submerged soil.
      - given: {deck_level: 4, toe_level: -4, z_wet: 1, z_end: 9, borehole.layers: [{thickness: 20, soil: {gamma: 18, gamma_sat: 20}}],
                blocks: [{front: 0, width: 2, top: 4, bottom: -3}, {front: -1, width: 6, top: -3, bottom: -4}]}
        value: 234
  G_bedding:
    name: {vi: Trọng lượng lớp đệm trượt cùng công trình, en: Weight of the bedding that slides with it}
    symbol: G_n
    unit: kN/m
    value: 0 if h_d == 0 or contact == 'base' else (bedding.gamma - gamma_w) * B * ((z_toe + z_heel) / 2 - z_base)
    examples:
      - {given: {h_d: 1, contact: seaward, bedding.gamma: 21, B: 6, z_toe: 9, z_heel: 8, z_base: 8}, value: 33}
  T_lift:
    name: {vi: Thành phần hướng lên của lực neo tàu, en: Upward part of the mooring pull}
    symbol: T_d
    unit: kN/m
    value: load_factors.vessel * T_up if T_up > 0 else 0
  P_slide:
    clause: C.2.3
    formula: (C.8)
    name: {vi: Tổng lực đứng trên mặt trượt, en: Vertical force on the plane}
    symbol: P
    unit: kN/m
    value: 0.95 * G_structure + 0.9 * (G_riding + G_bedding) - T_lift + E_push_down - E_hold_up
    examples:
      - {given: {G_structure: 600, G_riding: 300, G_bedding: 60, T_lift: 4, E_push_down: 50, E_hold_up: 10}, value: 930}
  f_slide:
    clause: [C.2.1, C.1.4]
    name: {vi: Hệ số ma sát trên mặt trượt, en: Friction on the plane}
    symbol: f
    value:
      - when: contact == 'base'
        then: bedding.friction
      - when: contact != 'ground'
        then: tan(bedding.phi)
      - when: h_d > 0 and soil_under.sandy
        then: min(1.1 * tan(soil_under.phi_n), tan(bedding.phi))
      - then: tan(soil_under.phi_n)
    examples:
      - {given: {contact: ground, h_d: 1, soil_under: {sandy: true, phi_n: 28}, bedding.phi: 45}, value: 0.585}
      - {given: {contact: ground, h_d: 0, soil_under.phi_n: 20}, value: 0.364}
  c_slide:
    name: {vi: Lực dính trên mặt trượt, en: Cohesion on the plane}
    symbol: c_n
    unit: kPa
    value: soil_under.c_n if contact == 'ground' else 0
  Q_slide:
    clause: C.2.6
    name: {vi: Lực kháng của thanh neo, en: Resistance of the tie}
    symbol: Q
    unit: kN/m
    value:
      - when: has_plate
        then: input(anchor_reaction)
      - when: has_tie
        then: '0'
        note: {vi: Thanh neo trong trượt cùng công trình, en: An internal tie slides with the structure}
      - then: '0'
    examples:
      - {given: {has_plate: true, anchor_reaction: 90}, value: 90}
      - {given: {has_plate: false, has_tie: true, anchor_reaction: 90}, value: 0}
  H_slide:
    name: {vi: Tổng lực ngang, en: Horizontal load}
    symbol: H
    unit: kN/m
    value: E_push + E_water + T_I
  N_slide:
    clause: C.2.3
    formula: (C.2), (C.4), (C.6)
    name: {vi: Lực gây trượt, en: Driving force}
    symbol: N_p
    unit: kN/m
    value: H_slide if beta == 0 else H_slide * cos(beta) + P_slide * sin(beta)
    examples:
      - {given: {H_slide: 300, P_slide: 900, beta: 10}, value: 451.7}
      - {given: {H_slide: 300, P_slide: 900, beta: -10}, value: 139.2}
  R_slide:
    clause: C.2.3
    formula: (C.3), (C.5), (C.7)
    name: {vi: Lực chống trượt, en: Resisting force}
    symbol: R
    unit: kN/m
    value:
      - when: P_slide <= 0
        fail: {vi: Công trình bị đẩy nổi., en: The structure floats.}
      - when: beta == 0
        then: P_slide * f_slide + B * c_slide + E_hold + Q_slide
      - then: >-
          (P_slide * cos(beta) - (H_slide - E_hold) * sin(beta)) * f_slide + E_hold * cos(beta)
          + (B * c_slide + Q_slide) / cos(beta)
    errata: [E12]
    examples:
      - {given: {P_slide: 900, beta: 0, f_slide: 0.4, B: 6, c_slide: 5, E_hold: 40, Q_slide: 0}, value: 430}
      - {given: {P_slide: 900, H_slide: 300, beta: 10, f_slide: 1, B: 6, c_slide: 0, E_hold: 40, Q_slide: 0}, value: 880.6}
checks:
  plane-sliding:
    clause: [C.2.3, C.1.1, C.1.2, C.2.1, C.2.2]
    formula: (C.1)
    name: {vi: Ổn định theo sơ đồ trượt phẳng, en: Plane sliding}
    when: is_gravity
    otherwise: {vi: Không phải bến trọng lực., en: It is not a gravity berth.}
    require: n_c * N_slide <= m * R_slide / k_n
    unit: kN/m
    values: [P_slide, E_push, E_hold, sliding_level]
    remedy:
      vi: Mở rộng đáy, tăng trọng lượng công trình hoặc làm lớp đệm dày hơn
      en: Widen the base, add weight or thicken the bedding
    examples:
      - {given: {is_gravity: true, n_c: 1, m: 1.15, k_n: 1.2, N_slide: 412, R_slide: 430}, verdict: pass}
      - {given: {is_gravity: true, n_c: 1, m: 1.15, k_n: 1.2, N_slide: 413, R_slide: 430}, verdict: fail}
