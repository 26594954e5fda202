# An anchor starts at the back of the wall. x runs away from the wall and z runs down.
for: wall
sets:
  anchors:
    name: {vi: Neo trong đất, en: Ground anchors}
    from: supports
    where: type == 'anchor'
  ties:
    name: {vi: Thanh kéo, en: Tie rods}
    from: supports
    where: type == 'tie'
  tension_members:
    name: {vi: Neo và thanh kéo, en: Anchors and tie rods}
    from: supports
    where: tension_member
quantities:
  wedge_depth:
    default: length
    assumption:
      vi: Lăng thể chủ động được vẽ từ chân tường.
      en: The active wedge is drawn from the toe of the wall.
  wedge_angle:
    name: {vi: Góc nghiêng của mặt trượt chủ động, en: Slope of the active wedge}
    symbol: theta_a
    unit: deg
    value: 45[deg] + wedge_phi / 2
    examples:
      - {given: {wedge_phi: 30}, value: 60}
---
for: wall.supports
sets:
  bond_layers:
    name: {vi: Các lớp đất dọc bầu neo, en: Layers along the bond}
    each: layer in anchor_strata
    where: layer.bottom > z_bond_start and (layer.top < z_bond_end or layer.top <= z_bond_start)
    label: layer.soil.id
quantities:
  anchor_borehole:
    name: {vi: Hố khoan dùng cho neo, en: Borehole for the anchor}
    value: bond_borehole if given(bond_borehole) else borehole
  anchor_length:
    name: {vi: Tổng chiều dài neo, en: Whole length of the anchor}
    symbol: L_a
    unit: m
    value: free_length + bond_length
  x_bond_start:
    name: {vi: Khoảng cách từ tường đến đầu bầu neo, en: Distance from the wall to the start of the bond}
    symbol: x_1
    unit: m
    value: free_length * cos(inclination)
    examples:
      - {given: {free_length: 10, inclination: 30}, value: 8.66}
  z_bond_start:
    name: {vi: Độ sâu đầu bầu neo, en: Depth of the start of the bond}
    symbol: z_1
    unit: m
    value: depth + free_length * sin(inclination)
    examples:
      - {given: {depth: 1.5, free_length: 10, inclination: 30}, value: 6.5}
  x_bond_end:
    name: {vi: Khoảng cách từ tường đến cuối bầu neo, en: Distance from the wall to the end of the bond}
    symbol: x_2
    unit: m
    value: anchor_length * cos(inclination)
    examples:
      - {given: {free_length: 10, bond_length: 8, inclination: 30}, value: 15.59}
  z_bond_end:
    name: {vi: Độ sâu cuối bầu neo, en: Depth of the end of the bond}
    symbol: z_2
    unit: m
    value: depth + anchor_length * sin(inclination)
    examples:
      - {given: {depth: 1.5, free_length: 10, bond_length: 8, inclination: 30}, value: 10.5}
  anchor_strata:
    name: {vi: Địa tầng đến hết bầu neo, en: Layers down to the end of the bond}
    value:
      - when: z_bond_end <= anchor_borehole.bottom and z_bond_start < anchor_borehole.bottom
        then: anchor_borehole.layers
      - review:
          vi: Bầu neo xuống tới độ sâu {z_bond_end}, vượt quá đáy hố khoan.
          en: The bond reaches a depth of {z_bond_end}, below the end of the borehole.
  z_bond_centre:
    name: {vi: Độ sâu tâm bầu neo, en: Depth of the centre of the bond}
    symbol: h_k
    unit: m
    value: (z_bond_start + z_bond_end) / 2
  bond_overburden:
    name: {vi: Ứng suất bản thân hữu hiệu tại tâm bầu neo, en: Effective overburden at the centre of the bond}
    symbol: sigma'_v
    unit: kPa
    value: >-
      sum(L.soil.gamma * overlap(L.top, L.bottom, 0, bond_dry_depth) for L in anchor_strata if L.top < bond_dry_depth)
      + sum(L.soil.gamma_buoyant * overlap(L.top, L.bottom, bond_dry_depth, z_bond_centre) for L in anchor_strata if L.top < z_bond_centre)
    examples:
      - given:
          z_bond_start: 6
          z_bond_end: 10
          anchor_borehole: {water_depth: 2, layers: [{thickness: 20, soil: {gamma: 18, gamma_buoyant: 9}}]}
        value: 90
  bond_dry_depth:
    name: {vi: Chiều dày đất không ngập nước trên tâm bầu neo, en: Dry ground above the centre of the bond}
    symbol: h_d
    unit: m
    value: clamp(anchor_borehole.water_depth, 0, z_bond_centre)
  bond_axis:
    name: {vi: Trục bầu neo, en: Axis of the bond}
    value: method.clearance.Segment(x_bond_start, z_bond_start, x_bond_end, z_bond_end)
  anchor_axis:
    name: {vi: Trục neo, en: Axis of the anchor}
    value: method.clearance.Segment(0, depth, x_bond_end, z_bond_end)
  length_in_wedge:
    name: {vi: Chiều dài neo nằm trong lăng thể chủ động, en: Length of anchor inside the active wedge}
    symbol: L_lt
    unit: m
    value: max(wedge_depth - depth, 0) * cos(wedge_angle) / sin(wedge_angle + inclination)
    examples:
      - {given: {wedge_depth: 14, depth: 2, wedge_angle: 60, inclination: 30}, value: 6}
  tendon_area:
    name: {vi: Diện tích thanh neo, en: Area of the tendon}
    symbol: A_t
    unit: mm2
    value: tendon.count * tendon.unit_area
    examples:
      - {given: {tendon: {count: 5, unit_area: 140 mm2}}, value: 700 mm2}
  breaking_load:
    name: {vi: Lực kéo đứt của thanh neo, en: Breaking load of the tendon}
    symbol: R_at,u
    unit: kN
    value: tendon.breaking_load if given(tendon.breaking_load) else tendon_area * tendon.ultimate_strength
    examples:
      - {given: {tendon_area: 700 mm2, tendon.ultimate_strength: 1860 MPa}, value: 1302}
---
for: wall.supports.bond_layers
quantities:
  bonded:
    name: {vi: Chiều dài bầu trong lớp, en: Bond length in the layer}
    symbol: l_i
    unit: m
    value:
      - when: inclination > 0
        then: overlap(layer.top, layer.bottom, z_bond_start, z_bond_end) / sin(inclination)
      - then: bond_length
    examples:
      - {given: {inclination: 30, layer: {top: 3, bottom: 9}, z_bond_start: 6.5, z_bond_end: 10.5}, value: 5}
      - {given: {inclination: 0, bond_length: 8}, value: 8}
