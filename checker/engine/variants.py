"""The same project under a misprint, a known mistake or somebody else's numbers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from checker.engine.frames import Frame, Store
from checker.engine.labels import Identity, identities
from checker.engine.quantities import Quantity, members_in
from checker.engine.rules import Rule
from checker.engine.scopes import Input, Member, Scope
from checker.engine.sets import Set
from checker.engine.world import World
from checker.language import terms
from checker.language.columns import Column, Rows
from checker.language.terms import Term


@dataclass(frozen=True)
class Departure:
    """How a calculation departs from the right one."""

    printed: frozenset[str] = frozenset()
    """Errata to take as printed."""
    mistakes: frozenset[str] = frozenset()
    values: Mapping[Member, Mapping[Identity, Any]] = field(default_factory=dict)
    """Values, in base units, to put in place of those of some rows of a member's scope."""


@lru_cache(maxsize=8192)
def errata_in(sources: tuple[Term | None, ...]) -> frozenset[str]:
    """The errata whose two readings these terms can compute."""
    found: set[str] = set()
    for part in (part for term in sources if term for part in term.walk()):
        if isinstance(part, terms.Reading):
            found.add(part.erratum)
        elif isinstance(part, terms.Lookup):
            found |= part.table.errata
    return frozenset(found)


class Variant(World):
    """A world that departs from another, and shares with it all that the departure leaves alone.

    A row has the same number in both, unless it is of a set that the departure affects.
    """

    def __init__(self, base: World, departure: Departure) -> None:
        super().__init__(base.model, {}, base.today, base.printed | departure.printed)
        self.mistakes = base.mistakes | departure.mistakes
        self.taken: set[tuple[Member, Identity]] = set()
        """Those of the departure's values that have been read."""
        self._base = base
        self._departure = departure
        self._affected: dict[Member, bool] = {}

    def affects(self, member: Member) -> bool:
        if member not in self._affected:
            written: tuple[Term | None, ...] = ()
            changed = member in self._departure.values
            if isinstance(member, Quantity):
                written = (member.term,)
                changed |= not self._departure.mistakes.isdisjoint(member.mistake_sources)
            elif isinstance(member, Set):
                written = member.terms
            self._affected[member] = (
                changed or self._affects_any(written, member.needs) or self.renumbers(member.scope)
            )
        return self._affected[member]

    def _affects_any(self, written: tuple[Term | None, ...], needs: Iterable[Member]) -> bool:
        if self._departure.printed and self._departure.printed & errata_in(written):
            return True
        return any(map(self.affects, needs))

    def affects_rule(self, rule: Rule) -> bool:
        return self._affects_any(rule.terms, rule.needs) or self.renumbers(rule.scope)

    def affects_condition(self, rule: Rule) -> bool:
        """Whether the rule may apply to other rows here."""
        return self._affects_any((rule.when,), members_in([rule.when])) or self.renumbers(
            rule.scope
        )

    def renumbers(self, scope: Scope) -> bool:
        """Whether a scope has rows of its own here."""
        return isinstance(scope.holder, Set) and self.affects(scope.holder)

    def frame(self, scope: Scope) -> Frame:
        return super().frame(scope) if self.renumbers(scope) else self._base.frame(scope)

    def store(self, member: Member) -> Store:
        return super().store(member) if self.affects(member) else self._base.store(member)

    def _kept(self, member: Member, rows: Rows) -> Column:
        return (
            super()._kept(member, rows) if self.affects(member) else self._base._kept(member, rows)
        )

    def _compute(self, member: Member, rows: Rows) -> Column:
        if member not in self._departure.values:
            return super()._compute(member, rows)
        replaced, named = self._departure.values[member], identities(self, member.scope, rows)
        is_replaced = np.array([identity in replaced for identity in named])
        result = Column.blank(len(rows), member.type)
        if len(rest := rows[~is_replaced]):
            compute = self._base._kept if isinstance(member, Input) else super()._compute
            result.put(~is_replaced, compute(member, rest))
        used = [identity for identity in named if identity in replaced]
        self.taken.update((member, identity) for identity in used)
        result.put(is_replaced, Column.of([replaced[identity] for identity in used], member.type))
        return result
