"""The layout of the piles under a cap, and the cap's outline.

Coordinates are in plan, from the column's centre. Side l of the cap lies along x where `l_on_x`,
and otherwise along y; side b lies along the other axis.
"""

import math
from dataclasses import dataclass
from itertools import combinations

from checker.mechanics.measures import Length, Ratio
from checker.mechanics.plan import Point

__all__ = [
    "Place",
    "concentric",
    "extent",
    "facing_spacings",
    "grid",
    "hexagon",
    "least_spacing",
    "rectangle",
    "triangle",
]

_ROOT_3 = math.sqrt(3)


@dataclass(frozen=True)
class Place:
    """The centre of a pile. `long_on_x` tells which way a barrette's long side lies."""

    x: Length
    y: Length
    long_on_x: bool


@dataclass(frozen=True)
class Extent:
    """The least rectangle around the piles' faces: its centre and its sides."""

    x: Length
    y: Length
    size_x: Length
    size_y: Length


def grid(
    count: Ratio, rows: Ratio, spacing: Length, row_spacing: Length, l_on_x: bool
) -> tuple[Place, ...]:
    """Equal rows that run along l, centred on the column. Barrettes lie across the rows."""
    lines, in_line = round(rows), round(count / rows)
    return tuple(
        _place((i - (in_line - 1) / 2) * spacing, (j - (lines - 1) / 2) * row_spacing, l_on_x)
        for j in range(lines)
        for i in range(in_line)
    )


def triangle(spacing: Length, l_on_x: bool) -> tuple[Place, ...]:
    """Three piles `spacing` apart around the column, with the apex on the positive side of b."""
    base = -spacing / (2 * _ROOT_3)
    corners = ((-spacing / 2, base), (spacing / 2, base), (0.0, -2 * base))
    return tuple(_place(along, across, l_on_x) for along, across in corners)


def least_spacing(places: tuple[Place, ...]) -> Length | None:
    """The least distance between two centres."""
    distances = (math.hypot(p.x - q.x, p.y - q.y) for p, q in combinations(places, 2))
    return min(distances, default=None)


def concentric(places: tuple[Place, ...], tolerance: Length) -> bool:
    """Whether the piles stand on one circle about the column, with their centroid at its centre.

    Two such piles are opposite each other, three are equilateral and four make a rectangle.
    """
    radii = [math.hypot(p.x, p.y) for p in places]
    offset = math.hypot(sum(p.x for p in places), sum(p.y for p in places)) / len(places)
    return max(offset, max(radii) - min(radii)) <= tolerance


def extent(places: tuple[Place, ...], a: Length, b: Length) -> Extent:
    """The plan that piles of long side a and short side b take up."""
    xs = [p.x + side * (a if p.long_on_x else b) / 2 for p in places for side in (-1, 1)]
    ys = [p.y + side * (b if p.long_on_x else a) / 2 for p in places for side in (-1, 1)]
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    return Extent((left + right) / 2, (bottom + top) / 2, right - left, top - bottom)


def facing_spacings(places: tuple[Place, ...], a: Length, b: Length) -> tuple[Length, ...]:
    """For each a × b barrette whose long face looks at another, the least clear gap plus b.

    Between parallel barrettes that is the spacing of their axes. Barrettes that stand end to end
    do not face each other.
    """
    spacings = []
    for index, one in enumerate(places):
        facing = []
        for other in places[:index] + places[index + 1 :]:
            along, across = abs(other.x - one.x), abs(other.y - one.y)
            if not one.long_on_x:
                along, across = across, along
            size_along, size_across = (a, b) if other.long_on_x == one.long_on_x else (b, a)
            if along < (a + size_along) / 2 - 1e-9:
                facing.append(across + (b - size_across) / 2)
        if facing:
            spacings.append(min(facing))
    return tuple(spacings)


def rectangle(piles: Extent, l: Length, b: Length, l_on_x: bool) -> tuple[Point, ...]:
    """An l by b cap that overhangs its piles equally on opposite sides."""
    size_x, size_y = (l, b) if l_on_x else (b, l)
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return tuple(Point(piles.x + i * size_x / 2, piles.y + j * size_y / 2) for i, j in signs)


def hexagon(spacing: Length, l: Length, b: Length, l_on_x: bool) -> tuple[Point, ...]:
    """The cap of `triangle`: an equilateral triangle with its corners cut, l by b overall."""
    cut = (l - spacing) / 2
    bottom = -spacing / (2 * _ROOT_3) - (b - spacing * _ROOT_3 / 2) / 2
    right = [((l - cut) / 2, bottom), (l / 2, bottom + cut * _ROOT_3 / 2), (cut / 2, bottom + b)]
    corners = right + [(-along, across) for along, across in reversed(right)]
    return tuple(Point(*corner) if l_on_x else Point(*corner[::-1]) for corner in corners)


def _place(along: float, across: float, l_on_x: bool) -> Place:
    return Place(along, across, False) if l_on_x else Place(across, along, True)
