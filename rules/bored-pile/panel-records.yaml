# IX.4: where the records of a wall panel differ from those of a barrette.
topics:
  panel-records:
    clause: IX.4-a
    name: {vi: Số liệu thi công panel tường, en: Site records of wall panels}
    when: any(given(t.wall) for t in trenches) or any(given(p.wall) for p in pours)
    otherwise: {vi: Dự án không có số liệu thi công panel tường., en: The project has no site records of wall panels.}
---
for: trench
topic: panel-records
checks:
  trench-panel-age:
    clause: IX.4.3-a
    name: {vi: Tuổi bê tông của panel bên cạnh, en: Age of the neighbouring panel's concrete}
    when: given(wall) and given(neighbour_age)
    otherwise: {vi: Không ghi nhận panel tường mới đổ bên cạnh., en: No freshly cast wall panel is recorded beside it.}
    require: neighbour_age >= 8[h]
    examples:
      - {given: {wall.id: T, neighbour_age: 8}, verdict: pass}
      - {given: {wall.id: T, neighbour_age: 7}, verdict: fail}
---
for: pour
topic: panel-records
checks:
  pour-panel-overpour:
    clause: IX.4.2-d
    name: {vi: Chiều cao đổ vượt đỉnh panel, en: Overpour above the top of a panel}
    when: given(wall)
    otherwise: {vi: Không phải panel tường., en: It is not a wall panel.}
    require: overpour >= 0.5[m]
    examples:
      - {given: {wall.id: T, overpour: 0.5}, verdict: pass}
      - {given: {wall.id: T, overpour: 0.4}, verdict: fail}
---
for: pour.curve
topic: panel-records
checks:
  pour-panel-immersion:
    clause: IX.4.2-c
    name: {vi: Ống đổ ngập khoảng 3 m trong panel, en: The tremie stays about 3 m deep in a panel}
    level: should
    when: given(wall)
    otherwise: {vi: Không phải panel tường., en: It is not a wall panel.}
    require: immersion >= (1 - about) * 3[m]
    examples:
      - {given: {wall.id: T, immersion: 3}, verdict: pass}
      - {given: {wall.id: T, immersion: 2.2}, verdict: warn}
