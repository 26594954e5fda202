"""Slip by translation on a broken line: horizontal equilibrium of the elements between its kinks.

Each element pushes on its neighbour with ΔE, inclined at β to the horizontal:

    ΔE_n = cos β · (G·cos(α + φ) − c·l·cos φ) / sin(α + φ + β)

where α is the angle of its base from the vertical, under 90° where the base rises to the right.
Positive thrusts drive and negative ones resist. The structure spans from `front` to `back`, and
these two verticals divide the mass into three zones, each with its own β.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.mechanics.measures import Angle, Array, Length, LineForce, OutsideMethod, Ratio, Stress
from checker.mechanics.slip.pile_rows import row_resistances
from checker.mechanics.slip.search import Effort, badness, least
from checker.mechanics.slip.section import Point, Section
from checker.mechanics.slip.terrain import Indices, Terrain, slice_edges, terrain_of

EFFORT = Effort(samples=2500, colonies=5, members=24, generations=40)
DOWN_PLANE = (np.arange(24) + 0.5) / 24
# The planes by which a surface leaves the ground, as slopes from the horizontal in degrees.
EXIT_SLOPES, ENTRY_SLOPES = (5.0, 50.0), (25.0, 80.0)


@dataclass(frozen=True)
class Structure:
    """The lowest points of a structure, at its front and its back; surfaces pass under both.

    A `solid` one is a single element, which also carries the vertical thrusts of the others. One
    that is not is a wall at `front` and its anchorage, if any, from `back` up to `back_top`.
    """

    front: Point
    back: Point
    back_top: Length
    solid: bool


@dataclass(frozen=True)
class ThrustRules:
    """How the thrusts are inclined and the weights factored.

    β is the mean friction angle on the vertical that bounds a zone, with `on_structure` times it
    where that vertical is a face of the structure. In front it is `in_front` times the mean of
    angles of at most `front_limit`. Behind, an element that resists has at most `resisting_limit`.
    α + φ + β is at most `angle_limit`: a search leaves out any surface that plunges more steeply.
    """

    in_front: Ratio
    front_limit: Angle
    on_structure: Ratio
    resisting_limit: Angle
    angle_limit: Angle
    soil_driving: Ratio
    soil_resisting: Ratio
    bulk_driving: Ratio
    bulk_resisting: Ratio


@dataclass(frozen=True)
class Element:
    """A row of the table of elements: width b, factored weight G and horizontal thrust Delta_E."""

    x: Length
    b: Length
    alpha: Angle
    beta: Angle
    G: LineForce
    soil: str
    phi: Angle
    c: Stress
    Delta_E: LineForce


@dataclass(frozen=True)
class BrokenSlip:
    """A surface and the horizontal forces on its mass; `on_floor` as for a circle.

    E_t and E_g sum the thrusts that drive and that resist. Loads add H and water E_w to the first;
    piles add Q_p and the end faces Q_s to the second.
    """

    section: Section
    outline: tuple[Point, ...]
    elements: tuple[Element, ...]
    E_t: LineForce
    E_g: LineForce
    H: LineForce
    E_w: LineForce
    Q_p: LineForce
    Q_s: LineForce
    lowest: Length
    on_floor: bool

    @property
    def driving(self) -> LineForce:
        return self.E_t + self.H + self.E_w

    @property
    def resisting(self) -> LineForce:
        return self.E_g + self.Q_p + self.Q_s

    @property
    def factor(self) -> Ratio:
        return self.resisting / self.driving


@dataclass(frozen=True)
class _Forces:
    elements: tuple[Array, ...]
    stratum: Indices
    possible: np.ndarray
    pushing: Array
    holding: Array
    loads: Array
    water: Array
    piles: Array
    ends: Array


def _crossings(xs: Array, ys: Array, segments: Array) -> Array:
    """The x at which each leg of each line crosses the segments; NaN where it does not."""
    x0, y0, x1, y1 = segments.T
    run, rise = np.diff(xs)[..., None], np.diff(ys)[..., None]
    dx, dy = x0 - xs[:, :-1, None], y0 - ys[:, :-1, None]
    with np.errstate(divide="ignore", invalid="ignore"):
        turn = run * (y1 - y0) - rise * (x1 - x0)
        own, other = (dx * (y1 - y0) - dy * (x1 - x0)) / turn, (dx * rise - dy * run) / turn
        met = (own >= 0) & (own <= 1) & (other >= 0) & (other <= 1)
        return np.where(met, xs[:, :-1, None] + own * run, np.nan).reshape(len(xs), -1)


def _along(xs: Array, ys: Array, x: Array) -> tuple[Array, Array]:
    """The level and the gradient of each line at x."""
    leg = (x[..., None] > xs[:, None, 1:-1]).sum(axis=2)
    row = np.arange(len(xs))[:, None]
    gradient = (np.diff(ys) / np.maximum(np.diff(xs), 1e-12))[row, leg]
    return ys[row, leg] + gradient * (x - xs[row, leg]), gradient


def _level_at(xs: Array, ys: Array, x: float) -> Array:
    return _along(xs, ys, np.full((len(xs), 1), x))[0][:, 0]


def _spans(xs: Array, x: float) -> np.ndarray:
    return (xs[:, 0] <= x) & (x <= xs[:, -1])


def _inclinations(
    terrain: Terrain, xs: Array, ys: Array, body: Structure, rules: ThrustRules
) -> list[Array]:
    """β in front of the structure, within it and behind it."""

    def friction(x: float) -> tuple[Array, Array]:
        at = np.full((len(xs), 1), x)
        bottom = _along(xs, ys, at)[0]
        levels = bottom + (terrain.ground(at) - bottom) * DOWN_PLANE
        return terrain.phi[terrain.columns(at, levels).stratum], levels

    def behind(foot: Point, top: float) -> Array:
        phi, levels = friction(foot.x + 1e-6)
        on_face = (levels > foot.y) & (levels < top)
        mean: Array = np.where(on_face, rules.on_structure * phi, phi).mean(axis=1, keepdims=True)
        return mean

    capped = np.minimum(friction(body.front.x - 1e-6)[0], np.radians(rules.front_limit))
    within = np.zeros((len(xs), 1)) if body.solid else behind(body.front, np.inf)
    front = rules.in_front * capped.mean(axis=1, keepdims=True)
    return [front, within, behind(body.back, body.back_top)]


def _forces(terrain: Terrain, xs: Array, ys: Array, body: Structure, rules: ThrustRules) -> _Forces:
    section = terrain.section
    wet = np.array(terrain.water.segments() if terrain.water else []).reshape(-1, 4)
    cuts = [terrain.breaks, np.array([body.front.x, body.back.x])]
    edges = slice_edges(xs, [*cuts, _crossings(xs, ys, np.concatenate([terrain.boundaries, wet]))])
    width = np.diff(edges)
    x = edges[:, :-1] + width / 2
    base, gradient = _along(xs, ys, x)
    columns = terrain.columns(x, base)
    phi, c = terrain.phi[columns.stratum], terrain.c[columns.stratum]
    alpha = np.pi / 2 - np.arctan(gradient)
    drives = alpha + phi <= np.pi / 2

    in_front, behind = x < body.front.x, x > body.back.x
    front, within, back = _inclinations(terrain, xs, ys, body, rules)
    beta = np.where(behind, back, within)
    beta = np.where(drives, beta, np.minimum(beta, np.radians(rules.resisting_limit)))
    beta = np.where(in_front, front, beta)
    steepest = np.radians(rules.angle_limit) - phi - beta
    sound = (alpha <= steepest) & (columns.ground >= base)
    alpha = np.minimum(alpha, steepest)

    dead = columns.stress + terrain.pressure(x, "permanent")
    bulk, live = terrain.pressure(x, "bulk"), terrain.pressure(x, "live")
    if section.heaped:
        heap = terrain.columns(x, np.maximum(base, terrain.tops[0](x))).stress
        dead, bulk = dead - heap, bulk + heap
    weight = width * np.where(
        drives,
        rules.soil_driving * dead + rules.bulk_driving * bulk + live,
        rules.soil_resisting * dead + rules.bulk_resisting * bulk,
    )
    # Pore pressure beyond the water table's takes friction away, as a negative cohesion would.
    c = c - np.minimum(terrain.uplift(x, base, columns.stratum), dead) * np.tan(phi)
    scale = np.cos(beta) / np.sin(alpha + phi + beta)
    per_weight = scale * np.cos(alpha + phi)
    thrust = weight * per_weight - scale * c * width / np.sin(alpha) * np.cos(phi)
    if body.solid:
        share = width * ~(in_front | behind) / (body.back.x - body.front.x)
        carried = share * (thrust * np.tan(beta)).sum(axis=1, keepdims=True)
        weight, thrust = weight + carried, thrust + carried * per_weight
        sound &= weight >= 0

    loads = (terrain.traction(x) * width).sum(axis=1)
    for load in section.line_loads:
        loads += load.thrust * _spans(xs, load.x)
    water = (terrain.seepage(x, base, columns.ground)[0] * width).sum(axis=1)
    for at, left, right in terrain.water_steps():
        water += terrain.step_thrust(left, right, _level_at(xs, ys, at))[0] * _spans(xs, at)
    piles = np.zeros(len(xs))
    for row in section.pile_rows:
        piles += row_resistances(section, row, _level_at(xs, ys, row.x))[0] * _spans(xs, row.x)
    ends = np.zeros(len(xs))
    if section.length:
        ends = (terrain.end_shear(x, base)[0].sum(axis=2) * width).sum(axis=1)
    return _Forces(
        elements=(x, width, np.degrees(alpha), np.degrees(beta), weight, thrust),
        stratum=columns.stratum,
        possible=np.asarray((sound | (width < 1e-6)).all(axis=1)),
        pushing=np.maximum(thrust, 0).sum(axis=1),
        holding=np.maximum(-thrust, 0).sum(axis=1),
        loads=loads,
        water=water,
        piles=piles,
        ends=ends,
    )


def given_line(
    section: Section, outline: tuple[Point, ...], body: Structure, rules: ThrustRules
) -> BrokenSlip:
    """The forces on the mass over one broken line, given from left to right."""
    xs, ys = np.array([[p.x for p in outline]], float), np.array([[p.y for p in outline]], float)
    found = _forces(terrain_of(section), xs, ys, body, rules)
    elements = tuple(
        Element(x, width, alpha, beta, weight, soil.name, soil.phi, soil.c, thrust)
        for (x, width, alpha, beta, weight, thrust), soil in zip(
            np.concatenate(found.elements).T.tolist(),
            (section.strata[index] for index in found.stratum[0]),
            strict=True,
        )
        if width > 1e-6
    )
    return BrokenSlip(
        section=section,
        outline=outline,
        elements=elements,
        E_t=found.pushing.item(),
        E_g=found.holding.item(),
        H=found.loads.item(),
        E_w=found.water.item(),
        Q_p=found.piles.item(),
        Q_s=found.ends.item(),
        lowest=float(ys.min()),
        on_floor=bool(ys.min() - section.floor < 0.002 * np.ptp(xs)),
    )


def _daylight(terrain: Terrain, x: Array, y: Array, slope: Array, side: int) -> tuple[Array, Array]:
    """Where planes that rise from (x, y) to one side first meet the ground; NaN if never."""
    reach = np.ptp(terrain.ground.x)
    xs, ys = np.stack([x, x + side * reach], 1), np.stack([y, y + reach * np.tan(slope)], 1)
    run = np.fmin.reduce(side * (_crossings(xs, ys, terrain.surface) - x[:, None]), axis=1)
    return x + side * run, y + run * np.tan(slope)


def _sunk(terrain: Terrain, foot: Point, floor: float, share: Array) -> Array:
    """Levels from `foot` down to `floor`, with half of the range shared evenly among the strata.

    A thin seam thus gets its trials. Part of each stratum's share lies right on its bottom.
    """
    tops = [top(np.array([foot.x])).item() for top in terrain.tops]
    bottoms = np.array([*sorted((y for y in tops if floor < y < foot.y), reverse=True), floor])
    thickness = -np.diff(bottoms, prepend=foot.y)
    width = thickness / max(thickness.sum(), 1e-9) + 1 / len(bottoms)
    ends = np.cumsum(width)
    stations = np.append(0, np.column_stack([ends - 0.2 * width, ends])) / ends[-1]
    levels: Array = np.interp(share, stations, np.append(foot.y, np.repeat(bottoms + 1e-6, 2)))
    return levels


def _lines(terrain: Terrain, body: Structure, trials: Array) -> tuple[Array, Array]:
    """Lines of six legs: down to a level run, two legs under the structure, a level run, and up.

    A third of each range that may be nought is nought, as the plain surfaces are the usual ones.
    """
    front, back = body.front, body.back
    top = float(terrain.ground.y.max())
    size = max(top - min(front.y, back.y), back.x - front.x)
    floor = max(terrain.section.floor, min(front.y, back.y) - 2 * size)
    drop, back_drop, lead, tail = np.maximum(1.5 * trials[:, :4].T - 0.5, 0)
    exit_slope, entry_slope, kink_at, kink_rise = trials[:, 4:].T
    y_front = y_back = _sunk(terrain, front, floor, drop)
    if back.x > front.x:
        # The last third of its range keeps the back level with the front.
        with_front = np.minimum(y_front, back.y)
        y_back = np.where(back_drop > 0.5, with_front, _sunk(terrain, back, floor, 2 * back_drop))
    if body.solid:
        # On a base that dips away from the water, the lift of the other elements would cancel the
        # structure's weight and with it the passive resistance that such a dip really meets.
        y_front = np.minimum(y_front, y_back)
    x_kink = front.x + (back.x - front.x) * (0.05 + 0.9 * kink_at)
    y_kink = y_front + (y_back - y_front) * (0.05 + 0.9 * kink_at)
    if not body.solid and back.x > front.x:
        # The middle of its range is straight, and its lowest part is level with the front.
        above = np.interp(kink_rise, [0.6, 1], [0, 1]) * (top - y_kink)
        y_kink = y_kink + above + np.interp(kink_rise, [0.15, 0.4], [1, 0]) * (y_front - y_kink)
    x_lead, x_tail = front.x - 2 * size * lead**2, back.x + 2 * size * tail**2
    slopes = (
        np.interp(exit_slope, [0, 1], EXIT_SLOPES),
        np.interp(entry_slope, [0, 1], ENTRY_SLOPES),
    )
    x_exit, y_exit = _daylight(terrain, x_lead, y_front, np.radians(slopes[0]), -1)
    x_entry, y_entry = _daylight(terrain, x_tail, y_back, np.radians(slopes[1]), 1)
    xs = np.broadcast_arrays(x_exit, x_lead, front.x, x_kink, back.x, x_tail, x_entry)
    return np.stack(xs, 1), np.stack([y_exit, y_front, y_front, y_kink, y_back, y_back, y_entry], 1)


@lru_cache(maxsize=256)
def critical_line(
    section: Section, body: Structure, rules: ThrustRules, margin: Ratio = 0.0
) -> BrokenSlip:
    """The broken line under a structure with the least resisting/driving.

    A `margin` m seeks the least m·resisting − driving instead.
    """
    terrain = terrain_of(section)
    deepest = min(body.front.y, body.back.y)
    if deepest < section.floor:
        raise OutsideMethod("slip.under_floor", level=deepest, floor=section.floor)

    def judge(trials: Array) -> Array:
        xs, ys = _lines(terrain, body, trials)
        values = np.full(len(xs), np.inf)
        closed = np.isfinite(xs).all(axis=1)
        if closed.any():
            f = _forces(terrain, xs[closed], ys[closed], body, rules)
            driving, resisting = f.pushing + f.loads + f.water, f.holding + f.piles + f.ends
            found = badness(driving, resisting, margin or None)
            values[closed] = np.where(f.possible, found, np.inf)
        return values

    best = least(judge, 8, EFFORT)
    if best is None:
        raise OutsideMethod("slip.no_surface")
    xs, ys = _lines(terrain, body, best[None])
    outline = tuple(dict.fromkeys(map(Point, xs[0].tolist(), ys[0].tolist())))
    return given_line(section, outline, body, rules)
