"""Limit equilibrium of a quay's sheet piling under pressure diagrams that are already drawn.

Depths run down from the top of the wall, and forces are per metre of it.
"""

from dataclasses import dataclass

import numpy as np

from checker.mechanics import limit_equilibrium
from checker.mechanics.earth_pressure import divide, middles
from checker.mechanics.limit_equilibrium import Balance, Loading
from checker.mechanics.measures import Array, Length, LineForce, Ratio, Stress
from checker.mechanics.thrust import Diagram

__all__ = ["Quay", "anchored", "cantilever"]

_CELL = 0.025


@dataclass(frozen=True)
class Quay:
    """What loads the wall. `active` starts at the top; `passive` runs from the `bed` to its end.

    Net water pressure grows from nothing at `water_behind` to `water_pressure` at `water_front`,
    and stays at that.
    """

    active: Diagram
    passive: Diagram
    bed: Length
    water_behind: Length
    water_front: Length
    water_pressure: Stress


def cantilever(quay: Quay, pull: LineForce, resistance: Ratio) -> Balance:
    """A wall with a seaward `pull` at its top, and passive pressure times `resistance`."""
    return limit_equilibrium.cantilever(_loading(quay, pull, resistance, []), quay.bed)


def anchored(
    quay: Quay, pull: LineForce, resistance: Ratio, anchor: Length, toe: Length
) -> Balance:
    """The same, with free earth support and an `anchor`. `toe` is that of the actual wall."""
    loading = _loading(quay, pull, resistance, [anchor])
    return limit_equilibrium.free_earth(loading, quay.bed, anchor, toe)


def _loading(quay: Quay, pull: float, resistance: float, supports: list[float]) -> Loading:
    kinks = [ordinate.depth for ordinate in quay.active.ordinates]
    edges = divide(kinks[-1], [quay.bed, *supports, *kinks], _CELL)
    depths = middles(edges)
    water = np.interp(depths, [quay.water_behind, quay.water_front], [0, quay.water_pressure])
    driving = _sampled(quay.active, depths) + water
    driving[0] += pull / edges[1]
    return Loading(edges, driving, resistance * _sampled(quay.passive, depths))


def _sampled(diagram: Diagram, depths: Array) -> Array:
    known = [ordinate.depth for ordinate in diagram.ordinates]
    return np.interp(depths, known, [ordinate.pressure for ordinate in diagram.ordinates], left=0)
