$defs:
  project:
    properties:
      walls:
        type: array
        items: {$ref: '#/$defs/wall'}
        default: []
        x-name: {vi: Tường vây, en: Walls}

  soil:
    properties:
      k_h:
        type: number
        x-unit: kN/m3
        minimum: 100
        maximum: 10000000
        x-name: {vi: Hệ số nền theo phương ngang, en: Horizontal subgrade modulus}
      K0:
        type: number
        minimum: 0.1
        maximum: 4
        x-symbol: K_0
        x-name: {vi: Hệ số áp lực đất tĩnh, en: At-rest pressure coefficient}
        x-about: {vi: Nếu bỏ trống thì tính từ góc ma sát trong., en: Derived from the friction angle if left out.}
      OCR:
        {type: number, minimum: 1, maximum: 100, default: 1, x-symbol: OCR, x-name: {vi: Hệ số quá cố kết, en: Overconsolidation ratio}}

  wall:
    x-name: {vi: Tường vây, en: Wall}
    required: [id]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      borehole: {type: string, x-ref: boreholes, x-name: {vi: Hố khoan, en: Borehole}}
      thickness:
        {type: number, x-unit: m, minimum: 0.1, maximum: 4, x-symbol: t, x-name: {vi: Chiều dày tường, en: Thickness}}
      length:
        type: number
        x-unit: m
        minimum: 1
        maximum: 150
        x-symbol: L
        x-name: {vi: Chiều dài tường, en: Length}
        x-about:
          vi: Từ đỉnh đến chân tường. Đỉnh tường và mặt đất sau tường ngang với miệng hố khoan.
          en: From top to toe. The top and the retained ground are level with the top of the borehole.
      EI:
        type: number
        x-unit: kNm2/m
        minimum: 500
        maximum: 500000000
        x-symbol: EI
        x-name: {vi: Độ cứng uốn trên một mét dài, en: Bending stiffness per metre}
      life:
        type: string
        x-name: {vi: Thời hạn sử dụng, en: Service life}
        x-choices: &lives
          temporary: {vi: tạm thời, en: temporary, also: [tạm]}
          permanent: {vi: lâu dài, en: permanent, also: [vĩnh viễn, vĩnh cửu]}
      gamma_n:
        type: number
        minimum: 1
        maximum: 2
        x-name: {vi: Hệ số tầm quan trọng, en: Importance factor}
        x-about: {vi: Nhân với nội lực theo TTGH I., en: Multiplies the member forces of group I.}
      surcharge:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 500
        x-symbol: q
        x-name: {vi: Tải trọng phân bố đều trên mặt đất, en: General surcharge}
        x-about: {vi: Phủ toàn bộ mặt đất sau tường., en: Over the whole of the retained ground.}
      ground_slope:
        type: number
        x-unit: deg
        minimum: 0
        maximum: 45
        default: 0
        x-symbol: beta
        x-name: {vi: Góc dốc của mặt đất sau tường, en: Slope of the retained ground}
        x-about: {vi: Mặt đất cao dần khi ra xa tường., en: Rising away from the wall.}
      surface_loads:
        type: array
        items: {$ref: '#/$defs/surface_load'}
        default: []
        x-name: {vi: Tải trọng cục bộ sau tường, en: Local loads behind the wall}
      seepage:
        type: string
        x-name: {vi: Sơ đồ thấm, en: Seepage}
        x-choices:
          cut_off: {vi: tường ngăn nước hoàn toàn, en: full cut-off, also: [không thấm]}
          under_toe: {vi: thấm vòng qua chân tường, en: flow under the toe, also: [flow, thấm]}
      pit_width:
        {type: number, x-unit: m, minimum: 1, maximum: 2000, x-symbol: B_h, x-name: {vi: Bề rộng hố đào, en: Width of the pit}}
      pit_length:
        {type: number, x-unit: m, minimum: 1, maximum: 5000, x-symbol: L_h, x-name: {vi: Chiều dài hố đào, en: Length of the pit}}
      plan:
        type: string
        default: straight
        x-name: {vi: Dạng mặt bằng, en: Shape in plan}
        x-choices:
          straight: {vi: thẳng hoặc chữ nhật, en: straight or rectangular, also: [thẳng, chữ nhật, rectangular]}
          polygonal: {vi: gãy khúc phức tạp, en: complex polygon, also: [gãy khúc, đa giác]}
          round: {vi: tròn, en: round, also: [circle, circular]}
      concrete_class:
        type: number
        minimum: 5
        maximum: 100
        x-symbol: B
        x-name: {vi: Cấp độ bền chịu nén của bê tông (B), en: Concrete class (B)}
        x-about: {vi: Ghi 30 cho bê tông B30., en: Write 30 for B30.}
      As_soil:
        type: number
        x-unit: m2/m
        x-display: cm2/m
        minimum: 0
        maximum: 0.1
        x-symbol: A_s1
        x-name: {vi: Thép chủ phía đất, en: Vertical steel on the soil face}
      As_pit:
        type: number
        x-unit: m2/m
        x-display: cm2/m
        minimum: 0
        maximum: 0.1
        x-symbol: A_s2
        x-name: {vi: Thép chủ phía hố đào, en: Vertical steel on the pit face}
      supports:
        type: array
        items: {$ref: '#/$defs/support'}
        default: []
        x-name: {vi: Kết cấu chống giữ, en: Supports}
      stages:
        type: array
        minItems: 1
        maxItems: 60
        items: {$ref: '#/$defs/stage'}
        x-name: {vi: Các giai đoạn thi công, en: Stages}

  support:
    x-name: {vi: Tầng chống giữ, en: Support}
    required: [id, type, depth]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      type:
        type: string
        x-name: {vi: Loại chống giữ, en: Type of support}
        x-choices:
          strut: {vi: thanh chống, en: strut, also: [chống, văng chống, prop, raker]}
          anchor: {vi: neo trong đất, en: ground anchor, also: [neo, neo đất]}
          slab: {vi: sàn, en: slab, also: [bản sàn, floor]}
          tie: {vi: thanh kéo, en: tie rod, also: [thanh neo]}
      depth:
        {type: number, x-unit: m, minimum: 0, maximum: 100, x-symbol: z_s, x-name: {vi: Độ sâu tại tường, en: Depth at the wall}}
      spacing:
        type: number
        x-unit: m
        minimum: 0.2
        maximum: 30
        x-symbol: s
        x-name: {vi: Bước theo phương ngang, en: Spacing along the wall}
        x-about: {vi: Sàn được tính cho một mét dài tường., en: A slab is worked per metre of wall.}
      angle:
        type: number
        x-unit: deg
        minimum: 0
        maximum: 75
        x-symbol: alpha
        x-name: {vi: Góc nghiêng so với phương ngang, en: Inclination below the horizontal}
      stiffness:
        type: number
        x-unit: kN/m
        minimum: 100
        maximum: 1000000000
        x-symbol: k_s
        x-name: {vi: Độ cứng dọc trục của một cấu kiện, en: Axial stiffness of one member}
        x-about:
          vi: Với sàn là độ cứng của dải rộng một mét. Với neo và thanh kéo được tính từ EA và chiều dài tự do.
          en: For a slab, that of a strip one metre wide. For an anchor or tie it follows from EA and the free length.
      EA:
        {type: number, x-unit: kN, minimum: 1000, maximum: 1000000000, x-symbol: EA, x-name: {vi: Độ cứng dọc trục của tiết diện, en: Axial rigidity}}
      free_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 150, x-symbol: L_td, x-name: {vi: Chiều dài tự do, en: Free length}}
      bond_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 60, x-symbol: L_b, x-name: {vi: Chiều dài bầu neo, en: Bond length}}
      prestress:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 50000
        default: 0
        x-symbol: P_0
        x-name: {vi: Lực căng hoặc kích trước, en: Prestress}
        x-about: {vi: 'Cho một cấu kiện, dọc theo trục của nó.', en: 'Per member, along its axis.'}
      life:
        {type: string, x-name: {vi: Thời hạn sử dụng, en: Service life}, x-choices: *lives}
      failure_dangerous:
        {type: boolean, x-name: {vi: Sự cố gây hậu quả nguy hiểm, en: Failure would be dangerous}}
      pullout_resistance:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: R_t,k
        x-name: {vi: Sức kháng nhổ tiêu chuẩn, en: Characteristic pull-out resistance}

  stage:
    x-name: {vi: Giai đoạn, en: Stage}
    x-label: name
    properties:
      name: {type: string, x-name: {vi: Mô tả, en: Description}}
      dig_to:
        type: number
        x-unit: m
        minimum: 0
        maximum: 100
        x-symbol: H
        x-name: {vi: Đào đến độ sâu, en: Dig to}
        x-about: {vi: Nếu bỏ trống thì giữ như giai đoạn trước., en: Unchanged from the stage before if left out.}
      pit_water_depth:
        type: number
        x-unit: m
        minimum: -100
        maximum: 500
        x-words: {none: .inf}
        x-symbol: z_w,h
        x-name: {vi: Độ sâu mực nước trong hố đào, en: Depth of the water in the pit}
        x-about:
          vi: Tính từ đỉnh tường. Bắt buộc ở giai đoạn đào xuống dưới mực nước hiện có, kể cả khi đào ngập nước.
          en: From the top of the wall. Needed at a stage that digs below the standing water, even for a flooded dig.
      outside_water_depth:
        type: number
        x-unit: m
        minimum: -100
        maximum: 500
        x-words: {none: .inf}
        x-symbol: z_w
        x-name: {vi: Độ sâu mực nước sau tường, en: Depth of the water behind the wall}
        x-about: {vi: Chỉ ghi khi mực nước này thay đổi., en: Only where this level changes.}
      pit_aquifer_head_depth:
        type: number
        x-unit: m
        minimum: -100
        maximum: 500
        x-symbol: z_p,h
        x-name: {vi: Độ sâu mực áp lực dưới hố đào sau khi giảm áp, en: Depth of the relieved piezometric level under the pit}
      install: {type: string, x-ref: supports, x-name: {vi: Lắp, en: Install}}
      remove: {type: string, x-ref: supports, x-name: {vi: Tháo, en: Remove}}

  surface_load:
    x-name: {vi: Tải trọng cục bộ, en: Local load}
    x-label: name
    required: [source, offset]
    properties:
      name: {type: string, x-name: {vi: Mô tả, en: Description}}
      source:
        type: string
        x-name: {vi: Nguồn tải trọng, en: Source}
        x-choices:
          fill: {vi: nền đắp, en: embankment, also: [đất đắp]}
          building: {vi: móng công trình lân cận, en: neighbouring foundation, also: [nhà, móng]}
          storage: {vi: vật liệu chất kho, en: stored material, also: [vật liệu, kho]}
          equipment: {vi: thiết bị cố định, en: fixed equipment}
          plant: {vi: máy thi công và xe, en: plant and vehicles, also: [traffic, xe, máy]}
          people: {vi: người, en: people}
      offset:
        type: number
        x-unit: m
        minimum: 0
        maximum: 500
        x-symbol: l
        x-name: {vi: Khoảng cách từ lưng tường đến mép tải trọng, en: Distance from the back of the wall}
      width:
        type: number
        x-unit: m
        minimum: 0.05
        maximum: 1000
        x-symbol: b
        x-name: {vi: Bề rộng dải tải trọng, en: Width of the strip}
        x-about: {vi: Bỏ trống khi tải trọng trải ra vô hạn., en: Left out for a load that extends without end.}
      depth:
        {type: number, x-unit: m, minimum: 0, maximum: 100, default: 0, x-symbol: z_q, x-name: {vi: Độ sâu đặt tải trọng, en: Depth at which it acts}}
      q:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-name: {vi: Áp lực tiêu chuẩn của dải tải trọng, en: Characteristic pressure of a strip}}
      Q:
        {type: number, x-unit: kN/m, minimum: 0, maximum: 20000, x-name: {vi: Tải trọng đường tiêu chuẩn, en: Characteristic line load}}
      gamma_f:
        type: number
        minimum: 1
        maximum: 2
        x-name: {vi: Hệ số tải trọng, en: Load factor}
        x-about: {vi: Bắt buộc với móng lân cận (theo TCVN 2737)., en: Needed for a neighbouring foundation (by TCVN 2737).}
