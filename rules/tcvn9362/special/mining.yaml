# Section 12.
topics:
  undermined-ground:
    clause: '12.1'
    name: {vi: Vùng khai thác mỏ, en: Undermined areas}
    when: undermined
    otherwise: {vi: Công trình được coi là không nằm trên vùng khai thác mỏ (khóa mining)., en: The site is taken not to be undermined (key mining).}
tables:
  T18:
    clause: '12.3'
    name: {vi: Bảng 18, en: Table 18}
    axes:
      - {name: soil, lookup: exact}
      - {name: IL, lookup: band}
      - {name: L/H, lookup: band, across: ['<= 1.5', '(1.5, 2.5]', '(2.5, 4)', '>= 4']}
    rows:
      - [coarse, any, 2.5, 2.1, 1.7, 1.4]
      - [fine_sand, any, 2.2, 1.9, 1.6, 1.3]
      - [silty_sand, any, 2.0, 1.7, 1.3, 1.1]
      - [clayey, '<= 0.5', 1.2, 1.1, 1.0, 1.0]
      - [clayey, '> 0.5', 1.0, 1.0, 1.0, 1.0]
      - [mud, any, 1.0, 1.0, 1.0, 1.0]
---
for: project
quantities:
  undermined:
    name: {vi: Công trình trên vùng khai thác mỏ, en: The site is undermined}
    value: given(mining) or any(load.combination == 'mining' for f in footings if given(f.loads) for load in f.loads)
  subsidence_waiver:
    clause: '12.5'
    name: {vi: Không cần tính lún vì kết cấu đã tính với độ sụt mặt đất, en: Settlement is waived as the structure is designed for subsidence}
    value: >-
      given(mining) and mining.designed_for_subsidence and not both_states_required
      and not any(f.settles_further for f in footings)
    examples:
      - {given: {mining.designed_for_subsidence: true, footings: [{settles_further: false}]}, value: true}
      - {given: {mining.designed_for_subsidence: true, footings: [{settles_further: true}]}, value: false}
      - {given: {mining.designed_for_subsidence: true, building.structure: bridge}, value: false}
---
for: soil
quantities:
  E_lateral:
    clause: '12.2'
    name: {vi: Mô đun biến dạng ngang, en: Horizontal modulus}
    symbol: E_ng
    unit: kPa
    value: 0.5 * E if clayey else 0.65 * E
    examples:
      - {given: {kind: loam, E: 12000}, value: 6000}
      - {given: {kind: fine_sand, E: 20000}, value: 13000}
---
for: footing
quantities:
  m2_undermined:
    clause: '12.3'
    name: {vi: Hệ số điều kiện làm việc của công trình ở vùng mỏ, en: Working-condition factor of an undermined building}
    symbol: m_2_m
    value: >-
      T18(soil.bearing_class, soil.IL, building.length / building.height)
      if building.rigid and shape == 'strip' and mining.closed_strips else 1
    examples:
      - {given: {shape: strip, mining.closed_strips: true, building: {rigid: true, length: 25, height: 10}, soil.kind: fine_sand}, value: 1.9}
      - {given: {shape: strip, mining.closed_strips: true, building: {rigid: true, length: 40, height: 10}, soil.kind: coarse_sand}, value: 1.4}
      - {given: {shape: rectangle, building.rigid: true}, value: 1.0}
  mining_moments_due:
    name: {vi: Phải kể mô men do biến dạng mặt đất, en: Moments from ground movement have to be counted}
    value: >-
      any(load.combination == 'mining' for load in loads) or (shape != 'strip' and not both_states_required
      and (building.tall or (building.storeys > 1 if shape == 'raft' else building.storeys == 1)))
sets:
  mining_loads:
    name: {vi: Tổ hợp tiêu chuẩn có biến dạng do khai thác (khóa combination = mining), en: Service loads whose combination is mining}
    from: cases
    where: service and combination == 'mining'
    needed: true
---
for: footing.mining_loads
topic: undermined-ground
quantities:
  kern_b:
    name: {vi: Độ lệch tâm theo cạnh b so với lõi, en: Eccentricity along b as a share of the kern}
    symbol: epsilon_b
    value: 8 * e_r / b if shape == 'circle' else 6 * e_b / b
  kern_l:
    name: {vi: Độ lệch tâm theo cạnh l so với lõi, en: Eccentricity along l as a share of the kern}
    symbol: epsilon_l
    value: 6 * e_l / l if rectangular else 0
