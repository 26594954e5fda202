errata:
  E14:
    clause: IX.3.1-c
    printed: {vi: 'B = 0,72 ở 18°; B = 3,34 ở 22°; hàng cuối ghi 46°.', en: B = 0.72 at 18°; B = 3.34 at 22°; the last row is headed 46°.}
    adopted: {vi: '2,72; 3,44; hàng cuối ứng với 45°.', en: 2.72; 3.44; the last row is for 45°.}
    evidence: {vi: Công thức giải tích và Bảng 14 của TCVN 9362., en: The closed form and Table 14 of TCVN 9362.}
    confidence: certain
  E15:
    clause: IX.3.2-d
    printed: {vi: 'γ[(h1 − h2) − h2·λa]', en: 'γ[(h1 − h2) − h2·λa]'}
    adopted: {vi: 'γ[(h1 + h2)·λp − h2·λa]', en: 'γ[(h1 + h2)·λp − h2·λa]'}
    evidence: {vi: Bị động phía sau trừ chủ động phía trước; công thức in thường cho số âm., en: Passive behind less active in front; as printed it is usually negative.}
    confidence: certain
  E16:
    clause: [IX.3.2-e, IX.3.2-f]
    printed: {vi: Q1 = γ·h2²·λa/2; Q2 = γ·Zc·λa., en: Q1 = γ·h2²·λa/2; Q2 = γ·Zc·λa.}
    adopted: {vi: Q1 = γ·h1²·λa/2; Q2 = γ·h1·Zc·λa. Tử và mẫu của (IX-8) phải dương., en: Q1 = γ·h1²·λa/2; Q2 = γ·h1·Zc·λa. The bracket and the denominator of (IX-8) must be positive.}
    evidence: {vi: Chỉ như vậy mới lập lại được (IX-8); tường quá ngắn cho q_max âm., en: Only so can (IX-8) be derived; too short a wall gives a negative q_max.}
    confidence: certain
  E17:
    clause: IX.3.2-h
    printed: {vi: h1/2 trong (IX-11)., en: h1/2 in (IX-11).}
    adopted: {vi: h1/3., en: h1/3.}
    evidence: {vi: Trọng tâm của biểu đồ tam giác., en: The centroid of a triangle.}
    confidence: certain
  E18:
    clause: [IX.3.3-b, IX.3.3-c]
    printed: {vi: 'N = Q1 − Q2, không định nghĩa Q1 và Q2.', en: 'N = Q1 − Q2, with Q1 and Q2 undefined.'}
    adopted: {vi: Q1 và Q2 là lực chủ động và bị động trên cả chiều sâu; khi tính N chỉ lấy phần Q2 cần để cân bằng mô men., en: Q1 and Q2 are the whole active and passive thrusts; N takes only the part of Q2 that balances moments.}
    evidence: {vi: 'Lấy cả lực bị động thì N quá nhỏ, có khi âm.', en: 'The whole passive thrust makes N too small, or negative.'}
    confidence: likely
  E25:
    clause: X.4.3-a
    printed: {vi: Cấp 1030/815; thanh không gỉ có độ bền bằng thanh hợp kim., en: Class 1030/815; stainless bars as strong as alloy bars.}
    adopted: {vi: Bỏ các hàng thanh không gỉ; cần chứng chỉ của nhà máy., en: The rows for stainless bars are left out; a mill certificate is needed.}
    evidence: {vi: Các hàng đó lặp lại số liệu của thanh hợp kim., en: Those rows repeat the alloy bars.}
    confidence: open
  E26:
    clause: X.4.5-b
    printed: {vi: 'Lực thử không quá 0,75Tp, đồng thời 1,5 lần lực thử không quá Tp.', en: 'The test load is at most 0.75 Tp, and also 1.5 times it is at most Tp.'}
    adopted: {vi: 'Thí nghiệm đến phá hoại theo Tp/1,5; không áp dụng cho thí nghiệm kiểm tra.', en: Tests to failure follow Tp/1.5; control tests do not.}
    evidence: {vi: 'Điều kiện sau chặt hơn; lực thử kiểm tra có thể tới 1,15 × 0,75Tp.', en: The second is stricter; a control test may reach 1.15 × 0.75 Tp.}
    confidence: likely
  E28:
    clause: [X.3.3-a, X.3.2-b]
    printed: {vi: γ theo kN/m² bên cạnh MPa; V là khối lượng; r0·sin θ., en: γ in kN/m² beside MPa; V a mass; r0·sin θ.}
    adopted: {vi: Một hệ đơn vị; V là thể tích; r0·sin φ., en: One system of units; V a volume; r0·sin φ.}
    evidence: {vi: Thí dụ tính toán của sách., en: The worked example.}
    confidence: certain
