# 3.1.3 and 4.3. Each support has its cut: the deepest dig before the next one goes in.
# The quantities are those of the variant of Figure 3.9; the basic form derives them again.
mistakes:
  moment-term-halved: {vi: Mô men của áp lực đất bị chia đôi thêm một lần, en: The moment of the earth pressure was halved once too often}
---
for: wall.supports
quantities:
  cut_depth:
    name: {vi: Độ sâu đào của đợt, en: Depth of the cut}
    symbol: H
    unit: m
    value: min([dig_depth] + [s.dug_at_install for s in dig_supports if s.install_stage > install_stage])
  dug_at_install:
    name: {vi: Độ sâu đã đào khi lắp, en: Depth dug when it is installed}
    unit: m
    value: max([depth] + [s.dig_level for s in stages if s.index < install_stage])
  cut_arm:
    {name: {vi: Chiều cao của neo trên đáy đợt đào, en: Height of the support above the cut}, symbol: h_k, unit: m, value: cut_depth - depth}
  cut_pit:
    name: {vi: Hố đào của đợt, en: The pit at this cut}
    value:
      - when: cut_depth > 0
        then: first(method.earth_pressure.Pit(cut_depth, s.outside_water, s.pit_water, s.pit_aquifer_head) for s in stages if s.dig_level >= cut_depth)
      - not_applicable: {vi: Chưa đào trước khi lắp tầng chống giữ tiếp theo., en: Nothing is dug before the next support goes in.}
  at_cut:
    {name: {vi: Tung độ ở đáy đợt đào, en: Ordinates at the cut}, value: 'method.earth_pressure.ordinates(rankine_ground, cut_pit, cut_depth, False)'}
  cut_soil:
    {name: {vi: Đất dưới đáy đợt đào, en: Soil under the cut}, value: last(L.soil for L in borehole.layers if L.top <= cut_depth)}
  cut_gamma:
    name: {vi: Trọng lượng thể tích hữu hiệu dưới đáy đợt đào, en: Effective unit weight under the cut}
    symbol: gamma
    unit: kN/m3
    value: cut_soil.gamma_wall if hinge_is_dry else cut_soil.gamma_sat_wall - gamma_w
  dry_cut:
    name: {vi: Đợt đào với đất dưới đáy không ngập nước, en: The cut with the soil under it taken as dry}
    value: method.sachipana.Cut(cut_depth, depth, load_slope, net_load, cut_soil.gamma_wall * cut_soil.lambda_p - earth_slope, fading_load)
  dry_cuts:
    name: {vi: Các đợt đào như vậy tính đến đợt này, en: Such cuts down to this one}
    value: '[s.dry_cut for s in dig_supports if s.install_stage < install_stage and s.cut_depth > 0] + [dry_cut]'
  hinge_is_dry:
    name: {vi: Khớp nằm trên mực nước trong hố, en: The hinge lies above the water in the pit}
    value:
      - {when: cut_pit.water_front >= length, then: 'True'}
      - {when: cut_pit.water_front <= cut_depth or any(c.growth <= 0 for c in dry_cuts), then: 'False'}
      - {then: cut_depth + method.sachipana.solve(dry_cuts).hinge <= cut_pit.water_front}
  p_a_support:
    clause: 4.3-c
    name: {vi: Áp lực chủ động ở mức neo, en: Active pressure at the support}
    symbol: p_a,n
    unsafe: lower
    unit: kPa
    value: method.earth_pressure.ordinates(rankine_ground, cut_pit, depth, True).active
  p_a_cut:
    {clause: 4.3-c, name: {vi: Áp lực chủ động ở đáy đợt đào, en: Active pressure at the cut}, symbol: p_a, unit: kPa, unsafe: lower, value: at_cut.active}
  u_cut:
    {name: {vi: Hiệu áp lực nước ở đáy đợt đào, en: Net water pressure at the cut}, symbol: u, unit: kPa, value: at_cut.pore_behind - at_cut.pore_front}
  earth_slope:
    name: {vi: Độ dốc của biểu đồ áp lực đất, en: Slope of the earth pressure}
    symbol: alpha
    unsafe: lower
    unit: kN/m3
    assumption:
      vi: Phương pháp Sachipana thay áp lực trên đáy đợt đào bằng tam giác có cùng tung độ ở đáy, và lấy sức kháng của lớp đất ngay dưới đó.
      en: Sachipana's method replaces the pressure above a cut by a triangle with the same ordinate at its foot, and takes the resistance of the layer just under it.
    value: p_a_cut / cut_depth
  water_slope:
    name: {vi: Độ dốc của biểu đồ áp lực nước, en: Slope of the water pressure}
    symbol: beta
    unit: kN/m3
    value: u_cut / cut_depth
    mistakes: {water-omitted: '0[kN/m3]'}
  load_slope:
    {name: {vi: Độ dốc của tải trọng, en: Slope of the load}, symbol: eta, unit: kN/m3, value: earth_slope + water_slope}
  passive_slope:
    clause: [3.1.3-e, 4.3-c]
    name: {vi: Độ dốc của áp lực bị động, en: Slope of the passive pressure}
    symbol: w
    unit: kN/m3
    value: cut_gamma * erratum(E26, cut_soil.lambda_p, printed=cut_soil.lambda_a)
    examples: [{given: {cut_gamma: 10.5, cut_soil.phi_wall_II: 20.1}, value: 21.50}]
  passive_start:
    name: {vi: Áp lực bị động ở đáy đợt đào, en: Passive pressure at the cut}
    symbol: v
    unit: kPa
    value: 2 * cut_soil.c_wall_II * sqrt(cut_soil.lambda_p)
    examples: [{given: {cut_soil: {phi_wall_II: 20.1, c_wall_II: 6.7}}, value: 19.17}]
  xi:
    name: {vi: Độ dốc của áp lực bị động trừ áp lực tĩnh, en: Slope of passive less at-rest pressure}
    unit: kN/m3
    value: cut_gamma * (cut_soil.lambda_p - (1 - sin(cut_soil.phi_wall_II)))
    examples: [{given: {cut_gamma: 10, cut_soil.phi_wall_II: 30}, value: 25}]

  net_load:
    {name: {vi: Tải trọng dư ngay dưới đáy đợt đào, en: Net load just under the cut}, symbol: p_0, unit: kPa, value: earth_slope * cut_depth - passive_start}
  net_slope:
    {name: {vi: Độ dốc của sức kháng trừ tải trọng, en: Slope of the resistance less the load}, symbol: k, unit: kN/m3, value: passive_slope - earth_slope}
  fading_load:
    {name: {vi: Áp lực nước giảm dần tới khớp, en: Water pressure that fades to the hinge}, symbol: p_w, unit: kPa, value: water_slope * cut_depth}
  net_growth:
    name: {vi: Mức tăng của sức kháng dư, en: Growth of the net resistance}
    symbol: k
    unit: kN/m3
    value:
      - {when: net_slope > 0, then: net_slope}
      - when: net_load + fading_load / 2 >= 0
        review:
          vi: Sức kháng của lớp đất dưới đáy đợt đào không bao giờ vượt tải trọng; tường chỉ đứng được nhờ lớp tốt hơn ở dưới.
          en: The layer under the cut never resists more than the load; only firmer ground below can hold the wall.
      - not_applicable: {vi: Sức kháng không tăng nhanh hơn tải trọng nên phương pháp không có khớp., en: 'The resistance grows no faster than the load, so the method finds no hinge.'}
    examples:
      - {given: {net_slope: -2, net_load: 30, fading_load: 40}, verdict: review}
      - {given: {net_slope: -2, net_load: -90, fading_load: 40}, verdict: not_applicable}
  cut:
    {name: {vi: Đợt đào, en: The cut}, value: 'method.sachipana.Cut(cut_depth, depth, load_slope, net_load, net_growth, fading_load)'}
  earlier:
    clause: 3.1.3-d
    name: {vi: Các tầng lắp trước, en: The earlier supports}
    value: method.sachipana.solve([s.cut for s in dig_supports if s.install_stage < install_stage and s.cut_depth > 0])
  earlier_force:
    {name: {vi: Tổng lực của các tầng lắp trước, en: Force of the earlier supports}, symbol: N_t, unit: kN/m, value: earlier.force}
  earlier_moment:
    {name: {vi: Mô men của các tầng lắp trước đối với tầng này, en: Moment of the earlier supports about this one}, symbol: M_t, unit: kNm/m, value: earlier.force * depth - earlier.moment}
  cubic_x2:
    clause: [3.1.3-c, 4.3-d]
    name: {vi: Hệ số của x² trong phương trình bậc ba, en: Coefficient of x² in the cubic}
    symbol: a_2
    unit: m
    value: (3 * net_growth * cut_arm - 3 * net_load - fading_load) / (2 * net_growth)
    examples:
      - given: &printed {earth_slope: 6.85, water_slope: 0, passive_slope: 20.38, passive_start: 35.15, cut_depth: 7.7, depth: 4.5, earlier_force: 0, earlier_moment: 0}
        value: 2.849
  cubic_x1:
    clause: [3.1.3-c, 4.3-d]
    name: {vi: Hệ số của x trong phương trình bậc ba, en: Coefficient of x in the cubic}
    symbol: a_1
    unit: m2
    value: -3 * (net_load + fading_load / 2) * cut_arm / net_growth
    examples: [{given: *printed, value: -12.48}]
  cubic_x0:
    clause: [3.1.3-c, 4.3-d]
    name: {vi: Số hạng tự do của phương trình bậc ba, en: Constant of the cubic}
    symbol: a_0
    unit: m3
    value: -3 * (earlier_moment + load_slope * cut_depth**2 / 2 * (cut_arm - cut_depth / erratum(E9, 3, printed=2))) / net_growth
    examples: [{given: *printed, value: -28.52}]
  x_m:
    clause: [3.1.3-c, 3.1.3-e]
    formula: (2)
    name: {vi: 'Độ sâu của khớp dưới đáy đợt đào (nghiệm của x³ + a₂x² + a₁x + a₀ = 0)', en: 'Depth of the hinge below the cut (the root of x³ + a₂x² + a₁x + a₀ = 0)'}
    unit: m
    value: method.sachipana.hinge(cubic_x2 / 1[m], cubic_x1 / 1[m2], cubic_x0 / 1[m3])
    examples:
      - {given: *printed, value: 3.369}
      - given: &with_water {earth_slope: 5.055, water_slope: 8.052, passive_slope: 21.5, passive_start: 19.17, cut_depth: 7.7, depth: 4.5, earlier_force: 0, earlier_moment: 0}
        value: 5.60
  N_k:
    clause: [3.1.3-b, 3.1.3-d, 3.1.3-e]
    formula: (1)
    unsafe: lower
    name: {vi: Phản lực ngang theo Sachipana (biến thể), en: Horizontal reaction by Sachipana (variant)}
    unit: kN/m
    value: load_slope * cut_depth**2 / 2 + (net_load + fading_load / 2) * x_m - net_growth * x_m**2 / 2 - earlier_force
    examples: [{given: *printed, value: 185.6}, {given: *with_water, value: 414.8}]
  M_cut:
    clause: 4.3-d
    name: {vi: Mô men ở đáy đợt đào (dương khi căng mặt phía đất), en: Moment at the cut (positive with the soil face in tension)}
    symbol: M_k
    unsafe: lower
    unit: kNm/m
    value: load_slope * cut_depth**3 / 6 - (N_k + earlier_force) * cut_arm - earlier_moment
    mistakes: {moment-term-halved: load_slope * cut_depth**3 / 12 - (N_k + earlier_force) * cut_arm - earlier_moment}
    examples: [{given: *printed, value: -72.6}, {given: *with_water, value: -330.0}]

  cut_basic:
    name: {vi: Đợt đào theo dạng cơ bản, en: The cut in the basic form}
    like: cut
    with: {net_load: load_slope * cut_depth - passive_start, net_slope: xi, fading_load: '0[kPa]'}
  earlier_basic:
    name: {vi: Các tầng lắp trước theo dạng cơ bản, en: The earlier supports in the basic form}
    value: method.sachipana.solve([s.cut_basic for s in dig_supports if s.install_stage < install_stage and s.cut_depth > 0])
  x_basic:
    name: {vi: Độ sâu của khớp (dạng cơ bản), en: Depth of the hinge (basic form)}
    like: x_m
    with: {net_load: cut_basic.net, net_growth: cut_basic.growth, fading_load: cut_basic.fading, earlier: earlier_basic}
    mark: cb
  N_basic:
    name: {vi: Phản lực ngang theo Sachipana (dạng cơ bản), en: Horizontal reaction by Sachipana (basic form)}
    like: N_k
    with: {net_load: cut_basic.net, net_growth: cut_basic.growth, fading_load: cut_basic.fading, earlier: earlier_basic, x_m: x_basic}
    mark: cb
    examples:
      # 10x³ + 10x² − 400x − 333.3 = 0 gives x = 6.251, and N = 500 + 100x − 15x².
      - given: {cut_depth: 10, depth: 6, load_slope: 10, passive_start: 0, xi: 30, earlier_basic: {force: 0, moment: 0}}
        value: 538.9
  hinge_depth:
    {name: {vi: Độ sâu của khớp từ đỉnh tường, en: Depth of the hinge from the top}, symbol: z_m, unit: m, value: cut_depth + x_m}
  resisted_depth:
    {name: {vi: Độ sâu từ đáy đợt đào đến khớp hoặc chân tường, en: Depth from the cut to the hinge or the toe}, symbol: x, unit: m, value: 'min(x_m, length - cut_depth)'}
  hinge_passive:
    name: {vi: Áp lực bị động thực tế ở độ sâu đó, en: Actual passive pressure at that depth}
    symbol: p_p
    unit: kPa
    value: method.earth_pressure.ordinates(rankine_ground, cut_pit, cut_depth + resisted_depth, False).passive
