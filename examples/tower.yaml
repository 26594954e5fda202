# An invented 22-storey tower on bored piles, with its core on barrettes. It has a cap of every
# kind, two load tests and the site records of one barrette.
format: 1
project: {name: Tòa nhà 22 tầng trên móng cọc khoan nhồi, location: Hà Nội, stage: Thiết kế kỹ thuật}
standards: [bored-pile]
building:
  storeys: 22
  footprint: [[0, 0], [42, 0], [42, 28], [0, 28]]
water_aggression: none

soils:
  - {id: '1', kind: fill, gamma: 17}
  - {id: '2', kind: loam, gamma: 18.8, IL: 0.42, E: 9 MPa, spt_N: 9}
  - {id: '3', kind: clay, gamma: 17.2, IL: 0.86, E: 3.5 MPa, spt_N: 4}
  - {id: '4', kind: fine_sand, gamma: 18.5, E: 14 MPa, spt_N: 19}
  - {id: '5', kind: medium_sand, gamma: 19.2, E: 26 MPa, spt_N: 34}
  - {id: '6', kind: gravel, gamma: 21, E: 60 MPa, spt_N: 85}
boreholes:
  - id: HK1
    x: 4
    y: 5
    water_depth: 5.5
    layers:
      - {soil: '1', thickness: 1.4}
      - {soil: '2', thickness: 6.1}
      - {soil: '3', thickness: 7.5}
      - {soil: '4', thickness: 15}
      - {soil: '5', thickness: 13}
      - {soil: '6', thickness: 19}
  - id: HK2
    x: 13
    y: 22
    water_depth: 5.4
    layers:
      - {soil: '1', thickness: 1.2}
      - {soil: '2', thickness: 6.8}
      - {soil: '3', thickness: 7}
      - {soil: '4', thickness: 14}
      - {soil: '5', thickness: 14.5}
      - {soil: '6', thickness: 21.5}
  - id: HK3
    x: 38
    y: 23
    water_depth: 5.6
    layers:
      - {soil: '1', thickness: 1.5}
      - {soil: '2', thickness: 7}
      - {soil: '3', thickness: 6}
      - {soil: '4', thickness: 16}
      - {soil: '5', thickness: 12}
      - {soil: '6', thickness: 19.5}

piles:
  - id: P1000
    shape: round
    diameter: 1.0
    length: 42
    head_depth: 4.5
    borehole: HK1
    action: bending
    capacity: 480 T
    uplift_capacity: 120 T
    compressed_depth: 8
    shaft_friction: [{soil: '3', fs: -8}]
    sonic_tubes: 3
    concrete: {grade: M400, cement: 425, slump: 17 cm}
    cage:
      bars: 18
      bar_diameter: 20 mm
      link_diameter: 10 mm
      link_spacing: 200 mm
      link_form: hoops
      stiffener_diameter: 16 mm
      stiffener_spacing: 2
      cover: 70 mm
      length: 42
      splice: arc_welded
    slurry: {density: 1.04, viscosity: 38, sand: 0, filtrate: 25, cake: 2 mm}
  - id: B800
    shape: barrette
    a: 2.8
    b: 0.8
    length: 45
    head_depth: 5
    borehole: HK2
    action: bending
    compressed_depth: 11
    shaft_friction: [{soil: '3', fs: -8}]
    sonic_tubes: 6
    concrete: {grade: M400, cement: 450, slump: 18 cm, aggregate_size: 20 mm, sand_share: 45 %, water_cement: 0.45}
    cage:
      bars: 34
      bar_diameter: 25 mm
      steel: CB400
      link_diameter: 14 mm
      link_spacing: 300 mm
      cross_tie_diameter: 14 mm
      cross_tie_spacing: 600 mm
      cover: 75 mm
      length: 45
      section_length: 11.7
      splice: arc_welded
      spacers_across: 1
      spacers_along: 2
      tube_diameter: 60 mm
      tube_spacing: 1.2
      tube_length: 50
pile_testing: {with_tubes: 15, sonic_logged: 8}

