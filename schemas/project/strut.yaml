# Struts, rakers, propping slabs and walers.
$defs:
  project:
    properties:
      member_sections:
        type: array
        items: {$ref: '#/$defs/member_section'}
        default: []
        x-name: {vi: Tiết diện thanh chống và dầm biên, en: Sections of struts and walers}

  support:
    properties:
      strut_length:
        {type: number, x-unit: m, minimum: 0.5, maximum: 300, x-symbol: L_c, x-name: {vi: Chiều dài thanh chống, en: Length of the strut}}
      buckling_length_x:
        type: number
        x-unit: m
        minimum: 0.2
        maximum: 300
        x-symbol: l_x
        x-name: {vi: Chiều dài tính toán trong mặt phẳng đứng, en: Buckling length in the vertical plane}
        x-about: &whole {vi: Nếu bỏ trống thì lấy cả chiều dài thanh., en: The whole strut if left out.}
      buckling_length_y:
        type: number
        x-unit: m
        minimum: 0.2
        maximum: 300
        x-symbol: l_y
        x-name: {vi: Chiều dài tính toán trong mặt bằng, en: Buckling length in plan}
        x-about: *whole
      slenderness_limit:
        {type: number, minimum: 20, maximum: 400, x-symbol: lambda_u, x-name: {vi: Độ mảnh giới hạn, en: Slenderness limit}}
      section: {type: string, x-ref: member_sections, x-name: {vi: Tiết diện thanh chống, en: Section of the strut}}
      axial_resistance:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 200000
        x-symbol: N_R
        x-name: {vi: Khả năng chịu nén tính toán, en: Design resistance in compression}
        x-about:
          vi: Của một cấu kiện hoặc một mét sàn, đã xét uốn dọc và uốn ngang. Khi đã cho thì không kiểm tra ứng suất từ tiết diện.
          en: Of one member or a metre of slab, allowing for buckling and bending. Where given, the section's stress is not checked.
      eccentricity:
        type: number
        x-unit: m
        minimum: 0.005
        maximum: 1
        x-display: mm
        x-symbol: e_0
        x-name: {vi: Độ lệch tâm ngẫu nhiên và độ cong ban đầu, en: Accidental eccentricity and initial bow}
      transverse_load:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 200
        x-symbol: q_c
        x-name: {vi: Tải trọng đứng tính toán trên thanh chống, en: Design vertical load on the strut}
        x-about: {vi: Gồm trọng lượng bản thân và tải trọng thi công., en: Its own weight and the construction load.}
      temperature_rise:
        {type: number, x-unit: degC, minimum: 0, maximum: 80, x-symbol: Delta_T, x-name: {vi: Mức tăng nhiệt độ so với lúc lắp, en: Rise in temperature after installation}}
      end_stiffness:
        type: number
        x-unit: kN/m
        minimum: 1000
        maximum: 1000000000
        x-symbol: k_g
        x-name: {vi: Độ cứng của tường và đất tại mỗi đầu thanh, en: Stiffness of wall and soil at each end}
        x-about: {vi: Nếu bỏ trống thì coi hai đầu không dịch chuyển khi thanh giãn nở., en: 'If left out, the ends do not yield as the strut expands.'}
      thermal_force:
        {type: number, x-unit: kN, minimum: 0, maximum: 100000, x-symbol: N_T, x-name: {vi: Lực dọc do nhiệt độ, en: Axial force from temperature}}
      splayed:
        {type: boolean, default: false, x-name: {vi: Đầu thanh có chạc ba, en: Splayed ends}}
      reused:
        {type: boolean, default: false, x-name: {vi: Dùng vật liệu đã qua sử dụng, en: Made of used material}}
      bears_directly:
        {type: boolean, default: false, x-name: {vi: Tựa trực tiếp vào tường không qua dầm biên, en: Bears on the wall without a waler}}
      waler: {$ref: '#/$defs/waler', x-name: {vi: Dầm biên, en: Waler}}
      thrust_block: {$ref: '#/$defs/thrust_block', x-name: {vi: Gối tựa của thanh chống xiên, en: Bearing of a raker}}

  member_section:
    x-name: {vi: Tiết diện cấu kiện, en: Section of a member}
    required: [id]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      shape:
        type: string
        x-name: {vi: Dạng tiết diện, en: Shape}
        x-about:
          vi: Chữ H có bản bụng nằm trong mặt phẳng chịu tải. Đặc trưng hình học đã cho được ưu tiên hơn kích thước.
          en: An H has its web in the plane of the load. Properties that are given win over dimensions.
        x-choices:
          h_section: {vi: chữ H hoặc I, en: H or I section, also: [H, I]}
          tube: {vi: ống tròn, en: round tube, also: [ống, pipe]}
      height:
        {type: number, x-unit: m, minimum: 0.05, maximum: 3, x-display: mm, x-symbol: h, x-name: {vi: Chiều cao hoặc đường kính ngoài, en: Height or outer diameter}}
      width:
        {type: number, x-unit: m, minimum: 0.03, maximum: 3, x-display: mm, x-symbol: b_f, x-name: {vi: Bề rộng cánh, en: Width of the flange}}
      web:
        {type: number, x-unit: m, minimum: 0.002, maximum: 0.1, x-display: mm, x-symbol: t_w, x-name: {vi: Chiều dày bụng hoặc thành ống, en: Thickness of the web or the tube}}
      flange:
        {type: number, x-unit: m, minimum: 0.002, maximum: 0.15, x-display: mm, x-symbol: t_f, x-name: {vi: Chiều dày cánh, en: Thickness of the flange}}
      A: {type: number, x-unit: m2, minimum: 0.0002, maximum: 10, x-display: cm2, x-name: {vi: Diện tích, en: Area}}
      I_x: {type: number, x-unit: m4, minimum: 0.0000001, maximum: 10, x-display: cm4, x-name: {vi: Mô men quán tính trục x, en: Second moment about x}}
      I_y: {type: number, x-unit: m4, minimum: 0.0000001, maximum: 10, x-display: cm4, x-name: {vi: Mô men quán tính trục y, en: Second moment about y}}
      W_x: {type: number, x-unit: m3, minimum: 0.000001, maximum: 5, x-display: cm3, x-name: {vi: Mô men kháng uốn trục x, en: Section modulus about x}}
      W_y: {type: number, x-unit: m3, minimum: 0.000001, maximum: 5, x-display: cm3, x-name: {vi: Mô men kháng uốn trục y, en: Section modulus about y}}
      E: {type: number, x-unit: kPa, minimum: 1000000, maximum: 300000000, x-display: GPa, x-name: {vi: Mô đun đàn hồi, en: Elastic modulus}}
      f:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 1000000
        x-display: MPa
        x-name: {vi: Cường độ tính toán của thép, en: Design strength of the steel}
        x-about: {vi: Đã nhân hệ số điều kiện làm việc., en: With any working-condition factor applied.}
      f_v:
        {type: number, x-unit: kPa, minimum: 50000, maximum: 600000, x-display: MPa, x-name: {vi: Cường độ chịu cắt tính toán của thép, en: Design shear strength of the steel}}
      expansion:
        {type: number, x-unit: 1/degC, minimum: 0.000001, maximum: 0.00005, x-symbol: alpha_T, x-name: {vi: Hệ số giãn nở nhiệt, en: Thermal expansion}}

  waler:
    x-name: {vi: Dầm biên, en: Waler}
    properties:
      spans:
        {type: integer, minimum: 1, maximum: 300, x-symbol: n_nh, x-name: {vi: Số nhịp liên tục, en: Continuous spans}}
      span:
        type: number
        x-unit: m
        minimum: 0.2
        maximum: 30
        x-symbol: l
        x-name: {vi: Chiều dài nhịp, en: Span}
        x-about: {vi: Chỉ ghi khi chạc ba làm nhịp ngắn hơn bước chống., en: Only where splayed ends make it shorter than the spacing.}
      overhang:
        {type: number, x-unit: m, minimum: 0, maximum: 15, default: 0, x-symbol: l_0, x-name: {vi: Đoạn công xôn ở mỗi đầu, en: Overhang at each end}}
      axial_force:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 100000
        default: 0
        x-symbol: N_db
        x-name: {vi: Lực dọc tính toán trong dầm biên, en: Design axial force in the waler}
        x-about: {vi: Do thanh chống góc hoặc tường đầu hồi truyền vào., en: From corner braces or the end walls.}
      section: {type: string, x-ref: member_sections, x-name: {vi: Tiết diện, en: Section}}
      moment_resistance:
        {type: number, x-unit: kNm, exclusiveMinimum: 0, maximum: 100000, x-symbol: M_R, x-name: {vi: Khả năng chịu uốn tính toán, en: Design moment resistance}}
      shear_resistance:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 100000, x-symbol: Q_R, x-name: {vi: Khả năng chịu cắt tính toán, en: Design shear resistance}}

  thrust_block:
    x-name: {vi: Gối tựa của thanh chống xiên, en: Bearing of a raker}
    properties:
      weight:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 1000000
        x-symbol: G
        x-name: {vi: Trọng lượng tính toán giữ một thanh chống, en: Design weight that holds one raker}
        x-about: {vi: Lấy với hệ số có lợi và đã trừ đẩy nổi., en: With its favourable factor and less any uplift.}
      contact:
        type: string
        x-name: {vi: Mặt tiếp xúc yếu nhất, en: Weakest contact}
        x-choices:
          steel_steel: {vi: thép – thép nhẵn, en: smooth steel on steel}
          steel_concrete: {vi: thép – bê tông, en: steel on concrete}
          steel_masonry: {vi: thép – khối xây, en: steel on masonry}
          concrete_concrete: {vi: bê tông – bê tông, en: concrete on concrete}
          concrete_masonry: {vi: bê tông – khối xây, en: concrete on masonry}
          masonry_masonry: {vi: khối xây – khối xây, en: masonry on masonry}
          timber_timber: {vi: gỗ – gỗ, en: timber on timber}
          timber_steel: {vi: gỗ – thép nhẵn, en: timber on smooth steel}
          timber_concrete: {vi: gỗ – bê tông hoặc khối xây, en: timber on concrete or masonry}
          concrete_membrane: {vi: bê tông – màng chống thấm, en: concrete on a membrane}
          soil_membrane: {vi: đất – màng chống thấm, en: soil on a membrane}
          soil_coating: {vi: đất – sơn chống thấm, en: soil on a coating}
      friction:
        type: number
        minimum: 0
        maximum: 1
        x-symbol: mu
        x-name: {vi: Hệ số ma sát tính toán, en: Design friction coefficient}
        x-about: {vi: Nếu bỏ trống thì tra theo mặt tiếp xúc., en: Looked up for the contact if left out.}
      restraint:
        type: number
        x-unit: kN
        minimum: 0
        maximum: 1000000
        default: 0
        x-symbol: R_h
        x-name: {vi: Sức kháng ngang tính toán khác, en: Other design horizontal resistance}
        x-about: {vi: Của cọc hoặc khóa chống cắt; tính cho một thanh chống., en: 'Of piles or shear keys, for one raker.'}
      resistance:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 200000, x-symbol: N_R, x-name: {vi: Khả năng chịu lực tính toán của gối, en: Design strength of the bearing}}
