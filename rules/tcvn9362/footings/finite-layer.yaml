tables:
  TC2:
    clause: C.1.8
    name: {vi: Bảng C.2, en: Table C.2}
    errata: [E46]
    axes: [{name: m′, lookup: band}]
    rows:
      - ['(0, 0.5]', 1.0]
      - ['(0.5, 1]', 0.95]
      - ['(1, 2]', 0.90]
      - ['(2, 3]', 0.80]
      - ['(3, 5]', 0.75]
---
for: borehole.layers
quantities:
  stiff:
    name: {vi: Lớp có mô đun từ 100 MPa, en: Modulus of 100 MPa or more}
    value: soil.kind == 'rock' or (not soil.by_curve and soil.E >= 100[MPa])
  below_10_MPa:
    name: {vi: Lớp có mô đun dưới 10 MPa, en: Modulus below 10 MPa}
    value: soil.kind != 'rock' and (soil.by_curve or soil.E < 10[MPa])
---
for: footing
quantities:
  H_sand:
    name: {vi: Chiều dày lớp biến dạng của nền cát, en: Deforming layer in sand}
    symbol: H_s
    unit: m
    value: 6[m] + 0.1 * b
  H_clay:
    name: {vi: Chiều dày lớp biến dạng của nền sét, en: Deforming layer in clay}
    symbol: H_cl
    unit: m
    value: 9[m] + 0.15 * b
  H_mixed:
    clause: C.1.9
    formula: (C.7)
    name: {vi: Chiều dày lớp biến dạng dưới móng lớn, en: Deforming layer under a large base}
    symbol: H_u
    unit: m
    value: >-
      weighted((H_sand if L.soil.sandy or L.soil.coarse else H_clay, overlap(L.top, L.bottom, depth, depth + H_clay))
      for L in borehole.layers if overlap(L.top, L.bottom, depth, depth + H_clay) > 0)
    errata: [E47]
    examples:
      - {given: {shape: raft, b: 20, l: 30, depth: 2, borehole.layers: [{thickness: 8, soil.kind: clay}, {thickness: 30, soil.kind: fine_sand}]}, value: 10.0}
  soft_below:
    name: {vi: Chiều dày đất có E < 10 MPa ngay bên dưới, en: Soil with E < 10 MPa just below}
    symbol: Delta_H
    unit: m
    value: >-
      sum(L.thickness for L in borehole.layers
      if depth + H_mixed <= L.top < depth + H_mixed + 5[m] and L.below_10_MPa)
  H_large:
    clause: C.1.9
    name: {vi: Chiều dày lớp biến dạng kể cả lớp yếu bên dưới, en: Deforming layer with the soft soil below}
    symbol: H'_u
    unit: m
    value:
      - {when: soft_below == 0, then: H_mixed}
      - then: max(L.bottom for L in borehole.layers if L.top < depth + H_mixed + 5[m] and L.below_10_MPa) - depth
  large_on_firm:
    clause: [4.6.8, C.1.9]
    name: {vi: Móng rộng hơn 10 m trên đất có E ≥ 10 MPa, en: Base wider than 10 m on soil with E ≥ 10 MPa}
    value: >-
      b > 10[m] and finite_layer_by_width and soft_below <= 5[m]
      and not any(L.below_10_MPa for L in borehole.layers if overlap(L.top, L.bottom, depth, depth + H_mixed) > 0)
      and (soft_below == 0 or depth + H_large < borehole.bottom)
    examples:
      - {given: {shape: raft, b: 20, l: 30, depth: 2, borehole.layers: [&firm {thickness: 16, soil: {kind: clay, E: 12000}}, &soft {thickness: 4, soil: {kind: clay, E: 6000}}, *firm]}, value: true}
      - {given: {shape: raft, b: 20, l: 30, depth: 2, borehole.layers: [*firm, {thickness: 6, soil: {kind: clay, E: 6000}}, *firm]}, value: false}
      # The borehole ends in the soft soil, which may be any thickness.
      - {given: {shape: raft, b: 20, l: 30, depth: 2, borehole.layers: [*firm, *soft]}, value: false}