---
for: wall.dig_supports
topic: walls
checks:
  sachipana-hinge:
    clause: [3.1.3-c, 3.1.3-e]
    name: {vi: Khớp Sachipana nằm trên chân tường (biến thể), en: Sachipana's hinge lies above the toe (variant)}
    require: hinge_depth <= length
    values: [N_k, M_cut]
    remedy: &lengthen {vi: Tăng chiều sâu ngàm hoặc thêm tầng chống giữ, en: Increase the embedment or add a level of support}
    examples: [{given: {hinge_depth: 13.3, length: 15}, verdict: pass}, {given: {hinge_depth: 13.3, length: 13}, verdict: fail}]
  sachipana-hinge-basic:
    # The thesis designs by the variant. This form keeps all the water below the dig, and asks for more.
    clause: [3.1.3-b, 3.1.3-c]
    name: {vi: Khớp Sachipana nằm trên chân tường (dạng cơ bản), en: Sachipana's hinge lies above the toe (basic form)}
    level: should
    require: cut_depth + x_basic <= length
    values: [N_basic]
    remedy: *lengthen
    examples: [{given: {cut_depth: 8, x_basic: 6, length: 15}, verdict: pass}, {given: {cut_depth: 8, x_basic: 8, length: 15}, verdict: warn}]
  sachipana-ground:
    clause: 3.1.3-e
    name: {vi: Đất tại khớp không yếu hơn giả thiết của phương pháp, en: The ground at the hinge is as strong as the method assumes}
    level: should
    when: x_m > 0
    otherwise: {vi: Tường cân bằng mà không cần phần ngàm., en: The wall balances without its embedment.}
    require: (1 - about) * (passive_slope * resisted_depth + passive_start) <= hinge_passive
    remedy: {vi: Dùng kết quả phân tích theo giai đoạn, en: Rely on the staged analysis instead}
    examples:
      - {given: {x_m: 5, cut_depth: 8, length: 15, passive_slope: 20, passive_start: 20, hinge_passive: 120}, verdict: pass}
      - {given: {x_m: 5, cut_depth: 8, length: 15, passive_slope: 20, passive_start: 20, hinge_passive: 100}, verdict: warn}
