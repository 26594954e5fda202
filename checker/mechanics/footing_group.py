"""What footings on one site do to each other: added stress, and uneven settlement.

Footings are matched by the name of a load case. One that lacks a case takes its largest value.
"""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.half_space import point_share, rectangle_share
from checker.mechanics.measures import Array, Length, OutsideMethod, Ratio, Stress
from checker.mechanics.settlement import NeighbourStress

__all__ = [
    "Pad",
    "Settled",
    "Site",
    "Survey",
    "edge_difference",
    "greatest_sag",
    "plane_tilt",
    "steepest",
    "stress_under",
]

# Beyond both of these distances a footing acts as a point load, worked at a few depths only.
# None is ever left out.
_NEAR_DIAGONALS = 6
_NEAR_AT_LEAST = 15.0
_FAR_DEPTH_STEP = 0.1
_NEAREST_COMPARED = 12
_IN_LINE = 0.25
"""How far, in m, a footing may stand off the line of a wall and still be on it."""


@dataclass(frozen=True)
class Pad:
    """A rectangle in plan, with its added pressure in each case."""

    x: Length
    y: Length
    side_x: Length
    side_y: Length
    depth: Length
    cases: tuple[str, ...]
    pressures: tuple[Stress, ...]


@dataclass(frozen=True)
class Settled:
    x: Length
    y: Length
    cases: tuple[str, ...]
    settlements: tuple[Length, ...]


class _ByCase:
    """A value for every footing in any case."""

    def __init__(self, footings: list[tuple[tuple[str, ...], tuple[float, ...]]]) -> None:
        self.largest = np.array([max(values) for _, values in footings])
        self._named: dict[str, dict[int, float]] = {}
        for number, (cases, values) in enumerate(footings):
            for case, value in zip(cases, values, strict=True):
                self._named.setdefault(case, {})[number] = value
        self._latest: tuple[tuple[str, ...], Array] | None = None

    def matrix(self, cases: tuple[str, ...]) -> Array:
        """Cases by footings. The last one is kept, as most footings have the same cases."""
        if self._latest is None or self._latest[0] != cases:
            matrix = np.tile(self.largest, (len(cases), 1))
            for row, case in zip(matrix, cases, strict=True):
                row[list(self._named[case])] = list(self._named[case].values())
            self._latest = cases, matrix
        return self._latest[1]


@dataclass(frozen=True, eq=False)
class Site:
    pads: tuple[Pad, ...] = field(repr=False)

    @cached_property
    def _geometry(self) -> Array:
        return np.array([(p.x, p.y, p.side_x, p.side_y, p.depth) for p in self.pads]).T.copy()

    @cached_property
    def _near_squared(self) -> Array:
        diagonal = np.hypot(self._geometry[2], self._geometry[3])
        return np.asarray(np.maximum(_NEAR_DIAGONALS * diagonal, _NEAR_AT_LEAST) ** 2)

    @cached_property
    def _pressures(self) -> _ByCase:
        return _ByCase([(pad.cases, pad.pressures) for pad in self.pads])

    def _stress(self, own: int, depths: Array, shift_x: float = 0, shift_y: float = 0) -> Array:
        """Cases by depths: from all other pads, on a vertical at some offset from one's centre."""
        x, y, side_x, side_y, base = self._geometry
        x, y = x - x[own] - shift_x, y - y[own] - shift_y
        pressures, squared = self._pressures.matrix(self.pads[own].cases), x * x + y * y
        is_far = squared > self._near_squared
        near = np.flatnonzero(~is_far)
        near = near[near != own, None]
        z = depths + base[own] - base[near]
        shares = rectangle_share(x[near], y[near], side_x[near], side_y[near], z) * (z > 0)
        stress: Array = pressures[:, near[:, 0]] @ shares
        is_far[own] = False
        if is_far.any():
            # Far stress varies on the scale of the distance, or of the depth once that is greater.
            scale = np.sqrt(squared[is_far].min())
            last = np.arcsinh(depths[-1] / scale) + _FAR_DEPTH_STEP
            nodes = scale * np.sinh(np.arange(0, last, _FAR_DEPTH_STEP))
            z = np.maximum(nodes[:, None] + (base[own] - base), 0)
            shares = point_share(np.where(is_far, squared, 1), z) * (side_x * side_y * is_far)
            spread = np.array([np.interp(depths, nodes, unit) for unit in np.eye(len(nodes))])
            stress += pressures @ shares.T @ spread
        return stress


