# Tables 20 to 24. The last row of Table 21 and the widest base of 14.6 are held, as both only grow.
tables:
  T20:
    clause: '14.3'
    name: {vi: Bảng 20, en: Table 20}
    axes: [{name: tamping, lookup: exact}]
    columns: {natural: '', buoyant_clay: '', buoyant_sand: ''}
    rows:
      - [machine, 1.7, 1.1, 0.9]
      - [hand, {value: 1.55, erratum: E29, printed: 1.7}, 1.0, 0.8]
  T21:
    clause: '14.6'
    name: {vi: Bảng 21, en: Table 21}
    axes:
      - {name: support, lookup: exact}
      - {name: hinged, lookup: exact}
      - {name: clayey, lookup: exact}
      - {name: ρ, lookup: exact}
      - {name: h/d, lookup: linear, above: hold, across: [0.8, 1, 1.5, 2, 2.5]}
    unit: kPa
    rows:
      - [intermediate, false, true, 1.55, 32, 40, 50, 60, '-']
      - [intermediate, false, true, 1.7, 36, {value: 45, erratum: E30, printed: 40}, 60, 85, 100]
      - [intermediate, false, false, 1.55, 32, 40, 50, 70, '-']
      - [intermediate, false, false, 1.7, 40, 50, 60, 85, 100]
      - [intermediate, true, true, 1.55, 36, 45, 55, 70, '-']
      - [intermediate, true, true, 1.7, 40, 50, 65, 105, 120]
      - [intermediate, true, false, 1.55, 40, 50, 60, 80, '-']
      - [intermediate, true, false, 1.7, 48, 60, 75, 105, 120]
      - [[anchor, angle], false, true, 1.55, 24, 30, 40, 50, '-']
      - [[anchor, angle], false, true, 1.7, 32, 40, 50, 65, 70]
      - [[anchor, angle], false, false, 1.55, 28, 35, 45, 55, '-']
      - [[anchor, angle], false, false, 1.7, 36, 45, 55, 65, 75]
      - [[anchor, angle], true, true, 1.55, 28, 35, 45, 55, '-']
      - [[anchor, angle], true, true, 1.7, 36, 45, 55, 70, 80]
      - [[anchor, angle], true, false, 1.55, 32, 40, 50, 60, '-']
      - [[anchor, angle], true, false, 1.7, 40, 50, 60, 70, 80]
      - [special, any, any, 1.7, 28, 35, 45, 55, '-']
  base_factor:
    clause: '14.6'
    name: {vi: Hệ số theo 14.6 c, en: Factor of 14.6 c}
    axes: [{name: B, unit: m, lookup: linear, above: hold}]
    rows: [[1.5, 0.8], [2.5, 1.0], [5, 1.2]]
  T22:
    clause: '14.8'
    name: {vi: Bảng 22, en: Table 22}
    axes: [{name: support, lookup: exact}]
    rows: [[intermediate, 0.003], [[anchor, angle], 0.0025], [special, 0.002]]
  T23:
    clause: '14.9'
    name: {vi: Bảng 23, en: Table 23}
    axes: [{name: support, lookup: exact}]
    rows: [[intermediate, 1.0], [anchor, 1.2], [angle, 1.3], [special, 1.7]]
  T24:
    clause: '14.10'
    name: {vi: Bảng 24, en: Table 24}
    axes: [{name: clayey, lookup: exact}, {name: ρ, lookup: exact, across: [1.55, 1.7]}]
    rows:
      - [false, 0.5, 0.8]
      - [true, 0.4, 0.6]
