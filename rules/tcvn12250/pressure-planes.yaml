# Annex H on planes that the designer lists, and inside cells. Each is compared with the designer's value.
for: berth.pressure_planes
quantities:
  z_top:
    name: {vi: Độ sâu đỉnh mặt phẳng, en: 'Depth of the plane''s top'}
    symbol: z_t
    unit: m
    value: deck_level - top
  z_foot:
    name: {vi: Độ sâu chân mặt phẳng, en: 'Depth of the plane''s foot'}
    symbol: z_b
    unit: m
    value: deck_level - bottom
  z_table:
    name: {vi: Độ sâu mực nước, en: Depth of the water}
    symbol: z_w
    unit: m
    value: deck_level - low_water if state == 'passive' else min(borehole.water_depth, deck_level - low_water)
  n_soil:
    clause: H.2.1.7
    name: {vi: Hệ số của trọng lượng đất, en: Factor on the weight of soil}
    symbol: n
    unit: ''
    value: 0.9 if state == 'passive' else 1.1
    examples:
      - {given: {state: passive}, value: 0.9}
  friction:
    name: {vi: Tỷ số δ/φ, en: Ratio δ/φ}
    symbol: k_delta
    unit: ''
    value:
      - {when: state == 'at_rest', then: '0'}
      - {when: state == 'passive', then: passive_friction}
      - {when: in_soil, then: '1'}
      - then: 2 / 3
  by_wedges:
    name: {vi: Tính theo phương pháp biến phân, en: Found by trial wedges}
    value: >-
      given(surface) or (state == 'at_rest' and (slope != 0 or batter != 0)) or (state == 'passive'
      and slope != 0 and (abs(batter) >= 7[deg] or given(slope_height) or any(abs(slope) > s.phi for
      s in beds))) or (state != 'at_rest' and any(s.phi < 5[deg] or (slope != 0 and abs(batter) >
      45[deg] - s.phi / 2) for s in beds))
  ground_line:
    name: {vi: Mặt đất, en: Ground line}
    value:
      - when: given(surface)
        then: >-
          [method.trial_wedge.Knot(0, z_top)] + [method.trial_wedge.Knot(p.x, deck_level - p.y) for
          p in surface if p.x != 0]
      - then: >-
          [method.trial_wedge.Knot(0, z_top), method.trial_wedge.Knot(slope_run, z_top + slope_run *
          tan(slope if state == 'passive' else -slope))]
  slope_run:
    name: {vi: Bề rộng mái dốc, en: Width of the slope}
    symbol: b_m
    unit: m
    value: slope_height * cot(abs(slope)) if given(slope_height) and slope != 0 else 10 * (top - bottom)
  beta:
    clause: [H.2.1.5, H.2.2.2]
    formula: (H.34)
    name: {vi: Góc lệch của áp lực, en: Obliquity of the thrust}
    unit: deg
    value: (2 / 3 if state == 'passive' else 1) * weighted((s.delta, overlap(s.layer.top, s.layer.bottom, z_top, z_foot)) for s in beds)
    examples:
      - given: {state: passive, passive_friction: 1, z_top: 0, z_foot: 4, borehole: {layers: [{thickness: 9,
                soil: {phi_I: 36}}]}}
        value: 20
  wedges:
    name: {vi: Biểu đồ theo phương pháp biến phân, en: Diagram by trial wedges}
    errata: [E32]
    value: >-
      method.trial_wedge.diagram(method.trial_wedge.Bank(soils=[method.trial_wedge.Soil(s.layer.top,
      s.layer.bottom, n_soil * s.layer.soil.gamma, n_soil * s.layer.soil.gamma_submerged, s.phi, s.c)
      for s in beds], surface=ground_line, strips=[method.thrust.Strip(0, load)],
      water_depth=z_table, batter=-batter if state == 'passive' else batter, friction=beta,
      state='passive' if state == 'passive' else 'active'), z_top, z_foot, 1[m])
  k_1:
    clause: H.2.1.1
    name: {vi: Hệ số của tải trọng trên mái dốc, en: Factor on a load on the slope}
    unit: ''
    value: cos(batter) * cos(slope) / cos(batter - slope) if state == 'active' else 1
    examples:
      - {given: {state: active, batter: 10, slope: 20}, value: 0.940}
  plane_diagram:
    name: {vi: Biểu đồ áp lực, en: Pressure diagram}
    value:
      - when: by_wedges
        then: wedges
      - when: state == 'active' and given(slope_height) and slope > 0
        then: >-
          method.thrust.lesser(method.thrust.layered([s.course for s in beds], [], z_table, z_top,
          z_top, z_foot), method.thrust.layered([s.level_course for s in beds],
          [method.thrust.Strip(0, load)], z_table, z_top - slope_height, z_top, z_foot))
      - then: >-
          method.thrust.layered([s.course for s in beds], [method.thrust.Strip(0, k_1 * load)],
          z_table, z_top, z_top, z_foot)
  E_n:
    clause: [H.2.1.4, H.2.1.5, H.2.1.6, H.2.1.7, H.2.2.2, H.3.1.2]
    name: {vi: 'Áp lực đất, thành phần ngang', en: 'Thrust, horizontal'}
    unit: kN/m
    value: plane_diagram.horizontal
    examples:
      # Half slope of 20°, 1 m high: λ = 0.3892 down to 2.564 m, then 0.28 under 1 m more of soil.
      - given: {deck_level: 0, top: -1, bottom: -6, z_table: 20, state: active, in_soil: false, load: 0,
                batter: 0, slope: 20, slope_height: 1, borehole: {layers: [{thickness: 20, soil: {gamma: 20,
                phi_I: 30, c_I: 0}}]}}
        value: 99.9
        within: 0.2 %
      # A level line found by wedges is Coulomb's: 1.1 × 20 × 5²/2 × 0.2794.
      - given: {deck_level: 0, top: 0, bottom: -5, z_table: 20, state: active, in_soil: false, load: 0, batter: 0,
                slope: 0, surface: [{x: 9, y: 0}], borehole: {layers: [{thickness: 20, soil: {gamma: 20,
                phi_I: 30, c_I: 0}}]}}
        value: 76.8
      # The same for passive pressure, with β = 20°: 0.9 × 20 × 5²/2 × 5.737.
      - given: {deck_level: 0, top: 0, bottom: -5, z_table: 20, state: passive, passive_friction: 1, load: 0,
                batter: 0, slope: 0, surface: [{x: 9, y: 0}], borehole: {layers: [{thickness: 20,
                soil: {gamma: 20, phi_I: 30, c_I: 0}}]}}
        value: 1291
      # And at rest, μ/(1 − μ) = 1/3.
      - given: {deck_level: 0, top: 0, bottom: -5, z_table: 20, state: at_rest, load: 0, batter: 0, slope: 0,
                surface: [{x: 9, y: 0}], borehole: {layers: [{thickness: 20, soil: {gamma: 20, nu: 0.25}}]}}
        value: 91.7
  E_d:
    name: {vi: 'Áp lực đất, thành phần đứng', en: 'Thrust, vertical'}
    unit: kN/m
    value: plane_diagram.vertical
  h_E:
    name: {vi: Chiều cao điểm đặt kể từ chân mặt phẳng, en: Height of the thrust above the foot}
    unit: m
    value: plane_diagram.moment / E_n if E_n > 0 else 0
