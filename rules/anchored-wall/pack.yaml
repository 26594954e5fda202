format: 1
id: anchored-wall
name: {vi: Luận văn về tường vây có neo, en: Thesis on anchored walls}
edition: '2018'
status: guidance
version: '1'
uses: [ground, walls, guides]
elements: [walls, slurry_tests, trenches, cage_records, sonic_tests]
notes:
  - vi: Đây là luận văn, không có hiệu lực pháp lý. Trị số thường dùng chỉ gây cảnh báo.
    en: This is a thesis and has no regulatory force. Usual values only warn.
  - vi: Các hệ số an toàn của luận văn đến từ nhiều trường phái; mỗi hệ số được kiểm tra riêng và không nhân chồng lên nhau.
    en: The thesis takes its safety factors from several traditions. Each is checked by itself, and none is stacked on another.
not_covered:
  - {vi: 'Ổn định rãnh đào, trồi đáy, xói ngầm và cung trượt', en: 'Trench stability, basal heave, piping and slip circles', unless: diaphragm-wall}
  - {vi: Thiết kế tiết diện và sức chịu tải đứng của tường, en: Design of the wall's section and its vertical capacity, unless: diaphragm-wall}
