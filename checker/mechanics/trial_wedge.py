"""Earth thrust under ground of any shape, by searching plane wedges cut into slices.

Depths run down from a common datum, and x from the top of the plane into the soil. A positive
`batter` puts the foot of the plane at x > 0, so that soil lies over it. The forces between slices
are parallel to the thrust, which leans at `friction` to the plane's normal.
"""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from checker.mechanics.measures import Angle, Array, Length, LineForce, OutsideMethod, Stress
from checker.mechanics.thrust import (
    Diagram,
    Ordinate,
    Stratum,
    Strip,
    overburden,
    require_ground_to,
)

__all__ = ["Bank", "Knot", "Soil", "Wedge", "critical", "diagram"]

_SLICES = 48
_TRIALS = 61
_FAR = 1e4  # m: where level ground is taken to end


@dataclass(frozen=True)
class Soil(Stratum):
    """A horizontal layer and its strength."""

    phi: Angle
    c: Stress


@dataclass(frozen=True)
class Knot:
    """A point of the ground line."""

    x: Length
    depth: Length


@dataclass(frozen=True)
class Bank:
    """The soil against a plane. `surface` starts at the plane's top and ends level."""

    soils: tuple[Soil, ...]
    surface: tuple[Knot, ...]
    strips: tuple[Strip, ...]
    water_depth: Length
    batter: Angle
    friction: Angle
    state: Literal["active", "passive"]


@dataclass(frozen=True)
class Wedge:
    """The critical wedge: its thrust, and the angle of its base from the vertical."""

    horizontal: LineForce
    vertical: LineForce
    angle: Angle


def critical(bank: Bank, foot: Length) -> Wedge:
    """The largest active or least passive thrust on the plane down to the depth `foot`."""
    require_ground_to(bank.soils, foot)
    if any(far.x <= near.x for near, far in pairwise(bank.surface)):
        raise OutsideMethod("thrust.surface_order")
    sense = 1 if bank.state == "active" else -1
    low, high = max(-bank.batter, 0.0) + 0.01, 90.0 if sense > 0 else 135.0
    for _ in range(3):
        angles = np.linspace(low, high, _TRIALS)
        thrusts = _thrusts(bank, foot, np.radians(angles), sense)
        if np.isnan(thrusts).all():
            raise OutsideMethod("thrust.no_wedge")
        best = int(np.nanargmax(sense * thrusts))
        low, high = angles[max(best - 1, 0)], angles[min(best + 1, _TRIALS - 1)]
    thrust = max(float(thrusts[best]), 0.0)
    return Wedge(thrust, thrust * _shear(bank), float(angles[best]))


def diagram(bank: Bank, top: Length, foot: Length, step: Length) -> Diagram:
    """Pressure as the growth of the thrust over stretches of at most `step`, uniform in each."""
    ground = bank.surface[0].depth
    depths = np.linspace(top, foot, max(math.ceil((foot - top) / step), 1) + 1).tolist()
    # A thrust that falls with depth would be tension, which soil does not take.
    thrusts = np.maximum.accumulate(
        [critical(bank, z).horizontal if z > ground else 0.0 for z in depths]
    )
    ordinates = []
    for (upper, lower), growth in zip(pairwise(depths), np.diff(thrusts).tolist(), strict=True):
        pressure = growth / (lower - upper)
        stress = overburden(bank.soils, bank.water_depth, ground, (upper + lower) / 2)
        ratio = pressure / stress if stress else 0.0
        ordinates += [Ordinate(z, stress, ratio, pressure, _shear(bank)) for z in (upper, lower)]
    return Diagram(tuple(ordinates))


def _shear(bank: Bank) -> float:
    """Vertical over horizontal thrust: down on the plane if active, up if passive."""
    batter = bank.batter if bank.state == "active" else -bank.batter
    return math.tan(math.radians(batter + bank.friction))


