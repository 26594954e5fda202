# X.2 and X.3.
topics:
  anchors:
    clause: X.2-a
    name: {vi: Neo trong đất, en: Ground anchors}
    when: has_anchors
    otherwise: {vi: Dự án không có neo trong đất., en: The project has no ground anchors.}
---
for: wall.supports.bond_layers
quantities:
  friction_curve:
    clause: X.3.4-h
    name: {vi: Biểu đồ tra q_s, en: Chart for q_s}
    choices: {SG: {vi: SG, en: SG}, AL: {vi: AL, en: AL}, rock: {vi: MC hoặc R, en: MC or R}}
    value: "'rock' if layer.soil.kind == 'rock' else 'AL' if layer.soil.clayey else 'SG'"
    examples: [{given: {layer.soil.kind: loam}, value: AL}, {given: {layer.soil.kind: gravel}, value: SG}]
  friction_curve_number:
    {clause: X.3.4-h, name: {vi: Đường cong số, en: Curve number}, value: "1 if grouting == 'repeated' else 2", examples: [{given: {grouting: single}, value: 2}]}
---
for: wall.supports
quantities:
  bulb_perimeter:
    {name: {vi: Chu vi bầu neo, en: Perimeter of the bond}, symbol: u, unit: m, value: pi * D_bulb}
  face_area:
    name: {vi: Diện tích mặt gương, en: Area of the face}
    symbol: F
    unit: m2
    value: pi * D_bulb**2 / 4 - tendon_area
    mistakes: {face-area-gross: pi * D_bulb**2 / 4}
  face_overburden:
    name: {vi: Ứng suất bản thân hữu hiệu ở đầu bầu neo, en: Effective overburden at the top of the bond}
    like: bond_overburden
    with: {z_bond_centre: z_bond_start}
    mark: '1'
  R_anchor:
    clause: X.3.3-a
    formula: (X-2)
    name: {vi: Sức chịu tải của neo, en: Capacity of the anchor}
    symbol: R
    unit: kN
    errata: [E28]
    value: >-
      uniformity * (sum(p.f_bulb * p.bonded for p in bond_layers) * bulb_perimeter
      + (A_face * face_soil.c_wall_II + B_face * face_overburden) * face_area)
    examples:
      - given: {bond_layers: [{f_bulb: 65, bonded: 8}], D_bulb: 0.65, tendon_area: 0, face_soil: {phi_wall_II: 34, c_wall_II: 4}, face_overburden: 144}
        value: 1561
  bond_needed:
    clause: [X.3.4-a, X.3.4-d]
    formula: (X-4)
    name: {vi: Chiều dài bầu neo cần thiết, en: Bond length needed}
    symbol: L_s
    unit: m
    value: 2 * working_load / T_u * bond_length
    examples: [{given: {working_load: 400, T_u: 1000, bond_length: 10}, value: 8}]
  point_c:
    clause: X.3.2-a
    name: {vi: Khoảng cách dọc neo đến điểm c, en: Distance along the anchor to point c}
    symbol: L_c
    unit: m
    value: anchor_length - clamp(spacing, bond_length / 2, bond_length)
    examples:
      - {given: {free_length: 10, bond_length: 8, spacing: 2}, value: 14}
      - {given: {free_length: 10, bond_length: 8, spacing: 5}, value: 13}
  Q_mass:
    name: {vi: Lực neo nằm ngang mà khối đất giữ được, en: Horizontal anchor force that the mass can hold}
    like: Q_block
    with: &mass {block_reach: point_c}
  mass_x:
    {name: {vi: Khoảng cách từ tường đến điểm c, en: Distance from the wall to point c}, like: x_c, with: *mass}
  mass_z:
    {name: {vi: Độ sâu điểm c, en: Depth of point c}, like: z_c, with: *mass}
  mass_pull:
    name: {vi: Tổng lực ngang của các neo nằm trong khối đất, en: Horizontal force of the anchors within the mass}
    symbol: R_h
    unit: kN/m
    value: >-
      sum(a.working_load * cos(a.inclination) / a.spacing for a in anchors
      if a.acts_when_dug and a.mass_x <= mass_x and a.mass_z <= pivot_depth + (mass_z - pivot_depth) * a.mass_x / mass_x)
