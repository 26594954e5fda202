# A three-level basement, dug 10.5 m from the bottom up inside a diaphragm wall. The data are invented.
# T1 faces houses and is strutted; T2 faces a car park and is anchored. BD1 is the bank beside the ramp.
format: 1
project:
  name: Tòa nhà văn phòng ba tầng hầm
  location: Hà Nội
  stage: Thiết kế kỹ thuật
  date: 2026-06-01
standards: [diaphragm-wall]
building: {height: 68, span: 9, storeys: 18}
investigation_stage: detailed
confidence_I: 0.95
confidence_II: 0.85

soils:
  - {id: L1, name: Đất lấp, kind: fill, gamma: 17.5, phi_I: 14, c_I: 4, phi_II: 15, c_II: 5, k_h: 5000}
  - {id: L2, name: Sét pha dẻo cứng, kind: loam, IL: 0.42, gamma: 18.8, gamma_sat: 19.2, phi_I: 15, c_I: 16,
     phi_II: 16, c_II: 20, cu: 50, E: 11 MPa, nu: 0.35, k_h: 12000}
  - {id: L3, name: Cát mịn chặt vừa, kind: fine_sand, density: medium, gamma: 18.5, gamma_sat: 19.8, phi_I: 29, c_I: 0,
     phi_II: 31, c_II: 0, E: 22 MPa, nu: 0.3, k_h: 25000}
  - {id: L4, name: Sét nửa cứng, kind: clay, IL: 0.15, gamma: 19.8, gamma_sat: 20, phi_I: 19, c_I: 34,
     phi_II: 20, c_II: 42, cu: 130, E: 26 MPa, nu: 0.38, k_h: 35000}
  - {id: L5, name: Cuội sỏi, kind: gravel, gamma: 21, phi_I: 36, c_I: 0, phi_II: 38, c_II: 0, E: 60 MPa, nu: 0.27, k_h: 80000}

boreholes:
  - id: HK1
    date: 2026-01-12
    water_depth: 3.5
    aquifer_depth: 32
    aquifer_head_depth: 8
    layers:
      - {soil: L1, thickness: 1.5}
      - {soil: L2, thickness: 4.5}
      - {soil: L3, thickness: 14}
      - {soil: L4, thickness: 12}
      - {soil: L5, thickness: 13}
  - id: HK2
    date: 2026-01-15
    water_depth: 3.6
    aquifer_depth: 32.5
    aquifer_head_depth: 8
    layers:
      - {soil: L1, thickness: 1.2}
      - {soil: L2, thickness: 4.3}
      - {soil: L3, thickness: 15}
      - {soil: L4, thickness: 12}
      - {soil: L5, thickness: 12.5}
  - id: HK3
    date: 2026-01-19
    water_depth: 3.6
    aquifer_depth: 32.3
    aquifer_head_depth: 8
    layers:
      - {soil: L1, thickness: 1.3}
      - {soil: L2, thickness: 4.2}
      - {soil: L3, thickness: 15.2}
      - {soil: L4, thickness: 11.6}
      - {soil: L5, thickness: 7.7}

member_sections:
  - {id: D800, shape: tube, height: 800 mm, web: 14 mm, E: 210 GPa, f: 230 MPa, expansion: 0.000012}
  - {id: H800, shape: h_section, height: 800 mm, width: 400 mm, web: 22 mm, flange: 32 mm, E: 210 GPa, f: 230 MPa, f_v: 130 MPa}

