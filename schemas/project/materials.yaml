# What a bored pile, a barrette and a diaphragm wall are made of, and what holds their holes open.
$defs:
  concrete:
    x-name: {vi: Bê tông, en: Concrete}
    properties:
      grade:
        type: number
        minimum: 75
        maximum: 1000
        x-words: {M100: 100, M150: 150, M200: 200, M250: 250, M300: 300, M350: 350, M400: 400, M450: 450, M500: 500, M600: 600, M700: 700, M800: 800}
        x-symbol: M
        x-name: {vi: Mác bê tông, en: Concrete grade}
        x-about:
          vi: Cường độ trung bình của mẫu lập phương theo kG/cm², ghi M300 hoặc 300.
          en: Mean cube strength in kG/cm², written M300 or 300.
      strength_class:
        type: number
        minimum: 5
        maximum: 100
        x-words: {B7.5: 7.5, B10: 10, B12.5: 12.5, B15: 15, B20: 20, B22.5: 22.5, B25: 25, B27.5: 27.5, B30: 30, B35: 35, B40: 40, B45: 45, B50: 50, B55: 55, B60: 60}
        x-symbol: B
        x-name: {vi: Cấp độ bền của bê tông, en: Concrete class}
        x-about:
          vi: Cường độ đặc trưng của mẫu lập phương theo MPa, ghi B25 hoặc 25.
          en: Characteristic cube strength in MPa, written B25 or 25.
      cement:
        type: number
        x-unit: kg/m3
        minimum: 100
        maximum: 900
        x-symbol: X
        x-name: {vi: Hàm lượng xi măng, en: Cement content}
      cement_type:
        type: string
        x-name: {vi: Loại xi măng, en: Type of cement}
        x-choices:
          PC30: {vi: PC30, en: PC30}
          PC40: {vi: PC40, en: PC40}
          PC50: {vi: PC50, en: PC50}
          PCB30: {vi: PCB30, en: PCB30}
          PCB40: {vi: PCB40, en: PCB40}
          PCB50: {vi: PCB50, en: PCB50}
          sulfate_resisting: {vi: bền sunfat, en: sulfate-resisting, also: [bền sulfat, PCSR]}
      slump:
        {type: number, x-unit: m, minimum: 0, maximum: 0.3, x-display: cm, x-symbol: SN, x-name: {vi: Độ sụt, en: Slump}}
      aggregate_size:
        type: number
        x-unit: m
        minimum: 0.004
        maximum: 0.15
        x-display: mm
        x-symbol: D_max
        x-name: {vi: Cỡ hạt lớn nhất của cốt liệu, en: Largest aggregate size}
      sand_share:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Tỷ lệ cát trong cốt liệu, en: Share of sand in the aggregate}}
      water_cement:
        {type: number, minimum: 0.2, maximum: 1.2, x-name: {vi: Tỷ lệ nước trên xi măng, en: Water/cement ratio}}

  cage:
    x-name: {vi: Lồng cốt thép, en: Reinforcement cage}
    properties:
      bars:
        type: integer
        minimum: 3
        maximum: 1000
        x-symbol: n_s
        x-name: {vi: Số thanh thép chủ, en: Number of main bars}
        x-about:
          vi: Trên toàn tiết diện cọc. Với tường thì cho khoảng cách thép chủ.
          en: In the whole section of a pile. For a wall, give the spacing of the main bars.
      bar_diameter:
        {type: number, x-unit: m, minimum: 0.005, maximum: 0.06, x-display: mm, x-symbol: d_s, x-name: {vi: Đường kính thép chủ, en: Diameter of the main bars}}
      bar_spacing:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 2
        x-display: mm
        x-symbol: s
        x-name: {vi: Khoảng cách thép chủ, en: Spacing of the main bars}
        x-about: {vi: 'Tính theo tim, trên mỗi mặt.', en: 'Between centres, on each face.'}
      steel:
        type: string
        x-name: {vi: Nhóm thép chủ, en: Steel of the main bars}
        x-choices: &steels
          AI: {vi: AI, en: AI, also: [A-I, CI]}
          AII: {vi: AII, en: AII, also: [A-II, CII]}
          AIII: {vi: AIII, en: AIII, also: [A-III, CIII]}
          AIV: {vi: AIV, en: AIV, also: [A-IV, CIV]}
          CB240: {vi: CB240-T, en: CB240-T}
          CB300: {vi: CB300-V, en: CB300-V}
          CB400: {vi: CB400-V, en: CB400-V}
          CB500: {vi: CB500-V, en: CB500-V}
      link_diameter:
        {type: number, x-unit: m, minimum: 0.004, maximum: 0.04, x-display: mm, x-symbol: d_w, x-name: {vi: Đường kính cốt đai, en: Diameter of the links}}
      link_spacing:
        {type: number, x-unit: m, minimum: 0.03, maximum: 2, x-display: mm, x-symbol: s_w, x-name: {vi: Bước cốt đai, en: Spacing of the links}}
      link_steel: {type: string, x-name: {vi: Nhóm thép đai, en: Steel of the links}, x-choices: *steels}
      link_form:
        type: string
        x-name: {vi: Dạng cốt đai, en: Form of the links}
        x-choices:
          hoops: {vi: đai đơn, en: separate hoops, also: [đai vòng, đai rời]}
          spiral: {vi: đai xoắn, en: spiral, also: [xoắn]}
      stiffener_diameter:
        {type: number, x-unit: m, minimum: 0.004, maximum: 0.06, x-display: mm, x-symbol: d_gc, x-name: {vi: Đường kính đai gia cường, en: Diameter of the stiffening rings}}
      stiffener_spacing:
        {type: number, x-unit: m, minimum: 0.1, maximum: 20, x-symbol: s_gc, x-name: {vi: Khoảng cách đai gia cường, en: Spacing of the stiffening rings}}
      cross_tie_diameter:
        {type: number, x-unit: m, minimum: 0.004, maximum: 0.04, x-display: mm, x-symbol: d_g, x-name: {vi: Đường kính đai giằng, en: Diameter of the cross-ties}}
      cross_tie_spacing:
        {type: number, x-unit: m, minimum: 0.05, maximum: 6, x-display: mm, x-symbol: s_g, x-name: {vi: Khoảng cách đai giằng, en: Spacing of the cross-ties}}
      cover:
        type: number
        x-unit: m
        minimum: 0.005
        maximum: 0.25
        x-display: mm
        x-symbol: c
        x-name: {vi: Lớp bê tông bảo vệ, en: Cover}
        x-about: {vi: Tính đến mặt ngoài của cốt đai., en: To the outside of the links.}
      length:
        type: number
        x-unit: m
        minimum: 0.5
        maximum: 200
        x-symbol: L_s
        x-name: {vi: Chiều dài lồng thép, en: Length of the cage}
        x-about: {vi: Tính từ đầu cọc hoặc đỉnh tường xuống., en: Down from the head of the pile or the top of the wall.}
      section_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 100, x-symbol: l_s, x-name: {vi: Chiều dài một đoạn lồng, en: Length of one section}}
      splice:
        type: string
        x-name: {vi: Cách nối cốt thép, en: Kind of splice}
        x-choices:
          tied: {vi: buộc, en: tied, also: [nối buộc]}
          arc_welded: {vi: hàn điện, en: arc-welded, also: [hàn hồ quang, hàn chấm]}
          gas_welded: {vi: hàn hơi, en: gas-welded}
          coupled: {vi: nối cơ khí, en: couplers, also: [ống ren, cóc nối]}
      spacers_across:
        {type: number, x-unit: m, minimum: 0.1, maximum: 10, x-name: {vi: Khoảng cách con kê theo phương ngang, en: Horizontal spacing of the spacers}}
      spacers_along:
        {type: number, x-unit: m, minimum: 0.1, maximum: 20, x-name: {vi: Khoảng cách con kê theo phương đứng, en: Vertical spacing of the spacers}}
      tube_diameter:
        {type: number, x-unit: m, minimum: 0.02, maximum: 0.2, x-display: mm, x-symbol: d_sa, x-name: {vi: Đường kính ống siêu âm, en: Diameter of the sonic tubes}}
      tube_spacing:
        type: number
        x-unit: m
        minimum: 0.1
        maximum: 10
        x-symbol: s_sa
        x-name: {vi: Khoảng cách ống siêu âm, en: Spacing of the sonic tubes}
        x-about: {vi: Lớn nhất theo cạnh dài của tiết diện., en: The largest along the long side of the section.}
      tube_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 200, x-symbol: L_sa, x-name: {vi: Chiều dài ống siêu âm, en: Length of the sonic tubes}}

  pile_cap:
    properties:
      steel: {type: string, x-name: {vi: Nhóm thép, en: Steel}, x-choices: *steels}

  mesh:
    x-name: {vi: Lưới cốt thép, en: Mesh of bars}
    x-positional: [diameter, spacing]
    properties:
      diameter:
        {type: number, x-unit: m, minimum: 0.004, maximum: 0.06, x-display: mm, x-symbol: d, x-name: {vi: Đường kính thanh, en: Bar diameter}}
      spacing:
        {type: number, x-unit: m, minimum: 0.03, maximum: 2, x-display: mm, x-symbol: s, x-name: {vi: Khoảng cách thanh, en: Bar spacing}}

  slurry:
    x-name: {vi: Dung dịch giữ thành, en: Support slurry}
    properties: &slurry
      kind:
        type: string
        x-name: {vi: Loại dung dịch, en: Kind of slurry}
        x-choices:
          bentonite: {vi: bentonite, en: bentonite, also: [bentonit]}
          polymer: {vi: polyme, en: polymer}
          heavy: {vi: dung dịch sét nặng đặc biệt, en: special heavy mud, also: [nặng]}
      density:
        {type: number, x-unit: t/m3, minimum: 0.95, maximum: 2, x-symbol: rho, x-name: {vi: Khối lượng riêng, en: Density}}
      viscosity:
        {type: number, x-unit: s, minimum: 10, maximum: 300, x-symbol: t_M, x-name: {vi: Độ nhớt Marsh, en: Marsh viscosity}}
      sand:
        {type: number, minimum: 0, maximum: 0.4, x-display: '%', x-name: {vi: Hàm lượng cát, en: Sand content}}
      filtrate:
        {type: number, x-unit: ml, minimum: 0, maximum: 500, x-name: {vi: Độ tách nước sau 30 phút, en: Filtrate in 30 minutes}}
      cake:
        {type: number, x-unit: m, minimum: 0, maximum: 0.05, x-display: mm, x-name: {vi: Chiều dày áo sét, en: Filter cake}}
      pH: {type: number, minimum: 0, maximum: 14, x-name: {vi: Độ pH, en: pH}}
      dosage:
        {type: number, x-unit: kg/m3, minimum: 0.1, maximum: 300, x-name: {vi: Lượng bột trong một mét khối nước, en: Powder per cubic metre of water}}

  slurry_test:
    x-name: {vi: Mẫu thử dung dịch, en: Slurry test}
    required: [id, stage]
    properties:
      <<:
        - *slurry
        - id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
          date: {type: string, format: date, x-name: {vi: Ngày thử, en: Date}}
          stage:
            type: string
            x-name: {vi: Thời điểm lấy mẫu, en: Stage}
            x-choices:
              fresh: {vi: mới trộn, en: fresh, also: [mới]}
              recovered: {vi: thu hồi từ hố đào, en: recovered from the hole, also: [thu hồi, working]}
              treated: {vi: đã xử lý để dùng lại, en: treated for reuse, also: [đã xử lý, tái sử dụng, reused]}

  project:
    properties:
      slurry_tests:
        type: array
        items: {$ref: '#/$defs/slurry_test'}
        default: []
        x-name: {vi: Thí nghiệm dung dịch, en: Slurry tests}
