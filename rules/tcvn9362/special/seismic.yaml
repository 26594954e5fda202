# Section 13.
topics:
  seismic-area:
    clause: '13.1'
    name: {vi: Vùng động đất, en: Seismic areas}
    when: seismic
    otherwise:
      vi: Cấp động đất dưới 7, hoặc được coi là như vậy khi không khai báo (khóa seismic_intensity).
      en: The seismic intensity is below 7, or is taken to be so where none is given (key seismic_intensity).
tables:
  friction_loss:
    clause: '13.7'
    name: {vi: Độ giảm góc ma sát theo 13.7, en: Loss of friction by 13.7}
    errata: [E26]
    axes: [{name: I, lookup: band}]
    unit: deg
    rows: [['< 7', 0], ['[7, 8)', 2], ['[8, 9)', 4], ['[9, 10)', 7]]
mistakes:
  static-factor-used: {vi: Dùng hệ số độ tin cậy tĩnh cho tổ hợp động đất, en: The static reliability factor is used for an earthquake}
---
for: project
quantities:
  seismic:
    name: {vi: Phải kể đến động đất, en: Earthquakes have to be considered}
    value: strong_shaking or any(load.combination == 'seismic' for f in footings if given(f.loads) for load in f.loads)
  strong_shaking:
    clause: '13.1'
    name: {vi: Cấp động đất từ 7 trở lên, en: The intensity is 7 or more}
    value: given(seismic_intensity) and seismic_intensity >= 7
    examples:
      - {given: {seismic_intensity: 7}, value: true}
      - {given: {seismic_intensity: 6}, value: false}
---
for: building
quantities:
  seismic_factor:
    clause: '13.3'
    default: max(1.5, capacity_factor)
    assumption:
      vi: Hệ số độ tin cậy khi có động đất lấy bằng 1,5, không nhỏ hơn hệ số tĩnh, khi đơn vị thiết kế không quy định.
      en: The reliability factor under earthquake is 1.5, and no less than the static one, where the designer sets none.
    examples:
      - {given: {capacity_factor: 1.2}, value: 1.5}
---
for: borehole.layers
quantities:
  saturated_sand:
    name: {vi: Cát no nước, en: Saturated sand}
    value: soil.material in ('sand', 'silty_sand') and not soil.coarse and (bottom > water_depth or (given(soil.G) and soil.G > 0.8))
  m_seismic:
    clause: '13.3'
    name: {vi: Hệ số động đất của lớp, en: Seismic factor of the layer}
    symbol: m_đđ
    value:
      - {when: soil.kind == 'rock', then: 1.2}
      - {when: soil.mud, then: 0.7}
      - {when: soil.material == 'clay', then: 1.2 if soil.IL <= 0.5 else 0.7 if soil.IL >= 0.75 else 1}
      - {when: saturated_sand, then: 0.7 if soil.density == 'loose' else 1}
      - when: soil.coarse and (bottom > water_depth or (given(soil.G) and soil.G > 0.5))
        then: erratum(moist_coarse_soil, 1, printed=1.2)
      - {when: soil.coarse, then: 1.2}
      - {when: soil.sandy and soil.G <= 0.5 and soil.density != 'loose', then: 1.2}
      - then: 1
    examples:
      - {given: {soil.kind: gravel, bottom: 5, water_depth: 9}, value: 1.2}
      - {given: {soil.kind: gravel, bottom: 5, water_depth: 2}, value: 1.0}
      - {given: {soil: {kind: loam, IL: 0.5}}, value: 1.2}
      - {given: {soil: {kind: loam, IL: 0.6}}, value: 1.0}
      - {given: {soil: {kind: clay, IL: 0.75}}, value: 0.7}
      - {given: {soil: {kind: fine_sand, density: loose}, bottom: 5, water_depth: 2}, value: 0.7}
      - {given: {soil: {kind: fill, fill_material: sand, density: loose}, bottom: 5, water_depth: 2}, value: 0.7}
      - {given: {soil: {kind: fine_sand, density: medium, G: 0.5}, bottom: 5, water_depth: 9}, value: 1.2}
      - {given: {soil: {kind: fine_sand, density: medium, G: 0.6}, bottom: 5, water_depth: 9}, value: 1.0}