def stress_under(site: Site, number: int, depths: tuple[Length, ...]) -> NeighbourStress:
    """What the others add below the centre of pad `number` (from 1), at depths below its base."""
    return NeighbourStress(site._stress(number - 1, np.array(depths)))


def edge_difference(
    site: Site, number: int, depths: tuple[Length, ...], along_x: bool
) -> NeighbourStress:
    """What the others add below one edge of a pad, less what they add below the opposite one."""
    pad, levels = site.pads[number - 1], np.array(depths)
    x, y = (pad.side_x / 2, 0.0) if along_x else (0.0, pad.side_y / 2)
    first, second = (site._stress(number - 1, levels, s * x, s * y) for s in (1, -1))
    return NeighbourStress(first - second)


@dataclass(frozen=True, eq=False)
class Survey:
    footings: tuple[Settled, ...] = field(repr=False)

    @cached_property
    def _plan(self) -> Array:
        return np.array([(footing.x, footing.y) for footing in self.footings]).T.copy()

    @cached_property
    def _settlements(self) -> _ByCase:
        return _ByCase([(footing.cases, footing.settlements) for footing in self.footings])

    @cached_property
    def _range(self) -> float:
        least = min(min(footing.settlements) for footing in self.footings)
        return float(self._settlements.largest.max() - least)


@dataclass(frozen=True, slots=True)
class Partner:
    """The footing, numbered from 1, towards which the settlement changes most steeply."""

    number: int
    distance: Length
    settlement: Length


def steepest(survey: Survey, number: int) -> tuple[Partner, ...]:
    """For each case of footing `number`, its worst partner among all the others."""
    own, (x, y) = number - 1, survey._plan
    distance = np.sqrt((x - x[own]) ** 2 + (y - y[own]) ** 2)
    distance[own] = np.inf
    if distance.min() == 0:
        raise OutsideMethod("footings.same_centre")
    settlements = survey._settlements.matrix(survey.footings[own].cases)

    def slopes(others: NDArray[np.intp]) -> Array:
        return np.asarray(np.abs(settlements[:, others] - settlements[:, [own]]) / distance[others])

    count = min(_NEAREST_COMPARED, len(distance) - 1)
    nearest = np.argpartition(distance, count)[:count]
    # A footing further off can be worse only if the whole range of settlement would make it so.
    least_steep = max(float(slopes(nearest).max(axis=1).min()), 1e-12)
    others = np.union1d(nearest, np.flatnonzero(distance * least_steep < survey._range))
    worst = others[slopes(others).argmax(axis=1)].tolist()
    return tuple(
        Partner(other + 1, float(distance[other]), float(row[other]))
        for other, row in zip(worst, settlements, strict=True)
    )


def greatest_sag(survey: Survey) -> Ratio | None:
    """Sag or hog over length, on any stretch of three or more footings in a line along x or y.

    Each footing has its largest settlement. None if there is no such line.
    """
    ratios = []
    for along, across in (survey._plan, survey._plan[::-1]):
        order = np.argsort(across, kind="stable")
        for line in np.split(order, np.flatnonzero(np.diff(across[order]) > _IN_LINE) + 1):
            s, first = np.unique(along[line], return_index=True)
            settlement = survey._settlements.largest[line[first]]
            for start in range(len(s) - 2):
                run, rise = s[start + 1 :] - s[start], settlement[start + 1 :] - settlement[start]
                off_chord = np.tril(np.abs(rise - np.outer(rise / run, run)))
                ratios.append(float((off_chord.max(axis=1) / run).max()))
    return max(ratios, default=None)


@dataclass(frozen=True)
class Tilt:
    """Across the shorter side of the group's plan, and along the longer."""

    across: Ratio
    along: Ratio


def plane_tilt(survey: Survey) -> Tilt:
    """The slopes of the plane that best fits each footing's largest settlement."""
    centred = survey._plan - survey._plan.mean(axis=1, keepdims=True)
    settlement = survey._settlements.largest
    slopes = np.abs(np.linalg.lstsq(centred.T, settlement - settlement.mean(), rcond=None)[0])
    across, along = slopes[np.argsort(np.ptp(centred, axis=1), kind="stable")]
    return Tilt(float(across), float(along))
