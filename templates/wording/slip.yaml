no_section:
  vi: Mặt cắt cần ít nhất hai điểm mặt đất có tọa độ x khác nhau và một lớp đất.
  en: A section needs at least two ground points with different x, and one stratum.
line_turns_back:
  vi: Một đường của mặt cắt quay ngược lại tại x = {x} m. Hãy ghi các điểm theo thứ tự từ trái sang phải.
  en: A line of the section turns back at x = {x} m. List its points from left to right.
misses_ground:
  vi: Cung trượt đã cho không cắt mặt đất.
  en: The given circle does not cut the ground.
leaves_section:
  vi: Cung trượt đã cho vượt ra ngoài mặt cắt. Hãy kéo dài đường mặt đất.
  en: The given circle runs beyond the section. Extend the ground line.
under_floor:
  vi: Mặt trượt phải xuống tới cao trình {level} m, trong khi địa tầng chỉ được xét tới cao trình {floor} m.
  en: The slip surface must reach level {level} m, but the strata go down only to level {floor} m.
nothing_drives:
  vi: Không có mô men gây trượt trên cung trượt đã cho.
  en: Nothing drives the mass on the given circle.
no_surface:
  vi: Không tìm được mặt trượt nào có lực gây trượt trong phạm vi mặt cắt.
  en: No slip surface within the section has anything driving it.
