"""Shear results with the lines fitted to them."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from checker.language.notation import symbol
from checker.language.text import Language
from checker.report.figures.axes import Axis, graph
from checker.report.figures.canvas import Canvas
from checker.report.figures.drawing import BLACK, CURVES, RED, WHITE, Drawing, Pen
from checker.report.figures.lettering import Words
from checker.wording import say

__all__ = ["shear_line"]

Strength = Mapping[str, float | None] | None


def shear_line(
    language: Language,
    *,
    tests: Sequence[Mapping[str, Any]] | None,
    standard: Strength = None,
    group_I: Strength = None,
    group_II: Strength = None,
) -> Drawing | None:
    """Each test has `p`, `tau` and `outlier`. A line has `c` and `phi`, if they are known."""
    if not tests:
        return None
    x = Axis.around((symbol("p"), " (kPa)"), (test["p"] for test in tests))
    reach = max(test["p"] for test in tests)
    lines = {
        name: [(0, c), (reach, c + reach * math.tan(math.radians(phi)))]
        for name, line in (("standard", standard), ("group_II", group_II), ("group_I", group_I))
        if line and (c := line["c"]) is not None and (phi := line["phi"]) is not None
    }
    ends = [tau for points in lines.values() for _, tau in points]
    y = Axis.around((symbol("tau"), " (kPa)"), [*ends, *(test["tau"] for test in tests)])
    sheet = Canvas(language)
    width, height = 115, 50
    view = graph(sheet, x, y, width, height)
    keys: list[tuple[Pen | str, Words]] = [(BLACK, say("laboratory.results"))]
    for pen, (name, points) in zip(CURVES, lines.items(), strict=False):
        view.line(points, pen)
        keys.append((pen, say(f"laboratory.{name}")))
    for test in tests:
        point = test["p"], test["tau"]
        if test["outlier"]:
            view.dot(point, 1.1, RED)
            view.dot(point, 0.5, WHITE)
        else:
            view.dot(point, 0.5)
    if any(test["outlier"] for test in tests):
        keys.append((RED, say("laboratory.outlier")))
    sheet.legend((0, height + 11), keys, width + 20)
    return sheet.drawing()
