# IX.1, IX.2, IX.3.1, IX.4 and IX.5.
topics:
  wall-specification:
    clause: IX.3.4-h
    name: {vi: 'Lồng thép, bê tông và panel của tường', en: 'Cages, concrete and panels of walls'}
    when: walls_specified
    otherwise: {vi: Dự án không có tường vây., en: The project has no walls.}
  walls:
    clause: IX.1.2-a
    name: {vi: Tường vây, en: Diaphragm walls}
    when: count(walls) > 0
    otherwise: {vi: Dự án không có tường vây., en: The project has no walls.}
tables:
  TIX1:
    clause: IX.3.1-c
    name: {vi: Bảng IX-1, en: Table IX-1}
    axes: [{name: phi, unit: deg, lookup: linear}]
    columns: {A: '', B: '', D: ''}
    rows:
      - [0, 0, 1.00, 3.14]
      - [2, 0.03, 1.12, 3.32]
      - [4, 0.06, 1.25, 3.51]
      - [6, 0.10, 1.39, 3.71]
      - [8, 0.14, 1.55, 3.93]
      - [10, 0.18, 1.73, 4.17]
      - [12, 0.23, 1.94, 4.42]
      - [14, 0.29, 2.17, 4.69]
      - [16, 0.36, 2.43, 5.00]
      - [18, 0.43, {value: 2.72, erratum: E14, printed: 0.72}, 5.31]
      - [20, 0.51, 3.06, 5.66]
      - [22, 0.61, {value: 3.44, erratum: E14, printed: 3.34}, 6.04]
      - [24, 0.72, 3.87, 6.45]
      - [26, 0.84, 4.37, 6.90]
      - [28, 0.98, 4.93, 7.40]
      - [30, 1.15, 5.59, 7.95]
      - [32, 1.34, 6.35, 8.55]
      - [34, 1.55, 7.21, 9.21]
      - [36, 1.81, 8.25, 9.98]
      - [38, 2.11, 9.44, 10.80]
      - [40, 2.46, 10.84, 11.73]
      - [42, 2.87, 12.50, 12.77]
      - [44, 3.37, 14.48, 13.96]
      - [45, 3.66, 15.64, 14.64]
