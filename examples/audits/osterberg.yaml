# The Osterberg example of the bored-pile textbook, VIII.3. Its curves are lost, and it gives neither
# the size nor the weight of the barrette, so the readings are taken as net of that weight. If they
# are not, the design capacity falls by half the weight.
format: 1
project: {name: Thí nghiệm Osterberg trong sách hướng dẫn}
standards: [bored-pile]
piles:
  - {id: B1, shape: barrette}
load_tests:
  - {id: VIII-2, pile: B1, kind: osterberg, shaft_limit: 1100 T, toe_limit: 2200 T, weight: 0}
  - {id: VIII-3, pile: B1, kind: osterberg, shaft_limit: 2150 T, toe_limit: 1050 T, weight: 0}
claims:
  - {element: VIII-2, quantity: P_th, value: 3300 T}
  - {element: VIII-2, quantity: P, value: 1650 T}
  - {element: VIII-3, quantity: P_th, value: 3200 T}
  - {element: VIII-3, quantity: P, value: 1600 T}
  - {element: B1, quantity: P_tk, value: 1600 T}
