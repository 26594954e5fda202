# Water on both sides of the berth (9.2.9 and Annex I).
for: berth
quantities:
  seepage_ignored:
    clause: 9.2.9
    name: {vi: Được bỏ qua áp lực thấm, en: Seepage may be left out}
    value: is_piled or (is_gravity and h_d >= 1[m] and bedding.material == 'stone')
    examples:
      - {given: {structure: block_wall, bedding: {thickness: 1, material: stone}}, value: true}
      - {given: {structure: block_wall, bedding: {thickness: 0.8, material: stone}}, value: false}
  slow_drawdown:
    clause: I.1
    name: {vi: Mực nước hạ chậm, en: The water falls slowly}
    value: drawdown.daily < 1[m] and drawdown.seasonal < 2[m]
    examples:
      - {given: {drawdown: {daily: 0.9, seasonal: 1.5}}, value: true}
      - {given: {drawdown: {daily: 1, seasonal: 0}}, value: false}
  k_seepage:
    clause: I.2
    name: {vi: Hệ số tăng biểu đồ áp lực thấm khi tính ổn định, en: Increase of the seepage diagram for stability}
    symbol: k_th
    unit: ''
    value:
      - when: given(drawdown.daily) and drawdown.daily == 0
        then: '1.1'
        note: {vi: Chỉ có dao động theo mùa, en: Seasonal variation only}
      - then: '1.3'
    examples:
      - {given: {drawdown.daily: 0}, value: 1.1}
      - {given: {drawdown.daily: 1.5}, value: 1.3}
  diffusivity:
    clause: I.3
    formula: (I.11)
    name: {vi: Hệ số truyền mực nước, en: Diffusivity of the water table}
    symbol: a
    unit: m2/day
    value: backfill.permeability * drawdown.flow_depth / backfill.specific_yield
    examples:
      - {given: {backfill.kind: medium_sand, drawdown.flow_depth: 10}, value: 250 m2/day}
  H_1:
    clause: I.3
    formula: (I.5)
    name: {vi: Cột nước khi không có hệ thoát nước ngầm, en: Head without drains}
    unit: m
    value: max(sum(s.S_i - s.step.change for s in intervals), 0)
    errata: [E41]
    examples:
      # A fall of 1 m/day for 2 days, then 1 day still: 2 − 1 × 3 × 0.6 + 1 × 1 × 0.4.
      - given: {drawdown.steps: [{duration: 2, change: -2, theta: 0.6}, {duration: 1, change: 0, theta: 0.4}]}
        value: 0.60
  H_seepage:
    clause: I.3
    formula: (I.3), (I.4)
    name: {vi: Độ chênh cột nước tại tường, en: Head difference at the wall}
    symbol: H
    unit: m
    value:
      - {when: given(drawdown.head), then: drawdown.head}
      - {when: given(drawdown.drained_head), then: 0.5 * (H_1 + drawdown.drained_head)}
      - then: H_1
    examples:
      - {given: {H_1: 1.2, drawdown.drained_head: 0.4}, value: 0.8}
sets:
  intervals:
    name: {vi: Các thời đoạn của đường quá trình, en: Intervals of the hydrograph}
    each: step in drawdown.steps
exhibits:
  hydrograph:
    clause: I.3
    name: {vi: Cột nước theo đường quá trình mực nước, en: Head from the hydrograph}
    when: not given(drawdown.head)
    rows: intervals
    columns: [step.duration, step.change, dv, t_left, L_i, theta, S_i]
    totals: [step.change, S_i]
checks:
  seepage-head:
    clause: [9.2.9, I.1]
    name:
      vi: Độ chênh mực nước trong tổ hợp cơ bản không nhỏ hơn cột nước thấm
      en: A basic combination allows for the head left by drawdown
    when: not seepage_ignored and not slow_drawdown
    otherwise: {vi: Không cần xét áp lực thấm do hạ thấp mực nước., en: Seepage from drawdown need not be considered.}
    require: max([0[m]] + [c.head for c in combinations if c.kind == 'basic']) >= H_seepage
    remedy:
      vi: Nâng mực nước ngầm (khóa groundwater_level) của một tổ hợp cơ bản, hoặc làm hệ thoát nước ngầm.
      en: Raise groundwater_level in a basic combination, or add drains.
    show: [hydrograph]
    examples:
      - given: {seepage_ignored: false, slow_drawdown: false, H_seepage: 0.8, combinations: [{kind: basic,
                water_level: 0, groundwater_level: 1}]}
        verdict: pass
      - given: {seepage_ignored: false, slow_drawdown: false, H_seepage: 0.8, combinations: [{kind: basic,
                water_level: 0, groundwater_level: 0.5}, {kind: construction, water_level: 0, groundwater_level: 1}]}
        verdict: fail
