# A cargo berth of anchored steel sheet piling on a river. The site and its data are invented.
format: 1
project:
  name: Bến hàng tổng hợp 1000 DWT, tường cừ thép một tầng neo
  location: Bờ hữu sông, đoạn ngoài đê
  stage: Thiết kế kỹ thuật
standards: [tcvn12250]

soils:
  - {id: CL, name: Cát lấp lòng bến, kind: medium_sand, density: medium, gamma: 18.2, gamma_sat: 20.1,
     gamma_d: 16.2, gamma_s: 26.5, gamma_proctor: 17.4, e: 0.64, phi_I: 30, c_I: 0, phi_II: 33, c_II: 0,
     E: 30 MPa, over_100um: 96 %, organic: 0.5 %, salt: 0.1 %}
  - {id: '2', name: Sét pha dẻo cứng, kind: loam, IL: 0.35, gamma: 19.3, gamma_sat: 19.6, gamma_d: 15.4,
     gamma_s: 27.0, e: 0.75, phi_I: 18, c_I: 15, phi_II: 21, c_II: 23, E: 14 MPa, tested: true}
  - {id: '3', name: Cát mịn chặt vừa, kind: fine_sand, density: medium, gamma: 19.6, gamma_sat: 20.0,
     gamma_d: 16.1, gamma_s: 26.6, e: 0.65, phi_I: 30, c_I: 1, phi_II: 32, c_II: 2, E: 28 MPa, tested: true}
boreholes:
  - id: HK2
    water_depth: 4.4
    layers:
      - {soil: CL, thickness: 7}
      - {soil: '2', thickness: 3}
      - {soil: '3', thickness: 25}

berths:
  - id: B1
    use: cargo
    structure: anchored_sheet_pile
    declared_class: III
    vessel: {deadweight: 1000, displacement: 1400, draught: 2.6, length: 62, beam: 10.5, self_propelled: true}
    bed: soil
    flood_levels: {p1: 4.3, p5: 3.8, p10: 3.5}
    low_water_levels: {p99: -0.75, p97: -0.6, p95: -0.45}
    construction_water_level: 0.8
    deck_level: 4.2
    bed_level: -3.8
    toe_level: -9.8
    length: 75
    section_length: 25
    vessel_gap: 10
    borehole: HK2
    backfill: CL
    seal_level: -9.8
    apron: {width: 6, thickness: 50 cm, bedding: 30 cm}
    survey: {complexity: 2, per_section: 3, spacing: 25, cross_sections: 3, cross_spacing: 40,
             long_sections: 3, long_spacing: 25, depths: [25, 35, 25, 22, 22, 25, 22, 22, 25]}

    surcharge: 30
    surcharge_offset: 2
    mooring_pull: 150
    bollard_spacing: 20
    mooring_angle: 30
    mooring_rise: 20
    # The designer's values, not quoted from the standard: check them against its clause 9.3.
    load_factors: {surcharge: 1.3, vessel: 1.2, water: 1.1}
    drawdown:
      daily: 1.2
      seasonal: 0
      flow_depth: 12
      flow_length: 200
      resistance: 1.6
      steps:
        - {duration: 1, change: -1.2}
        - {duration: 2, change: -1.2}
        - {duration: 4, change: -0.8}
    combinations:
      - {case: TH1, kind: basic, groundwater_level: 0.6}
      - {case: TH2, kind: special, groundwater_level: 1.6}
      - {case: TH3, kind: construction, surcharge: 10, mooring_pull: 0}
    berthing: {speed: 0.2, psi: 0.3, fender: other, compliance: 0.0008, surface: rubber, beam_capacity: 160}

    working_factors: {embedment: 1.0, strength: 1.0}
    facing: {shape: steel, section: larsen_IV, R_y: 210 MPa}
    deformation: {top: 3.5 cm, anchor: 2.4 cm}
    tie: {level: 2.0, spacing: 1.6, length: 16, shape: round, diameter: 60 mm, net_area: 26 cm2,
          steel: other, R_yn: 325 MPa, gamma_m: 1.1, segment_length: 8, camber: 12 cm, pretension: 25,
          primer: 0.15 mm, mastic: 4 mm}
    anchor_plate: {top: 3.2, height: 2.4, width: 1.5, rho: 0.95, vertical_capacity: 110, horizontal_capacity: 70}
    washer: {thickness: 45 mm, length: 24 cm, width: 24 cm, bolt_diameter: 64 mm, pile_thickness: 14.8 mm,
             waling_height: 30 cm, waling_web: 8 mm, clearance: 3 cm, R_y: 280 MPa}
    bearing_pad: {height: 28 cm, width: 28 cm, thickness: 40 mm, hole: 75 mm, R_y: 280 MPa}
    hinges:
      - {name: Khớp nối giữa thanh, pin_diameter: 65 mm, eye_thickness: 32 mm, eye_height: 150 mm,
         eye_length: 200 mm, cheek_gap: 36 mm, cheek_thickness: 20 mm, cheek_height: 140 mm,
         cheek_length: 190 mm, cheek_end: 45 mm, R_y: 280 MPa, R_p: 400 MPa}
