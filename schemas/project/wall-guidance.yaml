# What the textbook and the thesis ask of a wall and its anchors, beyond the diaphragm-wall draft.
$defs:
  soil:
    properties:
      anchor_friction:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 1000
        x-symbol: f_s
        x-name: {vi: Ma sát tiêu chuẩn trên bầu neo, en: Characteristic friction on an anchor's bond}
        x-about: {vi: Nếu bỏ trống thì tra bảng theo độ sâu., en: From the table by depth if left out.}
      bond_friction:
        type: number
        x-unit: kPa
        minimum: 0
        maximum: 3000
        x-symbol: q_s
        x-name: {vi: Ma sát giới hạn trên bầu neo (Bustamante), en: Ultimate friction on an anchor's bond (Bustamante)}
        x-about: {vi: Đọc từ biểu đồ hoặc lấy theo thí nghiệm; các tài liệu không còn biểu đồ., en: From a chart or a test; the sources' charts are lost.}
      limit_pressure:
        {type: number, x-unit: kPa, minimum: 20, maximum: 20000, x-display: MPa, x-symbol: p_l, x-name: {vi: Áp lực giới hạn khi nén ngang, en: Pressuremeter limit pressure}}

  concrete:
    properties:
      soft_particles:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Hạt mềm và phong hóa trong đá dăm, en: Soft and weathered particles in the stone}}
      flaky_particles:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Hạt thoi dẹt trong đá dăm, en: Flaky and elongated particles in the stone}}

  guide_wall:
    properties:
      masonry_grade:
        type: number
        minimum: 10
        maximum: 500
        x-name: {vi: Mác khối xây, en: Grade of the masonry}
        x-about: {vi: Chỉ ghi khi tường dẫn xây gạch., en: Only for guide walls of brick.}
      upstand:
        {type: number, x-unit: m, minimum: 0, maximum: 3, x-display: mm, x-name: {vi: Chiều cao trên mặt bằng thi công, en: Height above the platform}}

  wall:
    properties:
      vertical_service_load:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 100000
        x-symbol: N_tc
        x-name: {vi: Tải trọng đứng tiêu chuẩn từ công trình, en: Standard vertical load from the structure}
        x-about: {vi: Nếu bỏ trống thì lấy bằng tải trọng tính toán., en: The design load if left out.}
      passive_factor:
        {type: number, minimum: 0.7, maximum: 1, x-symbol: m, x-name: {vi: Hệ số điều kiện làm việc của áp lực bị động, en: Working-condition factor on passive pressure}}
      moment_factor:
        {type: number, minimum: 0.3, maximum: 1.5, x-symbol: k_d, x-name: {vi: Hệ số điều chỉnh mô men theo độ cứng của tường, en: Factor on the moment for the wall's stiffness}}
      pivot_depth:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 150
        x-symbol: z_b
        x-name: {vi: Độ sâu điểm xoay của tường, en: Depth of the wall's pivot}
        x-about: {vi: Chân mặt trượt sâu. Nếu bỏ trống thì tính theo sơ đồ tựa tự do., en: The foot of the deep slip plane. By free earth support if left out.}
      pressure_envelope:
        type: string
        default: uniform
        x-name: {vi: Biểu đồ áp lực quy ước, en: Apparent pressure envelope}
        x-choices:
          uniform: {vi: phân bố đều, en: uniform}
          terzaghi: {vi: Terzaghi, en: Terzaghi}
          peck: {vi: Peck, en: Peck}
          tschebotarioff: {vi: Tschebotarioff, en: Tschebotarioff}
          spinker: {vi: Spinker, en: Spinker}
          flaat: {vi: Flaat, en: Flaat, also: [flaate]}
      panels: {type: integer, minimum: 1, maximum: 5000, x-symbol: n_p, x-name: {vi: Số panel, en: Number of panels}}
      panels_with_tubes: {type: integer, minimum: 0, maximum: 5000, x-symbol: n_o, x-name: {vi: Số panel đặt ống siêu âm, en: Panels with sonic tubes}}
      panels_logged: {type: integer, minimum: 0, maximum: 5000, x-symbol: n_sa, x-name: {vi: Số panel được đo siêu âm, en: Panels that are sonic-logged}}
      earthquake: {$ref: '#/$defs/wall_earthquake', x-name: {vi: Động đất, en: Earthquake}}

  wall_earthquake:
    x-name: {vi: Động đất, en: Earthquake}
    properties:
      acceleration: {type: number, minimum: 0, maximum: 1, x-symbol: alpha_g, x-name: {vi: Tỷ số gia tốc nền trên g, en: Ground acceleration over g}}
      soil_factor: {type: number, minimum: 1, maximum: 2, x-symbol: S, x-name: {vi: Hệ số nền, en: Soil factor}}

  support:
    properties:
      working_load:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: T_s
        x-name: {vi: Lực kéo sử dụng của neo, en: Working load of the anchor}
        x-about: {vi: Nếu bỏ trống thì lấy lực lớn nhất theo TTGH II., en: The largest force of group II if left out.}
      allowable_load:
        type: number
        x-unit: kN
        exclusiveMinimum: 0
        maximum: 50000
        x-symbol: P_n
        x-name: {vi: Tải trọng tính toán cho phép của neo, en: Allowable design load of the anchor}
        x-about: {vi: Nếu bỏ trống thì lấy lực lớn nhất theo TTGH I., en: The largest force of group I if left out.}
      bulb_form:
        type: string
        x-name: {vi: Dạng bầu neo, en: Form of the bond}
        x-about: {vi: Không cần ghi với neo phun vữa áp lực., en: Not needed for a pressure-grouted anchor.}
        x-choices:
          grouted: {vi: bơm phụt, en: grouted}
          cylindrical: {vi: khoan hình trụ, en: plain cylinder}
          under_reamed: {vi: khoan mở rộng, en: under-reamed}
      bulb_in_compression:
        {type: boolean, default: false, x-name: {vi: Bầu neo chịu nén (lực truyền vào đáy bầu), en: The bond is loaded in compression from its far end}}
      grouting:
        type: string
        x-name: {vi: Cách phun vữa, en: Method of grouting}
        x-choices:
          repeated: {vi: phun nhiều lần (IRS), en: repeated (IRS), also: [IRS]}
          single: {vi: phun một lần (IGU), en: single (IGU), also: [IGU]}
      grout_volume:
        {type: number, x-unit: m3, minimum: 0.005, maximum: 50, x-symbol: V, x-name: {vi: Thể tích vữa phun cho một neo, en: Grout injected in one anchor}}
      grout_ratio:
        {type: number, minimum: 0.2, maximum: 5, x-name: {vi: Tỷ lệ xi măng trên nước của vữa, en: Cement/water ratio of the grout}}
      grout: {$ref: '#/$defs/concrete', x-name: {vi: Vữa, en: Grout}}
      grout_bond:
        {type: number, x-unit: kPa, minimum: 200, maximum: 10000, x-display: MPa, x-symbol: q_a, x-name: {vi: Lực dính giữa thép và vữa, en: Bond between steel and grout}}
      sleeves_per_metre:
        {type: number, minimum: 0, maximum: 20, x-name: {vi: Số măng sét trên một mét ống phun, en: Sleeves per metre of grout pipe}}
      pile_factors: {$ref: '#/$defs/anchor_pile_factors', x-name: {vi: Các hệ số theo SNiP 2.02.03-85, en: Factors from SNiP 2.02.03-85}}

  anchor_pile_factors:
    x-name: {vi: Các hệ số theo SNiP 2.02.03-85, en: Factors from SNiP 2.02.03-85}
    properties:
      gamma_cf: {type: number, minimum: 0.1, maximum: 2, x-name: {vi: Hệ số điều kiện làm việc ở mặt bên, en: Working-condition factor of the shaft}}
      gamma_cR: {type: number, minimum: 0.1, maximum: 2, x-name: {vi: Hệ số điều kiện làm việc ở mặt gương, en: Working-condition factor of the face}}
      alpha_1: {type: number, minimum: 0, maximum: 300, x-name: {vi: Hệ số xét đến lực dính, en: Factor on cohesion}}
      alpha_2: {type: number, minimum: 0, maximum: 300, x-name: {vi: Hệ số của ứng suất bản thân, en: Factor on overburden}}

  tendon:
    properties:
      yield_strength:
        {type: number, x-unit: kPa, minimum: 100000, maximum: 2500000, x-display: MPa, x-symbol: sigma_T, x-name: {vi: Giới hạn chảy, en: Yield strength}}
      galvanised: {type: boolean, x-name: {vi: Được mạ kẽm, en: Galvanised}}
      product:
        type: string
        x-name: {vi: Loại thép theo Bảng X-5, en: Product of Table X-5}
        x-choices:
          wire_7: {vi: dây 7 mm, en: 7 mm wire}
          strand_12.9: {vi: 'cáp 12,9 mm', en: 12.9 mm strand}
          strand_15.2: {vi: 'cáp 15,2 mm', en: 15.2 mm strand}
          strand_15.7: {vi: 'cáp 15,7 mm', en: 15.7 mm strand}
          compact_12.7: {vi: 'cáp xoắn 12,7 mm', en: 12.7 mm compacted strand}
          compact_15.2: {vi: 'cáp xoắn 15,2 mm', en: 15.2 mm compacted strand}
          compact_18: {vi: cáp xoắn 18 mm, en: 18 mm compacted strand}
          bar_1030_26.5: {vi: 'thanh cấp 1030, 26,5 mm', en: 26.5 mm bar of class 1030}
          bar_1030_32: {vi: 'thanh cấp 1030, 32 mm', en: 32 mm bar of class 1030}
          bar_1030_36: {vi: 'thanh cấp 1030, 36 mm', en: 36 mm bar of class 1030}
          bar_1030_40: {vi: 'thanh cấp 1030, 40 mm', en: 40 mm bar of class 1030}
          bar_1230_25: {vi: 'thanh cấp 1230, 25 mm', en: 25 mm bar of class 1230}
          bar_1230_32: {vi: 'thanh cấp 1230, 32 mm', en: 32 mm bar of class 1230}
          bar_1230_36: {vi: 'thanh cấp 1230, 36 mm', en: 36 mm bar of class 1230}
          stainless_wire_7: {vi: dây không gỉ 7 mm, en: 7 mm stainless wire}