---
for: berth.intervals
quantities:
  t_left:
    name: {vi: Thời gian từ đầu thời đoạn tới cuối thời kỳ, en: Time from the start of the interval to the end}
    symbol: t_i
    unit: day
    value: sum(s.duration for s in drawdown.steps if s.index >= step.index)
  dv:
    clause: I.3
    formula: (I.7), (I.8)
    name: {vi: Thay đổi tốc độ biến thiên mực nước, en: Change in the rate of rise}
    symbol: Delta_v
    unit: m/day
    value: >-
      step.change / step.duration - sum(s.change / s.duration for s in drawdown.steps if s.index ==
      step.index - 1)
    examples:
      - {given: {step: {index: 2, duration: 2, change: -1}, drawdown.steps: [{duration: 1, change: -2}]}, value: 1.5 m/day}
  L_i:
    clause: I.3
    formula: (I.10)
    name: {vi: Chiều dài tính toán của dòng nước ngầm, en: Length of flow}
    unit: m
    value: sqrt(diffusivity * t_left)
    examples:
      - {given: {diffusivity: 200 m2/day, t_left: 2}, value: 20}
  theta:
    clause: I.3
    name: {vi: Thông số θ, en: Parameter θ}
    unit: ''
    outside:
      vi: Khi không tra Hình I.4, θ lấy theo nghiệm của tầng chứa nước vô hạn.
      en: Without a reading from Figure I.4, θ is the solution for an unbounded aquifer.
    value:
      - when: given(step.theta)
        then: step.theta
      - when: L_i <= drawdown.flow_length
        then: method.hydrology.followed_share(L_i / (drawdown.flow_depth * drawdown.resistance))
      - review:
          vi: Dòng thấm lan tới biên của tầng chứa nước; cần tra θ theo Hình I.4.
          en: The flow reaches the end of the aquifer; read θ from Figure I.4.
    examples:
      - {given: {L_i: 20, drawdown: {flow_length: 50, flow_depth: 10, resistance: 2}}, value: 0.444}
  S_i:
    clause: I.3
    formula: (I.6)
    name: {vi: Phần mực nước ngầm biến thiên theo, en: Part followed by the groundwater}
    unit: m
    value: dv * t_left * theta
    examples:
      - {given: {dv: -1 m/day, t_left: 3, theta: 0.6}, value: -1.8}
---
for: berth.combinations
quantities:
  water_level:
    default: low_water
  groundwater_level:
    default: max(deck_level - max(borehole.water_depth, 0), water_level)
    assumption:
      vi: Mực nước ngầm sau bến lấy theo hố khoan, nhưng không thấp hơn mực nước trước bến.
      en: Groundwater behind the berth is that of the borehole, but not below the water in front.
    examples:
      - {given: {deck_level: 5, borehole.water_depth: 4, water_level: -0.8}, value: 1}
      - {given: {deck_level: 5, borehole.water_depth: 7, water_level: -0.8}, value: -0.8}
  z_water:
    name: {vi: Độ sâu của mực nước trước bến, en: Depth of the water level in front}
    symbol: z_n
    unit: m
    value: deck_level - water_level
  z_groundwater:
    name: {vi: Độ sâu của mực nước ngầm, en: Depth of the groundwater}
    symbol: z_ng
    unit: m
    value: deck_level - max(groundwater_level, water_level)
  head:
    name: {vi: Độ chênh mực nước trong tính toán, en: Head difference in the analysis}
    symbol: Delta_H
    unit: m
    value:
      - when: groundwater_level > water_level and not seepage_ignored
        then: groundwater_level - water_level
      - then: '0'
    mistakes: {water-omitted: '0'}
    examples:
      - {given: {groundwater_level: 0.4, water_level: -0.8, seepage_ignored: false}, value: 1.2}
  J:
    clause: I.2
    name: {vi: Gradient cột nước, en: Hydraulic gradient}
    unit: ''
    outside:
      vi: Bản chép thiếu Hình I.1; khi không nhập J, cột nước tiêu hao đều dọc đường viền dưới đất.
      en: Figure I.1 is lost; unless J is given, the head is lost evenly along the buried outline.
    value:
      - {when: head == 0, then: '0'}
      - {when: given(drawdown.gradient), then: drawdown.gradient}
      - then: >-
          head / (max(z_base - z_water, 0) + head + max(z_base - max(z_bed, z_water), 0) + (B if
          is_gravity else 0))
    examples:
      - {given: {head: 1, z_base: 16, z_water: 6, z_bed: 9, is_gravity: false}, value: 0.0556}
  seepage_weight:
    clause: I.2
    formula: (I.1), (I.2)
    name: {vi: Lực thấm trên một đơn vị thể tích, en: Seepage force on a unit volume}
    symbol: j
    unit: kN/m3
    value: J * gamma_w
    examples:
      - {given: {J: 0.05}, value: 0.5}
  u_net:
    clause: I.2
    name: {vi: Áp lực nước dư dưới mực nước trước bến, en: Net water pressure below the water in front}
    symbol: u
    unit: kPa
    value: n_w * gamma_w * head if head > 0 else 0
    outside:
      vi: Bản chép thiếu Hình I.1; áp lực nước dư được giữ không đổi xuống tới chân kết cấu.
      en: Figure I.1 is lost; the net water pressure is kept constant down to the toe.
    examples:
      - {given: {head: 1.2, n_w: 1.1}, value: 13.2}
  n_w:
    name: {vi: Hệ số của áp lực nước thấm, en: Factor on seepage pressure}
    unit: ''
    value: load_factors.water if ultimate else 1
    mistakes: {loads-confused: '1'}
  W_net:
    name: {vi: Hợp lực của áp lực nước dư, en: Net water thrust}
    symbol: W
    unit: kN/m
    value:
      - {when: head == 0, then: '0'}
      - {when: z_plane >= z_water, then: u_net * (z_plane - z_water + head / 2)}
      - then: u_net * max(z_plane - z_water + head, 0)**2 / (2 * head)
    examples:
      - {given: {head: 1, u_net: 10, z_plane: 9, z_water: 6}, value: 35}
  E_w:
    clause: I.2
    name: {vi: Áp lực nước thấm khi tính ổn định, en: Seepage thrust for stability}
    unit: kN/m
    value: k_seepage * W_net
    examples:
      - {given: {k_seepage: 1.3, W_net: 35}, value: 45.5}
