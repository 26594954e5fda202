# Annex H on a vertical plane under the level deck. The plane stands x_plane behind the face and
# runs from z_from down to z_plane; walls and anchor plates derive their diagrams from this one.
for: berth
quantities:
  z_reach:
    name: {vi: Độ sâu vùng ảnh hưởng, en: Depth within reach of the berth}
    symbol: z_ah
    unit: m
    value: z_base + 0.5 * H_b if is_sheet_pile else z_base + h_d
  z_end:
    name: {vi: Độ sâu tới đó áp lực đất được tính, en: Depth to which pressures are worked out}
    symbol: z_max
    unit: m
    value: >-
      min([z_reach, borehole.bottom] + [L.top for L in borehole.layers if L.top > z_base and
      L.soil.kind == 'rock'])
  strata:
    name: {vi: Địa tầng, en: Strata}
    value: >-
      [method.thrust.Stratum(L.top, L.bottom, L.soil.gamma, L.soil.gamma_submerged) for L in
      borehole.layers if L.top < z_end]
sets:
  courses:
    name: {vi: Các lớp đất tác dụng lên tường, en: Layers against the wall}
    each: layer in borehole.layers
    where: layer.top < z_end
    label: layer.soil.id
exhibits:
  pressure-coefficients:
    clause: [H.2.1.1, H.2.2.1]
    name: {vi: Hệ số áp lực đất (TTGH I), en: Earth pressure coefficients (group I)}
    rows: courses
    columns: [layer.soil.id, layer.top, layer.bottom, phi, c, delta, lambda_a, sigma_ac, alpha_gh, lambda_p, sigma_pc]
