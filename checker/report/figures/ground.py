"""Borehole logs, and strata for other figures to stand on."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.language.text import Language, localise
from checker.report.figures.canvas import PAGE_WIDTH, SMALL, Canvas, Span, box, round_step
from checker.report.figures.drawing import HAIR, Drawing
from checker.report.figures.lettering import Words
from checker.wording import say

__all__ = ["borehole_logs"]

Layer = Mapping[str, Any]
"""`bottom` (a depth), `soil` (its id) and `kind`."""

_PER_ROW, _MOST_ROWS = 4, 3


def strata(view: Canvas, layers: Sequence[Layer], x: Span, bottom: float, label: float = 0) -> None:
    """Hatch level strata in a view whose y is depth, down to `bottom`.

    Each is named 1.5 mm inside the left edge (`label` 0) or the right edge (`label` 1).
    """
    for layer, top, end in _spans(layers, bottom):
        view.soil(box(x[0], top, x[1], end), layer.get("kind"))
        if (end - top) * abs(view.scale[1]) > 3.2:
            view.label(
                (x[1] if label else x[0], (top + end) / 2),
                _name(layer),
                "end" if label else "start",
                dx=-1.5 if label else 1.5,
                size=SMALL,
                backed=True,
            )


def borehole_logs(
    language: Language, *, boreholes: Sequence[Mapping[str, Any]] | None
) -> Drawing | None:
    """Logs side by side to one scale. Each borehole has `id`, `water_depth` and `layers`."""
    known = [hole for hole in boreholes or () if any(_spans(hole.get("layers") or ()))]
    if not known:
        return None
    shown = known[: _PER_ROW * _MOST_ROWS]
    deepest = max(end for hole in shown for _, _, end in _spans(hole["layers"]))
    height = 72.0 if len(shown) <= 2 * _PER_ROW else 58.0
    pitch = min(50.0, (PAGE_WIDTH - 12) / min(len(shown), _PER_ROW))
    sheet = Canvas(language)
    for index, hole in enumerate(shown):
        row, column = divmod(index, _PER_ROW)
        view = sheet.view(
            (0, 1),
            (0, deepest),
            10,
            height,
            left=20 + column * pitch,
            top=row * (height + 14),
            down=True,
            to_scale=False,
        )
        _log(view, hole)
        if column == 0:
            _ruler(view, deepest)
    if len(known) > len(shown):
        words = say("figures.first_logs", shown=len(shown), count=len(known))
        sheet.label((20, _MOST_ROWS * (height + 14) - 6), words, "start", size=SMALL)
    return sheet.drawing()


def _spans(
    layers: Sequence[Layer], bottom: float = math.inf
) -> Iterator[tuple[Layer, float, float]]:
    top = 0.0
    for layer in layers:
        if layer.get("bottom") is None or top >= bottom:
            return
        yield layer, top, min(layer["bottom"], bottom)
        top = layer["bottom"]


def _name(layer: Layer) -> Words:
    parts = [part for part in (layer.get("soil"), layer.get("kind")) if part]
    return (parts[0], " – ", parts[1]) if len(parts) == 2 else tuple(parts)


def _depth(view: Canvas, depth: float) -> str:
    return localise(f"{depth:.2f}", view.language)


def _log(view: Canvas, hole: Mapping[str, Any]) -> None:
    view.label((0.5, 0), hole.get("id") or "", dy=-7, bold=True)
    # Thin layers push the next label down, so that no two overlap.
    free_name = free_depth = -math.inf
    for layer, top, bottom in _spans(hole["layers"]):
        view.soil(box(0, top, 1, bottom), layer.get("kind"))
        x, middle = view.at((1, (top + bottom) / 2))
        free_name = max(middle, free_name + 2.9)
        view.paper.line([(x, middle), (x + 1.8, free_name)], HAIR)
        view.paper.label((x + 2.3, free_name), _name(layer), "start", size=SMALL)
        x, level = view.at((0, bottom))
        free_depth = max(level, free_depth + 2.6)
        view.paper.label((x - 1, free_depth), _depth(view, bottom), "end", size=SMALL)
    water = hole.get("water_depth")
    if water is None:
        return
    if math.isinf(water):
        view.label((0.5, 0), say("figures.dry"), dy=-3.5, size=SMALL)
        return
    view.label((0.5, 0), say("figures.water_at", depth=float(water)), dy=-3.5, size=SMALL)
    if water <= bottom:
        view.water(0, 1, max(water, 0), mark=0.5)


def _ruler(view: Canvas, deepest: float) -> None:
    step = round_step(7 / view.scale[1])
    view.line([(-1.2, 0), (-1.2, deepest)])
    for count in range(math.floor(deepest / step) + 1):
        view.line([(-1.3, count * step), (-1.2, count * step)])
        view.label((-1.3, count * step), count * step, "end", dx=-0.6, size=SMALL)
    view.label((-1.2, deepest / 2), say("figures.depth"), dx=-7.5, upwards=True)
