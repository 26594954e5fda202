"""Limiting earth pressure and water pressure on both faces of a wall in layered ground.

Depths run down from the top of the wall, which is level with the retained ground. Pressures are
horizontal, in kPa, and are worked out at the middle of thin cells.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.groundwater import (
    Aquifer,
    Flood,
    Seepage,
    flowing_heads,
    running_sum,
    standing_head,
)
from checker.mechanics.measures import (
    Array,
    Length,
    OutsideMethod,
    Ratio,
    Stress,
    UnitWeight,
)
from checker.mechanics.surface_loads import StripLoad, unyielding_pressure, wedge_pressure

__all__ = ["Compaction", "Ground", "Ordinates", "Pit", "Stratum", "exit_gradient", "ordinates"]

# Depths closer than this share a node: a shorter beam element would spoil the solution.
_SHORTEST_CELL = 0.015


@dataclass(frozen=True)
class Stratum:
    """A layer down to `bottom`: p_a = Ka·σv − `active_cohesion`, p_p = Kp·σv + `passive_cohesion`.

    σv is effective, or total in an `undrained` stratum, whose pressures then include the water.
    A flood does not enter a `tight` one. Permeabilities count only relative to each other, and
    only if every stratum along the wall has one.
    """

    bottom: Length
    gamma: UnitWeight
    gamma_sat: UnitWeight
    Ka: Ratio
    Kp: Ratio
    active_cohesion: Stress = 0.0
    passive_cohesion: Stress = 0.0
    undrained: bool = False
    tight: bool = False
    permeability: Ratio | None = None


@dataclass(frozen=True)
class Compaction:
    """The least pressure in fill down to `bottom`: rising to `pressure` at `critical_depth`."""

    pressure: Stress = 0.0
    critical_depth: Length = 1.0
    bottom: Length = 0.0


@dataclass(frozen=True)
class Ground:
    """The soil and what loads it.

    Net water pressure is multiplied by `water_factor` where it pushes towards the pit, and by
    `water_relief_factor` where it holds the wall up; effective stress uses the unfactored one.
    With `flooded_cracks` the total pressure of an undrained stratum is at least its pore pressure.
    """

    strata: tuple[Stratum, ...]
    gamma_w: UnitWeight
    surcharge: Stress = 0.0
    loads: tuple[StripLoad, ...] = ()
    aquifer: Aquifer = field(default_factory=Aquifer)
    seepage: Seepage = field(default_factory=Seepage)
    compaction: Compaction = field(default_factory=Compaction)
    water_factor: Ratio = 1.0
    water_relief_factor: Ratio = 1.0
    flooded_cracks: bool = False

    @property
    def bottom(self) -> Length:
        return self.strata[-1].bottom if self.strata else 0.0


@dataclass(frozen=True)
class Pit:
    """The depths of the ground in front of the wall and of the water on each side.

    Water in front may stand above the ground there. `aquifer_head` is the relieved head under
    the pit, if it differs from the aquifer's own.
    """

    dig: Length
    water_behind: Length
    water_front: Length
    aquifer_head: Length | None = None
    flood: Flood | None = None


@dataclass(frozen=True, eq=False)
class Face:
    """One face, cell by cell. `active` and `passive` are zero where there is no soil.

    `water` acts beside them. It is the `pore` pressure, except in an undrained stratum.
    """

    soil: NDArray[np.bool_]
    effective: Array
    pore: Array
    water: Array
    active: Array
    passive: Array


@dataclass(frozen=True, eq=False)
class Pressures:
    """Both faces in the cells between `edges`. `net_water` is factored, positive to the pit."""

    edges: Array
    stratum: NDArray[np.intp]
    behind: Face
    front: Face
    net_water: Array

    @property
    def depth(self) -> Array:
        return middles(self.edges)


@dataclass(frozen=True)
class Ordinates:
    """The diagrams at one depth. Vertical stresses are effective, and water is unfactored."""

    vertical_behind: Stress
    active: Stress
    pore_behind: Stress
    vertical_front: Stress
    passive: Stress
    pore_front: Stress


def middles(edges: Array) -> Array:
    return (edges[:-1] + edges[1:]) / 2


def divide(bottom: float, breaks: Iterable[float], size: float) -> Array:
    """Depths from 0 to `bottom`, at most `size` apart and through `breaks`, the first foremost."""
    kept = [0.0, bottom]
    for depth in breaks:
        if 0 < depth < bottom and all(abs(depth - other) >= _SHORTEST_CELL for other in kept):
            kept.append(depth)
    spans = [
        np.linspace(top, foot, math.ceil((foot - top) / size - 1e-9) + 1)[:-1]
        for top, foot in pairwise(sorted(kept))
    ]
    return np.concatenate([*spans, [bottom]])


def breaks(ground: Ground, pits: Iterable[Pit]) -> list[float]:
    """The depths at which a pressure jumps or bends."""
    pits = tuple(pits)
    return [
        *(pit.dig for pit in pits),
        *(stratum.bottom for stratum in ground.strata),
        ground.aquifer.top,
        ground.seepage.toe,
        ground.compaction.bottom,
        *(depth for pit in pits if pit.flood for depth in (pit.flood.bottom, pit.flood.level)),
        *(depth for pit in pits for depth in (pit.water_behind, pit.water_front)),
    ]


def pressures(ground: Ground, pit: Pit, edges: Array) -> Pressures:
    """The pressures in the cells between `edges`, which start at 0 and follow `breaks`."""
    if edges[-1] > ground.bottom + 1e-6:
        raise OutsideMethod("wall.below_strata", known=ground.bottom, needed=float(edges[-1]))
    z, size = middles(edges), np.diff(edges)
    index = _strata_at(ground, z)

    def of_strata(name: str) -> Array:
        return np.array([getattr(stratum, name) for stratum in ground.strata], float)[index]

    Ka, relief, undrained = of_strata("Ka"), of_strata("active_cohesion"), of_strata("undrained")
    head_behind, head_front = _heads(ground, pit, edges)
    if pit.flood:
        flooded = (z < pit.flood.bottom) & (of_strata("tight") == 0)
        head_behind = np.where(flooded, np.minimum(head_behind, pit.flood.level), head_behind)

    def face(surface: float, table: float, head: Array, retained: bool) -> Face:
        soil = z > surface
        pore = ground.gamma_w * np.maximum(z - head, 0)
        weight = np.where(pore > 0, of_strata("gamma_sat"), of_strata("gamma")) * size * soil
        on_top = ground.gamma_w * max(surface - table, 0) + ground.surcharge * retained
        total = on_top + running_sum(weight)
        water = pore * (1 - undrained * soil)
        vertical = np.maximum(total - water, 0)
        active = Ka * vertical - relief
        if retained:
            active += wedge_pressure(edges, ground.loads, vertical, Ka, relief)
            active = np.maximum(active, _compaction(ground, z))
            active = np.maximum(active, (pore - water) * ground.flooded_cracks)
        active = np.maximum(active, 0)
        passive = np.maximum(of_strata("Kp") * vertical + of_strata("passive_cohesion"), active)
        effective = np.maximum(total - pore, 0) * soil
        return Face(soil, effective, pore, water, active * soil, passive * soil)

    behind = face(0, pit.water_behind, head_behind, retained=True)
    front = face(pit.dig, pit.water_front, head_front, retained=False)
    net = behind.water - front.water
    factor = np.where(net > 0, ground.water_factor, ground.water_relief_factor)
    return Pressures(edges, index, behind, front, net * factor)


def at_rest(ground: Ground, limits: Pressures, K0: Array) -> tuple[Array, Array]:
    """The pressure of the soil behind and in front of a wall that has not moved.

    `K0` is by stratum. The result may lie outside the active and passive limits.
    """
    behind, front = (
        K0[limits.stratum] * face.effective + face.pore - face.water
        for face in (limits.behind, limits.front)
    )
    behind += unyielding_pressure(limits.edges, ground.loads)
    return np.maximum(behind, _compaction(ground, limits.depth)), front


def ordinates(ground: Ground, pit: Pit, depth: Length, below: bool) -> Ordinates:
    """The ordinates just `below` a depth, or just above it."""
    hair = 1e-7
    cell = np.array([depth, depth + hair] if below else [depth - hair, depth])
    bottom = max(cell[1], ground.seepage.toe if ground.seepage.flows else 0)
    edges = divide(bottom, [depth, *breaks(ground, [pit])], 0.05)
    edges = np.sort(np.concatenate([edges[np.abs(edges - depth) > 2 * hair], cell]))
    found = pressures(ground, pit, edges if edges[0] <= 0 else np.append(0, edges))
    at = int(np.searchsorted(found.edges, cell[0]))
    behind, front = found.behind, found.front
    diagrams = behind.effective, behind.active, behind.pore, front.effective, front.passive
    return Ordinates(*(round(float(values[at]), 4) for values in (*diagrams, front.pore)))


def exit_gradient(ground: Ground, pit: Pit, toe: Length) -> Ratio:
    """The largest mean upward gradient between the pit's water and any depth down to the toe."""
    edges = divide(toe, breaks(ground, [pit]), 0.05)
    z = middles(edges)
    _, head = _heads(ground, pit, edges)
    outlet = max(pit.dig, pit.water_front)
    wet = z > outlet
    return float(np.max((pit.water_front - head[wet]) / (z[wet] - outlet), initial=0))


