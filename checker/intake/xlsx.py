"""Reads the cells of an XLSX workbook in one streaming pass.

openpyxl's readers show either a formula or its saved value, hide merged cells when they stream,
and build whatever a file holds. Telling an empty cell from an uncalculated one within the limits
takes a pass of our own; openpyxl still interprets number formats and dates.
"""

import datetime
import io
import posixpath
import re
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from xml.parsers import expat

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel
from openpyxl.utils.escape import unescape

from checker.intake import limits
from checker.intake.grid import Grid, error_cell
from checker.intake.spelling import tidy
from checker.intake.tree import Faulty, Node, Numeral
from checker.intake.unit_names import is_unit
from checker.problems import InputError, Place
from checker.wording import say

Attributes = dict[str, str]
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError, LookupError, ValueError,
    TypeError, ArithmeticError, NotImplementedError, RuntimeError,
)  # fmt: skip
_OLD_OR_LOCKED = b"\xd0\xcf\x11\xe0"
_CHUNK = 2**20
_MOST_DECLARATIONS = 100_000


@dataclass(frozen=True, slots=True)
class _Format:
    date: bool
    percent: bool
    unit: str
    digits: int
    """The whole digits that are always shown, as in `000`."""
    decimals: int

    @classmethod
    def of(cls, code: str) -> "_Format":
        plain = re.sub(r'"[^"]*"|\\.|\[[^\]]*\]', "", code[:255]).split(";")[0]
        decimals = re.search(r"\.(0+)(?![0#]*E)", plain, re.IGNORECASE)
        digits = len(plain) if set(plain) == {"0"} else 0
        # A cell that shows 85 T means 85 T, though it holds only the 85.
        after = re.search(r'[0#] ?((?:"[^"]*"|\\.)+)$', code[:255].split(";")[0])
        suffix = re.sub(r'["\\]', "", after[1]).strip() if after else ""
        unit = "%" if "%" in plain else suffix if is_unit(suffix) else ""
        places = len(decimals[1]) if decimals else 0
        return cls(is_date_format(code[:255]), "%" in plain, unit, digits, places)


_GENERAL = _Format.of("General")


def parse_xlsx(content: bytes, name: str) -> list[Grid]:
    """Every sheet, hidden or not. Formulas give their saved values, and no macro runs."""
    if content.startswith(_OLD_OR_LOCKED):
        raise InputError.at(Place(name), say("tables.old_workbook"))
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return _Workbook(archive, Place(name)).sheets()
    except _DAMAGE as error:
        raise InputError.at(Place(name), say("tables.damaged_workbook")) from error


