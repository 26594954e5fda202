$defs:
  project:
    properties:
      seismic_intensity:
        type: integer
        minimum: 1
        maximum: 12
        x-symbol: I
        x-name: {vi: Cấp động đất tính toán (MSK-64), en: Design seismic intensity (MSK-64)}
      mining: {$ref: '#/$defs/mining', x-name: {vi: Vùng khai thác mỏ, en: Undermined area}}
      line_support: {$ref: '#/$defs/line_support', x-name: {vi: Cột đường dây tải điện, en: Power-line support}}
      guy_anchors:
        type: array
        items: {$ref: '#/$defs/guy_anchor'}
        default: []
        x-name: {vi: Bản neo dây néo, en: Guy anchors}
      bridge: {$ref: '#/$defs/bridge', x-name: {vi: Cầu, en: Bridge}}
      culvert: {$ref: '#/$defs/culvert', x-name: {vi: Cống, en: Culvert}}

  building:
    properties:
      seismic_factor:
        {type: number, minimum: 1, maximum: 4, x-symbol: k_tc_đđ, x-name: {vi: Hệ số độ tin cậy khi có động đất, en: Reliability factor under earthquake}}

  mining:
    x-name: {vi: Vùng khai thác mỏ, en: Undermined area}
    required: [scheme]
    properties:
      scheme:
        type: string
        x-name: {vi: Sơ đồ móng, en: Scheme of the foundations}
        x-choices:
          rigid: {vi: cứng, en: rigid}
          sliding: {vi: đàn hồi có khe trượt, en: yielding on sliding joints}
          tilting: {vi: đàn hồi có móng nghiêng được, en: yielding on tilting foundations}
          combined: {vi: kết hợp, en: combined}
      closed_strips:
        {type: boolean, x-name: {vi: Có giằng tường và móng băng khép kín theo chu vi, en: Wall ties and a closed perimeter strip}}
      designed_for_subsidence:
        {type: boolean, default: false, x-name: {vi: Kết cấu đã tính với độ sụt không đều của mặt đất, en: The structure is designed for uneven subsidence}}

  line_support:
    x-name: {vi: Cột đường dây tải điện, en: Power-line support}
    required: [kind]
    properties:
      kind:
        type: string
        x-name: {vi: Loại cột, en: Kind of support}
        x-choices:
          intermediate: {vi: cột đỡ thẳng, en: straight intermediate, also: [trung gian, suspension]}
          anchor: {vi: cột néo thẳng không kéo lệch, en: straight anchor with balanced pull, also: [néo thẳng]}
          angle: {vi: 'cột góc, cột cuối, cột néo kéo lệch hoặc giá thiết bị', en: 'angle, terminal, unbalanced anchor or switchyard gantry', also: [cột góc, néo góc]}
          special: {vi: cột vượt đặc biệt, en: special crossing, also: [cột vượt]}
      base:
        type: number
        x-unit: m
        minimum: 0.5
        maximum: 200
        x-symbol: B
        x-name: {vi: Khoảng cách giữa các trục móng, en: Distance between the footings}
        x-about: {vi: Với cột có dây néo là từ móng chịu nén đến bản neo., en: 'For a guyed support, from the footing to the anchor.'}
      legs: {type: integer, minimum: 2, maximum: 16, default: 4, x-name: {vi: Số móng của cột, en: Number of legs}}
      pole: {type: boolean, default: false, x-name: {vi: Cột đứng trên một móng và không có dây néo, en: Stands on one footing without guys}}
      hinged: {type: boolean, default: false, x-name: {vi: Cột có dây néo tựa khớp trên móng, en: Guyed and hinged on its footing}}
      tamping:
        type: string
        x-name: {vi: Cách đầm đất đắp lại, en: Tamping of the backfill}
        x-choices:
          machine: {vi: đầm cơ giới, en: by machine, also: [đầm máy]}
          hand: {vi: đầm tay, en: by hand}

  footing:
    properties:
      backfill: &backfill {type: string, x-ref: soils, x-name: {vi: Đất đắp lại, en: Soil of the backfill}}
      weight:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 100000, x-symbol: g_m, x-name: {vi: Trọng lượng bản thân móng chịu nhổ, en: Own weight of a footing in uplift}}
      buried_volume:
        {type: number, x-unit: m3, exclusiveMinimum: 0, maximum: 5000, x-symbol: V_m, x-name: {vi: Thể tích phần móng nằm trong đất, en: Volume of the footing below ground}}
      edge_thickness:
        {type: number, x-unit: m, minimum: 0, maximum: 5, x-symbol: t, x-name: {vi: Chiều dày mép bản móng, en: Thickness of the slab at its edge}}
      steps: {$ref: '#/$defs/strip_steps', x-name: {vi: Bậc của móng băng, en: Steps of a strip}}
      scour_depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 50
        x-symbol: h_x
        x-name: {vi: Độ sâu xói tính toán, en: Design depth of scour}
        x-about: {vi: Tính từ miệng hố khoan. Ghi 0 nếu đất không thể bị xói., en: From the top of the borehole. Write 0 where the ground cannot scour.}
      tabulated_capacity:
        type: number
        x-unit: kPa
        minimum: 10
        maximum: 20000
        x-symbol: p_gh_b
        x-name: {vi: Sức chịu tải đơn vị tra bảng của nền cầu cống, en: Tabulated unit capacity under a bridge or culvert}
        x-about:
          vi: Tra theo tiêu chuẩn cầu cống, chưa chia cho hệ số độ tin cậy. Dùng thay công thức (26).
          en: From the standard for bridges, before the reliability factor. It replaces formula (26).
      socketed: {type: boolean, x-name: {vi: Trụ ngàm trong đá, en: Fixed in the rock}}

  load:
    properties:
      mode: &mode
        type: string
        x-name: {vi: Chế độ làm việc của đường dây, en: Operating mode of the line}
        x-choices:
          normal: {vi: bình thường, en: normal}
          emergency: {vi: sự cố, en: emergency, also: [đứt dây, broken wire]}
          erection: {vi: lắp dựng, en: erection}
      limit_pressure:
        {type: number, x-unit: kPa, minimum: 10, maximum: 500000, x-symbol: p_gh, x-name: {vi: Tung độ mép của biểu đồ áp lực giới hạn, en: Edge ordinate of the limit pressure diagram}}

  strip_steps:
    x-name: {vi: Bậc của móng băng, en: Steps of a strip}
    required: [height, length]
    properties:
      height: {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 5, x-symbol: h_b, x-name: {vi: Chiều cao bậc, en: Height of a step}}
      length: {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 50, x-symbol: l_b, x-name: {vi: Chiều dài bậc, en: Length of a step}}
      joint_distance:
        type: number
        x-unit: m
        minimum: 0
        maximum: 500
        x-words: {none: .inf}
        x-symbol: a_k
        x-name: {vi: Khoảng cách từ khe lún đến bậc gần nhất, en: From a settlement joint to the nearest step}
        x-about: {vi: Ghi none nếu không có khe lún., en: Write none where there is no joint.}

  guy_anchor:
    x-name: {vi: Bản neo dây néo, en: Guy anchor}
    required: [id]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      borehole: {type: string, x-ref: boreholes, x-name: {vi: Hố khoan, en: Borehole}}
      backfill: *backfill
      b:
        type: number
        x-unit: m
        minimum: 0.1
        maximum: 10
        x-name: {vi: Cạnh nghiêng của bản, en: Sloping side of the plate}
        x-about: {vi: Bản đặt vuông góc với dây néo., en: The plate is square to the guy.}
      l: {type: number, x-unit: m, minimum: 0.1, maximum: 20, x-name: {vi: Cạnh nằm ngang của bản, en: Level side of the plate}}
      depth: {type: number, x-unit: m, minimum: 0.3, maximum: 20, x-symbol: h, x-name: {vi: Độ sâu tâm mặt trên của bản, en: Depth of the centre of its upper face}}
      angle: {type: number, x-unit: deg, minimum: 0, maximum: 75, x-symbol: beta, x-name: {vi: Góc của dây néo với phương đứng, en: Angle of the guy from the vertical}}
      weight: {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 5000, x-symbol: g_m, x-name: {vi: Trọng lượng bản, en: Weight of the plate}}
      thickness: {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 3, x-symbol: t, x-name: {vi: Chiều dày trung bình của bản, en: Mean thickness of the plate}}
      loads:
        type: array
        items: {$ref: '#/$defs/guy_load'}
        x-name: {vi: Lực nhổ, en: Pulls}

  guy_load:
    x-name: {vi: Lực nhổ của dây néo, en: Pull of a guy}
    x-label: case
    required: [case, state]
    properties:
      case: {type: string, x-name: {vi: Tổ hợp, en: Case}}
      state:
        type: string
        x-name: {vi: Loại tải trọng, en: State}
        x-choices:
          service: {vi: tiêu chuẩn, en: service, also: [SLS, TTGH II]}
          ultimate: {vi: tính toán, en: ultimate, also: [ULS, TTGH I]}
      mode: *mode
      pull: {type: number, x-unit: kN, minimum: 0, maximum: 100000, x-symbol: N_nh, x-name: {vi: Lực nhổ dọc dây néo, en: Pull along the guy}}

  bridge:
    x-name: {vi: Cầu, en: Bridge}
    properties:
      size:
        type: string
        x-name: {vi: Loại cầu theo chiều dài, en: Size of the bridge}
        x-choices:
          small: {vi: cầu nhỏ, en: small, also: [cầu bé]}
          medium: {vi: cầu trung, en: medium}
          large: {vi: cầu lớn, en: large}
      determinate: {type: boolean, x-name: {vi: Hệ tĩnh định ngoài, en: Externally determinate}}
      waive_deformation: {type: boolean, default: false, x-name: {vi: Đề nghị miễn tính lún và nghiêng, en: Waive settlement and tilt}}
      eccentricity_limit: &eccentricity_limit
        type: number
        exclusiveMinimum: 0
        maximum: 3
        x-symbol: epsilon_gh
        x-name: {vi: Độ lệch tâm giới hạn so với bán kính lõi, en: Limit of eccentricity as a share of the kern}
        x-about: {vi: Theo tiêu chuẩn thiết kế cầu., en: From the standard for bridges.}

  culvert:
    x-name: {vi: Cống, en: Culvert}
    properties:
      section:
        type: string
        x-name: {vi: Tiết diện, en: Section}
        x-choices:
          closed: {vi: khép kín, en: closed}
          open: {vi: không khép kín, en: open}
      bedding:
        type: string
        x-name: {vi: Thân cống đặt trên, en: The barrel rests on}
        x-choices: &beddings
          foundation: {vi: móng, en: a foundation}
          cushion: {vi: đệm đất đầm chặt, en: a compacted cushion, also: [đệm]}
          ground: {vi: đất tự nhiên, en: natural ground}
      headwall_bedding: {type: string, x-name: {vi: Đầu cống đặt trên, en: The headwalls rest on}, x-choices: *beddings}
      cut_off: {type: boolean, x-name: {vi: Có màn chống thấm ở đầu cống, en: Cut-off at the headwalls}}
      eccentricity_limit: *eccentricity_limit
