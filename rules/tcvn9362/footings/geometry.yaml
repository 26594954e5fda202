for: footing
quantities:
  rectangular:
    name: {vi: Đáy móng chữ nhật, en: Rectangular base}
    value: shape in ('rectangle', 'raft')
  swapped:
    name: {vi: Cạnh b đã cho dài hơn cạnh l, en: Side b as given is the longer}
    value: rectangular and input(b) > input(l)
  b:
    value:
      - when: swapped
        then: input(l)
        note: {vi: Hai cạnh và tải trọng của chúng được đổi chỗ để b là cạnh ngắn, en: The sides and their loads are swapped so that b is the shorter}
      - then: input(b)
    examples:
      - {given: {shape: rectangle, b: 3, l: 2}, value: 2}
  l:
    value:
      - when: shape == 'strip'
        then: 1[m]
        note: {vi: Móng băng tính cho một mét dài, en: A strip is worked per metre}
      - {when: swapped or shape == 'circle', then: input(b)}
      - then: input(l)
  F:
    name: {vi: Diện tích đáy móng, en: Area of the base}
    unit: m2
    value: pi * b**2 / 4 if shape == 'circle' else b * l
    examples:
      - {given: {shape: circle, b: 2}, value: 3.142}
  h_graded:
    name: {vi: Chiều sâu đặt móng kể từ cốt quy hoạch, en: Depth of the base below graded level}
    symbol: h_qh
    unit: m
    value:
      - when: scoured
        then: max(depth - max(scour_depth, -grade_raise), 0)
        note: {vi: Tính từ đáy sau xói, en: From the scoured bed}
      - then: depth if grade_raise == 0 else depth + grade_raise
  soil:
    name: {vi: Đất dưới đáy móng, en: Soil under the base}
    value:
      - when: depth < borehole.bottom
        then: first(layer.soil for layer in borehole.layers if layer.bottom > depth)
      - review:
          vi: Hố khoan {borehole.id} kết thúc ở {borehole.bottom}, chưa qua đáy móng.
          en: Borehole {borehole.id} ends at {borehole.bottom}, not below the base.
  on_rock:
    name: {vi: Móng đặt trên đá, en: On rock}
    value: soil.kind == 'rock'
  submerged:
    name: {vi: Đáy móng nằm dưới mực nước ngầm, en: Base under water}
    value: borehole.water_depth <= depth
refusals:
  floor-below-base:
    when: given(basement) and basement.depth + basement.floor_thickness > depth
    key: basement.depth
    message:
      vi: Sàn tầng hầm của móng {id} thấp hơn đáy móng ({depth}). Cả hai độ sâu đều tính từ miệng hố khoan.
      en: The basement floor at footing {id} is below its base ({depth}). Both depths run from the top of the borehole.
  floor-above-grade:
    when: given(basement) and basement.depth + grade_raise < 0
    key: basement.depth
    message:
      vi: Sàn tầng hầm của móng {id} cao hơn cốt quy hoạch.
      en: The basement floor at footing {id} is above graded level.
  base-above-grade:
    when: h_graded < 0
    key: grade_raise
    message:
      vi: Đáy móng {id} cao hơn cốt quy hoạch.
      en: The base of footing {id} is above graded level.
  precast-not-strip:
    when: given(precast) and shape != 'strip'
    key: precast
    message: {vi: Khối lắp ghép gián đoạn chỉ dùng cho móng băng., en: Spaced precast blocks belong to a strip only.}
---
for: borehole
sets:
  zones:
    name: {vi: Các lớp đất chia theo mực nước ngầm, en: Layers cut at the water table}
    each: >-
      part in [record(layer=L, wet=False) for L in layers if L.top < water_depth]
      + [record(layer=L, wet=True) for L in layers if L.bottom > water_depth]
    label: part.layer.soil.id
---
for: borehole.zones
quantities:
  soil:
    name: {vi: Lớp đất, en: Soil}
    value: part.layer.soil
  top:
    name: {vi: Độ sâu mái, en: Depth of the top}
    symbol: z_t
    unit: m
    value: max(part.layer.top, water_depth) if part.wet else part.layer.top
  bottom:
    name: {vi: Độ sâu đáy, en: Depth of the bottom}
    symbol: z_b
    unit: m
    value: part.layer.bottom if part.wet else min(part.layer.bottom, water_depth)
  gamma_effective:
    name: {vi: Trọng lượng thể tích có kể đẩy nổi, en: Effective unit weight}
    symbol: gamma
    unit: kN/m3
    value: soil.gamma_buoyant if part.wet else soil.gamma
    assumption:
      vi: Dưới mực nước ngầm, mọi loại đất đều tính với trọng lượng thể tích đẩy nổi.
      en: Below the water table every soil has its buoyant unit weight.
    mistakes:
      buoyancy-omitted: soil.gamma_sat if part.wet else soil.gamma
      buoyancy-omitted.natural: soil.gamma
  gamma:
    clause: 4.6.12
    name: {vi: Trọng lượng thể tích dùng để tính sức kháng, en: Unit weight for resistance}
    unit: kN/m3
    value:
      - {when: part.wet and soil.clayey, then: 'erratum(buoyancy, gamma_effective, printed=soil.gamma_sat)'}
      - then: gamma_effective
    examples:
      - {given: {part.wet: true, soil: {kind: fine_sand, gamma: 18, gamma_sat: 19.5}}, value: 9.5}
  gamma_I:
    name: {vi: Trọng lượng thể tích (TTGH I), en: Unit weight (group I)}
    unit: kN/m3
    value: gamma - max(soil.gamma - soil.gamma_I, 0)
---
for: project
exhibits:
  borehole-logs:
    name: {vi: Hình trụ các hố khoan, en: Borehole logs}
    place: inputs
    when: count(footings) > 0
    figure: ground.borehole_logs
    with:
      boreholes: >-
        [record(id=hole.id, water_depth=hole.water_depth, layers=hole.log) for hole in boreholes]
  plan:
    name: {vi: Mặt bằng móng và hệ số sử dụng, en: Plan of the footings and their utilisation}
    place: inputs
    when: in_plan
    figure: footing.plan
    with:
      footings: >-
        [record(id=f.id, x=f.x, y=f.y, shape=f.shape, b=f.b, l=f.plan_length,
        l_along='x' if f.long_side_on_x else 'y', utilisation=utilisation(f), verdict=verdict(f))
        for f in footings]
      boreholes: '[record(id=hole.id, x=hole.x, y=hole.y) for hole in boreholes]'
---
for: borehole
quantities:
  log:
    value: '[record(bottom=L.bottom, soil=L.soil.id, kind=L.soil.kind) for L in layers]'