---
for: footing
quantities:
  m_dd:
    clause: '13.3'
    name: {vi: Hệ số động đất về điều kiện làm việc, en: Seismic working-condition factor}
    symbol: m_đđ
    value: min(L.m_seismic for L in layers_below if L.top < depth + b)
    assumption:
      vi: Hệ số động đất lấy trị nhỏ nhất của các lớp đến độ sâu b dưới đáy móng; lớp cát chạm mực nước ngầm được coi là no nước.
      en: The seismic factor is the least of the layers to a depth of b below the base; a sand that reaches the water table counts as saturated.
    examples:
      - {given: {shape: strip, b: 2, depth: 1, layers_below: [{top: 0, m_seismic: 1.2}, {top: 2.5, m_seismic: 1}, {top: 3, m_seismic: 0.7}]}, value: 1.0}
  k_seismic:
    name: {vi: Hệ số an toàn cần có khi động đất, en: Factor required under earthquake}
    symbol: k_đđ
    value: building.seismic_factor / m_dd
    mistakes: {static-factor-used: building.capacity_factor}
  shaken:
    clause: '13.2'
    name: {vi: Móng phải tính với tổ hợp động đất, en: The footing needs a seismic combination}
    value: strong_shaking or any(load.combination == 'seismic' for load in loads)
    examples:
      - {given: {seismic_intensity: 7}, value: true}
      - {given: {seismic_intensity: 6, loads: [{state: ultimate}]}, value: false}
  closed_form_capacity:
    name: {vi: Sức chịu tải tính được bằng công thức, en: A formula gives the capacity}
    value: on_rock or capacity_from_table or drained_formula or undrained_formula
  drained_formula:
    name: {vi: Áp dụng công thức (26), en: Formula (26) applies}
    value: uniform and not given(near_slope) and not capacity_from_table
  plan_x:
    name: {vi: Kích thước theo trục x, en: Size along x}
    symbol: b_x
    unit: m
    value: plan_length if long_side_on_x else b
  plan_y:
    name: {vi: Kích thước theo trục y, en: Size along y}
    symbol: b_y
    unit: m
    value: b if long_side_on_x else plan_length
  p_seismic:
    name: {vi: Áp lực trung bình trong tổ hợp động đất, en: Mean pressure under the seismic combination}
    symbol: p_tb
    unit: kPa
    value: max(case.P for case in seismic_loads) / F
  Delta_phi:
    clause: '13.7'
    name: {vi: Độ giảm góc ma sát do động đất, en: Loss of friction in an earthquake}
    symbol: Δφ
    unit: deg
    value: friction_loss(seismic_intensity)
  safe_slope:
    clause: '13.7'
    formula: (36)
    name: {vi: Độ dốc cho phép giữa hai đáy móng, en: Slope allowed between two bases}
    symbol: i_gh
    value: tan(max(soil.phi_bearing - Delta_phi, 0)) + soil.c_bearing / p_seismic
    examples:
      - {given: {soil: {phi_I: 24, c_I: 20}, p_seismic: 200, seismic_intensity: 8}, value: 0.464}
sets:
  seismic_loads:
    name: {vi: Tổ hợp tải trọng tính toán có động đất (khóa combination = seismic), en: Ultimate loads whose combination is seismic}
    from: ultimate_loads
    where: earthquake
    needed: true
  deeper_footings:
    name: {vi: Các móng đặt sâu hơn, en: Deeper footings}
    each: other in footings
    where: other.depth > depth
    label: other.id
---
for: footing.deeper_footings
topic: seismic-area
quantities:
  level_difference:
    name: {vi: Chênh lệch độ sâu đặt móng, en: Difference of depth}
    symbol: Delta_h
    unit: m
    value: other.depth - depth
  gap_x:
    name: {vi: Khoảng hở giữa hai móng theo trục x, en: Gap between the two along x}
    symbol: a_x
    unit: m
    value: max(abs(other.x - x) - (other.plan_x + plan_x) / 2, 0)
  gap_y:
    name: {vi: Khoảng hở giữa hai móng theo trục y, en: Gap between the two along y}
    symbol: a_y
    unit: m
    value: max(abs(other.y - y) - (other.plan_y + plan_y) / 2, 0)
  clear_distance:
    name: {vi: Khoảng cách giữa hai mép móng, en: Clear distance between the bases}
    symbol: a
    unit: m
    value: sqrt(gap_x**2 + gap_y**2)
    assumption:
      vi: Trong công thức (36), đáy hố móng sâu hơn được coi là vừa bằng đáy móng, và các miệng hố khoan cùng cao trình.
      en: In formula (36) the deeper pit is taken to be no wider than its footing, and the tops of the boreholes to be level.
