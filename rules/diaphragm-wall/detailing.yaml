# 10.1 and 10.3: the wall, its guide walls, slurry and cages.
errata:
  E25:
    clause: 10.1.4
    printed: {vi: 'Dung dịch polyme từ 1,02 đến 1,01 g/cm³.', en: Polymer slurry from 1.02 to 1.01 g/cm³.}
    adopted: {vi: 'Từ 1,01 đến 1,02 g/cm³, chỉ để cảnh báo.', en: 'From 1.01 to 1.02 g/cm³, as a warning only.'}
    evidence: {vi: 'Khoảng in theo chiều giảm; cận trên cũng có thể là 1,10.', en: The range descends; 1.10 may also have been meant.}
    confidence: open
    impossible: true
  E27:
    clause: 10.1.13
    printed:
      vi: Hàm lượng 0,3 % không nói rõ cách tính, nên có thể hiểu là cho từng mặt.
      en: The 0.3 % has no stated basis, so it can be read as applying to each face.
    adopted: {vi: Tổng cốt thép hai mặt trên toàn tiết diện., en: The steel of both faces over the gross section.}
    evidence: {vi: Điều này nói về hàm lượng cốt thép của cả tường., en: The clause speaks of the ratio of the wall as a whole.}
    confidence: open
topics:
  leakage:
    clause: 10.1.17
    name: {vi: Lượng thấm qua tường, en: Leakage through the wall}
    when: any(given(w.leakage) for w in walls)
    otherwise: {vi: Chưa có số liệu đo thấm., en: No leakage has been measured.}
---
for: wall
sets:
  wet_inserts:
    name: {vi: Chi tiết chôn sẵn dưới mực nước ngầm, en: Cast-in items below the groundwater}
    from: inserts
    where: depth > borehole.water_depth
quantities:
  clear_bar_spacing:
    clause: 10.1.12
    name: {vi: Khoảng hở giữa các thanh thép chủ, en: Clear spacing of the vertical bars}
    symbol: a_s
    unit: mm
    value: cage.bar_spacing - (2 if cage.paired else 1) * cage.bar_diameter
    examples:
      - {given: {cage: {bar_spacing: 0.15, bar_diameter: 0.028, paired: false}}, value: 122 mm}
      - {given: {cage: {bar_spacing: 0.15, bar_diameter: 0.028, paired: true}}, value: 94 mm}
  vertical_steel_ratio:
    clause: 10.1.13
    name: {vi: Hàm lượng thép chủ, en: Ratio of vertical steel}
    symbol: mu_s
    unit: '%'
    value: erratum(E27, As_soil + As_pit, printed=min(As_soil, As_pit)) / thickness
    examples:
      - {given: {As_soil: 0.002, As_pit: 0.003, thickness: 0.8}, value: 0.625 %}
  slurry_head:
    clause: 10.1.7
    name: {vi: Chiều cao dung dịch trên mực nước ngầm, en: Head of slurry over the groundwater}
    symbol: Delta_h
    unit: m
    value: borehole.water_depth - slurry_depth
    examples:
      - {given: {borehole.water_depth: 2, slurry_depth: 0.3}, value: 1.7}
