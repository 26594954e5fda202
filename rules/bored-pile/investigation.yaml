# VIII.2.
topics:
  investigation:
    clause: [VIII.2.3-a, IX.2-a]
    name: {vi: Khảo sát địa chất, en: Ground investigation}
    when: count(piles) > 0 or count(walls) > 0
    otherwise: {vi: Dự án không có cọc hay tường., en: The project has no piles or walls.}
---
for: project
topic: investigation
quantities:
  survey_points:
    name: {vi: Các điểm khảo sát, en: Investigation points}
    value: '[method.plan.Point(p.x, p.y) for p in boreholes] + [method.plan.Point(p.x, p.y) for p in soundings]'
  survey_spacing:
    clause: VIII.2.1-b
    name: {vi: Khoảng cách lớn nhất để nối liền các điểm khảo sát, en: Longest step needed to link all investigation points}
    symbol: L_ks
    unit: m
    value: method.plan.longest_link(survey_points)
    examples:
      - {given: {boreholes: [{x: 0, y: 0}, {x: 10, y: 0}], soundings: [{x: 40, y: 40}]}, value: 50}
  footprint_corners:
    name: {vi: Phạm vi xây dựng, en: Footprint}
    value: '[method.plan.Point(p.x, p.y) for p in building.footprint]'
  survey_outside:
    clause: VIII.2.1-a
    name: {vi: Số điểm khảo sát ngoài phạm vi xây dựng, en: Investigation points outside the footprint}
    unit: ''
    value: count(p for p in survey_points if method.plan.inset(footprint_corners, p.x, p.y) < 0)
    examples:
      - given: {building: {footprint: [{x: 0, y: 0}, {x: 30, y: 0}, {x: 0, y: 30}]}, boreholes: [{x: 5, y: 5}, {x: 20, y: 20}], soundings: []}
        value: 1
  boreholes_in_rock:
    clause: VIII.2.2-d
    name: {vi: Số hố khoan vào đá từ 6 m trở lên, en: Boreholes that go 6 m into rock}
    unit: ''
    value: count(h for h in boreholes if h.rock_drilled >= 6[m])
    examples:
      - {given: {boreholes: [{rock_drilled: 6}, {rock_drilled: 2}]}, value: 1}
checks:
  survey-boreholes:
    clause: [VIII.2.3-a, VIII.2.3-b, IX.2-a]
    name: {vi: Số hố khoan, en: Number of boreholes}
    require: count(boreholes_drilled) >= 3
    examples:
      - {given: {boreholes: [{id: A}, {id: B}, {id: C}]}, verdict: pass}
      - {given: {boreholes: [{id: A}, {id: B}]}, verdict: fail}
  survey-soundings:
    clause: VIII.2.3-a
    name: {vi: Số điểm của mỗi loại thí nghiệm hiện trường, en: Number of soundings of each kind}
    when: count(soundings) > 0
    otherwise: {vi: Dự án không có điểm xuyên hay cắt cánh., en: The project has no soundings.}
    require: min(count(t for t in soundings if t.kind == s.kind) for s in soundings) >= 3
    examples:
      - {given: {soundings: [{kind: cpt}, {kind: cpt}, {kind: cpt}]}, verdict: pass}
      - {given: {soundings: [{kind: cpt}, {kind: cpt}, {kind: cpt}, {kind: vane}]}, verdict: fail}
  survey-in-footprint:
    clause: VIII.2.1-a
    name: {vi: Điểm khảo sát nằm trong phạm vi xây dựng, en: Investigation points lie within the footprint}
    when: count(boreholes) > 0 and count(piles) > 0
    otherwise: {vi: Chưa có hố khoan hoặc không có cọc., en: There is no borehole or no pile.}
    # Boreholes for a wall and its anchors rightly lie outside, so long as the piles keep three.
    require: survey_outside <= (max(count(boreholes) + count(soundings) - 3, 0) if count(walls) > 0 else 0)
    utilisation: false
    examples:
      - {given: {boreholes: [{id: A}], piles: [{id: P}], walls: [], survey_outside: 0}, verdict: pass}
      - {given: {boreholes: [{id: A}], piles: [{id: P}], walls: [], survey_outside: 1}, verdict: fail}
      - {given: {boreholes: &four [{id: A}, {id: B}, {id: C}, {id: D}], soundings: [], piles: [{id: P}], walls: [{id: T}], survey_outside: 1}, verdict: pass}
      - {given: {boreholes: *four, soundings: [], piles: [{id: P}], walls: [{id: T}], survey_outside: 2}, verdict: fail}
  survey-spacing:
    clause: [VIII.2.1-b, IX.2-a]
    name: {vi: Khoảng cách giữa các điểm khảo sát, en: Spacing of the investigation points}
    when: count(boreholes) + count(soundings) > 1
    otherwise: {vi: Có ít hơn hai điểm khảo sát., en: There are fewer than two points.}
    require: survey_spacing <= 30[m]
    examples:
      - {given: {boreholes: [{x: 0, y: 0}, {x: 18, y: 24}], soundings: []}, verdict: pass}
      - {given: {boreholes: [{x: 0, y: 0}, {x: 20, y: 24}], soundings: []}, verdict: fail}
  survey-in-rock:
    clause: VIII.2.2-d
    name: {vi: Khoan vào đá, en: Drilling into rock}
    when: any(h.rock_drilled > 0 for h in boreholes)
    otherwise: {vi: Các hố khoan không gặp đá., en: No borehole meets rock.}
    require: boreholes_in_rock >= 3
    examples:
      - {given: {boreholes: [{rock_drilled: 6}, {rock_drilled: 7}, {rock_drilled: 6}]}, verdict: pass}
      - {given: {boreholes: [{rock_drilled: 6}, {rock_drilled: 5}, {rock_drilled: 6}]}, verdict: fail}