checks:
  seismic-level-difference:
    clause: '13.7'
    formula: (36)
    name: {vi: Chênh lệch độ sâu giữa các móng đơn, en: Difference of depth between pads}
    when: strong_shaking and not on_rock and shape != 'strip' and depth < greatest_depth
    otherwise: {vi: Không phải móng đơn trên đất nằm cao hơn móng khác ở vùng cấp 7 trở lên., en: Not a pad on soil above another footing at intensity 7 or more.}
    require: level_difference <= clear_distance * safe_slope
    remedy: {vi: Hạ móng nông xuống hoặc đặt hai móng xa nhau hơn, en: Lower the shallower footing or move the two apart}
    examples:
      - given: {seismic_intensity: 8, on_rock: false, shape: circle, greatest_depth: 2.5, depth: 1.5, safe_slope: 0.5, x: 0, y: 0, b: 2, other: {depth: 2.5, x: 4, y: 0, plan_x: 2, plan_y: 2}}
        verdict: pass
        capacity: 1
      - {given: {seismic_intensity: 8, on_rock: false, shape: circle, greatest_depth: 2.5, depth: 1.5, safe_slope: 0.5, clear_distance: 1.9, other.depth: 2.5}, verdict: fail}
---
for: footing.ultimate_loads
topic: seismic-area
quantities:
  earthquake:
    name: {vi: Tổ hợp động đất, en: Seismic combination}
    value: seismic and combination == 'seismic'
  Phi_least:
    name: {vi: Sức chịu tải của nền, en: Capacity of the ground}
    symbol: Phi
    unit: kN
    value:
      - {when: on_rock, then: Phi_rock}
      - {when: capacity_from_table, then: 'min(Phi_table, Phi_undrained) if undrained_formula else Phi_table'}
      - {when: drained_formula and undrained_formula, then: 'min(Phi_drained, Phi_undrained)'}
      - then: Phi_drained if drained_formula else Phi_undrained
  Phi_across:
    clause: '13.4'
    name: {vi: Sức chịu tải với mô men theo cạnh b, en: Capacity under the moment along b}
    like: Phi_least
    with: {e_l: 0 * l}
    mark: b
    examples:
      - {given: {on_rock: true, soil.Rn: 1000, shape: rectangle, b: 2, l: 3, P: 1000, M_b: 200, M_l: 500}, value: 4800}
  Phi_along:
    clause: '13.4'
    name: {vi: Sức chịu tải với mô men theo cạnh l, en: Capacity under the moment along l}
    like: Phi_least
    with: {e_b: 0 * b}
    mark: l
    examples:
      - {given: {on_rock: true, soil.Rn: 1000, shape: rectangle, b: 2, l: 3, P: 1000, M_b: 200, M_l: 500}, value: 4000}
  Phi_seismic:
    clause: ['13.4', '13.5']
    name: {vi: Sức chịu tải khi động đất, en: Capacity under earthquake}
    symbol: Phi_đđ
    unit: kN
    value: min(Phi_across, Phi_along) if rectangular and M_b != 0 and M_l != 0 else Phi_least
    assumption:
      vi: Khi động đất vẫn kể độ nghiêng của tải trọng. Phần đáy còn tiếp xúc theo (35), sau khi trừ độ lệch tâm của nó, chính là bề rộng tính đổi b − 2e.
      en: Under earthquake the inclination of the load is still counted. The contact width of (35), reduced for its own eccentricity, is the reduced width b − 2e.
    examples:
      - {given: {shape: raft, M_b: 1, M_l: 1, Phi_across: 4800, Phi_along: 4000}, value: 4000}
  relative_eccentricity:
    name: {vi: Độ lệch tâm tương đối lớn nhất, en: Greatest relative eccentricity}
    symbol: e_p/b
    value: e_r / b if shape == 'circle' else max(e_b / b, e_l / l)
  contact_share:
    clause: '13.5'
    formula: (35)
    name: {vi: Phần bề rộng còn tiếp xúc, en: Share of the width in contact}
    symbol: b_c/b
    value: 3 * (1 / 2 - relative_eccentricity) if inside else 0
    examples:
      - {given: {relative_eccentricity: 0.25, inside: true}, value: 0.75}
  p_peak:
    name: {vi: Áp lực lớn nhất khi đáy móng tách một phần, en: Peak pressure under a base that partly lifts off}
    symbol: p_max
    unit: kPa
    value: P / F * method.contact.circle(e_r / b).peak if shape == 'circle' and inside else 2 * P / (contact_share * F)
