# Levels here run up from the top of the wall, and x from the wall into the retained ground.
for: wall.supports
quantities:
  reach:
    name: {vi: Chiều dài toàn bộ của neo, en: Whole length of the anchor}
    symbol: L_n
    unit: m
    value: free_length + bond_length if type == 'anchor' else free_length
  far_end:
    name: {vi: Đầu xa của neo, en: Far end of the anchor}
    value: method.slip.Point(reach * cos(inclination), -depth - reach * sin(inclination))
  force_on_mass:
    name: {vi: Lực giữ trên một mét tường, en: Holding force per metre of wall}
    symbol: p_a
    unit: kN/m
    value: P_final_II / member_spacing
  tie_in_section:
    name: {vi: Neo trong mặt cắt, en: Anchor in the section}
    value:
      # A bond that is cut can pass on no more than its share of the force it carries.
      - when: type == 'anchor'
        then: method.slip.Tie(method.slip.Point(0, -depth), far_end, force_on_mass, bond_length, force_on_mass)
      - then: method.slip.Tie(method.slip.Point(0, -depth), far_end, force_on_mass)
---
for: wall
quantities:
  slip_depth_limit:
    name: {vi: Độ sâu lớn nhất của cung trượt, en: Depth that circles may reach}
    symbol: z_max
    unit: m
    value: min([borehole.bottom] + [L.top for L in borehole.layers if L.top >= length and L.soil.kind == 'rock'])
  slip_pit_water:
    name: {vi: Mực nước trong hố dùng cho cung trượt, en: Water in the pit for slip circles}
    symbol: z_w,h
    unit: m
    # Water left in a flooded dig holds the ground up only until it is pumped out.
    value: max(final_pit_water, min(dig_depth, max(s.pit_water for s in stages if s.index >= dug_stage)))
    examples:
      - {given: {stages: [{dig_to: 7, pit_water_depth: 2}, {pit_water_depth: 8}]}, value: 7}
      - {given: {stages: [{dig_to: 7, pit_water_depth: 7.5}, {pit_water_depth: 9}]}, value: 7.5}
  slip_water:
    name: {vi: Mực nước hai bên tường, en: Water on the two sides of the wall}
    value: method.slip.step(0, -slip_pit_water, -first(s.outside_water for s in stages if s.index == dug_stage))
    mistakes:
      water-omitted.dry: method.slip.level(-borehole.bottom)
  toe_seepage_head:
    name: {vi: Đường áp lực khi nước thấm vòng qua chân tường, en: Piezometric line of flow under the toe}
    value: >-
      [method.slip.Point(-2 * embedment, -min(slip_pit_water, length)),
       method.slip.Point(0, -(min(slip_pit_water, length) + min(borehole.water_depth, length)) / 2)]
    assumption:
      vi: >-
        Khi nước thấm vòng qua chân tường, cột nước trên cung trượt tại chân tường lấy bằng trung
        bình hai bên và giảm dần về mực nước trong hố trên đoạn bằng hai lần chiều sâu ngàm.
      en: >-
        With flow under the toe, the head on a slip circle is the mean of the two sides at the toe,
        and falls to the water in the pit over twice the embedment.
  aquifer_head:
    name: {vi: Đường áp lực của tầng nước có áp, en: Piezometric line of the aquifer}
    value: >-
      method.slip.step(0,
        -last([borehole.aquifer_head_depth] + [s.pit_aquifer_head_depth for s in stages
          if s.index <= dug_stage and given(s.pit_aquifer_head_depth)]),
        -borehole.aquifer_head_depth)
  slip_surface_line:
    name: {vi: Đường mặt đất, en: Ground line}
    value: >-
      [method.slip.Point(-1[km], -dig_depth), method.slip.Point(0, -dig_depth),
       method.slip.Point(0, 0), method.slip.Point(1[km], 1[km] * tan(ground_slope))]
  slip_strips:
    name: {vi: Tải trọng trên mặt đất, en: Loads on the ground}
    value: >-
      [method.slip.Strip(0, 1[km], q_general)]
      + [method.slip.Strip(load.offset, load.offset + (load.width if given(load.width) else 1[km]), load.q)
         for load in surface_loads if given(load.q) or not given(load.Q)]
  slip_line_loads:
    name: {vi: Tải trọng đường, en: Line loads}
    value: '[method.slip.LineLoad(load.offset, 0, load.Q) for load in surface_loads if given(load.Q)]'
  slip_props:
    name: {vi: Thanh chống và sàn, en: Struts and slabs}
    value: >-
      [method.slip.Prop(method.slip.Point(0, -s.depth), s.force_on_mass * cos(s.inclination))
       for s in supports if s.acts_when_dug and not s.tension_member]
  tied_back:
    name: {vi: Tường có neo, en: The wall is tied back}
    value: any(s.tension_member and s.acts_when_dug for s in supports)
