"""Which table a sheet holds, and what a table's sheet is called."""

import re
from collections.abc import Iterable
from functools import cache
from itertools import islice

from checker.intake.grid import Grid
from checker.intake.layout import Table
from checker.intake.spelling import fold
from checker.language.text import LANGUAGES, Language

LONGEST_NAME = 31
_MARK = re.compile(r"\[([\w.]+)\]$")
_FORBIDDEN = re.compile(r"[\[\]:*?/\\']")


def title_of(table: Table, language: Language) -> str:
    """A sheet's first cell. Its mark names the table, so that the sheet may be renamed."""
    return f"{table.full_name[language]} [{table.key}]" if table.holder else table.name[language]


def _cut(name: str) -> str:
    return _FORBIDDEN.sub(" ", name)[:LONGEST_NAME].strip()


def sheet_names(tables: Iterable[Table], language: Language) -> dict[Table, str]:
    """A name of its own for each table: the shortest that no other has taken."""
    names: dict[Table, str] = {}
    for count, table in enumerate(tables):
        short = table.name[language]
        options = (short, table.full_name[language], f"{short[: LONGEST_NAME - 4]} {count}")
        taken = {name.casefold() for name in names.values()}
        names[table] = next(name for name in map(_cut, options) if name.casefold() not in taken)
    return names


@cache
def names_of_tables(root: Table) -> dict[str, list[Table]]:
    """The tables that go by each folded name."""
    named: dict[str, list[Table]] = {}
    for table in (root, *root.descendants()):
        texts = (table.name, table.full_name, table.kind.name)
        names = [text[language] for text in texts for language in LANGUAGES]
        names += [table.key, table.holder.field.key if table.holder else table.kind.key]
        for folded in {fold(form) for name in names for form in (name, _cut(name))}:
            named.setdefault(folded, []).append(table)
    return named


def tables_named(name: str, root: Table) -> list[Table]:
    named = names_of_tables(root).get(fold(name), [])
    return [table for table in named if table.key == name] or named


def tables_of(grid: Grid, root: Table) -> list[Table]:
    """The tables that a sheet may hold, by the mark in its title or else by its name."""
    for row in islice(grid.rows.values(), 3):
        if len(row) == 1 and (mark := _MARK.search(str(*row.values())[-200:])):
            marked = [table for table in root.descendants() if fold(table.key) == fold(mark[1])]
            if marked:
                return marked
    return tables_named(grid.sheet or "", root)
