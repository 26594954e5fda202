errata:
  E1:
    clause: [VII.1.3-d, VII.1.3-e, VII.1.3-m, VII.1.3-n, VIII.5.4-c]
    printed: {vi: 'Hàm lượng thép tối thiểu là một khoảng (0,2–0,4 % hoặc 0,4–0,65 %), lại có thêm quy định theo diện tích cọc.', en: 'The least steel ratio is a range (0.2–0.4 % or 0.4–0.65 %), with a second rule by pile area.'}
    adopted: {vi: Lấy quy định lớn hơn. Dưới khoảng thì không đạt; trong khoảng thì cảnh báo., en: The larger rule governs. Below the range fails; inside it warns.}
    evidence: {vi: Hai quy định chồng lên nhau và tài liệu không nêu cách chọn., en: The rules overlap and the source does not choose.}
    confidence: open
  E2:
    clause: VII.1.3-r
    printed: {vi: 'Đường kính 1,00 m và 1,30 m đều thuộc hai khoảng.', en: Diameters of 1.00 m and 1.30 m each lie in two bands.}
    adopted: {vi: Trị số biên thuộc khoảng dưới., en: A boundary belongs to the lower band.}
    evidence: {vi: Khoảng đầu ghi ≤ và khoảng cuối ghi >., en: The first band says ≤ and the last says >.}
    confidence: likely
  E3:
    clause: [VII.1.4-e, VIII.6.1-i]
    printed: {vi: Đường kính hạt dưới 3 mm., en: Grain size under 3 mm.}
    adopted: {vi: Chiều dày áo sét dưới 3 mm., en: Filter cake under 3 mm.}
    evidence: {vi: Giới hạn cỡ hạt 3 mm vô nghĩa với dung dịch không có cát., en: A 3 mm grain limit means nothing in a slurry without sand.}
    confidence: likely
  E4:
    clause: [VII.1.2-c, VII.1.3-c, VIII.5.4-c]
    printed: {vi: Dấu + giữa hai số; “chịu nhỏ”; độ sụt không có đơn vị., en: A plus sign between two numbers; “small” for uplift; slump without a unit.}
    adopted: {vi: Dấu chỉ khoảng; “chịu nhổ”; độ sụt theo cm., en: A range; uplift; slump in cm.}
    evidence: {vi: Theo ngữ cảnh và mục VIII.6.3., en: The context and VIII.6.3.}
    confidence: certain
  E5:
    clause: VII.2.1-k
    printed: {vi: A = B = d·40 cm, en: A = B = d·40 cm}
    adopted: {vi: A = B = d + 40 cm, en: A = B = d + 40 cm}
    evidence: {vi: Thứ nguyên; mép đài 200 mm ở mục VII.2.4., en: Dimensions; the 200 mm edge of VII.2.4.}
    confidence: certain
  E6:
    clause: [VII.2.2-a, VII.2.2-f, VII.2.2-g]
    printed: {vi: a là cạnh cọc; f là lớp bảo vệ., en: a is a side of the pile; f is the cover.}
    adopted: {vi: a là cạnh cột; f là tổng hai phần nhô của đài., en: a is a side of the column; f is both overhangs together.}
    evidence: {vi: Cọc có tiết diện tròn; thanh chống xuất phát từ điểm một phần tư cạnh cột., en: The piles are round; the strut starts at the column's quarter point.}
    confidence: certain
  E7:
    clause: [VII.2.2-j, VII.2.2-k]
    printed: {vi: 50° < θ < 54°, en: 50° < θ < 54°}
    adopted: {vi: 'θ tính theo hình học, với tan θ không quá 1,4; chỉ cảnh báo khi θ dưới 50°.', en: 'θ follows from the geometry, with tan θ at most 1.4; only an angle under 50° warns.'}
    evidence: {vi: 'Chính công thức (VII-4) cho θ = 54,46°.', en: Formula (VII-4) itself gives 54.46°.}
    confidence: certain
  E8:
    clause: [VII.2.3-c, VII.2.3-g]
    printed: {vi: e₃ = 3√3/2; T = Fp·cot θ/3, en: e₃ = 3√3/2; T = Fp·cot θ/3}
    adopted: {vi: 'e₃ = e√3/2; T = P·cot θ/3, tức phản lực một cọc nhân cot θ', en: 'e₃ = e√3/2; T = P·cot θ/3, which is one pile''s reaction times cot θ'}
    evidence: {vi: Hình học của tam giác đều và công thức (VII-14)., en: 'The geometry of an equilateral triangle, and (VII-14).'}
    confidence: certain
  E9:
    clause: VIII.3-d
    printed: {vi: Sức chống mũi giới hạn mang ký hiệu của ma sát thành., en: The toe's limit carries the symbol of the shaft's.}
    adopted: {vi: Sức chống mũi được so với giới hạn của mũi., en: The toe load is compared with the toe's limit.}
    evidence: {vi: Một ký hiệu được định nghĩa hai lần., en: One symbol is defined twice.}
    confidence: certain
  E10:
    clause: [VIII.3-d, VIII.3-f]
    printed: {vi: Thí dụ không trừ trọng lượng cọc., en: The example does not deduct the pile's weight.}
    adopted: {vi: Ma sát thành bằng lực đẩy lên trừ trọng lượng cọc., en: Shaft friction is the upward load less the pile's weight.}
    evidence: {vi: Công thức (VIII-1)., en: Formula (VIII-1).}
    confidence: likely
  E11:
    clause: VIII.5.2-a
    printed: {vi: 'Diện tích 3,24 và 4,30 m² trong Bảng VIII-1.', en: Areas of 3.24 and 4.30 m² in Table VIII-1.}
    adopted: {vi: Diện tích luôn tính bằng a × b., en: The area is always a × b.}
    evidence: {vi: '2,8 × 1,2 = 3,36 và 3,6 × 1,2 = 4,32.', en: 2.8 × 1.2 = 3.36 and 3.6 × 1.2 = 4.32.}
    confidence: certain
  E12:
    clause: [VIII.6.2-a, VIII.6.2-b]
    printed: {vi: Sai số cự ly thép ±1 mm và ±2 mm., en: Bar spacing within ±1 mm and ±2 mm.}
    adopted: {vi: ±10 mm và ±20 mm., en: ±10 mm and ±20 mm.}
    evidence: {vi: Luận văn về tường neo (mục 2.1.3) ghi ±10 mm và ±20 mm cho cùng quy định., en: The thesis on anchored walls (2.1.3) gives ±10 mm and ±20 mm for the same rule.}
    confidence: likely
  E13:
    clause: VIII.6.3-p
    printed: {vi: Đổ vượt khoảng 5 cm., en: An overpour of about 5 cm.}
    adopted: {vi: 'Ít nhất 0,50 m.', en: At least 0.50 m.}
    evidence: {vi: 'Mục VIII.5.5 đập bỏ khoảng 1,5 m đầu cọc; mục IX.4.2 yêu cầu 0,50 m.', en: VIII.5.5 breaks off about 1.5 m of the head; IX.4.2 asks for 0.50 m.}
    confidence: likely
  E29:
    clause: VIII.6.3-g
    printed: {vi: Đường kính ống đổ lớn hơn cỡ hạt cốt liệu., en: The tremie's bore exceeds the aggregate size.}
    adopted: {vi: Chỉ kiểm tra trị số 120 mm., en: Only the 120 mm is checked.}
    evidence: {vi: Điều kiện như bản in luôn đúng; có lẽ đã mất một hệ số nhân., en: As printed it always holds; a multiplier seems to be lost.}
    confidence: likely
  E30:
    clause: [VIII.5.5-3c, VIII.5.5-4b, VIII.5.5-4c]
    printed: {vi: B là cạnh ngắn của đài; chiều cao đài chỉ cho với một số trị số b., en: B is the cap's short side; the depth is given for some widths b only.}
    adopted: {vi: 'B là cạnh cắt ngang các cọc; chiều cao 2,5b khi b dưới 1,0 m, còn lại 2b.', en: 'B runs across the barrettes; the depth is 2.5b for b under 1.0 m, otherwise 2b.'}
    evidence: {vi: 4b và 7b thường lớn hơn a., en: 4b and 7b often exceed a.}
    confidence: likely
