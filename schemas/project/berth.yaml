$defs:
  project:
    properties:
      berths: {type: array, items: {$ref: '#/$defs/berth'}, default: [], x-name: {vi: Công trình bến, en: Berths}}

  berth:
    x-name: {vi: Bến, en: Berth}
    required: [id]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      name: {type: string, x-name: {vi: Mô tả, en: Description}}
      use:
        type: string
        x-name: {vi: Công năng, en: Use}
        x-choices:
          cargo: {vi: bến hàng hóa, en: cargo, also: [hàng hóa]}
          passenger: {vi: bến hành khách, en: passenger, also: [hành khách]}
          general: {vi: bến tổng hợp, en: cargo and passengers, also: [tổng hợp]}
          specialised: {vi: bến chuyên dùng, en: specialised cargo, also: [chuyên dùng, specialized]}
      structure:
        type: string
        x-name: {vi: Kết cấu, en: Structure}
        x-choices:
          cantilever_sheet_pile: {vi: tường cừ không neo, en: cantilever sheet piling, also: [cừ không neo, unanchored_sheet_pile]}
          anchored_sheet_pile: {vi: tường cừ một tầng neo, en: anchored sheet piling, also: [cừ một tầng neo, tường cừ có neo]}
          sheet_pile_superstructure: {vi: tường cừ có neo và kết cấu bên trên, en: anchored sheet piling with a superstructure}
          raked_sheet_pile: {vi: tường cừ neo bằng cọc xiên, en: sheet piling on raking piles}
          piled_deck: {vi: bệ cọc, en: piled deck, also: [bến bệ cọc, cầu tàu, piled]}
          block_wall: {vi: khối xếp, en: block wall}
          caisson: {vi: khối khổng lồ, en: caisson, also: [thùng chìm]}
          cylinder: {vi: cọc ống đường kính lớn, en: large cylinders}
          angle_wall: {vi: tường góc, en: angle wall, also: [tường góc neo trong]}
          rigid_sheet_pile: {vi: cọc cừ có kết cấu neo cứng, en: sheet piling with a rigid anchorage}
          gravity: {vi: bến trọng lực khác, en: other gravity wall, also: [trọng lực]}
      temporary: {type: boolean, default: false, x-name: {vi: Công trình tạm, en: Temporary works}}
      declared_class:
        type: string
        x-name: {vi: Cấp công trình trong hồ sơ, en: Class stated in the design}
        x-choices:
          special: {vi: đặc biệt, en: special}
          I: {vi: I, en: I, also: ['1']}
          II: {vi: II, en: II, also: ['2']}
          III: {vi: III, en: III, also: ['3']}
          IV: {vi: IV, en: IV, also: ['4']}
      vessel: {$ref: '#/$defs/vessel', x-name: {vi: Tàu tính toán, en: Design vessel}}
      bed:
        type: string
        x-name: {vi: Đất ở đáy khu nước, en: Bed material}
        x-choices:
          soil: {vi: 'sét, cát, sỏi', en: 'clay, sand or gravel', also: [đất]}
          rock: {vi: 'đá khối, đá vụn thô', en: rock or coarse rubble, also: [đá]}
      flood_levels:
        {$ref: '#/$defs/flood_levels', x-name: {vi: Mực nước đỉnh lũ năm, en: Annual flood peaks by frequency}}
      low_water_levels:
        {$ref: '#/$defs/low_water_levels', x-name: {vi: Mực nước ngày theo tần suất, en: Daily levels by frequency}}
      annual_peaks:
        type: array
        items: {type: number, x-unit: m, minimum: -200, maximum: 2000}
        x-name: {vi: Chuỗi đỉnh lũ hằng năm, en: Gauge record of annual peaks}
        x-about:
          vi: Mỗi năm một trị số. Dùng khi không cho flood_levels.
          en: One value a year. Used where flood_levels is left out.
      daily_levels:
        type: array
        items: {type: number, x-unit: m, minimum: -200, maximum: 2000}
        x-name: {vi: Chuỗi mực nước ngày, en: Gauge record of daily levels}
        x-about:
          vi: Mỗi ngày một trị số. Dùng khi không cho low_water_levels.
          en: One value a day. Used where low_water_levels is left out.
      reservoir_level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_h
        x-name: {vi: Mực nước hồ khi tháo tối đa, en: Reservoir level at full drawdown}
      construction_water_level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_tc
        x-name: {vi: Mực nước thi công, en: Water level during construction}
      floodable: {type: boolean, default: false, x-name: {vi: Bến được phép ngập, en: Flooding of the deck is accepted}}
      deck_level:
        {type: number, x-unit: m, minimum: -200, maximum: 2000, x-symbol: Z_mb, x-name: {vi: Cao trình mặt bến, en: Deck level}}
      bed_level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_đ
        x-name: {vi: Cao trình đáy thiết kế, en: Design bed level}
      toe_level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_c
        x-name: {vi: Cao trình chân kết cấu, en: Toe level}
        x-about:
          vi: Chân cừ, mũi cọc hoặc đáy tường trọng lực.
          en: The toe of the sheet piles, the pile tips or the base of a gravity wall.
      scour_depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 30
        x-symbol: h_x
        x-name: {vi: Chiều sâu xói dự báo khi không gia cố, en: Scour expected without protection}
      scour_allowance:
        type: number
        x-unit: m
        minimum: 0
        maximum: 30
        x-symbol: Delta_x
        default: 0
        x-name: {vi: Chiều sâu xói đưa vào tính toán, en: Scour allowed for in the analysis}
      length:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 5000
        x-symbol: L
        x-name: {vi: Chiều dài bến, en: Length of the berth}
      section_length:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 500
        x-symbol: L_pđ
        x-name: {vi: Chiều dài phân đoạn, en: Length between movement joints}
      face:
        type: string
        default: vertical
        x-name: {vi: Kiểu mặt trước bến, en: Form of the face}
        x-choices:
          vertical: {vi: thẳng đứng hoặc nửa dốc nghiêng, en: vertical or half sloping, also: [thẳng đứng]}
          sloping: {vi: dốc nghiêng, en: sloping}
          pontoon: {vi: bến phao, en: pontoon}
      vessel_gap:
        type: number
        x-unit: m
        minimum: 0
        maximum: 500
        x-symbol: d_t
        x-name: {vi: Khoảng trống tới tàu ở bến bên cạnh, en: Gap to the vessel at the next berth}
      borehole:
        type: string
        x-ref: boreholes
        x-name: {vi: Hố khoan, en: Borehole}
        x-about:
          vi: Cột đất sau bến, kể cả đất lấp; miệng hố khoan ở cao trình mặt bến.
          en: The soil behind the berth, backfill included; its top is at deck level.
      surcharge:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 1000
        x-symbol: q
        x-name: {vi: Hoạt tải tiêu chuẩn trên bến, en: Characteristic surcharge}
      surcharge_offset:
        type: number
        x-unit: m
        minimum: 0
        maximum: 200
        x-symbol: x_q
        default: 0
        x-name: {vi: Khoảng cách từ mép bến tới hoạt tải, en: Distance from the face to the surcharge}
      mooring_pull:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 10000
        x-symbol: S
        x-name: {vi: Lực neo tàu tiêu chuẩn trên một bích, en: Characteristic mooring pull on one bollard}
      bollard_spacing:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 200
        x-symbol: l_b
        x-name: {vi: Khoảng cách giữa các bích neo, en: Spacing of bollards}
      mooring_angle:
        type: number
        x-unit: deg
        minimum: 0
        maximum: 90
        x-symbol: alpha_S
        default: 90
        x-name: {vi: Góc giữa dây neo và mép bến trên mặt bằng, en: 'Angle of the line to the face, in plan'}
      mooring_rise:
        type: number
        x-unit: deg
        minimum: 0
        maximum: 80
        x-symbol: beta_S
        default: 0
        x-name: {vi: Góc của dây neo so với phương ngang, en: Angle of the line above the horizontal}
      load_factors:
        $ref: '#/$defs/berth_load_factors'
        x-name: {vi: Hệ số tải trọng, en: Load factors}
        x-about:
          vi: Lấy theo điều 9.3 của bản in; bộ quy tắc không có điều này.
          en: From 9.3 of the printed standard, which the pack does not hold.
      combinations:
        type: array
        items: {$ref: '#/$defs/berth_combination'}
        minItems: 1
        default: [{case: TH1, kind: basic}]
        x-name: {vi: Tổ hợp tải trọng, en: Load combinations}
      stockpile: {$ref: '#/$defs/stockpile', x-name: {vi: Đống hàng rời, en: Stockpile}}
      superstructure_height:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 20
        x-symbol: H_H
        x-name: {vi: Chiều cao kết cấu bên trên, en: Height of the superstructure}
      tie: {$ref: '#/$defs/berth_tie', x-name: {vi: Thanh neo, en: Tie}}
      anchor_plate: {$ref: '#/$defs/anchor_plate', x-name: {vi: Bản neo, en: Anchor plate}}
      blocks:
        type: array
        items: {$ref: '#/$defs/berth_block'}
        x-name: {vi: Các khối của tường trọng lực, en: Blocks of a gravity wall}
        x-about:
          vi: Các hình chữ nhật không chồng nhau tạo nên mặt cắt. Phần còn lại phía trên đế là đất của hố khoan.
          en: Rectangles that make up the section without overlapping. The rest, above the base, is the borehole's soil.
      bedding: {$ref: '#/$defs/berth_bedding', x-name: {vi: Lớp đệm, en: Bedding}}
      piles: {$ref: '#/$defs/berth_piles', x-name: {vi: Cọc của bệ cọc hoặc cọc xiên, en: Deck piles or raking piles}}

  vessel:
    x-name: {vi: Tàu tính toán, en: Design vessel}
    properties:
      kind:
        type: string
        default: river
        x-name: {vi: Loại phương tiện, en: Kind of craft}
        x-choices:
          river: {vi: 'tàu sông, sà lan', en: river vessel or barge, also: [tàu sông, sà lan, barge]}
          sea: {vi: tàu biển, en: seagoing vessel}
          raft: {vi: bè mảng, en: raft}
      deadweight:
        {type: number, x-unit: t, exclusiveMinimum: 0, maximum: 500000, x-symbol: DWT, x-name: {vi: Trọng tải, en: Deadweight}}
      displacement:
        {type: number, x-unit: t, exclusiveMinimum: 0, maximum: 600000, x-symbol: D_t, x-name: {vi: Lượng rẽ nước, en: Displacement}}
      seats: {type: integer, minimum: 1, maximum: 10000, x-name: {vi: Số ghế, en: Seats}}
      draught:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 25, x-symbol: T, x-name: {vi: Mớn nước, en: Draught}}
      length:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 450
        x-symbol: L_t
        x-name: {vi: Chiều dài tàu, en: Length of the vessel}
      beam:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 80, x-symbol: B_t, x-name: {vi: Bề rộng tàu, en: Beam}}
      self_propelled: {type: boolean, x-name: {vi: Tàu tự hành, en: Self-propelled}}

  flood_levels:
    x-name: {vi: Mực nước đỉnh lũ năm, en: Annual flood peaks}
    properties:
      p1:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_1
        x-name: {vi: 'Tần suất 1 %', en: 'Exceeded in 1 % of years'}
      p5:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_5
        x-name: {vi: 'Tần suất 5 %', en: 'Exceeded in 5 % of years'}
      p10:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_10
        x-name: {vi: 'Tần suất 10 %', en: 'Exceeded in 10 % of years'}

  low_water_levels:
    x-name: {vi: Mực nước ngày, en: Daily levels}
    properties:
      p99:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_99
        x-name: {vi: 'Tần suất 99 %', en: 'Exceeded on 99 % of days'}
      p97:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_97
        x-name: {vi: 'Tần suất 97 %', en: 'Exceeded on 97 % of days'}
      p95:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_95
        x-name: {vi: 'Tần suất 95 %', en: 'Exceeded on 95 % of days'}