pile_caps:
  - id: D1
    pile: P1000
    x: 3
    y: 25
    count: 1
    l: 1.5
    b: 1.5
    height: 1.2
    column: {a: 0.6, b: 0.5}
    restraint_moment: 250
    tie_height: 0.15
    tie_area: 16 cm2
    Ra: 350 MPa
    steel: CB400
    concrete: {strength_class: B30}
    cover: 50 mm
    top_mesh: [14 mm, 200 mm]
    bottom_mesh: [16 mm, 150 mm]
    side_mesh: [12 mm, 200 mm]
    inner_mesh: [10 mm, 200 mm]
    loads:
      - {case: TH1, state: ultimate, N: 3600, M_l: 80, M_b: 45, Q_l: 25}
  - id: D2
    pile: P1000
    x: 4
    y: 15
    count: 2
    spacing: 3
    l: 4.5
    b: 1.5
    height: 2.1
    column: {a: 0.8, b: 0.8}
    restraint_moment: 250
    tie_height: 0.15
    tie_area: 98 cm2
    Ra: 350 MPa
    steel: CB400
    concrete: {strength_class: B30}
    cover: 50 mm
    top_mesh: [16 mm, 200 mm]
    bottom_mesh: [20 mm, 150 mm]
    side_mesh: [14 mm, 200 mm]
    inner_mesh: [10 mm, 200 mm]
    loads:
      - {case: TH1, state: ultimate, N: 7900, M_l: 210, M_b: 60}
      - {case: TH2, state: ultimate, N: 7300, M_l: -820, M_b: 110, Q_l: -140}
  - id: D3
    pile: P1000
    x: 10
    y: 4
    count: 3
    spacing: 3
    l: 4.7
    b: 4.1
    height: 2.2
    column: {a: 0.9, b: 0.9}
    tie_layout: perimeter
    tie_height: 0.15
    tie_area: 64 cm2
    Ra: 350 MPa
    steel: CB400
    concrete: {strength_class: B30}
    cover: 50 mm
    top_mesh: [16 mm, 200 mm]
    bottom_mesh: [20 mm, 150 mm]
    side_mesh: [14 mm, 200 mm]
    loads:
      - {case: TH1, state: ultimate, N: 11800, M_l: 260, M_b: 150}
      - {case: TH2, state: ultimate, N: 10900, M_l: 940, M_b: -380, Q_l: 160}
  - id: D4
    pile: P1000
    x: 38
    y: 5
    count: 4
    spacing: 3
    l: 4.5
    b: 4.5
    height: 2.2
    column: {a: 1.0, b: 1.0}
    tie_layout: perimeter
    tie_height: 0.15
    tie_area: 92 cm2   # half the bottom mesh of one direction
    Ra: 350 MPa
    steel: CB400
    concrete: {strength_class: B30}
    cover: 50 mm
    top_mesh: [16 mm, 200 mm]
    bottom_mesh: [28 mm, 150 mm]
    side_mesh: [14 mm, 200 mm]
    loads:
      - {case: TH1, state: ultimate, N: 16000, M_l: 320, M_b: 280}
      - {case: TH2, state: ultimate, N: 2400, M_l: 4300, M_b: 900, Q_l: 350}
  - id: D5
    pile: P1000
    x: 24
    y: 3.5
    positions: [[-2.6, -1.5], [0.4, -1.5], [3.4, -1.5], [-1.9, 1.5], [1.1, 1.5]]
    l: 7.5
    b: 4.5
    height: 2.4
    column: {a: 1.6, b: 0.8}
    steel: CB400
    concrete: {strength_class: B30}
    cover: 50 mm
    loads:
      - {case: TH1, state: ultimate, N: 16500, M_l: 700, M_b: -2600}
  - id: D6
    pile: B800
    x: 37
    y: 15
    count: 2
    spacing: 2.4
    l: 3.8
    b: 3.4
    l_along: y
    height: 2.0
    column: {a: 1.4, b: 1.2}
    restraint_moment: 1800
    steel: CB400
    concrete: {strength_class: B30}
    top_mesh: [20 mm, 200 mm]
    bottom_mesh: [28 mm, 150 mm]
    side_mesh: [16 mm, 200 mm]
    loads:
      - {case: TH1, state: ultimate, N: 22500, M_l: 1100, M_b: 640}
  - id: LOI
    pile: B800
    x: 21
    y: 17
    count: 12
    rows: 3
    spacing: 3.6
    row_spacing: 4.8
    l: 12.6
    b: 13.2
    height: 2.4
    column: {a: 9, b: 8}
    steel: CB400
    concrete: {strength_class: B30}
    top_mesh: [25 mm, 200 mm]
    bottom_mesh: [32 mm, 150 mm]
    side_mesh: [16 mm, 200 mm]
    loads:
      - {case: TH1, state: ultimate, N: 118000, M_l: 9000, M_b: 7000}
      - {case: TH2, state: ultimate, N: 98000, M_l: 82000, M_b: 12000, Q_l: 2600}

