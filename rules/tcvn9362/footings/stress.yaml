mistakes:
  overburden-not-deducted: {vi: Không trừ áp lực bản thân của đất tại đáy móng, en: The overburden at the base is not deducted}
  neighbours-omitted: {vi: Bỏ qua ảnh hưởng của các móng lân cận, en: Neighbouring footings are left out}
  sum-stopped-early: {vi: Dừng cộng lún quá sớm, en: The sum is stopped too early}
  sum-stopped-early.half: {vi: Dừng cộng lún quá sớm, en: The sum is stopped too early}
  sum-stopped-early.width: {vi: Dừng cộng lún quá sớm, en: The sum is stopped too early}
  sum-stopped-early.layer: {vi: Dừng cộng lún quá sớm, en: The sum is stopped too early}
---
for: project
quantities:
  in_plan:
    name: {vi: Các móng có tọa độ, en: The footings have coordinates}
    value: any(given(f.x) or given(f.y) for f in footings)
  has_neighbours:
    name: {vi: Có kể đến móng lân cận, en: Neighbouring footings are counted}
    value: count(footings) > 1 and in_plan
    assumption:
      vi: Các móng có tọa độ ảnh hưởng lẫn nhau trong tổ hợp cùng tên; móng không có tổ hợp đó thì lấy trị lớn nhất của nó. Không móng nào có tọa độ thì mỗi móng được tính riêng.
      en: Footings with coordinates load each other under the case of the same name; one without that case counts with its largest value. If none has coordinates, each stands alone.
  site:
    value: method.footing_group.Site([f.pad for f in footings])
---
for: footing
quantities:
  long_side_on_x:
    name: {vi: Cạnh dài nằm theo trục x, en: The long side lies along x}
    value: (l_along == 'x') != swapped
  plan_length:
    name: {vi: Chiều dài trên mặt bằng, en: Length in plan}
    unit: m
    value: input(l) if shape == 'strip' else l
  pad_length:
    name: {vi: Cạnh dài của hình chữ nhật chất tải, en: Long side of the loaded rectangle}
    unit: m
    value: sqrt(F) if shape == 'circle' else plan_length
  pad_width:
    name: {vi: Cạnh ngắn của hình chữ nhật chất tải, en: Short side of the loaded rectangle}
    unit: m
    value: sqrt(F) if shape == 'circle' else b
  pad:
    value: >-
      method.footing_group.Pad(x, y, pad_length if long_side_on_x else pad_width,
      pad_width if long_side_on_x else pad_length, depth,
      [case.load.case for case in service_loads], [case.p_0 for case in service_loads])
  sublayer:
    default: 0.2 * b
    assumption:
      vi: Lớp phân tố dày không quá 0,2b, được cắt tại ranh giới các lớp và mực nước ngầm. Tiêu chuẩn không quy định chiều dày này.
      en: Sublayers are at most 0.2b thick, cut at the strata and the water table. The standard sets no thickness.
  depths:
    unit: m
    value: method.settlement.cuts(sublayer, [zone.bottom - depth for zone in borehole.zones], borehole.bottom - depth)
  p_d:
    clause: C.1.2
    name: {vi: Áp lực bản thân của đất tại đáy móng, en: Overburden at the base}
    unit: kPa
    value: >-
      sum(zone.gamma_effective * overlap(zone.top, zone.bottom, 0, depth)
      for zone in borehole.zones if zone.top < depth)
    examples:
      - given: {depth: 1.6, borehole: {water_depth: 1, layers: [{thickness: 0.8, soil: {gamma: 17}}, {thickness: 9, soil: {gamma: 18.5, gamma_sat: 20}}]}}
        value: 23.3
  n:
    name: {vi: Tỷ số các cạnh, en: Ratio of the sides}
    value: 10 if shape == 'strip' else l / b
  neighbour_stress:
    clause: [C.1.3, C.1.4]
    name: {vi: Áp lực thêm do các móng lân cận, en: Added stress from neighbouring footings}
    value: method.footing_group.stress_under(site, index, depths)
    errata: [E44]
    outside:
      vi: Phương pháp điểm góc dùng nghiệm giải tích thay cho Bảng C.1; móng ở xa được coi là lực tập trung.
      en: The corner-point method uses the closed form in place of Table C.1; a distant footing acts as a point load.
  profile_alone:
    value: method.settlement.Profile(depths, [level.alpha for level in levels], [level.p_dz for level in levels])
  profile:
    value: >-
      method.settlement.Profile(depths, profile_alone.shares, profile_alone.overburden, neighbour_stress)
      if has_neighbours and neighbour_stress_known else profile_alone
    mistakes: {neighbours-omitted: profile_alone}
  neighbour_stress_known:
    name: {vi: Đủ số liệu của các móng lân cận, en: The neighbours are fully described}
    value: count(site.pads) > 1
sets:
  levels:
    name: {vi: Các mức tính ứng suất, en: Levels at which stress is worked out}
    each: z in depths
    label: z
