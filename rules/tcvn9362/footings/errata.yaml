errata:
  E8:
    clause: 4.6.9
    printed: {vi: Số hạng tầng hầm của (15) dùng trọng lượng thể tích dưới đáy., en: The basement term of (15) has the unit weight below the base.}
    adopted: {vi: Dùng trọng lượng thể tích trên đáy., en: The unit weight above the base.}
    evidence: {vi: Số hạng này trừ đi phần đất phía trên đáy; công thức (16) cũng dùng trị đó., en: 'The term removes soil above the base, and (16) uses that value.'}
    confidence: likely
  E9:
    clause: 4.6.9
    printed: {vi: 'Bảng 14: A = 2,55 tại 34°.', en: 'Table 14: A = 2.55 at 34°.'}
    adopted: {vi: 'A = 1,55.', en: A = 1.55.}
    evidence: {vi: 'Công thức giải tích cho 1,555.', en: The closed form gives 1.555.}
    confidence: certain
  E10:
    clause: 4.6.10
    printed: {vi: 'Bảng 15: L/H ≤ 7,5.', en: 'Table 15: L/H ≤ 7.5.'}
    adopted: {vi: 'L/H ≤ 1,5.', en: L/H ≤ 1.5.}
    evidence: {vi: Như bản in thì cột này chồng lên cột L/H ≥ 4., en: As printed it overlaps the column L/H ≥ 4.}
    confidence: certain
  E11:
    clause: 4.6.10
    printed: {vi: Bảng 15 không có dòng cho cát ẩm; cách đọc kia coi là no nước., en: Table 15 has no row for moist sand; the other reading takes it as saturated.}
    adopted: {vi: 'Dùng dòng cát ít ẩm đến độ bão hòa 0,8.', en: The drier row serves up to a saturation of 0.8.}
    evidence: {vi: SP 22.13330 xếp cát bụi ẩm như vậy., en: SP 22.13330 does so for moist silty sand.}
    confidence: likely
  buoyancy:
    clause: 4.6.12
    printed: {vi: Chỉ bắt buộc kể đẩy nổi cho đất cát., en: Buoyancy is demanded for sand only.}
    adopted: {vi: Kể đẩy nổi cho cả đất loại sét., en: Clayey soil is buoyant too.}
    evidence: {vi: C.1.5 kể đẩy nổi cho mọi loại đất; cách này thiên về an toàn., en: 'C.1.5 takes every soil as buoyant, and this is the safe side.'}
    confidence: open
  E12:
    clause: 4.6.21
    printed: {vi: Tử số của diện tích quy ước ký hiệu là p., en: The notional area has p above the line.}
    adopted: {vi: Đó là toàn bộ lực đứng tại đáy móng., en: It is the whole vertical force at the base.}
    evidence: {vi: Kết quả phải là một diện tích., en: The result has to be an area.}
    confidence: certain
  E13:
    clause: 4.6.28
    printed: {vi: 'Bảng 16, dòng 1.2: 0,001.', en: 'Table 16, row 1.2: 0.001.'}
    adopted: {vi: '0,004.', en: 0.004.}
    evidence: {vi: Khung thép không tường chèn không thể nhạy hơn khung có tường chèn., en: A bare steel frame cannot be more sensitive than one with infill.}
    confidence: likely
  E14:
    clause: 4.6.28
    printed: {vi: 'Bảng 16, dòng 4.1 e: 0,001.', en: 'Table 16, row 4.1 e: 0.001.'}
    adopted: {vi: '0,004.', en: 0.004.}
    evidence: {vi: Dòng a và b có cùng độ nghiêng; dòng d và e cũng phải như vậy., en: 'Rows a and b share one tilt, and so should d and e.'}
    confidence: likely
  E15:
    clause: 4.6.28
    printed: {vi: Bảng 16 có các dấu gạch và hai độ nghiêng ở dòng 4.1 c., en: 'Table 16 has dashes, and two tilts in row 4.1 c.'}
    adopted: {vi: 'Dấu gạch là như trên; 0,003 theo phương ngang và 0,004 theo phương dọc.', en: A dash repeats the row above; 0.003 across and 0.004 along.}
    evidence: {vi: Bố cục của bảng., en: The layout of the table.}
    confidence: likely
  E16:
    clause: 4.6.29
    printed: {vi: 'Bảng 17: tải trọng sàn 2 MPa.', en: 'Table 17: a floor load of 2 MPa.'}
    adopted: {vi: 20 kPa., en: 20 kPa.}
    evidence: {vi: Không sàn nào chịu 2 MPa; có lẽ là 2 T/m²., en: No floor carries 2 MPa; 2 T/m² is probably meant.}
    confidence: likely
  E17:
    clause: 4.6.29
    printed: {vi: Các phương án đất chỉ in cạnh nhóm nhà A và chồng lên nhau., en: 'The soil variants stand beside group A alone, and overlap.'}
    adopted: {vi: Chúng dùng cho mọi nhóm; việc miễn tính lún phải có người xác nhận., en: They serve every group; a person confirms any waiver.}
    evidence: {vi: 4.6.29 c nói đến mọi loại nhà trong bảng., en: 4.6.29 c speaks of every building in the table.}
    confidence: open
  E18:
    clause: 4.7.3
    printed: {vi: Lời giải thích hai độ lệch tâm bị đảo thứ tự., en: The two eccentricities are explained in reverse order.}
    adopted: {vi: Mỗi độ lệch tâm nằm theo cạnh cùng chỉ số., en: Each lies along the side of its own subscript.}
    evidence: {vi: Công thức (22) và (23)., en: Formulas (22) and (23).}
    confidence: certain
  E19:
    clause: 4.7.7
    printed: {vi: Công thức (26) dùng một trọng lượng thể tích hai lần., en: Formula (26) has the same unit weight twice.}
    adopted: {vi: Số hạng chiều sâu dùng trị phía trên đáy., en: The depth term has the value above the base.}
    evidence: {vi: Phần giải thích ký hiệu có cả hai trị., en: The list of symbols defines both.}
    confidence: certain
  E20:
    clause: 4.7.9
    printed: {vi: Công thức (30) với góc nghiêng của hợp lực., en: Formula (30) with the inclination of the resultant.}
    adopted: {vi: 'Giữ nguyên, kèm lưu ý khi lời giải dẻo không đạt.', en: 'Kept, with a warning where the plastic solution is not met.'}
    evidence: {vi: 'Khi không có phụ tải, nó vượt lời giải dẻo 18 % tại 10°.', en: With no surcharge it is 18 % above the plastic solution at 10°.}
    confidence: open
  E21:
    clause: 4.7.9
    printed: {vi: Trong (31) lực dính nhân cả với phụ tải., en: In (31) the cohesion multiplies the surcharge too.}
    adopted: {vi: Phụ tải được cộng riêng như trong (30)., en: 'The surcharge is added on its own, as in (30).'}
    evidence: {vi: Thứ nguyên., en: Dimensions.}
    confidence: certain
  E42:
    clause: C.1.1
    printed: {vi: Chỉ nêu việc trừ áp lực bản thân cho móng hẹp hơn 10 m; cách đọc kia trừ cho mọi móng., en: The overburden is deducted for bases under 10 m; the other reading deducts it for all.}
    adopted: {vi: Từ 10 m trở lên dùng áp lực toàn phần., en: From 10 m the gross pressure is used.}
    evidence: {vi: C.1.7 cũng dùng áp lực toàn phần cho móng lớn., en: C.1.7 too has the gross pressure for large bases.}
    confidence: open
  E43:
    clause: C.1.2
    printed: {vi: 'Bảng C.1: 0,283; 0,067; 0,106 và một số ô ở hai dòng cuối.', en: 'Table C.1: 0.283, 0.067, 0.106 and some cells of the last two rows.'}
    adopted: {vi: '0,285; 0,062; 0,196 và các trị tính lại.', en: '0.285, 0.062, 0.196 and recomputed values.'}
    evidence: {vi: Nghiệm Boussinesq., en: Boussinesq's solution.}
    confidence: certain
  E44:
    clause: C.1.4
    printed: {vi: Hai vế của (C.4) có cùng một ký hiệu., en: Both sides of (C.4) have the same symbol.}
    adopted: {vi: Vế trái là tổng áp lực thêm., en: The left side is the total added stress.}
    evidence: {vi: Ký hiệu dùng ở C.1.5., en: The symbols of C.1.5.}
    confidence: certain
  E45:
    clause: C.1.5
    printed: {vi: Lớp yếu nằm “trực tiếp phía dưới” giới hạn; cách đọc kia chỉ xét lớp chứa giới hạn., en: A soft layer “directly below” the limit; the other reading counts only the layer at the limit.}
    adopted: {vi: 'Mọi lớp yếu bắt đầu trên mức tỷ số 0,1.', en: Any soft layer that starts above the level of the ratio 0.1.}
    evidence: {vi: Tiêu chuẩn không cho khoảng cách; cách này thiên về an toàn., en: 'No distance is given, and this is the safe side.'}
    confidence: open
  E46:
    clause: C.1.8
    printed: {vi: (C.6) in p thành chỉ số của b; Bảng C.2 in 2H/r., en: (C.6) has p as a subscript of b; Table C.2 has 2H/r.}
    adopted: {vi: b nhân p; H/r., en: b times p; H/r.}
    evidence: {vi: Thứ nguyên và phần giải thích ký hiệu., en: Dimensions and the list of symbols.}
    confidence: certain
  M_width:
    clause: C.1.8
    printed: {vi: Hệ số M được nêu cho móng rộng 10 đến 15 m; cách đọc kia lấy M = 1 cho móng hẹp hơn., en: The factor M is described for bases of 10 to 15 m; the other reading has M = 1 for narrower ones.}
    adopted: {vi: Bảng C.2 dùng cho mọi bề rộng., en: Table C.2 serves every width.}
    evidence: {vi: 4.6.8 b dùng sơ đồ này cho cả móng hẹp trên lớp cứng., en: 4.6.8 b applies the model to narrow bases over a stiff layer too.}
    confidence: open
  E47:
    clause: C.1.9
    printed: {vi: Lớp biến dạng lấy tới mái lớp có E ≥ 10 MPa., en: The finite layer reaches down to a soil with E ≥ 10 MPa.}
    adopted: {vi: E ≥ 10 MPa là điều kiện để dùng (C.7)., en: E ≥ 10 MPa is the condition for using (C.7).}
    evidence: {vi: 4.6.8 b và chú thích 2., en: 4.6.8 b and note 2.}
    confidence: likely
  E48:
    clause: C.1.8
    printed: {vi: Bảy ô của Bảng C.3 phá vỡ thứ tự tăng., en: Seven cells of Table C.3 break the rising order.}
    adopted: {vi: Các trị khôi phục theo sai phân., en: Values restored from the differences.}
    evidence: {vi: k phải tăng theo chiều sâu và theo tỷ số cạnh., en: k must rise with depth and with the ratio of the sides.}
    confidence: likely
  E49:
    clause: C.1.8
    printed: {vi: 'Cột móng băng của Bảng C.3 giảm đột ngột tại m = 4,4.', en: The strip column of Table C.3 drops at m = 4.4.}
    adopted: {vi: 'Từ đó trở xuống là cột n = 5; móng băng lấy ln(1 + m²)/π − 0,01.', en: From there on it is the column n = 5; a strip has ln(1 + m²)/π − 0.01.}
    evidence: {vi: 'k không thể giảm; biểu thức khớp trong 0,01 với m từ 2 đến 4.', en: k cannot fall; the expression fits within 0.01 for m from 2 to 4.}
    confidence: likely
  E50:
    clause: C.2.1
    printed: {vi: r được gọi là đường kính; móng vuông có hai hệ số khác nhau., en: r is called the diameter; a square has two different factors.}
    adopted: {vi: r là bán kính; giữ hai hệ số như bản in., en: r is the radius; both factors are kept.}
    evidence: {vi: Nghiệm của tấm tròn cứng., en: The solution for a rigid disc.}
    confidence: certain
  E56:
    clause: E
    printed: {vi: '(E.1): 1 + 0,25/n.', en: '(E.1): 1 + 0.25/n.'}
    adopted: {vi: '1 − 0,25/n.', en: 1 − 0.25/n.}
    evidence: {vi: SP 22.13330 có dấu trừ., en: SP 22.13330 has the minus sign.}
    confidence: likely
  E57:
    clause: C.2.1
    printed: {vi: Đơn vị kg và cm dùng lẫn với kPa., en: kg and cm are mixed with kPa.}
    adopted: {vi: Dùng kN và m., en: kN and m throughout.}
    evidence: {vi: Thứ nguyên., en: Dimensions.}
    confidence: certain
  E59:
    clause: 4.1.4
    printed: {vi: Mục d dẫn đến 4.6.8., en: Item d refers to 4.6.8.}
    adopted: {vi: Dẫn đến 4.7.5., en: It refers to 4.7.5.}
    evidence: {vi: Các loại đất đó được nêu ở 4.7.5., en: Those soils are described in 4.7.5.}
    confidence: certain
