# Embedment, strength and cracking of the facing. The standard has no method for the forces.
tables:
  TA1:
    clause: A
    name: {vi: 'Bảng A.1, trị số nhỏ hơn của cánh và bụng', en: 'Table A.1, the lesser of flange and web'}
    axes: [{name: section, lookup: exact}]
    columns: {J: cm4, strength: kNm, cracking: kNm}
    rows:
      - [T40, 368000, 215, 140]
      - [T50, 734000, 340, 190]
      - [T60, 1246000, 435, 250]
      - [T70, 2031000, 640, 365]
      - [T80, 2958000, 765, 425]
      - [T90, 4109000, 835, 485]
  TA2:
    clause: A
    name: {vi: Bảng A.2, en: Table A.2}
    axes: [{name: section, lookup: exact}]
    unit: cm3/m
    rows:
      - [larsen_IV, 2200]
      - [larsen_V, 2962]
      - [larsen_VI, 4200]
      - [larsen_VII, 5000]
      - [SP1, 188]
      - [SP2, 166]
      - [SD3, 1575]
      - [SD5, 3140]
      - [SK1, 285]
      - [SK2, 650]
  T12:
    clause: 10.3.1
    name: {vi: Bảng 12, en: Table 12}
    axes: [{name: cracking, lookup: exact}]
    columns: {short: '', long: ''}
    rows: [[uncracked, 0.85, 0.60], [partly_prestressed, 0.70, 0.50], [cracked, 0.50, 0.35]]
---
for: berth
quantities:
  M_tabulated:
    clause: A
    name: {vi: Mô men giới hạn của một cọc cừ chữ T, en: Moment capacity of one tee pile}
    symbol: M_c
    unit: kNm
    value: TA1.strength(facing.section)
    errata: [E49]
    examples: [{given: {facing.section: T90}, value: 835}]
  M_R:
    clause: [A, 10.3.1]
    name: {vi: Mô men giới hạn của tường trên 1 m dài, en: Moment capacity of the wall per metre}
    symbol: M_gh
    unit: kNm/m
    value:
      - when: facing.shape == 'steel'
        then: (facing.W if given(facing.W) else TA2(facing.section)) * facing.R_y
      - when: given(facing.section) and not given(facing.moment_capacity)
        then: M_tabulated / facing.width
      - then: facing.moment_capacity / facing.width
    examples:
      - {given: {facing: {shape: steel, section: larsen_IV, R_y: 210 MPa}}, value: 462}
      - {given: {facing: {shape: tee, section: T70, width: 1.6}}, value: 400}
  M_crc:
    clause: A
    name: {vi: Mô men gây nứt của tường trên 1 m dài, en: Cracking moment of the wall per metre}
    unit: kNm/m
    value:
      - when: given(facing.section) and not given(facing.cracking_moment)
        then: TA1.cracking(facing.section) / facing.width
      - then: facing.cracking_moment / facing.width
    examples:
      - {given: {facing: {section: T60, width: 1.6}}, value: 156.25}
  J_n:
    clause: A
    name: {vi: Mô men quán tính tính đổi, en: Transformed second moment of area}
    unit: cm4
    value: TA1.J(facing.section) if given(facing.section) and not given(facing.J) else facing.J
    examples:
      - {given: {facing.section: T50}, value: 0.00734}
  reaction_understated:
    name: {vi: Phản lực neo chưa xét phân phối lại áp lực, en: The anchor reaction is not redistributed}
    value: is_anchored and redistribution == 1 and not all(c.reaction_stated for c in combinations)
  B_short:
    clause: 10.3.1
    formula: (10)
    name: {vi: Độ cứng của một cấu kiện dưới tải trọng ngắn hạn, en: Stiffness of a member under short-term load}
    symbol: B_ng
    unit: kNm2
    value: T12.short(facing.cracking) * facing.E_b * J_n
    examples:
      - {given: {facing: {cracking: uncracked, E_b: 30000 MPa}, J_n: 0.01}, value: 255000}
  B_long:
    clause: 10.3.1
    formula: (10)
    name: {vi: Độ cứng của một cấu kiện dưới các tải trọng khác, en: Stiffness of a member under other loads}
    symbol: B_d
    unit: kNm2
    value: T12.long(facing.cracking) * facing.E_b * J_n
    examples:
      - {given: {facing: {cracking: cracked, E_b: 30000 MPa}, J_n: 0.01}, value: 105000}
