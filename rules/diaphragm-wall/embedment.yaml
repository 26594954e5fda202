# Whether the wall is long enough: 8.8, 8.12, 8.28 and the undrained case of 7.11.
mistakes:
  strength-not-reduced: {vi: Không chia cường độ đất cho hệ số ổn định, en: The soil's strength was not divided by the stability factor}
  pivot-margin-omitted: {vi: Không kéo dài tường công xôn xuống dưới điểm xoay, en: A cantilever was not lengthened below its pivot}
---
for: project
quantities:
  strength_divisor:
    clause: ['8.29', '8.30']
    name: {vi: Hệ số ổn định yêu cầu, en: Stability factor required}
    symbol: k_st
    value: '1.25'
    mistakes: {strength-not-reduced: '1'}
---
for: wall.wall_layers
quantities:
  phi_st:
    clause: '8.29'
    name: {vi: Góc ma sát trong đã chiết giảm, en: Reduced friction angle}
    unit: deg
    value: atan(tan(layer.soil.phi_wall_I) / strength_divisor)
    examples:
      - {given: {layer.soil.phi_wall_I: 30}, value: 24.79}
  c_st:
    clause: '8.29'
    name: {vi: Lực dính đã chiết giảm, en: Reduced cohesion}
    unit: kPa
    value: layer.soil.c_wall_I / strength_divisor
    examples:
      - {given: {layer.soil.c_wall_I: 15}, value: 12}
  K_a_st:
    name: {vi: Hệ số áp lực chủ động khi chiết giảm, en: Active coefficient at reduced strength}
    like: K_a
    with: {phi_e: phi_st}
    mark: st
  K_p_st:
    name: {vi: Hệ số áp lực bị động khi chiết giảm, en: Passive coefficient at reduced strength}
    like: K_p
    with: {phi_e: phi_st}
    mark: st
  stratum_st:
    name: {vi: Lớp đất đã chiết giảm cường độ, en: Stratum at reduced strength}
    like: stratum_I
    with: {phi_e: phi_st, c_e: c_st}
    mark: st
  stratum_undrained_st:
    name: {vi: Lớp đất không thoát nước đã chiết giảm, en: Undrained stratum at reduced strength}
    like: stratum_undrained
    with: {stratum_I: stratum_st, undrained_margin: undrained_margin / strength_divisor}
    mark: st
---
for: wall
quantities:
  ground_st:
    name: {vi: Nền đã chiết giảm cường độ, en: Ground at reduced strength}
    like: ground_II
    with: {strata_II: '[L.stratum_st for L in retained_layers]'}
  ground_undrained_st:
    name: {vi: Nền không thoát nước đã chiết giảm, en: Undrained ground at reduced strength}
    like: ground_II
    with: {strata_II: '[L.stratum_undrained_st for L in retained_layers]'}
  ground_cracked:
    name: {vi: Nền không thoát nước có khe nứt chứa nước, en: Undrained ground with flooded cracks}
    like: ground_II
    with: {strata_II: '[L.stratum_undrained for L in retained_layers]', cracks_flooded: 'True'}
  deep_ground_I:
    name: {vi: Nền theo TTGH I đến hết hố khoan, en: Ground of group I to the end of the borehole}
    like: ground_I
    with: {strata_I: '[L.stratum_I for L in wall_layers]'}
  deep_ground_st:
    name: {vi: Nền đã chiết giảm đến hết hố khoan, en: Ground at reduced strength to the end of the borehole}
    like: ground_II
    with: {strata_II: '[L.stratum_st for L in wall_layers]'}
  run_st:
    name: {vi: Phân tích với cường độ đã chiết giảm, en: Analysis at reduced strength}
    value: method.staged_wall.analyse(model_I, ground_st)
  run_undrained_st:
    name: {vi: Phân tích không thoát nước với cường độ đã chiết giảm, en: Undrained analysis at reduced strength}
    value: method.staged_wall.analyse(model_I, ground_undrained_st)
  run_cracked:
    name: {vi: Phân tích với khe nứt chứa nước, en: Analysis with flooded cracks}
    value: method.staged_wall.analyse(model_I, ground_cracked)
  last_supports:
    name: {vi: Độ sâu các tầng chống giữ ở giai đoạn cuối, en: Depths of the supports at the last stage}
    unit: m
    value: '[s.depth for s in supports if s.acts_at_end]'
  balance_I:
    name: {vi: Cân bằng giới hạn theo TTGH I, en: Limit equilibrium of group I}
    outside: &limit_equilibrium
      vi: Cân bằng giới hạn với chân tự do khi có một tầng chống giữ, quanh điểm xoay với tường công xôn; dự thảo không nêu phương pháp.
      en: Free earth support with one support, and balance about a pivot for a cantilever; the draft gives no method.
    value: method.limit_equilibrium.balance(deep_ground_I, last(s.pit for s in stages), last_supports, length)
  balance_st:
    name: {vi: Cân bằng giới hạn với cường độ đã chiết giảm, en: Limit equilibrium at reduced strength}
    outside: *limit_equilibrium
    value: method.limit_equilibrium.balance(deep_ground_st, last(s.pit for s in stages), last_supports, length)
  d_I:
    name: {vi: Chiều sâu cân bằng theo TTGH I, en: Depth of balance in group I}
    unit: m
    tolerance: 3 %
    value:
      - {when: balance_I.found, then: balance_I.embedment}
      - when: borehole.bottom < length
        review:
          vi: Hố khoan kết thúc ở {borehole.bottom}, phía trên chân tường.
          en: The borehole ends at {borehole.bottom}, above the toe of the wall.
      - fail:
          vi: Dù ngàm sâu {balance_I.embedment}, đến hết địa tầng đã biết, tường vẫn không cân bằng.
          en: Even embedded {balance_I.embedment}, to the end of the known strata, the wall finds no balance.
  d_st:
    name: {vi: Chiều sâu cân bằng với cường độ đã chiết giảm, en: Depth of balance at reduced strength}
    symbol: d_st
    tolerance: 3 %
    like: d_I
    with: {balance_I: balance_st}
  pivot_margin:
    name: {vi: Hệ số kéo dài xuống dưới điểm xoay, en: Lengthening below the pivot}
    symbol: k_d
    value: 1.2 if count(last_supports) == 0 else 1
    mistakes: {pivot-margin-omitted: '1'}
  required_embedment:
    clause: '8.28'
    name: {vi: Chiều sâu ngàm yêu cầu, en: Embedment required}
    symbol: d_yc
    unit: m
    tolerance: 3 %
    errata: [E10]
    assumption:
      vi: >-
        Chiều sâu ngàm lấy theo giá trị lớn hơn của hai cân bằng giới hạn ở giai đoạn cuối: tan φ và c chia cho 1,25 với mọi
        γf = 1, và TTGH I. Tường công xôn lấy 1,2 lần độ sâu điểm xoay.
      en: >-
        Embedment is the longer of two limit equilibria at the last stage: tan φ and c over 1.25 with every γf = 1, and
        group I. A cantilever takes 1.2 times the depth of its pivot.
    value: pivot_margin * max(d_st, d_I)
    examples:
      - {given: {d_st: 5, d_I: 4, supports: []}, value: 6}
      # Dry sand with Ka = 1/3 and Kp = 3 balances a 5 m cantilever at 5 / (9^(1/3) − 1) = 4.63 m.
      - given:
          strength_divisor: 1
          length: 12
          surcharge: 0
          wall_friction: 0
          supports: []
          surface_loads: []
          ground_slope: 0
          g: 10
          stages: [{dig_to: 5}]
          borehole: {water_depth: 99, layers: [{thickness: 30, soil: {gamma: 18, phi_I: 30, c_I: 0}}]}
        value: 5.555
        within: 0.1 %
  simply_supported:
    clause: '8.12'
    name: {vi: Tường công xôn hoặc có một tầng chống giữ, en: A cantilever or singly supported wall}
    value: installed_supports <= 1 and not round_wall
checks:
  embedment:
    clause: ['8.28', '8.12', '8.15']
    name: {vi: Chiều sâu ngàm của tường, en: Embedment of the wall}
    when: simply_supported
    otherwise:
      vi: Cân bằng giới hạn chỉ dùng cho tường thẳng có nhiều nhất một tầng chống giữ.
      en: Limit equilibrium serves only a straight wall with at most one support.
    require: required_embedment <= embedment
    values: [d_I, d_st]
    show: [reduced-coefficients, limit-equilibrium]
    remedy: {vi: 'Tăng chiều dài tường, thêm tầng chống giữ hoặc hạ mực nước sau tường', en: 'Lengthen the wall, add a support or lower the water behind it'}
    examples:
      - {given: {simply_supported: true, required_embedment: 8, embedment: 9.5}, verdict: pass}
      - {given: {simply_supported: true, required_embedment: 8, embedment: 5}, verdict: fail}
      - {given: {installed_supports: 2}, verdict: not_applicable}
  analysis-method:
    clause: '8.12'
    name: {vi: Phương pháp giải tích chỉ dùng cho tường có nhiều nhất một tầng chống giữ, en: An analytical design has at most one support}
    when: given(designer_method) and designer_method == 'analytical'
    otherwise: {vi: Thiết kế không được khai báo là dùng phương pháp giải tích., en: The design is not declared to be analytical.}
    require: support_levels <= 1
    examples:
      - {given: {designer_method: analytical, support_levels: 1}, verdict: pass}
      - {given: {designer_method: analytical, support_levels: 2}, verdict: fail}
  plane-model:
    clause: '8.11'
    name: {vi: Bài toán phẳng phù hợp với hố đào có mặt bằng phức tạp, en: A plane model suits a pit of complex plan}
    level: should
    when: plan == 'polygonal'
    otherwise: {vi: Mặt bằng hố đào đơn giản., en: The pit is simple in plan.}
    require: pit_width >= 2 * dig_depth
    remedy: {vi: Kiểm tra thêm bằng mô hình không gian, en: Check with a three-dimensional model as well}
    examples:
      - {given: {plan: polygonal, pit_width: 20, dig_depth: 10}, verdict: pass}
      - {given: {plan: polygonal, pit_width: 15, dig_depth: 10}, verdict: warn}
exhibits:
  reduced-coefficients:
    name: {vi: Hệ số áp lực đất với cường độ đã chiết giảm, en: Pressure coefficients at reduced strength}
    rows: wall_layers
    columns: [layer.soil.id, layer.bottom, phi_st, c_st, K_a_st, K_p_st]
  limit-equilibrium:
    name: {vi: Cân bằng giới hạn quyết định chiều sâu ngàm, en: The limit equilibrium that governs the embedment}
    figure: wall.limit_equilibrium
    with:
      balance: balance_st if balance_st.embedment >= balance_I.embedment else balance_I
      dig: dig_depth
      supports: last_supports
---
for: wall.stages
quantities:
  mobilised_I:
    name: {vi: Mức huy động sức kháng bị động (TTGH I), en: Share of passive resistance needed (group I)}
    symbol: eta_I
    outside: &mechanism
      vi: Công của áp lực chủ động và nước chia cho công của áp lực bị động, theo cơ cấu quay bất lợi nhất của tường. Tường cân bằng khi tỷ số này nhỏ hơn 1.
      en: The work of active and water pressure over that of passive pressure, in the wall's worst rotation. The wall has an equilibrium while this is below 1.
    tolerance: 3 %
    value: method.wall_results.at_stage(run_I, index).mobilised
  mobilised_st:
    name: {vi: Mức huy động sức kháng bị động đã chiết giảm, en: Share of the reduced passive resistance needed}
    symbol: eta_st
    outside: *mechanism
    errata: [E10]
    tolerance: 3 %
    value: method.wall_results.at_stage(run_st, index).mobilised
  mobilised_undrained:
    name: {vi: Mức huy động sức kháng bị động khi không thoát nước, en: 'Share of passive resistance needed, undrained'}
    symbol: eta_u
    outside: *mechanism
    tolerance: 3 %
    value: >-
      max(method.wall_results.at_stage(run_undrained_st, index).mobilised,
      method.wall_results.at_stage(run_undrained, index).mobilised)
  mobilised_cracked:
    name: {vi: Mức huy động sức kháng bị động khi khe nứt chứa nước, en: Share of passive resistance needed with flooded cracks}
    symbol: eta_n
    outside: *mechanism
    errata: [E14]
    value: method.wall_results.at_stage(run_cracked, index).mobilised
checks:
  toe-stability:
    clause: ['8.28', '8.15']
    name: {vi: Ổn định chân tường ở mọi giai đoạn, en: Stability of the toe at every stage}
    when: installed_supports > 1 and not round_wall
    otherwise: {vi: Chỉ áp dụng cho tường thẳng có từ hai tầng chống giữ., en: It serves only a straight wall with two or more supports.}
    require: mobilised_st < 1
    show: [reduced-coefficients]
    remedy: &toe_remedy
      vi: Tăng chiều dài tường, hạ thấp tầng chống giữ dưới cùng hoặc gia cố đất dưới đáy hố
      en: Lengthen the wall, lower the bottom support or improve the soil under the pit
    examples:
      - {given: {installed_supports: 2, plan: straight, mobilised_st: 0.92}, verdict: pass}
      - {given: {installed_supports: 2, plan: straight, mobilised_st: 1.3}, verdict: fail}
  earlier-stages:
    clause: ['8.28', '8.6']
    name: {vi: Ổn định của tường ở các giai đoạn trước giai đoạn cuối, en: Stability of the wall before the last stage}
    when: simply_supported and index < count(stages)
    otherwise: {vi: Đã được xét trong kiểm tra chiều sâu ngàm hoặc ổn định chân tường., en: The check of embedment or of the toe covers it.}
    require: mobilised_st < 1
    remedy: {vi: Lắp tầng chống giữ sớm hơn hoặc tăng chiều dài tường, en: Install the support sooner or lengthen the wall}
    examples:
      - {given: {simply_supported: true, stages: [{}, {}], mobilised_st: 0.5}, verdict: pass}
      - {given: {simply_supported: true, stages: [{}, {}], mobilised_st: 1.1}, verdict: fail}
  equilibrium:
    clause: ['8.8', '8.5', '7.6', '7.3']
    name: {vi: Tường cân bằng dưới tải trọng tính toán ở mọi giai đoạn, en: The wall is in equilibrium under design loads at every stage}
    when: not round_wall
    otherwise: {vi: Tường tròn được giữ bằng lực vòng., en: A round wall is held by its ring.}
    require: mobilised_I < 1
    remedy: *toe_remedy
    examples:
      - {given: {plan: straight, mobilised_I: 0.7}, verdict: pass}
      - {given: {plan: straight, mobilised_I: 1.04}, verdict: fail}
  undrained-stability:
    clause: ['7.11', E.6]
    name: {vi: Ổn định chân tường khi đất không thoát nước, en: 'Stability of the toe, undrained'}
    when: undrained_case and not round_wall
    otherwise: &drained
      vi: Không có đất ít thấm no nước cạnh tường, hoặc tường tròn.
      en: No saturated soil of low permeability lies beside the wall, or the wall is round.
    require: mobilised_undrained < 1
    remedy: *toe_remedy
    examples:
      - {given: {undrained_case: true, plan: straight, mobilised_undrained: 0.8}, verdict: pass}
      - {given: {undrained_case: true, plan: straight, mobilised_undrained: 1.2}, verdict: fail}
  flooded-crack:
    clause: E.6
    name: {vi: Ổn định khi khe nứt sau tường chứa đầy nước, en: Stability with water in the cracks behind the wall}
    level: should
    when: undrained_case and not round_wall
    otherwise: *drained
    require: mobilised_cracked < 1
    remedy: {vi: Phủ kín mặt đất sau tường hoặc tăng chiều dài tường, en: Seal the ground behind the wall or lengthen the wall}
    examples:
      - {given: {undrained_case: true, plan: straight, mobilised_cracked: 0.8}, verdict: pass}
      - {given: {undrained_case: true, plan: straight, mobilised_cracked: 1.2}, verdict: warn}