---
for: berth.courses
quantities:
  phi:
    name: {vi: Góc ma sát trong tính toán, en: Design friction angle}
    unit: deg
    value: layer.soil.phi_I
    mistakes: {groups-confused: layer.soil.phi_II}
  c:
    name: {vi: Lực dính tính toán, en: Design cohesion}
    unit: kPa
    value: layer.soil.c_I
    mistakes: {groups-confused: layer.soil.c_II}
  n_active:
    clause: H.2.1.1
    name: {vi: Hệ số của trọng lượng đất gây áp lực chủ động, en: Factor on the weight of soil that pushes}
    symbol: n_a
    unit: ''
    value: '1.1'
    examples: [{given: {}, value: 1.1}]
  n_passive:
    clause: H.2.2.1
    name: {vi: Hệ số của trọng lượng đất gây áp lực bị động, en: Factor on the weight of soil that resists}
    symbol: n_p
    unit: ''
    value: '0.9'
    examples: [{given: {}, value: 0.9}]
  friction:
    clause: H.2.1.1
    name: {vi: Tỷ số δ/φ của áp lực chủ động, en: Ratio δ/φ for active pressure}
    symbol: k_a,delta
    unit: ''
    value:
      - when: structure == 'angle_wall'
        then: '1'
        note: {vi: Mặt phẳng tính toán nằm trong đất, en: The plane runs through soil}
      - then: 2 / 3
    errata: [E28]
    examples:
      - {given: {structure: block_wall}, value: 0.667}
  delta:
    clause: H.2.1.1
    name: {vi: Góc ma sát trên mặt phẳng tính toán, en: Friction on the plane}
    unit: deg
    value: min(friction * phi, 30[deg]) if phi >= 5[deg] else 0
    errata: [E36]
    examples:
      - {given: {friction: 1, phi: 35}, value: 30}
  lambda_a:
    clause: H.2.1.1
    name: {vi: 'Hệ số áp lực chủ động, thành phần ngang', en: 'Active coefficient, horizontal'}
    unit: ''
    value: TH1(phi, friction, 0[deg]) if phi >= 5[deg] else tan(45[deg] - phi / 2)**2
    errata: [E26]
    mistakes: {friction-applied-twice: lambda_a * cos(delta)}
    examples:
      - {given: {phi: 27.5, friction: 1}, value: 0.290}
      - {given: {phi: 0, friction: 1}, value: 1.000}
  sigma_ac:
    clause: H.2.1.1
    formula: (H.1)
    name: {vi: Phần áp lực chủ động do lực dính, en: Part of the active pressure due to cohesion}
    unit: kPa
    value: c / tan(phi) * (lambda_a - 1) if phi >= 5[deg] else -2 * c * sqrt(lambda_a)
    examples:
      - {given: {c: 20, phi: 20, lambda_a: 0.43}, value: -31.3}
      - {given: {c: 20, phi: 0, lambda_a: 1}, value: -40}
  alpha_gh:
    clause: H.2.1.2
    name: {vi: Góc của mặt sụt so với phương đứng, en: Angle of the failure plane from the vertical}
    unit: deg
    outside:
      vi: Khi δ > φ/2, nghiệm của lăng thể đất rời được dùng thay cho Hình H.6.
      en: Where δ > φ/2, the solution for a cohesionless wedge replaces Figure H.6.
    value:
      - when: delta <= phi / 2
        then: 45[deg] - phi / 2
      - then: atan(sqrt(tan(phi + delta) * (tan(phi + delta) + cot(phi))) - tan(phi + delta))
    examples:
      - {given: {phi: 30, delta: 15}, value: 30.0}
      - {given: {phi: 30, delta: 20}, value: 34.0}
  full_depth:
    clause: [H.2.1.1, H.2.1.3]
    formula: (H.5)
    name:
      vi: Độ sâu chịu toàn bộ hoạt tải, chia cho khoảng cách tới hoạt tải
      en: Depth of full surcharge over the distance to it
    symbol: k_l
    unit: ''
    value: 2 * cot(alpha_gh) - tan(phi)
    outside:
      vi: Hình H.1 không có; hoạt tải được lấy tăng tuyến tính từ độ sâu h₁ tới l₁.
      en: Figure H.1 is lost; a surcharge is taken to grow linearly from depth h₁ to l₁.
    errata: [E27]
    examples:
      - {given: {alpha_gh: 30, phi: 30}, value: 2.887}
  lambda_p:
    clause: H.2.2.1
    name: {vi: 'Hệ số áp lực bị động, thành phần ngang', en: 'Passive coefficient, horizontal'}
    symbol: lambda_n
    unit: ''
    value: TH2(phi, passive_friction, 0[deg]) if phi >= 5[deg] else tan(45[deg] + phi / 2)**2
    errata: [E26, E36]
    mistakes: {full-wall-friction: (cos(phi) / (1 - sqrt(sin(2 * phi) * tan(phi))))**2}
    examples:
      - {given: {phi: 30, passive_friction: 1}, value: 5.67}
  sigma_pc:
    clause: H.2.2.1
    formula: (H.44)
    name: {vi: Phần áp lực bị động do lực dính, en: Part of the passive pressure due to cohesion}
    symbol: sigma_nc
    unit: kPa
    value: c / tan(phi) * (lambda_p - 1) if phi >= 5[deg] else 2 * c * sqrt(lambda_p)
    examples:
      - {given: {c: 20, phi: 20, lambda_p: 2.86}, value: 102.2}
  pushing:
    name: {vi: Lớp đất phía chủ động, en: Layer on the active side}
    value: >-
      method.thrust.Course(layer.top, layer.bottom, n_active * layer.soil.gamma, n_active *
      layer.soil.gamma_submerged, lambda_a, sigma_ac, tan(delta), tan(phi), full_depth)
  pushing_in_soil:
    name: {vi: 'Lớp đất phía chủ động, mặt phẳng trong đất', en: Layer on the active side of a plane in soil}
    like: pushing
    with: {friction: '1'}
    mark: đ
  pushing_II:
    name: {vi: Lớp đất phía chủ động (TTGH II), en: Layer on the active side (group II)}
    like: pushing
    with: {phi: layer.soil.phi_II, c: layer.soil.c_II, n_active: '1'}
    mark: II
  resisting:
    name: {vi: Lớp đất phía bị động, en: Layer on the passive side}
    value: >-
      method.thrust.Course(layer.top, layer.bottom, n_passive * layer.soil.gamma, n_passive *
      layer.soil.gamma_submerged, lambda_p, sigma_pc, tan(min(passive_friction * phi, 30[deg])) if phi
      >= 5[deg] else 0, 0, 0)
  resisting_II:
    name: {vi: Lớp đất phía bị động (TTGH II), en: Layer on the passive side (group II)}
    like: resisting
    with: {phi: layer.soil.phi_II, c: layer.soil.c_II, n_passive: '1'}
    mark: II
