"""Moment equilibrium of many slip circles at once, by the ordinary method or Bishop's simplified.

Arrays have a row for each circle and a column for each slice. Slices are of equal width, and are
cut again at every corner, edge of a load and change of stratum, so that each is uniform. The
ordinary method takes G·cos α as the effective normal force, G being the buoyant weight. Horizontal
loads enter by their moment alone. Ties, props and piles add to the resisting moment.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from checker.mechanics.measures import Array
from checker.mechanics.slip.arcs import Arcs, crossings
from checker.mechanics.slip.pile_rows import row_resistances
from checker.mechanics.slip.section import Tie
from checker.mechanics.slip.terrain import Indices, Terrain, slice_edges

Method = Literal["bishop", "ordinary"]

NEWTON_STEPS = 30
# Newton's error is about the square of its last step.
LAST_STEP = 1e-3


@dataclass(frozen=True)
class Slices:
    """`weight` includes the loads on top; `sin` is positive where the base rises to the right."""

    x: Array
    width: Array
    base: Array
    ground: Array
    length: Array
    sin: Array
    cos: Array
    weight: Array
    stratum: Indices


@dataclass(frozen=True)
class Balance:
    """Moments about each centre. `sense` is 1 for a mass that slides to the left, else -1.

    `friction` and `cohesion` are the forces along the base of each slice.
    """

    slices: Slices
    sense: Array
    of_weight: Array
    of_loads: Array
    of_water: Array
    friction: Array
    cohesion: Array
    of_soil: Array
    of_ties: Array
    of_piles: Array
    of_ends: Array

    @property
    def driving(self) -> Array:
        return self.of_weight + self.of_loads + self.of_water

    @property
    def resisting(self) -> Array:
        return self.of_soil + self.of_ties + self.of_piles + self.of_ends


def _dot(a: Array, b: Array) -> Array:
    sums: Array = np.einsum("ij,ij->i", a, b)
    return sums


def _slices(terrain: Terrain, arcs: Arcs, count: int) -> Slices:
    has_live = any(strip.kind == "live" for strip in terrain.strips)
    cuts = [terrain.breaks]
    if len(terrain.boundaries):
        cuts.append(crossings(arcs.x, arcs.y, arcs.r, terrain.boundaries))
    if has_live:
        cuts.append(arcs.x + arcs.r * np.sin(np.unique(terrain.phi)))
    even = arcs.left + (arcs.right - arcs.left) * (np.arange(count + 1) / count)
    edges = slice_edges(even, cuts)
    width = edges[:, 1:] - edges[:, :-1]
    x = edges[:, :-1] + width / 2
    sin = (x - arcs.x) / arcs.r
    cos = np.sqrt(np.maximum(1 - sin * sin, 1e-12))
    drop = arcs.drop(edges)
    # The mean level of the base, by Simpson's rule: its middle overweighs a steep slice.
    base = arcs.y - (drop[:, 1:] + drop[:, :-1] + 4 * arcs.r * cos) / 6
    rise = drop[:, 1:] - drop[:, :-1]
    columns = terrain.columns(x, base)
    stress = columns.stress
    if terrain.strips:
        stress = stress + terrain.pressure(x, "permanent") + terrain.pressure(x, "bulk")
    if has_live:
        stress += terrain.pressure(x, "live") * (sin >= np.sin(terrain.phi)[columns.stratum])
    length = np.sqrt(width * width + rise * rise)
    return Slices(x, width, base, columns.ground, length, sin, cos, stress * width, columns.stratum)


def _of_thrusts(terrain: Terrain, arcs: Arcs, slices: Slices) -> Array:
    moment = np.zeros(len(arcs.r))
    if any(strip.thrust for strip in terrain.strips):
        moment += (terrain.traction(slices.x) * slices.width * (arcs.y - slices.ground)).sum(axis=1)
    for load in terrain.section.line_loads:
        own = load.thrust * (arcs.y - load.y) * ((arcs.left <= load.x) & (load.x <= arcs.right))
        moment += np.maximum(own[:, 0], 0) if load.live else own[:, 0]
    return moment


def _of_water(terrain: Terrain, arcs: Arcs, slices: Slices) -> Array:
    push, level = terrain.seepage(slices.x, slices.base, slices.ground)
    moment = np.zeros_like(arcs.r)
    if push.any():
        moment += _dot(push * slices.width, arcs.y - level)[:, None]
    for x, left, right in terrain.water_steps():
        drop = arcs.drop(np.array(x))
        thrust, about_base = terrain.step_thrust(left, right, arcs.y - drop)
        moment += (thrust * drop - about_base) * ((arcs.left <= x) & (x <= arcs.right))
    return moment[:, 0]


def tie_cut(tie: Tie, arcs: Arcs) -> tuple[Array, Array, Array]:
    """Where the tie leaves each mass, as x and y, and its length beyond; 0 if it is not cut."""
    run, rise = tie.end.x - tie.head.x, tie.end.y - tie.head.y
    length = np.hypot(run, rise)
    line = np.array([[tie.head.x, tie.head.y, tie.end.x, tie.end.y]])
    x = np.fmin(crossings(arcs.x, arcs.y, arcs.r, line)[:, 1:], arcs.right)
    share = (x - tie.head.x) / run
    held = (arcs.left <= tie.head.x) & (arcs.y - arcs.drop(np.array(tie.head.x)) < tie.head.y)
    beyond = np.where(held & (share >= 0), np.maximum(1 - share, 0) * length, 0.0)
    return x, tie.head.y + share * rise, beyond


def _of_ties(terrain: Terrain, arcs: Arcs) -> Array:
    """A tie cannot push and a prop cannot pull, so neither ever drives."""
    moment = np.zeros_like(arcs.r)
    for tie in terrain.section.ties:
        x, y, beyond = tie_cut(tie, arcs)
        force = tie.force * (beyond > 0)
        if tie.bond > 0 and np.isfinite(tie.pullout):
            force = np.minimum(force, tie.pullout * np.minimum(beyond / tie.bond, 1))
        slope = np.arctan2(tie.end.y - tie.head.y, tie.end.x - tie.head.x)
        arm = (arcs.y - y) * np.cos(slope) + (x - arcs.x) * np.sin(slope)
        if tie.friction:
            normal = (x - arcs.x) * np.cos(slope) - (arcs.y - y) * np.sin(slope)
            arm = arm + normal * terrain.tan_phi[terrain.columns(x, y).stratum]
        moment += force * np.maximum(arm, 0)
    for prop in terrain.section.props:
        moment += prop.force * np.maximum(arcs.y - prop.head.y, 0)
    return moment[:, 0]


def _of_piles(terrain: Terrain, arcs: Arcs) -> Array:
    moment = np.zeros_like(arcs.r)
    for row in terrain.section.pile_rows:
        drop = arcs.drop(np.array(row.x))
        force, bending = row_resistances(terrain.section, row, arcs.y - drop)
        moment += (force * drop + bending) * ((arcs.left < row.x) & (row.x < arcs.right))
    return moment[:, 0]


def _of_ends(terrain: Terrain, arcs: Arcs, slices: Slices) -> Array:
    if not terrain.section.length:
        return np.zeros(len(arcs.r))
    shear, levels = terrain.end_shear(slices.x, slices.base)
    arm = np.hypot((slices.x - arcs.x)[..., None], arcs.y[..., None] - levels)
    return _dot((shear * arm).sum(axis=2), slices.width)


def _bishop(strength: Array, cos: Array, lean: Array, held: Array, driving: Array) -> Array:
    """The F at which Σ strength/(F·cos + lean) + held/F = driving, for each row.

    Only F that keep every denominator positive mean anything. There the left side falls steadily,
    so the root is unique, and its reciprocal is concave and nearly straight, so Newton's method on
    the reciprocal needs few steps and cannot cycle as the usual substitution does.
    """
    strength, pole = strength / cos, lean / cos
    least = np.maximum(-(pole * (strength > 0)).min(axis=1), 0) + 1e-9
    factors: Array = np.maximum((strength.sum(axis=1) + held) / driving, 1.5 * least)
    rows = np.arange(len(factors))
    for _ in range(NEWTON_STEPS):
        factor = factors[rows]
        inverse = 1 / (factor[:, None] + pole)
        terms = strength * inverse
        total = terms.sum(axis=1) + held / factor
        fall = _dot(terms, inverse) + held / factor**2
        step = total * (total / driving - 1) / np.maximum(fall, 1e-300)
        factors[rows] = np.maximum(factor + step, least + 0.1 * (factor - least))
        unsettled = np.abs(step) > LAST_STEP * (factor - least) + 1e-12
        if not unsettled.any():
            break
        if unsettled.mean() < 0.3:
            rows, strength, pole, held, driving, least = (
                each[unsettled] for each in (rows, strength, pole, held, driving, least)
            )
    return factors


def balance(terrain: Terrain, arcs: Arcs, method: Method, count: int, either_way: bool) -> Balance:
    """The moments on each mass as it slides to the left, or whichever way it tends to."""
    slices = _slices(terrain, arcs, count)
    r = arcs.r[:, 0]
    parts = [
        r * _dot(slices.weight, slices.sin),
        _of_thrusts(terrain, arcs, slices),
        _of_water(terrain, arcs, slices),
    ]
    net = parts[0] + parts[1] + parts[2]
    sense = np.where(either_way & (net < 0), -1.0, 1.0)
    ties, piles = (sense > 0) * _of_ties(terrain, arcs), (sense > 0) * _of_piles(terrain, arcs)
    ends = _of_ends(terrain, arcs, slices)

    tan_phi = terrain.tan_phi.take(slices.stratum.T).T
    pressing = slices.weight
    if terrain.heads:
        pressing = pressing - terrain.uplift(slices.x, slices.base, slices.stratum) * slices.width
    friction = np.maximum(pressing, 0) * tan_phi
    cohesion = terrain.c.take(slices.stratum.T).T * slices.length
    if method == "ordinary":
        friction *= slices.cos
    else:
        lean = slices.sin * tan_phi * sense[:, None]
        # The middle of a nearly upright driving base would overstate its cohesion, so it takes its
        # chord. At the toe a steeper slope would only bring m_alpha nearer to zero.
        chord = (slices.width + 1e-12) / (slices.length + 1e-12)
        cos = np.where(lean > 0, chord, slices.cos)
        cohesion *= cos
        driving = np.maximum(net * sense / r, 1e-9)
        held = (ties + piles + ends) / r
        factor = _bishop(friction + cohesion, cos, lean, held, driving)
        m_alpha = cos + lean / factor[:, None]
        friction /= m_alpha
        cohesion /= m_alpha
    soil = r * (friction.sum(axis=1) + cohesion.sum(axis=1))
    weight, loads, water = (part * sense for part in parts)
    return Balance(slices, sense, weight, loads, water, friction, cohesion, soil, ties, piles, ends)
