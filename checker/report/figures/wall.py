"""An embedded wall in section, and its diagrams against depth."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from checker.language.notation import symbol
from checker.language.text import Language
from checker.mechanics.limit_equilibrium import Balance
from checker.mechanics.measures import Array
from checker.mechanics.wall_results import Run, State
from checker.report.figures.axes import Axis, Curve, Diagram, depth_diagrams
from checker.report.figures.canvas import PAGE_WIDTH, SMALL, Canvas, box
from checker.report.figures.drawing import (
    BLACK,
    BLUE,
    CONCRETE,
    DASHED,
    GREEN,
    GREY,
    ORANGE,
    PALE_BLUE,
    PALE_RED,
    RED,
    THICK,
    THIN,
    WHITE,
    Drawing,
    Pen,
)
from checker.report.figures.ground import Layer, strata
from checker.report.figures.lettering import Words
from checker.wording import say

__all__ = ["envelopes", "limit_equilibrium", "section", "stage_diagrams"]

Record = Mapping[str, Any]
_SERVICE, _ULTIMATE = Pen(0.4, BLUE), Pen(0.35, RED, (2.0, 1.0))
_SOIL, _LIMIT = Pen(0.35, ORANGE), Pen(0.2, GREY, (0.3, 0.7))
_WATER, _DESIGNER = Pen(0.3, GREEN, (3.0, 0.9, 0.3, 0.9)), Pen(0.35, BLACK, (1.2, 0.8))
_WEDGE = Pen(0.35, RED, (2.4, 1.2))
_WIDTH = PAGE_WIDTH - 16
_DIAGRAMS = PAGE_WIDTH - 32
_MM = 1000


def section(
    language: Language,
    *,
    length: float | None,
    dig: float | None,
    layers: Sequence[Layer] | None,
    thickness: float | None = None,
    water_behind: float | None = None,
    water_front: float | None = None,
    surcharge: float | None = None,
    slope: float | None = None,
    loads: Sequence[Record] | None = None,
    supports: Sequence[Record] | None = None,
    wedge_angle: float | None = None,
    wedge_depth: float | None = None,
) -> Drawing | None:
    """The finished pit, to the left of the wall, with every support that is ever installed.

    A load has `offset`, `width`, `depth` and `q` or `Q`. A support has `id`, `depth`, `angle`,
    whether it `pulls` or is a `slab`, and an anchor's `free_length` and `bond_length`.
    """
    if length is None or dig is None:
        return None
    supports, face = supports or (), -(thickness or 0.03 * length)
    ends = [_along(support, "free_length", "bond_length") for support in supports]
    wedge = (wedge_depth or length) / math.tan(math.radians(wedge_angle)) if wedge_angle else 0
    left = face - 0.55 * length
    right = max(0.8 * length, wedge, *(x for x, _ in ends)) + 0.3 * length
    bottom = max([length, *(z for _, z in ends)]) * 1.1
    sheet = Canvas(language)
    view = sheet.view((left, right), (0, bottom), _WIDTH, 95, down=True)
    strata(view, layers or (), (left, right), bottom, label=1)
    view.polygon(box(left - 0.1, -0.1, face, dig), None, WHITE)
    view.line([(left, dig), (face, dig)], THICK)
    view.line([(0, 0), (right, -right * math.tan(math.radians(slope or 0)))], THICK)
    for x1, x2, depth in (0, right, water_behind), (left, face, water_front):
        if depth is not None and depth < bottom:
            view.water(x1, x2, depth, (float(depth), " m"), mark=0.62 if x1 == 0 else 0.3)
    if wedge:
        view.line([(0, wedge_depth or length), (wedge, 0)], _WEDGE)
    if surcharge:
        _pressure(view, 0, right, 0, 3, (symbol("q"), " = ", float(surcharge), " kPa"), 0.88)
    for load in loads or ():
        _load(view, load, right)
    for support in supports:
        _support(view, support, face, 0.8 * left)
    view.polygon(box(face, 0, 0, length), THIN, CONCRETE)
    view.dimension((left, 0), (left, dig), (float(dig), " m"), -3)
    view.dimension((left, dig), (left, length), (float(length - dig), " m"), -3)
    view.scale_bar((left, bottom), dx=3, dy=3)
    view.legend((left, bottom), [(_WEDGE, say("wall.wedge"))] if wedge else [], dx=55, dy=3.5)
    return sheet.drawing()


def _along(support: Record, *lengths: str) -> tuple[float, float]:
    """The point that the sum of some of a support's lengths reaches behind the wall."""
    reach = sum(support.get(name) or 0 for name in lengths)
    angle = math.radians(support.get("angle") or 0)
    return reach * math.cos(angle), support["depth"] + reach * math.sin(angle)


