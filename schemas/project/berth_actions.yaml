$defs:
  berth:
    properties:
      crane: {$ref: '#/$defs/berth_crane', x-name: {vi: Cần cẩu, en: Crane}}
      wave_height:
        {type: number, x-unit: m, minimum: 0, maximum: 10, x-symbol: h_s, x-name: {vi: Chiều cao sóng, en: Wave height}}
      wave_load:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 2000
        x-symbol: T_s
        x-name: {vi: Tải trọng tiêu chuẩn khi có chân sóng, en: Service load under a wave trough}
      berthing: {$ref: '#/$defs/berthing', x-name: {vi: Tàu cập bến, en: Berthing}}
      drawdown: {$ref: '#/$defs/drawdown', x-name: {vi: Hạ thấp mực nước, en: Drawdown}}
      passive_friction:
        type: number
        minimum: 0
        maximum: 1
        x-symbol: k_delta
        default: 1
        x-name: {vi: Tỷ số δ/φ của áp lực bị động, en: Ratio δ/φ for passive pressure}
      pressure_planes:
        type: array
        items: {$ref: '#/$defs/pressure_plane'}
        default: []
        x-name: {vi: Các mặt phẳng tính áp lực đất khác, en: Other planes for earth pressure}
        x-about:
          vi: Áp lực theo Phụ lục H trên mặt nghiêng, dưới mái dốc hoặc ở trạng thái tĩnh; được in ra và so với design_thrust.
          en: Annex H pressure on a leaning plane, under a slope or at rest. It is reported, and compared with design_thrust.
      cell: {$ref: '#/$defs/berth_cell', x-name: {vi: Ô ngăn chứa đất, en: Filled cell}}

  berth_crane:
    x-name: {vi: Cần cẩu, en: Crane}
    properties:
      kind:
        type: string
        x-name: {vi: Loại cần cẩu theo Bảng 10, en: Crane of Table 10}
        x-choices:
          portal_16: {vi: cần cẩu cổng đến 16 t, en: portal crane up to 16 t}
          portal_32: {vi: cần cẩu cổng 32 t, en: '32 t portal crane'}
          portal_80: {vi: cần cẩu cổng 80/50 t, en: '80/50 t portal crane'}
          container: {vi: 'máy bốc xếp công-ten-nơ 30,5 t', en: '30.5 t container crane'}
          pedestal_320: {vi: 'cần cẩu chân đế 320 t, đơn độc', en: single 320 t crane}
          pedestal_320_pair: {vi: 'cần cẩu chân đế 320 t, cạnh nhau', en: pair of 320 t cranes}
      leg_load:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 20000
        x-symbol: Q_1
        x-name: {vi: Tải trọng lớn nhất trên một chân, en: Largest load on a leg}
      next_leg_load:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 20000
        x-symbol: Q_2
        x-name: {vi: Tải trọng trên chân của cần cẩu bên cạnh, en: Load on the leg of the next crane}
      spread_length:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 100
        x-symbol: l
        x-name: {vi: Chiều dài phân bố theo Hình 3, en: 'Length of spread, from Figure 3'}
      rear_load:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 2000
        x-symbol: P_tr
        x-name: {vi: Tải trọng đồng thời trên ray còn lại, en: Simultaneous load on the other rail}
      offset:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 50
        x-symbol: a
        x-name: {vi: Khoảng cách từ mép bến tới ray ngoài, en: Distance from the face to the outer rail}
      gauge:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 50, x-symbol: l_r, x-name: {vi: Khổ ray, en: Gauge}}
      beam_width:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 6
        x-symbol: b
        x-name: {vi: Bề rộng dầm dưới ray hoặc chiều dài tà vẹt, en: Width of the rail beam or length of a sleeper}
      on_piles: {type: boolean, default: false, x-name: {vi: Ray đặt trên cọc, en: Rails stand on piles}}
      weight:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 100000
        x-symbol: G_cc
        x-name: {vi: Trọng lượng cần cẩu, en: Weight of the crane}
      horizontal_load:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 10000
        x-symbol: H_cc
        x-name: {vi: Tải trọng ngang của cần cẩu, en: Horizontal load of the crane}

  berthing:
    x-name: {vi: Tàu cập bến, en: Berthing}
    properties:
      speed:
        type: number
        x-unit: m/s
        exclusiveMinimum: 0
        maximum: 1.5
        x-symbol: v
        x-name: {vi: Vận tốc cập vuông góc với bến, en: Approach speed normal to the face}
      force:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 20000
        x-symbol: 'H_x,tc'
        x-name: {vi: Lực va tiêu chuẩn tra theo Hình K.1, en: Standard force read from Figure K.1}
      energy:
        type: number
        x-unit: kNm
        exclusiveMinimum: 0
        maximum: 10000
        x-symbol: E
        x-name: {vi: Động năng va, en: Berthing energy}
      psi:
        {type: number, exclusiveMinimum: 0, maximum: 1.5, x-name: {vi: Hệ số của động năng va, en: Factor on the kinetic energy}}
      fender:
        type: string
        x-name: {vi: Thiết bị đệm tàu, en: Fenders}
        x-choices:
          none: {vi: không có, en: none, also: [không]}
          tyres: {vi: một lớp lốp ô tô đường kính 1 m, en: one layer of 1 m tyres}
          double_tyres: {vi: hai lớp lốp ô tô đường kính 1 m, en: two layers of 1 m tyres}
          other: {vi: loại khác, en: another kind, also: [khác]}
      compliance:
        type: number
        x-unit: m/kN
        minimum: 0
        maximum: 0.05
        x-symbol: c_đ
        x-name: {vi: Độ mềm của đệm tàu, en: Compliance of the fender}
      surface:
        type: string
        x-name: {vi: Vật liệu mặt tiếp xúc, en: Contact surface}
        x-choices:
          concrete: {vi: bê tông, en: concrete}
          rubber: {vi: cao su, en: rubber}
          timber: {vi: gỗ, en: timber}
      beam_capacity:
        type: number
        x-unit: kNm
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: M_gh
        x-name: {vi: Mô men giới hạn của dầm mũ, en: Moment capacity of the capping beam}
      unit_moment_beam:
        type: number
        minimum: 0
        maximum: 20
        x-symbol: Mbar_1
        x-name: {vi: Tung độ lớn nhất tra theo Hình E.1, en: Largest ordinate of Figure E.1}
      unit_moment_facing:
        type: number
        minimum: 0
        maximum: 20
        x-symbol: Mbar_2
        x-name: {vi: Tung độ lớn nhất tra theo Hình E.2 đến E.4, en: Largest ordinate of Figures E.2 to E.4}

  drawdown:
    x-name: {vi: Hạ thấp mực nước, en: Drawdown}
    properties:
      daily:
        type: number
        x-unit: m
        minimum: 0
        maximum: 15
        x-symbol: Delta_ng
        x-name: {vi: Độ hạ thấp trong một ngày đêm, en: Fall in one day}
      seasonal:
        type: number
        x-unit: m
        minimum: 0
        maximum: 60
        x-symbol: Delta_m
        x-name: {vi: Độ hạ thấp theo mùa của hồ chứa, en: Seasonal fall of a reservoir}
      head:
        type: number
        x-unit: m
        minimum: 0
        maximum: 30
        x-symbol: H
        x-name: {vi: Độ chênh cột nước do người thiết kế tính, en: 'Head difference from the designer''s analysis'}
      steps:
        {type: array, items: {$ref: '#/$defs/drawdown_step'}, x-name: {vi: Đường quá trình mực nước, en: Hydrograph}}
      flow_depth:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 100
        x-symbol: h_tb
        x-name: {vi: Chiều sâu trung bình của dòng nước ngầm, en: Mean depth of the groundwater flow}
      flow_length:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 10000
        x-symbol: L_1
        x-name: {vi: Chiều dài thực của dòng nước ngầm, en: Actual length of the flow}
      resistance:
        {type: number, exclusiveMinimum: 0, maximum: 1000, x-symbol: xi, x-name: {vi: Hệ số sức kháng thấm, en: Seepage resistance}}
      drained_head:
        type: number
        x-unit: m
        minimum: 0
        maximum: 30
        x-symbol: H_2
        x-name: {vi: Cột nước khi hệ thoát nước làm việc, en: Head with the drains working}
      gradient:
        type: number
        minimum: 0
        maximum: 1
        x-symbol: J
        x-name: {vi: Gradient cột nước theo Hình I.1, en: Gradient by Figure I.1}

  drawdown_step:
    x-name: {vi: Thời đoạn, en: Interval}
    required: [duration, change]
    properties:
      duration:
        {type: number, x-unit: day, exclusiveMinimum: 0, maximum: 400, x-symbol: Delta_t, x-name: {vi: Thời gian, en: Duration}}
      change:
        type: number
        x-unit: m
        minimum: -60
        maximum: 60
        x-symbol: Delta_h
        x-name: {vi: 'Biến thiên mực nước, âm khi hạ', en: 'Change of level, negative for a fall'}
      theta:
        {type: number, minimum: 0, maximum: 1, x-name: {vi: Thông số tra theo Hình I.4, en: Reading from Figure I.4}}

  pressure_plane:
    x-name: {vi: Mặt phẳng tính toán, en: Pressure plane}
    x-label: name
    required: [name, state, top, bottom]
    properties:
      name: {type: string, x-name: {vi: Tên mặt phẳng, en: Name}}
      state:
        type: string
        x-name: {vi: Trạng thái, en: State}
        x-choices:
          active: {vi: chủ động, en: active}
          passive: {vi: bị động, en: passive}
          at_rest: {vi: tĩnh, en: at rest}
      top:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_t
        x-name: {vi: 'Cao trình đỉnh, ngang mặt đất', en: 'Level of its top, at the ground'}
      bottom:
        {type: number, x-unit: m, minimum: -200, maximum: 2000, x-symbol: Z_b, x-name: {vi: Cao trình chân, en: Level of its foot}}
      batter:
        type: number
        x-unit: deg
        minimum: -30
        maximum: 30
        x-symbol: epsilon
        default: 0
        x-name: {vi: Góc nghiêng của mặt phẳng, en: Lean of the plane}
        x-about:
          vi: 'Dấu theo Phụ lục H: góc dương làm tăng cả áp lực chủ động và bị động.'
          en: Signed as in Annex H, where a positive angle raises both active and passive pressure.
      slope:
        type: number
        x-unit: deg
        minimum: -45
        maximum: 45
        x-symbol: rho
        default: 0
        x-name: {vi: Góc nghiêng của mặt đất, en: Slope of the ground}
        x-about: {vi: Dương khi mặt đất cao dần về phía bờ., en: Positive where the ground rises towards the land.}
      slope_height:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 30
        x-symbol: h_m
        x-name: {vi: Chiều cao mái dốc của bến nửa dốc, en: Height of the slope of a half-sloped berth}
      surface:
        type: array
        items: {$ref: '#/$defs/point'}
        minItems: 1
        x-name: {vi: Mặt đất gãy khúc, en: Broken ground line}
        x-about:
          vi: Các điểm (khoảng cách tới đỉnh mặt phẳng, cao trình), xa dần; sau điểm cuối mặt đất nằm ngang.
          en: Points (distance from the top of the plane, level), moving away; level ground beyond the last.
      in_soil: {type: boolean, default: false, x-name: {vi: Mặt phẳng nằm trong đất, en: The plane runs through soil}}
      load:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 1000
        x-symbol: q
        default: 0
        x-name: {vi: Tải trọng tính toán trên mặt đất, en: Design load on the ground}
      design_thrust:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 100000
        x-symbol: E_tk
        x-name: {vi: Áp lực ngang dùng trong thiết kế (TTGH I), en: Horizontal thrust used in the design (group I)}

  berth_cell:
    x-name: {vi: Ô ngăn, en: Cell}
    properties:
      shape:
        type: string
        x-name: {vi: Dạng ô, en: Shape of the cell}
        x-choices:
          closed: {vi: vuông hoặc tròn, en: square or round}
          parallel: {vi: hai vách song song, en: two parallel walls}
      size:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 40
        x-symbol: d
        x-name: {vi: Khoảng cách hai vách hoặc đường kính, en: Clear width or diameter}
      fill: {type: string, x-ref: soils, x-name: {vi: Đất lấp trong ô, en: Fill}}
      friction:
        type: number
        x-unit: deg
        minimum: 1
        maximum: 30
        x-symbol: delta
        x-name: {vi: Góc ma sát giữa đất và vách, en: Friction between fill and wall}
      design_pressure:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 2000
        x-symbol: sigma_tk
        x-name: {vi: Áp lực tiêu chuẩn lên vách dùng trong thiết kế, en: Standard pressure for which its walls are designed}
