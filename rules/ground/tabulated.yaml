# Group II strength and modulus from index properties, for a soil that asks for them.
for: project
quantities:
  tables_allowed:
    clause: tcvn9362/4.3.7
    name: {vi: Được phép dùng chỉ tiêu tra bảng, en: Tabulated values are allowed}
    value: preliminary or on_line or building.grade in ('II', 'III', 'IV')
    examples:
      - {given: {preliminary: false, building.grade: II}, value: true}
      - {given: {preliminary: false, building.grade: I}, value: false}
      - {given: {preliminary: true, building.grade: I}, value: true}
---
for: soil
quantities:
  from_tables:
    name: {vi: Lớp đất lấy chỉ tiêu theo bảng, en: The soil takes tabulated values}
    value: given(tabulated) and tabulated
  tables_cover:
    clause: [tcvn9362/B.2, tcvn9362/B.3]
    name: {vi: Thành phần của đất thuộc phạm vi Phụ lục B, en: Annex B covers the soil's composition}
    value:
      - {when: fill or mud or peaty or collapsible or swelling or saline or eluvial, then: 'False'}
      - {when: sandy, then: 'feldspar <= 20[%] and admixtures <= 5[%] and (not given(organic) or organic <= 5[%])'}
      - then: clayey and organic <= 5[%] and origin in ('alluvial', 'quaternary')
    examples:
      - {given: {kind: fine_sand, feldspar: 0.2, admixtures: 0.05}, value: true}
      - {given: {kind: fine_sand, feldspar: 0.25, admixtures: 0.05}, value: false}
      - {given: {kind: loam, organic: 0.05, origin: alluvial}, value: true}
      - {given: {kind: loam, organic: 0.06, origin: alluvial}, value: false}
      - {given: {kind: loam, organic: 0.02, origin: eluvial}, value: false}
  e_tabulated:
    clause: tcvn9362/A.3.2
    name: {vi: Hệ số rỗng để tra Phụ lục B, en: Void ratio with which Annex B is entered}
    symbol: e_tc
    value:
      - when: not from_tables
        review:
          vi: Lớp {id} không có kết quả cắt và không yêu cầu tra bảng.
          en: Soil {id} has no shear results and does not ask for tabulated values.
      - when: not tables_allowed
        review:
          vi: Không được dùng chỉ tiêu tra bảng của lớp {id} để tính toán cuối cùng công trình cấp I.
          en: Tabulated values of soil {id} may not serve in the final design of a class I structure.
      - when: not tables_cover
        review:
          vi: Thành phần hoặc nguồn gốc của lớp {id} nằm ngoài phạm vi Phụ lục B.
          en: The composition or origin of soil {id} is outside Annex B.
      - then: e
    examples:
      - {given: {from_tables: true, tables_allowed: true, tables_cover: true, e: 0.7}, value: 0.70}
      - {given: {id: L1, from_tables: true, tables_allowed: false}, verdict: review}
      - {given: {id: L1, from_tables: true, tables_allowed: true, tables_cover: false}, verdict: review}
  c_table:
    clause: [tcvn9362/A.3.2, tcvn9362/B.1, tcvn9362/B.4, tcvn9362/B.6]
    name: {vi: Lực dính tra bảng, en: Tabulated cohesion}
    symbol: c_tc
    unit: kPa
    value:
      - {when: sandy, then: 'TB1_sand.c(kind, e_tabulated)'}
      - then: TB2_clay.c(kind, IL_tabulated, e_tabulated)
    examples:
      - {given: {kind: silty_sand, e_tabulated: 0.6}, value: 5.0}
      - {given: {kind: loam, IL: 0.4, e_tabulated: 0.7}, value: 25.5}
      - {given: {kind: clay, IL: -0.1, e_tabulated: 0.5}, value: 81.0}
      - {given: {kind: clay, IL: 0.8, e_tabulated: 0.9}, verdict: review}
  phi_table:
    clause: [tcvn9362/A.3.2, tcvn9362/B.1, tcvn9362/B.4, tcvn9362/B.6]
    name: {vi: Góc ma sát trong tra bảng, en: Tabulated friction angle}
    symbol: phi_tc
    unit: deg
    value:
      - {when: sandy, then: 'TB1_sand.phi(kind, e_tabulated)'}
      - then: TB2_clay.phi(kind, IL_tabulated, e_tabulated)
    examples:
      - {given: {kind: medium_sand, e_tabulated: 0.65}, value: 35.0}
      - {given: {kind: clay, IL: 0.6, e_tabulated: 0.8}, value: 13.0}
      - {given: {kind: medium_sand, e_tabulated: 0.7}, verdict: review}
  E_table:
    clause: [tcvn9362/A.3.2, tcvn9362/B.1, tcvn9362/B.4, tcvn9362/B.6]
    name: {vi: Mô đun biến dạng tra bảng, en: Tabulated deformation modulus}
    symbol: E
    unit: kPa
    value:
      - {when: sandy, then: 'TB1_sand.E(kind, e_tabulated)'}
      - {when: origin == 'alluvial', then: 'TB3_modulus(kind, IL_tabulated, e_tabulated)'}
      - review:
          vi: Bảng B.3 chỉ được dùng cho bồi tích, sườn tích và trầm tích hồ. Hãy nhập E của lớp {id}.
          en: Table B.3 is used only for river, slope and lake deposits. Enter E for soil {id}.
    examples:
      - {given: {kind: fine_sand, e_tabulated: 0.7}, value: 23000}
      - {given: {kind: loam, origin: alluvial, IL: 0.4, e_tabulated: 0.7}, value: 16500}
      - {given: {id: L1, kind: loam, origin: quaternary, IL: 0.4, e_tabulated: 0.7}, verdict: review}
refusals:
  tabulated-as-tested:
    when: >-
      from_tables and given(input(tested)) and input(tested) and not sheared
      and not (given(input(phi_II)) and given(input(c_II)))
    key: tested
    message:
      vi: Lớp {id} lấy c hoặc φ theo bảng nên không thể khai báo là từ thí nghiệm trực tiếp.
      en: Soil {id} takes c or φ from a table, so its strength cannot be declared as directly tested.
