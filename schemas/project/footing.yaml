$defs:
  project:
    properties:
      footings:
        type: array
        items: {$ref: '#/$defs/footing'}
        default: []
        x-name: {vi: Móng nông, en: Footings}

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
