# What the checks of a wall need beyond its geometry and stages.
$defs:
  building:
    properties:
      span:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 2000, x-symbol: L_n, x-name: {vi: Nhịp kết cấu lớn nhất, en: Longest span}}

  soil:
    properties:
      phi_k:
        type: number
        x-unit: deg
        minimum: 0
        maximum: 60
        x-symbol: phi_tc
        x-name: {vi: Góc ma sát trong tiêu chuẩn cho tường, en: Characteristic friction angle for a wall}
        x-about: &factored
          vi: Chỉ dùng khi không có trị tính toán; khi đó được chia cho hệ số độ tin cậy của đất.
          en: Used only where there is no design value; it is then divided by the soil factor.
      c_k:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 5000
        x-symbol: c_tc
        x-name: {vi: Lực dính tiêu chuẩn cho tường, en: Characteristic cohesion for a wall}
        x-about: *factored
      K0_from:
        type: string
        default: friction
        x-name: {vi: Cách tính hệ số áp lực đất tĩnh, en: Source of the at-rest coefficient}
        x-choices:
          friction: {vi: theo góc ma sát trong, en: friction angle}
          poisson: {vi: theo hệ số Poisson, en: Poisson's ratio}
      backfill:
        type: string
        x-name: {vi: Đất đắp sau tường, en: Backfill behind a wall}
        x-about:
          vi: Chỉ ghi khi các chỉ tiêu đã cho là của đất tự nhiên (đất tại chỗ) hoặc ở độ chặt lớn nhất (đất nơi khác); chúng sẽ được chiết giảm.
          en: Only where the values given are those of the natural soil (local) or at greatest density (imported); they are then reduced.
        x-choices:
          local: {vi: đất tại chỗ, en: local soil}
          imported: {vi: cát hoặc cuội sỏi từ nơi khác, en: imported sand or gravel}

  wall:
    properties:
      free_zone:
        type: number
        x-unit: m
        minimum: 0
        maximum: 1000
        x-symbol: L_td
        x-name: {vi: Bề rộng vùng tự do sau tường, en: Width of the free zone behind the wall}
        x-about: {vi: Nơi có thể chất vật liệu hoặc cho xe đi; ghi 0 nếu không có., en: Where material may be stored or plant may run; 0 for none.}
      surcharge_from_brief:
        {type: boolean, default: false, x-name: {vi: Tải trọng mặt đất do nhiệm vụ thiết kế quy định, en: The design brief sets the surcharge}}
      wall_friction:
        type: number
        minimum: 0
        maximum: 1.5
        x-symbol: gamma_0,c
        x-name: {vi: Hệ số điều kiện làm việc ở mặt tiếp xúc, en: Interface factor}
        x-about: {vi: Tỷ số δ/φ. Nếu bỏ trống thì lấy theo Bảng D.1., en: The ratio δ/φ. From Table D.1 if left out.}
      vibration: {$ref: '#/$defs/ground_vibration', x-name: {vi: Rung động của nền, en: Ground vibration}}
      compaction: {$ref: '#/$defs/wall_compaction', x-name: {vi: Đầm đất đắp sau tường, en: Compaction of backfill}}
      pipe: {$ref: '#/$defs/water_pipe', x-name: {vi: Đường ống nước sát tường, en: Water pipe beside the wall}}
      radius:
        {type: number, x-unit: m, minimum: 1, maximum: 200, x-symbol: r, x-name: {vi: Bán kính trục của tường tròn, en: Radius of a round wall's centre line}}
      ring_modulus:
        type: number
        x-unit: kPa
        x-display: MPa
        minimum: 100000
        maximum: 250000000
        x-symbol: E_v
        x-name: {vi: Mô đun theo phương vòng, en: Modulus around the ring}
        x-about: {vi: Đã kể đến mối nối giữa các panel., en: With allowance for the joints between panels.}
      ring_moment_resistance:
        type: number
        x-unit: kNm/m
        exclusiveMinimum: 0
        maximum: 200000
        x-symbol: M_gh,v
        x-name: {vi: Khả năng chịu mô men theo phương vòng, en: Moment resistance around the ring}
      deflection_limit:
        type: number
        x-unit: m
        x-display: mm
        exclusiveMinimum: 0
        maximum: 0.9
        x-symbol: u_nv
        x-name: {vi: Chuyển vị cho phép theo nhiệm vụ thiết kế, en: Deflection allowed by the brief}
      moment_resistance:
        type: number
        x-unit: kNm/m
        exclusiveMinimum: 0
        maximum: 200000
        x-symbol: M_gh
        x-name: {vi: Khả năng chịu mô men, en: Moment resistance}
        x-about: {vi: Áp dụng cho cả hai mặt. Nếu bỏ trống thì tính từ tiết diện., en: Of either face. Computed from the section if left out.}
      shear_resistance:
        type: number
        x-unit: kN/m
        exclusiveMinimum: 0
        maximum: 100000
        x-symbol: Q_gh
        x-name: {vi: Khả năng chịu cắt, en: Shear resistance}
        x-about: {vi: Nếu bỏ trống thì tính từ tiết diện., en: Computed from the section if left out.}
      strength: {$ref: '#/$defs/wall_strength', x-name: {vi: Cường độ tiết diện, en: Strength of the section}}
      cracks: {$ref: '#/$defs/wall_cracks', x-name: {vi: Vết nứt, en: Cracks}}
      vertical_load:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 100000
        default: 0
        x-symbol: N
        x-name: {vi: Tải trọng đứng tính toán từ công trình, en: Design vertical load from the structure}
      vertical_resistance:
        type: number
        x-unit: kN/m
        exclusiveMinimum: 0
        maximum: 200000
        x-symbol: R_c,d
        x-name: {vi: Sức chịu tải đứng tính toán theo đất nền, en: Design vertical resistance of the ground}
        x-about: {vi: Xác định như cọc theo TCVN 10304., en: 'As a pile, by TCVN 10304.'}
      gamma_concrete:
        {type: number, x-unit: kN/m3, minimum: 15, maximum: 35, x-symbol: gamma_bt, x-name: {vi: Trọng lượng thể tích của tường, en: Unit weight of the wall}}
      exit_gradient:
        type: number
        minimum: 0
        maximum: 100
        x-symbol: I
        x-name: {vi: Gradient thấm ra ở đáy hố, en: Exit gradient in the pit}
        x-about: {vi: Lấy từ bài toán thấm; nếu bỏ trống thì được ước tính., en: From a seepage analysis; estimated if left out.}
      base_drained:
        type: boolean
        default: false
        x-name: {vi: Đáy được thoát nước suốt thời gian sử dụng, en: The base is drained for its whole life}
      flotation: {$ref: '#/$defs/basement_flotation', x-name: {vi: Đẩy nổi, en: Flotation}}
      designer_method:
        type: string
        x-name: {vi: Phương pháp tính của thiết kế, en: The designer's method}
        x-choices:
          analytical: {vi: giải tích hoặc đồ thị, en: analytical or graphical}
          springs: {vi: dầm trên lò xo, en: beam on springs}
          continuum: {vi: môi trường liên tục, en: continuum, also: [FEM, phần tử hữu hạn]}
      envelope:
        type: array
        items: {$ref: '#/$defs/envelope_point'}
        default: []
        x-name: {vi: Biểu đồ bao của thiết kế, en: The designer's envelopes}
        x-about:
          vi: Nội lực theo TTGH I, chuyển vị theo TTGH II. Mô men dương làm căng mặt phía đất; chuyển vị dương hướng vào hố.
          en: Forces of group I, deflection of group II. A positive moment puts the soil face in tension; deflection is positive into the pit.

  ground_vibration:
    x-name: {vi: Rung động của nền, en: Ground vibration}
    required: [source]
    properties:
      source:
        type: string
        x-name: {vi: Loại nguồn rung, en: Kind of source}
        x-choices:
          impulsive: {vi: xung, en: impulsive, also: [va đập]}
          other: {vi: khác, en: other, also: [liên tục, continuous]}
      velocity:
        {type: number, x-unit: mm/s, minimum: 0, maximum: 1000, x-symbol: v, x-name: {vi: Vận tốc rung của mặt đất, en: Ground velocity}}
      surcharge:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 500
        x-symbol: q_d
        x-name: {vi: Tải trọng mặt đất tương đương với lực quán tính, en: Surcharge equivalent to the inertia of the soil}

  wall_compaction:
    x-name: {vi: Đầm đất đắp sau tường, en: Compaction of backfill}
    properties:
      depth:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 50, x-symbol: h_d, x-name: {vi: Chiều dày đất được đầm, en: Depth of compacted fill}}
      static_load:
        {type: number, x-unit: kN/m, exclusiveMinimum: 0, maximum: 1000, x-symbol: P_t, x-name: {vi: Tải trọng tĩnh trên một mét trục lăn, en: Static load per metre of drum}}
      dynamic_load:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 2000
        x-symbol: P_d
        x-name: {vi: Lực rung trên một mét trục lăn, en: Dynamic force per metre of drum}
        x-about: {vi: Ghi 0 với lu tĩnh., en: 0 for a static roller.}

  water_pipe:
    x-name: {vi: Đường ống nước, en: Water pipe}
    required: [type]
    properties:
      type:
        type: string
        x-name: {vi: Loại ống, en: Type}
        x-choices:
          pressure: {vi: có áp, en: pressure}
          gravity: {vi: không áp, en: gravity, also: [tự chảy]}
      depth: {type: number, x-unit: m, minimum: 0, maximum: 50, x-symbol: z_o, x-name: {vi: Độ sâu đỉnh ống, en: Depth of the crown}}

  wall_strength:
    x-name: {vi: Cường độ tiết diện, en: Strength of the section}
    properties:
      steel_depth:
        type: number
        x-unit: m
        x-display: mm
        minimum: 0.02
        maximum: 0.5
        x-symbol: a
        x-name: {vi: Khoảng cách từ mặt tường đến trọng tâm cốt thép, en: Face to the centroid of the steel}
      Rb: &concrete
        {type: number, x-unit: kPa, x-display: MPa, minimum: 2000, maximum: 100000, x-symbol: R_b, x-name: {vi: Cường độ chịu nén tính toán của bê tông, en: Design compressive strength of concrete}}
      Rbn:
        {<<: *concrete, x-symbol: R_bn, x-name: {vi: Cường độ chịu nén tiêu chuẩn của bê tông, en: Characteristic compressive strength of concrete}}
      Rbt:
        {<<: *concrete, minimum: 200, maximum: 6000, x-symbol: R_bt, x-name: {vi: Cường độ chịu kéo tính toán của bê tông, en: Design tensile strength of concrete}}
      Rs: &steel
        {type: number, x-unit: kPa, x-display: MPa, minimum: 100000, maximum: 1000000, x-symbol: R_s, x-name: {vi: Cường độ tính toán của thép chủ, en: Design strength of the main steel}}
      Rsn:
        {<<: *steel, x-symbol: R_sn, x-name: {vi: Cường độ tiêu chuẩn của thép chủ, en: Characteristic strength of the main steel}}
      Rsw:
        {<<: *steel, x-symbol: R_sw, x-name: {vi: Cường độ tính toán của cốt đai, en: Design strength of the links}}
      link_ratio:
        type: number
        minimum: 0
        maximum: 0.03
        default: 0
        x-display: '%'
        x-symbol: mu_sw
        x-name: {vi: Hàm lượng cốt đai chịu cắt, en: Ratio of shear links}
        x-about: {vi: Diện tích các nhánh đai trên một đơn vị diện tích mặt tường., en: The area of their legs on a unit area of the wall's face.}
      gamma_b: {type: number, minimum: 1, maximum: 2, x-name: {vi: Hệ số độ tin cậy của bê tông, en: Material factor of concrete}}
      gamma_s: {type: number, minimum: 1, maximum: 2, x-name: {vi: Hệ số độ tin cậy của cốt thép, en: Material factor of steel}}
      gamma_cb:
        {type: number, minimum: 0.4, maximum: 1, x-name: {vi: Hệ số đổ bê tông trong không gian hẹp, en: Factor for placing in a confined space}}
      gamma_method:
        {type: number, minimum: 0.4, maximum: 1, x-symbol: gamma'_cb, x-name: {vi: Hệ số phương pháp thi công, en: Factor for the method of placing}}
      xi_R:
        {type: number, minimum: 0.2, maximum: 0.8, x-name: {vi: Chiều cao tương đối giới hạn của vùng nén, en: Limiting relative depth of the compression zone}}

  wall_cracks:
    x-name: {vi: Vết nứt, en: Cracks}
    properties:
      soil_face: &crack
        type: number
        x-unit: m
        x-display: mm
        minimum: 0
        maximum: 0.005
        x-symbol: a_crc,1
        x-name: {vi: Bề rộng vết nứt tính toán phía đất, en: Calculated crack width on the soil face}
      pit_face:
        {<<: *crack, x-symbol: 'a_crc,2', x-name: {vi: Bề rộng vết nứt tính toán phía hố đào, en: Calculated crack width on the pit face}}
      limit:
        {<<: *crack, x-symbol: 'a_crc,u', x-name: {vi: Bề rộng cho phép theo nhiệm vụ thiết kế, en: Width allowed by the brief}}

  basement_flotation:
    x-name: {vi: Đẩy nổi, en: Flotation}
    properties:
      area:
        type: number
        x-unit: m2
        exclusiveMinimum: 0
        maximum: 1000000
        x-symbol: A
        x-name: {vi: Diện tích đáy hố đào, en: Area of the base}
        x-about: {vi: Nếu bỏ trống thì lấy bề rộng nhân chiều dài hố., en: The pit's width times its length if left out.}
      water_depth:
        {type: number, x-unit: m, minimum: -100, maximum: 500, x-symbol: 'z_w,max', x-name: {vi: Độ sâu mực nước ngầm cao nhất, en: Depth of the highest groundwater}}
      permanent: &weight
        type: number
        x-unit: kN
        minimum: 0
        maximum: 1000000000
        x-symbol: G_stb,c
        x-name: {vi: Tải trọng giữ thường xuyên tiêu chuẩn, en: Characteristic permanent weight}
      long_term:
        {<<: *weight, default: 0, x-symbol: 'G_stb,l', x-name: {vi: Tải trọng giữ tạm thời dài hạn tiêu chuẩn, en: Characteristic long-term weight}}
      resistance:
        {<<: *weight, default: 0, x-symbol: R_stb, x-name: {vi: 'Sức kháng tiêu chuẩn của ma sát, cọc và neo', en: 'Characteristic resistance of friction, piles and anchors'}}

  envelope_point:
    x-name: {vi: Điểm của biểu đồ bao, en: Point of an envelope}
    required: [depth]
    properties:
      depth: {type: number, x-unit: m, minimum: 0, maximum: 150, x-symbol: z, x-name: {vi: Độ sâu, en: Depth}}
      M: {type: number, x-unit: kNm/m, x-name: {vi: Mô men, en: Moment}}
      M_min: {type: number, x-unit: kNm/m, x-name: {vi: Mô men nhỏ nhất, en: Least moment}}
      Q: {type: number, x-unit: kN/m, x-name: {vi: Lực cắt, en: Shear}}
      Q_min: {type: number, x-unit: kN/m, x-name: {vi: Lực cắt nhỏ nhất, en: Least shear}}
      u: {type: number, x-unit: m, x-display: mm, minimum: -0.9, maximum: 0.9, x-name: {vi: Chuyển vị, en: Deflection}}
