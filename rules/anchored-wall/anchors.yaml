# 4.1 and 4.2.1: the stability of the block, and the anchor in the ground.
topics:
  anchors:
    clause: 4.1.1-a
    name: {vi: Neo trong đất, en: Ground anchors}
    when: has_anchors
    otherwise: {vi: Dự án không có neo trong đất., en: The project has no ground anchors.}
---
for: wall.supports.bond_layers
quantities:
  m_f:
    clause: 4.2.1-h
    name: {vi: Hệ số theo loại đất và dạng neo, en: Factor for the soil and the form of anchor}
    value:
      - {when: bulb_form != 'grouted', then: 0.5 if layer.soil.clayey else 0.6}
      - {when: layer.soil.clayey, then: 'erratum(E14, 0.5, printed=1)'}
      - {then: '1'}
    examples:
      - {given: {bulb_form: grouted, layer.soil.kind: loam}, value: 0.5}
      - {given: {bulb_form: cylindrical, layer.soil.kind: fine_sand}, value: 0.6}
---
for: wall.supports
quantities:
  bulb_form:
    default: "'grouted' if technique == 'grouted' else input(bulb_form)"
  allowable_load:
    default: P_I
    assumption:
      vi: Nếu không cho thì Pn của neo là lực lớn nhất theo TTGH I của phân tích theo giai đoạn.
      en: Unless given, an anchor's Pn is its largest group I force in the staged analysis.
  shaft_diameter:
    {name: {vi: Đường kính mặt bên, en: Diameter of the shaft}, symbol: d, unit: mm, value: D_bulb if bulb_form == 'grouted' else hole_diameter}
  face_diameter:
    name: {vi: Đường kính mặt gương, en: Diameter of the face}
    symbol: D
    unit: mm
    value: bond_diameter if bulb_form == 'under_reamed' else shaft_diameter
  P_d1:
    clause: 4.2.1-h
    formula: (4.7)
    name: {vi: Sức kháng theo mặt bên, en: Resistance of the shaft}
    unit: kN
    value: uniformity * pi * shaft_diameter * sum(p.m_f * p.f_bulb * p.bonded for p in bond_layers)
    examples: [{given: {shaft_diameter: 0.3, bond_layers: [{m_f: 1, f_bulb: 65, bonded: 8}]}, value: 294.1}]
  P_d2:
    clause: 4.2.1-j
    formula: (4.9)
    name: {vi: Sức kháng theo mặt gương, en: Resistance of the face}
    unit: kN
    value: uniformity * (A_face * face_soil.c_wall_II + B_face * bond_overburden) * pi * (face_diameter**2 - hole_diameter**2) / 4
    examples: [{given: {face_soil: {phi_wall_II: 34, c_wall_II: 4}, bond_overburden: 180, face_diameter: 0.3, hole_diameter: 0.15}, value: 183.2}]
  P_tabulated:
    clause: 4.2.1-k
    formula: (4.10), (4.11)
    name: {vi: Sức chịu tải theo các bảng, en: Capacity by the tables}
    symbol: P_d,b
    unit: kN
    value: P_d1 if bulb_form == 'cylindrical' else P_d1 + P_d2
    examples: [{given: {bulb_form: cylindrical, P_d1: 200}, value: 200}, {given: {bulb_form: grouted, P_d1: 200, P_d2: 90}, value: 290}]
  pile_bulb:
    name: {vi: Đường kính bầu neo quy ước, en: Notional diameter of the bond}
    symbol: D
    unit: mm
    value: 3 * hole_diameter if bulb_form == 'grouted' and not given(bond_diameter) else face_diameter
  P_as_pile:
    clause: [4.2.1-m, 4.2.1-n]
    formula: (4.12), (4.13)
    name: {vi: Sức chịu tải theo các hệ số của cọc, en: Capacity by the factors for piles}
    symbol: P_d,c
    unit: kN
    value: >-
      0.8 * pi * ((pile_bulb if bulb_form == 'grouted' else hole_diameter) * pile_factors.gamma_cf * sum(p.f_bulb * p.bonded for p in bond_layers)
      + 0.25 * pile_factors.gamma_cR * (pile_factors.alpha_1 * face_soil.c_wall_I + pile_factors.alpha_2 * bond_overburden)
      * (pile_bulb**2 - 4 * tendon_area / pi))
    examples:
      - given: {bulb_form: grouted, hole_diameter: 0.1, tendon_area: 0, bond_overburden: 100, face_soil.c_wall_I: 0, bond_layers: [{f_bulb: 50, bonded: 8}], pile_factors: {gamma_cf: 1, gamma_cR: 1, alpha_1: 20, alpha_2: 10}}
        value: 358.1
  ground_capacity:
    name: {vi: Sức chịu tải của neo theo đất nền, en: Capacity of the anchor in the ground}
    symbol: P_d
    unit: kN
    # Formulas 4.12 and 4.13 count a face, which a plain cylinder does not have.
    value: P_as_pile if given(pile_factors) and bulb_form != 'cylindrical' else P_tabulated
    examples:
      - {given: {bulb_form: grouted, pile_factors.gamma_cf: 1, P_as_pile: 500, P_tabulated: 200}, value: 500}
      - {given: {bulb_form: cylindrical, pile_factors.gamma_cf: 1, P_as_pile: 500, P_tabulated: 200}, value: 200}
  gamma_k:
    {clause: 4.2.1-g, name: {vi: Hệ số độ tin cậy của neo, en: Reliability factor of the anchor}, value: 1.4 if life == 'permanent' else 1.2}
  Q_allowed:
    clause: 4.2.1-t
    formula: (4.15)
    name: {vi: Phản lực ngang cho phép trên một mét tường, en: Horizontal reaction allowed per metre}
    symbol: Q_ak
    unit: kN/m
    value: allowable_load * cos(inclination) / (1.5 * spacing)
    examples: [{given: {allowable_load: 600, inclination: 30, spacing: 2}, value: 173.2}]
  bond_trial:
    clause: 4.2.1-v
    name: {vi: Chiều dài bầu neo sơ bộ, en: Trial bond length}
    symbol: l_sb
    unit: m
    errata: [E20]
    value: allowable_load / 0.2[MN/m]
    examples: [{given: {allowable_load: 800}, value: 4}]
  grout_bond:
    clause: 4.2.1-ah
    default: 3[MPa]
    assumption: {vi: Lực dính giữa thép và vữa lấy bằng 3 MPa là cận dưới của luận văn nếu không cho., en: 'The bond of steel to grout is 3 MPa, the thesis''s lower value, unless given.'}
    examples: [{given: {}, value: 3000}]
  steel_bond_length:
    clause: 4.2.1-ae
    formula: (4.16)
    name: {vi: Chiều dài ngàm của thép trong vữa, en: Length of steel needed in the grout}
    symbol: l_z
    unit: m
    errata: [E22]
    assumption: {vi: Bó cáp được coi như một thanh tròn có cùng diện tích khi tính lực dính., en: 'For bond, a bundle of strands is taken as one round bar of the same area.'}
    value: allowable_load / (pi * sqrt(4 * tendon_area / pi) * grout_bond)
    examples: [{given: {allowable_load: 600, tendon_area: 804.2 mm2}, value: 1.99}]
  tendon_needed:
    clause: [4.2.1-r, 4.2.1-s]
    formula: (4.14)
    name: {vi: Diện tích thanh neo cần thiết, en: Area of tendon needed}
    symbol: A_s
    unit: mm2
    errata: [E18]
    value: (1.58 if life == 'permanent' else 1.3) * allowable_load / tendon.yield_strength
    examples:
      - {given: {life: permanent, allowable_load: 800, tendon.yield_strength: 1600 MPa}, value: 790 mm2}
      - {given: {life: temporary, allowable_load: 800, tendon.yield_strength: 1600 MPa}, value: 650 mm2}
  bulb_spacing:
    name: {vi: Khoảng cách đến bầu neo gần nhất, en: Distance to the nearest bond}
    symbol: s_b
    unit: m
    value: min([spacing] + [method.clearance.between(bond_axis, a.bond_axis) for a in anchors if a.id != id])

  plane_reach:
    clause: 4.2.1-e
    name: {vi: Khoảng cách dọc neo đến điểm c, en: Distance along the anchor to point c}
    symbol: L_c
    unit: m
    value: anchor_length if bulb_in_compression else block_reach
    examples:
      - {given: {free_length: 10, bond_length: 8, bulb_in_compression: true}, value: 18}
      - {given: {free_length: 10, bond_length: 8, bulb_in_compression: false}, value: 14}
  plane_x:
    {name: {vi: Khoảng cách từ tường đến điểm c, en: Distance from the wall to point c}, like: x_c, with: &plane {block_reach: plane_reach}}
  plane_z:
    {name: {vi: Độ sâu điểm c, en: Depth of point c}, like: z_c, with: *plane}
  Q_kranz:
    clause: 4.2.1-a
    name: {vi: Lực neo nằm ngang mà lăng thể giữ được, en: Horizontal anchor force that the block can hold}
    like: Q_block
    with: *plane
    examples:
      # A level anchor: E = 300, Ea = 108 and G = 1728, so Q = 192 + 1728·tan(30° − 18.43°).
      - given:
          {depth: 6, inclination: 0, free_length: 8, bond_length: 8, bulb_in_compression: false, pivot_depth: 10, length: 12,
           surcharge: 0, ground_slope: 0, plan: straight, surface_loads: [], g: 10, stages: [{dig_to: 7}],
           borehole: {water_depth: 99, layers: [{thickness: 30, soil: {gamma: 18, phi_I: 28, c_I: 0, phi_II: 30, c_II: 0}}]}}
        value: 545.6
  block_pull:
    clause: 4.2.1-c
    name: {vi: Tổng lực ngang của các neo nằm trong lăng thể, en: Horizontal force of the anchors within the block}
    symbol: Q_a
    unit: kN/m
    value: >-
      sum(a.working_load * cos(a.inclination) / a.spacing for a in anchors
      if a.acts_when_dug and a.plane_x <= plane_x and a.plane_z <= pivot_depth + (plane_z - pivot_depth) * a.plane_x / plane_x)
    examples:
      - given:
          plane_x: 16
          plane_z: 6
          pivot_depth: 14
          anchors:
            - {acts_when_dug: true, plane_x: 16, plane_z: 6, working_load: 200, inclination: 0, spacing: 2}
            - {acts_when_dug: true, plane_x: 8, plane_z: 9, working_load: 300, inclination: 0, spacing: 2}
            - {acts_when_dug: true, plane_x: 8, plane_z: 11, working_load: 500, inclination: 0, spacing: 2}
        value: 250
  gamma_d:
    {clause: 4.2.1-b, name: {vi: Hệ số độ tin cậy theo đất, en: Reliability factor of the block}, value: 2.5 if life == 'permanent' else 2}
