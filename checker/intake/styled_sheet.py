"""The look of the workbooks that we write, and cells in which text stays text."""

import io
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

from checker.intake.grid import column_letters

_LOOKS_ESCAPED = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
FORMATS = {"text": "@", "date": "dd/mm/yyyy", "number": "General"}


@cache
def _styles() -> dict[str, dict[str, Any]]:
    rule = Side(style="thin", color="A6B1BF")
    box = Border(left=rule, right=rule, top=rule, bottom=rule)
    centred = Alignment(horizontal="center", vertical="center", wrap_text=True)
    wrapped = Alignment(horizontal="left", vertical="top", wrap_text=True)
    dark, pale = (PatternFill("solid", fgColor=colour) for colour in ("1F3A5F", "E4EAF2"))
    cream = PatternFill("solid", fgColor="FFFBE6")

    def font(size: int = 11, **look: Any) -> Font:
        return Font(name="Calibri", size=size, **look)

    styles: dict[str, dict[str, Any]] = {
        "title": {"font": font(13, bold=True, color="1F3A5F")},
        "heading": {"font": font(bold=True, color="FFFFFF"), "fill": dark, "border": box},
        "unit": {"font": font(italic=True), "fill": pale, "border": box, "number_format": "@"},
        "section": {"font": font(bold=True), "fill": pale},
        "prose": {"font": font(), "alignment": wrapped},
        "aside": {"font": font(10, color="666666"), "alignment": wrapped},
    }
    styles["heading"]["alignment"] = styles["unit"]["alignment"] = centred
    for name, code in FORMATS.items():
        styles[name] = {"font": font(), "number_format": code}
        styles[f"{name} entry"] = styles[name] | {
            "fill": cream,
            "border": box,
            "alignment": wrapped,
        }
    return styles


def new_workbook() -> Workbook:
    """A workbook whose rows are streamed, so that its size does not matter."""
    book = Workbook(write_only=True)
    book.properties.creator = "tcvn-check"
    for name, look in _styles().items():
        book.add_named_style(NamedStyle(f"tcvn {name}", **look))
    return book


def saved(book: Workbook) -> bytes:
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


class StyledSheet:
    """A sheet whose first `frozen` rows, and first column if `pinned`, stay in view."""

    def __init__(
        self, book: Workbook, name: str, widths: Sequence[float], frozen: int, pinned: bool = False
    ) -> None:
        self.sheet: Any = book.create_sheet(name)
        self.rows = 0
        self._widths = widths
        for column, width in enumerate(widths, 1):
            self.sheet.column_dimensions[column_letters(column)].width = width
        if frozen:
            self.sheet.freeze_panes = f"{'B' if pinned else 'A'}{frozen + 1}"
        self.sheet.page_setup.orientation = "landscape"
        self.sheet.page_setup.fitToHeight = 0
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True

    def cell(self, value: object, style: str | None = None) -> Any:
        """A cell. Text such as `=1+1` or `#N/A` is stored as text, and never evaluated."""
        if isinstance(value, str):
            value = _LOOKS_ESCAPED.sub("_x005F_", ILLEGAL_CHARACTERS_RE.sub(" ", value)) or None
        cell = WriteOnlyCell(self.sheet, value)  # type: ignore[arg-type]
        if style:
            cell.style = f"tcvn {style}"
        if isinstance(value, str):
            cell.data_type = "s"
            if value[0] in "=+-@":
                cell.quotePrefix = True
        return cell

    def text(self, text: str | None) -> Any:
        """Unstyled text. Making a cell is slow, so that is done only for text that needs one."""
        plain = not text or (text[0].isalnum() and text.isprintable() and "_x" not in text)
        return (text or None) if plain else self.cell(text)

    def add_wrapped(self, cells: Iterable[Any]) -> None:
        """A row high enough for its text, since not every program fits rows on opening."""
        row = list(cells)
        lines = (
            sum(len(line) // int(width) + 1 for line in str(cell.value or "").split("\n"))
            for cell, width in zip(row, self._widths, strict=False)
        )
        self.add(row, height=min(15 * max(lines) + 2, 400))

    def add(self, cells: Iterable[Any], height: float | None = None) -> None:
        self.rows += 1
        if height:
            self.sheet.row_dimensions[self.rows].height = height
        self.sheet.append(list(cells))
