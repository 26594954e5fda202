$defs:
  footing:
    properties:
      presumed:
        type: string
        x-name: {vi: Chọn kích thước theo R0, en: Sized by R0}
        x-about:
          vi: Kiểm tra áp lực đáy móng theo áp lực tính toán quy ước ở Phụ lục D của TCVN 9362.
          en: Checks the pressure against the presumed value of Annex D of TCVN 9362.
        x-choices:
          preliminary: {vi: sơ bộ, en: preliminary}
          final: {vi: cuối cùng, en: final, also: [chính thức]}

  borehole:
    properties:
      dip:
        type: number
        minimum: 0
        maximum: 5
        x-symbol: i
        x-name: {vi: Độ nghiêng lớn nhất của các lớp đất, en: Steepest slope of the strata}
        x-about: {vi: Chênh cao trên một đơn vị chiều dài., en: Rise over run.}
