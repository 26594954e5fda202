"""A sheet to draw on, in the units of the thing drawn.

    sheet = Canvas(language)
    section = sheet.view(x=(-5, 5), y=(0, 12), width=90, height=80, down=True)
    section.soil(box(-5, 0, 5, 4), "clay")
    section.dimension((-1, 2), (1, 2), (symbol("b"), " = ", 2.0, " m"))
    return sheet.drawing()

Points are in the units of the view. Pens, offsets and text sizes are millimetres on paper. The
drawing is cropped to its marks; keep it within `PAGE_WIDTH`, or the report shrinks it.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.language.text import Language
from checker.report.figures.drawing import (
    BLACK,
    BLUE,
    HAIR,
    THIN,
    WATER,
    WHITE,
    Drawing,
    Lettering,
    Mark,
    Path,
    Pen,
    Point,
)
from checker.report.figures.hatching import hatch
from checker.report.figures.lettering import Words, runs

PAGE_WIDTH = 170.0
TEXT, SMALL = 2.9, 2.5
Anchor = Literal["start", "middle", "end"]
Span = tuple[float, float]


def box(x1: float, y1: float, x2: float, y2: float) -> list[Point]:
    """The corners of a rectangle."""
    return [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]


def arc(centre: Point, radius: float, start: float = 0, end: float = 360) -> list[Point]:
    """Points of a circle, with angles in degrees from +x towards +y."""
    count = max(2, math.ceil(abs(end - start) / 6))
    angles = (math.radians(start + (end - start) * i / count) for i in range(count + 1))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def round_step(least: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that is at least `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(m * power for m in (1, 2, 5, 10) if m * power >= least * (1 - 1e-9))


@dataclass(frozen=True)
class Canvas:
    """A new canvas is the paper itself: millimetres, y downwards. Its views share its marks."""

    language: Language
    origin: Point = (0.0, 0.0)
    scale: Point = (1.0, 1.0)
    """Millimetres for one unit of x and of y; negative where y runs up the page."""
    _marks: list[Mark] = field(default_factory=list)
    _labels: list[Mark] = field(default_factory=list)
    _corners: list[Point] = field(default_factory=list)

    def view(
        self,
        x: Span,
        y: Span,
        width: float,
        height: float,
        *,
        left: float = 0,
        top: float = 0,
        down: bool = False,
        to_scale: bool = True,
    ) -> "Canvas":
        """Fit the ranges into a rectangle of paper, from its top left corner.

        `down` is for depths. A view `to_scale` has one scale both ways, and may leave part of the
        rectangle empty.
        """
        across, along = width / (x[1] - x[0] or 1), height / (y[1] - y[0] or 1)
        if to_scale:
            across = along = min(across, along)
        first, along = (y[0], along) if down else (y[1], -along)
        origin = (left - x[0] * across, top - first * along)
        return replace(self, origin=origin, scale=(across, along))

    @property
    def paper(self) -> "Canvas":
        """The same sheet, in millimetres."""
        return replace(self, origin=(0.0, 0.0), scale=(1.0, 1.0))

    def at(self, point: Sequence[float], dx: float = 0, dy: float = 0) -> Point:
        """Where a point falls on paper, moved right by `dx` and down by `dy`."""
        return (
            self.origin[0] + float(point[0]) * self.scale[0] + dx,
            self.origin[1] + float(point[1]) * self.scale[1] + dy,
        )

    def line(self, points: Iterable[Sequence[float]], pen: Pen = THIN) -> None:
        self._add(Path((self._placed(points),), pen))

    def polygon(
        self, points: Iterable[Sequence[float]], pen: Pen | None = THIN, fill: str | None = None
    ) -> None:
        self._add(Path((self._placed(points),), pen, fill, closed=True))

    def dot(self, point: Point, radius: float = 0.6, fill: str = BLACK) -> None:
        """A round marker, `radius` mm whatever the scale."""
        self.paper.polygon(arc(self.at(point), radius)[::3], HAIR, fill)

    def soil(
        self, points: Iterable[Sequence[float]], kind: str | None, pen: Pen | None = HAIR
    ) -> None:
        """A polygon hatched as a kind of soil."""
        outline = self._placed(points)
        if len(outline) > 2:
            self._marks.extend(hatch(outline, kind))
            self._add(Path((outline,), pen, closed=True))

    def water(self, x1: float, x2: float, y: float, words: Words = "", mark: float = 0.15) -> None:
        """A water level, with its triangle at the share `mark` of the way along."""
        self.line([(x1, y), (x2, y)], WATER)
        x, level = self.at((x1 + mark * (x2 - x1), y))
        triangle = [(x, level), (x - 1.2, level - 2), (x + 1.2, level - 2)]
        self.paper.polygon(triangle, Pen(0.2, BLUE), BLUE)
        self.paper.label((x + 2, level - 1.8), words, "start", size=SMALL, colour=BLUE, backed=True)

    def arrow(self, tail: Point, head: Point, pen: Pen = THIN, size: float = 1.8) -> None:
        (x1, y1), (x2, y2) = self.at(tail), self.at(head)
        length = math.hypot(x2 - x1, y2 - y1)
        if not length:
            return
        size = min(size, length)
        ux, uy = size * (x2 - x1) / length, size * (y2 - y1) / length
        x, y = x2 - ux, y2 - uy
        self.paper.line([(x1, y1), (x, y)], pen)
        barbs = [(x2, y2), (x - 0.3 * uy, y + 0.3 * ux), (x + 0.3 * uy, y - 0.3 * ux)]
        self.paper.polygon(barbs, None, pen.colour)

    def dimension(self, start: Point, end: Point, words: Words, offset: float = 0) -> None:
        """A level or upright dimension line, `offset` mm below or right of `start`."""
        a, b = self.at(start), self.at(end)
        upright = abs(b[1] - a[1]) > abs(b[0] - a[0])
        ends = [(a[0] + offset, p[1]) if upright else (p[0], a[1] + offset) for p in (a, b)]
        self.paper.line(ends)
        for point, (x, y) in zip((a, b), ends, strict=True):
            self.paper.line([point, (x, y)], HAIR)
            self.paper.line([(x - 0.7, y + 0.7), (x + 0.7, y - 0.7)], Pen(0.3))
        x, y = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
        clear = 2.2 if offset > 0 else -2.2
        middle = (x + clear, y) if upright else (x, y + clear)
        self.paper.label(middle, words, size=SMALL, upwards=upright, backed=True)

    def width_of(self, words: Words, size: float = TEXT, bold: bool = False) -> float:
        """The length of a label on paper."""
        return size * sum(run.width(bold) for run in runs(words, self.language))

    def label(
        self,
        point: Point,
        words: Words,
        anchor: Anchor = "middle",
        *,
        dx: float = 0,
        dy: float = 0,
        size: float = TEXT,
        colour: str = BLACK,
        bold: bool = False,
        upwards: bool = False,
        backed: bool = False,
    ) -> None:
        """One line of text, centred in height on the point and drawn over every shape.

        `backed` blanks what lies under it.
        """
        length = self.width_of(words, size, bold)
        if not length:
            return
        x, y = self.at(point, dx, dy)

        def place(along: float, below: float) -> Point:
            return (x + below, y - along) if upwards else (x + along, y + below)

        along = -length * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        frame = box(along - 0.3, -0.55 * size, along + length + 0.3, 0.58 * size)
        corners = tuple(place(*corner) for corner in frame)
        self._corners.extend(corners)
        if backed:
            self._labels.append(Path((corners,), None, WHITE, closed=True))
        for run in runs(words, self.language):
            indent = replace(run, text=run.text.removesuffix(run.text.lstrip())).width(bold)
            start = place(along + size * indent, size * (0.3 + run.drop))
            if text := run.text.strip():
                self._labels.append(
                    Lettering(start, text, size * run.scale, colour, bold, run.italic, upwards)
                )
            along += size * run.width(bold)

    def scale_bar(self, point: Point, dx: float = 0, dy: float = 6) -> None:
        """A bar of round metres, starting `dx` right of and `dy` below the point."""
        metres = round_step(14 / self.scale[0])
        (x, y), half = self.at(point, dx, dy), metres * self.scale[0] / 2
        self.paper.polygon(box(x, y, x + half, y + 1), HAIR, BLACK)
        self.paper.polygon(box(x + half, y, x + 2 * half, y + 1), HAIR, WHITE)
        self.paper.label((x - 1, y + 0.5), "0", "end", size=SMALL)
        self.paper.label((x + 2 * half + 1, y + 0.5), (metres, " m"), "start", size=SMALL)

    def legend(
        self,
        point: Point,
        entries: Iterable[tuple[Pen | str, Words]],
        width: float = PAGE_WIDTH,
        *,
        dx: float = 0,
        dy: float = 0,
    ) -> None:
        """Keys in rows `width` mm long: a pen gives a line, a colour a swatch."""
        left, y = self.at(point, dx, dy)
        x = left
        for key, words in entries:
            length = 8.5 + self.width_of(words, SMALL)
            if x > left and x + length > left + width:
                x, y = left, y + 4
            if isinstance(key, Pen):
                self.paper.line([(x, y), (x + 7, y)], key)
            else:
                self.paper.polygon(box(x + 2, y - 1.3, x + 7, y + 1.3), HAIR, key)
            self.paper.label((x + 8.5, y), words, "start", size=SMALL)
            x += length + 4

    def drawing(self) -> Drawing | None:
        """All that was drawn, in any view; `None` for a blank sheet."""
        if not self._corners:
            return None
        xs, ys = zip(*self._corners, strict=True)
        left, top = min(xs) - 0.5, min(ys) - 0.5
        marks = (*self._marks, *self._labels)
        return Drawing(left, top, max(xs) + 0.5 - left, max(ys) + 0.5 - top, marks)

    def _placed(self, points: Iterable[Sequence[float]]) -> tuple[Point, ...]:
        placed = (self.at(point) for point in points)
        return tuple(point for point in placed if math.isfinite(point[0] + point[1]))

    def _add(self, path: Path) -> None:
        if len(path.parts[0]) > 1:
            self._marks.append(path)
            self._corners.extend(path.parts[0])
