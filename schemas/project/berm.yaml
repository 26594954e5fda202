$defs:
  project:
    properties:
      berms:
        type: array
        items: {$ref: '#/$defs/berm'}
        default: []
        x-name: {vi: Bờ đất, en: Berms}

  berm:
    x-name: {vi: Bờ đất, en: Berm}
    required: [id]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      ground:
        type: array
        minItems: 2
        maxItems: 200
        items: {$ref: '#/$defs/point'}
        x-name: {vi: Đường mặt đất, en: Ground line}
        x-about:
          vi: Các điểm [x, cao trình] từ trái sang phải. Cung trượt chỉ được tìm trong phạm vi đường này.
          en: Points [x, level] from left to right. Circles are sought only within this line.
      strata:
        type: array
        minItems: 1
        maxItems: 50
        items: {$ref: '#/$defs/stratum'}
        x-name: {vi: Địa tầng, en: Strata}
        x-about:
          vi: Từ trên xuống. Mỗi lớp nằm dưới đường mái của nó; lớp đầu tiên bắt đầu từ mặt đất.
          en: From the top down. Each lies under its top line; the first starts at the ground.
      water:
        type: array
        maxItems: 200
        items: {$ref: '#/$defs/point'}
        x-words: {none: []}
        x-name: {vi: Đường mực nước, en: Water line}
        x-about:
          vi: Các điểm [x, cao trình]; chỗ cao hơn mặt đất là nước mặt. Ghi none nếu khô.
          en: Points [x, level]; where it is above the ground it is free water. Write none if dry.
      loads:
        type: array
        items: {$ref: '#/$defs/berm_load'}
        default: []
        x-name: {vi: Tải trọng trên bờ đất, en: Loads on the berm}
      method:
        type: string
        default: bishop
        x-name: &method {vi: Phương pháp cung trượt, en: Method of slices}
        x-choices: &methods
          bishop: {vi: Bishop đơn giản hóa, en: simplified Bishop}
          ordinary: {vi: phân mảnh thông thường, en: ordinary, also: [fellenius]}
      least_slip_depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 3
        default: 0.5
        x-symbol: h_min
        x-name: {vi: Chiều dày nhỏ nhất của khối trượt, en: Least depth of a sliding mass}
        x-about:
          vi: Khối mỏng hơn là tróc lở bề mặt và không được xét.
          en: A thinner mass is surface ravelling and is left out.
      circle: {$ref: '#/$defs/circle', x-name: {vi: Cung trượt cho trước, en: Given circle}}

  stratum:
    x-name: {vi: Lớp trong mặt cắt, en: Stratum}
    required: [soil]
    properties:
      soil: {type: string, x-ref: soils, x-name: {vi: Lớp đất, en: Soil}}
      top:
        type: array
        minItems: 1
        maxItems: 200
        items: {$ref: '#/$defs/point'}
        x-name: {vi: Đường mái lớp, en: Top line}
        x-about:
          vi: Các điểm [x, cao trình], kéo dài nằm ngang về hai phía. Lớp đầu tiên không cần.
          en: Points [x, level], continued level at both ends. The first stratum needs none.
      undrained:
        type: boolean
        default: false
        x-name: {vi: Không thoát nước, en: Undrained}
        x-about: {vi: Dùng cu và φ = 0 cho lớp này., en: Uses cu and φ = 0 for this stratum.}

  berm_load:
    x-name: {vi: Tải trọng trên bờ đất, en: Load on a berm}
    required: [x]
    properties:
      x: {type: number, x-unit: m, x-name: {vi: Tọa độ x của mép trái, en: x of its left edge}}
      width:
        {type: number, x-unit: m, minimum: 0.05, maximum: 1000, x-symbol: b, x-name: {vi: Bề rộng, en: Width}}
      q:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 5000
        x-name: {vi: Áp lực đứng tiêu chuẩn, en: Characteristic vertical pressure}
      thrust:
        type: number
        x-unit: kPa
        minimum: -5000
        maximum: 5000
        default: 0
        x-symbol: tau
        x-name: {vi: Thành phần ngang, en: Horizontal traction}
        x-about: {vi: Dương khi hướng sang trái., en: Positive towards the left.}
      permanent:
        type: boolean
        default: false
        x-name: {vi: Thường xuyên, en: Permanent}
        x-about:
          vi: Ví dụ khối gia tải. Các tải trọng khác được xét cả khi có và khi không có.
          en: Such as ballast. Other loads are tried both present and absent.

  circle:
    x-name: {vi: Cung trượt, en: Slip circle}
    x-positional: [x, y, r]
    required: [x, y, r]
    properties:
      x: {type: number, x-unit: m, x-symbol: x_O, x-name: {vi: Tọa độ x của tâm, en: Centre x}}
      y: {type: number, x-unit: m, x-symbol: y_O, x-name: {vi: Cao trình của tâm, en: Level of the centre}}
      r: {type: number, x-unit: m, minimum: 0.1, maximum: 900, x-name: {vi: Bán kính, en: Radius}}

  wall:
    properties:
      slip_method: {type: string, default: bishop, x-name: *method, x-choices: *methods}

  footing:
    properties:
      slip_method:
        type: string
        x-name: *method
        x-choices: *methods
        x-about:
          vi: Nếu bỏ trống thì tính cả hai, và cần xem xét khi chúng cho kết luận khác nhau.
          en: If left out both are tried, and the result is for review where they disagree.