sets:
  beds:
    name: {vi: Các lớp đất tới chân mặt phẳng, en: Layers down to the foot of the plane}
    each: layer in borehole.layers
    where: layer.top < z_foot
    label: layer.soil.id
checks:
  design-thrust:
    clause: [H.2.1.1, H.2.2.1, H.3.1.1]
    name:
      vi: Áp lực đất dùng trong thiết kế thiên về an toàn so với Phụ lục H
      en: The thrust used in the design is on the safe side of Annex H
    when: given(design_thrust)
    otherwise: {vi: Không cho áp lực dùng trong thiết kế., en: No design thrust is given.}
    require: design_thrust <= E_n if state == 'passive' else design_thrust >= E_n
    examples:
      - {given: {state: active, design_thrust: 100, E_n: 95}, verdict: pass}
      - {given: {state: at_rest, design_thrust: 90, E_n: 95}, verdict: fail}
      - {given: {state: passive, design_thrust: 100, E_n: 95}, verdict: fail}
exhibits:
  plane-thrusts:
    name: {vi: Áp lực đất trên các mặt phẳng tính toán khác (TTGH I), en: Thrust on the other planes (group I)}
    place: results
    columns: [name, state, batter, slope, E_n, E_d, h_E]
  plane-pressure:
    name: {vi: Biểu đồ áp lực ngang, en: Horizontal pressure}
    place: results
    figure: berth.plane_pressure
    with: {deck: deck_level, diagram: plane_diagram}
