# VIII.5.5. A cap on more than three barrettes is a raft.
topics:
  barrette-caps:
    clause: VIII.5.5-1
    name: {vi: Đài cọc ba-rét, en: Caps on barrettes}
    when: count(barrette_caps) > 0
    otherwise: {vi: Dự án không có đài cọc ba-rét., en: The project has no caps on barrettes.}
---
for: project
sets:
  barrette_caps:
    name: {vi: Đài cọc ba-rét, en: Caps on barrettes}
    from: pile_caps
    where: pile.shape == 'barrette'
---
for: project.barrette_caps
topic: barrette-caps
quantities:
  h_min:
    clause: [VIII.5.5, VIII.5.5-2d, VIII.5.5-3b, VIII.5.5-4b, VIII.5.5-5c]
    name: {vi: Chiều cao đài tối thiểu, en: Least depth of the cap}
    unit: m
    errata: [E30]
    value:
      - when: n == 1
        then: 1.5 * pile.b
      - when: n > 3
        then: 3 * pile.b
      - when: n == 3 and pile.b < 1[m]
        then: 2.5 * pile.b
      - then: 2 * pile.b
    examples:
      - {given: {n: 1, pile.b: 0.8}, value: 1.2}
      - {given: {n: 2, pile.b: 0.8}, value: 1.6}
      - {given: {n: 3, pile.b: 0.8}, value: 2.0}
      - {given: {n: 3, pile.b: 1.2}, value: 2.4}
      - {given: {n: 170, pile.b: 1.2}, value: 3.6}
checks:
  barrette-cap-depth:
    clause: [VIII.5.5, VIII.5.5-2d, VIII.5.5-3b, VIII.5.5-4b, VIII.5.5-5c]
    name: {vi: Chiều cao đài cọc ba-rét, en: Depth of a cap on barrettes}
    require: height >= h_min
    examples:
      - {given: {n: 12, pile.b: 0.8, height: 2.4}, verdict: pass}
      - {given: {n: 12, pile.b: 0.8, height: 2.3}, verdict: fail}
  barrette-cap-edge:
    # The source's b, 4b and 7b are the barrettes' extent at the least gap, which `cap-spacing` holds.
    clause: [VIII.5.5, VIII.5.5-2e, VIII.5.5-3c, VIII.5.5-4c]
    name: {vi: Phần đài nhô ra ngoài cọc ba-rét, en: Overhang of the cap beyond the barrettes}
    errata: [E30]
    require: edge >= (250[mm] if n <= 3 else 0[mm])
    unit: mm
    examples:
      - {given: {pile: {shape: barrette, a: 2.8, b: 0.8}, count: 3, spacing: 2.4, l: 6.1, b: 3.3, l_along: x}, verdict: pass}
      - {given: {pile: {shape: barrette, a: 2.8, b: 0.8}, count: 3, spacing: 2.4, l: 6, b: 3.4, l_along: x}, verdict: fail}
  barrette-cap-top-and-bottom:
    clause: [VIII.5.5, VIII.5.5-2f, VIII.5.5-3e, VIII.5.5-4e, VIII.5.5-5e, VIII.5.5-5f]
    name: {vi: Thép mặt trên và mặt dưới của đài cọc ba-rét, en: Top and bottom bars of a cap on barrettes}
    level: should
    require:
      - min(top_mesh.diameter, bottom_mesh.diameter) >= (12[mm] if n <= 3 else 16[mm])
      - max(top_mesh.spacing, bottom_mesh.spacing) <= (1 + about) * 200[mm]
    unit: mm
    examples:
      - {given: {n: 2, top_mesh: &light {diameter: 14 mm, spacing: 0.2}, bottom_mesh: &heavy {diameter: 28 mm, spacing: 0.15}}, verdict: pass}
      - {given: {n: 12, top_mesh: *light, bottom_mesh: *heavy}, verdict: warn}
      - {given: {n: 2, top_mesh: {diameter: 14 mm, spacing: 0.25}, bottom_mesh: *heavy}, verdict: warn}
  barrette-cap-sides:
    clause: [VIII.5.5, VIII.5.5-2g, VIII.5.5-3f, VIII.5.5-4f, VIII.5.5-5e, VIII.5.5-5f]
    name: {vi: Thép mặt bên của đài cọc ba-rét, en: Side bars of a cap on barrettes}
    level: should
    require:
      - side_mesh.diameter >= (12[mm] if n <= 3 else 16[mm])
      - side_mesh.spacing <= (1 + about) * 300[mm]
    examples:
      - {given: {n: 1, side_mesh: {diameter: 12 mm, spacing: 0.3}}, verdict: pass}
      - {given: {n: 1, side_mesh: {diameter: 12 mm, spacing: 0.4}}, verdict: warn}
