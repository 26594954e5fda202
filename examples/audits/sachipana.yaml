# The hand calculation in 4.3 of the 2018 thesis on anchored walls, and the finite-element moment that
# it is compared with. The buoyant weights of L1 and L2, 10.9 and 10.5 kN/m³, are the author's. Layer
# depths are inferred from the model's coordinates, and the pit is taken as drained to its base.
format: 1
project: {name: Tính tường một tầng neo theo Sachipana trong luận văn}
standards: [anchored-wall]
soils:
  - {id: L1, kind: loam, IL: 1.06, gamma: 16.9, gamma_sat: 20.9, phi_II: 6.9, c_II: 7}
  - {id: L2, kind: sandy_loam, IL: 0.64, gamma: 18.5, gamma_sat: 20.5, phi_II: 20.1, c_II: 6.7}
  - {id: L3, kind: loam, IL: 0.71, gamma: 18.2, gamma_sat: 18.5, phi_II: 10.1, c_II: 13.4}
  - {id: L4, kind: loam, IL: 0.94, gamma: 17.5, gamma_sat: 17.9, phi_II: 7.5, c_II: 7.6}
boreholes:
  - id: HK
    water_depth: 1.5
    layers: [{soil: L1, thickness: 2}, {soil: L2, thickness: 8.5}, {soil: L3, thickness: 7.5}, {soil: L4, thickness: 4}]
walls:
  - id: T
    borehole: HK
    thickness: 0.6
    length: 15
    surcharge: 18
    seepage: cut_off
    supports: [{id: A, type: anchor, depth: 4.5}]
    stages: [{dig_to: 7.7, pit_water_depth: 7.7, install: A}]
claims:
  - {element: T, quantity: p_a_water, value: -0.9365}
  - {element: T, case: L1, quantity: p_a_base, value: 2.365 kPa}
  - {element: A, quantity: p_a_support, value: 24.80}
  - {element: A, quantity: p_a_cut, value: 52.71}
  - {element: A, quantity: earth_slope, value: 6.85}
  - {element: A, quantity: water_slope, value: 0}
  - {element: A, quantity: passive_slope, value: 20.38}
  - {element: A, quantity: passive_start, value: 35.15}
  - {element: A, quantity: cubic_x2, value: 2.85}
  - {element: A, quantity: cubic_x1, value: -5.83}
  - {element: A, quantity: cubic_x0, value: -28.51}
  - {element: A, quantity: x_m, value: 2.77}
  - {element: A, quantity: N_k, value: 199.9}
  - {element: A, quantity: M_cut, value: -378.19}
  - {element: T, quantity: M_staged, value: 123.18}
