"""Runs the examples that sit beside checks and quantities."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

import numpy as np

from checker.engine.assessment import Cases, assess
from checker.engine.documents import Entry
from checker.engine.governing import comparison_unit
from checker.engine.model import Model
from checker.engine.outcomes import VERDICTS
from checker.engine.packs import Pack
from checker.engine.quantities import Quantity, fraction
from checker.engine.rules import Check, conjuncts
from checker.engine.scopes import Input, Member, Scope
from checker.engine.world import World, held_value, one
from checker.language.columns import Column, Gap, span
from checker.language.evaluation import EPOCH, in_words
from checker.language.faults import ExpressionError, unknown_name
from checker.language.methods import fields_of
from checker.language.text import Text, join
from checker.language.types import (
    Instance,
    ListOf,
    Number,
    Record,
    RowOf,
    RowsOf,
    Truth,
    Type,
    Words,
    describe,
    unify,
)
from checker.language.units import Unit, unit
from checker.problems import InputError, Problem
from checker.wording import say

_MEASURE = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d\d?(?!\d))?)\s*(\S*)", re.IGNORECASE)
_LONGEST_NUMBER = 40
_TODAY = date(2030, 1, 1)
"""What `today` is in an example, so that none goes stale."""


def _unreadable(written: object, type_: Type) -> ExpressionError:
    return ExpressionError("mismatch", expected=describe(type_), found=written)


def _date(written: Any) -> date:
    try:
        return date.fromisoformat(written)
    except (TypeError, ValueError):
        raise ExpressionError("mismatch", expected="YYYY-MM-DD", found=written) from None


def _measure(written: Any, type_: Number, own: Unit) -> tuple[float, float]:
    """A number in base units, and the size of its last digit."""
    if own.name == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", str(written)):
        return (_date(written) - EPOCH).days * own.factor, 0
    if not (found := _MEASURE.fullmatch(str(written))) or len(found[1]) > _LONGEST_NUMBER:
        raise _unreadable(written, type_)
    written_in = unit(found[2]) if found[2] else own.canonical
    if found[2]:
        unify(type_, Number(written_in.dimension))
    digit = 10.0 ** int(Decimal(found[1]).as_tuple().exponent)
    return float(found[1]) * written_in.factor, digit * written_in.factor


def _nested(given: Mapping[str, Any]) -> dict[str, Any]:
    """Turn `a.b: 1` into `a: {b: 1}`."""
    result: dict[str, Any] = {}
    for path, value in given.items():
        key, _, rest = path.partition(".")
        value = {rest: value} if rest else value
        earlier = result.get(key)
        result[key] = (
            earlier | value if isinstance(earlier, dict) and isinstance(value, dict) else value
        )
    return result


def _is_preset(value: Any) -> bool:
    return type(value) is dict or (type(value) is tuple and any(map(_is_preset, value)))


class _BenchWorld(World):
    def call(self, method: Callable[..., Any], arguments: Mapping[str, Any]) -> Any:
        """A preset stands for some fields of a result, and is nothing that a method could take."""
        for name, value in arguments.items():
            if _is_preset(value):
                return Gap.of("missing", Text.of(name), name)
        return super().call(method, arguments)


class _Bench:
    """A world with one row in a scope, in which only what an example gives is present."""

    def __init__(self, model: Model, subject: Check | Quantity, given: Mapping[str, Any]) -> None:
        self.world = _BenchWorld(model, {}, _TODAY)
        self._subject = subject
        self._packs = subject.names.packs
        self.row = self._listed_row(subject.scope)
        self._give(subject.scope, self.row, given, through_dot=False)

    def _put(self, member: Member, row: int, value: Any) -> None:
        self.world.store(member).put(one(row), Column.of([value], member.type))

    def _listed_row(self, scope: Scope) -> int:
        """A new row, which is all that its owner's list holds."""
        if scope.parent is None or scope.holder is None:
            return 0
        parent = self._listed_row(scope.parent)
        spans = self.world.frame(scope).append(one(1), one(parent), [{}])
        row = len(self.world.frame(scope)) - 1
        if scope.holder.scope in scope.chain:
            owner = int(self.world.climb(scope, one(row), scope.holder.scope)[0])
            self._put(scope.holder, owner, row if scope.is_object else int(spans[0]))
        return row

    def _new_rows(self, scope: Scope, count: int, at: tuple[Scope, int]) -> range:
        """Rows that belong to the row `at` if they can, and otherwise to a new owner."""
        assert scope.parent is not None
        if scope.base:
            parents = np.array(self._new_rows(scope.base, count, at), np.int64)
        elif scope.parent in at[0].chain:
            parents = np.repeat(self.world.climb(at[0], one(at[1]), scope.parent), count)
        else:
            parents = np.repeat(self._new_rows(scope.parent, 1, at)[0], count)
        frame = self.world.frame(scope)
        frame.append(one(count), parents, [{}] * count)
        return range(len(frame) - count, len(frame))

    def _give(self, scope: Scope, row: int, given: Any, through_dot: bool) -> None:
        if not isinstance(given, dict):
            raise _unreadable(given, RowOf(scope))
        for key, written in _nested(given).items():
            if key == "today":
                self.world.today = _date(written)
                continue
            member = scope.find(key, self._packs, through_dot)
            own = int(self.world.climb(scope, one(row), member.scope)[0])
            if key == "index":
                if not re.fullmatch(r"[0-9]{1,9}", str(written)):
                    raise _unreadable(written, Number())
                self.world.frame(member.scope).index[own] = int(written)
            elif member.type == RowOf(member.scope) and key in member.scope.builtins:
                self._give(member.scope, own, written, through_dot=True)
            else:
                self._preset(member, own, written)

    def _preset(self, member: Member, row: int, written: Any) -> None:
        typed = member.namesake if isinstance(member, Quantity) else member
        field = typed.field if isinstance(typed, Input) else None
        if field and isinstance(written, str) and written in field.words:
            is_list = isinstance(member.type, RowsOf)
            value = 0 if is_list else held_value(field, written)
        else:
            own = (field.item or field).unit if field else member.unit
            value = self._value(written, member.type, own, (member.scope, row))
        # Where a quantity has taken an input's name, both get the value, unless it is under test.
        if isinstance(typed, Input) and typed is not member and typed.type == member.type:
            self._put(typed, int(self.world.climb(member.scope, one(row), typed.scope)[0]), value)
        if member is not self._subject:
            self._put(member, row, value)

    def _value(self, written: Any, type_: Type, own: Unit, at: tuple[Scope, int]) -> Any:
        match type_, written:
            case Number(), str():
                return _measure(written, type_, own)[0]
            case Truth(), "true" | "false":
                return written == "true"
            case Words(choices), str():
                if choices and written not in choices:
                    raise unknown_name(written, choices)
                return written
            case RowOf(Scope() as scope), _:
                row = self._new_rows(scope, 1, at)[0]
                self._give(scope, row, written, through_dot=True)
                return row
            case RowsOf(Scope() as scope), list():
                rows = self._new_rows(scope, len(written), at)
                for row, item in zip(rows, written, strict=True):
                    keys = scope.kind.keywords.get("x-positional", ()) if scope.kind else ()
                    named = dict(zip(keys, item, strict=False)) if isinstance(item, list) else item
                    self._give(scope, row, named, through_dot=True)
                return int(span(one(rows.start), one(len(rows)))[0])
            case ListOf(item_type), list():
                return tuple(self._value(item, item_type, own, at) for item in written)
            case Instance() | Record(), dict():
                fields = (
                    dict(type_.fields)
                    if isinstance(type_, Record)
                    else fields_of(type_.python_class)
                )
                for key in _nested(written).keys() - fields.keys():
                    raise unknown_name(key, fields)
                return {
                    k: self._value(v, fields[k], unit(""), at) for k, v in _nested(written).items()
                }
        raise _unreadable(written, type_)


