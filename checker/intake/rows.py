"""Reads the rows of a grid as the objects of one table, grouped by the element they belong to."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from checker.intake.documents import parse_yaml
from checker.intake.grid import Grid, Row, RowPlaces
from checker.intake.headings import DASHES, Header, find_header
from checker.intake.layout import ROW_NUMBER, Column, Table
from checker.intake.series import Step, step_of
from checker.intake.spelling import Vocabulary, quoted, words_of
from checker.intake.tree import Headed, Items, Node, Record
from checker.intake.unit_names import conversion
from checker.language.text import Text
from checker.problems import InputError, Place
from checker.wording import say

Complain = Callable[[Place, Text], None]
_REMARK = "remark"
_ASIDES = Vocabulary(
    {
        ROW_NUMBER: ("STT", "TT", "số thứ tự", "No", "No."),
        _REMARK: ("ghi chú", "note", "notes", "remarks", "comment", "comments"),
    }
)


@dataclass
class Groups:
    """A table's rows, by the ids that its link columns give for the enclosing rows."""

    links: tuple[Table, ...] = ()
    rows: dict[tuple[str, ...], Items] = field(default_factory=dict)
    taken: set[tuple[str, ...]] = field(default_factory=set)


def header_of(grid: Grid, table: Table) -> Header | None:
    """A heading may also name a key of a list below, as when layers stand beside their borehole."""

    def find(text: str) -> str | None:
        if key := table.find(text) or _ASIDES.find(text):
            return key
        if step := step_of(text, table):
            return f"{step.across.key}={step.level}"
        below = [f"{at}:{key}" for at, child in inline if (key := child.vocabularies[0].find(text))]
        return "|".join(below) or None

    def is_name(key: str) -> bool:
        column = table.columns.get(key)
        return not _takes_unit(column) if column else ":" not in key

    inline = list(enumerate(table.children)) if table.handle == "id" else []
    return find_header(grid, find, is_name)


def _takes_unit(column: Column) -> bool:
    """A claim's `value` is text, as its dimension depends on what is claimed."""
    field = column.field.item or column.field
    return field.type in ("number", "integer") or field.key == "value"


def cell_value(cell: Node, column: Column, unit: str, place: Callable[[], Place]) -> Node:
    """A cell as its column's value. A list is parted by `;`, or written as YAML in brackets."""
    field = column.field
    if type(cell) is str:
        if cell in DASHES and (field.type != "string" or field.choices):
            return None
        if field.type in ("object", "array") and cell[0] in "[{":
            written = parse_yaml(cell, place())
            if isinstance(written, Items) and unit:
                written.values = [Headed(each, unit) for each in written.values]
            return written
        if field.item and not column.holds_rows and not words_of(field).find(cell):
            marks = r"[;\n]" if field.item.type == "number" else r"[;,\n]"
            parts = [part.strip() for part in re.split(marks, cell) if part.strip()]
            values: list[Node] = [Headed(part, unit) if unit else part for part in parts]
            return Items(place(), values, [place()] * len(values))
    return Headed(cell, unit) if unit else cell


def put_nested(record: Record, path: tuple[str, ...], value: Node, place: Place) -> None:
    """Put a value under a path of keys, making the objects on the way."""
    for key in path[:-1]:
        inner = record.values[record.keys.index(key)] if key in record.keys else None
        if not isinstance(inner, Record):
            inner = Record(place, (), [], [])
            _fill(record, key, inner, place)
        record = inner
    _fill(record, path[-1], value, place)


def _fill(record: Record, key: str, value: Node, place: Place) -> None:
    """Take the place of an empty cell. Any other value stays, to be reported as given twice."""
    if key in record.keys and record.values[record.keys.index(key)] is None:
        record.values[record.keys.index(key)] = value
    else:
        record.put(key, value, place)


