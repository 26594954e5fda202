# A review of an invented calculation for three pads. Each of its first wrong steps is a usual one.
format: 1
project:
  name: Thẩm tra thuyết minh móng nhà xưởng
  stage: Thẩm tra thiết kế kỹ thuật
  date: 2026-12-21
standards: [tcvn9362]
building: {structure: rc_frame, grade: III, rigid: false}

soils:
  - {id: L1, kind: fill, gamma: 17}
  - {id: L2, kind: medium_sand, density: medium, gamma: 18.4, gamma_sat: 20, phi_II: 34, c_II: 0, E: 24 MPa, tested: true}
boreholes:
  - {id: HK1, water_depth: none, layers: [{soil: L1, thickness: 0.6}, {soil: L2, thickness: 16}]}
  - {id: HK2, water_depth: 0.8, layers: [{soil: L1, thickness: 0.6}, {soil: L2, thickness: 16}]}

footings:
  - id: M1
    borehole: HK1
    shape: rectangle
    b: 2.0
    l: 2.6
    depth: 1.5
    x: 0
    y: 0
    load_height: 1.0
    loads: [{case: TH1, state: service, N: 145 T, M_l: 14 Tm, Q_l: 4 T}]
  - id: M2
    borehole: HK1
    shape: rectangle
    b: 2.0
    l: 2.6
    depth: 1.5
    x: 12
    y: 0
    loads: [{case: TH1, state: service, N: 182 T}]
  - id: M3
    borehole: HK2
    shape: rectangle
    b: 2.0
    l: 2.6
    depth: 1.5
    x: 24
    y: 0
    loads: [{case: TH1, state: service, N: 140 T}]

claims:
  - {element: M1, quantity: A, value: '1,55', page: 4}
  - {element: M1, quantity: B, value: '7,21', page: 4}
  - {element: M1, quantity: R, value: '35,0 T/m2', page: 4}
  - {element: M1, case: TH1, quantity: p, value: '30,9 T/m2', page: 4}
  - {element: M1, case: TH1, quantity: p_edge, value: '37,1 T/m2', page: 5}
  - {element: M1, case: TH1, quantity: edge-pressure, value: đạt, page: 5}
  - {element: M1, case: TH1, quantity: S, value: '2,43 cm', page: 6}
  - {element: M2, quantity: A, value: '2,55', page: 7}
  - {element: M2, quantity: R, value: '4,01 kG/cm2', page: 7}
  - {element: M2, case: TH1, quantity: p, value: '3,80 kG/cm2', page: 7}
  - {element: M2, case: TH1, quantity: mean-pressure, value: đạt, page: 7}
  - {element: M3, quantity: R, value: '36,6 T/m2', page: 9}
  - {element: M3, case: TH1, quantity: p, value: '26,9 T/m2', page: 9}
  - {element: M3, case: TH1, quantity: mean-pressure, value: đạt, page: 9}
