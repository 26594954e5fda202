"""Decides, for many rows at once, whether a check applies and whether it holds."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.engine.outcomes import VERDICTS
from checker.engine.rules import Check, Rule, conjuncts
from checker.engine.scopes import Scope
from checker.engine.world import World
from checker.language import terms
from checker.language.columns import (
    Column,
    Gap,
    Mask,
    Rows,
    Values,
    array_of,
    merge_gaps,
    unless_in_doubt,
    unspan,
)
from checker.language.notation import plain
from checker.language.symbols import in_symbols
from checker.language.terms import Term
from checker.language.text import Text
from checker.wording import say

RANK = {verdict: rank for rank, verdict in enumerate(VERDICTS)}


def is_within(term: Term, scope: Scope) -> bool:
    """Whether a term can be evaluated in a scope, without going down to the rule's own rows."""
    loads = (part for part in term.walk() if isinstance(part, terms.Load) and part.via is None)
    return all(load.member.scope in scope.chain for load in loads)


@lru_cache(maxsize=256)  # bounded, since each entry keeps its whole model alive
def _exclusion(rule: Rule, condition: Term) -> Gap:
    math_ = in_symbols(condition)
    written = Text(plain(math_, "vi"), plain(math_, "en")) if math_ else None
    generic = say("engine.applies_only", condition=written) if written else say("engine.not_here")
    return Gap.of("not_applicable", rule.otherwise or generic)


def _is_excluded(gaps: Values | None, size: int) -> Mask:
    if gaps is None:
        return np.zeros(size, np.bool_)
    return array_of([gap is not None and gap.kind == "not_applicable" for gap in gaps], np.bool_)


@dataclass
class Cases:
    """Rows of one scope on the way down to a check's own, with any doubt that it applies."""

    scope: Scope
    rows: Rows
    element: Rows
    """For each row, the position of its element."""
    gaps: Values | None = None

    def take(self, kept: Rows | Mask) -> "Cases":
        gaps = Column(self.rows, self.gaps).take(kept).gaps
        return Cases(self.scope, self.rows[kept], self.element[kept], gaps)

    @property
    def excluded(self) -> Mask:
        return _is_excluded(self.gaps, len(self.rows))

    def test(self, rule: Rule, condition: Term, world: World) -> None:
        live = np.flatnonzero(~self.excluded)
        found = world.evaluate(condition, self.scope, self.rows[live])
        found.mark(found.known & ~found.values, _exclusion(rule, condition))
        new = Column(self.rows.copy())
        new.put(live, Column(self.rows[live], found.gaps))
        self.gaps = merge_gaps(self.gaps, new.gaps)

    def descend(self, scope: Scope, world: World) -> tuple["Cases", "Cases"]:
        """The rows of the next scope down, and those here that have none."""
        assert scope.holder is not None
        held = world.read(scope.holder, self.scope, self.rows)
        if scope.is_object:
            owner, rows = np.arange(len(self.rows)), held.values
        else:
            owner, rows = unspan(np.where(held.known, held.values, 0))
        bare = np.bincount(owner, minlength=len(self.rows)) == 0
        none = Gap.of("not_applicable", say("engine.no_rows", name=scope.holder.name))
        held.mark(bare & held.known, none)
        below = self.take(owner)
        stranded = Cases(self.scope, self.rows, self.element, merge_gaps(self.gaps, held.gaps))
        return Cases(scope, rows, below.element, below.gaps), stranded.take(bare)


class Assessment:
    """The verdict, and the comparison that comes nearest to failing, in each of some rows."""

    def __init__(self, check: Check, world: World, cases: Cases, reached: bool) -> None:
        size = len(cases.rows)
        self.cases, self.reached = cases, reached
        self.comparison = np.full(size, -1)
        self.demand, self.capacity = np.zeros(size), np.zeros(size)
        self.severity = np.full(size, -np.inf)
        holds = Column(np.ones(size, np.bool_), cases.gaps)
        if reached and size:
            world.usage.reached.add(check)
            found = world.evaluate(check.require, cases.scope, cases.rows)
            holds = Column(found.values, _doubted(cases.gaps, found.gaps))
            self._compare(check, world, holds)
        self.gaps = holds.gaps
        broken = RANK["fail" if check.level == "shall" else "warn"]
        self.rank = np.where(holds.values, RANK["pass"], broken)
        if holds.gaps is not None:
            kinds = [gap.kind for gap in holds.gaps[~holds.known]]
            self.rank[~holds.known] = [RANK[kind] for kind in kinds]
            self.severity[~holds.known] = np.inf

    def _compare(self, check: Check, world: World, holds: Column) -> None:
        scope, decided = self.cases.scope, np.flatnonzero(holds.known)
        for number, comparison in enumerate(check.comparisons):
            guard = world.evaluate(comparison.guard, scope, self.cases.rows[decided])
            here = decided[guard.known & guard.values]
            rows = self.cases.rows[here]
            demand = world.evaluate(comparison.demand, scope, rows)
            capacity = world.evaluate(comparison.capacity, scope, rows)
            agrees = world.evaluate(comparison.term, scope, rows).values == holds.values[here]
            with np.errstate(all="ignore"):
                excess = (demand.values - capacity.values) / np.abs(capacity.values)
            excess = np.nan_to_num(excess, nan=-1.0)
            worse = demand.known & capacity.known & agrees & (excess > self.severity[here])
            self.comparison[here[worse]] = number
            self.severity[here[worse]] = excess[worse]
            self.demand[here[worse]] = demand.values[worse]
            self.capacity[here[worse]] = capacity.values[worse]


def _doubted(doubts: Values | None, gaps: Values | None) -> Values | None:
    """Where it is not known whether a check applies, its own breakdown is no failure yet."""
    return merge_gaps(doubts, unless_in_doubt(gaps, doubts, ("fail",)))


def assess(check: Check, world: World, cases: Cases, tests: Sequence[Term]) -> list[Assessment]:
    """Rows of the check's own scope, after the last of its conditions."""
    for condition in tests:
        cases.test(check, condition, world)
    excluded = cases.excluded
    return [
        Assessment(check, world, cases.take(~excluded), reached=True),
        Assessment(check, world, cases.take(excluded), reached=False),
    ]


def may_apply(rule: Rule, world: World) -> bool:
    """False only if it is known to apply to no row. A list that is unknown might hold one."""
    pending, lineage = list(conjuncts(rule.when)), rule.scope.lineage
    cases = Cases(lineage[0], np.zeros(1, np.int64), np.zeros(1, np.int64))
    for below in (*lineage[1:], None):
        for condition in [c for c in pending if below is None or is_within(c, cases.scope)]:
            cases.test(rule, condition, world)
            pending.remove(condition)
        cases = cases.take(~cases.excluded)
        if below is not None:
            cases, stranded = cases.descend(below, world)
            if not stranded.excluded.all():
                return True
    return len(cases.rows) > 0
