# Site records of wall panels and anchors.
$defs:
  project:
    properties:
      anchor_load_tests:
        {type: array, items: {$ref: '#/$defs/anchor_load_test'}, default: [], x-name: {vi: Kết quả thử neo, en: Anchor test records}}

  trench: &of_wall
    properties:
      wall: &wall {type: string, x-ref: walls, x-name: {vi: Tường, en: Wall}}
  cage_record: *of_wall
  pour: *of_wall
  sonic_test: *of_wall

  slurry_test:
    properties:
      colloid: {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Tỷ lệ chất keo, en: Colloid ratio}}
      gel_1: {type: number, x-unit: mg/cm2, minimum: 0, maximum: 1000, x-name: {vi: Lực cắt tĩnh sau 1 phút, en: Gel strength at 1 minute}}
      gel_10: {type: number, x-unit: mg/cm2, minimum: 0, maximum: 1000, x-name: {vi: Lực cắt tĩnh sau 10 phút, en: Gel strength at 10 minutes}}

  anchor_record:
    properties:
      grout_take:
        {type: number, x-unit: m3, minimum: 0.005, maximum: 50, x-symbol: V_tt, x-name: {vi: Thể tích vữa đã phun, en: Grout injected}}
      grout_strength:
        {type: number, x-unit: kPa, minimum: 500, maximum: 150000, x-display: MPa, x-symbol: R_v, x-name: {vi: Cường độ vữa khi căng neo, en: Strength of the grout at stressing}}
      head_deviation:
        {type: number, x-unit: deg, minimum: -45, maximum: 45, x-name: {vi: Độ lệch trục tại đầu neo, en: Misalignment at the head}}
      water_loss:
        type: number
        x-unit: l/min/m
        minimum: 0
        maximum: 1000
        x-name: {vi: Lượng mất nước ở áp lực 1 MPa, en: Water loss at 1 MPa}
        x-about: {vi: 'Trong đá, trên một mét lỗ khoan, sau khi xi măng hóa nếu có.', en: 'In rock, per metre of hole, after any pre-grouting.'}

  anchor_load_test:
    x-name: {vi: Lần thử neo, en: Anchor test}
    required: [id, wall, anchor, kind]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      wall: *wall
      anchor: {type: string, x-name: {vi: Tầng neo, en: Level of anchors}}
      date: {type: string, format: date, x-name: {vi: Ngày, en: Date}}
      kind:
        type: string
        x-name: {vi: Loại thí nghiệm, en: Kind of test}
        x-choices:
          trial: {vi: đến phá hoại, en: to failure, also: [phá hoại, failure]}
          control: {vi: kiểm tra, en: control}
          acceptance: {vi: nghiệm thu, en: acceptance}
      load:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 50000, x-symbol: T_e, x-name: {vi: Lực lớn nhất neo giữ được, en: Largest load held}}
      step:
        {type: number, exclusiveMinimum: 0, maximum: 1, x-display: '%', x-name: {vi: Cấp tải so với lực thử, en: Step as a share of the test load}}
      loading_time: {type: number, x-unit: min, minimum: 0, maximum: 100000, x-name: {vi: Thời gian gia tải, en: Time of loading}}
      unloading_time: {type: number, x-unit: min, minimum: 0, maximum: 100000, x-name: {vi: Thời gian dỡ tải, en: Time of unloading}}
      creep:
        {type: number, x-unit: m, minimum: 0, maximum: 0.09, x-display: mm, x-symbol: Delta_e, x-name: {vi: Chuyển vị khi giữ lực thử, en: Movement while the test load is held}}
