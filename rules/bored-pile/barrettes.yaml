# VIII.1 and VIII.5.1 to VIII.5.4.
topics:
  barrettes:
    clause: VIII.1.1-a
    name: {vi: Cọc ba-rét, en: Barrettes}
    when: count(barrettes) > 0
    otherwise: {vi: Dự án không có cọc ba-rét., en: The project has no barrettes.}
---
for: project.barrettes
topic: barrettes
checks:
  barrette-size:
    clause: VIII.1.1-a
    name: {vi: Tiết diện cọc ba-rét thường dùng, en: Usual section of a barrette}
    level: should
    require: ['0.6[m] <= b <= 1.5[m]', '2.2[m] <= a <= 6[m]']
    utilisation: false
    examples:
      - {given: {a: 2.8, b: 0.8}, verdict: pass}
      - {given: {a: 2, b: 0.8}, verdict: warn}
  barrette-grade:
    clause: VIII.5.1-a
    name: {vi: Mác bê tông cọc ba-rét, en: Grade of barrette concrete}
    level: should
    require: grade >= 300
    examples:
      - {given: {grade: 500}, verdict: pass}
      - {given: {grade: 250}, verdict: warn}
  barrette-cement:
    clause: VIII.5.1-b
    name: {vi: Hàm lượng xi măng của cọc ba-rét, en: Cement content of a barrette}
    level: should
    require: concrete.cement >= (1 - about) * 450[kg/m3]
    examples:
      - {given: {concrete.cement: 410}, verdict: pass}
      - {given: {concrete.cement: 400}, verdict: warn}
  barrette-main-bars:
    clause: [VIII.5.1-c, VIII.5.4-b]
    name: {vi: Đường kính và nhóm thép chủ của cọc ba-rét, en: Size and steel of a barrette's main bars}
    level: should
    require: ['cage.bar_diameter >= 16[mm]', "cage.steel != 'AI' and cage.steel != 'CB240'"]
    examples:
      - {given: {cage: {bar_diameter: 16 mm, steel: AII}}, verdict: pass}
      - {given: {cage: {bar_diameter: 14 mm, steel: CB400}}, verdict: warn}
      - {given: {cage: {bar_diameter: 20 mm, steel: AI}}, verdict: warn}
  barrette-bar-spacing:
    clause: VIII.5.4-b
    name: {vi: Khoảng cách thép chủ của cọc ba-rét, en: Spacing of a barrette's main bars}
    level: should
    require: bar_spacing <= 200[mm]
    examples:
      - {given: {bar_spacing: 200 mm}, verdict: pass}
      - {given: {bar_spacing: 360 mm}, verdict: warn}
  barrette-cage-length:
    clause: VIII.5.4-a
    name: {vi: Cốt thép đặt suốt chiều dài cọc ba-rét, en: A barrette is reinforced over its full length}
    require: cage.length >= length
    examples:
      - {given: {cage.length: 50, length: 50}, verdict: pass}
      - {given: {cage.length: 40, length: 50}, verdict: fail}
  barrette-steel-ratio:
    clause: VIII.5.4-c
    name: {vi: Hàm lượng thép chủ tối thiểu của cọc ba-rét, en: Least main steel of a barrette}
    errata: [E1, E4, E11]
    require: mu >= 0.4[%]
    examples:
      - {given: {mu: 0.4 %}, verdict: pass}
      - {given: {mu: 0.228 %}, verdict: fail}
  barrette-steel-advised:
    clause: VIII.5.4-c
    name: {vi: Hàm lượng thép chủ khuyến nghị của cọc ba-rét, en: Advised main steel of a barrette}
    level: should
    errata: [E1]
    require: mu >= 0.65[%]
    examples:
      - {given: {mu: 0.65 %}, verdict: pass}
      - {given: {mu: 0.46 %}, verdict: warn}
  barrette-links:
    clause: [VIII.5.1-d, VIII.5.4-d]
    name: {vi: Cốt đai của cọc ba-rét, en: Links of a barrette}
    level: should
    require: ['cage.link_diameter >= 12[mm]', 'cage.link_spacing <= 300[mm]']
    examples:
      - {given: {cage: {link_diameter: 12 mm, link_spacing: 300 mm}}, verdict: pass}
      - {given: {cage: {link_diameter: 10 mm, link_spacing: 200 mm}}, verdict: warn}
      - {given: {cage: {link_diameter: 16 mm, link_spacing: 400 mm}}, verdict: warn}
  barrette-cross-ties:
    clause: VIII.5.4-e
    name: {vi: Đai giằng theo cạnh ngắn, en: Cross-ties across the short side}
    level: should
    require: ['cage.cross_tie_diameter >= 12[mm]', 'cage.cross_tie_spacing >= 300[mm]']
    examples:
      - {given: {cage: {cross_tie_diameter: 12 mm, cross_tie_spacing: 600 mm}}, verdict: pass}
      - {given: {cage: {cross_tie_diameter: 12 mm, cross_tie_spacing: 200 mm}}, verdict: warn}
  barrette-cage-sections:
    clause: VIII.5.4-g
    name: {vi: Chiều dài một đoạn lồng thép, en: Length of a cage section}
    level: should
    require: 6[m] <= cage.section_length <= 12[m]
    utilisation: false
    examples:
      - {given: {cage.section_length: 11.7}, verdict: pass}
      - {given: {cage.section_length: 14}, verdict: warn}
  barrette-cover:
    clause: VIII.5.4-i
    name: {vi: Lớp bảo vệ của cọc ba-rét, en: Cover of a barrette}
    require: cage.cover >= 70[mm]
    examples:
      - {given: {cage.cover: 70 mm}, verdict: pass}
      - {given: {cage.cover: 60 mm}, verdict: fail}
  barrette-spacers:
    clause: VIII.5.4-j
    name: {vi: Khoảng cách con kê, en: Spacing of the spacers}
    level: should
    require: ['cage.spacers_across <= (1 + about) * 1[m]', 'cage.spacers_along <= (1 + about) * 2[m]']
    examples:
      - {given: {cage: {spacers_across: 1, spacers_along: 2}}, verdict: pass}
      - {given: {cage: {spacers_across: 1, spacers_along: 3}}, verdict: warn}
  barrette-mild-water:
    clause: VIII.5.4-k
    name: {vi: Lớp bảo vệ trong nước ăn mòn yếu, en: Cover in mildly aggressive water}
    level: should
    when: water_aggression == 'mild'
    otherwise: {vi: Nước không thuộc loại ăn mòn yếu., en: The water is not mildly aggressive.}
    require: cage.cover >= 100[mm]
    examples:
      - {given: {water_aggression: mild, cage.cover: 100 mm}, verdict: pass}
      - {given: {water_aggression: mild, cage.cover: 70 mm}, verdict: warn}
  barrette-strong-water:
    clause: VIII.5.4-k
    name: {vi: Xi măng bền sunfat trong nước ăn mòn mạnh, en: Sulfate-resisting cement in strongly aggressive water}
    level: should
    when: water_aggression == 'strong'
    otherwise: {vi: Nước không thuộc loại ăn mòn mạnh., en: The water is not strongly aggressive.}
    require: concrete.cement_type == 'sulfate_resisting'
    examples:
      - {given: {water_aggression: strong, concrete.cement_type: sulfate_resisting}, verdict: pass}
      - {given: {water_aggression: strong, concrete.cement_type: PC40}, verdict: warn}
  barrette-tube-size:
    clause: VIII.5.4-l
    name: {vi: Đường kính ống siêu âm, en: Diameter of the sonic tubes}
    level: should
    require: cage.tube_diameter >= (1 - about) * 60[mm]
    examples:
      - {given: {cage.tube_diameter: 60 mm}, verdict: pass}
      - {given: {cage.tube_diameter: 42 mm}, verdict: warn}
  barrette-tube-length:
    clause: VIII.5.4-l
    name: {vi: Ống siêu âm đặt suốt chiều dài cọc, en: Sonic tubes run the full length}
    require: cage.tube_length >= length
    examples:
      - {given: {cage.tube_length: 52, length: 50}, verdict: pass}
      - {given: {cage.tube_length: 45, length: 50}, verdict: fail}
  barrette-tube-spacing:
    clause: [VIII.5.4-n, VIII.7.1-b]
    name: {vi: Khoảng cách ống siêu âm theo cạnh dài, en: Spacing of the sonic tubes along the long side}
    require: cage.tube_spacing <= tube_reach
    examples:
      - {given: {cage.tube_spacing: 1.5}, verdict: pass}
      - {given: {cage.tube_spacing: 1.6}, verdict: fail}
  barrette-splices:
    clause: VIII.6.2-g
    name: {vi: Chỉ nối buộc các đoạn lồng khi cọc chỉ chịu nén, en: Cage sections are merely tied only in pure compression}
    require: cage.splice != 'tied' or action == 'compression'
    remedy: {vi: Nối các đoạn lồng bằng hàn điện, en: Arc-weld the cage sections together}
    examples:
      - {given: {cage.splice: tied, action: compression}, verdict: pass}
      - {given: {cage.splice: arc_welded, action: uplift}, verdict: pass}
      - {given: {cage.splice: tied, action: bending}, verdict: fail}
  barrette-cement-placed:
    clause: VIII.6.3-d
    name: {vi: Lượng xi măng để đổ bê tông trong dung dịch, en: Cement for concreting under slurry}
    level: should
    require: concrete.cement >= 370[kg/m3]
    examples:
      - {given: {concrete.cement: 370}, verdict: pass}
      - {given: {concrete.cement: 350}, verdict: warn}
  barrette-aggregate:
    clause: VIII.6.3-b
    name: {vi: Cốt liệu của bê tông cọc ba-rét, en: Aggregate of barrette concrete}
    level: should
    require:
      - concrete.aggregate_size <= 30[mm]
      - (1 - about) * 45[%] <= concrete.sand_share <= (1 + about) * 45[%]
    examples:
      - {given: {concrete: {aggregate_size: 20 mm, sand_share: 43 %}}, verdict: pass}
      - {given: {concrete: {aggregate_size: 40 mm, sand_share: 45 %}}, verdict: warn}
      - {given: {concrete: {aggregate_size: 20 mm, sand_share: 35 %}}, verdict: warn}
  barrette-water-cement:
    clause: VIII.6.3-c
    name: {vi: Tỷ lệ nước trên xi măng, en: Water/cement ratio}
    level: should
    require: concrete.water_cement <= (1 + about) * 0.5
    unit: ''
    examples:
      - {given: {concrete.water_cement: 0.45}, verdict: pass}
      - {given: {concrete.water_cement: 0.6}, verdict: warn}
  barrette-slump:
    clause: VIII.6.3-e
    name: {vi: Độ sụt thiết kế của bê tông cọc ba-rét, en: Specified slump of barrette concrete}
    level: should
    require: 13[cm] <= concrete.slump <= 18[cm]
    utilisation: false
    examples:
      - {given: {concrete.slump: 18 cm}, verdict: pass}
      - {given: {concrete.slump: 20 cm}, verdict: warn}
manual:
  barrette-toe-embedded:
    clause: VIII.5.2-b
    name: {vi: Mũi cọc ba-rét cắm đủ sâu vào đất tốt hoặc đá gốc, en: The toe of each barrette goes far enough into good soil or bedrock}
  barrette-cage-handling:
    clause: [VIII.5.4-f, VIII.5.4-h]
    name: {vi: 'Lồng thép buộc chặt, có móc cẩu; đai giằng không cản ống đổ bê tông', en: The cage is tightly tied and has lifting hooks; its cross-ties leave the tremie free}
