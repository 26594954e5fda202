# What stands or lies behind a wall, and how far the works are forecast to move it.
$defs:
  wall:
    properties:
      neighbours:
        type: array
        items: {$ref: '#/$defs/neighbour'}
        default: []
        x-name: {vi: Công trình lân cận, en: Neighbours}
      influence_zone:
        type: number
        x-unit: m
        minimum: 0
        maximum: 1000
        x-symbol: r_tt
        x-name: {vi: Bề rộng vùng ảnh hưởng tính toán, en: Width of the calculated zone of influence}
        x-about: {vi: Từ mép ngoài tường đến nơi chuyển vị dự báo còn 1 mm., en: From the outer face to where the forecast movement falls to 1 mm.}
      intense_zone:
        type: number
        x-unit: m
        minimum: 0
        maximum: 1000
        x-symbol: r_m
        x-name: {vi: Bề rộng vùng biến dạng mạnh, en: Width of the zone of intense deformation}
        x-about: {vi: Nơi độ lún dự báo của mặt đất lớn hơn 10 mm., en: Where the ground is forecast to settle more than 10 mm.}
      construction_zone:
        type: number
        x-unit: m
        minimum: 0
        maximum: 1000
        x-symbol: r_cn
        x-name: {vi: Bề rộng vùng ảnh hưởng công nghệ, en: Width of the zone of construction effects}

  neighbour:
    x-name: {vi: Công trình lân cận, en: Neighbour}
    required: [id, type, distance]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      name: {type: string, x-name: {vi: Mô tả, en: Description}}
      type:
        type: string
        x-name: {vi: Loại, en: Type}
        x-choices:
          building: {vi: nhà hoặc công trình trên mặt đất, en: building, also: [nhà, công trình]}
          underground: {vi: công trình ngầm, en: underground structure, also: [hầm, tunnel]}
          water_service: {vi: đường ống hoặc cống chứa nước, en: water main or sewer, also: [cống, ống nước, sewer]}
          utility: {vi: công trình kỹ thuật khác, en: other utility, also: [cáp, cable]}
      distance:
        {type: number, x-unit: m, minimum: 0, maximum: 1000, x-symbol: L, x-name: {vi: Khoảng cách đến mép ngoài tường, en: Distance from the outer face of the wall}}
      width:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 1000, x-symbol: b, x-name: {vi: Bề rộng theo phương vuông góc với tường, en: Width at right angles to the wall}}
      depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 150
        x-symbol: z_d
        x-name: {vi: Độ sâu đáy, en: Depth of the underside}
        x-about: {vi: Đến đáy móng hoặc đáy ống; với móng cọc là đến mũi cọc., en: 'To the base of the foundation or pipe, or to the tips of piles.'}
      top_depth:
        {type: number, x-unit: m, minimum: 0, maximum: 150, default: 0, x-symbol: z_t, x-name: {vi: Độ sâu đỉnh công trình ngầm, en: Depth of the top of a buried structure}}
      insensitive:
        type: boolean
        default: false
        x-name: {vi: Không nhạy cảm với việc đào rãnh và khoan neo, en: Insensitive to trenching and anchor drilling}
        x-about: {vi: Ví dụ nhà hiện đại trên móng cọc hoặc ống có vỏ bảo vệ., en: Such as a modern piled building or a pipe in a casing.}
      rig_clearance:
        {type: number, x-unit: m, minimum: 0, maximum: 1000, x-display: mm, x-symbol: a_m, x-name: {vi: Khoảng hở từ máy đào đến phần nhô ra của nhà, en: Clearance from the rig to the nearest projection}}
      survey_date: {type: string, format: date, x-name: {vi: Ngày khảo sát hiện trạng, en: Date of the condition survey}}
      condition:
        type: string
        x-name: {vi: Tình trạng kỹ thuật, en: Condition}
        x-about: {vi: Sau khi gia cố nếu có., en: After any strengthening.}
        x-choices:
          as_designed: {vi: làm việc đúng thiết kế, en: as designed, also: [tốt]}
          serviceable: {vi: còn khả năng làm việc, en: serviceable}
          limited: {vi: khả năng làm việc hạn chế, en: limited serviceability, also: [hạn chế]}
          damaged: {vi: hư hỏng hoặc sự cố, en: damaged, also: [hư hỏng, sự cố]}
      settlement:
        type: number
        x-unit: m
        minimum: 0
        maximum: 0.9
        x-display: mm
        x-symbol: S_tt
        x-name: {vi: Độ lún bổ sung dự báo, en: Forecast added settlement}
        x-about: {vi: Từ mô hình số; chưa kể biến dạng công nghệ., en: 'From a numerical model, without construction effects.'}
      settlement_limit:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 0.9, x-display: mm, x-symbol: S_gh, x-name: {vi: Độ lún bổ sung cho phép, en: Allowable added settlement}}
      distortion:
        {type: number, minimum: 0, maximum: 0.1, x-symbol: i_tt, x-name: {vi: Độ lún lệch tương đối bổ sung dự báo, en: Forecast added relative settlement}}
      distortion_limit:
        {type: number, exclusiveMinimum: 0, maximum: 0.1, x-symbol: i_gh, x-name: {vi: Độ lún lệch tương đối bổ sung cho phép, en: Allowable added relative settlement}}
      construction_share:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: k_cn, x-name: {vi: Biến dạng công nghệ so với biến dạng tính toán, en: Construction effects as a share of the forecast}}
      monitoring_points:
        {type: integer, minimum: 0, maximum: 10000, x-symbol: n_m, x-name: {vi: Số mốc quan trắc, en: Monitoring points}}
      measured_settlement:
        {type: number, x-unit: m, minimum: -0.9, maximum: 0.9, x-display: mm, x-symbol: S_qt, x-name: {vi: Độ lún đo được, en: Measured settlement}}
      measured_distortion:
        {type: number, minimum: 0, maximum: 0.1, x-symbol: i_qt, x-name: {vi: Độ lún lệch tương đối đo được, en: Measured relative settlement}}
