# VIII.3.
topics:
  load-tests:
    clause: VIII.3-f
    name: {vi: Kết quả nén tĩnh cọc, en: Results of pile load tests}
    when: count(load_tests) > 0
    otherwise: {vi: Dự án chưa có kết quả nén tĩnh., en: The project has no load test results.}
mistakes:
  safety-factor-omitted: {vi: Không chia cho hệ số an toàn, en: The safety factor is left out}
  best-test-taken: {vi: Lấy kết quả thí nghiệm lớn nhất thay cho nhỏ nhất, en: The largest test result is taken instead of the least}
---
for: project
topic: piles
sets:
  cell_tests:
    name: {vi: Thí nghiệm Osterberg, en: Osterberg tests}
    from: load_tests
    where: kind == 'osterberg'
checks:
  load-test-required:
    clause: VIII.3-b
    name: {vi: Có thí nghiệm nén tĩnh cọc tại hiện trường, en: Piles are load-tested on site}
    require: (count(load_tests) if count(load_tests) > 0 else pile_testing.load_tested) >= 1
    utilisation: false
    examples:
      - {given: {load_tests: [], pile_testing.load_tested: 2}, verdict: pass}
      - {given: {load_tests: [], pile_testing.load_tested: 0}, verdict: fail}
---
for: pile
topic: piles
quantities:
  load_tested:
    name: {vi: Loại cọc này đã được nén tĩnh, en: This type of pile is load-tested}
    value: any(t.pile.id == id for t in load_tests)
  P_tn:
    clause: VIII.3-g
    name: {vi: Sức chịu tải theo thí nghiệm, en: Capacity by load tests}
    unit: kN
    unsafe: higher
    value: min(t.P for t in load_tests if t.pile.id == id)
    mistakes:
      best-test-taken: max(t.P for t in load_tests if t.pile.id == id)
    examples:
      - {given: {id: B, load_tests: [{pile: {id: B}, P: 1650 T}, {pile: {id: B}, P: 1600 T}, {pile: {id: C}, P: 900 T}]}, value: 1600 T}
  P_tk:
    clause: VIII.3-g
    name: {vi: Sức chịu tải dùng cho thiết kế, en: Capacity for design}
    unit: kN
    unsafe: higher
    value:
      - when: load_tested and given(capacity)
        then: min(capacity, P_tn)
      - when: load_tested
        then: P_tn
      - then: capacity
    examples:
      - {given: {load_tested: false, capacity: 4000}, value: 4000}
      - {given: {load_tested: true, capacity: 4000, P_tn: 3800}, value: 3800}
      - {given: {load_tested: true, P_tn: 4500}, value: 4500}
checks:
  capacity-by-test:
    clause: VIII.3-g
    name: {vi: Thí nghiệm xác nhận sức chịu tải đã chọn, en: The tests confirm the capacity adopted}
    when: load_tested and given(capacity)
    otherwise: {vi: Cần có cả sức chịu tải nhập vào và kết quả nén tĩnh mới so sánh được., en: It takes both an entered capacity and a test result to compare.}
    require: capacity <= P_tn
    remedy: {vi: Giảm sức chịu tải thiết kế hoặc kéo dài cọc, en: Lower the design capacity or lengthen the piles}
    examples:
      - {given: {load_tested: true, capacity: 1600 T, P_tn: 1600 T}, verdict: pass}
      - {given: {load_tested: true, capacity: 1650 T, P_tn: 1600 T}, verdict: fail}
exhibits:
  tested-capacity:
    clause: VIII.3-g
    name: {vi: Sức chịu tải của cọc theo thí nghiệm, en: Capacity of the pile by load tests}
    place: results
    when: load_tested
    work: [P_tk]
---
for: load_test
topic: load-tests
refusals:
  limit-step-listed:
    when: limit_step > count(steps)
    key: limit_step
    message: {vi: 'Danh sách steps không có cấp tải số {limit_step}.', en: 'The list of steps has no number {limit_step}.'}
