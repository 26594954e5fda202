"""Circular slip: a given circle, and the search for the critical one."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.mechanics.measures import (
    Angle,
    Array,
    Length,
    LineForce,
    LineMoment,
    OutsideMethod,
    Ratio,
    Stress,
)
from checker.mechanics.slip.arcs import Arcs, around, between, crossings
from checker.mechanics.slip.moments import Method, balance, tie_cut
from checker.mechanics.slip.search import Effort, badness, least
from checker.mechanics.slip.section import Point, Section
from checker.mechanics.slip.terrain import Terrain, terrain_of

SLICES = 30
OUTLINE_POINTS = 49
OVER_SLOPE = Effort(samples=9000, colonies=16, members=20, generations=28)
STEEPEST = Effort(samples=2500, colonies=5, members=14, generations=16)
UNDER_STRUCTURE = Effort(samples=2000, colonies=4, members=14, generations=20)
THROUGH_POINT = Effort(samples=120, colonies=1, members=20, generations=6)
# So many circles at a time keep the arrays in the processor's cache.
BATCH = 512
TOLERANCE = 1e-6

# glibc hands each batch's memory back to the system and faults it in again, which costs a third of
# a search, until it has once seen a block this large freed.
np.empty(2**20)


@dataclass(frozen=True)
class Slice:
    """A row of the slice table, under its usual symbols.

    A slice has width b, height h, weight G and a base of length l, inclined at alpha, which is
    positive where the weight drives. T = G·sin α drives; friction and cohesion resist.
    """

    x: Length
    b: Length
    h: Length
    alpha: Angle
    l: Length
    G: LineForce
    soil: str
    phi: Angle
    c: Stress
    T: LineForce
    F_phi: LineForce
    F_c: LineForce


@dataclass(frozen=True)
class Slip:
    """A slip circle with the moments about its centre, and the parts that make them up.

        driving = r·T + M_H + M_w                       slices, horizontal loads, water
        resisting = r·(F_phi + F_c) + M_a + M_p + M_s   slices, ties and props, piles, end faces

    `outline` is the surface from left to right. `on_floor` says that it goes as deep as the
    section allows, so that a deeper one might be worse.
    """

    section: Section
    x: Length
    y: Length
    r: Length
    lowest: Length
    outline: tuple[Point, ...]
    slices: tuple[Slice, ...]
    driving: LineMoment
    resisting: LineMoment
    M_H: LineMoment
    M_w: LineMoment
    M_a: LineMoment
    M_p: LineMoment
    M_s: LineMoment
    cuts_tie: bool
    on_floor: bool

    @property
    def factor(self) -> Ratio:
        return self.resisting / self.driving

    @property
    def T(self) -> LineForce:
        return sum(part.T for part in self.slices)

    @property
    def F_phi(self) -> LineForce:
        return sum(part.F_phi for part in self.slices)

    @property
    def F_c(self) -> LineForce:
        return sum(part.F_c for part in self.slices)


def weakest(slips: tuple[Slip, ...]) -> Slip:
    return min(slips, key=lambda slip: slip.factor)


@dataclass(frozen=True)
class Trial:
    """How circles are judged. A mass thinner than `least_depth` is not a slip."""

    terrain: Terrain
    method: Method
    slices: int
    either_way: bool
    margin: float | None = None
    least_depth: float = 0.0

    def __call__(self, arcs: Arcs) -> Array:
        """The factor or margin of each arc; infinite for one that is not a slip surface."""
        values = np.full(len(arcs.r), np.inf)
        rows = np.flatnonzero(self._possible(arcs))
        for start in range(0, len(rows), BATCH):
            batch = rows[start : start + BATCH]
            found = balance(self.terrain, arcs[batch], self.method, self.slices, self.either_way)
            depth = (found.slices.ground - found.slices.base) * (found.slices.width > 0)
            deep = depth.max(axis=1) > self.least_depth
            values[batch] = np.where(
                deep, badness(found.driving, found.resisting, self.margin), np.inf
            )
        return values

    def _possible(self, arcs: Arcs) -> np.ndarray:
        ground = self.terrain.ground
        spanned = (arcs.left + TOLERANCE < ground.x) & (ground.x < arcs.right - TOLERANCE)
        in_air = spanned & (arcs.y - arcs.drop(ground.x) > ground.y + TOLERANCE)
        within = (arcs.left >= ground.x[0] - TOLERANCE) & (arcs.right <= ground.x[-1] + TOLERANCE)
        fits = within & (arcs.lowest >= self.terrain.section.floor - TOLERANCE)
        possible: np.ndarray = (fits & (arcs.right - arcs.left > 1e-3))[:, 0] & ~in_air.any(axis=1)
        return possible

    def worst(self, family: Callable[[Array], Arcs], dimensions: int, effort: Effort) -> Slip:
        point = least(lambda points: self(family(points)), dimensions, effort)
        if point is None:
            raise OutsideMethod("slip.no_surface")
        return self.describe(family(point[None]))

    def describe(self, arc: Arcs) -> Slip:
        section = self.terrain.section
        found = balance(self.terrain, arc, self.method, self.slices, self.either_way)
        cut, sin = found.slices, found.slices.sin * found.sense
        geometry = (cut.x, cut.width, cut.ground - cut.base, np.degrees(np.arcsin(sin.clip(-1, 1))))
        forces = (cut.length, cut.weight, cut.weight * sin, found.friction, found.cohesion)
        slices = tuple(
            Slice(x, b, h, alpha, l, weight, soil.name, soil.phi, soil.c, driving, friction, bond)
            for (x, b, h, alpha, l, weight, driving, friction, bond), soil in zip(
                np.concatenate([*geometry, *forces]).T.tolist(),
                (section.strata[index] for index in cut.stratum[0]),
                strict=True,
            )
            if l > 1e-4
        )
        first, last = np.arcsin(((np.append(arc.left, arc.right) - arc.x) / arc.r).clip(-1, 1))[0]
        edges = (arc.x + arc.r * np.sin(np.linspace(first, last, OUTLINE_POINTS)))[0]
        r, lowest = arc.r.item(), arc.lowest.item()
        return Slip(
            section=section,
            x=arc.x.item(),
            y=arc.y.item(),
            r=r,
            lowest=lowest,
            outline=tuple(map(Point, edges.tolist(), (arc.y - arc.drop(edges))[0].tolist())),
            slices=slices,
            driving=found.driving.item(),
            resisting=found.resisting.item(),
            M_H=found.of_loads.item(),
            M_w=found.of_water.item(),
            M_a=found.of_ties.item(),
            M_p=found.of_piles.item(),
            M_s=found.of_ends.item(),
            cuts_tie=any(tie_cut(tie, arc)[2].item() > 0 for tie in section.ties),
            on_floor=lowest - section.floor < 0.005 * r,
        )


@lru_cache(maxsize=256)
def given_circle(
    section: Section, x: Length, y: Length, r: Length, method: Method, slices: int = SLICES
) -> Slip:
    """The moments on one circle. If it dips under the ground more than once, the worst mass."""
    terrain = terrain_of(section)
    met = crossings(np.array([[x]]), np.array([[y]]), np.array([[r]]), terrain.surface)
    ends = np.unique(np.append(met[np.isfinite(met)], [x - r, x + r]))[:, None]
    centre_x, centre_y, radius = (np.full_like(ends[1:], value) for value in (x, y, r))
    arcs = Arcs(centre_x, centre_y, radius, ends[:-1], ends[1:])
    middle = (arcs.left + arcs.right) / 2
    buried = (terrain.ground(middle) > y - arcs.drop(middle))[:, 0]
    if not buried.any():
        raise OutsideMethod("slip.misses_ground")
    arcs = arcs[buried]
    if arcs.lowest.min() < section.floor - TOLERANCE:
        raise OutsideMethod("slip.under_floor", level=arcs.lowest.min(), floor=section.floor)
    if arcs.left.min() < terrain.ground.x[0] or arcs.right.max() > terrain.ground.x[-1]:
        raise OutsideMethod("slip.leaves_section")
    trial = Trial(terrain, method, slices, either_way=True)
    factors = trial(arcs)
    if not np.isfinite(factors).any():
        raise OutsideMethod("slip.nothing_drives")
    return trial.describe(arcs[np.argsort(factors)[:1]])


def slope_family(terrain: Terrain) -> Callable[[Array], Arcs]:
    """Arcs between any two points of the ground.

    Half of the trials are shared out by length and half by height, so that a small steep bank in a
    long section is not overlooked.
    """
    ground = terrain.ground
    length, height = np.hypot(np.diff(ground.x), np.diff(ground.y)), np.abs(np.diff(ground.y))
    nearby = np.convolve(height, [0.25, 1, 0.25])[1:-1]
    share = np.cumsum(np.append(0, length / length.sum() + nearby / max(nearby.sum(), 1e-9)))

    def arcs(points: Array) -> Arcs:
        ends = np.sort(points[:, :2], axis=1) * share[-1]
        x, y = np.interp(ends, share, ground.x), np.interp(ends, share, ground.y)
        return between(x[:, :1], y[:, :1], x[:, 1:], y[:, 1:], 0.02 + 0.98 * points[:, 2:])

    return arcs


@lru_cache(maxsize=256)
def critical_circle(
    section: Section, method: Method, least_depth: Length = 0.0, slices: int = SLICES
) -> Slip:
    """The circle of least factor in a slope, whichever way it slides."""
    terrain = terrain_of(section)
    trial = Trial(terrain, method, slices, either_way=True, least_depth=least_depth)
    arcs = slope_family(terrain)

    def steepest(ends: Array) -> Arcs:
        return arcs(np.column_stack([ends, np.ones(len(ends))]))

    # An arc that starts vertically and runs along a weak seam lies in a valley too narrow for the
    # wider search to be sure of.
    found = [trial.worst(arcs, 3, OVER_SLOPE)]
    with suppress(OutsideMethod):
        found.append(trial.worst(steepest, 2, STEEPEST))
    return min(found, key=lambda slip: slip.factor)


@lru_cache(maxsize=1024)
def circle_under(
    section: Section,
    points: tuple[Point, ...],
    method: Method,
    lowest_centre: Length,
    size: Length,
    deeper: bool = True,
    margin: Ratio = 0.0,
    slices: int = SLICES,
) -> Slip:
    """The critical circle among those that pass under all of `points` and slide to the left.

    Centres lie from 3 × `size` left of the points to half of it right of them, and up to 4 × `size`
    above `lowest_centre`. Without `deeper`, circles pass through the outermost point, which takes
    a tenth of the time. A `margin` m seeks the least m·resisting − driving, not the least ratio.
    """
    terrain = terrain_of(section)
    xs, ys = np.array([p.x for p in points]), np.array([p.y for p in points])
    if ys.min() < section.floor:
        raise OutsideMethod("slip.under_floor", level=ys.min(), floor=section.floor)
    # Half of the trials have their centre within one size of the points.
    stations = [xs.min() - 3 * size, xs.min() - size, xs.mean(), xs.max() + size / 2]

    def arcs(trials: Array) -> Arcs:
        x = np.interp(trials[:, :1], [0, 0.25, 0.8, 1], stations)
        y = lowest_centre + 4 * size * trials[:, 1:2] ** 2
        r = np.hypot(x - xs, np.maximum(y - ys, 0)).max(axis=1, keepdims=True) + TOLERANCE
        if deeper:
            r = r + np.clip(y - r - section.floor, 0, 4 * size) * trials[:, 2:] ** 2
        found = around(terrain, x, y, r, float(xs[0]))
        spans = (found.left <= xs.min() + TOLERANCE) & (xs.max() <= found.right + TOLERANCE)
        return Arcs(x, y, r, found.left, np.where(spans, found.right, found.left))

    trial = Trial(terrain, method, slices, either_way=False, margin=margin or None)
    return trial.worst(arcs, 3, UNDER_STRUCTURE) if deeper else trial.worst(arcs, 2, THROUGH_POINT)
