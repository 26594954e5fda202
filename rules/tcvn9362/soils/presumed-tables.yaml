# Annex D: the presumed pressure of a soil, for a footing 1 m wide and 2 m deep.
tables:
  TD1_coarse:
    clause: D.1
    name: {vi: Bảng D.1, en: Table D.1}
    axes: [{name: kind, lookup: exact}, {name: filler, lookup: exact}, {name: fragments, lookup: exact}]
    unit: kPa
    rows:
      - [cobbles, sand, any, 600]
      - [gravel, any, crystalline, 500]
      - [gravel, any, sedimentary, 300]
  TD1_sand:
    clause: D.1
    name: {vi: Bảng D.1, en: Table D.1}
    axes:
      - {name: kind, lookup: exact}
      - {name: moisture, lookup: exact}
      - {name: density, lookup: exact, across: [dense, medium]}
    unit: kPa
    rows:
      - [coarse_sand, any, 600, 500]
      - [medium_sand, any, 500, 400]
      - [fine_sand, slightly_moist, 400, 300]
      - [fine_sand, [moist, saturated], 300, 200]
      - [silty_sand, slightly_moist, 300, 250]
      - [silty_sand, moist, 200, 150]
      - [silty_sand, saturated, 150, 100]
  TD2_clay:
    clause: D.1
    name: {vi: Bảng D.2, en: Table D.2}
    axes:
      - {name: kind, lookup: exact}
      - {name: e, lookup: linear}
      - {name: IL, lookup: linear, across: [0, 1]}
    unit: kPa
    rows:
      - [sandy_loam, 0.5, 300, 300]
      - [sandy_loam, 0.7, 250, 200]
      - [loam, 0.5, 300, 250]
      - [loam, 0.7, 250, 180]
      - [loam, 1.0, 200, 100]
      - [clay, 0.5, 600, 400]
      - [clay, 0.6, 500, 300]
      - [clay, 0.8, 300, 200]
      - [clay, 1.1, 250, 100]
  TD3_natural:
    clause: D.1
    name: {vi: Bảng D.3, en: Table D.3}
    axes:
      - {name: kind, lookup: exact}
      - {name: rho_k, lookup: linear}
      - {name: G, lookup: linear, below: hold, above: hold, across: [0.5, 0.8]}
    unit: kPa
    rows:
      - [sandy_loam, 1.35, 300, 150]
      - [sandy_loam, 1.55, 350, {value: 180, erratum: E54, printed: 130}]
      - [loam, 1.35, 350, 180]
      - [loam, 1.55, 400, 200]
  TD3_compacted:
    clause: D.1
    name: {vi: Bảng D.3, en: Table D.3}
    axes: [{name: kind, lookup: exact}, {name: rho_k, lookup: linear, across: [1.6, 1.7]}]
    unit: kPa
    rows:
      - [sandy_loam, 200, 250]
      - [loam, 250, 300]
  TD4_fill:
    clause: D.1
    name: {vi: Bảng D.4, en: Table D.4}
    axes:
      - {name: fill_type, lookup: exact}
      - {name: compacted, lookup: exact}
      - {name: fill_material, lookup: exact}
      - {name: G, lookup: linear, below: hold, above: hold, across: [0.5, 0.8]}
    unit: kPa
    rows:
      - [planned, true, [sand, slag], 250, 200]
      - [planned, true, [silty_sand, clay, ash], 180, 150]
      - [spoil, true, [sand, slag], 250, 200]
      - [spoil, true, [silty_sand, clay, ash], 180, 150]
      - [spoil, false, [sand, slag], 180, 150]
      - [spoil, false, [silty_sand, clay, ash], 120, 100]
      - [dump, true, [sand, slag], 150, 120]
      - [dump, true, [silty_sand, clay, ash], 120, 100]
      - [dump, false, [sand, slag], 120, 100]
      - [dump, false, [silty_sand, clay, ash], {value: 100, erratum: E55, printed: 110}, 80]
