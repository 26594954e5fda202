$defs:
  soil:
    x-name: {vi: Lớp đất, en: Soil}
    required: [id]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      name: {type: string, x-name: {vi: Mô tả, en: Description}}
      kind:
        type: string
        x-name: {vi: Loại đất, en: Kind}
        x-choices:
          fill: {vi: đất đắp, en: fill, also: [đất lấp, đất san lấp]}
          rock: {vi: đá, en: rock}
          boulders: {vi: đất tảng lăn, en: boulders, also: [đá tảng]}
          cobbles: {vi: đất cuội, en: cobbles, also: [cuội, dăm, đất dăm, pebbles]}
          gravel: {vi: đất sỏi, en: gravel, also: [sỏi, sạn, đất sạn, cuội sỏi]}
          gravelly_sand: {vi: cát sỏi, en: gravelly sand, also: [cát lẫn sỏi]}
          coarse_sand: {vi: cát thô, en: coarse sand, also: [cát to, cát hạt thô, cát hạt to]}
          medium_sand: {vi: cát thô vừa, en: medium sand, also: [cát vừa, cát trung, cát hạt trung, cát hạt vừa]}
          fine_sand: {vi: cát mịn, en: fine sand, also: [cát nhỏ, cát hạt mịn, cát hạt nhỏ]}
          silty_sand: {vi: cát bụi, en: silty sand}
          sandy_loam: {vi: á cát, en: sandy loam, also: [cát pha]}
          loam: {vi: á sét, en: loam, also: [sét pha]}
          clay: {vi: sét, en: clay, also: [đất sét]}
          mud: {vi: bùn, en: mud, also: [bùn sét, bùn á sét, bùn sét pha, bùn á cát]}
          peat: {vi: than bùn, en: peat}
      gamma:
        {type: number, x-unit: kN/m3, minimum: 8, maximum: 32, x-name: {vi: Trọng lượng thể tích, en: Unit weight}}
      gamma_sat:
        type: number
        x-unit: kN/m3
        minimum: 10
        maximum: 32
        x-name: {vi: Trọng lượng thể tích bão hòa, en: Saturated unit weight}
        x-about: {vi: Nếu bỏ trống thì lấy bằng gamma., en: Equal to gamma if left out.}
      IL:
        {type: number, minimum: -5, maximum: 10, x-symbol: I_L, x-name: {vi: Chỉ số sệt, en: Liquidity index}}
      e: {type: number, minimum: 0.01, maximum: 25, x-name: {vi: Hệ số rỗng, en: Void ratio}}
      G: {type: number, minimum: 0, maximum: 1.05, x-name: {vi: Độ bão hòa, en: Degree of saturation}}
      density:
        type: string
        x-name: {vi: Độ chặt của cát, en: Density of sand}
        x-choices:
          dense: {vi: chặt, en: dense}
          medium: {vi: chặt vừa, en: medium dense}
          loose: {vi: rời, en: loose, also: [xốp]}
      filler:
        type: string
        x-name: {vi: Chất lấp nhét của đất hòn lớn, en: Filler of a coarse soil}
        x-choices:
          sand: {vi: cát, en: sand}
          clay: {vi: sét, en: clay}
      filler_share:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Hàm lượng chất lấp nhét, en: Share of filler}}
      phi_I:
        {type: number, x-unit: deg, minimum: 0, maximum: 60, x-name: {vi: Góc ma sát trong (TTGH I), en: Friction angle (group I)}}
      c_I:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-name: {vi: Lực dính (TTGH I), en: Cohesion (group I)}}
      phi_II:
        {type: number, x-unit: deg, minimum: 0, maximum: 60, x-name: {vi: Góc ma sát trong (TTGH II), en: Friction angle (group II)}}
      c_II:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-name: {vi: Lực dính (TTGH II), en: Cohesion (group II)}}
      cu:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-symbol: c_u, x-name: {vi: Sức chống cắt không thoát nước, en: Undrained shear strength}}
      E:
        {type: number, x-unit: kPa, minimum: 100, maximum: 100000000, x-name: {vi: Mô đun biến dạng, en: Deformation modulus}}
      nu:
        {type: number, minimum: 0, maximum: 0.5, x-symbol: mu, x-name: {vi: Hệ số Poisson, en: Poisson's ratio}}
      Rn:
        type: number
        x-unit: kPa
        minimum: 200
        maximum: 500000
        x-display: MPa
        x-symbol: R_n
        x-name: {vi: Cường độ nén tính toán của đá no nước, en: Design compressive strength of saturated rock}
      cv:
        {type: number, x-unit: m2/year, exclusiveMinimum: 0, x-symbol: c_v, x-name: {vi: Hệ số cố kết, en: Coefficient of consolidation}}
      permeability:
        {type: number, x-unit: m/s, minimum: 0, maximum: 1, x-symbol: k, x-name: {vi: Hệ số thấm, en: Permeability}}
      tested:
        type: boolean
        x-name: {vi: Chỉ tiêu độ bền từ thí nghiệm trực tiếp, en: Strength from direct tests}
      gamma_I:
        {type: number, x-unit: kN/m3, minimum: 8, maximum: 32, x-name: {vi: Trọng lượng thể tích (TTGH I), en: Unit weight (group I)}}
      origin:
        type: string
        x-name: {vi: Nguồn gốc, en: Origin}
        x-choices:
          alluvial:
            vi: bồi tích, sườn tích hoặc trầm tích hồ Đệ tứ
            en: Quaternary river, slope or lake deposit
            also: [bồi tích, sườn tích, trầm tích hồ, deluvial, lacustrine]
          quaternary: {vi: trầm tích Đệ tứ khác, en: other Quaternary deposit, also: [trầm tích biển, marine]}
          older: {vi: trầm tích trước Đệ tứ, en: pre-Quaternary deposit}
          eluvial: {vi: tàn tích (eluvi), en: residual (eluvial), also: [tàn tích, eluvi, residual]}
          fill: {vi: đất đắp, en: fill, also: [đất lấp, nhân tạo]}
      earlier_tests:
        type: string
        minLength: 1
        x-name: {vi: Tài liệu có số liệu trước đây, en: Document with earlier results}
        x-about:
          vi: Tên tài liệu đã có thí nghiệm của cùng đơn nguyên tại khu vực này. Cho phép giảm số thí nghiệm.
          en: Names a document with tests of the same unit on this site, which allows fewer tests.
      tabulated:
        type: boolean
        x-name: {vi: Lấy chỉ tiêu cơ học theo bảng, en: Take strength and modulus from tables}
        x-about:
          vi: Lấy phi_II, c_II và E còn thiếu theo Phụ lục B của TCVN 9362, trong phạm vi được phép.
          en: Takes absent phi_II, c_II and E from Annex B of TCVN 9362, where that is allowed.

      # Field and cone tests
      spt_N: {type: number, minimum: 0, maximum: 300, x-symbol: N_SPT, x-name: {vi: Chỉ số SPT, en: SPT blow count}}
      qc:
        {type: number, x-unit: kPa, minimum: 50, maximum: 100000, x-display: MPa, x-symbol: q_c, x-name: {vi: Sức kháng mũi xuyên tĩnh, en: Static cone resistance}}
      qd:
        {type: number, x-unit: kPa, minimum: 50, maximum: 100000, x-display: MPa, x-symbol: p_d, x-name: {vi: Sức kháng xuyên động quy ước, en: Dynamic cone resistance}}
      cone_force:
        {type: number, x-unit: kN, exclusiveMinimum: 0, maximum: 0.2, x-display: N, x-symbol: P, x-name: {vi: Lực ép côn 30° trong phòng, en: Force on the 30° laboratory cone}}
      cone_depth:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 0.1, x-display: cm, x-symbol: h, x-name: {vi: Độ ngập của côn 30°, en: Penetration of the 30° cone}}
      px:
        {type: number, x-unit: kPa, minimum: 1, maximum: 10000, x-symbol: p_x, x-name: {vi: Sức kháng xuyên đơn vị, en: Unit penetration resistance}}

      # Rock, coarse soil and sand
      softening:
        {type: number, exclusiveMinimum: 0, maximum: 1, x-symbol: K_m, x-name: {vi: Hệ số hóa mềm của đá, en: Softening ratio of rock}}
      rock_weathering:
        {type: number, exclusiveMinimum: 0, maximum: 1, x-symbol: K_ph, x-name: {vi: Độ phong hóa của đá, en: Weathering ratio of rock}}
      abrasion_before:
        {type: number, minimum: 0, maximum: 100, x-symbol: K_0, x-name: {vi: Tỷ số hạt dưới và trên 2 mm trước mài mòn, en: Ratio of grains under to over 2 mm before abrasion}}
      abrasion_after:
        {type: number, exclusiveMinimum: 0, maximum: 100, x-symbol: K_1, x-name: {vi: Tỷ số hạt dưới và trên 2 mm sau mài mòn, en: Ratio of grains under to over 2 mm after abrasion}}
      fragment_weathering:
        {type: number, minimum: 0, maximum: 1, x-symbol: K_phd, x-name: {vi: Hệ số phong hóa của đất hòn lớn, en: Weathering coefficient of coarse soil}}
      fragments:
        type: string
        x-name: {vi: Đá gốc của mảnh vụn, en: Parent rock of the fragments}
        x-choices:
          crystalline: {vi: đá kết tinh, en: crystalline}
          sedimentary: {vi: đá trầm tích, en: sedimentary}
      W_filler:
        {type: number, minimum: 0, maximum: 1.5, x-display: '%', x-symbol: W_1, x-name: {vi: Độ ẩm của chất lấp nhét, en: Water content of the filler}}
      W_fragments:
        {type: number, minimum: 0, maximum: 0.5, x-display: '%', x-symbol: W_2, x-name: {vi: Độ ẩm của phần hòn lớn, en: Water content of the fragments}}
      feldspar:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Hàm lượng fenspat của cát, en: Feldspar in sand}}
      admixtures:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Tạp chất khác của cát kể cả hữu cơ, en: Other admixtures in sand including organic}}

      # Special ground
      collapsible:
        type: boolean
        x-name: {vi: Đất lún ướt, en: Collapsible}
        x-about: &declared
          vi: Kết luận của báo cáo khảo sát. Số đo trực tiếp vượt ngưỡng vẫn được ưu tiên.
          en: As the site investigation concludes. A direct measurement past the limit still prevails.
      swelling: {type: boolean, x-name: {vi: Đất trương nở, en: Swelling}, x-about: *declared}
      saline: {type: boolean, x-name: {vi: Đất nhiễm muối, en: Saline}, x-about: *declared}
      wetting_possible: {type: boolean, x-name: {vi: Có khả năng bị thấm ướt, en: May become soaked}}
      collapse_strain:
        {type: number, minimum: 0, maximum: 0.3, x-symbol: delta_s, x-name: {vi: Độ lún ướt tương đối, en: Relative collapse}}
      collapse_pressure:
        {type: number, x-unit: kPa, minimum: 5, maximum: 2000, x-symbol: p_s, x-name: {vi: Áp lực lún ướt ban đầu, en: Initial collapse pressure}}
      free_swell:
        {type: number, minimum: 0, maximum: 1, x-symbol: delta_tn, x-name: {vi: Độ trương nở tự do, en: Free swell}}
      swell_pressure:
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-symbol: p_tn, x-name: {vi: Áp lực trương nở, en: Swelling pressure}}
      W_swollen:
        {type: number, minimum: 0, maximum: 2, x-display: '%', x-symbol: W_tn, x-name: {vi: Độ ẩm trương nở, en: Water content after swelling}}
      shrinkage_strain:
        {type: number, minimum: 0, maximum: 0.6, x-symbol: delta_c, x-name: {vi: Độ co tương đối khi khô, en: Relative shrinkage}}
      salt:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Tổng lượng muối dễ và vừa hòa tan, en: Readily and moderately soluble salts}}
      soluble_salt:
        {type: number, minimum: 0, maximum: 1, x-display: '%', x-name: {vi: Lượng muối dễ hòa tan, en: Readily soluble salts}}

      # Fill
      fill_placement:
        type: string
        x-name: {vi: Phương pháp đắp, en: Placement of fill}
        x-choices:
          dry: {vi: đắp khô, en: placed dry}
          hydraulic: {vi: đắp ướt, en: placed hydraulically, also: [bơm cát]}
      fill_type:
        type: string
        x-name: {vi: Dạng đất đắp, en: Type of fill}
        x-choices:
          planned: {vi: đắp theo quy hoạch, en: planned fill, also: [san nền]}
          spoil: {vi: bãi thải đồng nhất, en: uniform spoil heap, also: [bãi thải]}
          dump: {vi: nơi đổ hỗn tạp, en: mixed dump, also: [bãi rác]}
      fill_material:
        type: string
        x-name: {vi: Vật liệu đắp chính, en: Main material of fill}
        x-choices:
          coarse: {vi: đất hòn lớn, en: coarse soil}
          sand: {vi: cát thô đến mịn, en: coarse to fine sand, also: [cát]}
          silty_sand: {vi: cát bụi, en: silty sand}
          clay: {vi: đất loại sét, en: clayey soil, also: [sét]}
          slag: {vi: xỉ, en: slag}
          ash: {vi: tro, en: ash}
          refuse: {vi: rác sinh hoạt, en: household refuse}
      fill_settled:
        {type: boolean, x-name: {vi: Đất đắp đã ổn định dưới trọng lượng bản thân, en: Fill has settled under its own weight}}
      compacted: {type: boolean, x-name: {vi: Đã được đầm chặt, en: Compacted}}
