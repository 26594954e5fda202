$defs:
  project:
    properties:
      pile_caps:
        type: array
        items: {$ref: '#/$defs/pile_cap'}
        default: []
        x-name: {vi: Đài cọc, en: Pile caps}

  pile_cap:
    x-name: {vi: Đài cọc, en: Pile cap}
    required: [id, pile]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      pile: {type: string, x-ref: piles, x-name: {vi: Loại cọc, en: Pile}}
      count:
        type: integer
        minimum: 1
        maximum: 1000
        x-symbol: n
        x-name: {vi: Số cọc, en: Number of piles}
        x-about:
          vi: >-
            Hai cọc, hoặc đến ba cọc ba-rét, xếp một hàng theo cạnh l. Ba cọc tròn xếp tam giác đều có đỉnh ở
            phía dương của cạnh b; bốn cọc tròn xếp hình vuông. Trường hợp khác cho số hàng hoặc tọa độ cọc.
          en: >-
            Two piles, or up to three barrettes, stand in a row along l. Three round piles make an equilateral
            triangle with its apex on the positive side of b; four make a square. Otherwise give rows or positions.
      spacing:
        {type: number, x-unit: m, minimum: 0.2, maximum: 30, x-symbol: e, x-name: {vi: Khoảng cách tim cọc, en: Spacing of pile centres}}
      rows:
        {type: integer, minimum: 1, maximum: 100, x-symbol: n_h, x-name: {vi: Số hàng cọc chạy theo cạnh l, en: Rows of piles running along l}}
      row_spacing:
        {type: number, x-unit: m, minimum: 0.2, maximum: 30, x-symbol: e_h, x-name: {vi: Khoảng cách giữa các hàng, en: Spacing of the rows}}
      positions:
        type: array
        minItems: 1
        maxItems: 1000
        items: {$ref: '#/$defs/pile_position'}
        x-name: {vi: Tọa độ cọc, en: Pile positions}
        x-about: {vi: Tính từ tim cột; dùng thay cho khoảng cách và số hàng., en: From the column's centre; in place of spacing and rows.}
      x: {type: number, x-unit: m, x-name: {vi: Tọa độ x của tim cột, en: Column centre x}}
      y: {type: number, x-unit: m, x-name: {vi: Tọa độ y của tim cột, en: Column centre y}}
      l: {type: number, x-unit: m, minimum: 0.3, maximum: 300, x-name: {vi: Cạnh l của đài, en: Side l of the cap}}
      b: {type: number, x-unit: m, minimum: 0.3, maximum: 300, x-name: {vi: Cạnh b của đài, en: Side b of the cap}}
      l_along:
        type: string
        default: x
        x-name: {vi: Phương của cạnh l, en: Direction of side l}
        x-choices: &axes {x: {vi: x, en: x}, y: {vi: y, en: y}}
      outline:
        type: string
        x-name: {vi: Mặt bằng đài ba cọc, en: Plan of a three-pile cap}
        x-choices:
          hexagon: {vi: lục giác, en: hexagon, also: [tam giác, triangle]}
          rectangle: {vi: chữ nhật, en: rectangle}
      height:
        {type: number, x-unit: m, minimum: 0.2, maximum: 12, x-symbol: h, x-name: {vi: Chiều cao đài, en: Depth of the cap}}
      tie_height:
        type: number
        x-unit: m
        minimum: 0.01
        maximum: 1.5
        default: 0.05
        x-symbol: a_s
        x-name: {vi: Khoảng cách từ đáy đài đến thép chịu kéo, en: Height of the ties above the base}
      column: {$ref: '#/$defs/cap_column', x-name: {vi: Cột, en: Column}}
      tie_area:
        type: number
        x-unit: m2
        minimum: 0
        maximum: 0.3
        x-display: cm2
        x-symbol: F_a
        x-name: {vi: Diện tích thép chịu kéo ở đáy đài, en: Area of the bottom tie}
        x-about:
          vi: Đài một cọc lấy trị nhỏ hơn của hai phương; đài ba hoặc bốn cọc lấy cho một dải thép. Lưới đáy của đài bốn cọc coi như mỗi phương có hai dải theo chu vi.
          en: For one pile, the lesser of the two directions; for three or four piles, one band of bars. A bottom mesh on four piles counts as two perimeter bands each way.
      tie_layout:
        type: string
        default: radial
        x-name: {vi: Cách đặt thép đài ba hoặc bốn cọc, en: Ties of a three- or four-pile cap}
        x-choices:
          radial: {vi: hướng tâm, en: radial}
          perimeter: {vi: theo chu vi, en: perimeter, also: [chu vi]}
      Ra:
        {type: number, x-unit: kPa, minimum: 100000, maximum: 700000, x-display: MPa, x-symbol: R_a, x-name: {vi: Cường độ tính toán của cốt thép, en: Design strength of the steel}}
      concrete: {$ref: '#/$defs/concrete', x-name: {vi: Bê tông, en: Concrete}}
      cover:
        {type: number, x-unit: m, minimum: 0.005, maximum: 0.4, x-display: mm, x-symbol: c, x-name: {vi: Lớp bê tông bảo vệ, en: Cover}}
      top_mesh: {$ref: '#/$defs/mesh', x-name: {vi: Thép ngang mặt trên, en: Top bars}}
      bottom_mesh: {$ref: '#/$defs/mesh', x-name: {vi: Thép ngang mặt dưới, en: Bottom bars}}
      side_mesh: {$ref: '#/$defs/mesh', x-name: {vi: Thép dọc mặt bên, en: Side bars}}
      inner_mesh: {$ref: '#/$defs/mesh', x-name: {vi: Thép trung gian, en: Intermediate bars}}
      weight:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 10000000
        x-symbol: G
        x-name: {vi: Trọng lượng đài và đất trên đài, en: Weight of the cap and the soil on it}
      load_height:
        type: number
        x-unit: m
        minimum: 0
        maximum: 50
        x-symbol: h_Q
        x-name: {vi: Chiều cao điểm đặt lực so với đáy đài, en: Height of the loads above the base}
        x-about:
          vi: Nếu bỏ trống thì lực đặt ở mặt trên của đài. Ghi 0 khi mô men đã quy về đáy đài.
          en: The top of the cap if left out. Give 0 where the moments are already those at the base.
      restraint_moment:
        type: number
        x-unit: kNm
        minimum: 0
        maximum: 10000000
        x-symbol: M_gh
        x-name: {vi: Mô men mà giằng móng hoặc thân cọc chịu được, en: Moment that tie beams or pile bending can take}
        x-about:
          vi: Cần cho đài một cọc hoặc một hàng cọc, nơi lực dọc của cọc không cân bằng được mô men.
          en: For one pile or one row, where axial pile forces cannot balance a moment.
      loads:
        type: array
        items: {$ref: '#/$defs/load'}
        x-name: {vi: Tải trọng, en: Loads}

  cap_column:
    x-name: {vi: Cột, en: Column}
    x-positional: [a, b]
    properties:
      a: {type: number, x-unit: m, minimum: 0.1, maximum: 60, x-symbol: a_c, x-name: {vi: Cạnh cột theo phương l, en: Side along l}}
      b: {type: number, x-unit: m, minimum: 0.1, maximum: 60, x-symbol: b_c, x-name: {vi: Cạnh cột theo phương b, en: Side along b}}

  pile_position:
    x-name: {vi: Vị trí cọc, en: Pile position}
    x-positional: [x, y]
    required: [x, y]
    properties:
      x: {type: number, x-unit: m, minimum: -200, maximum: 200, x-name: {vi: Tọa độ x, en: Coordinate x}}
      y: {type: number, x-unit: m, minimum: -200, maximum: 200, x-name: {vi: Tọa độ y, en: Coordinate y}}
      long_side:
        type: string
        x-name: {vi: Phương cạnh dài của cọc ba-rét, en: Direction of a barrette's long side}
        x-about: {vi: Nếu bỏ trống thì theo cạnh b của đài., en: Along side b of the cap if left out.}
        x-choices: *axes
