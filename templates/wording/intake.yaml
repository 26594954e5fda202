# Files
no_file:
  vi: Không tìm thấy tệp “{name}”. Hãy kiểm tra tên tệp và thư mục.
  en: The file “{name}” does not exist. Check its name and folder.
not_file:
  vi: “{name}” không phải là một tệp.
  en: “{name}” is not a file.
locked:
  vi: Không mở được “{name}”. Nếu tệp đang mở trong Excel, hãy đóng rồi chạy lại; nếu không, hãy kiểm tra quyền đọc.
  en: “{name}” cannot be opened. If it is open in Excel, close it and run again; otherwise check your permissions.
unreadable:
  vi: Không đọc được “{name}” ({cause}).
  en: “{name}” cannot be read ({cause}).
outside:
  vi: “{name}” nằm ngoài thư mục của dự án. Hãy chép tệp vào đó, hoặc cho phép thư mục chứa tệp bằng --allow.
  en: “{name}” lies outside the project's folder. Copy it there, or permit its folder with --allow.
encoding:
  vi: Dòng này có ký tự sai bảng mã (có thể là TCVN3 hoặc VNI). Hãy chuyển sang Unicode và lưu tệp ở dạng UTF-8.
  en: This line has a character that does not fit the file's encoding (TCVN3 or VNI, perhaps). Convert it to Unicode and save the file as UTF-8.
not_text:
  vi: Đây không phải tệp văn bản. Chương trình đọc YAML, JSON, CSV và XLSX.
  en: This is not a text file. YAML, JSON, CSV and XLSX are read.
not_image:
  vi: “{name}” không phải là ảnh PNG hay JPEG.
  en: “{name}” is not a PNG or JPEG image.
suffix:
  vi: Tên tệp dự án phải kết thúc bằng .yaml, .json hoặc .xlsx.
  en: The name of a project file must end in .yaml, .json or .xlsx.
exists:
  vi: Tệp đã tồn tại. Hãy chọn tên khác, hoặc thêm --force để ghi đè.
  en: The file exists. Choose another name, or add --force to replace it.
unknown_starter:
  vi: 'Không có dự án mẫu “{found}”.{hint} Các mẫu hiện có: {names}.'
  en: 'There is no starter project “{found}”.{hint} There are: {names}.'
written:
  vi: Đã ghi {file}.
  en: Wrote {file}.
next_step:
  vi: 'Hãy điền số liệu rồi chạy: tcvn-check check {file} -o bao-cao.pdf'
  en: 'Fill in your data, then run: tcvn-check check {file} -o report.pdf --lang en'
copy_image:
  vi: Dự án dùng ảnh {name}; hãy chép ảnh đến đường dẫn đó, tính từ thư mục của tệp mới.
  en: The project uses the image {name}; copy it to that path from the new file's folder.
not_project:
  vi: 'Tệp không chứa dự án. Dự án bắt đầu bằng “format: 1” và “standards”; lệnh “tcvn-check init” tạo tệp mẫu.'
  en: 'The file holds no project. A project starts with “format: 1” and “standards”; “tcvn-check init” writes one.'

# Limits
limit_bytes:
  vi: Tệp lớn hơn giới hạn {limit} MB. Hãy chia nhỏ dự án.
  en: The file is larger than the limit of {limit} MB. Split the project.
limit_unzipped:
  vi: Tổng dữ liệu sau giải nén vượt giới hạn {limit} MB. Hãy bỏ các trang tính và tệp không dùng.
  en: Unzipped, the data exceed the limit of {limit} MB. Remove the sheets and files that are not used.
limit_nesting:
  vi: Dữ liệu lồng nhau quá giới hạn {limit} cấp. Hãy kiểm tra các dấu ngoặc.
  en: The data are nested beyond the limit of {limit} levels. Check the brackets.
limit_elements:
  vi: Dự án vượt giới hạn {limit} cấu kiện. Hãy chia nhỏ dự án.
  en: The project exceeds the limit of {limit} elements. Split it.
limit_values:
  vi: Dữ liệu vượt giới hạn {limit} giá trị, kể cả các phần dùng lại. Hãy chia nhỏ dự án.
  en: The data exceed the limit of {limit} values, counting those used again. Split the project.
more_problems:
  vi: Còn các lỗi khác chưa liệt kê. Hãy sửa các lỗi trên rồi chạy lại.
  en: There are more problems. Correct these and run again.

# Syntax
yaml_syntax:
  vi: 'Sai cú pháp YAML ở “{found}”. Hãy kiểm tra thụt đầu dòng, và đặt trong dấu nháy phần chữ có “: ” hoặc mở đầu bằng ký hiệu.'
  en: 'Not valid YAML at “{found}”. Check the indentation, and quote text that has “: ” or starts with a sign.'
