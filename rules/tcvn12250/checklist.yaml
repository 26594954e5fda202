# What only a person can confirm.
for: berth
manual:
  choice-of-structure:
    clause: ['5.1', '5.2', '5.3', '5.5']
    name:
      vi: Kết cấu được chọn qua so sánh kinh tế – kỹ thuật, có xét dao động mực nước, dòng chảy, bồi xói và đất yếu
      en: >-
        The structure was chosen by comparing options, allowing for the range of levels, currents,
        erosion and weak ground
  temporary-class:
    clause: '4'
    name:
      vi: Cấp của công trình tạm không cao hơn cấp của công trình chính
      en: Temporary works are not classed above the main structure
    when: temporary
  flooding-justified:
    clause: '6.1'
    name: {vi: Có luận cứ cho việc để mặt bến bị ngập, en: Flooding of the deck is justified}
    when: floodable
  tidal-levels:
    clause: '6.2'
    name:
      vi: Nếu sông chịu ảnh hưởng thủy triều, mực nước đã được kiểm tra theo tiêu chuẩn cảng biển
      en: On a tidal river, the levels were also checked to the seaport standard
  soil-testing:
    clause: ['7.3', '7.4']
    name:
      vi: Đất được thí nghiệm ở trạng thái tự nhiên và trạng thái khai thác; báo cáo có đủ các chỉ tiêu của 7.4
      en: Soils were tested in their natural and service states, and the report has every value of 7.4
  weak-soil-drilled:
    clause: [B.4, B.5]
    name:
      vi: Hố khoan xuyên hết đất yếu; mặt cắt dọc chính nằm trên tuyến mép bến
      en: Boreholes pass through weak soil, and the main long section is on the berth line
  durable-details:
    clause: ['8.1', '8.2', '8.3', '8.5']
    name:
      vi: Kết cấu bền lâu, dễ sửa chữa, được cấu tạo theo tiêu chuẩn vật liệu và có đủ chi tiết chờ
      en: The structure is durable and repairable, detailed to the material standards, with its inserts
  steel-pile-holes:
    clause: ['8.6', '8.7', '8.8']
    name:
      vi: Lỗ trong cừ thép tròn hoặc elíp dọc thân, chỉ trên cừ quay lưng ra nước; mối nối có hai tấm ốp hình thoi
      en: >-
        Holes in steel piles are round or lengthwise ellipses, only in piles with their backs to
        the water; splices have two rhombic plates
    when: is_sheet_pile and facing.shape == 'steel'
    reason:
      vi: Là hình dạng trên bản vẽ, không có trị số để so sánh.
      en: These are shapes on a drawing, with no number to compare.
  berth-fittings:
    clause: ['8.10', '8.13', '8.14', '8.16', '8.20', 9.4.3]
    name:
      vi: Có dầm mũ, bích neo, đệm tàu thay được, bảo vệ chống mài mòn và các biện pháp an toàn bốc xếp
      en: >-
        There are a capping beam, moorings, replaceable fenders, protection from abrasion and
        safety measures for handling
  joints-and-drains:
    clause: ['8.11', '8.12', '8.15']
    name:
      vi: >-
        Khe biến dạng cho phép dịch chuyển, nền đồng đều trong một phân đoạn, đất lấp không trôi
        lọt, hệ thoát nước làm việc quanh năm
      en: Joints allow movement, ground is uniform within a section, fill cannot wash out, and drains work all year
  corrosion:
    clause: ['8.18', 9.4.5]
    name:
      vi: Mọi cấu kiện và chi tiết chờ được bảo vệ chống ăn mòn
      en: Every member and insert is protected from corrosion
  chemical-cargo:
    clause: '8.19'
    name:
      vi: Nếu bốc xếp hóa chất rời dễ tan, mặt bãi không thấm và nước được dẫn ra ngoài công trình
      en: Where soluble bulk chemicals are handled, the paving is watertight and drains away from the berth
    when: use == 'specialised'
    reason: {vi: Chỉ là có hoặc không có trên bản vẽ., en: It is only present or absent on the drawings.}
  pile-shoes:
    clause: ['8.22', 10.5.2]
    name:
      vi: Cừ bê tông hạ bằng búa rung có đế kim loại; cừ không nứt khi chế tạo, vận chuyển và lắp dựng
      en: Vibrated concrete piles have metal shoes, and piles do not crack in casting, transport or erection
    when: is_sheet_pile and concrete_facing
  loads-by-printed-copy:
    clause: [9.1.2, 9.2.1, 9.2.2, 9.2.3, 9.2.4, 9.2.5, '9.3', 9.4.1, 9.4.2]
    name:
      vi: Tổ hợp, tải trọng, hệ số tải trọng và tác động đã nhập phù hợp với bản in của tiêu chuẩn
      en: The combinations, loads, factors and actions entered agree with the printed standard
    reason:
      vi: Các trang này không có trong bản dùng để lập bộ quy tắc, nên chương trình không kiểm tra được.
      en: These pages are lost from the copy that the pack was written from, so they are not checked.
  railway-loads:
    clause: 9.2.6
    name:
      vi: Tải trọng đường sắt, nếu có, đã được kể vào hoạt tải
      en: The load of any railway is included in the surcharge
    when: given(crane) or (given(tracks) and tracks)
  slow-seepage:
    clause: I.1
    name:
      vi: Chênh lệch mực nước đã được xét khi tính ổn định; I.1 chỉ miễn cho tính toán độ bền
      en: The lag of the groundwater is allowed for in stability; I.1 waives it only for strength
    when: not seepage_ignored and slow_drawdown
  facing-cracks:
    clause: 10.5.1
    name:
      vi: Có luận cứ cho việc cho phép nứt ở vùng mặt trước bến chịu kéo
      en: Cracks are justified where the face of the berth is in tension
    when: concrete_facing and given(facing.crack_width)
  all-calculations:
    clause: [10.1.1, 10.1.3, '10.2', 10.4.2, 10.5.4]
    name:
      vi: >-
        Hồ sơ có đủ các tính toán của hai nhóm TTGH, cho thi công và khai thác, kể cả ổn định mái
        dốc theo TCVN 4253
      en: >-
        The design has every calculation of both groups, for construction and service, with slope
        stability to TCVN 4253
  anchorage-details:
    clause: [D.5.2, D.5.3, D.5.6, D.5.8, D.5.9]
    name:
      vi: >-
        Thanh neo đúng loại, liên kết khớp, không buộc vào cọc cứng, được bọc chống gỉ; mọi nút
        khớp đã được khai báo bằng khóa hinges
      en: >-
        Ties are of a suitable kind, hinged, free to settle and wrapped against rust; every hinge
        is listed under hinges
    when: has_tie
  doubler-welds:
    clause: D.4.1
    name:
      vi: Nếu tai thanh neo có tấm nẹp, mỗi mối hàn của tấm nẹp chịu được một phần tư lực kéo
      en: Where an eye has doublers, each of their welds carries a quarter of the tension
    when: has_hinges
  external-anchor-wedge:
    clause: C.2.4
    name:
      vi: Đã xét trượt phẳng với mặt sụt đi qua chân gối neo ngoài
      en: Plane sliding has been examined with a failure plane through the foot of the external anchor
    when: is_gravity and has_plate
  raking-piles:
    clause: 10.3.1
    name:
      vi: Cọc xiên và liên kết của chúng chịu được phản lực neo
      en: The raking piles and their connections carry the anchor reaction
    when: structure == 'raked_sheet_pile'
  plate-concrete:
    clause: [D.2.1, D.2.5.1, D.4.3]
    name:
      vi: Bản neo đạt về bề rộng vết nứt và ép cục bộ theo TCVN 4116
      en: Anchor plates satisfy TCVN 4116 for crack width and local bearing
    when: has_plate
  concrete-ties:
    clause: D.3.2
    name:
      vi: Thanh neo bê tông cốt thép đạt về độ bền và vết nứt theo TCVN 4116
      en: Concrete ties satisfy TCVN 4116 for strength and cracking
    when: has_tie and tie.shape == 'concrete'
  impact-cases:
    clause: E.2
    name:
      vi: Mô men do tàu va đã được tổ hợp với áp lực đất trong tường mặt
      en: Moments from berthing have been combined with earth pressure in the facing
    when: faced and concrete_facing
  flange-impact:
    clause: E.6
    name:
      vi: Bản cánh của tường mặt chữ T chịu được lực va của tàu
      en: The flanges of tee facing withstand berthing impact
    when: faced and facing.shape == 'tee'
    reason:
      vi: Hình E.6 không có và nhiều ký hiệu của (E.5) đến (E.12) không được định nghĩa.
      en: Figure E.6 is lost, and several symbols of (E.5) to (E.12) are undefined.
  bollard-blocks:
    clause: [F.1, F.2, F.3, F.5]
    name:
      vi: Khối gắn bích neo và gối neo của nó được tính theo bản in của Phụ lục F
      en: Bollard blocks and their anchors are designed to the printed Annex F
    when: is_sheet_pile or given(bollard_block)
    reason:
      vi: F.1 đến F.3 và Hình F.1 không có trong bản dùng để lập bộ quy tắc.
      en: F.1 to F.3 and Figure F.1 are lost from the copy that the pack was written from.
  uneven-cell-load:
    clause: H.3.2.2
    name:
      vi: Nếu hoạt tải trên ô không đều, áp lực trong ô đã được tính với tải trọng tương đương
      en: Under an uneven load, the pressure in a cell was found from an equivalent load
    when: given(cell) or structure in ('caisson', 'cylinder')
    reason:
      vi: Sơ đồ tải trọng trên ô thuộc phần bị thiếu của 9.2; hoạt tải trong dự án là tải trọng đều.
      en: The load patterns belong to the lost part of 9.2; a project's surcharge is uniform.