---
for: wall.anchors
topic: anchors
checks:
  bulb-soil:
    clause: 4.1.1-b
    name: {vi: Bầu neo không nằm trong đất yếu, en: The bond is not in weak soil}
    level: should
    require: bulb_in_weak_soil <= 0
    utilisation: false
    remedy: &further {vi: Tăng chiều dài tự do hoặc góc nghiêng của neo, en: Lengthen or steepen the anchor}
    examples: [{given: {bulb_in_weak_soil: 0}, verdict: pass}, {given: {bulb_in_weak_soil: 2}, verdict: warn}]
  free-length:
    clause: 4.1.1-c
    name: {vi: Bầu neo nằm ngoài vùng trượt, en: The bond lies beyond the slip zone}
    require: free_length >= length_in_wedge
    remedy: *further
    examples: [{given: {free_length: 9, length_in_wedge: 8}, verdict: pass}, {given: {free_length: 7, length_in_wedge: 8}, verdict: fail}]
  block-stability:
    clause: [4.2.1-b, 4.2.1-c, 4.2.1-d]
    formula: (4.1), (4.2)
    name: {vi: Ổn định của lăng thể theo Kranz, en: Stability of the block by Kranz}
    when: acts_when_dug
    otherwise: {vi: Neo không làm việc khi đào đến đáy hố., en: The anchor does not act when the bottom is reached.}
    require: gamma_d * block_pull <= Q_kranz
    show: [kranz-block]
    remedy: *further
    examples:
      - {given: {acts_when_dug: true, life: temporary, block_pull: 200, Q_kranz: 400}, verdict: pass}
      - {given: {acts_when_dug: true, life: permanent, block_pull: 200, Q_kranz: 490}, verdict: fail}
      - {given: {acts_when_dug: true, life: temporary, block_pull: 200, Q_kranz: -50}, verdict: fail}
  anchor-load:
    clause: 4.2.1-f
    formula: (4.5)
    name: {vi: Lực trong neo so với tải trọng cho phép, en: Force in the anchor against the load allowed}
    when: given(input(allowable_load)) or given(input(working_load))
    otherwise: {vi: Tải trọng cho phép được lấy bằng chính lực tính được., en: The load allowed is taken as the computed force itself.}
    require: [P_I <= allowable_load, P_II <= working_load]
    examples:
      - {given: {P_I: 500, P_II: 400, allowable_load: 500}, verdict: pass}
      - {given: {P_I: 510, P_II: 400, allowable_load: 500}, verdict: fail}
  ground-capacity:
    clause: 4.2.1-g
    formula: (4.6)
    name: {vi: Sức chịu tải của neo theo đất nền, en: Capacity of the anchor in the ground}
    require: gamma_k * allowable_load <= ground_capacity
    show: [first-sizing]
    remedy: &longer {vi: Tăng chiều dài bầu neo hoặc giảm bước neo, en: Lengthen the bond or set the anchors closer}
    examples:
      - {given: {life: temporary, allowable_load: 500, ground_capacity: 600}, verdict: pass}
      - {given: {life: permanent, allowable_load: 500, ground_capacity: 690}, verdict: fail}
  tested-capacity:
    clause: [4.2.1-p, 2.2.2-g]
    name: {vi: Tải trọng của neo so với kết quả thử đến phá hoại, en: Loads of the anchor against the tests to failure}
    when: tested_to_failure
    otherwise: {vi: Chưa có kết quả thử đến phá hoại., en: No test to failure is recorded yet.}
    require: [working_load <= T_u_tested / 2, gamma_k * allowable_load <= T_u_tested]
    examples:
      - {given: {tested_to_failure: true, life: temporary, working_load: 400, allowable_load: 450, T_u_tested: 800}, verdict: pass}
      - {given: {tested_to_failure: true, life: temporary, working_load: 410, allowable_load: 450, T_u_tested: 800}, verdict: fail}
  tendon-area:
    clause: [4.2.1-r, 4.2.1-s]
    name: {vi: Diện tích thanh neo, en: Area of the tendon}
    require: tendon_needed <= tendon_area
    examples: [{given: {tendon_needed: 650 mm2, tendon_area: 700 mm2}, verdict: pass}, {given: {tendon_needed: 790 mm2, tendon_area: 700 mm2}, verdict: fail}]
  steel-bond:
    clause: 4.2.1-ae
    name: {vi: Chiều dài ngàm theo tiếp xúc thép và vữa, en: Bond length between steel and grout}
    require: steel_bond_length <= bond_length
    examples: [{given: {steel_bond_length: 2, bond_length: 8}, verdict: pass}, {given: {steel_bond_length: 5, bond_length: 4}, verdict: fail}]
  ground-bond:
    clause: [4.2.1-af, 4.2.1-ag]
    formula: (4.17)
    name: {vi: Chiều dài ngàm theo tiếp xúc vữa và đất, en: Bond length between grout and ground}
    errata: [E23]
    require: 2 * working_load / T_u * bond_length <= bond_length
    remedy: *longer
    examples:
      - {given: {working_load: 400, T_u: 1000, bond_length: 10}, verdict: pass, demand: 8}
      - {given: {working_load: 510, T_u: 1000, bond_length: 10}, verdict: fail}
  bond-length:
    clause: 4.2.1-u
    name: {vi: Chiều dài bầu neo thường dùng, en: Usual bond length}
    level: should
    require: 4[m] <= bond_length <= 10[m]
    utilisation: false
    examples: [{given: {bond_length: 10}, verdict: pass}, {given: {bond_length: 12}, verdict: warn}]
  anchor-spacing:
    clause: [4.2.1-x, 4.2.1-y]
    name: {vi: Khoảng cách giữa các neo, en: Spacing of the anchors}
    level: should
    require: [bulb_spacing >= 4 * face_diameter, 'bulb_spacing >= 1.5[m]']
    unit: m
    examples:
      - {given: {bulb_spacing: 1.5, face_diameter: 0.3}, verdict: pass}
      - {given: {bulb_spacing: 2, face_diameter: 0.6}, verdict: warn}
      - {given: {bulb_spacing: 1.2, face_diameter: 0.2}, verdict: warn}
  bulb-depth:
    clause: 4.2.1-z
    name: {vi: Độ sâu của đầu bầu neo, en: Depth of the top of the bond}
    require: z_bond_start >= 4[m]
    remedy: *further
    examples: [{given: {z_bond_start: 4}, verdict: pass}, {given: {z_bond_start: 3.9}, verdict: fail}]
  least-prestress:
    clause: 4.2.1-aa
    name: {vi: Lực căng trước lớn hơn 30 % tải trọng tính toán, en: The prestress exceeds 30 % of the design load}
    level: should
    when: prestress > 0
    otherwise: &slack {vi: Neo không được căng trước., en: The anchor is not prestressed.}
    require: prestress > 30[%] * allowable_load
    examples: [{given: {prestress: 200, allowable_load: 500}, verdict: pass}, {given: {prestress: 100, allowable_load: 500}, verdict: warn}]
  usual-prestress:
    clause: 3.1.4-l
    name: {vi: Lực căng trước thường dùng, en: Usual prestress}
    level: should
    when: prestress > 0
    otherwise: *slack
    require: 30[%] * allowable_load <= prestress <= 60[%] * allowable_load
    utilisation: false
    examples: [{given: {prestress: 300, allowable_load: 500}, verdict: pass}, {given: {prestress: 400, allowable_load: 500}, verdict: warn}]
  seismic-length:
    clause: 4.2.1-ao
    formula: (4.19)
    name: {vi: Khoảng cách từ tường đến bầu neo khi có động đất, en: Distance from the wall to the bond in an earthquake}
    errata: [E24]
    when: given(earthquake)
    otherwise: {vi: Tường không khai báo động đất., en: No earthquake is given for the wall.}
    require: free_length >= length_in_wedge * (1 + 1.5 * earthquake.acceleration * earthquake.soil_factor)
    remedy: *further
    examples:
      - {given: {free_length: 10, length_in_wedge: 8, earthquake: {acceleration: 0.12, soil_factor: 1.35}}, verdict: pass, demand: 9.944}
      - {given: {free_length: 9, length_in_wedge: 8, earthquake: {acceleration: 0.12, soil_factor: 1.35}}, verdict: fail}
