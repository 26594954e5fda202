# The wall built stage by stage, in both groups of limit states and in the special cases.
mistakes:
  per-metre-as-per-anchor:
    {vi: Lấy lực trên một mét tường làm lực của một cấu kiện, en: A force per metre of wall was taken for the force in one member}
  inclination-omitted:
    {vi: Lấy thành phần nằm ngang làm lực dọc trục, en: The horizontal component was taken for the axial force}
  reaction-as-anchor-load:
    {vi: Lấy phản lực ngang trên một mét tường làm lực của một neo, en: The horizontal reaction per metre was taken for the force in one anchor}
---
for: wall.stages
quantities:
  stage_model:
    name: {vi: Giai đoạn, en: Stage}
    value: method.staged_wall.Stage(pit, [install.id] if given(install) else [], [remove.id] if given(remove) else [])
---
for: wall
quantities:
  ring_stiffness:
    clause: diaphragm-wall/8.11
    name: {vi: Độ cứng vòng của tường tròn, en: Ring stiffness of a round wall}
    symbol: k_v
    unit: kN/m3
    value: ring_modulus * thickness / radius**2
    examples:
      - {given: {ring_modulus: 20000 MPa, thickness: 0.8, radius: 10}, value: 160000}
  strata_I:
    name: {vi: Địa tầng theo TTGH I, en: Strata of group I}
    value: '[L.stratum_I for L in retained_layers]'
  strata_II:
    name: {vi: Địa tầng theo TTGH II, en: Strata of group II}
    value: '[L.stratum_II for L in retained_layers]'
  strips_I:
    name: {vi: Các tải trọng cục bộ tính toán, en: Design local loads}
    value: '[load.strip_I for load in surface_loads]'
  beds_I:
    name: {vi: Các lò xo đất theo TTGH I, en: Soil springs of group I}
    value: '[L.bed_I for L in retained_layers]'
  cracks_flooded:
    name: {vi: Khe nứt sau tường chứa đầy nước, en: Cracks behind the wall are full of water}
    value: 'False'
  ground_I:
    name: {vi: Nền và tải trọng theo TTGH I, en: Ground and loads of group I}
    value: >-
      method.earth_pressure.Ground(strata_I, gamma_w, q_general, strips_I, confined_aquifer, wall_seepage,
      compacted_fill, water_factor_I, water_relief_I, cracks_flooded)
  ground_II:
    name: {vi: Nền và tải trọng theo TTGH II, en: Ground and loads of group II}
    like: ground_I
    with:
      strata_I: strata_II
      strips_I: '[load.strip_II for load in surface_loads]'
      water_factor_I: water_factor_II
      water_relief_I: water_factor_II
  ground_undrained:
    name: {vi: Nền không thoát nước, en: Undrained ground}
    like: ground_I
    with: {strata_I: '[L.stratum_undrained for L in retained_layers]'}
  model_I:
    name: {vi: Mô hình tường theo TTGH I, en: Model of the wall for group I}
    value: >-
      method.staged_wall.Wall(length, EI, beds_I, [s.support_model for s in supports if s.install_stage > 0],
      [s.stage_model for s in stages], ring_stiffness if round_wall else 0[kN/m3])
  model_II:
    name: {vi: Mô hình tường theo TTGH II, en: Model of the wall for group II}
    like: model_I
    with: {beds_I: '[L.bed_II for L in retained_layers]'}

  run_I:
    name: {vi: Phân tích theo giai đoạn (TTGH I), en: Staged analysis (group I)}
    outside: &springs
      vi: Dầm đàn hồi trên lò xo đàn dẻo ở cả hai mặt, tính theo từng giai đoạn; dự thảo không nêu phương pháp cụ thể.
      en: An elastic beam on elasto-plastic springs on both faces, stage by stage; the draft gives no method.
    assumption:
      vi: >-
        Áp lực hữu hiệu lên tường bằng K0·σ′v của giai đoạn đang xét ± kh nhân chuyển vị đàn hồi, nằm giữa áp lực chủ động
        và bị động. Kết cấu chống giữ là lực căng trước ở giai đoạn lắp, sau đó là lò xo một chiều.
      en: >-
        Effective pressure on a wall is K0·σ′v of the present stage ± kh times the elastic movement, held between active
        and passive. A support is its prestress in the stage that installs it, and a one-way spring from then on.
    value: method.staged_wall.analyse(model_I, ground_I)
  run_II:
    name: {vi: Phân tích theo giai đoạn (TTGH II), en: Staged analysis (group II)}
    outside: *springs
    value: method.staged_wall.analyse(model_II, ground_II)
  run_undrained:
    name: {vi: Phân tích không thoát nước, en: Undrained analysis}
    outside: *springs
    value: method.staged_wall.analyse(model_I, ground_undrained)
  run_loss:
    name: {vi: Phân tích khi mất một neo, en: Analysis with one anchor lost}
    outside:
      vi: Trên đoạn tường dài ba bước neo, hai neo còn lại làm việc thay cho ba; xét lần lượt từng tầng neo ở từng giai đoạn.
      en: Over three spacings of wall, two anchors do the work of three; each level is tried at each stage.
    value: method.staged_wall.with_member_lost(model_II, ground_II, [s.id for s in supports if s.tension_member], 2 / 3)
  flood_level:
    clause: diaphragm-wall/7.20
    name: {vi: Độ sâu mực nước khi vỡ ống, en: Depth of the water after a burst}
    symbol: z_n
    unit: m
    value: 0[m] if pipe.type == 'pressure' else pipe.depth
    examples:
      - {given: {pipe: {type: pressure, depth: 2}}, value: 0}
      - {given: {pipe: {type: gravity, depth: 2}}, value: 2}
  flood_bottom:
    clause: diaphragm-wall/7.20
    name: {vi: Độ sâu đáy vùng ngập, en: Depth to which the flood reaches}
    symbol: z_d
    unit: m
    errata: [E22]
    value:
      - when: any(L.soil.tight for L in borehole.layers if L.top >= pipe.depth and L.top < length)
        then: first(L.top for L in borehole.layers if L.top >= pipe.depth and L.soil.tight)
      - then: pipe.depth + 5[m]
    examples:
      - given: {length: 15, pipe.depth: 1, borehole.layers: [{thickness: 8, soil.kind: fill}, {thickness: 20, soil.kind: clay}]}
        value: 8
      - {given: {length: 15, pipe.depth: 1, borehole.layers: [{thickness: 30, soil.kind: fine_sand}]}, value: 6}
  run_burst:
    name: {vi: Phân tích khi vỡ ống, en: Analysis with a burst pipe}
    outside: *springs
    value: method.staged_wall.with_flood(model_II, ground_II, method.groundwater.Flood(flood_level, flood_bottom))

  solved_I:
    name: {vi: Kết quả theo TTGH I, en: Results of group I}
    value:
      - {when: run_I.stands, then: run_I}
      - fail:
          vi: Theo TTGH I, tường mất cân bằng ở giai đoạn {run_I.failed_stage}.
          en: In group I the wall finds no equilibrium at stage {run_I.failed_stage}.
  solved_II:
    name: {vi: Kết quả theo TTGH II, en: Results of group II}
    value:
      - {when: run_II.stands, then: run_II}
      - fail:
          vi: Theo TTGH II, tường mất cân bằng ở giai đoạn {run_II.failed_stage}.
          en: In group II the wall finds no equilibrium at stage {run_II.failed_stage}.
  solved_undrained:
    name: {vi: Kết quả khi không thoát nước, en: Undrained results}
    value:
      - {when: run_undrained.stands, then: run_undrained}
      - fail:
          vi: Khi không thoát nước, tường mất cân bằng ở giai đoạn {run_undrained.failed_stage}.
          en: Undrained, the wall finds no equilibrium at stage {run_undrained.failed_stage}.
  solved_loss:
    name: {vi: Kết quả khi mất một neo, en: Results with one anchor lost}
    value:
      - {when: run_loss.stands, then: run_loss}
      - fail:
          vi: Trong tổ hợp đặc biệt, tường mất cân bằng ở giai đoạn {run_loss.failed_stage}.
          en: In the special combination the wall finds no equilibrium at stage {run_loss.failed_stage}.
  solved_burst:
    name: {vi: Kết quả khi vỡ ống, en: Results with a burst pipe}
    value:
      - {when: run_burst.stands, then: run_burst}
      - fail:
          vi: Khi vỡ ống, tường mất cân bằng ở giai đoạn {run_burst.failed_stage}.
          en: With a burst pipe the wall finds no equilibrium at stage {run_burst.failed_stage}.

  u_max:
    name: {vi: Chuyển vị ngang lớn nhất (TTGH II), en: Largest deflection (group II)}
    unit: mm
    tolerance: 10 %
    unsafe: lower
    value: solved_II.deflection
  M_II:
    name: {vi: Mô men lớn nhất (TTGH II), en: Largest moment (group II)}
    unit: kNm/m
    tolerance: 5 %
    unsafe: lower
    value: solved_II.moment
  M_soil:
    name: {vi: Mô men tính toán căng mặt phía đất, en: Design moment with the soil face in tension}
    symbol: M_1
    unit: kNm/m
    tolerance: 5 %
    unsafe: lower
    errata: [E13]
    value: gamma_n * solved_I.soil_face_moment
  M_pit:
    name: {vi: Mô men tính toán căng mặt phía hố đào, en: Design moment with the pit face in tension}
    symbol: M_2
    unit: kNm/m
    tolerance: 5 %
    unsafe: lower
    value: gamma_n * solved_I.pit_face_moment
  M_d:
    name: {vi: Mô men tính toán lớn nhất, en: Largest design moment}
    unit: kNm/m
    tolerance: 5 %
    unsafe: lower
    value: max(M_soil, M_pit)
  Q_d:
    name: {vi: Lực cắt tính toán lớn nhất, en: Largest design shear}
    unit: kN/m
    tolerance: 5 %
    unsafe: lower
    value: gamma_n * solved_I.shear
  undrained_case:
    name: {vi: Có đất ít thấm no nước cạnh tường, en: Saturated soil of low permeability lies beside the wall}
    value: borehole.water_depth < length and any(L.soil.slow_draining for L in known_layers if L.top < length and L.bottom > borehole.water_depth)
