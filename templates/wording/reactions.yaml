no_header:
  vi: Không tìm thấy bảng Joint Reactions. Cần các cột tên nút, tổ hợp và FX, FY, FZ, MX, MY (hoặc F1 đến M2).
  en: No Joint Reactions table was found. It needs columns for the joint, the combination and FX, FY, FZ, MX, MY (or F1 to M2).
columns:
  vi: Bảng phản lực thiếu cột {keys}. Hãy xuất lại với đủ các cột.
  en: The table of reactions lacks the columns {keys}. Export it again with all its columns.
unit:
  vi: Cột {key} không có đơn vị đổi được sang {expected} (đang ghi “{found}”). Hãy xuất lại kèm dòng đơn vị hệ mét, hoặc khai báo force_unit và moment_unit.
  en: The column {key} has no unit that converts to {expected} (found “{found}”). Export it with a row of metric units, or set force_unit and moment_unit.
blank:
  vi: Dòng phản lực có ô trống hoặc không đọc được. Hãy xuất lại bảng.
  en: The row of reactions has an empty or unreadable cell. Export the table again.
twice:
  vi: 'Nút {joint}, tổ hợp {case} đã có ở {first}. Nếu một nhãn lặp lại ở nhiều tầng, hãy khai báo “joint_column: unique_name”.'
  en: 'Joint {joint}, combination {case} is already at {first}. If a label recurs on several storeys, set “joint_column: unique_name”.'
half_envelope:
  vi: Tổ hợp bao {case} cần cả dòng Max lẫn dòng Min. Hãy xuất đủ cả hai, hoặc bỏ qua tổ hợp này.
  en: The envelope {case} needs both its Max and its Min row. Export both, or ignore the combination.
case_taken:
  vi: '{element} đã có tổ hợp {case} cùng loại. Hãy giữ lại một nơi.'
  en: '{element} already has the case {case} in the same state. Keep it in one place.'
unmapped_joint:
  vi: 'Các nút chưa được gán: {names}. Trong “joints”, hãy gán mỗi nút cho một móng hoặc đài, hoặc ghi “bỏ qua”.'
  en: 'These joints are not mapped: {names}. Under “joints”, give each a footing or cap, or “ignore”.'
unmapped_case:
  vi: 'Các tổ hợp chưa được gán: {names}. Trong “cases”, hãy ghi cho mỗi tổ hợp “tiêu chuẩn”, “tính toán” hoặc “bỏ qua”.'
  en: 'These combinations are not mapped: {names}. Under “cases”, give each “service”, “ultimate” or “ignore”.'
absent_joint:
  vi: 'Bảng phản lực không có nút “{found}”. Các nút hiện có: {names}.'
  en: 'The table of reactions has no joint “{found}”. It has: {names}.'
absent_case:
  vi: 'Bảng phản lực không có tổ hợp “{found}”. Các tổ hợp hiện có: {names}.'
  en: 'The table of reactions has no combination “{found}”. It has: {names}.'
no_element:
  vi: Không có móng hay đài nào tên “{element}”.{hint}
  en: There is no footing or cap “{element}”.{hint}
two_elements:
  vi: 'Có nhiều cấu kiện tên “{element}”. Hãy ghi một trong: {names}.'
  en: 'Several elements are called “{element}”. Write one of: {names}.'
shared:
  vi: Các nút {names} cùng gán cho {element}. Mỗi móng chỉ nhận một nút; hãy tạo thêm móng, hoặc tự quy các phản lực về tâm móng.
  en: The joints {names} are both mapped to {element}. A foundation takes one joint; add a foundation, or bring the reactions to its centre yourself.
per_metre:
  vi: Tải trọng của {element} tính trên một mét dài, còn phản lực nút là lực tập trung. Hãy nhập trực tiếp tải trọng này và bỏ qua nút.
  en: The loads of {element} are per metre, and a joint's reaction is not. Enter those loads directly and ignore the joint.
imported:
  vi: Tải trọng lấy từ phản lực gối trong {file}, theo hệ trục tổng thể của mô hình, đổi chiều thành lực tác dụng lên móng và đặt tại tâm móng. Không xét mô men xoắn MZ.
  en: Loads come from the support reactions in {file}, in the model's global axes, reversed to act on the centre of each foundation. The twisting moment MZ is not used.
envelopes:
  vi: 'Các thành phần của tổ hợp bao ({names}) không xảy ra đồng thời. Thiên về an toàn, lực đứng lớn nhất (Max) và nhỏ nhất (Min) đều lấy cùng mô men và lực ngang có trị tuyệt đối lớn nhất, tác dụng cùng chiều. Tổ hợp bao không cho độ lún lệch bất lợi nhất.'
  en: 'The forces of an envelope ({names}) do not act together. On the safe side, the greatest (Max) and the least (Min) vertical force are each taken with the largest moments and shears, acting the same way. An envelope does not give the worst differential settlement.'
joints_ignored:
  vi: 'Theo khai báo, bỏ qua các nút sau của {file}: {names}.'
  en: 'As the project asks, these joints of {file} are ignored: {names}.'
cases_ignored:
  vi: 'Theo khai báo, bỏ qua các tổ hợp sau của {file}: {names}.'
  en: 'As the project asks, these combinations of {file} are ignored: {names}.'
fewer_cases:
  vi: '{file} không có đủ mọi tổ hợp cho: {names}.'
  en: '{file} lacks some of the combinations for: {names}.'
unloaded:
  vi: 'Các cấu kiện sau không nhận phản lực nào và không có tải trọng: {names}.'
  en: 'These elements receive no reaction and have no loads: {names}.'