sets:
  slip_families:
    name: {vi: Các họ cung trượt, en: Families of slip circles}
    each: family in ['under_toe', 'behind_anchors', 'undrained']
---
for: wall.slip_families
sets:
  slip_layers:
    name: {vi: Các lớp đất trong phạm vi cung trượt, en: Layers that circles may cut}
    each: layer in borehole.layers
    where: layer.top < slip_depth_limit
  wall_slices:
    name: {vi: Các mảnh, en: Slices}
    each: part in slip.slices
quantities:
  slip_ties:
    name: {vi: Các neo, en: Anchors}
    value:
      - when: family == 'behind_anchors'
        then: >-
          [method.slip.Tie(method.slip.Point(0, -s.depth), s.far_end, 0, s.reach - s.free_length)
           for s in supports if s.acts_when_dug and s.tension_member]
      - then: '[s.tie_in_section for s in supports if s.acts_when_dug and s.tension_member]'
  slip_section:
    name: {vi: Mặt cắt khi đào đến đáy hố, en: Section when the pit is dug}
    value: >-
      method.slip.Section(slip_surface_line, [L.stratum_in_section for L in slip_layers], gamma_w,
        slip_water, slip_strips, slip_line_loads, ties=slip_ties, props=slip_props, floor=-slip_depth_limit)
  slip:
    clause: '8.27'
    name: {vi: Cung trượt nguy hiểm nhất, en: Critical circle}
    value: >-
      method.slip.circle_under(slip_section,
        [method.slip.Point(0, -length)] + [tie.end for tie in slip_ties if family == 'behind_anchors'],
        slip_method, min([0[m]] + [prop.head.y for prop in slip_props]), length)
    outside:
      vi: >-
        Dự thảo chỉ nêu tiêu chí. Cung trượt đi dưới chân tường được tính bằng phương pháp phân mảnh
        đã chọn, với chỉ tiêu TTGH I và γf = 1, cho hố đào rộng vô hạn. Thanh chống và neo bị cắt qua
        góp vào mô men giữ bằng nội lực TTGH II của chúng.
      en: >-
        The draft gives only the criterion. Circles under the toe are worked by the chosen method of
        slices, with group I strengths and γf = 1, for a pit of unlimited width. Struts, and anchors
        that are cut, add their group II forces to the resisting moment.
  M_t:
    clause: '8.29'
    name: {vi: Mô men gây trượt, en: Driving moment}
    unit: kNm/m
    value:
      - then: slip.r * slip.T + slip.M_w
        note:
          vi: 'T: tổng G·sin α của các mảnh; Mw: do chênh lệch mực nước'
          en: T is the sum of G·sin α; Mw from unequal water levels
    examples:
      - {given: {slip.r: 20, slip.T: 900, slip.M_w: 4000}, value: 22000}
  M_g:
    clause: ['8.27', '8.29']
    name: {vi: Mô men giữ, en: Resisting moment}
    unit: kNm/m
    value:
      - then: slip.r * (slip.F_phi + slip.F_c) + slip.M_a
        note:
          vi: 'Fφ, Fc: tổng lực ma sát và lực dính trên cung; Ma: do neo và thanh chống'
          en: Fφ and Fc are the friction and cohesion along the arc; Ma is from ties and struts
    examples:
      - {given: {slip.r: 20, slip.F_phi: 1200, slip.F_c: 300, slip.M_a: 2500}, value: 32500}
  k_st:
    clause: '8.29'
    name: {vi: Hệ số ổn định, en: Stability factor}
    value:
      - when: slip.on_floor and slip_depth_limit >= borehole.bottom and M_g >= k_st_wall * M_t
        review:
          vi: Cung trượt nguy hiểm nhất chạm đáy hố khoan ({slip_depth_limit}); cần biết địa tầng sâu hơn.
          en: The critical circle reaches the bottom of the borehole ({slip_depth_limit}); deeper strata must be known.
      - then: M_g / M_t
    tolerance: 2 %
    examples:
      - {given: {slip.on_floor: false, M_g: 32500, M_t: 25000}, value: 1.3}
      - {given: {slip.on_floor: true, slip_depth_limit: 30, borehole.bottom: 30, M_g: 32500, M_t: 25000}, verdict: review}
  k_st_wall:
    clause: '8.30'
    name: {vi: Hệ số ổn định cho phép, en: Least stability factor allowed}
    symbol: k_cp
    value: '1.25'