---
for: wall
topic: walls
quantities:
  clay_under_toe:
    name: {vi: Chiều dày sét hoặc á sét đã khoan qua dưới chân tường, en: Clay or loam proved under the toe}
    symbol: h_s
    unit: m
    value:
      - when: not all(L.soil.stiff_clay for L in toe_zone_layers)
        then: max(min(L.top for L in toe_zone_layers if not L.soil.stiff_clay) - length, 0)
      - when: borehole.bottom >= length + 4 * thickness
        then: max(L.bottom for L in toe_zone_layers) - length
      - review: {vi: Hố khoan kết thúc trước khi xuống 4b dưới chân tường., en: The borehole ends less than 4b under the toe.}
    examples:
      - {given: {length: 20, thickness: 0.8, borehole.layers: [{thickness: 22, soil: {kind: clay, IL: 0.2}}]}, verdict: review}
      - {given: {length: 20, thickness: 0.8, borehole.layers: [{thickness: 25, soil: {kind: clay, IL: 0.2}}]}, value: 5}
      - {given: {length: 20, thickness: 0.8, borehole.layers: [{thickness: 22, soil: {kind: clay, IL: 0.2}}, {thickness: 9, soil: {kind: gravel}}]}, value: 2}
  toe_zone_layers:
    name: {vi: Các lớp đất trong phạm vi 4b dưới chân tường, en: Layers within 4b under the toe}
    value: '[L for L in borehole.layers if L.bottom > length and L.top < length + 4 * thickness]'
  vertical_service_load:
    default: vertical_load
    assumption: {vi: Nếu không cho tải trọng đứng tiêu chuẩn của tường thì lấy bằng tải trọng tính toán., en: A wall's standard vertical load is its design load unless given.}
  toe_submerged:
    {name: {vi: Chiều dài tường dưới mực nước ngầm, en: Length of wall under water}, symbol: h_w, unit: m, value: 'clamp(length - borehole.water_depth, 0, length)'}
  G_tc:
    name: {vi: Trọng lượng một mét tường có xét đẩy nổi, en: Buoyant weight of a metre of wall}
    unit: kN/m
    value: thickness * (gamma_concrete * length - gamma_w * toe_submerged)
  p_toe:
    clause: IX.3.1-a
    formula: (IX-1)
    name: {vi: Áp lực tiêu chuẩn dưới chân tường, en: Standard pressure under the toe}
    symbol: p_tc
    unit: kPa
    value: (vertical_service_load + G_tc) / thickness
    examples: [{given: {vertical_load: 400, thickness: 0.8, gamma_concrete: 25, length: 20, borehole.water_depth: 2, g: 10}, value: 820}]
  toe_gamma:
    name: {vi: Trọng lượng thể tích của đất dưới chân tường, en: Unit weight under the toe}
    symbol: gamma
    unit: kN/m3
    value: toe_layer.soil.gamma_buoyant if borehole.water_depth < length + thickness else toe_layer.soil.gamma
  toe_gamma_above:
    name: {vi: Trọng lượng thể tích trung bình trên chân tường, en: Mean unit weight above the toe}
    symbol: gamma'
    unit: kN/m3
    value: >-
      sum(L.soil.gamma * overlap(L.top, L.bottom, 0, length - toe_submerged)
      + L.soil.gamma_buoyant * overlap(L.top, L.bottom, length - toe_submerged, length) for L in borehole.layers if L.top < length) / length
    examples: [{given: {length: 20, borehole: {water_depth: 2, layers: [{thickness: 30, soil: {gamma: 18, gamma_buoyant: 9}}]}}, value: 9.9}]
  A_toe: {clause: IX.3.1-c, name: {vi: Hệ số A, en: Factor A}, symbol: A, value: TIX1.A(toe_layer.soil.phi_wall_II)}
  B_toe:
    clause: IX.3.1-c
    name: {vi: Hệ số B, en: Factor B}
    symbol: B
    value: TIX1.B(toe_layer.soil.phi_wall_II)
    examples: [{given: {toe_layer.soil.phi_wall_II: 18}, value: 2.72}]
  D_toe: {clause: IX.3.1-c, name: {vi: Hệ số D, en: Factor D}, symbol: D, value: TIX1.D(toe_layer.soil.phi_wall_II)}
  R_toe:
    clause: IX.3.1-b
    formula: (IX-2)
    name: {vi: Sức chịu tải của đất nền dưới chân tường, en: Bearing pressure allowed under the toe}
    symbol: R_tc
    unit: kPa
    assumption:
      vi: (IX-2) lấy h là toàn bộ chiều sâu tường như trong sách, tuy phía hố đào đất nông hơn, và không kể ma sát thành.
      en: As in the textbook, (IX-2) takes the whole depth of the wall, though the ground is lower in the pit, and counts no friction on its faces.
    value: A_toe * thickness * toe_gamma + B_toe * length * toe_gamma_above + D_toe * toe_layer.soil.c_wall_II
    examples: [{given: {toe_layer.soil: {phi_wall_II: 20, c_wall_II: 40}, thickness: 0.8, length: 20, toe_gamma: 10, toe_gamma_above: 10}, value: 842.5}]
  wall_mu:
    name: {vi: Hàm lượng thép chủ của tường, en: Main steel ratio of the wall}
    symbol: mu
    unit: '%'
    value: (As_soil + As_pit) / thickness
checks:
  wall-size:
    clause: IX.1.2-a
    name: {vi: Kích thước panel thường dùng, en: Usual size of a panel}
    level: should
    require: ['0.5[m] <= thickness <= 1.5[m]', '2.5[m] <= panel_length <= 3[m]', '12[m] <= length <= 30[m]']
    utilisation: false
    examples:
      - {given: {thickness: 0.8, panel_length: 2.8, length: 20}, verdict: pass}
      - {given: {thickness: 0.8, panel_length: 6, length: 20}, verdict: warn}
  wall-toe-clay:
    clause: [IX.2-d, IX.2-e]
    name: {vi: Chân tường tựa trên sét hoặc á sét dẻo cứng đến cứng dày ít nhất 4b, en: The toe rests on at least 4b of stiff to hard clay or loam}
    require: [toe_layer.soil.stiff_clay, clay_under_toe >= 4 * thickness]
    utilisation: false
    remedy: &deeper {vi: Đưa chân tường vào tầng sét cứng cách nước, en: Take the toe into a stiff clay that holds back water}
    examples:
      - {given: {toe_layer.soil.stiff_clay: true, clay_under_toe: 3.2, thickness: 0.8}, verdict: pass}
      - {given: {toe_layer.soil.stiff_clay: true, clay_under_toe: 3, thickness: 0.8}, verdict: fail}
      - {given: {toe_layer.soil: {kind: loam, IL: 0.71}}, verdict: fail}
  wall-toe-consistency:
    clause: IX.2-f
    name: {vi: Chỉ số sệt của đất dưới chân tường, en: Liquidity index under the toe}
    when: toe_layer.soil.tight
    otherwise: &not_clay {vi: Đất dưới chân tường không phải đất loại sét., en: The soil under the toe is not clayey.}
    require: max(L.soil.IL for L in toe_zone_layers if L.soil.tight) <= 0.3
    utilisation: false
    remedy: *deeper
    examples:
      - {given: {length: 20, thickness: 0.8, borehole.layers: [{thickness: 30, soil: {kind: clay, IL: 0.3}}]}, verdict: pass}
      - {given: {length: 20, thickness: 0.8, borehole.layers: [{thickness: 30, soil: {kind: clay, IL: 0.4}}]}, verdict: fail}
  wall-toe-permeability:
    clause: IX.2-g
    name: {vi: Hệ số thấm của đất dưới chân tường, en: Permeability under the toe}
    when: toe_layer.soil.tight
    otherwise: *not_clay
    require: max(L.soil.permeability for L in toe_zone_layers if L.soil.tight) <= 3e-10[m/s]
    unit: m/s
    utilisation: false
    examples:
      - {given: {length: 20, thickness: 0.8, borehole.layers: [{thickness: 30, soil: {kind: clay, permeability: 2.0e-10}}]}, verdict: pass}
      - {given: {length: 20, thickness: 0.8, borehole.layers: [{thickness: 30, soil: {kind: clay, permeability: 4.0e-10}}]}, verdict: fail}
  wall-toe-bearing:
    clause: IX.3.1-a
    formula: (IX-1)
    name: {vi: Áp lực dưới chân tường, en: Pressure under the toe}
    require: p_toe <= R_toe
    remedy: {vi: Tăng chiều dày hoặc chiều sâu tường, en: Thicken or deepen the wall}
    examples:
      - {given: {p_toe: 820, R_toe: 842}, verdict: pass}
      - {given: {p_toe: 850, R_toe: 842}, verdict: fail}
manual:
  wall-design-brief:
    clause: [IX.2-b, IX.2-c, IX.2-h]
    name:
      vi: Thiết kế xét áp lực đất và nước, tải trọng công trình, lực chống giữ, mực nước theo mùa và tính ăn mòn; tường bảo vệ công trình lân cận và ngăn nước
      en: The design covers earth, water, building and support loads, seasonal water levels and aggressiveness; the wall protects neighbours and keeps water out
  wall-reinforcement:
    clause: IX.3.4-g
    name: {vi: Thép chủ và thép đai được tính như kết cấu bê tông cốt thép, en: Main bars and links are designed as reinforced concrete}
  wall-panel-sequence:
    clause: [IX.4-a, IX.4.1-a, IX.4.2-a, IX.4.3-b]
    name:
      vi: Panel được thi công như cọc ba-rét, đào từng phần trong hố đầy dung dịch; gioăng chống thấm còn nguyên sau khi tháo bộ gá
      en: Panels are built as barrettes, dug in bites under a full head of slurry; the waterstop stays when its former is removed
  wall-inspection:
    clause: [IX.5.1-a, IX.5.2-a]
    name: {vi: Bê tông tường được siêu âm; mối nối được kiểm tra và xử lý thấm, en: The wall is sonic-logged; joints are inspected and leaks repaired}
---
for: wall
topic: wall-specification
checks:
  wall-cage:
    clause: IX.3.4-h
    name: {vi: Lớp bảo vệ và hàm lượng thép của tường, en: Cover and steel ratio of the wall}
    errata: [E1]
    require: ['cage.cover >= 70[mm]', 'wall_mu >= 0.4[%]']
    examples:
      - {given: {cage.cover: 70 mm, As_soil: 0.0016, As_pit: 0.0016, thickness: 0.8}, verdict: pass}
      - {given: {cage.cover: 70 mm, As_soil: 0.0015, As_pit: 0.0015, thickness: 0.8}, verdict: fail}
  wall-steel-advised:
    clause: IX.3.4-h
    name: {vi: Hàm lượng thép chủ khuyến nghị của tường, en: Advised main steel of the wall}
    level: should
    require: wall_mu >= 0.65[%]
    examples: [{given: {wall_mu: 0.65 %}, verdict: pass}, {given: {wall_mu: 0.5 %}, verdict: warn}]
  wall-grade:
    clause: IX.4.2-b
    name: {vi: Mác bê tông tường, en: Grade of the wall's concrete}
    level: should
    require: wall_grade >= 250
    examples: [{given: {wall_grade: 250}, verdict: pass}, {given: {wall_grade: 200}, verdict: warn}]
  wall-sonic-tubes:
    clause: IX.4.4-b
    name: {vi: Mọi panel đều có ống siêu âm, en: Every panel has sonic tubes}
    require: [panels_with_tubes >= panels, cage.tube_spacing <= tube_reach]
    utilisation: false
    examples:
      - {given: {panels: 20, panels_with_tubes: 20, cage.tube_spacing: 1.4}, verdict: pass}
      - {given: {panels: 20, panels_with_tubes: 10, cage.tube_spacing: 1.4}, verdict: fail}
