# Misprints and gaps in the draft on diaphragm walls that bear on the analysis itself.
errata:
  E1:
    clause: diaphragm-wall/E.4
    printed: {vi: Dưới dấu căn của (E.11) là cos(δ − φ), en: (E.11) has cos(δ − φ) under the root}
    adopted: {vi: cos δ, en: cos δ}
    evidence:
      vi: 'Với δ = 0 và φ = 30°, bản in cho 3,50 trong khi (E.12) cho 3,00.'
      en: 'With δ = 0 and φ = 30° the print gives 3.50, where (E.12) gives 3.00.'
    confidence: certain
  E2:
    clause: diaphragm-wall/E.4
    printed: {vi: 'Lấy δ = 0 khi φ > 20° trong (E.10)', en: 'δ = 0 for φ > 20° in (E.10)'}
    adopted:
      vi: 'Lấy δ = 0 trong (E.11), xét theo φ trước khi chiết giảm'
      en: 'δ = 0 in (E.11), decided on φ before it is reduced'
    evidence:
      vi: (E.10) là ứng suất tiếp; áp lực bị động bị tính quá cao là do (E.11).
      en: (E.10) is the shear stress; it is (E.11) that overstates passive pressure.
    confidence: certain
  E3:
    clause: diaphragm-wall/E.5
    printed: {vi: 'K(γ′z + q ± γw·I), I tính bằng 1/m', en: 'K(γ′z + q ± γw·I), with I in 1/m'}
    adopted: {vi: 'K[(γ′ ± γw·I)z + q], I không thứ nguyên', en: 'K[(γ′ ± γw·I)z + q], with I a pure number'}
    evidence:
      vi: γw·I là lực trên một đơn vị thể tích nên phải nhân với độ sâu.
      en: 'γw·I is a force per volume, so it must be multiplied by depth.'
    confidence: certain
  E4:
    clause: diaphragm-wall/E.3
    printed: {vi: Góc nghiêng θ của tường chỉ xuất hiện một lần trong (E.7), en: The wall’s batter θ appears only once in (E.7)}
    adopted: {vi: Chỉ dùng (E.7) cho tường thẳng đứng, en: (E.7) is used only for a vertical wall}
    evidence:
      vi: 'Công thức khớp với lăng thể Coulomb khi θ = 0 và thấp hơn khi θ > 0.'
      en: 'The formula matches Coulomb’s wedge at θ = 0 and falls short of it for θ > 0.'
    confidence: certain
  E12:
    clause: diaphragm-wall/8.26
    printed:
      vi: 'Vừa có hệ số γg cố định (8.26), vừa có xác suất tin cậy (7.9)'
      en: Both fixed factors γg (8.26) and confidence levels (7.9)
    adopted:
      vi: Dùng trị tính toán nếu có; nếu không thì chia trị tiêu chuẩn cho γg
      en: Design values where there are any; otherwise characteristic values over γg
    evidence:
      vi: Cả hai cùng xét độ phân tán của đất; dùng đồng thời là tính hai lần.
      en: Both allow for the scatter of the soil; together they would count it twice.
    confidence: open
  E13:
    clause: diaphragm-wall/8.26
    printed: {vi: γn không có mặt trong điều kiện nào, en: γn appears in no inequality}
    adopted:
      vi: γn nhân với nội lực của tường và kết cấu chống giữ theo TTGH I
      en: γn multiplies the group I forces in the wall and its supports
    evidence:
      vi: Nếu không nhân vào đâu thì hệ số này không có tác dụng.
      en: 'Unless it multiplies something, the factor has no effect.'
    confidence: open
  E14:
    clause: diaphragm-wall/E.6
    printed: {vi: (E.14) không có cận dưới, en: (E.14) has no lower bound}
    adopted: {vi: Không nhỏ hơn 0; khe nứt chứa nước được xét riêng, en: Never below 0; water in the crack is a case of its own}
    evidence:
      vi: 'Công thức cho giá trị âm đến độ sâu 2cu/γ, và E.3 không cho phép điều đó.'
      en: 'It is negative down to a depth of 2cu/γ, which E.3 does not allow.'
    confidence: certain
  E15:
    clause: diaphragm-wall/E.1
    printed: {vi: 'Không được dùng OCR > 2', en: 'OCR > 2 is not to be used'}
    adopted: {vi: Lấy OCR = 2 và cảnh báo, en: 'OCR is held at 2, with a warning'}
    evidence:
      vi: Dự thảo không nêu cách tính cho đất quá cố kết mạnh hơn.
      en: The draft offers nothing for more heavily overconsolidated soil.
    confidence: likely
  E16:
    clause: diaphragm-wall/E.1
    printed: {vi: K0 = ν/(1 − ν) không có giới hạn, en: K0 = ν/(1 − ν) without bounds}
    adopted: {vi: Áp lực luôn nằm giữa chủ động và bị động, en: The pressure always lies between active and passive}
    evidence:
      vi: 'Với ν = 0,3 và φ = 20°, K0 = 0,43 nhỏ hơn Ka = 0,49.'
      en: 'With ν = 0.3 and φ = 20°, K0 = 0.43 is below Ka = 0.49.'
    confidence: certain
  E20:
    clause: diaphragm-wall/7.16
    printed: {vi: 'Bề rộng tải trọng từ Δh đến L; γf = 1,0', en: A loaded width from Δh to L; γf = 1.0}
    adopted:
      vi: 'Phủ toàn bộ mặt đất; γf = 1,0 chỉ cho tải trọng chung này'
      en: It covers all the ground; γf = 1.0 is for this general load alone
    evidence:
      vi: 'Khoảng từ Δh đến L có thể rỗng, và Bảng 1 có hệ số riêng cho máy và vật liệu.'
      en: 'The range from Δh to L can be empty, and Table 1 has its own factors for plant and storage.'
    confidence: likely
  E21:
    clause: diaphragm-wall/7.19
    printed: {vi: '15 mm/s cho “nguồn rung động”', en: '15 mm/s for “sources of vibration”'}
    adopted: {vi: '15 mm/s cho nguồn xung; 2 mm/s cho các nguồn khác', en: '15 mm/s for impulsive sources; 2 mm/s for all others'}
    evidence: {vi: 'Nếu không, hai nhóm nguồn trùng nhau.', en: Otherwise the two classes of source overlap.}
    confidence: likely
  E22:
    clause: diaphragm-wall/7.20
    printed:
      vi: 'Khi không có lớp cách nước, chú thích a bỏ áp lực nước còn chú thích b tính trong 5 m'
      en: 'With no aquiclude, note a has no water pressure and note b has 5 m of it'
    adopted: {vi: Theo chú thích b, en: Note b is followed}
    evidence:
      vi: Hai chú thích mâu thuẫn; b cụ thể hơn và an toàn hơn.
      en: The notes conflict; b is the more specific and the safer.
    confidence: likely
  E29:
    clause: diaphragm-wall/D.5
    printed: {vi: Bảng D.1 chỉ có bê tông trong đất bão hòa nước, en: Table D.1 has concrete only in saturated soil}
    adopted: {vi: '0,33 trong mọi loại đất; 0 khi có rung động', en: '0.33 in any soil; 0 under vibration'}
    evidence: {vi: Bảng không có dòng nào khác cho bê tông., en: The table has no other row for concrete.}
    confidence: likely
  E34:
    clause: diaphragm-wall/7.6
    printed:
      vi: Dẫn đến Điều 8 cho các hệ số áp lực đất; một số dẫn chiếu khác cũng lệch
      en: 'Clause 8 is cited for the pressure coefficients, and other references are astray too'
    adopted: {vi: Phụ lục E; các dẫn chiếu khác theo nội dung, en: Annex E; the others by their subject}
    evidence: {vi: Điều 8 không có các hệ số này., en: Clause 8 has no such coefficients.}
    confidence: likely
