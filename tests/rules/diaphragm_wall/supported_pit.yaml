# One anchored and one strutted wall, with every key that their supports and details need.
format: 1
project: {name: Supported pit, date: 2026-06-01}
standards: [diaphragm-wall]
investigation_stage: detailed
soils:
  - {id: L1, kind: loam, IL: 0.4, gamma: 18, gamma_sat: 19, phi_I: 16, c_I: 12, phi_II: 17, c_II: 15, cu: 50, E: 12000, nu: 0.35, k_h: 10000}
  - {id: L2, kind: medium_sand, density: dense, gamma: 19, gamma_sat: 20, phi_I: 30, c_I: 0, phi_II: 32, c_II: 0, E: 30000, nu: 0.3, k_h: 30000}
boreholes:
  - &borehole
    id: HK1
    date: 2026-01-15
    water_depth: 4
    layers: [{soil: L1, thickness: 4}, {soil: L2, thickness: 36}]
  - {<<: *borehole, id: HK2}
  - {<<: *borehole, id: HK3}
member_sections:
  - {id: D600, shape: tube, height: 600 mm, web: 10 mm, E: 210 GPa, f: 210 MPa, expansion: 0.000012}
  - {id: H700, shape: h_section, height: 700 mm, width: 300 mm, web: 13 mm, flange: 24 mm,
     E: 210 GPa, f: 210 MPa, f_v: 120 MPa}
walls:
  - &wall
    id: W1
    borehole: HK1
    thickness: 0.8
    length: 16
    EI: 1280000
    life: permanent
    service_life: 50
    gamma_n: 1
    surcharge: 20
    seepage: cut_off
    moment_resistance: 1200
    borehole_spacing: 20
    borehole_offset: 5
    panel_length: 6
    concrete: {strength_class: B30, aggregate_size: 20 mm}
    As_soil: 41 cm2/m
    As_pit: 41 cm2/m
    cage: {bar_diameter: 28 mm, bar_spacing: 150 mm, overall_thickness: 740 mm, width: 2.65, gap: 300 mm,
           end_gap: 200 mm, length: 15.8, section_length: 11.7}
    slurry: {kind: bentonite, density: 1.1}
    slurry_depth: 0.3
    guide_wall: {height: 1.2, width: 0.3, gap: 850 mm, concrete: {strength_class: B20}}
    influence_zone: 25
    intense_zone: 8
    surface_loads:
      - {source: building, offset: 2.5, width: 6, depth: 1, q: 30, gamma_f: 1.15}
    neighbours:
      - {id: N1, type: building, distance: 2.5, width: 6, depth: 1, rig_clearance: 1.2, survey_date: 2026-03-01,
         condition: serviceable, settlement: 16 mm, settlement_limit: 30 mm, distortion: 0.0008,
         distortion_limit: 0.001, monitoring_points: 6}
    supports:
      - id: A1
        type: anchor
        depth: 2.5
        spacing: 2
        angle: 30
        free_length: 12
        bond_length: 10
        EA: 136000
        prestress: 400
        life: temporary
        failure_dangerous: true
        technique: grouted
        hole_diameter: 150 mm
        bond_diameter: 250 mm
        bond_borehole: HK2
        sleeved: true
        count: 30
        monitored: 3
        tendon: {form: strand, count: 6, unit_area: 140 mm2, design_strength: 1400 MPa, ultimate_strength: 1860 MPa}
        tests: {trial: 3, trial_load: 1490, control: 3, control_load: 850, acceptance: 27, acceptance_load: 700}
    stages:
      - {dig_to: 3}
      - {install: A1}
      - {dig_to: 7, pit_water_depth: 7.5}
  - <<: *wall
    id: W2
    surface_loads: []
    neighbours: []
    supports:
      - id: S1
        type: strut
        depth: 1.5
        spacing: 6
        stiffness: 260000
        prestress: 300
        life: temporary
        strut_length: 30
        buckling_length_x: 10
        buckling_length_y: 10
        slenderness_limit: 120
        eccentricity: 30 mm
        transverse_load: 3
        temperature_rise: 15
        end_stiffness: 150000
        section: D600
        waler: {spans: 5, section: H700}
      - {id: F1, type: slab, depth: 3, stiffness: 500000, life: permanent, service_life: 50,
         axial_resistance: 2000, thermal_force: 50}
    stages:
      - {dig_to: 2}
      - {install: S1}
      - {dig_to: 7, pit_water_depth: 7.5}
      - {install: F1}
      - {remove: S1}
