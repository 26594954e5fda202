errata:
  E11:
    clause: 10.2.3
    printed:
      vi: Bờ đất cần k_st ≥ 1,1 và dẫn 8.30, trong khi 8.30 yêu cầu 1,25.
      en: A berm needs k_st ≥ 1.1, citing 8.30, which asks for 1.25.
    adopted: {vi: '1,1 cho riêng bờ đất; 1,25 cho tường.', en: 1.1 for the berm alone; 1.25 for the wall.}
    evidence:
      vi: Điều 8.30 định nghĩa hệ số ổn định và nêu trị số cho tường; 10.2.3 chỉ nói về bờ đất.
      en: 8.30 defines the factor and sets it for the wall; 10.2.3 speaks only of the berm.
    confidence: likely
topics:
  berms:
    clause: 10.2.3
    name: {vi: Bờ đất giữ tường, en: Berms}
    when: count(berms) > 0
    otherwise: {vi: Dự án không có bờ đất., en: The project has no berm.}
---
for: berm.strata
quantities:
  top_line:
    name: {vi: Đường mái lớp, en: Top line}
    value: '[] if index == 1 else [method.slip.Point(p.x, p.y) for p in top]'
  stratum_in_section:
    name: {vi: Lớp đất trong mặt cắt, en: Stratum of the section}
    value: >-
      method.slip.Stratum(soil.id, soil.gamma_wall, soil.gamma_sat_wall,
        0[deg] if undrained else soil.phi_wall_I, soil.cu if undrained else soil.c_wall_I,
        top_line, kind=soil.kind)
---
for: berm
topic: berms
quantities:
  berm_loads:
    name: {vi: Tải trọng trên bờ đất, en: Loads on the berm}
    value: '[method.slip.Strip(load.x, load.x + load.width, load.q, load.thrust) for load in loads]'
  berm_water:
    name: {vi: Đường mực nước, en: Water line}
    value: '[method.slip.Point(p.x, p.y) for p in water]'
    mistakes:
      water-omitted: '[method.slip.Point(p.x, p.y) for p in water if False]'
  berm_section:
    name: {vi: Mặt cắt bờ đất, en: Section of the berm}
    value: >-
      method.slip.Section([method.slip.Point(p.x, p.y) for p in ground],
        [s.stratum_in_section for s in strata], gamma_w, berm_water, berm_loads)
  loaded_slip:
    name: {vi: Cung trượt nguy hiểm nhất khi có mọi tải trọng, en: Critical circle under all loads}
    value: method.slip.critical_circle(berm_section, berm.method, least_slip_depth)
  unloaded_slip:
    name: {vi: Cung trượt nguy hiểm nhất khi không có hoạt tải, en: Critical circle without live loads}
    like: loaded_slip
    with:
      berm_loads: '[method.slip.Strip(load.x, load.x + load.width, load.q, load.thrust) for load in loads if load.permanent]'
sets:
  slips:
    name: {vi: Các cung trượt, en: Slip circles}
    each: searched in [True, False]
---
for: berm.slips
topic: berms
quantities:
  slip:
    name: {vi: Cung trượt, en: Slip circle}
    value:
      - when: not searched
        then: method.slip.given_circle(berm_section, circle.x, circle.y, circle.r, berm.method)
      - when: any(not load.permanent for load in loads) and unloaded_slip.factor < loaded_slip.factor
        then: unloaded_slip
      - then: loaded_slip
  M_t:
    clause: '8.29'
    name: {vi: Mô men gây trượt, en: Driving moment}
    unit: kNm/m
    value:
      - then: slip.r * slip.T + slip.M_H + slip.M_w
        note:
          vi: 'T: tổng G·sin α của các mảnh; MH: do tải trọng ngang; Mw: do chênh lệch mực nước'
          en: T is the sum of G·sin α; MH is from horizontal loads; Mw from unequal water levels
    examples:
      - {given: {slip.r: 20, slip.T: 300, slip.M_H: 40, slip.M_w: 150}, value: 6190}
  M_g:
    clause: '8.29'
    name: {vi: Mô men giữ, en: Resisting moment}
    unit: kNm/m
    value:
      - then: slip.r * (slip.F_phi + slip.F_c)
        note:
          vi: 'Fφ, Fc: tổng lực ma sát và lực dính trên cung'
          en: Fφ and Fc are the friction and cohesion along the arc
    outside:
      vi: >-
        Dự thảo chỉ nêu tiêu chí. Mô men được tính bằng phương pháp phân mảnh đã chọn, với chỉ tiêu
        TTGH I, trọng lượng đẩy nổi và γf = 1.
      en: >-
        The draft gives only the criterion. The moments are by the chosen method of slices, with
        group I strengths, buoyant weights and γf = 1.
    examples:
      - {given: {slip.r: 20, slip.F_phi: 250, slip.F_c: 100}, value: 7000}
  k_st:
    clause: '8.29'
    name: {vi: Hệ số ổn định, en: Stability factor}
    value: M_g / M_t
    tolerance: 2 %
    examples:
      - {given: {M_g: 7000, M_t: 5600}, value: 1.25}
sets:
  berm_slices:
    name: {vi: Các mảnh, en: Slices}
    each: part in slip.slices
checks:
  berm-stability:
    clause: 10.2.3
    name: {vi: Ổn định của bờ đất, en: Stability of the berm}
    when: searched
    require: k_st >= 1.1
    errata: [E11]
    values: [M_t, M_g]
    show: [berm-surface, berm-slices]
    remedy:
      vi: Làm thoải mái dốc, hạ mực nước, gia tải ở chân hoặc bớt tải trên đỉnh bờ đất
      en: Flatten the slope, lower the water, ballast the toe or take load off the crest
    examples:
      - {given: {searched: true, k_st: 1.1}, verdict: pass}
      - {given: {searched: true, k_st: 1.09}, verdict: fail}
  given-circle:
    clause: 10.2.3
    name: {vi: Ổn định của bờ đất trên cung trượt cho trước, en: Stability of the berm on the given circle}
    when: not searched and given(circle)
    otherwise: {vi: Không cho cung trượt nào., en: No circle is given.}
    require: k_st >= 1.1
    errata: [E11]
    values: [M_t, M_g]
    show: [berm-surface, berm-slices]
    examples:
      - {given: {searched: false, circle: {x: 0, y: 9, r: 9}, k_st: 1.2}, verdict: pass}
      - {given: {searched: false, circle: {x: 0, y: 9, r: 9}, k_st: 1.0}, verdict: fail}
exhibits:
  berm-surface:
    name: {vi: Mặt cắt bờ đất và cung trượt, en: Section of the berm with the slip circle}
    figure: slope.surface
    with: {slip: slip}
  berm-slices:
    name: {vi: Bảng tính các mảnh, en: Slices}
    rows: berm_slices
    columns: [index, part.x, part.b, part.alpha, part.l, part.G, part.phi, part.c, part.T, part.F_phi, part.F_c]
    totals: [part.T, part.F_phi, part.F_c]
