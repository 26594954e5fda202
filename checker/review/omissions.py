"""The checks that an author never made, and the numbers that an author could claim."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.engine.exhibits import placed, shown_with
from checker.engine.labels import case_labels, element_names
from checker.engine.outcomes import Outcome, Row
from checker.engine.result import Result
from checker.engine.rules import Check
from checker.engine.scopes import Member
from checker.engine.working import Step, operands, work
from checker.engine.world import one
from checker.language.text import Text
from checker.language.units import Unit
from checker.review.claims import ValueClaim, VerdictClaim


def _applicable(result: Result) -> list[Outcome]:
    return [
        o for o in result.results if isinstance(o.source, Check) and o.verdict != "not_applicable"
    ]


def _with_aliases(steps: Sequence[Step]) -> set[Member]:
    """These, and the steps whose value they merely pass on, as the greater of two does."""
    found, pending = set(), list(steps)
    for step in pending:
        found.add(step.member)
        pending += [used for used in step.uses() if used.is_printable and used.value == step.value]
    return found


def omitted_checks(result: Result, claims: Sequence[ValueClaim | VerdictClaim]) -> list[Outcome]:
    """A check was made if its verdict or its demand is claimed.

    A claimed capacity counts only for the first check that has it, since R, say, serves several.
    """
    verdicts = {(c.check, c.focus.element) for c in claims if isinstance(c, VerdictClaim)}
    claimed: dict[Row, set[Member]] = {}
    for claim in claims:
        if isinstance(claim, ValueClaim) and claim.step.quantity:
            claimed.setdefault(claim.focus.element, set()).add(claim.step.member)
    spent: dict[Row, set[Member]] = {}
    omitted = []
    for outcome in _applicable(result):
        is_made = (outcome.source, outcome.subject) in verdicts
        if own := claimed.get(outcome.subject):
            demand, capacity = operands(outcome, result.world)
            used = spent.setdefault(outcome.subject, set())
            direct = {step.member for step in demand}
            fresh = own & _with_aliases([*demand, *capacity]) - used
            is_made |= bool(fresh or (direct and direct <= own))
            used |= fresh
        if not is_made:
            omitted.append(outcome)
    return omitted


@dataclass(frozen=True)
class Claimable:
    element: str
    case: str
    quantity: str
    name: Text
    unit: Unit | None


def claimable(result: Result) -> list[Claimable]:
    """For each element: the steps of each check's governing case, and then its verdict."""
    found: dict[str, dict[Claimable, None]] = {}
    for each in _claimable(result):
        found.setdefault(each.element, {})[each] = None
    return [each for own in found.values() for each in own]


def _claimable(result: Result) -> Iterator[Claimable]:
    world = result.world
    for outcome in _applicable(result):
        working = work(outcome, world)
        if working is None or outcome.verdict == "missing":
            continue
        shown = (step for each in shown_with(outcome, world) for step in each.steps())
        yield from _of_steps([*working.steps, *shown], result)
        rule = outcome.rule if len(result.packs) > 1 else outcome.source.key
        yield Claimable(outcome.element, outcome.case or "", rule, outcome.source.name, None)
    for each in placed(result, "results"):
        yield from _of_steps(each.steps(), result)


def _of_steps(steps: Sequence[Step], result: Result) -> Iterator[Claimable]:
    """Those that a calculation would print: named in their scope, and more than a copy."""
    world = result.world
    for step in steps:
        quantity, scope, rows = step.quantity, step.member.scope, one(step.row)
        if quantity is None or not isinstance(step.value, float):
            continue
        is_named = scope.defined.get((quantity.names.pack.id, quantity.key)) is quantity
        if is_named and (step.line.numbers or quantity.citations):
            element = element_names(world, scope, rows)[0]
            case = ", ".join(case_labels(world, scope, rows)[0])
            name = quantity.id if len(result.packs) > 1 else quantity.key
            yield Claimable(element, case, name, step.name, quantity.unit)
