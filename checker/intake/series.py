"""Columns that each hold one step of a test, as `p = 1 kG/cm2` does in a laboratory's sheet."""

import re
from dataclasses import dataclass

from checker.intake.headings import read_heading
from checker.intake.layout import Column, Table
from checker.intake.unit_names import is_unit

_HEADING = re.compile(
    r"(?:(.*?)[\s,;]+)?(\w+) ?= ?(\d[\d.,]*) ?[(\[]?([^()\[\]]*)[)\]]?", re.DOTALL
)
_LONGEST = 120


@dataclass(frozen=True)
class Step:
    """`level` is the value of `across` for a whole column, whose cells are `reading`s in `unit`."""

    across: Column
    level: str
    reading: Column
    unit: str


def step_of(heading: str, table: Table) -> Step | None:
    """Read `p = 100 kPa` or `tau (kG/cm2), p = 100 kPa`, for a kind that has `x-series`.

    A level other than zero must state its unit. A reading of the same kind shares that unit,
    unless it states its own.
    """
    keys = table.kind.keywords.get("x-series")
    found = _HEADING.fullmatch(heading) if keys and len(heading) <= _LONGEST else None
    if not keys or not found:
        return None
    across, reading = (table.columns[key] for key in keys)
    named, number, unit = read_heading(found[1] or reading.key, table.find), found[3], found[4]
    if (table.find(found[2]), named.key) != (across.key, reading.key):
        return None
    if not (is_unit(unit) if unit else not number.strip("0.,")):
        return None
    shared = unit if reading.field.unit.name == across.field.unit.name else ""
    return Step(across, f"{number} {unit}".strip(), reading, named.unit or shared)
