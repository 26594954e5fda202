"""The force with which a row of piles holds a mass that slides past it.

The length under the slip surface is a beam, fixed in the mass and loaded by passive less active
pressure (Rankine, no wall friction), each widened by the wedges that spread from a pile until they
meet those of its neighbours. It fails in the weakest of three ways: it ploughs through the soil, it
hinges at the slip surface, or it hinges there and again below.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.mechanics.measures import Array, Length, LineForce, LineMoment
from checker.mechanics.slip.section import PileRow, Section
from checker.mechanics.slip.terrain import Terrain, terrain_of

CUT_LEVELS = 41
STEPS = 100
ACROSS_WEDGE = (np.arange(6) + 0.5) / 6


@dataclass(frozen=True)
class RowResistance:
    """Per metre of the row, at the slip surface. `free_moment` is that of unyielding piles."""

    force: LineForce
    moment: LineMoment
    free_moment: LineMoment


def _widening(row: PileRow, spread: Array) -> Array:
    """How many times its own width a pile engages, where its wedge has spread by `spread`."""
    gap = max(row.spacing - row.width, 0.0)
    overlapping = gap * (1 - gap / np.maximum(4 * spread, 1e-12))
    return 1 + np.where(spread <= gap / 2, spread, overlapping) / row.width


def _net_pressure(terrain: Terrain, row: PileRow, cut: float, depth: Array) -> Array:
    y = cut - depth
    stratum = terrain.columns(np.full_like(y, row.x), y).stratum
    phi, c = terrain.phi[stratum], terrain.c[stratum]
    steep = np.tan(np.pi / 4 + phi / 2)
    reach = (cut - row.toe) * ACROSS_WEDGE
    front, back = row.x - reach * steep.mean(), row.x + reach / steep.mean()
    loads = sum(terrain.pressure(back, kind).mean() for kind in ("permanent", "live", "bulk"))
    before = terrain.columns(front, y[:, None])
    behind = terrain.columns(back, y[:, None]).stress.mean(axis=1) + loads
    buried = before.ground > y[:, None]
    passive = before.stress.mean(axis=1) * steep**2 + 2 * c * steep * buried.mean(axis=1)
    active = np.maximum(behind / steep**2 - 2 * c / steep, 0)
    spread = depth * np.tan(phi / 2)
    net: Array = passive * _widening(row, spread * steep) - active * _widening(row, spread / steep)
    return net * min(row.width / row.spacing, 1.0)


def row_resistance(section: Section, row: PileRow, cut: Length) -> RowResistance:
    """The resistance of a row that a slip surface cuts at the level `cut`."""
    length = (cut - row.toe) * (1 - row.idle_share)
    if length <= 0:
        return RowResistance(0.0, 0.0, 0.0)
    ends = np.arange(1, STEPS + 1) * length / STEPS
    depth = ends - length / STEPS / 2
    load = _net_pressure(terrain_of(section), row, cut, depth) * length / STEPS
    force, moment = np.cumsum(load), np.cumsum(load * depth)
    plastic = row.moment / row.spacing
    one_hinge = force[-1] + (plastic - moment[-1]) / length
    two_hinges = (force + (2 * plastic - moment) / ends).min()
    return RowResistance(
        force=float(max(min(force[-1], one_hinge, two_hinges), 0)),
        moment=float(np.clip(moment[-1], 0, plastic)),
        free_moment=float(moment[-1]),
    )


@lru_cache(maxsize=64)
def _by_level(section: Section, row: PileRow) -> tuple[Array, Array, Array]:
    top = terrain_of(section).ground(np.array([row.x - 1e-6, row.x + 1e-6])).max()
    levels = np.linspace(row.toe, max(top, row.toe), CUT_LEVELS)
    found = [row_resistance(section, row, cut) for cut in levels.tolist()]
    return levels, np.array([r.force for r in found]), np.array([r.moment for r in found])


def row_resistances(section: Section, row: PileRow, cuts: Array) -> tuple[Array, Array]:
    """Force and moment for many surfaces, interpolated between levels that are worked out once."""
    levels, force, moment = _by_level(section, row)
    return np.interp(cuts, levels, force), np.interp(cuts, levels, moment)
