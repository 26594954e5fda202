for: footing.service_loads
sets:
  weaker_layers:
    name: {vi: Lớp đất yếu hơn trong tầng chịu nén, en: Weaker layers in the compressible zone}
    each: layer in borehole.layers
    where: >-
      depth < layer.top < depth + H_c
      and (layer.soil.soaks or any(layer.soil.phi_II < L.soil.phi_II or layer.soil.c_II < L.soil.c_II
      for L in borehole.layers if L.bottom > depth and L.index < layer.index))
    label: layer.soil.id
---
for: footing.service_loads.weaker_layers
quantities:
  z:
    name: {vi: Độ sâu mái lớp yếu kể từ đáy móng, en: Depth of the weaker layer below the base}
    unit: m
    value: layer.top - depth
  alpha:
    name: {vi: Hệ số giảm áp lực thêm theo Bảng C.1, en: Share of the added pressure by Table C.1}
    value: method.settlement.share_at(profile, z)
    tolerance: 3 %
  p_oz_neighbours:
    clause: [C.1.3, C.1.4]
    formula: (C.3)
    name: {vi: Áp lực thêm do các móng lân cận, en: Added stress from neighbouring footings}
    symbol: p_oz_lc
    unit: kPa
    value: method.settlement.stress_at(curve_of_neighbours, z)
    examples:
      # A 2 m square at 100 kPa whose edge is under the point: two corners of 2 × 1 m, 2 m down.
      - given:
          {depth: 1, z: 2, has_neighbours: true, depths: [0, 2, 4], levels: [{alpha: 1, p_dz: 0}, {alpha: 1, p_dz: 0}, {alpha: 1, p_dz: 0}],
           footings: [{x: 0, y: 0, depth: 1, shape: rectangle, b: 1, l: 1, service_loads: [{load.case: A, p_0: 0}]},
                      {x: 1, y: 0, depth: 1, shape: rectangle, b: 2, l: 2, service_loads: [{load.case: A, p_0: 100}]}]}
        value: 24.0
  p_oz:
    clause: [4.6.21, C.1.2]
    formula: (C.1)
    name: {vi: Áp lực thêm tại mái lớp yếu, en: Added stress on the weaker layer}
    unit: kPa
    value: alpha * p_0 + p_oz_neighbours if has_neighbours else alpha * p_0
    tolerance: 3 %
    examples:
      - {given: {alpha: 0.25, p_0: 160, has_neighbours: true, p_oz_neighbours: 4}, value: 44}
  p_dz:
    clause: 4.6.21
    name: {vi: Áp lực bản thân của đất tại mái lớp yếu, en: Overburden on the weaker layer}
    symbol: p_dz
    like: p_d
    with: {depth: layer.top}
  F_z:
    clause: 4.6.21
    name: {vi: Diện tích móng quy ước, en: Area of the notional footing}
    unit: m2
    value: P / p_oz
    errata: [E12]
    tolerance: 3 %
  a:
    name: {vi: Nửa hiệu hai cạnh, en: Half the difference of the sides}
    unit: m
    value: (l - b) / 2
  b_z:
    clause: 4.6.21
    formula: (18)
    name: {vi: Bề rộng móng quy ước, en: Width of the notional footing}
    unit: m
    value: F_z / l if shape == 'strip' else sqrt(F_z + a**2) - a
    tolerance: 3 %
    examples:
      - {given: {shape: rectangle, b: 2, l: 4, P: 960, p_oz: 40}, value: 4}
      - {given: {shape: strip, b: 1.4, P: 200, p_oz: 50}, value: 4}
  R_z:
    clause: 4.6.21
    name: {vi: Áp lực tính toán trên mái lớp yếu, en: Design resistance of the weaker layer}
    like: R
    with: {depth: layer.top, b_R: b_z}
    mark: z
    examples:
      # 1.1 × (0.14 × 4 × 16 + 1.55 × 3 × 18 + 3.93 × 10)
      - given:
          {b_z: 4, layer.top: 3, building.rigid: false,
           borehole: {water_depth: none, layers: [{thickness: 3, soil: {gamma: 18}}, {thickness: 9, soil: {kind: clay, IL: 0.8, gamma: 16, phi_II: 8, c_II: 10, tested: true}}]}}
        value: 145.2
checks:
  weak-layer:
    clause: 4.6.21
    formula: (17)
    name: {vi: Áp lực lên lớp đất yếu bên dưới, en: Pressure on a weaker layer below}
    when: not on_rock
    otherwise: {vi: Nền đá chỉ tính theo sức chịu tải., en: Rock is checked for capacity alone.}
    require: p_oz + p_dz <= R_z
    values: [z, b_z]
    remedy: {vi: 'Mở rộng đáy móng, đặt móng nông hơn hoặc xử lý lớp đất yếu', en: 'Enlarge the base, raise it, or treat the weaker layer'}
    examples:
      - {given: {on_rock: false, p_oz: 40, p_dz: 65, R_z: 105}, verdict: pass}
      - {given: {on_rock: false, p_oz: 41, p_dz: 65, R_z: 105}, verdict: fail}
