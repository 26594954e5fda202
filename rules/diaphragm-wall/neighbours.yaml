# Chapter 12, Annex I, and the clearances of 9.3.14 and 10.1.2.
topics:
  neighbours:
    clause: '12.1'
    name: {vi: Công trình lân cận, en: Neighbours}
    when: any(count(w.neighbours) > 0 for w in walls)
    otherwise: {vi: Số liệu không nêu công trình lân cận nào., en: The data list no neighbours.}
  neighbour-readings:
    clause: '12.12'
    name: {vi: Số liệu quan trắc công trình lân cận, en: Readings on the neighbours}
    when: any(any(given(n.measured_settlement) or given(n.measured_distortion) for n in w.neighbours) for w in walls)
    otherwise: {vi: Chưa có số liệu quan trắc., en: There are no readings yet.}
mistakes:
  construction-effects-omitted: {vi: Không cộng biến dạng công nghệ, en: Construction effects were not added}
---
for: wall
quantities:
  construction_zone:
    clause: '12.4'
    default: intense_zone
    assumption:
      vi: Vùng ảnh hưởng công nghệ không được cho thì lấy bằng vùng biến dạng mạnh.
      en: Where the zone of construction effects is not given, it is that of intense deformation.
    examples:
      - {given: {intense_zone: 12}, value: 12}
  whole_zone:
    clause: '12.4'
    name: {vi: Bề rộng toàn bộ vùng ảnh hưởng, en: Width of the whole zone of influence}
    symbol: r
    unit: m
    value: max(influence_zone, construction_zone)
    examples:
      - {given: {influence_zone: 30, construction_zone: 12}, value: 30}
  firm_ground:
    name: {vi: Dọc tường chỉ có sét cứng hoặc cát chặt không ngập nước, en: Only stiff clay or dense dry sand along the wall}
    value: >-
      all(L.soil.stiff_clayey or L.soil.kind == 'rock'
      or (L.soil.sandy and min(L.bottom, length) <= borehole.water_depth and L.soil.density == 'dense')
      for L in known_layers if L.top < length)
    examples:
      - {given: {length: 20, borehole.layers: [{thickness: 30, soil: {kind: clay, IL: 0.3}}]}, value: true}
      - {given: {length: 20, borehole: {water_depth: 2, layers: [{thickness: 30, soil: {kind: fine_sand, density: dense}}]}}, value: false}
manual:
  forecast-report:
    clause: ['12.3', '12.7']
    name:
      vi: Báo cáo dự báo nêu vùng ảnh hưởng, mọi công trình nằm trong đó, biến dạng của chúng và biện pháp bảo vệ
      en: The forecast gives the zone of influence, every structure in it, their deformations and the protection they need
  monitoring-programme:
    clause: ['12.11', '12.13', '12.14']
    name:
      vi: Quan trắc theo chương trình đã duyệt, được so với dự báo, và sai lệch được báo ngay cho giám sát
      en: Monitoring follows an approved programme and is compared with the forecast; deviations are reported at once
refusals:
  intense-zone-too-wide:
    key: intense_zone
    when: intense_zone > influence_zone
    message:
      vi: Vùng biến dạng mạnh {intense_zone} rộng hơn vùng ảnh hưởng tính toán {influence_zone}.
      en: The zone of intense deformation, {intense_zone}, is wider than the zone of influence, {influence_zone}.
exhibits:
  neighbour-list:
    clause: '12.7'
    name: {vi: Các công trình lân cận, en: Neighbours}
    place: results
    when: count(neighbours) > 0
    rows: neighbours
    columns: [id, type, distance, depth, condition, settlement, total_settlement, settlement_limit]
