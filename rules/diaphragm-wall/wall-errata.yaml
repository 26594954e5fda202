# Misprints and gaps that bear on the checks of clauses 7 and 8.
errata:
  E9:
    clause: '8.21'
    printed: {vi: '1,2·I ≤ 1 với mọi loại đất', en: '1.2·I ≤ 1 in any soil'}
    adopted:
      vi: 'Áp dụng như bản in, và cảnh báo khi 1,2·I vượt γ′/γw'
      en: 'Applied as printed, with a warning where 1.2·I exceeds γ′/γw'
    evidence: {vi: Đất nhẹ bị đẩy trôi ở gradient nhỏ hơn 1., en: Light soil boils at a gradient below 1.}
    confidence: certain
  E10:
    clause: '8.28'
    printed: {vi: Không nêu phương pháp và hệ số cho chiều sâu ngàm, en: No method or factor is given for embedment}
    adopted:
      vi: 'Tường phải cân bằng cả khi cường độ chia cho 1,25 và theo TTGH I'
      en: The wall must balance both with strength over 1.25 and in group I
    evidence:
      vi: '8.29 và 8.30 định nghĩa hệ số ổn định 1,25 bằng chiết giảm cường độ.'
      en: '8.29 and 8.30 define a stability factor of 1.25 by strength reduction.'
    confidence: open
  E19:
    clause: '7.18'
    printed: {vi: 'γf = 1,0 trong (4) nhưng 1,0 (0,65) trong Bảng 1', en: 'γf = 1.0 in (4), but 1.0 (0.65) in Table 1'}
    adopted: {vi: '0,65 khi ma sát có lợi', en: '0.65 where friction helps'}
    evidence: {vi: '7.4 yêu cầu hệ số nhỏ hơn 1 cho tác động có lợi.', en: '7.4 asks for a factor below 1 on a favourable action.'}
    confidence: likely
  E23:
    clause: '8.39'
    printed: {vi: 'Nước mặt thấp hơn đáy hố 0,5 m đến 1,0 m', en: Surface water 0.5 m to 1.0 m below the base}
    adopted: {vi: Mực nước ngầm đã hạ, en: The lowered groundwater}
    evidence: {vi: '11.8 nêu cùng yêu cầu cho nước ngầm.', en: '11.8 asks the same of groundwater.'}
    confidence: certain
  E35:
    clause: [D.3, E.4, '12.5']
    printed: {vi: 'N_n trong (D.1), τ′a trong (E.10), “đất sền” trong Bảng 5', en: 'N_n in (D.1), τ′a in (E.10), and a garbled soil in Table 5'}
    adopted: {vi: 'N_k, τ′p và đất sét', en: 'N_k, τ′p and clay'}
    evidence: {vi: Theo chú giải và nội dung kèm theo., en: The legends and the text around them say so.}
    confidence: certain
  E31:
    clause: '7.15'
    printed: {vi: 'Hệ số 1,25 có ở cả Bảng 1 và (3)', en: The factor 1.25 is in both Table 1 and (3)}
    adopted: {vi: 'Chỉ áp dụng một lần, theo (3)', en: 'It is applied once, by (3)'}
    evidence: {vi: Cả hai nêu cùng một nguyên nhân., en: Both name the same cause.}
    confidence: likely
