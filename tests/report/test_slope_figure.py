import pytest

from checker.mechanics.slip import (
    Point,
    Section,
    Stratum,
    Strip,
    Structure,
    ThrustRules,
    critical_line,
    given_circle,
    level,
    step,
)
from checker.report.figures.canvas import PAGE_WIDTH
from checker.report.figures.drawing import RED, Path
from checker.report.figures.slope import surface

QUAY = Section(
    step(0, -4, 5),
    (Stratum("<b>1", 18, 20, 30, 0, kind="fill"), Stratum("2", 19, 19, 18, 20, level(-3))),
    10,
    level(-0.8),
    (Strip(0, 1000, 40, kind="live"),),
)


def test_a_circle_is_drawn_round_with_its_centre_soils_and_load():
    drawing = surface("vi", slip=given_circle(QUAY, -2, 5, 19.2, "ordinary"))
    text = " ".join(drawing.texts)
    assert all(part in text for part in ("19,20", "<b>1", "18,0", "40"))
    assert drawing.width <= PAGE_WIDTH
    red = [m for m in drawing.marks if isinstance(m, Path) and m.pen and m.pen.colour == RED]
    xs, ys = zip(*max(red, key=lambda mark: mark.pen.width).parts[0], strict=True)
    span = 19.2 + (19.2**2 - 9**2) ** 0.5
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(span / 19.2, rel=0.01)


def test_a_broken_line_numbers_its_elements_and_skips_a_body_of_unknown_size():
    wall = Structure(Point(0, -12), Point(0, -12), 5, solid=False)
    line = critical_line(QUAY, wall, ThrustRules(0, 0, 0, 0, 173, 1, 1, 1, 1))
    drawing = surface("en", slip=line, bodies=[{"left": None, "right": 0, "bottom": 0, "top": 5}])
    assert {"1", "2"} <= set(drawing.texts)


def test_nothing_is_drawn_without_a_surface():
    assert surface("en", slip=None) is None
