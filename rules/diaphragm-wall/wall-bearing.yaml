# Vertical load on the wall (8.17), friction on its faces (7.18, Annex D) and heave of the base.
for: wall.wall_layers
quantities:
  interface_mu:
    clause: [D.1, D.4]
    formula: (D.3)
    name: {vi: Hệ số ma sát ở mặt tiếp xúc, en: Coefficient of friction on the wall}
    symbol: mu_I
    value: tan(delta_a)
    examples:
      - {given: {wall_friction: 0.33, phi_e: 30}, value: 0.1745}
  interface_normal:
    clause: '8.18'
    name: {vi: Lực pháp tuyến hữu hiệu lên hai mặt tường dưới đáy hố, en: Effective normal force on both faces below the excavation level}
    symbol: N_d
    unit: kN/m
    value: method.wall_results.contact_force(solved_I, max(layer.top, dig_depth), max(layer.bottom, dig_depth))
  interface_friction:
    clause: ['7.18', '8.18', D.3]
    formula: (4), (D.2)
    name: {vi: Lực ma sát tính toán khi có lợi, en: Design friction where it helps}
    symbol: T_d
    unit: kN/m
    errata: [E19, E35]
    value: 0.65 * interface_mu * interface_normal
    examples:
      - {given: {interface_mu: 0.2, interface_normal: 1000}, value: 130}
---
for: wall
sets:
  heaving_layers:
    name: {vi: Các lớp đất dính dưới chân tường, en: Cohesive layers under the toe}
    each: layer in layers_past_toe
    where: layer.bottom > length and layer.soil.slow_draining and (layer.top <= length or layer.top < length + heave_width)
    label: layer.soil.id
quantities:
  layers_past_toe:
    name: {vi: Địa tầng đến dưới chân tường, en: Layers to below the toe}
    value:
      - {when: borehole.bottom > length, then: borehole.layers}
      - review: {vi: Hố khoan không xuống dưới chân tường., en: The borehole does not go below the toe.}
  load_bearing:
    clause: 4.1.3
    name: {vi: Tường chịu tải trọng đứng, en: The wall carries vertical load}
    value: vertical_load > 0 or any(s.tension_member and s.inclination > 0 for s in supports)
  wall_net_weight:
    clause: '8.17'
    name: {vi: Trọng lượng tính toán của tường trừ phần đất lấy đi, en: Design weight of the wall less the soil removed}
    symbol: G_t
    unit: kN/m
    value: >-
      thickness * (1.1 * gamma_concrete * length
      - sum(L.soil.gamma * overlap(L.top, L.bottom, 0, length) for L in known_layers if L.top < length))
    examples:
      - {given: {thickness: 0.8, gamma_concrete: 25, length: 20, borehole.layers: [{thickness: 30, soil.gamma: 19}]}, value: 136}
  anchor_downdrag:
    clause: '8.17'
    name: {vi: Thành phần đứng của lực neo, en: Vertical component of the anchor forces}
    symbol: V_n
    unit: kN/m
    tolerance: 5 %
    value: sum(s.P_I * sin(s.inclination) / s.member_spacing for s in supports if s.tension_member)
    examples:
      - {given: {supports: [{type: anchor, P_I: 400, angle: 30, spacing: 2}, {type: strut}]}, value: 100}
  vertical_demand:
    clause: '8.17'
    name: {vi: Tải trọng đứng tính toán lên nền, en: Design vertical load on the ground}
    symbol: N_c,d
    unit: kN/m
    tolerance: 5 %
    value: gamma_n * (vertical_load + wall_net_weight + anchor_downdrag)
    examples:
      - {given: {gamma_n: 1.1, vertical_load: 500, wall_net_weight: 136, anchor_downdrag: 100}, value: 809.6}
  heave_width:
    name: {vi: Bề rộng khối đất lún xuống sau tường, en: Width of the block that sinks behind the wall}
    symbol: B_1
    unit: m
    value: 2 * radius / sqrt(2) if round_wall and not given(pit_width) else pit_width / sqrt(2)
    examples:
      - {given: {plan: straight, pit_width: 20}, value: 14.14}
  heave_surcharge:
    name: {vi: Tải trọng mặt đất trung bình trên khối đất đó, en: Mean surface load on that block}
    symbol: q_tb
    unit: kPa
    value: >-
      q_general + sum(s.strip_II.pressure * overlap(s.strip_II.offset, s.strip_II.far_edge, 0, heave_width) for s in surface_loads)
      / heave_width + first(L.soil.gamma for L in borehole.layers) * heave_width * tan(ground_slope) / 2
  heave_pressure:
    name: {vi: Chênh lệch ứng suất đứng tổng giữa hai phía tường, en: Difference in total vertical stress across the wall}
    symbol: Delta_p
    unit: kPa
    value: >-
      heave_surcharge + sum(L.soil.gamma * overlap(L.top, L.bottom, 0, dig_depth)
      + (L.soil.gamma_sat - L.soil.gamma) * overlap(L.top, L.bottom, min(borehole.water_depth, dig_depth), dig_depth)
      for L in borehole.layers if L.top < dig_depth)
    examples:
      - given:
          heave_surcharge: 20
          dig_depth: 8
          borehole: {water_depth: 2, layers: [{thickness: 30, soil: {gamma: 17, gamma_sat: 18}}]}
        value: 162
