pass: {vi: đạt, en: pass}
fail: {vi: không đạt, en: fail}
warn: {vi: lưu ý, en: warning}
missing: {vi: thiếu số liệu, en: missing}
review: {vi: cần xem xét, en: review}
manual: {vi: cần xác nhận, en: to confirm}
attested: {vi: đã xác nhận, en: attested}
not_applicable: {vi: không áp dụng, en: not applicable}
index: {vi: Thứ tự, en: Number}
today: {vi: Ngày lập thuyết minh, en: Date of the report}
given: {vi: Đã cho, en: Given}
utilisation: {vi: Hệ số sử dụng, en: Utilisation}
verdict: {vi: Kết luận, en: Verdict}
applies_only: {vi: 'Chỉ áp dụng khi: {condition}.', en: 'Applies only where: {condition}.'}
not_here: {vi: Dự án không thuộc trường hợp này., en: The project has no such case.}
no_rows: {vi: '{name}: không có.', en: '{name}: none.'}
defaults: {vi: '{kind} (giá trị mặc định khi không khai báo) – {values}.', en: '{kind} (defaults where not given) – {values}.'}
no_such_pack:
  vi: 'Không có bộ quy tắc {name}. Các bộ hiện có: {packs}. Thêm bộ riêng bằng --rules.'
  en: 'There is no pack {name}. The packs are {packs}. Add your own with --rules.'
nothing_to_check: {vi: Không có cấu kiện để kiểm tra, en: Nothing to check}
no_elements:
  vi: Dự án không có cấu kiện nào để kiểm tra theo {pack}.
  en: The project has no element for {pack} to check.
both_readings: {vi: So sánh hai cách đọc của các đính chính, en: Comparing both readings of the errata}
readings_differ:
  vi: 'Kết luận phụ thuộc vào đính chính {errata}: {adopted} theo cách đọc được dùng, {printed} theo cách đọc còn lại.'
  en: 'The verdict turns on erratum {errata}: {adopted} by the adopted reading, {printed} by the other.'
