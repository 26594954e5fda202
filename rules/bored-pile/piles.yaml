# What round piles and barrettes have in common.
topics:
  piles:
    clause: [VII.1.1-a, VIII.1.1-a]
    name: {vi: Móng cọc, en: Pile foundations}
    when: count(piles) > 0
    otherwise: {vi: Dự án không có cọc., en: The project has no piles.}
tables:
  TUBES:
    clause: VII.1.3-r
    name: {vi: Số ống siêu âm theo đường kính cọc, en: Sonic tubes by pile diameter}
    axes: [{name: D, unit: m, lookup: band}]
    unit: ''
    rows: [['<= 1', 3], ['(1, 1.3]', 4], ['(1.3, 1.5]', 5], ['> 1.5', 6]]
---
for: project
sets:
  round_piles:
    name: {vi: Cọc khoan nhồi, en: Bored piles}
    from: piles
    where: shape == 'round'
  barrettes:
    name: {vi: Cọc ba-rét, en: Barrettes}
    from: piles
    where: shape == 'barrette'
quantities:
  tube_reach:
    clause: [VIII.5.4-n, VIII.7.1-b]
    name: {vi: Khoảng cách lớn nhất cho phép giữa các ống siêu âm, en: Largest spacing allowed between sonic tubes}
    symbol: s_gh
    unit: m
    value: 1.5[m]
---
for: pile
topic: piles
refusals:
  sides-in-order:
    when: shape == 'barrette' and a < b
    key: a
    message: {vi: 'Cạnh dài a = {a} nhỏ hơn cạnh ngắn b = {b}.', en: 'The long side a = {a} is less than the short side b = {b}.'}