quantities:
  P_linear:
    name: {vi: Lực ở cấp tải cuối đoạn tuyến tính, en: Load of the step that ends the linear range}
    symbol: P_tt
    unit: kN
    value: first(s.load for s in steps if s.index == limit_step)
    examples:
      - {given: {limit_step: 2, steps: [{load: 0}, {load: 500}, {load: 900}]}, value: 500}
  limit: {default: P_linear}
  shaft_limit: {default: P_linear}
  toe_limit: {default: P_linear}
  weight:
    default: 25[kN/m3] * pile.A * pile.length
    assumption:
      vi: Thí nghiệm Osterberg không ghi trọng lượng cọc thì trừ toàn bộ trọng lượng cọc với 25 kN/m³, không kể đẩy nổi.
      en: Where an Osterberg test gives no weight, the whole pile is deducted at 25 kN/m³, without buoyancy.
    examples:
      - {given: {pile: {A: 2.24, length: 50}}, value: 2800}
  P_ms:
    clause: VIII.3-d
    formula: (VIII-1)
    name: {vi: Ma sát thành tới hạn, en: Limiting shaft friction}
    unit: kN
    unsafe: higher
    value: shaft_limit - erratum(E10, weight, printed=0[kN])
    examples:
      - {given: {shaft_limit: 11000, weight: 2800}, value: 8200}
  P_th:
    clause: VIII.3-f
    name: {vi: Sức chịu tải tới hạn, en: Limit load}
    unit: kN
    unsafe: higher
    errata: [E9]
    value:
      - when: kind == 'osterberg'
        then: P_ms + toe_limit
      - then: limit
        note: {vi: Tài liệu chỉ nêu cách đọc này cho thí nghiệm Osterberg, en: The source states this reading for Osterberg tests only}
    examples:
      - {given: {kind: osterberg, shaft_limit: 1100 T, toe_limit: 2200 T, weight: 0}, value: 3300 T}
      - {given: {kind: static, limit: 9000}, value: 9000}
  P:
    clause: VIII.3-g
    name: {vi: Sức chịu tải cho phép theo thí nghiệm, en: Allowable load by the test}
    unit: kN
    unsafe: higher
    value: P_th / 2
    mistakes:
      safety-factor-omitted: P_th
    examples:
      - {given: {P_th: 3200 T}, value: 1600 T}
  P_peak:
    name: {vi: Lực lớn nhất của kích hoặc hộp, en: Largest jack or cell load}
    symbol: P_0_max
    unit: kN
    value: max(s.load for s in steps)
  P_applied:
    clause: VIII.3-e
    name: {vi: Tải trọng thử quy về đầu cọc, en: Test load as at the head}
    symbol: P_thu
    unit: kN
    value: 2 * P_peak - erratum(E10, weight, printed=0[kN]) if kind == 'osterberg' else P_peak
    examples:
      - {given: {kind: osterberg, weight: 2000, steps: [{load: 12000}, {load: 0}]}, value: 22000}
      - {given: {kind: static, P_peak: 9000}, value: 9000}
checks:
  load-test-age:
    clause: VIII.3-c
    name: {vi: Tuổi bê tông khi nén tĩnh, en: Age of the concrete at the load test}
    when: kind == 'osterberg'
    otherwise: {vi: Tài liệu chỉ quy định tuổi bê tông cho thí nghiệm Osterberg., en: The source sets an age for Osterberg tests only.}
    require: age >= 28[day]
    utilisation: false
    examples:
      - {given: {kind: osterberg, age: 28}, verdict: pass}
      - {given: {kind: osterberg, age: 21}, verdict: fail}
      - {given: {kind: static, age: 21}, verdict: not_applicable}
  load-test-reached:
    clause: VIII.3-f
    name: {vi: Thí nghiệm đã đạt tới tải trọng giới hạn được dùng, en: The test reached the limit load that is used}
    require: (min(shaft_limit, toe_limit) if kind == 'osterberg' else limit) <= P_peak
    utilisation: false
    examples:
      - {given: {kind: osterberg, shaft_limit: 11000, toe_limit: 22000, P_peak: 12000}, verdict: pass}
      - {given: {kind: static, limit: 9500, P_peak: 9000}, verdict: fail}
  load-test-size:
    clause: VIII.3-e
    name: {vi: Tải trọng thử khoảng hai lần sức chịu tải thiết kế, en: Test load about twice the design capacity}
    level: should
    require: P_applied >= (1 - about) * 2 * (pile.capacity if given(pile.capacity) else pile.P_tn)
    examples:
      - {given: {P_applied: 8000, pile.capacity: 4000}, verdict: pass}
      - {given: {P_applied: 6000, pile.capacity: 4000}, verdict: warn}
  load-test-method:
    clause: VIII.3-b
    name: {vi: Cọc ba-rét nên thử bằng hộp Osterberg, en: Barrettes are best tested with an Osterberg cell}
    level: should
    when: pile.shape == 'barrette'
    otherwise: {vi: Cọc thử là cọc tròn., en: The test pile is round.}
    require: kind == 'osterberg'
    examples:
      - {given: {pile.shape: barrette, kind: osterberg}, verdict: pass}
      - {given: {pile.shape: barrette, kind: static}, verdict: warn}