---
for: berth.pressure_planes.beds
quantities:
  rho:
    name: {vi: Góc nghiêng của mặt đất, en: Slope of the ground}
    unit: deg
    value: slope
  phi:
    clause: H.3.1.2
    formula: (H.64)
    name:
      vi: Góc ma sát trong, hoặc góc giả định của trạng thái tĩnh
      en: Friction angle, or the notional one at rest
    unit: deg
    value: asin(1 - 2 * layer.soil.nu) if state == 'at_rest' else layer.soil.phi_I
    examples:
      - {given: {state: at_rest, layer.soil.nu: 0.25}, value: 30.0}
  c:
    name: {vi: Lực dính, en: Cohesion}
    unit: kPa
    value: 0 if state == 'at_rest' else layer.soil.c_I
  delta:
    name: {vi: Góc ma sát trên mặt phẳng, en: Friction on the plane}
    unit: deg
    value: min(friction * phi, 30[deg])
  lambda_a:
    clause: H.2.1.1
    formula: (H.23), (H.24)
    name: {vi: Hệ số áp lực chủ động, en: Active coefficient}
    unit: ''
    value:
      - when: rho == 0
        then: TH1(phi, friction, batter)
      - when: rho <= phi
        then: >-
          (cos(phi - batter) / ((1 + sqrt(sin(phi + delta) * sin(phi - rho) / (cos(batter + delta) *
          cos(batter - rho)))) * cos(batter)))**2
      - then: >-
          erratum(E31, cos(phi - batter)**2 * tan(rho) / (cos(batter)**2 * tan(phi)),
          printed=cos(phi)**2 if batter == 0 else cos(phi - batter)**2 * tan(rho) / (cos(batter) *
          tan(phi)))
    examples:
      - {given: {rho: 20, phi: 30, delta: 20, batter: 0}, value: 0.389}
      - {given: {rho: 45, phi: 30, delta: 20, batter: 0}, value: 1.299}
  lambda_p:
    clause: H.2.2.1
    formula: (H.50), (H.53)
    name: {vi: Hệ số áp lực bị động, en: Passive coefficient}
    symbol: lambda_n
    unit: ''
    errata: [E37]
    value:
      - when: rho == 0
        then: TH2(phi, friction, batter)
      - then: >-
          (cos(phi - batter) / ((1 - sqrt(sin(phi + 2 / 3 * delta) * sin(phi - rho) / (cos(batter +
          2 / 3 * delta) * cos(batter - rho)))) * cos(batter)))**2
    examples:
      - {given: {rho: 30, phi: 30, delta: 30, batter: 0}, value: 0.750}
      - {given: {rho: 0, phi: 20, friction: 1, batter: 10}, value: 3.15}
  lambda_0:
    clause: H.3.1.1
    formula: (H.63)
    name: {vi: Hệ số áp lực tĩnh, en: Coefficient at rest}
    unit: ''
    value: layer.soil.nu / (1 - layer.soil.nu)
    examples:
      - {given: {layer.soil.nu: 0.3}, value: 0.429}
  k_2:
    clause: H.2.1.1
    name: {vi: Hệ số xét đến lực dính, en: Factor for cohesion}
    unit: ''
    value: cos(batter + delta) / (cos(batter) * cos(delta))
    errata: [E30]
    examples:
      - {given: {batter: 10, delta: 20}, value: 0.936}
  coefficient:
    name: {vi: Hệ số áp lực, en: Coefficient}
    symbol: lambda
    unit: ''
    value: lambda_a if state == 'active' else lambda_p if state == 'passive' else lambda_0
  sigma_c:
    clause: [H.2.1.1, H.2.2.1]
    formula: (H.21), (H.51)
    name: {vi: Phần áp lực do lực dính, en: Part of the pressure due to cohesion}
    unit: kPa
    value:
      - {when: c == 0, then: '0'}
      - {when: state == 'passive', then: c / tan(phi) * (lambda_p - k_2)}
      - then: c / tan(phi) * min(lambda_a * cos(batter) * cos(rho) / cos(batter - rho) - k_2, 0)
    examples:
      - {given: {state: active, c: 10, phi: 45, lambda_a: 0.2, batter: 0, rho: 0, k_2: 1}, value: -8}
      - {given: {state: active, c: 10, phi: 45, lambda_a: 1.2, batter: 0, rho: 0, k_2: 1}, value: 0}
  course:
    name: {vi: Lớp đất, en: Layer}
    value: >-
      method.thrust.Course(layer.top, layer.bottom, n_soil * layer.soil.gamma, n_soil *
      layer.soil.gamma_submerged, coefficient, sigma_c, tan(batter + delta), 0, 0)
  level_course:
    name: {vi: Lớp đất dưới mặt đất nằm ngang, en: Layer under level ground}
    like: course
    with: {rho: '0[deg]'}
    mark: '0'