---
for: berth.combinations
quantities:
  ultimate:
    name: {vi: Tính theo TTGH I, en: Limit state group I}
    value: 'True'
  x_plane:
    name: {vi: Khoảng cách từ mép bến tới mặt phẳng tính toán, en: Distance from the face to the plane}
    symbol: x_p
    unit: m
    value: x_heel if is_gravity else 0[m]
  z_from:
    name: {vi: Độ sâu đỉnh của biểu đồ, en: Depth of the top of the diagram}
    symbol: z_0
    unit: m
    value: 0[m]
  z_plane:
    name: {vi: Độ sâu chân mặt phẳng tính toán, en: Depth of the foot of the plane}
    symbol: z_p
    unit: m
    value: z_base
  n_cargo:
    clause: H.2.1.7
    name: {vi: Hệ số của trọng lượng hàng rời, en: Factor on the weight of bulk cargo}
    symbol: n_đh
    unit: ''
    value: 1.3 if ultimate else 1
    examples: [{given: {}, value: 1.3}]
  pile_run:
    name: {vi: Bề rộng mái dốc của đống hàng, en: 'Width of the stockpile''s slope'}
    symbol: b_đh
    unit: m
    value: stockpile.height * cot(stockpile.slope)
  cargo_strips:
    name: {vi: Các dải hoạt tải, en: Strips of surcharge}
    value:
      - when: not given(stockpile)
        then: "[method.thrust.Strip(surcharge_offset - x_plane, q_I if ultimate else surcharge)]"
      - then: >-
          [method.thrust.Strip(surcharge_offset - x_plane, q_I if ultimate else surcharge,
          max(stockpile.offset, surcharge_offset) - x_plane)] +
          ([method.thrust.Strip(stockpile.offset + pile_run / 2 - x_plane, n_cargo * stockpile.gamma
          * stockpile.height)] if stockpile.on_slab else [])
  strips:
    name: {vi: Các dải tải trọng sau mặt phẳng tính toán, en: Strips of load behind the plane}
    value: >-
      cargo_strips + [method.thrust.Strip(r.start - x_plane, n_crane * r.pressure, r.end - x_plane)
      for r in rails]
  active_courses:
    name: {vi: Các lớp đất phía chủ động, en: Layers on the active side}
    value: "[s.pushing if ultimate else s.pushing_II for s in courses]"
  delta_mean:
    clause: [H.2.1.5, 10.1.4]
    formula: (H.34)
    name: {vi: Góc ma sát trung bình trên mặt phẳng tính toán, en: Mean friction on the plane}
    symbol: delta_bq
    unit: deg
    value: weighted((atan(s.shear), overlap(s.top, s.bottom, 0, z_plane)) for s in active_courses if s.top < z_plane)
    examples:
      - given: {structure: block_wall, z_end: 10, z_plane: 8, borehole: {layers: [{thickness: 2, soil: {phi_I: 30,
                c_I: 0, gamma: 18}}, {thickness: 9, soil: {phi_I: 15, c_I: 0, gamma: 18}}]}}
        value: 12.5
  bank:
    name: {vi: Khối đất và đống hàng rời sau mặt phẳng tính toán, en: Soil and stockpile behind the plane}
    value: >-
      method.trial_wedge.Bank(soils=[method.trial_wedge.Soil(-stockpile.height, 0, n_cargo *
      stockpile.gamma, n_cargo * stockpile.gamma, stockpile.phi, 0)] +
      [method.trial_wedge.Soil(s.layer.top, s.layer.bottom, s.n_active * s.layer.soil.gamma,
      s.n_active * s.layer.soil.gamma_submerged + seepage_weight, s.phi, s.c) if ultimate else
      method.trial_wedge.Soil(s.layer.top, s.layer.bottom, s.layer.soil.gamma,
      s.layer.soil.gamma_submerged + seepage_weight, s.layer.soil.phi_II, s.layer.soil.c_II) for s in
      courses], surface=[method.trial_wedge.Knot(0, 0), method.trial_wedge.Knot(max(stockpile.offset
      - x_plane, 1[mm]), 0), method.trial_wedge.Knot(max(stockpile.offset - x_plane, 1[mm]) +
      pile_run, -stockpile.height)], strips=strips, water_depth=z_groundwater, batter=0,
      friction=delta_mean, state='active')
  active:
    clause: [H.2.1.1, H.2.1.3]
    name: {vi: Biểu đồ áp lực đất chủ động, en: Diagram of active pressure}
    value:
      - when: given(stockpile) and not stockpile.on_slab
        then: method.trial_wedge.diagram(bank, z_from, z_plane, 1[m])
        note:
          vi: Phương pháp biến phân (H.2.1.5, H.2.1.6), đống hàng được xem như đất
          en: Trial wedges (H.2.1.5, H.2.1.6), with the stockpile as soil
      - then: method.thrust.layered(active_courses, strips, z_groundwater, 0, z_from, z_plane, seepage_weight)
  z_front:
    name: {vi: Độ sâu mặt đất phía bị động, en: Depth of the ground on the passive side}
    symbol: z_f
    unit: m
    value: z_bed
  passive:
    clause: H.2.2.1
    name: {vi: Biểu đồ áp lực đất bị động, en: Diagram of passive pressure}
    value: >-
      method.thrust.layered([s.resisting if ultimate else s.resisting_II for s in courses], [],
      z_water, z_front, z_front, z_plane, -seepage_weight)
  E_a:
    clause: [H.2.1.1, H.2.1.3]
    name: {vi: 'Áp lực đất chủ động, thành phần ngang', en: 'Active thrust, horizontal'}
    symbol: E_a,n
    unit: kN/m
    value: active.horizontal
    examples:
      # (52 × 6 + 1.1 × 18 × 6²/2) × 0.28
      - given: &dry_sand
          structure: anchored_sheet_pile
          z_base: 6
          z_bed: 4
          H_b: 4
          z_water: 9
          z_groundwater: 9
          head: 0
          q_I: 52
          surcharge_offset: 0
          passive_friction: 1
          borehole: {layers: [{thickness: 20, soil: {kind: medium_sand, gamma: 18, phi_I: 30, c_I: 0}}]}
        value: 187.2
  E_ad:
    clause: H.2.1.1
    formula: (H.2)
    name: {vi: 'Áp lực đất chủ động, thành phần đứng', en: 'Active thrust, vertical'}
    symbol: E_a,d
    unit: kN/m
    value: active.vertical
    examples: [{given: *dry_sand, value: 68.1}]
  E_p:
    clause: H.2.2.1
    name: {vi: 'Áp lực đất bị động, thành phần ngang', en: 'Passive thrust, horizontal'}
    symbol: E_n,n
    unit: kN/m
    value: passive.horizontal
    # 0.9 × 18 × 2²/2 × 5.67
    examples: [{given: *dry_sand, value: 183.7}]
  E_pd:
    clause: H.2.2.1
    formula: (H.45)
    name: {vi: 'Áp lực đất bị động, thành phần đứng', en: 'Passive thrust, vertical'}
    symbol: E_n,d
    unit: kN/m
    value: passive.vertical
    examples: [{given: *dry_sand, value: 106.1}]
