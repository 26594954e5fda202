"""The least value of a function with many local minima, kinks and forbidden regions.

The unit cube is sampled all over. The best samples that lie apart from each other then each found a
colony, which differential evolution leads down its own valley; unlike a grid or a pattern search,
that follows the narrow slanting valleys which a thin weak layer makes. Every step evaluates all
colonies in one call, and the seed is fixed, so that a result can be repeated.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.mechanics.measures import Array

# Samples beyond the cube are moved onto its faces, where the least value often lies.
OVERSHOOT = 0.08


@dataclass(frozen=True)
class Effort:
    samples: int
    colonies: int
    members: int
    generations: int

    @property
    def trials(self) -> int:
        return self.samples + self.colonies * self.members * self.generations


def _spread(count: int, dimensions: int) -> Array:
    """Evenly scattered points: multiples of the powers of a generalised golden ratio."""
    ratio = 2.0
    for _ in range(20):
        ratio = (1 + ratio) ** (1 / (dimensions + 1))
    points = (0.5 + np.arange(count)[:, None] * ratio ** -np.arange(1.0, dimensions + 1)) % 1
    return np.clip(points * (1 + 2 * OVERSHOOT) - OVERSHOOT, 0, 1)


def _colonies(points: Array, values: Array, effort: Effort) -> np.ndarray:
    """For each colony, the indices of its members: the best of the samples around its founder."""
    free = values.copy()
    near = min(max(3 * effort.members, len(points) // (6 * effort.colonies)), len(points))
    colonies = []
    for _ in range(effort.colonies):
        distance = ((points - points[free.argmin()]) ** 2).sum(axis=1)
        around = np.flatnonzero(distance <= np.partition(distance, near - 1)[near - 1])
        colonies.append(around[np.argsort(values[around], kind="stable")[: effort.members]])
        free[around] = np.inf
    return np.array(colonies)


def least(function: Callable[[Array], Array], dimensions: int, effort: Effort) -> Array | None:
    """The point of the unit cube where `function` is least; None if it is infinite everywhere."""
    points = _spread(effort.samples, dimensions)
    values = function(points)
    if not np.isfinite(values).any():
        return None
    members = _colonies(points, values, effort)
    points, values = points[members], values[members]
    colony = np.arange(effort.colonies)[:, None]
    random = np.random.default_rng(0)
    for _ in range(effort.generations):
        draws = random.random((3, *values.shape))
        one, other = points[colony, (draws[:2] * effort.members).astype(int)]
        best = points[colony, values.argmin(axis=1)[:, None]]
        stride = 0.4 + 0.6 * draws[2, ..., None]
        trials = np.clip(points + stride * (best - points + one - other), 0, 1)
        found = function(trials.reshape(-1, dimensions)).reshape(values.shape)
        better = found < values
        points[better], values[better] = trials[better], found[better]
    winner: Array = points.reshape(-1, dimensions)[values.argmin()]
    return winner


def badness(driving: Array, resisting: Array, margin: float | None) -> Array:
    """What a search makes least: resisting/driving, or `margin`·resisting − driving.

    A mass that nothing drives cannot be the critical one.
    """
    moves = driving > 1e-9 * np.maximum(resisting, 1)
    if margin is None:
        return np.where(moves, resisting / np.where(moves, driving, 1), np.inf)
    return np.where(moves, margin * resisting - driving, np.inf)