---
for: wall.supports
quantities:
  support_model:
    name: {vi: Tầng chống giữ, en: Support}
    value: method.staged_wall.Support(id, depth, member_spacing, axial_stiffness, inclination, prestress)
  P_I:
    name: {vi: Lực lớn nhất qua các giai đoạn (TTGH I), en: Largest force over the stages (group I)}
    unit: kN
    tolerance: 5 %
    unsafe: lower
    value:
      - when: install_stage > 0
        then: method.wall_results.support_force(solved_I, id)
      - review: {vi: 'Không giai đoạn nào lắp {id}.', en: 'No stage installs {id}.'}
  P_d:
    clause: [diaphragm-wall/9.1.3, diaphragm-wall/9.3.18]
    name: {vi: Lực dọc tính toán trong một cấu kiện, en: Design axial force in one member}
    unit: kN
    tolerance: 5 %
    unsafe: lower
    value: gamma_n * P_I
    mistakes:
      per-metre-as-per-anchor: gamma_n * P_I * 1[m] / member_spacing
      inclination-omitted: gamma_n * P_I * cos(inclination)
      reaction-as-anchor-load: gamma_n * P_I * cos(inclination) * 1[m] / member_spacing
    examples:
      - {given: {gamma_n: 1.1, P_I: 400}, value: 440}
  P_II:
    name: {vi: Lực lớn nhất trong một cấu kiện (TTGH II), en: Largest force in one member (group II)}
    unit: kN
    tolerance: 5 %
    unsafe: lower
    value: method.wall_results.support_force(solved_II, id)
    mistakes:
      per-metre-as-per-anchor: method.wall_results.support_force(solved_II, id) * 1[m] / member_spacing
  P_final_II:
    name: {vi: Lực khi đào đến đáy hố (TTGH II), en: Force when the bottom is reached (group II)}
    symbol: P_II,k
    unit: kN
    tolerance: 5 %
    unsafe: lower
    value: method.wall_results.support_force(method.wall_results.at_stage(solved_II, dug_stage), id)
  H_d:
    name: {vi: Phản lực ngang tính toán trên một mét tường, en: Design horizontal reaction per metre}
    unit: kN/m
    tolerance: 5 %
    unsafe: lower
    value: P_d * cos(inclination) / member_spacing
    examples:
      - {given: {P_d: 250, inclination: 0, member_spacing: 2.5}, value: 100}
  H_II:
    name: {vi: Phản lực ngang trên một mét tường (TTGH II), en: Horizontal reaction per metre (group II)}
    unit: kN/m
    tolerance: 5 %
    unsafe: lower
    value: P_II * cos(inclination) / member_spacing
  P_undrained:
    name: {vi: Lực tính toán khi không thoát nước, en: 'Design force, undrained'}
    symbol: P_u
    unit: kN
    tolerance: 5 %
    unsafe: lower
    value: gamma_n * method.wall_results.support_force(solved_undrained, id) if undrained_case else 0[kN]
  P_loss:
    name: {vi: Lực khi mất một neo, en: Force with one anchor lost}
    symbol: P_mn
    unit: kN
    tolerance: 5 %
    unsafe: lower
    value: gamma_n * method.wall_results.support_force(solved_loss, id)
  P_burst:
    name: {vi: Lực khi vỡ ống, en: Force with a burst pipe}
    symbol: P_vo
    unit: kN
    tolerance: 5 %
    unsafe: lower
    value: gamma_n * method.wall_results.support_force(solved_burst, id)
