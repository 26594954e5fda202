# One site under four packs: an office block on bored piles, its basement inside an anchored
# diaphragm wall, and a two-storey annex on pads. All names and numbers are invented.
format: 1
project:
  name: Trụ sở 12 tầng có hai tầng hầm và nhà phụ trợ
  location: Địa điểm giả định
  designer: Công ty tư vấn thiết kế (giả định)
  stage: Thiết kế kỹ thuật
  number: TM-NM-01
  date: 2026-06-01
  revisions:
    - {mark: A, date: 2026-05-04, description: Phát hành lần đầu}
    - {mark: B, date: 2026-06-01, description: Bổ sung kết quả nén tĩnh cọc}
standards: [tcvn9362, diaphragm-wall, bored-pile, anchored-wall]
building:
  structure: rc_frame
  grade: II
  rigid: false
  length: 28
  height: 45
  span: 8
  storeys: 12
  footprint: [[0, 0], [56, 0], [56, 24], [0, 24]]
investigation_stage: detailed
confidence_I: 0.95
confidence_II: 0.85
water_aggression: none

soils:
  - {id: L1, name: Cát thô vừa chặt vừa, kind: medium_sand, density: medium, e: 0.65, G: 0.45, gamma: 18.5, gamma_sat: 20,
     phi_I: 32, c_I: 0, phi_II: 34, c_II: 0, tested: true, E: 30 MPa, nu: 0.3, k_h: 25000, bond_friction: 200, spt_N: 22}
  - {id: L2, name: Sét nửa cứng, kind: clay, IL: 0.15, gamma: 19.8, gamma_sat: 20, phi_I: 19, c_I: 34, phi_II: 20,
     c_II: 42, tested: true, cu: 130, E: 26 MPa, nu: 0.38, k_h: 35000, permeability: 1.0e-10, spt_N: 24}
  - {id: L3, name: Cuội sỏi, kind: gravel, gamma: 21, phi_I: 36, c_I: 0, phi_II: 38, c_II: 0, tested: true, E: 60 MPa,
     nu: 0.27, k_h: 80000, spt_N: 85}

boreholes:
  - {id: HK1, x: 3, y: 4, date: 2026-01-12, water_depth: 9.5,
     layers: [{soil: L1, thickness: 15}, {soil: L2, thickness: 20}, {soil: L3, thickness: 15}]}
  - {id: HK2, x: 22, y: 19, date: 2026-01-15, water_depth: 9.6,
     layers: [{soil: L1, thickness: 15.2}, {soil: L2, thickness: 19.6}, {soil: L3, thickness: 15.2}]}
  - {id: HK3, x: 44, y: 8, date: 2026-01-19, water_depth: 9.5,
     layers: [{soil: L1, thickness: 15.1}, {soil: L2, thickness: 20.3}, {soil: L3, thickness: 14.6}]}

# The annex stands 22 m from the pit, on the side away from wall T1.
footings:
  - &pad
    id: M1
    borehole: HK3
    shape: rectangle
    b: 1.2
    l: 1.5
    depth: 1.4
    x: 50
    y: 6
    load_height: 0.8
    loads:
      - {case: TC1, state: service, N: 380, M_l: 22, Q_l: 9}
      - {case: TC2, state: service, N: 350, M_l: 46, Q_l: 19}
  - {<<: *pad, id: M2, x: 55}
  - &inner
    <<: *pad
    id: M3
    b: 1.5
    l: 1.8
    y: 12
    loads:
      - {case: TC1, state: service, N: 640, M_l: 26, Q_l: 10}
      - {case: TC2, state: service, N: 595, M_l: 58, Q_l: 24}
  - {<<: *inner, id: M4, x: 55}

