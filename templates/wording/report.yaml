# Cover
title: {vi: Thuyết minh tính toán kiểm tra, en: Calculation and compliance report}
prepared: {vi: Người lập, en: Prepared by}
checked: {vi: Người kiểm tra, en: Checked by}
approved: {vi: Người chủ trì, en: Approved by}
sign: {vi: '(ký, ghi rõ họ tên)', en: (signature and name)}
revision: {vi: 'lần phát hành {mark}', en: 'rev. {mark}'}
responsibility:
  vi: Tài liệu này chỉ xét các điều khoản và số liệu được nêu trong đó. Người ký chịu trách nhiệm về số liệu đầu vào và các kết luận.
  en: This report covers only the clauses and data that it states. Those who sign it are responsible for the inputs and the conclusions.
origin:
  vi: 'Lập bằng tcvn-check {version} từ tệp {file}. Phiên bản quy tắc: '
  en: 'Written by tcvn-check {version} from {file}. Rule versions: '

# Furniture
contents: {vi: Mục lục, en: Contents}
table: {vi: 'Bảng {number}', en: 'Table {number}'}
figure: {vi: 'Hình {number}', en: 'Figure {number}'}
continued: {vi: ' (tiếp theo)', en: ' (continued)'}
more: {vi: '… (còn {count})', en: '… ({count} more)'}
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
per_metre: {vi: 'Lực và mô men tính cho một mét dài với ', en: 'Forces and moments are per metre of length for '}
count: {vi: Số lượng, en: Count}
range: {vi: Khoảng giá trị, en: Range}
inputs_summarised:
  vi: Bảng tóm tắt {count} dòng số liệu. Số liệu đầy đủ nằm trong tệp đầu vào.
  en: The table sums up {count} rows. The input file holds them all.

# Findings
findings: {vi: Kết luận, en: Findings}
some_fail:
  vi: 'Thiết kế chưa đạt: có {count} kết quả không đạt, {passed} kết quả đạt.'
  en: 'The design does not pass. Results that fail: {count}; that pass: {passed}.'
none_decided: {vi: Chưa có kiểm tra nào kết luận đạt., en: No check has passed yet.}
incomplete:
  vi: 'Chưa đủ cơ sở kết luận: {passed} kết quả đạt, chưa có kết quả không đạt.'
  en: 'The check is incomplete. Results that pass: {passed}; none fails so far.'
none_fail:
  vi: 'Các yêu cầu bắt buộc đã tính toán đều đạt ({passed} kết quả đạt).'
  en: 'Every requirement that was computed is met. Results that pass: {passed}.'
left: {vi: 'Còn lại: {items}.', en: 'Still open: {items}.'}
left_missing: {vi: '{count} kết quả thiếu số liệu', en: '{count} lacking data'}
left_review: {vi: '{count} kết quả cần kỹ sư xem xét', en: '{count} for an engineer to review'}
left_warn: {vi: '{count} kết quả chưa theo khuyến nghị', en: '{count} short of a recommendation'}
left_manual: {vi: '{count} nội dung cần người có trách nhiệm xác nhận', en: '{count} to be confirmed by a person'}
adverse: {vi: Các kiểm tra cần xử lý, en: Checks that need attention}
tightest: {vi: Các kiểm tra đạt có dự trữ nhỏ nhất, en: Passing checks with the least reserve}
rest_in: {vi: 'Còn {count} nội dung khác, xem mục ', en: 'For {count} more, see section '}
needed: {vi: Số liệu cần bổ sung, en: Data still needed}
not_covered: {vi: Ngoài phạm vi thuyết minh này, en: Outside the scope of this report}
check: {vi: Nội dung kiểm tra, en: Check}
utilisation: {vi: Hệ số sử dụng, en: Utilisation}
section: {vi: Mục, en: Section}
governs: {vi: Bất lợi nhất, en: Governing}
input: {vi: Số liệu, en: Input}
whole_project: {vi: toàn dự án, en: the project}

