$defs:
  berth:
    properties:
      circle:
        $ref: '#/$defs/circle'
        x-name: {vi: Cung trượt cho trước, en: Given circle}
        x-about:
          vi: x tính từ mép bến, dương về phía bờ.
          en: x is from the face of the berth, positive towards the land.

  berth_tie:
    properties:
      slip_resistance:
        type: number
        x-unit: kN/m
        minimum: 0
        maximum: 10000
        x-symbol: Q_d
        x-name: {vi: Lực kháng của đất giữa gối neo và cung trượt, en: Resistance of the soil between anchorage and circle}
        x-about:
          vi: Theo (C.20). Nếu bỏ trống thì không kể đến thanh neo bị cung trượt cắt qua.
          en: By (C.20). If left out, a tie that the circle cuts is not counted.
