$defs:
  tie_hinge:
    x-name: {vi: Nút khớp, en: Hinge}
    x-label: name
    required: [name]
    properties:
      name: {type: string, x-name: {vi: Tên nút, en: Name}}
      pin_diameter:
        type: number
        x-unit: m
        minimum: 0.01
        maximum: 0.4
        x-symbol: d_đc
        x-display: mm
        x-name: {vi: Đường kính chốt, en: Diameter of the pin}
      eye_thickness:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.4
        x-symbol: delta_tn
        x-display: mm
        x-name: {vi: 'Chiều dày tai, kể cả tấm nẹp', en: Thickness of the eye with its doublers}
      eye_height:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 1.5
        x-symbol: b_tn
        x-display: mm
        x-name: {vi: Chiều cao tai, en: Height of the eye}
      eye_length:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 2
        x-symbol: l_tn
        x-display: mm
        x-name: {vi: Chiều dài tai, en: Length of the eye}
      cheek_gap:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.5
        x-symbol: a
        x-display: mm
        x-name: {vi: Khoảng hở giữa hai tấm má, en: Gap between the cheeks}
      cheek_thickness:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.3
        x-symbol: delta_tm
        x-display: mm
        x-name: {vi: Chiều dày tấm má, en: Thickness of a cheek}
      cheek_height:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 1.5
        x-symbol: b_tm
        x-display: mm
        x-name: {vi: Chiều cao tấm má, en: Height of a cheek}
      cheek_length:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 2
        x-symbol: l_tm
        x-display: mm
        x-name: {vi: Chiều dài tấm má, en: Length of a cheek}
      cheek_end:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 1
        x-symbol: a_tm
        x-display: mm
        x-name: {vi: Khoảng cách từ mép lỗ tới đầu tấm má, en: Steel beyond the hole of a cheek}
      R_y:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 1500000
        x-display: MPa
        x-name: {vi: Cường độ chịu kéo tính toán, en: Design tensile strength}
      R_p:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 2000000
        x-display: MPa
        x-name: {vi: Cường độ ép mặt tính toán, en: Design bearing strength}

  tie_washer:
    x-name: {vi: Tấm đệm trên cừ thép, en: Washer}
    properties:
      thickness:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.3
        x-symbol: delta_tđ
        x-display: mm
        x-name: {vi: Chiều dày tấm đệm, en: Thickness of the washer}
      length:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 2
        x-symbol: l_tđ
        x-display: cm
        x-name: {vi: Chiều dài tấm đệm, en: Length of the washer}
      width:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 2
        x-symbol: b_tđ
        x-display: cm
        x-name: {vi: Bề rộng tấm đệm, en: Width of the washer}
      bolt_diameter:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 0.3
        x-symbol: d
        x-display: mm
        x-name: {vi: Đường kính chốt của thanh neo, en: Diameter of the threaded end}
      pile_thickness:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.06
        x-symbol: delta_cv
        x-display: mm
        x-name: {vi: Chiều dày thành cừ, en: Wall thickness of the sheet pile}
      waling_height:
        type: number
        x-unit: m
        minimum: 0.05
        maximum: 1.5
        x-symbol: h_t
        x-display: cm
        x-name: {vi: Chiều cao bản bụng của đai, en: 'Depth of the waler''s web'}
      waling_web:
        type: number
        x-unit: m
        minimum: 0.002
        maximum: 0.06
        x-symbol: delta
        x-display: mm
        x-name: {vi: Chiều dày bản bụng của đai, en: 'Thickness of the waler''s web'}
      clearance:
        type: number
        x-unit: m
        minimum: 0
        maximum: 0.3
        x-symbol: Delta
        x-display: cm
        x-name: {vi: Khoảng hở cấu tạo, en: Clearance}
      R_y:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 1500000
        x-display: MPa
        x-name: {vi: Cường độ tính toán của thép, en: Design strength of the steel}

  bearing_pad:
    x-name: {vi: Tấm đệm trên bản neo, en: Bearing pad}
    properties:
      height:
        type: number
        x-unit: m
        minimum: 0.05
        maximum: 2
        x-symbol: h_tđ
        x-display: cm
        x-name: {vi: Chiều cao tấm đệm, en: Height of the pad}
      width:
        type: number
        x-unit: m
        minimum: 0.05
        maximum: 2
        x-symbol: b_tđ
        x-display: cm
        x-name: {vi: Bề rộng tấm đệm, en: Width of the pad}
      thickness:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.3
        x-symbol: delta_tđ
        x-display: mm
        x-name: {vi: Chiều dày tấm đệm, en: Thickness of the pad}
      hole:
        type: number
        x-unit: m
        minimum: 0.01
        maximum: 0.4
        x-symbol: D
        x-display: mm
        x-name: {vi: Đường kính lỗ, en: Diameter of the hole}
      R_y:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 1500000
        x-display: MPa
        x-name: {vi: Cường độ tính toán của thép, en: Design strength of the steel}

  tie_weld:
    x-name: {vi: Mối hàn, en: Weld}
    properties:
      leg:
        type: number
        x-unit: m
        minimum: 0.003
        maximum: 0.05
        x-symbol: k_f
        x-display: mm
        x-name: {vi: Cạnh mối hàn, en: Leg of the fillet}
      length:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 5
        x-symbol: l_h
        x-display: mm
        x-name: {vi: Chiều dài mỗi đường hàn, en: Length of each of the two fillets}
      R_f:
        type: number
        x-unit: kPa
        minimum: 50000
        maximum: 1000000
        x-symbol: 'R_mh,f'
        x-display: MPa
        x-name: {vi: Cường độ cắt của kim loại hàn, en: Shear strength of the weld metal}
      R_z:
        type: number
        x-unit: kPa
        minimum: 50000
        maximum: 1000000
        x-symbol: 'R_mh,z'
        x-display: MPa
        x-name: {vi: Cường độ cắt ở biên nóng chảy, en: Shear strength at the fusion boundary}
