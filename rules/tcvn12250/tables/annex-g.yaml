# Annex G. Where a table gives a friction angle and no cohesion, the cohesion is zero.
tables:
  TG1:
    clause: G
    name: {vi: Bảng G.1, en: Table G.1}
    axes:
      - {name: kind, lookup: exact}
      - {name: e, lookup: linear}
    columns: {c_II: kPa, c_I: kPa, phi_II: deg, phi_I: deg}
    rows:
      - [[gravelly_sand, coarse_sand], 0.45, 2, 1, 43, 40]
      - [[gravelly_sand, coarse_sand], 0.55, 1, 0.7, 40, 37]
      - [[gravelly_sand, coarse_sand], 0.65, 0, 0, 38, 35]
      - [medium_sand, 0.45, 3, 2, 40, 37]
      - [medium_sand, 0.55, 2, 1, 38, 35]
      - [medium_sand, 0.65, 1, 0.7, 35, 32]
      - [fine_sand, 0.45, 6, 4, 38, 35]
      - [fine_sand, 0.55, 4, 3, 36, 33]
      - [fine_sand, 0.65, 2, 1, 32, 30]
      - [fine_sand, 0.75, 0, 0, 28, 26]
      - [silty_sand, 0.45, 8, 5, 36, 33]
      - [silty_sand, 0.55, 6, 4, 34, 32]
      - [silty_sand, 0.65, 4, 3, 30, 28]
      - [silty_sand, 0.75, 2, 1, 26, 24]
  TG2:
    clause: G
    name: {vi: Bảng G.2, en: Table G.2}
    axes:
      - {name: kind, lookup: exact}
      - {name: I_L, lookup: band}
      - {name: e, lookup: linear}
    columns: {c_II: kPa, c_I: kPa, phi_II: deg, phi_I: deg}
    rows:
      - [sandy_loam, '[0, 0.25]', 0.45, 15, 10, 30, 27]
      - [sandy_loam, '[0, 0.25]', 0.55, 11, 7, 29, 26]
      - [sandy_loam, '[0, 0.25]', 0.65, 8, 5, 27, 24]
      - [sandy_loam, '(0.25, 0.75]', 0.45, 13, 9, 28, 25]
      - [sandy_loam, '(0.25, 0.75]', 0.55, 9, 6, 26, 23]
      - [sandy_loam, '(0.25, 0.75]', 0.65, 6, 4, 24, 21]
      - [sandy_loam, '(0.25, 0.75]', 0.75, 3, 2, 21, 18]
      - [loam, '[0, 0.25]', 0.45, 47, 31, 26, 23]
      - [loam, '[0, 0.25]', 0.55, 37, 25, 25, 22]
      - [loam, '[0, 0.25]', 0.65, 31, 21, 24, 21]
      - [loam, '[0, 0.25]', 0.75, 25, 17, 23, 20]
      - [loam, '[0, 0.25]', 0.85, 22, 15, 22, 19]
      - [loam, '[0, 0.25]', 0.95, 19, 13, 20, 18]
      - [loam, '(0.25, 0.5]', 0.45, 39, 26, 24, 21]
      - [loam, '(0.25, 0.5]', 0.55, 34, 23, 23, 20]
      - [loam, '(0.25, 0.5]', 0.65, 28, 19, 22, 19]
      - [loam, '(0.25, 0.5]', 0.75, 23, 15, 21, 18]
      - [loam, '(0.25, 0.5]', 0.85, 18, 12, 19, 17]
      - [loam, '(0.25, 0.5]', 0.95, 15, 10, 17, 15]
      - [loam, '(0.5, 0.75]', 0.65, 25, 17, 19, 17]
      - [loam, '(0.5, 0.75]', 0.75, 20, 13, 18, 16]
      - [loam, '(0.5, 0.75]', 0.85, 16, 11, 16, 14]
      - [loam, '(0.5, 0.75]', 0.95, 14, 9, 14, 12]
      - [loam, '(0.5, 0.75]', 1.05, 12, 8, 12, 10]
      - [clay, '[0, 0.25]', 0.55, 81, 54, 21, 19]
      - [clay, '[0, 0.25]', 0.65, 68, 45, 20, 18]
      - [clay, '[0, 0.25]', 0.75, 54, 36, 19, 17]
      - [clay, '[0, 0.25]', 0.85, 47, 31, 18, 16]
      - [clay, '[0, 0.25]', 0.95, 41, 27, 16, 14]
      - [clay, '[0, 0.25]', 1.05, 36, 24, 14, 12]
      - [clay, '(0.25, 0.5]', 0.65, 57, 38, 18, 16]
      - [clay, '(0.25, 0.5]', 0.75, 50, 33, 17, 15]
      - [clay, '(0.25, 0.5]', 0.85, 43, 29, 16, 14]
      - [clay, '(0.25, 0.5]', 0.95, 37, 25, 14, 12]
      - [clay, '(0.25, 0.5]', 1.05, 32, 21, 11, 10]
      - [clay, '(0.5, 0.75]', 0.65, 45, 30, 15, 13]
      - [clay, '(0.5, 0.75]', 0.75, 41, 27, 14, 12]
      - [clay, '(0.5, 0.75]', 0.85, 36, 24, 12, 10]
      - [clay, '(0.5, 0.75]', 0.95, 33, 22, 10, 9]
      - [clay, '(0.5, 0.75]', 1.05, 29, 19, 7, 6]
  TG3:
    clause: G
    name: {vi: 'Bảng G.3, trầm tích sông hồ', en: 'Table G.3, river and lake deposits'}
    axes:
      - {name: kind, lookup: exact}
      - {name: I_L, lookup: band}
      - {name: e, lookup: linear, across: [0.45, 0.55, 0.65, 0.75, 0.85, 0.95, 1.05]}
    unit: MPa
    rows:
      - [sandy_loam, '[0, 0.75]', 32, 24, 16, 10, 7, '-', '-']
      - [loam, '[0, 0.25]', 34, 27, 22, 17, 14, 11, '-']
      - [loam, '(0.25, 0.5]', 32, 25, 19, 14, 11, 8, '-']
      - [loam, '(0.5, 0.75]', '-', '-', 17, 12, 8, 6, 5]
      - [clay, '[0, 0.25]', '-', 28, 24, 21, 18, 15, 12]
      - [clay, '(0.25, 0.5]', '-', '-', 21, 18, 15, 12, 9]
      - [clay, '(0.5, 0.75]', '-', '-', '-', 15, 12, 9, 7]
  TG3_other:
    clause: G
    name: {vi: 'Bảng G.3, các trầm tích khác', en: 'Table G.3, other deposits'}
    axes:
      - {name: deposit, lookup: exact}
      - {name: kind, lookup: exact}
      - {name: I_L, lookup: band}
      - {name: e, lookup: linear, across: [0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95, 1.05, 1.2, 1.4, 1.6]}
    unit: MPa
    rows:
      - [fluvioglacial, sandy_loam, '[0, 0.75]', '-', 33, 24, 17, 11, 7, '-', '-', '-', '-', '-']
      - [fluvioglacial, loam, '[0, 0.25]', '-', 40, 33, 27, 21, '-', '-', '-', '-', '-', '-']
      - [fluvioglacial, loam, '(0.25, 0.5]', '-', 35, 28, 22, 17, 14, '-', '-', '-', '-', '-']
      - [moraine, [sandy_loam, loam], '<= 0.5', 75, 55, 45, '-', '-', '-', '-', '-', '-', '-', '-']
      - [oxfordian, clay, '[-0.25, 0]', '-', '-', '-', '-', '-', '-', 27, 25, 22, '-', '-']
      - [oxfordian, clay, '(0, 0.25]', '-', '-', '-', '-', '-', '-', 24, 22, 19, 15, '-']
      - [oxfordian, clay, '(0.25, 0.5]', '-', '-', '-', '-', '-', '-', '-', '-', 16, 12, 10]
  TG4:
    clause: G
    name: {vi: Bảng G.4, en: Table G.4}
    axes:
      - {name: kind, lookup: exact}
      - {name: e, lookup: linear, across: [0.45, 0.55, 0.65, 0.75]}
    unit: MPa
    rows:
      - [[gravelly_sand, coarse_sand, medium_sand], 50, 40, 30, '-']
      - [fine_sand, 48, 38, 28, 18]
      - [silty_sand, 39, {value: 28, erratum: E25, printed: 23}, 18, 11]
  TG5:
    clause: G
    name: {vi: Bảng G.5, en: Table G.5}
    axes:
      - {name: kind, lookup: exact}
    unit: ''
    rows:
      - [[boulders, cobbles, gravel], 0.27]
      - [[gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand, sandy_loam], 0.30]
      - [loam, 0.37]
      - [clay, 0.45]
  TG6:
    clause: G
    name: {vi: Bảng G.6 (cận dưới) và G.7, en: Tables G.6 (lower values) and G.7}
    axes:
      - {name: kind, lookup: exact}
    columns: {k: m/day, specific_yield: ''}
    rows:
      - [sandy_loam, 0.01, 0.10]
      - [silty_sand, 0.1, 0.15]
      - [fine_sand, 1, 0.20]
      - [medium_sand, 5, 0.20]
      - [coarse_sand, 10, 0.25]
  TG8_sand:
    clause: G
    name: {vi: 'Bảng G.8, đất rời', en: 'Table G.8, granular soil'}
    axes:
      - {name: kind, lookup: exact}
    columns: {low: kN/m4, high: kN/m4}
    rows:
      - [silty_sand, 2000, 4000]
      - [[fine_sand, medium_sand], 4000, 6000]
      - [coarse_sand, 6000, 10000]
      - [[gravelly_sand, gravel, cobbles, boulders], 10000, 20000]
  TG8_clay:
    clause: G
    name: {vi: 'Bảng G.8, đất loại sét', en: 'Table G.8, clayey soil'}
    # Semi-hard soil has no row and goes with stiff. Hard soil spans the rows for hard and very hard.
    axes:
      - {name: I_L, lookup: band}
    columns: {low: kN/m4, high: kN/m4}
    rows:
      - ['< 0', 6000, 20000]
      - ['[0, 0.5]', 4000, 6000]
      - ['(0.5, 0.75]', 2000, 4000]
