"""The hatch of each kind of soil, as strokes cut to a polygon on paper."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from checker.report.figures.drawing import Path, Pen, Point


@dataclass(frozen=True, slots=True)
class _Ruling:
    """Parallel lines, in mm and degrees. With a `period` they are strokes in staggered rows."""

    angle: float
    spacing: float
    stroke: float = 0.0
    period: float = 0.0
    width: float = 0.12


def _dots(spacing: float, diameter: float) -> _Ruling:
    return _Ruling(0, spacing, 0.01, 1.4 * spacing, diameter)


_SAND, _CLAY, _STONE = "#fbf4d9", "#f1e6d8", "#ececec"
_HATCHES: dict[str, tuple[str, tuple[_Ruling, ...]]] = {
    "fill": ("#f3f3f3", (_Ruling(45, 2.2), _Ruling(-45, 2.2))),
    "rock": (_STONE, (_Ruling(0, 2.4), _Ruling(90, 3.0, 2.4, 4.8))),
    "boulders": (_STONE, (_Ruling(0, 3.4, 0.9, 5.0, 1.3),)),
    "cobbles": (_STONE, (_Ruling(0, 2.8, 0.5, 4.0, 0.9),)),
    "gravel": (_STONE, (_dots(2.3, 0.8),)),
    "gravelly_sand": (_SAND, (_dots(3.2, 0.75), _dots(1.6, 0.25))),
    "coarse_sand": (_SAND, (_dots(2.1, 0.48),)),
    "medium_sand": (_SAND, (_dots(1.8, 0.35),)),
    "fine_sand": (_SAND, (_dots(1.4, 0.24),)),
    "silty_sand": (_SAND, (_dots(1.6, 0.24), _Ruling(0, 3.2, 1.2, 4.48))),
    "sandy_loam": ("#f7eed9", (_Ruling(-45, 2.0, 1.8, 3.0),)),
    "loam": (_CLAY, (_Ruling(-45, 1.8),)),
    "clay": ("#eadfd9", (_Ruling(0, 1.3),)),
    "mud": ("#e2e6e6", (_Ruling(0, 1.5, 2.0, 3.4),)),
    "peat": ("#dcd6cc", (_Ruling(0, 2.2, 2.0, 4.0), _Ruling(90, 2.0, 1.1, 4.4))),
}
_INK = "#808080"


def hatch(polygon: Sequence[Point], kind: str | None) -> list[Path]:
    """A tint and the strokes over it. A kind that is not known gets a plain tint."""
    tint, rulings = _HATCHES.get(kind or "", ("#f6f6f6", ()))
    strokes = [Path(tuple(_rule(polygon, each)), Pen(each.width, _INK)) for each in rulings]
    return [Path((tuple(polygon),), None, tint, closed=True), *(s for s in strokes if s.parts)]


def _rule(polygon: Sequence[Point], ruling: _Ruling) -> Iterator[tuple[Point, Point]]:
    """Turn the polygon until the lines are level, and scan it by the even-odd rule."""
    cos, sin = math.cos(math.radians(ruling.angle)), math.sin(math.radians(ruling.angle))
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in polygon]
    edges = list(pairwise([*turned, turned[0]]))
    levels = [v / ruling.spacing for _, v in turned]
    for row in range(math.ceil(min(levels)), math.floor(max(levels)) + 1):
        v = row * ruling.spacing
        cuts = sorted(
            u1 + (v - v1) * (u2 - u1) / (v2 - v1)
            for (u1, v1), (u2, v2) in edges
            if (v1 <= v) != (v2 <= v)
        )
        for start, end in zip(cuts[::2], cuts[1::2], strict=True):
            for a, b in _strokes(start, end, ruling, row):
                yield (a * cos - v * sin, a * sin + v * cos), (b * cos - v * sin, b * sin + v * cos)


def _strokes(start: float, end: float, ruling: _Ruling, row: int) -> Iterator[tuple[float, float]]:
    if not ruling.period:
        yield start, end
        return
    for count in range(math.floor(start / ruling.period) - 1, math.ceil(end / ruling.period)):
        begin = (count + row % 2 / 2) * ruling.period
        a, b = max(begin, start + ruling.width), min(begin + ruling.stroke, end - ruling.width)
        if a < b:
            yield a, b
