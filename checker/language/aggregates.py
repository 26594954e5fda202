"""Functions of a whole list. Each works on the items of many lists at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.language.columns import (
    Column,
    Gap,
    Rows,
    Values,
    array_of,
    doubts_among,
    gaps_by_owner,
    merge_gaps,
    stops_in_doubt,
    unless_in_doubt,
)
from checker.language.operations import at_most
from checker.language.text import Text
from checker.language.types import ListOf, Number, Truth, Type, comparable, dimension_of, unify

_EMPTY = Text("Không có dòng nào để tính.", "There are no rows to work from.")
_OFF_CURVE = Text(
    "Giá trị {x} nằm ngoài các điểm đã cho, từ {low} đến {high}.",
    "The value {x} is outside the points given, from {low} to {high}.",
)


@dataclass(frozen=True, slots=True)
class Groups:
    """The items of `size` lists, one after another. `owner` rises and says whose each item is."""

    size: int
    owner: Rows
    parts: Sequence[Column]

    @property
    def counts(self) -> Rows:
        return np.bincount(self.owner, minlength=self.size)

    @property
    def gaps(self) -> Values | None:
        """For each list, why any of its items is unknown."""
        gaps = self.parts[0].gaps
        for part in self.parts[1:]:
            gaps = merge_gaps(gaps, part.gaps)
        return gaps_by_owner(gaps, self.owner, self.size)

    def total(self, values: Values) -> Values:
        return np.bincount(self.owner, values, self.size).astype(np.float64)

    def lists(self, part: int = 0) -> list[tuple[object, ...]]:
        values = self.parts[part].values.tolist()
        ends = [0, *np.cumsum(self.counts).tolist()]
        return [tuple(values[start:end]) for start, end in pairwise(ends)]

    def pick(self, order: Rows) -> Column:
        """Of each list, the item that comes first in `order`."""
        owners, first = np.unique(self.owner[order], return_index=True)
        picked = Column(np.zeros(self.size, self.parts[0].values.dtype))
        picked.put(owners, self.parts[0].take(order[first]))
        return self.not_empty(picked)

    def not_empty(self, column: Column) -> Column:
        column.mark(self.counts == 0, Gap.of("review", _EMPTY))
        return column


@dataclass(frozen=True, slots=True)
class Aggregate:
    """`parts` names what each item consists of: one value, or a pair."""

    parts: tuple[str, ...]
    typing: Callable[[Sequence[Type]], Type]
    compute: Callable[[Groups], Column]


def _extreme(sign: int) -> Callable[[Groups], Column]:
    def compute(groups: Groups) -> Column:
        picked = groups.pick(np.argsort(sign * groups.parts[-1].values, kind="stable"))
        return Column(picked.values, merge_gaps(picked.gaps, groups.gaps))

    return compute


def _at_extreme(sign: int) -> Callable[[Groups], Column]:
    def compute(groups: Groups) -> Column:
        keys = groups.parts[1]
        picked = groups.pick(np.argsort(sign * keys.values, kind="stable"))
        doubts = gaps_by_owner(keys.gaps, groups.owner, groups.size)
        return Column(picked.values, merge_gaps(picked.gaps, doubts))

    return compute


def _mean(groups: Groups) -> Column:
    values = groups.parts[0].values
    weights = groups.parts[1].values if len(groups.parts) > 1 else np.ones(len(values))
    mean = groups.total(values * weights) / groups.total(weights)
    return groups.not_empty(Column(mean, groups.gaps))


def _decided_by(decisive: bool) -> Callable[[Groups], Column]:
    """Three-valued `any` or `all`: one known item can settle it whatever the others are."""

    def compute(groups: Groups) -> Column:
        items = groups.parts[0]
        settled = groups.total(items.known & (items.values == decisive)) > 0
        doubts = gaps_by_owner(doubts_among(items.gaps), groups.owner, groups.size)
        gaps = unless_in_doubt(groups.gaps, doubts, stops_in_doubt(not decisive))
        if gaps is not None:
            gaps[settled] = None
        return Column(settled == decisive, gaps)

    return compute


def _distinct(groups: Groups) -> Column:
    return Column(array_of([len(set(items)) for items in groups.lists()], np.float64), groups.gaps)


def interpolate(at: Column, groups: Groups) -> Column:
    """Read each list of (x, y) points linearly at a value. Beyond its ends there is no answer."""
    result = groups.not_empty(Column(np.zeros(groups.size), merge_gaps(at.gaps, groups.gaps)))
    abscissae, ordinates = groups.lists(0), groups.lists(1)
    for row in np.flatnonzero(result.known).tolist():
        order = np.argsort(np.array(abscissae[row]), kind="stable")
        xs, ys, x = np.array(abscissae[row])[order], np.array(ordinates[row])[order], at.values[row]
        result.values[row] = np.interp(x, xs, ys)
        if not (at_most(xs[0], x) and at_most(x, xs[-1])):
            text = _OFF_CURVE.fill(x=float(x), low=float(xs[0]), high=float(xs[-1]))
            result.mark(np.array([row]), Gap.of("review", text))
    return result


def _numbers(types: Sequence[Type]) -> Type:
    return [Number(dimension_of(type_)) for type_ in types][0]  # noqa: RUF015 - each is checked


def _keyed(types: Sequence[Type]) -> Type:
    dimension_of(types[1])
    return types[0]


def _conditions(types: Sequence[Type]) -> Type:
    return unify(Truth(), types[0])


def _tally(types: Sequence[Type]) -> Type:
    comparable(types[0])
    return Number()


def _in_order(groups: Groups) -> Rows:
    return np.arange(len(groups.owner))


_ONE = ("x",)

AGGREGATES = {
    "sum": Aggregate(_ONE, _numbers, lambda g: Column(g.total(g.parts[0].values), g.gaps)),
    "mean": Aggregate(_ONE, _numbers, _mean),
    "weighted": Aggregate(("value", "weight"), _numbers, _mean),
    "min": Aggregate(_ONE, _numbers, _extreme(1)),
    "max": Aggregate(_ONE, _numbers, _extreme(-1)),
    "at_min": Aggregate(("value", "key"), _keyed, _at_extreme(1)),
    "at_max": Aggregate(("value", "key"), _keyed, _at_extreme(-1)),
    "count": Aggregate(_ONE, lambda _: Number(), lambda g: Column(g.counts * 1.0, g.gaps)),
    "distinct": Aggregate(_ONE, _tally, _distinct),
    "any": Aggregate(_ONE, _conditions, _decided_by(True)),
    "all": Aggregate(_ONE, _conditions, _decided_by(False)),
    "first": Aggregate(_ONE, lambda types: types[0], lambda g: g.pick(_in_order(g))),
    "last": Aggregate(_ONE, lambda types: types[0], lambda g: g.pick(_in_order(g)[::-1])),
    "list": Aggregate(
        _ONE, lambda types: ListOf(types[0]), lambda g: Column(array_of(g.lists()), g.gaps)
    ),
}
