# Bến tường cừ thép không neo. Số không ghi đơn vị tính theo kN, m, kPa, độ; tàu theo tấn.
# A berth of cantilever steel sheet piling. Bare numbers are in kN, m, kPa and degrees; vessels in tonnes.
format: 1
project: {name: Bến hàng hóa 300 DWT}
standards: [tcvn12250]

soils:   # I và II là hai nhóm trạng thái giới hạn / I and II are the limit-state groups
  - {id: CL, kind: medium_sand, gamma: 18.2, gamma_sat: 20.1, phi_I: 30, c_I: 0, phi_II: 33, c_II: 0,
     E: 30 MPa, e: 0.64, gamma_d: 16.2, gamma_s: 26.5,
     gamma_proctor: 17.4, over_100um: 96 %, organic: 0.5 %, salt: 0.1 %}
  - {id: '2', kind: fine_sand, gamma: 19.6, gamma_sat: 20, phi_I: 30, c_I: 1, phi_II: 32, c_II: 2,
     E: 28 MPa, e: 0.65, gamma_d: 16.1, gamma_s: 26.6}
boreholes:   # cột đất sau bến, tính từ mặt bến / the soil behind the berth, from deck level down
  - id: HK1
    water_depth: 2.2
    layers:
      - {soil: CL, thickness: 4}
      - {soil: '2', thickness: 21}

berths:
  - id: B1
    use: cargo                         # cargo, passenger, general, specialised
    structure: cantilever_sheet_pile   # anchored_sheet_pile, block_wall, angle_wall, piled_deck…
    vessel: {deadweight: 300, displacement: 420, draught: 1.6, length: 38, beam: 7}
    bed: soil                          # soil, rock
    # Cao trình dương lên trên. / Levels are positive upwards.
    flood_levels: {p1: 2.4, p5: 2.1, p10: 1.9}             # hoặc / or annual_peaks: [...]
    low_water_levels: {p99: -0.4, p97: -0.3, p95: -0.2}    # hoặc / or daily_levels: [...]
    construction_water_level: 0.3
    drawdown: {daily: 0.8, seasonal: 0}
    deck_level: 2.0
    bed_level: -2.4
    toe_level: -7.6
    length: 30
    borehole: HK1
    backfill: CL
    seal_level: -7.6                   # khe nối kín đất tới đây / joints are soil-tight down to here
    apron: {width: 4, thickness: 40 cm, bedding: 30 cm}
    survey: {complexity: 1, per_section: 3, spacing: 30, cross_sections: 3, cross_spacing: 15,
             long_sections: 3, long_spacing: 30}

    # Các trị số dưới đây chỉ là ví dụ: lấy tải trọng và hệ số theo bản in của tiêu chuẩn.
    # The values below are only examples: take loads and factors from the printed standard.
    surcharge: 10
    mooring_pull: 50                   # trên một bích neo / on one bollard
    bollard_spacing: 15
    mooring_angle: 30                  # so với mép bến / to the face, in plan
    load_factors: {surcharge: 1.3, vessel: 1.2}
    working_factors: {embedment: 1.0, strength: 1.0}
    berthing: {speed: 0.2, psi: 0.3, fender: tyres, compliance: 0.001, surface: rubber, beam_capacity: 60}

    facing: {shape: steel, section: larsen_IV, R_y: 210 MPa}
    deformation: {top: 4 cm}           # từ bản tính riêng / from your own analysis