manual:
  survey-report:
    clause: [VIII.2-a, VIII.2.4-a, VIII.2.6-a]
    name: {vi: Khảo sát theo TCXD 160:1987 và đề cương được duyệt; báo cáo có trụ và mặt cắt địa chất, en: The investigation follows TCXD 160:1987 and an approved programme; its report has logs and sections}
  survey-contents:
    clause: [VIII.2.4-b, VIII.2.4-c, VIII.2.4-d]
    name: {vi: 'Báo cáo có đủ chỉ tiêu trong phòng và hiện trường của mọi lớp đất, chế độ và tính ăn mòn của nước ngầm', en: 'The report gives laboratory and field values for every layer, and the regime and aggressiveness of the groundwater'}
    reason: {vi: Tệp dự án chỉ ghi các chỉ tiêu dùng để tính; phải xem chính báo cáo khảo sát., en: A project file holds only the values that calculations use; the report itself must be read.}
  survey-neighbours:
    clause: VIII.2.5-a
    name: {vi: 'Đã khảo sát hiện trạng nhà, đường và công trình ngầm lân cận', en: 'Neighbouring buildings, roads and buried works are surveyed'}
---
for: project
sets:
  boreholes_drilled:
    name: {vi: Các hố khoan, en: Boreholes}
    from: boreholes
    needed: true
---
for: borehole
quantities:
  rock_drilled:
    name: {vi: Chiều sâu khoan vào đá, en: Length drilled in rock}
    unit: m
    value: sum(L.thickness for L in layers if L.soil.kind == 'rock')
    examples:
      - {given: {layers: [{thickness: 30, soil: {kind: clay}}, {thickness: 4, soil: {kind: rock}}]}, value: 4}
---
for: soil
quantities:
  weak_for_piles:
    clause: VIII.4-d
    name: {vi: Đất yếu, en: Weak soil}
    value: muddy_or_peaty or very_soft
  good_sign:
    # Any one sign suffices, so a value that was not measured can only withhold a pass.
    clause: VIII.2.2-c
    name: {vi: Dấu hiệu của đất tốt, en: Sign of good soil}
    choices:
      rock: {vi: đá, en: rock}
      spt: {vi: chỉ số SPT, en: SPT blow count}
      friction: {vi: góc ma sát trong, en: friction angle}
      cone: {vi: sức kháng mũi xuyên, en: cone resistance}
      modulus: {vi: mô đun biến dạng, en: deformation modulus}
      absent: {vi: không có, en: none}
    value:
      - {when: kind == 'rock', then: "'rock'"}
      - {when: given(spt_N) and spt_N >= 50, then: "'spt'"}
      - {when: 'given(phi_II) and phi_II >= 40[deg]', then: "'friction'"}
      - {when: 'given(qc) and ((sandy and qc >= 110[kG/cm2]) or (clayey and qc >= 50[kG/cm2]))', then: "'cone'"}
      - {when: 'E >= 300[kG/cm2]', then: "'modulus'"}
      - then: "'absent'"
    examples:
      - {given: {kind: gravel, spt_N: 50}, value: spt}
      - {given: {kind: gravel, phi_II: 40}, value: friction}
      - {given: {kind: clay, qc: 5000}, value: cone}
      - {given: {kind: loam, E: 30000}, value: modulus}
      - {given: {kind: fine_sand, qc: 10000, spt_N: 35, E: 25000}, value: absent}