def _support(view: Canvas, support: Record, face: float, reach: float) -> None:
    depth = support["depth"]
    name: Words = (support["id"], " (", float(depth), " m)")
    if support.get("pulls"):
        start, end = _along(support, "free_length"), _along(support, "free_length", "bond_length")
        view.line([(face, depth), start], Pen(0.35))
        view.line([start, end], Pen(1.3))
        view.label((face, depth), name, "end", dx=-1, size=SMALL, backed=True)
        return
    drop = (face - reach) * math.tan(math.radians(support.get("angle") or 0))
    pen = Pen(1.1, GREY) if support.get("slab") else Pen(0.7)
    view.line([(face, depth), (reach, depth + drop)], pen)
    # Slabs are named at the far end, as they often lie just below a strut.
    if support.get("slab"):
        view.label((reach, depth), name, "start", dy=-1.9, size=SMALL)
    else:
        view.label((face, depth), name, "end", dx=-1, dy=-1.8, size=SMALL)


def _load(view: Canvas, load: Record, right: float) -> None:
    offset, depth = load["offset"], load.get("depth") or 0
    if offset >= right:
        return
    if load.get("Q") is not None:
        _pressure(view, offset, offset, depth, 7, (float(load["Q"]), " kN/m"))
    elif load.get("q") is not None:
        end = min(offset + (load.get("width") or math.inf), right)
        _pressure(view, offset, end, depth, 7, (float(load["q"]), " kPa"))


def _pressure(
    view: Canvas, x1: float, x2: float, depth: float, height: float, words: Words, at: float = 0.5
) -> None:
    """Arrows `height` mm long that press on a level, named at the share `at` of the way along."""
    top = depth - height / view.scale[1]
    for x in np.linspace(x1, x2, 1 + math.ceil((x2 - x1) * view.scale[0] / 5)):
        view.arrow((x, top), (x, depth), size=1.3)
    view.line([(x1, top), (x2, top)])
    view.label((x1 + at * (x2 - x1), top), words, dy=-1.8, size=SMALL, backed=True)


def stage_diagrams(
    language: Language,
    *,
    stage: float,
    ultimate: Run | None,
    service: Run | None,
    supports: Sequence[Record] | None = None,
) -> Drawing | None:
    """The end of one stage. Pressure and deflection are of group II, forces of both groups.

    A support has `id` and `depth`, and `per_metre` if one member carries a metre of wall.
    """
    working, factored = (_last_state(run, round(stage)) for run in (service, ultimate))
    shown = working or factored
    if shown is None:
        return None
    groups = [
        (state, say(name), pen)
        for state, name, pen in (
            (working, "wall.service", _SERVICE),
            (factored, "wall.ultimate", _ULTIMATE),
        )
        if state
    ]
    moments = [
        _curve(s.nodes, s.moment, name, pen, peaks=s is groups[-1][0]) for s, name, pen in groups
    ]
    shears = [
        _curve(np.repeat(s.nodes, 2), s.shear.T.ravel(), name, pen, peaks=s is groups[-1][0])
        for s, name, pen in groups
    ]
    movement = _curve(shown.nodes, _MM * shown.movement, *groups[0][1:], peaks=True)
    diagrams = [
        Diagram((symbol("p"), " (kPa)"), _pressure_curves(shown)),
        *_force_diagrams(moments, shears),
        Diagram((symbol("u"), " (mm)"), [movement]),
    ]
    sheet = Canvas(language)
    acting = [support for support in supports or () if support["id"] in shown.forces]
    views = _draw(sheet, shown.nodes[-1], diagrams, 44, shown.dig, [s["depth"] for s in acting])
    sheet.label((_DIAGRAMS + 1, -6.2), groups[0][1] if acting else "", "start", size=SMALL)
    y = -math.inf
    for support in sorted(acting, key=lambda support: support["depth"]):
        force = float(round(shown.forces[support["id"]]))
        words = (support["id"], ": ", force, " kN/m" if support.get("per_metre") else " kN")
        y = max(views[0].at((0, support["depth"]))[1], y + SMALL, 1)
        sheet.label((_DIAGRAMS + 1, y), words, "start", size=SMALL)
    return sheet.drawing()


def _last_state(run: Run | None, stage: int) -> State | None:
    if run is None or run.failed_stage == stage:
        return None
    return next((state for state in reversed(run.states) if state.stage == stage), None)


def _pressure_curves(state: State) -> list[Curve]:
    """Pressure behind the wall to the right, and in front to the left."""
    limits, z = state.limits, state.limits.depth
    in_view = limits.front.passive <= 1.3 * max(state.front.max(), state.behind.max())
    return [
        _curve(z, state.behind, say("wall.soil"), _SOIL),
        _curve(z, -state.front, "", _SOIL),
        _curve(z, limits.behind.active, say("wall.limits"), _LIMIT),
        _curve(z[in_view], -limits.front.passive[in_view], "", _LIMIT),
        _curve(z, limits.net_water, say("wall.net_water"), _WATER),
    ]


