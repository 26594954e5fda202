# Grouted anchors: the tables and formulas that both sources print.
mistakes:
  face-area-gross: {vi: Không trừ lõi neo khỏi diện tích mặt gương, en: The core was not deducted from the area of the face}
tables:
  BULB_FRICTION:
    clause: [bored-pile/X.3.3-b, anchored-wall/4.2.1-o]
    name: {vi: Bảng ma sát trên bầu neo, en: Table of friction on a bond}
    axes:
      - {name: z, unit: m, lookup: linear}
      - {name: IL, unit: '', lookup: linear, below: hold, across: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7]}
    unit: kPa
    rows:
      - [3, 48, 35, 25, 20, 8, 4]
      - [5, 56, 40, 29, 24, 10, 6]
      - [7, 60, 43, 32, 25, 11, 7]
      - [10, 65, 46, 34, 26, 12, 8]
      - [15, 72, 51, 38, 28, 14, 10]
      - [20, 79, 56, 41, 30, 16, 12]
      - [25, 86, 61, 44, 32, 18, '-']
  BULB_FACE:
    clause: [bored-pile/X.3.3-c, anchored-wall/4.2.1-l]
    name: {vi: Bảng hệ số mặt gương, en: Table of face factors}
    axes: [{name: phi, unit: deg, lookup: linear, above: hold}]
    columns: {A: '', B: ''}
    rows:
      - [14, 7.1, 2.8]
      - [16, 7.7, 3.3]
      - [18, 8.6, 3.8]
      - [20, 9.6, 4.5]
      - [22, 11.1, 5.5]
      - [24, 13.5, 7.0]
      - [26, 16.8, 9.2]
      - [28, 21.2, 12.2]
      - [30, 26.9, 16.5]
      - [32, {value: 34.4, erratum: E22, printed: 43.4}, 22.5]
      - [34, 44.6, 31.0]
      - [36, 59.6, 44.4]
  # The lower end of each range. Rock of any kind takes the least of the rows for rock.
  BUSTAMANTE:
    clause: [bored-pile/X.3.4-b, anchored-wall/4.2.1-ai]
    name: {vi: Bảng Bustamante, en: Bustamante's table}
    errata: [E24]
    axes: [{name: kind, lookup: exact}, {name: grouting, lookup: exact}]
    columns: {alpha: '', take: ''}
    rows:
      - [[cobbles, gravel], repeated, 1.8, 1.5]
      - [[cobbles, gravel], single, 1.3, 1.5]
      - [gravelly_sand, repeated, 1.5, 1.5]
      - [gravelly_sand, single, 1.3, 1.5]
      - [[coarse_sand, medium_sand, fine_sand, silty_sand], repeated, 1.4, 1.5]
      - [[coarse_sand, medium_sand, fine_sand, silty_sand], single, 1.1, 1.5]
      - [sandy_loam, repeated, 1.4, 2]
      - [sandy_loam, single, 1.1, 1.5]
      - [[loam, clay], repeated, 1.8, 2.5]
      - [[loam, clay], single, 1.2, 1.5]
      - [rock, repeated, 1.2, 1.1]
      - [rock, single, 1.1, 1.1]
      - [[boulders, fill, mud, peat], any, '-', '-']
---
for: soil
quantities:
  weak_for_bulb:
    name: {vi: Đất yếu đối với bầu neo, en: Soil too weak for a bond}
    assumption:
      vi: 'Đối với bầu neo, đất yếu là bùn, than bùn, đất đắp, cát rời và đất dính có chỉ số sệt trên 0,5.'
      en: For a bond, weak soil is mud, peat, fill, loose sand and cohesive soil with a liquidity index over 0.5.
    value: mud or peaty or fill or (clayey and IL > 0.5) or (sandy and density == 'loose')
    examples:
      - {given: {kind: loam, IL: 0.64}, value: true}
      - {given: {kind: medium_sand, density: medium}, value: false}
  friction_column:
    name: {vi: Cột của bảng ma sát, en: Column of the friction table}
    symbol: I_L
    value:
      - {when: "kind in ('sandy_loam', 'loam', 'clay')", then: IL}
      - when: not sandy or density == 'loose'
        review: {vi: 'Bảng ma sát không có loại đất của lớp {id}; hãy cho khóa anchor_friction.', en: 'The friction table does not cover soil {id}; give anchor_friction.'}
      - {when: kind == 'silty_sand', then: '0.4'}
      - {when: kind == 'fine_sand', then: '0.3'}
      - {then: '0.2'}
---
for: wall.supports.bond_layers
quantities:
  bonded_depth:
    name: {vi: Độ sâu trung bình của đoạn bầu, en: Mean depth of this part of the bond}
    symbol: z_i
    unit: m
    value: (max(layer.top, z_bond_start) + min(layer.bottom, z_bond_end)) / 2
  f_bulb:
    clause: [bored-pile/X.3.3-b, anchored-wall/4.2.1-o]
    name: {vi: Ma sát trên bầu neo, en: Friction on the bond}
    symbol: f_s
    unit: kPa
    value: layer.soil.anchor_friction if given(layer.soil.anchor_friction) else BULB_FRICTION(bonded_depth, layer.soil.friction_column)
    examples:
      - {given: {bonded_depth: 10, layer.soil: {kind: medium_sand, density: medium}}, value: 65}
      - {given: {bonded_depth: 6, layer.soil: {kind: loam, IL: 0.45}}, value: 27.5}
      - {given: {bonded_depth: 12, layer.soil: {kind: loam, IL: 0.71}}, verdict: review}
  D_s:
    clause: [bored-pile/X.3.4-b, anchored-wall/4.2.1-ai]
    name: {vi: Đường kính bầu neo theo Bustamante, en: Diameter of the bond by Bustamante}
    unit: mm
    value: BUSTAMANTE.alpha(layer.soil.kind, grouting) * hole_diameter
    examples: [{given: {layer.soil.kind: clay, grouting: repeated, hole_diameter: 0.15}, value: 270 mm}]
---
for: wall.supports
quantities:
  working_load:
    default: P_II
    assumption:
      vi: Nếu không cho thì lực kéo sử dụng của neo là lực lớn nhất theo TTGH II của phân tích theo giai đoạn.
      en: Unless given, an anchor's working load is its largest group II force in the staged analysis.
  bulb_in_weak_soil:
    name: {vi: Chiều dài bầu neo trong đất yếu, en: Length of bond in weak soil}
    symbol: L_y
    unit: m
    value: sum(p.bonded for p in bond_layers if p.layer.soil.weak_for_bulb)
  bulb_void_ratio:
    name: {vi: Hệ số rỗng trung bình dọc bầu neo, en: Mean void ratio along the bond}
    symbol: e
    value: weighted((p.layer.soil.e, p.bonded) for p in bond_layers)
  r_grout:
    clause: [bored-pile/X.3.3-d, anchored-wall/4.2.1-i]
    name: {vi: Bán kính bầu neo theo lượng vữa, en: Radius of the bond from the grout injected}
    symbol: r
    unit: m
    errata: [E21]
    value: sqrt((1 + bulb_void_ratio) * grout_volume / (bulb_void_ratio * pi * bond_length))
    examples: [{given: {bulb_void_ratio: 0.8, grout_volume: 1.2, bond_length: 8}, value: 0.3278}]
  D_bulb:
    name: {vi: Đường kính bầu neo, en: Diameter of the bond}
    symbol: D
    unit: mm
    value:
      - {when: given(bond_diameter), then: bond_diameter}
      - when: given(grout_volume)
        then: 2 * r_grout
        note: {vi: 'Giả thiết vữa lấp đầy mọi lỗ rỗng, nên bầu neo lớn hơn nhiều so với Bustamante', en: 'Grout is taken to fill every pore, which gives a far larger bond than Bustamante does'}
      - {then: min(p.D_s for p in bond_layers)}
  face_soil:
    name: {vi: Đất ở mặt gương của bầu neo, en: Soil at the face of the bond}
    value: first(p.layer.soil for p in bond_layers)
  A_face:
    clause: [bored-pile/X.3.3-c, anchored-wall/4.2.1-l]
    name: {vi: Hệ số mặt gương của lực dính, en: Face factor on cohesion}
    symbol: A
    value: BULB_FACE.A(face_soil.phi_wall_II)
    examples: [{given: {face_soil.phi_wall_II: 34}, value: 44.6}]
  B_face:
    clause: [bored-pile/X.3.3-c, anchored-wall/4.2.1-l]
    name: {vi: Hệ số mặt gương của ứng suất bản thân, en: Face factor on overburden}
    symbol: B
    value: BULB_FACE.B(face_soil.phi_wall_II)
    examples: [{given: {face_soil.phi_wall_II: 33}, value: 26.75}]
  uniformity:
    {name: {vi: Hệ số đồng nhất của đất, en: Uniformity factor of the soil}, symbol: K, value: '0.6'}
  T_u:
    clause: [bored-pile/X.3.4-a, anchored-wall/4.2.1-af]
    name: {vi: Lực kéo giới hạn theo Bustamante, en: Ultimate load by Bustamante}
    unit: kN
    value: pi * sum(p.D_s * p.layer.soil.bond_friction * p.bonded for p in bond_layers)
    examples: [{given: {bond_layers: [{D_s: 0.21, bonded: 8, layer.soil.bond_friction: 200}]}, value: 1055.6}]
  bulb_volume:
    name: {vi: Thể tích lý thuyết của bầu neo, en: Theoretical volume of the bond}
    symbol: V_s
    unit: m3
    value: pi / 4 * sum(p.D_s**2 * p.bonded for p in bond_layers)
  least_grout:
    clause: [bored-pile/X.3.4-e, anchored-wall/4.2.1-aj]
    name: {vi: Thể tích vữa cần dùng, en: Grout needed}
    symbol: V_i
    unit: m3
    value: pi / 4 * sum(BUSTAMANTE.take(p.layer.soil.kind, grouting) * p.D_s**2 * p.bonded for p in bond_layers)
    examples: [{given: {grouting: single, bond_layers: [{D_s: 0.2, bonded: 8, layer.soil.kind: fine_sand}]}, value: 0.377}]
  grout_pressure_usual:
    name: {vi: Áp lực phun phù hợp với cách phun, en: The grouting pressure suits the method}
    value: grout_pressure <= 4[MPa] if grouting == 'repeated' else abs(grout_pressure - 1[MPa]) <= about * 1[MPa]
  T_p:
    name: {vi: Lực kéo của thanh neo ở giới hạn chảy, en: Yield load of the tendon}
    unit: kN
    value: tendon_area * tendon.yield_strength
    examples: [{given: {tendon_area: 700 mm2, tendon.yield_strength: 1600 MPa}, value: 1120}]