walls:
  - id: T1
    borehole: HK1
    thickness: 0.6
    length: 16
    EI: 585000
    life: permanent
    service_life: 50
    gamma_n: 1
    surcharge: 20
    seepage: cut_off
    pit_width: 24
    pit_length: 28
    designer_method: springs
    deflection_limit: 40 mm
    concrete: {strength_class: B30, aggregate_size: 20 mm, soft_particles: 3 %, flaky_particles: 15 %}
    gamma_concrete: 25
    As_soil: 32.7 cm2/m
    As_pit: 32.7 cm2/m
    moment_resistance: 600
    shear_resistance: 400
    cracks: {soil_face: 0.12 mm, pit_face: 0.2 mm}
    vertical_load: 120
    vertical_service_load: 100
    vertical_resistance: 900
    borehole_spacing: 20
    borehole_offset: 3
    panel_length: 2.8
    panels: 10
    panels_with_tubes: 10
    panels_logged: 3
    cage: {bar_diameter: 25 mm, bar_spacing: 150 mm, cover: 75 mm, overall_thickness: 540 mm, width: 2.4, end_gap: 200 mm,
           length: 15.8, section_length: 11.7, tube_diameter: 60 mm, tube_spacing: 1.2}
    slurry: {kind: bentonite, density: 1.05}
    slurry_depth: 0.3
    guide_wall: {height: 1.0, width: 0.3, gap: 650 mm, concrete: {strength_class: B20}}
    supports:
      - &anchor
        id: A1
        type: anchor
        depth: 2
        spacing: 2
        angle: 20
        free_length: 15
        bond_length: 9
        EA: 136000
        prestress: 180
        life: temporary
        failure_dangerous: false
        technique: grouted
        grouting: repeated
        grout_pressure: 2.5 MPa
        grout_volume: 0.6
        grout_ratio: 2.2
        grout: {grade: M300, cement_type: PC40}
        sleeves_per_metre: 2
        hole_diameter: 150 mm
        bond_diameter: 300 mm
        pullout_resistance: 880
        bond_borehole: HK3
        sleeved: true
        count: 14
        monitored: 2
        tendon: {form: strand, count: 6, unit_area: 140 mm2, design_strength: 1400 MPa, yield_strength: 1670 MPa,
                 ultimate_strength: 1860 MPa}
        tests: {trial: 3, trial_load: 900, control: 2, control_load: 480, acceptance: 12, acceptance_load: 400}
      - {<<: *anchor, id: A2, depth: 5.5, free_length: 11, prestress: 200}
      - &slab {id: S1, type: slab, depth: 8.6, stiffness: 2000000, life: permanent, service_life: 50,
               axial_resistance: 6000, thermal_force: 100}
      - {<<: *slab, id: S2, depth: 4.6, stiffness: 500000, axial_resistance: 2200, thermal_force: 60}
      - {<<: *slab, id: S3, depth: 1.0, stiffness: 500000, axial_resistance: 2200, thermal_force: 60}
    stages:
      - {name: Đào đợt 1, dig_to: 2.5}
      - {name: Căng A1, install: A1}
      - {name: Đào đợt 2, dig_to: 6}
      - {name: Căng A2, install: A2}
      - {name: Đào đến đáy, dig_to: 9}
      - {name: Đổ sàn đáy, install: S1}
      - {name: 'Đổ sàn S2, tháo A2', install: S2, remove: A2}
      - {name: 'Đổ sàn S3, tháo A1', install: S3, remove: A1}

piles:
  - id: P1000
    shape: round
    diameter: 1.0
    length: 29
    head_depth: 9
    borehole: HK1
    action: bending
    capacity: 480 T
    compressed_depth: 7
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
      length: 29
      splice: arc_welded
    slurry: {density: 1.04, viscosity: 38, sand: 0, filtrate: 25, cake: 2 mm}
pile_testing: {with_tubes: 5, sonic_logged: 2}

pile_caps:
  - id: D1
    pile: P1000
    x: 6
    y: 12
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
      - {case: TT1, state: ultimate, N: 7900, M_l: 210, M_b: 60}
      - {case: TT2, state: ultimate, N: 7300, M_l: -820, M_b: 110, Q_l: -140}
  - id: D2
    pile: P1000
    x: 14
    y: 12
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
      - {case: TT1, state: ultimate, N: 11800, M_l: 260, M_b: 150}
      - {case: TT2, state: ultimate, N: 10900, M_l: 940, M_b: -380, Q_l: 160}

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