# Basis
basis: {vi: Căn cứ và số liệu, en: Basis and data}
standards: {vi: Căn cứ kiểm tra, en: Checked against}
sources: {vi: Tiêu chuẩn và tài liệu áp dụng, en: Standards and references}
is_draft:
  vi: '“{pack}” chưa phải là tiêu chuẩn đã ban hành; cần đối chiếu với bản chính thức.'
  en: '“{pack}” is not a published standard; compare it with the text in force.'
is_guidance:
  vi: '“{pack}” là tài liệu tham khảo, không phải tiêu chuẩn; kết quả theo tài liệu này chỉ mang tính hướng dẫn.'
  en: '“{pack}” is guidance, not a standard; its results are advisory.'
how_to_read:
  vi: >-
    Khi thay số, lực tính bằng kN, chiều dài bằng m và ứng suất bằng kPa; kết quả được đổi ra đơn vị ghi kèm.
    Hệ số sử dụng (HSSD) là tỷ số giữa giá trị kiểm tra và giới hạn; với yêu cầu tối thiểu, là tỷ số giữa giá trị cần có và
    giá trị thực có. TTGH I và TTGH II là trạng thái giới hạn thứ nhất và thứ hai. Dấu “–” trong bảng số liệu là không
    khai báo. E1, E2… là các đính chính ở cuối thuyết minh, đánh số riêng cho từng tài liệu.
  en: >-
    Numbers are substituted in kN, m and kPa; a result is converted to the unit beside it. Utilisation (Util.) is demand over
    limit or, for a minimum, required over provided. Groups I and II are the ultimate and the serviceability limit states. A dash in
    a table of data means not given. E1, E2… are the errata at the end, numbered separately for each source.
inputs: {vi: Số liệu đầu vào, en: Inputs as understood}
drawings: {vi: Hình vẽ và các chỉ tiêu suy ra, en: Drawings and derived data}
assumptions: {vi: Giả thiết và giá trị mặc định, en: Assumptions and defaults}

# Checks
summary: {vi: Tổng hợp kết quả, en: Summary of results}
overview: {vi: Các kiểm tra đã thực hiện, en: Checks made}
diagrams: {vi: Sơ đồ và bảng kết quả, en: Diagrams and tables}
checks_to: {vi: 'Kiểm tra theo {pack}', en: 'Checks: {pack}'}
shall: {vi: Yêu cầu, en: Requirement}
should: {vi: Khuyến nghị, en: Recommendation}
cited: {vi: 'điều ', en: 'clause '}
governing: {vi: 'Trường hợp bất lợi nhất: ', en: 'Governing case: '}
worked_for: {vi: 'Tính cho ', en: 'Worked for '}
given: {vi: Số liệu, en: Given}
derived: {vi: Đã tính ở trên, en: Derived above}
see: {vi: 'mục ', en: 'section '}
since: {vi: 'Điều kiện: ', en: 'Condition: '}
formula: {vi: 'công thức {number}', en: 'formula {number}'}
is_met: {vi: Điều kiện trên được thỏa mãn., en: The condition above is met.}
is_not_met: {vi: Điều kiện trên không được thỏa mãn., en: The condition above is not met.}
is_so: {vi: thỏa mãn, en: met}
all_pass: {vi: 'Các cấu kiện đã kiểm tra đều đạt: ', en: 'Every element checked passes: '}
outside: {vi: Ngoài tài liệu gốc, en: From outside the source}
errata_at: {vi: 'Đính chính: ', en: 'Errata: '}
utilisation_is: {vi: 'hệ số sử dụng ', en: 'utilisation '}
remedy: {vi: Biện pháp, en: Remedy}
as_adopted: {vi: Theo cách đọc được dùng, en: By the adopted reading}
as_printed: {vi: 'Theo cách đọc còn lại của ', en: 'By the other reading of '}
demand_is: {vi: 'giá trị ', en: 'demand '}
capacity_is: {vi: 'giới hạn ', en: 'limit '}
demand: {vi: Giá trị, en: Demand}
capacity: {vi: Giới hạn, en: Limit}
ratio: {vi: HSSD, en: Util.}
case: {vi: Trường hợp, en: Case}
total: {vi: Tổng, en: Total}
worst_only:
  vi: 'Bảng nêu {shown} kết quả bất lợi nhất trong {count}. Tính chung, '
  en: 'The table has the worst {shown} of {count} results. In all, '
