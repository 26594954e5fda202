unreadable: {vi: 'Không đọc được tệp ({cause}).', en: 'The file cannot be read ({cause}).'}
not_yaml: {vi: 'Tệp không phải YAML hợp lệ: {cause}.', en: 'This is not valid YAML: {cause}.'}
too_large: {vi: Tệp quy tắc quá lớn hoặc lồng quá sâu., en: The rule file is too large or too deeply nested.}
key_twice: {vi: 'Khóa {key} xuất hiện hai lần.', en: 'The key {key} appears twice.'}
unknown_key:
  vi: '{where} không có khóa {keys}. Nếu đó là một phần của câu có dấu phẩy, hãy đặt câu trong dấu nháy.'
  en: '{where} has no key {keys}. If that is part of a text with a comma, put the text in quotes.'
shape: {vi: '{where} không đúng lược đồ: {detail}', en: '{where} does not fit the schema: {detail}'}
no_pack:
  vi: Ở đây không có bộ quy tắc nào. Mỗi bộ cần một tệp pack.yaml.
  en: There is no rule pack here. Each needs a pack.yaml.
defined_twice: {vi: '{name} được định nghĩa hai lần.', en: '{name} is defined twice.'}
defined_at: {vi: '{name} đã được định nghĩa tại {place}.', en: '{name} is already defined at {place}.'}
cycle: {vi: '{name} phụ thuộc vào chính nó.', en: '{name} depends on itself.'}
last_branch:
  vi: Mọi nhánh đều cần when, trừ nhánh cuối thì không được có.
  en: Every branch needs a when, except the last, which must have none.
not_quantity: {vi: '{name} không phải là một đại lượng khác.', en: '{name} is not another quantity.'}
no_such_input:
  vi: default cần một khóa đầu vào cùng tên, nhưng không có {name}. Hãy dùng value.
  en: A default needs an input key of the same name, and there is no {name}. Use value.
not_replaced: {vi: 'Đại lượng gốc không phụ thuộc vào {names}.', en: 'The original quantity does not depend on {names}.'}
not_rederived:
  vi: Không tính lại được {name} vì nó thuộc các dòng khác. Hãy thay trực tiếp đại lượng dùng nó.
  en: '{name} belongs to other rows and cannot be derived again. Replace the quantity that uses it.'
not_own_list:
  vi: from cần một danh sách của chính phạm vi này. Với {name}, hãy dùng each.
  en: from needs a list of this very scope. For {name}, use each.
one_loop: {vi: each chỉ nhận một vòng lặp., en: each takes a single loop.}
not_rows: {vi: '{name} không phải là danh sách các dòng; hãy khai báo một set.', en: '{name} is not a list of rows; declare a set.'}
not_column: {vi: '{name} không phải là một cột.', en: '{name} is not one of the columns.'}
other_scope:
  vi: '{name} phải thuộc phạm vi của phép kiểm tra hoặc một phạm vi bao ngoài.'
  en: '{name} must be for the scope of the check, or one that encloses it.'
example: {vi: 'Ví dụ của {name}: {faults}', en: 'Example of {name}: {faults}'}
expected: {vi: 'cần {expected}, nhận được {found}', en: 'expected {expected}, got {found}'}
untested_check:
  vi: '{name} cần một ví dụ đạt và một ví dụ không đạt.'
  en: '{name} needs an example that holds and one that does not.'
untested_formula: {vi: '{name} là công thức nên cần một ví dụ.', en: '{name} is a formula and needs an example.'}
nameless: {vi: '{name} cần có name.', en: '{name} needs a name.'}
unused: {vi: 'Không có gì dùng đến {name}.', en: 'Nothing uses {name}.'}
unlisted_clause: {vi: '{pack} không có điều {clause}.', en: '{pack} lists no clause {clause}.'}
merge: {vi: Sau << phải là một ánh xạ., en: What follows << must be a mapping.}
too_deep:
  vi: '{name} nằm trong một chuỗi đại lượng hoặc nhánh quá dài.'
  en: '{name} is in too long a chain of quantities or branches.'
key_not_word: {vi: Khóa không được là danh sách hay ánh xạ., en: A key cannot be a list or a mapping.}