---
for: wall.neighbours
quantities:
  in_zone:
    clause: '12.4'
    name: {vi: Nằm trong vùng ảnh hưởng, en: Inside the zone of influence}
    value: (given(settlement) and settlement > 1[mm]) or distance <= whole_zone
    examples:
      - {given: {distance: 35, whole_zone: 30}, value: false}
      - {given: {distance: 35, whole_zone: 30, settlement: 3 mm}, value: true}
  in_intense_zone:
    clause: '12.4'
    name: {vi: Nằm trong vùng biến dạng mạnh, en: Inside the zone of intense deformation}
    value: (given(settlement) and settlement > 10[mm]) or distance < intense_zone
    examples:
      - {given: {distance: 5, intense_zone: 12}, value: true}
  construction_share:
    clause: '12.5'
    default: 10[%] if firm_ground else 15[%]
    assumption: {vi: Biến dạng công nghệ được lấy theo cận trên của Bảng 5., en: Construction effects take the upper bound of Table 5.}
    examples:
      - {given: {firm_ground: false}, value: 15 %}
  construction_factor:
    clause: '12.5'
    name: {vi: Hệ số kể đến biến dạng công nghệ, en: Allowance for construction effects}
    symbol: k
    value: 1 + construction_share if distance <= construction_zone else 1
    mistakes: {construction-effects-omitted: '1'}
    examples:
      - {given: {construction_share: 0.15, distance: 5, construction_zone: 12}, value: 1.15}
      - {given: {distance: 15, construction_zone: 12}, value: 1}
  total_settlement:
    clause: '12.5'
    name: {vi: Tổng độ lún bổ sung, en: Total added settlement}
    symbol: S
    unit: mm
    value: construction_factor * settlement
    examples:
      - {given: {construction_factor: 1.15, settlement: 20 mm}, value: 23 mm}
  total_distortion:
    clause: '12.5'
    name: {vi: Tổng độ lún lệch tương đối bổ sung, en: Total added relative settlement}
    symbol: i
    value: construction_factor * distortion
    examples:
      - {given: {construction_factor: 1.1, distortion: 0.001}, value: 0.0011}
  poor_condition:
    clause: I.1.4
    name: {vi: Tình trạng kỹ thuật không đạt yêu cầu, en: In unsatisfactory condition}
    value: condition in ('limited', 'damaged')
    examples:
      - {given: {condition: limited}, value: true}
      - {given: {condition: serviceable}, value: false}
  has_foundations:
    name: {vi: Là nhà hoặc công trình ngầm, en: Is a building or an underground structure}
    value: type in ('building', 'underground')
  far_side:
    name: {vi: Khoảng cách từ tường đến mép xa, en: Distance from the wall to the far side}
    symbol: L_2
    unit: m
    value: distance + width
  above_anchors:
    clause: 9.3.15
    name: {vi: Có neo đi bên dưới, en: Anchors pass beneath it}
    value: any(a.x_bond_end > distance for a in anchors)
    examples:
      - {given: {distance: 5, anchors: [{x_bond_end: 18}]}, value: true}
  load_entered:
    name: {vi: Tải trọng của nhà đã có trong tính toán tường, en: Its load is among those on the wall}
    value: any(s.source == 'building' and s.offset <= far_side and (not given(s.width) or s.offset + s.width >= distance) for s in surface_loads)
    examples:
      - {given: {distance: 4, width: 10, surface_loads: [{source: building, offset: 4, width: 10}]}, value: true}
      - {given: {distance: 4, width: 10, surface_loads: [{source: plant, offset: 4, width: 10}]}, value: false}
refusals:
  neighbour-upside-down:
    key: top_depth
    when: top_depth > depth
    message: {vi: Đỉnh công trình không thể sâu hơn đáy của nó., en: The top of a structure cannot be deeper than its underside.}