---
for: footing.seismic_loads
topic: seismic-area
checks:
  seismic-capacity:
    clause: ['13.3', '13.2']
    formula: (33)
    name: {vi: Sức chịu tải của nền khi động đất, en: Bearing capacity under earthquake}
    when: shaken and closed_form_capacity
    otherwise: {vi: Móng không phải tính với động đất hoặc nền phải tính theo mặt trượt., en: 'No earthquake acts on the footing, or the ground needs slip circles.'}
    require: P <= Phi_seismic / k_seismic
    errata: [E25]
    values: [m_dd]
    remedy: {vi: Tăng diện tích đáy hoặc chiều sâu đặt móng, en: Enlarge or deepen the base}
    examples:
      - {given: {shaken: true, on_rock: true, P: 1200, m_dd: 1.2, Phi_seismic: 1500}, verdict: pass, capacity: 1200}
      - {given: {shaken: true, on_rock: true, P: 701, m_dd: 0.7, Phi_seismic: 1500}, verdict: fail}
  seismic-eccentricity:
    clause: '13.5'
    formula: (34)
    name: {vi: Độ lệch tâm khi động đất, en: Eccentricity under earthquake}
    when: shaken
    otherwise: {vi: Móng không phải tính với động đất., en: No earthquake acts on the footing.}
    require: relative_eccentricity <= 1 / 3
    remedy: {vi: Kéo dài đáy móng theo phương mô men, en: Lengthen the base in the direction of the moment}
    examples:
      - {given: {shaken: true, shape: rectangle, b: 2, l: 3, e_b: 0.2, e_l: 1}, verdict: pass}
      - {given: {shaken: true, shape: rectangle, b: 2, l: 3, e_b: 0.7, e_l: 0}, verdict: fail}
  seismic-peak-pressure:
    clause: '13.5'
    name: {vi: Áp lực mép khi đáy móng tách do động đất, en: Edge pressure where an earthquake lifts part of the base}
    when: shaken and relative_eccentricity > (1 / 8 if shape == 'circle' else 1 / 6)
    otherwise: {vi: Đáy móng không tách trong tổ hợp động đất., en: The base does not lift off under a seismic combination.}
    require: p_peak <= load.limit_pressure
    remedy: {vi: Kéo dài đáy móng theo phương mô men, en: Lengthen the base in the direction of the moment}
    examples:
      - {given: {shaken: true, shape: rectangle, b: 2, l: 2, P: 600, e_b: 0.5, e_l: 0, load.limit_pressure: 400}, verdict: pass, demand: 400}
      - {given: {shaken: true, shape: rectangle, b: 2, l: 2, P: 600, e_b: 0.5, e_l: 0, load.limit_pressure: 390}, verdict: fail}
---
for: footing
topic: seismic-area
quantities:
  meets_deeper_strip:
    name: {vi: Móng băng tiếp giáp một móng băng sâu hơn không có bậc, en: The strip meets a deeper strip without steps}
    value: >-
      strong_shaking and shape == 'strip'
      and any(pair.other.shape == 'strip' and not given(pair.other.steps) and pair.clear_distance <= 1[cm] for pair in deeper_footings)
