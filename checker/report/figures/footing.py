"""A footing in section with its stresses, and the footings in plan."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from checker.language.notation import symbol
from checker.language.text import Language, digits, localise
from checker.report.figures.canvas import PAGE_WIDTH, SMALL, Canvas, arc, box, round_step
from checker.report.figures.drawing import (
    BLACK,
    BLUE,
    CENTRE,
    CONCRETE,
    DASHED,
    GREY,
    HAIR,
    PALE_BLUE,
    PALE_GREEN,
    PALE_RED,
    RED,
    THICK,
    THIN,
    WHITE,
    Drawing,
    Pen,
    Point,
)
from checker.report.figures.ground import Layer, strata
from checker.report.figures.lettering import Words
from checker.report.numbers import utilisation_digits
from checker.wording import say

__all__ = ["plan", "section"]

Record = Mapping[str, Any]
_OVERBURDEN, _ADDED = Pen(0.4, BLUE), Pen(0.4, RED)
_SHARE = Pen(0.3, BLUE, (1.6, 1.0))
_STRESS_WIDTH = 36.0
_FAILING = "#e2574c"
_BANDS = ((0.7, PALE_GREEN), (0.9, "#a9d5a9"), (math.inf, "#f3d479"))


def section(
    language: Language,
    *,
    b: float | None,
    depth: float | None,
    layers: Sequence[Layer] | None,
    water_depth: float | None = None,
    basement_depth: float | None = None,
    stresses: Sequence[Record] | None = None,
    compressible_depth: float | None = None,
    share: float | None = None,
    overburden_symbol: str = "p_dz",
    added_symbol: str = "p_oz",
) -> Drawing | None:
    """The section across side b, with overburden to the left and added stress to the right.

    Each of `stresses` has `z`, `overburden` and `added`. `z` and `compressible_depth` run down
    from the base, other depths from the ground. `share` is the part of the overburden at which the
    sum stops; it is drawn over the added stress.
    """
    if b is None or depth is None or not layers:
        return None
    rows = [
        (depth + row["z"], row["overburden"], row["added"])
        for row in stresses or ()
        if None not in (row["z"], row["overburden"], row["added"])
    ]
    reach = compressible_depth or (rows[-1][0] - depth if rows else 1.5 * b)
    bottom = depth + max(1.12 * reach, 0.5)
    rows = [row for row in rows if row[0] <= bottom]
    scale = min(78 / bottom, 100 / b, 22)
    half = 75 / scale
    sheet = Canvas(language)
    view = sheet.view((-half, half), (0, bottom), 150, bottom * scale, down=True)
    strata(view, layers, (-half, half), bottom, label=1)
    view.line([(-half, 0), (half, 0)], THICK)
    if basement_depth:
        floor = min(basement_depth, depth)
        view.polygon(box(-half, -0.5 / scale, 0, floor), None, WHITE)
        view.line([(-half, floor), (0, floor)], THICK)
        view.label((-half, floor), say("figures.basement"), "start", dx=16, dy=-2, size=SMALL)
    if rows:
        keys = _stress_curves(view, rows, share, (overburden_symbol, added_symbol))
        view.legend((-half, bottom), keys, 112, dy=4.5)
    _body(view, b, depth)
    if water_depth is not None and water_depth < bottom:
        words = say("figures.water_at", depth=float(water_depth))
        view.water(-half, half, max(water_depth, -4 / scale), words, mark=0.02)
    view.dimension((-half, 0), (-half, depth), (float(depth), " m"), offset=-3)
    if compressible_depth:
        end = depth + compressible_depth
        view.line([(-half, end), (half, end)], DASHED)
        words_below = (symbol("H_c"), " = ", _rounded(compressible_depth, language), " m")
        view.dimension((-half, depth), (-half, end), words_below, offset=-3)
    view.scale_bar((half, bottom), dx=-34, dy=4)
    return sheet.drawing()


def _rounded(value: float, language: Language) -> str:
    return localise(digits(value, 3), language)


def _body(view: Canvas, b: float, depth: float) -> None:
    """The slab's thickness and the column are not inputs, and only suggest a footing."""
    slab = depth - min(0.4, 0.4 * depth if depth else 0.2, b / 3)
    stem, top = min(0.2, b / 5), min(slab, 0) - 3 / view.scale[0]
    right = [(stem, top), (stem, slab), (b / 2, slab), (b / 2, depth)]
    view.polygon(right + [(-x, y) for x, y in reversed(right)], THICK, CONCRETE)
    width = (symbol("b"), " = ", float(b), " m")
    view.dimension((-b / 2, top), (b / 2, top), width, offset=-1.5)


