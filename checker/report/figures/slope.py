"""A section to scale with its slip surface: strata, water, loads, the structure and its ties."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from checker.language.notation import symbol
from checker.language.text import Language, digits, localise
from checker.mechanics.measures import Array
from checker.mechanics.slip import BrokenSlip, Element, Section, Slice, Slip
from checker.mechanics.slip.terrain import Terrain, terrain_of
from checker.report.figures.canvas import SMALL, Canvas, Span, box
from checker.report.figures.drawing import (
    BLACK,
    CENTRE,
    CONCRETE,
    HAIR,
    RED,
    THICK,
    THIN,
    WATER,
    WHITE,
    Drawing,
    Pen,
    Point,
)
from checker.report.figures.lettering import Words

__all__ = ["surface"]

_SURFACE, _SLICE, _MEMBER = Pen(0.6, RED), Pen(0.12, RED), Pen(0.9)
_LOAD_HEIGHT = 4.0


def surface(
    language: Language,
    *,
    slip: Slip | BrokenSlip | None,
    bodies: Sequence[Mapping[str, Any]] | None = None,
) -> Drawing | None:
    """`bodies` are parts of the structure to draw, each with `left`, `right`, `bottom`, `top`."""
    if slip is None:
        return None
    terrain = terrain_of(slip.section)
    shapes = [
        box(one["left"], one["bottom"], one["right"], one["top"])
        for one in bodies or ()
        if None not in one.values()
    ]
    line = [(point.x, point.y) for point in slip.outline]
    xs, ys = _window(terrain, slip, line + [corner for shape in shapes for corner in shape])
    sheet = Canvas(language)
    view = sheet.view(xs, ys, 145, 92)
    x = _stations(terrain, xs)
    _strata(view, terrain, x, ys[0])
    _water(view, terrain, x, ys[0])
    blocks = [box(b.left, b.bottom, b.right, b.top) for b in slip.section.blocks]
    for shape in blocks:
        view.polygon(shape, THIN, WHITE)
    for shape in shapes:
        view.polygon(shape, THICK, CONCRETE)
    _members(view, terrain)
    _loads(view, terrain, xs)
    _slices(view, terrain, slip, line)
    if isinstance(slip, Slip):
        _centre(view, slip, ys[1])
    view.scale_bar((xs[0], ys[0]), dx=3, dy=3.5)
    return sheet.drawing()


def _number(view: Canvas, value: float, places: int = 2) -> str:
    return localise(f"{value:z.{places}f}", view.language)


def _window(terrain: Terrain, slip: Slip | BrokenSlip, points: list[Point]) -> tuple[Span, Span]:
    """The mass and the structure with a margin, and the centre unless it is far away."""
    ends = [(tie.end.x, tie.end.y) for tie in slip.section.ties]
    toes = [(row.x, row.toe) for row in slip.section.pile_rows]
    xs, ys = np.array(points + ends + toes).T
    span, ground = max(np.ptp(xs), 3.0), terrain.ground
    left, right = max(xs.min() - 0.2 * span, ground.x[0]), min(xs.max() + 0.3 * span, ground.x[-1])
    if np.ptp(ground.x) < 4 * span:
        left, right = ground.x[0], ground.x[-1]
    levels = np.append(ground(_stations(terrain, (left, right))), ys)
    top = levels.max()
    if isinstance(slip, Slip) and slip.y < top + span:
        top = max(top, slip.y)
    return (left, right), (levels.min() - 0.1 * span, top)


def _stations(terrain: Terrain, xs: Span) -> Array:
    """Enough x to draw every line, on both sides of each corner since lines may step."""
    corners = np.concatenate([terrain.breaks, *(top.x for top in terrain.tops)])
    x = np.concatenate([np.linspace(*xs, 80), corners - 1e-6, corners + 1e-6])
    return np.unique(x.clip(xs[0] + 1e-6, xs[1] - 1e-6))


def _strata(view: Canvas, terrain: Terrain, x: Array, bottom: float) -> None:
    ground = terrain.ground(x)
    lower = np.full_like(x, max(bottom, terrain.section.floor))
    tops = [ground, *(top(x) for top in terrain.tops)]
    for stratum, top in reversed(list(zip(terrain.section.strata, tops, strict=True))):
        upper = np.maximum(np.minimum(top, ground), lower)
        thick = np.flatnonzero(upper - lower > 1e-6)
        if len(thick):
            part = slice(max(thick[0] - 1, 0), thick[-1] + 2)
            over, under = (np.column_stack([x, y])[part].tolist() for y in (upper, lower))
            view.soil(over + under[::-1], stratum.kind)
            last = thick[-1]
            if (upper - lower)[last] * view.scale[0] > 3:
                strength = (symbol("phi"), " = ", _number(view, stratum.phi, 1), "°, ", symbol("c"))
                words = (stratum.name, ": ", *strength, " = ", _number(view, stratum.c, 1), " kPa")
                middle = (x[last], (upper + lower)[last] / 2)
                view.label(middle, words, "end", dx=-1, size=SMALL, backed=True)
        lower = upper
    view.line(np.column_stack([x, ground]).tolist(), THICK)


def _water(view: Canvas, terrain: Terrain, x: Array, bottom: float) -> None:
    if terrain.water is None:
        return
    level = terrain.water(x)
    shown = np.column_stack([x, level])[level > bottom].tolist()
    if shown:
        view.line(shown, WATER)
        start, y = shown[0]
        view.water(start, start + 4 / view.scale[0], y, _number(view, y), mark=0.6)


def _members(view: Canvas, terrain: Terrain) -> None:
    section: Section = terrain.section
    for row in section.pile_rows:
        top = terrain.ground(np.array([row.x + 1e-6])).item()
        view.line([(row.x, row.toe), (row.x, top)], _MEMBER)
    for tie in section.ties:
        head, end = np.array([tie.head.x, tie.head.y]), np.array([tie.end.x, tie.end.y])
        view.line([head.tolist(), end.tolist()], THICK)
        bond = end + (head - end) * tie.bond / math.dist(head, end)
        view.line([bond.tolist(), end.tolist()], Pen(1.2))
    for prop in section.props:
        head_at = (prop.head.x, prop.head.y)
        view.paper.arrow(view.at(head_at, -12), view.at(head_at), THICK, 2.4)


def _loads(view: Canvas, terrain: Terrain, xs: Span) -> None:
    """Each strip is a row of arrows, set above any that it overlaps."""
    drawn: list[Span] = []
    for strip in terrain.section.strips:
        left, right = max(strip.left, xs[0]), min(strip.right, xs[1])
        if right <= left or not (strip.pressure or strip.rise):
            continue
        lift = (_LOAD_HEIGHT + 3.5) * sum(a < right and left < b for a, b in drawn)
        drawn.append((left, right))
        x = np.linspace(left + 1e-5, right - 1e-5, 2 + int((right - left) * view.scale[0] / 5))
        feet = [view.at(p, dy=-lift) for p in np.broadcast(x, terrain.ground(x))]
        tails = [(foot[0], foot[1] - _LOAD_HEIGHT) for foot in feet]
        view.paper.line(tails)
        for tail, foot in zip(tails, feet, strict=True):
            view.paper.arrow(tail, foot, HAIR, 1.3)
        if not strip.rise:
            middle = ((tails[0][0] + tails[-1][0]) / 2, (tails[0][1] + tails[-1][1]) / 2 - 1.8)
            size = localise(digits(strip.pressure, 3), view.language)
            view.paper.label(middle, (size, " kPa"), size=SMALL, backed=True)
    for load in terrain.section.line_loads:
        force = math.hypot(load.thrust, load.weight)
        if force and xs[0] <= load.x <= xs[1]:
            at = view.at((load.x, load.y))
            reach = (9 * load.thrust / force, -9 * load.weight / force)
            tail, head = (view.at((load.x, load.y), *reach), at)
            if load.weight <= 0:
                tail, head = at, (at[0] - reach[0], at[1] - reach[1])
            view.paper.arrow(tail, head, THICK, 2.4)


def _slices(view: Canvas, terrain: Terrain, slip: Slip | BrokenSlip, line: list[Point]) -> None:
    parts: Sequence[Slice | Element] = slip.slices if isinstance(slip, Slip) else slip.elements
    xs, ys = zip(*line, strict=True)
    edges = np.array([xs[0] - 1e-6, *(part.x + part.b / 2 + 1e-6 for part in parts)])
    tops = terrain.ground(edges).tolist()
    for x, base, top in zip(edges.tolist(), np.interp(edges, xs, ys).tolist(), tops, strict=True):
        view.line([(x, base), (x, top)], _SLICE)
    view.line([(xs[0], max(tops[0], ys[0])), *line, (xs[-1], max(tops[-1], ys[-1]))], _SURFACE)
    for index, part in enumerate(parts, 1):
        wide = part.b * view.scale[0] > 5
        if wide or index % 5 == 0:
            foot = (part.x, float(np.interp(part.x, xs, ys)))
            view.label(foot, str(index), dy=2.6, size=SMALL, colour=RED, backed=True)


def _centre(view: Canvas, slip: Slip, top: float) -> None:
    words: Words = (
        f"O ({_number(view, slip.x)}; {_number(view, slip.y)}), ",
        symbol("r"),
        f" = {_number(view, slip.r)} m",
    )
    if slip.y > top:
        view.label((slip.outline[0].x, top), words, "start", dy=-10, backed=True)
        return
    centre = (slip.x, slip.y)
    for end in (slip.outline[0], slip.outline[-1]):
        view.line([centre, (end.x, end.y)], CENTRE)
    view.dot(centre, 0.8, BLACK)
    view.label(centre, words, "end", dx=-2, dy=-2.5, backed=True)
