# What sections 5, 6, 10 and 11 add to the settlement of section 4.
topics:
  added-settlement:
    clause: '10.6'
    name: {vi: Biến dạng thêm của đất đặc biệt, en: Added deformation of special ground}
    when: special_site and any(f.settles_further for f in footings)
    otherwise:
      vi: Dưới đáy móng không có đất lún ướt, trương nở, nhiễm muối hay đất đắp.
      en: No base has collapsible, swelling or saline soil or fill below it.
mistakes:
  added-settlement-omitted: {vi: Bỏ qua biến dạng thêm của đất đặc biệt, en: The added deformation of special ground is left out}
---
for: project
quantities:
  special_site:
    name: {vi: Có đất gây biến dạng thêm, en: Some soil deforms further}
    value: any(s.deforms_further for s in soils)
  wetted_from_above:
    name: {vi: Nền có thể bị ướt từ trên xuống, en: The ground may be soaked from above}
    value: wetting.kind in ('local', 'widespread')
---
for: soil
quantities:
  deforms_further:
    name: {vi: Đất gây biến dạng thêm, en: The soil deforms further}
    value: collapsible or swelling or saline or fill
  wetting_possible:
    default: wetting.kind != 'gradual'
  is_cushion:
    name: {vi: Đệm đất, en: Cushion}
    value: given(cushion) and cushion
  material:
    name: {vi: Vật liệu chính, en: Main material}
    choices:
      sand: {vi: cát hoặc đất hòn lớn, en: sand or coarse soil}
      silty_sand: {vi: cát bụi, en: silty sand}
      clay: {vi: đất loại sét, en: clayey soil}
      other: {vi: loại khác, en: other}
    value:
      - {when: kind == 'silty_sand' or (kind == 'fill' and fill_material == 'silty_sand'), then: "'silty_sand'"}
      - {when: "sandy or coarse or (kind == 'fill' and fill_material in ('sand', 'coarse'))", then: "'sand'"}
      - {when: clayey or (kind == 'fill' and fill_material == 'clay'), then: "'clay'"}
      - then: "'other'"
  test_method:
    default:
      - {when: n_plate > 0, then: "'plate'"}
      - {when: sheared or has_curve or count(E_results) > 0, then: "'laboratory'"}
      - then: input(test_method)
---
for: footing
quantities:
  layers_below:
    value: '[L for L in borehole.layers if L.bottom > depth]'
  settles_further:
    name: {vi: Nền có biến dạng thêm, en: The ground deforms further}
    value: special_site and any(L.soil.deforms_further for L in layers_below)
  heaviest:
    name: {vi: Tổ hợp tiêu chuẩn nặng nhất, en: Heaviest service case}
    value: at_max((case, case.P) for case in service_loads)
    assumption:
      vi: Lún ướt và lún xói ngầm tính với tổ hợp tiêu chuẩn nặng nhất, độ nâng do trương nở với tổ hợp nhẹ nhất.
      en: Collapse and leaching are worked out under the heaviest service case, and heave under the lightest.
  H_sensitive:
    name: {vi: Độ sâu đáy các lớp nhạy với nước kể từ đáy móng, en: Bottom of the water-sensitive layers below the base}
    symbol: H_n
    unit: m
    value: max(L.bottom for L in layers_below if L.soil.collapsible or L.soil.swelling or L.soil.saline) - depth
  S_lasting:
    name: {vi: Độ lún thêm không do thấm ướt, en: Added settlement without wetting}
    symbol: S_k
    unit: cm
    value: S_fill + S_shrinkage if over_fill and over_swelling else S_fill if over_fill else S_shrinkage if over_swelling else 0
  S_wetting:
    name: {vi: Độ lún thêm do thấm ướt, en: Added settlement on wetting}
    symbol: S_u
    unit: cm
    value: S_collapse + S_leaching if collapses and leaches else S_collapse if collapses else S_leaching if leaches else 0
  S_added:
    clause: ['5.6', '6.4', '10.2', '10.6', '11.3']
    name: {vi: Độ lún thêm của đất đặc biệt, en: Added settlement of special ground}
    symbol: S_th
    unit: cm
    tolerance: 5 %
    value: S_wetting + S_lasting
    mistakes: {added-settlement-omitted: 0}
    examples:
      - given: {collapses: true, S_collapse: 0.05, leaches: true, S_leaching: 0.02, over_fill: false, over_swelling: true, S_shrinkage: 0.01}
        value: 8.0 cm
  L_nearest:
    name: {vi: Khoảng cách đến móng gần nhất, en: Distance to the nearest footing}
    symbol: L_min
    unit: m
    value: min(sqrt((f.x - x)**2 + (f.y - y)**2) for f in footings if f != footing)
