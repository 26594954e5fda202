# 1.1.1, 2.1 and the conclusions: how the wall is sized, built and tested.
topics:
  wall-specification:
    clause: 2.1.3-f
    name: {vi: 'Lồng thép, bê tông và panel của tường', en: 'Cages, concrete and panels of walls'}
    when: walls_specified
    otherwise: {vi: Dự án không có tường vây., en: The project has no walls.}
---
for: wall
topic: walls
quantities:
  top_soil:
    {name: {vi: Lớp đất trên cùng, en: The top soil}, value: first(L.soil for L in borehole.layers)}
  soft_and_wet:
    name: {vi: Đất yếu với nước ngầm trong phạm vi 1 m, en: Soft ground with water within 1 m}
    value: >-
      borehole.water_depth <= 1[m]
      and any(L.soil.mud or L.soil.peaty or (L.soil.clayey and L.soil.IL > 0.5) for L in borehole.layers if L.top < 2[m])
  guide_wall_grade:
    name: {vi: Mác bê tông tường dẫn, en: Grade of the guide walls}
    symbol: M_td
    unit: ''
    value: >-
      guide_wall.concrete.grade if given(guide_wall.concrete.grade) or not given(guide_wall.concrete.strength_class)
      else GRADE(guide_wall.concrete.strength_class)
checks:
  wall-size:
    clause: [1.1.1-a, 1.1.1-b]
    name: {vi: Kích thước panel thường dùng, en: Usual size of a panel}
    level: should
    require: ['600[mm] <= thickness <= 800[mm]', '2.6[m] <= panel_length <= 5[m]']
    utilisation: false
    examples: [{given: {thickness: 0.8, panel_length: 5}, verdict: pass}, {given: {thickness: 0.5, panel_length: 5}, verdict: warn}]
  wall-depth:
    clause: 1.1.1-d
    name: {vi: Chiều sâu tường thường dùng cho hai tầng hầm, en: Usual depth of a wall for two basements}
    level: should
    when: 6[m] <= dig_depth < 10[m] and vertical_load == 0
    otherwise: {vi: 'Hố đào không ứng với hai tầng hầm (lấy là 6–10 m), hoặc tường chịu tải trọng đứng.', en: 'The pit is not that of two basements (taken as 6–10 m), or the wall carries vertical load.'}
    require: 16[m] <= length <= 20[m]
    utilisation: false
    examples: [{given: {dig_depth: 7, vertical_load: 0, length: 18}, verdict: pass}, {given: {dig_depth: 7.7, vertical_load: 0, length: 15}, verdict: warn}]
  toe-clay:
    clause: KL.2-b
    name: {vi: Chân tường đặt trong sét hoặc á sét dẻo cứng đến cứng, en: The toe is in stiff to hard clay or loam}
    require: toe_layer.soil.stiff_clay
    remedy: {vi: Đưa chân tường vào tầng sét cứng cách nước, en: Take the toe into a stiff clay that holds back water}
    examples: [{given: {toe_layer.soil: {kind: clay, IL: 0.5}}, verdict: pass}, {given: {toe_layer.soil: {kind: loam, IL: 0.71}}, verdict: fail}]
  heavy-slurry:
    clause: KL.2-c
    name: {vi: Dung dịch nặng trong cát mịn và á cát ngập nước, en: Heavy slurry in fine sand and water-bearing sandy loam}
    when: >-
      any(L.soil.kind in ('fine_sand', 'silty_sand') or (L.soil.kind == 'sandy_loam' and L.bottom > borehole.water_depth)
      for L in known_layers if L.top < length)
    otherwise: {vi: Rãnh không cắt qua cát mịn hay á cát ngập nước., en: The trench crosses no fine sand or water-bearing sandy loam.}
    require: slurry.density >= 1.15[t/m3]
    utilisation: false
    examples:
      - {given: {length: 18, slurry.density: 1.15, borehole.layers: [{thickness: 30, soil.kind: fine_sand}]}, verdict: pass}
      - {given: {length: 18, slurry.density: 1.08, borehole.layers: [{thickness: 30, soil.kind: fine_sand}]}, verdict: fail}
manual:
  panel-joints:
    clause: [1.1.1-c, 2.1.4-v, KL.2-d]
    name: {vi: 'Panel được thi công đúng trình tự, có gioăng chống thấm và làm việc chung qua dầm đỉnh, dầm bo', en: 'Panels are built in order, with waterstops, and act together through a capping beam and walers'}
  site-preparation:
    clause: [2.1.4-a, 2.1.4-b, 2.1.4-c, 2.1.4-n, 2.1.4-p, 2.1.4-q, 2.1.2-j]
    name:
      vi: Công trường có điện dự phòng, nước sạch, thoát nước, máy móc, thiết bị thử và trạm xử lý dung dịch; mặt bằng và định vị đã được duyệt
      en: The site has standby power, clean water, drainage, plant, test equipment and slurry treatment; its layout and setting-out are approved
  wall-materials:
    clause: [2.1.4-d, 2.1.4-e, 2.1.4-h]
    name: {vi: 'Thép, xi măng và cát có chứng chỉ, được thí nghiệm và bảo quản đúng cách', en: 'Steel, cement and sand are certified, tested and properly stored'}
  cages-and-tubes:
    clause: [2.1.3-a, 2.1.3-e, 2.1.4-x, 2.1.4-z]
    name:
      vi: Lồng thép đúng thiết kế, được giằng và đánh dấu; ống siêu âm được buộc đều và đậy nắp; biểu đồ siêu âm không biến đổi đột ngột
      en: Cages follow the design and are braced and marked; sonic tubes are evenly fixed and capped; the trace shows no abrupt change
  ground-and-neighbours:
    clause: [KL.2-a, KL.2-f]
    name: {vi: Số liệu địa chất và thủy văn đủ tin cậy; việc hạ nước ngầm không gây nguy hiểm cho công trình lân cận, en: The ground and water data are reliable; dewatering does not endanger the neighbours}
