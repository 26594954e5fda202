# The design in Appendix 2 of the 2018 thesis on anchored walls. Layer depths, stages and anchors are
# inferred from the model's coordinates. Stiffnesses, spacing, prestress and surcharge are not printed,
# so its results cannot be recomputed; its geometry can be checked. Its one set of strengths serves
# both groups.
format: 1
project: {name: Thiết kế ba tầng hầm trong luận văn}
standards: [anchored-wall, bored-pile]
soils:
  - {id: L1, kind: loam, IL: 1.06, gamma: 16.9, gamma_sat: 17.5, phi_I: 6.9, c_I: 7, phi_II: 6.9, c_II: 7}
  - {id: L2, kind: sandy_loam, IL: 0.64, gamma: 18.5, gamma_sat: 18.9, phi_I: 20.08, c_I: 6.7, phi_II: 20.08, c_II: 6.7}
  - {id: L3, kind: loam, IL: 0.71, gamma: 18.2, gamma_sat: 18.5, phi_I: 10.1, c_I: 13.4, phi_II: 10.1, c_II: 13.4}
  - {id: L4, kind: loam, IL: 0.94, gamma: 17.5, gamma_sat: 17.9, phi_I: 7.5, c_I: 7.6, phi_II: 7.5, c_II: 7.6}
boreholes:
  - id: HK
    water_depth: 1.5
    layers: [{soil: L1, thickness: 2}, {soil: L2, thickness: 8.5}, {soil: L3, thickness: 7.5}, {soil: L4, thickness: 4}]
walls:
  - id: T
    borehole: HK
    thickness: 0.6
    length: 18
    seepage: cut_off
    deflection_limit: 40 mm
    supports:
      - {id: A1, type: anchor, depth: 3, angle: 25, free_length: 7.16, bond_length: 8.28}
      - {id: A2, type: anchor, depth: 7, angle: 40, free_length: 4.3, bond_length: 7.43}
    stages:
      - {dig_to: 3, pit_water_depth: 3}
      - {install: A1}
      - {dig_to: 7, pit_water_depth: 7}
      - {install: A2}
      - {dig_to: 10, pit_water_depth: 10}
claims:
  - {element: T, quantity: M_staged, value: 92.12}
  - {element: T, quantity: u_max, value: 25.7 mm}