class _Columns:
    """The columns of a grid that make one kind of object."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.flat: list[tuple[int, Column, str]] = []
        self.nested: list[tuple[int, Column, str]] = []
        self._keys: tuple[str, ...] = ()
        self._numbers: tuple[int, ...] = ()

    def add(self, at: int, column: Column, unit: str) -> None:
        if unit == column.field.unit.name or not _takes_unit(column):
            unit = ""
        if len(column.fields) > 1:
            self.nested.append((at, column, unit))
        else:
            self.flat.append((at, column, unit))
            self._keys += (column.key,)
            self._numbers += (at,)

    def record(self, number: int, row: Row) -> Record | None:
        def place() -> Place:
            return self.grid.place(number, at)

        values: list[Node] = []
        for at, column, unit in self.flat:
            values.append(cell_value(row[at], column, unit, place) if at in row else None)
        first = self.grid.place(number, self._numbers[0] if self._numbers else 1)
        record = Record(first, self._keys, values, RowPlaces(self.grid, number, self._numbers))
        for at, column, unit in self.nested:
            if at in row and (value := cell_value(row[at], column, unit, place)) is not None:
                put_nested(record, column.path, value, place())
        return record if values.count(None) < len(values) else None


class TableReader:
    """Reads one grid as one table. `numbers` gains the row number of each row that states one."""

    def __init__(
        self, grid: Grid, table: Table, complain: Complain, numbers: dict[Record, str]
    ) -> None:
        header = header_of(grid, table)
        if header is None:
            keys = ", ".join(list(table.columns)[:5])
            raise InputError.at(grid.whole, say("tables.no_header", table=table.name, keys=keys))
        self._grid, self._table, self._header = grid, table, header
        self._complain, self._numbers = complain, numbers
        self._own = _Columns(grid)
        self._inline: dict[Table, _Columns] = {}
        self._special: dict[str, int] = {}
        self._steps: dict[int, Step] = {}
        self._sort_columns()
        self._refuse_units_in_title()

    def _sort_columns(self) -> None:
        seen: dict[str, int] = {}
        headings = self._header.headings
        for at, heading in headings.items():
            place, key = self._grid.place(self._header.row, at), heading.key
            if key == _REMARK or (key is None and heading.text.startswith("#")):
                continue
            if key and seen.setdefault(key, at) != at:
                first = quoted(headings[seen[key]].text)
                self._complain(
                    place, say("tables.column_twice", found=quoted(heading.text), first=first)
                )
            elif key and key in self._table.columns:
                self._own.add(at, self._table.columns[key], heading.unit)
            elif step := step_of(heading.text, self._table):
                self._steps[at] = step
                named = {each.key for each in headings.values()}
                if beside := {step.across.key, step.reading.key} & named:
                    found, first = quoted(heading.text), quoted(min(beside))
                    self._complain(place, say("tables.column_twice", found=found, first=first))
            elif key and ":" not in key and "=" not in key:
                self._special[key] = at
            elif key and ":" in key and (below := self._child_column(key)):
                columns = self._inline.setdefault(below[0], _Columns(self._grid))
                columns.add(at, below[1], heading.unit)
            else:
                name = re.split(r" *[(\[\n]", heading.text)[0]
                hint = self._table.vocabularies[0].suggestion(name)
                words = {"found": quoted(heading.text), "table": self._table.name, "hint": hint}
                self._complain(place, say("tables.unknown_column", **words))

    def _child_column(self, key: str) -> tuple[Table, Column] | None:
        """Of the lists below that have such a key, the one whose required keys are all here."""
        present = {
            each
            for heading in self._header.headings.values()
            for each in (heading.key or "").split("|")
        }
        fitting = []
        for at, inner in (each.split(":") for each in key.split("|")):
            child = self._table.children[int(at)]
            needed = {f"{at}:{required}" for required in child.kind.required}
            if needed and needed <= present:
                fitting.append((child, child.columns[inner]))
        return fitting[0] if len(fitting) == 1 else None

    def _refuse_units_in_title(self) -> None:
        """A title such as `Đơn vị: T, m` does not say which column takes which unit."""
        groups = (self._own, *self._inline.values())
        bare = [
            column.field.unit
            for columns in groups
            for at, column, _ in columns.flat + columns.nested
            if column.field.unit.name and not self._header.headings[at].unit
        ]
        for number, written in self._header.units_above():
            if any(conversion(written, each, 10) not in (None, 1) for each in bare):
                self._complain(self._grid.place(number), say("tables.unit_in_title"))
                return

    def groups(self) -> Groups:
        links = tuple(each for each in self._table.lineage[:-1] if each.link_key in self._special)
        columns = [self._special[link.link_key] for link in links]
        groups = Groups(links)
        owners: tuple[str, ...] = ()
        for number, row in self._header.data():
            self._refuse_strays(number, row)
            record = self._own.record(number, row)
            below = {child: each.record(number, row) for child, each in self._inline.items()}
            owners = _carried_down(owners, [row.get(at) for at in columns])
            if record is None and not any(below.values()) and not self._steps.keys() & row:
                continue
            if len(owners) < len(links):
                place = self._grid.place(number, columns[len(owners)])
                self._complain(place, say("tables.no_owner", kind=links[len(owners)].kind.name))
                continue
            if owners not in groups.rows:
                place = self._grid.place(number, columns[-1] if columns else 1)
                groups.rows[owners] = Items(place, [], [])
            items = groups.rows[owners]
            if self._steps:
                for each in self._unfolded(record, number, row):
                    items.add(each, each.place)
                continue
            record = self._continued(items, record, number)
            if (at := self._special.get(ROW_NUMBER)) and at in row:
                self._numbers.setdefault(record, str(row[at]))
            for child, inner in below.items():
                if inner and child.holder:
                    _append(record, child.holder, inner)
        return groups

    def _unfolded(self, shared: Record | None, number: int, row: Row) -> Iterator[Record]:
        """An object for each step that the row has a reading of."""
        for at, step in self._steps.items():
            if at not in row or (isinstance(row[at], str) and row[at] in DASHES):
                continue
            place = self._grid.place(number, at)
            record = Record(place, (), [], [])
            if shared:
                record = Record(place, shared.keys, [*shared.values], shared.places)
            record.put(step.across.key, step.level, self._grid.place(self._header.row, at))
            record.put(
                step.reading.key, Headed(row[at], step.unit) if step.unit else row[at], place
            )
            yield record

    def _refuse_strays(self, number: int, row: Row) -> None:
        for at in row.keys() - self._header.headings.keys():
            found = quoted(row[at])
            self._complain(self._grid.place(number, at), say("tables.no_heading", found=found))

    def _continued(self, items: Items, record: Record | None, number: int) -> Record:
        """The object of this row: a new one or, beside a list that runs on, the one above."""
        above = items.values[-1] if items.values and self._inline else None
        if isinstance(above, Record) and (record is None or _id(record) in (None, _id(above))):
            for index, value in enumerate(record.values if record else ()):
                assert record
                if value is not None and not _repeats(above, record.keys[index], value):
                    message = say("tables.differs", key=record.keys[index], first=above.place)
                    self._complain(record.places[index], message)
            return above
        record = record or Record(self._grid.place(number), (), [], [])
        items.add(record, record.place)
        return record


def _id(record: Record) -> Node:
    return record.values[record.keys.index("id")] if "id" in record.keys else None


def _repeats(above: Record, key: str, value: Node) -> bool:
    def plain(node: Node) -> object:
        if isinstance(node, Record | Items):
            return [getattr(node, "keys", None), *map(plain, node.values)]
        return node

    return key in above.keys and plain(above.values[above.keys.index(key)]) == plain(value)


def _append(record: Record, holder: Column, row: Record) -> None:
    inner: Node = record
    for key in holder.path:
        within = inner if isinstance(inner, Record) and key in inner.keys else None
        inner = within.values[within.keys.index(key)] if within else None
    if isinstance(inner, Items):
        inner.add(row, row.place)
    else:
        put_nested(record, holder.path, Items(row.place, [row], [row.place]), row.place)


def _carried_down(above: tuple[str, ...], cells: list[Node]) -> tuple[str, ...]:
    """The ids of a row's owners. A blank repeats the row above, as a merged cell does in CSV."""
    owners: tuple[str, ...] = ()
    for depth, cell in enumerate(cells):
        if cell is not None:
            owners += (str(cell),)
        elif owners == above[:depth] and depth < len(above):
            owners += (above[depth],)
        else:
            break
    return owners
