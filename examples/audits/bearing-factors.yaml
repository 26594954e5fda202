# Three cells of Table IX-1 in the bored-pile textbook. The walls serve only to look them up.
format: 1
project: {name: Bảng IX-1 của sách hướng dẫn}
standards: [bored-pile]
soils:
  - {id: L18, kind: loam, phi_II: 18}
  - {id: L20, kind: loam, phi_II: 20}
  - {id: L22, kind: loam, phi_II: 22}
boreholes:
  - {id: HK, layers: [{soil: L18, thickness: 15}, {soil: L20, thickness: 5}, {soil: L22, thickness: 10}]}
walls:
  - {id: T18, borehole: HK, length: 12}
  - {id: T20, borehole: HK, length: 17}
  - {id: T22, borehole: HK, length: 22}
claims:
  - {element: T18, quantity: B_toe, value: 0.72}
  - {element: T20, quantity: B_toe, value: 3.06}
  - {element: T22, quantity: B_toe, value: 3.34}
