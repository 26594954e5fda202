# The layout of a cap's piles and the force in each. The source's caps carry a centred load only.
topics:
  pile-caps:
    clause: VII.2-a
    name: {vi: Đài cọc, en: Pile caps}
    when: count(pile_caps) > 0
    otherwise: {vi: Dự án không có đài cọc., en: The project has no pile caps.}
mistakes:
  cap-weight-omitted: {vi: Bỏ sót trọng lượng đài, en: The weight of the cap is left out}
  moment-omitted: {vi: Bỏ qua mô men khi tính phản lực cọc, en: Moments are left out of the pile reaction}
  lever-arm-omitted: {vi: Bỏ sót mô men của lực ngang đối với đáy đài, en: The moment of the shear about the cap's base is left out}
---
for: pile_cap
topic: pile-caps
refusals:
  count-matches-positions:
    when: given(positions) and input(count) != count(positions)
    key: count
    message: {vi: Số cọc khác số dòng của positions., en: The number of piles differs from the number of positions.}
  one-way-of-layout:
    when: given(positions) and (given(spacing) or given(input(rows)))
    key: positions
    message: {vi: 'Cho tọa độ cọc, hoặc khoảng cách và số hàng; không cho cả hai.', en: 'Give positions, or spacing and rows, but not both.'}
  equal-rows:
    when: input(rows) * floor(n / input(rows)) != n
    key: rows
    message: {vi: 'Không chia đều được {n} cọc vào các hàng; hãy cho tọa độ cọc.', en: '{n} piles do not make equal rows; give their positions.'}
  piles-under-cap:
    when: pile.shape == 'round' and edge < 0
    key: l
    message: {vi: 'Có cọc nằm chìa ra ngoài đài {l} × {b}.', en: 'A pile stands partly outside the {l} × {b} cap.'}
sets:
  places:
    name: {vi: Các cọc của đài, en: Piles of the cap}
    each: place in layout
  capacity_loads:
    name: {vi: Tổ hợp để so với sức chịu tải, en: Loads compared with the capacity}
    from: loads
    where: state == pile.capacity_state
    needed: true
quantities:
  n:
    name: {vi: Số cọc, en: Number of piles}
    unit: ''
    value: count(positions) if given(positions) else count
  lengthwise:
    name: {vi: Cạnh l theo phương x, en: Side l lies along x}
    value: l_along == 'x'
  triangular:
    name: {vi: Ba cọc xếp tam giác đều, en: Three piles in an equilateral triangle}
    value: not given(positions) and not given(rows) and n == 3 and pile.shape == 'round'
  row_count:
    name: {vi: Số hàng cọc, en: Rows of piles}
    symbol: n_h
    unit: ''
    value:
      - when: given(rows) or n > 4 or (n == 4 and pile.shape == 'barrette')
        then: rows
      - then: 2 if n == 4 else 1
  triangle_layout:
    name: {vi: Bố trí ba cọc, en: Layout of three piles}
    value: method.pile_group.triangle(spacing, lengthwise)
    assumption:
      vi: >-
        Đài ba cọc không cho tọa độ có hai cọc nằm dọc cạnh l và cọc thứ ba ở phía dương của cạnh b,
        nên dấu của Mb ảnh hưởng đến phản lực cọc lớn nhất.
      en: >-
        A three-pile cap without positions has two piles along side l and the third on the positive side of b,
        so the sign of Mb bears on the largest reaction.
  layout:
    name: {vi: Bố trí cọc, en: Layout of the piles}
    value:
      - when: given(positions)
        then: "[method.pile_group.Place(p.x, p.y, p.long_side == 'x' if given(p.long_side) else not lengthwise) for p in positions]"
      - when: triangular
        then: triangle_layout
      - when: n == 1
        then: method.pile_group.grid(1, 1, 0[m], 0[m], lengthwise)
      - when: row_count == 1 or (pile.shape == 'round' and not given(row_spacing))
        then: method.pile_group.grid(n, row_count, spacing, spacing, lengthwise)
      - then: method.pile_group.grid(n, row_count, spacing, row_spacing, lengthwise)
  group:
    name: {vi: Đường bao nhóm cọc, en: Extent of the group}
    value:
      - when: pile.shape == 'round'
        then: method.pile_group.extent(layout, pile.diameter, pile.diameter)
      - then: method.pile_group.extent(layout, pile.a, pile.b)
  l_group:
    name: {vi: Kích thước bao nhóm cọc theo cạnh l, en: Size of the group along l}
    symbol: l_n
    unit: m
    value: group.size_x if lengthwise else group.size_y
  b_group:
    name: {vi: Kích thước bao nhóm cọc theo cạnh b, en: Size of the group along b}
    symbol: b_n
    unit: m
    value: group.size_y if lengthwise else group.size_x
  hexagonal:
    name: {vi: Đài lục giác, en: Hexagonal cap}
    value: triangular and not (given(outline) and outline == 'rectangle')
  corners:
    name: {vi: Chu vi đài, en: Outline of the cap}
    value:
      - when: hexagonal
        then: method.pile_group.hexagon(spacing, l, b, lengthwise)
      - then: method.pile_group.rectangle(group, l, b, lengthwise)
  edge:
    name: {vi: Khoảng cách từ mép cọc đến mép đài, en: Distance from pile face to cap edge}
    symbol: c_d
    unit: mm
    value:
      - when: hexagonal
        then: min(method.plan.inset(corners, p.x, p.y) for p in layout) - pile.diameter / 2
      - then: min(l - l_group, b - b_group) / 2
    examples:
      - {given: {pile: {shape: round, diameter: 1}, count: 4, spacing: 3, l: 4.6, b: 4.4, l_along: x}, value: 200 mm}
      - {given: {pile: {shape: round, diameter: 1}, count: 3, spacing: 3, l: 4.5011, b: 3.8981, l_along: y}, value: 150 mm}
      - {given: {pile: {shape: barrette, a: 2.8, b: 0.8}, count: 2, spacing: 2.4, l: 3.8, b: 3.3, l_along: y}, value: 250 mm}
  A_hexagon:
    name: {vi: Diện tích hình lục giác, en: Area of the hexagon}
    symbol: A_lg
    unit: m2
    value: method.plan.area(corners)
    assumption:
      vi: Đài ba cọc có mặt bằng lục giác với kích thước bao l × b, trừ khi được khai báo là chữ nhật.
      en: A three-pile cap is a hexagon, l by b overall, unless it is declared a rectangle.
    examples:
      # An equilateral triangle of side 5.2516 m, less three corners of side 0.7506 m.
      - {given: {pile: {shape: round, diameter: 1}, count: 3, spacing: 3, l: 4.5011, b: 3.8981, l_along: x}, value: 11.21}
  A_d:
    name: {vi: Diện tích đáy đài, en: Plan area of the cap}
    unit: m2
    value: A_hexagon if hexagonal else l * b
    examples:
      - {given: {hexagonal: false, l: 4.4, b: 1.5}, value: 6.6}
  weight:
    default: 25[kN/m3] * A_d * height
    assumption:
      vi: Đài không ghi trọng lượng thì tính với 25 kN/m³, không có hệ số tải trọng và không có đất trên đài.
      en: A cap without a given weight is taken at 25 kN/m³, with no load factor and no soil on it.
    examples:
      - {given: {A_d: 6.6, height: 2}, value: 330}
  G_dn:
    name: {vi: Trọng lượng đẩy nổi của đài, en: Buoyant weight of the cap}
    unit: kN
    value: max(weight - gamma_w * A_d * height, 0)
    assumption:
      vi: Khi kiểm tra cọc chịu nhổ, đài được coi là ngập hoàn toàn trong nước.
      en: For piles in uplift the cap is taken as wholly under water.
    examples:
      - {given: {weight: 330, A_d: 6.6, height: 2, gamma_w: 10}, value: 198}
  load_height:
    default: height
    assumption:
      vi: Tải trọng của đài cọc đặt ở chân cột, tức là ở mặt trên của đài.
      en: A cap's loads act at the foot of the column, which is the top of the cap.
  x_c: {name: {vi: Tọa độ x của trọng tâm nhóm cọc, en: Centroid x of the group}, unit: m, value: mean(p.x for p in layout)}
  y_c: {name: {vi: Tọa độ y của trọng tâm nhóm cọc, en: Centroid y of the group}, unit: m, value: mean(p.y for p in layout)}
  S_xx: {name: {vi: Tổng x² của các cọc, en: Sum of x² over the piles}, unit: m2, value: sum(p.x_i**2 for p in places)}
  S_yy: {name: {vi: Tổng y² của các cọc, en: Sum of y² over the piles}, unit: m2, value: sum(p.y_i**2 for p in places)}
  S_xy: {name: {vi: Tổng xy của các cọc, en: Sum of xy over the piles}, unit: m2, value: sum(p.x_i * p.y_i for p in places)}
  centred:
    name: {vi: Tim cột trùng trọng tâm nhóm cọc, en: The column is over the group's centroid}
    value: not given(positions) or abs(x_c) + abs(y_c) < 0.001[mm]
  principal:
    name: {vi: x và y là trục chính của nhóm cọc, en: x and y are principal axes of the group}
    value: abs(S_xy) <= 1e-9 * (S_xx + S_yy)
  spread_on_x:
    name: {vi: Các cọc trải theo phương x, en: The piles are spread along x}
    value: S_xx > 1e-6 * S_yy
  spread_on_y:
    name: {vi: Các cọc trải theo phương y, en: The piles are spread along y}
    value: S_yy > 1e-6 * S_xx
  in_line:
    # A row whose coordinates were rounded to the millimetre is still a row.
    name: {vi: Một cọc hoặc một hàng cọc, en: One pile or one row}
    value: S_xx * S_yy - S_xy**2 <= 1e-6 * (S_xx + S_yy)**2
exhibits:
  cap-plan:
    name: {vi: Mặt bằng đài cọc, en: Plan of the cap}
    place: inputs
    when: index <= 24 or verdict(pile_cap) == 'fail'
    figure: pile.cap_plan
    with:
      places: '[record(x=p.place.x, y=p.place.y, size_x=p.size_x, size_y=p.size_y) for p in places]'
      shape: pile.shape
      corners: '[record(x=c.x, y=c.y) for c in corners]'
      column_a: column.a
      column_b: column.b
      l_on_x: lengthwise
---
for: pile_cap.places
quantities:
  x_i: {name: {vi: Tọa độ x so với trọng tâm, en: x from the centroid}, unit: m, value: place.x - x_c}
  y_i: {name: {vi: Tọa độ y so với trọng tâm, en: y from the centroid}, unit: m, value: place.y - y_c}
  size_x:
    name: {vi: Kích thước cọc theo x, en: Size of the pile along x}
    symbol: d_x
    unit: m
    value: pile.diameter if pile.shape == 'round' else pile.a if place.long_on_x else pile.b
  size_y:
    name: {vi: Kích thước cọc theo y, en: Size of the pile along y}
    symbol: d_y
    unit: m
    value: pile.diameter if pile.shape == 'round' else pile.b if place.long_on_x else pile.a
---
for: pile_cap.loads
topic: pile-caps
sets:
  reactions:
    name: {vi: Phản lực đầu cọc, en: Pile reactions}
    each: spot in places
quantities:
  M_l0:
    name: {vi: Mô men ở đáy đài theo cạnh l, en: Moment at the base along l}
    unit: kNm
    value: M_l if Q_l == 0 else M_l + Q_l * load_height
    mistakes:
      lever-arm-omitted: M_l
    examples:
      - {given: {M_l: 300, Q_l: 50, height: 2}, value: 400}
  M_b0:
    name: {vi: Mô men ở đáy đài theo cạnh b, en: Moment at the base along b}
    unit: kNm
    value: M_b if Q_b == 0 else M_b + Q_b * load_height
    mistakes:
      lever-arm-omitted: M_b
    examples:
      - {given: {M_b: 300, Q_b: -50, load_height: 1}, value: 250}
  M_ex:
    name: {vi: Mô men quanh trọng tâm nhóm cọc theo phương x, en: Moment about the centroid along x}
    unit: kNm
    value:
      - when: centred
        then: M_l0 if lengthwise else M_b0
      - then: (M_l0 if lengthwise else M_b0) - N * x_c
    examples:
      - {given: {M_l0: 400, M_b0: 90, lengthwise: false, centred: false, N: 3000, x_c: 0.1}, value: -210}
  M_ey:
    name: {vi: Mô men quanh trọng tâm nhóm cọc theo phương y, en: Moment about the centroid along y}
    unit: kNm
    value:
      - when: centred
        then: M_b0 if lengthwise else M_l0
      - then: (M_b0 if lengthwise else M_l0) - N * y_c
    examples:
      - {given: {M_l0: 400, M_b0: 90, lengthwise: false, centred: false, N: 3000, y_c: 0.1}, value: 100}
  k_x:
    name: {vi: Độ tăng phản lực theo phương x, en: Rise of the reaction along x}
    unit: kN/m
    value:
      - when: n == 1
        then: 0[kN/m]
      - when: principal
        then: M_ex / S_xx if spread_on_x else 0[kN/m]
      - when: in_line
        then: (M_ex * S_xx + M_ey * S_xy) / (S_xx + S_yy)**2
        note: &along_row {vi: Chỉ phần mô men dọc theo hàng cọc, en: Only the moment along the row}
      - then: (M_ex * S_yy - M_ey * S_xy) / (S_xx * S_yy - S_xy**2)
    examples:
      - {given: {n: 2, S_xx: 4.5, S_yy: 0, S_xy: 0, M_ex: 900, M_ey: 500}, value: 200}
      - {given: {n: 3, S_xx: 6, S_yy: 6, S_xy: -3, M_ex: 900, M_ey: 0}, value: 200}
  k_y:
    name: {vi: Độ tăng phản lực theo phương y, en: Rise of the reaction along y}
    unit: kN/m
    value:
      - when: n == 1
        then: 0[kN/m]
      - when: principal
        then: M_ey / S_yy if spread_on_y else 0[kN/m]
      - when: in_line
        then: (M_ey * S_yy + M_ex * S_xy) / (S_xx + S_yy)**2
        note: *along_row
      - then: (M_ey * S_xx - M_ex * S_xy) / (S_xx * S_yy - S_xy**2)
    examples:
      - {given: {n: 2, S_xx: 4.5, S_yy: 0, S_xy: 0, M_ex: 900, M_ey: 500}, value: 0}
      - {given: {n: 3, S_xx: 6, S_yy: 6, S_xy: -3, M_ex: 900, M_ey: 0}, value: 100}
  x_max: {name: {vi: Tọa độ x của cọc chịu nén nhiều nhất, en: x of the most loaded pile}, unit: m, value: 'at_max((p.x_i, k_x * p.x_i + k_y * p.y_i) for p in places)'}
  y_max: {name: {vi: Tọa độ y của cọc chịu nén nhiều nhất, en: y of the most loaded pile}, unit: m, value: 'at_max((p.y_i, k_x * p.x_i + k_y * p.y_i) for p in places)'}
  x_min: {name: {vi: Tọa độ x của cọc chịu nén ít nhất, en: x of the least loaded pile}, unit: m, value: 'at_min((p.x_i, k_x * p.x_i + k_y * p.y_i) for p in places)'}
  y_min: {name: {vi: Tọa độ y của cọc chịu nén ít nhất, en: y of the least loaded pile}, unit: m, value: 'at_min((p.y_i, k_x * p.x_i + k_y * p.y_i) for p in places)'}
  R_max:
    name: {vi: Phản lực cọc lớn nhất do tải chân cột, en: Largest pile reaction from the column}
    unit: kN
    outside: &rigid_cap
      vi: Đài tuyệt đối cứng trên các cọc giống nhau chỉ chịu lực dọc; trọng lượng đài chia đều cho các cọc.
      en: A rigid cap on equal piles that carry axial force only; the cap's weight is shared equally.
    unsafe: lower
    value: N / n + k_x * x_max + k_y * y_max
    mistakes:
      moment-omitted: N / n
    examples:
      - {given: {N: 8000, n: 4, k_x: 100, k_y: -40, x_max: 1.5, y_max: -1.5}, value: 2210}
  R_min:
    name: {vi: Phản lực cọc nhỏ nhất do tải chân cột, en: Least pile reaction from the column}
    unit: kN
    outside: *rigid_cap
    value: N / n + k_x * x_min + k_y * y_min
    mistakes:
      moment-omitted: N / n
    examples:
      - {given: {N: 8000, n: 4, k_x: 100, k_y: -40, x_min: -1.5, y_min: 1.5}, value: 1790}
  P_max:
    name: {vi: Lực nén lớn nhất lên đầu cọc, en: Largest force on a pile}
    unit: kN
    unsafe: lower
    value: R_max + weight / n
    mistakes:
      cap-weight-omitted: R_max
    examples:
      - {given: {R_max: 2210, weight: 1000, n: 4}, value: 2460}
  P_min:
    name: {vi: Lực nhỏ nhất lên đầu cọc, en: Least force on a pile}
    unit: kN
    value: R_min + G_dn / n
    examples:
      - {given: {R_min: -400, G_dn: 600, n: 4}, value: -250}
  pulled:
    name: {vi: Có cọc chịu nhổ, en: A pile is in uplift}
    value: R_min < 0 and P_min < 0
  M_free:
    name: {vi: Mô men mà lực dọc của cọc không cân bằng được, en: Moment that axial pile forces cannot balance}
    symbol: M_du
    unit: kNm
    value:
      - when: n == 1
        then: sqrt(M_ex**2 + M_ey**2)
      - when: in_line
        then: sqrt((M_ex - k_x * S_xx - k_y * S_xy)**2 + (M_ey - k_x * S_xy - k_y * S_yy)**2)
      - then: 0[kNm]
    examples:
      - {given: {n: 1, M_ex: 300, M_ey: -400}, value: 500}
      - {given: {n: 2, S_xx: 4.5, S_yy: 0, S_xy: 0, M_ex: 900, M_ey: -500}, value: 500}
  unbalanced:
    name: {vi: Có mô men không được cân bằng, en: A moment is left unbalanced}
    value: M_free > 0.01[kNm]
checks:
  cap-unbalanced-moment:
    clause: VII.2-a
    name: {vi: Mô men trên đài một cọc hoặc ngang hàng cọc, en: Moment on a single pile or across a row}
    outside: *rigid_cap
    when: unbalanced
    otherwise: {vi: Lực dọc của các cọc cân bằng được toàn bộ mô men., en: Axial pile forces balance all the moment.}
    require: M_free <= restraint_moment
    remedy: {vi: 'Thêm giằng móng, tính cọc chịu uốn hoặc thêm một hàng cọc', en: 'Add tie beams, design the piles for bending, or add a row of piles'}
    examples:
      - {given: {M_free: 200, restraint_moment: 250}, verdict: pass}
      - {given: {M_free: 200, restraint_moment: 0}, verdict: fail}
      - {given: {M_free: 200}, verdict: missing}
  cap-pile-action:
    clause: [VII.1.3-c, VII.1.3-e]
    name: {vi: Cọc chịu nhổ hoặc lực ngang không được cấu tạo như cọc nén đúng tâm, en: A pile under uplift or shear is not detailed as one in axial compression}
    when: Q_l != 0 or Q_b != 0 or pulled
    otherwise: {vi: Đài không truyền lực ngang hay lực nhổ xuống cọc., en: The cap puts no shear or uplift on its piles.}
    require: pile.action != 'compression'
    remedy: {vi: Khai báo cọc chịu uốn hoặc chịu nhổ bằng khóa action và đặt thép suốt chiều dài cọc, en: Set the pile's action to bending or uplift and reinforce its full length}
    examples:
      - {given: {Q_l: 80, pile.action: bending}, verdict: pass}
      - {given: {Q_l: 0, Q_b: 0, pulled: true, pile.action: compression}, verdict: fail}
  pile-uplift:
    # Every case counts, whatever its state: a pile that is pulled in any of them needs a capacity.
    clause: VII.2-a
    name: {vi: Lực nhổ lên cọc, en: Uplift on a pile}
    outside: *rigid_cap
    when: pulled
    otherwise: {vi: Không có cọc nào chịu nhổ., en: No pile is pulled.}
    require: -P_min <= pile.uplift_capacity
    remedy: {vi: Tăng khoảng cách cọc hoặc trọng lượng đài, en: Spread the piles or make the cap heavier}
    examples:
      - {given: {R_min: -400, P_min: -250, pile.uplift_capacity: 300}, verdict: pass, demand: 250}
      - {given: {R_min: -400, P_min: -250, pile.uplift_capacity: 0}, verdict: fail}
      - {given: {R_min: -100, P_min: 50}, verdict: not_applicable}
manual:
  cap-in-uplift:
    clause: VII.2-a
    name: {vi: Thép mặt trên của đài và neo thép cọc vào đài đã được tính với lực nhổ, en: The cap's top steel and the anchorage of the piles in it are designed for uplift}
    when: pulled
exhibits:
  pile-reactions:
    name: {vi: Lực lên từng cọc kể cả trọng lượng đài, en: Force on each pile with the cap's weight}
    rows: reactions
    columns: [spot.index, spot.x_i, spot.y_i, P_i]
    totals: [P_i]
---
for: pile_cap.loads.reactions
quantities:
  P_i:
    name: {vi: Lực lên đầu cọc, en: Force on the pile}
    unit: kN
    value: (N + weight) / n + k_x * spot.x_i + k_y * spot.y_i
    examples:
      - {given: {N: 8000, weight: 1000, n: 4, k_x: 100, k_y: -40, spot: {x_i: 1.5, y_i: 1.5}}, value: 2340}
---
for: pile_cap.capacity_loads
topic: pile-caps
checks:
  pile-compression:
    clause: VIII.3-g
    name: {vi: Lực nén lên cọc, en: Compression on a pile}
    outside: &reaction_method
      vi: Phản lực cọc tính theo đài tuyệt đối cứng.
      en: The reaction is that of a rigid cap.
    require: P_max <= pile.P_tk
    show: [pile-reactions]
    remedy: {vi: Thêm cọc hoặc dùng cọc có sức chịu tải lớn hơn, en: Add piles or use stronger ones}
    examples:
      - {given: {P_max: 4000, pile.P_tk: 4000}, verdict: pass}
      - {given: {P_max: 4010, pile.P_tk: 4000}, verdict: fail}
  pile-compression-with-downdrag:
    clause: VIII.4-d
    name: {vi: Lực nén lên cọc cùng ma sát âm, en: Compression on a pile with negative friction}
    outside: *reaction_method
    when: pile.dragged
    otherwise: {vi: Không phải xét ma sát âm., en: Negative friction need not be considered.}
    require: P_max + pile.downdrag <= pile.P_tk
    examples:
      - {given: {P_max: 3700, pile: {dragged: true, downdrag: 240, P_tk: 4000}}, verdict: pass}
      - {given: {P_max: 3800, pile: {dragged: true, downdrag: 240, P_tk: 4000}}, verdict: fail}
---
for: project
topic: pile-caps
exhibits:
  caps-in-plan:
    name: {vi: Mặt bằng các đài và tỷ số lực nén cọc trên sức chịu tải, en: 'The caps in plan, with pile load over capacity'}
    place: results
    when: any(given(c.x) and given(c.y) for c in pile_caps)
    figure: footing.plan
    with:
      footings: >-
        [record(id=c.id, x=c.x, y=c.y, b=c.b, l=c.l, l_along=c.l_along, verdict=verdict(c),
        utilisation=max(load.P_max for load in c.capacity_loads) / c.pile.P_tk) for c in pile_caps]
      boreholes: '[record(id=h.id, x=h.x, y=h.y) for h in boreholes]'
