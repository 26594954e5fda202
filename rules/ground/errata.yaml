# Misprints of TCVN 9362:2012 that bear on the properties of a soil.
errata:
  E1:
    clause: tcvn9362/3.2.2
    printed:
      vi: Đất loại sét có Ip ≥ 0,17.
      en: Clayey soil has Ip ≥ 0.17.
    adopted:
      vi: Ip ≥ 0,01.
      en: Ip ≥ 0.01.
    evidence:
      vi: Bảng 6 bắt đầu từ 0,01, và cát có Ip < 0,01.
      en: Table 6 starts at 0.01, and sand has Ip < 0.01.
    confidence: certain
  E3:
    clause: tcvn9362/3.7
    printed:
      vi: "Bảng 5 C: cát thô 11 và 3 MPa; cát mịn 8,5 và 2 MPa; cát mịn no nước để trống."
      en: "Table 5 C: coarse sand 11 and 3 MPa; fine sand 8.5 and 2 MPa; saturated fine sand blank."
    adopted:
      vi: Lần lượt 12,5 và 3,5; 11 và 3; 8,5 và 2 MPa.
      en: In turn 12.5 and 3.5; 11 and 3; 8.5 and 2 MPa.
    evidence:
      vi: Các dòng bị lệch lên một dòng; dòng đầu chưa được đối chiếu với bản gốc.
      en: The rows have slipped up by one; the first has not been compared with a printed copy.
    confidence: likely
  E4:
    clause: tcvn9362/3.9
    printed:
      vi: Các khoảng của Bảng 6 và Bảng 7 có chung đầu mút; Bảng 7 thiếu tên trạng thái.
      en: The ranges of Tables 6 and 7 share their ends; Table 7 lacks the names of the states.
    adopted:
      vi: Đầu mút chung thuộc khoảng thấp hơn; dùng các tên trạng thái thông dụng.
      en: A shared end belongs to the lower range; the customary names are used.
    evidence:
      vi: Bảng B.2 chia chỉ số sệt theo cách này.
      en: Table B.2 divides the liquidity index in this way.
    confidence: likely
  E6:
    clause: tcvn9362/3.15
    printed:
      vi: Đất trương nở có độ nở tự do từ 0,4.
      en: Swelling soil has a free swell of 0.4 or more.
    adopted:
      vi: Từ 0,04.
      en: 0.04 or more.
    evidence:
      vi: Theo trí nhớ về tiêu chuẩn gốc, chưa đối chiếu.
      en: Recalled from the parent code, not verified.
    confidence: likely
  E7:
    clause: tcvn9362/3.17
    printed:
      vi: "Bảng 11: đất hòn lớn có trên 30 % sét nhiễm muối từ 0,5 %."
      en: "Table 11: coarse soil with over 30 % of clay is saline from 0.5 %."
    adopted:
      vi: Từ 5 %, như á sét.
      en: From 5 %, as for loam.
    evidence:
      vi: Theo trí nhớ về tiêu chuẩn gốc, chưa đối chiếu.
      en: Recalled from the parent code, not verified.
    confidence: likely
  E34:
    clause: tcvn9362/A.2.4
    printed:
      vi: Số bậc tự do của c và φ là n − 1.
      en: c and φ have n − 1 degrees of freedom.
    adopted:
      vi: n − 2.
      en: n − 2.
    evidence:
      vi: Đầu cột Bảng A.1 và công thức (A.12) đều dùng n − 2.
      en: The heading of Table A.1 and formula (A.12) both use n − 2.
    confidence: certain
  E35:
    clause: tcvn9362/A.2.4
    printed:
      vi: "Bảng A.1: t = 1,34 với 2 bậc tự do và α = 0,85."
      en: "Table A.1: t = 1.34 for 2 degrees of freedom and α = 0.85."
    adopted:
      vi: Giữ nguyên bảng như bản in.
      en: The table is kept as printed.
    evidence:
      vi: Trị đúng là 1,386. Cột 0,98 lệch phân phối Student không quá 0,045, các ô khác không quá 0,01.
      en: The exact value is 1.386. The 0.98 column is within 0.045 of Student's distribution, the rest within 0.01.
    confidence: certain
  E36:
    clause: tcvn9362/A.2.1
    printed:
      vi: Phụ lục A không nói đến sai số thô.
      en: Annex A does not mention outliers.
    adopted:
      vi: Sai số thô được chỉ ra, và chỉ bị loại khi dự án yêu cầu.
      en: Outliers are flagged, and dropped only if the project asks.
    evidence:
      vi: Báo cáo khảo sát thường loại sai số thô, nhưng tiêu chuẩn này không quy định.
      en: Site investigations commonly drop them, but this standard has no such rule.
    confidence: open
  weight_bound:
    clause: tcvn9362/A.2.3
    printed:
      vi: Dấu của ρ chọn theo hướng bất lợi; cách đọc kia lấy cận trên của trọng lượng thể tích.
      en: The sign of ρ is the unfavourable one; the other reading takes the upper unit weight.
    adopted:
      vi: Số liệu in theo cận dưới; mọi kiểm tra được tính lại với cận trên.
      en: The numbers shown have the lower unit weight; every check is repeated with the upper.
    evidence:
      vi: Trọng lượng của cùng một lớp đất vừa là sức kháng vừa là tải trọng.
      en: The weight of one soil is both a resistance and a load.
    confidence: open
  E37:
    clause: tcvn9362/B.1
    printed:
      vi: "Bảng B.1, cát thô vừa: φ = 40, 35, 38°; c = 3, 2 kPa và ô trống."
      en: "Table B.1, medium sand: φ = 40, 35, 38°; c = 3, 2 kPa and a blank."
    adopted:
      vi: φ = 40, 38, 35°; c = 3, 2, 1 kPa.
      en: φ = 40, 38, 35°; c = 3, 2, 1 kPa.
    evidence:
      vi: φ phải giảm khi e tăng; khớp với một bản chép của TKP 45-5.01-67-2007.
      en: φ must fall as e rises; agrees with a transcription of TKP 45-5.01-67-2007.
    confidence: certain
  E38:
    clause: tcvn9362/B.1
    printed:
      vi: "Bảng B.1, cát mịn, e = 0,45: E = 40 000 kPa."
      en: "Table B.1, fine sand, e = 0.45: E = 40 000 kPa."
    adopted:
      vi: 48 000 kPa.
      en: 48 000 kPa.
    evidence:
      vi: Các ô còn lại của dòng cách nhau 10 000 kPa.
      en: The rest of the row steps by 10 000 kPa.
    confidence: likely
  E39:
    clause: tcvn9362/B.1
    printed:
      vi: Bảng B.2 bị lệch một cột và mất cột e = 1,05.
      en: Table B.2 has slipped by a column and lost e = 1.05.
    adopted:
      vi: Ô số đầu tiên ứng với e = 0,45; c/φ tại 1,05 là 12/12, 36/14, 32/11 và 29/7.
      en: The first cell of numbers is e = 0.45; c/φ at 1.05 are 12/12, 36/14, 32/11 and 29/7.
    evidence:
      vi: Theo một bản chép của TKP 45-5.01-67-2007; cặp 29/7 theo trí nhớ.
      en: From a transcription of TKP 45-5.01-67-2007; 29/7 is recalled.
    confidence: likely
  E40:
    clause: tcvn9362/B.1
    printed:
      vi: "Bảng B.2, á cát có chỉ số sệt trên 0,25: c/φ đọc được là 13/26, 0/26, 0/24, 8/21."
      en: "Table B.2, sandy loam with a liquidity index over 0.25: c/φ read 13/26, 0/26, 0/24, 8/21."
    adopted:
      vi: 13/28, 9/26, 6/24, 3/21.
      en: 13/28, 9/26, 6/24, 3/21.
    evidence:
      vi: φ theo một bản chép của TKP 45-5.01-67-2007; c theo trí nhớ.
      en: φ from a transcription of TKP 45-5.01-67-2007; c is recalled.
    confidence: likely
  E41:
    clause: tcvn9362/B.1
    printed:
      vi: "Bảng B.3: tên các dòng bị lệch, á cát ghi chỉ số sệt đến 0,25; các dòng băng tích và Jura bị hỏng."
      en: "Table B.3: the row labels have slipped, with sandy loam up to a liquidity index of 0.25; the glacial and Jurassic rows are damaged."
    adopted:
      vi: Bảy dòng đầu là á cát (đến 0,75), ba dòng á sét và ba dòng sét. Không dùng các dòng còn lại.
      en: The first seven rows are sandy loam (up to 0.75), three loams and three clays. The rest are not used.
    evidence:
      vi: Theo một bản chép của TKP 45-5.01-67-2007.
      en: From a transcription of TKP 45-5.01-67-2007.
    confidence: likely
