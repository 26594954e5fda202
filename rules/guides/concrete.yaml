for: project
quantities:
  about:
    name: {vi: Dung sai của một trị số gần đúng, en: Margin on an approximate value}
    symbol: delta
    unit: '%'
    value: 10[%]
    assumption:
      vi: Trị số mà tài liệu ghi là “khoảng” được chấp nhận trong phạm vi 10 %; quy ước này chỉ dùng cho cảnh báo.
      en: A value that the source gives as “about” is met within 10 %. This convention decides warnings only.
tables:
  GRADE:
    name: {vi: Mác thương phẩm ứng với cấp độ bền, en: Trade grade of a concrete class}
    axes: [{name: B, unit: '', lookup: band}]
    unit: ''
    rows:
      - ['< 15', 150]
      - ['[15, 20)', 200]
      - ['[20, 22.5)', 250]
      - ['[22.5, 25)', 300]
      - ['[25, 30)', 350]
      - ['[30, 35)', 400]
      - ['>= 35', 450]
  SONIC:
    name: {vi: Chất lượng bê tông theo vận tốc âm, en: Concrete quality by sonic velocity}
    axes: [{name: v, unit: m/s, lookup: band}]
    unit: word
    rows:
      - ['< 2000', very_poor]
      - ['[2000, 3000]', poor]
      - ['(3000, 3500]', medium]
      - ['(3500, 4000]', good]
      - ['> 4000', very_good]
---
for: sonic_test
quantities:
  quality:
    name: {vi: Chất lượng bê tông, en: Quality of the concrete}
    value: SONIC(velocity)
    choices:
      very_poor: {vi: rất kém, en: very poor}
      poor: {vi: kém, en: poor}
      medium: {vi: trung bình, en: medium}
      good: {vi: tốt, en: good}
      very_good: {vi: rất tốt, en: very good}
    examples:
      - {given: {velocity: 1999}, value: very_poor}
      - {given: {velocity: 3000}, value: poor}
      - {given: {velocity: 3700}, value: good}
      - {given: {velocity: 4001}, value: very_good}
