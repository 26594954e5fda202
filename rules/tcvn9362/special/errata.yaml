errata:
  E22:
    clause: '5.10'
    printed: {vi: Lún ướt lớn nhất khi diện ướt hẹp hơn chiều dày lún ướt., en: Collapse is greatest when the wetted area is narrower than the stratum is thick.}
    adopted: {vi: Khi diện ướt không hẹp hơn chiều dày đó., en: When it is not narrower.}
    evidence: {vi: C.3.4 và mục b của chính điều này., en: C.3.4 and item b of the same clause.}
    confidence: certain
  E23:
    clause: '7.3'
    printed: {vi: Không được kể tính dị hướng khi chênh lệch không quá 40 %., en: Anisotropy may not be counted within 40 %.}
    adopted: {vi: Được phép bỏ qua., en: It may be ignored.}
    evidence: {vi: 7.1 và 7.11 yêu cầu kể đến tính dị hướng., en: 7.1 and 7.11 ask for anisotropy to be counted.}
    confidence: likely
  E24:
    clause: '10.5'
    printed: {vi: Công trình cấp II và IV được thí nghiệm ngắn hơn., en: Classes II and IV may have shorter tests.}
    adopted: {vi: Cấp III và IV., en: Classes III and IV.}
    evidence: {vi: Cấp II đã được nêu ở nửa đầu câu., en: Class II is named in the first half of the sentence.}
    confidence: certain
  E25:
    clause: '13.3'
    printed: {vi: Công thức (33) có dấu bằng., en: Formula (33) is an equation.}
    adopted: {vi: Dấu ≤., en: The sign is ≤.}
    evidence: {vi: Nó là một điều kiện như (20)., en: 'It is a condition, like (20).'}
    confidence: certain
  E26:
    clause: '13.7'
    printed: {vi: Công thức (36) trừ đi một Δφ âm., en: Formula (36) subtracts a negative Δφ.}
    adopted: {vi: 'φ giảm 2°, 4° và 7°.', en: 'φ is lowered by 2°, 4° and 7°.'}
    evidence: {vi: Δφ được gọi là độ giảm; động đất không làm đất bền hơn., en: Δφ is called a reduction; an earthquake does not strengthen soil.}
    confidence: certain
  E28:
    clause: '14.5'
    printed: {vi: Lực “nhỏ” và móng “hình nón”., en: A “small” load and a “conical” footing.}
    adopted: {vi: Lực nhổ và móng hình nấm., en: An uplift load and a mushroom footing.}
    evidence: {vi: 14.9 viết đúng cả hai từ., en: 14.9 has both words right.}
    confidence: certain
  E29:
    clause: '14.3'
    printed: {vi: 'Bảng 20: đất đầm tay 1,7 T/m³.', en: 'Table 20: hand-tamped backfill weighs 1.7 T/m³.'}
    adopted: {vi: '1,55 T/m³.', en: 1.55 T/m³.}
    evidence: {vi: 'Bảng 21 và 24 có hai cột 1,55 và 1,7.', en: Tables 21 and 24 have columns for 1.55 and 1.7.}
    confidence: likely
  E30:
    clause: '14.6'
    printed: {vi: 'Bảng 21, cột 4, h/d = 1: 40 kPa.', en: 'Table 21, column 4, h/d = 1: 40 kPa.'}
    adopted: {vi: 45 kPa., en: 45 kPa.}
    evidence: {vi: 'Ở các cột khác, dòng 0,8 bằng 0,8 lần dòng 1.', en: In the other columns row 0.8 is 0.8 times row 1.}
    confidence: likely
  E31:
    clause: '14.8'
    printed: {vi: Bảng 22 giới hạn độ lún của từng khối móng theo B., en: Table 22 limits the settlement of each block by B.}
    adopted: {vi: Giới hạn độ lún lệch giữa các khối móng., en: It limits the difference between the blocks.}
    evidence: {vi: Giới hạn tỷ lệ với khoảng cách giữa các móng., en: The limit is proportional to the distance between them.}
    confidence: likely
  E32:
    clause: '14.9'
    printed: {vi: Công thức (39) nhân trọng lượng móng với γ., en: Formula (39) multiplies the footing's weight by γ.}
    adopted: {vi: 'Chỉ nhân với 0,9.', en: By 0.9 alone.}
    evidence: {vi: Thứ nguyên và công thức (40)., en: 'The dimensions, and formula (40).'}
    confidence: certain
  E33:
    clause: '15.7'
    printed: {vi: Được miễn tính lún “ngoại trừ” hệ tĩnh định., en: Settlement is waived “except” for determinate systems.}
    adopted: {vi: Được miễn cho hệ tĩnh định ngoài., en: It is waived for externally determinate systems.}
    evidence: {vi: Chính hệ siêu tĩnh mới sinh nội lực khi lún., en: It is indeterminate systems that settlement stresses.}
    confidence: likely
  E51:
    clause: C.3.3
    printed: {vi: Công thức (C.15) nhân độ sâu nguồn nước với phân số., en: Formula (C.15) multiplies the depth of the source by the fraction.}
    adopted: {vi: Trừ cả hai số hạng., en: Both terms are subtracted.}
    evidence: {vi: Δh phải bằng không ở khoảng cách (C.16)., en: Δh has to vanish at the distance of (C.16).}
    confidence: certain
  E52:
    clause: C.3.7
    printed: {vi: 'Công thức (C.21) có U/r − 0,05.', en: Formula (C.21) has U/r − 0.05.}
    adopted: {vi: 'S/r − 0,005, với S là độ lún ướt.', en: 'S/r − 0.005, where S is the collapse.'}
    evidence: {vi: 'Như bản in thì U được tính từ chính nó. Số 0,005 chưa đối chiếu được và không quyết định kết luận nào.', en: As printed U is found from itself. The 0.005 is unverified and decides no verdict.}
    confidence: likely
    impossible: true
  active_depth:
    clause: [C.4.4, C.4.5]
    printed: {vi: Không nói 5 m tính từ đâu và Hình C.5 bị mất; cách đọc kia tính từ đáy móng., en: The 5 m has no datum and Figure C.5 is lost; the other reading takes it from the base.}
    adopted: {vi: Tính từ mặt đất., en: From the surface.}
    evidence: {vi: Độ sâu này do khí hậu quyết định., en: The depth is set by the climate.}
    confidence: open
  cushion_density:
    clause: '6.10'
    printed: {vi: 'Khối lượng thể tích của đệm cát từ 1,55 T/m³.', en: The sand cushion has a density of at least 1.55 T/m³.}
    adopted: {vi: Đó là khối lượng thể tích khô., en: That is the dry density.}
    evidence: {vi: 5.18 đo độ chặt của đệm bằng trị khô; cát ẩm rời cũng đạt trị này., en: '5.18 measures a cushion by its dry weight, and loose moist sand would meet the figure.'}
    confidence: open
  moist_coarse_soil:
    clause: '13.3'
    printed: {vi: 'Không rõ “ít ẩm” có nói về đất hòn lớn không; cách đọc kia cho đất hòn lớn hệ số 1,2 ở mọi độ ẩm.', en: “Slightly moist” may or may not cover coarse soil; the other reading gives it 1.2 however wet it is.}
    adopted: {vi: Đất hòn lớn ẩm hoặc no nước lấy hệ số 1., en: Moist or saturated coarse soil takes 1.}
    evidence: {vi: Câu văn cho phép cả hai cách đọc; cách này thiên về an toàn., en: The sentence allows both readings; this one is on the safe side.}
    confidence: open
