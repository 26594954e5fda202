# 14.5, 14.9 b and 14.10: the anchor plate of a guy. Index 1 is its lower edge, 2 its upper edge.
for: guy_anchor
quantities:
  F:
    name: {vi: Diện tích bản neo, en: Area of the plate}
    unit: m2
    value: b * l
  half_rise:
    name: {vi: Nửa chênh cao giữa hai mép bản, en: Half the rise of the plate}
    symbol: Delta_h
    unit: m
    value: b / 2 * sin(angle)
  h_1:
    name: {vi: Độ sâu mép dưới, en: Depth of the lower edge}
    unit: m
    value: depth + half_rise
  h_2:
    name: {vi: Độ sâu mép trên, en: Depth of the upper edge}
    unit: m
    value: depth - half_rise
  alpha_1:
    clause: '14.10'
    formula: (41)
    name: {vi: Góc của mặt trượt ở mép dưới, en: Slope of the face at the lower edge}
    unit: deg
    value: 90[deg] - (backfill.psi_0 + angle / 2)
    examples:
      - {given: {backfill.psi_0: 20, angle: 30}, value: 55}
  alpha_2:
    clause: '14.10'
    formula: (42)
    name: {vi: Góc của mặt trượt ở mép trên, en: Slope of the face at the upper edge}
    unit: deg
    value: 90[deg] + (backfill.psi_0 - angle / 2)
    examples:
      - {given: {backfill.psi_0: 20, angle: 30}, value: 95}
  alpha_3:
    clause: '14.10'
    formula: (43)
    name: {vi: Góc của mặt trượt ở hai bên, en: Slope of the side faces}
    unit: deg
    value: 90[deg] - backfill.psi_0
    examples:
      - {given: {backfill.psi_0: 20}, value: 70}
  w_1:
    name: {vi: Chiều cao đỉnh mặt trước so với mặt phẳng bản, en: Height of the front face's top above the plate's plane}
    unit: m
    value: h_1 * (1 + cos(alpha_1) / sin(alpha_1) * tan(angle))
  w_2:
    name: {vi: Chiều cao đỉnh mặt sau so với mặt phẳng bản, en: Height of the back face's top above the plate's plane}
    unit: m
    value: h_2 * (1 + cos(alpha_2) / sin(alpha_2) * tan(angle))
  A_1:
    name: {vi: Diện tích tam giác dưới của mặt cắt khối đất, en: Lower triangle of the body's section}
    unit: m2
    value: b * cos(angle) * w_1 / 2
  A_2:
    name: {vi: Diện tích tam giác trên của mặt cắt khối đất, en: Upper triangle of the body's section}
    unit: m2
    value: h_2 * (b * cos(angle) + h_1 * cos(alpha_1) / sin(alpha_1) - h_2 * cos(alpha_2) / sin(alpha_2)) / 2
  V:
    clause: '14.10'
    name: {vi: Thể tích khối đất bị đẩy trồi, en: Volume of the uplifted soil}
    unit: m3
    value: l * (A_1 + A_2) + 2 * tan(backfill.psi_0) * (A_1 * w_1 + A_2 * (w_1 + w_2)) / 3
    assumption:
      vi: Góc của hai mặt bên khối đất trên bản neo được đo trong mặt cắt đứng vuông góc với mặt phẳng dây néo.
      en: The slope of the side faces above an anchor plate is measured in the vertical section across the guy's plane.
    examples:
      # A level plate: a frustum from 2 × 2 m to 4 × 4 m.
      - {given: {b: 2, l: 2, depth: 3, angle: 0, backfill.psi_0: 18.435}, value: 28.00}
      # No flare: the section (0.866, −2.5), (1.536, 0), (−0.464, 0), (−0.866, −1.5) has 4.0 m².
      - {given: {b: 2, l: 3, depth: 2, angle: 30, backfill.psi_0: 0}, value: 12.00}
  wet:
    name: {vi: Bản neo nằm dưới mực nước ngầm, en: The plate is under water}
    value: borehole.water_depth < h_1 + thickness
  depth_wet:
    name: {vi: Độ sâu tâm bản dưới mực nước, en: Depth of the centre below the water}
    symbol: h_n
    unit: m
    # Water that cuts the plate is raised to its upper edge.
    value: clamp(depth - borehole.water_depth, half_rise, depth)
  V_wet:
    name: {vi: Thể tích khối đất dưới nước, en: Submerged volume of the soil}
    like: V
    with: {depth: depth_wet}
    mark: n
  G_soil:
    name: {vi: Trọng lượng khối đất bị đẩy trồi, en: Weight of the uplifted soil}
    symbol: G_đ
    unit: kN
    value: backfill.gamma_backfill * (V - V_wet) + backfill.gamma_backfill_buoyant * V_wet if wet else backfill.gamma_backfill * V
  omega_1:
    name: {vi: Diện tích mặt trượt ở mép dưới, en: Area of the face at the lower edge}
    unit: m2
    value: h_1 / sin(alpha_1) * (l + w_1 * tan(backfill.psi_0))
  omega_2:
    name: {vi: Diện tích mặt trượt ở mép trên, en: Area of the face at the upper edge}
    unit: m2
    value: h_2 / sin(alpha_2) * (l + w_2 * tan(backfill.psi_0))
  omega_3:
    name: {vi: Diện tích hai mặt bên, en: Area of the two side faces}
    unit: m2
    value: 2 * (A_1 + A_2) / sin(alpha_3)
  N_b:
    clause: '14.10'
    formula: (44)
    name: {vi: Sức chịu tải của nền bản neo, en: Capacity of the ground at the plate}
    unit: kN
    value: >-
      G_soil * cos(angle) + backfill.c_0 * (omega_1 * sin(angle + alpha_1)
      + omega_2 * sin(angle + alpha_2) + omega_3 * sin(angle + alpha_3))
    examples:
      # A level plate gives (39): 17 × 28 + 36 × 5.
      - {given: {b: 2, l: 2, depth: 3, angle: 0, wet: false, backfill: {psi_0: 18.435, c_0: 5, gamma_backfill: 17}}, value: 656.0}
  g_m:
    name: {vi: Trọng lượng bản có kể đẩy nổi, en: Weight of the plate less buoyancy}
    symbol: g'_m
    unit: kN
    value: weight - gamma_w * F * thickness if wet else weight
    mistakes: {buoyancy-omitted: weight}
  R_backfill:
    clause: ['14.5', '14.6']
    name: {vi: Áp lực tính toán trên đất đắp lại, en: Design pressure on the backfill}
    symbol: R_đ
    unit: kPa
    value:
      - when: backfill.sandy and borehole.water_depth < h_1
        review: {vi: Bảng 21 không dùng cho cát no nước; phải tính biến dạng khi nhổ., en: Table 21 does not cover saturated sand; the deformation under uplift has to be analysed.}
      - then: T21(line_support.kind, line_support.hinged, backfill.clayey, rho_backfill, 2 * depth / (b + l))
    examples:
      - {given: {line_support: {kind: intermediate, hinged: true, tamping: machine}, backfill.kind: clay, b: 1, l: 2, depth: 3}, value: 105}
refusals:
  plate-above-ground:
    when: h_2 <= 0
    key: depth
    message: {vi: 'Mép trên của bản neo {id} không nằm trong đất.', en: 'The upper edge of plate {id} is not below ground.'}
sets:
  service_pulls:
    name: {vi: Lực nhổ tiêu chuẩn, en: Service pulls}
    from: loads
    where: state == 'service'
    needed: true
  ultimate_pulls:
    name: {vi: Lực nhổ tính toán, en: Ultimate pulls}
    from: loads
    where: state == 'ultimate'
    needed: true
---
for: guy_anchor.service_pulls
topic: line-supports
quantities:
  m_uplift:
    clause: '14.6'
    name: {vi: Hệ số điều kiện làm việc khi nhổ, en: Working-condition factor on uplift}
    symbol: m
    value: backfill.m_backfill * min(m_base, 1) * (1.15 if mode == 'emergency' else 1)
    assumption:
      vi: Hệ số theo kích thước đáy cột không làm tăng sức chịu của bản neo.
      en: The factor for the size of the support's base does not raise what an anchor plate may carry.
    examples:
      - {given: {backfill.m_backfill: 1, m_base: 1.2, mode: emergency}, value: 1.15}
checks:
  guy-anchor-deformation:
    clause: '14.5'
    formula: (38)
    name: {vi: Bản neo theo biến dạng, en: Deformation at an anchor plate}
    require: pull <= m_uplift * R_backfill * F + g_m * cos(angle)
    errata: [E57]
    remedy: {vi: Tăng diện tích bản hoặc chiều sâu chôn, en: Enlarge the plate or bury it deeper}
    examples:
      - {given: {pull: 125, m_uplift: 1, R_backfill: 60, F: 2, g_m: 10, angle: 60}, verdict: pass, capacity: 125}
      - {given: {pull: 126, m_uplift: 1, R_backfill: 60, F: 2, g_m: 10, angle: 60}, verdict: fail}
---
for: guy_anchor.ultimate_pulls
topic: line-supports
checks:
  guy-anchor-capacity:
    clause: ['14.9', '14.10']
    formula: (40)
    name: {vi: Bản neo theo sức chịu tải, en: Capacity of an anchor plate}
    require: pull <= (N_b + 0.9 * g_m * cos(angle)) / k_uplift
    remedy: {vi: Chôn bản sâu hơn hoặc đầm đất đắp bằng máy, en: Bury the plate deeper or tamp the backfill by machine}
    examples:
      - {given: {pull: 200, N_b: 231, g_m: 20, angle: 60, line_support.kind: anchor}, verdict: pass, capacity: 200}
      - {given: {pull: 201, N_b: 231, g_m: 20, angle: 60, line_support.kind: anchor}, verdict: fail}
