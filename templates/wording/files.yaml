is_input:
  vi: Đây là tệp đầu vào nên không được ghi đè. Hãy chọn tên khác.
  en: This file is an input and is never overwritten. Choose another name.
no_folder:
  vi: Không có thư mục {folder}. Hãy tạo thư mục hoặc chọn nơi khác.
  en: The folder {folder} does not exist. Create it or choose another.
locked:
  vi: Không ghi được tệp. Nếu tệp đang mở trong Excel, Word hoặc trình xem PDF, hãy đóng rồi chạy lại; nếu không, hãy kiểm tra quyền ghi.
  en: The file cannot be written. If it is open in Excel, Word or a PDF viewer, close it and run again; otherwise check your permissions.
unwritable:
  vi: Không ghi được tệp ({cause}).
  en: The file cannot be written ({cause}).
