step_twice:
  vi: "Mẫu {sample} có hai số đọc ở áp lực {p} kPa. Chỉ nhập nhánh gia tải."
  en: "Sample {sample} has two readings at {p} kPa. Enter the loading branch only."
no_common_range:
  vi: "Các mẫu không có khoảng áp lực chung để lấy đường cong trung bình."
  en: "The samples share no range of pressure over which to take a mean curve."
not_bracketed:
  vi: "Các cấp áp lực đã thí nghiệm không bao quanh biến dạng {value}."
  en: "The pressures tested do not bracket a strain of {value}."
