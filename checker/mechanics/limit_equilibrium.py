"""Embedment of a cantilever or singly supported wall under fully active and passive pressure.

Forces are per metre of wall. Pressure and shear are positive towards the pit, and a positive
moment puts the retained face in tension.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.mechanics.earth_pressure import Ground, Pit, breaks, divide, middles, pressures
from checker.mechanics.measures import Array, Length, LineForce, LineMoment

__all__ = ["Balance", "balance"]

_CELL = 0.025


@dataclass(frozen=True, eq=False)
class Loading:
    """The mean `driving` and `resisting` pressure in each of the thin cells between `edges`."""

    edges: Array
    driving: Array
    resisting: Array

    @property
    def net(self) -> Array:
        return self.driving - self.resisting

    def resultants(self, pressure: Array) -> tuple[Array, Array]:
        """The force of a diagram down to each edge, and its moment about depth 0."""
        forces = pressure * np.diff(self.edges)
        moments = forces * middles(self.edges)
        return np.append(0, np.cumsum(forces)), np.append(0, np.cumsum(moments))


@dataclass(frozen=True, eq=False)
class Balance:
    """A wall just long enough to stand: `embedment` below the dig, with no margin added.

    Where the ground ends first, `found` is false and the rest describes a wall that ends with it.
    `reaction` is the force on the support, or the counter-thrust at a cantilever's pivot.
    `driving` (active and water) and `resisting` (passive) are moments about that point.
    `shear` and `moment` are diagrams at `depth`.
    """

    found: bool
    embedment: Length
    reaction: LineForce
    driving: LineMoment
    resisting: LineMoment
    depth: Array
    shear: Array
    moment: Array
    loading: Loading

    @property
    def largest_moment(self) -> LineMoment:
        return float(np.abs(self.moment).max())


@lru_cache(maxsize=256)
def balance(ground: Ground, pit: Pit, supports: tuple[Length, ...], toe: Length) -> Balance:
    """A cantilever if `supports` is empty, else free earth support about the lowest of them."""
    edges = divide(max(ground.bottom, pit.dig), [*breaks(ground, [pit]), *supports], _CELL)
    limits = pressures(ground, pit, edges)
    loading = Loading(edges, limits.behind.active + limits.net_water, limits.front.passive)
    if supports:
        return free_earth(loading, pit.dig, max(supports), toe)
    return cantilever(loading, pit.dig)


def cantilever(loading: Loading, dig: float) -> Balance:
    """Blum's method: the first pivot below the dig about which the pressures above it balance."""
    z = loading.edges
    force, about_top = loading.resultants(loading.net)
    unbalanced = force * z - about_top
    held = np.flatnonzero((z > dig + 1e-6) & (unbalanced <= 0))
    pivot = max(_root(z, unbalanced, held[0]), dig) if held.size else None
    return _wall_to(pivot, loading, dig, None)


def free_earth(loading: Loading, dig: float, support: float, toe: float = 0) -> Balance:
    """Free earth support: the toe at which the pressures balance about the `support`.

    Soft ground under a firm layer can undo a balance found higher up. Given the actual `toe`, the
    answer is the balance that holds down to it, or else the next one below.
    """
    z = loading.edges
    force, about_top = loading.resultants(loading.net)
    unbalanced = about_top - force * support
    # A low support can balance the wall at the dig while the net pressure still pushes it out.
    resisted = (z > dig) & (np.append(0, loading.net) < 0)
    start = max(z[resisted.argmax()] if resisted.any() else z[-1], min(toe, z[-1]))
    failing = (z >= dig) & (unbalanced > 0)
    if np.interp(start, z, unbalanced) > 0:
        held = np.flatnonzero((z > start) & ~failing)
    else:
        held = np.flatnonzero(failing & (z < start))[-1:] + 1
        if not held.size:
            return _wall_to(dig, loading, dig, support)
    return _wall_to(_root(z, unbalanced, held[0]) if held.size else None, loading, dig, support)


def _root(z: Array, values: Array, below: int) -> float:
    """Where `values` falls to zero, in the cell that ends at the edge `below`."""
    before, after = values[below - 1], values[below]
    share = before / (before - after) if before > 0 else 0
    return float(z[below - 1] + share * (z[below] - z[below - 1]))


def _wall_to(toe: float | None, loading: Loading, dig: float, support: float | None) -> Balance:
    edges = loading.edges
    end = float(edges[-1]) if toe is None else toe
    z = np.append(edges[edges < end], end)

    def down_to(pressure: Array) -> tuple[Array, Array]:
        force, about_top = loading.resultants(pressure)
        return np.interp(z, edges, force), np.interp(z, edges, about_top)

    def turning(pressure: Array) -> float:
        force, about_top = (float(values[-1]) for values in down_to(pressure))
        return force * end - about_top if support is None else about_top - force * support

    shear, about_top = down_to(loading.net)
    moment = shear * z - about_top
    reaction = float(shear[-1])
    if support is not None:
        shear = shear - reaction * (z > support)
        moment = moment - reaction * np.maximum(z - support, 0)
    return Balance(
        found=toe is not None,
        embedment=end - dig,
        reaction=-reaction if support is None else reaction,
        driving=turning(loading.driving),
        resisting=turning(loading.resisting),
        depth=z,
        shear=shear,
        moment=moment,
        loading=loading,
    )
