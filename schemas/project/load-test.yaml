$defs:
  project:
    properties:
      load_tests:
        type: array
        items: {$ref: '#/$defs/load_test'}
        default: []
        x-name: {vi: Thí nghiệm nén tĩnh cọc, en: Pile load tests}

  load_test:
    x-name: {vi: Thí nghiệm nén tĩnh, en: Load test}
    required: [id, pile, kind]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      pile: {type: string, x-ref: piles, x-name: {vi: Loại cọc, en: Pile}}
      kind:
        type: string
        x-name: {vi: Phương pháp, en: Method}
        x-choices:
          static: {vi: nén tĩnh từ đầu cọc, en: loaded at the head, also: [nén tĩnh]}
          osterberg: {vi: hộp Osterberg, en: Osterberg cell, also: [o-cell]}
      age:
        {type: number, x-unit: day, minimum: 0, maximum: 40000, x-symbol: t, x-name: {vi: Tuổi bê tông khi thử, en: Age of the concrete}}
      steps:
        type: array
        minItems: 2
        items: {$ref: '#/$defs/load_step'}
        x-name: {vi: Các cấp tải, en: Load steps}
        x-about: {vi: 'Theo thứ tự thí nghiệm, kể cả khi dỡ tải.', en: 'In the order of the test, unloading too.'}
      limit_step:
        type: integer
        minimum: 1
        maximum: 1000
        x-name: {vi: Cấp tải ở cuối đoạn tuyến tính, en: Step at the end of the linear range}
        x-about:
          vi: Số thứ tự trong danh sách các cấp tải; dùng cho tải giới hạn nào không được nhập.
          en: Its number in the list of steps; gives any limit load that is not entered.
      limit:
        {type: number, x-unit: kN, minimum: 50, maximum: 600000, x-symbol: P_gh, x-name: {vi: Tải đầu cọc ở cuối đoạn tuyến tính, en: Head load at the end of the linear range}}
      shaft_limit:
        {type: number, x-unit: kN, minimum: 50, maximum: 600000, x-symbol: P_0_up, x-name: {vi: Lực đẩy lên ở cuối đoạn tuyến tính, en: Upward load at the end of the linear range}}
      toe_limit:
        {type: number, x-unit: kN, minimum: 0, maximum: 600000, x-symbol: P_m, x-name: {vi: Sức chống mũi ở cuối đoạn tuyến tính, en: Toe load at the end of the linear range}}
      weight:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 100000
        x-symbol: G
        x-name: {vi: Trọng lượng cọc phía trên hộp, en: Weight of the pile above the cell}
        x-about: {vi: Ghi 0 nếu số đọc đã trừ trọng lượng cọc., en: Write 0 if the readings are already net of it.}
      read_at:
        type: array
        items: {type: number, x-unit: min, minimum: 0, maximum: 1440}
        x-name: {vi: Thời điểm đọc số ở mỗi cấp, en: Reading times in each step}
      gauge_travel:
        {type: number, x-unit: m, minimum: 0.001, maximum: 1, x-display: mm, x-name: {vi: Hành trình của đồng hồ đo, en: Travel of the gauges}}
      gauge_accuracy:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 0.002, x-display: mm, x-name: {vi: Độ chính xác của đồng hồ đo, en: Accuracy of the gauges}}

  load_step:
    x-name: {vi: Cấp tải, en: Load step}
    x-positional: [load, down, up]
    required: [load]
    properties:
      load:
        {type: number, x-unit: kN, minimum: 0, maximum: 600000, x-symbol: P_0, x-name: {vi: Lực của kích hoặc hộp, en: Jack or cell load}}
      down:
        {type: number, x-unit: m, minimum: -0.01, maximum: 0.5, x-display: mm, x-symbol: S, x-name: {vi: Chuyển vị xuống, en: Downward movement}}
      up:
        {type: number, x-unit: m, minimum: -0.01, maximum: 0.5, x-display: mm, x-symbol: S_up, x-name: {vi: Chuyển vị lên của thân cọc, en: Upward movement of the shaft}}