load_tests:
  - id: TN1
    pile: P1000
    kind: static
    age: 32
    limit_step: 9
    steps:  # load, settlement
      - [0, 0]
      - [125 T, 1.1 mm]
      - [250 T, 2.3 mm]
      - [375 T, 3.6 mm]
      - [500 T, 5.0 mm]
      - [625 T, 6.4 mm]
      - [750 T, 7.9 mm]
      - [875 T, 9.4 mm]
      - [1000 T, 11.1 mm]
      - [1125 T, 16.8 mm]
      - [750 T, 14.2 mm]
      - [375 T, 10.6 mm]
      - [0, 6.1 mm]
  - id: TN2
    pile: B800
    kind: osterberg
    age: 35
    limit_step: 8
    weight: 1500
    read_at: [1, 2, 4]
    gauge_travel: 150 mm
    gauge_accuracy: 0.01 mm
    steps:  # cell load, toe down, shaft up
      - [0, 0, 0]
      - [1200, 1.2 mm, 0.2 mm]
      - [3000, 3.1 mm, 1.1 mm]
      - [5000, 5.3 mm, 2.4 mm]
      - [7500, 8.1 mm, 4.1 mm]
      - [10000, 11.0 mm, 5.9 mm]
      - [12000, 13.4 mm, 7.4 mm]
      - [14000, 16.0 mm, 9.2 mm]
      - [15500, 18.9 mm, 17.5 mm]
      - [8000, 15.2 mm, 15.1 mm]
      - [0, 8.3 mm, 9.6 mm]

slurry_tests:
  - {id: DD1, stage: fresh, kind: bentonite, density: 1.04, viscosity: 38, sand: 0, filtrate: 22, cake: 2 mm, dosage: 45}
  - {id: DD2, stage: treated, kind: bentonite, density: 1.1, viscosity: 37, sand: 2 %, filtrate: 31}
trenches:
  - {id: B-07, pile: B800, width: 0.83, length: 2.86, depth: 50.05, drift: 180 mm, sediment: 50 mm, slurry_head: 4.8, starter_depth: 1}
cage_records:
  - {id: L-07, pile: B800, bar_spacing_error: 6 mm, link_spacing_error: 12 mm, short_side_error: 3 mm, long_side_error: -7 mm, length_error: 30 mm, cover: 72 mm}
pours:
  - {id: BT-07, pile: B800, wait: 2, duration: 3.4, volume: 115, slump: 18 cm, tremie_bore: 250 mm, tremie_section: 3, tremie_lift: 150 mm, overpour: 1.2}
pour_readings:
  - {pour: BT-07, volume: 20, concrete_depth: 42.1, tremie_depth: 44.8}
  - {pour: BT-07, volume: 40, concrete_depth: 34.0, tremie_depth: 36.5}
  - {pour: BT-07, volume: 60, concrete_depth: 25.8, tremie_depth: 28.2}
  - {pour: BT-07, volume: 80, concrete_depth: 17.6, tremie_depth: 20.4}
  - {pour: BT-07, volume: 100, concrete_depth: 10.1, tremie_depth: 12.5}
  - {pour: BT-07, volume: 115, concrete_depth: 3.8, tremie_depth: 5.6}
sonic_tests:
  - {id: SA-07, pile: B800, age: 29, frequency: 50, tube_spacing: 1.2, velocity: 4080}
readings:
  - {erratum: bored-pile/E12, use: adopted}
