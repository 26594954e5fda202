item: {vi: Mục, en: Item}
value: {vi: Giá trị, en: Value}
unit: {vi: Đơn vị, en: Unit}
key: {vi: Khóa, en: Key}
about: {vi: Diễn giải, en: Explanation}
sheet: {vi: Trang, en: Sheet}
yes: {vi: có, en: yes}
no: {vi: không, en: no}
choices: {vi: 'Các lựa chọn: {names}.', en: 'Choices: {names}.'}
range: {vi: 'Phạm vi: {range}.', en: 'Range: {range}.'}
several: {vi: Có thể ghi nhiều giá trị; trong một ô thì cách nhau bằng dấu chấm phẩy., en: Several values may be given; in a cell they are parted by semicolons.}
default: {vi: 'Nếu bỏ trống: {value}.', en: 'If left out: {value}.'}
guide: {vi: Hướng dẫn, en: Guide}
advice:
  vi: |-
    Mỗi trang là một bảng, mỗi dòng là một đối tượng. Hãy thay các dòng mẫu bằng số liệu của công trình.
    Để trống ô nếu chưa có số liệu: báo cáo sẽ nêu rõ phép kiểm tra nào còn thiếu gì.
    Dòng 3 ghi đơn vị của cột và có thể sửa (T, Tm, kG/cm2, mm…). Cũng có thể ghi đơn vị ngay trong ô, như 85 T.
    Ở các bảng con (địa tầng, tải trọng…), cột đầu cho biết dòng thuộc về đâu; để trống là giống dòng trên.
    Có thể dùng công thức, đổi thứ tự cột và xóa cột không dùng. Các dòng bị ẩn hoặc bị lọc vẫn được đọc.
    Trang hoặc cột có tên mở đầu bằng # không được đọc; hãy dùng chúng để tính nháp.
    Lưu tệp rồi chạy: tcvn-check check ten-tep.xlsx -o bao-cao.pdf
  en: |-
    Each sheet is a table, and each row one object. Replace the sample rows with your own data.
    Leave a cell empty if you lack the value: the report says which checks need it.
    Row 3 gives a column's unit and may be changed (T, Tm, kG/cm2, mm…). A cell may also carry its own, as in 85 T.
    In a table such as layers or loads, the first column says where the row belongs; a blank repeats the row above.
    You may use formulas, reorder columns and delete those you do not need. Hidden and filtered rows are read too.
    A sheet or column whose name starts with # is not read; use it for your own working.
    Save the file and run: tcvn-check check file.xlsx -o report.pdf --lang en
further:
  vi: Các cột có thể thêm (ghi khóa làm tiêu đề cột, hoặc thêm dòng ở trang đầu)
  en: Columns that may be added (use the key as the heading, or as a new row of the first sheet)
own_sheet:
  vi: Là một bảng riêng. Thêm trang có ô A1 ghi [{key}] và các cột như {keys}.
  en: A table of its own. Add a sheet with [{key}] in cell A1 and columns such as {keys}.
reference:
  vi: Trang này được tạo từ lược đồ của dự án. Khóa in đậm là bắt buộc; số không kèm đơn vị được hiểu theo đơn vị nêu ở đây.
  en: >-
    This page is generated from the project's schema. Keys in bold are required. A key or a choice may also be
    written by its English or Vietnamese name. A bare number is in the unit shown; [Project files](projects.md)
    tells how numbers, units and tables are read.
