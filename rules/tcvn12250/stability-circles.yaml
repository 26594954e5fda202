errata:
  E11:
    clause: C.3.3.1
    printed:
      vi: m_d = 1 và mọi hệ số đều bằng 1, nên bến cấp IV đạt khi M_g/M_t = 0,957.
      en: m_d = 1 and every factor is 1, so a class IV berth passes at M_g/M_t = 0.957.
    adopted:
      vi: Như bản in, đồng thời M_g không nhỏ hơn M_t.
      en: As printed, and M_g is not less than M_t as well.
    evidence:
      vi: Khi M_g < M_t khối đất không cân bằng dưới tải trọng tiêu chuẩn; có thể m_d đã bị in sai.
      en: With M_g < M_t the mass is not in equilibrium under service loads; m_d may be misprinted.
    confidence: open
  E13:
    clause: C.3.3.4
    printed: {vi: Điều mang số C.19; δ và tan α trong (C.19), en: The clause is numbered C.19; δ and tan α in (C.19)}
    adopted: {vi: C.3.3.4; ζ và tan φ_II, en: C.3.3.4; ζ and tan φ_II}
    evidence: {vi: Theo C.3.3.3 và định nghĩa các ký hiệu., en: C.3.3.3 and the definitions of the symbols.}
    confidence: certain
---
for: berth.combinations
sets:
  circles:
    name: {vi: Các họ cung trượt, en: Families of slip circles}
    each: family in ['plane', 'given', 'spatial', 'seam']
---
for: berth.combinations.circles
sets:
  circle_slices:
    name: {vi: Các mảnh, en: Slices}
    each: part in slip.slices
