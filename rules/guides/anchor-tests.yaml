# Anchor tests: how many are planned, and what was recorded.
tables:
  CONTROL_TESTS:
    clause: [bored-pile/X.4.5-f, anchored-wall/2.2.2-h]
    name: {vi: Bảng số neo thí nghiệm kiểm tra, en: Table of control tests}
    axes: [{name: n, unit: '', lookup: band}]
    unit: ''
    rows: [['<= 200', 2], ['(200, 500]', 3], ['(500, 1000]', 4], ['(1000, 2000]', 5], ['(2000, 4000]', 6]]
---
for: project
quantities:
  has_anchors:
    {name: {vi: Dự án có neo trong đất, en: The project has ground anchors}, value: any(count(w.anchors) > 0 for w in walls)}
  has_anchor_records:
    {name: {vi: Có số liệu hoàn công neo, en: There are records of anchors as built}, value: any(any(count(a.as_built) > 0 for a in w.anchors) for w in walls)}
  anchor_total:
    {name: {vi: Tổng số neo, en: Number of anchors}, symbol: n, unit: '', value: sum(sum(a.count for a in w.anchors) for w in walls)}
  control_tests:
    {name: {vi: Số neo thí nghiệm kiểm tra, en: Control tests}, symbol: n_kt, unit: '', value: sum(sum(a.tests.control for a in w.anchors) for w in walls)}
  control_tests_needed:
    clause: [bored-pile/X.4.5-f, anchored-wall/2.2.2-h]
    name: {vi: Số neo cần thí nghiệm kiểm tra, en: Control tests needed}
    symbol: N
    unit: ''
    value: CONTROL_TESTS(anchor_total)
    examples:
      - {given: {anchor_total: 200}, value: 2}
      - {given: {anchor_total: 201}, value: 3}
      - {given: {anchor_total: 4001}, verdict: review}
---
for: wall.supports
quantities:
  T_e:
    clause: [bored-pile/X.4.4-e, anchored-wall/2.2.2-i]
    name: {vi: Lực thử của thí nghiệm kiểm tra, en: Proof load of a control test}
    unit: kN
    value: 1.15 * working_load
    examples: [{given: {working_load: 400}, value: 460}]
  tested_to_failure:
    name: {vi: Có kết quả thử đến phá hoại, en: A test to failure is recorded}
    value: any(t.kind == 'trial' and t.wall.id == wall.id and t.anchor == id for t in anchor_load_tests)
  T_u_tested:
    name: {vi: Lực kéo giới hạn nhỏ nhất theo thí nghiệm, en: Least ultimate load by test}
    symbol: T_u,tn
    unit: kN
    value: min(t.load for t in anchor_load_tests if t.kind == 'trial' and t.wall.id == wall.id and t.anchor == id)
---
for: anchor_load_test
quantities:
  level:
    {name: {vi: Tầng neo được thử, en: Level tested}, value: first(a for a in wall.supports if a.id == anchor)}
  load_needed:
    name: {vi: Lực thử yêu cầu, en: Test load required}
    symbol: T_yc
    unit: kN
    value: level.T_e if kind == 'control' else level.working_load
  creep_limit:
    clause: [bored-pile/X.4.5-i, anchored-wall/2.2.2-k]
    name: {vi: Chuyển vị giới hạn khi giữ lực thử, en: Limit of movement under the held load}
    symbol: Delta_gh
    unit: mm
    errata: [E27]
    value: level.free_length / 10000
    examples: [{given: {level.free_length: 12}, value: 1.2 mm}]
  paced:
    name: {vi: Gia tải theo cấp 10 % trong khoảng 60 phút, en: Loaded in steps of 10 % over about 60 minutes}
    value: >-
      step <= 10[%] and loading_time >= (1 - about) * 60[min]
      and (kind != 'control' or unloading_time >= (1 - about) * 60[min])
refusals:
  no-such-anchor:
    key: anchor
    when: not any(a.id == anchor for a in wall.anchors)
    message: {vi: 'Tường {wall.id} không có tầng neo {anchor}.', en: 'Wall {wall.id} has no level of anchors {anchor}.'}
