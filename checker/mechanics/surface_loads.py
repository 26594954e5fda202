"""Lateral pressure on a wall from local loads that run parallel to it."""

import math
from dataclasses import dataclass

import numpy as np

from checker.mechanics.measures import Array, Length, LineForce, Stress

__all__ = ["StripLoad", "line_load"]

_LINE_WIDTH = 0.1
_TRIAL_PLANES = np.radians(np.linspace(5, 89.5, 170))


@dataclass(frozen=True)
class StripLoad:
    """A vertical pressure from `offset` behind the wall, at `depth`. No `width` is without end."""

    pressure: Stress
    offset: Length
    width: Length | None = None
    depth: Length = 0.0

    @property
    def far_edge(self) -> Length:
        return math.inf if self.width is None else self.offset + self.width


def line_load(force: LineForce, offset: Length, depth: Length = 0.0) -> StripLoad:
    """A line load as a strip 0.1 m wide, which keeps its pressure on the wall finite."""
    return StripLoad(force / _LINE_WIDTH, max(offset - _LINE_WIDTH / 2, 0), _LINE_WIDTH, depth)


def unyielding_pressure(edges: Array, loads: tuple[StripLoad, ...]) -> Array:
    """The mean pressure in each cell on a wall that does not move: Flamant's solution, doubled.

    Down to z below a load without end the thrust is (2q/π)·z·atan(z/offset), and a strip is the
    difference of two such loads.
    """
    thrust = np.zeros_like(edges)
    for load in loads:
        z = np.maximum(edges - load.depth, 0)
        angle = np.arctan2(z, load.offset) - np.arctan2(z, load.far_edge)
        thrust += 2 * load.pressure / math.pi * z * angle
    return np.diff(thrust) / np.diff(edges)


def wedge_pressure(
    edges: Array, loads: tuple[StripLoad, ...], vertical: Array, Ka: Array, relief: Array
) -> Array:
    """What the loads add to the active pressure in each cell, by trial wedges.

    For each depth the largest thrust on a plane through it is found with the loads and without;
    the pressure is the rate at which the difference grows, and is never negative. The soil has
    the mean strength above that depth, taken from the cells' `Ka` and their `relief` by cohesion,
    2c√Ka. `vertical` is their vertical stress.
    """
    size = np.diff(edges)
    if not loads:
        return np.zeros_like(size)
    z = edges[1:, None]
    mean_Ka = np.minimum(np.cumsum(Ka * size)[:, None] / z, 1)
    phi = np.arcsin((1 - mean_Ka) / (1 + mean_Ka))
    cohesion = np.cumsum(relief * size)[:, None] / (2 * np.sqrt(mean_Ka))
    run = 1 / np.tan(_TRIAL_PLANES)
    push = np.tan(_TRIAL_PLANES - phi)
    held = cohesion * np.cos(phi) / (np.sin(_TRIAL_PLANES) * np.cos(_TRIAL_PLANES - phi))
    bare = np.cumsum(vertical * size)[:, None] * run * push - held
    carried = sum(
        load.pressure * (np.clip((z - load.depth) * run, load.offset, load.far_edge) - load.offset)
        for load in loads
    )
    added = (bare + carried * push).max(axis=1) - bare.max(axis=1)
    pressure: Array = np.diff(np.maximum.accumulate(np.append(0, added))) / size
    return pressure