def _stress_curves(
    view: Canvas,
    rows: Sequence[tuple[float, float, float]],
    share: float | None,
    symbols: tuple[str, str],
) -> list[tuple[Pen | str, Words]]:
    largest = max(max(overburden, added) for _, overburden, added in rows) or 1.0
    per_kpa = _STRESS_WIDTH / largest / view.scale[0]
    first, last = rows[0][0], rows[-1][0]
    for column, sign, pen, fill in ((1, -1, _OVERBURDEN, PALE_BLUE), (2, 1, _ADDED, PALE_RED)):
        points = [(sign * row[column] * per_kpa, row[0]) for row in rows]
        view.polygon([(0, first), *points, (0, last)], None, fill)
        view.line(points, pen)
        labelled = -math.inf
        for index, (row, point) in enumerate(zip(rows, points, strict=True)):
            view.line([(0, row[0]), point], Pen(0.1, pen.colour))
            room = min(row[0] - labelled, last - row[0]) * view.scale[1]
            if room > 3.4 or index == len(rows) - 1:
                labelled = row[0]
                view.label(
                    point,
                    _rounded(row[column], view.language),
                    "end" if sign < 0 else "start",
                    dx=1.2 * sign,
                    dy=1.6 if index == 0 else 0,
                    size=SMALL,
                    colour=pen.colour,
                    backed=True,
                )
    view.line([(0, first), (0, last)], CENTRE)
    overburden, added = map(symbol, symbols)
    keys: list[tuple[Pen | str, Words]] = [
        (PALE_BLUE, (overburden, say("figures.overburden"))),
        (PALE_RED, (added, say("figures.added"))),
    ]
    if share:
        view.line([(share * row[1] * per_kpa, row[0]) for row in rows], _SHARE)
        keys.append((_SHARE, (float(share), " ", overburden)))
    return keys


def plan(
    language: Language,
    *,
    footings: Sequence[Record] | None,
    boreholes: Sequence[Record] | None = None,
) -> Drawing | None:
    """Footings to scale, coloured and labelled by utilisation.

    A footing has `id`, `x`, `y`, `shape`, `b`, `l`, `l_along`, `utilisation` and `verdict`; a
    borehole has `id`, `x` and `y`. Those without a place are left out. On a crowded plan only what
    fails is labelled, and it stands out by its heavy outline too.
    """
    placed = [(one, _outline(one)) for one in footings or () if _has(one, "x", "y", "b")]
    if not placed:
        return None
    holes = [hole for hole in boreholes or () if _has(hole, "x", "y")]
    corners = [point for _, outline in placed for point in outline]
    xs, ys = zip(*corners, *((hole["x"], hole["y"]) for hole in holes), strict=True)
    sheet = Canvas(language)
    width = min(PAGE_WIDTH - 22, 14 * (max(xs) - min(xs)))
    view = sheet.view((min(xs), max(xs)), (min(ys), max(ys)), width, 105)
    roomy = len(placed) <= 80
    few_fail = sum(one.get("verdict") == "fail" for one, _ in placed) <= 40
    for one, outline in placed:
        fails = one.get("verdict") == "fail"
        heavy, light = (THICK, THIN) if roomy else (THIN, Pen(0.05, GREY))
        view.polygon(outline, heavy if fails else light, _fill(one))
        if roomy or (fails and few_fail):
            _name_footing(view, one, outline)
    for hole in holes:
        centre = (hole["x"], hole["y"])
        view.dot(centre, 1.3, WHITE)
        view.dot(centre, 0.6, BLACK)
        view.label(centre, hole.get("id") or "", "start", dx=2, size=SMALL, backed=True)
    _grid_axes(view, (min(xs), max(xs)), (min(ys), max(ys)))
    view.legend((min(xs), min(ys)), _plan_keys(), max(width, 120), dx=-6, dy=16)
    return sheet.drawing()


