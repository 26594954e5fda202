"""Evaluates a term for many rows at once, and only as far as each row needs."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import reduce
from math import isfinite
from typing import Any, Protocol

import numpy as np

from checker.language import terms
from checker.language.aggregates import AGGREGATES, Groups, interpolate
from checker.language.columns import (
    Column,
    Gap,
    Mask,
    Rows,
    Values,
    array_of,
    gaps_by_owner,
    merge_gaps,
    span_lengths,
    stops_in_doubt,
    united,
    unless_in_doubt,
    unspan,
)
from checker.language.operations import OPERATIONS
from checker.language.terms import Member, Term
from checker.language.text import Text, join
from checker.language.types import Number, RowOf, RowsOf, Truth, Type, Words
from checker.language.units import Unit, unit

EPOCH = date(1970, 1, 1)
UNDEFINED = Gap.of(
    "review",
    Text(
        "Công thức không có giá trị với số liệu này (chia cho 0, căn của số âm hoặc tương tự).",
        "The formula has no value for these data (a division by zero, a negative root or such).",
    ),
)
_NO_RESULT = Gap.of(
    "review",
    Text("Phương pháp không cho kết quả với số liệu này.", "The method gives no result here."),
)


class World(Protocol):
    """Where a term's members get their values."""

    def read(self, member: Member, scope: Hashable, rows: Rows) -> Column:
        """The member's value as seen from some rows of a scope."""

    def reads_printed(self, erratum: str) -> bool:
        """Whether to take the printed reading. Asking marks the erratum as used."""

    def call(self, method: Callable[..., Any], arguments: Mapping[str, Any]) -> Any:
        """The method's result, or a `Gap` that says why it has none."""


@dataclass(frozen=True, slots=True)
class Context:
    """Rows of a scope, with the values of the loop variables in each."""

    world: World
    scope: Hashable
    rows: Rows
    variables: Mapping[str, Column] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, positions: Rows | Mask) -> "Context":
        variables = {name: column.take(positions) for name, column in self.variables.items()}
        return Context(self.world, self.scope, self.rows[positions], variables)


def evaluate(term: Term, context: Context) -> Column:
    """A fresh column with the term's value in each row. It never holds a known NaN."""
    with np.errstate(all="ignore"):
        return _evaluate(term, context)


def _evaluate(term: Term, context: Context) -> Column:
    if not len(context):
        return Column.blank(0, term.type)
    return _EVALUATORS[type(term)](term, context)


def _all(term: terms.Compound, context: Context) -> list[Column]:
    return [_evaluate(argument, context) for argument in term.arguments]


def _gaps(columns: Sequence[Column]) -> Values | None:
    return reduce(merge_gaps, (column.gaps for column in columns), None)


def _defined(result: Column, operands: Sequence[Column] = ()) -> Column:
    """Infinity may be passed on, as a dry site's water depth is, but never made."""
    if result.values.dtype == np.float64 and not np.isfinite(result.values).all():
        inherited = np.logical_or.reduce(
            [np.isinf(column.values) for column in operands if column.values.dtype == np.float64]
        )
        made = np.isinf(result.values) & ~inherited if operands else False
        result.mark(result.known & (np.isnan(result.values) | made), UNDEFINED)
    return result


def _constant(term: terms.Constant, context: Context) -> Column:
    column = Column.blank(len(context), term.type)
    column.values.fill(term.value)
    return column


def _load(term: terms.Load, context: Context) -> Column:
    if term.via is None:
        return context.world.read(term.member, context.scope, context.rows)
    assert isinstance(term.via.type, RowOf)
    owner = _evaluate(term.via, context)
    if owner.gaps is None:
        return context.world.read(term.member, term.via.type.scope, owner.values)
    known = owner.known
    result = Column(Column.blank(len(owner), term.type).values, owner.gaps)
    result.put(known, context.world.read(term.member, term.via.type.scope, owner.values[known]))
    return result


def _local(term: terms.Local, context: Context) -> Column:
    return context.variables[term.name].take(np.arange(len(context)))


def _attribute(term: terms.Attribute, context: Context) -> Column:
    absent = Gap.of("missing", Text.of(term.name), term.name)

    def value(owner: Any) -> Any:
        if type(owner) is Gap:
            return owner
        if type(owner) is dict:
            return owner.get(term.name, absent)
        found = getattr(owner, term.name)
        return _NO_RESULT if found is None else found

    return _defined(Column.of([value(o) for o in _all(term, context)[0].items()], term.type))


def _apply(term: terms.Apply, context: Context) -> Column:
    operands = _all(term, context)
    result = Column(Column.blank(len(context), term.type).values, _gaps(operands))
    known = slice(None) if result.gaps is None else result.known
    compute = OPERATIONS[term.operation].compute
    result.values[known] = compute(*(operand.values[known] for operand in operands))
    return _defined(result, operands)


