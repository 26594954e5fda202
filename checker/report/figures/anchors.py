"""Anchors in section, with the active wedge and the neighbours that they pass."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from checker.language.text import Language
from checker.report.figures.canvas import SMALL, Canvas, box
from checker.report.figures.drawing import BLACK, CONCRETE, RED, THICK, THIN, WHITE, Drawing, Pen
from checker.report.figures.ground import Layer, strata
from checker.wording import say

__all__ = ["layout"]

Record = Mapping[str, Any]
_FREE, _BOND, _WEDGE = Pen(0.35, BLACK), Pen(1.3, BLACK), Pen(0.35, RED, (2.0, 1.0))
_BLOCK = Pen(0.6, RED)
_PIT_WIDTH = 3.0


def layout(
    language: Language,
    *,
    length: float | None,
    dig_depth: float | None,
    wedge_depth: float | None,
    wedge_angle: float | None,
    anchors: Sequence[Record] | None,
    neighbours: Sequence[Record] | None = None,
    layers: Sequence[Layer] | None = None,
    block: Record | None = None,
) -> Drawing | None:
    """The retained side, with x away from the wall and z down.

    An anchor has `id`, `depth` and the ends of its bond, `x1`, `z1`, `x2` and `z2`. A neighbour has
    `id`, `near`, `far`, `top` and `bottom`. A sliding `block` has its base from the wall at depth
    `pivot` to the point `x`, `z`. Those that lack one are left out.
    """
    drawn = [anchor for anchor in anchors or () if None not in anchor.values()]
    if not drawn or length is None or wedge_depth is None or wedge_angle is None:
        return None
    crest = wedge_depth / math.tan(math.radians(wedge_angle))
    right = 1.3 * max(crest, *(anchor["x2"] for anchor in drawn))
    bottom = 1.05 * max(length, *(anchor["z2"] for anchor in drawn))
    sheet = Canvas(language)
    view = sheet.view((-_PIT_WIDTH, right), (0, bottom), 150, 85, down=True)
    strata(view, layers or (), (0, right), bottom, label=1)
    view.line([(0, 0), (right, 0)], THICK)
    if dig_depth is not None:
        view.line([(-_PIT_WIDTH, dig_depth), (0, dig_depth)], THICK)
    view.polygon(box(-2 / view.scale[0], 0, 0, length), THIN, CONCRETE)
    for neighbour in neighbours or ():
        if None not in neighbour.values() and neighbour["near"] < right:
            _neighbour(view, neighbour, right, bottom)
    view.line([(0, wedge_depth), (crest, 0)], _WEDGE)
    for anchor in drawn:
        head, start = (0, anchor["depth"]), (anchor["x1"], anchor["z1"])
        view.line([head, start], _FREE)
        view.line([start, (anchor["x2"], anchor["z2"])], _BOND)
        view.label(head, anchor["id"], "end", dx=-3, size=SMALL)
    keys = [(_FREE, "free_length"), (_BOND, "bond"), (_WEDGE, "wedge")]
    if block is not None and None not in block.values():
        view.line([(0, block["pivot"]), (block["x"], block["z"]), (block["x"], 0)], _BLOCK)
        keys.append((_BLOCK, "block"))
    view.legend((0, bottom), [(pen, say(f"anchors.{key}")) for pen, key in keys], dy=4.5)
    view.scale_bar((0, bottom), dx=3, dy=9)
    return sheet.drawing()


def _neighbour(view: Canvas, neighbour: Record, right: float, bottom: float) -> None:
    """One that reaches the surface is drawn standing a little above it."""
    near, far = neighbour["near"], min(neighbour["far"], right)
    top = neighbour["top"] or -5 / view.scale[1]
    view.polygon(box(near, top, far, min(neighbour["bottom"], bottom)), THIN, WHITE)
    above = -2.2 if neighbour["top"] else 2.5
    view.label(((near + far) / 2, top), neighbour["id"], dy=above, size=SMALL, backed=True)
