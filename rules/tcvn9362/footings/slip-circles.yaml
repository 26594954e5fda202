# 4.7.8 as a plane problem across the shorter reduced side. x = 0 is the rear edge of the reduced
# base and the ground heaves to its left. Levels run up from the top of the borehole.
for: footing
quantities:
  slip_reach:
    name: {vi: Độ sâu lớn nhất của cung trượt, en: Depth that circles may reach}
    symbol: z_max
    unit: m
    value: >-
      min([borehole.bottom if given(near_slope) else min(reach, borehole.bottom)]
        + [L.top for L in borehole.layers if L.top > depth and L.soil.kind == 'rock'])
  y_low:
    name: {vi: Cao trình mặt đất phía bị đẩy trồi, en: Level of the ground on the side that heaves}
    symbol: y_1
    unit: m
    value: h_low - depth
  y_high:
    name: {vi: Cao trình mặt đất phía sau móng, en: Level of the ground behind the footing}
    symbol: y_2
    unit: m
    value: y_low if given(basement) and basement.all_round else h_graded - depth
  y_foot:
    name: {vi: Cao trình chân dốc, en: Level of the foot of the slope}
    symbol: y_3
    unit: m
    value: min(h_graded - depth - near_slope.height, y_low)
  y_water:
    name: {vi: Cao trình mực nước ngầm, en: Level of the water table}
    symbol: y_w
    unit: m
    value: -min(borehole.water_depth, borehole.bottom)
    mistakes: {buoyancy-omitted: -borehole.bottom}
sets:
  slip_layers:
    name: {vi: Các lớp đất trong phạm vi cung trượt, en: Layers that circles may cut}
    each: layer in borehole.layers
    where: layer.top < slip_reach
    label: layer.soil.id
---
for: footing.slip_layers
quantities:
  only_weighs:
    name: {vi: Lớp nằm trên đáy móng và không có chỉ tiêu độ bền, en: A layer above the base with no strength given}
    value: layer.bottom <= depth and not (given(layer.soil.phi_bearing) and given(layer.soil.c_bearing))
  consolidated:
    name: {vi: Lớp đất đã cố kết, en: The layer when consolidated}
    value: >-
      method.slip.Stratum(layer.soil.id, layer.soil.gamma_I, layer.soil.gamma_sat - max(layer.soil.gamma - layer.soil.gamma_I, 0),
        0[deg] if only_weighs else layer.soil.phi_bearing, 0[kPa] if only_weighs else layer.soil.c_bearing,
        method.slip.level(-layer.top), kind=layer.soil.kind)
    mistakes:
      groups-confused: >-
        method.slip.Stratum(layer.soil.id, layer.soil.gamma, layer.soil.gamma_sat,
          layer.soil.phi_II, layer.soil.c_II, method.slip.level(-layer.top))
  unconsolidated:
    name: {vi: Lớp đất chưa cố kết, en: The layer before consolidation}
    value:
      - when: layer.bottom > depth and layer.slow
        then: >-
          method.slip.Stratum(layer.soil.id, consolidated.gamma, consolidated.gamma_sat, 0[deg], layer.c_undrained,
            consolidated.top, kind=layer.soil.kind)
      - then: consolidated
