"""Puts the rows of CSV files and sheets into the project's tree, where they belong."""

from collections.abc import Iterator
from pathlib import PurePath

from checker.intake.grid import Grid
from checker.intake.layout import Table, project_table
from checker.intake.measures import Unreadable
from checker.intake.reader import Reader
from checker.intake.rows import Groups, TableReader, put_nested
from checker.intake.schema import Kind, Schema
from checker.intake.shapes import as_items, child_index
from checker.intake.sheet_names import tables_named, tables_of
from checker.intake.sources import TABLE_SUFFIXES, Sources
from checker.intake.spelling import Vocabulary, keys_of, quoted, tidy
from checker.intake.tree import Items, Node, Record
from checker.problems import InputError, Place
from checker.wording import say

Owners = dict[Table, str]
"""The id, or else the number, of a row and of each row around it."""


class Assembler:
    """Fills the tree from its tables. Whatever is wrong goes to the reader's problems."""

    def __init__(self, tree: Record, schema: Schema, sources: Sources, reader: Reader) -> None:
        self._tree, self._sources, self._reader = tree, sources, reader
        self._root = project_table(schema)
        self._reference = schema.kinds["table_source"]
        self._numbers: dict[Record, str] = {}
        self._groups: dict[tuple[Grid, Table], Groups] = {}
        self._whole: dict[Table, Grid] = {}

    def assemble(self, sheets: list[tuple[Table, Grid]]) -> None:
        """`sheets` are those of the project's own workbook."""
        for table, grid in [*sheets, *self._declared()]:
            if self._whole.setdefault(table, grid) is not grid:
                first = self._whole[table].whole
                self._reader.complain(
                    grid.whole, say("tables.table_twice", table=table.name, first=first)
                )
        self._fill(self._root, [(self._tree, {})])
        for (_, table), groups in self._groups.items():
            for owners, rows in groups.rows.items():
                if owners not in groups.taken:
                    kind = (groups.links or table.lineage[:-1])[-1].kind.name
                    found = quoted(" / ".join(owners))
                    self._reader.complain(rows.place, say("tables.orphans", kind=kind, found=found))

    def _declared(self) -> Iterator[tuple[Table, Grid]]:
        """The files under the project's key `tables`."""
        index = child_index(self._tree, self._root.kind, "tables")
        if index is None or (node := self._tree.values[index]) is None:
            return
        try:
            items = as_items(node, self._root.kind.fields["tables"], self._tree.places[index])
        except Unreadable:
            return  # reported when the project itself is read
        for row, place in zip(items.values, items.places, strict=True):
            name = _text(row, self._reference, "table")
            if not name or not _text(row, self._reference, "file"):
                continue
            fitting = tables_named(name, self._root)
            if len(fitting) != 1:
                keys = Vocabulary({table.key: () for table in fitting or self._root.descendants()})
                hint = keys.suggestion(name)
                self._reader.complain(
                    place, say("tables.unknown_table", found=quoted(name), hint=hint)
                )
            elif grid := self._grid(row, fitting[0], place):
                yield fitting[0], grid

    def _fill(self, table: Table, rows: list[tuple[Record, Owners]]) -> None:
        for child in table.children:
            # Lists with nothing below them are by far the longest, and need not be entered.
            found = [
                each
                for record, owners in rows
                if (items := self._list(record, owners, child)) and child.children
                for each in self._with_owners(items, owners, child)
            ]
            if child in self._whole and not rows:
                self._read(self._whole[child], child)
            self._fill(child, found)

    def _with_owners(
        self, items: Items, above: Owners, table: Table
    ) -> Iterator[tuple[Record, Owners]]:
        for position, row in enumerate(items.values, 1):
            if isinstance(row, Record):
                number = self._numbers.get(row, str(position))
                handle = _text(row, table.kind, "id") if table.handle == "id" else number
                yield row, above | {table: handle}

    def _list(self, record: Record, owners: Owners, table: Table) -> Items | None:
        """A row's list, once it has been taken from wherever it is kept."""
        assert table.holder and table.parent
        kind, path = table.parent.kind, table.holder.path
        index = child_index(record, kind, path[0])
        while index is not None and len(path) > 1:
            inner, inner_kind = record.values[index], kind.fields[path[0]].kind
            if not isinstance(inner, Record) or inner_kind is None:
                break
            record, kind, path = inner, inner_kind, path[1:]
            index = child_index(record, kind, path[0])
        node = record.values[index] if index is not None else None
        if index is not None and self._is_reference(node, table):
            grid = self._grid(node, table, record.places[index])
            node = self._take(grid, table, owners, shared=True) if grid else None
            record.values[index] = node
        if table in self._whole and (items := self._take(self._whole[table], table, owners)):
            if node is not None:
                assert index is not None
                first = record.places[index]
                self._reader.complain(
                    items.place, say("tables.table_twice", table=table.name, first=first)
                )
            elif index is not None and len(path) == 1:
                node = record.values[index] = items
            else:
                put_nested(record, path, node := items, items.place)
        if isinstance(node, Record) and "x-pairs" not in table.holder.field.keywords:
            return Items(node.place, [node], [node.place])
        return node if isinstance(node, Items) else None

    def _is_reference(self, node: Node, table: Table) -> bool:
        if table.key == "tables":
            return False
        if isinstance(node, str):
            return PurePath(tidy(node)).suffix.lower() in TABLE_SUFFIXES
        if not isinstance(node, Record) or "file" in table.kind.fields:
            return False
        keys = {keys_of(self._reference).find(key) for key in node.keys}
        return keys <= {"file", "sheet"} and bool(_text(node, self._reference, "file"))

    def _grid(self, node: Node, table: Table, place: Place) -> Grid | None:
        file = tidy(node) if isinstance(node, str) else _text(node, self._reference, "file")
        sheet = _text(node, self._reference, "sheet")
        try:
            return self._sources.grid(
                file, sheet, place, lambda grid: table in tables_of(grid, self._root)
            )
        except InputError as error:
            self._reader.give_up(error)
        return None

    def _read(self, grid: Grid, table: Table) -> Groups:
        if (grid, table) not in self._groups:
            self._groups[grid, table] = Groups()
            try:
                reader = TableReader(grid, table, self._reader.complain, self._numbers)
                self._groups[grid, table] = reader.groups()
            except InputError as error:
                self._reader.give_up(error)
        return self._groups[grid, table]

    def _take(self, grid: Grid, table: Table, owners: Owners, shared: bool = False) -> Items | None:
        """The rows for one owner. Unless they are `shared`, no other owner may have taken them."""
        groups = self._read(grid, table)
        key = tuple(owners[link] for link in groups.links)
        if key in groups.taken and key in groups.rows and not shared:
            unlinked = [each for each in table.lineage[:-1] if each not in groups.links]
            if unlinked:
                words = {"kind": unlinked[-1].kind.name, "key": unlinked[-1].kind.key}
                self._reader.complain(grid.whole, say("tables.no_link", **words))
            elif table.parent and table.parent.handle != "id":
                message = say("tables.number_twice", kind=table.parent.kind.name, found=key[-1])
                self._reader.complain(groups.rows[key].place, message)
        groups.taken.add(key)
        return groups.rows.get(key)


def _text(node: Node, kind: Kind, key: str) -> str:
    index = child_index(node, kind, key) if isinstance(node, Record) else None
    value = node.values[index] if isinstance(node, Record) and index is not None else None
    return tidy(value) if isinstance(value, str) else ""
