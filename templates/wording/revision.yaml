title: {vi: So sánh hai lần thiết kế, en: Comparison of two revisions}
summary: {vi: Tóm tắt, en: Summary}
old: {vi: Trước, en: Before}
new: {vi: Sau, en: After}
key: {vi: Khóa, en: Key}
present: {vi: có, en: present}
opened: {vi: Tồn tại mới, en: New findings}
remains: {vi: Tồn tại chưa khắc phục, en: Findings that remain}
closed: {vi: Tồn tại đã khắc phục, en: Findings closed}
dropped: {vi: Tồn tại không còn được kiểm tra, en: Findings no longer checked}
moved: {vi: Kết quả khác thay đổi, en: Other results that moved}
inputs: {vi: Số liệu thay đổi, en: Inputs changed}
same: {vi: Không có gì thay đổi, en: Nothing has changed}
no_inputs: {vi: Kết quả đã lưu không kèm số liệu đầu vào để so sánh, en: A saved result has no inputs to compare}
not_result:
  vi: Tệp này không phải kết quả do check hoặc audit ghi ra; sai tại {where}.
  en: This is not a result that check or audit wrote; see {where}.
