"""Finds the row that governs a check for each element, and makes the outcome of it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from checker.engine.assessment import RANK, Assessment, Cases, assess, is_within
from checker.engine.labels import case_labels, element_names
from checker.engine.outcomes import VERDICTS, Outcome, Row, Verdict
from checker.engine.quantities import Quantity
from checker.engine.rules import Check, Rule, conjuncts
from checker.engine.scopes import Input, Member
from checker.engine.world import World
from checker.language import terms
from checker.language.columns import (
    Gap,
    Mask,
    Rows,
    united,
)
from checker.language.evaluation import unit_of
from checker.language.operations import equal
from checker.language.terms import Term
from checker.language.text import Text, join, join_labels
from checker.language.types import Number, Truth, Words
from checker.language.units import Unit


@dataclass(frozen=True)
class Focus:
    """One element, with the elements that it holds; and perhaps one of its cases."""

    element: Row
    case: str | None = None

    def reaches(self, rule: Rule) -> bool:
        return any(scope.origin is self.element.scope for scope in rule.scope.lineage)

    def narrow(self, world: World, cases: Cases) -> Cases:
        scope = cases.scope
        if scope.origin is self.element.scope:
            return cases.take(world.climb(scope, cases.rows, scope.origin) == self.element.number)
        if self.case is None or scope.is_element or self.element.scope not in scope.chain:
            return cases
        labels = case_labels(world, scope, cases.rows)
        return cases.take(np.array([own[:1] in ([], [self.case]) for own in labels], np.bool_))


def judge(
    check: Check, world: World, brief: bool = False, focus: Focus | None = None
) -> list[Outcome]:
    """One outcome for each element. A `brief` one has no case and no values."""
    lineage = check.scope.lineage
    element_scope = next((s for s in reversed(lineage) if s.is_element), lineage[0])
    pending = list(conjuncts(check.when))
    cases = Cases(lineage[0], np.zeros(1, np.int64), np.zeros(1, np.int64))
    elements: Cases | None = None
    outcomes: list[Outcome] = []
    assessments: list[Assessment] = []
    for scope, below in zip(lineage, (*lineage[1:], None), strict=True):
        if focus:
            cases = focus.narrow(world, cases)
        if scope is element_scope:
            cases.element = np.arange(len(cases.rows))
            elements = cases.take(cases.element)
        if below is None:
            break
        for condition in [c for c in pending if is_within(c, scope)]:
            cases.test(check, condition, world)
            pending.remove(condition)
        if elements is None:
            cases, stranded = cases.descend(below, world)
            outcomes += _unlisted(check, world, stranded.take(~stranded.excluded))
        else:
            excluded = cases.take(cases.excluded)
            cases, stranded = cases.take(~cases.excluded).descend(below, world)
            assessments += [
                Assessment(check, world, c, reached=False) for c in (excluded, stranded)
            ]
    assert elements is not None
    assessments += assess(check, world, cases, pending)
    return outcomes + _Governing(check, world, elements, assessments, brief).outcomes()


def _unlisted(check: Check, world: World, owners: Cases) -> list[Outcome]:
    """Where a list of elements is itself unknown, its owner stands in for them."""
    owners.element = np.arange(len(owners.rows))
    return _Governing(check, world, owners, [Assessment(check, world, owners, False)]).outcomes()


@lru_cache(maxsize=64)
def _in_words(gap: Gap) -> Text:
    """Kept, as most elements that a check passes over are passed over for one reason."""
    return join(dict.fromkeys(reason.text for reason in gap.reasons(gap.kind)), " ")


def explain_gap(outcome: Outcome, gap: Gap | None) -> None:
    if gap is not None:
        outcome.needs = () if gap.kind == "not_applicable" else tuple(gap.reasons("missing"))
        if gap.kind != "missing":
            outcome.reason = _in_words(gap)


@dataclass
class _Governing:
    check: Check
    world: World
    elements: Cases
    assessments: list[Assessment]
    brief: bool = False

    def outcomes(self) -> list[Outcome]:
        """Of an element's rows the worst verdict governs, and of those the highest utilisation."""
        parts = self.assessments
        part = np.concatenate([np.full(len(a.rank), number) for number, a in enumerate(parts)])
        within = np.concatenate([np.arange(len(a.rank)) for a in parts])
        element = np.concatenate([a.cases.element for a in parts])
        severity = np.concatenate([a.severity for a in parts])
        order = np.lexsort((-severity, np.concatenate([a.rank for a in parts]), element))
        chosen = order[np.unique(element[order], return_index=True)[1]]
        found: dict[int, Outcome] = {}
        for number, assessment in enumerate(parts):
            positions = within[chosen[part[chosen] == number]]
            if owners := assessment.cases.element[positions].tolist():
                found.update(zip(owners, self._outcomes(assessment, positions), strict=True))
        self._add_every_need(found)
        return [found[number] for number in sorted(found)]

    def _add_every_need(self, found: dict[int, Outcome]) -> None:
        gaps: dict[int, list[Gap]] = {}
        for assessment in self.assessments:
            for position in np.flatnonzero(assessment.rank == RANK["missing"]).tolist():
                assert assessment.gaps is not None
                element = int(assessment.cases.element[position])
                gaps.setdefault(element, []).append(assessment.gaps[position])
        for element, group in gaps.items():
            found[element].needs = tuple((united(group) or Gap()).reasons("missing"))

    @cached_property
    def _subjects(self) -> list[tuple[str, Row]]:
        scope, rows = self.elements.scope, self.elements.rows
        own = self.world.climb(scope, rows, scope.origin).tolist()
        names = element_names(self.world, scope, rows)
        return [(name, Row(scope.origin, row)) for name, row in zip(names, own, strict=True)]

    @cached_property
    def _units(self) -> list[Unit]:
        return [comparison_unit(self.check, n) for n in range(len(self.check.comparisons))]

    def _outcomes(self, assessment: Assessment, positions: Rows) -> Iterator[Outcome]:
        cases = assessment.cases.take(positions)
        ranks = assessment.rank[positions].tolist()
        gaps = [None] * len(ranks) if assessment.gaps is None else assessment.gaps[positions]
        detailed = assessment.reached and not self.brief
        labels = case_labels(self.world, cases.scope, cases.rows) if detailed else []
        values = self._values(cases) if detailed else []
        for n, (position, element) in enumerate(
            zip(positions.tolist(), cases.element.tolist(), strict=True)
        ):
            verdict: Verdict = VERDICTS[ranks[n]]
            name, subject = self._subjects[element]
            outcome = Outcome(self.check, name, subject, verdict)
            explain_gap(outcome, gaps[n])
            if assessment.reached and ranks[n] != RANK["not_applicable"]:
                outcome.governing = Row(cases.scope, int(cases.rows[n]))
                self._add_numbers(outcome, assessment, position)
                if detailed:
                    outcome.case = labels[n][0] if labels[n] else None
                    outcome.position = join_labels(labels[n][1:]) or None
                    outcome.values = values[n]
            yield outcome

    def _add_numbers(self, outcome: Outcome, assessment: Assessment, position: int) -> None:
        if (number := int(assessment.comparison[position])) < 0:
            return
        demand, capacity = float(assessment.demand[position]), float(assessment.capacity[position])
        outcome.comparison, outcome.shown_in = number, self._units[number]
        factor = outcome.shown_in.canonical.factor
        outcome.demand = demand / factor if math.isfinite(demand / factor) else None
        outcome.capacity = capacity / factor if math.isfinite(capacity / factor) else None
        measurable = 0 < capacity < math.inf and demand >= 0 and demand / capacity < math.inf
        if measurable and self.check.has_utilisation and outcome.shown_in.name != "date":
            ratio = demand / capacity
            outcome.utilisation = (
                1.0 if abs(ratio - 1) < 1e-6 and equal(demand, capacity) else ratio
            )

    def _values(self, cases: Cases) -> list[dict[str, Any]]:
        """What the check lists, and what its requirement read on the way to the verdict."""
        world, found = self.world, [dict[str, Any]() for _ in cases.rows]
        named: list[tuple[str, Term, Mask]] = []
        for term in self.check.require.walk():
            member = term.member if isinstance(term, terms.Load) and term.via is None else None
            if isinstance(member, Input | Quantity):
                named.append((member.key, term, _was_read(world, member, cases)))
        everywhere = np.ones(len(found), np.bool_)
        named += [(key, term, everywhere) for key, term in self.check.values.items()]
        for key, term, wanted in named:
            if isinstance(term.type, Number | Truth | Words):
                column = world.evaluate(term, cases.scope, cases.rows[wanted])
                shown = column.known
                if isinstance(term.type, Number):
                    column.values = column.values / unit_of(term).canonical.factor
                    shown &= np.isfinite(column.values)
                positions = np.flatnonzero(wanted)[shown].tolist()
                for position, value in zip(positions, column.values[shown].tolist(), strict=True):
                    found[position][key] = value
        return found


def _was_read(world: World, member: Member, cases: Cases) -> Mask:
    return world.store(member).done[world.climb(cases.scope, cases.rows, member.scope)]


def comparison_unit(check: Check, number: int) -> Unit:
    """The unit in which one of a check's comparisons is shown."""
    comparison = check.comparisons[number]
    sides = [
        unit_of(side)
        for side in (comparison.demand, comparison.capacity)
        if side.type != Number(None)
    ]
    dimension = sides[0].dimension if sides else None
    if check.unit and check.unit.dimension == dimension:
        return check.unit
    # A limit written as 50[mm] or 5[%] says best how its reader thinks of it.
    return next(
        (side for side in sides if side.factor != 1),
        sides[0] if sides else unit_of(comparison.demand),
    )
