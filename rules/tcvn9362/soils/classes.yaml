# Section 3: the classes that only describe a soil. Those that other rules use are in the ground library.
tables:
  T1_strength:
    clause: '3.3'
    name: {vi: Bảng 1 A, en: Table 1 A}
    axes: [{name: Rn, unit: MPa, lookup: band}]
    unit: word
    rows: [['<= 5', semi_rock], ['(5, 15]', weak], ['(15, 50]', medium], ['(50, 120]', strong], ['> 120', very_strong]]
  T1_weathering:
    clause: '3.3'
    name: {vi: Bảng 1 C, en: Table 1 C}
    axes: [{name: K_ph, lookup: band}]
    unit: word
    rows: [['< 0.8', highly], ['[0.8, 0.9)', moderately], ['[0.9, 1)', slightly], ['>= 1', fresh]]
  T3_weathering:
    clause: '3.5'
    name: {vi: Bảng 3, en: Table 3}
    axes: [{name: K_phd, lookup: band}]
    unit: word
    rows: [['[0, 0.5]', fresh], ['(0.5, 0.75]', slightly], ['(0.75, 1]', highly]]
  T8_penetration:
    clause: '3.10'
    name: {vi: Bảng 8, en: Table 8}
    axes: [{name: p_x, unit: MPa, lookup: band}]
    unit: word
    rows: [['< 0.05', weak], ['[0.05, 0.1)', medium], ['[0.1, 0.2)', strong], ['>= 0.2', very_strong]]
  T12_organic:
    clause: '3.18'
    name: {vi: Bảng 12, en: Table 12}
    axes: [{name: sand, lookup: exact}, {name: q, lookup: band}]
    unit: word
    rows:
      - [true, '<= 0.03', mineral]
      - [true, '> 0.03', remains]
      - [false, '<= 0.05', mineral]
      - [false, '> 0.05', remains]
  T12_peat:
    clause: '3.18'
    name: {vi: Bảng 12 B, en: Table 12 B}
    axes: [{name: q, lookup: band}]
    unit: word
    rows: [['(0.1, 0.25]', slightly_peaty], ['(0.25, 0.4]', moderately_peaty], ['(0.4, 0.6]', highly_peaty], ['> 0.6', peat]]
---
for: soil
quantities:
  rock_strength_class:
    clause: '3.3'
    name: {vi: Độ bền của đá, en: Strength of the rock}
    errata: [E2]
    choices:
      semi_rock: {vi: đá nửa cứng, en: semi-rock}
      weak: {vi: ít bền, en: weak}
      medium: {vi: bền vừa, en: moderately strong}
      strong: {vi: bền, en: strong}
      very_strong: {vi: rất bền, en: very strong}
    value: T1_strength(Rn_tc if n_Rn > 0 else Rn)
    examples:
      - {given: {n_Rn: 0, Rn: 50 MPa}, value: medium}
      - {given: {n_Rn: 6, Rn_tc: 52 MPa, Rn: 48 MPa}, value: strong}
      - {given: {n_Rn: 0, Rn: 4 MPa}, value: semi_rock}
  rock_softens:
    clause: '3.3'
    name: {vi: Hóa mềm trong nước, en: Softens in water}
    value: softening < 0.75
    examples:
      - {given: {softening: 0.74}, value: true}
      - {given: {softening: 0.75}, value: false}
  rock_weathering_class:
    clause: '3.3'
    name: {vi: Mức phong hóa của đá, en: Weathering of the rock}
    choices:
      fresh: &fresh {vi: không phong hóa, en: unweathered}
      slightly: &slightly {vi: phong hóa yếu, en: slightly weathered}
      moderately: {vi: phong hóa, en: weathered}
      highly: &highly {vi: phong hóa mạnh, en: highly weathered}
    value: T1_weathering(rock_weathering)
    examples:
      - {given: {rock_weathering: 0.9}, value: slightly}
      - {given: {rock_weathering: 0.79}, value: highly}
  uniformity:
    clause: '3.4'
    formula: (1)
    name: {vi: Độ không đồng nhất, en: Coefficient of uniformity}
    symbol: U
    value: d60 / d10
    examples:
      - {given: {d60: 0.45 mm, d10: 0.1 mm}, value: 4.50}
  fragment_weathering_class:
    clause: '3.5'
    name: {vi: Mức phong hóa, en: Weathering}
    choices: {fresh: *fresh, slightly: *slightly, highly: *highly}
    value: T3_weathering(fragment_weathering)
    examples:
      - {given: {fragment_weathering: 0.5}, value: fresh}
      - {given: {abrasion_before: 0.2, abrasion_after: 1}, value: highly}
  stone_content:
    clause: '3.8'
    name: {vi: Lẫn hạt trên 2 mm, en: Grains over 2 mm}
    choices:
      few: {vi: không đáng kể, en: few}
      with_stones: {vi: có sỏi hoặc cuội, en: with gravel or cobbles}
      stony: {vi: đất sỏi hoặc cuội, en: gravelly or cobbly}
    value: "'few' if over_2mm < 0.15 else 'with_stones' if over_2mm <= 0.25 else 'stony'"
    examples:
      - {given: {over_2mm: 0.15}, value: with_stones}
      - {given: {over_2mm: 0.3}, value: stony}
  px:
    clause: '3.10'
    formula: (6)
    errata: [E5]
    default: cone_force / cone_depth**2
    examples:
      - {given: {cone_force: 0.003, cone_depth: 0.005}, value: 120.0}
  penetration_class:
    clause: '3.10'
    name: {vi: Độ bền theo sức kháng xuyên, en: Strength by the cone}
    choices:
      weak: {vi: yếu, en: weak}
      medium: {vi: bền vừa, en: moderately strong}
      strong: {vi: bền, en: strong}
      very_strong: {vi: rất bền, en: very strong}
    value: T8_penetration(px)
    examples:
      - {given: {px: 100}, value: strong}
      - {given: {px: 49}, value: weak}
  organic_class:
    clause: '3.18'
    name: {vi: Tàn tích thực vật, en: Plant remains}
    choices:
      mineral: {vi: không đáng kể, en: negligible}
      remains: {vi: có tàn tích thực vật, en: with plant remains}
      slightly_peaty: {vi: ít than bùn, en: slightly peaty}
      moderately_peaty: {vi: than bùn vừa, en: moderately peaty}
      highly_peaty: {vi: nhiều than bùn, en: highly peaty}
      peat: {vi: than bùn, en: peat}
    value: T12_peat(organic) if organic > 0.1 else T12_organic(sandy, organic)
    examples:
      - {given: {kind: fine_sand, organic: 0.04}, value: remains}
      - {given: {kind: clay, organic: 0.04}, value: mineral}
      - {given: {organic: 0.4}, value: moderately_peaty}
  has_index_data:
    name: {vi: Có số liệu để phân loại, en: Has data to classify it by}
    value: >-
      given(Ip) or given(e) or given(over_2mm) or given(organic) or given(qc) or given(qd) or given(px) or given(uniformity)
      or (given(IL) and IL > 1)
