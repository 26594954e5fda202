"""Pile caps in plan, piles in their ground with their cages, and load-test curves."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from checker.language.notation import symbol
from checker.language.text import Language, Text
from checker.report.figures.axes import Axis, graph
from checker.report.figures.canvas import SMALL, Canvas, arc, box
from checker.report.figures.drawing import (
    BLUE,
    CENTRE,
    CONCRETE,
    CURVES,
    DASHED,
    LIGHT,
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
from checker.wording import say

__all__ = ["cap_plan", "load_test", "section"]

Record = Mapping[str, Any]
_STEEL, _TUBE = Pen(0.3, RED), Pen(0.3, BLUE)
_COLUMN = "#aaaaaa"
_MM = 1000


def cap_plan(
    language: Language,
    *,
    places: Sequence[Record] | None,
    shape: str | None,
    corners: Sequence[Record] | None = None,
    column_a: float | None = None,
    column_b: float | None = None,
    l_on_x: bool | None = True,
) -> Drawing | None:
    """A cap with its piles, numbered as in the table of reactions.

    A place has `x`, `y`, `size_x` and `size_y`, from the column's centre. `column_a` lies along l.
    """
    if not places or any(None in place.values() for place in places):
        return None
    piles = [_footprint(shape, (p["x"], p["y"]), p["size_x"], p["size_y"]) for p in places]
    outline = [(corner["x"], corner["y"]) for corner in corners or ()]
    xs, ys = zip(*outline, *(point for pile in piles for point in pile), (0, 0), strict=True)
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    sheet = Canvas(language)
    width = min(120, 9 * (right - left))
    view = sheet.view((left, right), (bottom, top), width, 42 if len(places) <= 6 else 80)
    if outline:
        view.polygon(outline, THICK, LIGHT)
    for pile in piles:
        view.polygon(pile, None, WHITE)
    if column_a and column_b:
        sides = (column_a, column_b) if l_on_x else (column_b, column_a)
        view.polygon(_footprint(None, (0, 0), *sides), THIN, _COLUMN)
    for number, (place, pile) in enumerate(zip(places, piles, strict=True), 1):
        view.polygon(pile, DASHED)
        if min(place["size_x"], place["size_y"]) * view.scale[0] > 3:
            view.label((place["x"], place["y"]), str(number), size=SMALL, backed=True)
    reach = 5 / view.scale[0]
    view.arrow((left, 0), (right + reach, 0), CENTRE)
    view.arrow((0, bottom), (0, top + reach), CENTRE)
    view.label((right + reach, 0), symbol("x"), dx=2)
    view.label((0, top + reach), symbol("y"), dx=2)
    _spacings(view, sorted({round(p["x"], 3) for p in places}), bottom, upright=False)
    _spacings(view, sorted({round(p["y"], 3) for p in places}), left, upright=True)
    if outline:
        along_x, along_y = ("l", "b") if l_on_x else ("b", "l")
        view.dimension((left, bottom), (right, bottom), _metres(along_x, right - left), offset=9)
        view.dimension((left, bottom), (left, top), _metres(along_y, top - bottom), offset=-9)
    return sheet.drawing()


def _footprint(shape: str | None, centre: Point, size_x: float, size_y: float) -> list[Point]:
    if shape == "round":
        return arc(centre, size_x / 2)
    x, y = centre
    return box(x - size_x / 2, y - size_y / 2, x + size_x / 2, y + size_y / 2)


def _metres(name: str, length: float) -> Words:
    return (symbol(name), " = ", round(float(length), 3), " m")


def _spacings(view: Canvas, lines: Sequence[float], side: float, *, upright: bool) -> None:
    """Dimensions between neighbouring lines of piles, where there is room for the figure."""
    for start, end in pairwise(lines):
        if (end - start) * view.scale[0] > 6:
            ends = [(side, at) if upright else (at, side) for at in (start, end)]
            view.dimension(ends[0], ends[1], round(end - start, 3), offset=-3 if upright else 3)


def section(
    language: Language,
    *,
    pile: Record | None,
    cage: Record | None = None,
    length: float | None = None,
    head_depth: float | None = None,
    cage_length: float | None = None,
    compressed_depth: float | None = None,
    layers: Sequence[Layer] | None = None,
    water_depth: float | None = None,
) -> Drawing | None:
    """The pile in its strata, its width not to scale, beside its cross-section to scale.

    `pile` has `shape`, and `diameter` or `a` and `b`. `cage` has `bars`, `bar_diameter`, `cover`,
    `link_diameter`, `link_spacing`, `tubes`, `tube_diameter` and `tube_spacing`.
    """
    sheet = Canvas(language)
    if layers and length is not None and head_depth is not None:
        toe = head_depth + length
        bottom = max(layers[-1]["bottom"] or 0, toe + (compressed_depth or 0))
        view = sheet.view((0, 80), (min(head_depth, 0), bottom), 80, 72, down=True, to_scale=False)
        strata(view, layers, (0, 80), bottom, label=1)
        view.line([(0, 0), (80, 0)], THICK)
        if water_depth is not None and 0 <= water_depth < bottom:
            view.water(0, 80, water_depth, mark=0.05)
        _shaft(view, head_depth, toe, cage_length, compressed_depth)
    if pile:
        _cross_section(sheet, pile, cage or {})
    return sheet.drawing()


def _shaft(
    view: Canvas, head: float, toe: float, cage: float | None, compressed: float | None
) -> None:
    view.polygon(box(18, head, 24, toe), THICK, CONCRETE)
    view.dimension((0, head), (0, toe), _metres("L", toe - head), offset=-3)
    for depth in (head, toe):
        view.label((0, depth), (round(float(depth), 2), " m"), "end", dx=-8, size=SMALL)
    if cage:
        for x in (19.2, 22.8):
            view.line([(x, head), (x, head + cage)], _STEEL)
        words = (say("pile-figures.cage"), " ", float(cage), " m")
        view.dimension((24, head), (24, head + cage), words, offset=3)
    if compressed:
        view.line([(0, toe + compressed), (80, toe + compressed)], DASHED)
        zone = _metres("H_c", compressed)
        view.label((21, toe + compressed / 2), zone, size=SMALL, backed=True)


def _cross_section(sheet: Canvas, pile: Record, cage: Record) -> None:
    shape = pile.get("shape")
    a, b = (pile.get("diameter"),) * 2 if shape == "round" else (pile.get("a"), pile.get("b"))
    if not a or not b:
        return
    view = sheet.view((-a / 2, a / 2), (-b / 2, b / 2), 54, 36, left=92, top=10)
    view.polygon(_footprint(shape, (0, 0), a, b), THICK, LIGHT)
    across = _metres("D" if shape == "round" else "a", a)
    view.dimension((-a / 2, b / 2), (a / 2, b / 2), across, offset=-3)
    if shape != "round":
        view.dimension((a / 2, -b / 2), (a / 2, b / 2), _metres("b", b), offset=3)
    cover, bar = cage.get("cover"), cage.get("bar_diameter")
    if cover and bar and cage.get("bars"):
        view.polygon(_footprint(shape, (0, 0), a - 2 * cover, b - 2 * cover), _STEEL)
        inset = 2 * (cover + (cage.get("link_diameter") or 0)) + bar
        for centre in _around(shape, a - inset, b - inset, round(cage["bars"])):
            view.dot(centre, max(0.35, bar * view.scale[0] / 2), RED)
        tube = cage.get("tube_diameter") or 0.06
        for centre in _tubes(shape, a - inset - bar - tube, b - inset - bar - tube, cage):
            view.polygon(arc(centre, tube / 2), _TUBE, WHITE)
    for line, words in enumerate(_cage_notes(cage)):
        view.label((-a / 2, -b / 2), words, "start", dy=5 + 3.6 * line, size=SMALL)


def _around(shape: str | None, a: float, b: float, count: int) -> list[Point]:
    """Points evenly spaced round a circle of diameter a, or a rectangle with one in each corner."""
    if shape == "round":
        angles = (2 * math.pi * i / count for i in range(count))
        return [(a / 2 * math.sin(angle), a / 2 * math.cos(angle)) for angle in angles]
    short = max(1, round(count * b / (2 * (a + b))))
    long, odd = divmod(max(count - 2 * short, 0), 2)
    corners = box(-a / 2, -b / 2, a / 2, b / 2)
    sides = zip(pairwise([*corners, corners[0]]), (long + odd, short, long, short), strict=True)
    return [
        (x1 + (x2 - x1) * i / gaps, y1 + (y2 - y1) * i / gaps)
        for ((x1, y1), (x2, y2)), gaps in sides
        for i in range(gaps)
    ]


def _tubes(shape: str | None, a: float, b: float, cage: Record) -> list[Point]:
    count = round(cage.get("tubes") or 0)
    if shape == "round":
        return _around(shape, a, b, count)
    gaps = math.ceil(count / 2) - 1
    step = min(cage.get("tube_spacing") or a, a / max(gaps, 1))
    return [((i // 2 - gaps / 2) * step, b / 2 if i % 2 else -b / 2) for i in range(count)]


def _cage_notes(cage: Record) -> list[Text]:
    notes = {
        "main_bars": {"count": ("bars", 1), "size": ("bar_diameter", _MM)},
        "links": {"size": ("link_diameter", _MM), "spacing": ("link_spacing", _MM)},
        "cover": {"cover": ("cover", _MM)},
        "tubes": {"count": ("tubes", 1)},
    }
    return [
        say(
            f"pile-figures.{note}",
            **{name: round(cage[key] * factor) for name, (key, factor) in parts.items()},
        )
        for note, parts in notes.items()
        if all(cage.get(key) for key, _ in parts.values())
    ]


def load_test(
    language: Language,
    *,
    steps: Sequence[Record] | None,
    cell: bool | None = False,
    down_limit: float | None = None,
    up_limit: float | None = None,
) -> Drawing | None:
    """Load against movement, with the limit loads that were read from the curves.

    A step has `load`, `down` and, for an Osterberg `cell`, `up`, which is drawn above the axis.
    """
    sides = [("toe" if cell else "head", "down", _MM, down_limit)]
    if cell:
        sides.append(("shaft", "up", -_MM, up_limit))
    curves = [
        (say(f"pile-figures.{part}"), points, limit)
        for part, key, factor, limit in sides
        if (points := [(s["load"], factor * s[key]) for s in steps or () if s.get(key) is not None])
    ]
    if not curves:
        return None
    loads, movements = zip(*(point for _, points, _ in curves for point in points), strict=True)
    limits = [limit for _, _, limit in curves if limit]
    x = Axis.around(say("pile-figures.load"), [*loads, *limits], zero=True)
    y = Axis.around(say("pile-figures.movement"), movements, zero=True)
    sheet = Canvas(language)
    width, height = 125, 60
    view = graph(sheet, x, y, width, height, down=True)
    keys: list[tuple[Pen | str, Words]] = []
    for (part, points, limit), pen, end in zip(curves, CURVES, y.span[::-1], strict=False):
        view.line(points, pen)
        for point in points:
            view.dot(point, 0.5, pen.colour)
        keys.append((pen, part))
        if limit:
            marker = Pen(0.3, pen.colour, (0.3, 0.8))
            view.line([(limit, 0), (limit, end)], marker)
            keys.append((marker, say("pile-figures.limit", part=part, load=round(limit))))
    sheet.legend((0, height + 4), keys, width)
    return sheet.drawing()