checks:
  crack-width:
    clause: [10.5.1, 10.5.3]
    name: {vi: Bề rộng vết nứt của tường mặt, en: Crack width of the facing}
    when: concrete_facing and (not is_sheet_pile or given(facing.crack_width))
    otherwise:
      vi: Không có tường mặt bê tông được tính theo độ mở rộng vết nứt.
      en: No concrete facing is designed by crack width.
    require: facing.crack_width <= facing.crack_limit
    examples:
      - {given: {structure: angle_wall, facing: {shape: tee, crack_width: 0.1 mm, crack_limit: 0.15 mm}}, verdict: pass}
      - {given: {structure: angle_wall, facing: {shape: tee, crack_width: 0.2 mm, crack_limit: 0.15 mm}}, verdict: fail}
manual:
  anchor-reaction:
    clause: 10.3.1
    name:
      vi: >-
        Kết cấu neo đủ dự trữ cho phản lực neo thực tế, thường lớn hơn trị số theo cân bằng giới hạn;
        nếu không, nhập khóa redistribution hoặc khóa anchor_reaction
      en: >-
        The anchorage has reserve for the real anchor reaction, which limit equilibrium tends to
        understate; if not, enter redistribution or anchor_reaction
    when: reaction_understated
exhibits:
  facing-stiffness:
    clause: 10.3.1
    name: {vi: Độ cứng của cấu kiện tường mặt, en: Stiffness of a member of the facing}
    place: results
    when: given(facing.E_b)
    work: [B_short, B_long]
