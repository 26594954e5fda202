format: 1
id: tcvn12250
name: {vi: 'TCVN 12250:2018', en: 'TCVN 12250:2018'}
title:
  vi: Cảng thủy nội địa – Công trình bến – Yêu cầu thiết kế
  en: Inland port – Berth construction – Design standard
edition: '2018'
status: standard
version: '1'
uses: [ground]
elements: [berths]
notes:
  - vi: >-
      Bản tiêu chuẩn dùng để lập bộ quy tắc bị thiếu các điều 9.1.2 đến 9.2.5, 9.3, 9.4.1, 9.4.2 và
      F.1 đến F.3, nên chương trình không kiểm tra được các điều đó. Tổ hợp, hoạt tải, hệ số tải trọng và lực neo tàu
      là số liệu do người thiết kế nhập theo bản in.
    en: >-
      The copy from which this pack was written lacks 9.1.2 to 9.2.5, 9.3, 9.4.1, 9.4.2 and F.1 to
      F.3, so they are not checked. Combinations, surcharges, load factors and mooring pull are
      the designer's inputs, from the printed standard.
  - vi: >-
      Các hình và đồ thị cũng không có. Trị số tra đồ thị (Hình 3, 4, D.1, E.1 đến E.4, I.4, K.1) là
      số liệu nhập, hoặc được thay bằng phương pháp có ghi rõ là nằm ngoài tiêu chuẩn.
    en: >-
      Its figures and charts are lost too. Chart readings (Figures 3, 4, D.1, E.1 to E.4, I.4, K.1)
      are inputs, or are replaced by a method labelled as outside the standard.
  - vi: Trong các phụ lục chỉ Phụ lục B là quy định; điều 10.2 buộc tính ổn định chung theo Phụ lục C.
    en: Of the annexes only B is normative; 10.2 makes Annex C binding for overall stability.
not_covered:
  - vi: Cốt thép và bề rộng vết nứt của cấu kiện bê tông (TCVN 4116, TCVN 5574); sức chịu của tiết diện là số liệu nhập
    en: Reinforcement and crack widths of concrete members (TCVN 4116, TCVN 5574); section capacities are inputs
  - vi: Sức chịu tải của cọc (TCVN 10304) và nội lực của bệ cọc
    en: Bearing capacity of piles (TCVN 10304) and the forces in a piled deck
  - vi: Ổn định lật và sức chịu tải của nền bến trọng lực (TCVN 4253)
    en: Overturning and bearing capacity of a gravity berth (TCVN 4253)
  - vi: Tải trọng sóng, dòng chảy và lực neo tàu (TCVN 8421); động đất (TCVN 9386)
    en: Wave, current and mooring loads (TCVN 8421); earthquake (TCVN 9386)
