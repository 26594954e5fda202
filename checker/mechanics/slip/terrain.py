"""A section as arrays: what stands on any point of any number of slip surfaces.

Soil under the water table counts with its buoyant weight. What that leaves out is the push of
water that is not level, which each method adds from `seepage` and `step_thrust`.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.measures import Array, OutsideMethod
from checker.mechanics.slip.section import Point, Section, Strip

Indices = NDArray[np.intp]

# A line load bears on a slice of its own, this wide, so that its lever arm is exact.
LINE_LOAD_WIDTH = 0.02
FAR = 1e4
SIDE_POINTS, SIDE_WEIGHTS = np.polynomial.legendre.leggauss(6)


class Line:
    """A polyline y(x), level beyond its ends."""

    def __init__(self, points: tuple[Point, ...]) -> None:
        ordered = points if points[0].x <= points[-1].x else points[::-1]
        self.x = np.array([point.x for point in ordered], dtype=float)
        self.y = np.array([point.y for point in ordered], dtype=float)
        backwards = np.diff(self.x) < 0
        if backwards.any():
            raise OutsideMethod("slip.line_turns_back", x=float(self.x[1:][backwards][0]))
        self.is_level = bool(np.ptp(self.y) == 0)

    def __call__(self, x: Array) -> Array:
        if self.is_level:
            return np.broadcast_to(self.y[0], x.shape)
        levels: Array = np.interp(x.T, self.x, self.y).T
        return levels

    def gradient(self, x: Array) -> Array:
        gradients = np.diff(self.y) / np.where(np.diff(self.x) > 0, np.diff(self.x), np.inf)
        found: Array = np.pad(gradients, 1)[np.searchsorted(self.x, x)]
        return found

    def segments(self, extended: bool = True) -> list[tuple[float, float, float, float]]:
        """Rows of x0, y0, x1, y1."""
        points = list(zip(self.x.tolist(), self.y.tolist(), strict=True))
        if extended:
            inner = [] if self.is_level else points
            points = [(points[0][0] - FAR, points[0][1]), *inner]
            points.append((self.x[-1] + FAR, self.y[-1]))
        return [(*a, *b) for a, b in pairwise(points) if a != b]


@dataclass(frozen=True)
class Columns:
    """Vertical columns over points of a surface: the ground, the soil's weight and its base."""

    ground: Array
    stress: Array
    stratum: Indices


