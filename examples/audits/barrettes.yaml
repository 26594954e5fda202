# The two sample cages of the bored-pile textbook (Figure VIII-10), and the two rafts that it describes
# as built (VIII.5.5). The book offers all four as good practice, which the claims record. Its drawings
# are lost, so each caption is read as counting all the main bars. The two areas are from Table VIII-1.
format: 1
project: {name: Lồng thép mẫu và đài bè trong sách hướng dẫn}
standards: [bored-pile]
piles:
  - {id: L20, shape: barrette, a: 2.2, b: 1.0, length: 20, cage: {bars: 10, bar_diameter: 16 mm, link_diameter: 16 mm, steel: AII}}
  - {id: L30, shape: barrette, a: 2.2, b: 1.0, length: 30, cage: {bars: 16, bar_diameter: 20 mm, link_diameter: 16 mm, steel: AII}}
  - {id: B800, shape: barrette, a: 2.8, b: 0.8}
  - {id: B1200, shape: barrette, a: 2.8, b: 1.2}
  - {id: B3600, shape: barrette, a: 3.6, b: 1.2}
pile_caps:
  - {id: BE1, pile: B800, count: 12, height: 2.4}
  - {id: BE2, pile: B1200, count: 170, height: 4.5}
claims:
  - {element: L20, quantity: barrette-steel-ratio, value: đạt}
  - {element: L30, quantity: barrette-steel-ratio, value: đạt}
  - {element: BE1, quantity: barrette-cap-depth, value: đạt}
  - {element: BE2, quantity: barrette-cap-depth, value: đạt}
  - {element: B1200, quantity: A, value: 3.24}
  - {element: B3600, quantity: A, value: 4.30}
