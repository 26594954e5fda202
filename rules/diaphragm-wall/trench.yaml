# 8.35 to 8.37: the slurry-filled trench.
errata:
  E24:
    clause: '8.36'
    printed:
      vi: Khoảng cách B/2 đổi thành H·tg(45° − φ₁/2) tại B/H = 2; không nói a và b là hai lựa chọn.
      en: The distance B/2 becomes H·tan(45° − φ₁/2) at B/H = 2; a and b are not said to be alternatives.
    adopted: {vi: Giữ như bản in; chỉ cần a hoặc b; φ₁ là φ_I., en: As printed; either a or b suffices; φ₁ is φ_I.}
    evidence:
      vi: Khoảng cách giảm đột ngột tại B/H = 2, nhưng panel thực tế luôn có B/H nhỏ hơn 2.
      en: The distance drops abruptly at B/H = 2, but real panels have B/H below 2.
    confidence: open
---
for: wall
quantities:
  trench_safe_distance:
    clause: '8.36'
    name: {vi: Khoảng cách được miễn tính ổn định rãnh, en: Distance beyond which the trench need not be calculated}
    symbol: L_min
    unit: m
    errata: [E24]
    value: panel_length / 2 if panel_length / length < 2 else length * tan(45[deg] - wedge_phi / 2)
    examples:
      - {given: {panel_length: 6, length: 20}, value: 3}
      - {given: {panel_length: 10, length: 5, wedge_phi: 30}, value: 2.887}
  trench_near_neighbour:
    clause: ['8.35', '8.36']
    name: {vi: Có công trình nhạy cảm ở gần rãnh, en: A sensitive neighbour is near the trench}
    value: any(not n.insensitive and n.distance < trench_safe_distance for n in neighbours)
    examples:
      - {given: {trench_safe_distance: 3, neighbours: [{distance: 3, insensitive: false}]}, value: false}
      - {given: {trench_safe_distance: 3, neighbours: [{distance: 2, insensitive: false}]}, value: true}
  slurry_weight:
    name: {vi: Trọng lượng thể tích của dung dịch, en: Unit weight of the slurry}
    symbol: gamma_dd
    unit: kN/m3
    value: gamma_w * slurry.density / 1[t/m3]
    examples:
      - {given: {gamma_w: 10, slurry.density: 1.1}, value: 11}
  trench_strata:
    name: {vi: Các lớp đất dọc rãnh, en: Layers down the trench}
    value: >-
      [method.trench.Stratum(L.bottom, L.soil.gamma, L.soil.gamma_buoyant, L.soil.phi_wall_I, L.soil.c_wall_I)
      for L in known_layers if L.top < length]
  trench_footprints:
    name: {vi: Tải trọng cục bộ cạnh rãnh, en: Local loads beside the trench}
    # A line load is a strip too narrow to matter; a load without a width covers every wedge.
    value: >-
      [method.trench.Footprint(s.Q / 1[cm], s.offset, 1[cm], s.depth) for s in surface_loads if given(s.Q)]
      + [method.trench.Footprint(s.q, s.offset, s.width if given(s.width) else 1[km], s.depth) for s in surface_loads if not given(s.Q)]
  trench_wedge:
    clause: '8.35'
    name: {vi: Lăng thể trượt nguy hiểm nhất của thành rãnh, en: Critical wedge of the trench}
    outside:
      vi: >-
        Dự thảo không cho phương pháp. Lăng thể trượt dài bằng panel, có ma sát ở hai đầu, được giữ bằng áp lực dư
        của dung dịch và bằng tường dẫn; dùng chỉ tiêu TTGH I và tải trọng tiêu chuẩn.
      en: >-
        The source gives no method. A wedge as long as the panel, with shear on its ends, is held by the slurry's
        excess pressure and the guide walls; strengths are of group I and loads are characteristic.
    value:
      - when: ground_slope > 0
        review:
          vi: Lăng thể trượt chỉ áp dụng cho mặt đất nằm ngang; hãy cho khóa trench_factor.
          en: The wedge holds for level ground only; give trench_factor.
      - when: any(n.type == 'building' and n.distance < trench_safe_distance and not n.insensitive and not n.load_entered for n in neighbours)
        review:
          vi: Áp lực móng của nhà cạnh rãnh chưa có trong khóa surface_loads.
          en: The foundation pressure of a building beside the trench is not among the surface_loads.
      - then: >-
          method.trench.critical_wedge(trench_strata, length, panel_length, borehole.water_depth, gamma_w,
          slurry_depth, slurry_weight, guide_wall.height + min(slurry_depth, 0), q_general, trench_footprints)
  trench_factor:
    clause: '8.35'
    default: trench_wedge.factor
    examples:
      - {given: {trench_wedge.factor: 1.4}, value: 1.4}
  trench_wedge_depth:
    name: {vi: Độ sâu chân Lăng thể trượt, en: Depth of the wedge's toe}
    symbol: z_n
    unit: m
    value: trench_wedge.depth
  trench_wedge_angle:
    name: {vi: Góc nghiêng của đáy Lăng thể trượt, en: Slope of the wedge's base}
    symbol: theta_n
    unit: deg
    value: trench_wedge.angle
exhibits:
  trench-wedge:
    clause: '8.35'
    name: {vi: Lăng thể trượt nguy hiểm nhất của thành rãnh, en: Critical wedge of the trench}
    place: results
    when: trench_near_neighbour and not given(trench_evidence) and not given(input(trench_factor))
    columns: [id, panel_length, slurry_depth, slurry_weight, trench_wedge_depth, trench_wedge_angle, trench_factor]
---
for: wall
topic: neighbours
checks:
  trench-stability:
    clause: ['8.35', '8.36']
    name: {vi: Ổn định của rãnh chứa dung dịch, en: Stability of the slurry-filled trench}
    when: given(input(trench_factor)) or (trench_near_neighbour and not given(trench_evidence))
    otherwise:
      vi: Không có công trình nhạy cảm ở gần rãnh, hoặc đã dẫn kinh nghiệm tương tự hay panel thử.
      en: No sensitive neighbour is near the trench, or comparable experience or a trial panel is cited.
    outside: {vi: 'Điều 8.35 không nêu hệ số; lấy 1,25 theo 8.30.', en: 8.35 states no factor; the 1.25 of 8.30 is used.}
    require: trench_factor >= 1.25
    remedy:
      vi: Rút ngắn panel, nâng mặt dung dịch hoặc tăng khối lượng riêng của nó
      en: Shorten the panel, or raise the level or the density of the slurry
    examples:
      - {given: {trench_near_neighbour: true, trench_wedge.factor: 1.3}, verdict: pass}
      - {given: {trench_near_neighbour: true, trench_wedge.factor: 1.2}, verdict: fail}
      - {given: {trench_near_neighbour: false}, verdict: not_applicable}
manual:
  trench-evidence:
    clause: ['8.36', '8.37']
    when: given(trench_evidence)
    name:
      vi: Kinh nghiệm tương tự hoặc panel thử làm đúng công nghệ chứng tỏ rãnh ổn định
      en: Comparable experience, or a trial panel dug by the full procedure, shows that the trench stands