checks:
  seismic-steps:
    clause: '13.7'
    name: {vi: Bậc chuyển tiếp của móng băng, en: Steps of a strip}
    when: (given(steps) or meets_deeper_strip) and not on_rock
    otherwise: {vi: Móng không có bậc và không tiếp giáp móng băng sâu hơn trên nền đất., en: The footing has no steps and meets no deeper strip on soil.}
    require: ['steps.height <= 0.6[m]', steps.height <= steps.length / 2, 'steps.joint_distance >= 1[m]']
    examples:
      - {given: {on_rock: false, steps: {height: 0.6, length: 1.2, joint_distance: 1}}, verdict: pass}
      - {given: {on_rock: false, steps: {height: 0.5, length: 0.9, joint_distance: 2}}, verdict: fail}
      - {given: {on_rock: false, steps: {height: 0.5, length: 1, joint_distance: 0.8}}, verdict: fail}
---
for: project
topic: seismic-area
quantities:
  greatest_depth:
    name: {vi: Độ sâu đặt móng lớn nhất, en: Greatest depth of a base}
    symbol: h_max
    unit: m
    value: max(f.depth for f in footings)
  founding_levels:
    name: {vi: Số độ sâu đặt móng khác nhau trên nền đất, en: Number of different depths on soil}
    symbol: n_h
    value: distinct(f.depth for f in footings if not f.on_rock)
  has_basement:
    name: {vi: Nhà có tầng hầm, en: The building has a basement}
    value: any(given(f.basement) for f in footings)
checks:
  seismic-intensity:
    clause: '13.1'
    name: {vi: Cấp động đất thuộc phạm vi tiêu chuẩn, en: The intensity is within the standard}
    require: seismic_intensity <= 9
    utilisation: false
    examples:
      - {given: {seismic_intensity: 9}, verdict: pass}
      - {given: {seismic_intensity: 10}, verdict: fail}
  seismic-factor:
    clause: '13.3'
    name: {vi: Hệ số độ tin cậy khi có động đất, en: Reliability factor under earthquake}
    require: building.seismic_factor >= 1.5
    utilisation: false
    examples:
      - {given: {building.seismic_factor: 1.5}, verdict: pass}
      - {given: {building.seismic_factor: 1.4}, verdict: fail}
  seismic-basement:
    clause: '13.6'
    level: should
    name: {vi: Nhà cao hơn năm tầng có tầng hầm, en: A building above five storeys has a basement}
    when: strong_shaking and (building.framed or building.walled) and building.storeys > 5
    otherwise: {vi: Không phải nhà cao hơn năm tầng ở vùng cấp 7 trở lên., en: Not a building above five storeys at intensity 7 or more.}
    require: has_basement
    remedy: {vi: Tăng chiều sâu đặt móng bằng tầng hầm đối xứng qua trục nhà, en: Found deeper with a basement that is symmetric about the building's axis}
    examples:
      - {given: {seismic_intensity: 8, building: {structure: rc_frame, storeys: 6}, footings: [{basement.depth: 2}]}, verdict: pass}
      - {given: {seismic_intensity: 8, building: {structure: rc_frame, storeys: 6}, footings: [{id: M1}]}, verdict: warn}
  seismic-same-depth:
    clause: '13.7'
    level: should
    name: {vi: Các móng trên đất đặt cùng độ sâu, en: The footings on soil are at one depth}
    when: strong_shaking and count(f for f in footings if not f.on_rock) > 1
    otherwise: {vi: Không có nhiều móng trên đất ở vùng cấp 7 trở lên., en: There are not several footings on soil at intensity 7 or more.}
    require: founding_levels <= 1
    utilisation: false
    remedy: {vi: Đặt cùng độ sâu hoặc làm bậc chuyển tiếp cho móng băng (khóa steps), en: 'Found at one depth, or step the strips (key steps)'}
    examples:
      - {given: {seismic_intensity: 8, footings: [{on_rock: false, depth: 2}, {on_rock: false, depth: 2}]}, verdict: pass}
      - {given: {seismic_intensity: 8, footings: [{on_rock: false, depth: 2}, {on_rock: false, depth: 3}]}, verdict: warn}
manual:
  seismic-layout:
    clause: ['13.1', '13.6', '13.7']
    name:
      vi: Tải trọng và loại nền theo tiêu chuẩn kháng chấn; tầng hầm đối xứng, có bậc chuyển tiếp; móng hai bên khe lún cùng độ sâu
      en: Loads and ground category follow the seismic standard; basements are symmetric and stepped; footings at a joint share one depth