---
for: wall
topic: wall-specification
checks:
  cage-sections:
    clause: [2.1.3-d, 2.1.3-g]
    name: {vi: Chiều dài đoạn lồng và đường kính ống siêu âm thường dùng, en: Usual cage section and sonic tube}
    level: should
    require: ['6[m] <= cage.section_length <= 11.7[m]', '(1 - about) * 60[mm] <= cage.tube_diameter <= (1 + about) * 100[mm]']
    utilisation: false
    examples:
      - {given: {cage: {section_length: 11.7, tube_diameter: 60 mm}}, verdict: pass}
      - {given: {cage: {section_length: 11.7, tube_diameter: 42 mm}}, verdict: warn}
  sonic-tubes:
    clause: [2.1.3-f, 2.1.4-ab]
    name: {vi: Khoảng cách ống siêu âm và số panel đặt ống, en: Spacing of sonic tubes and panels that have them}
    require: ['cage.tube_spacing <= 1.5[m]', 'panels_with_tubes >= 50[%] * panels']
    examples:
      - {given: {cage.tube_spacing: 1.5, panels: 20, panels_with_tubes: 10}, verdict: pass}
      - {given: {cage.tube_spacing: 1.5, panels: 20, panels_with_tubes: 9}, verdict: fail}
  sonic-share:
    clause: [2.1.4-ac, KL.2-g]
    name: {vi: Số panel được đo siêu âm, en: Panels that are sonic-logged}
    require: panels_logged >= 25[%] * panels
    examples: [{given: {panels: 20, panels_logged: 5}, verdict: pass}, {given: {panels: 20, panels_logged: 4}, verdict: fail}]
  aggregate:
    clause: [2.1.4-f, 2.1.4-g]
    name: {vi: Hạt mềm và hạt thoi dẹt trong đá dăm, en: Soft and flaky particles in the stone}
    require: ['concrete.soft_particles <= 5[%]', 'concrete.flaky_particles <= 30[%]']
    examples:
      - {given: {concrete: {soft_particles: 5 %, flaky_particles: 30 %}}, verdict: pass}
      - {given: {concrete: {soft_particles: 3 %, flaky_particles: 35 %}}, verdict: fail}
  guide-wall-masonry:
    clause: 2.1.4-r
    name: {vi: Mác của tường dẫn xây gạch, en: Grade of masonry guide walls}
    when: given(guide_wall.masonry_grade)
    otherwise: {vi: Tường dẫn không xây gạch., en: The guide walls are not of masonry.}
    require: guide_wall.masonry_grade >= 75
    examples: [{given: {guide_wall.masonry_grade: 75}, verdict: pass}, {given: {guide_wall.masonry_grade: 50}, verdict: fail}]
  guide-wall-depth:
    clause: [2.1.4-s, 2.1.4-t]
    name: {vi: Chiều sâu và vật liệu tường dẫn, en: Depth and material of the guide walls}
    level: should
    require: guide_wall.height >= 2[m] and guide_wall_grade >= 200 if soft_and_wet else guide_wall.height >= 0.7[m]
    examples:
      - {given: {soft_and_wet: false, guide_wall.height: 0.7}, verdict: pass}
      - {given: {soft_and_wet: true, guide_wall: {height: 2, concrete.grade: 200}}, verdict: pass}
      - {given: {soft_and_wet: true, guide_wall: {height: 1.2, concrete.grade: 250}}, verdict: warn}
  guide-wall-upstand:
    clause: 2.1.4-u
    name: {vi: Tường dẫn cao hơn mặt bằng khi nước ngầm cao, en: Guide walls stand above the platform where the water is high}
    level: should
    when: borehole.water_depth <= 1[m] and top_soil.fill
    otherwise: {vi: Không phải mặt bằng đắp có nước ngầm trong phạm vi 1 m., en: The platform is not fill with water within 1 m.}
    require: guide_wall.upstand >= 100[mm]
    examples:
      - {given: {borehole.water_depth: 0.5, top_soil.fill: true, guide_wall.upstand: 0.15}, verdict: pass}
      - {given: {borehole.water_depth: 0.5, top_soil.fill: true, guide_wall.upstand: 0}, verdict: warn}
  wall-grade:
    clause: KL.2-e
    name: {vi: Mác bê tông tường, en: Grade of the wall's concrete}
    require: wall_grade >= 300
    examples: [{given: {wall_grade: 300}, verdict: pass}, {given: {wall_grade: 250}, verdict: fail}]
