draft: {vi: dự thảo, en: draft}
guidance: {vi: tài liệu tham khảo, en: guidance}
input: {vi: 'đầu vào {key}', en: 'input {key}'}
default: {vi: 'mặc định của {key}', en: 'default of {key}'}
reading: {vi: Đọc dự án, en: Reading the project}
written: {vi: 'Đã ghi {file}', en: 'Wrote {file}'}
one_report:
  vi: Với nhiều dự án, tên sau -o phải chứa {name}, ví dụ "reports/{name}.pdf".
  en: With several projects the name after -o must contain {name}, as in "reports/{name}.pdf".
same_report:
  vi: Hai dự án trùng tên sẽ cùng ghi vào tệp này. Hãy đổi tên hoặc chạy riêng.
  en: Two projects of the same name would both write this file. Rename one or run them apart.
refused: {vi: lỗi đầu vào, en: bad input}
crashed:
  vi: 'Lỗi của chương trình, không phải của tệp: {cause}. Đặt TCVN_CHECK_DEBUG=1 để xem chi tiết.'
  en: 'A fault of the program, not of the file: {cause}. Set TCVN_CHECK_DEBUG=1 for the details.'
examples: {vi: '{passed} đạt, {failed} không đạt', en: '{passed} passed, {failed} failed'}
faults: {vi: '{count} lỗi', en: '{count} faults'}
automated: {vi: tự động, en: automated}
manual: {vi: người xác nhận, en: manual}
info: {vi: thông tin, en: info}
not_covered: {vi: chưa có, en: not covered}
