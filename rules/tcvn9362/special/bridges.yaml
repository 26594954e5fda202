# Section 15. The standard sets no limits of deformation for these; the project gives them.
topics:
  bridges-and-culverts:
    clause: '15.1'
    name: {vi: Cầu và cống, en: Bridges and culverts}
    when: bridge_or_culvert
    otherwise: {vi: Công trình không phải cầu hay cống., en: The structure is not a bridge or culvert.}
---
for: project
quantities:
  on_bridge:
    name: {vi: Công trình là cầu, en: The structure is a bridge}
    value: bridge_or_culvert and building.structure == 'bridge'
  both_states_required:
    clause: ['14.4', '15.4', '15.5']
    name: {vi: Luôn phải tính cả sức chịu tải và biến dạng, en: Capacity and deformation are both always required}
    value: bridge_or_culvert or on_line
    examples:
      - {given: {building.structure: culvert}, value: true}
      - {given: {building.structure: rc_frame}, value: false}
  finite_layer_by_width:
    clause: '15.9'
    name: {vi: Móng rộng được tính theo lớp hữu hạn, en: Width alone may call for the finite layer}
    value: not bridge_or_culvert
    examples:
      - {given: {building.structure: bridge}, value: false}
  bridge_waiver:
    clause: '15.7'
    name: {vi: Cầu được miễn tính lún và nghiêng, en: The bridge's settlement and tilt are waived}
    value: >-
      on_bridge and given(bridge) and bridge.waive_deformation and bridge.size != 'large'
      and erratum(E33, bridge.determinate, printed=not bridge.determinate)
    examples:
      - {given: {building.structure: bridge, bridge: {waive_deformation: true, size: medium, determinate: true}}, value: true}
      - {given: {building.structure: bridge, bridge: {waive_deformation: true, size: large, determinate: true}}, value: false}
refusals:
  not-a-bridge:
    when: (given(bridge) and not on_bridge) or (given(culvert) and (on_bridge or not bridge_or_culvert))
    key: building.structure
    message:
      vi: Có bridge hoặc culvert thì building.structure phải là loại công trình đó.
      en: With bridge or culvert, building.structure has to be that kind of structure.
---
for: footing
refusals:
  table-without-bridge:
    when: given(tabulated_capacity) and not bridge_or_culvert
    key: tabulated_capacity
    message: {vi: Chỉ nền cầu và cống mới được lấy sức chịu tải theo bảng (15.5)., en: Only a bridge or culvert may take its capacity from a table (15.5).}
---
for: footing
topic: bridges-and-culverts
quantities:
  scoured:
    name: {vi: Đất quanh móng có thể bị xói, en: The ground may scour}
    value: given(scour_depth) and scour_depth > 0
  capacity_from_table:
    name: {vi: Sức chịu tải lấy theo bảng, en: The capacity is taken from a table}
    value: bridge_or_culvert and given(tabulated_capacity) and not on_rock
  G_scoured:
    name: {vi: Trọng lượng đất đắp bị xói đi, en: Weight of the backfill that is scoured away}
    symbol: G_x
    unit: kN
    value: gamma_mean * max(h_fill - h_graded, 0) * F
    assumption:
      vi: Áp lực và độ lún tính với trọng lượng trước khi xói; R, sức chịu tải, trượt và lật tính với đáy sau xói.
      en: Pressure and settlement take the weight before scour; R, capacity, sliding and overturning take the scoured bed.
  socket_depth:
    name: {vi: Chiều sâu chôn trong đá, en: Depth in the rock}
    symbol: h_đá
    unit: m
    value: depth - max(L.bottom if L.soil.kind != 'rock' else 0 for L in borehole.layers if L.top <= depth)
checks:
  pier-depth:
    clause: '15.2'
    name: {vi: Chiều sâu đặt móng trụ cầu trong đất, en: Depth of a pier's base in soil}
    when: on_bridge and not on_rock
    otherwise: {vi: Không phải trụ cầu trên nền đất., en: Not a pier on soil.}
    require: h_graded >= (2.5[m] if scour_depth > 0 else 1[m])
    remedy: {vi: Đặt móng sâu hơn, en: Found deeper}
    examples:
      - {given: {on_bridge: true, on_rock: false, depth: 4, scour_depth: 1.5}, verdict: pass}
      - {given: {on_bridge: true, on_rock: false, depth: 3.9, scour_depth: 1.5}, verdict: fail}
      - {given: {on_bridge: true, on_rock: false, depth: 1, scour_depth: 0}, verdict: pass}
  pier-socket:
    clause: '15.2'
    name: {vi: Chiều sâu chôn móng trụ cầu trong đá, en: Depth of a pier's base in rock}
    when: on_bridge and on_rock
    otherwise: {vi: Không phải trụ cầu trên đá., en: Not a pier on rock.}
    require: socket_depth >= (0.5[m] if socket_depth >= 0.5[m] or socketed or soil.rock_weathering < 1 else 0.1[m])
    examples:
      - {given: {on_bridge: true, depth: 2.1, socketed: false, borehole.layers: &rock [{thickness: 2, soil.kind: loam}, {thickness: 5, soil: {kind: rock, rock_weathering: 1}}]}, verdict: pass}
      - {given: {on_bridge: true, depth: 2.4, socketed: true, borehole.layers: *rock}, verdict: fail}
---
for: footing.ultimate_loads
topic: bridges-and-culverts
quantities:
  Phi_table:
    clause: '15.5'
    name: {vi: Sức chịu tải của nền theo bảng, en: Capacity of the ground from a table}
    symbol: Phi
    unit: kN
    value: tabulated_capacity * b_reduced * l_reduced
    outside:
      vi: Tiêu chuẩn không cho bảng này. Trị do người thiết kế tra được nhân với diện tích đáy tính đổi.
      en: The standard does not give the table. The designer's value is multiplied by the reduced area of the base.
    examples:
      - {given: {tabulated_capacity: 400, shape: rectangle, b: 3, l: 4, P: 800, M_b: 0, M_l: 400}, value: 3600}
checks:
  tabulated-capacity:
    clause: ['15.5', '15.4']
    formula: (20)
    name: {vi: Sức chịu tải của nền cầu cống theo bảng, en: Tabulated bearing capacity under a bridge or culvert}
    when: capacity_from_table and not earthquake
    otherwise: {vi: Sức chịu tải được tính theo 4.7., en: The capacity is computed under 4.7.}
    require: P <= Phi_table / building.capacity_factor
    remedy: {vi: Tăng diện tích đáy hoặc chiều sâu đặt móng, en: Enlarge or deepen the base}
    examples:
      - {given: {capacity_from_table: true, P: 3000, Phi_table: 3600}, verdict: pass}
      - {given: {capacity_from_table: true, P: 3001, Phi_table: 3600}, verdict: fail}
---
for: footing.service_loads
topic: bridges-and-culverts
checks:
  pier-resultant:
    clause: '15.6'
    name: {vi: Vị trí hợp lực ở đáy móng cầu và cống, en: Position of the resultant under a bridge or culvert}
    when: eccentric
    otherwise: {vi: Không có mô men., en: There is no moment.}
    require: kern <= (bridge.eccentricity_limit if on_bridge else culvert.eccentricity_limit)
    remedy: {vi: Kéo dài đáy móng theo phương mô men, en: Lengthen the base in the direction of the moment}
    examples:
      - {given: {eccentric: true, on_bridge: true, kern: 0.8, bridge.eccentricity_limit: 0.8}, verdict: pass}
      - {given: {eccentric: true, on_bridge: false, kern: 1.1, culvert.eccentricity_limit: 1}, verdict: fail}
---
for: project
topic: bridges-and-culverts
checks:
  culvert-bedding:
    clause: '15.10'
    name: {vi: Móng hoặc đệm của thân cống và đầu cống, en: Bedding of a culvert's barrel and headwalls}
    when: not on_bridge
    otherwise: {vi: Công trình không phải cống., en: The structure is not a culvert.}
    require:
      - culvert.bedding == 'foundation' or (culvert.bedding == 'cushion' and culvert.section == 'closed')
      - >-
        culvert.headwall_bedding == 'foundation'
        or (culvert.headwall_bedding == 'cushion' and culvert.section == 'closed' and culvert.cut_off)
    remedy: {vi: Làm móng; chỉ cống khép kín mới được đặt trên đệm và khi đó đầu cống cần màn chống thấm, en: 'Provide foundations; only a closed section may rest on a cushion, and its headwalls then need a cut-off'}
    examples:
      - {given: {on_bridge: false, culvert: {section: closed, bedding: cushion, headwall_bedding: cushion, cut_off: true}}, verdict: pass}
      - {given: {on_bridge: false, culvert: {section: open, bedding: cushion, headwall_bedding: foundation}}, verdict: fail}
      - {given: {on_bridge: false, culvert: {section: closed, bedding: foundation, headwall_bedding: cushion, cut_off: false}}, verdict: fail}
  culvert-headwalls:
    clause: '15.10'
    level: should
    name: {vi: Đầu cống có móng, en: The headwalls have foundations}
    when: not on_bridge
    otherwise: {vi: Công trình không phải cống., en: The structure is not a culvert.}
    require: culvert.headwall_bedding == 'foundation'
    remedy: {vi: Điều này muốn mọi đầu cống có móng dù vẫn nói đến trường hợp đặt trên đệm, en: The clause wants a foundation under every headwall though it also provides for a cushion}
    examples:
      - {given: {on_bridge: false, culvert.headwall_bedding: foundation}, verdict: pass}
      - {given: {on_bridge: false, culvert.headwall_bedding: cushion}, verdict: warn}
manual:
  bridge-conditions:
    clause: ['15.1', '15.2']
    name:
      vi: Thiết kế xét đặc thù kết cấu, địa chất và thủy văn; độ sâu xói và giới hạn biến dạng lấy theo tiêu chuẩn cầu cống
      en: The design allows for the structure, geology and hydrology; scour and the limits of deformation follow the standard for bridges
  bridge-interaction:
    clause: '15.8'
    when: on_bridge and not (given(bridge.determinate) and bridge.determinate)
    name:
      vi: Biến dạng của cầu siêu tĩnh ngoài được tính có kể tương tác giữa nền, móng và kết cấu
      en: An externally indeterminate bridge is analysed with the interaction of ground, foundations and superstructure
    errata: [E33]
  culvert-camber:
    clause: '15.11'
    when: not on_bridge
    name: {vi: Cống có độ vồng theo độ lún tính toán để giữ độ dốc thoát nước, en: The culvert is cambered for its computed settlement so as to keep its fall}