---
for: pile
topic: piles
quantities:
  toe_soil:
    name: {vi: Lớp đất ở mũi cọc, en: Soil at the toe}
    value:
      - when: toe_depth < borehole.bottom
        then: first(L.soil for L in borehole.layers if L.bottom > toe_depth)
      - review: {vi: 'Hố khoan kết thúc trước khi qua mũi cọc ở độ sâu {toe_depth}', en: 'The borehole ends before it passes the toe at {toe_depth}'}
checks:
  survey-depth:
    clause: VIII.2.2-a
    name: {vi: Chiều sâu khảo sát dưới mũi cọc, en: Depth of investigation below the toe}
    # The second line fails a borehole that is too short whatever the compressed zone.
    require:
      - toe_depth + compressed_depth + 2[m] <= borehole.bottom
      - toe_depth + 2[m] <= borehole.bottom
    remedy: {vi: Khoan sâu thêm, en: Drill deeper}
    utilisation: false
    examples:
      - {given: {toe_depth: 48, compressed_depth: 6, borehole.bottom: 56}, verdict: pass}
      - {given: {toe_depth: 48, compressed_depth: 6, borehole.bottom: 55}, verdict: fail}
      - {given: {toe_depth: 48, borehole.bottom: 49}, verdict: fail}
  toe-not-in-weak-soil:
    clause: VIII.2.2-b
    name: {vi: Mũi cọc không tựa vào đất yếu hoặc đất đắp, en: The toe does not rest in weak soil or fill}
    require: not toe_soil.weak_for_piles and toe_soil.kind != 'fill'
    remedy: {vi: Kéo dài cọc đến lớp đất tốt, en: Lengthen the pile to good soil}
    examples:
      - {given: {toe_soil: {kind: gravel, weak_for_piles: false}}, verdict: pass}
      - {given: {toe_soil: {kind: mud, weak_for_piles: true}}, verdict: fail}
  toe-in-good-soil:
    clause: [VIII.2.2-b, VIII.2.2-c]
    name: {vi: Đất ở mũi cọc đạt một chỉ tiêu tham khảo của đất tốt, en: The soil at the toe shows a sign of good soil}
    level: should
    require: toe_soil.good_sign != 'absent'
    remedy:
      vi: Tựa mũi cọc vào đá hoặc đất có E ≥ 30 MPa, φ ≥ 40°, N ≥ 50, hoặc qc ≥ 11 MPa (cát), 5 MPa (sét)
      en: Found the toe on rock, or on soil with E ≥ 30 MPa, φ ≥ 40°, N ≥ 50, or qc ≥ 11 MPa (sand) or 5 MPa (clay)
    examples:
      - {given: {toe_depth: 30, borehole: &on_rock {layers: [{thickness: 30, soil: {kind: clay, E: 9000}}, {thickness: 9, soil: {kind: rock}}]}}, verdict: pass}
      - {given: {toe_depth: 29, borehole: *on_rock}, verdict: warn}
      - {given: {toe_depth: 39, borehole: *on_rock}, verdict: review}
  survey-penetration-test:
    clause: VIII.2.3-c
    name: {vi: 'Xuyên tĩnh khi mũi cọc nông hơn 30 m, SPT khi sâu hơn', en: 'Cone tests for a toe above 30 m, SPT for a deeper one'}
    level: should
    require: (toe_depth <= 30[m] and given(toe_soil.qc)) or (toe_depth >= 30[m] and given(toe_soil.spt_N))
    when: toe_depth < borehole.bottom
    otherwise: {vi: Hố khoan không tới mũi cọc., en: The borehole does not reach the toe.}
    utilisation: false
    remedy: {vi: Bổ sung kết quả xuyên tĩnh hoặc SPT cho lớp đất ở mũi cọc, en: Give qc or spt_N for the soil at the toe}
    examples:
      - {given: {toe_depth: 45, borehole.bottom: 60, toe_soil: {spt_N: 60}}, verdict: pass}
      - {given: {toe_depth: 25, borehole.bottom: 60, toe_soil: {spt_N: 60}}, verdict: warn}
