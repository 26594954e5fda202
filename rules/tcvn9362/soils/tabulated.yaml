# 4.3.7 and Annex B. The tables themselves are in the ground library.
topics:
  tabulated-values:
    clause: 4.3.7
    name: {vi: Chỉ tiêu tra theo Phụ lục B, en: Values from Annex B}
    when: any(s.from_tables for s in soils)
    otherwise: {vi: Không lớp đất nào lấy chỉ tiêu theo bảng., en: No soil takes tabulated values.}
---
for: soil
topic: tabulated-values
checks:
  tables-allowed:
    clause: [4.3.7, B.1]
    name:
      vi: Chỉ tra bảng cho tính toán sơ bộ, công trình cấp II đến IV hoặc cột điện
      en: Tables serve only preliminary work, classes II to IV or line supports
    when: from_tables
    otherwise: &not_asked {vi: Lớp đất không lấy chỉ tiêu theo bảng., en: The soil takes no tabulated values.}
    require: tables_allowed
    remedy: &test_it {vi: 'Xác định c, φ và E bằng thí nghiệm trực tiếp.', en: 'Find c, φ and E by direct tests.'}
    examples:
      - {given: {tabulated: true, preliminary: false, building.grade: III}, verdict: pass}
      - {given: {tabulated: true, preliminary: false, building.grade: I}, verdict: fail}
  tables-cover-soil:
    clause: [B.2, B.3]
    name: {vi: Thành phần và nguồn gốc của đất thuộc phạm vi các bảng, en: The tables cover the soil's composition and origin}
    when: from_tables
    otherwise: *not_asked
    require: tables_cover
    remedy: *test_it
    examples:
      - {given: {tabulated: true, kind: clay, organic: 0.03, origin: alluvial}, verdict: pass}
      - {given: {tabulated: true, kind: clay, organic: 0.08, origin: alluvial}, verdict: fail}
  tables-cover-state:
    clause: B.5
    name: {vi: Hệ số rỗng và chỉ số sệt không vượt phạm vi các bảng, en: The void ratio and liquidity index are not beyond the tables}
    level: should
    when: from_tables and (sandy or clayey) and not mud
    otherwise: *not_asked
    require: (sandy or IL_tabulated <= 0.75) and e <= e_last_tabulated
    remedy: *test_it
    examples:
      - {given: {tabulated: true, kind: loam, IL: 0.4, e: 0.95}, verdict: pass}
      - {given: {tabulated: true, kind: loam, IL: 0.4, e: 1}, verdict: warn}
      - {given: {tabulated: true, kind: loam, IL: 0.8, e: 0.8}, verdict: warn}
      - {given: {tabulated: true, kind: coarse_sand, e: 0.7}, verdict: warn}
quantities:
  e_last_tabulated:
    clause: B.5
    name: {vi: Hệ số rỗng lớn nhất có trị c và φ trong bảng, en: Largest void ratio with a tabulated c and φ}
    symbol: e_max
    value:
      - {when: "kind in ('fine_sand', 'silty_sand')", then: '0.75'}
      - {when: sandy, then: '0.65'}
      - {when: kind == 'sandy_loam', then: 0.65 if IL <= 0.25 else 0.75}
      - {when: kind == 'loam' and IL <= 0.5, then: '0.95'}
      - then: '1.05'
    examples:
      - {given: {kind: sandy_loam, IL: 0.5}, value: 0.75}
manual:
  index-properties-measured:
    clause: A.3.1
    when: from_tables
    name:
      vi: Các chỉ tiêu vật lý dùng để tra bảng được xác định bằng thí nghiệm trực tiếp
      en: The index properties with which the tables are entered were measured directly
---
for: project
topic: tabulated-values
sets:
  tabulated_soils:
    name: {vi: Các lớp lấy chỉ tiêu theo bảng, en: Soils with tabulated values}
    from: soils
    where: from_tables
exhibits:
  tabulated-values:
    clause: [B.1, B.4, B.6]
    name: {vi: Chỉ tiêu tra theo Phụ lục B, en: Values from Annex B}
    place: inputs
    rows: tabulated_soils
    columns: [id, kind, IL, e, c_table, phi_table, E_table]
