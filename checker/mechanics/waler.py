"""A waler as a continuous beam of equal spans on equal springs, under a uniform load."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from checker.mechanics.measures import Force, Length, LineForce, Moment, Ratio

__all__ = ["WalerForces", "on_springs"]


@dataclass(frozen=True, slots=True)
class WalerForces:
    """The largest magnitudes anywhere along the beam."""

    moment: Moment
    shear: Force
    reaction: Force


def on_springs(
    load: LineForce,
    span: Length,
    spans: Ratio,
    overhang: Length,
    EI: Annotated[float, "kNm2"],
    spring: LineForce,
) -> WalerForces:
    """Solve for the moments over the supports by least work (the five-moment equations).

    The beam runs `overhang` past each end support. Sagging moments are positive.
    """
    count = round(spans)
    # Column j holds the reactions that a unit moment over support j adds.
    slope = np.diff(np.eye(count + 1), axis=0) / span
    reaction_of = -span * slope.T @ slope
    simple = np.full(count + 1, load * span)
    simple[[0, -1]] = load * (span / 2 + overhang)

    bending = span / (6 * EI) * (4 * np.eye(count + 1) + np.eye(count + 1, k=1))
    bending += span / (6 * EI) * np.eye(count + 1, k=-1)
    flexibility = bending + reaction_of.T @ reaction_of / spring
    moments = np.zeros(count + 1)
    moments[[0, -1]] = -load * overhang**2 / 2
    kinks = load * span**3 / (12 * EI) + reaction_of.T @ simple / spring + flexibility @ moments
    moments[1:-1] = np.linalg.solve(flexibility[1:-1, 1:-1], -kinks[1:-1])

    left_shear = load * span / 2 + slope @ moments
    peak_at = np.clip(left_shear / (load or 1.0), 0, span)
    peaks = moments[:-1] + left_shear * peak_at - load * peak_at**2 / 2
    shears = np.r_[left_shear, left_shear - load * span, load * overhang]
    return WalerForces(
        moment=float(np.abs(np.r_[moments, peaks]).max()),
        shear=float(np.abs(shears).max()),
        reaction=float(np.abs(simple + reaction_of @ moments).max()),
    )
