errata:
  E1:
    clause: '9.1.2'
    printed:
      vi: Thiếu các trang về tổ hợp, tải trọng tiêu chuẩn và hệ số tải trọng
      en: Pages on combinations, standard loads and load factors are absent
    adopted: {vi: Các trị số này là số liệu nhập, en: These values are inputs}
    evidence: {vi: Mục lục và cách đánh số cho thấy chỗ thiếu, en: The contents list and the numbering show the gap}
    confidence: certain
  E2:
    clause: '6.1'
    printed: {vi: 'Lời văn dẫn Bảng 4, 5, 6, 7, 8, 10, 11, 12', en: 'The text cites Tables 4, 5, 6, 7, 8, 10, 11, 12'}
    adopted:
      vi: Là các bảng mang số 6, 7, 8, 9, 10, 12, 13, 14
      en: They are those captioned 6, 7, 8, 9, 10, 12, 13, 14
    evidence: {vi: Trang tiếp của bảng bị đánh số mới, en: Continuation pages were given new numbers}
    confidence: certain
  E3:
    clause: '4'
    printed: {vi: a + b, en: a + b}
    adopted: {vi: Khoảng từ a đến b, en: The range from a to b}
    evidence: {vi: Dấu ÷ vẫn còn ở các dòng khác, en: The sign ÷ survives in other rows}
    confidence: certain
  E4:
    clause: '8.12'
    printed: {vi: Giếng cách nhau trên 50 m, en: Wells more than 50 m apart}
    adopted: {vi: Không quá 50 m, en: At most 50 m}
    evidence: {vi: Khoảng cách tối thiểu trái với mục đích kiểm tra, en: A least spacing would defeat inspection}
    confidence: likely
  E5:
    clause: '10.4.3'
    printed: {vi: '1,15·H_g − h_k', en: '1.15·H_g − h_k'}
    adopted: {vi: '1,15·H_b − h_k', en: '1.15·H_b − h_k'}
    evidence: {vi: Dòng của cừ bê tông dùng H_b, en: The row for concrete piles has H_b}
    confidence: certain
  E6:
    clause: '10.4.4'
    printed: {vi: P = R_A, en: P = R_A}
    adopted: {vi: P ≤ R_A, en: P ≤ R_A}
    evidence: {vi: R_A là trị số giới hạn, en: R_A is a limit}
    confidence: certain
  E7:
    clause: '10.4.4'
    printed:
      vi: Khi đệm mỏng, thay γ_II bằng đất trước tường
      en: With thin bedding, the soil in front replaces γ_II
    adopted: {vi: Thay γ′_II, en: It replaces γ′_II}
    evidence: {vi: Đất trước tường thuộc số hạng phụ tải, en: Soil in front belongs to the overburden term}
    confidence: likely
  E8:
    clause: '10.4.4'
    printed: {vi: 'J_L < 0,5', en: J_L < 0.5}
    adopted: {vi: 'J_L > 0,5', en: J_L > 0.5}
    evidence:
      vi: Quy định tương tự của TCVN 9362 loại trừ đất sét yếu
      en: The same rule of TCVN 9362 excludes soft clay
    confidence: certain
  E15:
    clause: 'D.2.2.1'
    printed: {vi: R_n·l_n·γ·h·L·d/4, en: R_n·l_n·γ·h·L·d/4}
    adopted: {vi: R_n·l_n − γ·h·L·d/4, en: R_n·l_n − γ·h·L·d/4}
    evidence:
      vi: Tích có thứ nguyên kN², và hệ số 0,9 cho thấy số hạng có lợi
      en: The product is in kN², and the factor 0.9 marks a relieving term
    confidence: likely
    impossible: true
  E16:
    clause: 'D.2.2.2'
    printed: {vi: Số hạng thứ hai của (D.3) nhân thêm t, en: The second term of (D.3) has a factor t}
    adopted: {vi: Bỏ t, en: Without t}
    evidence: {vi: Thứ nguyên và phép tích phân biểu đồ, en: 'Dimensions, and integration of the diagram'}
    confidence: certain
  E17:
    clause: 'D.2.4.3'
    printed: {vi: '0,125·T·b_bn; − 0,1·T', en: '0.125·T·b_bn; − 0.1·T'}
    adopted: {vi: '0,125·T·h_bn; − 0,1·T·b_tđ', en: '0.125·T·h_bn; − 0.1·T·b_tđ'}
    evidence:
      vi: Nhịp theo phương đứng là chiều cao bản, và thứ nguyên
      en: The vertical span is the plate's height, and dimensions
    confidence: certain
  E18:
    clause: 'D.3.1'
    printed: {vi: m_d/k_n, en: m_d/k_n}
    adopted: {vi: m·m_d/k_n, en: m·m_d/k_n}
    evidence:
      vi: m được kể dưới công thức và có trong mọi công thức cùng loại
      en: m is listed under the formula and is in all its siblings
    confidence: likely
  E19:
    clause: 'D.3.1'
    printed: {vi: 'm_d = 0,38 cho thép CT38', en: m_d = 0.38 for CT38}
    adopted:
      vi: Giữ 0,38, nhưng thanh neo chỉ đạt với 0,75 thì cần xem xét
      en: 0.38 is kept, but a tie that passes only with 0.75 goes to review
    evidence:
      vi: Con số trùng tên mác thép, trong khi thép khác lấy 0,75
      en: The number echoes the grade, while other steels take 0.75
    confidence: open
  E20:
    clause: 'D.4.2'
    printed: {vi: '0,25T(l_t − 0,25D) − P₁(0,05D − 0,4r₁)', en: '0.25T(l_t − 0.25D) − P₁(0.05D − 0.4r₁)'}
    adopted: {vi: '0,25T(l_t − 0,5D) − P₁(0,05D + 0,4r₁)', en: '0.25T(l_t − 0.5D) − P₁(0.05D + 0.4r₁)'}
    evidence:
      vi: Cách đọc này gần với nghiệm của tải trọng vành khăn
      en: This reading is close to the solution for a ring load
    confidence: likely
  E21:
    clause: 'D.4.2'
    printed: {vi: (1 + δ)l; 1 + δ + 7, en: (1 + δ)l; 1 + δ + 7}
    adopted: {vi: l + δ; l + δ + 7 cm, en: l + δ; l + δ + 7 cm}
    evidence: {vi: Thứ nguyên, en: Dimensions}
    confidence: certain
  E22:
    clause: 'E.3'
    printed: {vi: D ≥ 2000 t, en: D ≥ 2000 t}
    adopted: {vi: D ≤ 2000 t, en: D ≤ 2000 t}
    evidence:
      vi: Hai trường hợp tiếp theo đều chặn trên lượng rẽ nước
      en: The next two cases both cap the displacement
    confidence: likely
  E24:
    clause: 'G'
    printed:
      vi: Á sét 0,25 < J_L ≤ 0,25, và hai khoảng độ sệt chung một dòng của Bảng G.3
      en: Loam with 0.25 < J_L ≤ 0.25, and two ranges in one row of Table G.3
    adopted:
      vi: 0,25 < J_L ≤ 0,5, và dòng 0,5 đến 0,75 lấy theo TCVN 9362
      en: 0.25 < J_L ≤ 0.5, and the row for 0.5 to 0.75 from TCVN 9362
    evidence: {vi: Các Bảng B.2 và B.3 của TCVN 9362, en: Tables B.2 and B.3 of TCVN 9362}
    confidence: certain
  E25:
    clause: 'G'
    printed: {vi: '23 MPa', en: '23 MPa'}
    adopted: {vi: '28 MPa', en: '28 MPa'}
    evidence: {vi: Bảng B.1 của TCVN 9362, en: Table B.1 of TCVN 9362}
    confidence: likely
  E26:
    clause: 'H.2.1.1'
    printed: {vi: 'c/tan φ, không xác định khi φ = 0', en: 'c/tan φ, undefined at φ = 0'}
    adopted: {vi: Dùng Rankine với δ = 0 khi φ < 5°, en: Rankine with δ = 0 for φ < 5°}
    evidence:
      vi: Giới hạn của công thức, và các bảng bắt đầu từ 5°
      en: The limit of the formula, and the tables start at 5°
    confidence: certain
  E27:
    clause: 'H.2.1.1'
    printed: {vi: '2c·tan α', en: '2c·tan α'}
    adopted: {vi: '2·cot α', en: '2·cot α'}
    evidence: {vi: Các công thức (H.19) và (H.27), en: Formulas (H.19) and (H.27)}
    confidence: certain
  E28:
    clause: 'H.2.1.1'
    printed: {vi: σ = 2φ/3, en: σ = 2φ/3}
    adopted: {vi: δ = 2φ/3, en: δ = 2φ/3}
    evidence: {vi: Định nghĩa của δ ở ngay phía trên, en: δ is defined just above}
    confidence: certain
  E29:
    clause: 'H.2.1.1'
    printed: {vi: '0,59; 0,47', en: '0.59; 0.47'}
    adopted: {vi: '0,50; 0,43', en: '0.50; 0.43'}
    evidence: {vi: Các ô khác của Bảng H.1 khớp với (H.23), en: The other cells of Table H.1 match (H.23)}
    confidence: certain
  E30:
    clause: 'H.2.1.1'
    printed: {vi: 'k₂: cos(ε − δ)', en: 'k₂: cos(ε − δ)'}
    adopted: {vi: 'k₂: cos(ε + δ)', en: 'k₂: cos(ε + δ)'}
    evidence: {vi: (H.21) phải trở về (H.7) khi mặt đất nằm ngang, en: (H.21) must reduce to (H.7) on level ground}
    confidence: certain
  E31:
    clause: 'H.2.1.1'
    printed: {vi: 'Khi ρ > φ, (H.16) và (H.24) không khớp nhau', en: 'For ρ > φ, (H.16) and (H.24) disagree'}
    adopted: {vi: cos²(φ − ε)·tan ρ/(cos²ε·tan φ), en: cos²(φ − ε)·tan ρ/(cos²ε·tan φ)}
    evidence: {vi: Liên tục tại ρ = φ và trùng nhau tại ε = 0, en: 'Continuity at ρ = φ, and agreement at ε = 0'}
    confidence: likely
  E32:
    clause: 'H.2.1.5'
    printed: {vi: Thiếu (H.30) đến (H.33), en: (H.30) to (H.33) are absent}
    adopted:
      vi: ΔE = [G − c·b·(k + cot α)]/[k + tan(ε + β)]; k = tan(α + φ)
      en: ΔE = [G − c·b·(k + cot α)]/[k + tan(ε + β)]; k = tan(α + φ)
    evidence:
      vi: Suy từ cân bằng của lăng thể, khớp với (C.13)
      en: Derived from the statics of the wedge, and matches (C.13)
    confidence: likely
    impossible: true
  E34:
    clause: 'H.2.1.8'
    printed: {vi: k_a = 1 − …, en: k_a = 1 − …}
    adopted: {vi: k_a = 1 + …, en: k_a = 1 + …}
    evidence:
      vi: Dấu trừ có thể cho áp lực âm, và Phụ lục L dùng dấu cộng
      en: The minus can give negative pressure, and Annex L has a plus
    confidence: certain
  E35:
    clause: 'H.2.2.1'
    printed: {vi: '1,98', en: '1.98'}
    adopted: {vi: '1,88', en: '1.88'}
    evidence:
      vi: Trị số in vượt cận trên của lăng thể phẳng
      en: The printed value exceeds the upper bound of a plane wedge
    confidence: likely
  E36:
    clause: 'H.2.1.1'
    printed: {vi: δ = φ, en: δ = φ}
    adopted: {vi: 'δ = min(φ, 30°)', en: 'δ = min(φ, 30°)'}
    evidence: {vi: Chỉ khi chặn δ thì bảng mới khớp công thức, en: Only a capped δ fits the table to the formula}
    confidence: certain
  E37:
    clause: 'H.2.2.1'
    printed: {vi: ε > 7°; sin(φ − β)·sin(φ + ρ), en: ε > 7°; sin(φ − β)·sin(φ + ρ)}
    adopted: {vi: ε < 7°; sin(φ + β)·sin(φ − ρ), en: ε < 7°; sin(φ + β)·sin(φ − ρ)}
    evidence: {vi: Phải trở về (H.50) khi ε = 0, en: It must reduce to (H.50) at ε = 0}
    confidence: certain
  E38:
    clause: 'H.2.2.3'
    printed: {vi: y_gh; tan(l − b), en: y_gh; tan(l − b)}
    adopted: {vi: y; (l − b), en: y; (l − b)}
    evidence: {vi: 'Liên tục tại y_gh, và Phụ lục L', en: 'Continuity at y_gh, and Annex L'}
    confidence: certain
  E39:
    clause: 'H.3.2.1'
    printed: {vi: F/u = d, en: F/u = d}
    adopted: {vi: F/u = d/4, en: F/u = d/4}
    evidence: {vi: Hình học của ô vuông và ô tròn, en: Geometry of a square or a circle}
    confidence: certain
  E41:
    clause: 'I.3'
    printed: {vi: Thiếu (I.12) và cách gộp các hệ số ξ, en: (I.12) and the rule for combining ξ are absent}
    adopted: {vi: h_tb và ξ là số liệu nhập, en: h_tb and ξ are inputs}
    evidence: {vi: Lời văn dẫn tới chúng nhưng không có, en: 'The text refers to them, and they are not there'}
    confidence: certain
  E43:
    clause: 'K.1'
    printed: {vi: Bảng K.1 mang tên tải trọng, en: Table K.1 is titled as a load}
    adopted: {vi: Vận tốc cập tàu, en: Approach speed}
    evidence: {vi: Đầu cột ghi m/s, en: The column head says m/s}
    confidence: certain
  E44:
    clause: 'K.1'
    printed: {vi: Không có công thức động năng, en: No formula for the energy}
    adopted: {vi: Động năng hoặc ψ là số liệu nhập, en: The energy or ψ is an input}
    evidence: {vi: Tiêu chuẩn được dẫn không có tên, en: The standard referred to is not named}
    confidence: likely
    impossible: true
  E45:
    clause: 'K.1'
    printed: {vi: 'c₁ = 0,002 m/T', en: c₁ = 0.002 m/T}
    adopted: {vi: 'c₁ = 0,00002 m/kN', en: c₁ = 0.00002 m/kN}
    evidence: {vi: Hai trị số in cạnh nhau chênh 10 lần, en: The two values printed side by side differ tenfold}
    confidence: likely
  E46:
    clause: 'K.2'
    printed: {vi: 'f = 0,25 cho gỗ', en: f = 0.25 for timber}
    adopted: {vi: 'Giữ nguyên, cần đối chiếu với TCVN 8421', en: 'Kept, to be compared with TCVN 8421'}
    evidence:
      vi: Có thể thấp hơn trị số của tiêu chuẩn tải trọng do tàu, chưa đối chiếu được
      en: It may be below that of the standard for vessel loads, which was not seen
    confidence: open
  E49:
    clause: 'A'
    printed: {vi: Tiết diện cao 90 cm có M_b = 835 kNm, en: The 90 cm section has M_b = 835 kNm}
    adopted: {vi: 'Giữ nguyên, nên dùng số liệu của nhà sản xuất', en: 'Kept, though the maker''s data are better'}
    evidence: {vi: Xu hướng của bảng cho khoảng 890, en: The trend of the table gives about 890}
    confidence: open
  E51:
    clause: '6.3'
    printed:
      vi: Đầu cột cuối của Bảng 8 bị lỗi, và tải trọng dọc ray trong (5) mang tên q
      en: The last column head of Table 8 is garbled, and the rail load of (5) is named q
    adopted: {vi: 'Bè mảng, và P', en: 'Rafts, and P'}
    evidence: {vi: Ngữ cảnh và thứ nguyên, en: Context and dimensions}
    confidence: likely
    impossible: true