---
for: footing.service_loads
quantities:
  H_reach:
    name: {vi: Độ sâu tìm lớp đất cứng, en: Depth searched for a stiff layer}
    unit: m
    value: H_large if large_on_firm else H_stress
  over_stiff:
    name: {vi: Có lớp E ≥ 100 MPa trong tầng chịu nén, en: A layer with E ≥ 100 MPa lies in the zone}
    value: any(L.stiff for L in borehole.layers if depth < L.top < depth + H_reach)
  H_finite:
    clause: C.1.9
    name: {vi: Chiều dày lớp biến dạng tuyến tính, en: Thickness of the finite layer}
    symbol: H
    unit: m
    value:
      - {when: over_stiff, then: 'min(L.top for L in borehole.layers if depth < L.top < depth + H_reach and L.stiff) - depth'}
      - {when: depth + H_large <= borehole.bottom, then: H_large}
      - review:
          vi: Hố khoan {borehole.id} kết thúc ở {borehole.bottom}, chưa hết lớp biến dạng dày {H_large} dưới đáy móng.
          en: Borehole {borehole.id} ends at {borehole.bottom}, short of the finite layer of {H_large} below the base.
  finite_layer:
    clause: [4.6.8, C.1.7]
    name: {vi: Dùng sơ đồ lớp biến dạng hữu hạn, en: The finite layer applies}
    value: >-
      (large_on_firm or over_stiff) and 2 * H_finite / b <= 5
      and not any(L.soil.by_curve for L in borehole.layers if overlap(L.top, L.bottom, depth, depth + H_finite) > 0)
    assumption:
      vi: Dùng sơ đồ lớp hữu hạn khi 4.6.8 b yêu cầu và Bảng C.2 có hệ số (2H/b ≤ 5); các trường hợp khác dùng phương pháp cộng lớp.
      en: The finite layer is used where 4.6.8 b asks for it and Table C.2 has a factor (2H/b ≤ 5); otherwise layers are summed.
    examples:
      - {given: {shape: rectangle, b: 2, l: 2, depth: 1, H_stress: 5, borehole.layers: [{thickness: 4, soil: {kind: loam, E: 9000}}, {thickness: 9, soil.kind: rock}]}, value: true}
      - {given: {shape: rectangle, b: 2, l: 2, depth: 1, H_stress: 5, borehole.layers: [{thickness: 7, soil: {kind: loam, E: 9000}}, {thickness: 9, soil.kind: rock}]}, value: false}
  M:
    clause: C.1.8
    name: {vi: Hệ số điều chỉnh, en: Correction factor}
    value: TC2(2 * H_finite / b) if b >= 10[m] else erratum(M_width, TC2(2 * H_finite / b), printed=1)
  S_finite:
    clause: [C.1.8, C.1.7]
    formula: (C.6)
    name: {vi: Độ lún của lớp biến dạng hữu hạn, en: Settlement of the finite layer}
    symbol: S_H
    unit: cm
    tolerance: 3 %
    value: b * p * M * sum((part.k_bottom - part.k_top) / part.layer.soil.E for part in finite_strata) if P > 0 else 0
    examples:
      # 20 × 150 × 0.95 × (0.1/15000 + 0.1/30000)
      - given: {shape: raft, b: 20, l: 20, depth: 2, P: 60000, H_finite: 8, borehole.layers: [{thickness: 6, soil.E: 15000}, {thickness: 30, soil.E: 30000}]}
        value: 2.85 cm
  S_from_neighbours:
    name: {vi: Độ lún do các móng lân cận, en: Settlement from neighbouring footings}
    symbol: S_lc
    unit: cm
    value: beta * sum(part.omega_neighbours / part.layer.soil.E for part in finite_strata)
    outside:
      vi: Công thức (C.6) chỉ cho móng riêng rẽ; phần do móng lân cận được cộng lớp trên cùng chiều dày.
      en: Formula (C.6) is for a lone footing; the neighbours' part is summed by layers over the same thickness.
checks:
  stiff-layer-continues:
    clause: [4.6.8, C.1.9]
    name: {vi: Dưới lớp đất cứng không còn đất nén lún trong tầng chịu nén, en: No compressible soil lies under the stiff layer within the zone}
    level: should
    when: not on_rock and not waived and over_stiff
    otherwise: {vi: Tầng chịu nén không có lớp với E ≥ 100 MPa., en: The zone has no layer with E ≥ 100 MPa.}
    require: all(L.stiff for L in borehole.layers if depth + H_finite <= L.top < depth + H_reach)
    outside:
      vi: Tiêu chuẩn dừng tính lún ở mái lớp cứng mà không xét chiều dày của lớp đó.
      en: The standard stops the settlement at the top of a stiff layer, however thin it is.
    remedy: {vi: Tính riêng độ lún và áp lực của đất bên dưới lớp cứng, en: Work out the settlement of the soil below it and the pressure on that soil}
    examples:
      - {given: {on_rock: false, depth: 1, H_reach: 5, borehole.layers: [&cover {thickness: 3, stiff: false}, {thickness: 3, stiff: true}, *cover]}, verdict: pass}
      - {given: {on_rock: false, depth: 1, H_reach: 5, borehole.layers: [*cover, {thickness: 0.5, stiff: true}, *cover]}, verdict: warn}
sets:
  finite_strata:
    name: {vi: Các lớp đất trong lớp biến dạng, en: Soils of the finite layer}
    each: layer in borehole.layers
    where: overlap(layer.top, layer.bottom, depth, depth + H_finite) > 0
    label: layer.soil.id
exhibits:
  finite-layer-table:
    clause: C.1.8
    name: {vi: Bảng tính lún của lớp biến dạng hữu hạn, en: Settlement of the finite layer}
    when: finite_layer
    rows: finite_strata
    columns: [layer.soil.id, z_top, z_bottom, k_top, k_bottom, layer.soil.E]
---
for: footing.service_loads.finite_strata
quantities:
  z_top:
    name: {vi: Độ sâu mái lớp kể từ đáy móng, en: Top of the layer below the base}
    symbol: z_t
    unit: m
    value: max(layer.top - depth, 0)
  z_bottom:
    name: {vi: Độ sâu đáy lớp kể từ đáy móng, en: Bottom of the layer below the base}
    symbol: z_b
    unit: m
    value: min(layer.bottom - depth, H_finite)
  k_bottom:
    name: {vi: Hệ số k tại đáy lớp, en: Factor k at the bottom}
    symbol: k_i
    value: TC3_circle(2 * z_bottom / b) if shape == 'circle' else TC3(2 * z_bottom / b, n)
  k_top:
    name: {vi: Hệ số k tại mái lớp, en: Factor k at the top}
    symbol: k_i−1
    like: k_bottom
    with: {z_bottom: z_top}
  omega_neighbours:
    name: {vi: Diện tích biểu đồ áp lực do móng lân cận, en: Area of the stress from neighbours}
    symbol: omega_lc
    unit: kN/m
    value: method.settlement.area(curve_of_neighbours, z_top, z_bottom)
