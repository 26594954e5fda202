for: wall
sizes:
  length:
    name: {vi: Chiều dài tường, en: Length of the wall}
    keys: [length]
    least: dig_depth + 0.5[m]
    most: min(4 * dig_depth + 5[m], borehole.bottom)
    step: 0.5[m]
---
for: wall.supports
sizes:
  bond:
    name: {vi: Chiều dài bầu neo, en: Length of the bond}
    when: type == 'anchor'
    keys: [bond_length]
    least: 2[m]
    most: 25[m]
    step: 0.5[m]
