# Two anchored sides of one pit, checked under the draft standard, the textbook and the thesis.
# T1 is dug 9 m on two levels of anchors, and T2 6 m on one. The data are invented.
# The prestress follows the draft, so the thesis, which is used to less, warns of it.
format: 1
project:
  name: Tầng hầm có tường vây neo trong đất
  stage: Thiết kế kỹ thuật
  date: 2026-06-01
standards: [diaphragm-wall, bored-pile, anchored-wall]
building: {height: 45, span: 8, storeys: 12}
investigation_stage: detailed
confidence_I: 0.95
confidence_II: 0.85
water_aggression: none

soils:
  - {id: L1, name: Cát trung chặt vừa, kind: medium_sand, density: medium, e: 0.65, gamma: 18.5, gamma_sat: 20,
     phi_I: 32, c_I: 0, phi_II: 34, c_II: 0, E: 30 MPa, nu: 0.3, k_h: 25000, bond_friction: 200}
  - {id: L2, name: Sét nửa cứng, kind: clay, IL: 0.15, gamma: 19.8, gamma_sat: 20, phi_I: 19, c_I: 34, phi_II: 20,
     c_II: 42, cu: 130, E: 26 MPa, nu: 0.38, k_h: 35000, permeability: 1.0e-10}

boreholes:
  - {id: HK1, x: 0, y: 0, date: 2026-01-12, water_depth: 9.5, layers: [{soil: L1, thickness: 15}, {soil: L2, thickness: 20}]}
  - {id: HK2, x: 20, y: 0, date: 2026-01-15, water_depth: 9.6, layers: [{soil: L1, thickness: 15.2}, {soil: L2, thickness: 19.8}]}
  - {id: HK3, x: 10, y: -15, date: 2026-01-19, water_depth: 9.5, layers: [{soil: L1, thickness: 15.1}, {soil: L2, thickness: 19.9}]}

walls:
  - &wall
    id: T1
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
        as_built:
          - {name: A1-03, free_length: 15, bond_length: 9, axis_deviation: 0.8, hole_diameter: 152 mm, overdrill: 0.05,
             grout_take: 0.7, grout_strength: 34 MPa, head_deviation: 2}
      - {<<: *anchor, id: A2, depth: 5.5, free_length: 11, prestress: 200, as_built: []}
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

  - <<: *wall
    id: T2
    borehole: HK2
    pit_width: 28
    pit_length: 24
    supports:
      - {<<: *anchor, id: A3, depth: 1.5, free_length: 12, prestress: 130, as_built: []}
      - {<<: *slab, id: S4, depth: 5.6}
      - {<<: *slab, id: S5, depth: 1.0, stiffness: 500000, axial_resistance: 2200, thermal_force: 60}
    stages:
      - {name: Đào đợt 1, dig_to: 2}
      - {name: Căng A3, install: A3}
      - {name: Đào đến đáy, dig_to: 6}
      - {name: Đổ sàn đáy, install: S4}
      - {name: 'Đổ sàn S5, tháo A3', install: S5, remove: A3}

slurry_tests:
  - {id: DD1, stage: fresh, density: 1.05, viscosity: 38, sand: 0, colloid: 98 %, filtrate: 22, cake: 2 mm, gel_1: 25,
     gel_10: 70, pH: 8.5, dosage: 48}
trenches:
  - {id: R1, wall: T1, width: 0.62, length: 2.85, depth: 16.05, drift: 60 mm, sediment: 40 mm, slurry_head: 9,
     starter_depth: 1, neighbour_age: 24}
sonic_tests:
  - {id: SA1, wall: T1, age: 30, frequency: 50, tube_spacing: 1.2, velocity: 4150}
anchor_load_tests:
  - {id: TN1, wall: T1, anchor: A1, kind: trial, load: 880, step: 10 %, loading_time: 60}
  - {id: TN2, wall: T1, anchor: A2, kind: control, load: 480, step: 10 %, loading_time: 60, unloading_time: 60, creep: 0.6 mm}
