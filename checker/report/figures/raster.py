"""A drawing as PNG, for Word."""

import io
import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import cycle, groupby, pairwise

from PIL import Image, ImageDraw, ImageFont

from checker.report.figures.drawing import Drawing, Lettering, Path, Point
from checker.report.fonts import Face, face_for, text_width

# Pillow draws lines without smoothing, so the picture is drawn at twice the size and reduced.
_OVERSAMPLING = 2


def png(drawing: Drawing, dpi: int = 300) -> bytes:
    per_mm = _OVERSAMPLING * dpi / 25.4 * min(1, 250 / max(drawing.width, drawing.height))
    size = math.ceil(drawing.width * per_mm), math.ceil(drawing.height * per_mm)
    image = Image.new("RGB", size, "white")

    def pixel(point: Point) -> Point:
        return (point[0] - drawing.left) * per_mm, (point[1] - drawing.top) * per_mm

    for mark in drawing.marks:
        if isinstance(mark, Lettering):
            _letter(image, mark, pixel(mark.at), per_mm)
        else:
            for part in mark.parts:
                _trace(ImageDraw.Draw(image), mark, [pixel(point) for point in part], per_mm)
    file = io.BytesIO()
    image.reduce(_OVERSAMPLING).save(file, "PNG", dpi=(dpi, dpi))
    return file.getvalue()


def _trace(draw: ImageDraw.ImageDraw, path: Path, points: list[Point], per_mm: float) -> None:
    if path.fill:
        draw.polygon(points, fill=path.fill)
    if not path.pen:
        return
    width = max(1, round(path.pen.width * per_mm))
    outline = [*points, points[0]] if path.closed else points
    for stroke in _dashed(outline, [length * per_mm for length in path.pen.dashes]):
        draw.line(stroke, path.pen.colour, width, joint="curve")
        for end in (stroke[0], stroke[-1]):
            draw.circle(end, (width - 1) / 2, path.pen.colour)


def _dashed(points: Sequence[Point], dashes: Sequence[float]) -> Iterator[Sequence[Point]]:
    if not dashes:
        yield points
        return
    lengths = cycle(dashes)
    left, inked = next(lengths), True
    for start, end in pairwise(points):
        while (distance := math.dist(start, end)) > 1e-6:
            step = min(left, distance)
            share = step / distance
            stop = start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
            if inked:
                yield start, stop
            start, left = stop, left - step
            if left <= 0:
                left, inked = next(lengths), not inked


@cache
def _font(face: Face, size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(face.path, size)


def _letter(image: Image.Image, mark: Lettering, at: Point, per_mm: float) -> None:
    em = max(1, round(mark.size * per_mm))
    length = math.ceil(em * text_width(mark.text, mark.bold, mark.italic))
    mask = Image.new("L", (length + 2 * em, 2 * em))
    x, baseline = float(em), round(1.4 * em)
    for face, letters in groupby(mark.text, lambda c: face_for(c, mark.bold, mark.italic)):
        text = "".join(letters)
        ImageDraw.Draw(mask).text((x, baseline), text, 255, _font(face, em), anchor="ls")
        x += em * text_width(text, mark.bold, mark.italic)
    if mark.upwards:
        mask = mask.rotate(90, expand=True)
        corner = at[0] - baseline, at[1] - length - em
    else:
        corner = at[0] - em, at[1] - baseline
    image.paste(mark.colour, (round(corner[0]), round(corner[1])), mask)