def _strata_at(ground: Ground, z: Array) -> NDArray[np.intp]:
    bottoms = [stratum.bottom for stratum in ground.strata]
    return np.minimum(np.searchsorted(bottoms, z), len(bottoms) - 1)


def _heads(ground: Ground, pit: Pit, edges: Array) -> tuple[Array, Array]:
    z, aquifer, seepage = middles(edges), ground.aquifer, ground.seepage
    relieved = aquifer
    if pit.aquifer_head is not None:
        relieved = replace(aquifer, head=pit.aquifer_head)
    heads = (
        standing_head(z, 0, pit.water_behind, aquifer),
        standing_head(z, pit.dig, pit.water_front, relieved),
    )
    if not seepage.flows:
        return heads
    starts = max(pit.water_behind, 0), max(pit.water_front, pit.dig)
    if aquifer.top < seepage.toe:
        starts = aquifer.top, max(aquifer.top, pit.dig)
    index = _strata_at(ground, np.minimum(z, seepage.toe - 1e-9))
    known = [stratum.permeability for stratum in ground.strata[: index[-1] + 1]]
    permeability = np.array([1 if None in known else max(k or 0, 1e-30) for k in known])[index]
    return flowing_heads(edges, heads, starts, permeability, seepage)


def _compaction(ground: Ground, z: Array) -> Array:
    fill = ground.compaction
    return fill.pressure * np.minimum(z / fill.critical_depth, 1) * (z < fill.bottom)
