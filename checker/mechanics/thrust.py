"""Diagrams of earth pressure on a plane in layered ground, from coefficients given per layer.

Depths run down from a common datum. Pressures are horizontal components on the plane's vertical
projection, and effective: water is not included.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from checker.mechanics.measures import (
    Array,
    Force,
    Length,
    LineForce,
    LineMoment,
    OutsideMethod,
    Ratio,
    Stress,
    UnitWeight,
)

__all__ = [
    "Course",
    "Diagram",
    "Ordinate",
    "Stratum",
    "Strip",
    "layered",
    "lesser",
    "on_support",
    "overburden",
]

_SAME_DEPTH = 1e-9


@dataclass(frozen=True)
class Stratum:
    """A horizontal layer, with its unit weights above and below the water."""

    top: Length
    bottom: Length
    gamma: UnitWeight
    submerged: UnitWeight


@dataclass(frozen=True)
class Course(Stratum):
    """A layer whose pressure is `coefficient` × vertical stress + `cohesion`, never negative.

    `shear` is the vertical component over the horizontal one. A surface load that starts x from
    the plane is first felt at `onset` × x below the ground, and in full at `full` × x.
    """

    coefficient: Ratio
    cohesion: Stress
    shear: Ratio
    onset: Ratio
    full: Ratio


@dataclass(frozen=True)
class Strip:
    """A uniform load on the ground between two distances from the plane, or without an end."""

    start: Length
    pressure: Stress
    end: Length | None = None


@dataclass(frozen=True)
class Ordinate:
    """The pressure at one depth; `stress` is the vertical stress that causes it."""

    depth: Length
    stress: Stress
    coefficient: Ratio
    pressure: Stress
    shear: Ratio


@dataclass(frozen=True)
class Diagram:
    """Pressure, linear between ordinates. A depth given twice is a jump."""

    ordinates: tuple[Ordinate, ...]

    @property
    def horizontal(self) -> LineForce:
        return sum(_area(a, b) for a, b in pairwise(self.ordinates))

    @property
    def vertical(self) -> LineForce:
        return sum(_area(a, b) * a.shear for a, b in pairwise(self.ordinates))

    @property
    def moment(self) -> LineMoment:
        """Of the horizontal component, about the foot of the diagram."""
        return sum(
            _area(a, b) * (self.ordinates[-1].depth - b.depth)
            + (b.depth - a.depth) ** 2 * (2 * a.pressure + b.pressure) / 6
            for a, b in pairwise(self.ordinates)
        )

    def down_to(self, depth: float) -> "Diagram":
        """The part above a depth."""
        kept = [ordinate for ordinate in self.ordinates if ordinate.depth < depth]
        if kept and len(kept) < len(self.ordinates):
            upper, lower = kept[-1], self.ordinates[len(kept)]
            kept.append(_between(upper, lower, (depth - upper.depth) / (lower.depth - upper.depth)))
        return Diagram(tuple(kept))


def _area(upper: Ordinate, lower: Ordinate) -> float:
    return (upper.pressure + lower.pressure) / 2 * (lower.depth - upper.depth)


def overburden(
    strata: tuple[Stratum, ...], water_depth: Length, top: Length, bottom: Length
) -> Stress:
    """The effective weight of the soil between two depths, on a unit of plan area."""
    weight = 0.0
    for stratum in strata:
        upper, lower = max(stratum.top, top), min(stratum.bottom, bottom)
        if lower > upper:
            water = min(max(water_depth, upper), lower)
            weight += stratum.gamma * (water - upper) + stratum.submerged * (lower - water)
    return weight


def require_ground_to(strata: tuple[Stratum, ...], depth: float) -> None:
    """Refuse to work below the last layer that is known."""
    known = max((stratum.bottom for stratum in strata), default=0.0)
    if depth > known + _SAME_DEPTH:
        raise OutsideMethod("thrust.below_borehole", known=known, needed=depth)


def layered(
    courses: tuple[Course, ...],
    strips: tuple[Strip, ...],
    water_depth: Length,
    ground: Length,
    top: Length,
    bottom: Length,
    seepage: UnitWeight = 0.0,
) -> Diagram:
    """The diagram from `top` to `bottom`, under a surface at the depth `ground`.

    Each layer sees the strips as if the whole ground were made of it. `seepage` is the
    downward force of flowing water on a unit volume of submerged soil.
    """
    require_ground_to(courses, bottom)
    courses = tuple(replace(course, submerged=course.submerged + seepage) for course in courses)
    edges = [(max(strip.start, 0.0), strip.pressure) for strip in strips]
    edges += [(max(strip.end, 0.0), -strip.pressure) for strip in strips if strip.end is not None]
    ordinates: list[Ordinate] = []
    for course in courses:
        upper, lower = max(course.top, top), min(course.bottom, bottom)
        if lower - upper <= _SAME_DEPTH:
            continue
        kinks = [ground + x * ratio for x, _ in edges for ratio in (course.onset, course.full)]
        inside = {z for z in (water_depth, *kinks) if upper + _SAME_DEPTH < z < lower - _SAME_DEPTH}
        unclipped = []
        for depth in sorted({upper, lower, *inside}):
            stress = overburden(courses, water_depth, ground, depth)
            stress += sum(load * _felt(course, x, depth - ground) for x, load in edges)
            pressure = course.coefficient * stress + course.cohesion
            unclipped.append(Ordinate(depth, stress, course.coefficient, pressure, course.shear))
        ordinates += _without_tension(unclipped)
    return Diagram(tuple(ordinates))


def _felt(course: Course, distance: float, below: float) -> float:
    """The share of a load, from `distance` onwards, that acts `below` the ground."""
    if below >= course.full * distance:
        return 1.0
    if below <= course.onset * distance:
        return 0.0
    return (below / distance - course.onset) / (course.full - course.onset)


def _between(upper: Ordinate, lower: Ordinate, share: float) -> Ordinate:
    return replace(
        upper,
        depth=upper.depth + share * (lower.depth - upper.depth),
        stress=upper.stress + share * (lower.stress - upper.stress),
        pressure=upper.pressure + share * (lower.pressure - upper.pressure),
    )


def _without_tension(ordinates: list[Ordinate]) -> list[Ordinate]:
    cut = ordinates[:1]
    for upper, lower in pairwise(ordinates):
        if upper.pressure * lower.pressure < 0:
            zero = _between(upper, lower, upper.pressure / (upper.pressure - lower.pressure))
            cut.append(replace(zero, pressure=0.0))
        cut.append(lower)
    return [replace(ordinate, pressure=max(ordinate.pressure, 0.0)) for ordinate in cut]


def _piece(diagram: Diagram, top: float, bottom: float) -> tuple[Ordinate, Ordinate]:
    """The ends of a stretch that has no ordinate inside it."""
    middle = (top + bottom) / 2
    upper, lower = next(
        (a, b) for a, b in pairwise(diagram.ordinates) if a.depth <= middle < b.depth
    )
    height = lower.depth - upper.depth
    return (
        _between(upper, lower, (top - upper.depth) / height),
        _between(upper, lower, (bottom - upper.depth) / height),
    )


def lesser(first: Diagram, second: Diagram) -> Diagram:
    """The smaller pressure at each depth, of two diagrams over the same depths."""
    depths = sorted({ordinate.depth for ordinate in first.ordinates + second.ordinates})
    ordinates: list[Ordinate] = []
    for top, bottom in pairwise(depths):
        if bottom - top <= _SAME_DEPTH:
            continue
        pieces = _piece(first, top, bottom), _piece(second, top, bottom)
        above, below = (pieces[0][end].pressure - pieces[1][end].pressure for end in (0, 1))
        shares = [0, above / (above - below), 1] if above * below < 0 else [0, 1]
        for share in shares:
            candidates = [_between(*piece, share) for piece in pieces]
            least = min(candidates, key=lambda ordinate: ordinate.pressure)
            if not ordinates or abs(least.pressure - ordinates[-1].pressure) > 1e-9 or share:
                ordinates.append(least)
    return Diagram(tuple(ordinates))


def on_support(diagram: Diagram, width: Length, spacing: Length, flare: Ratio) -> Force:
    """The force on one of a row of separate supports, from the diagram of a continuous wall.

    The wedge widens by `flare` on each side per unit of depth below the ground (depth 0), until
    it meets its neighbours; the pressure acts on its mean width.
    """
    gap = max(spacing - width, 0.0)
    nodes, weights = np.polynomial.legendre.leggauss(12)
    force = 0.0
    for upper, lower in pairwise(diagram.ordinates):
        shares: Array = (nodes + 1) / 2
        height = lower.depth - upper.depth
        spread = flare * (upper.depth + shares * height)
        met = gap * (1 - gap / (4 * np.maximum(spread, _SAME_DEPTH)))
        widths = width + np.where(2 * spread <= gap, spread, met)
        pressures = upper.pressure + shares * (lower.pressure - upper.pressure)
        force += float(weights @ (pressures * widths)) * height / 2
    return force