checks:
  vertical-capacity:
    clause: ['8.17', 4.1.3]
    name: {vi: Sức chịu tải đứng của tường, en: Vertical capacity of the wall}
    when: load_bearing
    otherwise: {vi: Tường chỉ chắn đất và không có neo nghiêng., en: The wall only retains and has no inclined anchors.}
    require: vertical_demand <= vertical_resistance
    remedy: {vi: Tăng chiều dài tường hoặc giảm góc nghiêng của neo, en: Lengthen the wall or flatten the anchors}
    examples:
      - {given: {vertical_load: 500, vertical_demand: 800, vertical_resistance: 900}, verdict: pass}
      - {given: {vertical_load: 500, vertical_demand: 950, vertical_resistance: 900}, verdict: fail}
      - {given: {vertical_load: 0, supports: [{type: strut}]}, verdict: not_applicable}
---
for: wall.heaving_layers
quantities:
  heave_side_shear:
    name: {vi: Sức chống cắt dọc mặt đứng của khối đất, en: Shear along the side of the block}
    symbol: S_u
    unit: kN/m
    value: >-
      sum(L.soil.cu * overlap(L.top, L.bottom, 0, max(layer.top, length))
      for L in borehole.layers if L.index <= layer.index and given(L.soil.cu))
  heave_factor:
    clause: ['8.15', '8.19']
    name: {vi: Hệ số ổn định chống trồi đáy, en: Factor against basal heave}
    symbol: k_tr
    tolerance: 3 %
    outside:
      vi: Sức chịu tải không thoát nước của Prandtl dưới chân tường, cộng lực cắt dọc mặt đứng theo Terzaghi; dự thảo không cho công thức.
      en: Prandtl's undrained bearing capacity under the toe, with Terzaghi's shear on the side of the block; the draft gives no formula.
    value: ((pi + 2) * layer.soil.cu + heave_side_shear / heave_width) / heave_pressure
    examples:
      - {given: {layer.soil.cu: 30, heave_side_shear: 450, heave_width: 15, heave_pressure: 162}, value: 1.137}
checks:
  basal-heave:
    clause: ['8.15', '8.19']
    name: {vi: Ổn định chống trồi đáy hố trong đất dính, en: Basal heave in cohesive soil}
    require: heave_factor >= strength_divisor
    remedy: {vi: Đưa chân tường xuống lớp đất tốt hơn hoặc gia cố đất dưới đáy hố, en: Take the toe down to firmer soil or improve the soil under the pit}
    examples:
      - {given: {heave_factor: 1.3}, verdict: pass}
      - {given: {heave_factor: 1.2}, verdict: fail}
