# The drawings and tables of a wall's analysis.
for: wall.wall_layers
quantities:
  K_a_II:
    {name: {vi: Hệ số áp lực chủ động, en: Active pressure coefficient}, like: K_a, with: {phi_e: layer.soil.phi_wall_II}, mark: II}
  K_p_II:
    name: {vi: Hệ số áp lực bị động, en: Passive pressure coefficient}
    like: K_p
    with:
      phi_e: layer.soil.phi_wall_II
      smooth_in_front: smooth_in_front_II
    mark: II
  K_rest_II:
    {name: {vi: Hệ số áp lực đất tĩnh, en: At-rest coefficient}, like: K_rest, with: {phi_e: layer.soil.phi_wall_II}, mark: II}
  at_top:
    name: {vi: Tung độ ở mái lớp, en: Ordinates at the top of the layer}
    value: method.earth_pressure.ordinates(ground_I, last(s.pit for s in stages), layer.top, True)
  foot:
    name: {vi: Độ sâu đáy lớp hoặc chân tường, en: Depth of the layer's base or of the toe}
    symbol: z_b
    unit: m
    value: min(layer.bottom, length)
  at_foot:
    name: {vi: Tung độ ở đáy lớp, en: Ordinates at the base of the layer}
    value: method.earth_pressure.ordinates(ground_I, last(s.pit for s in stages), foot, False)
  active_at_top:
    name: {vi: Áp lực chủ động ở mái lớp, en: Active pressure at the top}
    symbol: p_a,t
    unit: kPa
    value: at_top.active
  vertical_at_foot:
    name: {vi: Ứng suất đứng hữu hiệu sau tường ở đáy lớp, en: Effective vertical stress behind at the base}
    symbol: sigma'_v
    unit: kPa
    value: at_foot.vertical_behind
  active_at_foot:
    clause: [E.3, F.1, F.3]
    formula: (E.5)
    name: {vi: Áp lực chủ động ở đáy lớp, en: Active pressure at the base}
    symbol: p_a,b
    unit: kPa
    outside:
      vi: Các hình của Phụ lục F không còn; áp lực do tải trọng cục bộ tính bằng lăng thể thử, và theo đàn hồi khi tường chưa chuyển vị.
      en: The figures of Annex F are lost; local loads are worked by trial wedges, and by elasticity while the wall has not moved.
    value: at_foot.active
    examples:
      # (20 + 1.1 × 30 + 2 × 18 + 8 × 10) / 3
      - given: &sand
          length: 10
          seepage: cut_off
          wall_friction: 0
          ground_slope: 0
          surface_loads: [{source: storage, offset: 0, depth: 0, q: 30}]
          g: 10
          stages: [{dig_to: 4, pit_water_depth: 4}]
          layer: {top: 0, bottom: 30, soil: &soil {gamma: 18, gamma_sat: 20, phi_I: 30, c_I: 0}}
          borehole: {water_depth: 2, layers: [{thickness: 30, soil: *soil}]}
        value: 56.3
  vertical_in_front:
    name: {vi: Ứng suất đứng hữu hiệu trước tường ở đáy lớp, en: Effective vertical stress in front at the base}
    symbol: sigma'_v,h
    unit: kPa
    value: at_foot.vertical_front
  passive_at_foot:
    clause: E.4
    formula: (E.9)
    name: {vi: Áp lực bị động ở đáy lớp, en: Passive pressure at the base}
    symbol: p_p,b
    unit: kPa
    value: at_foot.passive
    examples:
      - {given: *sand, value: 180}
  water_at_foot:
    clause: ['7.13', '7.3', F.2]
    formula: (1), (2)
    name: {vi: Hiệu áp lực nước tính toán ở đáy lớp, en: Net design water pressure at the base}
    symbol: u_d
    unit: kPa
    value: (water_factor_I if at_foot.pore_behind > at_foot.pore_front else water_relief_I) * (at_foot.pore_behind - at_foot.pore_front)
    examples:
      - {given: *sand, value: 22}
---
for: wall.stages
quantities:
  stage_I:
    name: {vi: Kết quả của giai đoạn (TTGH I), en: Results of the stage (group I)}
    value:
      - {when: 'method.wall_results.at_stage(run_I, index).stands', then: 'method.wall_results.at_stage(run_I, index)'}
      - fail: {vi: Tường mất cân bằng., en: The wall finds no equilibrium.}
  stage_II:
    name: {vi: Kết quả của giai đoạn (TTGH II), en: Results of the stage (group II)}
    like: stage_I
    with: {run_I: run_II}
  stage_deflection:
    {name: {vi: Chuyển vị (TTGH II), en: Deflection (group II)}, symbol: u, unit: mm, tolerance: 10 %, value: stage_II.deflection}
  stage_moment_II:
    {name: {vi: Mô men (TTGH II), en: Moment (group II)}, symbol: M_II, unit: kNm/m, tolerance: 5 %, value: stage_II.moment}
  stage_moment:
    {name: {vi: Mô men (TTGH I), en: Moment (group I)}, symbol: M_I, unit: kNm/m, tolerance: 5 %, value: stage_I.moment}
  stage_shear:
    {name: {vi: Lực cắt (TTGH I), en: Shear (group I)}, symbol: Q_I, unit: kN/m, tolerance: 5 %, value: stage_I.shear}
---
for: wall
exhibits:
  wall-section:
    name: {vi: Mặt cắt tường và hố đào, en: Section through the wall and the pit}
    place: inputs
    figure: wall.section
    with:
      length: length
      thickness: thickness
      dig: dig_depth
      layers: '[record(bottom=L.bottom, soil=L.soil.id, kind=L.soil.kind) for L in borehole.layers]'
      water_behind: last(s.outside_water for s in stages if s.index <= dug_stage)
      water_front: final_pit_water
      surcharge: q_general
      slope: ground_slope
      loads: '[record(offset=s.offset, width=s.width, depth=s.depth, q=s.q, Q=s.Q) for s in surface_loads]'
      supports: >-
        [record(id=s.id, pulls=s.tension_member, slab=s.type == 'slab', depth=s.depth, angle=s.inclination,
        free_length=s.free_length, bond_length=s.bond_length) for s in supports]
      wedge_angle: 45[deg] + wedge_phi / 2
      wedge_depth: wedge_depth
  wall-surface-loads:
    name: {vi: Tải trọng cục bộ sau tường, en: Local loads behind the wall}
    place: results
    when: count(surface_loads) > 0
    rows: surface_loads
    columns: [source, load_duration, offset, width, depth, q, Q, load_factor]
  pressure-coefficients:
    name: {vi: Hệ số áp lực đất theo TTGH I, en: Pressure coefficients of group I}
    place: results
    rows: retained_layers
    columns: [layer.soil.id, foot, layer.soil.gamma_wall, phi_e, c_e, delta_a, K_a, delta_p, K_p, K_rest, layer.soil.k_h]
  pressure-coefficients-II:
    name: {vi: Hệ số áp lực đất theo TTGH II, en: Pressure coefficients of group II}
    place: results
    rows: retained_layers
    columns: [layer.soil.id, foot, layer.soil.phi_wall_II, layer.soil.c_wall_II, K_a_II, K_p_II, K_rest_II]
  pressure-ordinates:
    name: {vi: Áp lực giới hạn theo TTGH I ở giai đoạn cuối, en: Limiting pressures of group I at the last stage}
    place: results
    rows: retained_layers
    columns: [layer.soil.id, foot, active_at_top, vertical_at_foot, active_at_foot, vertical_in_front, passive_at_foot, water_at_foot]
  compaction-pressure:
    name: {vi: Áp lực do đầm đất đắp, en: Pressure from compacting the fill}
    place: results
    when: given(compaction)
    work: [compaction_pressure, compaction_critical_depth, compaction_reach]
  stage-results:
    name: {vi: Giá trị lớn nhất ở từng giai đoạn, en: Largest values at each stage}
    place: results
    rows: stages
    columns: [index, dig_level, pit_water, stage_deflection, stage_moment_II, stage_moment, stage_shear, mobilised_I]
---
for: wall.stages
exhibits:
  stage-diagrams:
    name: {vi: 'Áp lực, mô men, lực cắt và chuyển vị của giai đoạn', en: 'Pressure, moment, shear and deflection at the stage'}
    place: results
    when: given(run_II) or given(run_I)
    figure: wall.stage_diagrams
    with:
      stage: index
      ultimate: run_I
      service: run_II
      supports: '[record(id=s.id, depth=s.depth, per_metre=s.member_spacing == 1[m]) for s in supports]'
---
for: wall
exhibits:
  wall-envelopes:
    name: {vi: Biểu đồ bao nội lực (TTGH I) và chuyển vị (TTGH II), en: Envelopes of forces (group I) and deflection (group II)}
    place: results
    figure: wall.envelopes
    with:
      ultimate: run_I
      service: run_II
      factor: gamma_n
      designer: '[record(depth=p.depth, M=p.M, M_min=p.M_min, Q=p.Q, Q_min=p.Q_min, u=p.u) for p in envelope]'
  support-forces:
    name: {vi: Lực trong kết cấu chống giữ cho một cấu kiện và trên một mét tường, en: Support forces per member and per metre of wall}
    place: results
    when: count(supports) > 0
    rows: supports
    columns: [id, depth, member_spacing, inclination, prestress, P_II, H_II, P_d, H_d]
  mobilising-movements:
    name: {vi: Chuyển vị của tường so với các ngưỡng của áp lực đất, en: The wall's movement beside those that change the earth pressure}
    place: results
    columns: [u_max, u_rest, u_active, u_passive]
  wall-friction:
    name: {vi: Ma sát trên hai mặt tường dưới đáy hố, en: Friction on both faces below the excavation level}
    clause: '8.18'
    place: results
    when: load_bearing
    rows: retained_layers
    columns: [layer.soil.id, foot, interface_mu, interface_normal, interface_friction]
    totals: [interface_friction]
