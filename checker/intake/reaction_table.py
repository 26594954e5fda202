"""Reads the table of joint reactions that ETABS and SAP2000 export."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import takewhile
from typing import Any

from checker.intake.grid import Grid, Row
from checker.intake.headings import Header, find_header
from checker.intake.measures import Unreadable, read_measure
from checker.intake.rows import Complain
from checker.intake.scalars import Conventions, is_plain
from checker.intake.spelling import Vocabulary, quoted
from checker.intake.tree import Faulty, Node
from checker.intake.unit_names import conversion
from checker.language.units import UnknownUnit, unit
from checker.problems import InputError, Place
from checker.wording import say

COMPONENTS = {"FX": "kN", "FY": "kN", "FZ": "kN", "MX": "kNm", "MY": "kNm"}
_HEADINGS = Vocabulary(
    {
        "label": ("Joint Label", "Joint", "Point", "Nút"),
        "unique_name": (),
        "case": ("Output Case", "Load Case/Combo", "Load", "Load Combo", "Combo", "Tổ hợp"),
        "step": ("Step Type",),
        "step_number": ("Step Num",),
        "FX": ("F1",),
        "FY": ("F2",),
        "FZ": ("F3",),
        "MX": ("M1",),
        "MY": ("M2",),
    }
)
_ENVELOPE = re.compile(r"(.+) (max|min)", re.IGNORECASE)
_MARKED = {
    "comma": re.compile(r"-?(\d+,(?!\d{3}$)\d+|0,\d+|\d{4,},\d+)"),
    "point": re.compile(r"-?(\d+\.(?!\d{3}$)\d+|0\.\d+|\d{4,}\.\d+)"),
}


@dataclass(frozen=True, slots=True)
class Reaction:
    """One row: FX, FY, FZ in kN and MX, MY in kNm, as the support acts on the structure."""

    joint: str
    case: str
    step: str
    """`max` or `min` for an envelope, a step's number, or nothing."""
    forces: tuple[float, ...]
    place: Place


def reaction_header(grid: Grid) -> Header | None:
    header = find_header(grid, _HEADINGS.find, lambda key: key not in COMPONENTS)
    keys = {heading.key for heading in header.headings.values()} if header else set()
    return header if {"FZ", "case"} <= keys and keys & {"label", "unique_name"} else None


def read_reactions(
    grid: Grid, source: Mapping[str, Any], conventions: Conventions, complain: Complain
) -> list[Reaction]:
    """The rows of the table. `source` is the project's entry for it."""
    header = reaction_header(grid)
    if header is None:
        raise InputError.at(grid.whole, say("reactions.no_header"))
    at: dict[str, int] = {}
    for column, heading in header.headings.items():
        if heading.key and at.setdefault(heading.key, column) != column:
            words = {"found": quoted(heading.text), "first": heading.key}
            raise InputError.at(grid.place(header.row, column), say("tables.column_twice", **words))
    joint = source.get("joint_column", "label" if "label" in at else "unique_name")
    if absent := [key for key in (joint, *COMPONENTS) if key not in at]:
        raise InputError.at(
            grid.place(header.row), say("reactions.columns", keys=", ".join(absent))
        )
    scales = {key: _scale(header, at[key], key, source, conventions.g) for key in COMPONENTS}
    rows = list(takewhile(lambda each: not _starts_table(each[1]), header.data()))
    decimal = _decimal_mark([row.get(at[key]) for _, row in rows for key in COMPONENTS])
    reactions = []
    for number, row in rows:
        column, forces = at[joint], []
        try:
            name = _filled(row.get(column))
            case = _filled(row.get(column := at["case"]))
            for key, scale in scales.items():
                cell = _filled(row.get(column := at[key]))
                forces.append(_number(cell, decimal or conventions.decimal) * scale)
            if (column := max(row)) > max(header.headings):
                raise Unreadable(say("tables.no_heading", found=quoted(row[column])))
        except Unreadable as error:
            complain(grid.place(number, column), error.message)
            continue
        step = str(row.get(at.get("step", 0), "")).lower()
        if "step" not in at and (found := _ENVELOPE.fullmatch(case)):
            case, step = found[1], found[2].lower()
        if step not in ("max", "min"):
            step = str(row.get(at.get("step_number", 0), ""))
        reactions.append(
            Reaction(str(name), str(case), step, tuple(forces), grid.place(number, at[joint]))
        )
    return reactions


def _starts_table(row: Row) -> bool:
    return str(next(iter(row.values()))).upper().startswith("TABLE:")


def _scale(header: Header, column: int, key: str, source: Mapping[str, Any], g: float) -> float:
    """The table's own units win over those that the project states for it."""
    expected = unit(COMPONENTS[key])
    stated = source.get("force_unit" if key.startswith("F") else "moment_unit", "")
    written = header.headings[column].unit or stated
    try:
        factor = conversion(written, expected, g) if written else None
    except UnknownUnit:
        factor = None
    if factor is None:
        message = say("reactions.unit", key=key, found=quoted(written), expected=expected.label)
        raise InputError.at(header.grid.place(header.last, column), message)
    return factor


def _decimal_mark(cells: list[Node]) -> str | None:
    """A program writes one decimal mark throughout, so `64,25` settles `1,250`."""
    texts = [cell for cell in cells if type(cell) is str]
    marks = [mark for mark, pattern in _MARKED.items() if any(map(pattern.fullmatch, texts))]
    return marks[0] if len(marks) == 1 else None


def _filled(cell: Node) -> str:
    if isinstance(cell, Faulty):
        raise Unreadable(cell.cause)
    if not isinstance(cell, str) or not cell.isprintable():
        raise Unreadable(say("reactions.blank"))
    return cell


def _number(cell: str, decimal: str | None) -> float:
    if is_plain(cell):
        return float(cell)
    measure = read_measure(cell, unit(""), decimal=decimal)
    if measure.unit or abs(measure.value) > 1e15:
        raise Unreadable(say("intake.not_number", found=quoted(cell)))
    return measure.value
