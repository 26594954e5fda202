# Annexes K and E: the force of a vessel coming alongside, and the moments that it causes.
tables:
  TK1_sea:
    clause: K.1
    name: {vi: 'Bảng K.1, tàu biển', en: 'Table K.1, seagoing vessels'}
    axes: [{name: D_t, unit: t, lookup: linear, below: hold, above: hold}]
    unit: m/s
    rows: [[2000, 0.22], [5000, 0.15], [10000, 0.13], [20000, 0.11], [40000, 0.10], [100000, 0.09], [200000, 0.08]]
  TK1_river:
    clause: K.1
    name: {vi: 'Bảng K.1, tàu sông', en: 'Table K.1, river vessels'}
    axes: [{name: D_t, unit: t, lookup: linear, below: hold}]
    unit: m/s
    rows: [[2000, 0.20], [5000, 0.15], [10000, 0.10]]
---
for: berth
quantities:
  v_chart:
    clause: K.1
    name: {vi: Vận tốc cập lớn nhất để dùng Hình K.1, en: Greatest approach speed for Figure K.1}
    symbol: v_max
    unit: m/s
    value: TK1_sea(vessel.displacement) if vessel.kind == 'sea' else TK1_river(vessel.displacement)
    errata: [E43]
    assumption: {vi: Bảng K.1 được nội suy tuyến tính., en: Table K.1 is interpolated linearly.}
    examples:
      - {given: {vessel: {kind: river, displacement: 2600}}, value: 0.19}
      - {given: {vessel: {kind: river, displacement: 12000}}, verdict: review}
  E_berthing:
    name: {vi: Động năng va, en: Berthing energy}
    symbol: E
    unit: kNm
    outside:
      vi: Tiêu chuẩn không cho công thức; dùng động năng của tàu nhân với hệ số ψ do người thiết kế nhập.
      en: The standard gives no formula; the vessel's kinetic energy is multiplied by the designer's ψ.
    errata: [E44]
    value:
      - when: given(berthing.energy)
        then: berthing.energy
      - then: berthing.psi * 1[kN*s2/t/m] * vessel.displacement * berthing.speed**2 / 2
    examples:
      - {given: {berthing: {psi: 0.3, speed: 0.2}, vessel.displacement: 2500}, value: 15.0}
  c_total:
    clause: K.1
    name: {vi: 'Tổng độ mềm của vỏ tàu, bến và đệm tàu', en: 'Compliance of hull, berth and fender together'}
    symbol: c
    unit: m/kN
    value: >-
      erratum(E45, 0.00002[m/kN], printed=0.0002[m/kN]) + 0.00004[m/kN] + (0 if berthing.fender ==
      'none' else berthing.compliance)
    examples:
      - {given: {berthing: {fender: tyres, compliance: 0.001}}, value: 0.00106}
  H_x_standard:
    clause: K.1
    name: {vi: Lực va tiêu chuẩn vuông góc với mép bến, en: Characteristic berthing force normal to the face}
    symbol: H_x,tc
    unit: kN
    outside:
      vi: Khi không tra Hình K.1, vỏ tàu, đệm tàu và bến được xem là các lò xo tuyến tính nối tiếp.
      en: Without a reading from Figure K.1, hull, fender and berth are taken as linear springs in series.
    value: berthing.force if given(berthing.force) else sqrt(2 * E_berthing / c_total)
    examples:
      - {given: {E_berthing: 20, c_total: 0.001}, value: 200}
  H_x:
    clause: K.3
    name: {vi: Lực va tính toán vuông góc với mép bến, en: Design berthing force normal to the face}
    unit: kN
    value: load_factors.vessel * H_x_standard
    errata: [E1]
    mistakes: {loads-confused: H_x_standard}
    examples:
      - {given: {load_factors.vessel: 1.2, H_x_standard: 200}, value: 240}
  H_y:
    clause: [K.2, K.3]
    formula: (K.1)
    name: {vi: Lực va tính toán dọc mép bến, en: Design berthing force along the face}
    unit: kN
    value: (0.25 if berthing.surface == 'timber' else 0.5) * H_x
    errata: [E46]
    examples:
      - {given: {berthing.surface: rubber, H_x: 240}, value: 120}
      - {given: {berthing.surface: timber, H_x: 240}, value: 60}
  faced:
    name: {vi: Bến tường cừ hoặc tường góc, en: Sheet piling or angle wall}
    value: is_sheet_pile or structure == 'angle_wall'
  M_beam:
    clause: E.4
    formula: (E.2)
    name: {vi: Mô men trong dầm mũ do tàu va, en: Moment in the capping beam from berthing}
    symbol: M_dm
    unit: kNm
    value: 0.15 * H_x * 3[m]
    examples:
      - {given: {H_x: 240}, value: 108}
  b_bm:
    name: {vi: Bề rộng tính toán của cấu kiện tường mặt, en: Width of a facing member}
    unit: m
    value: min(facing.width, 3[m])
  R_member:
    name: {vi: Phản lực neo lớn nhất trên một cấu kiện, en: Largest anchor reaction on one member}
    symbol: R_bm
    unit: kN
    value: max(c.anchor_reaction for c in combinations) * b_bm if is_anchored or has_tie else 0
  beam_impact_waived:
    clause: E.3
    name:
      vi: Được bỏ qua mô men của tường mặt khi tàu va vào dầm mũ
      en: Impact on the capping beam may be ignored in the facing
    value:
      - {when: not (is_anchored or has_tie), then: 'False'}
      - {when: structure == 'angle_wall', then: 'H_b >= 12[m]'}
      - then: H_b >= 9[m] or (H_b >= 6[m] and berthing.fender in ('tyres', 'double_tyres'))
    examples:
      - {given: {structure: anchored_sheet_pile, H_b: 7, berthing.fender: tyres}, value: true}
      - {given: {structure: anchored_sheet_pile, H_b: 7, berthing.fender: none}, value: false}
  facing_impact_waived:
    clause: E.3
    formula: (E.1)
    name: {vi: Được bỏ qua mô men khi tàu va vào tường mặt, en: Impact on the facing may be ignored}
    value:
      - {when: not (is_anchored or has_tie), then: 'False'}
      - when: berthing.fender == 'double_tyres' and erratum(E22, vessel.displacement <= 2000[t], printed=vessel.displacement >= 2000[t])
        then: 'True'
      - when: >-
          H_b >= 9[m] and h_k >= min(0.3 * H_b, 3[m]) and berthing.fender in ('tyres',
          'double_tyres') and vessel.displacement <= (2000[t] if berthing.fender == 'tyres' else
          6000[t])
        then: 'True'
      - then: H_x <= R_member
    examples:
      - given: {structure: anchored_sheet_pile, H_b: 9, h_k: 2.7, berthing.fender: tyres,
                vessel.displacement: 2000}
        value: true
      - given: {structure: anchored_sheet_pile, H_b: 9, h_k: 2.7, berthing.fender: tyres,
                vessel.displacement: 2600, H_x: 240, R_member: 200}
        value: false
  M_1:
    clause: [E.3, E.5]
    formula: (E.3)
    name: {vi: Mô men trong một cấu kiện khi tàu va vào dầm mũ, en: Moment in a member from impact on the capping beam}
    unit: kNm
    value: 0 if beam_impact_waived else 0.5 * berthing.unit_moment_beam * H_x * b_bm
    examples:
      - {given: {beam_impact_waived: false, berthing.unit_moment_beam: 0.4, H_x: 240, b_bm: 1.5}, value: 72}
  M_2:
    clause: [E.3, E.5]
    formula: (E.4)
    name: {vi: Mô men trong một cấu kiện khi tàu va vào tường mặt, en: Moment in a member from impact on the facing}
    unit: kNm
    value: 0 if facing_impact_waived else 0.5 * berthing.unit_moment_facing * (H_x - R_member) * b_bm
    examples:
      - given: {facing_impact_waived: false, berthing.unit_moment_facing: 0.4, H_x: 240, R_member: 140, b_bm: 1.5}
        value: 30
