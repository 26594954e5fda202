$defs:
  berth:
    properties:
      hinges:
        type: array
        items: {$ref: '#/$defs/tie_hinge'}
        minItems: 1
        x-name: {vi: Các nút khớp của thanh neo, en: Hinges of the tie}
        x-about:
          vi: Nút ở hai đầu và các khớp nối giữa các đoạn thanh neo.
          en: The end joints and the splices between lengths of tie.
      washer: {$ref: '#/$defs/tie_washer', x-name: {vi: Tấm đệm trên cừ thép, en: Washer on steel sheet piling}}
      bearing_pad:
        {$ref: '#/$defs/bearing_pad', x-name: {vi: Tấm đệm trên bản neo, en: Bearing pad on the anchor plate}}
      tie_weld:
        {$ref: '#/$defs/tie_weld', x-name: {vi: Mối hàn thanh neo vào bản đáy, en: Weld of the tie to the base slab}}
      bollard_block: {$ref: '#/$defs/bollard_block', x-name: {vi: Khối gắn bích neo, en: Bollard block}}

  berth_tie:
    properties:
      shape:
        type: string
        x-name: {vi: Tiết diện thanh neo, en: Section of the tie}
        x-choices:
          round: {vi: thép tròn, en: round bar, also: [tròn]}
          flat: {vi: thép bản, en: flat bar, also: [chữ nhật]}
          concrete: {vi: bê tông cốt thép, en: reinforced concrete}
      diameter:
        type: number
        x-unit: m
        minimum: 0.01
        maximum: 0.3
        x-symbol: d
        x-display: mm
        x-name: {vi: Đường kính thanh tròn, en: Diameter of a round bar}
      thickness:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.3
        x-symbol: delta
        x-display: mm
        x-name: {vi: Chiều dày thanh dẹt, en: Thickness of a flat bar}
      height:
        type: number
        x-unit: m
        minimum: 0.01
        maximum: 1
        x-symbol: b
        x-display: mm
        x-name: {vi: Chiều cao thanh dẹt, en: Height of a flat bar}
      net_area:
        type: number
        x-unit: m2
        minimum: 0.00005
        maximum: 0.1
        x-symbol: F_nt
        x-display: cm2
        x-name: {vi: Diện tích thực, en: Net area}
        x-about:
          vi: Tại tiết diện nhỏ nhất, kể cả chân ren.
          en: At the smallest section, the root of a thread included.
      steel:
        type: string
        x-name: {vi: Mác thép, en: Steel}
        x-choices:
          CT38: {vi: CT38, en: CT38, also: [BCT38]}
          other: {vi: thép khác, en: another steel, also: [khác]}
      R_y:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 1500000
        x-display: MPa
        x-name: {vi: Cường độ tính toán của thép, en: Design strength of the steel}
      R_yn:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 2000000
        x-display: MPa
        x-name: {vi: Cường độ tiêu chuẩn của thép, en: Characteristic strength of the steel}
      gamma_m: {type: number, minimum: 1, maximum: 2, x-name: {vi: Hệ số an toàn của vật liệu, en: Material factor}}
      m_d:
        type: number
        minimum: 0.38
        maximum: 0.75
        x-name: {vi: Hệ số phụ đã được người thẩm tra chấp nhận cho thép CT38, en: Working-condition factor that the reviewer accepts for CT38}
      segment_length:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 100
        x-symbol: l_đ
        x-name: {vi: Chiều dài đoạn dài nhất, en: Longest length between couplings}
      camber:
        type: number
        x-unit: m
        minimum: 0
        maximum: 2
        x-symbol: f
        x-display: cm
        x-name: {vi: Độ võng thi công, en: Construction camber}
      pretension:
        {type: number, x-unit: kN, minimum: 0, maximum: 2000, x-symbol: T_0, x-name: {vi: Lực căng trước, en: Pretension}}
      prop_depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 30
        x-symbol: h_cđ
        x-name: {vi: Độ sâu mũi cọc đỡ thanh neo, en: Depth of the props that hold the camber}
      mastic:
        type: number
        x-unit: m
        minimum: 0
        maximum: 0.05
        x-symbol: delta_n
        x-display: mm
        x-name: {vi: Tổng chiều dày nhựa bitum – cao su, en: Total thickness of bitumen mastic}
      tape_overlap:
        type: number
        x-unit: m
        minimum: 0
        maximum: 0.5
        x-symbol: a_b
        x-display: cm
        x-name: {vi: Đoạn chồng của băng PVC, en: Overlap of PVC tape}
      primer:
        type: number
        x-unit: m
        minimum: 0
        maximum: 0.005
        x-symbol: delta_s
        x-display: mm
        x-name: {vi: Chiều dày sơn lót, en: Thickness of primer}

  anchor_plate:
    properties:
      shape:
        type: string
        default: rectangle
        x-name: {vi: Tiết diện bản neo, en: Section of the plate}
        x-choices:
          rectangle: {vi: chữ nhật, en: rectangular}
          tee: {vi: chữ T, en: tee}
          ribbed: {vi: có sườn, en: ribbed}
      span:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 10
        x-symbol: l_s
        x-name: {vi: Độ vươn của cánh hoặc khoảng hở giữa hai sườn, en: 'Flange outstand, or clear span between ribs'}
      rho:
        {type: number, exclusiveMinimum: 0, maximum: 2, x-name: {vi: Hệ số tra theo Hình D.1, en: Factor read from Figure D.1}}
      k_m:
        type: number
        x-unit: kN/m3
        minimum: 500
        maximum: 200000
        x-name: {vi: Hệ số mềm của đất trước bản, en: Stiffness of the soil in front}
      vertical_capacity:
        type: number
        x-unit: kNm
        exclusiveMinimum: 0
        maximum: 20000
        x-symbol: 'M_gh,đ'
        x-name: {vi: Mô men giới hạn theo phương đứng, en: 'Moment capacity, spanning vertically'}
      horizontal_capacity:
        type: number
        x-unit: kNm
        exclusiveMinimum: 0
        maximum: 20000
        x-symbol: 'M_gh,n'
        x-name: {vi: Mô men giới hạn theo phương ngang, en: 'Moment capacity, spanning horizontally'}

  bollard_block:
    x-name: {vi: Khối gắn bích neo, en: Bollard block}
    required: [scheme]
    properties:
      scheme: {type: integer, minimum: 1, maximum: 4, x-name: {vi: Sơ đồ theo Hình F.1, en: Scheme of Figure F.1}}
      reaction:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 20000
        x-symbol: R_A
        x-name: {vi: Phản lực gối tính toán (sơ đồ 2 đến 4), en: Design reaction (schemes 2 to 4)}
      tie_area:
        type: number
        x-unit: m2
        minimum: 0.00005
        maximum: 0.5
        x-symbol: F_nt
        x-display: cm2
        x-name: {vi: Tổng diện tích thực của các thanh neo trên, en: Net area of all the upper ties}
        x-about:
          vi: Loại thép, tiết diện và độ dốc lấy theo tie, kể cả khi tường không có neo.
          en: Their steel, section and dip are those under tie, even if the wall has no anchorage.
      plate_distance:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 100
        x-symbol: L_n
        x-name: {vi: Khoảng cách từ khối tới bản neo, en: Distance from the block to its plate}
      plate_depth:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 20
        x-symbol: t_bn
        x-name: {vi: Độ sâu chân bản neo, en: Depth of the foot of its plate}
