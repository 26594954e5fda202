$defs:
  borehole:
    x-name: {vi: Hố khoan, en: Borehole}
    required: [id, layers]
    properties:
      id: {type: string, x-name: {vi: Ký hiệu, en: Id}}
      x: {type: number, x-unit: m, x-name: {vi: Tọa độ x, en: Coordinate x}}
      y: {type: number, x-unit: m, x-name: {vi: Tọa độ y, en: Coordinate y}}
      date: {type: string, format: date, x-name: {vi: Ngày khoan, en: Date drilled}}
      water_depth:
        type: number
        x-unit: m
        minimum: -100
        maximum: 500
        x-words: {none: .inf}
        x-symbol: z_w
        x-name: {vi: Độ sâu mực nước ngầm, en: Depth of the water table}
        x-about:
          vi: Tính từ miệng hố khoan, âm khi nước cao hơn mặt đất. Ghi none nếu không có nước ngầm.
          en: From the top of the borehole, negative above the ground. Write none for a dry site.
      aquifer_depth:
        type: number
        x-unit: m
        exclusiveMinimum: 0
        maximum: 500
        x-symbol: z_a
        x-name: {vi: Độ sâu mái tầng nước có áp, en: Depth of the top of a confined aquifer}
      aquifer_head_depth:
        type: number
        x-unit: m
        minimum: -100
        maximum: 500
        x-symbol: z_p
        x-name: {vi: Độ sâu mực áp lực cao nhất, en: Depth of its highest piezometric level}
      layers:
        type: array
        minItems: 1
        items: {$ref: '#/$defs/layer'}
        x-name: {vi: Địa tầng, en: Layers}
        x-about: {vi: Theo thứ tự từ trên xuống., en: From the top down.}

  layer:
    x-name: {vi: Lớp, en: Layer}
    required: [soil, thickness]
    properties:
      soil: {type: string, x-ref: soils, x-name: {vi: Lớp đất, en: Soil}}
      thickness:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 200, x-symbol: h, x-name: {vi: Chiều dày, en: Thickness}}

  point:
    x-name: {vi: Điểm, en: Point}
    x-positional: [x, y]
    required: [x, y]
    properties:
      x: {type: number, x-unit: m, x-name: {vi: Tọa độ x, en: Coordinate x}}
      y: {type: number, x-unit: m, x-name: {vi: Tọa độ y, en: Coordinate y}}
