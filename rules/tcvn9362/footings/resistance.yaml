tables:
  T15:
    clause: 4.6.10
    name: {vi: Bảng 15, en: Table 15}
    errata: [E10]
    axes:
      - {name: soil, lookup: exact}
      - {name: saturated, lookup: exact}
      - {name: IL, lookup: band}
    columns: {m1: '', m2_long: '', m2_short: ''}
    rows:
      - [coarse, any, any, 1.4, 1.2, 1.4]
      - [fine_sand, false, any, 1.3, 1.1, 1.3]
      - [fine_sand, true, any, 1.2, 1.1, 1.3]
      - [silty_sand, false, any, 1.2, 1.0, 1.2]
      - [silty_sand, true, any, 1.1, 1.0, 1.2]
      - [clayey, any, '<= 0.5', 1.2, 1.0, 1.1]
      - [clayey, any, '> 0.5', 1.1, 1.0, 1.0]
      - [mud, any, any, 1.1, 1.0, 1.0]
---
for: soil
quantities:
  clay_filled:
    name: {vi: Chất lấp nhét là sét, en: The filler is clay}
    value: filler == 'clay' if given(filler) else given(IL)
    assumption:
      vi: Đất hòn lớn không cho chất lấp nhét được coi là nhét sét nếu có chỉ số sệt, ngược lại là nhét cát.
      en: A coarse soil whose filler is not given has a clay filler if it has a liquidity index, and otherwise sand.
  loose_unless_shown:
    name: {vi: Cát không có số liệu độ chặt là cát rời, en: A sand of unknown density is loose}
    value: 'False'
    assumption:
      vi: Cát không có số liệu về độ chặt được coi là không phải cát rời.
      en: A sand with no data on its density is taken not to be loose.
  bearing_class:
    name: {vi: Nhóm đất theo Bảng 15, en: Class of soil in Table 15}
    choices:
      coarse: {vi: đất hòn lớn nhét cát hoặc cát từ thô vừa trở lên, en: coarse soil with sand or a medium or coarser sand}
      fine_sand: {vi: cát mịn, en: fine sand}
      silty_sand: {vi: cát bụi, en: silty sand}
      clayey: {vi: đất loại sét, en: clayey soil}
      mud: {vi: bùn, en: mud}
    value:
      - when: sandy and (density == 'loose' if given(density) else loose_unless_shown)
        review:
          vi: Lớp {id} là cát rời; áp lực tính toán phải xác định bằng nghiên cứu riêng (Bảng 14, chú thích 4).
          en: Soil {id} is a loose sand, whose design resistance needs a special study (Table 14, note 4).
      - {when: kind == 'mud', then: "'mud'"}
      - {when: kind == 'fill', then: fill_class}
      - {when: clayey or (coarse and clay_filled), then: "'clayey'"}
      - {when: kind == 'fine_sand', then: "'fine_sand'"}
      - {when: kind == 'silty_sand', then: "'silty_sand'"}
      - {when: sandy or coarse, then: "'coarse'"}
      - review:
          vi: Bảng 15 không có hệ số cho lớp {id} ({kind}).
          en: Table 15 has no factors for soil {id} ({kind}).
