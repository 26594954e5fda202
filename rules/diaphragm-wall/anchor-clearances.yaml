# 9.3.14 f and g: how near an anchor may pass to a neighbour.
for: wall.anchors
sets:
  passings:
    name: {vi: Các công trình lân cận của neo, en: Neighbours of the anchor}
    each: neighbour in neighbours
    label: neighbour.id
---
for: wall.anchors.passings
quantities:
  bond_clearance:
    clause: 9.3.14
    name: {vi: Khoảng hở từ bầu neo đến công trình, en: Clear distance from the bond to the neighbour}
    symbol: a_b
    unit: m
    value: >-
      method.clearance.to_box(bond_axis, neighbour.distance, neighbour.far_side, neighbour.top_depth, neighbour.depth)
      - grout_body / 2
    examples:
      - given: &under
          {depth: 2, inclination: 30, free_length: 12, bond_length: 8, grout_body: 0.2, hole_diameter: 0.15,
           neighbour: {distance: 4, width: 20, top_depth: 0, depth: 2}}
        value: 5.9
  tendon_clearance:
    clause: 9.3.14
    name: {vi: Khoảng hở từ neo đến công trình, en: Clear distance from the anchor to the neighbour}
    symbol: a_t
    unit: m
    value: >-
      method.clearance.to_box(anchor_axis, neighbour.distance, neighbour.far_side, neighbour.top_depth, neighbour.depth)
      - hole_diameter / 2
    examples: [{given: *under, value: 1.925}]
  least_bond_clearance:
    clause: 9.3.14
    name: {vi: Khoảng hở yêu cầu của bầu neo, en: Clear distance required of the bond}
    symbol: a_b_min
    unit: m
    value:
      - when: >-
          all(L.soil.stiff_clayey for L in anchor_strata
          if L.bottom > min(neighbour.depth, z_bond_start) and L.top < max(neighbour.top_depth, z_bond_end))
        then: 4[m]
        note: {vi: Giữa công trình và bầu neo chỉ có sét dẻo cứng đến cứng, en: Only stiff to hard clay lies between them}
      - then: 6[m]
    examples:
      - given:
          {neighbour: {top_depth: 0, depth: 2}, z_bond_start: 8, z_bond_end: 12,
           anchor_borehole.layers: [{thickness: 2, soil.stiff_clayey: false}, {thickness: 20, soil.stiff_clayey: true}]}
        value: 4
      - given:
          {neighbour: {top_depth: 0, depth: 2}, z_bond_start: 8, z_bond_end: 12,
           anchor_borehole.layers: [{thickness: 3, soil.stiff_clayey: false}, {thickness: 20, soil.stiff_clayey: true}]}
        value: 6
  bond_could_disturb:
    name: {vi: Bầu neo có thể ảnh hưởng đến công trình, en: The bond could disturb the neighbour}
    value: neighbour.type != 'utility' and not neighbour.insensitive and not bond_in_rock
---
for: wall.anchors.passings
topic: neighbours
checks:
  bond-clearance:
    clause: [9.3.14, 9.3.15]
    name: {vi: Khoảng cách từ bầu neo đến móng và đường ống nước, en: Distance from the bond to foundations and water services}
    when: bond_could_disturb
    otherwise: &harmless
      vi: Bầu neo nằm trong đá, hoặc công trình không nhạy cảm hay là công trình kỹ thuật không chứa nước.
      en: The bond is in rock, or the neighbour is insensitive or is a utility that carries no water.
    require: bond_clearance >= least_bond_clearance
    remedy: &move {vi: 'Hạ thấp neo, tăng góc nghiêng hoặc đổi chiều dài neo', en: 'Lower or steepen the anchor, or change its length'}
    examples:
      - {given: {bond_could_disturb: true, bond_clearance: 5.9, least_bond_clearance: 4}, verdict: pass}
      - {given: {bond_could_disturb: true, bond_clearance: 5.9, least_bond_clearance: 6}, verdict: fail}
  bond-not-beneath:
    clause: 9.3.14
    name: {vi: Tránh đặt bầu neo dưới móng và đường ống nước, en: The bond avoids the ground under foundations and water services}
    level: should
    when: bond_could_disturb
    otherwise: *harmless
    require: overlap(x_bond_start, x_bond_end, neighbour.distance, neighbour.far_side) <= 0
    utilisation: false
    remedy:
      vi: Nếu không tránh được thì giữ khoảng cách yêu cầu và thi công cách quãng từng neo
      en: If it cannot, keep the clear distance and install alternate anchors first
    examples:
      - {given: {bond_could_disturb: true, x_bond_start: 10, x_bond_end: 17, neighbour: {distance: 2, width: 6}}, verdict: pass}
      - {given: {bond_could_disturb: true, x_bond_start: 10, x_bond_end: 17, neighbour: {distance: 2, width: 12}}, verdict: warn}
  tendon-clearance:
    clause: [9.3.14, 9.3.15]
    name: {vi: Khoảng cách từ neo đến móng và công trình kỹ thuật, en: Distance from the anchor to foundations and utilities}
    require: tendon_clearance >= (2[m] if neighbour.has_foundations else 1[m])
    remedy: *move
    examples:
      - {given: {tendon_clearance: 1.5, neighbour.type: utility}, verdict: pass}
      - {given: {tendon_clearance: 1.5, neighbour.type: building}, verdict: fail}
