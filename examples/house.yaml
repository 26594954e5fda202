# A four-storey concrete frame on 20 pads and 3 boreholes. All names and numbers are invented.
format: 1
project:
  name: Nhà ở bốn tầng
  location: Địa điểm giả định
  stage: Thiết kế kỹ thuật
  date: 2026-12-21
standards: [tcvn9362]
building: {structure: rc_frame, grade: III, rigid: false, length: 18, height: 14.4, storeys: 4}

soils:
  - {id: L1, name: Đất lấp, kind: fill, gamma: 17}
  - id: L2
    name: Sét pha dẻo cứng
    kind: loam
    IL: 0.3
    e: 0.68
    G: 0.81
    gamma: 1.88 T/m3
    gamma_sat: 19.3
    phi_II: 17°30'
    c_II: 0.22 kG/cm2
    E: 17 MPa
    tested: true
  - id: L3
    name: Cát pha dẻo
    kind: sandy_loam
    IL: 0.7
    e: 0.72
    G: 0.96
    gamma: 18.6
    gamma_sat: 18.9
    phi_II: 15
    c_II: 8
    E: 12 MPa
    cv: 2400 m2/year
    tested: true
  - id: L4
    name: Cát thô vừa, chặt vừa
    kind: medium_sand
    density: medium
    gamma: 18.9
    gamma_sat: 20
    phi_II: 33
    c_II: 1
    E: 35 MPa
    tested: true

boreholes:
  - id: HK1
    x: 2.2
    y: 7.2
    water_depth: 4.0
    layers:
      - {soil: L1, thickness: 0.8}
      - {soil: L2, thickness: 3.6}
      - {soil: L3, thickness: 2.6}
      - {soil: L4, thickness: 13}
  - id: HK2
    x: 11.2
    y: 2.7
    water_depth: 3.8
    layers:
      - {soil: L1, thickness: 0.9}
      - {soil: L2, thickness: 3.2}
      - {soil: L3, thickness: 3.1}
      - {soil: L4, thickness: 12.8}
  - id: HK3
    x: 15.8
    y: 11.7
    water_depth: 3.7
    layers:
      - {soil: L1, thickness: 1.1}
      - {soil: L2, thickness: 2.8}
      - {soil: L3, thickness: 3.7}
      - {soil: L4, thickness: 12.4}

