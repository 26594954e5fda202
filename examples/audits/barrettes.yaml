# The bored-pile textbook's sample cages (VIII.5.4), built rafts (VIII.5.5) and two areas of its
# Table VIII-1. The drawings of the cages are lost; their captions are read as counting all main bars.
format: 1
project: {name: Lồng thép mẫu và móng bè trong sách hướng dẫn}
standards: [bored-pile]
piles:
  - {id: L20, shape: barrette, a: 2.2, b: 1.0, length: 20, cage: {bars: 10, bar_diameter: 16 mm, link_diameter: 16 mm}}
  - {id: L30, shape: barrette, a: 2.2, b: 1.0, length: 30, cage: {bars: 16, bar_diameter: 20 mm, link_diameter: 16 mm}}
  - {id: B80, shape: barrette, a: 2.8, b: 0.8}
  - {id: B120, shape: barrette, a: 2.8, b: 1.2}
  - {id: B360, shape: barrette, a: 3.6, b: 1.2}
pile_caps:
  - {id: R1, pile: B80, count: 12, height: 2.4}
  - {id: R2, pile: B120, count: 170, height: 4.5}
claims:
  - {element: B120, quantity: A, value: 3.24}
  - {element: B360, quantity: A, value: 4.30}
