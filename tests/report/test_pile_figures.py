import pytest

from checker.report.figures import pile
from checker.report.figures.drawing import RED, Path

CAGE = {"bar_diameter": 0.02, "cover": 0.07, "tubes": 4}


@pytest.mark.parametrize("bars", [4, 17, 34])
@pytest.mark.parametrize(
    "section", [{"shape": "round", "diameter": 1.2}, {"shape": "barrette", "a": 2.8, "b": 0.8}]
)
def test_every_main_bar_is_drawn(section, bars):
    drawing = pile.section("en", pile=section, cage=CAGE | {"bars": bars})
    assert sum(isinstance(mark, Path) and mark.fill == RED for mark in drawing.marks) == bars
    assert f"Main bars {bars}Φ20" in drawing.texts


def test_cap_plan_names_its_sides_by_their_direction():
    places = [{"x": 0, "y": y, "size_x": 1, "size_y": 1} for y in (-1.5, 1.5)]
    corners = [{"x": x, "y": y} for x, y in [(-0.7, -2.2), (0.7, -2.2), (0.7, 2.2), (-0.7, 2.2)]]
    texts = pile.cap_plan("vi", places=places, shape="round", corners=corners, l_on_x=False).texts
    assert texts[texts.index("l") + 1] == "= 4,4 m"


def test_a_cell_test_has_a_curve_for_each_side():
    steps = [{"load": 0, "down": 0, "up": 0}, {"load": 900, "down": 0.01, "up": 0.004}]
    texts = pile.load_test("en", steps=steps, cell=True, up_limit=900).texts
    assert {"toe", "shaft", "end of the linear range, shaft: 900 kN"} <= set(texts)


def test_nothing_is_drawn_without_data():
    assert pile.cap_plan("en", places=None, shape="round") is None
    assert pile.section("en", pile={"shape": "round", "diameter": None}) is None
    assert pile.load_test("en", steps=[{"load": 5, "down": None}]) is None