checks:
  overall-stability:
    clause: ['8.27', '8.30']
    name: {vi: Ổn định tổng thể của tường, en: Overall stability of the wall}
    when: family == 'under_toe'
    require: k_st >= k_st_wall
    values: [M_t, M_g]
    show: [wall-surface, wall-slices]
    remedy:
      vi: Kéo dài tường vào lớp đất tốt hơn, kéo dài neo hoặc giảm tải sau tường
      en: Take the wall into stronger ground, lengthen the anchors or take load off the retained side
    examples:
      - {given: {family: under_toe, k_st: 1.25}, verdict: pass}
      - {given: {family: under_toe, k_st: 1.24}, verdict: fail}
  stability-behind-anchors:
    clause: ['8.27', '8.30']
    name: {vi: Ổn định trên mặt trượt đi ngoài neo, en: Stability on circles behind the anchors}
    when: family == 'behind_anchors' and tied_back
    otherwise: {vi: Tường không có neo., en: The wall has no anchors.}
    require: k_st >= k_st_wall
    values: [M_t, M_g]
    show: [wall-surface]
    remedy: {vi: Kéo dài neo hoặc tăng góc nghiêng của neo, en: Lengthen or steepen the anchors}
    examples:
      - {given: {family: behind_anchors, tied_back: true, k_st: 1.3}, verdict: pass}
      - {given: {family: behind_anchors, tied_back: true, k_st: 1.2}, verdict: fail}
  overall-stability-undrained:
    clause: ['7.11', '8.30']
    name: {vi: Ổn định tổng thể khi không thoát nước, en: 'Overall stability, undrained'}
    when: family == 'undrained' and any(L.undrained for L in slip_layers)
    otherwise: {vi: Không có đất ít thấm no nước., en: There is no saturated soil of low permeability.}
    require: k_st >= k_st_wall
    values: [M_t, M_g]
    show: [wall-surface]
    remedy:
      vi: Kéo dài tường qua lớp đất yếu hoặc gia cố đất dưới đáy hố
      en: Take the wall through the soft layer, or improve the ground under the pit
    examples:
      - {given: {family: undrained, slip_layers: [{undrained: true}], k_st: 1.3}, verdict: pass}
      - {given: {family: undrained, slip_layers: [{undrained: true}], k_st: 1.2}, verdict: fail}
exhibits:
  wall-surface:
    name: {vi: Cung trượt nguy hiểm nhất, en: The critical slip circle}
    figure: slope.surface
    with:
      slip: slip
      bodies: '[record(left=-thickness / 2, right=thickness / 2, bottom=-length, top=0[m])]'
  wall-slices:
    name: {vi: Bảng tính các mảnh, en: Slices}
    rows: wall_slices
    columns: [index, part.x, part.b, part.alpha, part.l, part.G, part.phi, part.c, part.T, part.F_phi, part.F_c]
    totals: [part.T, part.F_phi, part.F_c]
---
for: wall.slip_families.slip_layers
quantities:
  undrained:
    name: {vi: Lớp được tính không thoát nước, en: Worked undrained}
    value: family == 'undrained' and layer.soil.slow_draining and layer.bottom > borehole.water_depth
  pore_head:
    name: {vi: Đường áp lực riêng của lớp, en: The layer's own piezometric line}
    value:
      - when: given(borehole.aquifer_depth) and layer.bottom > borehole.aquifer_depth
        then: aquifer_head
      - when: borehole.water_depth < length and seepage == 'under_toe'
        then: toe_seepage_head
      - then: '[]'
    mistakes:
      water-omitted.dry: '[point for point in pore_head if False]'
  stratum_in_section:
    name: {vi: Lớp đất trong mặt cắt, en: Stratum of the section}
    value: >-
      method.slip.Stratum(layer.soil.id, layer.soil.gamma_wall, layer.soil.gamma_sat_wall,
        0[deg] if undrained else layer.soil.phi_wall_I, layer.soil.cu if undrained else layer.soil.c_wall_I,
        method.slip.level(-layer.top), pore_head, layer.soil.kind)
