for: wall
sizes:
  length:
    name: {vi: Chiều dài tường, en: Length of the wall}
    keys: [length]
    # A resistance or gradient that is given does not hold for a shorter wall.
    least: length if given(vertical_resistance) or given(input(exit_gradient)) else dig_depth + 0.5[m]
    most: min(max(4 * dig_depth + 5[m], length), borehole.bottom)
    step: 0.5[m]
---
for: wall.supports
sizes:
  bond:
    name: {vi: Chiều dài bầu neo, en: Length of the bond}
    # A resistance that is given belongs to the bond as it is.
    when: type == 'anchor' and not given(pullout_resistance)
    keys: [bond_length]
    least: 2[m]
    most: 25[m]
    step: 0.5[m]