yaml_tab:
  vi: Dòng “{found}” thụt vào bằng tab. YAML chỉ nhận dấu cách.
  en: The line “{found}” is indented with a tab. YAML takes spaces only.
yaml_colon:
  vi: 'Dòng “{found}” thiếu dấu hai chấm và dấu cách sau khóa. Hãy viết như “b: 2”.'
  en: 'The line “{found}” lacks a colon and a space after its key. Write it like “b: 2”.'
yaml_unclosed:
  vi: Dấu ngoặc hoặc dấu nháy mở ở “{found}” chưa được đóng, hoặc bên trong thiếu dấu phẩy.
  en: A bracket or quote opened at “{found}” is not closed, or a comma is missing inside it.
json_syntax:
  vi: Sai cú pháp JSON gần “{found}”. Hãy kiểm tra dấu phẩy, dấu ngoặc và dấu nháy kép; JSON không có chú thích, và số dùng dấu chấm thập phân.
  en: Not valid JSON near “{found}”. Check commas, brackets and double quotes; JSON has no comments, and its numbers take a decimal point.
control_character:
  vi: Có ký tự điều khiển không in được. Hãy gõ lại giá trị này.
  en: There is an unprintable control character. Type this value again.
documents:
  vi: Tệp có tài liệu YAML thứ hai. Hãy bỏ dòng “---”; mỗi tệp chỉ chứa một dự án.
  en: A second YAML document starts here. Remove the “---” line; a file holds one project.
alias:
  vi: Phía trên chưa có khối “&{name}” hoàn chỉnh cho “*{name}”. Nếu đây là chữ, hãy đặt trong dấu nháy.
  en: No complete “&{name}” stands above “*{name}”. If this is text, quote it.
merge:
  vi: Sau “<<” phải là các khóa của một đối tượng, như “*tên”.
  en: “<<” must be followed by the keys of one object, as in “*name”.
tag:
  vi: Không nhận thẻ YAML “{tag}”. Hãy bỏ thẻ, hoặc đặt phần chữ trong dấu nháy.
  en: The YAML tag “{tag}” is not accepted. Remove it, or quote the text.
key_not_text:
  vi: Khóa phải là chữ, không phải danh sách hay khối. Hãy đặt trong dấu nháy phần chữ có ngoặc nhọn hoặc ngoặc vuông.
  en: A key must be text, not a list or a block. Quote text that has braces or brackets.
split:
  vi: 'Trong ngoặc nhọn, YAML tách “{whole}” làm hai ở dấu phẩy. Hãy viết {key}: "{whole}", hoặc dùng dấu chấm cho số.'
  en: 'Within braces, YAML splits “{whole}” in two at the comma. Write {key}: "{whole}", or give a number a decimal point.'
split_list:
  vi: Dấu phẩy giữa hai chữ số có thể là dấu thập phân, cũng có thể ngăn cách các giá trị [{found}]. Hãy dùng dấu chấm thập phân và thêm dấu cách sau mỗi dấu phẩy.
  en: A comma between two digits may be a decimal comma, or may part the values [{found}]. Use a decimal point, and a space after each comma.
space_after_colon:
  vi: ' Hãy thêm dấu cách sau dấu hai chấm.'
  en: ' Put a space after the colon.'

# Structure
did_you_mean:
  vi: ' Có phải “{name}” không?'
  en: ' Did you mean “{name}”?'
unknown_key:
  vi: '{kind} không có khóa “{key}”.{hint}'
  en: '{kind} has no key “{key}”.{hint}'
key_twice:
  vi: Khóa “{key}” đã có ở {first}. Hãy giữ lại một.
  en: The key “{key}” is given twice, first at {first}. Keep one.
id_twice:
  vi: '{kind} “{id}” đã có ở {first}. Hãy đổi tên hoặc bỏ bớt một.'
  en: '{kind} “{id}” is given twice, first at {first}. Rename or remove one.'
unknown_id:
  vi: 'không có “{found}” trong “{list}” (hiện có: {ids}).{hint}'
  en: 'there is no “{found}” in “{list}” (it has: {ids}).{hint}'
required:
  vi: '{owner} thiếu “{key}” ({name}). Hãy bổ sung.'
  en: '{owner} lacks “{key}” ({name}). Add it.'
not_single:
  vi: cần một giá trị đơn, nhưng gặp danh sách hoặc khối. Nếu đây là chữ, hãy đặt trong dấu nháy.
  en: one value is expected, not a list or a block. If this is text, quote it.