checks:
  berthing-speed:
    clause: K.1
    name: {vi: Vận tốc cập nằm trong phạm vi của Hình K.1, en: The approach speed is within the range of Figure K.1}
    when: given(berthing.force)
    otherwise: {vi: Lực va không được tra theo Hình K.1., en: The force is not read from Figure K.1.}
    require: berthing.speed <= v_chart
    remedy:
      vi: Bỏ khóa berthing.force để lực va được tính từ động năng.
      en: Remove berthing.force, so that it is found from the energy.
    examples:
      - {given: {berthing: {force: 200, speed: 0.19}, v_chart: 0.19}, verdict: pass}
      - {given: {berthing: {force: 200, speed: 0.25}, v_chart: 0.19}, verdict: fail}
  capping-beam:
    clause: [E.4, 10.1.2]
    name: {vi: Dầm mũ chịu lực va của tàu, en: The capping beam under berthing impact}
    when: faced
    otherwise: {vi: Phụ lục E không áp dụng cho loại kết cấu này., en: Annex E does not cover this type of structure.}
    require: M_beam <= m * working_factors.strength / k_n * berthing.beam_capacity
    examples:
      - given: {faced: true, M_beam: 108, k_n: 1.15, working_factors.strength: 1, berthing.beam_capacity: 108}
        verdict: pass
      - given: {faced: true, M_beam: 108, k_n: 1.2, working_factors.strength: 1, berthing.beam_capacity: 108}
        verdict: fail
  facing-impact:
    clause: [E.3, E.5]
    name: {vi: Tường mặt chịu riêng lực va của tàu, en: The facing under berthing impact alone}
    when: faced and concrete_facing and not (beam_impact_waived and facing_impact_waived)
    otherwise:
      vi: Không có tường mặt bê tông, hoặc được miễn theo E.3.
      en: There is no concrete facing, or E.3 waives the check.
    require: max(M_1, M_2) <= m * working_factors.strength / k_n * M_R * b_bm
    examples:
      - given: {faced: true, concrete_facing: true, beam_impact_waived: false, M_1: 72, M_2: 30, k_n: 1.15,
                working_factors.strength: 1, M_R: 50, b_bm: 1.5}
        verdict: pass
      - given: {faced: true, concrete_facing: true, beam_impact_waived: false, M_1: 72, M_2: 80, k_n: 1.15,
                working_factors.strength: 1, M_R: 50, b_bm: 1.5}
        verdict: fail
exhibits:
  berthing-forces:
    clause: [K.1, K.2, K.3]
    name: {vi: Lực va khi tàu cập bến, en: Berthing forces}
    place: results
    when: given(berthing)
    work: [H_x, H_y]
