# Ground anchors and tie rods: how they are made, tested and watched.
$defs:
  wall:
    properties:
      wedge_depth:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 150
        x-symbol: z_lt
        x-name: {vi: Độ sâu chân lăng thể chủ động, en: Depth of the foot of the active wedge}
        x-about:
          vi: Nếu bỏ trống thì lấy tại chân tường. Có thể lấy cao hơn khi tường được kéo dài chỉ để ngăn nước hoặc chịu tải đứng.
          en: The toe if left out. It may lie higher where the wall goes deeper only to cut off water or carry vertical load.

  support:
    properties:
      count:
        {type: integer, minimum: 1, maximum: 20000, x-symbol: n, x-name: {vi: Số cấu kiện trong tầng, en: Members in the level}}
      service_life:
        {type: number, x-unit: year, exclusiveMinimum: 0, maximum: 300, x-symbol: T_sd, x-name: {vi: Tuổi thọ thiết kế, en: Design life}}
      technique:
        type: string
        x-name: {vi: Công nghệ tạo bầu neo, en: How the bond is formed}
        x-choices:
          grouted: {vi: phun vữa áp lực, en: pressure-grouted, also: [neo phun, phun]}
          self_drilling: {vi: tự khoan để lại cần, en: self-drilling, also: [tự khoan, cọc micrô, micropile]}
          jet_grouted: {vi: khoan phụt cao áp, en: jet-grouted, also: [bơm phụt, jet]}
      pullout_from:
        type: string
        x-name: {vi: Cách ước tính sức kháng của neo phun, en: Basis of a grouted anchor's estimate}
        x-about: {vi: Nếu bỏ trống thì tính từ độ bền của đất., en: The strength of the soil if left out.}
        x-choices:
          soil_strength: {vi: độ bền của đất, en: strength of the soil}
          grout_pressure: {vi: áp lực phun, en: grouting pressure}
      hole_diameter:
        {type: number, x-unit: m, minimum: 0.04, maximum: 0.8, x-display: mm, x-symbol: D_c, x-name: {vi: Đường kính lỗ khoan, en: Diameter of the hole}}
      bond_diameter:
        {type: number, x-unit: m, minimum: 0.04, maximum: 2, x-display: mm, x-symbol: D_fl, x-name: {vi: Đường kính bầu neo, en: Diameter of the bond}}
      grout_pressure:
        {type: number, x-unit: kPa, minimum: 50, maximum: 60000, x-display: MPa, x-symbol: p_b, x-name: {vi: Áp lực dư khi phun vữa, en: Excess grouting pressure}}
      m_p:
        {type: number, minimum: 0.2, maximum: 0.5, x-name: {vi: Hệ số trạng thái ứng suất quanh bầu neo, en: Stress factor around the bond}}
      bond_surcharge:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 1000
        default: 0
        x-symbol: q
        x-name: {vi: Áp lực phụ thêm thường xuyên tại tâm bầu neo, en: Permanent added stress at the centre of the bond}
        x-about: {vi: Làm tăng sức kháng nên chỉ kể phần luôn tồn tại., en: 'It adds resistance, so count only what is always there.'}
      bond_borehole:
        type: string
        x-ref: boreholes
        x-name: {vi: Hố khoan tại vùng bầu neo, en: Borehole in the bond zone}
        x-about:
          vi: Miệng hố ngang với đỉnh tường. Nếu bỏ trống thì dùng hố khoan của tường.
          en: Its top is level with the top of the wall. The wall's borehole if left out.
      tendon: {$ref: '#/$defs/tendon', x-name: {vi: Thanh neo, en: Tendon}}
      tests: {$ref: '#/$defs/anchor_tests', x-name: {vi: Thí nghiệm neo, en: Anchor tests}}
      monitored:
        {type: integer, minimum: 0, maximum: 20000, x-symbol: n_qt, x-name: {vi: Số neo được quan trắc, en: Anchors monitored}}
      monitored_for:
        {type: number, x-unit: year, minimum: 0, maximum: 300, x-symbol: T_qt, x-name: {vi: Thời gian quan trắc, en: Duration of monitoring}}
      sleeved:
        {type: boolean, default: false, x-name: {vi: Có ống chờ qua tường, en: Passes through a cast-in sleeve}}
      wall_moment:
        type: number
        x-unit: kNm/m
        minimum: 0
        maximum: 100000
        x-symbol: M_neo
        x-name: {vi: Mô men tính toán của tường tại cao trình neo, en: Design moment of the wall at this level}
      deadman_top:
        {type: number, x-unit: m, minimum: 0, maximum: 100, x-name: {vi: Độ sâu đỉnh cọc neo hoặc bản neo, en: Depth of the top of the anchor pile or plate}}
      deadman_bottom:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 100, x-name: {vi: Độ sâu đáy cọc neo hoặc bản neo, en: Depth of the bottom of the anchor pile or plate}}
      as_built:
        type: array
        items: {$ref: '#/$defs/anchor_record'}
        default: []
        x-name: {vi: Số liệu hoàn công neo, en: Anchors as built}

  tendon:
    x-name: {vi: Thanh neo, en: Tendon}
    properties:
      form:
        type: string
        x-name: {vi: Dạng thanh neo, en: Form}
        x-choices:
          strand: {vi: cáp, en: strand, also: [tao cáp, cable]}
          bar: {vi: thép thanh, en: bar, also: [thanh]}
          threaded_tube: {vi: ống thành dày có ren, en: threaded thick-walled tube, also: [ống ren]}
          smooth_tube: {vi: ống trơn, en: smooth tube}
      count:
        {type: integer, minimum: 1, maximum: 100, x-symbol: n_t, x-name: {vi: Số tao cáp hoặc số thanh, en: Strands or bars}}
      unit_area:
        type: number
        x-unit: m2
        minimum: 0.00001
        maximum: 0.05
        x-display: mm2
        x-symbol: A_1
        x-name: {vi: Diện tích một tao hoặc một thanh, en: Area of one strand or bar}
      design_strength:
        {type: number, x-unit: kPa, minimum: 100000, maximum: 2500000, x-display: MPa, x-symbol: R_s, x-name: {vi: Cường độ chịu kéo tính toán, en: Design tensile strength}}
      ultimate_strength:
        {type: number, x-unit: kPa, minimum: 100000, maximum: 2500000, x-display: MPa, x-symbol: f_u, x-name: {vi: Giới hạn bền, en: Ultimate strength}}
      resistance:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: R_at
        x-name: {vi: Khả năng chịu kéo tính toán, en: Design resistance}
        x-about: {vi: Nếu bỏ trống thì tính từ diện tích và cường độ tính toán., en: From the area and the design strength if left out.}
      breaking_load:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: P_u
        x-name: {vi: Lực kéo đứt, en: Breaking load}
        x-about: {vi: Nếu bỏ trống thì tính từ diện tích và giới hạn bền., en: From the area and the ultimate strength if left out.}
      tested:
        {type: boolean, default: false, x-name: {vi: Khả năng chịu kéo lấy từ thí nghiệm kéo, en: Resistance from tensile tests}}

  anchor_tests:
    x-name: {vi: Thí nghiệm neo, en: Anchor tests}
    properties:
      trial:
        {type: integer, minimum: 0, maximum: 20000, x-symbol: n_th, x-name: {vi: Số neo thử đến phá hoại, en: Trial anchors tested to failure}}
      trial_load:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 50000, x-symbol: P_th, x-name: {vi: Tải trọng thử lớn nhất của neo thử, en: Largest load of a trial test}}
      control:
        {type: integer, minimum: 0, maximum: 20000, x-symbol: n_kt, x-name: {vi: Số neo thí nghiệm kiểm tra, en: Control tests}}
      control_load:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 50000, x-symbol: P_kt, x-name: {vi: Tải trọng thí nghiệm kiểm tra, en: Load of a control test}}
      acceptance:
        {type: integer, minimum: 0, maximum: 20000, x-symbol: n_nt, x-name: {vi: Số neo thí nghiệm nghiệm thu, en: Acceptance tests}}
      acceptance_load:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 50000, x-symbol: P_nt, x-name: {vi: Tải trọng thí nghiệm nghiệm thu, en: Load of an acceptance test}}

  anchor_record:
    x-name: {vi: Neo hoàn công, en: Anchor as built}
    x-label: name
    required: [name]
    properties:
      name: {type: string, x-name: {vi: Số hiệu neo, en: Number of the anchor}}
      free_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 150, x-symbol: L'_td, x-name: {vi: Chiều dài tự do thực tế, en: Free length as built}}
      bond_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 60, x-symbol: L'_b, x-name: {vi: Chiều dài bầu neo thực tế, en: Bond length as built}}
      axis_deviation:
        {type: number, x-unit: deg, minimum: -90, maximum: 90, x-symbol: Delta_alpha, x-name: {vi: Độ lệch trục lỗ khoan, en: Deviation of the hole's axis}}
      hole_diameter:
        {type: number, x-unit: m, minimum: 0.04, maximum: 0.8, x-display: mm, x-symbol: D'_c, x-name: {vi: Đường kính lỗ khoan thực tế, en: Diameter of the hole as drilled}}
      overdrill:
        type: number
        x-unit: m
        minimum: -10
        maximum: 10
        x-display: cm
        x-symbol: Delta_L
        x-name: {vi: Chiều sâu lỗ khoan vượt thiết kế, en: Depth drilled beyond the design}
        x-about: {vi: Âm khi lỗ khoan ngắn hơn thiết kế., en: Negative for a hole that is short.}