walls:
  - id: T1
    borehole: HK1
    thickness: 0.8
    length: 23
    EI: 1380000
    life: permanent
    service_life: 50
    gamma_n: 1
    surcharge: 20
    seepage: cut_off
    pit_width: 30
    pit_length: 48
    designer_method: continuum
    deflection_limit: 40 mm
    concrete: {strength_class: B30, aggregate_size: 20 mm}
    gamma_concrete: 25
    As_soil: 41 cm2/m
    As_pit: 53.6 cm2/m
    strength: {steel_depth: 100 mm, Rb: 17 MPa, Rbt: 1.15 MPa, Rs: 435 MPa, Rsw: 280 MPa, link_ratio: 0.25 %,
               gamma_cb: 0.85, gamma_method: 0.7, xi_R: 0.49}
    cracks: {soil_face: 0.16 mm, pit_face: 0.24 mm}
    vertical_load: 450
    vertical_resistance: 1400
    flotation: {water_depth: 2.5, permanent: 215000, long_term: 18000}
    borehole_spacing: 20
    borehole_offset: 4
    panel_length: 6
    cage: {bar_diameter: 32 mm, bar_spacing: 150 mm, overall_thickness: 740 mm, width: 2.65, gap: 300 mm,
           end_gap: 200 mm, length: 22.8, section_length: 11.7}
    slurry: {kind: bentonite, density: 1.1}
    slurry_depth: 0.3
    guide_wall: {height: 1.2, width: 0.3, gap: 850 mm, concrete: {strength_class: B20}}
    influence_zone: 30
    intense_zone: 10
    pipe: {type: pressure, depth: 1.0}
    surface_loads:
      - {name: Nhà 3 tầng, source: building, offset: 4, width: 10, depth: 1.5, q: 40, gamma_f: 1.15}
    neighbours:
      - {id: N1, name: Nhà 3 tầng, type: building, distance: 4, width: 10, depth: 1.5, survey_date: 2026-03-02,
         condition: serviceable, settlement: 16 mm, settlement_limit: 30 mm, distortion: 0.0007,
         distortion_limit: 0.001, monitoring_points: 6}
    supports:
      - &strut
        id: S1
        type: strut
        depth: 2.0
        spacing: 6
        stiffness: 480000
        prestress: 500
        life: temporary
        section: D800
        strut_length: 30
        buckling_length_x: 10
        buckling_length_y: 10
        slenderness_limit: 120
        eccentricity: 30 mm
        transverse_load: 4
        temperature_rise: 15
        end_stiffness: 200000
        waler: {spans: 7, span: 3, section: H800}
      - {<<: *strut, id: S2, depth: 5.8, prestress: 1000}
      - &slab {id: B3, type: slab, depth: 10.0, stiffness: 2000000, life: permanent, service_life: 50,
               axial_resistance: 8000, thermal_force: 150}
      - {<<: *slab, id: B2, depth: 6.8, stiffness: 500000, axial_resistance: 2200, thermal_force: 60}
      - {<<: *slab, id: B1, depth: 3.4, stiffness: 500000, axial_resistance: 2200, thermal_force: 60}
    stages:
      - {name: Đào đợt 1, dig_to: 2.5}
      - {name: Lắp S1, install: S1}
      - {name: Đào đợt 2, dig_to: 6.3, pit_water_depth: 7.0}
      - {name: Lắp S2, install: S2}
      - {name: Đào đến đáy, dig_to: 10.5, pit_water_depth: 11.2}
      - {name: Đổ sàn đáy, install: B3}
      - {name: 'Đổ sàn B2, tháo S2', install: B2, remove: S2}
      - {name: 'Đổ sàn B1, tháo S1', install: B1, remove: S1}
    envelope:
      - {depth: 0, M: 0, M_min: 0, u: 6 mm}
      - {depth: 3.4, M: 170, M_min: -240, u: 9 mm}
      - {depth: 5.8, M: 410, M_min: -420, u: 13 mm}
      - {depth: 8, M: 90, M_min: -780, u: 18 mm}
      - {depth: 11, M: 60, M_min: -1180, u: 21 mm}
      - {depth: 14, M: 80, M_min: -820, u: 18 mm}
      - {depth: 19, M: 240, M_min: -40, u: 9 mm}
      - {depth: 23, M: 0, M_min: 0, u: 4 mm}

  - id: T2
    borehole: HK2
    thickness: 0.8
    length: 23
    EI: 1380000
    life: permanent
    service_life: 50
    gamma_n: 1
    surcharge: 20
    seepage: cut_off
    pit_width: 48
    pit_length: 30
    designer_method: continuum
    concrete: {strength_class: B30, aggregate_size: 20 mm}
    gamma_concrete: 25
    As_soil: 64.3 cm2/m
    As_pit: 64.3 cm2/m
    moment_resistance: 1550
    shear_resistance: 690
    cracks: {soil_face: 0.14 mm, pit_face: 0.26 mm}
    vertical_load: 450
    vertical_resistance: 1400
    flotation: {water_depth: 2.5, permanent: 215000, long_term: 18000}
    borehole_spacing: 20
    borehole_offset: 4
    panel_length: 6
    cage: {bar_diameter: 32 mm, bar_spacing: 125 mm, overall_thickness: 740 mm, width: 2.65, gap: 300 mm,
           end_gap: 200 mm, length: 22.8, section_length: 11.7}
    slurry: {kind: bentonite, density: 1.1}
    slurry_depth: 0.3
    guide_wall: {height: 1.2, width: 0.3, gap: 850 mm, concrete: {strength_class: B20}}
    surface_loads:
      - {name: Cần trục bánh xích, source: plant, offset: 3, width: 4.5, q: 25}
    supports:
      - &anchor
        id: A1
        type: anchor
        depth: 2.5
        spacing: 2
        angle: 25
        free_length: 14
        bond_length: 12
        EA: 164000
        prestress: 400
        life: temporary
        failure_dangerous: false
        technique: grouted
        hole_diameter: 150 mm
        bond_diameter: 250 mm
        pullout_resistance: 950
        bond_borehole: HK3
        sleeved: true
        count: 15
        monitored: 2
        tendon: {form: strand, count: 6, unit_area: 140 mm2, design_strength: 1400 MPa, ultimate_strength: 1860 MPa}
        tests: {trial: 3, trial_load: 1490, control: 2, control_load: 800, acceptance: 13, acceptance_load: 660}
      - <<: *anchor
        id: A2
        depth: 6.3
        spacing: 1.5
        free_length: 12
        prestress: 580
        pullout_resistance: 1200
        count: 20
        tests: {trial: 3, trial_load: 1490, control: 2, control_load: 1160, acceptance: 18, acceptance_load: 970}
    stages:
      - {name: Đào đợt 1, dig_to: 3.0}
      - {name: Căng A1, install: A1}
      - {name: Đào đợt 2, dig_to: 6.8, pit_water_depth: 7.5}
      - {name: Căng A2, install: A2}
      - {name: Đào đến đáy, dig_to: 10.5, pit_water_depth: 11.2}

berms:
  - id: BD1
    ground: [[-8, -3], [0, -3], [6, 0], [14, 0]]
    strata: [{soil: L1}, {soil: L2, top: [[0, -1.5]]}]
    water: [[0, -3.5]]
    loads: [{x: 7, width: 3, q: 10}]
