"""Cells in rows and columns, from a CSV file or a sheet."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import overload

from checker.intake import limits
from checker.intake.spelling import tidy
from checker.intake.tree import Faulty, Node
from checker.problems import InputError, Place
from checker.wording import say

Row = dict[int, Node]
"""The cells that hold something, by column from 1."""

_ERRORS = frozenset({"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!"})
_DELIMITERS = "\t;|,"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_LINE = re.compile(r".*\n?")
_QUOTED = re.compile(r'"[^"]*"')
_PROTECTED = re.compile(r'="(.*)"')


@dataclass(eq=False)
class Grid:
    """The rows that hold something, by number from 1. A CSV file has no `sheet`."""

    file: str
    sheet: str | None = None
    rows: dict[int, Row] = field(default_factory=dict)
    spans: list[tuple[int, int, int]] = field(default_factory=list)
    """Cells merged across columns: the row, and the first and last column."""

    @property
    def whole(self) -> Place:
        return Place(self.file, sheet=self.sheet)

    def place(self, row: int, column: int = 1) -> Place:
        if self.sheet is None:
            return Place(self.file, row)
        return Place(self.file, row, self.sheet, f"{column_letters(column)}{row}")


@dataclass(frozen=True, slots=True)
class RowPlaces(Sequence[Place]):
    """The places of some cells of a row, made only when one is asked for."""

    grid: Grid
    row: int
    columns: tuple[int, ...]

    def __len__(self) -> int:
        return len(self.columns)

    @overload
    def __getitem__(self, index: int) -> Place: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Place]: ...
    def __getitem__(self, index: int | slice) -> Place | Sequence[Place]:
        if isinstance(index, slice):
            return RowPlaces(self.grid, self.row, self.columns[index])
        return self.grid.place(self.row, self.columns[index])


def column_letters(column: int) -> str:
    more, letter = divmod(column - 1, 26)
    return (column_letters(more) if more else "") + chr(ord("A") + letter)


def error_cell(code: str) -> Faulty:
    return Faulty(say("tables.error_cell", code=code))


def parse_csv(text: str, name: str) -> Grid:
    """Cells parted by commas, semicolons, tabs or bars, whichever the file uses."""
    declared = _SEPARATOR_LINE.match(text)
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _delimiter(text)
    # Empty cells cost little, but not nothing.
    if text.count(delimiter) + 4 * text.count("\n") > 5 * limits.VALUES:
        raise limits.exceeded("values", limits.VALUES, Place(name))
    grid, count = Grid(name), 0
    widths: dict[int, int] = {}
    for line, cells in _csv_rows(text, delimiter, name):
        count += len(cells) - cells.count("") + any(cells)
        if count > limits.VALUES:
            raise limits.exceeded("values", limits.VALUES, Place(name, line))
        row: Row = {
            at: cell for at, text in enumerate(cells, 1) if text and (cell := _csv_cell(text))
        }
        if row and not (declared and line == 1):
            grid.rows[line], widths[line] = row, len(cells)
    if delimiter == ",":
        _refuse_split_numbers(grid, widths)
    return grid


def _csv_rows(text: str, delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    rows = csv.reader(
        (line[0] for line in _LINE.finditer(text)), delimiter=delimiter, skipinitialspace=True
    )
    line = 1
    try:
        for cells in rows:
            # A quote that is never closed would swallow the rows after it.
            if rows.line_num > line and any(
                "\n" in cell and cell.count(delimiter) >= max(len(cells) - 1, 2) for cell in cells
            ):
                raise csv.Error
            yield line, cells
            line = rows.line_num + 1
    except csv.Error as error:
        raise InputError.at(Place(name, line), say("tables.csv_quote")) from error


def _csv_cell(text: str) -> Node:
    cell = tidy(text)
    if cell in _ERRORS:
        return error_cell(cell)
    protected = cell.startswith("=") and _PROTECTED.fullmatch(cell)
    return protected[1] if protected else cell


def _delimiter(text: str) -> str:
    """The sign that parts most lines alike. The comma comes last, as numbers hold it too."""
    lines = [line for line in _QUOTED.sub("", text[:65536]).split("\n")[:100] if line.strip()]

    def regularity(sign: str) -> int:
        counts = Counter(line.count(sign) for line in lines if sign in line)
        return max(counts.values(), default=0)

    for sign in _DELIMITERS[:-1]:
        if sum(sign in line for line in lines) >= max(sum("," in line for line in lines), 1):
            return sign
    return max(_DELIMITERS, key=regularity) if any("," in line for line in lines) else ";"


def _refuse_split_numbers(grid: Grid, widths: dict[int, int]) -> None:
    """A row longer than all before it, with two whole numbers side by side, has a bare `1,5`."""
    widest = 0
    usual = max(
        Counter(widths.values()).items(), key=lambda each: (each[1], -each[0]), default=(0,)
    )
    for line, row in grid.rows.items():
        if 1 < widest < widths[line] > usual[0]:
            for column, cell in row.items():
                pair = f"{cell},{row.get(column + 1)}"
                if re.fullmatch(r"-?\d+,\d+", pair):
                    raise InputError.at(grid.place(line), say("tables.csv_split", found=pair))
        widest = max(widest, widths[line])
