"""Finds a table's header among titles and blank rows, with its units and its data rows."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from checker.intake.grid import Grid, Row
from checker.intake.spelling import fold, unaccented
from checker.intake.unit_names import is_unit

Finder = Callable[[str], str | None]
"""From a name as it is written to its key."""

DASHES = frozenset({"-", "–", "—"})
_SEARCHED_ROWS = 30
_WIDEST = 2000
_TAILS = (
    re.compile(r"(.+?)\s*\(((?:[^()]|\([^()]*\))*)\)", re.DOTALL),
    re.compile(r"(.+?)\s*\[([^\[\]]*)\]", re.DOTALL),
    re.compile(r"(.+)\n(.+)", re.DOTALL),
    re.compile(r"(.+), *(.+)", re.DOTALL),
)
_NO_UNIT = re.compile(r"|text|unitless|donvi|units?|dd/mm/yyyy|\(\d+\)")
_STATED_UNITS = re.compile(r"(?:don vi(?: tinh)?|dvt|units?) ?[:=]([^)\]]+)|[(\[]([^)\]]+)[)\]]$")


@dataclass(frozen=True)
class Heading:
    text: str
    key: str | None
    unit: str = ""


@dataclass(frozen=True)
class Header:
    """The headings by column, on row `row`. The data come after row `last`."""

    grid: Grid
    row: int
    last: int
    headings: dict[int, Heading]

    @property
    def known(self) -> int:
        return len({heading.key for heading in self.headings.values()} - {None})

    def data(self) -> Iterator[tuple[int, Row]]:
        """The rows below, without the header where it is repeated."""
        header = self.grid.rows[self.row]
        for number, first, last in self.grid.spans:
            row = self.grid.rows[number]
            if number > self.last:
                row.update({at: row[first] for at in self.headings if first < at <= last})
        for number, row in self.grid.rows.items():
            if number > self.last and row != header:
                yield number, row

    def units_above(self) -> Iterator[tuple[int, str]]:
        """Units that a title states for the table as a whole, each with its row."""
        for number, row in self.grid.rows.items():
            if number >= self.row:
                return
            for cell in row.values():
                for found in _STATED_UNITS.finditer(unaccented(str(cell)[:300])):
                    words = re.split(r"[,;\s]+", (found[1] or found[2]).strip())
                    if found[1] or all(map(is_unit, words)):
                        yield from ((number, word) for word in words if word and is_unit(word))


def read_heading(text: str, find: Finder, depth: int = 0) -> Heading:
    """Read `b`, `Bề rộng`, `b (cm)`, `b, cm`, or a name with its key or unit on the next line."""
    if key := find(text):
        return Heading(text, key)
    for pattern in _TAILS if depth < 3 and len(text) < 300 else ():
        if not (found := pattern.fullmatch(text)):
            continue
        head, tail = read_heading(found[1].strip(), find, depth + 1), found[2].strip()
        named = read_heading(tail, find, 2)
        # In `N (N)` the second is newtons; after a name, or on a line of its own, it is the key.
        renames = head.text != head.key or pattern is _TAILS[2]
        if head.key is None:
            if named.key and pattern is _TAILS[2] and not is_unit(tail):
                return Heading(text, named.key, named.unit)
        elif renames and fold(named.key or "") == fold(head.key):
            return Heading(text, head.key, named.unit or head.unit)
        elif _NO_UNIT.fullmatch(fold(tail)):
            return Heading(text, head.key, head.unit)
        elif not head.unit:
            return Heading(text, head.key, _bare(tail))
    return Heading(text, None)


def _bare(unit: str) -> str:
    return unit[1:-1].strip() if unit[:1] in "([" and unit[-1:] in ")]" else unit


def find_header(grid: Grid, find: Finder, is_name: Callable[[str], bool]) -> Header | None:
    """The row that names most keys. Under a key that `is_name`, `T` or `m` is no unit."""
    best: Header | None = None
    for number, row in islice(grid.rows.items(), _SEARCHED_ROWS):
        cells = islice(row.items(), _WIDEST)
        headings = {at: read_heading(str(cell), find) for at, cell in cells}
        header = Header(grid, number, number, headings)
        if header.known > (best.known if best else 0):
            best = header
        if header.known == len(row) > 1:
            break
    if best is None:
        return None
    for number in list(islice((each for each in grid.rows if each > best.row), 2)):
        units = _units(best, grid.rows[number], is_name)
        if units is None:
            break
        best = Header(grid, best.row, number, best.headings | units)
    return best


def _units(header: Header, row: Row, is_name: Callable[[str], bool]) -> dict[int, Heading] | None:
    """The headings with this row's units, or `None` if it is a row of data."""
    found = {}
    for column, cell in row.items():
        heading = header.headings.get(column)
        if not isinstance(cell, str):
            return None
        if not heading or not heading.key or cell == heading.text:
            continue
        unit = _bare(cell)
        if _NO_UNIT.fullmatch(fold(cell)) or unit in DASHES:
            continue
        if is_name(heading.key) or unit.isdigit() or not is_unit(unit):
            return None
        # Two different units are joined, so that every cell below is refused with both named.
        both = unit if fold(heading.unit) in ("", fold(unit)) else f"{heading.unit} ≠ {unit}"
        found[column] = Heading(heading.text, heading.key, both)
    keys = (header.headings[column].key for column in row if column in header.headings)
    return found if found or any(key and not is_name(key) for key in keys) else None
