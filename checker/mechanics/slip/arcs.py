"""The geometry of many circular slip surfaces at once."""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.measures import Array
from checker.mechanics.slip.terrain import Terrain


@dataclass(frozen=True)
class Arcs:
    """The lower halves of circles, from x = `left` to `right`. Each field is a column vector.

    An arc that is still under the ground at the level of its centre goes on up as a vertical
    crack, which carries nothing.
    """

    x: Array
    y: Array
    r: Array
    left: Array
    right: Array

    def __getitem__(self, rows: slice | np.ndarray) -> "Arcs":
        return Arcs(self.x[rows], self.y[rows], self.r[rows], self.left[rows], self.right[rows])

    def drop(self, x: Array) -> Array:
        """How far under its centre each arc is at x."""
        drop: Array = np.sqrt(np.maximum(self.r**2 - (x - self.x) ** 2, 0))
        return drop

    @property
    def lowest(self) -> Array:
        return self.y - self.drop(np.clip(self.x, self.left, self.right))


def crossings(x: Array, y: Array, r: Array, segments: Array) -> Array:
    """The x at which each circle's lower half crosses the segments; NaN where it does not."""
    x0, y0, x1, y1 = segments.T
    length = np.hypot(x1 - x0, y1 - y0)
    along_x, along_y = (x1 - x0) / length, (y1 - y0) / length
    foot = (x - x0) * along_x + (y - y0) * along_y
    square = r**2 - ((x - x0) * along_y - (y - y0) * along_x) ** 2
    half_chord = np.sqrt(np.where(square > 0, square, np.nan))
    found = []
    for s in (foot - half_chord, foot + half_chord):
        met = (s >= -1e-9) & (s <= length + 1e-9) & (y0 + s * along_y <= y + 1e-9)
        found.append(np.where(met, x0 + s * along_x, np.nan))
    return np.concatenate(found, axis=1)


def around(terrain: Terrain, x: Array, y: Array, r: Array, inside: float | Array) -> Arcs:
    """The stretch of each circle that runs under the ground on both sides of x = `inside`."""
    met = crossings(x, y, r, terrain.surface)
    left = np.where(met < inside, met, x - r).max(axis=1, keepdims=True)
    right = np.where(met > inside, met, x + r).min(axis=1, keepdims=True)
    return Arcs(x, y, r, left, right)


def between(x0: Array, y0: Array, x1: Array, y1: Array, bulge: Array) -> Arcs:
    """Arcs from one point to another on its right.

    `bulge` runs from 0, the chord, to 1, an arc that is vertical at its higher end.
    """
    run, rise = np.maximum(x1 - x0, 1e-9), y1 - y0
    half_angle = bulge * (np.pi / 2 - np.abs(np.arctan(rise / run)))
    offset = 0.5 / np.tan(half_angle)
    x, y = (x0 + x1) / 2 - rise * offset, (y0 + y1) / 2 + run * offset
    return Arcs(x, y, np.hypot(x - x0, y - y0), x0, x1)
