"""Graphs: axes with round ticks, and diagrams side by side against depth."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.language.text import digits, localise
from checker.report.figures.canvas import SMALL, Anchor, Canvas, Span, box, round_step
from checker.report.figures.drawing import CURVES, GRID, THIN, Pen, Point
from checker.report.figures.lettering import Words


@dataclass(frozen=True, slots=True)
class Axis:
    """A range and its title. A logarithmic axis is drawn on in log10 of the value."""

    title: Words
    span: Span
    log: bool = False

    @classmethod
    def around(
        cls, title: Words, values: Iterable[float], *, zero: bool = True, log: bool = False
    ) -> "Axis":
        """The round range that holds the values and, unless told otherwise, zero."""
        finite = [float(value) for value in values if math.isfinite(value)]
        if log:
            powers = [math.log10(value) for value in finite if value > 0] or [0.0]
            first = math.floor(min(powers))
            return cls(title, (first, max(first + 1, math.ceil(max(powers)))), log=True)
        finite += [0.0] if zero or not finite else []
        low, high = min(finite), max(finite)
        if math.isclose(low, high, abs_tol=1e-9):
            high = low + 1
        step = round_step((high - low) / 10)
        span = math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
        return cls(title, span)

    def ticks(self, most: float) -> list[tuple[float, float]]:
        """The place and the value of each tick, about `most` of them at the most."""
        low, high = self.span
        step = round_step((high - low or 1) / max(most, 2))
        step = max(step, 1) if self.log else step
        counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
        return [(n * step, 10 ** (n * step) if self.log else n * step) for n in counts]


def graph(
    sheet: Canvas,
    x: Axis,
    y: Axis,
    width: float,
    height: float,
    *,
    left: float = 0,
    top: float = 0,
    down: bool = False,
    number_y: bool = True,
) -> Canvas:
    """Draw a frame with grid, numbers and titles, and return the view inside it.

    With `down`, y grows downwards and x is numbered along the top. Numbers and titles lie outside
    the rectangle: allow 14 mm on the left.
    """
    view = sheet.view(x.span, y.span, width, height, left=left, top=top, down=down, to_scale=False)
    outward = -1 if down else 1

    def number(value: float) -> str:
        return localise(digits(value, 6), sheet.language)

    room = 3 + max(sheet.width_of(number(value), SMALL) for _, value in x.ticks(10))
    for place, value in x.ticks(width / max(room, 8)):
        view.line([(place, y.span[0]), (place, y.span[1])], GRID)
        view.label((place, y.span[0]), number(value), dy=2.4 * outward, size=SMALL)
    view.label((sum(x.span) / 2, y.span[0]), x.title, dy=6.2 * outward)
    ticks = y.ticks(height / 7)
    for place, value in ticks:
        view.line([(x.span[0], place), (x.span[1], place)], GRID)
        if number_y:
            view.label((x.span[0], place), number(value), "end", dx=-1.2, size=SMALL)
    if number_y:
        clear = 4 + max((sheet.width_of(number(value), SMALL) for _, value in ticks), default=0)
        view.label((x.span[0], sum(y.span) / 2), y.title, dx=-clear, upwards=True)
    if not x.log and x.span[0] < 0 < x.span[1]:
        view.line([(0, y.span[0]), (0, y.span[1])])
    view.polygon(box(x.span[0], y.span[0], x.span[1], y.span[1]), THIN)
    return view


@dataclass(frozen=True, slots=True)
class Curve:
    """Values against depth. `fill` shades it to the axis; `peaks` prints its extremes."""

    depths: Sequence[float]
    values: Sequence[float]
    name: Words = ""
    pen: Pen | None = None
    fill: str | None = None
    peaks: bool = False


@dataclass(frozen=True, slots=True)
class Diagram:
    title: Words
    curves: Sequence[Curve]


def depth_diagrams(
    sheet: Canvas,
    depth: Axis,
    diagrams: Sequence[Diagram],
    width: float,
    height: float,
    *,
    left: float = 0,
    top: float = 0,
    down: bool = True,
) -> list[Canvas]:
    """Diagrams that share one depth axis, with a legend of the named curves below.

    A section whose view has the same `top`, `height` and span of y lines up with them. For levels,
    pass `down=False`. The views are returned, for marks such as supports and the dig level.
    """
    gap = 5.0
    each = (width + gap) / len(diagrams) - gap
    views, keys = [], {}
    for index, diagram in enumerate(diagrams):
        axis = Axis.around(diagram.title, (v for curve in diagram.curves for v in curve.values))
        start = left + index * (each + gap)
        view = graph(
            sheet, axis, depth, each, height, left=start, top=top, down=down, number_y=index == 0
        )
        for count, curve in enumerate(diagram.curves):
            pen = curve.pen or CURVES[count % len(CURVES)]
            _plot(view, curve, pen, axis, depth)
            if curve.name:
                keys[curve.name] = pen
        view.line([(0, depth.span[0]), (0, depth.span[1])])
        views.append(view)
    entries = [(pen, name) for name, pen in keys.items()]
    sheet.paper.legend((left, top + height + (4 if down else 11)), entries, width)
    return views


def _plot(view: Canvas, curve: Curve, pen: Pen, axis: Axis, depth: Axis) -> None:
    pairs = zip(curve.values, curve.depths, strict=True)
    points = [(float(value), float(z)) for value, z in pairs if math.isfinite(value)]
    if not points:
        return
    if curve.fill:
        view.polygon([(0, points[0][1]), *points, (0, points[-1][1])], None, curve.fill)
    view.line(points, pen)
    if curve.peaks:
        low, high = min(points), max(points)
        largest = max(-low[0], high[0])
        for point, size in ((low, -low[0]), (high, high[0])):
            if size > 0.05 * largest:
                _print_peak(view, point, pen, axis, depth)


def _print_peak(view: Canvas, point: Point, pen: Pen, axis: Axis, depth: Axis) -> None:
    anchor: Anchor = "end" if point[0] > sum(axis.span) / 2 else "start"
    in_lower_half = (point[1] - sum(depth.span) / 2) * view.scale[1] > 0
    view.dot(point, 0.5, pen.colour)
    view.label(
        point,
        localise(digits(point[0], 3), view.language),
        anchor,
        dx=-1.2 if anchor == "end" else 1.2,
        dy=-2 if in_lower_half else 2,
        size=SMALL,
        colour=pen.colour,
        backed=True,
    )