---
for: wall.neighbours
topic: neighbours
checks:
  neighbour-settlement:
    clause: ['12.1', '12.8', '12.9', '8.16']
    name: {vi: Độ lún bổ sung của công trình lân cận, en: Added settlement of the neighbour}
    when: in_zone
    otherwise: &beyond {vi: Nằm ngoài vùng ảnh hưởng., en: It is beyond the zone of influence.}
    require: [settlement <= settlement_limit, total_settlement <= settlement_limit]
    remedy: &stiffen
      vi: Tăng độ cứng của tường và hệ chống, hoặc gia cố công trình trước khi đào, rồi dự báo lại
      en: Stiffen the wall and its supports, or strengthen the neighbour before digging, and forecast again
    examples:
      - {given: {settlement: 20 mm, construction_factor: 1.15, settlement_limit: 25 mm}, verdict: pass}
      - {given: {settlement: 22 mm, construction_factor: 1.15, settlement_limit: 25 mm}, verdict: fail}
      - {given: {distance: 5, whole_zone: 30}, verdict: missing}
  neighbour-distortion:
    clause: ['12.8', '12.9', '8.16']
    name: {vi: Độ lún lệch bổ sung của công trình lân cận, en: Added relative settlement of the neighbour}
    when: in_zone and (type == 'building' or given(distortion) or given(distortion_limit))
    otherwise: {vi: Nằm ngoài vùng ảnh hưởng hoặc không phải là nhà., en: It is beyond the zone of influence or is not a building.}
    require: total_distortion <= distortion_limit
    remedy: *stiffen
    examples:
      - {given: {in_zone: true, total_distortion: 0.001, distortion_limit: 0.001}, verdict: pass}
      - {given: {in_zone: true, total_distortion: 0.0012, distortion_limit: 0.001}, verdict: fail}
  neighbour-survey-age:
    clause: ['5.5', '12.8']
    name: {vi: Khảo sát hiện trạng không quá 18 tháng, en: Condition survey at most 18 months old}
    when: in_zone
    otherwise: *beyond
    unit: day
    # The longest eighteen calendar months.
    require: today - survey_date <= 550[day]
    examples:
      - {given: {in_zone: true, today: 2026-12-21, survey_date: 2025-06-21}, verdict: pass}
      - {given: {in_zone: true, today: 2026-12-21, survey_date: 2025-06-01}, verdict: fail}
  neighbour-condition:
    clause: ['12.8', '12.9']
    name: {vi: Công trình trong vùng biến dạng mạnh có tình trạng đạt yêu cầu, en: A neighbour in the zone of intense deformation is sound}
    level: should
    when: in_intense_zone
    otherwise: {vi: Nằm ngoài vùng biến dạng mạnh., en: It is beyond the zone of intense deformation.}
    require: not poor_condition
    remedy: {vi: Sửa chữa hoặc gia cố trước khi thi công phần ngầm, en: Repair or strengthen it before work starts below ground}
    examples:
      - {given: {in_intense_zone: true, condition: serviceable}, verdict: pass}
      - {given: {in_intense_zone: true, condition: damaged}, verdict: warn}
  neighbour-load:
    clause: '6.2'
    name: {vi: Nhà đứng trên lăng thể chủ động được kể vào tải trọng lên tường, en: A building on the active wedge is among the wall's loads}
    level: should
    when: type == 'building' and distance < (wedge_depth - depth) * cot(wedge_angle)
    otherwise: {vi: Không có móng nhà nằm trên lăng thể chủ động., en: No building's foundation stands on the active wedge.}
    require: load_entered
    remedy: {vi: Thêm áp lực móng vào khóa surface_loads của tường, en: Add the foundation's pressure to the wall's surface_loads}
    examples:
      - {given: {type: building, distance: 4, depth: 2, wedge_depth: 20, wedge_angle: 60, load_entered: true}, verdict: pass}
      - {given: {type: building, distance: 4, depth: 2, wedge_depth: 20, wedge_angle: 60, load_entered: false}, verdict: warn}
      - {given: {type: building, distance: 11, depth: 2, wedge_depth: 20, wedge_angle: 60}, verdict: not_applicable}
  rig-clearance:
    clause: 10.1.2
    name: {vi: Khoảng hở từ máy đào đến nhà hiện hữu, en: Clearance from the rig to an existing building}
    level: should
    when: given(rig_clearance) or (type == 'building' and distance < 3[m])
    otherwise: {vi: Không phải là nhà cách tường dưới 3 m., en: It is not a building within 3 m of the wall.}
    require: rig_clearance >= 500[mm]
    examples:
      - {given: {type: building, rig_clearance: 0.5}, verdict: pass}
      - {given: {type: building, rig_clearance: 0.3}, verdict: warn}
  neighbour-over-anchors-monitored:
    clause: 9.3.15
    name: {vi: Quan trắc công trình có neo đi bên dưới, en: A neighbour above anchors is monitored}
    when: above_anchors
    otherwise: {vi: Không có neo đi bên dưới., en: No anchor passes beneath it.}
    require: monitoring_points >= 1
    utilisation: false
    examples:
      - {given: {above_anchors: true, monitoring_points: 4}, verdict: pass}
      - {given: {above_anchors: true, monitoring_points: 0}, verdict: fail}
manual:
  wall-axes-set-out:
    clause: '5.5'
    when: distance < 3[m]
    name: {vi: Trục tường cách công trình hiện hữu dưới 3 m đã được định vị tại hiện trường, en: The axes of a wall within 3 m of a structure have been set out on site}
  forecast-model:
    clause: '12.6'
    name:
      vi: Dự báo dùng mô hình số với chỉ tiêu TTGH II, và TTGH I khi tính nội lực
      en: The forecast uses a numerical model with group II values, and group I for member forces
    reason: {vi: Mô hình nằm ngoài chương trình; chỉ kết quả của nó được kiểm tra., en: The model is run elsewhere; only its results are checked here.}
  protection-forecast:
    clause: '12.10'
    name: {vi: Biện pháp bảo vệ nếu cần đã được thiết kế và đưa vào lần dự báo lại, en: Any protection that is needed is designed and included in a new forecast}
  condition-survey:
    clause: [I.1.1, I.1.3, I.1.5, I.1.7, I.1.8, I.1.9, I.1.10, I.1.11, I.1.12]
    when: in_zone
    name:
      vi: Khảo sát hiện trạng gồm thu thập hồ sơ, quan sát toàn bộ và đo đạc chi tiết khi cần, đủ để thiết kế hoặc gia cố
      en: The condition survey gathers records, inspects the whole structure and measures in detail where needed, enough for design or strengthening
  foundation-survey:
    clause: [I.2.1, I.2.3, I.2.4, I.2.5]
    when: in_zone and has_foundations
    name:
      vi: Đã xác định nền đất, loại, kích thước, độ sâu và hư hỏng của móng lân cận
      en: The ground and the type, size, depth and damage of the neighbours' foundations are established
  structure-survey:
    clause: [I.3.1, I.3.2.1, I.3.2.2, I.3.3.1, I.3.3.2, I.3.4.2, I.3.4.3, I.3.4.4]
    when: in_zone and has_foundations
    name:
      vi: Đã đánh giá kết cấu bê tông, khối xây, thép và khi cần cả ban công, cầu thang, mái
      en: Concrete, masonry and steel are assessed, and where needed balconies, stairs and roofs
---
for: wall.neighbours
topic: neighbour-readings
checks:
  measured-settlement:
    clause: '12.12'
    name: {vi: Độ lún đo được của công trình lân cận, en: Measured settlement of the neighbour}
    when: given(measured_settlement)
    otherwise: &unread {vi: Chưa có số đo., en: There is no reading.}
    require: abs(measured_settlement) <= settlement_limit
    remedy: &stop
      vi: Dừng thi công ngay trừ khi việc dừng gây nguy hiểm hơn; khảo sát và dự báo lại
      en: Stop work at once unless stopping is worse; survey and forecast again
    examples:
      - {given: {measured_settlement: 18 mm, settlement_limit: 25 mm}, verdict: pass}
      - {given: {measured_settlement: -26 mm, settlement_limit: 25 mm}, verdict: fail}
  measured-distortion:
    clause: '12.12'
    name: {vi: Độ lún lệch đo được của công trình lân cận, en: Measured relative settlement of the neighbour}
    when: given(measured_distortion)
    otherwise: *unread
    require: measured_distortion <= distortion_limit
    remedy: *stop
    examples:
      - {given: {measured_distortion: 0.0008, distortion_limit: 0.001}, verdict: pass}
      - {given: {measured_distortion: 0.0012, distortion_limit: 0.001}, verdict: fail}
