# Pressure coefficients layer by layer, for each set of strengths that a wall is analysed with.
mistakes:
  wall-friction-omitted: {vi: Bỏ qua ma sát giữa đất và tường, en: Wall friction was left out}
  cohesion-omitted: {vi: Bỏ qua lực dính của đất, en: Cohesion was left out}
tables:
  TD1:
    clause: diaphragm-wall/D.5
    name: {vi: Bảng D.1, en: Table D.1}
    axes: [{name: vibrating, lookup: exact}]
    unit: ''
    rows:
      - [false, 0.33]
      - [true, 0]
---
for: wall
sets:
  wall_layers:
    name: {vi: Các lớp đất cạnh tường, en: Layers beside the wall}
    each: layer in borehole.layers
    # Deeper layers serve only to say how long a wall that is too short should be.
    where: layer.top < length or all(L.soil.described_for_wall for L in borehole.layers if L.index <= layer.index)
    label: layer.soil.id
  retained_layers:
    name: {vi: Các lớp đất đến chân tường, en: Layers down to the toe}
    from: wall_layers
    where: layer.top < length
quantities:
  vibration_limit:
    clause: diaphragm-wall/7.19
    name: {vi: Vận tốc rung được phép bỏ qua, en: Ground velocity that may be ignored}
    symbol: v_gh
    unit: mm/s
    errata: [E21]
    value: 15[mm/s] if vibration.source == 'impulsive' else 2[mm/s]
    examples:
      - {given: {vibration.source: other}, value: 2 mm/s}
  vibrating:
    name: {vi: Nền chịu rung động đáng kể, en: The ground vibrates significantly}
    value: given(vibration) and vibration.velocity > vibration_limit
  wall_friction:
    clause: diaphragm-wall/D.5
    errata: [E29]
    default: TD1(vibrating)
    mistakes: {wall-friction-omitted: '0'}
    examples:
      - {given: {vibrating: false}, value: 0.33}
      - {given: {vibrating: true}, value: 0}
  wedge_phi:
    name: {vi: Góc ma sát trong trung bình đến chân tường, en: Mean friction angle down to the toe}
    symbol: phi_tb
    unit: deg
    value: weighted((L.soil.phi_wall_I, overlap(L.top, L.bottom, 0, length)) for L in known_layers if L.top < length)
    examples:
      - given: {length: 10, borehole.layers: [{thickness: 4, soil: {phi_wall_I: 10}}, {thickness: 20, soil: {phi_wall_I: 30}}]}
        value: 22
      - {given: {length: 10, borehole.layers: [{thickness: 4, soil: {phi_wall_I: 30}}]}, verdict: review}
