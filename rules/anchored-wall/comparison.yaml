# 3.1.4 and 4.3: the beam on springs, and the hand methods set beside it.
for: wall
topic: walls
sets:
  analyses:
    name: {vi: Các phương pháp tính, en: Methods of analysis}
    each: way in ['staged', 'statics', 'free', 'fixed', 'beam', 'basic', 'variant']
    where: >-
      way == 'staged' or (way == 'statics' and support_levels == 0)
      or (way in ('free', 'fixed') and support_levels == 1) or (way == 'beam' and envelope_applies)
      or (way in ('basic', 'variant') and support_levels > 0)
quantities:
  M_staged:
    clause: [3.1.4-a, 3.1.4-d, 3.1.4-e, 3.1.4-f, 3.1.4-h, 3.1.4-i, 3.1.4-j, 3.1.4-n, 3.1.4-o, 3.1.4-q]
    name: {vi: Mô men lớn nhất của dầm trên lò xo (TTGH II), en: Largest moment of the beam on springs (group II)}
    symbol: M_II
    unit: kNm/m
    tolerance: 5 %
    errata: [E11]
    value: M_II
    examples:
      # A cantilever close to collapse has the moment of limiting equilibrium.
      - given:
          length: 8.2
          EI: 500000
          surcharge: 0
          ground_slope: 0
          wall_friction: 0
          plan: straight
          surface_loads: []
          supports: []
          g: 10
          stages: [{dig_to: 4}]
          borehole: {water_depth: 99, layers: [{thickness: 30, soil: {gamma: 18, phi_I: 30, c_I: 0, phi_II: 30, c_II: 0, k_h: 20000, OCR: 1, K0_from: friction}}]}
        value: 144
        within: 1 %
  M_statics:
    clause: 4.3-c
    name: {vi: Mô men của tường công xôn ở mức đáy hố, en: Moment of a cantilever at the excavation level}
    symbol: M_H
    unit: kNm/m
    value:
      - {when: support_levels == 0, then: 'method.earth_support.resultants(rankine_ground, dug_pit, 0, dig_depth).moment'}
      - not_applicable: {vi: Tường không phải là công xôn., en: The wall is not a cantilever.}
  designer_moment:
    name: {vi: Mô men lớn nhất của thiết kế, en: The designer's largest moment}
    symbol: M_tk
    unit: kNm/m
    value: max([abs(p.M) for p in envelope if given(p.M)] + [abs(p.M_min) for p in envelope if given(p.M_min)])
  p_a_water:
    clause: 4.3-c
    name: {vi: Áp lực chủ động ở mực nước ngầm, en: Active pressure at the water table}
    symbol: p_a,w
    unsafe: lower
    unit: kPa
    value:
      - {when: 0 < borehole.water_depth < length, then: 'method.earth_pressure.ordinates(rankine_ground, dug_pit, borehole.water_depth, False).active'}
      - not_applicable: {vi: Mực nước ngầm không cắt qua tường., en: The water table does not cross the wall.}
  M_variant:
    name: {vi: Mô men lớn nhất theo Sachipana (biến thể), en: Largest moment by Sachipana (variant)}
    unit: kNm/m
    value: method.sachipana.solve([s.cut for s in cuts_in_order]).largest_moment
  M_basic:
    name: {vi: Mô men lớn nhất theo Sachipana (dạng cơ bản), en: Largest moment by Sachipana (basic form)}
    unit: kNm/m
    value: method.sachipana.solve([s.cut_basic for s in cuts_in_order]).largest_moment
  cuts_in_order:
    name: {vi: Các tầng chống giữ theo trình tự lắp, en: Supports in the order of installation}
    value: '[s.install for s in stages if given(s.install) and s.install.acts_when_dug and s.install.cut_depth > 0]'
checks:
  removal-stages:
    clause: 3.1.4-p
    name: {vi: Có giai đoạn tháo cho mỗi tầng neo tạm, en: Each temporary anchor has a stage that removes it}
    when: any(a.life == 'temporary' for a in anchors)
    otherwise: {vi: Tường không có neo tạm., en: The wall has no temporary anchors.}
    require: not any(a.life == 'temporary' and a.acts_at_end for a in anchors)
    remedy: {vi: Thêm các giai đoạn đổ sàn và tháo neo, en: Add the stages that cast the slabs and release the anchors}
    examples:
      - {given: {anchors: [{life: temporary, acts_at_end: false}]}, verdict: pass}
      - {given: {anchors: [{life: temporary, acts_at_end: true}]}, verdict: fail}
  movement:
    clause: 4.3-b
    name: {vi: Chuyển vị ngang của tường, en: Movement of the wall}
    require: [u_max <= deflection_limit, all(abs(p.u) <= deflection_limit for p in envelope if given(p.u))]
    remedy: {vi: Tăng lực căng trước hoặc thêm tầng chống giữ, en: Raise the prestress or add a level of support}
    examples:
      - {given: {u_max: 31 mm, deflection_limit: 40 mm, envelope: []}, verdict: pass}
      - {given: {deflection_limit: 40 mm, envelope: [{u: 56.2 mm}]}, verdict: fail}
      - {given: {u_max: 31 mm, envelope: []}, verdict: missing}
  cantilever-statics:
    clause: 4.3-c
    name: {vi: Mô men của thiết kế không nhỏ hơn mô men tĩnh định của công xôn, en: The designer's moment is no less than statics gives a cantilever}
    level: should
    outside: {vi: Mô men của công xôn ở mức đáy hố chỉ phụ thuộc tải trọng phía trên., en: A cantilever's moment at the excavation level depends only on the load above it.}
    when: support_levels == 0 and any(given(p.M) or given(p.M_min) for p in envelope)
    otherwise: {vi: 'Tường không phải là công xôn, hoặc không có biểu đồ mô men của thiết kế.', en: 'The wall is not a cantilever, or the designer''s moments are not given.'}
    require: M_statics <= designer_moment
    remedy: {vi: Kiểm tra xem mô hình có chịu đủ áp lực đất và nước không, en: See that the model carries all the soil and water}
    examples:
      - {given: {support_levels: 0, M_statics: 480, envelope: [{M: 700}]}, verdict: pass}
      - {given: {support_levels: 0, M_statics: 480, envelope: [{M: 17.2}, {M: -50.8}]}, verdict: warn, capacity: 50.8}
exhibits:
  rankine-pressures:
    name: {vi: Áp lực chủ động Rankine trên đáy hố, en: Rankine active pressure above the excavation level}
    clause: 4.3-c
    place: results
    rows: dug_layers
    columns: [dug, layer.soil.phi_wall_II, layer.soil.c_wall_II, layer.soil.lambda_a, p_a_base, p_a_water]
  sachipana-cuts:
    name: {vi: Các đợt đào theo Sachipana, en: Sachipana's cuts}
    clause: 3.1.3-d
    place: results
    when: support_levels > 0
    rows: dig_supports
    columns: [cut_depth, p_a_support, p_a_cut, earth_slope, water_slope, passive_slope, passive_start, xi, x_m, x_basic, M_cut]
  methods-compared:
    name: {vi: Các phương pháp giải tích bên cạnh phân tích theo giai đoạn (tải trọng tiêu chuẩn), en: Hand methods beside the staged analysis (unfactored)}
    clause: 4.3-d
    place: results
    rows: analyses
    columns: [analysis, analysis_embedment, analysis_reaction, analysis_moment, moment_ratio]
  reactions-compared:
    name: {vi: Phản lực ngang của từng tầng theo các phương pháp, en: Horizontal reaction of each level by each method}
    clause: 4.3-d
    place: results
    when: support_levels > 1
    rows: dig_supports
    columns: [depth, S_n, H_II, N_basic, N_k, Q_beam]
manual:
  designer-stages:
    clause: 3.1.2-l
    name: {vi: 'Các giai đoạn khai báo đúng với trình tự đào, lắp và tháo thực tế', en: 'The stages entered are the real order of digging, installing and removing'}
  designer-springs:
    clause: [3.1.4-b, 3.1.4-c, 3.1.4-g, 3.1.4-k, 3.1.4-m]
    name:
      vi: Mô hình lò xo của thiết kế có phần tử không dài quá 2 m, hệ số nền theo đất thực tế, tải trọng dưới đáy hố nhất quán, và chỉ thanh chống mới lấy nửa chiều dài
      en: The designer's spring model has elements of at most 2 m, a modulus that suits the soil and a consistent load below the excavation level, and halves the length of struts only
    level: should
    when: not given(designer_method) or designer_method == 'springs'
    reason:
      vi: Đây là lựa chọn mô hình của thiết kế. Chương trình dùng phần tử 0,1 m và lò xo trên cả hai mặt; 1000 kN/m³ của luận văn chỉ là minh họa.
      en: These are the designer's modelling choices. Here elements are 0.1 m long with springs on both faces; the thesis's 1000 kN/m³ is only an illustration.
---
for: wall.dug_layers
quantities:
  p_a_base:
    clause: 4.3-c
    name: {vi: Áp lực chủ động ở đáy lớp hoặc đáy hố, en: Active pressure at the base of the layer or at the excavation level}
    symbol: p_a
    unsafe: lower
    unit: kPa
    value: method.earth_pressure.ordinates(rankine_ground, dug_pit, layer.top + dug, False).active
---
for: wall.analyses
quantities:
  analysis:
    name: {vi: Phương pháp, en: Method}
    value: way
    choices:
      staged: {vi: Dầm trên lò xo theo giai đoạn, en: Staged beam on springs}
      statics: {vi: Công xôn theo cân bằng giới hạn, en: Cantilever at limit equilibrium}
      free: {vi: Tựa tự do (Jacobi), en: Free earth support (Jacobi)}
      fixed: {vi: Ngàm (Blum–Lohmeyer), en: Fixed earth support (Blum–Lohmeyer)}
      beam: {vi: Dầm liên tục chưa kể căng trước, en: Continuous beam without prestress}
      basic: {vi: Sachipana dạng cơ bản, en: 'Sachipana, basic form'}
      variant: {vi: Sachipana biến thể, en: 'Sachipana, variant'}
  analysis_embedment:
    name: {vi: 'Chiều sâu ngàm có, cần hoặc đến khớp', en: 'Embedment given, needed or to the hinge'}
    symbol: t
    unit: m
    value:
      - {when: "way in ('staged', 'beam')", then: embedment}
      - {when: way == 'statics', then: t_0}
      - {when: way == 'free', then: t_free}
      - {when: way == 'fixed', then: t_fixed}
      - {when: way == 'basic', then: last(s.x_basic for s in cuts_in_order)}
      - {then: last(s.x_m for s in cuts_in_order)}
  analysis_reaction:
    name: {vi: Tổng phản lực ngang, en: Sum of the horizontal reactions}
    symbol: N
    unit: kN/m
    value:
      - {when: "way in ('staged', 'statics')", then: sum(s.H_II for s in dig_supports)}
      - {when: way == 'free', then: Q_free}
      - {when: way == 'fixed', then: Q_fixed}
      - {when: way == 'beam', then: beam.held}
      - {when: way == 'basic', then: sum(s.N_basic for s in cuts_in_order)}
      - {then: sum(s.N_k for s in cuts_in_order)}
  analysis_moment:
    name: {vi: Mô men lớn nhất, en: Largest moment}
    symbol: M
    unit: kNm/m
    value:
      - {when: way == 'staged', then: M_staged}
      - {when: way == 'statics' and t_0 >= 0, then: toe_balance.largest_moment}
      - {when: way == 'free', then: M_free}
      - {when: way == 'fixed', then: M_fixed}
      - {when: way == 'beam', then: M_beam}
      - {when: way == 'basic', then: M_basic}
      - {then: M_variant}
  moment_ratio:
    {name: {vi: So với phân tích theo giai đoạn, en: Share of the staged moment}, unit: '%', value: analysis_moment / M_staged}
