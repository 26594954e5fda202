"""The added stress below a footing as a broken line, for summing settlement layer by layer.

Depths run down from the base. Stress is linear between the depths at which it was worked out, so
an area under the line is exactly the sum of mean stress times thickness over its sublayers.
"""

from bisect import bisect_right
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np

from checker.mechanics.measures import Array, Length, LineForce, OutsideMethod, Ratio, Stress

__all__ = [
    "Curve",
    "Profile",
    "area",
    "cuts",
    "depth_at_ratio",
    "share_at",
    "stress_at",
    "sublayers",
]

_THINNEST = 1e-6
_MOST_SUBLAYERS = 5000
_BEYOND = (1, 2, 4, 7, 11, 16, 24, 36, 54, 80, 120, 200)
"""Depths in m below the known ground, from which to estimate how deep a borehole should go."""


@dataclass(frozen=True, eq=False)
class NeighbourStress:
    """What other footings add: cases by depths, in kPa."""

    values: Array


def cuts(step: Length, boundaries: tuple[Length, ...], bottom: Length) -> tuple[Length, ...]:
    """Depths at every step and every boundary down to the bottom, and then a few far apart."""
    bottom = max(bottom, 0)
    if bottom > _MOST_SUBLAYERS * step:
        raise OutsideMethod("footings.too_many_sublayers")
    within = [boundary for boundary in boundaries if 0 < boundary < bottom]
    depths = np.sort([*np.arange(0, bottom, step), *within, bottom, *np.add(_BEYOND, bottom)])
    return tuple(depths[np.diff(depths, prepend=-1) > _THINNEST].tolist())


@dataclass(frozen=True, eq=False)
class Profile:
    """Below one footing: the share of its pressure that reaches each depth, and the overburden."""

    depths: tuple[Length, ...] = field(repr=False)
    shares: tuple[Ratio, ...] = field(repr=False)
    overburden: tuple[Stress, ...] = field(repr=False)
    neighbours: NeighbourStress | None = None

    @cached_property
    def _arrays(self) -> Array:
        return np.array([self.depths, self.shares, self.overburden])

    @cached_property
    def _lines(self) -> Array:
        """By depth: the footing's own share, then what its neighbours add in each case."""
        others = [] if self.neighbours is None else [self.neighbours.values]
        return np.vstack([self.shares, *others])

    @cached_property
    def _areas(self) -> Array:
        """Under each of those lines, from the base down to each depth."""
        areas = np.zeros_like(self._lines)
        strips = (self._lines[:, 1:] + self._lines[:, :-1]) * np.diff(self._arrays[0]) / 2
        np.cumsum(strips, axis=1, out=areas[:, 1:])
        return areas


@dataclass(frozen=True, slots=True)
class Curve:
    """The added stress in one case, numbered from 1, under the footing's own added `pressure`."""

    profile: Profile
    case: int
    pressure: Stress

    def _stresses(self) -> Array:
        own: Array = self.profile._arrays[1] * self.pressure
        others = self.profile.neighbours
        return own if others is None else own + others.values[self.case - 1]

    def _at_cut(self, table: Array, cut: int) -> float:
        """One entry of the profile's lines or areas, for this case and pressure."""
        own: float = table.item(0, cut) * self.pressure
        return own if self.profile.neighbours is None else own + table.item(self.case, cut)

    def _stress(self, cut: int, share: float) -> float:
        upper = self._at_cut(self.profile._lines, cut)
        return upper + share * (self._at_cut(self.profile._lines, cut + 1) - upper)


def depth_at_ratio(curve: Curve, ratio: Ratio) -> Length:
    """The depth below which the added stress stays under a share of the overburden."""
    profile = curve.profile
    excess = curve._stresses() - ratio * profile._arrays[2]
    above = (excess > 0).nonzero()[0]
    if not len(above):
        return 0.0
    last = int(above[-1])
    if last + 1 == len(excess):
        return profile.depths[last]
    top, bottom = profile.depths[last : last + 2]
    upper, lower = excess[last : last + 2].tolist()
    return float(top + (bottom - top) * upper / (upper - lower))


def _locate(depths: tuple[float, ...], z: float) -> tuple[int, float]:
    """The cut above a depth, and how far the depth is on the way to the next."""
    cut = min(bisect_right(depths, z), len(depths) - 1) - 1
    return cut, (z - depths[cut]) / (depths[cut + 1] - depths[cut])


def share_at(profile: Profile, z: Length) -> Ratio:
    cut, share = _locate(profile.depths, z)
    return profile.shares[cut] + share * (profile.shares[cut + 1] - profile.shares[cut])


def stress_at(curve: Curve, z: Length) -> Stress:
    return curve._stress(*_locate(curve.profile.depths, z))


def _area_above(curve: Curve, z: float) -> float:
    depths = curve.profile.depths
    cut, share = _locate(depths, z)
    rest = curve._stress(cut, share / 2) * (z - depths[cut])
    return curve._at_cut(curve.profile._areas, cut) + rest


def area(curve: Curve, top: Length, bottom: Length) -> LineForce:
    """The integral of the added stress between two depths."""
    return _area_above(curve, bottom) - _area_above(curve, top)


@dataclass(frozen=True)
class Level:
    z: Length
    share: Ratio
    overburden: Stress
    added: Stress
    from_neighbours: Stress


@dataclass(frozen=True)
class Sublayer:
    top: Level
    bottom: Level


def sublayers(curve: Curve, bottom: Length) -> tuple[Sublayer, ...]:
    """From the base down. The last one ends exactly at `bottom`."""
    profile, stresses = curve.profile, curve._stresses()

    def level(z: float) -> Level:
        share, overburden, added = (
            float(np.interp(z, profile.depths, values))
            for values in (profile.shares, profile.overburden, stresses)
        )
        others = added - share * curve.pressure if profile.neighbours else 0.0
        return Level(z, share, overburden, added, round(others, 9))

    depths = [z for z in profile.depths if z < bottom - _THINNEST]
    return tuple(Sublayer(*pair) for pair in pairwise(map(level, [*depths, bottom])))
