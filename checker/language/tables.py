"""A standard's table: exact keys, bands and interpolation, in any number of axes."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.language.columns import Column, Gap, Mask, Rows, distinct, merge_gaps
from checker.language.faults import ExpressionError
from checker.language.operations import at_most, below, equal
from checker.language.text import Text, join
from checker.language.types import Number, Truth, Type, Words
from checker.language.units import Unit, unit

ANY = "any"
_WORD = "word"
_OUTSIDE = Text(
    "{table} không có giá trị cho {axis} = {x}.", "{table} has no entry for {axis} = {x}."
)
_BLANK = Text("{table} bỏ trống ô cần tra.", "{table} leaves the cell that is needed blank.")
_ONE_SIDED = re.compile(r"(<=|<|>=|>)\s*(\S+)")
_INTERVAL = re.compile(r"([(\[])\s*(\S+?)\s*,\s*(\S+?)\s*([)\]])")


@dataclass(frozen=True, slots=True)
class Axis:
    name: str
    unit: Unit
    lookup: str
    below: str
    above: str

    @property
    def interpolates(self) -> bool:
        return self.lookup in ("linear", "log")


@dataclass(frozen=True, slots=True)
class Band:
    low: float
    high: float
    includes_low: bool
    includes_high: bool

    def holds(self, x: Any) -> Mask:
        from_low = at_most if self.includes_low else below
        to_high = at_most if self.includes_high else below
        # An open end holds infinity too: a dry site's water lies deeper than any limit.
        above_low = from_low(self.low, x) | (self.low == -math.inf)
        return np.asarray(above_low & (to_high(x, self.high) | (self.high == math.inf)))


@dataclass(frozen=True, slots=True)
class Cell:
    """`value` is None for a blank. A misprinted cell also has its erratum and printed value."""

    value: float | str | None
    erratum: str | None = None
    printed: float | str | None = None


Key = float | Band | frozenset[Any] | None
"""A point to interpolate from, a band, alternatives to match exactly, or None for `any`."""


@dataclass(slots=True)
class Branch:
    """The keys of one axis, each leading to the next axis or, after the last, to cells."""

    children: dict[Key, "Branch"] = field(default_factory=dict)
    cells: dict[str, Cell] = field(default_factory=dict)


class Table:
    """Built from the mapping in a rule file. `erratum` turns an id there into a full one."""

    def __init__(self, spec: Mapping[str, Any], erratum: Callable[[str], str]) -> None:
        self.name = Text.of(spec["name"])
        self.axes = tuple(
            Axis(
                axis["name"],
                unit(axis.get("unit", "").replace(_WORD, "")),
                axis["lookup"],
                axis.get("below", "review"),
                axis.get("above", "review"),
            )
            for axis in spec["axes"]
        )
        self.columns: Mapping[str, str] = spec.get("columns") or {"": spec.get("unit", "")}
        self.errata: set[str] = set()
        """Those of its misprinted cells."""
        self.footnotes: set[str] = set()
        """Errata of the table as a whole."""
        self.words: dict[str, set[Any]] = {axis.name: set() for axis in self.axes}
        self._kinds: dict[str, set[type | None]] = {axis.name: set() for axis in self.axes}
        """Of each axis, the types of its keys; None stands for `any`."""
        self._values: dict[str, set[str]] = {name: set() for name in self.columns}
        self._erratum = erratum
        self._root = Branch()
        self._has_any = False
        across = spec["axes"][-1].get("across")
        keyed = len(self.axes) - bool(across)
        expected = keyed + len(self.columns) * len(across or [None])
        for number, row in enumerate(spec["rows"], 1):
            if len(row) != expected:
                raise ExpressionError("row_length", row=number, expected=expected, found=len(row))
            cells = iter(row[keyed:])
            for last in [[key] for key in across] if across else [[]]:
                self._add([*row[:keyed], *last], [next(cells) for _ in self.columns])
        for axis in self.axes:
            self._refuse_mixed(axis)

    def _refuse_mixed(self, axis: Axis) -> None:
        if len(self._kinds[axis.name] - {None}) > 1:
            raise ExpressionError("mixed_keys", axis=axis.name)
        if axis.interpolates and _WORD in self.columns.values():
            raise ExpressionError("interpolated_words", axis=axis.name)

    def admits(self, axis: Axis) -> Words:
        """The words that an axis can be read at; with no choices, any word."""
        words = () if None in self._kinds[axis.name] else self.words[axis.name]
        return Words({word: Text.of(str(word)) for word in sorted(words)})

    def column_type(self, name: str) -> Type:
        if self.columns[name] == _WORD:
            return Words({word: Text.of(word) for word in self._values[name]})
        return Number(unit(self.columns[name]).dimension)

    def axis_type(self, axis: Axis) -> Type:
        words = self.words[axis.name]
        if any(isinstance(word, bool) for word in words):
            return Truth()
        return Words() if words else Number(axis.unit.dimension)

    def _add(self, keys: Sequence[Any], cells: Sequence[Any]) -> None:
        branch = self._root
        for axis, written in zip(self.axes, keys, strict=True):
            key = self._key(axis, written)
            options = key if isinstance(key, frozenset) else [key]
            self._kinds[axis.name] |= {None if o is None else type(o) for o in options}
            points = [point for point in branch.children if isinstance(point, float)]
            if isinstance(key, float) and points and key < points[-1]:
                raise ExpressionError("key_order", axis=axis.name, key=written)
            if axis.interpolates and branch.children and (key is None) != (None in branch.children):
                raise ExpressionError("mixed_keys", axis=axis.name)
            branch = branch.children.setdefault(key, Branch())
        if branch.cells:
            raise ExpressionError("key_order", axis=self.axes[-1].name, key=keys[-1])
        for name, cell in zip(self.columns, cells, strict=True):
            branch.cells[name] = self._cell(name, cell)

    def _key(self, axis: Axis, written: Any) -> Key:
        if written == ANY:
            self._has_any = True
            return None
        if axis.interpolates:
            return _number(written) * axis.unit.factor
        if axis.lookup == "band":
            return _band(written, axis.unit.factor)
        options = written if isinstance(written, list) else [written]
        keys = frozenset(_exact(option, axis.unit.factor) for option in options)
        self.words[axis.name] |= {key for key in keys if not isinstance(key, float)}
        return keys

    def _cell(self, column: str, written: Any) -> Cell:
        def value(text: Any) -> float | str | None:
            if text in ("-", ""):
                return None
            if self.columns[column] != _WORD:
                return _number(text) * unit(self.columns[column]).factor
            self._values[column].add(str(text))
            return str(text)

        if not isinstance(written, dict):
            return Cell(value(written))
        erratum = self._erratum(written["erratum"])
        self.errata.add(erratum)
        return Cell(value(written["value"]), erratum, value(written["printed"]))

    def read(self, column: str, keys: Sequence[Column], printed: Callable[[str], bool]) -> Column:
        """Look up every row. `printed` is asked about each misprinted cell that has any weight."""
        reading = _Reading(self, column, keys, printed, self._has_any)
        return reading.descend(self._root, 0, np.arange(len(keys[0])))


@dataclass(frozen=True)
class _Reading:
    table: Table
    column: str
    keys: Sequence[Column]
    printed: Callable[[str], bool]
    has_any: bool

    def descend(self, branch: Branch, depth: int, rows: Rows) -> Column:
        result = Column.blank(len(rows), self.table.column_type(self.column))
        if depth == len(self.keys):
            cell = branch.cells[self.column]
            value = cell.printed if cell.erratum and self.printed(cell.erratum) else cell.value
            if value is None:
                result.mark(result.known, Gap.of("review", _BLANK.fill(table=self.table.name)))
            else:
                result.values[:] = value
            return result
        if list(branch.children) == [None]:
            return self.descend(branch.children[None], depth + 1, rows)
        key = self.keys[depth].take(rows)
        axis = self.table.axes[depth]
        answer = self._interpolate if axis.interpolates else self._match
        for position in np.flatnonzero(key.known & ~answer(branch, depth, rows, key, result)):
            self._mark_outside(result, int(position), axis, key.values[position])
        gaps = key.gaps
        if gaps is not None:
            for later in [] if self.has_any else self.keys[depth + 1 :]:
                gaps = merge_gaps(gaps, later.take(rows).gaps)
            result.put(~key.known, Column(result.values, gaps).take(~key.known))
        return result

    def _mark_outside(self, result: Column, position: int, axis: Axis, x: Any) -> None:
        if isinstance(x, float):
            space = "" if axis.unit.name in ("", "deg") else " "
            x = join([float(x) / axis.unit.factor, axis.unit.label], space)
        text = _OUTSIDE.fill(table=self.table.name, axis=axis.name, x=x)
        result.mark(np.array([position]), Gap.of("review", text))

    def _match(self, branch: Branch, depth: int, rows: Rows, key: Column, result: Column) -> Mask:
        """Fill the rows of each key in turn, and say which rows were filled."""
        left = key.known
        for option, child in branch.children.items():
            here = left.copy()
            if isinstance(option, Band):
                here &= option.holds(key.values)
            elif isinstance(option, frozenset):
                here &= np.logical_or.reduce(
                    [equal(key.values, o) if type(o) is float else key.values == o for o in option]
                )
            if here.any():
                result.put(here, self.descend(child, depth + 1, rows[here]))
                left &= ~here
        return ~left

    def _interpolate(
        self, branch: Branch, depth: int, rows: Rows, key: Column, result: Column
    ) -> Mask:
        """Add up each key's share of each row, and say which rows are within the table."""
        axis, points, x = self.table.axes[depth], np.array(list(branch.children)), key.values
        inside = key.known & (at_most(points[0], x) | (axis.below != "review"))
        inside &= at_most(x, points[-1]) | (axis.above != "review")
        low = -np.inf if axis.below == "extend" else points[0]
        x = np.clip(x, low, np.inf if axis.above == "extend" else points[-1])
        left = np.clip(np.searchsorted(points, x) - 1, 0, max(len(points) - 2, 0))
        right = np.minimum(left + 1, len(points) - 1)
        share = (x - points[left]) / np.where(right > left, points[right] - points[left], 1)
        share = np.where(equal(x, points[left]), 0, np.where(equal(x, points[right]), 1, share))
        children = list(branch.children.values())
        for number in distinct(np.append(left[inside], right[inside])).tolist():
            weight = (left == number) * (1 - share) + (right == number) * share
            here = inside & (weight != 0)
            if here.any():
                part, so_far = (
                    self.descend(children[number], depth + 1, rows[here]),
                    result.take(here),
                )
                values = np.log(part.values) if axis.lookup == "log" else part.values
                total = so_far.values + weight[here] * values
                result.put(here, Column(total, merge_gaps(so_far.gaps, part.gaps)))
        if axis.lookup == "log":
            result.values = np.exp(result.values)
        return inside


def _number(written: Any) -> float:
    try:
        number = float(written)
    except (TypeError, ValueError):
        number = math.nan
    if not math.isfinite(number):
        raise ExpressionError("cell", cell=written)
    return number


def _exact(written: Any, factor: float) -> float | bool | str:
    if written in ("true", "false"):
        return bool(written == "true")
    return _number(written) * factor if re.fullmatch(r"-?[\d.]+", str(written)) else str(written)


def _band(written: Any, factor: float) -> Band:
    if found := _INTERVAL.fullmatch(str(written)):
        low, high = _number(found[2]) * factor, _number(found[3]) * factor
        return Band(low, high, found[1] == "[", found[4] == "]")
    if found := _ONE_SIDED.fullmatch(str(written)):
        edge, closed = _number(found[2]) * factor, "=" in found[1]
        if "<" in found[1]:
            return Band(-math.inf, edge, False, closed)
        return Band(edge, math.inf, closed, False)
    point = _number(written) * factor
    return Band(point, point, True, True)