def _logic(term: terms.Logic, context: Context) -> Column:
    result = Column(np.full(len(context), term.conjunction))
    undecided = np.arange(len(context))
    for argument in term.arguments:
        operand = _evaluate(argument, context.take(undecided))
        decides = operand.known & (operand.values != term.conjunction)
        earlier, stops = result.take(undecided).gaps, stops_in_doubt(term.conjunction)
        doubts = merge_gaps(
            unless_in_doubt(earlier, operand.gaps, stops),
            unless_in_doubt(operand.gaps, earlier, stops),
        )
        result.put(undecided, Column(result.values[undecided], doubts))
        result.put(undecided[decides], Column(operand.values[decides]))
        undecided = undecided[~decides]
    return result


def _choice(term: terms.Choice, context: Context) -> Column:
    test, then, otherwise = term.arguments
    condition = _evaluate(test, context)
    known = condition.known
    result = Column(Column.blank(len(context), term.type).values, condition.gaps)
    for branch, taken in ((then, known & condition.values), (otherwise, known & ~condition.values)):
        if taken.any():
            result.put(taken, _evaluate(branch, context.take(taken)))
    return result


def unit_of(term: Term) -> Unit:
    """The unit in which to show a term: that of the first thing in it with the same dimension."""
    if not isinstance(term.type, Number) or term.type.dimension is None:
        return unit("")
    for part in term.walk():
        own = part.member.unit if isinstance(part, terms.Load) else getattr(part, "unit", None)
        # A date less a date is no date, and 30 % of a count is no percentage.
        passed_on = own and own.name != "date" and (own.name != "%" or isinstance(part, terms.Load))
        if own and part.type == term.type and (passed_on or part is term):
            return own
    return unit(term.type.dimension.base_unit)


def in_words(value: Any, type_: Type, shown_in: Unit) -> Text:
    """A value for a sentence: `3,15 cm`, a choice by its name, a date."""
    match type_:
        case _ if type(value) is Gap:
            return Text.of("?")
        case Number() if shown_in.name == "date":
            try:
                day = EPOCH + timedelta(days=round(value / shown_in.factor))
            except OverflowError:
                return Text.of("?")
            return Text(f"{day:%d/%m/%Y}", day.isoformat())
        case Number():
            spaced = shown_in.name not in ("", "deg")
            return join([value / shown_in.factor, shown_in.label], " " if spaced else "")
        case Truth():
            return Text("có", "yes") if value else Text("không", "no")
        case Words(choices):
            return value if isinstance(value, Text) else choices.get(value, Text.of(value))
    return Text.of("…")


def _message(term: terms.Message, context: Context) -> Column:
    values = {
        name: [in_words(value, argument.type, unit_of(argument)) for value in column.items()]
        for name, argument, column in zip(
            term.placeholders, term.arguments, _all(term, context), strict=True
        )
    }
    texts = [
        term.text.fill(**{name: column[row] for name, column in values.items()})
        for row in range(len(context))
    ]
    return Column(array_of(texts))


def _stop(term: terms.Stop, context: Context) -> Column:
    texts = _all(term, context)[0].values
    gaps = {text: Gap.of(term.kind, text) for text in set(texts)}
    return Column(np.zeros(len(texts), np.bool_), array_of([gaps[text] for text in texts]))


def _is_absent(value: Any) -> bool:
    return type(value) is Gap and value.kind == "missing"


def _given(term: terms.Given, context: Context) -> Column:
    column = _all(term, context)[0]
    if column.gaps is None:
        return Column(column.known)
    return Column(array_of([not _is_absent(gap) for gap in column.gaps], np.bool_))


def _reading(term: terms.Reading, context: Context) -> Column:
    return _evaluate(term.arguments[context.world.reads_printed(term.erratum)], context)


def _gather(term: terms.Gather, context: Context) -> Column:
    columns = _all(term, context)
    rows = list(zip(*(column.items() for column in columns), strict=True)) or [()] * len(context)
    if term.names is None:
        return Column(array_of(rows), _gaps(columns))
    return Column(array_of([dict(zip(term.names, row, strict=True)) for row in rows]))


def _item(term: terms.Item, context: Context) -> Column:
    def pick(items: Any, position: Any) -> Any:
        if type(items) is Gap or type(position) is Gap:
            return united(part for part in (items, position) if type(part) is Gap)
        if isinstance(items, int):
            items = unspan(np.array([items]))[1]
        within = 1 <= position <= len(items) and position == int(position)
        return items[int(position) - 1] if within else UNDEFINED

    lists, positions = (column.items() for column in _all(term, context))
    return Column.of(list(map(pick, lists, positions)), term.type)


def _lookup(term: terms.Lookup, context: Context) -> Column:
    keys = _all(term, context)
    return _defined(term.table.read(term.column, keys, context.world.reads_printed))


def _whole(value: float) -> int | Gap:
    return round(value) if isfinite(value) else UNDEFINED


