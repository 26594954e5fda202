for: project
quantities:
  thrust_rules:
    clause: C.3.2.4
    name: {vi: Góc nghiêng β và hệ số tải trọng của các phần tử, en: Inclinations β and load factors of the elements}
    value: >-
      method.slip.ThrustRules(in_front=2 / 3, front_limit=30[deg], on_structure=2 / 3,
        resisting_limit=20[deg], angle_limit=173[deg],
        soil_driving=1.1, soil_resisting=0.9, bulk_driving=1.3, bulk_resisting=1)
    errata: [E12]
    assumption:
      vi: >-
        Không có các hình trong Bảng C.1 và C.2. Mặt AB của mỗi vùng lấy là mặt thẳng đứng qua tường,
        gối neo hoặc mép đáy công trình, từ mặt đất xuống tới mặt trượt.
      en: >-
        The sketches of Tables C.1 and C.2 are lost. Each zone's plane AB is the vertical through the
        wall, the anchorage or the edge of the base, from the ground down to the slip surface.
---
for: berth.combinations
sets:
  broken_lines:
    name: {vi: Các họ mặt trượt gãy khúc, en: Families of broken lines}
    each: family in ['plane', 'spatial', 'seam']
---
for: berth.combinations.broken_lines
sets:
  elements:
    name: {vi: Các phần tử, en: Elements}
    each: part in line.elements
quantities:
  line_foot:
    name: {vi: Điểm thấp nhất ở mặt trước công trình, en: Lowest point of the front of the structure}
    value: method.slip.Point(x_toe if is_gravity else 0[m], seam_top if family == 'seam' else slip_toe)
  line_body:
    clause: C.3.2.2
    name: {vi: Các điểm mà mặt trượt đi qua hoặc đi dưới, en: Points that the surface passes through or under}
    value:
      - when: is_gravity
        then: method.slip.Structure(line_foot, method.slip.Point(x_heel, slip_toe), deck_level, True)
      - when: has_plate
        then: method.slip.Structure(line_foot, method.slip.Point(tie.length, deck_level - t_bn), anchor_plate.top, False)
      - then: method.slip.Structure(line_foot, line_foot, deck_level, False)
  line_water:
    name: {vi: Mực nước trước và sau bến, en: Water in front and behind}
    value: method.slip.step(0, water_level, water_level + (k_seepage * u_net / gamma_w if head > 0 else 0))
    mistakes: {buoyancy-omitted: method.slip.level(slip_floor)}
  line_section:
    name: {vi: Mặt cắt tính toán, en: The section}
    value: >-
      method.slip.Section(slip_ground, strata_I, gamma_w, line_water,
        [method.slip.Strip(surcharge_offset, x_heap, q_I, kind='live')] + heap_strips
          + [method.slip.Strip(rail.start, rail.end, n_crane * rail.pressure, kind='live') for rail in rails],
        [method.slip.LineLoad(0, deck_level, thrust=T_I)], slip_blocks,
        pile_rows=slip_rows if family == 'seam' else [], floor=seam_bottom if family == 'seam' else slip_floor,
        length=length if family == 'spatial' else 0[m], heaped=heaped)
  low_line:
    name: {vi: Mặt trượt nguy hiểm nhất khi nước thấp, en: Critical surface at low water}
    value: method.slip.critical_line(line_section, line_body, thrust_rules)
  high_line:
    name: {vi: Mặt trượt nguy hiểm nhất khi nước cao, en: Critical surface at high water}
    like: low_line
    with: {water_level: high_water}
  line:
    clause: C.3.2.4
    name: {vi: Mặt trượt gãy khúc nguy hiểm nhất, en: Critical broken line}
    value: high_line if high_line.factor < low_line.factor else low_line
  N_line:
    clause: C.3.2.3
    formula: (C.9)
    name: {vi: Lực gây trượt, en: Driving force}
    symbol: N_p
    unit: kN/m
    value:
      - then: line.E_t + line.H + line.E_w
        note:
          vi: 'Et: tổng các ΔE dương theo (C.11); H: tải trọng ngang; Ew: do chênh lệch mực nước'
          en: Et is the sum of positive ΔE by (C.11); H is the horizontal load; Ew is from unequal water levels
    tolerance: 3 %
    examples:
      - {given: {line.E_t: 860, line.H: 24, line.E_w: 90}, value: 974}
  R_line:
    clause: [C.3.2.3, L.1]
    formula: (C.10)
    name: {vi: Lực chống trượt, en: Resisting force}
    symbol: R
    unit: kN/m
    value:
      - when: >-
          family != 'seam' and line.on_floor and floor_is_unknown
          and m * m_d_line * line.factor >= n_c * k_n
        review:
          vi: Mặt trượt nguy hiểm nhất chạm đáy hố khoan; cần biết địa tầng sâu hơn.
          en: The critical surface reaches the bottom of the borehole; deeper strata must be known.
      - when: structure == 'raked_sheet_pile' and m * m_d_line * line.factor < n_c * k_n
        review:
          vi: Không đạt khi chưa kể lực kháng của cọc xiên; cần tính riêng lực đó theo Phụ lục L.
          en: It does not hold without the raking piles, whose resistance by Annex L needs an analysis of its own.
      - then: line.E_g + line.Q_p + line.Q_s
        note:
          vi: 'Eg: tổng các ΔE âm theo (C.12); Qp: do cọc bị cắt qua; Qs: do hai mặt bên'
          en: Eg is the sum of negative ΔE by (C.12); Qp is from piles that are cut; Qs from the end faces
    tolerance: 3 %
    examples:
      - {given: {structure: block_wall, line.on_floor: false, line.E_g: 1100, line.Q_p: 60, line.Q_s: 200}, value: 1360}
  m_d_line:
    clause: C.3.2.1
    name: {vi: Hệ số phụ điều kiện làm việc, en: Additional working-condition factor}
    symbol: m_d
    value: '1.1'
