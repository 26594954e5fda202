format: 1
project:
  name: Tên dự án
standards: [tcvn9362, firm]

building:
  structure: rc_frame
  rigid: false

soils:
  - {id: L1, kind: fill, gamma: 17}
  - id: L2
    kind: loam
    IL: 0.35
    G: 0.8
    gamma: 18.8
    phi_II: 17°30'
    c_II: 0.22 kG/cm2
    E: 11 MPa
    tested: true
  - {id: L3, kind: medium_sand, gamma: 18.5, gamma_sat: 20, phi_II: 32, c_II: 1, E: 28 MPa, tested: true}

boreholes:
  - id: HK1
    water_depth: 5
    layers:
      - {soil: L1, thickness: 0.8}
      - {soil: L2, thickness: 3.7}
      - {soil: L3, thickness: 12}

footings:
  - id: M1
    borehole: HK1
    shape: rectangle
    b: 2.0
    l: 2.4
    depth: 1.5
    x: 0
    y: 0
    load_height: 0.7
    loads:
      - {case: TH1, state: service, N: 760, M_l: 40, Q_l: 15}
      - {case: TH2, state: service, N: 69 T, M_l: 11 Tm, Q_l: 3 T}
  - id: M2
    borehole: HK1
    shape: rectangle
    b: 1.8
    l: 2.0
    depth: 1.5
    x: 5
    y: 0
    loads:
      - {case: TH1, state: service, N: 600}
      - {case: TH2, state: service, N: 560}
