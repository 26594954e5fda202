no_claims:
  vi: Dự án không có số liệu nào để thẩm tra. Tạo bảng bằng "tcvn-check init claims DỰ_ÁN -o claims.xlsx", điền giá trị rồi thêm --claims claims.xlsx.
  en: The project has no claims to audit. Make a sheet with "tcvn-check init claims PROJECT -o claims.xlsx", fill in the values and add --claims claims.xlsx.
not_verdict:
  vi: Kết luận của một phép kiểm tra phải là đạt hoặc không đạt, không phải {found}. Với một con số, hãy ghi {check}.demand, {check}.capacity hoặc tên đại lượng.
  en: The verdict of a check is pass or fail, not {found}. For a number, write {check}.demand, {check}.capacity or the name of a quantity.
side_is_formula:
  vi: 'Vế này của {check} là một biểu thức; hãy ghi từng đại lượng của nó: {names}.'
  en: 'This side of {check} is an expression; claim its quantities: {names}.'
side_unknown_here:
  vi: Với cấu kiện này, vế đó của {check} không có đại lượng nào để đối chiếu.
  en: For this element that side of {check} has no quantity to compare.
not_choice: {vi: '{found} không thuộc các giá trị: {choices}.', en: '{found} is not one of: {choices}.'}
which_case: {vi: 'Giá trị này tùy theo tổ hợp; hãy ghi một trong {cases}.', en: 'This value depends on the case; name one of {cases}.'}
no_rows:
  vi: Cấu kiện này không có tổ hợp hoặc lớp nào chứa đại lượng đó.
  en: This element has no case or layer with that quantity.
sheet_suffix: {vi: 'Bảng số liệu phải có đuôi .xlsx, .csv hoặc .yaml.', en: 'The sheet must end in .xlsx, .csv or .yaml.'}
sheet_needs_project:
  vi: 'Chỉ bảng thẩm tra mới cần tên dự án: tcvn-check init claims DỰ_ÁN -o claims.xlsx.'
  en: 'A sheet of claims, and nothing else, takes a project: tcvn-check init claims PROJECT -o claims.xlsx.'
sheet_next:
  vi: 'Điền cột giá trị rồi chạy: tcvn-check audit {project} --claims {file}'
  en: 'Fill in the values, then run: tcvn-check audit {project} --claims {file}'
needs: {vi: 'Cần thêm {keys}.', en: 'It needs {keys}.'}
misprint:
  vi: Dùng chỗ in sai của tài liệu gốc, xem đính chính {erratum} ({printed})
  en: The source's misprint is taken literally, erratum {erratum} ({printed})
unit_slip: {vi: 'Nhầm đơn vị, lệch {factor} lần', en: 'A slip of units, by a factor of {factor}'}
input_slip: {vi: 'Nhầm đơn vị của “{name}”, lệch {factor} lần', en: 'A slip in the unit of “{name}”, by a factor of {factor}'}
agrees: {vi: khớp, en: agrees}
differs: {vi: sai khác, en: differs}
follows: {vi: sai kéo theo, en: follows}
unverifiable: {vi: chưa kiểm được, en: unverifiable}
count_agrees: {vi: '{count} khớp', en: '{count} agreeing'}
count_differs: {vi: '{count} sai khác', en: '{count} differing'}
count_follows: {vi: '{count} sai kéo theo', en: '{count} following from an earlier error'}
count_unverifiable: {vi: '{count} chưa kiểm được', en: '{count} unverifiable'}
unsafe: {vi: thiên về không an toàn, en: on the unsafe side}
safe: {vi: thiên về an toàn, en: on the safe side}
side_unknown: {vi: chưa rõ chiều ảnh hưởng, en: effect on safety unknown}
follows_from: {vi: 'Phép tính đúng nhưng dùng số đã sai ở trước: {earlier}.', en: 'The arithmetic is right, on earlier wrong numbers: {earlier}.'}
cause: {vi: 'Nguyên nhân có thể: {cause}; tính như vậy được {value}.', en: 'Likely cause: {cause}; that gives {value}.'}
no_cause: {vi: Không có lỗi thường gặp nào giải thích được giá trị này., en: No known mistake reproduces this number.}
from_own: {vi: 'Từ chính các số trước đó của thuyết minh phải được {value}.', en: 'The calculation''s own earlier numbers give {value}.'}
change:
  vi: 'Làm đổi kết luận “{check}” của {element}: đúng ra là {right}, theo thuyết minh là {claimed}.'
  en: 'It changes the verdict of “{check}” for {element} from {right} to {claimed}.'
