"""Values for many rows at once, any of which may be unknown for stated reasons."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.language.text import Text
from checker.language.types import Number, RowOf, RowsOf, Truth, Type

Rows = NDArray[np.int64]
Mask = NDArray[np.bool_]
Values = NDArray[Any]
ReasonKind = Literal["not_applicable", "fail", "missing", "review"]
PRECEDENCE: tuple[ReasonKind, ...] = ("not_applicable", "fail", "missing", "review")
STOPS = PRECEDENCE[:2]
"""The kinds that are an answer, and not a doubt."""


class Reason(NamedTuple):
    """Why there is no value. For a missing input, `key` names it and `text` says what it is."""

    kind: ReasonKind
    key: str
    text: Text


class Gap(frozenset[Reason]):
    """All the reasons why one value is unknown."""

    __slots__ = ("kind",)
    kind: ReasonKind
    """The kind that decides the verdict."""

    def __init__(self, reasons: Iterable[Reason] = ()) -> None:
        self.kind = min([reason.kind for reason in self], key=PRECEDENCE.index, default="review")

    @classmethod
    def of(cls, kind: ReasonKind, text: Text, key: str = "") -> "Gap":
        return cls([Reason(kind, key, text)])

    def reasons(self, kind: ReasonKind) -> list[Reason]:
        return sorted(reason for reason in self if reason.kind == kind)


def united(gaps: Iterable[Gap | None]) -> Gap | None:
    """The reasons of all the gaps given, or None if there are none."""
    present = [gap for gap in gaps if gap is not None]
    if len(present) < 2:
        return present[0] if present else None
    return Gap(frozenset[Reason]().union(*present))


def dtype_of(type_: Type) -> type:
    match type_:
        case Number():
            return np.float64
        case Truth():
            return np.bool_
        case RowOf() | RowsOf():
            return np.int64
        case _:
            return np.object_


def array_of(items: Sequence[Any], dtype: Any = np.object_) -> Values:
    """A flat array, even of items that are themselves sequences."""
    return np.fromiter(items, dtype, len(items))


def distinct(rows: Rows) -> Rows:
    """In rising order. Rows mostly come sorted, which `np.unique` takes no advantage of."""
    rows = np.sort(rows, kind="stable")
    return np.concatenate([rows[:1], rows[1:][rows[1:] != rows[:-1]]])


def span(start: Rows, count: Rows) -> Rows:
    """Pack a run of rows into one integer each, so that every column is one-dimensional."""
    return start << 32 | count


def span_lengths(spans: Rows) -> Rows:
    return spans & 0xFFFFFFFF


def unspan(spans: Rows) -> tuple[Rows, Rows]:
    """For every row in the runs: the position of its run, and its own number."""
    start, count = spans >> 32, span_lengths(spans)
    owner = np.repeat(np.arange(len(spans)), count)
    return owner, np.arange(len(owner)) + (start - np.cumsum(count) + count)[owner]


@dataclass(slots=True)
class Column:
    """A value for each row. Where `gaps` holds a `Gap`, the entry of `values` means nothing."""

    values: Values
    gaps: Values | None = field(default=None)

    @classmethod
    def blank(cls, size: int, type_: Type) -> "Column":
        return cls(np.zeros(size, dtype_of(type_)))

    @classmethod
    def of(cls, items: Sequence[Any], type_: Type) -> "Column":
        """From Python values, among which a `Gap` stands for an unknown one."""
        if Gap not in set(map(type, items)):
            return cls(array_of(items, dtype_of(type_)))
        gaps = [item if type(item) is Gap else None for item in items]
        values = [0 if gap else item for item, gap in zip(items, gaps, strict=True)]
        return cls(array_of(values, dtype_of(type_)), array_of(gaps))

    def __len__(self) -> int:
        return len(self.values)

    @property
    def known(self) -> Mask:
        if self.gaps is None:
            return np.ones(len(self), np.bool_)
        return ~self.gaps.astype(np.bool_)

    def items(self) -> list[Any]:
        """Python values, with a `Gap` for each unknown one."""
        values: list[Any] = self.values.tolist()
        if self.gaps is None:
            return values
        return [gap or value for value, gap in zip(values, self.gaps, strict=True)]

    def take(self, positions: Rows | Mask) -> "Column":
        gaps = None if self.gaps is None else self.gaps[positions]
        return Column(
            self.values[positions], gaps if gaps is not None and np.count_nonzero(gaps) else None
        )

    def put(self, positions: Rows | Mask | slice, other: "Column") -> None:
        """Overwrite some rows, their gaps included."""
        self.values[positions] = other.values
        if other.gaps is not None or self.gaps is not None:
            self._own_gaps()[positions] = other.gaps

    def mark(self, positions: Rows | Mask, gap: Gap) -> None:
        """Make some rows unknown for one reason."""
        if len(self.values[positions]):
            self._own_gaps()[positions] = gap

    def _own_gaps(self) -> Values:
        if self.gaps is None:
            self.gaps = np.full(len(self), None, np.object_)
        return self.gaps


def merge_gaps(first: Values | None, second: Values | None) -> Values | None:
    """Row by row, the reasons of both."""
    if first is None or second is None:
        either = second if first is None else first
        return None if either is None else either.copy()
    in_first = first.astype(np.bool_)
    merged = np.where(in_first, first, second)
    for position in np.flatnonzero(in_first & second.astype(np.bool_)):
        if not second[position] <= first[position]:
            merged[position] = Gap(first[position] | second[position])
    return merged


def unless_in_doubt(
    gaps: Values | None, doubts: Values | None, stops: Sequence[ReasonKind] = STOPS
) -> Values | None:
    """Drop the `stops` from each row that has a doubt: once settled, it may not reach them."""
    if gaps is None or doubts is None:
        return gaps
    gaps = gaps.copy()
    for position in np.flatnonzero(doubts.astype(np.bool_) & gaps.astype(np.bool_)):
        if doubts[position].kind not in STOPS:
            gaps[position] = Gap(r for r in gaps[position] if r.kind not in stops) or None
    return gaps


def stops_in_doubt(conjunction: bool) -> Sequence[ReasonKind]:
    """What an unknown condition holds back in `and`, or else in `or`. A failure fails any `and`."""
    return STOPS[:1] if conjunction else STOPS


def doubts_among(gaps: Values | None) -> Values | None:
    """Only those gaps that more data or a person could settle."""
    return (
        None if gaps is None else array_of([g if g and g.kind not in STOPS else None for g in gaps])
    )


def gaps_by_owner(gaps: Values | None, owner: Rows, size: int) -> Values | None:
    """For each owner, the reasons of all its rows."""
    if gaps is None:
        return None
    grouped: dict[int, list[Gap]] = {}
    present = gaps.astype(np.bool_)
    for position, gap in zip(owner[present].tolist(), gaps[present], strict=True):
        grouped.setdefault(position, []).append(gap)
    result = np.full(size, None, np.object_)
    for position, group in grouped.items():
        result[position] = united(group)
    return result if grouped else None
