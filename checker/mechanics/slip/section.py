"""The cross-section whose stability is in question: ground, strata, water, loads and restraints.

x runs to the right and levels run up. Everything is per metre of length. A structure retains the
ground on its right, so its sliding mass moves to the left, and a thrust is positive to the left.
"""

import math
from dataclasses import dataclass, replace
from typing import Literal

from checker.mechanics.measures import (
    Angle,
    Length,
    LineForce,
    Moment,
    Ratio,
    Stress,
    UnitWeight,
)


@dataclass(frozen=True)
class Point:
    x: Length
    y: Length


@dataclass(frozen=True)
class Stratum:
    """Soil under the line `top`, down to wherever a later stratum begins.

    A line continues level beyond its ends, so one point makes a level line. The first stratum
    starts at the ground. An undrained stratum has phi = 0 and c = cu. `head` is the piezometric
    line of a stratum whose pore pressure exceeds what the water table gives. `kind` serves a
    drawing.
    """

    name: str
    gamma: UnitWeight
    gamma_sat: UnitWeight
    phi: Angle
    c: Stress
    top: tuple[Point, ...] = ()
    head: tuple[Point, ...] = ()
    kind: str | None = None


@dataclass(frozen=True)
class Strip:
    """A load on the ground that grows by `rise` from left to right; `thrust` is a traction.

    A `live` load stands only where the slip surface beneath is steeper than its friction angle,
    which is where it does harm. `bulk` is a stockpile: always there, but with factors of its own.
    """

    left: Length
    right: Length
    pressure: Stress
    thrust: Stress = 0.0
    kind: Literal["permanent", "live", "bulk"] = "permanent"
    rise: Stress = 0.0


@dataclass(frozen=True)
class LineLoad:
    """A force at a point. The thrust of a `live` one is left out where it would help."""

    x: Length
    y: Length
    weight: LineForce = 0.0
    thrust: LineForce = 0.0
    live: bool = False


@dataclass(frozen=True)
class Block:
    """A rectangle of structure or of other fill, whose weight replaces that of the strata there."""

    left: Length
    right: Length
    bottom: Length
    top: Length
    gamma: UnitWeight
    gamma_sat: UnitWeight


@dataclass(frozen=True)
class Tie:
    """An anchor or tie that holds the mass with `force`, along its axis, if the surface cuts it.

    Where the surface cuts the last `bond` metres, the force is at most the share of `pullout` that
    lies beyond. With `friction`, its component normal to the surface adds friction there.
    """

    head: Point
    end: Point
    force: LineForce
    bond: Length = 0.0
    pullout: LineForce = math.inf
    friction: bool = False


@dataclass(frozen=True)
class Prop:
    """A level strut or slab that pushes the mass to the right, from outside it."""

    head: Point
    force: LineForce


@dataclass(frozen=True)
class PileRow:
    """Vertical piles, or a wall if `width` equals `spacing`, that resist where they are cut.

    `moment` is the bending resistance of one pile. The lowest `idle_share` of the length under the
    slip surface takes no earth resistance.
    """

    x: Length
    toe: Length
    width: Length
    spacing: Length
    moment: Moment
    idle_share: Ratio = 0.0


@dataclass(frozen=True)
class Section:
    """`ground` runs from left to right and may step vertically; slip surfaces end within it.

    `water` is the water table, and the surface of free water where it is above the ground. No
    surface goes under `floor`. With a `length`, the two ends of the mass resist as well.
    With `heaped`, the first stratum is a stockpile.
    """

    ground: tuple[Point, ...]
    strata: tuple[Stratum, ...]
    gamma_w: UnitWeight
    water: tuple[Point, ...] = ()
    strips: tuple[Strip, ...] = ()
    line_loads: tuple[LineLoad, ...] = ()
    blocks: tuple[Block, ...] = ()
    ties: tuple[Tie, ...] = ()
    props: tuple[Prop, ...] = ()
    pile_rows: tuple[PileRow, ...] = ()
    floor: Length = -math.inf
    length: Length = 0.0
    heaped: bool = False


def step(x: Length, left: Length, right: Length, reach: Length = 1000.0) -> tuple[Point, ...]:
    """A line at level `left` up to x and at level `right` after it; -inf is lower than anything."""
    left, right = max(left, -10 * reach), max(right, -10 * reach)
    return (Point(x - reach, left), Point(x, left), Point(x, right), Point(x + reach, right))


def level(y: Length) -> tuple[Point, ...]:
    """A level line, or no line if it is infinitely deep."""
    return (Point(0.0, y),) if math.isfinite(y) else ()


def stacked(strata: tuple[Stratum, ...]) -> tuple[Stratum, ...]:
    """Level strata in order from the top down. Of two with the same top, the later one remains."""
    return tuple(sorted(strata, key=lambda stratum: -stratum.top[0].y))


def dipping(section: Section, gradient: Ratio, reach: Length = 1000.0) -> tuple[Section, ...]:
    """The section with its level strata tilted about x = 0, once each way, if at all."""
    if not gradient:
        return (section,)

    def tilted(stratum: Stratum, rise: float) -> Stratum:
        y = stratum.top[0].y
        return replace(stratum, top=(Point(-reach, y - rise), Point(reach, y + rise)))

    return tuple(
        replace(section, strata=tuple(tilted(stratum, rise) for stratum in section.strata))
        for rise in (gradient * reach, -gradient * reach)
    )
