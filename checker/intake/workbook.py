"""Reads a project that is a workbook: a sheet of single values, and a sheet for each table."""

import difflib
from functools import partial

from checker.intake.grid import Grid
from checker.intake.headings import DASHES, Header, find_header, read_heading
from checker.intake.layout import Table
from checker.intake.rows import cell_value, header_of, put_nested
from checker.intake.sheet_names import names_of_tables, tables_of
from checker.intake.spelling import Vocabulary, fold, quoted
from checker.intake.tree import Record
from checker.problems import InputError, Place, Problem
from checker.wording import say

FORM_COLUMNS = ("item", "value", "unit", "key", "about")


def is_aside(grid: Grid) -> bool:
    """Whether a sheet is empty, or named so as to be left alone."""
    return not grid.rows or (grid.sheet or "").startswith(("#", "_"))


def read_workbook(
    grids: list[Grid], root: Table, name: str, problems: list[Problem]
) -> tuple[Record, list[tuple[Table, Grid]]]:
    """The project's single values, and the table that each recognised sheet holds."""
    tree = Record(Place(name), (), [], [])
    sheets = []
    for grid in grids:
        if is_aside(grid):
            continue
        tables = tables_of(grid, root)
        if form := _form_header(grid, root, bool(tables)):
            tree.place = grid.whole
            _read_form(form, root, tree, problems)
            sheets.append((root, grid))
        elif tables := [table for table in tables if table.holder]:
            sheets.append((_best_fit(grid, tables, grids, root), grid))
        elif near := _near_name(grid, root):
            message = say("tables.unknown_sheet", found=quoted(grid.sheet), name=near.name)
            problems.append(Problem(grid.whole, message))
    if not any(table is root for table, _ in sheets):
        raise InputError([*problems, Problem(Place(name), say("tables.no_form"))])
    return tree, sheets


def _form_header(grid: Grid, root: Table, named: bool) -> Header | None:
    """The header of the sheet of single values, if this is one."""
    titles = {key: say(f"workbook.{key}") for key in FORM_COLUMNS}
    columns = Vocabulary({key: (title.vi, title.en) for key, title in titles.items()})
    header = find_header(grid, columns.find, lambda _: True)
    keys = {heading.key for heading in header.headings.values()} if header else set()
    if "value" not in keys or not keys & {"item", "key"}:
        return None
    if named:
        return header if root in tables_of(grid, root) else None
    cells = (cell for row in grid.rows.values() for cell in row.values())
    return header if "standards" in cells else None


def _read_form(header: Header, root: Table, tree: Record, problems: list[Problem]) -> None:
    at = {heading.key: column for column, heading in header.headings.items()}
    for number, row in header.data():
        if at["value"] not in row:
            continue
        place = header.grid.place(number, at["value"])
        names = [str(row[at[key]]) for key in ("key", "item") if at.get(key) in row] or [""]
        headings = [read_heading(name, root.find) for name in names]
        if headings[0].key is None:
            hint = root.vocabularies[0].suggestion(names[0])
            message = say("intake.unknown_key", key=quoted(names[0]), kind=root.name, hint=hint)
            problems.append(Problem(place, message))
            continue
        column = root.columns[headings[0].key]
        unit = headings[-1].unit or str(row.get(at.get("unit", 0), ""))
        unit = "" if unit in DASHES else unit
        value = cell_value(
            row[at["value"]], column, unit, partial(header.grid.place, number, at["value"])
        )
        put_nested(tree, column.path, value, place)


def _best_fit(grid: Grid, tables: list[Table], grids: list[Grid], root: Table) -> Table:
    """Of tables with one name, that whose columns these are and whose parent has a sheet."""

    def fit(table: Table) -> tuple[int, bool]:
        header = header_of(grid, table)
        present = any(table.parent in tables_of(other, root) for other in grids)
        return header.known if header else 0, present

    return max(tables, key=fit) if len(tables) > 1 else tables[0]


def _near_name(grid: Grid, root: Table) -> Table | None:
    """The table that a misspelt sheet was meant to hold, going by its name and its header."""
    named = names_of_tables(root)
    for name in difflib.get_close_matches(fold(grid.sheet or ""), named, cutoff=0.7):
        for table in named[name]:
            header = header_of(grid, table)
            if header and header.known > max(len(header.headings) / 2, 1):
                return table
    return None
