# The 7 m pit in 4.3 of the 2018 thesis on anchored walls, without an anchor (T0) and with one (T1).
# The text says 20 m of wall and the model has 18 m. Layer depths and the anchor's depth are inferred
# from the model's coordinates, and the pit is taken as drained to its base.
format: 1
project: {name: Hố đào 7 m có neo và không neo trong luận văn}
standards: [anchored-wall, bored-pile]
soils:
  - {id: L1, kind: loam, IL: 1.06, gamma: 16.9, gamma_sat: 17.5, phi_II: 6.9, c_II: 7}
  - {id: L2, kind: sandy_loam, IL: 0.64, gamma: 18.5, gamma_sat: 18.9, phi_II: 20.08, c_II: 6.7}
  - {id: L3, kind: loam, IL: 0.71, gamma: 18.2, gamma_sat: 18.5, phi_II: 10.1, c_II: 13.4}
  - {id: L4, kind: loam, IL: 0.94, gamma: 17.5, gamma_sat: 17.9, phi_II: 7.5, c_II: 7.6}
boreholes:
  - id: HK
    water_depth: 1.5
    layers: [{soil: L1, thickness: 2}, {soil: L2, thickness: 8.5}, {soil: L3, thickness: 7.5}, {soil: L4, thickness: 4}]
walls:
  - &wall
    id: T0
    borehole: HK
    thickness: 0.8
    length: 18
    surcharge: 2
    seepage: cut_off
    deflection_limit: 40 mm
    stages: [{dig_to: 7, pit_water_depth: 7}]
    envelope:
      - {depth: 0, M: 0, u: 56.2 mm}
      - {depth: 5, M: 8.7}
      - {depth: 7, M: 14.87}
      - {depth: 10.125, M: 50.78}
      - {depth: 13, M: -17.19}
      - {depth: 18, M: 0}
  - <<: *wall
    id: T1
    supports: [{id: A, type: anchor, depth: 3}]
    stages: [{dig_to: 3, pit_water_depth: 3}, {install: A}, {dig_to: 7, pit_water_depth: 7}]
    envelope: []
claims:
  - {element: T0, quantity: M_statics, value: 14.87}
  - {element: T1, quantity: M_staged, value: 102.85}
  - {element: T1, quantity: u_max, value: 31 mm}
