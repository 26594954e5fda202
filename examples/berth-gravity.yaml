# A block wall on a stone bed, with a portal crane and a stockpile. The site and its data are invented.
format: 1
project:
  name: Bến vật liệu xây dựng 600 DWT, tường khối xếp
  location: Bờ tả sông, vũng đào
  stage: Thiết kế kỹ thuật
standards: [tcvn12250]

soils:
  - {id: CL, name: Cát thô lấp lòng bến, kind: coarse_sand, density: dense, gamma: 18.5, gamma_sat: 20.5,
     gamma_d: 16.9, gamma_s: 26.5, gamma_proctor: 18.0, e: 0.57, phi_I: 34, c_I: 0, phi_II: 37, c_II: 0,
     E: 38 MPa, over_100um: 97 %, organic: 0.3 %, salt: 0.1 %}
  - {id: '2', name: Cát vừa chặt, kind: medium_sand, gamma: 20.2, gamma_sat: 20.6, gamma_d: 17.1,
     gamma_s: 26.5, e: 0.55, tabulated: true, feldspar: 12 %, admixtures: 2 %}
  - {id: '3', name: Sét nửa cứng, kind: clay, IL: 0.15, gamma: 19.5, gamma_sat: 19.8, gamma_d: 15.6,
     gamma_s: 27.3, e: 0.75, phi_II: 19, c_II: 50, k_phi: 1.15, k_c: 1.5, E: 21 MPa, tested: true}
boreholes:
  - id: HK1
    water_depth: 4.1
    layers:
      - {soil: CL, thickness: 7.2}
      - {soil: '2', thickness: 6.8}
      - {soil: '3', thickness: 16}

berths:
  - id: B2
    use: cargo
    structure: block_wall
    vessel: {deadweight: 600, displacement: 820, draught: 2.0, length: 48, beam: 9, self_propelled: false}
    bed: soil
    flood_levels: {p1: 4.4, p5: 3.8, p10: 3.5}
    low_water_levels: {p99: -0.7, p97: -0.55, p95: -0.4}
    construction_water_level: 0.5
    deck_level: 3.7
    bed_level: -3.0
    toe_level: -3.5
    length: 60
    section_length: 20
    borehole: HK1
    backfill: CL
    apron: {width: 5, thickness: 50 cm, bedding: 30 cm}
    survey: {complexity: 1, per_section: 3, spacing: 30, cross_sections: 3, cross_spacing: 30,
             long_sections: 3, long_spacing: 30, depths: [18, 30, 18, 16, 16, 18, 16, 16, 18]}

    blocks:
      - {name: Tường đỉnh, front: 0, width: 2.0, top: 3.7, bottom: 1.0, gamma: 24}
      - {name: Khối trên, front: 0, width: 3.4, top: 1.0, bottom: -0.6, gamma: 23}
      - {name: Khối giữa, front: 0, width: 4.2, top: -0.6, bottom: -2.2, gamma: 23}
      - {name: Khối đáy, front: -0.5, width: 5.3, top: -2.2, bottom: -3.5, gamma: 23}
    bedding: {thickness: 1.5, gamma: 21, phi: 42, friction: 0.5}

    surcharge: 20
    surcharge_offset: 2
    stockpile: {offset: 16, height: 4, gamma: 16, phi: 33, slope: 33}
    crane: {kind: portal_16, offset: 2.8, gauge: 10.5, beam_width: 1.5, weight: 1900}
    mooring_pull: 100
    bollard_spacing: 20
    mooring_angle: 30
    # The designer's values, not quoted from the standard: check them against its clause 9.3.
    load_factors: {surcharge: 1.3, crane: 1.2, vessel: 1.2}
    combinations:
      - {case: TH1, kind: basic, loaded_rail: outer}
      - {case: TH2, kind: basic, loaded_rail: inner}
      - {case: TH3, kind: construction, surcharge: 10, mooring_pull: 0, loaded_rail: outer}
    berthing: {speed: 0.2, psi: 0.3, fender: tyres, compliance: 0.001, surface: rubber}
    pressure_planes:
      - {name: Tường cánh thượng lưu, state: active, top: 1.7, bottom: -3.5, slope: 25, slope_height: 2, load: 13,
         design_thrust: 90}