more_changes: {vi: 'Và {count} kết luận khác.', en: 'And {count} more verdicts.'}
title: {vi: Báo cáo thẩm tra tính toán, en: Calculation review report}
conclusion: {vi: Kết luận thẩm tra, en: Conclusion of the review}
found:
  vi: 'Thuyết minh có {count} bước sai, trong đó {unsafe} bước thiên về không an toàn.'
  en: 'Wrong steps in the calculation: {count}, of which on the unsafe side: {unsafe}.'
found_none: {vi: Không thấy bước sai trong các số liệu đã kiểm được., en: No wrong step was found among the claims that could be verified.}
tally: {vi: 'Số liệu của thuyết minh: {counts}.', en: 'Claims: {counts}.'}
own_check: {vi: 'Kiểm tra độc lập: {counts}.', en: 'Independent checks: {counts}.'}
first_steps: {vi: Các bước sai đầu tiên, en: The first wrong steps}
adverse: {vi: Các phép kiểm tra độc lập chưa đạt, en: Independent checks that are not met}
where: {vi: Cấu kiện, en: Element}
quantity: {vi: Đại lượng, en: Quantity}
claimed: {vi: Thuyết minh, en: Claimed}
recomputed: {vi: Tính lại, en: Recomputed}
difference: {vi: Chênh lệch, en: Difference}
side: {vi: Ảnh hưởng, en: Effect}
section: {vi: Mục, en: Section}
status: {vi: Đánh giá, en: Status}
comments: {vi: Ý kiến gửi đơn vị thiết kế, en: Comments for the designer}
at_page: {vi: ' (trang {page})', en: ' (page {page})'}
by_clause: {vi: ' theo điều {clause}', en: ' by clause {clause}'}
comment: {vi: 'Thuyết minh ghi {claimed}; tính lại{clause} được {computed}.', en: 'The calculation has {claimed}; recomputed{clause} it is {computed}.'}
please_correct: {vi: Đề nghị kiểm tra và sửa bước này cùng các bước sau., en: Please check this step and correct it and those that follow.}
fails: {vi: 'Không đạt yêu cầu của điều {clause}.', en: 'The requirement of clause {clause} is not met.'}
please_add: {vi: 'Đề nghị bổ sung các phép kiểm tra: ', en: 'Please add these checks: '}
please_supply: {vi: 'Đề nghị cung cấp thêm: ', en: 'Please supply: '}
every_claim: {vi: Đối chiếu số liệu, en: Claimed and recomputed values}
method:
  vi: Một số liệu được coi là khớp nếu nằm trong sai số làm tròn của nó hoặc dung sai của đại lượng (thường là 1 %). Mỗi bước cũng được tính lại từ chính các số trước đó của thuyết minh, để tách bước sai đầu tiên khỏi các bước sai kéo theo.
  en: A claim agrees if it is within its own rounding or the quantity's tolerance, usually 1 %. Each step is also recomputed from the calculation's own earlier numbers, to tell the first wrong step from those that follow.
findings: {vi: Chi tiết các sai khác, en: Working for each finding}
stated: {vi: 'Thuyết minh {claimed}, tính lại {computed}', en: 'Claimed {claimed}, recomputed {computed}'}
as_the_author: {vi: 'Giá trị trong thuyết minh ứng với phép tính: ', en: 'The claimed number comes from: '}
omitted: {vi: Các phép kiểm tra còn thiếu trong thuyết minh, en: Checks that the calculation does not make}
omitted_are:
  vi: Các phép kiểm tra sau có áp dụng nhưng không có số liệu nào của thuyết minh ứng với chúng. Kết luận trong bảng là của kiểm tra độc lập.
  en: These checks apply, and no claim answers to them. The verdicts are those of the independent check.
table_suffix: {vi: Bảng số liệu phải là tệp .xlsx hoặc .csv., en: The claims must be an .xlsx or .csv file.}
