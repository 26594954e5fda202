# Section 5 and C.3 for a footing.
mistakes:
  collapse-factor-omitted: {vi: Bỏ qua hệ số m của độ lún ướt, en: The factor m on collapse is left out}
---
for: footing
quantities:
  over_collapsible:
    name: {vi: Dưới móng có đất lún ướt, en: Collapsible soil lies below}
    value: special_site and any(L.soil.collapsible for L in layers_below)
  may_collapse:
    name: {vi: Nền có thể bị lún ướt, en: The ground may collapse}
    value: over_collapsible and any(L.soil.soaks for L in layers_below)
  collapses:
    name: {vi: Phải tính lún ướt, en: Collapse has to be computed}
    value: may_collapse and not collapse_waived
  treated:
    name: {vi: Đất dưới đáy là đệm hoặc đã được lèn chặt, en: The soil under the base is a cushion or compacted}
    value: soil.is_cushion or (given(soil.compacted) and soil.compacted)
  soaked:
    clause: '5.7'
    name: {vi: Dùng độ bền khi no nước, en: The soaked strength applies}
    value: >-
      (treated and may_collapse)
      or ((given(soil.phi_II_soaked) or given(soil.c_II_soaked)) and soil.soaks)
    examples:
      - {given: {treated: false, soil: {soaks: true, phi_II_soaked: 16}}, value: true}
      - {given: {treated: true, may_collapse: true}, value: true}
      - {given: {treated: false, soil.soaks: true}, value: false}
  R_capped:
    clause: '5.7'
    name: {vi: Áp lực lún ướt ban đầu giới hạn R, en: The initial collapse pressure limits R}
    value: special_site and soil.soaks and not soaked
    examples:
      - {given: {special_site: true, treated: false, soil.soaks: true}, value: true}

  N_greatest:
    name: {vi: Tải trọng tiêu chuẩn lớn nhất trên móng, en: Greatest service load on the footing}
    symbol: N
    unit: kN
    value: heaviest.P - G
  shed_load:
    name: {vi: Tải trọng trong giới hạn 400 kN hoặc 80 kN/m, en: The load is within 400 kN or 80 kN/m}
    value: shape != 'raft' and N_greatest <= (80[kN] if shape == 'strip' else 400[kN])
  p_s:
    name: {vi: Áp lực lún ướt ban đầu nhỏ nhất dưới móng, en: Least initial collapse pressure below the base}
    unit: kPa
    value: min(L.soil.collapse_pressure for L in layers_below if L.soil.soaks)
  lightly_loaded:
    clause: '5.13'
    name: {vi: Áp lực đủ nhỏ để không phải tính lún ướt, en: The pressure is low enough to leave collapse out}
    value: >-
      borehole.collapse_type == 'I'
      and (heaviest.p <= p_s or (presumed_final and soil.collapsible and small_building and heaviest.p <= soil.R0
      and all(L.soil.collapse_at_300 < 0.03 for L in layers_below if L.soil.soaks)))
    examples:
      - {given: {borehole.collapse_type: I, heaviest.p: 120, p_s: 120}, value: true}
      - {given: {borehole.collapse_type: II, heaviest.p: 120, p_s: 120}, value: false}
      - {given: {borehole.collapse_type: I, heaviest.p: 121, p_s: 120}, value: false}

  m_narrow:
    clause: C.3.1
    formula: (C.13)
    name: {vi: Hệ số điều kiện làm việc của móng hẹp, en: Working-condition factor of a narrow base}
    symbol: m_h
    value: 0.5 + 1.5 * max(heaviest.p - p_s, 0) / 100[kPa]
    examples:
      - {given: {heaviest.p: 200, p_s: 120}, value: 1.70}
  b_narrow:
    name: {vi: Bề rộng lớn nhất của móng hẹp, en: Greatest width of a narrow base}
    symbol: b_h
    unit: m
    value: 3[m] if shape == 'strip' else 5[m]
  m_collapse:
    clause: C.3.1
    name: {vi: Hệ số điều kiện làm việc khi lún ướt, en: Working-condition factor on collapse}
    symbol: m
    value:
      - {when: 'b >= 12[m]', then: 1}
      - {when: b <= b_narrow, then: m_narrow}
      - then: m_narrow + (1 - m_narrow) * (b - b_narrow) / (12[m] - b_narrow)
    mistakes: {collapse-factor-omitted: 1}
    examples:
      - {given: {shape: strip, b: 6, m_narrow: 1.9}, value: 1.60}
      - {given: {shape: circle, b: 5, m_narrow: 1.9}, value: 1.90}
      - {given: {shape: circle, b: 12}, value: 1.00}
  p_least:
    name: {vi: Áp lực tổng nhỏ nhất trong đất lún ướt, en: Least total pressure in the collapsible soil}
    symbol: p_t_min
    unit: kPa
    value: min(sub.p_total for sub in sensitive_sublayers if sub.soil.soaks)
  z_least:
    name: {vi: Độ sâu có áp lực tổng nhỏ nhất, en: Depth of least total pressure}
    symbol: z_min
    unit: m
    value: at_min((sub.z, sub.p_total) for sub in sensitive_sublayers if sub.soil.soaks)
    assumption:
      vi: Vùng lún ướt do tải trọng móng kết thúc ở nơi áp lực tổng giảm đến áp lực lún ướt ban đầu. Nếu nó nối với vùng lún ướt do trọng lượng bản thân thì ranh giới là nơi áp lực tổng nhỏ nhất, nhưng không cao hơn mái vùng đó.
      en: The zone of collapse under load ends where the total pressure falls to the initial collapse pressure. If it merges with the zone of collapse under the soil's own weight, they part where the total pressure is least, but not above the top of that zone.
  h_bd:
    clause: '5.2'
    name: {vi: Chiều dày vùng biến dạng, en: Thickness of the zone of collapse under load}
    unit: m
    value: max(sub.z + sub.h_i / 2 if sub.under_load and sub.strain > 0 else 0 for sub in sensitive_sublayers)
    examples:
      - given: {sensitive_sublayers: [{z: 0.2, h_i: 0.4, under_load: true, strain: 0.02}, {z: 0.6, h_i: 0.4, under_load: true, strain: 0}]}
        value: 0.40
  S_under_load:
    clause: [C.3.1, '5.10']
    formula: (C.12)
    name: {vi: Độ lún ướt do tải trọng móng, en: Collapse under the footing's load}
    symbol: S_s
    unit: cm
    tolerance: 5 %
    value: m_collapse * sum(sub.s_collapse for sub in sensitive_sublayers if sub.under_load)
    examples:
      - given: {m_collapse: 1.5, sensitive_sublayers: [{strain: 0.03, h_i: 1, under_load: true}, {strain: 0.02, h_i: 1, under_load: false}]}
        value: 4.5 cm
  S_under_weight:
    clause: [C.3.4, C.3.5]
    name: {vi: Độ lún ướt do trọng lượng bản thân bên dưới vùng biến dạng, en: Collapse under the soil's own weight below that zone}
    symbol: S_sd
    unit: cm
    tolerance: 5 %
    value: >-
      borehole.narrow_wetting
      * sum(sub.s_collapse for sub in sensitive_sublayers if depth + sub.z < borehole.H_collapsible and not sub.under_load)
    examples:
      - given:
          {depth: 1, borehole: {narrow_wetting: 0.8, H_collapsible: 9},
           sensitive_sublayers: [{z: 1, strain: 0.03, h_i: 1, under_load: true}, {z: 6, strain: 0.02, h_i: 1, under_load: false}]}
        value: 1.6 cm
  S_collapse:
    clause: '5.6'
    name: {vi: Độ lún ướt, en: Collapse}
    symbol: S_lu
    unit: cm
    tolerance: 5 %
    value: S_under_load + S_under_weight
    examples:
      - {given: {S_under_load: 0.045, S_under_weight: 0.016}, value: 6.1 cm}
  L_uneven:
    clause: C.3.3
    formula: (C.16)
    name: {vi: Chiều dài đoạn lún ướt không đều, en: Length over which collapse is uneven}
    symbol: L_s
    unit: m
    value: max(depth + h_bd - wetting.source_depth, 0) * borehole.spread
    examples:
      - {given: {depth: 1.5, h_bd: 3, wetting.source_depth: 2, borehole.spread: 1.2}, value: 3.00}
  x_source:
    name: {vi: Khoảng cách đến mép nguồn nước, en: Distance from the edge of the source}
    symbol: x
    unit: m
    value: b
  z_dry_near:
    name: {vi: Chiều dày còn khô dưới đáy móng tại nguồn nước, en: Thickness left dry below the base at the source}
    symbol: z_0
    unit: m
    value: max(wetting.source_depth - depth, 0)
  z_dry_far:
    name: {vi: Chiều dày còn khô dưới đáy móng ở khoảng cách x, en: Thickness left dry below the base at distance x}
    symbol: z_x
    unit: m
    value: max(wetting.source_depth + x_source / borehole.spread - depth, 0)
    errata: [E51]
  S_uneven:
    clause: ['5.11', C.3.3, C.3.6]
    name: {vi: Chênh lệch lún ướt giữa nguồn nước và điểm cách nó x, en: Difference of collapse between the source and a point at x}
    symbol: ΔS_s
    unit: cm
    value: >-
      m_collapse * sum(sub.strain * overlap(sub.cut.top.z, sub.cut.bottom.z, z_dry_near, z_dry_far)
      for sub in sensitive_sublayers if sub.under_load)
      + 0.5 * S_under_weight * (1 - cos(180[deg] * min(x_source / borehole.bowl_length, 1)))
    examples:
      # 1.5 × 0.02 × (2.5 − 0.5) + 0.5 × 0.04 × (1 − cos 60°)
      - given:
          {x_source: 5, m_collapse: 1.5, z_dry_near: 0.5, z_dry_far: 2.5, S_under_weight: 0.04, borehole.bowl_length: 15,
           sensitive_sublayers: [{strain: 0.02, under_load: true, cut.top.z: 0, cut.bottom.z: 3}]}
        value: 7.00 cm
  i_collapse:
    clause: '5.11'
    name: {vi: Độ nghiêng do lún ướt khi nguồn nước ở một mép móng, en: Tilt by collapse with the source at one edge}
    symbol: i_s
    value: S_uneven / b
    examples:
      - {given: {shape: circle, b: 5, S_uneven: 0.07}, value: 0.0140}
exhibits:
  collapse-table:
    clause: C.3.1
    name: {vi: Bảng tính lún ướt, en: Collapse by sublayers}
    when: collapses
    rows: sensitive_sublayers
    columns: [soil.id, z, h_i, p_natural, p_total, under_load, strain, s_collapse]
    totals: [s_collapse]
---
for: project
quantities:
  small_building:
    clause: '5.9'
    name: {vi: Nhà nhỏ không có công nghệ ướt, en: A small building without a wet process}
    value: >-
      not building.wet_process
      and ((building.walled and building.storeys <= 3 and all(f.shape == 'strip' and f.N_greatest <= 100[kN] for f in footings))
      or ((building.framed or building.walled) and building.storeys == 1 and all(f.shed_load for f in footings)))
    examples:
      - {given: {building: {wet_process: false, structure: masonry, storeys: 3}, footings: [{shape: strip, N_greatest: 100}]}, value: true}
      - {given: {building: &shed {wet_process: false, structure: determinate, storeys: 1}, footings: [{shape: strip, N_greatest: 81}]}, value: false}
      - {given: {building: *shed, footings: [{shape: circle, N_greatest: 300}, {shape: circle, N_greatest: 401}]}, value: false}
      - {given: {building: {wet_process: false, structure: rc_frame, storeys: 2}, footings: [{shape: circle, N_greatest: 300}]}, value: false}
  collapse_waived:
    name: {vi: Không phải tính lún ướt, en: Collapse need not be computed}
    value: all(f.lightly_loaded for f in footings if f.may_collapse)
---
for: soil
quantities:
  collapse_at_300:
    name: {vi: Độ lún ướt tương đối ở 300 kPa, en: Relative collapse at 300 kPa}
    symbol: delta_s_300
    value: >-
      interpolate(300[kPa], ((point.p, point.value) for point in collapse_curve))
      if count(own_collapse_tests) > 0 else collapse_strain
---
for: footing.sensitive_sublayers
quantities:
  under_load:
    name: {vi: Thuộc vùng biến dạng, en: In the loaded zone}
    # Where the two zones merge, the soil between them still gives way under the footing.
    value: z <= z_least or (soil.soaks and p_natural <= soil.collapse_pressure < p_least)
  p_collapse:
    name: {vi: Áp lực gây lún ướt, en: Pressure that causes collapse}
    symbol: p
    unit: kPa
    value: p_total if under_load else p_natural
  strain_soaked:
    clause: ['5.1', C.3.1]
    name: {vi: Độ lún ướt tương đối khi no nước, en: Relative collapse when soaked}
    symbol: delta_s
    value:
      - {when: not soil.soaks or p_collapse <= soil.collapse_pressure, then: 0}
      - when: count(soil.own_collapse_tests) > 0
        then: interpolate(p_collapse, ((point.p, point.value) for point in soil.collapse_curve))
      - then: soil.collapse_strain
    assumption:
      vi: Lớp đất chỉ cho một trị độ lún ướt tương đối thì trị đó được dùng ở mọi áp lực lớn hơn áp lực lún ướt ban đầu.
      en: Where a soil has a single relative collapse, it serves at every pressure above the initial collapse pressure.
    examples:
      - {given: {p_collapse: 150, soil: {soaks: true, own_collapse_tests: [{p: 100, strain: 0.008}, {p: 200, strain: 0.032}]}}, value: 0.020}
      - {given: {p_collapse: 105, soil: {soaks: true, own_collapse_tests: [{p: 100, strain: 0.008}, {p: 200, strain: 0.032}]}}, value: 0.000}
      - {given: {p_collapse: 250, soil: {soaks: true, own_collapse_tests: [{p: 100, strain: 0.008}, {p: 200, strain: 0.032}]}}, verdict: review}
  strain:
    clause: C.3.2
    formula: (C.14)
    name: {vi: Độ lún ướt tương đối, en: Relative collapse}
    symbol: delta'_s
    value:
      - {when: not given(soil.W_wetted) or strain_soaked <= 0.01 or soil.W_wetted >= soil.W_saturated, then: strain_soaked}
      - {when: soil.W_wetted < soil.W_onset, then: 0}
      - then: 0.01 + (soil.W_wetted - soil.W_onset) / (soil.W_saturated - soil.W_onset) * (strain_soaked - 0.01)
    examples:
      - {given: {strain_soaked: 0.05, soil: {W_wetted: 0.22, W_collapse: 0.14, W: 0.12, W_saturated: 0.3}}, value: 0.030}
      - {given: {strain_soaked: 0.05, soil: {W_wetted: 0.21, W_collapse: 0.14, W: 0.18, W_saturated: 0.3}}, value: 0.020}
  s_collapse:
    name: {vi: Lún ướt của phân tố chưa nhân hệ số, en: Collapse of the sublayer before factors}
    symbol: s_i
    unit: cm
    value: strain * h_i
---
for: footing.nearby_footings
quantities:
  wetted_depth:
    clause: C.3.3
    formula: (C.15)
    name: {vi: Chiều dày bị ướt ở đáy vùng biến dạng của móng kia, en: Thickness wetted at the bottom of the other footing's zone}
    symbol: Delta_h
    unit: m
    value: clamp(other.depth + other.h_bd - wetting.source_depth - distance / other.borehole.spread, 0, other.h_bd)
    errata: [E51]
    examples:
      - {given: {other: {depth: 1.5, h_bd: 4, borehole.spread: 1.2}, wetting.source_depth: 1, distance: 3}, value: 2.00}
      - {given: {other: {depth: 1.5, h_bd: 4, borehole.spread: 1.2}, wetting.source_depth: 1, distance: 5.4}, value: 0.00}
  S_other_load:
    name: {vi: Lún ướt do tải trọng của móng kia, en: Collapse of the other footing under its load}
    symbol: S'_s
    unit: cm
    value: >-
      other.m_collapse * sum(sub.strain * overlap(sub.cut.top.z, sub.cut.bottom.z, other.h_bd - wetted_depth, other.h_bd)
      for sub in other.sensitive_sublayers if sub.under_load) if wetted_depth > 0 else 0
  S_other_self_weight:
    formula: (C.18)
    name: {vi: Lún ướt do trọng lượng bản thân tại móng kia, en: Collapse under the soil's own weight at the other footing}
    symbol: S'_sd
    unit: cm
    value: 0.5 * other.S_under_weight * (1 + cos(180[deg] * min(distance / other.borehole.bowl_length, 1)))
    examples:
      - {given: {other: {S_under_weight: 0.08, borehole.bowl_length: 18}, distance: 6}, value: 6.0 cm}
---
for: footing
topic: collapsible-ground
checks:
  collapse-presumed-allowed:
    clause: '5.9'
    name: {vi: Điều kiện chọn kích thước cuối cùng theo R0 trên đất lún ướt, en: Conditions for a final size by R0 on collapsible soil}
    when: presumed_final and soil.collapsible
    otherwise: {vi: Không chọn kích thước cuối cùng theo Bảng D.3., en: The final size is not chosen by Table D.3.}
    require: small_building
    remedy:
      vi: Tính R theo công thức (15). R0 chỉ dành cho nhà một tầng (400 kN, 80 kN/m) hoặc nhà không khung đến ba tầng (100 kN/m), không có công nghệ ướt
      en: Find R by formula (15). R0 is for a single storey (400 kN, 80 kN/m) or three frameless storeys (100 kN/m), with no wet process
    examples:
      - {given: {presumed: final, soil.collapsible: true, small_building: true}, verdict: pass}
      - {given: {presumed: final, soil.collapsible: true, small_building: false}, verdict: fail}
  collapse-test-moisture:
    clause: '5.8'
    name: {vi: Đất lún ướt không bị thấm ướt được thí nghiệm ở độ ẩm không dưới giới hạn dẻo, en: Unsoaked collapsible soil is tested at no less than its plastic limit}
    when: soil.collapsible and not soil.wetting_possible and not presumed_final
    otherwise: {vi: Đáy móng không đặt trên đất lún ướt được giữ khô., en: The base is not on collapsible soil that stays dry.}
    require: soil.W_P <= (soil.W if soil.W >= soil.W_P else soil.W_tested)
    utilisation: false
    remedy: {vi: Thí nghiệm lại ở độ ẩm giới hạn dẻo, en: Test again at the plastic limit}
    examples:
      - {given: {soil: {collapsible: true, wetting_possible: false, W: 0.12, W_P: 0.17, W_tested: 0.17}}, verdict: pass}
      - {given: {soil: {collapsible: true, wetting_possible: false, W: 0.12, W_P: 0.17, W_tested: 0.12}}, verdict: fail}
  collapse-compaction:
    clause: '5.18'
    name: {vi: Độ chặt của đệm hoặc lớp lèn chặt trên đất lún ướt, en: Density of a cushion or compacted layer on collapsible soil}
    when: over_collapsible and treated
    otherwise: {vi: Không có đệm hoặc lớp lèn chặt trên đất lún ướt., en: There is no cushion or compacted layer on collapsible soil.}
    require: soil.gamma_d >= (16.5[kN/m3] if soil.is_cushion else first(L.soil.gamma_d for L in layers_below if L.soil.collapsible))
    remedy: {vi: 'Đầm chặt thêm; tùy loại đất, đệm có thể cần đến 17 kN/m³', en: 'Compact further; depending on its soil, a cushion may need 17 kN/m³'}
    examples:
      - {given: {over_collapsible: true, soil: {cushion: true, gamma_d: 16.5}}, verdict: pass}
      - {given: {over_collapsible: true, soil: {cushion: true, gamma_d: 16.4}}, verdict: fail}
      - {given: {over_collapsible: true, soil: {compacted: true, gamma_d: 14}, layers_below: [{soil: {collapsible: true, gamma_d: 14.5}}]}, verdict: fail}
  collapse-tilt:
    clause: '5.11'
    name: {vi: Độ nghiêng của móng kể cả lún ướt, en: Tilt of the footing with collapse}
    when: (building.tall or building.own_tilt_limit or on_line) and collapses and wetted_from_above
    otherwise: {vi: Không có giới hạn độ nghiêng hoặc nền không bị ướt lệch., en: 'No limit on tilt applies, or the ground is not wetted from one side.'}
    require: max(case.tilt_across for case in service_loads) + i_collapse <= building.tilt_limit
    values: [L_uneven]
    remedy: {vi: Lèn chặt hoặc xuyên qua vùng biến dạng, en: Compact or pass through the zone of collapse}
    examples:
      - {given: {building: &chimney {structure: chimney, height: 40}, collapses: true, wetting.kind: local, service_loads: [{tilt_across: 0.001}], i_collapse: 0.004}, verdict: pass}
      - {given: {building: *chimney, collapses: true, wetting.kind: local, service_loads: [{tilt_across: 0.002}], i_collapse: 0.004}, verdict: fail}
manual:
  collapse-presumed-building:
    clause: '5.9'
    when: presumed_final and soil.collapsible
    name:
      vi: Nhà chọn kích thước móng theo R0 là nhà một tầng ít nhạy với lún không đều, hoặc nhà ở hay nhà công cộng không khung
      en: A building sized by R0 has one storey and tolerates uneven settlement, or is a frameless house or public building
