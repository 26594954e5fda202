errata:
  E26:
    clause: 10.2.13
    printed: {vi: 'Bầu neo được "nâng lên" 300 đến 500 mm; cấm ống "phẳng".', en: 'The bond is "raised" by 300 to 500 mm; "flat" tube is forbidden.'}
    adopted: {vi: Đường kính bầu được mở rộng tới 300 đến 500 mm; cấm ống trơn., en: The bond is widened to 300 to 500 mm; smooth tube is forbidden.}
    evidence: {vi: Theo 9.3.5 thì bơm phụt làm tăng đường kính bầu., en: By 9.3.5 jet grouting widens the bond.}
    confidence: likely
  E33:
    clause: 9.3.14
    printed: {vi: Năm khoản đầu không có chữ cái., en: The first five items have no letters.}
    adopted: {vi: Đó là các khoản a đến e., en: They are items a to e.}
    evidence: {vi: 'Chúng viện dẫn khoản c và e, và danh sách tiếp tục từ f.', en: 'They cite c and e, and the list resumes at f.'}
    confidence: certain
topics:
  anchor-records:
    clause: 10.3.3
    name: {vi: Sai lệch thi công của neo, en: Tolerances of anchors as built}
    when: any(any(count(a.as_built) > 0 for a in w.anchors) for w in walls)
    otherwise: {vi: Chưa có số liệu hoàn công neo., en: There are no records of anchors as built.}
---
for: soil
quantities:
  unfit_for_bond:
    clause: 9.3.2
    name: {vi: 'Bùn, than bùn hoặc đất loại sét chảy', en: 'Mud, peat or liquid clayey soil'}
    value: mud or peaty or kind in ('mud', 'peat') or (clayey and IL > 1)
    examples:
      - {given: {kind: clay, IL: 1.1, mud: false, peaty: false}, value: true}
      - {given: {kind: fine_sand, mud: false, peaty: false}, value: false}
  stiff_clayey:
    name: {vi: Đất loại sét từ dẻo cứng đến cứng, en: Stiff to hard clayey soil}
    value: (kind in ('loam', 'clay') and IL <= 0.5) or (kind == 'sandy_loam' and IL < 0)
    examples:
      - {given: {kind: clay, IL: 0.5}, value: true}
      - {given: {kind: sandy_loam, IL: 0.3}, value: false}