sets:
  ordinates:
    name: {vi: Tung độ của các biểu đồ áp lực đất, en: Ordinates of earth pressure}
    each: point in [record(side='active', at=o) for o in active.ordinates] + [record(side='passive', at=o) for o in passive.ordinates]
exhibits:
  pressure-ordinates:
    clause: [H.2.1.1, H.2.2.1]
    name: {vi: Tung độ áp lực đất tới chân kết cấu (TTGH I), en: Earth pressure down to the toe (group I)}
    rows: ordinates
    columns: [side, y, sigma_y, lambda_h, sigma_h]
---
for: berth.combinations.ordinates
quantities:
  side:
    name: {vi: Phía, en: Side}
    choices:
      active: {vi: chủ động, en: active}
      passive: {vi: bị động, en: passive}
    value: point.side
  y:
    name: {vi: Độ sâu dưới mặt bến, en: Depth below the deck}
    unit: m
    value: point.at.depth
  sigma_y:
    name: {vi: Áp lực thẳng đứng, en: Vertical stress}
    unit: kPa
    value: point.at.stress
  lambda_h:
    name: {vi: Hệ số áp lực, en: Coefficient}
    symbol: lambda
    unit: ''
    value: point.at.coefficient
  sigma_h:
    name: {vi: Áp lực ngang, en: Horizontal pressure}
    symbol: sigma_n
    unit: kPa
    value: point.at.pressure
