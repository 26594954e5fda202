"""Least distances in a vertical section, between straight members and buried boxes.

x runs away from the wall and z runs down, both in m.
"""

import math
from dataclasses import dataclass

from checker.mechanics.measures import Length

__all__ = ["Segment", "between", "to_box"]


@dataclass(frozen=True, slots=True)
class Segment:
    """A straight line from one point to another, which may be the same."""

    x1: Length
    z1: Length
    x2: Length
    z2: Length


def _to_point(line: Segment, x: float, z: float) -> float:
    dx, dz = line.x2 - line.x1, line.z2 - line.z1
    along = ((x - line.x1) * dx + (z - line.z1) * dz) / (dx * dx + dz * dz or 1.0)
    along = min(max(along, 0.0), 1.0)
    return math.hypot(x - line.x1 - along * dx, z - line.z1 - along * dz)


def _straddles(line: Segment, other: Segment) -> bool:
    """Whether the ends of `other` lie strictly on opposite sides of `line`."""
    dx, dz = line.x2 - line.x1, line.z2 - line.z1
    first = dx * (other.z1 - line.z1) - dz * (other.x1 - line.x1)
    second = dx * (other.z2 - line.z1) - dz * (other.x2 - line.x1)
    return first * second < 0


def between(one: Segment, other: Segment) -> Length:
    """The least distance between two segments; 0 where they cross."""
    if _straddles(one, other) and _straddles(other, one):
        return 0.0
    return min(
        _to_point(one, other.x1, other.z1),
        _to_point(one, other.x2, other.z2),
        _to_point(other, one.x1, one.z1),
        _to_point(other, one.x2, one.z2),
    )


def to_box(line: Segment, near: Length, far: Length, top: Length, bottom: Length) -> Length:
    """The least distance from a segment to a solid rectangle; 0 where it enters."""
    if near <= line.x1 <= far and top <= line.z1 <= bottom:
        return 0.0
    sides = (
        Segment(near, top, far, top),
        Segment(near, bottom, far, bottom),
        Segment(near, top, near, bottom),
        Segment(far, top, far, bottom),
    )
    return min(between(line, side) for side in sides)
