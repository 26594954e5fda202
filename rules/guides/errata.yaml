# Misprints in what both sources share. They carry the textbook's numbers.
errata:
  E19:
    clause: [bored-pile/IX.3.4-a, bored-pile/IX.3.4-b, anchored-wall/3.1.2-d]
    printed: {vi: 'Pa thay đổi theo Z; γH − 4τ không có giới hạn dưới.', en: 'Pa varies with Z; γH − 4τ has no lower limit.'}
    adopted: {vi: Lấy Z = H. Công thức cho đất dính không dùng được khi không dương., en: Z = H. The formula for clay does not apply unless it is positive.}
    evidence: {vi: Công thức cho trị số cực đại của biểu đồ., en: The formula gives the peak of the diagram.}
    confidence: likely
  E20:
    clause: [bored-pile/IX.3.4-e, bored-pile/IX.3.4-f, anchored-wall/3.1.2-j]
    printed: {vi: 'Sách in 1,25 và η·Sn·θ trong công thức lực cắt, và 1,33 trong công thức mô men.', en: 'The textbook has 1.25 and η·Sn·θ in the shear, and 1.33 in the moment.'}
    adopted: {vi: '1,125; η·Sn; 4/3.', en: '1.125; η·Sn; 4/3.'}
    evidence: {vi: 'Mô men và lực cắt phải bằng không ở chân tường; luận văn in 1,125.', en: Moment and shear must vanish at the toe; the thesis has 1.125.}
    confidence: certain
  E21:
    clause: [bored-pile/X.3.3-d, anchored-wall/4.2.1-i]
    printed: {vi: Sách in (c + e); luận văn mất dấu căn., en: The textbook has (c + e); the thesis has lost the root sign.}
    adopted: {vi: r = √((1 + e)V / (π·e·L))., en: r = √((1 + e)V / (π·e·L)).}
    evidence: {vi: Thí dụ tính toán của sách., en: The textbook's worked example.}
    confidence: certain
  E22:
    clause: [bored-pile/X.3.3-c, anchored-wall/4.2.1-l]
    printed: {vi: 'A = 43,4 ở φ = 32°.', en: A = 43.4 at φ = 32°.}
    adopted: {vi: 'A = 34,4.', en: A = 34.4.}
    evidence: {vi: 'Hai trị số bên cạnh, 26,9 và 44,6, cho khoảng 34,6.', en: 'Its neighbours, 26.9 and 44.6, imply about 34.6.'}
    confidence: likely
  E23:
    clause: [bored-pile/X.4.2-a, anchored-wall/4.2.1-ak]
    printed: {vi: 'Tỷ lệ nước trên xi măng 1,7–2,4.', en: A water/cement ratio of 1.7–2.4.}
    adopted: {vi: 'Tỷ lệ xi măng trên nước 1,7–2,4.', en: A cement/water ratio of 1.7–2.4.}
    evidence: {vi: Vữa loãng như vậy không thể đạt 30 MPa., en: So thin a grout cannot reach 30 MPa.}
    confidence: certain
  E24:
    clause: [bored-pile/X.3.4-b, anchored-wall/4.2.1-ai]
    printed: {vi: 'Cát lẫn sỏi: α = 1,3–1,3 (sách) hoặc 1,3–1,4. Cát pha phun nhiều lần: 2Vs (sách) hoặc 1,5–2Vs.', en: 'Gravelly sand: α = 1.3–1.3 (textbook) or 1.3–1.4. Sandy loam, repeated: 2Vs (textbook) or 1.5–2Vs.'}
    adopted: {vi: 'α = 1,3; 2Vs.', en: α = 1.3; 2Vs.}
    evidence: {vi: Hai tài liệu khác nhau; lấy trị số an toàn hơn., en: The sources differ; the safer value is taken.}
    confidence: open
  E27:
    clause: [bored-pile/X.4.5-i, anchored-wall/2.2.2-k]
    printed: {vi: Độ giãn của neo ở lực thử bằng 10⁻⁴ chiều dài tự do., en: The extension at the test load equals 10⁻⁴ of the free length.}
    adopted: {vi: Đó là giới hạn của chuyển vị từ biến khi giữ lực thử., en: It is a limit on creep while the test load is held.}
    evidence: {vi: Riêng biến dạng đàn hồi đã khoảng 5·10⁻³ nên mọi neo đều không đạt., en: 'Elastic strain alone is about 5·10⁻³, so every anchor would fail.'}
    confidence: likely
    impossible: true
