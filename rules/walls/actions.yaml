# What loads the ground behind a wall, and the water in it.
mistakes:
  water-omitted: {vi: Bỏ qua áp lực nước lên tường, en: Water pressure on the wall was left out}
  water-omitted.dry: {vi: Tính tường như khi không có nước ngầm, en: The wall was analysed as if the ground were dry}
  surcharge-omitted: {vi: Bỏ qua tải trọng trên mặt đất, en: The surcharge was left out}
  water-factor-omitted: {vi: Không nhân hệ số độ tin cậy cho áp lực nước, en: The load factor on water was left out}
tables:
  T1:
    clause: diaphragm-wall/7.5
    name: {vi: Bảng 1, en: Table 1}
    axes: [{name: source, lookup: exact}]
    unit: ''
    rows:
      - [fill, 1.15]
      - [storage, 1.1]
      - [equipment, 1.05]
      - [plant, 1.2]
      - [people, 1.4]
---
for: wall.surface_loads
quantities:
  load_duration:
    clause: diaphragm-wall/7.2
    name: {vi: Loại tải trọng, en: Class of action}
    choices:
      permanent: {vi: thường xuyên, en: permanent}
      long_term: {vi: tạm thời dài hạn, en: long-term}
      short_term: {vi: tạm thời ngắn hạn, en: short-term}
    value:
      - {when: "source in ('fill', 'building')", then: "'permanent'"}
      - {when: "source in ('storage', 'equipment')", then: "'long_term'"}
      - {then: "'short_term'"}
    examples:
      - {given: {source: storage}, value: long_term}
  load_factor:
    clause: diaphragm-wall/7.5
    name: {vi: Hệ số tải trọng, en: Load factor}
    symbol: gamma_f
    value: gamma_f if given(gamma_f) or source == 'building' else T1(source)
    examples:
      - {given: {source: plant}, value: 1.2}
      - {given: {source: building}, verdict: missing}
  strip_I:
    name: {vi: Dải tải trọng tính toán, en: Design strip load}
    value:
      - when: given(Q)
        then: method.surface_loads.line_load(load_factor * Q, offset, depth)
      - then: method.surface_loads.StripLoad(load_factor * q, offset, width, depth)
  strip_II:
    name: {vi: Dải tải trọng tiêu chuẩn, en: Characteristic strip load}
    like: strip_I
    with: {load_factor: '1'}
refusals:
  strip-and-line:
    key: Q
    when: given(Q) and (given(q) or given(width))
    message:
      vi: Một tải trọng là dải (q và width) hoặc là đường (Q), không thể là cả hai.
      en: A load is a strip (q and width) or a line (Q), not both.
