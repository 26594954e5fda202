# The usual steel on the faces of caps on round piles. The source's transverse bars are read as the
# top and bottom meshes, its longitudinal bars as the side mesh.
tables:
  MESH_BARS:
    clause: [VII.2.1-h, VII.2.2-p, VII.2.3-l, VII.2.4-e]
    name: {vi: Đường kính thép mặt đài theo số cọc, en: Size of face bars by number of piles}
    axes: [{name: n, unit: '', lookup: exact}]
    unit: mm
    rows: [[1, 12], [2, 14], [3, 10], [4, 12]]
---
for: project.round_caps
topic: round-caps
quantities:
  f_top:
    name: {vi: Thép mặt trên trên một mét, en: Top steel per metre}
    symbol: f_t
    unit: cm2/m
    value: pi * top_mesh.diameter**2 / (4 * top_mesh.spacing)
    examples:
      - {given: {top_mesh: {diameter: 14 mm, spacing: 200 mm}}, value: 7.70 cm2/m}
  f_bottom:
    name: {vi: Thép mặt dưới trên một mét, en: Bottom steel per metre}
    symbol: f_d
    unit: cm2/m
    value: pi * bottom_mesh.diameter**2 / (4 * bottom_mesh.spacing)
    examples:
      - {given: {bottom_mesh: {diameter: 20 mm, spacing: 200 mm}}, value: 15.71 cm2/m}
  f_side:
    name: {vi: Thép mặt bên trên một mét, en: Side steel per metre}
    symbol: f_b
    unit: cm2/m
    value: pi * side_mesh.diameter**2 / (4 * side_mesh.spacing)
    examples:
      - {given: {side_mesh: {diameter: 12 mm, spacing: 300 mm}}, value: 3.77 cm2/m}
  f_inner:
    name: {vi: Thép trung gian trên một mét, en: Intermediate steel per metre}
    symbol: f_tg
    unit: cm2/m
    value: pi * inner_mesh.diameter**2 / (4 * inner_mesh.spacing)
    examples:
      - {given: {inner_mesh: {diameter: 10 mm, spacing: 200 mm}}, value: 3.93 cm2/m}
  f_flat_usual:
    clause: [VII.2, VII.2.1-e, VII.2.2-m, VII.2.4-e]
    name: {vi: Thép mặt trên và mặt dưới thường dùng, en: Usual top and bottom steel}
    symbol: f_yc
    unit: cm2/m
    value:
      - when: n == 1
        then: (1 - about) * 4[cm2/m]
      - then: 5[cm2/m] if n == 2 else 6[cm2/m]
    examples:
      - {given: {n: 1}, value: 3.6 cm2/m}
      - {given: {n: 4}, value: 6.0 cm2/m}
  f_side_usual:
    clause: [VII.2, VII.2.1-f, VII.2.2-n, VII.2.4-e]
    name: {vi: Thép mặt bên thường dùng, en: Usual side steel}
    symbol: f_b_yc
    unit: cm2/m
    value:
      - when: n == 1
        then: (1 - about) * 2[cm2/m] * (height / 1[m])
      - when: n == 2
        then: 3[cm2/m] * (height / 1[m])
      - then: 6[cm2/m]
    examples:
      - {given: {n: 1, height: 1.5}, value: 2.7 cm2/m}
      - {given: {n: 2, height: 2.1}, value: 6.3 cm2/m}
checks:
  cap-top-and-bottom-steel:
    clause: [VII.2, VII.2.1-e, VII.2.2-m, VII.2.4-e]
    name: {vi: Lượng thép mặt trên và mặt dưới của đài, en: Steel on the top and bottom of the cap}
    level: should
    when: n <= 2 or n == 4
    otherwise: &no_amount {vi: 'Tài liệu chỉ cho lượng thép với đài một, hai và bốn cọc.', en: 'The source gives amounts for one, two and four piles only.'}
    require: min(f_top, f_bottom) >= f_flat_usual
    examples:
      - {given: {n: 2, f_top: 5 cm2/m, f_bottom: 8 cm2/m}, verdict: pass}
      - {given: {n: 2, f_top: 4.5 cm2/m, f_bottom: 8 cm2/m}, verdict: warn}
  cap-side-steel:
    clause: [VII.2, VII.2.1-f, VII.2.2-n, VII.2.4-e]
    name: {vi: Lượng thép mặt bên của đài, en: Steel on the sides of the cap}
    level: should
    when: n <= 2 or n == 4
    otherwise: *no_amount
    require: f_side >= f_side_usual
    examples:
      - {given: {n: 4, f_side: 7.7 cm2/m}, verdict: pass}
      - {given: {n: 4, f_side: 5.65 cm2/m}, verdict: warn}
  cap-intermediate-steel:
    clause: [VII.2, VII.2.1-g, VII.2.1-h, VII.2.2-o, VII.2.2-p]
    name: {vi: Thép trung gian của đài, en: Intermediate steel of the cap}
    level: should
    when: n <= 2
    otherwise: {vi: Đài có hơn hai cọc., en: The cap has more than two piles.}
    require:
      - f_inner >= (1 - about) * (3[cm2/m] if n == 1 else 4[cm2/m])
      - inner_mesh.diameter >= (8[mm] if n == 1 else 10[mm])
    examples:
      - {given: {n: 2, inner_mesh: {diameter: 10 mm, spacing: 200 mm}}, verdict: pass}
      - {given: {n: 2, inner_mesh: {diameter: 8 mm, spacing: 100 mm}}, verdict: warn}
      - {given: {n: 1, inner_mesh: {diameter: 8 mm, spacing: 250 mm}}, verdict: warn}
  cap-face-bars:
    clause: [VII.2, VII.2.1-h, VII.2.2-p, VII.2.3-l, VII.2.4-e]
    name: {vi: Đường kính thép các mặt đài, en: Size of the cap's face bars}
    level: should
    when: n <= 4
    otherwise: {vi: Tài liệu chỉ xét đài đến bốn cọc tròn., en: The source covers up to four round piles.}
    require: min(top_mesh.diameter, bottom_mesh.diameter, side_mesh.diameter) >= MESH_BARS(n)
    unit: mm
    examples:
      - {given: {n: 1, top_mesh.diameter: 12 mm, bottom_mesh.diameter: 20 mm, side_mesh.diameter: 12 mm}, verdict: pass}
      - {given: {n: 2, top_mesh.diameter: 12 mm, bottom_mesh.diameter: 20 mm, side_mesh.diameter: 14 mm}, verdict: warn}
  cap-face-spacing:
    clause: [VII.2.3-l, VII.2.4-e]
    name: {vi: Khoảng cách thép các mặt đài, en: Spacing of the cap's face bars}
    level: should
    when: n == 3 or n == 4
    otherwise: {vi: Không phải đài ba hoặc bốn cọc., en: The cap does not have three or four piles.}
    require: max(top_mesh.spacing, bottom_mesh.spacing, side_mesh.spacing) <= 200[mm]
    unit: mm
    examples:
      - {given: {n: 3, top_mesh.spacing: 0.2, bottom_mesh.spacing: 0.15, side_mesh.spacing: 0.2}, verdict: pass}
      - {given: {n: 3, top_mesh.spacing: 0.2, bottom_mesh.spacing: 0.15, side_mesh.spacing: 0.3}, verdict: warn}