---
for: berth.combinations
quantities:
  deep_active:
    name: {vi: Áp lực chủ động tới hết vùng ảnh hưởng, en: Active pressure to the full depth}
    like: active
    with: {z_plane: z_end}
    mark: c
  deep_passive:
    name: {vi: Áp lực bị động tới hết vùng ảnh hưởng, en: Passive pressure to the full depth}
    like: passive
    with: {z_plane: z_end}
    mark: c
  quay:
    name: {vi: Các áp lực lên tường cừ, en: Pressures on the sheet piling}
    value:
      - when: z_end < z_base
        review:
          vi: Hố khoan kết thúc ở độ sâu {z_end}, phía trên chân cừ ({z_base}).
          en: The borehole ends at {z_end}, above the toe ({z_base}).
      - then: method.sheet_piling.Quay(deep_active, deep_passive, z_bed, z_groundwater, z_water, u_net)
  pull:
    name: {vi: Lực ngang ở đỉnh tường, en: Horizontal load at the top}
    symbol: T
    unit: kN/m
    value: T_I if ultimate else T_II
  k_passive:
    clause: 10.1.2
    formula: (7)
    name: {vi: Hệ số nhân áp lực bị động khi tính chiều sâu ngàm, en: Factor on passive pressure for embedment}
    symbol: k_p
    unit: ''
    value: m * working_factors.embedment / (k_n * n_c)
    examples:
      - {given: {working_factors.embedment: 0.9, k_n: 1.15, n_c: 0.9}, value: 1.00}
  quay_overturning:
    name: {vi: Các áp lực lên tường cừ khi tính ổn định, en: 'Pressures on the sheet piling, for stability'}
    like: quay
    with: {u_net: k_seepage * u_net}
    mark: ôđ
  rotation:
    name: {vi: Cân bằng giới hạn về ổn định quay, en: Limit equilibrium against rotation}
    # A pull above the anchor would help the toe, so an anchored wall is taken without it.
    value:
      - when: is_anchored
        then: method.sheet_piling.anchored(quay_overturning, 0, k_passive, h_k, z_base)
      - then: method.sheet_piling.cantilever(quay_overturning, pull, k_passive)
  t_balance:
    name: {vi: Độ chôn sâu tại đó các mô men cân bằng, en: Embedment at which the moments balance}
    symbol: t_0
    unit: m
    value: rotation.embedment
  M_driving:
    name: {vi: Mô men gây quay quanh điểm neo hoặc điểm quay, en: Driving moment about the anchor or the pivot}
    symbol: M_q
    unit: kNm/m
    value: rotation.driving
  M_resisting:
    name: {vi: 'Mô men của áp lực bị động, đã nhân hệ số', en: Moment of the factored passive pressure}
    symbol: M_g
    unit: kNm/m
    value: rotation.resisting
  pulled:
    name: {vi: Cân bằng giới hạn khi có lực ngang ở đỉnh, en: Limit equilibrium with the load at the top}
    value: method.sheet_piling.anchored(quay, pull, 1, h_k, z_base) if is_anchored else method.sheet_piling.cantilever(quay, pull, 1)
  calm:
    name: {vi: Cân bằng giới hạn khi không có lực ngang ở đỉnh, en: Limit equilibrium without the load at the top}
    value: method.sheet_piling.anchored(quay, 0, 1, h_k, z_base) if is_anchored else pulled
  bending:
    name: {vi: Trường hợp cho mô men lớn nhất, en: The case with the larger moment}
    value:
      - when: not (pulled.found and calm.found)
        review:
          vi: Tường không cân bằng được tới độ sâu {z_end}, nên không có nội lực.
          en: The wall finds no equilibrium down to {z_end}, so it has no forces.
      - then: pulled if pulled.largest_moment > calm.largest_moment else calm
  required_embedment:
    clause: 10.1.2
    outside: &method
      vi: >-
        Tiêu chuẩn không có phương pháp tính tường cừ. Dùng cân bằng giới hạn với áp lực theo Phụ lục H:
        chân tựa tự do khi có neo, 1,2 lần độ sâu điểm quay khi không neo; không phân phối lại áp lực.
      en: >-
        The standard has no method for sheet piling. Limit equilibrium under Annex H pressures is used:
        free earth support if anchored, 1.2 times the pivot depth if not; pressure is not redistributed.
    default:
      - when: rotation.found
        then: t_balance if is_anchored else 1.2 * t_balance
      - fail:
          vi: Tường không cân bằng được kể cả khi hạ cừ tới độ sâu {z_end}.
          en: The wall finds no equilibrium even with its toe at a depth of {z_end}.
    examples:
      # Active 1.1 × 0.28, passive 0.9 × 5.67: the pivot is at 4/(∛16.568 − 1) = 2.582 m.
      - given: &cantilever
          structure: cantilever_sheet_pile
          z_base: 8
          z_bed: 4
          H_b: 4
          z_water: 30
          z_groundwater: 30
          head: 0
          q_I: 0
          T_I: 0
          k_passive: 1
          surcharge_offset: 0
          passive_friction: 1
          borehole: {layers: [{thickness: 20, soil: {kind: medium_sand, gamma: 18, phi_I: 30, c_I: 0}}]}
        value: 3.10
  wall_moment:
    outside: *method
    default: bending.largest_moment
    # No shear at 4/(√16.568 − 1) = 1.303 m below the bed.
    examples: [{given: *cantilever, value: 103.9, within: 0.2 %}]
  reaction:
    name: {vi: Phản lực neo theo cân bằng giới hạn, en: Anchor reaction by limit equilibrium}
    symbol: R_cb
    unit: kN/m
    outside: &understated
      vi: >-
        Cân bằng giới hạn với chân tựa tự do, không phân phối lại áp lực theo độ mềm của tường, nên
        thường cho phản lực neo nhỏ hơn thực tế.
      en: >-
        Free earth support does not redistribute pressure for the wall's flexibility, so it tends to
        understate the anchor reaction.
    value:
      - when: redistribution > 1
        then: redistribution * max(bending.reaction, pulled.reaction, calm.reaction)
      - then: max(bending.reaction, pulled.reaction, calm.reaction)
        note: {vi: Có thể nhỏ hơn thực tế, en: It may be understated}
    examples:
      - {given: {redistribution: 1.4, bending.reaction: 90, pulled.reaction: 100, calm.reaction: 90}, value: 140}
  reaction_stated:
    name: {vi: Phản lực neo do người thiết kế nhập, en: The designer gives the anchor reaction}
    value: given(input(anchor_reaction))
  anchor_reaction:
    default: reaction if is_anchored else input(anchor_reaction)
  reaction_II:
    name: {vi: Phản lực neo theo cân bằng giới hạn (TTGH II), en: Anchor reaction by limit equilibrium (group II)}
    like: reaction
    with: {ultimate: 'False'}
    mark: II
  service_reaction:
    default: reaction_II if is_anchored else input(service_reaction)
  bending_II:
    name: {vi: Trường hợp cho mô men lớn nhất (TTGH II), en: The case with the larger moment (group II)}
    like: bending
    with: {ultimate: 'False'}
    mark: II
  service_moment:
    outside: *method
    default: bending_II.largest_moment
