$defs:
  project:
    properties:
      wetting: {$ref: '#/$defs/wetting', x-name: {vi: Điều kiện thấm ướt nền, en: Wetting of the ground}}
      leaching_tests:
        type: array
        items: {$ref: '#/$defs/leaching_test'}
        default: []
        x-name: {vi: Thí nghiệm xói ngầm, en: Leaching tests}

  wetting:
    x-name: {vi: Thấm ướt nền, en: Wetting}
    required: [kind]
    properties:
      kind:
        type: string
        x-name: {vi: Dạng thấm ướt, en: Kind of wetting}
        x-choices:
          local: {vi: ướt cục bộ từ trên xuống, en: local soaking from above, also: [cục bộ]}
          widespread: {vi: ướt diện rộng từ trên xuống, en: widespread soaking from above, also: [diện rộng]}
          groundwater: {vi: nước ngầm dâng, en: rising groundwater}
          gradual: {vi: chỉ tăng ẩm từ từ, en: gradual moistening only, also: [tăng ẩm]}
      width: {type: number, x-unit: m, minimum: 0.1, maximum: 2000, x-symbol: B, x-name: {vi: Bề rộng diện thấm ướt, en: Width of the wetted area}}
      length: {type: number, x-unit: m, minimum: 0.1, maximum: 2000, x-symbol: L, x-name: {vi: Chiều dài diện thấm ướt, en: Length of the wetted area}}
      source_depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 50
        x-symbol: h_n
        x-name: {vi: Độ sâu nguồn thấm ướt, en: Depth of the source of water}
        x-about: &from_the_top {vi: Tính từ miệng hố khoan., en: From the top of the borehole.}
      layering:
        {type: number, minimum: 0.5, maximum: 3, default: 1, x-symbol: m_β, x-name: {vi: Hệ số lan truyền nước do phân lớp, en: Factor on the spread of water for layering}}
      pipe_distance:
        type: number
        x-unit: m
        minimum: 0
        maximum: 10000
        x-words: {none: .inf}
        x-symbol: a
        x-name: {vi: Khoảng cách đến đường ống nước gần nhất, en: Distance to the nearest water pipe}
        x-about: {vi: Ghi 0 nếu trong nhà có ống cấp thoát nước; none nếu không có ống nào., en: Write 0 if the building has plumbing; none if there is no pipe at all.}
      drying: {type: boolean, x-name: {vi: Đất trương nở có thể bị khô đi, en: Swelling soil may dry out}}
      active_depth:
        type: number
        x-unit: m
        minimum: 0.5
        maximum: 30
        x-symbol: H_tn
        x-name: {vi: Độ sâu đo được của vùng thay đổi độ ẩm, en: Measured depth of moisture change}
        x-about: *from_the_top

  soil:
    properties:
      phi_II_soaked:
        {type: number, x-unit: deg, minimum: 0, maximum: 60, x-symbol: phi_II_n, x-name: {vi: Góc ma sát trong khi no nước (TTGH II), en: Soaked friction angle (group II)}}
      c_II_soaked:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-symbol: c_II_n, x-name: {vi: Lực dính khi no nước (TTGH II), en: Soaked cohesion (group II)}}
      phi_I_soaked:
        {type: number, x-unit: deg, minimum: 0, maximum: 60, x-symbol: phi_I_n, x-name: {vi: Góc ma sát trong khi no nước (TTGH I), en: Soaked friction angle (group I)}}
      c_I_soaked:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-symbol: c_I_n, x-name: {vi: Lực dính khi no nước (TTGH I), en: Soaked cohesion (group I)}}
      W_tested:
        {type: number, minimum: 0, maximum: 2, x-display: '%', x-symbol: W_t, x-name: {vi: Độ ẩm của mẫu khi thí nghiệm cơ học, en: Water content in the mechanical tests}}
      W_wetted:
        type: number
        minimum: 0
        maximum: 2
        x-display: '%'
        x-symbol: W_k
        x-name: {vi: Độ ẩm cuối cùng sau khi thấm ướt, en: Final water content after wetting}
        x-about: {vi: Nếu bỏ trống thì đất lún ướt được coi là no nước hoàn toàn., en: 'If left out, a collapsible soil is taken as fully soaked.'}
      W_collapse:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-symbol: W_s, x-name: {vi: Độ ẩm lún ướt ban đầu, en: Water content at which collapse begins}}
      swell_factor:
        {type: number, exclusiveMinimum: 0, maximum: 5, x-symbol: k, x-name: {vi: Hệ số trương nở theo độ ẩm, en: Factor of swelling with moisture}}
      leaching_strain:
        {type: number, minimum: 0, maximum: 0.3, x-symbol: delta_x, x-name: {vi: Độ lún xói ngầm tương đối, en: Relative settlement by leaching}}
      self_compaction:
        {type: number, minimum: 0, maximum: 0.3, x-symbol: delta_đ, x-name: {vi: Độ tự lèn chặt tương đối còn lại của đất đắp, en: Remaining relative self-compaction of fill}}
      E_horizontal:
        {type: number, x-unit: kPa, minimum: 100, maximum: 100000000, x-symbol: E_h, x-name: {vi: Mô đun biến dạng đo theo phương ngang, en: Modulus measured horizontally}}
      cu_horizontal:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-symbol: c_u_h, x-name: {vi: Sức chống cắt không thoát nước theo phương ngang, en: Undrained strength measured horizontally}}
      test_method:
        type: string
        x-name: {vi: Phương pháp xác định chỉ tiêu cơ học, en: Method that gave the mechanical properties}
        x-choices:
          plate: {vi: bàn nén, en: plate loading}
          pressuremeter: {vi: nén ngang, en: pressuremeter}
          static_cone: {vi: xuyên tĩnh, en: static cone, also: [CPT]}
          vane: {vi: cắt cánh, en: vane, also: [cắt quay]}
          laboratory: {vi: thí nghiệm trong phòng, en: laboratory tests}
          dynamic: {vi: xuyên động hoặc SPT, en: dynamic cone or SPT, also: [SPT, xuyên động]}
      cushion: {type: boolean, x-name: {vi: Là đệm đất hoặc lớp gia tải, en: Placed as a cushion or surcharge}}
      compaction:
        type: string
        x-name: {vi: Phương pháp lèn chặt từ bề mặt, en: Compaction from the surface}
        x-choices:
          heavy_tamping: {vi: đầm nặng, en: heavy tamping}
          surface_vibration: {vi: đầm rung bề mặt, en: surface vibration, also: [lu rung]}
          wet_vibration: {vi: rung có nước, en: vibration with water}
      compaction_depth:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 30, x-symbol: h_đ, x-name: {vi: Chiều sâu lèn chặt mỗi đợt, en: Depth compacted at a time}}

  swell_test:
    properties:
      p: &pressure {type: number, x-unit: kPa, minimum: 0, maximum: 20000, x-name: {vi: Áp lực nén, en: Pressure}}
      h_soaked:
        {type: number, x-unit: mm, minimum: 5, maximum: 200, x-symbol: h', x-name: {vi: Chiều cao mẫu sau khi thấm ướt dưới áp lực p, en: Height after soaking under pressure p}}

  leaching_test:
    x-name: {vi: Thí nghiệm xói ngầm, en: Leaching test}
    required: [soil, p]
    properties:
      soil: {type: string, x-ref: soils, x-name: {vi: Lớp đất, en: Soil}}
      sample: {type: string, x-name: {vi: Số hiệu mẫu, en: Sample}}
      p: *pressure
      duration: {type: number, x-unit: day, exclusiveMinimum: 0, maximum: 2000, x-symbol: t, x-name: {vi: Thời gian thấm, en: Duration of seepage}}
      plate_settlement:
        {type: number, x-unit: m, minimum: 0, maximum: 1, x-display: cm, x-symbol: S_x_n, x-name: {vi: Độ lún xói ngầm của bàn nén, en: Settlement of the plate by leaching}}
      plate_zone:
        {type: number, x-unit: m, minimum: 0.1, maximum: 10, x-symbol: h_n, x-name: {vi: Chiều dày chịu nén dưới bàn nén, en: Compressed thickness under the plate}}
      h: {type: number, x-unit: mm, minimum: 5, maximum: 200, x-name: {vi: Chiều cao ban đầu của mẫu, en: Initial height}}
      h_leached:
        {type: number, x-unit: mm, minimum: 2, maximum: 200, x-symbol: h', x-name: {vi: Chiều cao mẫu sau khi thấm và nén, en: Height after seepage under load}}

  borehole:
    properties:
      pond_bed:
        type: boolean
        x-name: {vi: Lớp bùn trên cùng là đáy ao hồ, en: The uppermost mud is the bed of a pond}
        x-about:
          vi: Nếu bỏ trống thì chỉ đúng khi bùn lộ trên mặt và ngập nước.
          en: If left out, it holds only where mud lies at the surface under water.

  footing:
    properties:
      fill_weight_settlement:
        type: number
        x-unit: m
        minimum: 0
        maximum: 3
        x-display: cm
        x-symbol: S_t
        x-name: {vi: Độ lún còn lại của lớp tựa do trọng lượng đất đắp, en: Remaining settlement of the strata under the weight of fill}
      protective_layer:
        {type: number, x-unit: m, minimum: 0, maximum: 3, x-symbol: h_bv, x-name: {vi: Lớp bảo vệ để lại ở đáy hố móng, en: Protective layer left in the pit}}

  building:
    properties:
      wet_process: {type: boolean, x-name: {vi: Có quá trình công nghệ ướt, en: Houses a wet process}}
      heave_limit:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 1, x-display: cm, x-symbol: S_tn_gh, x-name: {vi: Độ nâng giới hạn, en: Limit of heave}}
