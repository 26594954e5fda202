for: project
quantities:
  alpha_E:
    clause: 4.6.27
    name: {vi: Mức thay đổi tính nén của nền, en: Variability of the ground's modulus}
    value: max(f.E_equivalent for f in footings) / min(f.E_equivalent for f in footings)
    examples:
      - {given: {footings: [{E_equivalent: 9000}, {E_equivalent: 6000}]}, value: 1.5}
  E_mean:
    clause: 4.6.27
    name: {vi: Mô đun biến dạng trung bình của nền, en: Mean modulus of the ground}
    symbol: E_tb
    unit: kPa
    value: weighted((f.E_equivalent, f.plan_area) for f in footings)
    examples:
      - {given: {footings: [{E_equivalent: 9000, plan_area: 1}, {E_equivalent: 6000, plan_area: 2}]}, value: 7000}
  listed_building:
    name: {vi: Loại nhà có trong Bảng 17, en: A building of Table 17}
    value:
      - when: building.waiver.basis == 'industrial'
        then: >-
          building.storeys == 1 and building.waiver.crane_capacity <= 50[T]
          and building.waiver.floor_load <= erratum(E16, 20[kPa], printed=2[MPa])
      - {when: building.waiver.basis == 'block', then: building.storeys <= 9}
      - {when: building.waiver.basis == 'tower', then: building.storeys <= 14}
      - then: 'True'
  similar_footings:
    name: {vi: Các móng chênh nhau không quá hai lần, en: The footings differ by at most a factor of two}
    value: >-
      (all(f.shape != 'strip' for f in footings)
       or max(f.b for f in footings if f.shape == 'strip') <= 2 * min(f.b for f in footings if f.shape == 'strip'))
      and (all(f.shape == 'strip' for f in footings)
       or max(f.F for f in footings if f.shape != 'strip') <= 2 * min(f.F for f in footings if f.shape != 'strip'))
  listed_ground:
    name: {vi: Nền thuộc một phương án của Bảng 17, en: The ground is one of the variants of Table 17}
    errata: [E17]
    value: >-
      all(s.coarse and not s.filler_governs for f in footings for s in f.loaded_soils)
      or all(s.sandy and s.kind != 'silty_sand' and s.density != 'loose' for f in footings for s in f.loaded_soils)
      or all(s.sandy and s.density == 'dense' for f in footings for s in f.loaded_soils)
      or all(s.sandy and s.density == 'medium' for f in footings for s in f.loaded_soils)
      or all(s.clayey and s.IL < 0.5 and 0.4 <= s.e <= 0.9 for f in footings for s in f.loaded_soils)
      or all(s.clayey and s.IL < 0.5 and 0.5 <= s.e <= 1.0 for f in footings for s in f.loaded_soils)
    examples:
      - {given: {footings: [{loaded_soils: [{kind: loam, IL: 0.3, e: 0.6}, {kind: clay, IL: 0.4, e: 1.0}]}]}, value: true}
      - {given: {footings: [{loaded_soils: [{kind: loam, IL: 0.3, e: 0.6}, {kind: clay, IL: 0.5, e: 0.8}]}]}, value: false}
  waiver_holds:
    clause: 4.6.29
    name: {vi: Đủ điều kiện miễn tính lún, en: The conditions of the waiver hold}
    value: >-
      not both_states_required and not (special_site and any(f.settles_further for f in footings))
      and all(case.p <= f.R for f in footings if not f.on_rock for case in f.service_loads)
      and (alpha_E < building.waiver.variability_limit if building.waiver.basis == 'uniform_ground'
      else listed_building and similar_footings and building.level_strata and listed_ground)
  waived:
    name: {vi: Được miễn tính lún, en: Settlement is waived}
    value: >-
      subsidence_waiver or bridge_waiver
      or (given(building.waiver) and all(case.P > 0 for f in footings for case in f.service_loads) and waiver_holds)
checks:
  settlement-waiver:
    clause: 4.6.29
    name: {vi: Điều kiện miễn tính lún, en: Conditions for waiving settlement}
    level: should
    when: given(building.waiver)
    otherwise: {vi: Dự án không đề nghị miễn tính lún., en: The project does not ask for the waiver.}
    require: waiver_holds
    show: [waiver-conditions]
    remedy: {vi: Không được miễn; độ lún được tính và kiểm tra như thường, en: The waiver does not hold; settlement is computed and checked as usual}
    examples:
      - given: {building: {waiver.basis: block, storeys: 9, level_strata: true}, listed_ground: true, footings: [{on_rock: false, shape: strip, b: 1, R: 200, service_loads: [{p: 200}]}]}
        verdict: pass
      - given: {building: {waiver.basis: block, storeys: 10, level_strata: true}, listed_ground: true, footings: [{on_rock: false, shape: strip, b: 1, R: 200, service_loads: [{p: 200}]}]}
        verdict: warn
      - given: {building.waiver: {basis: uniform_ground, variability_limit: 1.5}, alpha_E: 1.6, footings: []}
        verdict: warn
exhibits:
  waiver-conditions:
    name: {vi: Các điều kiện của Bảng 17, en: Conditions of Table 17}
    when: building.waiver.basis != 'uniform_ground'
    work: [listed_building, similar_footings, building.level_strata, listed_ground]
  ground-variability:
    clause: 4.6.27
    name: {vi: Tính đồng đều của nền, en: Uniformity of the ground}
    place: results
    when: count(footings) > 1 and given(building.waiver) and given(alpha_E)
    work: [alpha_E, E_mean]
manual:
  waiver-confirmed:
    clause: [4.6.29, 4.6.26]
    name:
      vi: Loại nhà và điều kiện địa chất đúng là thuộc phạm vi được miễn tính lún
      en: The building and its ground are indeed among those whose settlement may be waived
    when: waived
    errata: [E17]
---
for: footing
quantities:
  E_equivalent:
    name: {vi: Mô đun tính đổi dưới tổ hợp nặng nhất, en: Equivalent modulus under the heaviest case}
    symbol: E_td
    unit: kPa
    value: at_max((case.E_td, case.P) for case in service_loads)
  loaded_soils:
    value:
      - when: depth + max(case.z_20 for case in service_loads) > borehole.bottom
        review:
          vi: Hố khoan {borehole.id} kết thúc ở {borehole.bottom}, trong tầng chịu nén của móng {id}.
          en: Borehole {borehole.id} ends at {borehole.bottom}, inside the compressible zone of footing {id}.
      - then: >-
          [L.soil for L in borehole.layers
          if overlap(L.top, L.bottom, depth, depth + max(case.z_10 for case in service_loads)) > 0]
