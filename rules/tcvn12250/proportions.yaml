# Clause 5: usual heights and proportions, and scour.
for: berth
quantities:
  H_least:
    name: {vi: Chiều cao thông dụng nhỏ nhất, en: Least usual height}
    symbol: H_min
    unit: m
    value: T2.H_min(structure)
  H_most:
    name: {vi: Chiều cao thông dụng lớn nhất, en: Greatest usual height}
    symbol: H_max
    unit: m
    value: T2.H_max(structure)
  ratio_least:
    name: {vi: Tỷ số thông dụng nhỏ nhất so với chiều cao bến, en: Least usual ratio to the height}
    symbol: k_min
    unit: ''
    value: T2.low(structure)
  ratio_most:
    name: {vi: Tỷ số thông dụng lớn nhất so với chiều cao bến, en: Greatest usual ratio to the height}
    symbol: k_max
    unit: ''
    value: T2.high(structure)
checks:
  usual-height:
    clause: '5.4'
    name: {vi: Chiều cao bến phù hợp với loại kết cấu, en: The height suits the type of structure}
    level: should
    when: structure not in ('piled_deck', 'gravity')
    otherwise:
      vi: Các Bảng 2 đến 5 không giới hạn chiều cao của loại kết cấu này.
      en: Tables 2 to 5 set no height for this type.
    require: H_least <= H_b <= H_most
    errata: [E3]
    examples:
      - {given: {structure: anchored_sheet_pile, H_b: 9.6}, verdict: pass}
      - {given: {structure: cantilever_sheet_pile, H_b: 6.5}, verdict: warn}
      - {given: {structure: caisson, H_b: 5}, verdict: warn}
  usual-pile-spacing:
    clause: '5.4'
    name: {vi: Bước cọc thông dụng của bệ cọc, en: Usual spacing of deck piles}
    level: should
    when: is_piled
    otherwise: {vi: Không phải bến bệ cọc., en: Not a piled deck.}
    require: 2[m] <= piles.spacing <= 4[m]
    examples:
      - {given: {is_piled: true, piles.spacing: 3}, verdict: pass}
      - {given: {is_piled: true, piles.spacing: 5}, verdict: warn}
  scour:
    clause: ['5.6', 9.4.4]
    name: {vi: Đáy không gia cố được tính tới chiều sâu xói, en: An unprotected bed is analysed at its scoured level}
    when: bed == 'soil' and not given(apron)
    otherwise: {vi: Đáy là đá hoặc đã được gia cố., en: 'The bed is rock, or is protected.'}
    require: scour_allowance >= scour_depth
    remedy: {vi: Gia cố đáy (khóa apron) hoặc tăng khóa scour_allowance., en: Protect the bed (apron) or raise scour_allowance.}
    examples:
      - {given: {bed: soil, scour_allowance: 1, scour_depth: 0.8}, verdict: pass}
      - {given: {bed: soil, scour_allowance: 0, scour_depth: 0.8}, verdict: fail}
---
for: berth
topic: sheet_pile_berths
checks:
  usual-embedment:
    clause: '5.4'
    name: {vi: Độ chôn sâu thông dụng của cừ, en: Usual embedment of sheet piles}
    level: should
    when: is_sheet_pile
    otherwise: {vi: Không phải bến tường cừ., en: Not a sheet-pile berth.}
    require: ratio_least * H_b <= t <= ratio_most * H_b
    examples:
      - {given: {structure: anchored_sheet_pile, H_b: 10, t: 8}, verdict: pass}
      - {given: {structure: anchored_sheet_pile, H_b: 10, t: 3.9}, verdict: warn}
  usual-anchorage:
    clause: '5.4'
    name: {vi: Vị trí thông dụng của thanh neo và bản neo, en: Usual position of tie and plate}
    level: should
    when: structure == 'anchored_sheet_pile'
    otherwise: {vi: Không phải tường cừ một tầng neo., en: Not plain anchored sheet piling.}
    require:
      - 0.15 * H_b <= h_k <= 0.35 * H_b
      - 0.4 * H_b <= t_bn <= 0.5 * H_b
      - H_b <= tie.length <= 2 * H_b
    examples:
      - {given: {structure: anchored_sheet_pile, H_b: 10, h_k: 2.5, t_bn: 4.5, tie.length: 18}, verdict: pass}
      - {given: {structure: anchored_sheet_pile, H_b: 10, h_k: 2.5, t_bn: 4.5, tie.length: 9}, verdict: warn}
  usual-superstructure:
    clause: '5.4'
    name:
      vi: Kích thước thông dụng của tường cừ có kết cấu bên trên
      en: Usual sizes of sheet piling with a superstructure
    level: should
    when: structure == 'sheet_pile_superstructure'
    otherwise: {vi: Không có kết cấu bên trên., en: There is no superstructure.}
    require:
      - 3[m] <= superstructure_height <= 6[m]
      - 0.5 * H_b <= t_bn <= 0.7 * H_b
      - H_b <= tie.length <= 2 * H_b
    examples:
      - given: {structure: sheet_pile_superstructure, H_b: 12, superstructure_height: 4, t_bn: 7, tie.length: 20}
        verdict: pass
      - given: {structure: sheet_pile_superstructure, H_b: 12, superstructure_height: 2, t_bn: 7, tie.length: 20}
        verdict: warn
  usual-rake:
    clause: '5.4'
    name: {vi: Độ xiên thông dụng của cọc neo, en: Usual rake of anchor piles}
    level: should
    when: structure == 'raked_sheet_pile'
    otherwise: {vi: Không neo bằng cọc xiên., en: Not anchored by raking piles.}
    require: 0.3 <= piles.rake <= 0.4
    examples:
      - {given: {structure: raked_sheet_pile, piles.rake: 0.33}, verdict: pass}
      - {given: {structure: raked_sheet_pile, piles.rake: 0.2}, verdict: warn}
---
for: berth
topic: gravity_berths
checks:
  usual-base-width:
    clause: '5.4'
    name: {vi: Bề rộng đáy thông dụng của bến trọng lực, en: Usual base width of a gravity berth}
    level: should
    when: is_gravity and structure != 'gravity'
    otherwise: {vi: Không thuộc các loại của Bảng 4 và 5., en: Not a type of Tables 4 and 5.}
    require: ratio_least * H_b <= B <= ratio_most * H_b
    examples:
      - {given: {structure: block_wall, H_b: 8, B: 6}, verdict: pass}
      - {given: {structure: angle_wall, H_b: 8, B: 5}, verdict: warn}
---
tables:
  T2:
    clause: '5.4'
    name: {vi: Bảng 2 đến 5, en: Tables 2 to 5}
    axes: [{name: structure, lookup: exact}]
    # low and high: the embedment of sheet piles, or the base width of a gravity wall, over H_b.
    columns: {H_min: m, H_max: m, low: '', high: ''}
    rows:
      - [cantilever_sheet_pile, 0, 6, 0.8, 1.2]
      - [anchored_sheet_pile, 4, 11, 0.4, 0.8]
      - [sheet_pile_superstructure, 11, 15, 0.4, 0.6]
      - [raked_sheet_pile, 0, 10, 0.6, 0.9]
      - [block_wall, 0, 14, 0.5, 0.8]
      - [caisson, 6, 14, 0.7, 0.9]
      - [cylinder, 0, 10, 0.7, 1.3]
      - [angle_wall, 0, 14, 0.75, 1.0]
      - [rigid_sheet_pile, 0, 9, 0.8, 1.5]