@dataclass(frozen=True)
class Example:
    subject: Check | Quantity
    entry: Entry
    model: Model

    def fault(self) -> Problem | None:
        """What is wrong with it, if it does not give what it says."""
        subject = self.subject
        try:
            with self.entry.blamed("given"):
                given = self.entry.get("given", {})
                bench = _Bench(self.model, subject, given)
                if isinstance(subject, Check):
                    faults = list(_check_faults(subject, self.entry, bench))
                else:
                    faults = list(_quantity_faults(subject, self.entry, bench))
        except InputError as error:
            return error.problems[0]
        message = say("rules.example", name=subject.id, faults=join(faults, "; "))
        return Problem(self.entry.place(), message) if faults else None


def _differs(found: Any, written: Any, type_: Type, own: Unit, entry: Entry) -> Iterator[Text]:
    if type(found) is Gap:
        yield say("rules.expected", expected=written, found=_in_full(found.kind, found))
        return
    if isinstance(type_, ListOf) and isinstance(written, list) and len(written) == len(found):
        for item, expected in zip(found, written, strict=True):
            yield from _differs(item, expected, type_.item, own, entry)
        return
    if isinstance(type_, Number):
        value, digit = _measure(written, type_, own)
        slack = fraction(entry["within"]) * abs(value) if "within" in entry else digit * 0.51
        # A whole number such as 1 or 0 is meant exactly, not to within a half.
        agrees = (
            abs(found - value)
            <= (slack if "within" in entry else min(slack, 0.02 * abs(value))) + 1e-12
        )
        found = found / own.canonical.factor
    else:
        agrees = str(found).lower() == str(written).lower()
    if not agrees:
        yield say(
            "rules.expected",
            expected=written,
            found=f"{found:.6g}" if isinstance(found, float) else found,
        )


