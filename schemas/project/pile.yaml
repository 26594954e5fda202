$defs:
  project:
    properties:
      piles:
        type: array
        items: {$ref: '#/$defs/pile'}
        default: []
        x-name: {vi: Cọc, en: Piles}
        x-about: {vi: Mỗi dòng là một loại cọc., en: One row for each type of pile.}
      pile_testing: {$ref: '#/$defs/pile_testing', x-name: {vi: Kế hoạch thí nghiệm cọc, en: Pile testing plan}}
      soundings:
        type: array
        items: {$ref: '#/$defs/sounding'}
        default: []
        x-name: {vi: Điểm thí nghiệm hiện trường, en: Soundings}
      water_aggression:
        type: string
        x-name: {vi: Tính ăn mòn của nước ngầm, en: Aggressiveness of the groundwater}
        x-choices:
          none: {vi: không ăn mòn, en: not aggressive, also: [không]}
          mild: {vi: ăn mòn yếu, en: mildly aggressive, also: [yếu]}
          strong: {vi: ăn mòn mạnh, en: strongly aggressive, also: [mạnh]}

  building:
    properties:
      footprint:
        type: array
        minItems: 3
        items: {$ref: '#/$defs/point'}
        x-name: {vi: Phạm vi xây dựng, en: Footprint}
        x-about: {vi: Các góc theo thứ tự quanh chu vi., en: Its corners in order around it.}

  sounding:
    x-name: {vi: Điểm thí nghiệm hiện trường, en: Sounding}
    required: [id, kind]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      kind:
        type: string
        x-name: {vi: Loại thí nghiệm, en: Kind}
        x-choices:
          cpt: {vi: xuyên tĩnh, en: cone penetration}
          vane: {vi: cắt cánh, en: vane shear}
          pressuremeter: {vi: nén ngang, en: pressuremeter}
      x: {type: number, x-unit: m, x-name: {vi: Tọa độ x, en: Coordinate x}}
      y: {type: number, x-unit: m, x-name: {vi: Tọa độ y, en: Coordinate y}}

  pile:
    x-name: {vi: Cọc, en: Pile}
    required: [id, shape]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      shape:
        type: string
        x-name: {vi: Dạng cọc, en: Shape}
        x-choices:
          round: {vi: cọc khoan nhồi, en: bored pile, also: [tròn, circle, khoan nhồi]}
          barrette: {vi: cọc ba-rét, en: barrette, also: [chữ nhật, rectangle, barét, ba-rét]}
      diameter:
        {type: number, x-unit: m, minimum: 0.2, maximum: 5, x-symbol: D, x-name: {vi: Đường kính cọc, en: Diameter}}
      a:
        {type: number, x-unit: m, minimum: 0.5, maximum: 12, x-name: {vi: Cạnh dài của cọc ba-rét, en: Long side of a barrette}}
      b:
        {type: number, x-unit: m, minimum: 0.3, maximum: 3, x-name: {vi: Cạnh ngắn của cọc ba-rét, en: Short side of a barrette}}
      length:
        type: number
        x-unit: m
        minimum: 1
        maximum: 200
        x-symbol: L
        x-name: {vi: Chiều dài cọc, en: Length}
        x-about: {vi: Từ đầu cọc thiết kế đến mũi cọc., en: From the cut-off to the toe.}
      head_depth:
        type: number
        x-unit: m
        minimum: -30
        maximum: 60
        x-symbol: z_0
        x-name: {vi: Độ sâu đầu cọc, en: Depth of the cut-off}
        x-about: {vi: Tính từ miệng hố khoan., en: From the top of the borehole.}
      borehole: {type: string, x-ref: boreholes, x-name: {vi: Hố khoan, en: Borehole}}
      count:
        type: integer
        minimum: 1
        maximum: 100000
        x-symbol: n_c
        x-name: {vi: Số cọc loại này, en: Number of such piles}
        x-about: {vi: Nếu bỏ trống thì đếm theo các đài cọc., en: Counted from the caps if left out.}
      action:
        type: string
        x-name: {vi: Trạng thái chịu lực, en: Action}
        x-choices:
          compression: {vi: nén đúng tâm, en: axial compression, also: [nén]}
          bending: {vi: nén và uốn, en: compression with bending, also: [uốn]}
          uplift: {vi: kéo hoặc nhổ, en: tension or uplift, also: [kéo, nhổ, tension]}
      concrete: {$ref: '#/$defs/concrete', x-name: {vi: Bê tông, en: Concrete}}
      cage: {$ref: '#/$defs/cage', x-name: {vi: Lồng cốt thép, en: Cage}}
      slurry: {$ref: '#/$defs/slurry', x-name: {vi: Dung dịch mới theo thiết kế, en: Fresh slurry as specified}}
      sonic_tubes:
        type: integer
        minimum: 0
        maximum: 40
        x-symbol: n_sa
        x-name: {vi: Số ống siêu âm, en: Sonic tubes}
        x-about: {vi: Trong mỗi cọc có đặt ống., en: In each pile that has tubes.}
      capacity:
        type: number
        x-unit: kN
        minimum: 50
        maximum: 300000
        x-symbol: P_c
        x-name: {vi: Sức chịu tải nén thiết kế, en: Design capacity in compression}
        x-about:
          vi: >-
            Trị nhỏ hơn theo đất nền và theo vật liệu, đã chia hệ số an toàn và trừ trọng lượng cọc, chưa trừ
            ma sát âm. Nếu bỏ trống thì lấy theo thí nghiệm nén tĩnh.
          en: >-
            The lesser by ground and by material, after safety factors and the pile's weight, before
            negative friction. Taken from the load tests if left out.
      uplift_capacity:
        {type: number, x-unit: kN, minimum: 0, maximum: 300000, x-symbol: P_k, x-name: {vi: Sức chịu tải nhổ thiết kế, en: Design capacity in uplift}}
      capacity_state:
        type: string
        default: ultimate
        x-name: {vi: Loại tải trọng so với sức chịu tải, en: Loads that the capacity is compared with}
        x-choices:
          service: {vi: tiêu chuẩn, en: service, also: [SLS, TTGH II]}
          ultimate: {vi: tính toán, en: ultimate, also: [ULS, TTGH I]}
      compressed_depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 150
        x-symbol: H_c
        x-name: {vi: Chiều dày tầng chịu nén dưới mũi cọc, en: Compressed zone below the toe}
        x-about: {vi: Lấy từ tính toán độ lún của móng cọc., en: From the settlement calculation of the foundation.}
      new_fill:
        {type: number, x-unit: m, minimum: 0, maximum: 30, default: 0, x-symbol: h_tn, x-name: {vi: Chiều dày tôn nền thêm trên miệng hố khoan, en: Fill to be placed above the borehole}}
      shaft_friction:
        type: array
        items: {$ref: '#/$defs/shaft_friction'}
        x-name: {vi: Ma sát thành đã dùng, en: Shaft friction used}
        x-about:
          vi: Trị số mà bản tính sức chịu tải dùng cho từng lớp đất yếu hoặc lún ướt.
          en: What the capacity calculation takes in each soft or collapsible soil.
      downdrag:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 300000
        x-symbol: P_n
        x-name: {vi: Lực ma sát âm, en: Negative friction}
        x-about: {vi: Nếu bỏ trống thì tính từ ma sát thành đã dùng., en: Summed from the shaft friction if left out.}

  shaft_friction:
    x-name: {vi: Ma sát thành, en: Shaft friction}
    x-label: soil
    required: [soil, fs]
    properties:
      soil: {type: string, x-ref: soils, x-name: {vi: Lớp đất, en: Soil}}
      fs:
        type: number
        x-unit: kPa
        minimum: -300
        maximum: 5000
        x-symbol: f_s
        x-name: {vi: Ma sát thành đơn vị, en: Unit shaft friction}
        x-about: {vi: Âm khi đất kéo cọc xuống., en: Negative where the soil drags the pile down.}

  pile_testing:
    x-name: {vi: Kế hoạch thí nghiệm cọc, en: Pile testing plan}
    properties:
      load_tested:
        {type: integer, minimum: 0, maximum: 100000, x-name: {vi: Số cọc sẽ nén tĩnh, en: Piles to be load-tested}}
      with_tubes:
        {type: integer, minimum: 0, maximum: 100000, x-name: {vi: Số cọc đặt ống siêu âm, en: Piles with sonic tubes}}
      sonic_logged:
        {type: integer, minimum: 0, maximum: 100000, x-name: {vi: Số cọc sẽ đo siêu âm, en: Piles to be sonic-logged}}
