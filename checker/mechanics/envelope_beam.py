"""A wall on rigid supports under an apparent pressure envelope.

Depths run down from the top. Forces are per metre of wall, and a positive moment puts the retained
face in tension.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.mechanics.earth_pressure import divide, middles
from checker.mechanics.measures import Array, Length, LineForce, LineMoment, Ratio, Stress

__all__ = [
    "Envelope",
    "Spans",
    "continuous",
    "moment_at",
    "reaction_at",
    "shear_at",
    "simple",
    "stations",
]

_CELL = 0.02


@dataclass(frozen=True)
class Envelope:
    """A `pressure` down to `height`, with ramps over the shares `top` and `foot` of it."""

    pressure: Stress
    height: Length
    top: Ratio = 0.0
    foot: Ratio = 0.0


@dataclass(frozen=True, eq=False)
class Spans:
    """`moment` is at `depth`, and `shear` in the cells between. `reactions` go with `supports`."""

    depth: Array
    moment: Array
    shear: Array
    supports: Array
    reactions: Array

    @property
    def largest_moment(self) -> LineMoment:
        return float(np.abs(self.moment).max())

    @property
    def held(self) -> LineForce:
        return float(self.reactions.sum())


def continuous(envelope: Envelope, supports: tuple[Length, ...], fixity: Length) -> Spans:
    """One beam over all the supports, built in at the depth `fixity`; by the force method."""
    levels = np.unique(supports)
    z, free = _unsupported(envelope, levels, fixity)
    arms = np.maximum(middles(z)[:, None] - levels, 0)
    weighted = arms.T * np.diff(z)
    reactions = np.linalg.solve(weighted @ arms, weighted @ middles(free)).astype(float)
    return _spans(z, free, levels, reactions)


def simple(envelope: Envelope, supports: tuple[Length, ...]) -> Spans:
    """Hinged at each support but the first, over which it overhangs, and at the envelope's foot."""
    levels = np.unique(supports)
    z, free = _unsupported(envelope, levels, envelope.height)
    reactions = np.zeros(len(levels))
    for number, (upper, lower) in enumerate(pairwise([*levels, envelope.height])):
        if lower > upper:
            unbalanced = np.interp(lower, z, free) - reactions @ (lower - levels)
            reactions[number] = unbalanced / (lower - upper)
    return _spans(z, free, levels, reactions)


def stations(levels: tuple[Length, ...], length: Length) -> tuple[Length, ...]:
    """Depths at most a metre apart from top to toe, through each of `levels`."""
    return tuple(divide(length, levels, 1.0).tolist())


def reaction_at(spans: Spans, depth: Length) -> LineForce:
    """Of the support nearest to a depth."""
    return float(spans.reactions[np.abs(spans.supports - depth).argmin()])


def moment_at(spans: Spans, depth: Length) -> LineMoment:
    """Nothing below the end of the beam."""
    return float(np.interp(depth, spans.depth, spans.moment, right=0))


def shear_at(spans: Spans, depth: Length) -> LineForce:
    """Just above a depth, positive towards the pit. Nothing below the end of the beam."""
    cell = int(np.searchsorted(spans.depth, depth - 1e-9)) - 1
    return float(spans.shear[cell]) if 0 <= cell < len(spans.shear) else 0.0


def _unsupported(envelope: Envelope, levels: Array, bottom: float) -> tuple[Array, Array]:
    """Depths, and the moment at each of the load above it."""
    z = divide(bottom, [*levels, envelope.height], _CELL)
    share = middles(z) / envelope.height
    ramps = np.minimum(share / max(envelope.top, 1e-9), (1 - share) / max(envelope.foot, 1e-9))
    shear = np.append(0, np.cumsum(envelope.pressure * np.clip(ramps, 0, 1) * np.diff(z)))
    return z, np.append(0, np.cumsum(middles(shear) * np.diff(z)))


def _spans(z: Array, free: Array, levels: Array, reactions: Array) -> Spans:
    moment = free - np.maximum(z[:, None] - levels, 0) @ reactions
    return Spans(z, moment, np.diff(moment) / np.diff(z), levels, reactions)