---
for: wall.supports
quantities:
  bond_in_rock:
    name: {vi: Bầu neo nằm trọn trong đá, en: Bonded wholly in rock}
    value: all(p.layer.soil.kind == 'rock' for p in bond_layers)
  bond_in_weak_soil:
    clause: 9.3.2
    name: {vi: Chiều dài bầu neo trong đất yếu, en: Bond length in weak soil}
    symbol: L_y
    unit: m
    value: sum(p.bonded for p in bond_layers if p.layer.soil.unfit_for_bond)
    examples:
      - given: {bond_layers: [{bonded: 2, layer.soil.unfit_for_bond: true}, {bonded: 8, layer.soil.unfit_for_bond: false}]}
        value: 2
  bond_in_loose_fill:
    clause: 9.3.2
    name: {vi: Chiều dài bầu neo trong đất đắp không theo quy hoạch, en: Bond length in unplanned fill}
    symbol: L_dd
    unit: m
    value: sum(p.bonded for p in bond_layers if p.layer.soil.fill and p.layer.soil.fill_type != 'planned')
    examples:
      - {given: {bond_layers: [{bonded: 3, layer.soil: {fill: true, fill_type: dump}}]}, value: 3}
      - {given: {bond_layers: [{bonded: 3, layer.soil: {fill: true, fill_type: planned}}]}, value: 0}
  bond_in_unstable_soil:
    clause: 9.3.2
    name: {vi: Chiều dài bầu neo trong đất lún ướt hoặc trương nở, en: Bond length in collapsible or swelling soil}
    symbol: L_ko
    unit: m
    value: sum(p.bonded for p in bond_layers if p.layer.soil.collapsible or p.layer.soil.swelling)
    examples:
      - {given: {bond_layers: [{bonded: 3, layer.soil: {collapsible: false, swelling: true}}]}, value: 3}
  least_free_length:
    clause: [9.3.14, 9.3.8]
    name: {vi: Chiều dài tự do để bầu neo cách lăng thể chủ động 1 m, en: Free length that puts the bond 1 m beyond the active wedge}
    symbol: L_td_min
    unit: m
    outside:
      vi: Bản dự thảo thiếu Hình 14; lăng thể được giới hạn bằng mặt phẳng nghiêng 45° + φ/2 so với phương ngang.
      en: The draft's Figure 14 is lost; the wedge is bounded by a plane at 45° + φ/2 to the horizontal.
    value: length_in_wedge + 1[m] / sin(wedge_angle + inclination)
    examples:
      - {given: {wedge_depth: 14, depth: 2, wedge_angle: 60, inclination: 30}, value: 7}
      - {given: {wedge_depth: 14, depth: 2, wedge_angle: 60, inclination: 15}, value: 7.247}
  bond_gap_in_row:
    clause: 9.3.14
    name: {vi: Khoảng hở giữa các bầu neo cùng tầng, en: Clear gap between the bonds of one level}
    symbol: a_1
    unit: m
    value: spacing - grout_body
    examples:
      - {given: {spacing: 1.5, grout_body: 0.25}, value: 1.25}
  bond_gap_between_rows:
    clause: 9.3.14
    name: {vi: Khoảng hở tới bầu neo của tầng khác, en: Clear gap to the bonds of other levels}
    symbol: a_2
    unit: m
    assumption: {vi: Các tầng neo được coi là nằm trong cùng một mặt phẳng đứng., en: The levels of anchors are taken to lie in one vertical plane.}
    value: >-
      min(method.clearance.between(bond_axis, other.bond_axis) - (grout_body + other.grout_body) / 2
      for other in anchors if other.id != id)
  deadman_in_unfit_soil:
    clause: 9.3.26
    name: {vi: Chiều cao cọc neo nằm trong đất không phù hợp, en: Height of the anchor pile in unfit soil}
    symbol: h_y
    unit: m
    outside: {vi: 'Sét yếu được hiểu là đất loại sét có chỉ số sệt lớn hơn 0,75.', en: Weak clay is read as clayey soil with a liquidity index above 0.75.}
    value:
      - when: deadman_bottom > anchor_borehole.bottom
        review: {vi: Cọc neo sâu hơn hố khoan., en: The anchor pile goes deeper than the borehole.}
      - then: >-
          sum(overlap(L.top, L.bottom, deadman_top, deadman_bottom) for L in anchor_borehole.layers
          if L.top < deadman_bottom and L.bottom > deadman_top
          and (L.soil.unfit_for_bond or L.soil.collapsible or L.soil.swelling or (L.soil.clayey and L.soil.IL > 0.75)))
    examples:
      - given:
          deadman_top: 1
          deadman_bottom: 6
          anchor_borehole:
            layers:
              - {thickness: 3, soil: {kind: clay, IL: 0.8}}
              - {thickness: 9, soil: {kind: fine_sand, unfit_for_bond: false, collapsible: false, swelling: false}}
        value: 2
refusals:
  deadman-upside-down:
    key: deadman_bottom
    when: deadman_bottom <= deadman_top
    message: {vi: Đáy cọc neo hoặc bản neo phải sâu hơn đỉnh của nó., en: The bottom of an anchor pile or plate must be deeper than its top.}
exhibits:
  bond-layers:
    name: {vi: Đất dọc bầu neo, en: Soil along the bond}
    rows: bond_layers
    columns: [layer.soil.kind, layer.top, layer.bottom, bonded]
    totals: [bonded]
