"""A finished drawing: paths and lettering in millimetres on paper, with y downwards.

There are only two kinds of mark, so that SVG and Word show the same picture.
"""

from dataclasses import dataclass

Point = tuple[float, float]

BLACK, WHITE, GREY, LIGHT = "#000000", "#ffffff", "#777777", "#dddddd"
RED, BLUE, GREEN, ORANGE = "#b3261e", "#1a5fa8", "#2e7d32", "#b86200"
PALE_RED, PALE_BLUE, PALE_GREEN, PALE_ORANGE = "#f6d3d0", "#dcebf8", "#dcefdc", "#fbe7c4"
CONCRETE = "#cfcfcf"


@dataclass(frozen=True, slots=True)
class Pen:
    """A width in mm, a colour, and the lengths of dashes and gaps in mm."""

    width: float = 0.25
    colour: str = BLACK
    dashes: tuple[float, ...] = ()


HAIR = Pen(0.12)
THIN = Pen(0.2)
THICK = Pen(0.45)
DASHED = Pen(0.25, dashes=(1.6, 1.0))
CENTRE = Pen(0.15, dashes=(3.0, 0.8, 0.3, 0.8))
GRID = Pen(0.12, LIGHT)
WATER = Pen(0.3, BLUE, (2.4, 0.9))
# Curves differ in dash as well as in colour, for a print in black and white.
CURVES = (
    Pen(0.4, BLUE),
    Pen(0.4, RED, (2.0, 1.0)),
    Pen(0.4, GREEN, (3.0, 0.9, 0.3, 0.9)),
    Pen(0.4, ORANGE, (0.3, 0.9)),
    Pen(0.25, BLACK),
    Pen(0.3, GREY, (4.0, 1.2)),
)


@dataclass(frozen=True, slots=True)
class Path:
    """One or more polylines, or polygons if `closed`."""

    parts: tuple[tuple[Point, ...], ...]
    pen: Pen | None
    fill: str | None = None
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Lettering:
    """Text in one face, from the left end of its baseline. `size` is the em in mm."""

    at: Point
    text: str
    size: float
    colour: str = BLACK
    bold: bool = False
    italic: bool = False
    upwards: bool = False


Mark = Path | Lettering


@dataclass(frozen=True, slots=True)
class Drawing:
    """Marks in painting order, and the rectangle of paper that holds them."""

    left: float
    top: float
    width: float
    height: float
    marks: tuple[Mark, ...]

    @property
    def texts(self) -> list[str]:
        return [mark.text for mark in self.marks if isinstance(mark, Lettering)]