---
for: soil
quantities:
  R0_fill:
    clause: D.1
    name: {vi: Áp lực tính toán quy ước trên đất đắp, en: Presumed pressure on fill}
    symbol: R_0
    unit: kPa
    value:
      - when: fill_type == 'dump' and organic > 10[%]
        review: {vi: Bảng D.4 không dùng cho nơi đổ có trên 10 % hữu cơ., en: Table D.4 does not cover a dump with over 10 % of organic matter.}
      - when: fill_settled
        then: TD4_fill(fill_type, compacted, fill_material, G)
      - when: fill_type == 'planned'
        review: {vi: Bảng D.4 không dùng cho đất san nền chưa ổn định., en: Table D.4 does not cover planned fill that has not settled.}
      - then: 0.8 * TD4_fill(fill_type, compacted, fill_material, G)
        note: {vi: Đất đắp chưa ổn định, en: The fill has not settled}
    examples:
      - {given: {fill_type: planned, compacted: true, fill_material: sand, G: 0.65, fill_settled: true}, value: 225.0}
      - {given: {fill_type: spoil, compacted: false, fill_material: ash, G: 0.9, fill_settled: false}, value: 80.0}
      - {given: {fill_type: dump, organic: 0.12}, verdict: review}
  R0_collapsible:
    clause: D.1
    name: {vi: Áp lực tính toán quy ước trên đất lún ướt, en: Presumed pressure on collapsible soil}
    symbol: R_0
    unit: kPa
    errata: [E54]
    value:
      - when: given(compacted) and compacted
        then: TD3_compacted(kind, gamma_d / gamma_w)
      - when: wetting_possible
        then: TD3_natural(kind, gamma_d / gamma_w, 0.8)
        note: {vi: Có thể bị thấm ướt nên lấy như đất no nước, en: 'May be soaked, so taken as saturated'}
      - then: TD3_natural(kind, gamma_d / gamma_w, G)
    examples:
      - {given: {kind: loam, gamma_d: 14.5, gamma_w: 10, G: 0.4, wetting_possible: false}, value: 375.0}
      - {given: {kind: loam, gamma_d: 14.5, gamma_w: 10, G: 0.4, wetting_possible: true}, value: 190.0}
      - {given: {kind: sandy_loam, gamma_d: 16.5, gamma_w: 10, compacted: true}, value: 225.0}
  R0:
    clause: [D.1, 4.6.13]
    name: {vi: Áp lực tính toán quy ước, en: Presumed pressure}
    symbol: R_0
    unit: kPa
    value:
      - when: mud or peaty or (given(kind) and kind == 'rock')
        review:
          vi: Phụ lục D không có trị cho bùn, đất than bùn hoặc đá (lớp {id}).
          en: Annex D has no value for mud, peaty soil or rock (soil {id}).
      - {when: fill, then: R0_fill}
      - {when: collapsible, then: R0_collapsible}
      - when: coarse and filler_governs
        review:
          vi: Lớp {id} có nhiều chất lấp nhét nên phải tính theo đặc trưng của chất lấp nhét, không theo Bảng D.1.
          en: Soil {id} has so much filler that the filler's properties apply, not Table D.1.
      - {when: coarse, then: 'TD1_coarse(kind, filler, fragments)'}
      - {when: sandy, then: 'TD1_sand(kind, moisture, density)'}
      - then: R0_clayey
    examples:
      - {given: {kind: gravel, filler_share: 0.2, fragments: sedimentary}, value: 300}
      - {given: {kind: fine_sand, G: 0.6, density: medium}, value: 200}
      - {given: {kind: medium_sand, density: dense}, value: 500}
      - {given: {kind: medium_sand, density: loose}, verdict: review}
      - {given: {id: L1, kind: mud}, verdict: review}
  R0_clayey:
    clause: D.1
    name: {vi: Áp lực tính toán quy ước trên đất loại sét, en: Presumed pressure on clayey soil}
    symbol: R_0
    unit: kPa
    errata: [E53]
    value: TD2_clay(kind, e, IL)
    examples:
      - {given: {kind: loam, e: 0.85, IL: 0.4}, value: 191.0}
      - {given: {kind: clay, e: 1.2, IL: 0.4}, verdict: review}
