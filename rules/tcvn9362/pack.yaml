format: 1
id: tcvn9362
name: {vi: 'TCVN 9362:2012', en: 'TCVN 9362:2012'}
title: {vi: Tiêu chuẩn thiết kế nền nhà và công trình, en: Design of the ground under buildings and structures}
status: standard
version: '1'
uses: [ground]
elements: [footings, guy_anchors, samples, shear_tests]
not_covered:
  - vi: Chọc thủng, cắt và cốt thép của bản móng (TCVN 5574)
    en: Punching, shear and reinforcement of the footings (TCVN 5574)
  - vi: Sức chịu tải và độ lún của móng cọc (TCVN 10304)
    en: Capacity and settlement of piles (TCVN 10304)
    unless: bored-pile
  - vi: Việc xác định và tổ hợp tải trọng (TCVN 2737); độ lún theo thời gian
    en: The loads and their combinations (TCVN 2737); settlement with time