quantities:
  tie_is_known:
    name: {vi: Có số liệu về thanh neo, en: The tie is described}
    value: has_plate and (family == 'seam' or given(tie.level) and given(tie.length))
  rows_count:
    name: {vi: Xét lực kháng của cọc bị cắt qua, en: Piles that are cut count}
    value: is_piled or family == 'seam' or family == 'given' and is_sheet_pile and given(M_R)
  Q_d:
    clause: C.3.3.4
    name: {vi: Lực giữ của thanh neo bị cung trượt cắt qua, en: Force in a tie that the circle cuts}
    unit: kN/m
    value:
      - when: not given(tie.slip_resistance) and (not untied_slip.cuts_tie or untied_slip.factor >= k_needed)
        then: 0[kN/m]
        note: {vi: 'Không kể đến thanh neo, thiên về an toàn', en: 'The tie is not counted, which is on the safe side'}
      - when: not given(tie.slip_resistance) and tied_slip.factor < k_needed
        then: service_reaction
        note: {vi: Trị số lớn nhất có thể có, en: The most that it could be}
      - then: min(tie.slip_resistance, service_reaction)
    errata: [E13]
    examples:
      - {given: {tie.slip_resistance: 200, service_reaction: 150}, value: 150}
      - {given: {untied_slip.cuts_tie: true, untied_slip.factor: 1.2, k_needed: 1.04}, value: 0}
      - given: {untied_slip.cuts_tie: true, untied_slip.factor: 1.0, tied_slip.factor: 1.1, k_needed: 1.04, service_reaction: 150}
        verdict: missing
  trial_Q:
    name: {vi: Lực giữ của thanh neo trong phép thử, en: Force in the tie for a trial}
    symbol: Q_d
    unit: kN/m
    value: 0[kN/m]
  circle_ties:
    name: {vi: Thanh neo, en: The tie}
    value:
      - when: tie_is_known
        then: >-
          [method.slip.Tie(method.slip.Point(0, tie.level),
             method.slip.Point(tie.length, tie.level - tie.length * tan(tie.slope)), trial_Q / cos(tie.slope), friction=True)]
      - then: '[]'
  circle_water:
    name: {vi: Mực nước trước và sau bến, en: Water in front and behind}
    value: method.slip.step(0, water_level, max(groundwater_level, water_level))
    mistakes:
      water-omitted: method.slip.level(water_level)
      buoyancy-omitted: method.slip.level(slip_floor)
  circle_strips:
    clause: C.3.3.3
    formula: (C.18)
    name: {vi: Tải trọng trên mặt bến, en: Loads on the apron}
    value: >-
      [method.slip.Strip(max(surcharge_offset, x_bank), x_heap, surcharge, kind='live')] + heap_strips
      + [method.slip.Strip(rail.start, rail.end, rail.pressure, kind='live') for rail in rails if rail.end > x_bank]
    errata: [E12]
  circle_section:
    name: {vi: Mặt cắt tính toán, en: The section}
    value: >-
      method.slip.Section(slip_ground, strata_II, gamma_w, circle_water, circle_strips,
        [method.slip.LineLoad(0, deck_level, thrust=T_II, live=True)], slip_blocks, circle_ties,
        pile_rows=slip_rows if rows_count else [], floor=seam_bottom if family == 'seam' else slip_floor,
        length=length if family == 'spatial' else 0[m], heaped=heaped)
  pivot:
    clause: C.3.3.2
    name: {vi: Điểm mà cung trượt đi qua hoặc đi dưới, en: Point that circles pass through or under}
    value:
      - when: family == 'seam'
        then: method.slip.Point(0, seam_top)
      - when: is_gravity
        then: method.slip.Point(x_heel, slip_toe)
      - when: is_piled
        then: method.slip.Point(min(x for x in piles.rows), toe_level)
      - then: method.slip.Point(0, toe_level)
  sought_margin:
    name: {vi: Hệ số của R khi tìm dự trữ nhỏ nhất, en: Factor on R when the least margin is sought}
    value: '0'
  front_slip:
    name: {vi: Cung trượt nguy hiểm nhất, en: Critical circle}
    value: >-
      method.slip.circle_under(circle_section,
        [pivot] + ([method.slip.Point(x_toe, slip_toe)] if is_gravity else []),
        'ordinary', (design_bed + deck_level) / 2, deck_level - slip_toe, margin=sought_margin)
  rear_slip:
    name: {vi: Cung trượt nguy hiểm nhất qua chân hàng cọc trong cùng, en: Critical circle under the rear row}
    like: front_slip
    with: {pivot: 'method.slip.Point(max(x for x in piles.rows), toe_level)'}
  untied_slip:
    name: {vi: Cung trượt khi không kể thanh neo, en: The circle without the tie}
    value:
      - when: family == 'given' and is_gravity and any(
          (x - circle.x) ** 2 + (toe_level - circle.y) ** 2 > (circle.r + 5[cm]) ** 2 for x in [x_toe, x_heel])
        review:
          vi: Cung trượt đã cho không đi dưới toàn bộ đáy công trình.
          en: The given circle does not pass under the whole base of the structure.
      - when: family == 'given'
        then: method.slip.given_circle(circle_section, circle.x, circle.y, circle.r, 'ordinary')
      - when: is_piled and family != 'seam' and rear_slip.factor < front_slip.factor
        then: rear_slip
      - then: front_slip
  tied_slip:
    name: {vi: Cung trượt khi thanh neo giữ hết khả năng, en: The circle with the whole force of the tie}
    like: untied_slip
    with: {trial_Q: service_reaction}
  slip:
    name: {vi: Cung trượt, en: Slip circle}
    like: untied_slip
    with: {trial_Q: Q_d}
  m_d_circle:
    clause: C.3.3.1
    name: {vi: Hệ số phụ điều kiện làm việc, en: Additional working-condition factor}
    symbol: m_d
    value: '1'
  k_needed:
    name: {vi: Tỷ số mô men cần có, en: Ratio of moments that is needed}
    symbol: k_yc
    value: n_c * k_n / (m * m_d_circle)
  M_t:
    clause: C.3.3.3
    formula: (C.15)
    name: {vi: Mô men gây trượt, en: Driving moment}
    unit: kNm/m
    value:
      - then: slip.r * slip.T + slip.M_H + slip.M_w
        note:
          vi: 'T: tổng G·sin α của các mảnh; MH: do tải trọng ngang; Mw: do chênh lệch mực nước'
          en: T is the sum of G·sin α; MH is from horizontal loads; Mw from unequal water levels
    tolerance: 2 %
    examples:
      - {given: {slip.r: 20, slip.T: 1500, slip.M_H: 60, slip.M_w: 900}, value: 30960}
  M_g:
    clause: [C.3.3.3, C.3.3.4, L.1]
    formula: (C.16)
    name: {vi: Mô men giữ, en: Resisting moment}
    unit: kNm/m
    value:
      - then: slip.r * (slip.F_phi + slip.F_c) + slip.M_a + slip.M_p + slip.M_s
        note:
          vi: 'Fφ, Fc: tổng lực ma sát và lực dính trên cung; Ma: do neo và thanh chống; Mp: do cọc bị cắt qua; Ms: do hai mặt bên'
          en: Fφ and Fc are the friction and cohesion along the arc; Ma is from ties and struts; Mp from piles that are cut; Ms from the end faces
    errata: [E12]
    tolerance: 2 %
    examples:
      - {given: {slip.r: 20, slip.F_phi: 1000, slip.F_c: 800, slip.M_a: 500, slip.M_p: 300, slip.M_s: 0}, value: 36800}
  N_circle:
    clause: C.1.2
    name: {vi: Mô men gây trượt tính toán, en: Design driving moment}
    symbol: M_p,tt
    unit: kNm/m
    value: n_c * M_t
    tolerance: 2 %
  R_circle:
    clause: C.1.2
    formula: (C.1)
    name: {vi: Mô men giữ cho phép, en: Resisting moment allowed}
    symbol: M_cp
    unit: kNm/m
    value:
      - when: family in ('plane', 'spatial') and slip.on_floor and floor_is_unknown and M_g >= k_needed * M_t
        review:
          vi: Cung trượt nguy hiểm nhất chạm đáy hố khoan; cần biết địa tầng sâu hơn.
          en: The critical circle reaches the bottom of the borehole; deeper strata must be known.
      - when: family != 'given' and structure == 'raked_sheet_pile' and M_g < k_needed * M_t
        review:
          vi: Không đạt khi chưa kể lực kháng của cọc xiên; cần tính riêng lực đó theo Phụ lục L.
          en: It does not hold without the raking piles, whose resistance by Annex L needs an analysis of its own.
      - then: m * m_d_circle * M_g / k_n
    tolerance: 2 %
    examples:
      - {given: {family: given, m: 1.15, M_g: 36000, k_n: 1.2}, value: 34500}
  in_equilibrium:
    name: {vi: Khối trượt cân bằng dưới tải trọng tiêu chuẩn, en: The mass stands under service loads}
    value: erratum(E11, M_g >= M_t, printed=True)
  margin_slip:
    name: {vi: Cung trượt có dự trữ nhỏ nhất, en: Circle of least margin}
    like: untied_slip
    with: {sought_margin: 1 / k_needed, trial_Q: Q_d}
  least_margin:
    clause: C.3.3.1
    name: {vi: Dự trữ nhỏ nhất trong các cung trượt, en: Least margin over all circles}
    symbol: Delta_M
    unit: kNm/m
    value: min(m * m_d_circle / k_n * margin_slip.resisting - n_c * margin_slip.driving, R_circle - N_circle)
    assumption:
      vi: >-
        Mặt trượt được trình bày là mặt có hệ số sử dụng lớn nhất. Mặt có dự trữ nhỏ nhất cho cùng
        một kết luận.
      en: >-
        The slip surface shown is the one of greatest utilisation. The one of least margin gives the
        same verdict.
    examples:
      - given: {m: 1.15, k_n: 1.15, n_c: 1, margin_slip.resisting: 9000, margin_slip.driving: 7000, R_circle: 30000, N_circle: 25000}
        value: 2000
  group_I_slip:
    name: {vi: Cung trượt với chỉ tiêu TTGH I, en: The circle with group I strengths}
    like: untied_slip
    with: {strata_II: strata_I, trial_Q: Q_d}
  k_group_I:
    name: {vi: 'Tỷ số mô men với chỉ tiêu TTGH I, để tham khảo', en: 'Ratio of moments with group I strengths, for comparison'}
    symbol: k_I
    value: group_I_slip.factor
    errata: [E11]
