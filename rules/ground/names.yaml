# The name and state of a soil, as far as other rules depend on them.
tables:
  T4_moisture:
    clause: tcvn9362/3.6
    name: {vi: Bảng 4, en: Table 4}
    axes: [{name: G, lookup: band}]
    unit: word
    rows: [['<= 0.5', slightly_moist], ['(0.5, 0.8]', moist], ['> 0.8', saturated]]
  T5_void_ratio:
    clause: tcvn9362/3.7
    name: {vi: Bảng 5 A, en: Table 5 A}
    axes: [{name: kind, lookup: exact}, {name: e, lookup: band}]
    unit: word
    rows:
      - [[gravelly_sand, coarse_sand, medium_sand], '< 0.55', dense]
      - [[gravelly_sand, coarse_sand, medium_sand], '[0.55, 0.7]', medium]
      - [[gravelly_sand, coarse_sand, medium_sand], '> 0.7', loose]
      - [fine_sand, '< 0.6', dense]
      - [fine_sand, '[0.6, 0.75]', medium]
      - [fine_sand, '> 0.75', loose]
      - [silty_sand, '< 0.6', dense]
      - [silty_sand, '[0.6, 0.8]', medium]
      - [silty_sand, '> 0.8', loose]
  T5_static:
    clause: tcvn9362/3.7
    name: {vi: Bảng 5 B, en: Table 5 B}
    axes: [{name: kind, lookup: exact}, {name: moisture, lookup: exact}]
    columns: {dense: MPa, loose: MPa}
    rows:
      - [[coarse_sand, medium_sand], any, 15, 5]
      - [fine_sand, any, 12, 4]
      - [silty_sand, [slightly_moist, moist], 10, 3]
      - [silty_sand, saturated, 7, 2]
  T5_dynamic:
    clause: tcvn9362/3.7
    name: {vi: Bảng 5 C, en: Table 5 C}
    axes: [{name: kind, lookup: exact}, {name: moisture, lookup: exact}]
    columns: {dense: MPa, loose: MPa}
    rows:
      - [[coarse_sand, medium_sand], any, {value: 12.5, erratum: E3, printed: 11}, {value: 3.5, erratum: E3, printed: 3}]
      - [fine_sand, [slightly_moist, moist], {value: 11, erratum: E3, printed: 8.5}, {value: 3, erratum: E3, printed: 2}]
      - [fine_sand, saturated, {value: 8.5, erratum: E3, printed: '-'}, {value: 2, erratum: E3, printed: '-'}]
      - [silty_sand, [slightly_moist, moist], 8.5, 2]
      - [silty_sand, saturated, '-', '-']
  T6_plasticity:
    clause: tcvn9362/3.8
    name: {vi: Bảng 6, en: Table 6}
    axes: [{name: Ip, lookup: band}]
    unit: word
    rows: [['[0.01, 0.07]', sandy_loam], ['(0.07, 0.17]', loam], ['> 0.17', clay]]
  T7_consistency:
    clause: tcvn9362/3.9
    name: {vi: Bảng 7, en: Table 7}
    axes: [{name: sandy_loam, lookup: exact}, {name: IL, lookup: band}]
    unit: word
    rows:
      - [true, '< 0', hard]
      - [true, '[0, 1]', plastic]
      - [true, '> 1', liquid]
      - [false, '< 0', hard]
      - [false, '[0, 0.25]', semi_hard]
      - [false, '(0.25, 0.5]', stiff]
      - [false, '(0.5, 0.75]', soft]
      - [false, '(0.75, 1]', very_soft]
      - [false, '> 1', liquid]