sets:
  sensitive_sublayers:
    name: {vi: Các lớp phân tố nhạy với nước, en: Water-sensitive sublayers}
    each: cut in method.settlement.sublayers(heaviest.curve, H_sensitive)
  nearby_footings:
    name: {vi: Các móng ở gần, en: Footings nearby}
    each: other in footings
    where: 0 < sqrt((other.x - x)**2 + (other.y - y)**2) <= L_nearest + 15[m]
    label: other.id
---
for: footing.sensitive_sublayers
quantities:
  h_i:
    name: {vi: Chiều dày, en: Thickness}
    unit: m
    value: cut.bottom.z - cut.top.z
  z:
    name: {vi: Độ sâu giữa phân tố kể từ đáy móng, en: Depth of the middle below the base}
    unit: m
    value: (cut.top.z + cut.bottom.z) / 2
  soil:
    name: {vi: Lớp đất, en: Soil}
    value: first(L.soil for L in layers_below if L.bottom > depth + z)
  p_natural:
    name: {vi: Áp lực bản thân, en: Overburden}
    symbol: p_dz
    unit: kPa
    value: (cut.top.overburden + cut.bottom.overburden) / 2
  p_total:
    name: {vi: Áp lực tổng, en: Total pressure}
    symbol: p_t
    unit: kPa
    value: p_natural + (cut.top.added + cut.bottom.added) / 2
---
for: footing.nearby_footings
quantities:
  distance:
    name: {vi: Khoảng cách giữa hai móng, en: Distance between the two footings}
    symbol: L
    unit: m
    value: sqrt((other.x - x)**2 + (other.y - y)**2)
  S_other_wetting:
    clause: '5.11'
    name: {vi: Độ lún do thấm ướt của móng kia, en: Settlement of the other footing on wetting}
    symbol: S'_u
    unit: cm
    value:
      - {when: not (other.collapses or other.leaches), then: 0}
      - {when: not wetted_from_above, then: other.S_wetting}
      - {when: other.collapses, then: S_other_load + S_other_self_weight}
      - then: 0
    assumption:
      vi: Khi nước thấm từ trên xuống, mép nguồn nước lần lượt được đặt tại trục từng móng. Các móng khác lún ướt theo mức nước lan tới và không bị xói ngầm.
      en: For water from above, the edge of the source is put at each footing in turn. The others collapse as far as the water spreads, and are not leached.
    examples:
      - {given: {other: {collapses: true, S_wetting: 0.05}, wetting.kind: groundwater}, value: 5.0 cm}
      - {given: {other.collapses: true, wetting.kind: local, S_other_load: 0.01, S_other_self_weight: 0.02}, value: 3.0 cm}
  S_this:
    name: {vi: Độ lún toàn phần của móng, en: Total settlement of the footing}
    symbol: S_1
    unit: cm
    value: heaviest.S + S_added
  S_other:
    name: {vi: Độ lún toàn phần của móng kia, en: Total settlement of the other footing}
    symbol: S_2
    unit: cm
    value: other.heaviest.S + other.S_lasting + S_other_wetting
---
for: footing.nearby_footings
topic: added-settlement
checks:
  added-differential-settlement:
    clause: ['5.11', '10.7', '11.3']
    name: {vi: Độ lún lệch tương đối kể cả biến dạng thêm, en: Relative settlement with the added deformation}
    when: settles_further and count(footings) > 1 and building.framed
    otherwise: {vi: Chỉ áp dụng cho nhà khung trên nhiều móng và nền có biến dạng thêm., en: Only for a frame on several footings whose ground deforms further.}
    require: abs(S_this - S_other) / distance <= building.distortion_limit
    remedy:
      vi: Xử lý hoặc xuyên qua lớp đất đặc biệt, ngăn nước, hoặc tính kết cấu chịu được độ lún lệch này (khóa distortion_limit)
      en: Treat or pass through the special soil, keep water out, or design the structure for this difference (key distortion_limit)
    examples:
      - {given: {settles_further: true, footings: [{}, {}], building.structure: rc_frame, S_this: 0.042, S_other: 0.03, distance: 6}, verdict: pass}
      - {given: {settles_further: true, footings: [{}, {}], building.structure: rc_frame, S_this: 0.03, S_other: 0.043, distance: 6}, verdict: fail}
---
for: project
topic: added-settlement
manual:
  added-distortion:
    clause: ['5.11', '10.7', '11.3']
    when: not building.framed
    name:
      vi: Độ võng, độ lún lệch và độ nghiêng của công trình có kể đến biến dạng thêm không đều ở vị trí bất lợi nhất
      en: The sag, relative settlement and tilt of the structure allow for uneven added deformation in its worst position
    reason: {vi: Cần tính sự làm việc đồng thời của kết cấu với nền., en: It needs the interaction of structure and ground.}
