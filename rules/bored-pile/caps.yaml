# What all caps have in common, and the struts and ties of VII.2.
mistakes:
  strut-too-steep: {vi: 'Lấy tan θ lớn hơn 1,4', en: tan θ is taken above 1.4}
---
for: pile_cap
topic: pile-caps
refusals:
  ties-within-cap:
    when: tie_height >= height
    key: tie_height
    message: {vi: 'Thép chịu kéo ở độ cao {tie_height} nằm ngoài đài cao {height}.', en: 'Ties at {tie_height} lie outside a cap {height} deep.'}
sets:
  tie_loads:
    name: {vi: Tổ hợp tính toán, en: Ultimate loads}
    from: loads
    where: state == 'ultimate'
    needed: true
quantities:
  grade:
    name: {vi: Mác bê tông, en: Concrete grade}
    symbol: M
    unit: ''
    value: concrete.grade if given(concrete.grade) or not given(concrete.strength_class) else GRADE(concrete.strength_class)
    examples:
      - {given: {concrete.strength_class: 25}, value: 350}
  one_spacing:
    name: {vi: Các cọc đặt cách đều, en: The piles are evenly spaced}
    value: not given(positions) and (row_count == 1 or (not given(row_spacing) and (pile.shape == 'round' or not given(rows))))
  e:
    name: {vi: Khoảng cách tim cọc nhỏ nhất, en: Least spacing of pile centres}
    unit: m
    value:
      - when: one_spacing
        then: spacing
      - when: pile.shape == 'round'
        then: method.pile_group.least_spacing(layout)
      - when: count(method.pile_group.facing_spacings(layout, pile.a, pile.b)) > 0
        then: min(s for s in method.pile_group.facing_spacings(layout, pile.a, pile.b))
        note: {vi: Khoảng hở theo cạnh ngắn cộng b, en: The clear gap across the short side plus b}
      - not_applicable: {vi: Không có hai cọc ba-rét nào đối diện nhau qua cạnh dài, en: No two barrettes face each other with a long side}
    examples:
      - {given: {pile.shape: round, count: 6, rows: 2, spacing: 3.6, row_spacing: 3.2, l_along: x}, value: 3.2}
      - {given: {pile.shape: round, count: 5, spacing: 2.8}, value: 2.8}
      - {given: {pile: {shape: barrette, a: 2.8, b: 0.8}, count: 6, rows: 2, spacing: 2.4, row_spacing: 4, l_along: x}, value: 2.4}
  e_min:
    name: {vi: Khoảng cách tim cọc cần có, en: Spacing needed}
    unit: m
    value: 3 * pile.diameter if pile.shape == 'round' else 3 * pile.b
    examples:
      - {given: {pile: {shape: round, diameter: 1.2}}, value: 3.6}
      - {given: {pile: {shape: barrette, b: 0.8}}, value: 2.4}
  h_0:
    clause: [VII.2, VII.2.1-a, VII.2.2-c]
    formula: (VII-5)
    name: {vi: Chiều cao làm việc của đài, en: Effective depth of the cap}
    unit: m
    value: height - tie_height
    examples:
      - {given: {height: 2.1, tie_height: 0.05}, value: 2.05}
  C:
    clause: VII.2.1-c
    formula: (VII-2)
    name: {vi: Cạnh hình vuông tương đương của cọc, en: Side of the pile's equivalent square}
    unit: m
    value: sqrt(pi * pile.diameter**2 / 4)
    examples:
      - {given: {pile.diameter: 1.2}, value: 1.0635}
  spread:
    clause: [VII.2.1-b, VII.2.1-d]
    name: {vi: Phần cọc rộng hơn cột theo phương bất lợi, en: Excess of the pile over the column in the worse direction}
    symbol: Delta
    unit: m
    value: max(C - min(column.a, column.b), 0)
    examples:
      - {given: {C: 1.06, column: {a: 0.8, b: 0.5}}, value: 0.56}
      - {given: {C: 0.7, column: {a: 0.8, b: 0.8}}, value: 0}
  concentric:
    # The tolerance admits coordinates that were rounded to the centimetre.
    name: {vi: Một đến bốn cọc tròn bố trí đều quanh cột, en: One to four round piles set evenly about the column}
    value: >-
      pile.shape == 'round' and n <= 4 and (method.pile_group.concentric(layout, 20[mm]) if given(positions)
      else n <= 2 or triangular or (n == 4 and row_count == 2))
    examples:
      - {given: {pile.shape: round, l_along: x, positions: [{x: -1.5, y: -0.87}, {x: 1.5, y: -0.87}, {x: 0, y: 1.73}]}, value: true}
      - {given: {pile.shape: round, l_along: x, positions: [{x: -1, y: 0}, {x: 2, y: 0}]}, value: false}
      - {given: {pile.shape: round, count: 3, rows: 1}, value: false}
  strut_and_tie:
    name: {vi: Đài có sơ đồ chống – giằng trong tài liệu, en: The source has a strut-and-tie model of this cap}
    value: concentric and n <= 3
  row_along_l:
    name: {vi: Một hàng cọc theo cạnh l, en: One row along l}
    value: (S_yy if lengthwise else S_xx) <= 1[cm2] if given(positions) else row_count == 1
  row_along_b:
    name: {vi: Một hàng cọc theo cạnh b, en: One row along b}
    value: (S_xx if lengthwise else S_yy) <= 1[cm2]
  arm:
    clause: [VII.2, VII.2.2-a, VII.2.3-g]
    name: {vi: Hình chiếu ngang của thanh chống, en: Horizontal reach of the strut}
    symbol: l_c
    unit: m
    errata: [E6]
    value:
      - when: n == 4
        then: sqrt((S_xx + S_yy) / n)
      - when: n == 3
        then: e / sqrt(3)
      - when: row_along_l
        then: max(e / 2 - column.a / 4, 0)
      - when: row_along_b
        then: max(e / 2 - column.b / 4, 0)
      - then: max(e / 2 - min(column.a, column.b) / 4, 0)
    examples:
      - {given: {count: 2, spacing: 3, column.a: 0.8}, value: 1.3}
      - {given: {pile.shape: round, count: 2, rows: 2, l_along: x, spacing: 3, column: {a: 0.8, b: 0.4}}, value: 1.4}
      - {given: {n: 3, e: 3}, value: 1.732}
      - {given: {pile.shape: round, count: 4, l_along: x, spacing: 3, row_spacing: 4}, value: 2.5}
  theta:
    clause: [VII.2, VII.2.2-a, VII.2.2-k, VII.2.3-g]
    name: {vi: Góc nghiêng của thanh chống, en: Angle of the strut}
    unit: deg
    errata: [E7]
    value:
      - when: h_0 < 1.4 * arm
        then: atan(h_0 / arm)
      - then: atan(1.4)
        note: {vi: Giới hạn theo (VII-4), en: Limited as in (VII-4)}
    mistakes:
      strut-too-steep: 90[deg] - atan(arm / h_0)
    examples:
      - {given: {h_0: 1.3, arm: 1.3}, value: 45.0}
      - {given: {h_0: 2.05, arm: 1.3}, value: 54.46}
checks:
  cap-spacing:
    clause: [VII.2.2-b, VII.2.3-b, VII.2.4-d, VIII.5.5-3d, VIII.5.5-4d, VIII.5.5-5b]
    name: {vi: Khoảng cách giữa các cọc, en: Spacing of the piles}
    when: n > 1
    otherwise: {vi: Đài chỉ có một cọc., en: The cap has one pile.}
    require: e >= e_min
    examples:
      - {given: {count: 2, spacing: 2.4, pile: {shape: round, diameter: 0.8}}, verdict: pass}
      - {given: {count: 2, spacing: 3.3, pile: {shape: round, diameter: 1.2}}, verdict: fail, demand: 3.6, capacity: 3.3}
  cap-grade:
    clause: [VII.2, VII.2.1-i, VII.2.2-h, VII.2.3-e, VIII.5.5-2c, VIII.5.5-3a, VIII.5.5-4a]
    name: {vi: Mác bê tông đài cọc, en: Grade of cap concrete}
    level: should
    require: grade >= 250
    examples:
      - {given: {grade: 400}, verdict: pass}
      - {given: {grade: 200}, verdict: warn}
  cap-steel-class:
    clause: [VII.2.2-i, VII.2.3-f, VII.2.4-f, VIII.5.5-2f, VIII.5.5-3e, VIII.5.5-4e, VIII.5.5-5f]
    name: {vi: Thép đài cọc từ nhóm AII trở lên, en: Cap steel of class AII or stronger}
    level: should
    require: steel != 'AI' and steel != 'CB240'
    examples:
      - {given: {steel: CB400}, verdict: pass}
      - {given: {steel: AI}, verdict: warn}
manual:
  cap-main-steel:
    clause: VIII.5.5-5d
    name: {vi: Thép chịu lực của đài ngoài các sơ đồ chống – giằng của tài liệu đã được tính riêng, en: The main steel of caps beyond the source's strut-and-tie models is designed separately}
    when: not strut_and_tie
  cap-on-every-pile:
    clause: [VIII.5.5-2a, VIII.5.5-2b]
    name: {vi: Mọi cọc đều có đài; đầu cọc được đập đến bê tông tốt và giữ nguyên cốt thép, en: Every pile has a cap; its head is broken down to sound concrete and its bars are kept}
    reason: {vi: Tệp dự án có thể chỉ mô tả một số đài điển hình., en: A project file may describe only typical caps.}
---
for: pile_cap.tie_loads
topic: pile-caps
quantities:
  T:
    clause: [VII.2, VII.2.2-j, VII.2.3-g]
    formula: (VII-9), (VII-12)
    name: {vi: Lực kéo ở đáy đài, en: Force in the bottom tie}
    unit: kN
    errata: [E8]
    unsafe: lower
    value: R_max * cot(theta)
    assumption:
      vi: Khi có mô men, thép đáy đài được tính với phản lực cọc lớn nhất thay cho P/n.
      en: Under a moment the tie is sized for the largest pile reaction in place of P/n.
    examples:
      - {given: {R_max: 3500, h_0: 2.05, arm: 1.3}, value: 2500}
  T_c:
    clause: VII.2.3-i
    formula: (VII-14)
    name: {vi: Lực kéo trong dải thép chu vi, en: Force in a perimeter tie}
    unit: kN
    value: T / sqrt(3)
    examples:
      - {given: {T: 3000}, value: 1732}
  F_yc:
    clause: [VII.2, VII.2.1-d, VII.2.2-l, VII.2.3-h, VII.2.3-j]
    name: {vi: Diện tích thép chịu kéo cần có, en: Tie steel needed}
    unit: cm2
    value:
      - when: R_max < 0
        review: &pulled_up {vi: Cả đài chịu nhổ; sơ đồ chống – giằng của tài liệu chỉ dùng cho tải nén, en: The whole cap is pulled up; the source's struts and ties are for compression}
      - when: n == 1
        then: N * spread / (8 * h_0 * Ra)
        note: {vi: Công thức (VII-3), en: Formula (VII-3)}
      - when: n == 3 and tie_layout == 'perimeter'
        then: T_c / Ra
        note: {vi: Công thức (VII-15), en: Formula (VII-15)}
      - then: T / Ra
        note: {vi: Công thức (VII-10) hoặc (VII-13), en: Formula (VII-10) or (VII-13)}
    examples:
      - {given: {n: 1, R_max: 5000, N: 5000, spread: 0.56, h_0: 1.25, Ra: 280 MPa}, value: 10.0 cm2}
      - {given: {n: 2, R_max: 3500, T: 2500, Ra: 280 MPa}, value: 89.29 cm2}
      - {given: {n: 3, tie_layout: perimeter, R_max: 3000, T_c: 1400, Ra: 280 MPa}, value: 50.0 cm2}
      - {given: {R_max: -100}, verdict: review}
  F_four:
    name: {vi: Diện tích một dải thép của đài bốn cọc, en: Steel in one tie of a four-pile cap}
    symbol: F_yc
    unit: cm2
    value:
      - when: R_max < 0
        review: *pulled_up
      - when: tie_layout == 'perimeter'
        then: T * sqrt(1 - (e / (2 * arm))**2) / Ra
        note: {vi: Thành phần của T theo cạnh dài của nhóm cọc, en: The component of T along the group's longer side}
      - then: T / Ra
    examples:
      - {given: {tie_layout: perimeter, R_max: 3000, T: 3500, e: 3, arm: 2.5, Ra: 280 MPa}, value: 100.0 cm2}
      - {given: {tie_layout: radial, R_max: 3000, T: 3500, Ra: 280 MPa}, value: 125.0 cm2}
checks:
  cap-tie-steel:
    clause: [VII.2, VII.2.1-d, VII.2.2-l, VII.2.3-h, VII.2.3-j]
    name: {vi: Thép chịu kéo ở đáy đài, en: Bottom tie of the cap}
    when: strut_and_tie
    otherwise:
      vi: Tài liệu chỉ có lực kéo cho đài một, hai hoặc ba cọc tròn bố trí đều quanh cột.
      en: The source has a tie force only for one, two or three round piles set evenly about the column.
    require: tie_area >= F_yc
    remedy: {vi: Tăng diện tích thép đáy đài, en: Add bottom steel}
    examples:
      - {given: {strut_and_tie: true, tie_area: 98 cm2, F_yc: 89.3 cm2}, verdict: pass}
      - {given: {strut_and_tie: true, tie_area: 80 cm2, F_yc: 127.6 cm2}, verdict: fail}
      - {given: {pile.shape: round, count: 4}, verdict: not_applicable}
  cap-four-pile-tie:
    # Advice only: a cap designed in bending from the column's face needs less steel than this.
    clause: VII.2
    name: {vi: Thép chịu kéo ở đáy đài bốn cọc, en: Bottom ties of a four-pile cap}
    level: should
    outside:
      vi: Tài liệu không cho lực kéo của đài bốn cọc; sơ đồ chống – giằng của đài ba cọc (VII-12) được mở rộng theo cân bằng tĩnh học.
      en: The source has no tie force for four piles; its three-pile struts and ties (VII-12) are extended by statics.
    when: n == 4 and concentric
    otherwise: {vi: Không phải đài bốn cọc tròn bố trí đều quanh cột., en: It is not a cap on four round piles set evenly about the column.}
    require: tie_area >= F_four
    remedy: {vi: 'Tăng thép đáy đài, hoặc tính đài chịu uốn theo TCVN 5574', en: 'Add bottom steel, or design the cap in bending to TCVN 5574'}
    examples:
      - {given: {n: 4, concentric: true, tie_area: 100 cm2, F_four: 100 cm2}, verdict: pass}
      - {given: {n: 4, concentric: true, tie_area: 90 cm2, F_four: 100 cm2}, verdict: warn}
