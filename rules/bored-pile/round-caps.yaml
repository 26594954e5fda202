# VII.2: the depth and plan of caps on round piles.
topics:
  round-caps:
    clause: VII.2-a
    name: {vi: Đài cọc khoan nhồi tròn, en: Caps on round piles}
    when: count(round_caps) > 0
    otherwise: {vi: Dự án không có đài cọc tròn., en: The project has no caps on round piles.}
---
for: project
sets:
  round_caps:
    name: {vi: Đài cọc tròn, en: Caps on round piles}
    from: pile_caps
    where: pile.shape == 'round'
---
for: project.round_caps
topic: round-caps
quantities:
  h_usual:
    clause: [VII.2, VII.2.1-j, VII.2.2-e, VII.2.3-d, VII.2.4-a]
    name: {vi: Chiều cao đài theo đường kính cọc, en: Depth of cap by pile diameter}
    symbol: h_yc
    unit: m
    value: pile.diameter + 0.1[m] if n == 1 else 2 * pile.diameter + 0.1[m]
    examples:
      - {given: {n: 1, pile.diameter: 1.2}, value: 1.3}
      - {given: {n: 3, pile.diameter: 1.2}, value: 2.5}
  l_usual:
    clause: [VII.2, VII.2.1-k, VII.2.2-f, VII.2.3-c]
    name: {vi: Cạnh l thường dùng, en: Usual side l}
    symbol: l_yc
    unit: m
    errata: [E5, E6]
    value:
      - when: n == 1
        then: pile.diameter + 0.4[m]
      - when: hexagonal
        then: spacing + 2 * (pile.diameter + 0.3[m]) / sqrt(3)
      - then: l_group + 0.3[m]
    examples:
      - {given: {n: 1, pile.diameter: 1}, value: 1.4}
      - {given: {count: 2, spacing: 3, l_along: x, pile: {shape: round, diameter: 1}}, value: 4.3}
      - {given: {n: 3, hexagonal: true, spacing: 3, pile.diameter: 1}, value: 4.501}
  b_usual:
    clause: [VII.2, VII.2.1-k, VII.2.2-g, VII.2.3-c]
    name: {vi: Cạnh b thường dùng, en: Usual side b}
    symbol: b_yc
    unit: m
    errata: [E8]
    value:
      - when: n == 1
        then: pile.diameter + 0.4[m]
      - then: b_group + 0.3[m]
    examples:
      - {given: {count: 2, spacing: 3, l_along: y, pile: {shape: round, diameter: 1}}, value: 1.3}
      - {given: {count: 3, spacing: 3, l_along: x, pile: {shape: round, diameter: 1}}, value: 3.898}
  equilateral:
    name: {vi: Ba cọc là ba đỉnh của tam giác đều, en: The three piles make an equilateral triangle}
    value: triangular or max(sqrt(p.x_i**2 + p.y_i**2) for p in places) <= e / sqrt(3) + 20[mm]
checks:
  cap-one-pile-depth:
    clause: VII.2.1-b
    formula: (VII-1)
    name: {vi: Chiều cao làm việc của đài một cọc, en: Effective depth of a one-pile cap}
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
    name: {vi: Chiều cao làm việc của đài hai cọc, en: Effective depth of a two-pile cap}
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
    require: equilateral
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
    require: ['cover >= 50[mm]', 'tie_height >= 50[mm]']
    unit: mm
    examples:
      - {given: {cover: 50 mm, tie_height: 0.05}, verdict: pass}
      - {given: {cover: 50 mm, tie_height: 0.02}, verdict: fail}
      - {given: {cover: 35 mm}, verdict: fail}
  cap-perimeter-tie:
    clause: VII.2.3-k
    name: {vi: Dải thép chu vi không nhỏ hơn 4Φ25, en: A perimeter tie of at least four 25 mm bars}
    level: should
    when: n == 3 and strut_and_tie and tie_layout == 'perimeter'
    otherwise: {vi: Không phải đài ba cọc đặt thép theo chu vi., en: It is not a three-pile cap with perimeter ties.}
    require: tie_area >= 4 * pi * (25[mm])**2 / 4
    unit: cm2
    examples:
      - {given: {n: 3, strut_and_tie: true, tie_layout: perimeter, tie_area: 19.64 cm2}, verdict: pass}
      - {given: {n: 3, strut_and_tie: true, tie_layout: perimeter, tie_area: 15.2 cm2}, verdict: warn}