checks:
  wall-thickness:
    clause: 10.1.3
    name: {vi: Chiều dày tường thông dụng, en: Usual thickness of the wall}
    level: should
    unit: mm
    require: 600[mm] <= thickness <= 1000[mm]
    utilisation: false
    examples:
      - {given: {thickness: 0.6}, verdict: pass}
      - {given: {thickness: 0.5}, verdict: warn}
  trench-depth:
    clause: 10.1.3
    name: {vi: Chiều sâu rãnh hợp lý về kinh tế, en: Economic depth of the trench}
    level: should
    require: length >= 4[m]
    utilisation: false
    examples:
      - {given: {length: 12}, verdict: pass}
      - {given: {length: 3.5}, verdict: warn}
  bentonite-density:
    clause: 10.1.4
    name: {vi: Khối lượng riêng của dung dịch bentonite, en: Density of bentonite slurry}
    level: should
    when: slurry.kind != 'polymer'
    otherwise: {vi: Dùng dung dịch polyme., en: The slurry is a polymer.}
    require: 1.05[t/m3] <= slurry.density <= 1.15[t/m3]
    utilisation: false
    examples:
      - {given: {slurry: {kind: bentonite, density: 1.1}}, verdict: pass}
      - {given: {slurry: {kind: bentonite, density: 1.02}}, verdict: warn}
  polymer-density:
    clause: 10.1.4
    name: {vi: Khối lượng riêng của dung dịch polyme, en: Density of polymer slurry}
    level: should
    errata: [E25]
    when: slurry.kind == 'polymer'
    otherwise: {vi: Không dùng dung dịch polyme., en: The slurry is not a polymer.}
    require: 1.01[t/m3] <= slurry.density <= 1.02[t/m3]
    utilisation: false
    examples:
      - {given: {slurry: {kind: polymer, density: 1.02}}, verdict: pass}
      - {given: {slurry: {kind: polymer, density: 1.05}}, verdict: warn}
  slurry-head:
    clause: 10.1.7
    name: {vi: Mặt dung dịch cao hơn mực nước ngầm, en: Slurry stands above the groundwater}
    when: borehole.water_depth < length
    otherwise: {vi: Rãnh không gặp nước ngầm., en: The trench meets no groundwater.}
    require: slurry_head >= 1.5[m]
    remedy: {vi: Đắp tôn nền và nâng tường dẫn, en: Raise the platform and the guide walls}
    examples:
      - {given: {borehole.water_depth: 2, length: 20, slurry_depth: 0.5}, verdict: pass}
      - {given: {borehole.water_depth: 1.5, length: 20, slurry_depth: 0.5}, verdict: fail}
  guide-wall-concrete:
    clause: 10.1.7
    name: {vi: Cấp độ bền bê tông của tường dẫn, en: Concrete of the guide walls}
    require: guide_wall.concrete.strength_class >= 15
    utilisation: false
    examples:
      - {given: {guide_wall.concrete.strength_class: 15}, verdict: pass}
      - {given: {guide_wall.concrete.strength_class: 12.5}, verdict: fail}
  guide-wall-size:
    clause: 10.1.7
    name: {vi: Kích thước tường dẫn, en: Size of the guide walls}
    level: should
    require:
      - 0.7[m] <= guide_wall.height <= 1.5[m]
      - 0.2[m] <= guide_wall.width <= 0.5[m]
      - thickness + 50[mm] <= guide_wall.gap
    utilisation: false
    examples:
      - {given: {thickness: 0.8, guide_wall: {height: 1.2, width: 0.3, gap: 0.85}}, verdict: pass}
      - {given: {thickness: 0.8, guide_wall: {height: 1.2, width: 0.3, gap: 0.82}}, verdict: warn}
      - {given: {thickness: 0.8, guide_wall: {height: 0.6, width: 0.3, gap: 0.85}}, verdict: warn}
  panel-length:
    clause: 10.1.8
    name: {vi: Chiều dài panel thông dụng, en: Usual length of a panel}
    level: should
    require: 2.5[m] <= panel_length <= 7[m]
    utilisation: false
    examples:
      - {given: {panel_length: 6}, verdict: pass}
      - {given: {panel_length: 8}, verdict: warn}
  wall-concrete-class:
    clause: 10.1.9
    name: {vi: Cấp độ bền bê tông của tường, en: Concrete class of the wall}
    level: should
    require: 20 <= concrete_class <= 40
    remedy:
      vi: Chỉ dùng cấp cao hơn B40 khi công nghệ đổ bảo đảm được cường độ trong toàn tường
      en: Go above B40 only where the placing method secures that strength throughout the wall
    utilisation: false
    examples:
      - {given: {concrete.strength_class: 30}, verdict: pass}
      - {given: {concrete_class: 15}, verdict: warn}
  cage-fit:
    clause: 10.1.11
    name: {vi: Lồng thép mỏng hơn rãnh, en: The cage is thinner than the trench}
    require: cage.overall_thickness <= thickness - 50[mm]
    utilisation: false
    examples:
      - {given: {cage.overall_thickness: 0.75, thickness: 0.8}, verdict: pass}
      - {given: {cage.overall_thickness: 0.76, thickness: 0.8}, verdict: fail}
  cage-end-gaps:
    clause: 10.1.11
    name: {vi: Khe hở từ lồng thép đến mép panel và đáy rãnh, en: Gaps from the cage to the panel's ends and base}
    level: should
    unit: mm
    require:
      - cage.end_gap >= 150[mm]
      - length - cage.length >= 100[mm]
    examples:
      - {given: {length: 20, cage: {end_gap: 0.15, length: 19.9}}, verdict: pass}
      - {given: {length: 20, cage: {end_gap: 0.15, length: 20}}, verdict: warn}
  cage-gap:
    clause: 10.1.11
    name: {vi: Khe hở giữa các lồng trong một panel, en: Gap between the cages of one panel}
    level: should
    when: given(cage.gap) or 2 * cage.width <= panel_length
    otherwise: {vi: Mỗi panel có một lồng thép., en: A panel has one cage.}
    require: cage.gap >= 250[mm]
    examples:
      - {given: {cage.gap: 0.25}, verdict: pass}
      - {given: {cage.gap: 0.2}, verdict: warn}
      - {given: {cage.width: 2.5, panel_length: 6}, verdict: missing}
  cage-sections:
    clause: 10.1.11
    name: {vi: Lồng thép lớn được chia thành nhiều đoạn, en: A large cage is made in sections}
    level: should
    when: cage.width > 3[m] or cage.length > 20[m]
    otherwise: {vi: Lồng rộng không quá 3 m và dài không quá 20 m., en: The cage is at most 3 m wide and 20 m long.}
    require: cage.section_length < cage.length
    utilisation: false
    remedy: {vi: Chia đoạn hoặc lập quy trình cẩu lắp riêng, en: 'Divide it, or write a lifting procedure for it'}
    examples:
      - {given: {cage: {length: 24, section_length: 11.7}}, verdict: pass}
      - {given: {cage: {length: 24, section_length: 24}}, verdict: warn}
  wall-bar-spacing:
    clause: 10.1.12
    name: {vi: Khoảng hở giữa các thanh thép chủ, en: Clear spacing of the vertical bars}
    require:
      - clear_bar_spacing >= 70[mm]
      - clear_bar_spacing >= 2 * concrete.aggregate_size
    examples:
      - {given: {clear_bar_spacing: 0.07, concrete.aggregate_size: 0.02}, verdict: pass}
      - {given: {clear_bar_spacing: 0.07, concrete.aggregate_size: 0.04}, verdict: fail}
      - {given: {clear_bar_spacing: 0.065}, verdict: fail}
  wall-steel-ratio:
    clause: 10.1.13
    name: {vi: Hàm lượng thép chủ tối thiểu, en: Least ratio of vertical steel}
    level: should
    require: vertical_steel_ratio >= 0.3[%]
    examples:
      - {given: {As_soil: 0.0024, As_pit: 0.0024, thickness: 0.8}, verdict: pass}
      - {given: {As_soil: 0.001, As_pit: 0.001, thickness: 0.8}, verdict: warn}
manual:
  wall-position:
    clause: [10.1.1, 10.1.8, 10.3.1]
    name:
      vi: Tuyến tường và cách chia panel phù hợp với địa hình, ranh giới, hạ tầng, thiết bị, dòng thấm và sai lệch thi công
      en: The line of the wall and its panels suit the terrain, boundaries, services, plant, seepage and construction tolerances
  thin-wall-concreting:
    clause: 10.1.3
    when: thickness < 600[mm]
    name: {vi: Tường mỏng hơn 600 mm có quy trình đổ bê tông riêng, en: A wall thinner than 600 mm has its own concreting procedure}
  trenching-hazards:
    clause: [10.1.4, 10.1.5, 10.1.6]
    name:
      vi: Hồ sơ thi công quy định chỉ tiêu và việc thay dung dịch, cách xử lý hang hốc, chướng ngại và sự cố mất dung dịch
      en: The working design specifies the slurry and its renewal, and deals with voids, obstructions and loss of slurry
  cage-handling:
    clause: 10.1.11
    name: {vi: Lồng thép cẩu lắp được và có chỗ cho ống đổ bê tông, en: The cage can be lifted and lets the tremie pass}
  wall-defects:
    clause: [10.1.10, 10.1.17]
    name:
      vi: Có quy trình dừng đào, sửa khuyết tật và xử lý rò rỉ đã thống nhất với thiết kế
      en: A procedure agreed with the designer stops the excavation, repairs defects and seals leaks
  unlined-wall-sealing:
    clause: 10.1.18
    when: life == 'permanent' and borehole.water_depth < dig_depth
    name:
      vi: Tường lâu dài không có lớp chống thấm riêng có băng cản nước, xử lý thẩm thấu bề mặt và rãnh thu nước
      en: A permanent wall with no separate lining has waterstops, a penetrating surface treatment and perimeter drains
    reason: {vi: Đây là các chi tiết trên bản vẽ; không có trị số để so sánh., en: These are details on the drawings with no number to compare.}
refusals:
  cage-longer-than-wall:
    key: cage
    when: cage.length > length
    message:
      vi: Lồng thép, tính từ đỉnh tường, dài hơn chiều dài tường {length}.
      en: The cage, measured from the top of the wall, is longer than the wall's {length}.
---
for: wall.wet_inserts
checks:
  insert-clearance:
    clause: 10.1.14
    name: {vi: Khoảng hở của chi tiết chôn sẵn dưới mực nước ngầm, en: Clearance of cast-in items below the groundwater}
    outside: {vi: Bản dự thảo thiếu Hình 18; trị số yêu cầu do dự án cho., en: The draft's Figure 18 is lost; the project gives the limit.}
    require: clearance >= least_clearance
    examples:
      - {given: {clearance: 0.1, least_clearance: 0.1}, verdict: pass}
      - {given: {clearance: 0.08, least_clearance: 0.1}, verdict: fail}
---
for: wall.supports
quantities:
  wall_moment:
    default: M_d
    assumption:
      vi: Khi xét thanh thép bị cắt tại lỗ neo, mô men ở đó được lấy bằng mô men lớn nhất của tường.
      en: Where bars are cut for an anchor, the moment there is taken as the largest in the wall.
  cut_wall_resistance:
    clause: 10.1.15
    name: {vi: Khả năng chịu uốn khi mỗi neo cắt một thanh thép, en: Moment resistance with one bar cut at each anchor}
    symbol: M'_R
    unit: kNm/m
    outside: {vi: Khả năng chịu uốn được giảm tỷ lệ với số thanh bị cắt., en: The resistance is reduced in proportion to the bars cut.}
    value: moment_resistance * max(1 - cage.bar_spacing / spacing, 0)
    examples:
      - {given: {moment_resistance: 1500, cage.bar_spacing: 0.15, spacing: 1.5}, value: 1350}
---
for: wall.tension_members
topic: anchors
checks:
  cut-bars:
    clause: 10.1.15
    name: {vi: Tường chịu được việc cắt một thanh thép tại mỗi neo, en: The wall tolerates one cut bar at each anchor}
    when: not sleeved
    otherwise: {vi: Neo đi qua ống chờ., en: The anchor passes through a sleeve.}
    require: wall_moment <= cut_wall_resistance
    remedy:
      vi: Đặt ống chờ hoặc thêm thép; hoặc cho khóa wall_moment tại cao trình neo
      en: Cast in sleeves or add bars; or give wall_moment at the anchor's level
    examples:
      - {given: {sleeved: false, wall_moment: 1300, cut_wall_resistance: 1350}, verdict: pass}
      - {given: {sleeved: false, wall_moment: 1400, cut_wall_resistance: 1350}, verdict: fail}
---
for: wall
topic: leakage
checks:
  wall-leakage:
    clause: 10.1.17
    name: {vi: Lượng thấm qua tường, en: Leakage through the wall}
    when: given(leakage)
    otherwise: {vi: Chưa đo thấm cho tường này., en: Leakage has not been measured on this wall.}
    require:
      - leakage.yearly <= 0.5[l/m2/day]
      - leakage.weekly <= 1[l/m2/day]
      - leakage.local <= 2[l/m2/day]
    remedy: {vi: Bơm keo trương nở hoặc sửa chữa theo quy trình, en: Inject expanding resin or repair by the agreed procedure}
    examples:
      - {given: {leakage: {yearly: 0.5, weekly: 1, local: 2}}, verdict: pass}
      - {given: {leakage: {yearly: 0.3, weekly: 0.6, local: 2.5}}, verdict: fail}
