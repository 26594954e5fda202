# How a diaphragm wall is dug, reinforced and sealed, and how its ground was investigated.
$defs:
  project:
    properties:
      investigation_stage:
        type: string
        x-name: {vi: Giai đoạn khảo sát địa chất, en: Stage of the ground investigation}
        x-choices:
          preliminary: {vi: sơ bộ, en: preliminary, also: [thiết kế cơ sở]}
          detailed: {vi: chi tiết, en: detailed, also: [thiết kế kỹ thuật, bản vẽ thi công]}

  borehole:
    properties:
      water_date:
        type: string
        format: date
        x-name: {vi: Ngày đo mực nước ngầm, en: Date the water level was read}
        x-about: {vi: Nếu bỏ trống thì lấy ngày khoan., en: The date drilled if left out.}

  wall:
    properties:
      service_life:
        {type: number, x-unit: year, exclusiveMinimum: 0, maximum: 300, x-symbol: T_t, x-name: {vi: Tuổi thọ thiết kế, en: Design life}}
      borehole_spacing:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 1000, x-symbol: s_hk, x-name: {vi: Khoảng cách lớn nhất giữa các hố khoan dọc tường, en: Largest spacing of boreholes along the wall}}
      borehole_offset:
        {type: number, x-unit: m, minimum: 0, maximum: 1000, x-symbol: a_hk, x-name: {vi: Khoảng cách lớn nhất từ hố khoan đến trục tường, en: Largest offset of those boreholes from the wall}}
      panel_length:
        type: number
        x-unit: m
        minimum: 1
        maximum: 30
        x-symbol: B
        x-name: {vi: Chiều dài panel, en: Length of a panel}
        x-about: {vi: Đoạn rãnh dài nhất được đào và đổ bê tông cùng lúc., en: The longest stretch of trench that is open and concreted at once.}
      concrete: {$ref: '#/$defs/concrete', x-name: {vi: Bê tông, en: Concrete}}
      cage: {$ref: '#/$defs/cage', x-name: {vi: Lồng cốt thép, en: Cage}}
      slurry: {$ref: '#/$defs/slurry', x-name: {vi: Dung dịch giữ thành, en: Slurry}}
      slurry_depth:
        type: number
        x-unit: m
        minimum: -5
        maximum: 10
        x-symbol: z_dd
        x-name: {vi: Độ sâu mặt dung dịch thấp nhất, en: Depth of the slurry's lowest level}
        x-about: {vi: Âm khi tường dẫn được tôn cao hơn mặt đất., en: Negative where the guide walls are raised above the ground.}
      guide_wall: {$ref: '#/$defs/guide_wall', x-name: {vi: Tường dẫn, en: Guide walls}}
      trench_factor:
        type: number
        exclusiveMinimum: 0
        maximum: 50
        x-symbol: k_r
        x-name: {vi: Hệ số ổn định của rãnh, en: Stability factor of the trench}
        x-about: {vi: Từ một tính toán không gian riêng; nếu bỏ trống thì tính theo Lăng thể trượt., en: From a separate spatial analysis; by a sliding wedge if left out.}
      trench_evidence:
        type: string
        minLength: 1
        x-name: {vi: Tài liệu về kinh nghiệm tương tự hoặc panel thử, en: Record of comparable experience or a trial panel}
        x-about: {vi: Thay cho tính toán ổn định rãnh và cần được xác nhận., en: It replaces the trench calculation and has to be attested.}
      inserts:
        type: array
        items: {$ref: '#/$defs/insert'}
        default: []
        x-name: {vi: Chi tiết chôn sẵn, en: Cast-in items}
      leakage: {$ref: '#/$defs/leakage', x-name: {vi: Lượng thấm đo được, en: Measured leakage}}

  cage:
    properties:
      overall_thickness:
        type: number
        x-unit: m
        minimum: 0.1
        maximum: 4
        x-display: mm
        x-symbol: t_l
        x-name: {vi: Chiều dày phủ bì của lồng tường, en: Overall thickness of a wall's cage}
        x-about: {vi: Tính đến phần nhô ra lớn nhất., en: Over whatever projects furthest.}
      width: {type: number, x-unit: m, minimum: 0.3, maximum: 15, x-symbol: b_l, x-name: {vi: Bề rộng lồng, en: Width of the cage}}
      gap:
        type: number
        x-unit: m
        minimum: 0
        maximum: 3
        x-display: mm
        x-symbol: a_l
        x-name: {vi: Khe hở giữa các lồng trong một panel, en: Gap between the cages of one panel}
        x-about: {vi: Không cần khi mỗi panel chỉ có một lồng., en: Not needed where a panel has one cage.}
      end_gap:
        {type: number, x-unit: m, minimum: 0, maximum: 3, x-display: mm, x-symbol: a_m, x-name: {vi: Khe hở từ lồng đến mép panel, en: Gap from the cage to the end of the panel}}
      paired:
        type: boolean
        default: false
        x-name: {vi: Thép chủ đặt thành cặp, en: Main bars in pairs}
        x-about: {vi: Khi đó khoảng cách thép chủ tính theo tim các cặp., en: The spacing is then between the centres of the pairs.}

  guide_wall:
    x-name: {vi: Tường dẫn, en: Guide walls}
    properties:
      height: {type: number, x-unit: m, minimum: 0.2, maximum: 6, x-symbol: h_td, x-name: {vi: Chiều cao, en: Height}}
      width: {type: number, x-unit: m, minimum: 0.05, maximum: 2, x-symbol: b_td, x-name: {vi: Chiều dày thành, en: Thickness of each wall}}
      gap:
        {type: number, x-unit: m, minimum: 0.1, maximum: 5, x-display: mm, x-symbol: a_td, x-name: {vi: Khoảng hở giữa hai thành, en: Clear gap between the walls}}
      concrete: {$ref: '#/$defs/concrete', x-name: {vi: Bê tông, en: Concrete}}

  insert:
    x-name: {vi: Chi tiết chôn sẵn, en: Cast-in item}
    x-label: name
    required: [name, depth]
    properties:
      name: {type: string, x-name: {vi: Mô tả, en: Description}}
      depth: {type: number, x-unit: m, minimum: 0, maximum: 150, x-symbol: z, x-name: {vi: Độ sâu, en: Depth}}
      clearance:
        {type: number, x-unit: m, minimum: 0, maximum: 3, x-display: mm, x-symbol: a, x-name: {vi: Khoảng hở, en: Clearance}}
      least_clearance:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 3
        x-display: mm
        x-symbol: a_min
        x-name: {vi: Khoảng hở yêu cầu, en: Clearance required}
        x-about: {vi: Đọc từ Hình 18 của tiêu chuẩn tường barrette., en: Read from Figure 18 of the diaphragm-wall standard.}

  leakage:
    x-name: {vi: Lượng thấm đo được, en: Measured leakage}
    properties:
      yearly:
        {type: number, x-unit: l/m2/day, minimum: 0, maximum: 1000, x-symbol: q_n, x-name: {vi: Trung bình năm trên toàn tường, en: Yearly mean over the wall}}
      weekly:
        {type: number, x-unit: l/m2/day, minimum: 0, maximum: 1000, x-symbol: q_t, x-name: {vi: Trung bình tuần trên toàn tường, en: Weekly mean over the wall}}
      local:
        {type: number, x-unit: l/m2/day, minimum: 0, maximum: 1000, x-symbol: q_10, x-name: {vi: Trung bình tuần trên 10 m² thấm nhiều nhất, en: Weekly mean over the wettest 10 m²}}
