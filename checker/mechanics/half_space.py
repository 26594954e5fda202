"""Vertical stress in an elastic half-space under a loaded area (Boussinesq)."""

import math

import numpy as np

from checker.mechanics.measures import Array, Length, Ratio

__all__ = ["under_circle", "under_rectangle", "under_strip"]


def corner_share(x: Array, y: Array, z: Array) -> Array:
    """Stress over pressure below a corner of an x by y rectangle. It has the sign of x·y."""
    z = np.maximum(z, 1e-9)
    z_squared = z * z
    product = x * y / np.sqrt(x * x + y * y + z_squared)
    spread = 1 / (x * x + z_squared) + 1 / (y * y + z_squared)
    return np.asarray((np.arctan(product / z) + product * z * spread) / (2 * math.pi))


def rectangle_share(x: Array, y: Array, side_x: Array, side_y: Array, z: Array) -> Array:
    """The same at an offset (x, y) from a rectangle's centre, from four signed corners."""
    east, west, north, south = x + side_x / 2, x - side_x / 2, y + side_y / 2, y - side_y / 2
    return np.asarray(
        corner_share(east, north, z)
        - corner_share(west, north, z)
        - corner_share(east, south, z)
        + corner_share(west, south, z)
    )


def point_share(distance_squared: Array, z: Array) -> Array:
    """Stress, in kPa, from 1 kN at a horizontal distance."""
    z_squared = z * z
    squared = distance_squared + z_squared
    return np.asarray(1.5 / math.pi * z_squared * z / (squared * squared * np.sqrt(squared)))


def under_rectangle(b: Length, l: Length, z: Length) -> Ratio:
    """Stress over pressure, z below the centre."""
    diagonal = math.sqrt(b * b + l * l + 4 * z * z)
    spread = 1 / (b * b + 4 * z * z) + 1 / (l * l + 4 * z * z)
    return 2 / math.pi * (math.atan2(b * l, 2 * z * diagonal) + 2 * b * l * z / diagonal * spread)


def under_strip(b: Length, z: Length) -> Ratio:
    angle = 2 * math.atan2(b, 2 * z)
    return (angle + math.sin(angle)) / math.pi


def under_circle(diameter: Length, z: Length) -> Ratio:
    return 1 - (z / math.hypot(diameter / 2, z)) ** 3
