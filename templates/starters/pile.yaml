# Móng hai cọc khoan nhồi. Số không ghi đơn vị tính theo kN, m, kPa.
# A cap on two bored piles. Bare numbers are in kN, m and kPa.
format: 1
project: {name: Móng cọc khoan nhồi}
standards: [bored-pile]
building:
  footprint: [[0, 0], [30, 0], [30, 20], [0, 20]]   # phạm vi xây dựng / corners in plan

soils:
  - {id: '1', kind: loam, IL: 0.45, E: 9 MPa}
  - {id: '2', kind: fine_sand, E: 15 MPa, spt_N: 20}
  - {id: '3', kind: gravel, E: 60 MPa, spt_N: 80}
boreholes:   # ít nhất ba hố / at least three
  - {id: HK1, x: 3, y: 3, water_depth: 4, layers: [{soil: '1', thickness: 14}, {soil: '2', thickness: 26}, {soil: '3', thickness: 15}]}
  - {id: HK2, x: 15, y: 17, water_depth: 4, layers: [{soil: '1', thickness: 15}, {soil: '2', thickness: 24}, {soil: '3', thickness: 16}]}
  - {id: HK3, x: 27, y: 3, water_depth: 4, layers: [{soil: '1', thickness: 13}, {soil: '2', thickness: 27}, {soil: '3', thickness: 15}]}

piles:   # mỗi mục là một loại cọc / one entry for each type of pile
  - id: P1
    shape: round            # round, hoặc barrette với a và b / or barrette with a and b
    diameter: 1.0
    length: 41              # từ đầu cọc đến mũi / from cut-off to toe
    head_depth: 2.5         # tính từ miệng hố khoan / below the top of the borehole
    borehole: HK1
    action: bending         # compression, bending, uplift
    capacity: 450 T         # từ bản tính riêng, hoặc cho load_tests / from your own calculation, or give load_tests
    compressed_depth: 6     # tầng chịu nén dưới mũi / compressed zone below the toe
    sonic_tubes: 3
    concrete: {grade: M300, cement: 425, slump: 16 cm}
    cage:
      bars: 18
      bar_diameter: 20 mm
      link_diameter: 10 mm
      link_spacing: 200 mm
      link_form: hoops      # hoops, spiral
      stiffener_diameter: 14 mm
      stiffener_spacing: 2
      cover: 70 mm
      length: 41
      splice: arc_welded    # tied, arc_welded, coupled
pile_testing: {load_tested: 1, with_tubes: 2, sonic_logged: 1}   # số cọc / numbers of piles

pile_caps:
  - id: D1
    pile: P1
    count: 2                # hoặc tọa độ từng cọc / or positions: [[-1.5, 0], [1.5, 0]]
    spacing: 3.0
    l: 4.4                  # dọc hàng cọc / along the row
    b: 1.4
    height: 2.1
    column: {a: 0.8, b: 0.8}
    tie_height: 0.15
    tie_area: 98 cm2        # thép chịu kéo ở đáy đài / bottom tie
    Ra: 280 MPa
    steel: AII
    cover: 50 mm
    concrete: {grade: M300}
    top_mesh: [14 mm, 200 mm]   # đường kính, khoảng cách / diameter, spacing
    bottom_mesh: [14 mm, 200 mm]
    side_mesh: [14 mm, 200 mm]
    inner_mesh: [10 mm, 200 mm]
    loads:                  # tại chân cột / at the foot of the column
      - {case: TH1, state: ultimate, N: 7000, M_l: 300, Q_l: 60}
