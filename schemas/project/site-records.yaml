# What was measured on site, one flat table for each activity. A row is one pile or wall panel.
# Design values come from its `pile` or `wall`, or are entered in the row.
$defs:
  project:
    properties:
      trenches:
        {type: array, items: {$ref: '#/$defs/trench'}, default: [], x-name: {vi: Nghiệm thu hố đào, en: Trench records}}
      cage_records:
        {type: array, items: {$ref: '#/$defs/cage_record'}, default: [], x-name: {vi: Nghiệm thu lồng thép, en: Cage records}}
      pours:
        {type: array, items: {$ref: '#/$defs/pour'}, default: [], x-name: {vi: Nhật ký đổ bê tông, en: Pour records}}
      pour_readings:
        {type: array, items: {$ref: '#/$defs/pour_reading'}, default: [], x-name: {vi: Số đo khi đổ bê tông, en: Pour readings}}
      sonic_tests:
        {type: array, items: {$ref: '#/$defs/sonic_test'}, default: [], x-name: {vi: Kết quả siêu âm, en: Sonic tests}}

  trench:
    x-name: {vi: Hố đào cọc hoặc panel, en: Trench}
    required: [id]
    properties:
      id: &id {type: string, x-name: {vi: Ký hiệu, en: Id}}
      pile: &pile {type: string, x-ref: piles, x-name: {vi: Loại cọc, en: Pile}}
      date: &date {type: string, format: date, x-name: {vi: Ngày, en: Date}}
      width:
        {type: number, x-unit: m, minimum: 0.2, maximum: 5, x-symbol: b_tt, x-name: {vi: Cạnh ngắn hoặc đường kính đo được, en: Measured short side or diameter}}
      length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 15, x-symbol: a_tt, x-name: {vi: Cạnh dài đo được, en: Measured long side}}
      depth:
        {type: number, x-unit: m, minimum: 1, maximum: 200, x-symbol: H_tt, x-name: {vi: Chiều sâu đo được, en: Measured depth}}
      design_width:
        {type: number, x-unit: m, minimum: 0.2, maximum: 5, x-symbol: b_tk, x-name: {vi: Cạnh ngắn hoặc đường kính thiết kế, en: Design short side or diameter}}
      design_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 15, x-symbol: a_tk, x-name: {vi: Cạnh dài thiết kế, en: Design long side}}
      design_depth:
        {type: number, x-unit: m, minimum: 1, maximum: 200, x-symbol: H_tk, x-name: {vi: Chiều sâu thiết kế, en: Design depth}}
      drift:
        {type: number, x-unit: m, minimum: -5, maximum: 5, x-display: mm, x-symbol: Delta, x-name: {vi: Độ lệch của đáy hố theo cạnh ngắn, en: Drift of the base across the short side}}
      sediment:
        {type: number, x-unit: m, minimum: 0, maximum: 3, x-display: mm, x-name: {vi: Chiều dày cặn lắng, en: Sediment on the base}}
      slurry_head:
        type: number
        x-unit: m
        minimum: -20
        maximum: 200
        x-name: {vi: Chênh cao nhỏ nhất của dung dịch so với nước ngầm, en: Least head of slurry over groundwater}
      starter_depth:
        {type: number, x-unit: m, minimum: 0, maximum: 10, x-name: {vi: Chiều sâu hố dẫn hướng, en: Depth of the starter pit}}
      neighbour_gap:
        type: number
        x-unit: m
        minimum: 0
        maximum: 100
        x-name: {vi: Khoảng hở đến cọc bên cạnh mới đổ, en: Clear gap to a freshly cast neighbour}
        x-about: &no_neighbour {vi: Bỏ trống nếu bên cạnh không có cọc mới đổ., en: Leave out where there is none.}
      neighbour_age:
        type: number
        x-unit: h
        minimum: 0
        maximum: 100000
        x-name: {vi: Tuổi bê tông bên cạnh khi bắt đầu đào, en: Age of that neighbour when digging began}
        x-about: *no_neighbour

  cage_record:
    x-name: {vi: Lồng thép đã chế tạo, en: Cage as made}
    required: [id]
    properties:
      id: *id
      pile: *pile
      date: *date
      bar_spacing_error:
        {<<: &error {type: number, x-unit: m, minimum: -0.9, maximum: 0.9, x-display: mm}, x-name: {vi: Sai số lớn nhất của cự ly thép chủ, en: Largest error in main-bar spacing}}
      link_spacing_error: {<<: *error, x-name: {vi: Sai số lớn nhất của bước đai, en: Largest error in link spacing}}
      short_side_error: {<<: *error, x-name: {vi: Sai số cạnh ngắn hoặc đường kính, en: Error in the short side or diameter}}
      long_side_error: {<<: *error, x-name: {vi: Sai số cạnh dài, en: Error in the long side}}
      length_error: {<<: *error, x-name: {vi: Sai số tổng chiều dài, en: Error in total length}}
      cover:
        {type: number, x-unit: m, minimum: 0, maximum: 0.25, x-display: mm, x-symbol: c, x-name: {vi: Lớp bảo vệ nhỏ nhất theo con kê, en: Least cover by the spacers}}

  pour:
    x-name: {vi: Lần đổ bê tông, en: Pour}
    required: [id]
    properties:
      id: *id
      pile: *pile
      date: *date
      wait:
        {type: number, x-unit: h, minimum: 0, maximum: 1000, x-name: {vi: Thời gian từ khi vét đáy đến khi đổ, en: Time from cleaning the base to pouring}}
      duration:
        {type: number, x-unit: h, minimum: 0.05, maximum: 100, x-symbol: t, x-name: {vi: Thời gian đổ, en: Duration of the pour}}
      volume:
        {type: number, x-unit: m3, minimum: 0.1, maximum: 3000, x-symbol: V, x-name: {vi: Thể tích bê tông đã đổ, en: Concrete placed}}
      design_volume:
        {type: number, x-unit: m3, minimum: 0.1, maximum: 3000, x-symbol: V_0, x-name: {vi: Thể tích hình học, en: Theoretical volume}}
      slump:
        {type: number, x-unit: m, minimum: 0, maximum: 0.3, x-display: cm, x-symbol: SN, x-name: {vi: Độ sụt đo được, en: Measured slump}}
      tremie_bore:
        {type: number, x-unit: m, minimum: 0.03, maximum: 0.6, x-display: mm, x-name: {vi: Đường kính trong của ống đổ, en: Bore of the tremie}}
      tremie_section:
        {type: number, x-unit: m, minimum: 0.3, maximum: 20, x-name: {vi: Chiều dài một đoạn ống đổ, en: Length of a tremie section}}
      tremie_lift:
        {type: number, x-unit: m, minimum: 0, maximum: 3, x-display: mm, x-name: {vi: Khoảng nâng ống đổ khi bắt đầu, en: Lift of the tremie at the start}}
      cutoff_depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 60
        x-symbol: Z
        x-name: {vi: Độ sâu đầu cọc thiết kế dưới sàn công tác, en: Depth of the cut-off below the platform}
      overpour:
        {type: number, x-unit: m, minimum: -5, maximum: 9, x-symbol: h_v, x-name: {vi: Chiều cao đổ vượt đầu cọc thiết kế, en: Overpour above the cut-off}}

  pour_reading:
    x-name: {vi: Số đo sau một xe bê tông, en: Reading after a truck}
    required: [pour]
    properties:
      pour: {type: string, x-ref: pours, x-name: {vi: Lần đổ, en: Pour}}
      volume:
        {type: number, x-unit: m3, minimum: 0, maximum: 3000, x-symbol: V, x-name: {vi: Thể tích cộng dồn, en: Volume so far}}
      concrete_depth:
        {type: number, x-unit: m, minimum: -5, maximum: 200, x-symbol: z_bt, x-name: {vi: Độ sâu mặt bê tông, en: Depth of the concrete surface}}
      tremie_depth:
        type: number
        x-unit: m
        minimum: -5
        maximum: 200
        x-symbol: z_od
        x-name: {vi: Độ sâu đáy ống đổ, en: Depth of the tremie's mouth}
        x-about: {vi: Sau khi rút bớt ống; tính từ sàn công tác., en: After shortening it; from the platform.}

  sonic_test:
    x-name: {vi: Lần đo siêu âm, en: Sonic test}
    required: [id]
    properties:
      id: *id
      pile: *pile
      date: *date
      age:
        {type: number, x-unit: day, minimum: 0, maximum: 40000, x-symbol: t, x-name: {vi: Tuổi bê tông khi đo, en: Age of the concrete}}
      frequency:
        {type: number, x-unit: kHz, minimum: 1, maximum: 1000, x-symbol: f, x-name: {vi: Tần số đầu phát, en: Transmitter frequency}}
      tube_spacing:
        {type: number, x-unit: m, minimum: 0.1, maximum: 10, x-symbol: s_sa, x-name: {vi: Khoảng cách lớn nhất giữa hai ống kề nhau, en: Largest distance between neighbouring tubes}}
      velocity:
        {type: number, x-unit: m/s, minimum: 100, maximum: 7000, x-symbol: v, x-name: {vi: Vận tốc âm nhỏ nhất, en: Least velocity}}
