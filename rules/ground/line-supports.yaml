# What a power-line support may take from Annex B beyond other structures.
errata:
  E27:
    clause: tcvn9362/14.2
    printed: {vi: 'Đất có chỉ số sệt từ 0,5 đến 0,75 lấy chỉ tiêu như đất có chỉ số sệt từ 0,5 đến 1.', en: A liquidity index of 0.5 to 0.75 takes the values for 0.5 to 1.}
    adopted: {vi: 'Các dòng đến 0,75 của Phụ lục B được dùng đến chỉ số sệt bằng 1.', en: The rows of Annex B that end at 0.75 serve up to 1.}
    evidence: {vi: 'Phụ lục B không có trị nào cho chỉ số sệt trên 0,75.', en: Annex B has no values beyond 0.75.}
    confidence: likely
    impossible: true
tables:
  T19:
    clause: tcvn9362/14.2
    name: {vi: Bảng 19, en: Table 19}
    axes: [{name: kind, lookup: exact}, {name: IL, lookup: band}]
    columns: {phi: '', c: ''}
    rows:
      - [[gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand], any, 1.1, 4.0]
      - [sandy_loam, '<= 0.25', 1.1, 2.4]
      - [sandy_loam, '> 0.25', 1.1, 3.3]
      - [[loam, clay], '<= 0.5', 1.1, 2.4]
      - [[loam, clay], '> 0.5', 1.1, 3.3]
---
for: project
quantities:
  on_line:
    clause: tcvn9362/14.7
    name: {vi: Công trình là cột đường dây tải điện, en: The structure is a power-line support}
    value: given(building.structure) and building.structure == 'line_support'
    examples:
      - {given: {building.structure: line_support}, value: true}
      - {given: {building.structure: chimney}, value: false}
---
for: soil
quantities:
  IL_on_line:
    clause: tcvn9362/14.2
    name: {vi: Chỉ số sệt để tra Phụ lục B cho cột điện, en: Liquidity index in Annex B for a line support}
    symbol: I_s_B
    value: 0.75 if 0.75 < IL <= 1 else IL
    errata: [E27]
    examples:
      - {given: {IL: 1}, value: 0.75}
      - {given: {IL: 1.01}, value: 1.01}
  IL_tabulated:
    name: {vi: Chỉ số sệt để tra Phụ lục B, en: Liquidity index with which Annex B is entered}
    symbol: I_s
    value: IL_on_line if on_line and IL > 0.75 else IL
  phi_table_I:
    clause: tcvn9362/14.2
    name: {vi: Góc ma sát trong theo Bảng 19 (TTGH I), en: Friction angle by Table 19 (group I)}
    symbol: phi_I
    unit: deg
    value: phi_table / T19.phi(kind, IL)
    examples:
      - {given: {kind: loam, IL: 0.4, phi_table: 22}, value: 20.0}
  c_table_I:
    clause: tcvn9362/14.2
    name: {vi: Lực dính theo Bảng 19 (TTGH I), en: Cohesion by Table 19 (group I)}
    symbol: c_I
    unit: kPa
    value: c_table / T19.c(kind, IL)
    examples:
      - {given: {kind: sandy_loam, IL: 0.4, c_table: 9.9}, value: 3.0}