---
for: wall
quantities:
  surcharge:
    clause: diaphragm-wall/7.16
    errata: [E20]
    default: 20[kPa]
    assumption:
      vi: Tải trọng phân bố đều phủ toàn bộ mặt đất sau tường với γf = 1; nếu không cho thì lấy 20 kPa.
      en: The general surcharge covers all the retained ground with γf = 1, and is 20 kPa unless given.
    examples:
      - {given: {}, value: 20}
  q_general:
    name: {vi: Tải trọng phân bố đều dùng trong tính toán, en: Uniform load in the analysis}
    symbol: q
    unit: kPa
    value: surcharge + vibration.surcharge if given(vibration.surcharge) else surcharge
    mistakes: {surcharge-omitted: '0[kPa]'}
  water_factor_I:
    clause: [diaphragm-wall/7.5, diaphragm-wall/7.13]
    formula: (2)
    name: {vi: Hệ số độ tin cậy của áp lực nước (TTGH I), en: Load factor on water (group I)}
    symbol: gamma_f,w
    value: '1.1'
    assumption:
      vi: Hệ số của áp lực nước nhân với hiệu áp lực hai phía tường; ứng suất hữu hiệu tính với áp lực nước không nhân hệ số.
      en: The factor on water multiplies the net pressure on the wall; effective stress uses unfactored pore pressure.
    mistakes: {water-omitted: '0', water-factor-omitted: '1'}
    examples:
      - {given: {}, value: 1.1}
  water_relief_I:
    clause: diaphragm-wall/7.4
    name: {vi: Hệ số độ tin cậy của áp lực nước có lợi, en: Load factor on favourable water}
    symbol: gamma'_f,w
    value: '0.9'
    examples:
      - {given: {}, value: 0.9}
  water_factor_II:
    clause: diaphragm-wall/7.5
    name: {vi: Hệ số độ tin cậy của áp lực nước (TTGH II), en: Load factor on water (group II)}
    symbol: gamma_f,w,II
    value: '1'
    mistakes: {water-omitted: '0'}
  draws_water:
    name: {vi: Mực nước hai phía tường chênh nhau, en: The water differs across the wall}
    value: any(s.outside_water < length and s.outside_water != s.pit_water for s in stages)
  flows_under:
    name: {vi: Có dòng thấm vòng qua chân tường, en: Water flows under the toe}
    value: (draws_water or any(s.relieved for s in stages)) and seepage == 'under_toe'
  seepage_path:
    name: {vi: Chiều dài tường dưới mực nước trong hố, en: Length of wall below the water in the pit}
    symbol: d_w
    unit: m
    value: length - clamp(final_pit_water, dig_depth, length)
  wall_seepage:
    name: {vi: Sơ đồ thấm, en: Flow under the wall}
    errata: [E3]
    value:
      - {when: not flows_under, then: method.groundwater.Seepage()}
      - when: pit_width >= 4 * seepage_path
        then: method.groundwater.Seepage(length)
        note: {vi: 'Hố rộng: tổn thất cột nước chia theo lời giải Mandel', en: 'A wide pit: the head is divided by Mandel''s solution'}
      - then: method.groundwater.Seepage(length, share=1)
        note: {vi: 'Hố hẹp: toàn bộ tổn thất cột nước ở phía hố đào', en: 'A narrow pit: all the head is lost on the pit side'}
  confined_aquifer:
    name: {vi: Tầng nước có áp, en: Confined aquifer}
    value:
      - when: given(borehole.aquifer_depth) or given(borehole.aquifer_head_depth)
        then: >-
          method.groundwater.Aquifer(max(L.top for L in borehole.layers if L.top < borehole.aquifer_depth),
          borehole.aquifer_depth, borehole.aquifer_head_depth)
      - then: method.groundwater.Aquifer()
    mistakes:
      water-omitted.dry: method.groundwater.Aquifer()

  roller_load:
    clause: diaphragm-wall/G.4
    name: {vi: Tải trọng dải tương đương của máy đầm, en: Equivalent line load of the roller}
    symbol: P
    unit: kN/m
    value: compaction.static_load + compaction.dynamic_load
    examples:
      - {given: {compaction: {static_load: 20, dynamic_load: 30}}, value: 50}
  fill_weight:
    name: {vi: Trọng lượng thể tích của đất đắp, en: Unit weight of the fill}
    symbol: gamma'
    unit: kN/m3
    value: first(L.layer.soil.gamma_wall for L in wall_layers)
  fill_K_a:
    name: {vi: Hệ số áp lực chủ động của đất đắp, en: Active coefficient of the fill}
    symbol: k_a
    value: first(L.K_a for L in wall_layers)
  compaction_pressure:
    clause: [diaphragm-wall/G.1, diaphragm-wall/G.3]
    formula: (G.4)
    name: {vi: Áp lực ngang do đầm chặt, en: Pressure from compaction}
    symbol: p'_h,c
    unit: kPa
    value: sqrt(2 * roller_load * fill_weight / pi)
    examples:
      - {given: {roller_load: 50, fill_weight: 18}, value: 23.94}
  compaction_critical_depth:
    clause: diaphragm-wall/G.3
    formula: (G.5)
    name: {vi: Độ sâu đạt áp lực đầm lớn nhất, en: Depth at which compaction pressure is reached}
    symbol: z_c
    unit: m
    value: fill_K_a * sqrt(2 * roller_load / (pi * fill_weight))
    examples:
      - {given: {roller_load: 50, fill_weight: 18, fill_K_a: 0.3}, value: 0.399}
  compaction_reach:
    clause: diaphragm-wall/G.2
    formula: (G.2)
    name: {vi: Độ sâu mà áp lực chủ động vượt áp lực đầm, en: Depth below which active pressure governs}
    symbol: h_c
    unit: m
    value: sqrt(2 * roller_load / (pi * fill_weight)) / fill_K_a
    examples:
      - {given: {roller_load: 50, fill_weight: 18, fill_K_a: 0.3}, value: 4.43}
  compacted_fill:
    name: {vi: Đất đắp được đầm, en: Compacted fill}
    value:
      - when: given(compaction)
        then: method.earth_pressure.Compaction(compaction_pressure, compaction_critical_depth, compaction.depth)
      - then: method.earth_pressure.Compaction()
