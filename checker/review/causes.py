"""Finds the known mistake that reproduces a wrong claim."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from checker.engine.labels import identities
from checker.engine.quantities import Quantity, closure
from checker.engine.scopes import Input
from checker.engine.sets import Set
from checker.engine.variants import errata_in
from checker.engine.working import Step, derivation
from checker.engine.world import World, one
from checker.language.text import Text
from checker.language.types import Number
from checker.language.units import ANGLE, PURE, unit
from checker.review.claims import ValueClaim
from checker.review.replay import Replay, Values, matches, value_in, variant
from checker.wording import say

MISPRINT, UNIT_SLIP = "misprint", "unit-slip"
_POWERS_OF_TEN = tuple(10.0**power for power in (1, -1, 2, -2, 3, -3, 4, -4, 6, -6))
_INPUT_SLIPS = (0.1, 10.0, 0.01, 100.0, 0.001)
_INPUT_SLIP_TOLERANCE = 0.002
"""Many slips are tried on many inputs, so one has to fit closely before it is believed."""


@dataclass(frozen=True)
class Cause:
    """`value` is what the claim's quantity comes to with the mistake."""

    id: str
    text: Text
    value: Any
    erratum: str | None = None
    mistake: str | None = None
    basis: Values = field(default_factory=dict)
    """The author's earlier numbers that it was tried with."""


def _declared(world: World, claim: ValueClaim, values: Values) -> Iterator[Cause]:
    """The packs' known mistakes, then the printed readings of their errata."""
    behind = closure([claim.step.member])
    quantities = [member for member in behind if isinstance(member, Quantity)]
    mistakes = {id_: q for q in quantities for id_ in q.mistake_sources}
    for id_, quantity in mistakes.items():
        names = quantity.mistake_sources[id_].names
        text = names.registers.mistakes.find(id_, names.packs)
        value = value_in(variant(world, values, mistake=id_), claim)
        yield Cause(id_.partition(".")[0], text, value, mistake=id_, basis=values)
    written = [(q.term,) for q in quantities] + [m.terms for m in behind if isinstance(m, Set)]
    for id_ in sorted(frozenset[str]().union(*map(errata_in, written)) - world.printed):
        text = say("audit.misprint", erratum=id_, printed=world.model.errata[id_].printed)
        value = value_in(variant(world, values, printed=id_), claim)
        yield Cause(MISPRINT, text, value, erratum=id_, basis=values)


def _slips_of_result(claim: ValueClaim, right: float) -> Iterator[Cause]:
    type_ = claim.step.member.type
    dimension = type_.dimension if isinstance(type_, Number) else None
    factors = {PURE: (100.0, 0.01), ANGLE: (math.pi / 180, 180 / math.pi)}
    for factor in factors.get(dimension or PURE, _POWERS_OF_TEN):
        yield Cause(UNIT_SLIP, say("audit.unit_slip", factor=factor), right * factor)


def _slips_of_inputs(world: World, claim: ValueClaim, values: Values) -> Iterator[Cause]:
    """A force or a stress typed in T, kG/cm² or MPa and used as if it were in kN and kPa."""
    for step in _force_inputs(claim.step):
        target = step.member, identities(world, step.member.scope, one(step.row))[0]
        for factor in _INPUT_SLIPS if target not in values else ():
            value = value_in(variant(world, {**values, target: step.value * factor}), claim)
            yield Cause(UNIT_SLIP, say("audit.input_slip", name=step.name, factor=factor), value)


def _force_inputs(result: Step) -> list[Step]:
    steps = derivation([result])
    near = dict.fromkeys([*steps, *(used for step in steps for used in step.uses(asides=True))])
    force = unit("kN").dimension.powers.index(1)
    return [
        step
        for step in near
        if step != result and step.quantity is None and isinstance(step.value, float) and step.value
        if isinstance(step.member, Input | Quantity) and step.member.unit.dimension.powers[force]
    ]


def _best(
    claim: ValueClaim, causes: Iterator[Cause], right: Any, share: float | None = None
) -> Cause | None:
    """Of those that fit to the claim's own rounding, the first; failing that, the nearest."""
    fitting = [c for c in causes if c.value != right and matches(claim, c.value, share)]

    def distance(cause: Cause) -> float:
        apart = abs(cause.value - claim.value) if isinstance(claim.value, float) else 0
        return max(float(apart), claim.rounding * (1 + 1e-9))

    return min(fitting, key=distance, default=None)


def find_cause(world: World, claim: ValueClaim, earlier: Replay) -> Cause | None:
    """Tried on top of the author's earlier numbers, and then on the right ones."""
    bases = [(earlier.values, earlier.value), ({}, claim.step.value)][: 1 + bool(earlier.basis)]
    for values, right in bases:
        slips = _slips_of_result(claim, right) if isinstance(right, float) else iter(())
        causes = (cause for group in (_declared(world, claim, values), slips) for cause in group)
        if cause := _best(claim, causes, right):
            return cause
    slips = _slips_of_inputs(world, claim, earlier.values)
    return _best(claim, slips, earlier.value, _INPUT_SLIP_TOLERANCE)
