below_borehole:
  vi: "Hố khoan chỉ sâu {known} m; cần biết địa tầng tới {needed} m."
  en: "The borehole ends at {known} m; the ground must be known to {needed} m."
surface_order:
  vi: Các điểm của mặt đất phải xa dần mặt phẳng tính toán.
  en: The points of the ground line must move away from the plane.
no_wedge:
  vi: Không có lăng thể trượt phẳng nào cân bằng được với mặt đất này.
  en: No plane wedge can be in equilibrium under this ground line.
