"""Pore pressure on the two faces of an embedded wall.

Depths run down from the top of the wall. A head is given as the depth of the piezometric level, so
the pore pressure is γw·(z − head); an infinite depth is dry ground.
"""

import math
from dataclasses import dataclass

import numpy as np

from checker.mechanics.measures import Array, Length, Ratio

__all__ = ["Aquifer", "Flood", "Seepage", "pit_share"]


@dataclass(frozen=True)
class Aquifer:
    """A confined aquifer from `top` down, or none as it stands without arguments.

    The head changes linearly through the seal above it.
    """

    seal_top: Length = math.inf
    top: Length = math.inf
    head: Length = math.inf


@dataclass(frozen=True)
class Seepage:
    """Flow under the `toe`, where both faces have the same head. Without one, a full cut-off.

    In uniform ground `share` of the head is lost on the pit side; `None` asks for `pit_share`. In
    layered ground the loss is divided by the resistance of each stratum along the wall.
    """

    toe: Length = math.inf
    share: Ratio | None = None

    @property
    def flows(self) -> bool:
        return math.isfinite(self.toe)


@dataclass(frozen=True)
class Flood:
    """Water perched behind the wall, from `level` to `bottom`, in strata that are not tight."""

    level: Length
    bottom: Length


def pit_share(head_loss: Length, path: Length) -> Ratio:
    """The share ρ of the head that is lost over `path`, between the toe and the pit's water.

    Mandel's solution for a wide pit in deep uniform ground: tan πρ − πρ = π·path/head_loss.
    """
    if head_loss <= 0:
        return 0.5
    target, low, high = math.pi * max(path, 0) / head_loss, 0.0, math.pi / 2
    for _ in range(50):
        angle = (low + high) / 2
        low, high = (angle, high) if math.tan(angle) - angle < target else (low, angle)
    return low / math.pi


def standing_head(z: Array, surface: float, table: float, aquifer: Aquifer) -> Array:
    """The head on one face, without flow under the toe. Its ground starts at `surface`."""
    # A dry face is given a head far below any wall, which keeps the arithmetic finite.
    head = np.full_like(z, min(table, 1e6))
    if math.isinf(aquifer.top):
        return head
    start = max(aquifer.seal_top, surface)
    if start < table < aquifer.top:
        start = table
    if start >= aquifer.top:
        return np.where(z >= start, aquifer.head, head)
    through_seal = np.interp(z, [start, aquifer.top], [min(table, start), aquifer.head])
    return np.where(z >= start, through_seal, head)


def flowing_heads(
    edges: Array,
    heads: tuple[Array, Array],
    starts: tuple[float, float],
    permeability: Array,
    seepage: Seepage,
) -> tuple[Array, Array]:
    """The heads behind and in front of the wall once they have met at the toe.

    `heads` are the standing ones in the cells between `edges`. Water enters and leaves the path at
    the depths `starts`; a pit whose water is below the toe draws nothing under it.
    """
    behind, front = heads
    paths = [np.diff(np.clip(edges, min(start, seepage.toe), seepage.toe)) for start in starts]
    down, up = (float(path.sum()) for path in paths)
    if down <= 0 or up <= 0:
        return heads
    at_toe = int(np.searchsorted(edges, seepage.toe - 1e-9)) - 1
    loss = float(front[at_toe] - behind[at_toe])
    share = pit_share(abs(loss), up) if seepage.share is None else seepage.share
    lost_behind = paths[0] / permeability * (1 - share) / down
    lost_in_front = paths[1] / permeability * share / up
    scale = loss / (lost_behind.sum() + lost_in_front.sum())
    return behind + scale * running_sum(lost_behind), front - scale * running_sum(lost_in_front)


def running_sum(parts: Array) -> Array:
    """The sum of the cells' `parts` from the top to the middle of each cell."""
    return np.cumsum(parts) - parts / 2