exhibits:
  wall-balance:
    name: {vi: Cân bằng giới hạn của tường cừ (TTGH I), en: Limit equilibrium of the sheet piling (group I)}
    columns: [case, k_passive, t_balance, M_driving, M_resisting, wall_moment]
  anchor-reactions:
    name: {vi: Phản lực neo trên 1 m dài, en: Anchor reactions per metre}
    place: results
    when: is_anchored
    outside: *understated
    columns: [case, kind, anchor_reaction, service_reaction]
  wall-diagrams:
    name:
      vi: Áp lực, mô men và lực cắt của tường cừ (TTGH I)
      en: Pressure, moment and shear in the sheet piling (group I)
    figure: berth.wall_diagrams
    with: {deck: deck_level, quay: quay, balance: bending}
---
for: berth.combinations
topic: sheet_pile_berths
checks:
  sheet-embedment:
    clause: [10.1.2, '10.2']
    name: {vi: Chiều sâu ngàm của tường cừ, en: Embedment of the sheet piling}
    when: is_sheet_pile
    otherwise: {vi: Không phải bến tường cừ., en: Not a sheet-pile berth.}
    require: design_bed - toe_level >= required_embedment
    remedy:
      vi: Hạ chân cừ, hạ điểm neo hoặc giảm hoạt tải.
      en: Lower the toe or the anchor, or reduce the surcharge.
    show: [pressure-coefficients, pressure-ordinates, wall-balance]
    examples:
      - {given: {is_sheet_pile: true, design_bed: -4, toe_level: -9, required_embedment: 5}, verdict: pass}
      - {given: {is_sheet_pile: true, design_bed: -5, toe_level: -9, required_embedment: 5}, verdict: fail}
  sheet-strength:
    clause: [10.1.2, 10.3.1]
    formula: (7)
    name: {vi: Độ bền chịu uốn của tường cừ, en: Bending strength of the sheet piling}
    when: is_sheet_pile
    otherwise: {vi: Không phải bến tường cừ., en: Not a sheet-pile berth.}
    require: n_c * wall_moment <= m * working_factors.strength / k_n * M_R
    remedy:
      vi: Dùng tiết diện lớn hơn, hoặc nhập mô men từ một phân tích có xét độ mềm của tường.
      en: Use a larger section, or enter the moment from an analysis that allows for the wall's flexibility.
    show: [wall-diagrams]
    examples:
      - given: {is_sheet_pile: true, n_c: 1, k_n: 1.15, wall_moment: 400, M_R: 400, working_factors.strength: 1}
        verdict: pass
      - given: {is_sheet_pile: true, n_c: 1, k_n: 1.2, wall_moment: 400, M_R: 400, working_factors.strength: 1}
        verdict: fail
  sheet-cracking:
    clause: [10.5.1, 10.1.2]
    formula: (8)
    name: {vi: Cừ bê tông không hình thành vết nứt, en: Concrete sheet piles do not crack}
    when: is_sheet_pile and concrete_facing and not (given(facing.crack_width) and facing.driving == 'jetted')
    otherwise:
      vi: Không có cừ bê tông phải tính theo sự hình thành vết nứt.
      en: No concrete piles must stay uncracked.
    require: service_moment <= M_crc
    examples:
      - {given: {is_sheet_pile: true, concrete_facing: true, service_moment: 200, M_crc: 228}, verdict: pass}
      - {given: {is_sheet_pile: true, concrete_facing: true, service_moment: 240, M_crc: 228}, verdict: fail}