def _invoke(term: terms.Invoke, context: Context) -> Column:
    columns = []
    for name, column in zip(term.names, _all(term, context), strict=True):
        parameter, values = term.method.parameters[name], column.items()
        if parameter.whole:
            values = [_whole(value) if type(value) is float else value for value in values]
        if parameter.admits_none and column.gaps is not None:
            values = [None if _is_absent(value) else value for value in values]
        columns.append(values)

    call, method, names = context.world.call, term.method.call, term.names
    has_gaps = any(Gap in set(map(type, values)) for values in columns)

    def result(*values: Any) -> Any:
        if has_gaps and Gap in map(type, values):
            return united(value for value in values if type(value) is Gap)
        found = call(method, dict(zip(names, values, strict=True)))
        return _NO_RESULT if found is None else found

    results = list(map(result, *columns)) if columns else [result()] * len(context)
    return _defined(Column.of(results, term.type))


def items_of(source: Term, context: Context) -> tuple[Rows, Column, Values | None]:
    """Every item of each row's list: the row's position, the item, and which lists are unknown."""
    lists = _evaluate(source, context)
    known = np.flatnonzero(lists.known)
    if isinstance(source.type, RowsOf):
        owner, rows = unspan(lists.values[known])
        return known[owner], Column(rows), lists.gaps
    values = lists.values[known]
    owner = np.repeat(known, np.fromiter(map(len, values), np.int64, len(values)))
    item_type = getattr(source.type, "item", source.type)
    return owner, Column.of([item for items in values for item in items], item_type), lists.gaps


@dataclass(frozen=True, slots=True)
class Expansion:
    """A row for each pass through the loops of an aggregate."""

    context: Context
    owner: Rows
    doubts: Values | None
    """For each pass, why it is not known whether it meets the loops' conditions."""
    unlisted: Values | None
    """For each original row, why one of its lists is unknown."""


def expand(loops: Sequence[terms.Loop], context: Context) -> Expansion:
    size, owner = len(context), np.arange(len(context))
    doubts = unlisted = None
    for loop in loops:
        outer, items, gaps = items_of(loop.source, context)
        unlisted = merge_gaps(unlisted, gaps_by_owner(gaps, owner, size))
        context, owner = context.take(outer), owner[outer]
        variables = {**context.variables, loop.variable: items}
        context = Context(context.world, context.scope, context.rows, variables)
        doubts = None if doubts is None else doubts[outer]
        if loop.condition:
            test = _evaluate(loop.condition, context)
            kept = test.values | ~test.known
            doubts = Column(test.values, merge_gaps(doubts, test.gaps)).take(kept).gaps
            context, owner = context.take(kept), owner[kept]
    return Expansion(context, owner, doubts, unlisted)


def _length(source: Term, context: Context) -> Column:
    """Counts without listing: each of many rows may be asking about one long list."""
    lists = _evaluate(source, context)
    lengths = np.zeros(len(lists))
    known = lists.values[lists.known]
    is_rows = isinstance(source.type, RowsOf)
    lengths[lists.known] = span_lengths(known) if is_rows else list(map(len, known))
    return Column(lengths, lists.gaps)


def _over(term: terms.Over, context: Context) -> Column:
    match term:
        case terms.Over(_, (terms.Local(_, item),), "count", (terms.Loop(name, source, None),)):
            if item == name:
                return _length(source, context)
    passes = expand(term.loops, context)
    parts = [
        Column(part.values, merge_gaps(unless_in_doubt(part.gaps, passes.doubts), passes.doubts))
        for part in _all(term, passes.context)
    ]
    groups = Groups(len(context), passes.owner, parts)
    if term.at:
        result = interpolate(_evaluate(term.at, context), groups)
    else:
        result = AGGREGATES[term.aggregate].compute(groups)
    if passes.unlisted is not None:
        unlisted = passes.unlisted.astype(np.bool_)
        if term.aggregate in ("any", "all"):
            unlisted &= ~result.known | (result.values == (term.aggregate == "all"))
        result.put(unlisted, Column(result.values[unlisted], passes.unlisted[unlisted]))
    if result.values.dtype != np.float64 or np.isfinite(result.values).all():
        return result
    # Each list passes on an infinity only if it held one.
    held = groups.total(np.isinf(parts[-1 if term.at else 0].values)) > 0
    return _defined(result, [Column(np.where(held, np.inf, 0.0))])


_EVALUATORS: dict[type, Callable[[Any, Context], Column]] = {
    terms.Constant: _constant,
    terms.Load: _load,
    terms.Local: _local,
    terms.Attribute: _attribute,
    terms.Apply: _apply,
    terms.Logic: _logic,
    terms.Choice: _choice,
    terms.Noted: lambda term, context: _all(term, context)[0],
    terms.Message: _message,
    terms.Stop: _stop,
    terms.Given: _given,
    terms.Reading: _reading,
    terms.Gather: _gather,
    terms.Item: _item,
    terms.Lookup: _lookup,
    terms.Invoke: _invoke,
    terms.Over: _over,
}
