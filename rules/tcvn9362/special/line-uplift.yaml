# 14.5, 14.6 and 14.9 a: a mushroom footing in uplift.
for: footing.cases
quantities:
  pulled:
    name: {vi: Móng cột điện chịu nhổ, en: A leg in uplift}
    value: on_line and load.N < 0
  pull:
    name: {vi: Lực nhổ, en: Uplift force}
    symbol: N_nh
    unit: kN
    value: -scale * load.N if row.derived else -load.N
  N_size:
    name: {vi: Độ lớn của lực đứng, en: Size of the vertical load}
    symbol: N
    unit: kN
    value: abs(pull)
---
for: footing
sets:
  uplift_loads:
    name: {vi: Các tổ hợp gây nhổ, en: Cases of uplift}
    from: cases
    where: pulled
  ultimate_uplifts:
    name: {vi: Tổ hợp tải trọng tính toán gây nhổ, en: Ultimate loads that pull the footing up}
    from: uplift_loads
    where: not service
    needed: true
quantities:
  in_uplift:
    name: {vi: Có tổ hợp gây nhổ, en: Some case pulls the footing up}
    value: count(uplift_loads) > 0
  h_cone:
    name: {vi: Chiều cao khối đất bị nhổ, en: Height of the uplifted soil}
    symbol: h_k
    unit: m
    value:
      - when: shape == 'strip' or on_rock
        review: {vi: 14.9 chỉ xét móng hình nấm trong đất., en: 14.9 covers only a mushroom footing in soil.}
      - then: max(h_graded - edge_thickness, 0)
  h_cone_wet:
    name: {vi: Chiều cao phần khối đất dưới nước, en: Height of its submerged part}
    symbol: h_n
    unit: m
    value: clamp(depth - edge_thickness - borehole.water_depth, 0, h_cone) if submerged else 0
  perimeter:
    name: {vi: Chu vi bản móng, en: Perimeter of the slab}
    symbol: u
    unit: m
    value: pi * b if shape == 'circle' else 2 * (b + l)
  cone_flare:
    name: {vi: Độ mở của khối đất ở mặt trên, en: Flare of the uplifted soil at its top}
    symbol: a
    unit: m
    value: h_cone * tan(backfill.psi_0)
  V_stem:
    name: {vi: Thể tích móng phía trên mép bản, en: Volume of the footing above the slab's edge}
    symbol: V_t
    unit: m3
    value: buried_volume - F * edge_thickness
  V_cone:
    name: {vi: Thể tích hình tháp, en: Volume of the frustum}
    symbol: V_k
    unit: m3
    value: h_cone * (F + perimeter * cone_flare / 2 + (pi if shape == 'circle' else 4) * cone_flare**2 / 3)
    examples:
      # A frustum from 2 × 2 m to 4 × 4 m: 3/3 × (4 + 8 + 16).
      - {given: {shape: rectangle, b: 2, l: 2, h_cone: 3, cone_flare: 1}, value: 28.00}
      - {given: {shape: circle, b: 2, h_cone: 3, cone_flare: 1}, value: 21.99}
  V_cone_wet:
    name: {vi: Thể tích hình tháp dưới nước, en: Submerged volume of the frustum}
    like: V_cone
    with: {h_cone: h_cone_wet}
    mark: n
  V_stem_wet:
    name: {vi: Thể tích thân móng dưới nước, en: Submerged volume of the stem}
    symbol: V_t_n
    unit: m3
    value: V_stem * h_cone_wet / h_cone if h_cone_wet > 0 else 0
  G_cone:
    clause: '14.9'
    name: {vi: Trọng lượng khối đất bị nhổ, en: Weight of the uplifted soil}
    symbol: G_đ
    unit: kN
    value: >-
      backfill.gamma_backfill * (V_cone - V_stem)
      - (backfill.gamma_backfill - backfill.gamma_backfill_buoyant) * (V_cone_wet - V_stem_wet)
      if h_cone_wet > 0 else backfill.gamma_backfill * (V_cone - V_stem)
    examples:
      - {given: {backfill: {gamma_backfill: 17, gamma_backfill_buoyant: 11}, V_cone: 28, V_stem: 1, h_cone_wet: 1, V_cone_wet: 5.5, V_stem_wet: 0.5}, value: 429}
  cone_faces:
    name: {vi: Tổng hình chiếu đứng của các mặt bên, en: The side faces projected on the vertical}
    symbol: Σω
    unit: m2
    value: h_cone * (perimeter + (pi if shape == 'circle' else 4) * cone_flare)
    examples:
      - {given: {shape: rectangle, b: 2, l: 2, h_cone: 3, cone_flare: 1}, value: 36.0}
  g_m:
    name: {vi: Trọng lượng móng có kể đẩy nổi, en: Weight of the footing less buoyancy}
    symbol: g'_m
    unit: kN
    value: weight - gamma_w * (F * min(depth - borehole.water_depth, edge_thickness) + V_stem_wet) if submerged else weight
    mistakes: {buoyancy-omitted: weight}
  uplift_capacity:
    clause: '14.9'
    formula: (39)
    name: {vi: Sức kháng nhổ của móng, en: Resistance of the footing to uplift}
    symbol: Phi_nh
    unit: kN
    value: G_cone + cone_faces * backfill.c_0 + 0.9 * g_m
    errata: [E32]
    examples:
      - {given: {G_cone: 400, cone_faces: 36, backfill.c_0: 5, g_m: 50}, value: 625}
  R_backfill:
    clause: ['14.5', '14.6']
    name: {vi: Áp lực tính toán trên đất đắp lại, en: Design pressure on the backfill}
    symbol: R_đ
    unit: kPa
    value:
      - when: backfill.sandy and h_cone_wet > 0
        review: {vi: Bảng 21 không dùng cho cát no nước; phải tính biến dạng khi nhổ., en: Table 21 does not cover saturated sand; the deformation under uplift has to be analysed.}
      - then: T21(line_support.kind, False, backfill.clayey, rho_backfill, 2 * h_graded / (b + l))
    assumption:
      vi: Trong Bảng 21, d là trung bình hai cạnh của bản.
      en: In Table 21, d is the mean of the slab's sides.
    examples:
      - {given: {line_support: {kind: angle, tamping: machine}, backfill.kind: loam, shape: rectangle, b: 2, l: 2, depth: 2.5}, value: 45.0}
      - {given: {line_support: {kind: special, tamping: hand}, backfill.kind: loam, shape: rectangle, b: 2, l: 2, depth: 2.5}, verdict: review}
refusals:
  volume-below-slab:
    when: given(buried_volume) and not F * edge_thickness <= buried_volume <= F * h_graded
    key: buried_volume
    message:
      vi: Thể tích móng {id} phải nằm giữa thể tích bản móng và thể tích hố móng.
      en: The volume of footing {id} has to lie between that of its slab and that of its pit.
---
for: footing.uplift_loads
topic: line-supports
quantities:
  m_uplift:
    clause: '14.6'
    name: {vi: Hệ số điều kiện làm việc khi nhổ, en: Working-condition factor on uplift}
    symbol: m
    value: backfill.m_backfill * m_base * (1.15 if load.mode == 'emergency' else 1)
    examples:
      - {given: {backfill.m_backfill: 0.85, m_base: 1.2, load.mode: emergency}, value: 1.173}
checks:
  uplift-deformation:
    clause: '14.5'
    formula: (37)
    name: {vi: Móng chịu nhổ theo biến dạng, en: Deformation of a footing in uplift}
    when: service
    otherwise: {vi: Không có tải trọng tiêu chuẩn gây nhổ., en: No service load pulls the footing up.}
    require: pull <= m_uplift * R_backfill * F + g_m
    errata: [E28, E57]
    remedy: {vi: Tăng diện tích bản hoặc chiều sâu chôn móng, en: Enlarge the slab or bury it deeper}
    examples:
      - {given: {service: true, pull: 266, m_uplift: 1.2, R_backfill: 45, F: 4, g_m: 50}, verdict: pass, capacity: 266}
      - {given: {service: true, pull: 267, m_uplift: 1.2, R_backfill: 45, F: 4, g_m: 50}, verdict: fail}
---
for: footing.ultimate_uplifts
topic: line-supports
checks:
  uplift-capacity:
    clause: '14.9'
    formula: (39)
    name: {vi: Móng chịu nhổ theo sức chịu tải, en: Capacity of a footing in uplift}
    when: in_uplift
    otherwise: {vi: Không có tải trọng gây nhổ., en: No load pulls the footing up.}
    require: pull <= uplift_capacity / k_uplift
    remedy: {vi: Chôn móng sâu hơn hoặc đầm đất đắp bằng máy, en: Bury the footing deeper or tamp the backfill by machine}
    examples:
      - {given: {in_uplift: true, pull: 500, uplift_capacity: 650, line_support.kind: angle}, verdict: pass, capacity: 500}
      - {given: {in_uplift: true, pull: 501, uplift_capacity: 650, line_support.kind: angle}, verdict: fail}
---
for: footing
topic: line-supports
checks:
  uplift-bodies-apart:
    clause: '14.9'
    level: should
    name: {vi: Khối đất bị nhổ của các móng không chồng lên nhau, en: The uplifted bodies of the legs do not overlap}
    when: in_uplift and not line_support.pole
    otherwise: {vi: Không có móng chịu nhổ cạnh móng khác., en: No leg in uplift stands beside another.}
    require: l + 2 * cone_flare <= line_support.base
    outside:
      vi: Công thức (39) tính cho một móng đứng riêng; phần đất chung không được tính hai lần.
      en: Formula (39) is for a lone footing; shared soil cannot be counted twice.
    examples:
      - {given: {uplift_loads: [{}], shape: circle, b: 2, cone_flare: 0.5, line_support.base: 3}, verdict: pass}
      - {given: {uplift_loads: [{}], shape: circle, b: 2, cone_flare: 0.6, line_support.base: 3}, verdict: warn}
manual:
  uplift-shear:
    clause: ['14.5', '14.9']
    when: any(case.T > 0 or case.eccentric for case in uplift_loads)
    name:
      vi: Lực ngang và mô men đi kèm lực nhổ được tính riêng; báo cáo này không xét đến chúng
      en: The shear and moment that come with uplift are analysed separately; this report leaves them out
    reason: {vi: Công thức (37) và (39) chỉ dành cho lực nhổ thẳng đứng đúng tâm., en: Formulas (37) and (39) are for a central vertical pull only.}
