# Chapter 5 and Annex B.
errata:
  E28:
    clause: [B.1, B.2]
    printed: {vi: H_k là chiều sâu tường., en: H_k is the depth of the wall.}
    adopted:
      vi: Giữ như bản in, và cảnh báo thêm khi tính theo chiều sâu hố đào.
      en: As printed, with a further warning based on the depth of the pit.
    evidence:
      vi: Ký hiệu này có thể vốn chỉ chiều sâu hố đào; chưa đối chiếu được.
      en: The symbol may originally have meant the depth of the pit; this could not be confirmed.
    confidence: open
tables:
  TB:
    clause: [B.1, B.2]
    name: {vi: Khối lượng khảo sát theo Phụ lục B, en: Extent of investigation in Annex B}
    axes: [{name: stage, lookup: exact}]
    columns: {boreholes: '', spacing: m, offset: m, below_toe: m}
    rows:
      - [preliminary, 2, 50, 25, 5]
      - [detailed, 3, 20, 15, 10]
---
for: borehole
quantities:
  water_date:
    default: date
    assumption:
      vi: Hố khoan không ghi ngày đo mực nước thì lấy ngày khoan.
      en: Where a borehole has no date for its water level, the date drilled is used.
---
for: wall
quantities:
  investigation_depth:
    clause: [B.1, B.2]
    name: {vi: Chiều sâu khoan yêu cầu, en: Depth of borehole required}
    symbol: H_yc
    unit: m
    value: length + TB.below_toe(investigation_stage)
    examples:
      - {given: {length: 21, investigation_stage: detailed}, value: 31}
  deep_boreholes:
    name: {vi: Số hố khoan đạt chiều sâu yêu cầu, en: Boreholes that reach that depth}
    symbol: n_s
    value: count(hole for hole in boreholes if hole.bottom >= investigation_depth)
    examples:
      - {given: {investigation_depth: 31, boreholes: [{bottom: 31}, {bottom: 25}, {bottom: 40}]}, value: 2}
checks:
  ground-data-age:
    clause: '5.5'
    name: {vi: Số liệu địa chất không quá ba năm, en: Ground data at most three years old}
    unit: day
    # Three calendar years may hold a leap day.
    require: today - borehole.date <= 1096[day]
    remedy: {vi: Khảo sát cập nhật khi số liệu đã quá ba năm, en: Bring an investigation over three years old up to date}
    examples:
      - {given: {today: 2026-12-21, borehole.date: 2023-12-21}, verdict: pass}
      - {given: {today: 2026-12-21, borehole.date: 2023-12-01}, verdict: fail}
  water-data-age:
    clause: '5.5'
    name: {vi: Số liệu mực nước ngầm không quá một năm, en: Groundwater data at most a year old}
    unit: day
    require: today - borehole.water_date <= 366[day]
    remedy: {vi: Đo lại mực nước ngầm và ghi vào khóa water_date, en: Read the water level again and enter water_date}
    examples:
      - {given: {today: 2024-12-21, borehole.date: 2023-12-21}, verdict: pass}
      - {given: {today: 2026-12-21, borehole.date: 2025-11-01}, verdict: fail}
  borehole-number:
    clause: [B.1, B.2]
    name: {vi: Số hố khoan, en: Number of boreholes}
    require: count(boreholes) >= TB.boreholes(investigation_stage)
    remedy: {vi: Khoan bổ sung hoặc nhập đủ các hố khoan đã có, en: 'Drill more, or enter all the boreholes there are'}
    utilisation: false
    examples:
      - {given: {investigation_stage: preliminary, boreholes: [{}, {}]}, verdict: pass}
      - {given: {investigation_stage: detailed, boreholes: [{}, {}]}, verdict: fail}
  borehole-spacing:
    clause: [B.1, B.2]
    name: {vi: Khoảng cách hố khoan dọc tường, en: Spacing of boreholes along the wall}
    require: borehole_spacing <= TB.spacing(investigation_stage)
    utilisation: false
    examples:
      - {given: {investigation_stage: preliminary, borehole_spacing: 30}, verdict: pass}
      - {given: {investigation_stage: detailed, borehole_spacing: 30}, verdict: fail}
  borehole-offset:
    clause: [B.1, B.2]
    name: {vi: Khoảng cách từ hố khoan đến trục tường, en: Offset of boreholes from the wall}
    errata: [E28]
    require: borehole_offset <= min(TB.offset(investigation_stage), 1.5 * length)
    examples:
      - {given: {investigation_stage: detailed, borehole_offset: 15, length: 20}, verdict: pass}
      - {given: {investigation_stage: detailed, borehole_offset: 13, length: 8}, verdict: fail}
  borehole-offset-by-pit:
    clause: [B.1, B.2]
    name: {vi: Khoảng cách từ hố khoan so với chiều sâu hố đào, en: Offset of boreholes against the depth of the pit}
    level: should
    errata: [E28]
    require: borehole_offset <= 1.5 * dig_depth
    examples:
      - {given: {borehole_offset: 9, dig_depth: 6}, verdict: pass}
      - {given: {borehole_offset: 10, dig_depth: 6}, verdict: warn}
  preliminary-borehole-depth:
    clause: B.1
    name: {vi: Chiều sâu hố khoan khảo sát sơ bộ, en: Depth of the borehole in a preliminary investigation}
    when: investigation_stage == 'preliminary'
    otherwise: {vi: Khảo sát chi tiết., en: The investigation is detailed.}
    require: [borehole.bottom >= investigation_depth, deep_boreholes >= TB.boreholes(investigation_stage)]
    utilisation: false
    examples:
      - {given: {investigation_stage: preliminary, length: 20, borehole.bottom: 25, deep_boreholes: 2}, verdict: pass}
      - {given: {investigation_stage: preliminary, length: 20, borehole.bottom: 24, deep_boreholes: 2}, verdict: fail}
  detailed-borehole-depth:
    clause: B.2
    name: {vi: Số hố khoan sâu hơn chân tường 10 m, en: Boreholes that go 10 m below the toe}
    when: investigation_stage == 'detailed'
    otherwise: {vi: Khảo sát sơ bộ., en: The investigation is preliminary.}
    require: deep_boreholes >= max(3, 30[%] * count(boreholes))
    utilisation: false
    examples:
      - {given: {investigation_stage: detailed, deep_boreholes: 3, boreholes: [{}, {}, {}, {}]}, verdict: pass}
      - {given: {investigation_stage: detailed, deep_boreholes: 2, boreholes: [{}, {}, {}, {}]}, verdict: fail}
manual:
  investigation-programme:
    clause: ['5.1', '5.2', '5.3', '5.4']
    name:
      vi: Khảo sát địa chất và hiện trạng được làm theo nhiệm vụ và đề cương, theo giai đoạn, có tìm hiểu lịch sử khu đất
      en: The ground and the surroundings were investigated in stages to a brief and a programme, with the site's history
  investigation-tests:
    clause: B.2
    when: investigation_stage == 'detailed'
    name:
      vi: Chỉ tiêu đất lấy từ thí nghiệm trực tiếp, cả thoát nước và không thoát nước; đã làm rõ các nguồn nước và quá trình địa chất nguy hiểm
      en: Soil properties come from direct tests, drained and undrained; sources of water and geological hazards are established
