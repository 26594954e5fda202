"""Reads what an author claims, and finds what each claim is about."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.engine.governing import Focus, judge
from checker.engine.labels import Identity, case_labels, identities
from checker.engine.lookup import Found, elements, find, members_of, rows_within, scopes_of
from checker.engine.outcomes import Row
from checker.engine.result import Result
from checker.engine.rules import Check
from checker.engine.scopes import Member
from checker.engine.working import Step, operands
from checker.engine.world import World, one
from checker.intake.measures import Unreadable, read_measure
from checker.intake.spelling import fold
from checker.language.faults import ExpressionError, unknown_name
from checker.language.text import LANGUAGES, Text, join
from checker.language.types import Number, Truth, Type, Words
from checker.problems import InputError, Place, Problem
from checker.wording import say

Target = tuple[Member, Identity]
_SIDES = ("demand", "capacity")
_PLAUSIBLE_RATIO = 30
"""Of the two readings of 1.200, a thousand apart, only one can be this near the right value."""
_VERDICTS = {
    "pass": ("ok", "thỏa", "thỏa mãn", "đảm bảo"),
    "fail": ("ng", "không thỏa", "không đảm bảo"),
}


@dataclass(frozen=True, eq=False)
class Claim:
    """`row` is the claim as it was typed."""

    row: Mapping[str, Any]
    focus: Focus

    @property
    def element(self) -> str:
        return str(self.row["element"])


@dataclass(frozen=True, eq=False)
class ValueClaim(Claim):
    """`value` and `rounding`, half its last written digit, are in base units."""

    step: Step
    target: Target
    value: float | str | bool
    rounding: float = 0
    unit: str = ""
    """As it was written."""

    @property
    def name(self) -> Text:
        return self.step.name


@dataclass(frozen=True, eq=False)
class VerdictClaim(Claim):
    check: Check
    value: str

    @property
    def name(self) -> Text:
        return self.check.name


class _Refused(Exception):
    def __init__(self, key: str, message: Text) -> None:
        self.key, self.message = key, message


def read_claims(result: Result) -> list[ValueClaim | VerdictClaim]:
    """Raises `InputError` with every claim that names nothing or cannot be read."""
    project, named = result.project, elements(result.world)
    claims, problems = [], []
    for number, row in enumerate(project.data.get("claims", ())):
        try:
            claims += [_claim(row, result, named)] if "value" in row else []
        except _Refused as refused:
            place = project.locate(("claims", number, refused.key))
            problems.append(Problem(place, refused.message))
    if not (claims or problems):
        problems.append(Problem(Place(str(project.files[0].path)), say("audit.no_claims")))
    if problems:
        raise InputError(problems)
    return claims


def _cases(world: World, element: Row) -> Iterator[str]:
    """The first labels below an element. Lazy, as deep sets are costly and seldom needed."""
    for scope in sorted(scopes_of(element.scope), key=lambda scope: scope.kind is None):
        labelled = case_labels(world, scope, rows_within(world, scope, element))
        yield from (labels[0] for labels in labelled if labels)


def _claim(
    row: Mapping[str, Any], result: Result, named: Mapping[str, list[Row]]
) -> ValueClaim | VerdictClaim:
    world, quantity = result.world, row["quantity"]
    if (candidates := named.get(row["element"])) is None:
        raise _Refused("element", unknown_name(row["element"], named).message)
    case = ", ".join(part.strip() for part in row["case"].split(",")) if "case" in row else None
    checks = [
        (rule, element)
        for rule in world.model.rules
        for element in candidates
        if isinstance(rule, Check) and rule.pack in result.packs and Focus(element).reaches(rule)
    ]
    for check, element in checks:
        if quantity in (check.key, check.id) and (verdict := _verdict(row["value"])):
            return VerdictClaim(row, _focus(world, element, case), check, verdict)
    name, _, side = quantity.rpartition(".")
    sided = [pair for pair in checks if side in _SIDES and name in (pair[0].key, pair[0].id)]
    if sided:
        check, element = sided[0]
        possible = [_side_of(check, side, _focus(world, element, case), world)]
    else:
        possible = _named(row, case, candidates, [check for check, _ in checks], world)
    _refuse_ambiguous(possible)
    value, rounding, written_in = _value(row, possible[0].step, result.project.data)
    found = min(possible, key=lambda each: not _is_near(value, each.step.value))
    step = found.step
    focus = _focus(world, found.element, found.labels[0] if found.labels else case)
    target = step.member, identities(world, step.member.scope, one(step.row))[0]
    return ValueClaim(row, focus, step, target, value, rounding, written_in)


def _named(
    row: Mapping[str, Any],
    case: str | None,
    candidates: list[Row],
    checks: Sequence[Check],
    world: World,
) -> list[Found]:
    quantity = row["quantity"]
    members = [member for element in candidates for member in members_of(element.scope)]
    if not any(quantity in (member.key, getattr(member, "id", None)) for member in members):
        if any(quantity in (check.key, check.id) for check in checks):
            raise _Refused("value", say("audit.not_verdict", found=row["value"], check=quantity))
        known = [*(member.key for member in members), *(check.key for check in checks)]
        raise _Refused("quantity", unknown_name(quantity, known).message)
    try:
        return find(world, candidates, quantity, case)
    except ExpressionError as error:
        raise _Refused("case", error.message if case else say("audit.no_rows")) from None


def _side_of(check: Check, side: str, focus: Focus, world: World) -> Found:
    """The quantity that is a check's demand or capacity, in its governing row."""
    names: list[str] = []
    for outcome in judge(check, world, focus=focus):
        steps = operands(outcome, world)[_SIDES.index(side)]
        names += (step.member.key for step in steps if step.is_printable)
        whole = getattr(outcome, side)
        if outcome.subject == focus.element and len(steps) == 1 and steps[0].plain_value == whole:
            labels = case_labels(world, steps[0].member.scope, one(steps[0].row))[0]
            return Found(steps[0], focus.element, labels)
    key = "audit.side_is_formula" if names else "audit.side_unknown_here"
    raise _Refused("quantity", say(key, check=check.key, names=join(dict.fromkeys(names))))