exhibits:
  load-test-curves:
    clause: VIII.3-f
    name: {vi: Quan hệ tải trọng – chuyển vị, en: Load against movement}
    place: results
    when: given(steps)
    figure: pile.load_test
    with:
      steps: '[record(load=s.load, down=s.down, up=s.up) for s in steps]'
      cell: kind == 'osterberg'
      down_limit: toe_limit if kind == 'osterberg' else limit
      up_limit: shaft_limit
  allowable-by-test:
    clause: VIII.3-f
    name: {vi: Sức chịu tải đọc từ thí nghiệm, en: Capacity read from the test}
    place: results
    work: [P]
---
for: project.cell_tests
topic: load-tests
checks:
  cell-extrapolation:
    clause: VIII.3-f
    name: {vi: Ma sát thành và sức chống mũi đều là trị đo được, en: Shaft and toe limits are both measured}
    level: should
    require: max(shaft_limit, toe_limit) <= P_peak
    utilisation: false
    remedy: {vi: Hộp đẩy hai phía với lực bằng nhau nên trị lớn hơn là ngoại suy; cần luận chứng, en: 'A cell pushes equally both ways, so the larger value is extrapolated; justify it'}
    examples:
      - {given: {shaft_limit: 11000, toe_limit: 12000, P_peak: 12000}, verdict: pass}
      - {given: {shaft_limit: 11000, toe_limit: 22000, P_peak: 12000}, verdict: warn}
  cell-first-step:
    # Steps are planned on the ultimate load, which is at least the load that the pile carried.
    clause: VIII.3-k
    name: {vi: Cấp tải đầu tiên, en: First load step}
    require: first(s.load for s in steps if s.load > 0) <= 5[%] * max(P_th, P_applied)
    examples:
      - {given: {P_th: 26000, P_applied: 32000, steps: [{load: 0}, {load: 1600}]}, verdict: pass}
      - {given: {P_th: 32000, P_applied: 32000, steps: [{load: 0}, {load: 3200}]}, verdict: fail}
  cell-readings:
    clause: VIII.3-l
    name: {vi: 'Đọc số sau 1, 2 và 4 phút ở mỗi cấp', en: 'Readings at 1, 2 and 4 minutes in each step'}
    require: any(t == 1[min] for t in read_at) and any(t == 2[min] for t in read_at) and any(t == 4[min] for t in read_at)
    examples:
      - {given: {read_at: [1, 2, 4, 8]}, verdict: pass}
      - {given: {read_at: [1, 4]}, verdict: fail}
  cell-gauges:
    clause: VIII.3-m
    name: {vi: Hành trình và độ chính xác của đồng hồ đo, en: Travel and accuracy of the gauges}
    require: ['gauge_travel >= 100[mm]', 'gauge_accuracy <= 0.025[mm]']
    examples:
      - {given: {gauge_travel: 100 mm, gauge_accuracy: 0.01 mm}, verdict: pass}
      - {given: {gauge_travel: 50 mm, gauge_accuracy: 0.01 mm}, verdict: fail}
      - {given: {gauge_travel: 150 mm, gauge_accuracy: 0.1 mm}, verdict: fail}
manual:
  cell-installation:
    clause: [VIII.3-i, VIII.3-j, VIII.3-n]
    name:
      vi: Bản đỡ hộp hàn với mọi thép chủ, thép chủ cắt rời ở hộp giữa thân, lồng đặt trên lớp bê tông tươi; bơm vữa lấp hộp sau khi thử
      en: The plates are welded to all main bars, bars are severed at a mid-shaft cell, the cage sits in fresh concrete, and the cell is grouted afterwards
