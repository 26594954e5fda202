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
        {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-symbol: c_u, x-name: {vi: Sức kháng cắt không thoát nước, en: Undrained shear strength}}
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
        default: false
        x-name: {vi: Chỉ tiêu độ bền từ thí nghiệm trực tiếp, en: Strength from direct tests}