---
for: wall.wall_layers
quantities:
  phi_e:
    name: {vi: Góc ma sát trong, en: Friction angle}
    symbol: phi_I
    unit: deg
    value: layer.soil.phi_wall_I
  c_e:
    name: {vi: Lực dính, en: Cohesion}
    symbol: c_I
    unit: kPa
    value: layer.soil.c_wall_I
    mistakes: {cohesion-omitted: '0[kPa]'}
  smooth_in_front:
    clause: diaphragm-wall/E.4
    name: {vi: Bỏ qua ma sát tường khi tính áp lực bị động, en: Passive pressure takes no wall friction}
    errata: [E2]
    value: erratum(E2, layer.soil.phi_wall_I > 20[deg], printed=False)
  delta_a:
    clause: diaphragm-wall/E.3
    name: {vi: Góc ma sát giữa đất và tường, en: Angle of wall friction}
    symbol: delta
    unit: deg
    value: wall_friction * phi_e
    examples:
      - {given: {wall_friction: 0.33, phi_e: 30}, value: 9.9}
  delta_p:
    clause: diaphragm-wall/E.4
    name: {vi: Góc ma sát với tường ở phía bị động, en: Angle of wall friction on the passive side}
    symbol: delta_p
    unit: deg
    value: 0[deg] if smooth_in_front else delta_a
    examples:
      - {given: {layer.soil.phi_wall_I: 20, wall_friction: 0.33}, value: 6.6}
      - {given: {layer.soil.phi_wall_I: 21, wall_friction: 0.33}, value: 0}
  K_a:
    clause: diaphragm-wall/E.3
    formula: (E.7)
    name: {vi: Hệ số áp lực chủ động, en: Active pressure coefficient}
    errata: [E4, E34]
    value:
      - when: ground_slope <= phi_e
        then: cos(phi_e)**2 / (1 + sqrt(sin(phi_e + delta_a) * sin(phi_e - ground_slope) / (cos(delta_a) * cos(ground_slope))))**2
      - review:
          vi: Mặt đất dốc hơn góc ma sát trong {phi_e} của lớp {layer.soil.id}. Hãy nhập phần đất cao hơn như tải trọng nền đắp.
          en: The ground is steeper than the friction angle {phi_e} of {layer.soil.id}. Enter the higher ground as an embankment load.
    examples:
      - {given: {phi_e: 30, delta_a: 0, ground_slope: 0}, value: 0.3333}
      - {given: {phi_e: 30, delta_a: 0, ground_slope: 30}, value: 0.75}
      - {given: {phi_e: 30, delta_a: 20, ground_slope: 0}, value: 0.279}
      - {given: {phi_e: 10, delta_a: 0, ground_slope: 15, layer.soil.id: L1}, verdict: review}
  K_p:
    clause: diaphragm-wall/E.4
    formula: (E.11)
    name: {vi: Hệ số áp lực bị động, en: Passive pressure coefficient}
    value: >-
      cos(phi_e)**2 / (1 - sqrt(sin(phi_e + delta_p) * sin(phi_e)
      / erratum(E1, cos(delta_p), printed=cos(delta_p - phi_e))))**2
    examples:
      - {given: {phi_e: 30, delta_p: 0}, value: 3.000}
      - {given: {phi_e: 20, delta_p: 6.6}, value: 2.39}
  K_rest:
    clause: diaphragm-wall/E.1
    formula: (E.2)–(E.4)
    name: {vi: Hệ số áp lực đất tĩnh, en: At-rest coefficient}
    symbol: K_0
    errata: [E15, E16]
    value:
      - when: given(layer.soil.K0)
        then: layer.soil.K0 * (1 + sin(ground_slope))
      - when: layer.soil.K0_from == 'poisson'
        then: layer.soil.nu / (1 - layer.soil.nu) * (1 + sin(ground_slope))
      - then: (1 - sin(phi_e)) * sqrt(min(layer.soil.OCR, 2)) * (1 + sin(ground_slope))
    examples:
      - {given: {phi_e: 30, ground_slope: 0, layer.soil: {OCR: 4, K0_from: friction}}, value: 0.707}
      - {given: {ground_slope: 0, layer.soil: {nu: 0.3, K0_from: poisson}}, value: 0.429}
      - {given: {ground_slope: 30, layer.soil.K0: 0.6}, value: 0.9}
  active_relief:
    clause: diaphragm-wall/E.3
    formula: (E.5)
    name: {vi: Phần áp lực chủ động giảm do lực dính, en: Active pressure taken off by cohesion}
    symbol: p_ac
    unit: kPa
    value: 2 * c_e * sqrt(K_a)
    examples:
      - {given: {c_e: 10, K_a: 0.49}, value: 14}
  passive_gain:
    clause: diaphragm-wall/E.4
    formula: (E.9)
    name: {vi: Phần áp lực bị động tăng do lực dính, en: Passive pressure added by cohesion}
    symbol: p_pc
    unit: kPa
    value: 2 * c_e * sqrt(K_p)
    examples:
      - {given: {c_e: 10, K_p: 2.25}, value: 30}
  stratum_I:
    name: {vi: Lớp đất theo TTGH I, en: Stratum of group I}
    value: >-
      method.earth_pressure.Stratum(layer.bottom, layer.soil.gamma_wall, layer.soil.gamma_sat_wall, K_a, K_p,
      active_relief, passive_gain, tight=given(pipe) and layer.soil.tight, permeability=layer.soil.permeability / 1[m/s])
  bed_I:
    name: {vi: Lò xo đất theo TTGH I, en: Soil springs of group I}
    value: method.staged_wall.Bed(K_rest, layer.soil.k_h)

  smooth_in_front_II:
    name: {vi: Bỏ qua ma sát tường khi tính áp lực bị động (TTGH II), en: Passive pressure takes no wall friction (group II)}
    value: erratum(E2, layer.soil.phi_wall_II > 20[deg], printed=False)
  stratum_II:
    name: {vi: Lớp đất theo TTGH II, en: Stratum of group II}
    like: stratum_I
    with:
      phi_e: layer.soil.phi_wall_II
      c_e: layer.soil.c_wall_II
      smooth_in_front: smooth_in_front_II
    mark: II
  bed_II:
    name: {vi: Lò xo đất theo TTGH II, en: Soil springs of group II}
    like: bed_I
    with: {phi_e: layer.soil.phi_wall_II}
    mark: II

  undrained_layer:
    name: {vi: Đất ít thấm no nước, en: Saturated soil of low permeability}
    value: layer.bottom > borehole.water_depth and layer.soil.slow_draining
  undrained_margin:
    clause: [diaphragm-wall/7.11, diaphragm-wall/E.6]
    formula: (E.14), (E.15)
    name: {vi: Chênh lệch giữa áp lực giới hạn và ứng suất đứng tổng, en: Difference between limiting pressure and total vertical stress}
    symbol: Delta_u
    unit: kPa
    errata: [E14]
    value:
      - when: ground_slope == 0
        then: 2 * layer.soil.cu
      - review:
          vi: Công thức ứng suất tổng chỉ dùng cho mặt đất nằm ngang. Hãy nhập phần đất cao hơn như tải trọng nền đắp.
          en: The total-stress formulas are for level ground. Enter the higher ground as an embankment load.
    examples:
      - {given: {ground_slope: 0, layer.soil.cu: 30}, value: 60}
  stratum_undrained:
    name: {vi: Lớp đất khi không thoát nước, en: Stratum in the undrained case}
    value:
      - when: undrained_layer
        then: >-
          method.earth_pressure.Stratum(layer.bottom, layer.soil.gamma_wall, layer.soil.gamma_sat_wall, 1, 1,
          undrained_margin, undrained_margin, undrained=True, permeability=layer.soil.permeability / 1[m/s])
      - then: stratum_I
