"""Points and polygons in plan."""

import math
from dataclasses import dataclass
from itertools import pairwise

from checker.mechanics.measures import Area, Length

__all__ = ["Point", "area", "inset", "longest_link"]


@dataclass(frozen=True)
class Point:
    x: Length
    y: Length


def area(corners: tuple[Point, ...]) -> Area:
    """The area of a simple polygon, whichever way round it runs."""
    return abs(sum(a.x * b.y - b.x * a.y for a, b in _sides(corners))) / 2


def inset(corners: tuple[Point, ...], x: Length, y: Length) -> Length:
    """How far a point lies inside a simple polygon; negative outside it."""
    sides = _sides(corners)
    crossings = sum(
        x < a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y) for a, b in sides if (a.y > y) != (b.y > y)
    )
    # Rounded to a nanometre, so that a point on a sloping side is not outside by noise.
    distance = round(min(_distance_to(a, b, x, y) for a, b in sides), 9)
    return distance if crossings % 2 else -distance + 0.0


def longest_link(points: tuple[Point, ...]) -> Length:
    """The shortest step with which every point can be reached from every other.

    It is the longest link of the minimum spanning tree. The distance to the nearest neighbour
    would miss the gap between two clusters.
    """
    reach = dict.fromkeys(points[1:], math.inf)
    longest, joined = 0.0, points[:1]
    while reach:
        last = joined[0]
        for point, known in reach.items():
            reach[point] = min(known, math.hypot(point.x - last.x, point.y - last.y))
        joined = (min(reach, key=reach.__getitem__),)
        longest = max(longest, reach.pop(joined[0]))
    return longest


def _sides(corners: tuple[Point, ...]) -> list[tuple[Point, Point]]:
    return list(pairwise((*corners, corners[0])))


def _distance_to(a: Point, b: Point, x: float, y: float) -> float:
    dx, dy = b.x - a.x, b.y - a.y
    along = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy or 1)
    along = min(max(along, 0), 1)
    return math.hypot(a.x + along * dx - x, a.y + along * dy - y)
