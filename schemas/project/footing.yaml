$defs:
  project:
    properties:
      footings:
        type: array
        items: {$ref: '#/$defs/footing'}
        default: []
        x-name: {vi: Móng nông, en: Footings}
      load_factor:
        type: number
        minimum: 1
        maximum: 2
        x-symbol: n
        x-name: {vi: Tỷ số tải trọng tính toán trên tiêu chuẩn, en: Ratio of ultimate to service loads}
        x-about:
          vi: Chỉ khi có số này, móng thiếu một loại tải trọng mới được suy ra từ loại kia.
          en: Only with this is a footing that lacks one state of load given it from the other.

  footing:
    x-name: {vi: Móng, en: Footing}
    required: [id]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      borehole: {type: string, x-ref: boreholes, x-name: {vi: Hố khoan, en: Borehole}}
      shape:
        type: string
        x-name: {vi: Dạng móng, en: Shape}
        x-choices:
          rectangle: {vi: chữ nhật, en: rectangle, also: [pad, móng đơn, đơn]}
          strip: {vi: băng, en: strip, also: [móng băng]}
          circle: {vi: tròn, en: circle, also: [round, móng tròn]}
          raft: {vi: bè, en: raft, also: [móng bè]}
      b:
        type: number
        x-unit: m
        minimum: 0.1
        maximum: 150
        x-name: {vi: Bề rộng đáy móng, en: Width of the base}
        x-about: {vi: Với móng tròn là đường kính., en: The diameter of a round base.}
      l:
        type: number
        x-unit: m
        minimum: 0.1
        maximum: 300
        x-name: {vi: Chiều dài đáy móng, en: Length of the base}
        x-about:
          vi: Móng băng tính cho một mét dài; chiều dài của nó chỉ dùng trên mặt bằng.
          en: A strip is worked per metre; its length serves only in plan.
      depth:
        type: number
        x-unit: m
        minimum: 0
        maximum: 50
        x-symbol: h_m
        x-name: {vi: Độ sâu đáy móng, en: Depth of the base}
        x-about: {vi: Tính từ miệng hố khoan., en: From the top of the borehole.}
      x: {type: number, x-unit: m, x-name: {vi: Tọa độ x của tâm móng, en: Centre x}}
      y: {type: number, x-unit: m, x-name: {vi: Tọa độ y của tâm móng, en: Centre y}}
      l_along:
        type: string
        default: x
        x-name: {vi: Phương của cạnh l, en: Direction of side l}
        x-choices: {x: {vi: x, en: x}, y: {vi: y, en: y}}
      load_height:
        type: number
        x-unit: m
        minimum: 0
        maximum: 50
        default: 0
        x-symbol: h_Q
        x-name: {vi: Chiều cao điểm đặt lực so với đáy móng, en: Height of the loads above the base}
      gamma_mean:
        type: number
        x-unit: kN/m3
        minimum: 0
        maximum: 30
        default: 20
        x-symbol: gamma_tb
        x-name: {vi: Trọng lượng thể tích trung bình của móng và đất đắp, en: Mean unit weight of footing and backfill}
      loads:
        type: array
        items: {$ref: '#/$defs/load'}
        x-name: {vi: Tải trọng, en: Loads}
      grade_raise:
        type: number
        x-unit: m
        minimum: -30
        maximum: 30
        default: 0
        x-symbol: Delta_h
        x-name: {vi: Chiều cao tôn nền, en: Rise of the graded level}
        x-about: {vi: Cốt quy hoạch so với miệng hố khoan; âm khi bạt đất., en: Graded level above the top of the borehole; negative in a cut.}
      grade_gamma:
        {type: number, x-unit: kN/m3, minimum: 8, maximum: 25, x-symbol: gamma_đ, x-name: {vi: Trọng lượng thể tích đất tôn nền, en: Unit weight of the grading fill}}
      basement: {$ref: '#/$defs/basement', x-name: {vi: Tầng hầm, en: Basement}}
      near_slope: {$ref: '#/$defs/near_slope', x-name: {vi: Mái dốc bên cạnh, en: Slope beside it}}
      precast: {$ref: '#/$defs/precast_strip', x-name: {vi: Móng băng lắp ghép gián đoạn, en: Spaced precast blocks}}
      raise_R:
        type: boolean
        default: false
        x-name: {vi: Áp dụng tăng R khi độ lún nhỏ, en: Raise R where settlement is small}
        x-about: {vi: Theo 4.6.15 của TCVN 9362., en: By 4.6.15 of TCVN 9362.}
      existing: {type: boolean, default: false, x-name: {vi: Móng hiện hữu được tăng tải, en: Existing footing under added load}}
      drains: {type: boolean, default: false, x-name: {vi: Nền có thiết bị thoát nước, en: Drains in the ground}}
      check_capacity:
        type: boolean
        x-name: {vi: Kiểm tra sức chịu tải dù không bắt buộc, en: Check capacity even if not required}
        x-about: {vi: 'Nếu bỏ trống, móng có tải trọng tính toán được kiểm tra theo công thức (26) và về trượt, nhưng không theo cung trượt.', en: 'If left out, a footing with ultimate loads is checked by formula (26) and for sliding, but not on slip circles.'}
      sublayer:
        {type: number, x-unit: m, minimum: 0.02, maximum: 30, x-symbol: Delta_z, x-name: {vi: Chiều dày lớn nhất của lớp phân tố, en: Greatest thickness of a sublayer}}
      uneven_tilt:
        {type: number, minimum: 0, maximum: 0.1, default: 0, x-symbol: i_E, x-name: {vi: Độ nghiêng do nền nén không đều, en: Tilt from uneven ground}}
      base_friction:
        {type: number, minimum: 0, maximum: 1.2, x-symbol: f, x-name: {vi: Hệ số ma sát đáy móng, en: Friction coefficient of the base}}
      base_adhesion:
        {type: number, x-unit: kPa, minimum: 0, maximum: 2000, x-symbol: c_a, x-name: {vi: Lực dính đáy móng, en: Adhesion of the base}}
      lambda_gamma: {type: number, minimum: 0, maximum: 500, x-symbol: lambda_gamma, x-name: {vi: Hệ số sức chịu tải theo trọng lượng đất, en: Bearing factor for weight}}
      lambda_q: {type: number, minimum: 1, maximum: 500, x-name: {vi: Hệ số sức chịu tải theo phụ tải, en: Bearing factor for surcharge}}
      lambda_c: {type: number, minimum: 1, maximum: 500, x-name: {vi: Hệ số sức chịu tải theo lực dính, en: Bearing factor for cohesion}}

  basement:
    x-name: {vi: Tầng hầm, en: Basement}
    required: [depth]
    properties:
      depth:
        type: number
        x-unit: m
        minimum: -30
        maximum: 50
        x-symbol: h_s
        x-name: {vi: Độ sâu mặt sàn tầng hầm, en: Depth of the basement floor}
        x-about: {vi: Tính từ miệng hố khoan., en: From the top of the borehole.}
      width: {type: number, x-unit: m, minimum: 1, maximum: 500, x-symbol: B_h, x-name: {vi: Bề rộng tầng hầm, en: Width of the basement}}
      floor_thickness:
        {type: number, x-unit: m, minimum: 0, maximum: 5, default: 0, x-symbol: h_2, x-name: {vi: Chiều dày sàn tầng hầm, en: Thickness of the floor}}
      floor_gamma:
        {type: number, x-unit: kN/m3, minimum: 10, maximum: 28, default: 22, x-symbol: gamma_kc, x-name: {vi: Trọng lượng thể tích của sàn tầng hầm, en: Unit weight of the floor}}
      all_round:
        {type: boolean, default: false, x-name: {vi: Tầng hầm ở mọi phía của móng, en: Basement on every side of the footing}}

  near_slope:
    x-name: {vi: Mái dốc bên cạnh móng, en: Slope beside a footing}
    required: [distance, height, angle]
    properties:
      distance:
        {type: number, x-unit: m, minimum: 0, maximum: 200, x-symbol: a, x-name: {vi: Khoảng cách từ mép móng đến đỉnh dốc, en: From the edge of the base to the crest}}
      height: {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 100, x-symbol: H_d, x-name: {vi: Chiều cao mái dốc, en: Height of the slope}}
      angle: {type: number, x-unit: deg, minimum: 2, maximum: 89, x-symbol: beta_d, x-name: {vi: Góc mái dốc, en: Angle of the slope}}

  precast_strip:
    x-name: {vi: Móng băng lắp ghép gián đoạn, en: Strip of spaced precast blocks}
    required: [m_v, share]
    properties:
      m_v: {type: number, minimum: 1, maximum: 2, x-name: {vi: Hệ số tăng R, en: Factor on R}}
      share:
        {type: number, minimum: 0.3, maximum: 1, x-symbol: eta, x-name: {vi: Phần chiều dài có khối móng, en: Share of the length that the blocks cover}}

  load:
    x-name: {vi: Tổ hợp tải trọng, en: Load case}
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
      combination:
        type: string
        default: basic
        x-name: {vi: Loại tổ hợp, en: Combination}
        x-choices:
          basic: {vi: cơ bản, en: basic}
          special: {vi: đặc biệt, en: special}
          seismic: {vi: động đất, en: seismic}
          mining: {vi: biến dạng do khai thác mỏ, en: mining subsidence}
      N:
        type: number
        x-unit: kN
        minimum: -1000000
        maximum: 10000000
        x-per-metre: {shape: strip}
        x-name: {vi: Lực đứng, en: Vertical force}
        x-about: {vi: Dương khi nén xuống; chưa kể trọng lượng móng., en: Positive downwards; without the foundation's own weight.}
      M_b:
        {type: number, x-unit: kNm, default: 0, x-per-metre: {shape: strip}, x-name: {vi: Mô men theo phương cạnh b, en: Moment along side b}}
      M_l:
        {type: number, x-unit: kNm, default: 0, x-per-metre: {shape: strip}, x-name: {vi: Mô men theo phương cạnh l, en: Moment along side l}}
      Q_b:
        {type: number, x-unit: kN, default: 0, x-per-metre: {shape: strip}, x-name: {vi: Lực ngang theo phương cạnh b, en: Shear along side b}}
      Q_l:
        {type: number, x-unit: kN, default: 0, x-per-metre: {shape: strip}, x-name: {vi: Lực ngang theo phương cạnh l, en: Shear along side l}}
      i_gamma: {type: number, minimum: 0, maximum: 1, x-name: {vi: Hệ số nghiêng của tải trọng theo trọng lượng đất, en: Inclination factor for weight}}
      i_q: {type: number, minimum: 0, maximum: 1, x-name: {vi: Hệ số nghiêng của tải trọng theo phụ tải, en: Inclination factor for surcharge}}
      i_c: {type: number, minimum: 0, maximum: 1, x-name: {vi: Hệ số nghiêng của tải trọng theo lực dính, en: Inclination factor for cohesion}}