---
for: soil
quantities:
  plastic:
    clause: tcvn9362/3.2.2
    name: {vi: Đất có tính dẻo, en: Plastic soil}
    value:
      - when: given(Ip)
        then: Ip >= erratum(E1, 0.01, printed=0.17)
      - then: given(W_L) or given(W_P) or given(input(IL)) or (given(input(kind)) and input(kind) in ('sandy_loam', 'loam', 'clay', 'mud'))
        note: {vi: Không biết chỉ số dẻo, en: The plasticity index is not known}
    examples:
      - {given: {Ip: 0.05}, value: true}
      - {given: {Ip: 0.005}, value: false}
  texture:
    clause: [tcvn9362/3.2.2, tcvn9362/3.4, tcvn9362/3.8]
    name: {vi: Tên đất theo thành phần hạt và chỉ số dẻo, en: Name by grading and plasticity}
    errata: [E4]
    choices:
      boulders: {vi: đất tảng lăn, en: boulders}
      cobbles: {vi: đất cuội, en: cobbles}
      gravel: {vi: đất sỏi, en: gravel}
      gravelly_sand: {vi: cát sỏi, en: gravelly sand}
      coarse_sand: {vi: cát thô, en: coarse sand}
      medium_sand: {vi: cát thô vừa, en: medium sand}
      fine_sand: {vi: cát mịn, en: fine sand}
      silty_sand: {vi: cát bụi, en: silty sand}
      sandy_loam: {vi: á cát, en: sandy loam}
      loam: {vi: á sét, en: loam}
      clay: {vi: sét, en: clay}
    value:
      - {when: given(over_200mm) and over_200mm > 0.5, then: "'boulders'"}
      - {when: given(over_10mm) and over_10mm > 0.5, then: "'cobbles'"}
      - {when: given(over_2mm) and over_2mm > 0.5, then: "'gravel'"}
      - {when: plastic, then: T6_plasticity(Ip)}
      - {when: over_2mm > 0.25, then: "'gravelly_sand'"}
      - {when: over_500um > 0.5, then: "'coarse_sand'"}
      - {when: over_250um > 0.5, then: "'medium_sand'"}
      - {when: over_100um >= 0.75, then: "'fine_sand'"}
      - {when: given(input(kind)), then: "'silty_sand'"}
      # A clay has this grading too, so an unnamed soil has to show that it is not plastic.
      - then: "'silty_sand' if Ip < 0.01 else T6_plasticity(Ip)"
    examples:
      - {given: {over_200mm: 0.55}, value: boulders}
      - {given: {over_10mm: 0.6, over_2mm: 0.8}, value: cobbles}
      - {given: {over_10mm: 0.3, over_2mm: 0.55, Ip: 0.1}, value: gravel}
      - {given: {over_2mm: 0.3}, value: gravelly_sand}
      - {given: {over_2mm: 0.25, over_500um: 0.51}, value: coarse_sand}
      - {given: {over_2mm: 0, over_500um: 0.5, over_250um: 0.6}, value: medium_sand}
      - {given: {over_2mm: 0, over_500um: 0.1, over_250um: 0.3, over_100um: 0.75}, value: fine_sand}
      - {given: {over_2mm: 0, over_500um: 0.1, over_250um: 0.3, over_100um: 0.74, Ip: 0}, value: silty_sand}
      - {given: {over_2mm: 0, over_500um: 0.1, over_250um: 0.3, over_100um: 0.74}, verdict: missing}
      - {given: {W_L: 0.27, W_P: 0.2}, value: sandy_loam}
      - {given: {W_L: 0.4, W_P: 0.23}, value: loam}
      - {given: {Ip: 0.171}, value: clay}
  kind:
    clause: [tcvn9362/3.1, tcvn9362/3.12, tcvn9362/3.18]
    default:
      - {when: given(organic) and organic > 0.6, then: "'peat'"}
      - {when: given(meets_mud) and meets_mud, then: "'mud'"}
      - {when: given(texture), then: texture}
      - then: input(kind)
    examples:
      - {given: {organic: 0.7}, value: peat}
      - {given: {Ip: 0.25, IL: 1.2, e: 1.6}, value: mud}
      - {given: {Ip: 0.25, IL: 1.2, e: 1.4}, value: clay}
  moisture:
    clause: tcvn9362/3.6
    name: {vi: Trạng thái ẩm theo độ bão hòa, en: Moisture class}
    choices:
      slightly_moist: {vi: ít ẩm, en: slightly moist}
      moist: {vi: ẩm, en: moist}
      saturated: {vi: no nước, en: saturated}
    value: T4_moisture(G)
    examples:
      - {given: {G: 0.5}, value: slightly_moist}
      - {given: {G: 0.8}, value: moist}
      - {given: {G: 0.81}, value: saturated}
  density_measured:
    clause: tcvn9362/3.7
    name: {vi: Độ chặt theo số liệu thí nghiệm, en: Density by the test data}
    choices:
      dense: {vi: chặt, en: dense}
      medium: {vi: chặt vừa, en: medium dense}
      loose: {vi: rời, en: loose}
    value:
      - when: given(e)
        then: T5_void_ratio(kind, e)
      - when: given(qc)
        then: "'dense' if qc > T5_static.dense(kind, moisture) else 'loose' if qc < T5_static.loose(kind, moisture) else 'medium'"
      - then: "'dense' if qd > T5_dynamic.dense(kind, moisture) else 'loose' if qd < T5_dynamic.loose(kind, moisture) else 'medium'"
    examples:
      - {given: {kind: medium_sand, e: 0.55}, value: medium}
      - {given: {kind: fine_sand, e: 0.59}, value: dense}
      - {given: {kind: silty_sand, e: 0.81}, value: loose}
      - {given: {kind: fine_sand, qc: 12 MPa}, value: medium}
      - {given: {kind: silty_sand, G: 0.9, qc: 8 MPa}, value: dense}
      - {given: {kind: coarse_sand, qd: 2.5 MPa}, value: loose}
      - {given: {kind: silty_sand, G: 0.9, qd: 5 MPa}, verdict: review}
  density:
    default:
      - when: sandy and given(density_measured)
        then: density_measured
      - then: input(density)
  consistency:
    clause: tcvn9362/3.9
    name: {vi: Trạng thái theo chỉ số sệt, en: Consistency}
    errata: [E4]
    choices:
      hard: {vi: cứng, en: hard}
      semi_hard: {vi: nửa cứng, en: semi-hard}
      stiff: {vi: dẻo cứng, en: stiff}
      soft: {vi: dẻo mềm, en: soft}
      very_soft: {vi: dẻo chảy, en: very soft}
      plastic: {vi: dẻo, en: plastic}
      liquid: {vi: chảy, en: liquid}
    value: T7_consistency(kind == 'sandy_loam', IL)
    examples:
      - {given: {kind: loam, IL: 0.5}, value: stiff}
      - {given: {kind: clay, IL: 0.8}, value: very_soft}
      - {given: {kind: sandy_loam, IL: 0.8}, value: plastic}
  filler_governs:
    clause: [tcvn9362/3.4, tcvn9362/4.6.13]
    name: {vi: Chất lấp nhét quyết định tính chất của đất hòn lớn, en: The filler governs the coarse soil}
    value:
      - when: filler_share <= 0.3
        then: 'False'
      - then: filler == 'clay' or filler_share > 0.4
    examples:
      - {given: {filler: sand, filler_share: 0.4}, value: false}
      - {given: {filler: sand, filler_share: 0.41}, value: true}
      - {given: {filler: clay, filler_share: 0.31}, value: true}
  filler_share:
    default:
      - when: given(over_2mm)
        then: 1 - over_2mm
      - then: input(filler_share)
    examples:
      - {given: {over_2mm: 0.65}, value: 0.350}
