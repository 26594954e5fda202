# Section 10 and C.5.
topics:
  saline-ground:
    clause: '10.1'
    name: {vi: Đất nhiễm muối, en: Saline soil}
    when: any(s.saline for s in soils)
    otherwise: {vi: Số liệu không cho thấy đất nhiễm muối., en: The data show no saline soil.}
---
for: leaching_test
quantities:
  by_plate:
    name: {vi: Thí nghiệm bàn nén, en: A plate test}
    value: given(plate_settlement) or given(plate_zone)
  strain:
    clause: [C.5.3, C.5.4]
    formula: (C.29), (C.30)
    name: {vi: Độ lún xói ngầm tương đối, en: Relative settlement by leaching}
    symbol: delta_x
    value: plate_settlement / plate_zone if by_plate else (h - h_leached) / h
    examples:
      - {given: {plate_settlement: 18 mm, plate_zone: 1.2}, value: 0.0150}
      - {given: {h: 25 mm, h_leached: 24.5 mm}, value: 0.0200}
refusals:
  leached-specimen-taller:
    when: h_leached > h
    key: h_leached
    message: {vi: Mẫu sau xói ngầm cao hơn mẫu ban đầu., en: The leached specimen is taller than it was at the start.}
---
for: soil
quantities:
  own_leaching_tests:
    value: '[t for t in leaching_tests if t.soil.id == id]'
  leaching_curve:
    value: >-
      method.statistics.mean_curve([method.statistics.Reading(t.sample, t.p, t.strain) for t in own_leaching_tests
      if t.by_plate or not any(other.by_plate for other in own_leaching_tests)])
    assumption:
      vi: Độ lún xói ngầm lấy theo bàn nén nếu có, ngược lại theo nén thấm; dưới cấp áp lực nhỏ nhất thì giữ trị của cấp đó.
      en: Leaching follows the plate tests where there are any, and otherwise the oedometer; below the least pressure tested, its value is held.
  salt_for_short_test:
    clause: '10.5'
    name: {vi: Lượng muối lớn nhất cho phép thí nghiệm ngắn ngày, en: Most salt for a short test}
    symbol: S_5
    unit: '%'
    value:
      - {when: clayey or (coarse and filler_governs and filler == 'clay'), then: '7[%]'}
      - {when: coarse and not filler_governs, then: '3[%]'}
      - then: 2[%]
    examples:
      - {given: {kind: loam}, value: 7.0 %}
      - {given: {kind: gravel, filler: sand, filler_share: 0.45}, value: 2.0 %}
      - {given: {kind: gravel, filler_share: 0.2}, value: 3.0 %}
  shortest_leaching:
    name: {vi: Thời gian thấm ngắn nhất của các thí nghiệm, en: Shortest seepage of the tests}
    symbol: t_tn
    unit: day
    value: min(t.duration for t in own_leaching_tests)
  least_leaching_time:
    clause: '10.5'
    name: {vi: Thời gian thấm tối thiểu, en: Least duration of seepage}
    symbol: t_min
    unit: day
    value:
      - {when: "salt > salt_for_short_test and building.grade in ('I', 'II')", then: '90[day]'}
      - {when: "not (clayey and (collapsible or e <= 0.67) and building.grade in ('I', 'II'))", then: '5[day]'}
      - {when: 'shortest_leaching >= 90[day]', then: '90[day]'}
      - review:
          vi: 10.5 chỉ cho thí nghiệm ngắn ngày với đất sét không lún ướt có e trên 0,67; lớp {id} không thuộc loại đó.
          en: 10.5 grants a short test only to clayey soil that does not collapse and has e above 0.67; soil {id} is not such.
    errata: [E24]
    examples:
      - {given: {kind: fine_sand, salt: 2.1 %, building.grade: II}, value: 90 day}
      - {given: {kind: fine_sand, salt: 2.1 %, building.grade: III}, value: 5 day}
      - {given: {id: L1, kind: loam, e: 0.67, salt: 6 %, building.grade: II, own_leaching_tests: [{duration: 5}]}, verdict: review}
