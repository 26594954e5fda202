# Kranz's block. A pack says where on the bond the plane ends; here it ends at the centre.
for: wall.supports
quantities:
  block_reach:
    name: {vi: Khoảng cách dọc neo đến điểm c, en: Distance along the anchor to point c}
    symbol: L_c
    unit: m
    value: free_length + bond_length / 2
  x_c:
    {name: {vi: Khoảng cách từ tường đến điểm c, en: Distance from the wall to point c}, unit: m, value: block_reach * cos(inclination)}
  z_c:
    {name: {vi: Độ sâu điểm c, en: Depth of point c}, unit: m, value: depth + block_reach * sin(inclination)}
  block_slope:
    {name: {vi: Góc nghiêng của mặt trượt sâu, en: Slope of the deep slip plane}, symbol: theta, unit: deg, value: atan((pivot_depth - z_c) / x_c)}
  block_top:
    {name: {vi: Độ sâu đầu cao của mặt trượt, en: Depth of the plane's upper end}, symbol: z_t, unit: m, value: 'min(z_c, pivot_depth)'}
  block_foot:
    # A level plane is given a centimetre, so that it lies in a layer.
    {name: {vi: Độ sâu đầu thấp của mặt trượt, en: Depth of the plane's lower end}, symbol: z_d, unit: m, value: 'max(z_c, pivot_depth, block_top + 1[cm])'}
  block_phi:
    name: {vi: Góc ma sát trong trung bình trên mặt trượt, en: Mean friction angle on the plane}
    symbol: phi
    unit: deg
    value: weighted((L.soil.phi_wall_II, overlap(L.top, L.bottom, block_top, block_foot)) for L in borehole.layers if L.top < block_foot)
  block_cohesion:
    name: {vi: Lực dính trung bình trên mặt trượt, en: Mean cohesion on the plane}
    symbol: c
    unit: kPa
    value: weighted((L.soil.c_wall_II, overlap(L.top, L.bottom, block_top, block_foot)) for L in borehole.layers if L.top < block_foot)
  block:
    name: {vi: Lăng thể trượt, en: The block}
    value: method.anchor_block.block(rankine_ground, min(s.outside_water for s in stages), pivot_depth, x_c, z_c)
  block_weight:
    name: {vi: Trọng lượng hữu hiệu của lăng thể, en: Effective weight of the block}
    symbol: G
    unit: kN/m
    value:
      - {when: block_slope > block_phi, then: block.weight + block.surface_load}
      - then: block.weight
        note: {vi: Tải trọng trên mặt lăng thể có lợi nên không được kể, en: 'Load on top of the block would help, and is left out'}
  wall_thrust:
    {name: {vi: Áp lực chủ động lên tường đến điểm xoay, en: Active thrust on the wall down to the pivot}, symbol: E, unit: kN/m, value: block.wall_thrust}
  back_thrust:
    {name: {vi: Áp lực chủ động lên tường ảo, en: Active thrust on the virtual wall}, symbol: E_a, unit: kN/m, value: block.back_thrust}
  Q_block:
    clause: anchored-wall/4.2.1-a
    name: {vi: Lực neo nằm ngang mà lăng thể giữ được, en: Horizontal anchor force that the block can hold}
    symbol: Q
    unit: kN/m
    outside:
      vi: Bản chép thiếu hình vẽ đa giác lực; công thức được lập lại từ cân bằng của lăng thể.
      en: The figure of the force polygon is lost; the formula is derived from the block's equilibrium.
    value:
      - when: block_slope + inclination - block_phi < 90[deg]
        then: >-
          (wall_thrust - back_thrust + block_cohesion * x_c
          + (block_weight - block_cohesion * (pivot_depth - z_c)) * tan(block_phi - block_slope))
          / (1 + tan(block_phi - block_slope) * tan(inclination))
      - fail: {vi: Neo quá ngắn nên đa giác lực không khép kín., en: The anchor is too short for the force polygon to close.}
    examples:
      # Sand of 18 kN/m³ and 30°: E = 300, Ea = 108, G = 1728, θ = 18.43°.
      - {given: {wall_thrust: 300, back_thrust: 108, block_weight: 1728, block_cohesion: 0, block_phi: 30, x_c: 12, z_c: 6, pivot_depth: 10, inclination: 20}, value: 507.8}
      - {given: {wall_thrust: 300, back_thrust: 300, block_weight: 2000, block_cohesion: 20, block_phi: 0, x_c: 12, z_c: 10, pivot_depth: 10, inclination: 20}, value: 240}
      - {given: {block_slope: 80, inclination: 35, block_phi: 20}, verdict: fail}
