tables:
  TC4:
    clause: C.2.1
    name: {vi: Bảng C.4, en: Table C.4}
    errata: [E50]
    axes: [{name: n, lookup: linear}]
    columns: {k_l: '', k_b: ''}
    rows:
      - [1.0, 0.55, 0.50]
      - [1.4, 0.71, 0.39]
      - [1.8, 0.83, 0.33]
      - [2.4, 0.97, 0.25]
      - [3.2, 1.1, 0.19]
      - [5.0, 1.44, 0.13]
  TC5:
    clause: C.2.2
    name: {vi: Bảng C.5, en: Table C.5}
    axes: [{name: H/r, lookup: linear}]
    rows: [[0.25, 0.26], [0.5, 0.43], [1, 0.63], [2, 0.74]]
---
for: footing
quantities:
  k_l:
    name: {vi: Hệ số nghiêng theo cạnh dài, en: Tilt factor along the length}
    value: TC4.k_l(n)
  k_b:
    name: {vi: Hệ số nghiêng theo cạnh ngắn, en: Tilt factor across the width}
    value: TC4.k_b(n)
  edge_profile_l:
    value: >-
      method.settlement.Profile(depths, profile_alone.shares, profile_alone.overburden,
      method.footing_group.edge_difference(site, index, depths, on_x)) if neighbour_stress_known else profile_alone
  on_x:
    name: {vi: Xét theo trục x, en: Taken along x}
    value: long_side_on_x
  edge_profile_b:
    like: edge_profile_l
    with: {on_x: not long_side_on_x}
---
for: footing.service_loads
quantities:
  mu:
    name: {vi: Hệ số Poisson trung bình của tầng chịu nén, en: Mean Poisson's ratio of the zone}
    value: weighted((stratum.soil.nu, stratum.z_bottom - stratum.z_top) for stratum in strata)
  i_l:
    clause: C.2.1
    formula: (C.8)
    name: {vi: Độ nghiêng do mô men theo cạnh dài, en: Tilt from the moment along the length}
    value: 0 if M_l == 0 else (1 - mu**2) / E_td * k_l * P * e_l / (l / 2)**3
    errata: [E57]
    examples:
      - {given: {shape: rectangle, b: 2, l: 2.8, mu: 0.3, E_td: 10000, P: 1000, M_l: 200}, value: 0.004709}
  i_b:
    clause: C.2.1
    formula: (C.9)
    name: {vi: Độ nghiêng do mô men theo cạnh ngắn, en: Tilt from the moment across the width}
    value:
      - {when: M_b == 0, then: 0}
      - when: shape == 'strip'
        then: 16 / pi * (1 - mu**2) / E_td * P * e_b / (l * b**2)
        note: {vi: Nghiệm của móng băng cứng; nằm ngoài tiêu chuẩn, en: 'The solution for a rigid strip, which is outside the standard'}
      - then: (1 - mu**2) / E_td * k_b * P * e_b / (b / 2)**3
    examples:
      - {given: {shape: rectangle, b: 2, l: 2.8, mu: 0.3, E_td: 10000, P: 1000, M_b: 100}, value: 0.003549}
  k_c:
    clause: C.2.2
    name: {vi: Hệ số nghiêng của móng tròn, en: Tilt factor of a round base}
    value: TC5(2 * H_finite / b) if finite_layer and 2 * H_finite / b <= 2 else 0.75
    examples:
      - {given: {shape: circle, b: 12, finite_layer: true, H_finite: 6}, value: 0.63}
  i_r:
    clause: [C.2.1, C.2.2]
    formula: (C.10), (C.11)
    name: {vi: Độ nghiêng của móng tròn do mô men, en: Tilt of a round base from the moment}
    value: (1 - mu**2) / E_td * k_c * P * e_r / (b / 2)**3 if eccentric else 0
    errata: [E50]
    examples:
      - {given: {shape: circle, b: 10, finite_layer: false, eccentric: true, mu: 0.3, E_td: 20000, P: 20000, e_r: 0.5}, value: 0.00273}
  i_neighbours_l:
    clause: 4.6.20
    name: {vi: Độ nghiêng dọc do các móng lân cận, en: Tilt along the length from neighbours}
    symbol: i_lc_l
    value: >-
      abs(beta * sum(method.settlement.area(method.settlement.Curve(edge_profile_l, index, 0),
      max(L.top - depth, 0), min(L.bottom - depth, H_c)) / L.soil.E
      for L in borehole.layers if overlap(L.top, L.bottom, depth, depth + H_c) > 0)) / pad_length if has_neighbours else 0
  i_neighbours_b:
    name: {vi: Độ nghiêng ngang do các móng lân cận, en: Tilt across the width from neighbours}
    symbol: i_lc_b
    like: i_neighbours_l
    with: {edge_profile_l: edge_profile_b, pad_length: pad_width}
  tilt_across:
    clause: 4.6.20
    name: {vi: Độ nghiêng ngang của móng, en: Tilt of the footing across its width}
    symbol: i
    tolerance: 3 %
    value: >-
      i_r + sqrt(i_neighbours_b**2 + i_neighbours_l**2) + uneven_tilt if shape == 'circle'
      else i_b + i_neighbours_b + uneven_tilt
    examples:
      - {given: {shape: raft, i_b: 0.002, i_neighbours_b: 0.0005, uneven_tilt: 0.001}, value: 0.0035}
  tilt_along:
    clause: 4.6.20
    name: {vi: Độ nghiêng dọc của móng, en: Tilt of the footing along its length}
    symbol: i'
    tolerance: 3 %
    value: i_l + i_neighbours_l + uneven_tilt
checks:
  tilt:
    clause: [4.6.20, 4.6.6, 4.6.28]
    formula: (14)
    name: {vi: Độ nghiêng của móng, en: Tilt of the footing}
    when: >-
      not on_rock and not waived
      and (building.own_tilt_limit or building.tall or (building.walled and shape == 'raft') or both_states_required)
    otherwise:
      vi: Bảng 16 không giới hạn độ nghiêng của móng này; có thể cho giới hạn riêng bằng khóa tilt_limit.
      en: Table 16 does not limit the tilt of this footing; the key tilt_limit sets a limit of your own.
    require:
      - tilt_across <= building.tilt_limit
      - not rectangular or (not building.own_tilt_limit and building.walled) or tilt_along <= building.tilt_limit_along
    remedy: {vi: Mở rộng đáy móng theo phương mô men, en: Widen the base in the direction of the moment}
    examples:
      - {given: {on_rock: false, shape: circle, building: {structure: chimney, height: 80}, tilt_across: 0.005}, verdict: pass}
      - {given: {on_rock: false, shape: raft, building.structure: silo_monolithic, tilt_across: 0.001, tilt_along: 0.0041}, verdict: fail}
