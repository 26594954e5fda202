"""Pressure under a rigid base that has partly lifted off: plane where in contact, else zero."""

import math
from dataclasses import dataclass

import numpy as np

from checker.mechanics.measures import Array, OutsideMethod, Ratio

__all__ = ["circle", "rectangle"]

_SQUARE = ((-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5))
_MOST_ITERATIONS = 200


@dataclass(frozen=True)
class Contact:
    peak: Ratio
    """The greatest pressure over the mean pressure on the whole base."""
    share: Ratio
    """The part of the area that is in contact."""


def _pressed(corners: Array, plane: Array) -> Array:
    """The part of a convex polygon on which the plane is positive. Points are rows (1, x, y)."""
    kept, pressures = [], corners @ plane
    for here in range(len(corners)):
        before, now = pressures[here - 1], pressures[here]
        if before * now < 0:
            kept.append((corners[here - 1] * now - corners[here] * before) / (now - before))
        if now >= 0:
            kept.append(corners[here])
    return np.array(kept)


def _moments(polygon: Array) -> Array:
    """The integrals of (1, x, y) times itself over a convex polygon, triangle by triangle."""
    total = np.zeros((3, 3))
    for second in range(1, len(polygon) - 1):
        triangle = polygon[[0, second, second + 1]]
        summed = triangle.sum(axis=0)
        total += np.linalg.det(triangle) / 24 * (triangle.T @ triangle + np.outer(summed, summed))
    return total


def rectangle(across: Ratio, along: Ratio) -> Contact:
    """The eccentricities are shares of their sides, each less than a half.

    The plane that balances the load on the area now in contact gives the next area; this is
    Newton's method on a convex energy.
    """
    corners = np.array([(1, x - abs(across), y - abs(along)) for x, y in _SQUARE])
    polygon, area = corners, math.inf
    for _ in range(_MOST_ITERATIONS if max(abs(across), abs(along)) < 0.5 else 0):
        moments = _moments(polygon)
        plane = np.linalg.solve(moments, [1.0, 0.0, 0.0]).astype(np.float64)
        if abs(moments[0, 0] - area) <= 1e-11 * moments[0, 0]:
            return Contact(float((corners @ plane).max()), float(area))
        polygon, area = _pressed(corners, plane), moments[0, 0]
    raise OutsideMethod("footings.no_contact")


def circle(eccentricity: Ratio) -> Contact:
    """The eccentricity is a share of the diameter, less than a half."""
    if eccentricity <= 1 / 8:
        return Contact(1 + 8 * eccentricity, 1.0)
    if eccentricity >= 0.5:
        raise OutsideMethod("footings.no_contact")
    # Half the angle that the segment in contact subtends, on a circle of unit radius.
    low, high = 0.0, math.pi
    for _ in range(50):
        angle = (low + high) / 2
        sine, cosine = math.sin(angle), math.cos(angle)
        area, first = angle - sine * cosine, 2 / 3 * sine**3
        force = first - cosine * area
        moment = (area + 2 * sine**3 * cosine) / 4 - cosine * first
        low, high = (angle, high) if moment > 2 * eccentricity * force else (low, angle)
    return Contact(math.pi * (1 - cosine) / force, area / math.pi)
