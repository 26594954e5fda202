format: 1
id: diaphragm-wall
name: {vi: Dự thảo TCVN về tường vây, en: Draft TCVN on diaphragm walls}
title: {vi: Tường barrette – Yêu cầu thiết kế, en: Diaphragm walls – Design requirements}
status: draft
version: '1'
uses: [ground, walls]
elements: [walls, berms]
notes:
  - vi: >-
      Bộ quy tắc này theo một bản dự thảo. Tiêu chuẩn có thể đã được ban hành với số hiệu TCVN 14213-1:2024;
      bản đó chưa được đối chiếu, số điều và trị số có thể khác.
    en: >-
      This pack follows a draft. The standard appears to have been published as TCVN 14213-1:2024, which has
      not been compared with it; clause numbers and values may differ.
not_covered:
  - {vi: Cấu tạo và tính toán đầy đủ tiết diện bê tông cốt thép theo TCVN 5574, en: Full design and detailing of the concrete section by TCVN 5574}
  - {vi: Xác định sức chịu tải đứng của tường theo TCVN 10304, en: Derivation of the wall's vertical resistance by TCVN 10304}
  - {vi: Tải trọng động đất, en: Earthquake loading}
