"""What footings on one site do to each other: added stress, and uneven settlement.

Footings are matched by the name of a load case. One that lacks a case takes its largest value.
"""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache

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
# The pads of one square of the plan act as one load on those more than so many squares away.
_SQUARE = 20.0
_SQUARES_APART = 4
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


def _linear_weights(nodes: Array, points: Array) -> Array:
    """Nodes by points: what each node counts for in a linear interpolation at each point."""
    numbers = np.arange(len(nodes))
    apart = np.abs(np.interp(points, nodes, numbers) - numbers[:, None])
    return np.asarray(np.maximum(1 - apart, 0))


class _Sources:
    """The pads, and after them one point load for each square of the plan that holds any.

    That load is the sum of its pads' in each case, at the centroid of their largest loads. With it
    the work for one pad hardly grows with the size of the site.
    """

    def __init__(self, pads: tuple[Pad, ...]) -> None:
        geometry = np.array([(p.x, p.y, p.depth, p.side_x, p.side_y) for p in pads]).T
        near = np.maximum(_NEAR_DIAGONALS * np.hypot(*geometry[3:]), _NEAR_AT_LEAST)
        self._pressures = _ByCase([(pad.cases, pad.pressures) for pad in pads])
        self._area = geometry[3] * geometry[4]
        self._square_at = np.floor((geometry[:2] - geometry[:2].min(1, keepdims=True)) / _SQUARE)
        # A raft is too large to be a point even from several squares away.
        self._small = np.flatnonzero(near <= _SQUARES_APART * _SQUARE)
        self._squares, self._square_of = np.unique(
            self._square_at[:, self._small], axis=1, return_inverse=True
        )
        weight = self._area * np.maximum(np.abs(self._pressures.largest), 1e-9)
        centroids = self._by_square(geometry[:3] * weight) / self._by_square(weight[None])
        sums = np.vstack([centroids, np.ones((2, centroids.shape[1]))])
        self.geometry = np.hstack([geometry, sums])
        """Rows of x, y, depth and the two sides. A sum bears on 1 m2."""
        self.near_squared = np.append(near**2, np.zeros(sums.shape[1]))
        self.pressures = lru_cache(maxsize=1)(self._with_sums)

    def _by_square(self, rows: Array) -> Array:
        return np.array([np.bincount(self._square_of, row[self._small]) for row in rows])

    def _with_sums(self, cases: tuple[str, ...]) -> Array:
        """Sources by cases."""
        pressures = self._pressures.matrix(cases)
        return np.hstack([pressures, self._by_square(pressures * self._area)]).T.copy()

    def acting_on(self, own: int) -> NDArray[np.intp]:
        """Sources that count every other pad once, either by itself or in its square's sum."""
        apart = np.abs(self._squares - self._square_at[:, [own]])
        is_summed = np.maximum(*apart) > _SQUARES_APART
        by_itself = np.ones(len(self._area), np.bool_)
        by_itself[self._small] = ~is_summed[self._square_of]
        by_itself[own] = False
        return np.flatnonzero(np.append(by_itself, is_summed))


@dataclass(frozen=True, eq=False)
class Site:
    pads: tuple[Pad, ...] = field(repr=False)

    @cached_property
    def _sources(self) -> _Sources:
        return _Sources(self.pads)

    def _stress(self, own: int, depths: Array, shift_x: float = 0, shift_y: float = 0) -> Array:
        """Cases by depths: from all other pads, on a vertical at some offset from one's centre."""
        pad, sources = self.pads[own], self._sources
        acting = sources.acting_on(own)
        x, y, base, side_x, side_y = sources.geometry.take(acting, axis=1)
        x, y, rise = x - pad.x - shift_x, y - pad.y - shift_y, pad.depth - base
        pressures, squared = sources.pressures(pad.cases).take(acting, axis=0), x * x + y * y
        far = squared > sources.near_squared[acting]
        near = np.flatnonzero(~far)[:, None]
        z = depths + rise[near]
        shares = rectangle_share(x[near], y[near], side_x[near], side_y[near], z) * (z > 0)
        stress: Array = pressures[near[:, 0]].T @ shares
        if far.any():
            # Far stress varies on the scale of the distance, or of the depth once that is greater.
            scale = np.sqrt(squared[far].min())
            last = np.arcsinh(depths[-1] / scale) + _FAR_DEPTH_STEP
            nodes = scale * np.sinh(np.arange(0, last, _FAR_DEPTH_STEP))
            shares = point_share(squared[far], np.maximum(nodes[:, None] + rise[far], 0))
            at_nodes = shares @ (pressures * (side_x * side_y)[:, None]).compress(far, axis=0)
            stress += at_nodes.T @ _linear_weights(nodes, depths)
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
    may_be_worse = distance * least_steep < survey._range
    may_be_worse[nearest] = True
    others = np.flatnonzero(may_be_worse)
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