---
for: project
sets:
  rocks:
    name: {vi: Các lớp đá, en: Rocks}
    from: soils
    where: given(kind) and kind == 'rock'
  coarse_soils:
    name: {vi: Các lớp đất hòn lớn, en: Coarse soils}
    from: soils
    where: given(kind) and coarse
  sands:
    name: {vi: Các lớp cát, en: Sands}
    from: soils
    where: given(kind) and sandy and has_index_data
  clayey_soils:
    name: {vi: Các lớp đất loại sét, en: Clayey soils}
    from: soils
    where: given(kind) and clayey and has_index_data
  qualified_soils:
    name: {vi: Các lớp có tên gọi phụ, en: Soils with further descriptions}
    from: soils
    where: given(organic) or given(px) or (given(over_2mm) and given(kind) and clayey)
  special_soils:
    name: {vi: Các lớp đất đặc biệt, en: Special soils}
    from: soils
    where: mud or peaty or collapsible or swelling or saline or eluvial
  water_sensitive_soils:
    name: {vi: Các lớp nhạy với nước, en: Soils sensitive to water}
    from: soils
    where: collapsible or swelling or saline
  described_fills:
    name: {vi: Các lớp đất đắp, en: Fills}
    from: soils
    where: given(fill_type) or given(fill_placement) or given(fill_material) or given(fill_settled)
exhibits:
  rock-classes:
    clause: '3.3'
    name: {vi: Phân loại đá, en: Classification of rock}
    place: inputs
    when: count(rocks) > 0
    rows: rocks
    columns: [id, Rn, rock_strength_class, softening, rock_softens, rock_weathering, rock_weathering_class]
  coarse-classes:
    clause: ['3.4', '3.5', '3.6']
    name: {vi: Phân loại đất hòn lớn, en: Classification of coarse soils}
    place: inputs
    when: count(coarse_soils) > 0
    rows: coarse_soils
    columns: [id, kind, uniformity, filler, filler_share, filler_governs, fragment_weathering_class, W, moisture]
  sand-classes:
    clause: ['3.4', '3.6', '3.7']
    name: {vi: Phân loại đất cát, en: Classification of sands}
    place: inputs
    when: count(sands) > 0
    rows: sands
    columns: [id, kind, over_500um, over_250um, over_100um, uniformity, e, qc, density, G, moisture]
  clay-classes:
    clause: ['3.8', '3.9', '3.12']
    name: {vi: Phân loại đất loại sét, en: Classification of clayey soils}
    place: inputs
    when: count(clayey_soils) > 0
    rows: clayey_soils
    columns: [id, kind, texture, W, W_L, W_P, Ip, IL, consistency, e, G]
  further-classes:
    clause: ['3.8', '3.10', '3.18']
    name: {vi: Tên gọi phụ của đất, en: Further descriptions of the soils}
    place: inputs
    when: count(qualified_soils) > 0
    rows: qualified_soils
    columns: [id, organic, organic_class, stone_content, px, penetration_class]
  special-classes:
    clause: ['3.12', '3.13', '3.15', '3.17', '3.18']
    name: {vi: Các lớp đất đặc biệt, en: Special soils}
    place: inputs
    when: count(special_soils) > 0
    rows: special_soils
    columns: [id, mud, peaty, collapsible, swelling, saline, eluvial]
  water-sensitivity:
    clause: ['3.14', '3.16', '3.17']
    name: {vi: 'Đặc trưng lún ướt, trương nở và nhiễm muối', en: 'Collapse, swelling and salinity'}
    place: inputs
    when: count(water_sensitive_soils) > 0
    rows: water_sensitive_soils
    columns: [id, collapse_index, collapse_strain, collapse_pressure, free_swell, swell_pressure, W_swollen, shrinkage_strain, salt, salt_limit]
  fill-classes:
    clause: '3.20'
    name: {vi: Phân loại đất đắp, en: Classification of fill}
    place: inputs
    when: count(described_fills) > 0
    rows: described_fills
    columns: [id, fill, fill_placement, fill_type, fill_material, fill_settled, compacted]