exhibits:
  kranz-block:
    name: {vi: Lăng thể Kranz, en: Kranz's block}
    figure: anchors.layout
    with:
      length: length
      dig_depth: dig_depth
      wedge_depth: wedge_depth
      wedge_angle: wedge_angle
      anchors: '[record(id=a.id, depth=a.depth, x1=a.x_bond_start, z1=a.z_bond_start, x2=a.x_bond_end, z2=a.z_bond_end) for a in anchors]'
      layers: '[record(bottom=L.bottom, soil=L.soil.id, kind=L.soil.kind) for L in borehole.layers]'
      block: record(pivot=pivot_depth, x=plane_x, z=plane_z)
  first-sizing:
    name: {vi: Các trị số chọn sơ bộ, en: Values for a first sizing}
    columns: [allowable_load, Q_allowed, bond_trial]
manual:
  anchor-layout:
    clause: [4.1.1-a, 4.2.1-an]
    name: {vi: Chiều dài và góc nghiêng của neo theo tính toán ổn định; sức chịu tải cuối cùng theo thí nghiệm, en: Length and inclination come from a stability analysis; tests settle the final capacity}
  anchor-load-per-metre:
    clause: 4.2.1-w
    name: {vi: Sức chịu tải trên một mét bầu neo phù hợp với kinh nghiệm của Bảng 4.3, en: The load per metre of bond is in keeping with the experience of Table 4.3}
    level: should
    reason: {vi: Bảng chỉ minh họa ảnh hưởng của áp lực phun; tên đất trong bảng không ứng với phân loại đất., en: 'The table only illustrates the effect of grouting pressure, and its grounds match no soil classification.'}
  anchor-lock-off:
    clause: [4.2.1-ab, 4.2.1-ac]
    name: {vi: Neo được khóa sau thí nghiệm với lực đã kể tổn thất dài hạn, en: 'Anchors are locked off after testing, at a load that allows for long-term losses'}
    when: prestress > 0
  seismic-members:
    clause: 4.2.1-ap
    name: {vi: Mọi cấu kiện đủ độ bền trong tổ hợp động đất, en: Every member is strong enough in the seismic case}
    when: given(earthquake)
    reason: {vi: Luận văn không cho cách xác định tác động động đất., en: The thesis gives no way to find the seismic action.}
