tables:
  share:
    name: {vi: Bảng 1, en: Table 1}
    axes: [{name: b, unit: m, lookup: band}]
    rows: [['< 3', 0.7], ['>= 3', 0.8]]
---
for: footing.service_loads
quantities:
  R_office:
    name: {vi: Áp lực cho phép, en: Pressure allowed}
    unit: kPa
    value: share(b) * R
checks:
  reserve:
    clause: '1'
    name: {vi: Dự trữ áp lực, en: Reserve on pressure}
    level: should
    when: not on_rock
    require: p <= R_office
    examples:
      - {given: {on_rock: false, p: 140, R_office: 140}, verdict: pass}
      - {given: {on_rock: false, p: 141, R_office: 140}, verdict: warn}