not_object:
  vi: cần một khối “{kind}” với các khóa như {keys}.
  en: a “{kind}” block is expected, with keys such as {keys}.
not_list:
  vi: cần một danh sách, mỗi mục mở đầu bằng “- ”, hoặc tên tệp CSV hay XLSX.
  en: a list is expected, each item starting with “- ”, or the name of a CSV or XLSX file.
positional:
  vi: có {count} giá trị, trong khi cần [{keys}]. Trong ngoặc vuông hãy dùng dấu chấm thập phân.
  en: there are {count} values where [{keys}] is expected. Within brackets, use a decimal point.
empty_item:
  vi: danh sách có mục trống. Hãy điền hoặc xóa mục này.
  en: the list has an empty item. Fill it in or remove it.
minItems:
  vi: '{key}: cần ít nhất {limit} mục.'
  en: '{key}: too few items; the least is {limit}.'
maxItems:
  vi: '{key}: chỉ được có tối đa {limit} mục.'
  en: '{key}: too many items; the most is {limit}.'
uniqueItems:
  vi: '{key}: có mục bị lặp. Hãy giữ lại một.'
  en: '{key}: an item is given twice. Keep one.'
const:
  vi: '{key}: ở đây chỉ nhận {expected}.'
  en: '{key}: only {expected} is accepted here.'
anyOf:
  vi: '{kind} cần ít nhất một trong: {keys}.'
  en: '{kind} needs at least one of: {keys}.'
oneOf:
  vi: '{kind} cần đúng một trong: {keys}.'
  en: '{kind} needs exactly one of: {keys}.'
violation:
  vi: '{key}: không thỏa điều kiện “{keyword}” của lược đồ. Hãy xem “tcvn-check schema”.'
  en: '{key}: the condition “{keyword}” of the schema is not met ({detail}). See “tcvn-check schema”.'

# Values
not_number:
  vi: “{found}” không phải là số. Hãy viết như 1,5 hoặc 1250, có thể kèm đơn vị.
  en: “{found}” is not a number. Write it like 1.5 or 1250, with a unit if you wish.
or_word:
  vi: 'Cũng có thể ghi: {words}.'
  en: 'Also accepted: {words}.'
not_whole:
  vi: “{found}” không phải là số nguyên.
  en: “{found}” is not a whole number.
ambiguous:
  vi: '“{found}” có thể là {small} hoặc {large}. Hãy viết {longer} hoặc {large}, hoặc khai báo “decimal: comma” hay “decimal: point” cho dự án.'
  en: '“{found}” may be {small} or {large}. Write {longer} or {large}, or set “decimal: point” or “decimal: comma” for the project.'
no_unit:
  vi: số không thứ nguyên
  en: a pure number
unknown_unit:
  vi: không nhận ra đơn vị “{unit}” của “{found}”. Cần {expected} hoặc đơn vị cùng thứ nguyên.
  en: the unit “{unit}” of “{found}” is not known. Expected {expected}, or a unit of the same dimension.
dimension:
  vi: đơn vị “{unit}” của “{found}” sai thứ nguyên. Cần {expected} hoặc đơn vị cùng thứ nguyên.
  en: the unit “{unit}” of “{found}” has the wrong dimension. Expected {expected}, or a unit of the same dimension.
implausible:
  vi: “{found}” được hiểu là {value}, nằm ngoài phạm vi hợp lý ({range}).{hint}
  en: “{found}” reads as {value}, outside the plausible range ({range}).{hint}
likely_unit:
  vi: ' Nếu là {guesses}, hãy ghi kèm đơn vị đó.'
  en: ' If {guesses} is meant, write that unit.'
choice:
  vi: 'không nhận ra “{found}”.{hint} Các lựa chọn: {choices}.'
  en: '“{found}” is not known.{hint} The choices are: {choices}.'
not_boolean:
  vi: cần “có” hoặc “không”, nhưng gặp “{found}”.
  en: “yes” or “no” is expected, not “{found}”.
not_date:
  vi: “{found}” không phải là ngày hợp lệ. Hãy viết 21/12/2026 (ngày trước tháng) hoặc 2026-12-21.
  en: “{found}” is not a date. Write 21/12/2026 (day first) or 2026-12-21.
date_cell:
  vi: ô chứa ngày {found}, nhưng ở đây không cần ngày. Có thể Excel đã tự đổi; hãy định dạng ô là Text rồi gõ lại.
  en: the cell holds the date {found}, where no date is expected. Excel may have changed it; format the cell as Text and type it again.
long_text:
  vi: đoạn chữ dài quá {limit} ký tự.
  en: the text is longer than {limit} characters.