checks:
  broken-line-slip:
    clause: [C.3.2.1, C.1.1, C.1.2, C.3.2.2, C.3.2.4]
    formula: (C.1)
    name: {vi: Ổn định theo mặt trượt gãy khúc, en: Deep slip on a broken line}
    when: family == 'plane' and not is_piled
    otherwise: {vi: Bến bệ cọc chỉ tính theo mặt trượt cung tròn., en: A piled deck is checked on circles only.}
    require: &holds n_c * N_line <= m * m_d_line * R_line / k_n
    unit: kN/m
    errata: [E10]
    show: [line-surface, line-elements]
    remedy: &remedy
      vi: Hạ sâu chân công trình, kéo dài thanh neo, mở rộng đáy hoặc giảm hoạt tải
      en: Take the structure deeper, lengthen the tie, widen the base or reduce the surcharge
    examples:
      - {given: {family: plane, is_piled: false, n_c: 1, m: 1.15, k_n: 1.2, N_line: 1054, R_line: 1000}, verdict: pass}
      - {given: {family: plane, is_piled: false, n_c: 1, m: 1.15, k_n: 1.2, N_line: 1055, R_line: 1000}, verdict: fail}
  spatial-broken-line-slip:
    clause: C.1.3
    formula: (C.1)
    name: {vi: 'Ổn định theo mặt trượt gãy khúc, bài toán không gian', en: Deep slip on a broken line in three dimensions}
    when: family == 'spatial' and not is_piled and is_short
    otherwise: {vi: 'Bến đủ dài để tính theo bài toán phẳng, hoặc là bến bệ cọc.', en: 'The berth is long enough for a plane problem, or is a piled deck.'}
    require: *holds
    unit: kN/m
    outside:
      vi: Áp lực hông trên hai mặt bên của khối trượt lấy bằng áp lực chủ động, không kể hoạt tải.
      en: The pressure on the two end faces of the mass is taken as active, without the surcharge.
    remedy: *remedy
    examples:
      - {given: {family: spatial, is_piled: false, is_short: true, n_c: 0.9, m: 1.15, k_n: 1.15, N_line: 1220, R_line: 1000}, verdict: pass}
      - {given: {family: spatial, is_piled: false, is_short: true, n_c: 0.9, m: 1.15, k_n: 1.15, N_line: 1225, R_line: 1000}, verdict: fail}
  seam-broken-line-slip:
    clause: [C.3.2.2, L.1]
    formula: (C.1)
    name: {vi: Ổn định trên mặt gãy khúc qua lớp sét và cắt qua cừ, en: Broken-line slip through a clay seam and the piling}
    when: family == 'seam' and not is_piled and has_seam
    otherwise: {vi: Không có lớp đất loại sét nào kết thúc giữa đáy bến và chân cừ., en: No clayey layer ends between the bed and the toe of sheet piling.}
    require: *holds
    unit: kN/m
    show: [line-surface]
    remedy: {vi: Dùng cừ chịu uốn tốt hơn hoặc cải tạo lớp sét, en: Use piling that is stronger in bending or improve the seam}
    examples:
      - {given: {family: seam, is_piled: false, has_seam: true, n_c: 1, m: 1.15, k_n: 1.15, N_line: 1100, R_line: 1000}, verdict: pass}
      - {given: {family: seam, is_piled: false, has_seam: true, n_c: 1, m: 1.15, k_n: 1.15, N_line: 1101, R_line: 1000}, verdict: fail}
exhibits:
  line-surface:
    name: {vi: Mặt cắt bến và mặt trượt gãy khúc, en: Section of the berth with the broken line}
    figure: slope.surface
    with: {slip: line, bodies: slip_bodies}
  line-elements:
    clause: C.3.2.4
    name: {vi: Lực đẩy của các phần tử theo (C.13), en: Thrusts of the elements by (C.13)}
    rows: elements
    columns: [index, part.x, part.b, part.alpha, part.beta, part.G, part.phi, part.c, part.Delta_E]