footings:
  - id: A1
    borehole: HK1
    shape: rectangle
    b: 1.6
    l: 1.9
    l_along: y
    depth: 1.6
    x: 0
    y: 0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 430, M_l: 34, Q_l: 14, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 404, M_l: 72, Q_l: 29, M_b: 16, Q_b: 6}
  - id: A2
    borehole: HK1
    shape: rectangle
    b: 1.9
    l: 2.3
    l_along: y
    depth: 1.6
    x: 4.5
    y: 0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 675, M_l: 34, Q_l: 14, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 634, M_l: 72, Q_l: 29, M_b: 5, Q_b: 2}
  - id: A3
    borehole: HK2
    shape: rectangle
    b: 1.9
    l: 2.3
    l_along: y
    depth: 1.6
    x: 9
    y: 0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 650, M_l: 34, Q_l: 14, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 611, M_l: 72, Q_l: 29, M_b: 5, Q_b: 2}
  - id: A4
    borehole: HK2
    shape: rectangle
    b: 1.9
    l: 2.3
    l_along: y
    depth: 1.6
    x: 13.5
    y: 0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 680, M_l: 34, Q_l: 14, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 639, M_l: 72, Q_l: 29, M_b: 5, Q_b: 2}
  - id: A5
    borehole: HK2
    shape: rectangle
    b: 1.6
    l: 1.9
    l_along: y
    depth: 1.6
    x: 18
    y: 0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 435, M_l: 34, Q_l: 14, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 409, M_l: 72, Q_l: 29, M_b: 16, Q_b: 6}
  - id: B1
    borehole: HK1
    shape: rectangle
    b: 1.8
    l: 2.2
    l_along: y
    depth: 1.6
    x: 0
    y: 5.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 600, M_l: 14, Q_l: 6, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 564, M_l: 52, Q_l: 21, M_b: 16, Q_b: 6}
  - id: B2
    borehole: HK1
    shape: rectangle
    b: 2.3
    l: 2.7
    l_along: y
    depth: 1.6
    x: 4.5
    y: 5.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 925, M_l: 14, Q_l: 6, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 870, M_l: 52, Q_l: 21, M_b: 5, Q_b: 2}
  - id: B3
    borehole: HK2
    shape: rectangle
    b: 2.3
    l: 2.7
    l_along: y
    depth: 1.6
    x: 9
    y: 5.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 900, M_l: 14, Q_l: 6, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 846, M_l: 52, Q_l: 21, M_b: 5, Q_b: 2}
  - id: B4
    borehole: HK2
    shape: rectangle
    b: 2.3
    l: 2.7
    l_along: y
    depth: 1.6
    x: 13.5
    y: 5.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 930, M_l: 14, Q_l: 6, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 874, M_l: 52, Q_l: 21, M_b: 5, Q_b: 2}
  - id: B5
    borehole: HK2
    shape: rectangle
    b: 1.8
    l: 2.2
    l_along: y
    depth: 1.6
    x: 18
    y: 5.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 605, M_l: 14, Q_l: 6, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 569, M_l: 52, Q_l: 21, M_b: 16, Q_b: 6}
  - id: C1
    borehole: HK1
    shape: rectangle
    b: 1.8
    l: 2.2
    l_along: y
    depth: 1.6
    x: 0
    y: 9.0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 585, M_l: 14, Q_l: 6, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 550, M_l: 52, Q_l: 21, M_b: 16, Q_b: 6}
  - id: C2
    borehole: HK1
    shape: rectangle
    b: 2.3
    l: 2.7
    l_along: y
    depth: 1.6
    x: 4.5
    y: 9.0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 910, M_l: 14, Q_l: 6, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 855, M_l: 52, Q_l: 21, M_b: 5, Q_b: 2}
  - id: C3
    borehole: HK2
    shape: rectangle
    b: 2.3
    l: 2.7
    l_along: y
    depth: 1.6
    x: 9
    y: 9.0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 885, M_l: 14, Q_l: 6, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 832, M_l: 52, Q_l: 21, M_b: 5, Q_b: 2}
  - id: C4
    borehole: HK3
    shape: rectangle
    b: 2.3
    l: 2.7
    l_along: y
    depth: 1.6
    x: 13.5
    y: 9.0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 915, M_l: 14, Q_l: 6, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 860, M_l: 52, Q_l: 21, M_b: 5, Q_b: 2}
  - id: C5
    borehole: HK3
    shape: rectangle
    b: 1.8
    l: 2.2
    l_along: y
    depth: 1.6
    x: 18
    y: 9.0
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 590, M_l: 14, Q_l: 6, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 555, M_l: 52, Q_l: 21, M_b: 16, Q_b: 6}
  - id: D1
    borehole: HK1
    shape: rectangle
    b: 1.6
    l: 1.9
    l_along: y
    depth: 1.6
    x: 0
    y: 14.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 445, M_l: 34, Q_l: 14, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 418, M_l: 72, Q_l: 29, M_b: 16, Q_b: 6}
  - id: D2
    borehole: HK1
    shape: rectangle
    b: 1.9
    l: 2.3
    l_along: y
    depth: 1.6
    x: 4.5
    y: 14.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 690, M_l: 34, Q_l: 14, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 649, M_l: 72, Q_l: 29, M_b: 5, Q_b: 2}
  - id: D3
    borehole: HK2
    shape: rectangle
    b: 1.9
    l: 2.3
    l_along: y
    depth: 1.6
    x: 9
    y: 14.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 665, M_l: 34, Q_l: 14, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 625, M_l: 72, Q_l: 29, M_b: 5, Q_b: 2}
  - id: D4
    borehole: HK3
    shape: rectangle
    b: 1.9
    l: 2.3
    l_along: y
    depth: 1.6
    x: 13.5
    y: 14.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 695, M_l: 34, Q_l: 14, M_b: 5, Q_b: 2}
      - {case: TH2, state: service, N: 653, M_l: 72, Q_l: 29, M_b: 5, Q_b: 2}
  - id: D5
    borehole: HK3
    shape: rectangle
    b: 1.6
    l: 1.9
    l_along: y
    depth: 1.6
    x: 18
    y: 14.4
    load_height: 0.9
    loads:
      - {case: TH1, state: service, N: 450, M_l: 34, Q_l: 14, M_b: 16, Q_b: 6}
      - {case: TH2, state: service, N: 423, M_l: 72, Q_l: 29, M_b: 16, Q_b: 6}
