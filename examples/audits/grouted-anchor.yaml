# The grouted anchor of the bored-pile textbook, X.3.3. Its figure is lost: the substitution puts the
# bulb between 8 and 12 m, so a slope of 30° is inferred. The hole, printed as 0.015 m, is read as
# 0.15 m. The book gives no tendon and deducts none from the face; five strands are assumed.
format: 1
project: {name: Sức chịu của neo phụt trong sách hướng dẫn}
standards: [bored-pile]
soils:
  - {id: L1, kind: medium_sand, density: medium, e: 0.8, gamma: 18, phi_II: 34, c_II: 4}
boreholes:
  - {id: HK, water_depth: none, layers: [{soil: L1, thickness: 20}]}
walls:
  - id: T
    borehole: HK
    supports:
      - {id: A, type: anchor, depth: 2, angle: 30, free_length: 12, bond_length: 8, hole_diameter: 0.15,
         grout_volume: 1.2, tendon: {count: 5, unit_area: 140 mm2}}
claims:
  - {element: A, quantity: r_grout, value: 0.325}
  - {element: A, case: L1, quantity: f_bulb, value: 0.065 MPa}
  - {element: A, quantity: A_face, value: 44.6}
  - {element: A, quantity: B_face, value: 31.0}
  - {element: A, quantity: R_anchor, value: 1.6 MN}
