"""Stability of a slurry-filled trench of finite length, by a sliding wedge with side shear.

Depths run down from the ground, in m. The wedge is a triangular prism as long as the panel. It is
driven by its effective weight and the loads on it, and held by the slurry's excess pressure over
the groundwater, by the guide walls, and by shear on its base and its two ends.
"""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.measures import (
    Angle,
    Array,
    Length,
    OutsideMethod,
    Ratio,
    Stress,
    UnitWeight,
)

__all__ = ["Footprint", "Stratum", "Wedge", "critical_wedge"]

_SLICES = 400
_ANGLES = np.radians(np.arange(20.0, 89.1, 0.25))[:, np.newaxis]


@dataclass(frozen=True, slots=True)
class Stratum:
    """A layer, from the one above down to `bottom`."""

    bottom: Length
    gamma: UnitWeight
    gamma_buoyant: UnitWeight
    phi: Angle
    c: Stress


@dataclass(frozen=True, slots=True)
class Footprint:
    """A loaded strip along the whole panel, `distance` from the trench and `depth` below ground."""

    pressure: Stress
    distance: Length
    width: Length
    depth: Length


@dataclass(frozen=True, slots=True)
class Wedge:
    """The least factor on strength, with the depth of that wedge's toe and its base's slope."""

    factor: Ratio
    depth: Length
    angle: Angle


def _load_on_wedge(footprints: tuple[Footprint, ...], toes: Array) -> Array:
    """Force per metre of panel, for each angle and toe."""
    total = np.zeros((len(_ANGLES), len(toes)))
    for strip in footprints:
        reach = (toes - strip.depth) / np.tan(_ANGLES)
        total += strip.pressure * np.clip(reach - strip.distance, 0, strip.width)
    return total


def critical_wedge(
    strata: tuple[Stratum, ...],
    depth: Length,
    panel_length: Length,
    water_depth: Length,
    gamma_w: UnitWeight,
    slurry_depth: Length,
    gamma_slurry: UnitWeight,
    guide_depth: Length,
    surcharge: Stress,
    footprints: tuple[Footprint, ...],
) -> Wedge:
    """Search every toe between the guide walls' base and the trench's, and every angle.

    Strength on the base is the mean over the wedge's height. The ends carry the at-rest stress
    (1 - sin φ)·σ′v, which arching stops from growing below a depth of one panel length. The guide
    walls, being propped apart, hold the at-rest pressure over their own height.
    """
    if not strata or strata[-1].bottom < depth * (1 - 1e-9):
        raise OutsideMethod("trench.below_borehole")
    step = depth / _SLICES
    toes = np.linspace(step, depth, _SLICES, dtype=np.float64)
    z = toes - step / 2
    layer = np.searchsorted([stratum.bottom for stratum in strata], z)
    soil = np.array([(s.gamma, s.gamma_buoyant, np.radians(s.phi), s.c) for s in strata])
    gamma, gamma_buoyant, phi, c = (soil[layer, column] for column in range(4))

    def down(values: Array) -> Array:
        return np.cumsum(values) * step

    def over_triangle(values: Array) -> Array:
        """The integral over the wedge's end, were its base at 45°."""
        return toes * down(values) - down(values * z)

    weight = np.where(z < water_depth, gamma, gamma_buoyant)
    stress = down(weight) - weight * step / 2
    at_rest = 1 - np.sin(phi)
    arched = np.minimum(stress, np.interp(panel_length, z, stress))
    excess = gamma_slurry * np.maximum(z - slurry_depth, 0)
    excess -= gamma_w * np.maximum(z - water_depth, 0)
    support = down(np.where(z < guide_depth, at_rest * (stress + surcharge), excess))

    sin, cos, cot = np.sin(_ANGLES), np.cos(_ANGLES), 1 / np.tan(_ANGLES)
    vertical = (over_triangle(weight) + surcharge * toes) * cot + _load_on_wedge(footprints, toes)
    normal = np.maximum(vertical * cos + support * sin, 0)
    ends = 2 * over_triangle(at_rest * arched * np.tan(phi) + c) * cot / panel_length
    holding = normal * down(np.tan(phi)) / toes + down(c) / sin + ends
    driving = vertical * sin - support * cos
    slides = (driving > 0) & (toes > guide_depth)
    if not slides.any():
        raise OutsideMethod("trench.nothing_slides")
    factors = np.where(slides, holding / np.where(slides, driving, 1), np.inf)
    angle, toe = np.unravel_index(factors.argmin(), factors.shape)
    return Wedge(float(factors.min()), float(toes[toe]), float(np.degrees(_ANGLES[angle, 0])))
