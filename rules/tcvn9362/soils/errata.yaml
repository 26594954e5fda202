errata:
  E2:
    clause: '3.3'
    printed:
      vi: "Bảng 1: các cận trên 120 000, 50 000 và 15 000."
      en: "Table 1: upper bounds of 120 000, 50 000 and 15 000."
    adopted:
      vi: 120, 50 và 15 MPa.
      en: 120, 50 and 15 MPa.
    evidence:
      vi: Bảng tính bằng MPa, như các cận dưới.
      en: The table is in MPa, as its lower bounds are.
    confidence: certain
  E5:
    clause: '3.10'
    printed:
      vi: Công thức (6) cho kG/cm², còn Bảng 8 tính bằng MPa; trị 0,1 MPa không thuộc loại nào.
      en: Formula (6) gives kG/cm² and Table 8 is in MPa; 0.1 MPa is in no class.
    adopted:
      vi: Đổi đơn vị trước khi tra bảng; 0,1 MPa thuộc loại bền.
      en: Units are converted before the look-up; 0.1 MPa is strong.
    evidence:
      vi: Các khoảng khác của bảng đều chứa cận dưới.
      en: Every other range of the table includes its lower end.
    confidence: certain
  E53:
    clause: D.1
    printed:
      vi: "Bảng D.2: hệ số rỗng từ 50 đến 110."
      en: "Table D.2: void ratios of 50 to 110."
    adopted:
      vi: Á cát 0,5 và 0,7; á sét 0,5, 0,7 và 1,0; sét 0,5, 0,6, 0,8 và 1,1.
      en: Sandy loam 0.5, 0.7; loam 0.5, 0.7, 1.0; clay 0.5, 0.6, 0.8, 1.1.
    evidence:
      vi: Khớp với các bản chép của bảng tương ứng trong tiêu chuẩn Nga về sau.
      en: Agrees with copies of the same table in later Russian codes.
    confidence: certain
  E54:
    clause: D.1
    printed:
      vi: "Bảng D.3: các trị 1,3 đến 4,0; khối lượng thể tích khô 160 và 170; mẫu số ứng với G ≥ 0,3."
      en: "Table D.3: values of 1.3 to 4.0; dry densities of 160 and 170; the lower values are for G ≥ 0.3."
    adopted:
      vi: Nhân với 100 kPa, và 1,3 là 180 kPa; 1,60 và 1,70 t/m³; G ≥ 0,8.
      en: Times 100 kPa, with 180 kPa for 1.3; 1.60 and 1.70 t/m³; G ≥ 0.8.
    evidence:
      vi: R0 phải tăng theo độ chặt, và G ≥ 0,3 trùng với G ≤ 0,5; trị 180 theo trí nhớ.
      en: R0 must rise with density, and G ≥ 0.3 overlaps G ≤ 0.5; 180 is recalled.
    confidence: likely
  E55:
    clause: D.1
    printed:
      vi: "Bảng D.4, nơi đổ không đầm chặt, đất hạt mịn, G ≤ 0,5: 110 kPa."
      en: "Table D.4, uncompacted dump of fine soil, G ≤ 0.5: 110 kPa."
    adopted:
      vi: 100 kPa.
      en: 100 kPa.
    evidence:
      vi: Theo trí nhớ về tiêu chuẩn gốc, chưa đối chiếu.
      en: Recalled from the parent code, not verified.
    confidence: open