checks:
  circular-slip:
    clause: [C.3.3.1, C.1.1, C.1.2, C.3.3.2]
    formula: (C.1)
    name: {vi: Ổn định theo mặt trượt cung tròn, en: Deep slip on a circle}
    when: family == 'plane'
    require: &holds [N_circle <= R_circle, in_equilibrium]
    values: [M_t, M_g, least_margin, k_group_I]
    show: [circle-surface, circle-slices, circle-margins]
    remedy: &deepen
      vi: Hạ sâu chân công trình, giảm hoạt tải hoặc cải tạo lớp đất yếu
      en: Take the structure deeper, reduce the surcharge or improve the weak layer
    examples:
      - {given: {family: plane, structure: block_wall, slip.on_floor: false, n_c: 1, m: 1.15, k_n: 1.2, M_t: 950, M_g: 1000}, verdict: pass}
      - {given: {family: plane, structure: block_wall, slip.on_floor: false, n_c: 1, m: 1.15, k_n: 1.2, M_t: 960, M_g: 1000}, verdict: fail}
      - {given: {family: plane, structure: block_wall, slip.on_floor: false, n_c: 1, m: 1.15, k_n: 1.1, M_t: 1020, M_g: 1000}, verdict: fail}
  given-circle:
    clause: [C.3.3.1, C.1.2]
    formula: (C.1)
    name: {vi: Ổn định trên cung trượt cho trước, en: Deep slip on the given circle}
    when: family == 'given' and given(circle)
    otherwise: {vi: Không cho cung trượt nào., en: No circle is given.}
    require: *holds
    values: [M_t, M_g]
    show: [circle-surface, circle-slices]
    remedy: *deepen
    examples:
      - {given: {family: given, circle: {x: 0, y: 7, r: 19}, n_c: 1, m: 1.15, k_n: 1.2, M_t: 950, M_g: 1000}, verdict: pass}
      - {given: {family: given, circle: {x: 0, y: 7, r: 19}, n_c: 1, m: 1.15, k_n: 1.2, M_t: 960, M_g: 1000}, verdict: fail}
  spatial-circular-slip:
    clause: C.1.3
    formula: (C.1)
    name: {vi: 'Ổn định theo mặt trượt cung tròn, bài toán không gian', en: Deep slip on a circle in three dimensions}
    when: family == 'spatial' and is_short
    otherwise: {vi: Bến đủ dài để tính theo bài toán phẳng., en: The berth is long enough for a plane problem.}
    require: *holds
    outside:
      vi: Áp lực hông trên hai mặt bên của khối trượt lấy bằng áp lực chủ động, không kể hoạt tải.
      en: The pressure on the two end faces of the mass is taken as active, without the surcharge.
    values: [M_t, M_g]
    remedy: *deepen
    examples:
      - {given: {family: spatial, is_short: true, N_circle: 900, R_circle: 1000, in_equilibrium: true}, verdict: pass}
      - {given: {family: spatial, is_short: true, N_circle: 1001, R_circle: 1000, in_equilibrium: true}, verdict: fail}
  seam-circular-slip:
    clause: [C.3.3.2, C.3.3.4, L.1]
    formula: (C.1)
    name: {vi: Ổn định trên cung trượt qua lớp sét và cắt qua cọc, en: Circular slip through a clay seam and the piles}
    when: family == 'seam' and has_seam
    otherwise: {vi: Không có lớp đất loại sét nào kết thúc giữa đáy bến và chân cọc., en: No clayey layer ends between the bed and the toe of the piles.}
    require: *holds
    values: [M_t, M_g]
    show: [circle-surface]
    remedy: {vi: Dùng cọc chịu uốn tốt hơn hoặc cải tạo lớp sét, en: Use piles that are stronger in bending or improve the seam}
    examples:
      - {given: {family: seam, has_seam: true, N_circle: 900, R_circle: 1000, in_equilibrium: true}, verdict: pass}
      - {given: {family: seam, has_seam: true, N_circle: 1001, R_circle: 1000, in_equilibrium: true}, verdict: fail}
exhibits:
  circle-surface:
    name: {vi: Mặt cắt bến và cung trượt, en: Section of the berth with the slip circle}
    figure: slope.surface
    with: {slip: slip, bodies: slip_bodies}
  circle-slices:
    clause: C.3.3.3
    name: {vi: Bảng tính các mảnh, en: Slices}
    rows: circle_slices
    columns: [index, part.x, part.b, part.alpha, part.l, part.G, part.phi, part.c, part.T, part.F_phi, part.F_c]
    totals: [part.T, part.F_phi, part.F_c]
  circle-margins:
    name: {vi: Dự trữ ổn định, en: Margins}
    work: [least_margin, k_group_I]
