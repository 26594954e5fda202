"""Hand methods for the embedded part of a wall, under fully active and passive pressure.

Signs and units are those of `limit_equilibrium`.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.mechanics.earth_pressure import Ground, Pit, breaks, divide, middles, pressures
from checker.mechanics.limit_equilibrium import Balance, Loading, balance, free_earth
from checker.mechanics.measures import Array, Length, LineForce, LineMoment, Ratio

__all__ = ["Fixity", "Resultants", "fixed_earth", "resultants", "toe_balance"]

_CELL = 0.025


@dataclass(frozen=True)
class Resultants:
    """Forces between two depths. `moment` is that of them all about the lower depth."""

    active: LineForce
    water: LineForce
    passive: LineForce
    moment: LineMoment


@dataclass(frozen=True)
class Fixity:
    """A wall fixed in the ground, with a `counter_thrust` on its back `embedment` below the dig.

    Where the ground ends first, `found` is false and the rest means nothing.
    """

    found: bool
    embedment: Length = 0.0
    reaction: LineForce = 0.0
    counter_thrust: LineForce = 0.0
    largest_moment: LineMoment = 0.0


def resultants(ground: Ground, pit: Pit, top: Length, bottom: Length) -> Resultants:
    """Of the active pressure, the net water pressure and the passive pressure."""
    end = max(bottom, ground.seepage.toe if ground.seepage.flows else 0, _CELL)
    edges = divide(end, [top, bottom, *breaks(ground, [pit])], _CELL)
    limits = pressures(ground, pit, edges)
    size = np.diff(np.clip(edges, top, bottom))
    active, water, passive = limits.behind.active, limits.net_water, limits.front.passive
    moment = ((active + water - passive) * size) @ (bottom - limits.depth)
    return Resultants(
        float(active @ size), float(water @ size), float(passive @ size), float(moment)
    )


def toe_balance(ground: Ground, pit: Pit, supports: tuple[Length, ...], toe: Length) -> Balance:
    """As `balance`, but a wall with several supports is hinged at the lowest.

    The pressure above that hinge goes to the supports, and so cannot help to hold the toe.
    """
    whole = balance(ground, pit, supports, toe)
    if len(supports) < 2:
        return whole
    loading, hinge = whole.loading, max(supports)
    below = middles(loading.edges) > hinge
    lower = Loading(loading.edges, loading.driving * below, loading.resisting)
    return free_earth(lower, pit.dig, hinge, toe)


@lru_cache(maxsize=64)
def fixed_earth(ground: Ground, pit: Pit, support: Length, ratio: Ratio) -> Fixity:
    """Blum and Lohmeyer's closing line: the span moment is `ratio` times the fixing moment."""
    free = balance(ground, pit, (support,), 0)
    if not free.found:
        return Fixity(found=False)
    z = free.loading.edges
    force, about_top = free.loading.resultants(free.loading.net)
    embedded = z > pit.dig + free.embedment

    def diagram(reaction: float) -> Array | None:
        """Moments down to the first edge past the counter-thrust."""
        moment = force * z - about_top - reaction * np.maximum(z - support, 0)
        closed = np.flatnonzero(embedded & (moment <= 0))
        return moment[: closed[0] + 1] if closed.size else None

    def span_governs(moment: Array) -> bool:
        return bool(-moment.min() >= ratio * moment[embedded[: len(moment)]].max())

    low, high = 0.0, free.reaction
    for _ in range(50):
        trial = (low + high) / 2
        moment = diagram(trial)
        low, high = (low, trial) if moment is not None and span_governs(moment) else (trial, high)
    moment = diagram(low)
    if moment is None:
        return Fixity(found=False)
    last = len(moment) - 1
    pivot = float(np.interp(0, -moment[-2:], z[last - 1 : last + 1]))
    counter_thrust = low - float(np.interp(pivot, z, force))
    return Fixity(True, pivot - pit.dig, low, counter_thrust, float(np.abs(moment[:-1]).max()))