other_failures:
  vi: 'Các cấu kiện không đạt còn lại, kèm trường hợp và hệ số sử dụng:'
  en: 'Every other failure, with its case and utilisation:'
other_reasons: {vi: Lý do của từng cấu kiện có trong bản .html hoặc .xlsx., en: The .html or .xlsx report gives the reason for each.}
first_only:
  vi: Chỉ in {shown} mục đầu trong {count}; dùng --detail full để in tất cả.
  en: Only the first {shown} of {count} are printed; --detail full prints them all.
not_drawn: {vi: 'Không vẽ được hình với số liệu này: ', en: 'This figure cannot be drawn from these data: '}
limits: {vi: Các giới hạn so sánh trực tiếp, en: Limits compared directly}
limits_about:
  vi: Các điều sau chỉ so sánh số liệu đầu vào với giới hạn. Mỗi dòng nêu trường hợp bất lợi nhất.
  en: These clauses only compare inputs with a limit. Each row gives the governing case.
limits_counted: {vi: 'Các giới hạn so sánh trực tiếp ({count})', en: 'Limits compared directly ({count})'}
comparison: {vi: So sánh, en: Comparison}
waiting: {vi: Số kết quả liên quan, en: Results affected}
lacking: {vi: Chưa kiểm tra được vì thiếu số liệu, en: Not checked for lack of data}
not_applicable: {vi: Các điều không áp dụng, en: Clauses that do not apply}
why: {vi: Lý do, en: Reason}

# Checklist, coverage and errata
checklist: {vi: Các nội dung cần xác nhận, en: Checklist}
checklist_about:
  vi: Các nội dung sau không kiểm tra được bằng tính toán. Người có trách nhiệm đánh dấu xác nhận từng nội dung, hoặc ghi mã trong ngoặc vuông vào khóa attestations của tệp dự án.
  en: Calculation cannot decide these items. The person responsible ticks each, or enters the id in square brackets under the project's attestations key.
to_confirm: {vi: Nội dung, en: To confirm}
confirmed: {vi: Xác nhận, en: Confirmed}
recommended: {vi: khuyến nghị, en: recommended}
items_excluded:
  vi: 'Các nội dung của {pack} không liên quan đến dự án này: '
  en: 'Items of {pack} that do not concern this project: '
accounts: {vi: Phạm vi và đính chính, en: Coverage and errata}
coverage: {vi: Phạm vi kiểm tra, en: Coverage}
treatment: {vi: Cách xử lý, en: Treatment}
status_automated: {vi: Tính tự động khi áp dụng, en: Computed where it applies}
status_manual: {vi: Do người xác nhận, en: Confirmed by a person}
status_info: {vi: Không chứa yêu cầu, en: Requires nothing}
status_not_covered: {vi: Chưa xét, en: Not covered}
errata: {vi: Các đính chính đã dùng, en: Errata used}
errata_about:
  vi: Đây là cách chương trình đọc những chỗ in sai hoặc chưa rõ, không phải đính chính chính thức. Khi hai cách đọc cho hai kết luận khác nhau, kết quả là “cần xem xét”.
  en: These are the checker's readings of misprints and unclear passages, not official corrigenda. Where two readings give different verdicts, the result is “review”.
erratum: {vi: Đính chính, en: Erratum}
printed: {vi: Bản in, en: As printed}
adopted: {vi: Cách đọc được dùng, en: Adopted}
evidence: {vi: Căn cứ, en: Evidence}
certain: {vi: chắc chắn, en: certain}
likely: {vi: nhiều khả năng, en: likely}
open: {vi: chưa xác định, en: open}
pinned: {vi: (Dự án chọn cách đọc này.), en: (The project chose this reading.)}
impossible: {vi: Không thiết kế nào đáp ứng được bản in., en: No design could meet the printed reading.}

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
  vi: Để ghi PDF cần thư viện Pango, nhưng máy này chưa có. {how} Bản .html và .docx không cần Pango.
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
