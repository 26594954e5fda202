csv_alone:
  vi: 'Tệp CSV chỉ chứa một bảng, chưa phải dự án. Hãy ghi tên nó trong dự án YAML, ví dụ “footings: mong.csv”.'
  en: 'A CSV file holds one table, not a project. Name it in a YAML project, as in “footings: footings.csv”.'
csv_quote:
  vi: Dấu nháy kép mở ở dòng này chưa được đóng, hoặc ô quá dài.
  en: A double quote opened on this line is not closed, or a cell is too long.
csv_split:
  vi: Dòng này nhiều ô hơn các dòng khác; “{found}” có thể là một số bị tách ở dấu phẩy. Hãy đặt số trong dấu nháy kép hoặc dùng dấu chấm thập phân.
  en: This row has more cells than the others; “{found}” may be one number split at its comma. Quote it, or use a decimal point.
old_workbook:
  vi: Bảng tính có định dạng cũ (XLS) hoặc có mật khẩu. Hãy lưu lại ở dạng XLSX không mật khẩu.
  en: The workbook has the old XLS format, or a password. Save it as XLSX without a password.
damaged_workbook:
  vi: Tệp không phải bảng tính XLSX hoặc đã bị hỏng. Hãy mở bằng Excel và lưu lại ở dạng XLSX.
  en: The file is not an XLSX workbook, or is damaged. Open it in Excel and save it as XLSX.
error_cell:
  vi: ô chứa lỗi {code}. Hãy sửa công thức hoặc gõ giá trị.
  en: the cell holds the error {code}. Correct its formula, or type the value.
no_saved_value:
  vi: ô có công thức nhưng chưa lưu kết quả. Hãy mở tệp bằng Excel, tính lại rồi lưu.
  en: the cell has a formula with no saved value. Open the file in Excel, recalculate and save.
time_cell:
  vi: ô chứa giờ phút. Có thể Excel đã tự đổi; hãy định dạng ô là Text rồi gõ lại.
  en: the cell holds a time. Excel may have changed it; format the cell as Text and type it again.
no_form:
  vi: Bảng tính thiếu trang “Dự án” với các cột “Mục” và “Giá trị”. Lệnh “tcvn-check init footing -o p.xlsx” tạo bảng tính mẫu.
  en: The workbook lacks the sheet “Project” with the columns “Item” and “Value”. “tcvn-check init footing -o p.xlsx” writes a template.
unknown_sheet:
  vi: Không nhận ra trang “{found}”. Nếu đây là bảng “{name}”, hãy đổi tên như vậy; nếu không, hãy thêm # vào đầu tên trang.
  en: The sheet “{found}” is not known. If it is the table “{name}”, name it so; otherwise start its name with #.
not_read:
  vi: 'Các trang tính sau không ứng với bảng nào nên không được đọc: {names}.'
  en: 'These sheets match no table and were not read: {names}.'
no_file:
  vi: Thiếu “file” (tên tệp CSV hoặc XLSX).
  en: “file” is lacking (the name of a CSV or XLSX file).
which_sheet:
  vi: 'Không xác định được trang cần đọc của “{name}”. Hãy ghi “sheet” là một trong: {names}.'
  en: 'It is not clear which sheet of “{name}” is meant. Set “sheet” to one of: {names}.'
unknown_table:
  vi: “{found}” không chỉ đúng một bảng. Hãy ghi đủ đường dẫn, như footings.loads.{hint}
  en: “{found}” does not name exactly one table. Give its full path, such as footings.loads.{hint}
table_twice:
  vi: Bảng “{table}” đã có ở {first}. Hãy giữ lại một nơi.
  en: The table “{table}” is already given at {first}. Keep it in one place.
no_header:
  vi: Không tìm thấy dòng tiêu đề của bảng “{table}”. Cần các cột như {keys}.
  en: The header of the table “{table}” was not found. Columns such as {keys} are expected.
unknown_column:
  vi: Bảng “{table}” không có cột “{found}”.{hint} Cột có tiêu đề mở đầu bằng # sẽ được bỏ qua.
  en: The table “{table}” has no column “{found}”.{hint} A column whose heading starts with # is left alone.
column_twice:
  vi: Cột “{found}” trùng với cột “{first}”. Hãy giữ lại một.
  en: The column “{found}” repeats the column “{first}”. Keep one.
no_heading:
  vi: “{found}” nằm ở cột không có tiêu đề. Hãy thêm tiêu đề hoặc xóa ô; trong CSV, số có dấu phẩy cần đặt trong dấu nháy kép.
  en: “{found}” stands in a column with no heading. Add one or clear the cell; in CSV, quote a number that has a comma.
unit_in_title:
  vi: Dòng này nêu đơn vị chung cho bảng, nhưng chưa rõ áp dụng cho cột nào. Hãy ghi đơn vị ở tiêu đề từng cột, như “N (T)”.
  en: This line states units for the table, but not for which columns. Give the unit in each column's heading, as in “N (T)”.
no_owner:
  vi: Dòng này chưa ghi thuộc “{kind}” nào.
  en: This row does not say which “{kind}” it belongs to.
no_link:
  vi: Bảng cần cột “{kind}” ({key}) cho biết mỗi dòng thuộc về đâu.
  en: The table needs a column “{kind}” ({key}) that says where each row belongs.
number_twice:
  vi: Có hai dòng “{kind}” cùng mang số thứ tự {found}. Hãy đánh số lại.
  en: Two rows of “{kind}” have the number {found}. Renumber them.
orphans:
  vi: Không có {kind} “{found}” nào dùng các dòng này. Hãy sửa ký hiệu hoặc xóa các dòng.
  en: No {kind} “{found}” takes these rows. Correct the id, or remove them.
differs:
  vi: '{key}: khác với giá trị ở dòng đầu của cùng đối tượng ({first}). Hãy sửa lại, hoặc ghi ký hiệu mới.'
  en: '{key}: differs from the first row of the same object ({first}). Correct it, or give a new id.'