---
for: wall.anchors
topic: anchors
checks:
  anchor-soil:
    clause: [X.2-a, X.3.5-a]
    name: {vi: Bầu neo không nằm trong đất yếu, en: The bond is not in weak soil}
    require: bulb_in_weak_soil <= 0
    utilisation: false
    remedy: &further {vi: Tăng chiều dài tự do hoặc góc nghiêng của neo, en: Lengthen or steepen the anchor}
    examples: [{given: {bulb_in_weak_soil: 0}, verdict: pass}, {given: {bulb_in_weak_soil: 2}, verdict: fail}]
  anchor-soil-preferred:
    clause: X.2-a
    name: {vi: Bầu neo không nằm trong cát mịn hoặc cát bụi, en: The bond is not in fine or silty sand}
    level: should
    require: not any(p.layer.soil.kind in ('fine_sand', 'silty_sand') for p in bond_layers)
    examples:
      - {given: {bond_layers: [{layer.soil.kind: coarse_sand}]}, verdict: pass}
      - {given: {bond_layers: [{layer.soil.kind: silty_sand}]}, verdict: warn}
  anchor-free-length:
    clause: [X.3.1-a, X.3.5-a]
    name: {vi: Bầu neo nằm ngoài vùng trượt, en: The bond lies beyond the slip zone}
    outside: {vi: Bản chép thiếu Hình X-6; cung trượt giả định được thay bằng lăng thể chủ động., en: Figure X-6 is lost; the active wedge stands for its assumed circle.}
    require: free_length >= length_in_wedge
    remedy: *further
    examples: [{given: {free_length: 9, length_in_wedge: 8}, verdict: pass}, {given: {free_length: 7, length_in_wedge: 8}, verdict: fail}]
  anchor-working-load:
    clause: X.3.2-c
    name: {vi: Lực trong neo so với lực kéo sử dụng, en: Force in the anchor against its working load}
    when: given(input(working_load))
    otherwise: {vi: Lực kéo sử dụng được lấy bằng chính lực tính được., en: The working load is taken as the computed force itself.}
    require: P_II <= working_load
    examples: [{given: {P_II: 390, working_load: 400}, verdict: pass}, {given: {P_II: 410, working_load: 400}, verdict: fail}]
  anchor-capacity:
    clause: [X.3.2-c, X.3.3-a]
    name: {vi: Sức chịu tải của neo theo đất nền, en: Capacity of the anchor in the ground}
    require: 1.5 * working_load <= R_anchor
    show: [bulb-layers]
    remedy: &longer {vi: Tăng chiều dài bầu neo hoặc giảm bước neo, en: Lengthen the bond or set the anchors closer}
    examples: [{given: {working_load: 400, R_anchor: 600}, verdict: pass}, {given: {working_load: 401, R_anchor: 600}, verdict: fail}]
  anchor-mass-stability:
    clause: [X.3.2-a, X.3.2-c]
    name: {vi: Ổn định của khối đất giữ neo, en: Stability of the mass that holds the anchor}
    level: should
    outside:
      vi: Bản chép thiếu Hình X-10; cung tròn bc được thay bằng mặt phẳng Kranz, và khối đất chịu lực của mọi tầng neo nằm trong nó.
      en: Figure X-10 is lost; Kranz's plane stands for the arc bc, and the mass carries every level that lies within it.
    when: acts_when_dug
    otherwise: {vi: Neo không làm việc khi đào đến đáy hố., en: The anchor does not act when the bottom is reached.}
    require: 1.5 * mass_pull <= Q_mass
    remedy: *further
    examples:
      - {given: {acts_when_dug: true, mass_pull: 200, Q_mass: 300}, verdict: pass}
      - {given: {acts_when_dug: true, mass_pull: 200, Q_mass: 290}, verdict: warn}
  anchor-bond-length:
    clause: [X.3.4-a, X.3.4-d]
    name: {vi: Chiều dài bầu neo theo Bustamante, en: Bond length by Bustamante}
    level: should
    require: bond_needed <= bond_length
    remedy: *longer
    examples: [{given: {bond_needed: 8, bond_length: 8}, verdict: pass}, {given: {bond_needed: 9, bond_length: 8}, verdict: warn}]
  anchor-usual-size:
    clause: [X.3.5-b, X.3.5-c, X.3.5-d, X.3.5-e]
    name: {vi: Kích thước và góc nghiêng thường dùng của neo, en: Usual size and inclination of an anchor}
    level: should
    require: ['85[mm] <= hole_diameter <= 245[mm]', '150[mm] <= D_bulb <= 650[mm]', '3[m] <= bond_length <= 18[m]', 'inclination <= 45[deg]']
    utilisation: false
    examples:
      - {given: {hole_diameter: 0.15, D_bulb: 0.25, bond_length: 8, inclination: 30}, verdict: pass}
      - {given: {hole_diameter: 0.15, D_bulb: 0.656, bond_length: 8, inclination: 30}, verdict: warn}
  anchor-chart-range:
    clause: X.3.4-c
    name: {vi: Neo nằm trong phạm vi thực nghiệm của Bustamante, en: The anchor is within the range of Bustamante's tests}
    level: should
    require: ['z_bond_start > 5[m]', '85[mm] <= hole_diameter <= 245[mm]', '3[m] <= bond_length <= 18[m]']
    utilisation: false
    examples:
      - {given: {z_bond_start: 6, hole_diameter: 0.15, bond_length: 8}, verdict: pass}
      - {given: {z_bond_start: 4.5, hole_diameter: 0.15, bond_length: 8}, verdict: warn}
  anchor-galvanised:
    clause: X.3.5-g
    name: {vi: Thép được mạ kẽm trong môi trường ăn mòn, en: Steel is galvanised in aggressive ground}
    when: water_aggression != 'none'
    otherwise: {vi: Nước ngầm không ăn mòn., en: The groundwater is not aggressive.}
    require: tendon.galvanised
    examples:
      - {given: {water_aggression: mild, tendon.galvanised: true}, verdict: pass}
      - {given: {water_aggression: mild, tendon.galvanised: false}, verdict: fail}
exhibits:
  bulb-layers:
    name: {vi: Các lớp đất dọc bầu neo, en: Layers along the bond}
    rows: bond_layers
    columns: [bonded, bonded_depth, f_bulb, D_s, friction_curve, friction_curve_number, layer.soil.bond_friction]
manual:
  anchor-investigation:
    clause: [X.2-b, X.2-c]
    name: {vi: Vùng neo có đủ chỉ tiêu cơ lý của đất và thí nghiệm ăn mòn của đất và nước, en: 'The anchor zone has full soil tests, and tests of soil and water for attack on steel and cement'}
    reason: {vi: Tệp dự án chỉ ghi các chỉ tiêu dùng để tính; phải xem chính báo cáo khảo sát., en: A project file holds only the values that calculations use; the report itself must be read.}
  anchor-friction-circle:
    clause: X.3.2-b
    name: {vi: Phản lực neo được kiểm tra bằng đồ giải vòng tròn ma sát, en: The anchor's reaction is checked by the friction-circle construction}
    level: should
    reason: {vi: Bản chép thiếu hình vẽ của phép đồ giải; chương trình chỉ tính theo mặt trượt phẳng., en: The figure of the construction is lost; only a plane surface is computed.}