checks:
  mining-edge-pressure:
    clause: '12.4'
    name: {vi: Áp lực mép và góc móng khi mặt đất biến dạng, en: Edge and corner pressure under mining subsidence}
    when: mining_moments_due and not on_rock
    otherwise: {vi: Chỉ áp dụng trên nền đất cho móng bè nhà nhiều tầng hoặc công trình kiểu tháp và móng đơn nhà công nghiệp., en: Only for rafts of tower-like structures and industrial pads on soil.}
    require:
      - P / F * (1 + max(kern_b, kern_l)) <= 1.4 * R
      - P / F * (1 + kern_b + kern_l) <= 1.5 * R
    remedy: {vi: Mở rộng đáy móng, en: Enlarge the base}
    examples:
      - {given: {mining_moments_due: true, on_rock: false, shape: rectangle, b: 2, l: 3, P: 1200, e_b: 0, e_l: 0.2, R: 200}, verdict: pass, demand: 280}
      - {given: {mining_moments_due: true, on_rock: false, shape: rectangle, b: 2, l: 3, P: 1200, e_b: 0.1, e_l: 0.15, R: 200}, verdict: fail, demand: 320}
  mining-kern:
    clause: '12.4'
    name: {vi: Hợp lực nằm trong lõi khi mặt đất biến dạng, en: The resultant is in the kern under mining subsidence}
    when: mining_moments_due
    otherwise: {vi: Chỉ áp dụng cho móng bè nhà nhiều tầng hoặc công trình kiểu tháp và móng đơn nhà công nghiệp., en: Only for rafts of tower-like structures and industrial pads.}
    require: kern_b + kern_l <= 1
    remedy: {vi: Kéo dài đáy móng theo phương mô men, en: Lengthen the base in the direction of the moment}
    examples:
      - {given: {mining_moments_due: true, shape: rectangle, b: 2, l: 3, e_b: 0, e_l: 0.5}, verdict: pass}
      - {given: {mining_moments_due: true, shape: circle, b: 8, e_r: 1.1}, verdict: fail}
---
for: footing
topic: undermined-ground
quantities:
  below_poor_layers:
    name: {vi: 'Móng đã xuyên qua đất đắp, than bùn và đất lún ướt', en: 'The base is below any fill, peaty or collapsible soil'}
    value: not any(L.soil.fill or L.soil.peaty or L.soil.collapsible for L in layers_below if L.top < depth + heaviest.H_c)
checks:
  mining-foundation-type:
    clause: '12.8'
    level: should
    name: {vi: Loại móng phù hợp với nền ở vùng mỏ, en: The foundation suits the ground of an undermined site}
    when: not on_rock
    otherwise: {vi: Móng đặt trên đá., en: The footing is on rock.}
    require:
      - shape == 'raft' or heaviest.E_td >= 10[MPa]
      - below_poor_layers
    remedy: {vi: 'Dùng móng bè hoặc cọc; đặt móng xuyên qua đất đắp, than bùn và đất lún ướt', en: 'Use a raft or piles; found below fill, peaty and collapsible soil'}
    examples:
      - {given: {on_rock: false, shape: strip, heaviest.E_td: 10 MPa, layers_below: []}, verdict: pass}
      - {given: {on_rock: false, shape: strip, heaviest.E_td: 9 MPa, layers_below: []}, verdict: warn}
---
for: project
topic: undermined-ground
sets:
  soils_with_lateral_modulus:
    name: {vi: Các lớp cát và sét có mô đun, en: Sands and clays with a modulus}
    from: soils
    where: given(E) and given(kind) and (sandy or clayey)
exhibits:
  lateral-moduli:
    clause: '12.2'
    name: {vi: Mô đun để tính nội lực do biến dạng mặt đất, en: Moduli for the forces from ground movement}
    place: results
    rows: soils_with_lateral_modulus
    columns: [id, kind, E, E_lateral]
checks:
  mining-scheme:
    clause: '12.7'
    name: {vi: Nhà nhiều tầng và công trình kiểu tháp không dùng móng nghiêng, en: No tilting foundations under a multi-storey or tower building}
    require: mining.scheme != 'tilting' or (not building.tall and building.storeys == 1)
    remedy: {vi: Dùng sơ đồ cứng hoặc khe trượt, en: Use a rigid scheme or sliding joints}
    examples:
      - {given: {mining.scheme: tilting, building: {structure: rc_frame, storeys: 1}}, verdict: pass}
      - {given: {mining.scheme: tilting, building: {structure: rc_frame, storeys: 3}}, verdict: fail}
manual:
  mining-actions:
    clause: ['12.1', '12.2', '12.4', '12.5']
    name:
      vi: Biến dạng mặt đất lấy theo tiêu chuẩn vùng mỏ, cộng với lún ướt nếu có; nội lực do nó tính bằng trị tiêu chuẩn của đất và có trong tải trọng trên móng đơn của nhà công nghiệp
      en: Ground movement follows the standard for mining areas, with any collapse added; its forces use the soil's characteristic values and are among the loads on industrial pads
  mining-measures:
    clause: ['12.6', '12.7', '12.8']
    name:
      vi: Sơ đồ móng và biện pháp phụ trợ phù hợp với biến dạng dự tính và khả năng đất bị xấu đi
      en: The foundation scheme and auxiliary measures suit the expected movement and any deterioration of the soil
