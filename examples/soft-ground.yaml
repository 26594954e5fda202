# A two-storey house on a loam crust over mud. The natural soils' names, unit weights, strengths and
# oedometer curves come from the laboratory workbook. The results are invented.
format: 1
project: {name: Nhà ở hai tầng trên nền đất yếu, stage: Thiết kế bản vẽ thi công}
standards: [tcvn9362]
building: {structure: reinforced_masonry, grade: IV, rigid: true, length: 14, height: 7, storeys: 2, sag: 0.0006}
drop_outliers: true  # one void ratio and one shear result of L2
tables:
  - {table: samples, file: soft-ground-laboratory.xlsx, sheet: Chỉ tiêu vật lý}
  - {table: shear_tests, file: soft-ground-laboratory.xlsx, sheet: Cắt}
  - {table: oedometer_tests, file: soft-ground-laboratory.xlsx, sheet: Nén}
soils:
  - {id: L1, name: Đất san lấp, kind: fill, gamma: 17.5}
  - {id: L2, name: Sét pha xám vàng, kind: loam, origin: alluvial, E: 7.5 MPa, cu: 30, cv: 12 m2/year}
  - {id: L3, name: Bùn sét xám đen, origin: alluvial, E: 1.1 MPa, cu: 14, cv: 1.5 m2/year}
  - {id: L4, name: Cát xám xanh, origin: alluvial, qc: 7.5 MPa, spt_N: 16, E: 20 MPa}
boreholes:
  - id: HK1
    water_depth: 2.0
    layers:
      - {soil: L1, thickness: 0.6}
      - {soil: L2, thickness: 3.6}
      - {soil: L3, thickness: 4.6}
      - {soil: L4, thickness: 11.2}
  - id: HK2
    water_depth: 1.8
    layers:
      - {soil: L1, thickness: 0.7}
      - {soil: L2, thickness: 3.3}
      - {soil: L3, thickness: 5.4}
      - {soil: L4, thickness: 10.6}
footings:
  - id: MB1
    borehole: HK1
    shape: strip
    b: 1.4
    l: 14
    x: 0
    y: 0
    depth: 1.0
    loads:
      - {case: TC1, state: service, N: 55, M_b: 3}
      - {case: TT1, state: ultimate, N: 64, M_b: 3.5}
  - id: MB2
    borehole: HK2
    shape: strip
    b: 1.6
    l: 14
    x: 0
    y: 6
    depth: 1.0
    loads:
      - {case: TC1, state: service, N: 68}
      - {case: TT1, state: ultimate, N: 79}
