$defs:
  berth_load_factors:
    x-name: {vi: Hệ số tải trọng, en: Load factors}
    properties:
      surcharge:
        {type: number, minimum: 1, maximum: 2, x-symbol: n_q, x-name: {vi: Hệ số của hoạt tải, en: Factor on surcharge}}
      crane:
        {type: number, minimum: 1, maximum: 2, x-symbol: n_cc, x-name: {vi: Hệ số của tải trọng cần cẩu, en: Factor on crane loads}}
      vessel:
        {type: number, minimum: 1, maximum: 2, x-symbol: n_t, x-name: {vi: Hệ số của tải trọng do tàu, en: Factor on vessel loads}}
      wave:
        {type: number, minimum: 1, maximum: 2, x-symbol: n_s, x-name: {vi: Hệ số của tải trọng sóng, en: Factor on wave loads}}
      water:
        type: number
        minimum: 1
        maximum: 2
        x-symbol: n_w
        x-name: {vi: Hệ số của áp lực nước thấm, en: Factor on seepage pressure}

  berth_combination:
    x-name: {vi: Tổ hợp tải trọng, en: Load combination}
    x-label: case
    required: [case, kind]
    properties:
      case: {type: string, x-name: {vi: Tên tổ hợp, en: Case}}
      kind:
        type: string
        x-name: {vi: Loại tổ hợp, en: Kind of combination}
        x-choices:
          basic: {vi: cơ bản, en: basic, also: [chính]}
          special: {vi: đặc biệt, en: special}
          construction: {vi: thi công, en: construction}
      surcharge:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 1000
        x-symbol: q
        x-name: {vi: Hoạt tải trong tổ hợp, en: Surcharge in this combination}
        x-about: {vi: Nếu bỏ trống thì lấy hoạt tải của bến., en: That of the berth if left out.}
      mooring_pull:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 10000
        x-symbol: S
        x-name: {vi: Lực neo tàu trong tổ hợp, en: Mooring pull in this combination}
        x-about: {vi: Nếu bỏ trống thì lấy lực neo của bến., en: That of the berth if left out.}
      loaded_rail:
        type: string
        x-name: {vi: Ray được chất tải tối đa, en: Rail that is fully loaded}
        x-about:
          vi: Nếu bỏ trống thì cả hai ray cùng mang tải trọng lớn nhất.
          en: If left out, both rails carry the greater load at once.
        x-choices:
          outer: {vi: ray ngoài, en: outer rail, also: [ngoài]}
          inner: {vi: ray trong, en: inner rail, also: [trong]}
      water_level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_n
        x-name: {vi: Mực nước trước bến, en: Water level in front}
        x-about: {vi: Nếu bỏ trống thì lấy mực nước tính toán thấp., en: Design low water if left out.}
      groundwater_level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_ng
        x-name: {vi: Mực nước ngầm sau bến, en: Groundwater level behind}
        x-about:
          vi: Nếu bỏ trống thì lấy theo hố khoan, không thấp hơn mực nước trước bến.
          en: If left out, that of the borehole, and not below the water in front.
      required_embedment:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 60
        x-symbol: t_yc
        x-name: {vi: Chiều sâu ngàm cần thiết của cừ, en: Embedment that the sheet piling needs}
        x-about:
          vi: Kết quả của người thiết kế; nếu bỏ trống thì tính theo cân bằng giới hạn.
          en: The designer's result; found by limit equilibrium if left out.
      wall_moment:
        type: number
        x-unit: kNm/m
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: M_I
        x-name: {vi: Mô men lớn nhất trong tường (TTGH I), en: Largest wall moment (group I)}
      service_moment:
        type: number
        x-unit: kNm/m
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: M_II
        x-name: {vi: Mô men lớn nhất trong tường (TTGH II), en: Largest wall moment (group II)}
      anchor_reaction:
        type: number
        x-unit: kN/m
        exclusiveMinimum: 0
        maximum: 10000
        x-symbol: R_n
        x-name: {vi: Phản lực neo (TTGH I), en: Anchor reaction (group I)}
      service_reaction:
        type: number
        x-unit: kN/m
        exclusiveMinimum: 0
        maximum: 10000
        x-symbol: 'R_n,II'
        x-name: {vi: Phản lực neo (TTGH II), en: Anchor reaction (group II)}

  stockpile:
    x-name: {vi: Đống hàng rời, en: Stockpile}
    required: [height, gamma, slope, offset]
    properties:
      height:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 40
        x-symbol: h_đh
        x-name: {vi: Chiều cao đống hàng, en: Height of the stockpile}
      gamma:
        type: number
        x-unit: kN/m3
        minimum: 3
        maximum: 40
        x-symbol: gamma_đh
        x-name: {vi: Trọng lượng thể tích của hàng, en: Unit weight of the cargo}
      phi:
        type: number
        x-unit: deg
        minimum: 5
        maximum: 60
        x-symbol: phi_đh
        x-name: {vi: Góc ma sát trong của hàng, en: Friction angle of the cargo}
      slope:
        {type: number, x-unit: deg, minimum: 5, maximum: 80, x-symbol: rho_đh, x-name: {vi: Góc mái dốc, en: Angle of the slope}}
      offset:
        type: number
        x-unit: m
        minimum: 0
        maximum: 200
        x-symbol: x_đh
        x-name: {vi: Khoảng cách từ mép bến tới chân đống, en: Distance from the face to its foot}
      on_slab:
        {type: boolean, default: false, x-name: {vi: Có mặt bãi ngăn truyền lực ngang, en: On a slab that takes its horizontal load}}
