"""What can be wrong with an expression or a table, in both languages."""

from collections.abc import Iterable
from difflib import get_close_matches

from checker.language.text import Text

_MESSAGES = {
    "syntax": Text("Biểu thức sai cú pháp: {source}", "This is not an expression: {source}"),
    "too_long": Text(
        "Biểu thức quá dài hoặc lồng quá sâu; hãy tách thành nhiều đại lượng.",
        "The expression is too long or too deeply nested; split it into quantities.",
    ),
    "forbidden": Text(
        "Ngôn ngữ quy tắc không có cấu trúc {source}.", "The rule language has no {source}."
    ),
    "unknown": Text("Không có tên {name}.", "There is no {name}."),
    "suggest": Text("Không có tên {name}. Có phải {near}?", "There is no {name}. Is it {near}?"),
    "unknown_unit": Text("Không có đơn vị {name}.", "There is no unit {name}."),
    "mismatch": Text("Cần {expected} nhưng gặp {found}.", "Expected {expected}, found {found}."),
    "not_number": Text("Cần một số nhưng gặp {found}.", "Expected a number, found {found}."),
    "not_list": Text("Cần một danh sách nhưng gặp {found}.", "Expected a list, found {found}."),
    "not_choice": Text(
        "{word} không thuộc các giá trị {choices}.", "{word} is not one of {choices}."
    ),
    "arguments": Text("Sai đối số; cách dùng: {usage}.", "Wrong arguments; write {usage}."),
    "exponent": Text(
        "Số mũ của một đại lượng có thứ nguyên phải là hằng số.",
        "The exponent of a value with a dimension must be a constant.",
    ),
    "too_large": Text(
        "Số hoặc lũy thừa của đơn vị quá lớn: {source}",
        "A number, or a power of a unit, is too large: {source}",
    ),
    "not_single": Text(
        "Chỉ so sánh được số, chữ, điều kiện hoặc dòng, nhưng gặp {found}.",
        "Only numbers, words, conditions and rows can be compared; found {found}.",
    ),
    "within": Text("{cause} Tại: {source}", "{cause} In: {source}"),
    "row_length": Text(
        "Dòng {row} của bảng cần {expected} ô nhưng có {found}.",
        "Row {row} of the table needs {expected} cells but has {found}.",
    ),
    "cell": Text("Không đọc được ô {cell} của bảng.", "The table's cell {cell} cannot be read."),
    "mixed_keys": Text(
        "Các khóa của trục {axis} phải cùng loại: toàn số, toàn chữ, hoặc true và false.",
        "The keys of the axis {axis} must be of one kind: numbers, words, or true and false.",
    ),
    "interpolated_words": Text(
        "Không nội suy được chữ theo trục {axis}; hãy dùng band hoặc exact.",
        "Words cannot be interpolated along the axis {axis}; use band or exact.",
    ),
    "key_order": Text(
        "Các khóa của trục {axis} phải tăng dần và không trùng nhau; xem {key}.",
        "The keys of the axis {axis} must rise and not repeat; see {key}.",
    ),
}


class ExpressionError(Exception):
    """A fault in a rule, found when it is loaded."""

    def __init__(self, fault: str, /, **values: object) -> None:
        self.fault = fault
        self.message = _MESSAGES[fault].fill(**values)
        super().__init__(self.message.en)


def unknown_name(name: str, known: Iterable[str]) -> ExpressionError:
    """The error for a name that is not there, with the nearest one that is."""
    near = get_close_matches(name, sorted(known), n=1)
    if near:
        return ExpressionError("suggest", name=name, near=near[0])
    return ExpressionError("unknown", name=name)
