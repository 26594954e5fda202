"""Puts small drawings side by side, so that they share a figure."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.language.text import Language
from checker.report.figures.canvas import PAGE_WIDTH, Canvas
from checker.report.figures.drawing import Drawing, Lettering, Mark

_GAP = 6.0
Named = tuple[str, Drawing]


def shelves(drawings: Sequence[Named]) -> Iterator[list[Named]]:
    """Runs of drawings that fit the width of a page together."""
    shelf: list[Named] = []
    for named in drawings:
        if shelf and sum(d.width + _GAP for _, d in shelf) + named[1].width > PAGE_WIDTH:
            yield shelf
            shelf = []
        shelf.append(named)
    if shelf:
        yield shelf


def side_by_side(shelf: Sequence[Named], language: Language) -> Drawing:
    """Each keeps its scale, and has its name below it."""
    height = max(drawing.height for _, drawing in shelf)
    names, left = Canvas(language), 0.0
    marks: list[Mark] = []
    for name, drawing in shelf:
        dx, dy = left - drawing.left, (height - drawing.height) / 2 - drawing.top
        marks += (_moved(mark, dx, dy) for mark in drawing.marks)
        names.label((left + drawing.width / 2, height + 2.5), name, bold=True)
        left += drawing.width + _GAP
    lettering = names.drawing()
    return Drawing(0, 0, left - _GAP, height + 5, (*marks, *(lettering.marks if lettering else ())))


def _moved(mark: Mark, dx: float, dy: float) -> Mark:
    if isinstance(mark, Lettering):
        return replace(mark, at=(mark.at[0] + dx, mark.at[1] + dy))
    return replace(mark, parts=tuple(tuple((x + dx, y + dy) for x, y in p) for p in mark.parts))