---
for: footing
quantities:
  phi_II:
    name: {vi: Góc ma sát trong của đất dưới đáy, en: Friction angle under the base}
    unit: deg
    value: soil.phi_II_soaked if soaked else soil.phi_II
    assumption:
      vi: φ và c lấy của lớp đất ngay dưới đáy móng; đáy móng đặt tại ranh giới thì lấy lớp dưới.
      en: φ and c are those of the soil directly under the base; a boundary belongs to the lower layer.
    mistakes: {groups-confused: soil.phi_I}
  c_II:
    name: {vi: Lực dính của đất dưới đáy, en: Cohesion under the base}
    unit: kPa
    value: soil.c_II_soaked if soaked else soil.c_II
    mistakes: {groups-confused: soil.c_I}
  A:
    clause: 4.6.9
    name: {vi: Hệ số xét đến bề rộng, en: Factor for width}
    value: T14.A(phi_II)
    examples:
      - {given: {phi_II: 17}, value: 0.395}
      - {given: {phi_II: 45.1}, verdict: review}
  B:
    clause: 4.6.9
    name: {vi: Hệ số xét đến chiều sâu, en: Factor for depth}
    value: T14.B(phi_II)
  D:
    clause: 4.6.9
    name: {vi: Hệ số xét đến lực dính, en: Factor for cohesion}
    value: T14.D(phi_II)
  saturated:
    name: {vi: Đất dưới đáy no nước, en: The soil under the base is saturated}
    value:
      - {when: submerged or not given(soil.G), then: submerged}
      - then: soil.G > erratum(E11, 0.8, printed=0.5)
    assumption:
      vi: Cát được coi là no nước khi nằm dưới mực nước ngầm hoặc có độ bão hòa trên 0,8.
      en: Sand counts as saturated below the water table, or with a degree of saturation above 0.8.
  m1:
    clause: 4.6.10
    name: {vi: Hệ số điều kiện làm việc của nền, en: Working-condition factor of the ground}
    symbol: m_1
    value:
      - when: soaked
        then: T15.m1(soil.bearing_class, True, 1)
        note: {vi: 'Đất no nước, chỉ số sệt trên 0,5', en: 'Soaked, with a liquidity index above 0.5'}
      - then: T15.m1(soil.bearing_class, saturated, soil.IL)
    examples:
      - {given: {soil: {kind: fine_sand}, submerged: true}, value: 1.2}
      - {given: {soil: {kind: loam, IL: 0.5}}, value: 1.2}
      - {given: {soil: {kind: loam, IL: 0.51}}, value: 1.1}
      - {given: {soil: {kind: loam}}, verdict: missing}
      - {given: {soil: {kind: medium_sand, density: loose}}, verdict: review}
  m2_long:
    name: {vi: Hệ số m₂ khi L/H ≥ 4, en: Factor m₂ at L/H ≥ 4}
    symbol: m_2_a
    value: T15.m2_long(soil.bearing_class, saturated, soil.IL)
  m2_short:
    name: {vi: 'Hệ số m₂ khi L/H ≤ 1,5', en: Factor m₂ at L/H ≤ 1.5}
    symbol: m_2_b
    value: T15.m2_short(soil.bearing_class, saturated, soil.IL)
  m2:
    clause: 4.6.10
    name: {vi: Hệ số điều kiện làm việc của công trình, en: Working-condition factor of the building}
    symbol: m_2
    value:
      - when: on_line
        then: 1
        note: {vi: Theo 14.7, en: By 14.7}
      - {when: not building.rigid, then: 1}
      - {when: soaked and soil.bearing_class == 'clayey', then: 1}
      - {when: undermined, then: m2_undermined}
      - {when: building.length / building.height >= 4, then: m2_long}
      - {when: building.length / building.height <= 1.5, then: m2_short}
      - then: m2_long + (m2_short - m2_long) * (4 - building.length / building.height) / (4 - 1.5)
    examples:
      - {given: {building: {rigid: true, length: 27.5, height: 10}, soil.kind: coarse_sand}, value: 1.30}
      - {given: {building.rigid: false}, value: 1}
  k_tc:
    clause: 4.6.11
    name: {vi: Hệ số độ tin cậy, en: Reliability factor}
    value: 1 if soil.tested else 1.1
    examples:
      - {given: {soil.tested: false}, value: 1.10}
  b_R:
    clause: 4.6.9
    name: {vi: Bề rộng dùng để tính R, en: Width for R}
    symbol: b
    unit: m
    value: sqrt(F) if shape == 'circle' else b
    mistakes: {sides-swapped: l if rectangular else b_R}
    examples:
      - {given: {shape: circle, b: 2}, value: 1.772}
  gamma_II:
    clause: 4.6.9
    name: {vi: Trọng lượng thể tích của đất dưới đáy, en: Unit weight below the base}
    unit: kN/m3
    value: >-
      weighted((zone.gamma, overlap(zone.top, zone.bottom, depth, depth + b_R / 2))
      for zone in borehole.zones if zone.bottom > depth and zone.top < depth + b_R / 2)
    assumption:
      vi: Trọng lượng thể tích dưới đáy móng lấy trung bình trên chiều sâu b/2.
      en: The unit weight below the base is the mean over a depth of b/2.
    examples:
      - given: {depth: 1, b_R: 2, borehole: {water_depth: 1.4, layers: [{thickness: 9, soil: {kind: fine_sand, gamma: 18, gamma_sat: 20}}]}}
        value: 13.2
  gamma_natural_above:
    name: {vi: Trọng lượng thể tích của đất tự nhiên trên đáy, en: Unit weight of the natural ground above the base}
    symbol: gamma'
    unit: kN/m3
    value: >-
      weighted((zone.gamma, overlap(zone.top, zone.bottom, -grade_raise, depth))
      for zone in borehole.zones if zone.top < depth and zone.bottom > -grade_raise)
  gamma_grading:
    clause: 4.6.12
    name: {vi: Trọng lượng thể tích đất tôn nền có kể đẩy nổi, en: Effective unit weight of the grading fill}
    symbol: gamma'_đ
    unit: kN/m3
    value:
      - {when: borehole.water_depth >= 0, then: grade_gamma}
      - then: grade_gamma - gamma_w * min(-borehole.water_depth / grade_raise, 1)
    examples:
      - {given: {grade_raise: 1, grade_gamma: 18, borehole.water_depth: -0.6}, value: 12.0}
  gamma_II_above:
    clause: 4.6.9
    name: {vi: Trọng lượng thể tích của đất trên đáy, en: Unit weight above the base}
    symbol: gamma'_II
    unit: kN/m3
    value:
      - {when: h_graded == 0, then: gamma_II}
      - {when: grade_raise <= 0, then: gamma_natural_above}
      - {when: depth == 0, then: gamma_grading}
      - then: (gamma_natural_above * depth + gamma_grading * grade_raise) / h_graded
    examples:
      - given: {depth: 1.5, borehole: {water_depth: none, layers: [{thickness: 0.8, soil: {gamma: 17}}, {thickness: 3, soil: {gamma: 18.8}}]}}
        value: 17.84
      - {given: {depth: 1, grade_raise: 1, gamma_grading: 16, gamma_natural_above: 18}, value: 17.0}
  h_td:
    clause: 4.6.9
    formula: (16)
    name: {vi: Chiều sâu tính đổi kể từ sàn tầng hầm, en: Equivalent depth below the basement floor}
    unit: m
    value: >-
      depth - basement.depth - basement.floor_thickness
      + basement.floor_thickness * basement.floor_gamma / gamma_II_above
    examples:
      - {given: {depth: 3, basement: {depth: 2.2, floor_thickness: 0.2, floor_gamma: 24}, gamma_II_above: 16}, value: 0.90}
  wide_basement:
    name: {vi: Tầng hầm rộng hơn 20 m, en: Basement wider than 20 m}
    value: given(basement) and basement.width > 20[m]
  soft_near_surface:
    name: {vi: Cát bụi no nước hoặc đất loại sét có chỉ số sệt lớn, en: Saturated silty sand or soft clayey soil}
    value: >-
      (soil.kind == 'silty_sand' and saturated) or soil.kind == 'mud'
      or (soil.bearing_class == 'clayey' and soil.IL > 0.5)
  h:
    clause: 4.6.9
    name: {vi: Chiều sâu dùng để tính R, en: Depth for R}
    unit: m
    value:
      - {when: wide_basement, then: h_td}
      - when: h_graded < 1[m] and not given(basement) and not soft_near_surface
        then: 1[m]
        note: {vi: 'Bảng 14, chú thích 2', en: 'Table 14, note 2'}
      - then: h_graded
    examples:
      - {given: {depth: 0.6, soil: {kind: loam, IL: 0.3}}, value: 1}
      - {given: {depth: 0.6, soil: {kind: loam, IL: 0.6}}, value: 0.6}
      - {given: {basement: {width: 24}, h_td: 0.9}, value: 0.9}
  h0:
    clause: 4.6.9
    name: {vi: Chiều sâu đến nền tầng hầm, en: Depth to the basement}
    symbol: h_0
    unit: m
    value: max(h - h_td, 0)
  R_dry:
    formula: (15)
    name: {vi: Áp lực tính toán của đất lún ướt ở độ ẩm tự nhiên, en: Design resistance of collapsible soil before wetting}
    symbol: R_k
    assumption:
      vi: Trên đất lún ướt có thể bị thấm ướt, R tính theo độ bền khi no nước nếu có số liệu; nếu không, R không vượt quá áp lực lún ướt ban đầu.
      en: On collapsible soil that may be soaked, R takes the soaked strength where it is given, and is otherwise held to the initial collapse pressure.
    unit: kPa
    value: &formula_15 >-
      m1 * m2 / k_tc * (A * b_R * gamma_II + B * h * gamma_II_above + D * c_II
      - erratum(E8, gamma_II_above, printed=gamma_II) * h0 if given(basement)
      else A * b_R * gamma_II + B * h * gamma_II_above + D * c_II)
    examples:
      - {given: {m1: 1.2, m2: 1, k_tc: 1, A: 0.5, B: 3, D: 5, c_II: 20, b_R: 2, h: 1.5, gamma_II: 16, gamma_II_above: 16}, value: 225.6}
  R:
    clause: [4.6.9, 4.6.12]
    formula: (15)
    name: {vi: Áp lực tính toán của nền, en: Design ground resistance}
    unit: kPa
    value:
      - {when: R_capped, then: 'min(R_dry, soil.collapse_pressure)'}
      - then: *formula_15
    examples:
      - given: {m1: 1.2, m2: 1, k_tc: 1, phi_II: 17, c_II: 22, b_R: 2, h: 1.5, gamma_II: 18.8, gamma_II_above: 17.84}
        value: 236.6
      - given: {m1: 1.2, m2: 1, k_tc: 1.1, phi_II: 20, c_II: 10, b_R: 2, h: 3, h_td: 1, basement: {depth: 2}, gamma_II: 10, gamma_II_above: 18}
        value: 213.9