class Terrain:
    """The lines and soil properties of a section, ready for arrays of points."""

    def __init__(self, section: Section) -> None:
        if len({point.x for point in section.ground}) < 2 or not section.strata:
            raise OutsideMethod("slip.no_section")
        self.section = section
        self.ground = Line(section.ground)
        self.water = Line(section.water) if section.water else None
        strata = section.strata
        self.tops = [Line(stratum.top or section.ground) for stratum in strata[1:]]
        self.heads = [(i, Line(s.head)) for i, s in enumerate(strata) if s.head]
        self.phi = np.radians([stratum.phi for stratum in strata])
        self.tan_phi = np.tan(self.phi)
        self.c = np.array([stratum.c for stratum in strata], dtype=float)
        # Each stratum adds, under its top, the amount by which it outweighs the one above.
        self._dry_steps = np.diff([s.gamma for s in strata], prepend=0.0)
        self._wet_steps = np.diff(
            [s.gamma_sat - section.gamma_w - s.gamma for s in strata], prepend=0.0
        )
        self.strips = (*section.strips, *self._line_strips(), *self._block_strips())
        self.surface = np.array(self.ground.segments(extended=False))
        self.boundaries = np.array([s for top in self.tops for s in top.segments()]).reshape(-1, 4)
        edges = [x for strip in self.strips for x in (strip.left, strip.right)]
        corners = [line.x for line in (self.ground, self.water) if line and not line.is_level]
        breaks = np.unique(np.concatenate([edges, *corners]))
        self.breaks = breaks[(breaks > self.ground.x[0]) & (breaks < self.ground.x[-1])]

    def _line_strips(self) -> list[Strip]:
        half = LINE_LOAD_WIDTH / 2
        return [
            Strip(load.x - half, load.x + half, load.weight / LINE_LOAD_WIDTH)
            for load in self.section.line_loads
            if load.weight
        ]

    def _block_strips(self) -> list[Strip]:
        """What each block weighs more than the soil it replaces, cut at corners of the ground."""
        strips: list[Strip] = []
        for block in self.section.blocks:
            edges = np.unique(np.clip([-np.inf, *self.ground.x, np.inf], block.left, block.right))
            x = (edges[:-1] + edges[1:]) / 2
            under, over = self.columns(np.stack([x, x]), np.c_[[block.bottom, block.top]]).stress
            height = block.top - block.bottom
            wet = np.clip(self.water(x) - block.bottom, 0, height) if self.water else 0.0
            own = block.gamma * (height - wet) + (block.gamma_sat - self.section.gamma_w) * wet
            strips += map(Strip, edges[:-1], edges[1:], own - under + over)
        return strips

    def columns(self, x: Array, y: Array) -> Columns:
        """The effective vertical stress from the soil alone, and the stratum, at each point."""
        ground = self.ground(x)
        height = np.maximum(ground - y, 0)
        wet = np.maximum(self.water(x) - y, 0) if self.water else None
        stress = np.zeros_like(height)
        stratum = np.zeros_like(height, dtype=np.intp)
        top = np.array([-np.inf])
        for index in range(len(self.tops), -1, -1):
            under = height
            if index:
                top = np.maximum(top, self.tops[index - 1](x))
                rise = top - y
                stratum += rise >= 0
                under = np.minimum(np.maximum(rise, 0), height)
            stress += self._dry_steps[index] * under
            if wet is not None:
                stress += self._wet_steps[index] * np.minimum(under, wet)
        return Columns(ground, stress, stratum)

    def pressure(self, x: Array, kind: str) -> Array:
        """The vertical load of one kind on the ground at x."""
        total = np.zeros(1)
        for strip in self.strips:
            if strip.kind == kind and strip.right > strip.left:
                rise = strip.rise and strip.rise * (x - strip.left) / (strip.right - strip.left)
                total = total + (strip.pressure + rise) * ((x > strip.left) & (x < strip.right))
        return total

    def traction(self, x: Array) -> Array:
        """The horizontal load on the ground at x."""
        total = np.zeros(1)
        for strip in self.strips:
            if strip.thrust:
                total = total + strip.thrust * ((x > strip.left) & (x < strip.right))
        return total

    def uplift(self, x: Array, y: Array, stratum: Indices) -> Array:
        """Pore pressure beyond that of the water table, in strata with a head of their own."""
        total = np.zeros(1)
        for index, head in self.heads:
            known = np.maximum(self.water(x), y) if self.water else y
            total = total + (stratum == index) * np.maximum(head(x) - known, 0)
        return self.section.gamma_w * total

    def seepage(self, x: Array, base: Array, ground: Array) -> tuple[Array, Array]:
        """The leftward push of a sloping water table on each column, per metre of x; its level."""
        if self.water is None or self.water.is_level:
            return np.zeros(1), base
        wet = np.maximum(np.minimum(self.water(x), ground) - base, 0)
        return self.section.gamma_w * self.water.gradient(x) * wet, base + wet / 2

    def water_steps(self) -> list[tuple[float, float, float]]:
        """Where the water stands at two levels, as across a wall: x, level left and level right."""
        legs = self.water.segments() if self.water else []
        return [(x0, y0, y1) for x0, y0, x1, y1 in legs if x0 == x1 and abs(y1 - y0) > 1e-9]

    def step_thrust(self, left: float, right: float, base: Array) -> tuple[Array, Array]:
        """The net leftward thrust at such a step, down to `base`, and its moment about `base`."""
        low, high = np.maximum(left - base, 0), np.maximum(right - base, 0)
        gamma_w = self.section.gamma_w
        return gamma_w * (high**2 - low**2) / 2, gamma_w * (high**3 - low**3) / 6

    def end_shear(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Shear on the two end faces over each point, per metre of x and of the mass's length.

        The faces carry c + Ka·σ'v·tan φ, with Rankine's Ka: the least that soil presses on them.
        Returns forces and their levels, with the points of integration on a last axis.
        """
        height = np.maximum(self.ground(x) - y, 0)[..., None]
        levels = y[..., None] + height * (SIDE_POINTS + 1) / 2
        columns = self.columns(x[..., None], levels)
        friction = np.tan(np.pi / 4 - self.phi / 2) ** 2 * self.tan_phi
        shear = self.c[columns.stratum] + friction[columns.stratum] * columns.stress
        return shear * height * SIDE_WEIGHTS / self.section.length, levels


@lru_cache(maxsize=64)
def terrain_of(section: Section) -> Terrain:
    return Terrain(section)


def slice_edges(own: Array, cuts: list[Array]) -> Array:
    """Each row's own edges, from end to end, with those of `cuts` that fall between; NaN is none.

    Rows are padded with slices of no width at their right end.
    """
    left, right = own[:, :1], own[:, -1:]
    extra = np.concatenate([np.broadcast_to(c, (len(own), c.shape[-1])) for c in cuts], axis=1)
    inside = (extra > left) & (extra < right)
    edges = np.concatenate([own, np.where(inside, extra, right)], axis=1)
    edges.sort(axis=1)
    # Rows are short and many, so every later step is quicker along the columns.
    return np.asfortranarray(edges[:, : own.shape[1] + int(inside.sum(axis=1).max())])
