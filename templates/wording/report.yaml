# Cover
title: {vi: Thuyết minh tính toán kiểm tra, en: Calculation and compliance report}
prepared: {vi: Người lập, en: Prepared by}
checked: {vi: Người kiểm tra, en: Checked by}
approved: {vi: Chủ trì thiết kế, en: Approved by}
sign: {vi: '(ký, ghi rõ họ tên)', en: (signature and name)}
revision: {vi: 'lần {mark}', en: 'rev. {mark}'}
responsibility:
  vi: Thuyết minh này chỉ xét các điều khoản và số liệu được nêu trong đó. Người ký chịu trách nhiệm về số liệu đầu vào và về thiết kế.
  en: This report covers only the clauses and data that it states. Those who sign it are responsible for the inputs and for the design.
origin:
  vi: 'Lập bằng tcvn-check {version} từ tệp {file}. Phiên bản quy tắc: '
  en: 'Written by tcvn-check {version} from {file}. Rule versions: '

# Furniture
contents: {vi: Mục lục, en: Contents}
table: {vi: 'Bảng {number}', en: 'Table {number}'}
figure: {vi: 'Hình {number}', en: 'Figure {number}'}
continued: {vi: ' (tiếp theo)', en: ' (continued)'}
more: {vi: 'và {count} mục khác', en: 'and {count} more'}
'yes': {vi: có, en: 'yes'}
'no': {vi: không, en: 'no'}
none: {vi: không có, en: none}
unit: {vi: Đơn vị, en: Unit}
verdict: {vi: Kết luận, en: Verdict}
element: {vi: Cấu kiện, en: Element}
clause: {vi: Điều, en: Clause}
any: {vi: tất cả, en: all}
show_all: {vi: Bỏ lọc, en: Show all}
no_match: {vi: Không có kết quả nào khớp với bộ lọc., en: No result matches the filters.}

# Inputs
general: {vi: Số liệu chung, en: General data}
shared: {vi: 'Chung cho mọi dòng: ', en: 'The same in every row: '}
count: {vi: Số lượng, en: Count}
range: {vi: Khoảng giá trị, en: Range}
inputs_summarised:
  vi: Bảng tóm tắt {count} dòng số liệu. Số liệu đầy đủ nằm trong tệp đầu vào.
  en: The table sums up {count} rows. The input file holds them all.

# Progress and faults
building: {vi: Đang lập thuyết minh, en: Composing the report}
laying_out: {vi: 'Đang dàn trang {page}', en: 'Laying out page {page}'}
drawing: {vi: 'Đang ghi {pages} trang', en: 'Writing {pages} pages'}
bad_suffix:
  vi: Không nhận ra định dạng từ tên tệp. Hãy dùng một trong các đuôi {suffixes}.
  en: The file's name does not tell its format. End it with one of {suffixes}.
bad_logo:
  vi: Không đọc được {file} như một ảnh PNG hoặc JPEG. Hãy lưu lại ảnh rồi chạy lại.
  en: '{file} cannot be read as a PNG or JPEG picture. Save the picture again and rerun.'
no_pango:
  vi: Để ghi PDF cần thư viện Pango, nhưng máy này chưa có. {how} Báo cáo .html và .docx không cần Pango.
  en: Writing a PDF needs the Pango library, which was not found. {how} Reports in .html and .docx need no Pango.
pango_linux:
  vi: 'Trên Debian hoặc Ubuntu, chạy "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"; trên Fedora, chạy "sudo dnf install pango".'
  en: 'On Debian or Ubuntu, run "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"; on Fedora, "sudo dnf install pango".'
pango_macos:
  vi: Chạy "brew install pango", rồi đặt DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib nếu vẫn không tìm thấy.
  en: Run "brew install pango", and set DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib if it is still not found.
pango_windows:
  vi: Cài MSYS2, chạy "pacman -S mingw-w64-x86_64-pango" trong đó, rồi đặt WEASYPRINT_DLL_DIRECTORIES=C:\msys64\mingw64\bin.
  en: Install MSYS2, run "pacman -S mingw-w64-x86_64-pango" in it, and set WEASYPRINT_DLL_DIRECTORIES=C:\msys64\mingw64\bin.