def _local(name: str) -> str:
    return name.rpartition(":")[2]


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, place: Place) -> None:
        self.archive, self.place = archive, place
        self.values = 0
        self.strings: list[str] = []
        self.formats: list[_Format] = []
        self.epoch = WINDOWS_EPOCH
        if sum(entry.file_size for entry in archive.infolist()) > limits.UNZIPPED_BYTES:
            raise limits.exceeded("unzipped", limits.UNZIPPED_BYTES // limits.MEGABYTE, place)

    def sheets(self) -> list[Grid]:
        main = next(path for kind, path in self._relations("").values() if kind == "officeDocument")
        relations = self._relations(main)
        parts = dict(relations.values())
        declared = self._declarations(main, "sheet", "workbookPr")
        if any(found.get("date1904") in ("1", "true") for _, found in declared):
            self.epoch = MAC_EPOCH
        sheets = {
            relations[found["id"]][1]: found["name"]
            for tag, found in declared
            if tag == "sheet" and relations[found["id"]][0] == "worksheet"
        }
        self._refuse_excess([*sheets, *filter(None, [parts.get("sharedStrings")])])
        if "styles" in parts:
            self._read_formats(parts["styles"])
        if "sharedStrings" in parts:
            self.strings = _Cells(self, Grid(self.place.file)).strings(parts["sharedStrings"])
        return [
            _Cells(self, Grid(self.place.file, name)).grid(path) for path, name in sheets.items()
        ]

    def _refuse_excess(self, paths: list[str]) -> None:
        """Count tags before parsing them, which is a hundred times quicker."""
        values = tags = 0
        for path in paths:
            with self.archive.open(path) as part:
                while chunk := part.read(_CHUNK):
                    values += chunk.count(b"</v>") + chunk.count(b"</is>")
                    tags += chunk.count(b"<") + chunk.count(b"=") // 4
        if values > limits.VALUES or tags > 8 * limits.VALUES:
            raise limits.exceeded("values", limits.VALUES, self.place)

    def parse(
        self,
        path: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = text
        parser.StartDoctypeDeclHandler = _refuse_entities
        with self.archive.open(path) as part:
            while chunk := part.read(_CHUNK):
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def _declarations(self, path: str, *tags: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []

        def start(name: str, attributes: Attributes) -> None:
            if _local(name) in tags:
                found.append((_local(name), {_local(k): v for k, v in attributes.items()}))
            if len(found) > 2 * _MOST_DECLARATIONS:
                raise limits.exceeded("values", limits.VALUES, self.place)

        if self.archive.getinfo(path).file_size > limits.FILE_BYTES:
            raise limits.exceeded("bytes", limits.FILE_BYTES // limits.MEGABYTE, self.place)
        self.parse(path, start)
        return found

    def _relations(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that a part refers to, by id."""
        folder, name = posixpath.split(path)
        listed = self._declarations(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            found["Id"]: (
                posixpath.basename(found["Type"]),
                posixpath.normpath(posixpath.join(folder, found["Target"])).lstrip("/"),
            )
            for _, found in listed
        }

    def _read_formats(self, path: str) -> None:
        codes = {str(key): _Format.of(code) for key, code in BUILTIN_FORMATS.items()}
        section = ""
        for tag, found in self._declarations(path, "numFmt", "xf", "cellStyleXfs", "cellXfs"):
            if tag == "numFmt" and not section:
                codes[found["numFmtId"]] = _Format.of(found["formatCode"])
            elif tag == "xf" and section == "cellXfs":
                self.formats.append(codes.get(found.get("numFmtId", "0"), _GENERAL))
            elif tag.startswith("cell"):
                section = tag


def _refuse_entities(*_: object) -> None:
    raise ValueError("a workbook has no document type")


class _Cells:
    """Expat's handlers for one sheet, or for the shared strings."""

    def __init__(self, book: _Workbook, grid: Grid) -> None:
        self._book, self._grid = book, grid
        self._strings: list[str] = []
        self._merged: list[str] = []
        self._row = self._column = self._depth = 0
        self._cell: Attributes = {}
        self._text: list[str] = []
        self._reading = self._phonetic = self._formula = self._saved = False

    def strings(self, path: str) -> list[str]:
        self._book.parse(path, self._start, self._end, self._characters)
        return self._strings

    def grid(self, path: str) -> Grid:
        self._book.parse(path, self._start, self._end, self._characters)
        self._grid.rows = dict(sorted(self._grid.rows.items()))
        self._spread_merged()
        return self._grid

    def _start(self, name: str, attributes: Attributes) -> None:
        tag = _local(name) if ":" in name else name
        self._depth += 1
        if tag == "c":
            self._cell, self._formula, self._saved = attributes, False, False
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = column_index_from_string(letters) if letters else self._column + 1
        elif tag == "v" or tag == "t":
            self._reading, self._saved = not self._phonetic, True
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "f":
            self._formula = True
        elif tag == "rPh":
            self._phonetic = True
        elif tag == "mergeCell":
            self._merged.append(attributes["ref"])
            self._count(1)
        if self._depth > limits.NESTING:
            raise limits.exceeded("nesting", limits.NESTING, self._grid.whole)

    def _characters(self, text: str) -> None:
        if self._reading:
            self._text.append(text)

    def _end(self, name: str) -> None:
        tag = _local(name) if ":" in name else name
        self._depth -= 1
        self._reading = False
        if tag == "c":
            if (self._text or self._formula) and (value := self._value("".join(self._text))) != "":
                self._grid.rows.setdefault(self._row, {})[self._column] = value
                self._count(1)
            self._text = []
        elif tag == "si":
            self._strings.append(tidy(unescape("".join(self._text))))
            self._text = []
            if len(self._strings) > limits.VALUES:
                raise limits.exceeded("values", limits.VALUES, self._grid.whole)
        elif tag == "row":
            self._count(self._row in self._grid.rows)
        elif tag == "rPh":
            self._phonetic = False

    def _count(self, values: int) -> None:
        self._book.values += values
        if self._book.values > limits.VALUES:
            raise limits.exceeded("values", limits.VALUES, self._grid.whole)

    def _value(self, text: str) -> Node:
        kind = self._cell.get("t", "n")
        if not text and not (kind in ("str", "inlineStr") and self._saved):
            return Faulty(say("tables.no_saved_value"))
        if kind == "n":
            return self._number(text)
        if kind == "s":
            return self._book.strings[int(text)]
        if kind == "b":
            return text.strip() in ("1", "true")
        if kind == "d":
            return datetime.date.fromisoformat(text[:10])
        return error_cell(text[:20]) if kind == "e" else tidy(unescape(text))

    def _number(self, text: str) -> Node:
        """The digits that Excel keeps, with the zeros that the cell's format shows."""
        style = int(self._cell.get("s", 0))
        shown = self._book.formats[style] if style < len(self._book.formats) else _GENERAL
        number = float(text)
        if shown.date:
            moment = from_excel(number, self._book.epoch) if 0 <= number < 2.9e6 else None
            return moment if isinstance(moment, datetime.date) else Faulty(say("tables.time_cell"))
        digits = f"{number * 100 if shown.percent else number:.15g}"
        if shown.decimals > len(digits.partition(".")[2]) and "e" not in digits:
            digits = f"{Decimal(digits):.{min(shown.decimals, 15)}f}"
        return Numeral(f"{digits} {shown.unit}" if shown.unit else digits.zfill(shown.digits))

    def _spread_merged(self) -> None:
        """Repeat each merged cell in the rows that it covers."""
        rows = self._grid.rows
        numbers = list(rows)
        for reference in self._merged:
            left, top, right, bottom = (edge or 0 for edge in range_boundaries(reference))
            if left not in rows.get(top, ()):
                continue
            covered = numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
            self._count(len(covered))
            for number in covered:
                rows[number][left] = rows[top][left]
                if right > left:
                    self._grid.spans.append((number, left, right))