---
for: footing.ultimate_loads
quantities:
  l_long:
    name: {vi: Cạnh tính đổi dài hơn, en: Longer reduced side}
    symbol: "l''"
    unit: m
    value: b_reduced * l_reduced / b_short
  p_slip:
    name: {vi: Áp lực trên đáy móng tính đổi, en: Pressure on the reduced base}
    symbol: p
    unit: kPa
    value: P / (b_short * l_long)
    examples:
      - {given: {P: 900, b_short: 1.5, l_long: 3}, value: 200}
  x_crest:
    name: {vi: Vị trí đỉnh dốc, en: Position of the crest}
    symbol: x_1
    unit: m
    value: -b_short - near_slope.distance
  x_foot:
    name: {vi: Vị trí chân dốc, en: Position of the foot of the slope}
    symbol: x_2
    unit: m
    value: x_crest - (y_low - y_foot) * cot(near_slope.angle)
  slip_ground:
    name: {vi: Đường mặt đất, en: Ground line}
    value: >-
      ([method.slip.Point(x_foot - 1[km], y_foot), method.slip.Point(x_foot, y_foot), method.slip.Point(x_crest, y_low)]
       if given(near_slope) else [method.slip.Point(-1[km], y_low)])
      + [method.slip.Point(0, y_low), method.slip.Point(0, y_high), method.slip.Point(1[km], y_high)]
  slip_water:
    name: {vi: Đường mực nước, en: Water line}
    value:
      # Water in a slope seeps out of its face; a lake at its foot would hold it up.
      - when: given(near_slope) and y_water > y_foot
        then: >-
          [method.slip.Point(x_foot, y_foot),
           method.slip.Point(x_foot + (y_water - y_foot) * cot(near_slope.angle), y_water)]
      - then: method.slip.level(y_water)
  slip_strata:
    name: {vi: Địa tầng, en: Strata}
    value: '[L.consolidated for L in slip_layers]'
  slip_section:
    name: {vi: Mặt cắt tính toán, en: The section}
    value: >-
      method.slip.Section(slip_ground, slip_strata, gamma_w, slip_water, [method.slip.Strip(-b_short, 0, p_slip - q)],
        [method.slip.LineLoad(-b_short / 2, -depth, thrust=T / l_long)], floor=-slip_reach)
  slip_sections:
    name: {vi: Các mặt cắt phải xét, en: Sections to try}
    value: >-
      method.slip.dipping(slip_section, borehole.dip if steep_strata else 0)
      + (method.slip.dipping(undrained_section, borehole.dip if steep_strata else 0) if on_slow_soil else [])
  undrained_section:
    name: {vi: Mặt cắt khi chưa cố kết, en: The section before consolidation}
    like: slip_section
    with: {slip_strata: '[L.unconsolidated for L in slip_layers]'}
  base_edges:
    clause: 4.7.4
    name: {vi: Hai mép của đáy móng tính đổi, en: Edges of the reduced base}
    value: '[method.slip.Point(0, -depth), method.slip.Point(-b_short, -depth)]'
  slices_by:
    name: {vi: Phương pháp cung trượt, en: Method of slices}
    choices:
      bishop: {vi: Bishop đơn giản hóa, en: simplified Bishop}
      ordinary: {vi: phân mảnh thông thường, en: ordinary}
    value: slip_method if given(slip_method) else 'ordinary'
  slip:
    name: {vi: Cung trượt nguy hiểm nhất, en: Critical circle}
    value: >-
      method.slip.weakest(
        [method.slip.circle_under(s, base_edges, slices_by, -depth, b_short, deeper=False, slices=20) for s in slip_sections]
        + [method.slip.circle_under(s, base_edges, slices_by, -depth, max(-x_foot / 2, -y_foot))
           for s in slip_sections if given(near_slope)])
  bishop_slip:
    name: {vi: Cung trượt nguy hiểm nhất theo Bishop, en: Critical circle by Bishop's method}
    like: slip
    with: {slices_by: "'bishop'"}
  M_driving:
    clause: 4.7.8
    name: {vi: Mô men gây trượt, en: Driving moment}
    symbol: M_t
    unit: kNm/m
    value:
      - then: slip.r * slip.T + slip.M_H + slip.M_w
        note:
          vi: 'T: tổng G·sin α của các mảnh; MH: do tải trọng ngang; Mw: do chênh lệch mực nước'
          en: T is the sum of G·sin α; MH is from horizontal loads; Mw from unequal water levels
    examples:
      - {given: {slip.r: 3, slip.T: 200, slip.M_H: 15, slip.M_w: 0}, value: 615}
  M_holding:
    clause: [4.7.8, 4.7.4]
    name: {vi: Mô men giữ, en: Resisting moment}
    symbol: M_g
    unit: kNm/m
    value:
      - then: slip.r * (slip.F_phi + slip.F_c)
        note:
          vi: 'Fφ, Fc: tổng lực ma sát và lực dính trên cung'
          en: Fφ and Fc are the friction and cohesion along the arc
    outside:
      vi: >-
        Tiêu chuẩn không nêu cách chia mảnh. Bài toán phẳng được giải theo cạnh tính đổi ngắn hơn, với
        toàn bộ lực ngang hướng về phía thấp; với móng đơn, cách này thiên về an toàn.
      en: >-
        The standard names no method of slices. A plane problem is solved across the shorter reduced
        side, with the whole shear towards the low side; for a pad this is on the safe side.
    examples:
      - {given: {slip.r: 3, slip.F_phi: 180, slip.F_c: 80}, value: 780}
  k_slip_least:
    name: {vi: Tỷ số mô men cần có, en: Ratio of moments required}
    symbol: k_min
    value: k_seismic if earthquake else 1.2
  k_slip:
    clause: 4.7.8
    name: {vi: Tỷ số giữa mô men giữ và mô men gây trượt, en: Ratio of resisting to driving moment}
    symbol: k
    value:
      - when: slip.factor < k_slip_least and not given(slip_method) and bishop_slip.factor >= k_slip_least
        review:
          vi: >-
            Tỷ số mô men là {slip.factor} theo phương pháp phân mảnh thông thường và {bishop_slip.factor}
            theo Bishop, so với {k_slip_least}. Cách thứ nhất đánh giá thấp, cách thứ hai đánh giá cao sức chịu tải;
            hãy chọn bằng khóa slip_method.
          en: >-
            The ratio of moments is {slip.factor} by the ordinary method and {bishop_slip.factor} by
            Bishop's, against {k_slip_least}. The first understates capacity and the second overstates it; choose
            with the key slip_method.
      - when: slip.factor >= k_slip_least and slip.on_floor and slip_reach >= borehole.bottom
        review:
          vi: Cung trượt nguy hiểm nhất chạm đáy hố khoan ({slip_reach}); cần biết địa tầng sâu hơn.
          en: The critical circle reaches the bottom of the borehole ({slip_reach}); deeper strata must be known.
      - then: M_holding / M_driving
    tolerance: 3 %
    examples:
      - {given: {slip.factor: 1.3, slip.on_floor: false, M_holding: 780, M_driving: 600}, value: 1.3}
      - {given: {slip.factor: 1.1, bishop_slip.factor: 1.4}, verdict: review}
checks:
  slip-circles:
    clause: [4.7.8, 4.7.5]
    name: {vi: Sức chịu tải theo mặt trượt cung tròn, en: Bearing capacity on slip circles}
    when: capacity_required and needs_slip_circles
    otherwise:
      vi: Điều 4.1.4 không yêu cầu (có thể yêu cầu bằng khóa check_capacity), hoặc nền dùng được nghiệm giải tích.
      en: 4.1.4 does not require it (the key check_capacity asks for it), or a closed form suits the ground.
    require: k_slip >= (k_seismic if earthquake else 1.2)
    show: [footing-slip-loads, footing-slip, footing-slices]
    remedy:
      vi: Tăng diện tích đáy hoặc chiều sâu đặt móng, hoặc đưa móng ra xa mái dốc
      en: Enlarge or deepen the base, or move it back from the slope
    examples:
      - {given: {capacity_required: true, needs_slip_circles: true, k_slip: 1.2}, verdict: pass}
      - {given: {capacity_required: true, needs_slip_circles: true, k_slip: 1.19}, verdict: fail}
sets:
  slip_slices:
    name: {vi: Các mảnh, en: Slices}
    each: part in slip.slices
exhibits:
  footing-slip-loads:
    name: {vi: Tải trọng trên khối trượt, en: Loads on the sliding mass}
    work: [slices_by, p_slip, q]
  footing-slip:
    name: {vi: Cung trượt nguy hiểm nhất dưới đáy móng tính đổi, en: The critical circle under the reduced base}
    figure: slope.surface
    with:
      slip: slip
      bodies: '[record(left=-b_short, right=0[m], bottom=-depth, top=y_low)]'
  footing-slices:
    name: {vi: Bảng tính các mảnh, en: Slices}
    rows: slip_slices
    columns: [index, part.x, part.b, part.alpha, part.l, part.G, part.phi, part.c, part.T, part.F_phi, part.F_c]
    totals: [part.T, part.F_phi, part.F_c]
