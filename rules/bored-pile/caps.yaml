# VII.2, and what its caps share with those of barrettes.
topics:
  round-caps:
    clause: VII.2-a
    name: {vi: Đài cọc khoan nhồi tròn, en: Caps on round piles}
    when: count(round_caps) > 0
    otherwise: {vi: Dự án không có đài cọc tròn., en: The project has no caps on round piles.}
mistakes:
  strut-too-steep: {vi: 'Lấy tan θ lớn hơn 1,4', en: tan θ is taken above 1.4}
---
for: project
sets:
  round_caps:
    name: {vi: Đài cọc tròn, en: Caps on round piles}
    from: pile_caps
    where: pile.shape == 'round'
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
  e:
    name: {vi: Khoảng cách tim cọc nhỏ nhất, en: Least spacing of pile centres}
    unit: m
    value:
      - when: not given(positions) and (triangular or row_count == 1)
        then: spacing
      - when: pile.shape == 'round'
        then: method.pile_group.least_spacing(layout)
      - when: count(method.pile_group.facing_spacings(layout, pile.a, pile.b)) > 0
        then: min(s for s in method.pile_group.facing_spacings(layout, pile.a, pile.b))
        note: {vi: Khoảng hở theo cạnh ngắn cộng b, en: The clear gap across the short side plus b}
      - not_applicable: {vi: Không có hai cọc ba-rét nào đối diện nhau qua cạnh dài, en: No two barrettes face each other with a long side}
    examples:
      - {given: {pile.shape: round, count: 6, rows: 2, spacing: 3.6, row_spacing: 3.2, l_along: x}, value: 3.2}
      - {given: {pile: {shape: barrette, a: 2.8, b: 0.8}, count: 6, rows: 2, spacing: 2.4, row_spacing: 4, l_along: x}, value: 2.4}
  e_min:
    name: {vi: Khoảng cách tim cọc cần có, en: Spacing needed}
    unit: m
    value: 3 * pile.diameter if pile.shape == 'round' else 3 * pile.b
    examples:
      - {given: {pile: {shape: round, diameter: 1.2}}, value: 3.6}
      - {given: {pile: {shape: barrette, b: 0.8}}, value: 2.4}
  h_0:
    clause: [VII.2.1-a, VII.2.2-c]
    formula: (VII-5)
    name: {vi: Chiều cao hữu ích của đài, en: Effective depth of the cap}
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
  strut_and_tie:
    name: {vi: Đài có sơ đồ chống – giằng trong tài liệu, en: The source has a strut-and-tie model of this cap}
    value: pile.shape == 'round' and not given(positions) and (n <= 2 or triangular) and (n != 2 or row_count == 1)
  arm:
    clause: [VII.2.2-a, VII.2.3-g]
    name: {vi: Hình chiếu ngang của thanh chống, en: Horizontal reach of the strut}
    symbol: l_c
    unit: m
    errata: [E6]
    value: spacing / sqrt(3) if triangular else max(spacing / 2 - column.a / 4, 0)
    examples:
      - {given: {triangular: false, spacing: 3, column.a: 0.8}, value: 1.3}
      - {given: {triangular: true, spacing: 3}, value: 1.732}
  theta:
    clause: [VII.2.2-a, VII.2.2-k, VII.2.3-g]
    name: {vi: Góc nghiêng của thanh chống, en: Angle of the strut}
    unit: deg
    errata: [E7]
    value:
      - when: h_0 < 1.4 * arm
        then: atan(h_0 / arm)
      - then: atan(1.4)
        note: {vi: Giới hạn theo (VII-4), en: Limited as in (VII-4)}
    mistakes:
      strut-too-steep: atan(h_0 / arm)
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
    clause: [VII.2.2-j, VII.2.3-g]
    formula: (VII-9), (VII-12)
    name: {vi: Lực kéo ở đáy đài, en: Force in the bottom tie}
    unit: kN
    errata: [E8]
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
    clause: [VII.2.1-d, VII.2.2-l, VII.2.3-h, VII.2.3-j]
    name: {vi: Diện tích thép chịu kéo cần có, en: Tie steel needed}
    unit: cm2
    value:
      - when: R_max < 0
        review: {vi: Cả đài chịu nhổ; sơ đồ chống – giằng của tài liệu chỉ dùng cho tải nén, en: The whole cap is pulled up; the source's struts and ties are for compression}
      - when: n == 1
        then: N * spread / (8 * h_0 * Ra)
        note: {vi: Công thức (VII-3), en: Formula (VII-3)}
      - when: triangular and tie_layout == 'perimeter'
        then: T_c / Ra
        note: {vi: Công thức (VII-15), en: Formula (VII-15)}
      - then: T / Ra
        note: {vi: Công thức (VII-10) hoặc (VII-13), en: Formula (VII-10) or (VII-13)}
    examples:
      - {given: {n: 1, R_max: 5000, N: 5000, spread: 0.56, h_0: 1.25, Ra: 280 MPa}, value: 10.0 cm2}
      - {given: {n: 2, triangular: false, R_max: 3500, T: 2500, Ra: 280 MPa}, value: 89.29 cm2}
      - {given: {n: 3, triangular: true, tie_layout: perimeter, R_max: 3000, T_c: 1400, Ra: 280 MPa}, value: 50.0 cm2}
      - {given: {R_max: -100}, verdict: review}
checks:
  cap-tie-steel:
    clause: [VII.2, VII.2.1-d, VII.2.2-l, VII.2.3-h, VII.2.3-j]
    name: {vi: Thép chịu kéo ở đáy đài, en: Bottom tie of the cap}
    when: strut_and_tie
    otherwise:
      vi: Tài liệu chỉ có lực kéo cho đài một, hai hoặc ba cọc tròn bố trí đều quanh cột, mô tả bằng số cọc và khoảng cách.
      en: The source has a tie force only for one, two or three round piles set evenly about the column, given by count and spacing.
    require: tie_area >= F_yc
    remedy: {vi: Tăng diện tích thép đáy đài, en: Add bottom steel}
    examples:
      - {given: {strut_and_tie: true, tie_area: 98 cm2, F_yc: 89.3 cm2}, verdict: pass}
      - {given: {strut_and_tie: true, tie_area: 80 cm2, F_yc: 127.6 cm2}, verdict: fail}
      - {given: {pile.shape: round, count: 4}, verdict: not_applicable}
---
for: project.round_caps
topic: round-caps
quantities:
  h_usual:
    clause: [VII.2.1-j, VII.2.2-e, VII.2.3-d, VII.2.4-a]
    name: {vi: Chiều cao đài theo đường kính cọc, en: Depth of cap by pile diameter}
    symbol: h_yc
    unit: m
    value: pile.diameter + 0.1[m] if n == 1 else 2 * pile.diameter + 0.1[m]
    examples:
      - {given: {n: 1, pile.diameter: 1.2}, value: 1.3}
      - {given: {n: 3, pile.diameter: 1.2}, value: 2.5}
  l_usual:
    clause: [VII.2.1-k, VII.2.2-f, VII.2.3-c]
    name: {vi: Cạnh l thường dùng, en: Usual side l}
    symbol: l_yc
    unit: m
    errata: [E5, E6]
    value:
      - when: n == 1
        then: pile.diameter + 0.4[m]
      - when: hexagonal
        then: spacing + 2 * (pile.diameter + 0.3[m]) / sqrt(3)
      - then: spacing + pile.diameter + 0.3[m]
    examples:
      - {given: {n: 1, pile.diameter: 1}, value: 1.4}
      - {given: {n: 2, hexagonal: false, spacing: 3, pile.diameter: 1}, value: 4.3}
      - {given: {n: 3, hexagonal: true, spacing: 3, pile.diameter: 1}, value: 4.501}
  b_usual:
    clause: [VII.2.1-k, VII.2.2-g, VII.2.3-c]
    name: {vi: Cạnh b thường dùng, en: Usual side b}
    symbol: b_yc
    unit: m
    errata: [E8]
    value:
      - when: n == 1
        then: pile.diameter + 0.4[m]
      - when: n == 2
        then: pile.diameter + 0.3[m]
      - then: spacing * sqrt(3) / 2 + pile.diameter + 0.3[m]
    examples:
      - {given: {n: 2, pile.diameter: 1}, value: 1.3}
      - {given: {n: 3, spacing: 3, pile.diameter: 1}, value: 3.898}
checks:
  cap-one-pile-depth:
    clause: VII.2.1-b
    formula: (VII-1)
    name: {vi: Chiều cao hữu ích của đài một cọc, en: Effective depth of a one-pile cap}
    when: n == 1
    otherwise: {vi: Không phải đài một cọc., en: It is not a one-pile cap.}
    require: h_0 >= spread / 4
    examples:
      - {given: {n: 1, h_0: 1.2, spread: 0.56}, verdict: pass}
      - {given: {n: 1, h_0: 0.25, spread: 1.2}, verdict: fail}
  cap-two-pile-depth:
    # Advice only: the angles that the source calls usual all fall short of (VII-4).
    clause: VII.2.2-a
    formula: (VII-4)
    name: {vi: Chiều cao hữu ích của đài hai cọc, en: Effective depth of a two-pile cap}
    level: should
    when: n == 2 and strut_and_tie
    otherwise: &not_two {vi: Không phải đài hai cọc đối xứng qua cột., en: It is not a cap on two piles either side of the column.}
    require: h_0 >= 1.4 * arm
    examples:
      - {given: {n: 2, strut_and_tie: true, h_0: 1.82, arm: 1.3}, verdict: pass}
      - {given: {n: 2, strut_and_tie: true, h_0: 1.7, arm: 1.3}, verdict: warn}
  cap-strut-angle:
    clause: VII.2.2-k
    name: {vi: Góc nghiêng của thanh chống, en: Angle of the strut}
    level: should
    when: n == 2 and strut_and_tie
    otherwise: *not_two
    require: theta > 50[deg]
    remedy: {vi: Tăng chiều cao đài, en: Deepen the cap}
    examples:
      - {given: {n: 2, strut_and_tie: true, theta: 54.46}, verdict: pass}
      - {given: {n: 2, strut_and_tie: true, theta: 45}, verdict: warn}
  cap-depth-usual:
    clause: [VII.2.1-j, VII.2.2-e]
    name: {vi: Chiều cao thường dùng của đài một hoặc hai cọc, en: Usual depth of a cap on one or two piles}
    level: should
    when: n <= 2
    otherwise: {vi: Đài có hơn hai cọc., en: The cap has more than two piles.}
    require: height >= h_usual
    examples:
      - {given: {n: 2, height: 2.1, pile.diameter: 1}, verdict: pass}
      - {given: {n: 2, height: 2, pile.diameter: 1}, verdict: warn}
  cap-depth:
    clause: [VII.2.3-d, VII.2.4-a]
    formula: (VII-11)
    name: {vi: Chiều cao đài ba hoặc bốn cọc, en: Depth of a cap on three or four piles}
    when: n == 3 or n == 4
    otherwise: {vi: Không phải đài ba hoặc bốn cọc., en: The cap does not have three or four piles.}
    require: height >= h_usual
    examples:
      - {given: {n: 4, height: 2.5, pile.diameter: 1.2}, verdict: pass}
      - {given: {n: 3, height: 2.4, pile.diameter: 1.2}, verdict: fail}
  cap-plan-usual:
    clause: [VII.2, VII.2.1-k, VII.2.2-f, VII.2.2-g, VII.2.3-c]
    name: {vi: Mặt bằng thường dùng của đài một đến ba cọc, en: Usual plan of a cap on one to three piles}
    level: should
    when: strut_and_tie
    otherwise: {vi: Không phải đài một đến ba cọc bố trí đều quanh cột., en: It is not a cap on one to three piles set evenly about the column.}
    require: [l >= l_usual, b >= b_usual]
    examples:
      - {given: {strut_and_tie: true, l: 4.4, b: 1.4, l_usual: 4.3, b_usual: 1.3}, verdict: pass}
      - {given: {strut_and_tie: true, l: 4.4, b: 1.2, l_usual: 4.3, b_usual: 1.3}, verdict: warn}
  cap-equilateral:
    clause: VII.2.3-a
    name: {vi: Ba cọc cách đều nhau, en: Three piles are equally spaced}
    level: should
    when: n == 3
    otherwise: {vi: Không phải đài ba cọc., en: The cap does not have three piles.}
    require: triangular or max(sqrt(p.x_i**2 + p.y_i**2) for p in places) <= e / sqrt(3) + 10[mm]
    utilisation: false
    examples:
      - {given: {pile.shape: round, count: 3}, verdict: pass}
      - {given: {pile.shape: round, l_along: x, positions: [{x: -1.5, y: -0.87}, {x: 1.5, y: -0.87}, {x: 0, y: 1.73}]}, verdict: pass}
      - {given: {pile.shape: round, l_along: x, count: 3, rows: 1, spacing: 3}, verdict: warn}
  cap-edge:
    clause: VII.2.4-c
    name: {vi: Khoảng cách từ mép cọc đến mép đài, en: Distance from pile face to cap edge}
    when: n >= 4
    otherwise: {vi: Đài có ít hơn bốn cọc., en: The cap has fewer than four piles.}
    require: edge >= 200[mm]
    examples:
      - {given: {n: 4, edge: 200 mm}, verdict: pass}
      - {given: {n: 4, edge: 150 mm}, verdict: fail}
  cap-cover:
    clause: [VII.2.1-a, VII.2.2-d, VII.2.4-b]
    name: {vi: Lớp bảo vệ của đài, en: Cover of the cap}
    require: cover >= 50[mm]
    examples:
      - {given: {cover: 50 mm}, verdict: pass}
      - {given: {cover: 35 mm}, verdict: fail}
  cap-perimeter-tie:
    clause: VII.2.3-k
    name: {vi: Dải thép chu vi không nhỏ hơn 4Φ25, en: A perimeter tie of at least four 25 mm bars}
    level: should
    when: triangular and tie_layout == 'perimeter'
    otherwise: {vi: Không phải đài ba cọc đặt thép theo chu vi., en: It is not a three-pile cap with perimeter ties.}
    require: tie_area >= 4 * pi * (25[mm])**2 / 4
    unit: cm2
    examples:
      - {given: {triangular: true, tie_layout: perimeter, tie_area: 19.64 cm2}, verdict: pass}
      - {given: {triangular: true, tie_layout: perimeter, tie_area: 15.2 cm2}, verdict: warn}
