"""Works a claimed value again as its author would have: from their own earlier numbers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.engine.labels import Identity, identities
from checker.engine.lookup import rows_within
from checker.engine.quantities import Quantity
from checker.engine.scopes import Member
from checker.engine.variants import Departure, Variant
from checker.engine.working import Step
from checker.engine.world import World
from checker.review.claims import Target, ValueClaim

_INPUT_TOLERANCE = 0.01
Values = Mapping[Target, Any]


def variant(
    world: World, values: Values, printed: str | None = None, mistake: str | None = None
) -> Variant:
    by_member: dict[Member, dict[Identity, Any]] = {}
    for (member, identity), value in values.items():
        by_member.setdefault(member, {})[identity] = value
    errata, mistakes = (frozenset([id_] if id_ else []) for id_ in (printed, mistake))
    return Variant(world, Departure(errata, mistakes, by_member))


def step_in(world: World, claim: ValueClaim) -> Step | None:
    """The claimed step in another world, where its row may have another number or be gone."""
    member, identity = claim.target
    rows = rows_within(world, member.scope, claim.focus.element)
    named = dict(zip(identities(world, member.scope, rows), rows.tolist(), strict=True))
    return Step(member, named[identity], world) if identity in named else None


def value_in(world: World, claim: ValueClaim) -> Any:
    step = step_in(world, claim)
    return step and step.value


def tolerance(claim: ValueClaim) -> float:
    member = claim.step.member
    return member.tolerance if isinstance(member, Quantity) else _INPUT_TOLERANCE


def matches(claim: ValueClaim, value: Any, share: float | None = None, slack: float = 0) -> bool:
    """Whether the claim is this value, to its own rounding or within a share of it."""
    if not isinstance(claim.value, float):
        return bool(claim.value == value)
    if not isinstance(value, float) or abs(value) == float("inf"):
        return False
    allowed = max(claim.rounding, (tolerance(claim) if share is None else share) * abs(value))
    return abs(claim.value - value) <= (allowed + slack) * (1 + 1e-9)


@dataclass(frozen=True)
class Replay:
    """A claim's value from the author's other claims, and which of those it rests on."""

    value: Any
    basis: tuple[ValueClaim, ...]

    @property
    def values(self) -> Values:
        return {claim.target: claim.value for claim in self.basis}


def replay(world: World, claim: ValueClaim, others: Mapping[Target, ValueClaim]) -> Replay:
    others = {target: other for target, other in others.items() if target != claim.target}
    own = variant(world, {target: other.value for target, other in others.items()})
    value = value_in(own, claim)
    return Replay(value, tuple(other for target, other in others.items() if target in own.taken))


def spread(world: World, claim: ValueClaim, earlier: Replay) -> float:
    """How far the value can move because the numbers that it rests on are rounded."""
    total = 0.0
    for other in earlier.basis:
        if isinstance(other.value, float) and isinstance(earlier.value, float):
            nudged = {**earlier.values, other.target: other.value + other.rounding}
            moved = value_in(variant(world, nudged), claim)
            total += abs(moved - earlier.value) if isinstance(moved, float) else 0
    return total