def _thrusts(bank: Bank, foot: float, angles: Array, sense: int) -> Array:
    """The horizontal thrust of each trial wedge; NaN where there is no such wedge."""
    top = bank.surface[0].depth
    batter = math.radians(bank.batter)
    heel = (foot - top) * math.tan(batter)
    xs = np.array([*(knot.x for knot in bank.surface), bank.surface[-1].x + _FAR])
    zs = np.array([*(knot.depth for knot in bank.surface), bank.surface[-1].depth])
    rise = (1 / np.tan(angles))[:, None]
    reach = _daylight(xs, zs, heel, foot, rise)
    exists = np.isfinite(reach[:, 0])
    reach = np.where(exists[:, None], reach, heel + 1)
    if heel < 0:
        xs, zs = np.r_[heel, xs], np.r_[foot, zs]

    bottoms = np.array([soil.bottom for soil in bank.soils])
    crossings = heel + (foot - bottoms) / np.where(rise == 0, 1e-12, rise)
    even = heel + (reach - heel) * np.linspace(0, 1, _SLICES + 1)
    knots = np.broadcast_to(xs, (len(angles), len(xs)))
    edges = np.sort(np.clip(np.hstack([even, crossings, knots]), heel, reach), axis=1)
    middles, widths = (edges[:, 1:] + edges[:, :-1]) / 2, np.diff(edges)
    bases = foot - (middles - heel) * rise
    weights = _weights(bank, edges, np.interp(middles, xs, zs), bases)
    if heel > 0:
        over = np.linspace(0, heel, _SLICES + 1)
        centres = (over[1:] + over[:-1]) / 2
        plane = top + (foot - top) * centres / heel
        riding = _weights(bank, over, np.interp(centres, xs, zs), plane).sum()
        weights *= 1 + riding / weights.sum(axis=1, keepdims=True)

    layer = np.minimum(np.searchsorted(bottoms, bases), len(bottoms) - 1)
    phi = sense * np.radians([soil.phi for soil in bank.soils])[layer]
    cohesion = sense * np.array([soil.c for soil in bank.soils])[layer]
    alpha, lean = angles[:, None], batter + sense * math.radians(bank.friction)
    push = weights * np.cos(alpha + phi) - cohesion * widths * np.cos(phi) / np.sin(alpha)
    divisor = np.sin(alpha + phi + lean)
    real = widths > 1e-12
    exists &= ((divisor > 1e-6) | ~real).all(axis=1)
    parts = np.divide(push, divisor, out=np.zeros_like(push), where=real & (divisor > 1e-6))
    return np.where(exists, parts.sum(axis=1) * math.cos(lean), np.nan)


def _daylight(xs: Array, zs: Array, heel: float, foot: float, rise: Array) -> Array:
    """Where each trial plane first meets the ground line; infinite if it never does."""
    cover = foot - (xs - heel) * rise - zs
    near, far = cover[:, :-1], cover[:, 1:]
    meets = (near > 0) & (far <= 0)
    share = np.divide(near, near - far, out=np.zeros_like(near), where=meets)
    at = xs[:-1] + share * np.diff(xs)
    first: Array = np.where(meets & (at > heel), at, np.inf).min(axis=1, keepdims=True)
    return first


def _weights(bank: Bank, edges: Array, tops: Array, bases: Array) -> Array:
    """The weight of each slice with the load on it. The end layers go on without limit."""
    first, last = bank.soils[0], bank.soils[-1]
    soils = (
        Stratum(-_FAR, first.top, first.gamma, first.submerged),
        *bank.soils,
        Stratum(last.bottom, _FAR, last.gamma, last.submerged),
    )
    water = min(max(bank.water_depth, -_FAR), _FAR)
    depths = sorted({water, _FAR, *(soil.top for soil in soils)})
    stresses = [overburden(soils, water, -_FAR, depth) for depth in depths]
    columns = np.interp(bases, depths, stresses) - np.interp(tops, depths, stresses)
    weights: Array = columns * np.diff(edges)
    for strip in bank.strips:
        end = math.inf if strip.end is None else max(strip.end, 0.0)
        weights += strip.pressure * np.diff(np.clip(edges, max(strip.start, 0.0), end))
    return weights
