"""Decides which sheets and columns a project's workbook has, and what stands in each cell."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.intake.layout import Column, Table
from checker.intake.measures import read_measure
from checker.intake.schema import Field
from checker.intake.spelling import word_name, words_of
from checker.intake.tree import Numeral
from checker.intake.writers import number_text, one_line
from checker.language.text import Language
from checker.language.units import Unit
from checker.wording import say

_SPARE_COLUMNS = 6
_ALWAYS_OFFERED = ("attestations",)
_OFFERED_ON_FORM = ("project.", "decimal")


@dataclass(frozen=True)
class PlannedRow:
    """The values by column, and the id or number of this row and of each row around it."""

    handles: tuple[str | int, ...]
    values: dict[str, Any]


@dataclass
class Plan:
    """The rows of each table that the project uses, parents first."""

    rows: dict[Table, list[PlannedRow]] = field(default_factory=dict)

    @classmethod
    def of(cls, data: Mapping[str, Any], root: Table) -> "Plan":
        plan = cls()
        plan._add(root, data, ())
        offered = [child for child in root.children if child.key in _ALWAYS_OFFERED]
        top = {table.lineage[0]: None for table in plan.rows if table.lineage} | dict.fromkeys(
            offered
        )
        order = [root, *(each for table in top for each in (table, *table.descendants()))]
        return cls(
            {each: plan.rows.get(each, []) for each in order if each in plan.rows or each in top}
        )

    def _add(self, table: Table, row: Mapping[str, Any], handles: tuple[str | int, ...]) -> None:
        planned = PlannedRow(handles, {})
        self.rows.setdefault(table, []).append(planned)
        for key, value in _flattened(row, ""):
            child = next(
                (each for each in table.children if each.holder is table.columns[key]), None
            )
            # An empty list, or one with an empty row, leaves no trace on a sheet of its own.
            if child and isinstance(value, list) and value and all(value):
                for number, inner in enumerate(value, 1):
                    handle = inner["id"] if child.handle == "id" else number
                    self._add(child, inner, (*handles, handle))
            else:
                planned.values[key] = value

    def columns(self, table: Table) -> list[Column]:
        """Those in use, commonest first as the schema lists them, and then a few to spare."""
        used = {key for row in self.rows[table] for key in row.values}
        cells = [column for column in table.columns.values() if column.is_cell]
        if table.holder is None:
            used |= {
                column.key
                for column in cells
                if column.key.startswith(_OFFERED_ON_FORM) and "x-file" not in column.field.keywords
            }
            chosen = [column for key, column in table.columns.items() if key in used]
            return sorted(chosen, key=lambda column: len(column.path) > 1)
        used |= {column.key for column in cells if column.key in table.kind.required}
        chosen = [column for key, column in table.columns.items() if key in used]
        spare = [column for column in cells if column.key not in used and len(column.fields) == 1]
        return sorted(chosen, key=lambda column: column.key != "id") + spare[:_SPARE_COLUMNS]

    def unit(self, table: Table, column: Column) -> Unit:
        """The unit that reports show, if every value of the column can be written in it exactly."""
        scalar = column.field.item or column.field
        shown = scalar.display_unit
        if shown == scalar.unit or column.field.type != "number":
            return scalar.unit
        values = (row.values.get(column.key) for row in self.rows[table])
        exact = (
            "T" not in shown.name
            and "kG" not in shown.name
            and all(
                read_measure(
                    Numeral(_scaled(value, scalar, shown)), scalar.unit, bare_unit=shown.name
                ).value
                == value
                for value in values
                if isinstance(value, float)
            )
        )
        return shown if exact else scalar.unit


def _flattened(row: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in row.items():
        if isinstance(value, Mapping) and value:
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _scaled(value: float, field: Field, shown: Unit) -> float:
    return float(f"{value * field.unit.factor / shown.factor:.15g}")


def shown_word(field: Field, word: str, language: Language) -> str:
    """A choice by its name, unless that name would be read as another choice."""
    name = word_name(field, word)[language]
    return name if words_of(field).find(name) == word else word


def cell_content(value: Any, field: Field, shown: Unit, language: Language) -> Any:
    """What to write in a cell, so that reading it under the unit `shown` gives `value` again."""
    if isinstance(value, bool):
        return say("workbook.yes" if value else "workbook.no")[language]
    if isinstance(value, float):
        number = value if shown == field.unit else _scaled(value, field, shown)
        # A numeric cell keeps fifteen digits.
        return number if float(f"{number:.15g}") == number else number_text(number)
    if isinstance(value, str):
        is_word = value in field.choices or value in field.words
        return shown_word(field, value, language) if is_word else value
    if (
        isinstance(value, list)
        and field.item
        and not any(isinstance(each, list | dict) for each in value)
    ):
        parts = [
            number_text(each)
            if isinstance(each, float)
            else str(cell_content(each, field.item, shown, language))
            for each in value
        ]
        simple = parts and not any(mark in part for part in parts for mark in ";,\n[{")
        return "; ".join(parts) if simple and parts[0] not in "-–—" else one_line(value)
    return one_line(value) if isinstance(value, list | dict) else value