---
for: footing.levels
quantities:
  m:
    name: {vi: Độ sâu tương đối, en: Relative depth}
    value: 2 * z / b
  alpha:
    clause: C.1.2
    name: {vi: Hệ số giảm áp lực thêm theo chiều sâu, en: Share of the added pressure at this depth}
    value:
      - {when: m <= 12, then: "TC1_circle(m) if shape == 'circle' else TC1(m, n)"}
      - {when: shape == 'circle', then: 'method.half_space.under_circle(b, z)'}
      - {when: n >= 10, then: 'method.half_space.under_strip(b, z)'}
      - then: method.half_space.under_rectangle(b, l, z)
    examples:
      - {given: {shape: strip, b: 2, z: 1}, value: 0.818}
      - {given: {shape: rectangle, b: 2, l: 2.4, z: 2}, value: 0.375}
      # Far down it is a point load: 3 × 4 m² / (2π × 400 m²).
      - {given: {shape: rectangle, b: 2, l: 2, z: 20}, value: 0.00477, within: 1 %}
  # Below the borehole its last soil is taken to go on, only to say how much deeper it should be.
  p_dz:
    clause: C.1.5
    name: {vi: Áp lực bản thân của đất, en: Overburden}
    unit: kPa
    value: >-
      sum(zone.gamma_effective * overlap(zone.top, zone.bottom, 0, depth + z) for zone in borehole.zones)
      + last(zone.gamma_effective for zone in borehole.zones) * max(depth + z - borehole.bottom, 0)
---
for: soil
quantities:
  by_curve:
    name: {vi: Tính lún theo đường cong nén, en: Settlement from the oedometer curve}
    value: has_curve and building.use_curves
  very_compressible:
    name: {vi: Đất có mô đun dưới 5 MPa, en: Modulus below 5 MPa}
    value: kind != 'rock' and (E < 5[MPa] if given(E) or not by_curve else True)
---
for: footing.service_loads
quantities:
  p_0:
    clause: [C.1.1, C.1.2]
    name: {vi: Áp lực thêm tại đáy móng, en: Added pressure at the base}
    unit: kPa
    value:
      - {when: 'P / F <= (0 if b >= 10[m] else p_d)', then: 0}
      - {when: 'b < 10[m]', then: p - p_d}
      - then: erratum(E42, p, printed=max(p - p_d, 0))
    mistakes: {overburden-not-deducted: 'max(P / F, 0)'}
    examples:
      - {given: {P: 900, F: 4.5, b: 2, p_d: 27}, value: 173}
      - {given: {P: 28800, F: 144, b: 12, p_d: 27}, value: 200}
      - {given: {P: 90, F: 4.5, b: 2, p_d: 27}, value: 0}
  curve:
    value: method.settlement.Curve(profile, index, p_0)
  z_20:
    name: {vi: 'Độ sâu có áp lực thêm bằng 0,2 áp lực bản thân', en: Depth where the added stress is 0.2 of the overburden}
    symbol: z_20
    unit: m
    value: method.settlement.depth_at_ratio(curve, 0.2)
    tolerance: 5 %
  z_10:
    name: {vi: 'Độ sâu có áp lực thêm bằng 0,1 áp lực bản thân', en: Depth where the added stress is 0.1 of the overburden}
    symbol: z_10
    unit: m
    value: method.settlement.depth_at_ratio(curve, 0.1)
    tolerance: 5 %
  ends_in_soft:
    name: {vi: Tầng chịu nén kết thúc ở đất có E < 5 MPa, en: The zone ends at a soil with E < 5 MPa}
    value: >-
      any(L.soil.very_compressible and (L.top <= depth + z_20 or erratum(E45, L.top < depth + z_10, printed=False))
      for L in borehole.layers if L.bottom > depth + z_20)
  H_stress:
    clause: C.1.5
    name: {vi: Độ sâu tắt lún theo tỷ số áp lực, en: Depth of the compressible zone by the ratio of stresses}
    symbol: z'
    unit: m
    value: z_10 if ends_in_soft else z_20
    tolerance: 5 %
    mistakes:
      sum-stopped-early: z_20
      sum-stopped-early.half: method.settlement.depth_at_ratio(curve, 0.5)
      sum-stopped-early.width: min(H_stress, 2 * b)
      sum-stopped-early.layer: min(H_stress, first(L.bottom for L in borehole.layers if L.bottom > depth) - depth)
    examples:
      - {given: {depth: 1, z_20: 4, z_10: 6, borehole.layers: [{thickness: 6, soil: {kind: loam, E: 9000}}, {thickness: 9, soil: {kind: clay, E: 4000}}]}, value: 6}
      - {given: {depth: 1, z_20: 4, z_10: 6, borehole.layers: [{thickness: 8, soil: {kind: loam, E: 5000}}, {thickness: 9, soil: {kind: clay, E: 4000}}]}, value: 4}
  depth_needed:
    name: {vi: Độ sâu hố khoan cần có, en: Depth of borehole needed}
    unit: m
    value: depth + H_stress
  H_c:
    clause: C.1.5
    name: {vi: Chiều dày tầng chịu nén, en: Thickness of the compressible zone}
    unit: m
    tolerance: 5 %
    value:
      - when: any(L.soil.kind == 'rock' for L in borehole.layers if L.bottom > depth and L.top < depth_needed)
        then: max(min(L.top for L in borehole.layers if L.bottom > depth and L.top < depth_needed and L.soil.kind == 'rock') - depth, 0)
        note: {vi: Tầng chịu nén dừng ở mái đá, en: The zone stops at the rock}
      - {when: depth_needed <= borehole.bottom, then: H_stress}
      - review:
          vi: Hố khoan {borehole.id} kết thúc ở {borehole.bottom}, trong tầng chịu nén; cần khoan đến khoảng {depth_needed}.
          en: Borehole {borehole.id} ends at {borehole.bottom}, inside the compressible zone; it needs to reach about {depth_needed}.
    examples:
      - {given: {depth: 1, H_stress: 5, borehole.layers: [{thickness: 5.9, soil.kind: loam}]}, verdict: review}
      - {given: {depth: 1, H_stress: 5, borehole.layers: [{thickness: 4, soil.kind: loam}, {thickness: 1, soil.kind: rock}]}, value: 3}
