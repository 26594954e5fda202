# The design values of a soil beside a wall.
mistakes:
  groups-confused: {vi: Dùng lẫn chỉ tiêu đất của TTGH I và TTGH II, en: The soil values of groups I and II were confused}
---
for: soil
quantities:
  tight:
    name: {vi: Đất ít thấm, en: Soil of low permeability}
    value: kind in ('loam', 'clay', 'mud')
  slow_draining:
    name: {vi: Đất thoát nước chậm, en: Soil that drains slowly}
    # Peat holds its water under load, but is no ground to seal a toe in.
    value: tight or kind == 'peat'
    examples:
      - {given: {kind: peat}, value: true}
      - {given: {kind: sandy_loam}, value: false}
  phi_source_I:
    clause: diaphragm-wall/8.26
    name: {vi: Góc ma sát trong tính toán (TTGH I), en: Design friction angle (group I)}
    symbol: phi_I
    unit: deg
    errata: [E12]
    value: phi_k / 1.15 if given(phi_k) and not given(phi_I) else phi_I
    mistakes: {groups-confused: phi_II}
    examples:
      - {given: {phi_k: 30}, value: 26.09}
      - {given: {phi_k: 30, phi_I: 28}, value: 28}
  c_source_I:
    clause: diaphragm-wall/8.26
    name: {vi: Lực dính tính toán (TTGH I), en: Design cohesion (group I)}
    symbol: c_I
    unit: kPa
    value: c_k / 1.5 if given(c_k) and not given(c_I) else c_I
    mistakes: {groups-confused: c_II}
    examples:
      - {given: {c_k: 30}, value: 20}
  phi_source_II:
    clause: diaphragm-wall/8.26
    name: {vi: Góc ma sát trong tính toán (TTGH II), en: Design friction angle (group II)}
    symbol: phi_II
    unit: deg
    value: phi_k / 1.1 if given(phi_k) and not given(phi_II) else phi_II
    mistakes: {groups-confused: phi_I}
    examples:
      - {given: {phi_k: 33}, value: 30}
  c_source_II:
    clause: diaphragm-wall/8.26
    name: {vi: Lực dính tính toán (TTGH II), en: Design cohesion (group II)}
    symbol: c_II
    unit: kPa
    value: c_k / 1.25 if given(c_k) and not given(c_II) else c_II
    mistakes: {groups-confused: c_I}
    examples:
      - {given: {c_k: 30}, value: 24}
  phi_wall_I:
    clause: diaphragm-wall/7.10
    name: {vi: Góc ma sát trong dùng cho tường (TTGH I), en: Friction angle for the wall (group I)}
    symbol: phi_I
    unit: deg
    value:
      - {when: not given(backfill), then: phi_source_I}
      - {when: backfill == 'local', then: 'min(0.9 * phi_source_I, 30[deg])'}
      - {then: 0.95 * phi_source_I}
    examples:
      - {given: {phi_source_I: 20, backfill: local}, value: 18}
      - {given: {phi_source_I: 36, backfill: local}, value: 30}
      - {given: {phi_source_I: 36, backfill: imported}, value: 34.2}
  c_wall_I:
    clause: diaphragm-wall/7.10
    name: {vi: Lực dính dùng cho tường (TTGH I), en: Cohesion for the wall (group I)}
    symbol: c_I
    unit: kPa
    value:
      - {when: not given(backfill), then: c_source_I}
      - {when: backfill == 'local', then: 'min(0.5 * c_source_I, 7[kPa])'}
      - {then: '0[kPa]'}
    examples:
      - {given: {c_source_I: 10, backfill: local}, value: 5}
      - {given: {c_source_I: 30, backfill: local}, value: 7}
  phi_wall_II:
    name: {vi: Góc ma sát trong dùng cho tường (TTGH II), en: Friction angle for the wall (group II)}
    symbol: phi_II
    like: phi_wall_I
    with: {phi_source_I: phi_source_II}
  c_wall_II:
    name: {vi: Lực dính dùng cho tường (TTGH II), en: Cohesion for the wall (group II)}
    symbol: c_II
    like: c_wall_I
    with: {c_source_I: c_source_II}
  gamma_wall:
    clause: [diaphragm-wall/7.10, diaphragm-wall/8.33]
    name: {vi: Trọng lượng thể tích dùng cho tường, en: Unit weight for the wall}
    symbol: gamma
    unit: kN/m3
    value: 0.95 * gamma if given(backfill) else gamma
    examples:
      - {given: {gamma: 20, backfill: local}, value: 19}
      - {given: {gamma: 20}, value: 20}
  gamma_sat_wall:
    name: {vi: Trọng lượng thể tích bão hòa dùng cho tường, en: Saturated unit weight for the wall}
    symbol: gamma_sat
    unit: kN/m3
    value: 0.95 * gamma_sat if given(backfill) else gamma_sat
  described_for_wall:
    name: {vi: Đủ chỉ tiêu để tính áp lực đất, en: Has the values that earth pressure needs}
    value: given(gamma) and given(phi_wall_I) and given(c_wall_I)
