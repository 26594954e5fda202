# An angle tower of a 110 kV line. One leg stands for all four: each may be pressed down or pulled up.
format: 1
project: {name: 'Đường dây 110 kV, cột néo góc số 27', stage: Thiết kế kỹ thuật}
standards: [tcvn9362]
building: {structure: line_support, grade: II}
line_support: {kind: angle, base: 6.0, tamping: machine}
seismic_intensity: 6

soils:
  - id: L1
    name: Á sét nâu vàng, dẻo cứng
    kind: loam
    IL: 0.35
    gamma: 18.6
    gamma_sat: 19.1
    phi_I: 17
    c_I: 18
    phi_II: 19
    c_II: 23
    E: 14 MPa
    nu: 0.35
    cv: 1500
    tested: true
  - id: L2
    name: Á sét nâu đỏ, nửa cứng
    kind: loam
    IL: 0.15
    gamma: 19.4
    gamma_sat: 19.8
    phi_I: 20
    c_I: 25
    phi_II: 22
    c_II: 31
    E: 21 MPa
    nu: 0.35
    cv: 1800
    tested: true

boreholes:
  - id: HK27
    water_depth: 2.2
    layers:
      - {soil: L1, thickness: 6.5}
      - {soil: L2, thickness: 8.5}

footings:
  - id: MT27
    borehole: HK27
    shape: rectangle
    b: 2.6
    l: 2.6
    depth: 3.2
    load_height: 3.5
    backfill: L1
    weight: 95
    buried_volume: 3.7
    edge_thickness: 0.3
    loads:
      - {case: Gió lớn - nén, state: service, mode: normal, N: 410, Q_b: 22, Q_l: 14}
      - {case: Gió lớn - nhổ, state: service, mode: normal, N: -325}
      - {case: Đứt dây - nén, state: service, mode: emergency, N: 455, Q_b: 12, Q_l: 24}
      - {case: Đứt dây - nhổ, state: service, mode: emergency, N: -380}
      - {case: Gió lớn - nén TT, state: ultimate, mode: normal, N: 505, Q_b: 28, Q_l: 18}
      - {case: Gió lớn - nhổ TT, state: ultimate, mode: normal, N: -410}
      - {case: Đứt dây - nén TT, state: ultimate, mode: emergency, N: 540, Q_b: 15, Q_l: 30}
      - {case: Đứt dây - nhổ TT, state: ultimate, mode: emergency, N: -455}
