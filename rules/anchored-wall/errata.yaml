errata:
  E1:
    clause: [2.1.2-f, 2.1.2-g]
    printed: {vi: Áo sét 30 mg; lực cắt tĩnh sau 10 phút 20–30 mg/cm²., en: A filter cake of 30 mg; gel strength at 10 minutes 20–30 mg/cm².}
    adopted: {vi: Áo sét 1–3 mm; lực cắt tĩnh sau 10 phút 50–100 mg/cm²., en: A cake of 1–3 mm; gel strength at 10 minutes 50–100 mg/cm².}
    evidence: {vi: Hai ô lặp lại các hàng phía trên. Trị số thay thế chưa được đối chiếu với tiêu chuẩn nên chỉ gây cảnh báo., en: 'Both cells repeat the rows above them. The values adopted have not been compared with a standard, so they only warn.'}
    confidence: open
  E2:
    clause: [2.1.4-i, 2.1.4-j, 2.1.4-o]
    printed: {vi: 'Tỷ trọng 1,2; độ nhớt 30–40 s nhưng cũng phải trên 35 s.', en: 'A density of 1.2; a viscosity of 30–40 s, but also over 35 s.'}
    adopted: {vi: 'Tỷ trọng không quá 1,2; độ nhớt 30–35 s gây cảnh báo.', en: A density of at most 1.2; 30–35 s warns.}
    evidence: {vi: Sách hướng dẫn có cùng các giới hạn., en: The textbook has the same limits.}
    confidence: likely
  E4:
    clause: [3.1.1-c, 3.1.1-h]
    printed: {vi: 'Công thức (3.1) và (3.2) bị xáo trộn; chiều sâu dự kiến 0,75.', en: Formulas (3.1) and (3.2) are scattered; a trial depth of 0.75.}
    adopted: {vi: 'n = d_av/t; d_av của tường đặc là chiều dày của nó; 0,75h.', en: n = d_av/t; d_av of a solid wall is its thickness; 0.75h.}
    evidence: {vi: Thứ nguyên., en: Dimensions.}
    confidence: certain
  E5:
    clause: 3.1.1-k
    printed: {vi: Vị trí của k′ không rõ; có thể đọc là 2qk′(λp − λa)., en: The place of k′ is unclear; it may read 2qk′(λp − λa).}
    adopted: {vi: 2q(k′λp − λa)., en: 2q(k′λp − λa).}
    evidence: {vi: k′ giảm phản lực bị động; cách đọc này cho tường dài hơn., en: k′ reduces the passive reaction; this reading gives the longer wall.}
    confidence: open
  E7:
    clause: 3.1.2-b
    printed: {vi: θ và β của Bảng 3.2 không được định nghĩa., en: θ and β of Table 3.2 are not defined.}
    adopted: {vi: Chiều cao đoạn vát trên và dưới của biểu đồ so với H., en: The ramps at the top and the foot of the envelope as shares of H.}
    evidence: {vi: Với biểu đồ tam giác của đất sét thì θ + β = 1., en: For the triangular envelope in clay θ + β = 1.}
    confidence: likely
  E9:
    clause: 3.1.3-c
    printed: {vi: Phân số cuối của (2) in là 1/2., en: The last fraction of (2) appears as 1/2.}
    adopted: {vi: H/3., en: H/3.}
    evidence: {vi: Tĩnh học; thí dụ ở mục 4.3 dùng 1/3., en: Statics; the example of 4.3 uses 1/3.}
    confidence: certain
  E11:
    clause: [3.1.4-e, 3.1.4-k]
    printed: {vi: Chiều dài tính toán của neo lấy bằng một nửa., en: An anchor's length is halved.}
    adopted: {vi: Chỉ đúng với thanh chống; neo lấy toàn bộ chiều dài tự do., en: That is for struts; an anchor takes its whole free length.}
    evidence: {vi: Neo chỉ giữ một bức tường., en: An anchor holds one wall.}
    confidence: certain
  E14:
    clause: 4.2.1-h
    printed: {vi: 'mf = 1 cho neo bơm, nhưng 0,5 cho mọi loại neo trong đất dính.', en: 'mf = 1 for grouted anchors, yet 0.5 for all anchors in cohesive soil.'}
    adopted: {vi: '0,5 trong đất dính, kể cả neo bơm.', en: '0.5 in cohesive soil, for grouted anchors too.'}
    evidence: {vi: Hai quy định chồng lên nhau; lấy cách đọc an toàn., en: The rules overlap; the safe reading is taken.}
    confidence: open
  E18:
    clause: [4.2.1-q, 4.2.1-r, 4.2.1-s]
    printed: {vi: 'Lực thử bằng 1,58Pn và 1,3Pn.', en: Test loads of 1.58 Pn and 1.3 Pn.}
    adopted: {vi: Đó là hệ số của diện tích thép; lực thử lấy theo kế hoạch thí nghiệm., en: They are factors on the steel area; test loads are those planned.}
    evidence: {vi: Nếu không thì lực thử đạt 100 % giới hạn chảy trong khi chỉ cho phép 95 %., en: Otherwise a test would reach 100 % of yield against a cap of 95 %.}
    confidence: likely
  E20:
    clause: [4.2.1-v, 4.2.1-w]
    printed: {vi: kN/m., en: kN/m.}
    adopted: {vi: MN/m., en: MN/m.}
    evidence: {vi: 'Nếu không thì bầu neo 8 m chỉ chịu 1,6 kN.', en: Otherwise an 8 m bond would hold 1.6 kN.}
    confidence: certain
  E22:
    clause: 4.2.1-ae
    printed: {vi: da trong (4.16) là đường kính lỗ khoan; Qo không được định nghĩa., en: da in (4.16) is the hole's diameter; Qo is not defined.}
    adopted: {vi: da là đường kính thanh neo; Qo là lực kéo giới hạn., en: da is the tendon's diameter; Qo is the ultimate load.}
    evidence: {vi: Lực dính tác dụng trên mặt thép., en: The bond acts on the steel.}
    confidence: likely
  E23:
    clause: [4.2.1-af, 4.2.1-ag]
    printed: {vi: (4.17) chia lực tính toán Qa cho qs., en: (4.17) divides the design force Qa by qs.}
    adopted: {vi: Với qs giới hạn thì dùng 2Qa., en: 'With an ultimate qs, 2 Qa is used.'}
    evidence: {vi: Cùng mục đó yêu cầu Qa ≤ Qo/2; nếu không thì không có dự trữ., en: The same passage asks that Qa ≤ Qo/2; otherwise there is no margin.}
    confidence: likely
  E24:
    clause: 4.2.1-ao
    printed: {vi: α và S không được định nghĩa., en: α and S are not defined.}
    adopted: {vi: α là tỷ số gia tốc nền trên g và S là hệ số nền., en: α is the ground acceleration over g and S the soil factor.}
    evidence: {vi: Ký hiệu thông dụng trong thiết kế kháng chấn; cả hai do người dùng nhập., en: The usual notation of seismic design; both are inputs.}
    confidence: likely
  E26:
    clause: 4.3-c
    printed: {vi: Áp lực bị động dùng tan(45° − φ/2)., en: Passive pressure uses tan(45° − φ/2).}
    adopted: {vi: tan(45° + φ/2)., en: tan(45° + φ/2).}
    evidence: {vi: 'w = 20,38 của thí dụ cần hệ số khoảng 2.', en: The example's w = 20.38 needs a coefficient of about 2.}
    confidence: certain