def _has(record: Record, *keys: str) -> bool:
    return all(record.get(key) is not None for key in keys)


def _outline(footing: Record) -> list[Point]:
    x, y, b = footing["x"], footing["y"], footing["b"]
    if footing.get("shape") == "circle":
        return arc((x, y), b / 2)
    l = footing.get("l") or b
    across, along = (b, l) if footing.get("l_along") == "y" else (l, b)
    return box(x - across / 2, y - along / 2, x + across / 2, y + along / 2)


def _fill(footing: Record) -> str:
    verdict, utilisation = footing.get("verdict"), footing.get("utilisation")
    if verdict == "fail":
        return _FAILING
    if verdict in ("missing", "review") or utilisation is None:
        return WHITE
    return next(colour for limit, colour in _BANDS if utilisation <= limit or math.isinf(limit))


def _plan_keys() -> list[tuple[Pen | str, Words]]:
    (low, green), (high, darker), (_, amber) = _BANDS
    return [
        (green, (say("figures.utilisation"), " ≤ ", low)),
        (darker, (low, " – ", high)),
        (amber, ("> ", high)),
        (_FAILING, say("figures.fails")),
        (WHITE, say("figures.open")),
    ]


def _name_footing(view: Canvas, footing: Record, outline: Sequence[Point]) -> None:
    lines = [str(footing.get("id") or "")]
    if footing.get("utilisation") is not None:
        lines.append(localise(utilisation_digits(footing["utilisation"]), view.language))
    xs, ys = zip(*map(view.at, outline), strict=True)
    x, y = view.at((footing["x"], footing["y"]))
    bold = footing.get("verdict") == "fail"
    needed = max(view.width_of(line, SMALL, bold) for line in lines) + 0.6
    if needed <= max(xs) - min(xs) and max(ys) - min(ys) > 2.7 * len(lines):
        for index, line in enumerate(lines):
            shift = 2.7 * (index - (len(lines) - 1) / 2)
            view.paper.label((x, y + shift), line, size=SMALL, bold=bold)
    else:
        view.paper.label((x, min(ys) - 1.8), ": ".join(lines), size=SMALL, bold=bold, backed=True)


def _grid_axes(view: Canvas, xs: tuple[float, float], ys: tuple[float, float]) -> None:
    """Rulers along the bottom and the left, in metres."""
    step = round_step(13 / view.scale[0])
    left, bottom = view.at((xs[0], ys[0]), -5, 5)
    right, top = view.at((xs[1], ys[1]), 2, -2)
    paper = view.paper
    paper.line([(left, top), (left, bottom), (right, bottom)], HAIR)
    for count in range(math.ceil(xs[0] / step), math.floor(xs[1] / step) + 1):
        x = view.at((count * step, 0))[0]
        paper.line([(x, bottom), (x, bottom + 1)], HAIR)
        paper.label((x, bottom + 2.8), localise(digits(count * step, 9), view.language), size=SMALL)
    for count in range(math.ceil(ys[0] / step), math.floor(ys[1] / step) + 1):
        y = view.at((0, count * step))[1]
        paper.line([(left, y), (left - 1, y)], HAIR)
        number = localise(digits(count * step, 9), view.language)
        paper.label((left - 1.6, y), number, "end", size=SMALL)
    paper.label((right + 1, bottom), (symbol("x"), " (m)"), "start", size=SMALL)
    paper.label((left, top - 2.5), (symbol("y"), " (m)"), size=SMALL)