def _focus(world: World, element: Row, case: str | None) -> Focus:
    if case is not None and case not in _cases(world, element):
        case = case.split(", ")[0]
        if case not in _cases(world, element):
            raise _Refused("case", unknown_name(case, _cases(world, element)).message)
    return Focus(element, case)


def _is_near(claimed: object, right: object) -> bool:
    """For choosing among rows that no label tells apart, such as a searched and a given circle."""
    return (
        isinstance(claimed, float)
        and isinstance(right, float)
        and math.isclose(claimed, right, rel_tol=0.02)
    )


def _refuse_ambiguous(found: Sequence[Found]) -> None:
    """Several cases will do only if the value is the same in all."""
    first = found[0]
    if any(f.labels != first.labels and f.step.value != first.step.value for f in found):
        cases = join(dict.fromkeys(f"“{', '.join(each.labels)}”" for each in found[:12]))
        raise _Refused("case", say("audit.which_case", cases=cases))


def _verdict(written: str) -> str | None:
    names = {verdict: say(f"engine.{verdict}") for verdict in _VERDICTS}
    return _word(written, names) or next(
        (verdict for verdict, also in _VERDICTS.items() if fold(written) in map(fold, also)), None
    )


def _word(written: str, names: Mapping[str, Text]) -> str | None:
    spellings = (
        (key, each)
        for key, name in names.items()
        for each in (key, *(name[lang] for lang in LANGUAGES))
    )
    return next((key for key, spelling in spellings if fold(spelling) == fold(written)), None)


def _choices(type_: Type) -> Mapping[str, Text]:
    if isinstance(type_, Words):
        return type_.choices
    return {"true": say("report.yes"), "false": say("report.no")}


def _value(
    row: Mapping[str, Any], step: Step, data: Mapping[str, Any]
) -> tuple[float | str | bool, float, str]:
    type_, written = step.member.type, row["value"]
    if not isinstance(type_, Number):
        choices = _choices(type_)
        word = _word(written, choices) if choices else str(written)
        if word is None:
            raise _Refused(
                "value", say("audit.not_choice", found=written, choices=join(choices.values()))
            )
        return (word == "true" if isinstance(type_, Truth) else word), 0, ""
    unit = step.member.unit.canonical

    def plausible(value: float) -> bool:
        right = abs(step.value) / unit.factor if isinstance(step.value, float) else 0
        return not right or right / _PLAUSIBLE_RATIO < abs(value) < right * _PLAUSIBLE_RATIO

    try:
        measure = read_measure(
            written, unit, data.get("g", 10), data.get("decimal"), plausible, row.get("unit", "")
        )
    except Unreadable as error:
        raise _Refused("value", error.message) from None
    written_in = measure.unit or row.get("unit", "")
    return measure.value * unit.factor, measure.step * unit.factor / 2, written_in