quantities:
  A:
    name: {vi: Diện tích tiết diện cọc, en: Area of the pile}
    unit: m2
    value: pi * diameter**2 / 4 if shape == 'round' else a * b
    examples:
      - {given: {shape: round, diameter: 0.8}, value: 0.5027}
      - {given: {shape: barrette, a: 2.8, b: 1.2}, value: 3.36}
  u:
    name: {vi: Chu vi cọc, en: Perimeter of the pile}
    unit: m
    value: pi * diameter if shape == 'round' else 2 * (a + b)
    examples:
      - {given: {shape: round, diameter: 1.2}, value: 3.770}
      - {given: {shape: barrette, a: 2.8, b: 0.8}, value: 7.2}
  toe_depth:
    name: {vi: Độ sâu mũi cọc, en: Depth of the toe}
    symbol: z_m
    unit: m
    value: head_depth + length
    examples:
      - {given: {head_depth: 3, length: 45}, value: 48}
  grade:
    name: {vi: Mác bê tông, en: Concrete grade}
    symbol: M
    unit: ''
    value:
      - when: given(concrete.grade) or not given(concrete.strength_class)
        then: concrete.grade
      - then: GRADE(concrete.strength_class)
        note: {vi: 'Quy đổi thương phẩm từ cấp B, không thuộc tài liệu', en: 'The trade equivalent of class B, outside the source'}
    examples:
      - {given: {concrete.grade: 300}, value: 300}
      - {given: {concrete.strength_class: 20}, value: 250}
  A_s:
    name: {vi: Diện tích thép chủ, en: Area of the main bars}
    unit: cm2
    value: cage.bars * pi * cage.bar_diameter**2 / 4
    examples:
      - {given: {cage: {bars: 10, bar_diameter: 16 mm}}, value: 20.1 cm2}
  mu:
    name: {vi: Hàm lượng thép chủ, en: Ratio of main steel}
    unit: '%'
    value: A_s / A
    examples:
      - {given: {A_s: 20.1 cm2, A: 2.2}, value: 0.091 %}
  bar_inset:
    name: {vi: Khoảng cách từ mặt cọc đến tim thép chủ, en: Depth of the main bars' centres}
    symbol: a_s
    unit: mm
    value: cage.cover + cage.link_diameter + cage.bar_diameter / 2
    examples:
      - {given: {cage: {cover: 70 mm, link_diameter: 10 mm, bar_diameter: 20 mm}}, value: 90 mm}
  even_spacing:
    name: {vi: Khoảng cách tim thép chủ khi rải đều, en: Spacing of the main bars in an even ring}
    symbol: s_d
    unit: mm
    value: (diameter - 2 * bar_inset) * sin(180[deg] / cage.bars) if shape == 'round' else (u - 8 * bar_inset) / cage.bars
    examples:
      - {given: {shape: round, diameter: 1, bar_inset: 0.1, cage.bars: 6}, value: 400 mm}
      - {given: {shape: barrette, u: 6.4, bar_inset: 0.1, cage.bars: 28}, value: 200 mm}
  bar_spacing:
    # A round pile has a least spacing and a barrette a largest, so each takes its worse value.
    name: {vi: Khoảng cách tim thép chủ, en: Spacing of the main bars}
    symbol: s
    unit: mm
    value:
      - when: given(cage.bar_spacing) and given(cage.bars)
        then: min(cage.bar_spacing, even_spacing) if shape == 'round' else max(cage.bar_spacing, even_spacing)
      - when: given(cage.bar_spacing)
        then: cage.bar_spacing
      - then: even_spacing
    examples:
      - {given: {shape: round, even_spacing: 140 mm, cage: {bars: 18, bar_spacing: 90 mm}}, value: 90 mm}
      - {given: {shape: barrette, even_spacing: 190 mm, cage: {bars: 34, bar_spacing: 300 mm}}, value: 300 mm}
  tubes_needed:
    clause: [VII.1.3-r, VIII.5.4-n]
    name: {vi: Số ống siêu âm cần có, en: Sonic tubes needed}
    symbol: n_yc
    unit: ''
    errata: [E2]
    value:
      - when: shape == 'round'
        then: TUBES(diameter)
      - then: 2 * ceil(a / tube_reach)
        note: {vi: 'Suy ra: một cặp ống cho mỗi 1,5 m cạnh dài', en: 'Inferred: a pair for each 1.5 m of the long side'}
    examples:
      - {given: {shape: round, diameter: 1}, value: 3}
      - {given: {shape: round, diameter: 1.3}, value: 4}
      - {given: {shape: round, diameter: 1.5}, value: 5}
      - {given: {shape: round, diameter: 2}, value: 6}
      - {given: {shape: barrette, a: 3.6}, value: 6}
checks:
  sonic-tubes:
    clause: [VII.1.3-r, VIII.5.4-n]
    name: {vi: Số ống siêu âm, en: Number of sonic tubes}
    require: sonic_tubes >= tubes_needed
    examples:
      - {given: {sonic_tubes: 4, tubes_needed: 4}, verdict: pass}
      - {given: {sonic_tubes: 3, tubes_needed: 4}, verdict: fail, demand: 4, capacity: 3}
  no-gas-welding:
    clause: [VII.1.3-p, VIII.5.4-h]
    name: {vi: Không nối cốt thép bằng hàn hơi, en: No gas-welded splices}
    require: cage.splice != 'gas_welded'
    examples:
      - {given: {cage.splice: tied}, verdict: pass}
      - {given: {cage.splice: gas_welded}, verdict: fail}
exhibits:
  pile-section:
    name: {vi: Cọc trong nền đất và tiết diện lồng thép, en: The pile in its ground and its cage}
    place: inputs
    figure: pile.section
    with:
      layers: '[record(bottom=L.bottom, soil=L.soil.id, kind=L.soil.kind) for L in borehole.layers]'
      water_depth: borehole.water_depth
      head_depth: head_depth
      length: length
      cage_length: cage.length
      compressed_depth: compressed_depth
      pile: record(shape=shape, diameter=diameter, a=a, b=b)
      cage: >-
        record(bars=cage.bars, bar_diameter=cage.bar_diameter, cover=cage.cover, link_diameter=cage.link_diameter,
        link_spacing=cage.link_spacing, tubes=sonic_tubes, tube_diameter=cage.tube_diameter, tube_spacing=cage.tube_spacing)
manual:
  pile-steel-by-calculation:
    clause: [VII.1.3-a, VIII.4-a]
    name: {vi: 'Cọc và cốt thép đã được tính với lực đứng, lực ngang và mô men tác dụng đồng thời', en: 'The piles and their steel are designed for axial load, lateral load and moment together'}
  pile-settlement:
    clause: VIII.4-b
    name: {vi: Độ lún của móng cọc đã được tính, en: The settlement of the pile foundation is calculated}
  pile-earthquake:
    clause: VIII.4-c
    name: {vi: Móng đã được tính với động đất nếu nằm trong vùng có động đất, en: The foundation is designed for earthquakes where they occur}
  sonic-tubes-fixed:
    clause: [VII.1.3-q, VIII.5.4-m]
    name: {vi: Ống siêu âm buộc chặt vào lồng và nối đồng tâm; ở cọc ba-rét đặt thành cặp đối xứng, en: Sonic tubes are tied to the cage and jointed in line; in a barrette they stand in opposite pairs}
