$defs:
  project:
    properties:
      samples:
        type: array
        items: {$ref: '#/$defs/sample'}
        default: []
        x-name: {vi: Mẫu đất, en: Samples}
      shear_tests:
        type: array
        items: {$ref: '#/$defs/shear_test'}
        default: []
        x-name: {vi: Thí nghiệm cắt, en: Shear tests}
        x-about:
          vi: Mỗi dòng là một lần cắt ở một cấp áp lực. Bảng tính cũng có thể có mỗi cấp một cột, ghi như p = 100 kPa.
          en: A row is one specimen sheared at one pressure. A sheet may instead have a column for each, headed as p = 100 kPa.
      oedometer_tests:
        type: array
        items: {$ref: '#/$defs/oedometer_test'}
        default: []
        x-name: {vi: Thí nghiệm nén lún, en: Oedometer tests}
        x-about:
          vi: Mỗi dòng là một cấp gia tải của một mẫu. Bỏ trống tên mẫu nếu đã là đường cong trung bình của lớp.
          en: A row is one loading step of one sample. Leave the sample out for a curve that is already the soil's mean.
      plate_tests:
        type: array
        items: {$ref: '#/$defs/plate_test'}
        default: []
        x-name: {vi: Thí nghiệm bàn nén, en: Plate load tests}
      collapse_tests:
        type: array
        items: {$ref: '#/$defs/collapse_test'}
        default: []
        x-name: {vi: Thí nghiệm lún ướt, en: Collapse tests}
      swell_tests:
        type: array
        items: {$ref: '#/$defs/swell_test'}
        default: []
        x-name: {vi: Thí nghiệm trương nở và co ngót, en: Swell and shrinkage tests}
      drop_outliers:
        type: boolean
        default: false
        x-name: {vi: Loại sai số thô khỏi thống kê, en: Drop outliers from the statistics}
      confidence_I:
        type: number
        minimum: 0.85
        maximum: 0.99
        x-symbol: alpha_I
        x-name: {vi: Xác suất tin cậy (TTGH I), en: Confidence level (group I)}
      confidence_II:
        type: number
        minimum: 0.85
        maximum: 0.99
        x-symbol: alpha_II
        x-name: {vi: Xác suất tin cậy (TTGH II), en: Confidence level (group II)}
      preliminary:
        type: boolean
        default: false
        x-name: {vi: Tính toán sơ bộ, en: Preliminary calculation}

  # A soil takes these as typed, or else as the mean of its samples.
  soil:
    properties:
      W: &W
        type: number
        minimum: 0
        maximum: 10
        x-display: '%'
        x-name: {vi: Độ ẩm tự nhiên, en: Water content}
        x-about: {vi: 'Ghi 25 % hoặc 0,25.', en: Write 25 % or 0.25.}
      W_L: &W_L
        {type: number, minimum: 0.05, maximum: 6, x-display: '%', x-name: {vi: Giới hạn chảy, en: Liquid limit}}
      W_P: &W_P
        {type: number, minimum: 0.03, maximum: 3, x-display: '%', x-name: {vi: Giới hạn dẻo, en: Plastic limit}}
      Ip: {type: number, minimum: 0, maximum: 0.99, x-display: '%', x-symbol: I_p, x-name: {vi: Chỉ số dẻo, en: Plasticity index}}
      gamma_s: &gamma_s
        {type: number, x-unit: kN/m3, minimum: 12, maximum: 45, x-name: {vi: Trọng lượng riêng của hạt, en: Unit weight of the particles}}
      gamma_d:
        {type: number, x-unit: kN/m3, minimum: 3, maximum: 30, x-symbol: gamma_k, x-name: {vi: Trọng lượng thể tích khô, en: Dry unit weight}}
      organic: &organic
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: q, x-name: {vi: Hàm lượng hữu cơ, en: Organic content}}
      over_200mm: &over_200mm
        type: number
        minimum: 0
        maximum: 1
        x-display: '%'
        x-symbol: P_200
        x-name: {vi: Hạt lớn hơn 200 mm, en: Coarser than 200 mm}
        x-about: &cumulative {vi: Hàm lượng cộng dồn theo trọng lượng., en: Cumulative share by weight.}
      over_10mm: &over_10mm
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: P_10, x-name: {vi: Hạt lớn hơn 10 mm, en: Coarser than 10 mm}, x-about: *cumulative}
      over_2mm: &over_2mm
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: P_2, x-name: {vi: Hạt lớn hơn 2 mm, en: Coarser than 2 mm}, x-about: *cumulative}
      over_500um: &over_500um
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: P_0.5, x-name: {vi: 'Hạt lớn hơn 0,5 mm', en: Coarser than 0.5 mm}, x-about: *cumulative}
      over_250um: &over_250um
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: P_0.25, x-name: {vi: 'Hạt lớn hơn 0,25 mm', en: Coarser than 0.25 mm}, x-about: *cumulative}
      over_100um: &over_100um
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: P_0.1, x-name: {vi: 'Hạt lớn hơn 0,1 mm', en: Coarser than 0.1 mm}, x-about: *cumulative}
      d10:
        {type: number, x-unit: mm, minimum: 0.0005, maximum: 500, x-symbol: d_10, x-name: {vi: Đường kính hạt d10, en: Grain size d10}}
      d60:
        {type: number, x-unit: mm, minimum: 0.001, maximum: 1000, x-symbol: d_60, x-name: {vi: Đường kính hạt d60, en: Grain size d60}}

  sample:
    x-name: {vi: Mẫu đất, en: Sample}
    required: [id, soil]
    properties:
      id: {type: string, x-name: {vi: Số hiệu mẫu, en: Sample}}
      soil: &soil {type: string, x-ref: soils, x-name: {vi: Lớp đất, en: Soil}}
      borehole: {type: string, x-ref: boreholes, x-name: {vi: Hố khoan, en: Borehole}}
      depth: {type: number, x-unit: m, minimum: 0, maximum: 500, x-symbol: z, x-name: {vi: Độ sâu lấy mẫu, en: Depth}}
      W: *W
      gamma:
        {type: number, x-unit: kN/m3, minimum: 8, maximum: 32, x-name: {vi: Trọng lượng thể tích, en: Unit weight}}
      gamma_s: *gamma_s
      e: &e {type: number, minimum: 0.01, maximum: 25, x-name: {vi: Hệ số rỗng, en: Void ratio}}
      W_L: *W_L
      W_P: *W_P
      organic: *organic
      over_200mm: *over_200mm
      over_10mm: *over_10mm
      over_2mm: *over_2mm
      over_500um: *over_500um
      over_250um: *over_250um
      over_100um: *over_100um
      E: &E
        type: number
        x-unit: kPa
        minimum: 100
        maximum: 100000000
        x-name: {vi: Mô đun biến dạng, en: Deformation modulus}
        x-about: {vi: Không phải mô đun nén một trục chưa hiệu chỉnh., en: Not an uncorrected oedometer modulus.}
      Rn:
        {type: number, x-unit: kPa, minimum: 200, maximum: 500000, x-display: MPa, x-symbol: R_n, x-name: {vi: Cường độ nén của đá no nước, en: Compressive strength of saturated rock}}

  shear_test:
    x-name: {vi: Thí nghiệm cắt, en: Shear test}
    x-series: [p, tau]
    required: [soil, p, tau]
    properties:
      soil: *soil
      sample: &sample {type: string, x-name: {vi: Số hiệu mẫu, en: Sample}}
      p: {type: number, x-unit: kPa, minimum: 5, maximum: 10000, x-name: {vi: Áp lực pháp tuyến, en: Normal pressure}}
      tau: {type: number, x-unit: kPa, minimum: 1.5, maximum: 10000, x-name: {vi: Sức chống cắt, en: Shear strength}}

  oedometer_test:
    x-name: {vi: Cấp nén, en: Oedometer step}
    x-series: [p, e]
    required: [soil, p, e]
    properties:
      soil: *soil
      sample: *sample
      p: &p {type: number, x-unit: kPa, minimum: 0, maximum: 20000, x-name: {vi: Áp lực nén, en: Pressure}}
      e: *e

  plate_test:
    x-name: {vi: Thí nghiệm bàn nén, en: Plate load test}
    required: [soil, E]
    properties:
      soil: *soil
      E: *E

  collapse_test:
    x-name: {vi: Thí nghiệm lún ướt, en: Collapse test}
    required: [soil, p, h_0, h_loaded, h_soaked]
    properties:
      soil: *soil
      sample: *sample
      p: *p
      h_0:
        {type: number, x-unit: mm, minimum: 5, maximum: 200, x-name: {vi: Chiều cao mẫu dưới áp lực bản thân, en: Height under overburden}}
      h_loaded: &h_loaded
        {type: number, x-unit: mm, minimum: 5, maximum: 200, x-symbol: h_p, x-name: {vi: Chiều cao mẫu dưới áp lực p, en: Height under pressure p}}
      h_soaked:
        {type: number, x-unit: mm, minimum: 5, maximum: 200, x-symbol: h_n, x-name: {vi: Chiều cao mẫu sau khi làm ướt, en: Height after soaking}}

  swell_test:
    x-name: {vi: Thí nghiệm trương nở và co ngót, en: Swell and shrinkage test}
    required: [soil]
    properties:
      soil: *soil
      sample: *sample
      h: {type: number, x-unit: mm, minimum: 5, maximum: 200, x-name: {vi: Chiều cao ban đầu của mẫu, en: Initial height}}
      h_swollen:
        {type: number, x-unit: mm, minimum: 5, maximum: 200, x-symbol: h_tn, x-name: {vi: Chiều cao mẫu sau khi nở tự do, en: Height after free swelling}}
      h_loaded: *h_loaded
      h_dried:
        {type: number, x-unit: mm, minimum: 2, maximum: 200, x-symbol: h_pc, x-name: {vi: Chiều cao mẫu sau khi khô dưới áp lực p, en: Height after drying under pressure p}}