---
for: soil
topic: saline-ground
checks:
  leaching-duration:
    clause: ['10.5', C.5.2]
    name: {vi: Thời gian thí nghiệm xói ngầm, en: Duration of the leaching tests}
    when: saline and count(own_leaching_tests) > 0
    otherwise: {vi: Không phải đất nhiễm muối có thí nghiệm xói ngầm., en: Not a saline soil with leaching tests.}
    require: ['shortest_leaching >= 5[day]', shortest_leaching >= least_leaching_time]
    remedy: {vi: Thí nghiệm lại với thời gian thấm dài hơn, en: Repeat the test with longer seepage}
    unit: day
    examples:
      - {given: {saline: true, kind: loam, e: 0.7, salt: 6 %, own_leaching_tests: [{duration: 5}]}, verdict: pass}
      - {given: {saline: true, kind: loam, salt: 8 %, building.grade: I, own_leaching_tests: [{duration: 60}]}, verdict: fail}
manual:
  leaching-tested:
    clause: ['10.4', '10.5', C.5.2]
    when: saline and not any(t.by_plate for t in own_leaching_tests)
    name:
      vi: Độ lún xói ngầm được xác định bằng nén tĩnh hiện trường với thời gian thấm đủ dài
      en: The leaching strain comes from field load tests with seepage that lasts long enough
    reason: {vi: Dự án không có thí nghiệm bàn nén xói ngầm của lớp này., en: The project lists no plate test of leaching for this soil.}
---
for: footing
quantities:
  leaches:
    name: {vi: Nền có thể bị xói ngầm, en: The ground may be leached}
    value: special_site and any(L.soil.saline and L.soil.wetting_possible for L in layers_below)
  S_leaching:
    clause: [C.5.1, '10.3']
    formula: (C.28)
    name: {vi: Độ lún xói ngầm, en: Settlement by leaching}
    symbol: S_x
    unit: cm
    tolerance: 5 %
    value:
      - when: last(L.soil.saline and L.soil.wetting_possible for L in layers_below)
        review:
          vi: Hố khoan {borehole.id} kết thúc trong đất nhiễm muối có thể bị xói ngầm.
          en: Borehole {borehole.id} ends in saline soil that may be leached.
      - then: sum(sub.s_leaching for sub in sensitive_sublayers)
    examples:
      - {given: {layers_below: [{soil.saline: false}], sensitive_sublayers: [{leaching: 0.02, h_i: 0.5}, {leaching: 0.01, h_i: 1}]}, value: 2.0 cm}
exhibits:
  leaching-table:
    clause: C.5.1
    name: {vi: Bảng tính lún xói ngầm, en: Leaching by sublayers}
    when: leaches
    rows: sensitive_sublayers
    columns: [soil.id, z, h_i, p_total, leaching, s_leaching]
    totals: [s_leaching]
---
for: footing.sensitive_sublayers
quantities:
  leaching:
    clause: C.5.1
    name: {vi: Độ lún xói ngầm tương đối, en: Relative settlement by leaching}
    symbol: delta_x
    value:
      - {when: not (soil.saline and soil.wetting_possible), then: 0}
      - {when: given(soil.leaching_strain) or count(soil.own_leaching_tests) == 0, then: soil.leaching_strain}
      - {when: p_total <= first(point.p for point in soil.leaching_curve), then: first(point.value for point in soil.leaching_curve)}
      - then: interpolate(p_total, ((point.p, point.value) for point in soil.leaching_curve))
    examples:
      - given: {p_total: 150, soil: &tested {saline: true, wetting_possible: true, own_leaching_tests: [{p: 100, strain: 0.01}, {p: 200, strain: 0.02}]}}
        value: 0.015
      - {given: {p_total: 50, soil: *tested}, value: 0.010}
      - {given: {p_total: 250, soil: *tested}, verdict: review}
  s_leaching:
    name: {vi: Lún xói ngầm của phân tố, en: Leaching of the sublayer}
    symbol: s_i
    unit: cm
    value: leaching * h_i
---
for: project
topic: saline-ground
manual:
  saline-effects:
    clause: '10.1'
    name:
      vi: Thiết kế có xét sự giảm độ bền khi bị rửa muối, sự trương nở và sự ăn mòn vật liệu móng
      en: The design allows for loss of strength on leaching, for swelling and for attack on the foundation's materials
