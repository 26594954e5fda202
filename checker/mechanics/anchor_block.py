"""What acts on Kranz's block: the soil between a wall and a vertical plane through an anchor.

Its base runs straight from the wall's pivot to a point of the bond. Forces are effective and per
metre of wall, since still water only buoys the block.
"""

from dataclasses import dataclass, replace

import numpy as np

from checker.mechanics.earth_pressure import Ground, Pit, breaks, divide, middles, pressures
from checker.mechanics.earth_support import resultants
from checker.mechanics.groundwater import Seepage
from checker.mechanics.measures import Length, LineForce
from checker.mechanics.surface_loads import StripLoad

__all__ = ["Block", "block"]


@dataclass(frozen=True)
class Block:
    """`surface_load` stands on the block. The `wall_thrust` holds it; the `back_thrust` pushes it.

    Both thrusts are active. Local loads add to the second only, which is on the safe side.
    """

    weight: LineForce
    surface_load: LineForce
    wall_thrust: LineForce
    back_thrust: LineForce


def block(ground: Ground, water: Length, pivot: Length, x: Length, z: Length) -> Block:
    """The base ends `x` behind the wall at depth `z`. `water` is the depth of the water table."""
    still = replace(ground, seepage=Seepage(), loads=())
    pit = Pit(0, water, water)
    edges = divide(max(pivot, z), breaks(still, [pit]), 0.025)
    stress = pressures(replace(still, surcharge=0), pit, edges).behind.effective
    on_base = np.interp(middles(np.linspace(pivot, z, 201)), middles(edges), stress)
    on_top = sum(s.pressure * max(min(s.far_edge, x) - s.offset, 0) for s in ground.loads)
    behind = tuple(_part_beyond(strip, x) for strip in ground.loads if strip.far_edge > x)
    return Block(
        weight=float(on_base.mean()) * x,
        surface_load=ground.surcharge * x + on_top,
        wall_thrust=resultants(still, pit, 0, pivot).active,
        back_thrust=resultants(replace(still, loads=behind), pit, 0, z).active,
    )


def _part_beyond(strip: StripLoad, x: float) -> StripLoad:
    offset = max(strip.offset - x, 0)
    width = None if strip.width is None else strip.far_edge - x - offset
    return replace(strip, offset=offset, width=width)
