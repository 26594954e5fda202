$defs:
  berth_block:
    x-name: {vi: Khối tường, en: Block}
    x-label: name
    required: [width, top, bottom, gamma]
    properties:
      name: {type: string, x-name: {vi: Tên khối, en: Name}}
      front:
        type: number
        x-unit: m
        minimum: -20
        maximum: 50
        x-symbol: x
        default: 0
        x-name: {vi: Hoành độ mặt trước, en: Position of its front}
        x-about:
          vi: Tính từ mép bến, dương về phía bờ.
          en: From the face of the berth, positive towards the land.
      width: {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 50, x-symbol: b, x-name: {vi: Bề rộng, en: Width}}
      top:
        {type: number, x-unit: m, minimum: -200, maximum: 2000, x-symbol: Z_t, x-name: {vi: Cao trình đỉnh, en: Top level}}
      bottom:
        {type: number, x-unit: m, minimum: -200, maximum: 2000, x-symbol: Z_b, x-name: {vi: Cao trình đáy, en: Bottom level}}
      gamma:
        {type: number, x-unit: kN/m3, minimum: 11, maximum: 80, x-name: {vi: Trọng lượng thể tích, en: Unit weight}}

  berth_bedding:
    x-name: {vi: Lớp đệm, en: Bedding}
    required: [thickness]
    properties:
      thickness:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 15
        x-symbol: h_d
        x-name: {vi: Chiều dày lớp đệm, en: Thickness of the bedding}
      material:
        type: string
        default: stone
        x-name: {vi: Vật liệu đệm, en: Material of the bedding}
        x-choices:
          stone: {vi: đá hoặc đá dăm, en: rock or crushed stone, also: [đá, đá dăm, đá hộc]}
          sand: {vi: cát, en: sand}
      gamma:
        type: number
        x-unit: kN/m3
        minimum: 12
        maximum: 28
        x-symbol: gamma_d
        x-name: {vi: Trọng lượng thể tích bão hòa của đệm, en: Saturated unit weight of the bedding}
      phi:
        type: number
        x-unit: deg
        minimum: 20
        maximum: 55
        x-symbol: phi_d
        x-name: {vi: Góc ma sát trong của đệm (TTGH I), en: Friction angle of the bedding (group I)}
      friction:
        type: number
        minimum: 0.1
        maximum: 1
        x-symbol: f
        x-name: {vi: Hệ số ma sát giữa đáy tường và đệm, en: Friction between the base and the bedding}

  berth_piles:
    x-name: {vi: Cọc, en: Piles}
    properties:
      size:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 5
        x-symbol: d
        x-display: cm
        x-name: {vi: Cạnh hoặc đường kính cọc, en: Side or diameter of a pile}
      spacing:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 20
        x-symbol: l_o
        x-name: {vi: Bước cọc dọc bến, en: Spacing along the berth}
      rows:
        type: array
        items: {type: number, x-unit: m, minimum: -50, maximum: 100}
        x-name: {vi: Hoành độ các hàng cọc, en: Positions of the rows}
        x-about:
          vi: Tính từ mép bến, dương về phía bờ.
          en: From the face of the berth, positive towards the land.
      deck_width:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 100
        x-symbol: B
        x-name: {vi: Bề rộng bệ, en: Width of the deck}
        x-about:
          vi: Mái dốc gầm bến đi từ đáy thiết kế tại mép bến lên mặt bến tại mép sau của bệ.
          en: The slope under it rises from the bed at the face to deck level at its back.
      rake:
        type: number
        minimum: 0
        maximum: 1
        x-symbol: i
        x-name: {vi: Độ xiên (ngang trên đứng), en: 'Rake, horizontal over vertical'}
      moment_capacity:
        type: number
        x-unit: kNm
        exclusiveMinimum: 0
        maximum: 100000
        x-symbol: M_c
        x-name: {vi: Mô men giới hạn của một cọc, en: Moment capacity of one pile}

  berth_tie:
    x-name: {vi: Thanh neo, en: Tie}
    properties:
      level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_neo
        x-name: {vi: Cao trình điểm neo, en: Level at the wall}
      spacing:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 15, x-symbol: l_n, x-name: {vi: Bước neo, en: Spacing of ties}}
      length:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 100
        x-symbol: L_n
        x-name: {vi: Chiều dài thanh neo, en: Length of the tie}
      slope:
        type: number
        x-unit: deg
        minimum: 0
        maximum: 75
        x-symbol: alpha
        default: 0
        x-name: {vi: Góc nghiêng xuống so với phương ngang, en: Dip below the horizontal}

  anchor_plate:
    x-name: {vi: Bản neo, en: Anchor plate}
    properties:
      top:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_bn
        x-name: {vi: Cao trình đỉnh bản neo, en: Top level of the plate}
      height:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 10
        x-symbol: h_bn
        x-name: {vi: Chiều cao bản neo, en: Height of the plate}
      width:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 15
        x-symbol: b_bn
        x-name: {vi: Bề rộng bản neo, en: Width of the plate}