---
for: berth
quantities:
  lambda_cell:
    clause: H.3.2.1
    name: {vi: Hệ số áp lực ngang trong ô, en: Lateral coefficient in the cell}
    symbol: lambda_o
    unit: ''
    outside:
      vi: Công thức (H.23) với góc giả định được dùng thay cho Hình H.13.
      en: (H.23) with the notional angle replaces Figure H.13.
    value: (cos(phi_cell) / (1 + sqrt(sin(phi_cell + cell.friction) * sin(phi_cell) / cos(cell.friction))))**2
    examples:
      - {given: {phi_cell: 30, cell.friction: 20}, value: 0.279}
  phi_cell:
    clause: H.3.2.1
    formula: (H.64)
    name: {vi: Góc ma sát giả định của đất trong ô, en: Notional friction angle of the fill}
    symbol: phi_gđ
    unit: deg
    value: asin(1 - 2 * cell.fill.nu)
    examples:
      - {given: {cell.fill.nu: 0.3}, value: 23.6}
  A_cell:
    clause: H.3.2.1
    formula: (H.68)
    name: {vi: Chiều sâu đặc trưng của ô, en: Characteristic depth of the cell}
    symbol: A
    unit: m
    value: cell.size / (4 if cell.shape == 'closed' else 2) / (lambda_cell * tan(cell.friction))
    errata: [E39]
    examples:
      - {given: {cell: {size: 4, shape: closed, friction: 20}, lambda_cell: 0.25}, value: 10.99}
  y_dry:
    name: {vi: Chiều cao đất trong ô ở trên mực nước thấp, en: Height of fill above low water}
    symbol: y_1
    unit: m
    value: min(deck_level - low_water, z_base)
  sigma_dry:
    clause: H.3.2.1
    formula: (H.67)
    name: {vi: Áp lực thẳng đứng trong ô ở mực nước, en: Vertical stress in the cell at the water}
    symbol: sigma_y1
    unit: kPa
    value: cell.fill.gamma * A_cell - (cell.fill.gamma * A_cell - surcharge) * exp(-y_dry / A_cell)
    examples:
      - {given: {cell.fill.gamma: 18, A_cell: 10, surcharge: 30, y_dry: 5}, value: 89.0}
  sigma_wet:
    clause: H.3.2.1
    formula: (H.67)
    name: {vi: Áp lực thẳng đứng ở đáy ô, en: Vertical stress at the bottom of the cell}
    symbol: sigma_y2
    unit: kPa
    value: cell.fill.gamma_buoyant * A_cell - (cell.fill.gamma_buoyant * A_cell - sigma_dry) * exp(-(z_base - y_dry) / A_cell)
    examples:
      - {given: {cell.fill.gamma: 20, A_cell: 10, sigma_dry: 89, y_dry: 5, z_base: 15}, value: 95.95}
  sigma_cell:
    clause: H.3.2.1
    formula: (H.65)
    name: {vi: Áp lực ngang tiêu chuẩn lớn nhất lên vách ô, en: 'Largest standard pressure on the cell''s wall'}
    symbol: sigma_o
    unit: kPa
    value:
      - when: cell.shape == 'parallel' and z_base <= 2 * cell.size
        not_applicable:
          vi: Ô nông giữa hai vách song song; áp lực lấy theo (H.1).
          en: A shallow cell between parallel walls takes the pressure of (H.1).
      - then: lambda_cell * max(surcharge, sigma_dry, sigma_wet)
    assumption:
      vi: Đất trong ô lún nhiều hơn ô, nên ma sát lên vách hướng xuống trên suốt chiều cao.
      en: The fill settles more than its cell, so friction on the walls acts downwards throughout.
    examples:
      - {given: {cell.shape: closed, lambda_cell: 0.25, surcharge: 30, sigma_dry: 89, sigma_wet: 96}, value: 24}
  sigma_cell_needed:
    clause: H.3.2.1
    name: {vi: Áp lực mà vách ô phải chịu, en: 'Pressure that the cell''s walls must carry'}
    symbol: sigma_yc
    unit: kPa
    value:
      - when: cell.design_pressure >= sigma_cell and soil_under.kind != 'rock' and soil_under.E < 4 * cell.fill.E
        review:
          vi: >-
            Mô đun của nền nhỏ hơn 4 lần mô đun của đất lấp, nên ma sát đổi chiều ở phần dưới của ô và
            áp lực có thể lớn hơn {sigma_cell}; cần tìm y_gh bằng tính lún.
          en: >-
            The ground is less than 4 times as stiff as the fill, so friction reverses low in the cell and
            the pressure may exceed {sigma_cell}; y_gh must be found from the settlements.
      - then: sigma_cell
    examples:
      - {given: {cell: {design_pressure: 30, fill.E: 20 MPa}, sigma_cell: 24, soil_under: {kind: gravel, E: 80 MPa}}, value: 24}
      - {given: {cell: {design_pressure: 30, fill.E: 20 MPa}, sigma_cell: 24, soil_under: {kind: clay, E: 20 MPa}}, verdict: review}
checks:
  cell-design-pressure:
    clause: H.3.2.1
    name: {vi: Vách ô được tính với đủ áp lực của đất lấp, en: The walls of a cell are designed for the pressure of its fill}
    when: given(cell.design_pressure)
    otherwise: {vi: Không cho áp lực thiết kế của vách ô., en: No design pressure is given for a cell.}
    require: cell.design_pressure >= sigma_cell_needed
    examples:
      - {given: {cell.design_pressure: 30, sigma_cell: 24, soil_under.kind: rock}, verdict: pass}
      - {given: {cell.design_pressure: 20, sigma_cell: 24}, verdict: fail}
exhibits:
  cell-pressure:
    clause: H.3.2.1
    name: {vi: Áp lực đất trong ô, en: Pressure inside a cell}
    place: results
    when: given(cell)
    work: [sigma_cell]
