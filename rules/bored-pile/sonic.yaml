# VIII.7.
topics:
  sonic-tests:
    clause: VIII.7.2-b
    name: {vi: Kết quả siêu âm, en: Sonic tests}
    when: count(sonic_tests) > 0
    otherwise: {vi: Dự án không có kết quả siêu âm., en: The project has no sonic tests.}
tables:
  TVIII3:
    clause: VIII.7.2-c
    name: {vi: Bảng VIII-3, en: Table VIII-3}
    axes: [{name: v, unit: m/s, lookup: band}]
    unit: MPa
    rows: [['[3000, 3250]', 20], ['(3250, 3500]', 25], ['(3500, 3750]', 30], ['(3750, 4000]', 35]]
---
for: pile
quantities:
  pile_count:
    name: {vi: Số cọc loại này, en: Number of such piles}
    symbol: n_c
    unit: ''
    value: count if given(count) or not any(c.pile.id == id for c in pile_caps) else sum(c.n for c in pile_caps if c.pile.id == id)
    examples:
      - {given: {id: P, pile_caps: [{pile: {id: P}, n: 4}, {pile: {id: P}, n: 2}, {pile: {id: Q}, n: 3}]}, value: 6}
---
for: project
topic: piles
quantities:
  pile_total:
    name: {vi: Tổng số cọc, en: Number of piles}
    symbol: n_c
    unit: ''
    value: sum(p.pile_count for p in piles)
checks:
  sonic-share-with-tubes:
    clause: VIII.7.3-a
    name: {vi: Số cọc đặt ống siêu âm, en: Piles with sonic tubes}
    level: should
    require: pile_testing.with_tubes / pile_total >= 50[%]
    examples:
      - {given: {pile_total: 58, pile_testing.with_tubes: 29}, verdict: pass}
      - {given: {pile_total: 58, pile_testing.with_tubes: 28}, verdict: warn}
  sonic-share-logged:
    clause: VIII.7.3-b
    name: {vi: Số cọc được đo siêu âm, en: Piles that are sonic-logged}
    level: should
    require: pile_testing.sonic_logged / pile_total >= 25[%]
    examples:
      - {given: {pile_total: 58, pile_testing.sonic_logged: 15}, verdict: pass}
      - {given: {pile_total: 58, pile_testing.sonic_logged: 14}, verdict: warn}
manual:
  pile-quality-plan:
    clause: [VIII.7-a, VIII.7.3-b]
    name: {vi: Kiểm soát chất lượng theo TCXD 206:1998; cọc đo siêu âm được chọn ngẫu nhiên, en: Quality control follows TCXD 206:1998; the piles to be logged are chosen at random}
---
for: sonic_test
topic: sonic-tests
quantities:
  R_sonic:
    clause: VIII.7.2-c
    name: {vi: Cường độ nén tham khảo, en: Indicative strength}
    symbol: R_sa
    unit: MPa
    value: TVIII3(velocity)
    examples:
      - {given: {velocity: 3600}, value: 30 MPa}
checks:
  sonic-age:
    clause: VIII.7.1-e
    name: {vi: Tuổi bê tông khi đo siêu âm, en: Age of the concrete at logging}
    require: age >= 28[day]
    utilisation: false
    examples:
      - {given: {age: 28}, verdict: pass}
      - {given: {age: 7}, verdict: fail}
  sonic-frequency:
    clause: VIII.7.1-a
    name: {vi: Tần số đầu phát, en: Transmitter frequency}
    require: 20[kHz] <= frequency <= 100[kHz]
    utilisation: false
    examples:
      - {given: {frequency: 50}, verdict: pass}
      - {given: {frequency: 10}, verdict: fail}
  sonic-path:
    clause: VIII.7.1-b
    name: {vi: Khoảng cách giữa các ống đo, en: Distance between the tubes}
    require: tube_spacing <= tube_reach
    examples:
      - {given: {tube_spacing: 1.2}, verdict: pass}
      - {given: {tube_spacing: 1.7}, verdict: fail}
  sonic-quality:
    # The source names no class as the pass mark, so this only warns.
    clause: VIII.7.2-b
    name: {vi: Chất lượng bê tông từ trung bình trở lên, en: Concrete of medium quality or better}
    level: should
    require: quality in ('medium', 'good', 'very_good')
    values: [velocity]
    remedy: {vi: Khoan lõi để xác minh khuyết tật, en: Core the pile to confirm the defect}
    examples:
      - {given: {velocity: 3100}, verdict: pass}
      - {given: {velocity: 2900}, verdict: warn}
  sonic-strength:
    clause: VIII.7.2-c
    name: {vi: Cường độ tham khảo so với mác thiết kế, en: Indicative strength against the design grade}
    level: should
    when: (given(pile) or given(wall)) and 3000[m/s] <= velocity <= 4000[m/s]
    otherwise: {vi: 'Vận tốc nằm ngoài Bảng VIII-3, hoặc phép đo không gắn với cọc hay tường nào.', en: 'The velocity is outside Table VIII-3, or the test names no pile or wall.'}
    require: R_sonic >= (wall.wall_grade if given(wall) else pile.grade) * 1[kG/cm2]
    examples:
      - {given: {velocity: 3600, pile.grade: 300}, verdict: pass}
      - {given: {velocity: 3400, pile.grade: 300}, verdict: warn}
manual:
  sonic-procedure:
    clause: [VIII.7.1-c, VIII.7.1-d, VIII.7.2-a]
    name:
      vi: Ống được đậy nắp và đầy nước sạch; đo từng cặp ống kề nhau suốt chiều dài cọc; biểu đồ không có biến đổi lớn đột ngột
      en: Tubes are capped and full of clean water; each neighbouring pair is logged over the full length; the trace shows no large abrupt change