---
for: wall
topic: anchors
exhibits:
  anchor-layout:
    clause: 9.3.14
    name: {vi: 'Neo, lăng thể chủ động và công trình lân cận', en: 'Anchors, active wedge and neighbours'}
    place: results
    when: count(anchors) > 0
    figure: anchors.layout
    with:
      length: length
      dig_depth: dig_depth
      wedge_depth: wedge_depth
      wedge_angle: wedge_angle
      anchors: '[record(id=a.id, depth=a.depth, x1=a.x_bond_start, z1=a.z_bond_start, x2=a.x_bond_end, z2=a.z_bond_end) for a in anchors]'
      neighbours: '[record(id=n.id, near=n.distance, far=n.far_side, top=n.top_depth, bottom=n.depth) for n in neighbours]'
      layers: '[record(bottom=L.bottom, soil=L.soil.id, kind=L.soil.kind) for L in borehole.layers]'
---
for: wall.anchors
topic: anchors
checks:
  anchor-bond-soil:
    clause: 9.3.2
    name: {vi: Bầu neo không nằm trong đất yếu, en: No bond in weak soil}
    require: bond_in_weak_soil <= 0
    utilisation: false
    show: [bond-layers]
    remedy: &deeper {vi: Tăng chiều dài tự do hoặc góc nghiêng để bầu neo vượt qua lớp này, en: Lengthen or steepen the anchor so that the bond lies past this layer}
    examples:
      - {given: {bond_in_weak_soil: 0}, verdict: pass}
      - {given: {bond_in_weak_soil: 0.5}, verdict: fail}
  anchor-bond-fill:
    clause: 9.3.2
    name: {vi: Bầu neo không nằm trong đất đắp tùy tiện, en: No bond in unplanned fill}
    level: should
    require: bond_in_loose_fill <= 0
    utilisation: false
    examples:
      - {given: {bond_in_loose_fill: 0}, verdict: pass}
      - {given: {bond_in_loose_fill: 2}, verdict: warn}
  anchor-bond-stable-soil:
    clause: 9.3.2
    name: {vi: Bầu neo lâu dài không nằm trong đất lún ướt hoặc trương nở, en: No permanent bond in collapsible or swelling soil}
    when: life == 'permanent'
    otherwise: {vi: Neo tạm thời., en: The anchor is temporary.}
    require: bond_in_unstable_soil <= 0
    utilisation: false
    remedy: *deeper
    examples:
      - {given: {life: permanent, bond_in_unstable_soil: 0}, verdict: pass}
      - {given: {life: permanent, bond_in_unstable_soil: 2}, verdict: fail}
  anchor-free-length:
    clause: [9.3.14, 9.3.8]
    name: {vi: Bầu neo nằm ngoài lăng thể chủ động ít nhất 1 m, en: The bond lies at least 1 m beyond the active wedge}
    require: least_free_length <= free_length
    remedy:
      vi: Tăng chiều dài tự do; nếu tường sâu chỉ để ngăn nước thì cho khóa wedge_depth
      en: Lengthen the free length; if the wall is deep only to cut off water, give wedge_depth
    examples:
      - {given: {least_free_length: 7, free_length: 7}, verdict: pass}
      - {given: {least_free_length: 7, free_length: 6.5}, verdict: fail}
  anchor-bond-depth:
    clause: 9.3.14
    name: {vi: Chiều sâu đặt bầu neo, en: Cover over the bond}
    level: should
    errata: [E33]
    require: z_bond_start >= 4[m]
    examples:
      - {given: {depth: 1.5, free_length: 5, inclination: 30}, verdict: pass}
      - {given: {depth: 1.5, free_length: 9, inclination: 15}, verdict: warn}
  anchor-bond-spacing:
    clause: 9.3.14
    name: {vi: Khoảng cách giữa các bầu neo cùng tầng, en: Spacing of the bonds in one level}
    level: should
    require: bond_gap_in_row >= 1[m]
    remedy: &stagger
      vi: Đổi góc nghiêng hoặc chiều dài của các neo kề nhau, hoặc thí nghiệm theo nhóm ít nhất ba neo
      en: Stagger the angles or lengths of adjacent anchors, or test them in groups of at least three
    examples:
      - {given: {spacing: 1.25, grout_body: 0.25}, verdict: pass}
      - {given: {spacing: 1.2, grout_body: 0.25}, verdict: warn}
  anchor-row-spacing:
    clause: 9.3.14
    name: {vi: Khoảng cách giữa các bầu neo khác tầng, en: Spacing of the bonds of different levels}
    level: should
    when: count(anchors) > 1
    otherwise: {vi: Tường chỉ có một tầng neo., en: The wall has one level of anchors.}
    require: bond_gap_between_rows >= 1[m]
    remedy: *stagger
    examples:
      - {given: {anchors: [{}, {}], bond_gap_between_rows: 2}, verdict: pass}
      - {given: {anchors: [{}, {}], bond_gap_between_rows: 0.6}, verdict: warn}
  anchor-inclination:
    clause: 9.3.14
    name: {vi: Góc nghiêng của neo, en: Inclination of the anchor}
    level: should
    require: 10[deg] <= angle <= 30[deg]
    remedy: {vi: Neo nghiêng quá 45° cần được luận chứng riêng, en: An anchor steeper than 45° needs its own justification}
    utilisation: false
    examples:
      - {given: {angle: 30}, verdict: pass}
      - {given: {angle: 35}, verdict: warn}
      - {given: {angle: 5}, verdict: warn}
  anchor-zone-investigated:
    clause: [9.3.13, B.2]
    name: {vi: Vùng bầu neo nằm trong phạm vi đã khảo sát, en: The bond zone lies within the ground investigated}
    when: not given(bond_borehole)
    otherwise: {vi: Đã có hố khoan tại vùng bầu neo., en: There is a borehole in the bond zone.}
    require: x_bond_end <= borehole_spacing / 2
    remedy:
      vi: Khoan tại vùng bầu neo hoặc dùng hố khoan lưu trữ ở đó, rồi ghi vào khóa bond_borehole
      en: Drill in the bond zone or use an archived borehole there, and name it in bond_borehole
    examples:
      - {given: {x_bond_end: 10, borehole_spacing: 20}, verdict: pass}
      - {given: {x_bond_end: 18, borehole_spacing: 20}, verdict: fail}
  anchor-head-above-water:
    clause: 10.2.12
    name: {vi: Đầu neo nằm trên mực nước ngầm, en: The anchor's head is above the groundwater}
    level: should
    when: borehole.water_depth < wall.length
    otherwise: {vi: Không có nước ngầm trong phạm vi tường., en: There is no groundwater over the height of the wall.}
    require: depth <= borehole.water_depth
    utilisation: false
    remedy: {vi: Bố trí biện pháp ngăn đất và nước chảy vào hố qua lỗ neo, en: Prevent soil and water from flowing in through the hole}
    examples:
      - {given: {depth: 1.5, borehole.water_depth: 2, wall.length: 20}, verdict: pass}
      - {given: {depth: 5.5, borehole.water_depth: 2, wall.length: 20}, verdict: warn}
  jet-grouted-diameter:
    clause: 10.2.13
    name: {vi: Đường kính bầu neo khoan phụt cao áp, en: Diameter of a jet-grouted bond}
    level: should
    errata: [E26]
    when: technique == 'jet_grouted'
    otherwise: {vi: Bầu neo không tạo bằng khoan phụt cao áp., en: The bond is not jet-grouted.}
    require: 300[mm] <= bond_diameter <= 500[mm]
    utilisation: false
    examples:
      - {given: {technique: jet_grouted, bond_diameter: 0.4}, verdict: pass}
      - {given: {technique: jet_grouted, bond_diameter: 0.7}, verdict: warn}
manual:
  anchor-land-and-method:
    clause: 9.3.14
    name:
      vi: Chủ đất lân cận đồng ý cho đặt neo; đã xét việc xây dựng sau này và chọn cách khoan ít ảnh hưởng nhất
      en: Owners of adjoining land consent to the anchors; later development is allowed for and the least disturbing method is chosen
  anchor-head-sealing:
    clause: [10.1.16, 10.2.12]
    when: depth > borehole.water_depth
    name:
      vi: Lỗ neo và ống chờ dưới mực nước ngầm có nút bịt tạm và biện pháp ngăn đất, nước chảy vào hố
      en: Holes and sleeves below the groundwater have temporary plugs and means to keep soil and water out
    reason: {vi: Đây là chi tiết trên bản vẽ; không có trị số để so sánh., en: It is a detail on the drawings with no number to compare.}
---
for: wall.ties
topic: anchors
checks:
  deadman-soil:
    clause: 9.3.26
    name: {vi: Cọc neo không tựa vào đất yếu hoặc đất đặc biệt, en: No anchor pile bears on weak or special soil}
    require: deadman_in_unfit_soil <= 0
    utilisation: false
    examples:
      - {given: {deadman_in_unfit_soil: 0}, verdict: pass}
      - {given: {deadman_in_unfit_soil: 2}, verdict: fail}
  tie-depth:
    clause: 10.2.15
    name: {vi: Độ sâu đặt thanh kéo, en: Depth of the tie rod}
    level: should
    require: 0.5[m] <= depth <= 1[m]
    utilisation: false
    examples:
      - {given: {depth: 0.8}, verdict: pass}
      - {given: {depth: 1.5}, verdict: warn}
manual:
  deadman-design:
    clause: [9.3.25, 9.3.27, 9.3.28]
    name:
      vi: Cọc neo, bản neo và thanh kéo được thiết kế theo TCVN 10304 và tiêu chuẩn kết cấu, đặt đủ xa tường và hợp với mặt bằng thi công
      en: Anchor piles, plates and rods are designed to TCVN 10304 and the structural standards, stand far enough back and suit the site layout
  tie-to-neighbour:
    clause: 9.3.29
    name:
      vi: Nếu neo vào công trình lân cận thì hai kết cấu đã được tính chung với nền và thỏa mãn TCVN 9362
      en: If a neighbouring structure is the anchorage, both are analysed together with the ground and meet TCVN 9362
---
for: wall.supports.as_built
topic: anchor-records
checks:
  anchor-built-lengths:
    clause: 10.3.3
    name: {vi: Sai lệch chiều dài thanh neo và bầu neo, en: Tolerance on the free and bond lengths}
    unit: cm
    require:
      - abs(free_length - support.free_length) <= 10[cm]
      - abs(bond_length - support.bond_length) <= 10[cm]
    examples:
      - {given: {free_length: 12.1, bond_length: 7.9, support: {free_length: 12, bond_length: 8}}, verdict: pass}
      - {given: {free_length: 12, bond_length: 7.8, support: {free_length: 12, bond_length: 8}}, verdict: fail}
  anchor-built-axis:
    clause: 10.3.3
    name: {vi: Sai lệch trục lỗ khoan, en: Tolerance on the axis of the hole}
    require: abs(axis_deviation) <= 5[deg]
    examples:
      - {given: {axis_deviation: -5}, verdict: pass}
      - {given: {axis_deviation: -6}, verdict: fail}
  anchor-built-diameter:
    clause: 10.3.3
    name: {vi: Sai lệch đường kính lỗ khoan, en: Tolerance on the diameter of the hole}
    require: support.hole_diameter <= hole_diameter <= support.hole_diameter + 5[cm]
    utilisation: false
    examples:
      - {given: {hole_diameter: 0.2, support.hole_diameter: 0.15}, verdict: pass}
      - {given: {hole_diameter: 0.14, support.hole_diameter: 0.15}, verdict: fail}
  anchor-built-depth:
    clause: 10.3.3
    name: {vi: Sai lệch chiều sâu lỗ khoan, en: Tolerance on the depth of the hole}
    require: 0 <= overdrill <= 20[cm]
    utilisation: false
    examples:
      - {given: {overdrill: 0.2}, verdict: pass}
      - {given: {overdrill: -0.05}, verdict: fail}
