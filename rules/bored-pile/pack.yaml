format: 1
id: bored-pile
name: {vi: Sách hướng dẫn về cọc và tường vây, en: Textbook on piles and walls}
title: {vi: 'Cọc khoan nhồi, cọc ba-rét, tường trong đất và neo', en: 'Bored piles, barrettes, diaphragm walls and anchors'}
edition: {vi: Chương VII–X, en: Chapters VII–X}
status: guidance
version: '1'
uses: [ground, walls, guides]
elements: [piles, walls, slurry_tests, trenches, cage_records, pours, sonic_tests]
notes:
  - vi: Đây là sách hướng dẫn, không phải tiêu chuẩn; cả những chỗ ghi “phải” cũng là lời khuyên của tác giả. Trị số thường dùng chỉ gây cảnh báo.
    en: This is a textbook, not a standard; even its “must” is the author's advice. Usual values only warn.
  - vi: Tài liệu không có công thức tính sức chịu tải của cọc. Sức chịu tải lấy từ thí nghiệm nén tĩnh hoặc do người dùng nhập.
    en: The source has no formula for the capacity of a pile. Capacity comes from load tests or is an input.
  - vi: Các quy định về khảo sát, thử tải, ma sát âm, thi công và siêu âm của chương VIII được áp dụng cho cả cọc khoan nhồi tròn.
    en: Chapter VIII on investigation, load tests, negative friction, construction and sonic logging is applied to round bored piles too.
not_covered:
  - {vi: 'Sức chịu tải của cọc theo đất nền và theo vật liệu, hiệu ứng nhóm (TCVN 10304)', en: 'Pile capacity from soil data and from its material, and group effects (TCVN 10304)'}
  - {vi: Cọc chịu tải trọng ngang và độ lún của móng cọc (TCVN 10304), en: Laterally loaded piles and settlement of pile foundations (TCVN 10304)}
  - {vi: Chọc thủng và lực cắt của đài cọc; thép chịu lực của đài có hơn bốn cọc và đài cọc ba-rét (TCVN 5574), en: Punching and shear of caps; main steel of caps on more than four piles or on barrettes (TCVN 5574)}
  - {vi: Cọc ba-rét có tiết diện khác hình chữ nhật, en: Barrettes that are not rectangular}
  - vi: Thiết kế tiết diện tường, trồi đáy, xói ngầm và neo lâu dài
    en: Design of a wall's section, basal heave, piping and permanent anchors
    unless: diaphragm-wall