def envelopes(
    language: Language,
    *,
    ultimate: Run | None,
    service: Run | None,
    factor: float | None = None,
    designer: Sequence[Record] | None = None,
) -> Drawing | None:
    """Extremes over all stages, the forces times `factor`, beside a designer's own.

    Each point of `designer` has `depth` and any of `M`, `M_min`, `Q`, `Q_min` and `u`.
    """
    forces, moved = (run.states if run and run.stands else () for run in (ultimate, service))
    if not forces and not moved:
        return None
    nodes, factor = (forces or moved)[0].nodes, factor or 1
    points = sorted(designer or (), key=lambda point: point["depth"])
    moments = _extremes(nodes, [factor * state.moment for state in forces])
    shears = _extremes(np.repeat(nodes, 2), [factor * state.shear.T.ravel() for state in forces])
    movements = _extremes(nodes, [_MM * state.movement for state in moved])
    diagrams = [
        *_force_diagrams(
            moments + _designer(points, ("M", "M_min")), shears + _designer(points, ("Q", "Q_min"))
        ),
        Diagram((symbol("u"), " (mm)"), movements + _designer(points, ("u",), _MM)),
    ]
    sheet = Canvas(language)
    bottom = max([nodes[-1], *(point["depth"] for point in points)])
    _draw(sheet, bottom, diagrams, 70, max(state.dig for state in forces or moved))
    return sheet.drawing()


def _extremes(z: Array, diagrams: list[Array]) -> list[Curve]:
    if not diagrams:
        return []
    sides = np.max(diagrams, axis=0, initial=0), np.min(diagrams, axis=0, initial=0)
    largest = np.abs(diagrams).max()
    return [
        _curve(z, side, say("wall.computed"), _SERVICE, PALE_BLUE, abs(side).max() > largest / 20)
        for side in sides
    ]


def _designer(points: Sequence[Record], keys: Sequence[str], scale: float = 1) -> list[Curve]:
    """Its extreme goes in the legend, as on the curve it would cover our own."""
    lines = [
        [(p["depth"], scale * p[key]) for p in points if p.get(key) is not None] for key in keys
    ]
    extreme = max((float(value) for line in lines for _, value in line), key=abs, default=0.0)
    name = (say("wall.designer"), ", ", symbol(keys[0]), " = ", extreme)
    return [
        Curve([z for z, _ in line], [value for _, value in line], name, _DESIGNER)
        for line in lines
        if line
    ]


def limit_equilibrium(
    language: Language,
    *,
    balance: Balance | None,
    dig: float | None,
    supports: Sequence[float] | None = None,
) -> Drawing | None:
    """The pressures on a wall that just balances, and its moment and shear."""
    if balance is None or dig is None:
        return None
    loading, bottom = balance.loading, balance.depth[-1]
    on_wall = loading.edges[:-1] < bottom
    z = np.minimum((loading.edges[:-1] + loading.edges[1:])[on_wall] / 2, bottom)
    pressures = [
        _curve(z, loading.driving[on_wall], say("wall.driving"), _ULTIMATE, PALE_RED, True),
        _curve(z, -loading.resisting[on_wall], say("wall.resisting"), _SERVICE, PALE_BLUE, True),
    ]
    moment, shear = (
        [_curve(balance.depth, values, "", Pen(0.4), peaks=True)]
        for values in (balance.moment, balance.shear)
    )
    sheet = Canvas(language)
    diagrams = [Diagram((symbol("p"), " (kPa)"), pressures), *_force_diagrams(moment, shear)]
    _draw(sheet, bottom, diagrams, 55, dig, supports or ())
    return sheet.drawing()


def _curve(
    z: Array, values: Array, name: Words, pen: Pen, fill: str | None = None, peaks: bool = False
) -> Curve:
    return Curve(z.tolist(), np.round(values, 6).tolist(), name, pen, fill, peaks)


def _force_diagrams(moments: list[Curve], shears: list[Curve]) -> list[Diagram]:
    return [Diagram((symbol("M"), " (kNm/m)"), moments), Diagram((symbol("Q"), " (kN/m)"), shears)]


def _draw(
    sheet: Canvas,
    bottom: float,
    diagrams: Sequence[Diagram],
    height: float,
    dig: float,
    supports: Sequence[float] = (),
) -> list[Canvas]:
    """The diagrams, with the dig as a dashed line across them and a dot at each support."""
    depth = Axis(say("figures.depth"), (0, float(bottom)))
    views = depth_diagrams(sheet, depth, diagrams, _DIAGRAMS, height)
    level = views[0].at((0, dig))[1]
    sheet.line([(0, level), (_DIAGRAMS, level)], DASHED)
    for view in views:
        for support in supports:
            view.dot((0, support))
    return views
