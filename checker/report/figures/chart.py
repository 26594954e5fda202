"""A general graph of x against y."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from checker.language.notation import symbol
from checker.language.text import Language, Text
from checker.language.units import unit
from checker.report.figures.axes import Axis, graph
from checker.report.figures.canvas import Canvas
from checker.report.figures.drawing import CURVES, Drawing, Point
from checker.report.figures.lettering import Words

__all__ = ["curves"]


def curves(
    language: Language,
    *,
    series: Sequence[Mapping[str, Any] | None] | None,
    x_title: str | Text = "",
    y_title: str | Text = "",
    x_unit: str = "",
    y_unit: str = "",
    log_x: bool = False,
    down: bool = False,
) -> Drawing | None:
    """Each series has lists `x` and `y` in base units, and optionally a `name` and a `style`.

    The style is `line`, `points` or `both`. A title that is a plain string is read as a symbol, as
    in `sigma_z`. Values are converted to `x_unit` and `y_unit`.
    """
    factors = unit(x_unit).factor, unit(y_unit).factor
    drawn = [(one, points) for one in series or () if one and (points := _points(one, *factors))]
    if log_x:
        drawn = [(one, kept) for one, points in drawn if (kept := [p for p in points if p[0] > 0])]
    if not drawn:
        return None
    xs, ys = zip(*(point for _, points in drawn for point in points), strict=True)
    x = Axis.around(_title(x_title, x_unit), xs, zero=min(xs) < max(xs) / 2, log=log_x)
    y = Axis.around(_title(y_title, y_unit), ys, zero=min(ys) < max(ys) / 2)
    sheet = Canvas(language)
    width, height = 115, 58
    view = graph(sheet, x, y, width, height, down=down)
    keys: list[tuple[Any, Words]] = []
    for index, (one, points) in enumerate(drawn):
        pen, style = CURVES[index % len(CURVES)], one.get("style") or "line"
        placed = [(math.log10(a) if log_x else a, b) for a, b in points]
        if style != "points":
            view.line(placed, pen)
        if style != "line" or len(placed) == 1:
            for point in placed:
                view.dot(point, fill=pen.colour)
        if one.get("name"):
            keys.append((pen.colour if style == "points" else pen, one["name"]))
    sheet.legend((0, height + (4 if down else 11)), keys, width)
    return sheet.drawing()


def _points(series: Mapping[str, Any], x_factor: float, y_factor: float) -> list[Point]:
    if series.get("x") is None or series.get("y") is None:
        return []
    return [
        (x / x_factor, y / y_factor)
        for x, y in zip(series["x"], series["y"], strict=False)
        if x is not None and y is not None and math.isfinite(x + y)
    ]


def _title(title: str | Text, unit_name: str) -> Words:
    name = symbol(title) if type(title) is str else title
    return (name, " (", unit(unit_name).label, ")") if unit_name else name