def _in_full(verdict: str, gap: Gap | None) -> Text:
    reasons = [reason.key or reason.text for reason in sorted(gap or ())]
    return join([verdict, *reasons], ": " if len(reasons) == 1 else ", ")


def _quantity_faults(quantity: Quantity, entry: Entry, bench: _Bench) -> Iterator[Text]:
    found = bench.world.read(quantity, quantity.scope, one(bench.row)).items()[0]
    if "value" in entry:
        yield from _differs(found, entry["value"], quantity.type, quantity.unit, entry)
    elif type(found) is not Gap or found.kind != entry.get("verdict"):
        shown = (
            _in_full(found.kind, found)
            if type(found) is Gap
            else in_words(found, quantity.type, quantity.unit)
        )
        yield say("rules.expected", expected=entry.get("verdict"), found=shown)


def _check_faults(check: Check, entry: Entry, bench: _Bench) -> Iterator[Text]:
    cases = Cases(check.scope, one(bench.row), one(0))
    assessments = assess(check, bench.world, cases, list(conjuncts(check.when)))
    found = next(assessment for assessment in assessments if len(assessment.rank))
    verdict = VERDICTS[int(found.rank[0])]
    if verdict != entry.get("verdict"):
        gap = None if found.gaps is None else found.gaps[0]
        yield say("rules.expected", expected=entry.get("verdict"), found=_in_full(verdict, gap))
        return
    for key, values in (("demand", found.demand), ("capacity", found.capacity)):
        if key in entry and found.comparison[0] < 0:
            yield say("rules.expected", expected=entry[key], found="—")
        elif key in entry:
            own = comparison_unit(check, int(found.comparison[0]))
            yield from _differs(float(values[0]), entry[key], Number(own.dimension), own, entry)


def examples(model: Model, pack: Pack) -> list[Example]:
    subjects = [s for s in (*model.members, *model.rules) if isinstance(s, Check | Quantity)]
    return [
        Example(subject, entry, model)
        for subject in subjects
        if subject.names.pack is pack
        for _, entry in subject.entry.children("examples")
    ]
