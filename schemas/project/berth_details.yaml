$defs:
  berth:
    properties:
      facing: {$ref: '#/$defs/berth_facing', x-name: {vi: Cấu kiện tường mặt, en: Facing}}
      working_factors:
        $ref: '#/$defs/berth_working_factors'
        x-name: {vi: Hệ số phụ điều kiện làm việc của tường cừ, en: Working-condition factors of the sheet piling}
        x-about:
          vi: Tiêu chuẩn để các hệ số này cho chỉ dẫn tính toán của từng loại bến.
          en: The standard leaves these to the design guide for each type of berth.
      redistribution:
        type: number
        minimum: 1
        maximum: 2
        default: 1
        x-symbol: k_R
        x-name: {vi: Hệ số tăng phản lực neo do phân phối lại áp lực, en: Factor on the anchor reaction for redistribution}
        x-about:
          vi: Chỉ nhân vào phản lực tính theo cân bằng giới hạn, không nhân vào anchor_reaction đã nhập.
          en: It multiplies the reaction found by limit equilibrium, never an anchor_reaction that is given.
      deformation:
        $ref: '#/$defs/berth_deformation'
        x-name: {vi: Biến dạng do người thiết kế tính, en: 'Deformations from the designer''s analysis'}
      tracks: {type: boolean, x-name: {vi: Có đường sắt hoặc đường cần cẩu, en: Carries rail or crane tracks}}
      apron: {$ref: '#/$defs/berth_apron', x-name: {vi: Lớp gia cố đáy, en: Scour apron}}
      dredged_basin: {type: boolean, default: false, x-name: {vi: Bến nằm trong vũng đào, en: In a dredged basin}}
      siltation_reserve:
        type: number
        x-unit: m
        minimum: 0
        maximum: 5
        x-symbol: z_sb
        x-name: {vi: Dự phòng sa bồi đã lấy, en: Reserve made for siltation}
      seal_level:
        type: number
        x-unit: m
        minimum: -200
        maximum: 2000
        x-symbol: Z_k
        x-name: {vi: Cao trình đáy của đoạn khe nối kín đất, en: Level down to which joints are soil-tight}
      drain_well_spacing:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 1000
        x-symbol: l_g
        x-name: {vi: Khoảng cách giếng kiểm tra của hệ thoát nước kín, en: Spacing of wells on a closed drain}
      backfill: {type: string, x-ref: soils, x-name: {vi: Đất lấp lòng bến, en: Backfill}}
      bench_width:
        type: number
        x-unit: m
        minimum: 0
        maximum: 10
        x-symbol: b_bt
        x-name: {vi: Bề rộng bậc thềm trên mái hố móng cắt qua đất sét, en: Width of benches on a slope cut in clay}
      survey: {$ref: '#/$defs/berth_survey', x-name: {vi: Khảo sát địa chất, en: Site investigation}}

  soil:
    properties:
      k_phi:
        type: number
        minimum: 1
        maximum: 2
        x-symbol: k_phi
        x-name: {vi: Hệ số an toàn của đất cho tan φ, en: Soil factor on tan φ}
      k_c:
        {type: number, minimum: 1, maximum: 5, x-name: {vi: Hệ số an toàn của đất cho lực dính, en: Soil factor on cohesion}}
      phi_n:
        type: number
        x-unit: deg
        minimum: 0
        maximum: 45
        x-name: {vi: Góc ma sát ở mặt hố móng (TTGH I), en: Friction on an excavated surface (group I)}
      c_n:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 500
        x-name: {vi: Lực dính ở mặt hố móng (TTGH I), en: Cohesion on an excavated surface (group I)}
      specific_yield:
        {type: number, minimum: 0.01, maximum: 0.5, x-symbol: nu, x-name: {vi: Hệ số nhả nước, en: Specific yield}}
      deposit:
        type: string
        x-name: {vi: Loại trầm tích khác theo Bảng G.3, en: Other deposit of Table G.3}
        x-choices:
          fluvioglacial: {vi: trầm tích băng thủy, en: fluvioglacial, also: [băng thủy]}
          moraine: {vi: băng tích, en: moraine}
          oxfordian: {vi: trầm tích biển bậc Oxford, en: Oxfordian marine}
      subgrade_gradient:
        type: number
        x-unit: kN/m4
        minimum: 100
        maximum: 100000
        x-symbol: "k'"
        x-name: {vi: Độ tăng hệ số nền theo độ sâu, en: Growth of the subgrade modulus with depth}
        x-about:
          vi: Trị số mà người thiết kế dùng khi tính bến; được so với Bảng G.8 của TCVN 12250.
          en: The value in the designer's analysis of a berth; it is compared with Table G.8 of TCVN 12250.
      gamma_proctor:
        type: number
        x-unit: kN/m3
        minimum: 10
        maximum: 26
        x-symbol: gamma_gh
        x-name: {vi: Trọng lượng thể tích khô khi đầm chặt tiêu chuẩn, en: Dry unit weight at standard compaction}

  berth_facing:
    x-name: {vi: Cấu kiện tường mặt, en: Facing}
    properties:
      shape:
        type: string
        x-name: {vi: Loại cấu kiện, en: Kind of member}
        x-choices:
          steel: {vi: cừ thép, en: steel sheet pile, also: [thép]}
          tee: {vi: bê tông cốt thép chữ T hoặc có sườn, en: 'concrete, tee or ribbed', also: [chữ T]}
          rectangle: {vi: bê tông cốt thép chữ nhật, en: 'concrete, rectangular', also: [chữ nhật]}
      section:
        type: string
        x-name: {vi: Tiết diện theo Phụ lục A, en: Section from Annex A}
        x-choices:
          T40: {vi: T40, en: T40}
          T50: {vi: T50, en: T50}
          T60: {vi: T60, en: T60}
          T70: {vi: T70, en: T70}
          T80: {vi: T80, en: T80}
          T90: {vi: T90, en: T90}
          larsen_IV: {vi: Larsen IV, en: Larsen IV}
          larsen_V: {vi: Larsen V, en: Larsen V}
          larsen_VI: {vi: Larsen VI, en: Larsen VI}
          larsen_VII: {vi: Larsen VII, en: Larsen VII}
          SP1: {vi: SP-1, en: SP-1}
          SP2: {vi: SP-2, en: SP-2}
          SD3: {vi: SD-3, en: SD-3}
          SD5: {vi: SD-5, en: SD-5}
          SK1: {vi: SK-1, en: SK-1}
          SK2: {vi: SK-2, en: SK-2}
      width:
        type: number
        x-unit: m
        minimum: 0.1
        maximum: 12
        x-symbol: b_bm
        x-name: {vi: Bề rộng một cấu kiện, en: Width of one member}
      rib_spacing:
        type: number
        x-unit: m
        minimum: 0.1
        maximum: 12
        x-symbol: l_s
        x-name: {vi: Khoảng cách giữa các sườn, en: Spacing of ribs}
      thickness:
        type: number
        x-unit: m
        minimum: 0.02
        maximum: 3
        x-symbol: delta
        x-display: cm
        x-name: {vi: Chiều dày nhỏ nhất của bê tông, en: Least thickness of concrete}
      takes_impact:
        {type: boolean, default: true, x-name: {vi: Chịu tải trọng va hoặc mài mòn, en: Takes impact or abrasion}}
      capping_height:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 6
        x-symbol: h_dm
        x-name: {vi: Chiều cao dầm mũ, en: Height of the capping beam}
      W:
        type: number
        x-unit: m3/m
        minimum: 0.00005
        maximum: 0.05
        x-display: cm3/m
        x-name: {vi: Mô men kháng trên 1 m tường thép, en: Section modulus of steel piling per metre}
      R_y:
        type: number
        x-unit: kPa
        minimum: 100000
        maximum: 1000000
        x-display: MPa
        x-name: {vi: Cường độ tính toán của thép cừ, en: Design strength of the piling steel}
      splice_weld_gap:
        type: number
        x-unit: m
        minimum: 0
        maximum: 0.2
        x-symbol: a_h
        x-display: mm
        x-name: {vi: Khoảng dừng mối hàn cách chỗ nối cừ thép, en: Gap between welds and a steel splice}
      moment_capacity:
        type: number
        x-unit: kNm
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: M_gh
        x-name: {vi: Mô men giới hạn của một cấu kiện bê tông, en: Moment capacity of one concrete member}
      cracking_moment:
        type: number
        x-unit: kNm
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: M_crc
        x-name: {vi: Mô men gây nứt của một cấu kiện, en: Cracking moment of one member}
      crack_width:
        type: number
        x-unit: m
        minimum: 0
        maximum: 0.003
        x-symbol: a_crc
        x-display: mm
        x-name: {vi: Bề rộng vết nứt tính được, en: Calculated crack width}
      crack_limit:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 0.001
        x-symbol: a_gh
        x-display: mm
        x-name: {vi: Bề rộng vết nứt giới hạn, en: Limit on crack width}
      E_b:
        type: number
        x-unit: kPa
        minimum: 5000000
        maximum: 60000000
        x-display: MPa
        x-name: {vi: Mô đun đàn hồi ban đầu của bê tông, en: Initial modulus of the concrete}
      J:
        type: number
        x-unit: m4
        exclusiveMinimum: 0
        maximum: 5
        x-symbol: J_n
        x-display: cm4
        x-name: {vi: Mô men quán tính tính đổi của một cấu kiện, en: Transformed second moment of one member}
      cracking:
        type: string
        x-name: {vi: Khả năng chống nứt, en: Resistance to cracking}
        x-choices:
          uncracked: {vi: chống nứt, en: uncracked}
          partly_prestressed: {vi: 'ứng suất trước một phần, cho phép nứt', en: 'partly prestressed, may crack'}
          cracked: {vi: 'không ứng suất trước, cho phép nứt', en: 'not prestressed, may crack'}
      driving:
        type: string
        x-name: {vi: Phương pháp hạ cừ, en: Method of sinking}
        x-choices:
          jetted: {vi: xói, en: jetted}
          vibrated: {vi: rung, en: vibrated, also: [búa rung]}
          vibrated_and_jetted: {vi: rung kết hợp xói, en: vibrated and jetted}
          hammered: {vi: đóng, en: hammered}

  berth_working_factors:
    x-name: {vi: Hệ số phụ điều kiện làm việc, en: Working-condition factors}
    properties:
      embedment:
        {type: number, minimum: 0.3, maximum: 1.5, x-symbol: m_d, x-name: {vi: Khi tính chiều sâu ngàm, en: For embedment}}
      strength:
        type: number
        minimum: 0.3
        maximum: 1.5
        x-symbol: m_d
        x-name: {vi: Khi tính độ bền cấu kiện, en: For the strength of members}

  berth_deformation:
    x-name: {vi: Biến dạng, en: Deformations}
    properties:
      settlement:
        type: number
        x-unit: m
        minimum: 0
        maximum: 1.5
        x-symbol: S
        x-display: cm
        x-name: {vi: Độ lún trung bình, en: Mean settlement}
      top:
        type: number
        x-unit: m
        minimum: 0
        maximum: 1
        x-symbol: U_đ
        x-display: cm
        x-name: {vi: Chuyển vị ngang ở đỉnh tường, en: Horizontal movement of the top}
      anchor:
        type: number
        x-unit: m
        minimum: 0
        maximum: 1
        x-symbol: U_n
        x-display: cm
        x-name: {vi: Chuyển vị ngang ở điểm neo, en: Horizontal movement at the anchor}
      tilt:
        type: number
        minimum: 0
        maximum: 0.1
        x-symbol: omega
        x-name: {vi: Góc nghiêng trung bình (rad), en: Mean tilt (radians)}

  berth_apron:
    x-name: {vi: Lớp gia cố đáy, en: Scour apron}
    properties:
      width:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 200
        x-symbol: b_gc
        x-name: {vi: Bề rộng dải gia cố, en: Width of the apron}
      material:
        type: string
        default: rock
        x-name: {vi: Vật liệu gia cố, en: Material of the apron}
        x-choices:
          rock: {vi: đá đổ, en: rock, also: [đá]}
          slabs: {vi: tấm bê tông cốt thép, en: concrete slabs}
      thickness:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 5
        x-symbol: h_đá
        x-display: cm
        x-name: {vi: Chiều dày lớp đá đổ, en: Thickness of the rock}
      bedding:
        type: number
        x-unit: m
        minimum: 0
        maximum: 3
        x-symbol: h_lót
        x-display: cm
        x-name: {vi: Chiều dày lớp lót, en: Thickness of its bedding}

  berth_survey:
    x-name: {vi: Khảo sát địa chất, en: Site investigation}
    properties:
      complexity:
        {type: integer, minimum: 1, maximum: 3, x-name: {vi: Nhóm điều kiện địa chất theo Bảng B.1, en: Row of Table B.1}}
      per_section:
        type: integer
        minimum: 1
        maximum: 100
        x-symbol: n_hk
        x-name: {vi: Số hố khoan ít nhất trong một mặt cắt, en: Fewest boreholes in a section}
      spacing:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 1000
        x-symbol: l_hk
        x-name: {vi: Khoảng cách lớn nhất giữa các hố khoan, en: Largest spacing of boreholes}
      cross_sections:
        {type: integer, minimum: 0, maximum: 100, x-symbol: n_ng, x-name: {vi: Số mặt cắt ngang, en: Number of cross-sections}}
      cross_spacing:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 1000
        x-symbol: l_ng
        x-name: {vi: Khoảng cách giữa các mặt cắt ngang, en: Spacing of cross-sections}
      long_sections:
        {type: integer, minimum: 0, maximum: 100, x-symbol: n_d, x-name: {vi: Số mặt cắt dọc, en: Number of long sections}}
      long_spacing:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 1000
        x-symbol: l_d
        x-name: {vi: Khoảng cách giữa các mặt cắt dọc, en: Spacing of long sections}
      depths:
        type: array
        items: {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 300}
        x-name: {vi: Độ sâu các hố khoan, en: Depths of the boreholes}
        x-about:
          vi: Nếu bỏ trống thì lấy các hố khoan của dự án.
          en: Those of the project's boreholes if left out.
