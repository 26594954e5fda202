import io
import math
from xml.etree import ElementTree

import pytest
from PIL import Image

from checker.intake.schema import project_schema
from checker.language.notation import symbol
from checker.report.figures import chart, footing, ground
from checker.report.figures.axes import Axis
from checker.report.figures.canvas import PAGE_WIDTH, Canvas, box
from checker.report.figures.drawing import CONCRETE, Path
from checker.report.figures.gallery import shelves, side_by_side
from checker.report.figures.hatching import hatch
from checker.report.figures.raster import png
from checker.report.figures.svg import svg

LAYERS = [
    {"bottom": 0.8, "soil": "L1", "kind": "fill"},
    {"bottom": 9.0, "soil": "L2", "kind": "clay"},
]


def test_a_view_to_scale_has_one_scale_both_ways():
    levels = Canvas("en").view((0, 10), (0, 5), 100, 100)
    depths = Canvas("en").view((0, 10), (0, 5), 100, 100, down=True)
    assert levels.at((10, 0)) == depths.at((10, 5)) == (100, 50)


def test_every_kind_of_soil_has_strokes_of_its_own_within_its_outline():
    kinds = project_schema().kinds["soil"].fields["kind"].choices
    strokes = {tuple(hatch([(0, 0), (30, 0), (0, 30)], kind)[1:]) for kind in kinds}
    assert len(strokes) == len(kinds)
    points = [p for paths in strokes for path in paths for part in path.parts for p in part]
    assert all(min(x, y, 30 - x - y) > -1e-9 for x, y in points)


@pytest.mark.parametrize(
    ("values", "span"),
    [([3, 97], (0, 100)), ([-12, 31], (-15, 35)), ([], (0, 1)), ([0, math.inf], (0, 1))],
)
def test_axes_end_on_round_numbers(values, span):
    assert Axis.around("", values).span == pytest.approx(span)


def test_a_string_is_text_and_a_symbol_is_typeset(awkward):
    sheet = Canvas("vi")
    for words in (*awkward, "M_1", (symbol("gamma_II"), " = ", 1.5)):
        sheet.label((0, 0), words)
    texts = [node.text for node in ElementTree.fromstring(svg(sheet.drawing())) if node.text]
    assert texts == [*awkward, "M_1", "γ", "II", "= 1,5"]


def test_the_picture_for_word_has_marks_where_the_drawing_has():
    sheet = Canvas("en")
    sheet.polygon(box(0, 0, 10, 10), None, "#ff0000")
    sheet.polygon(box(10, 10, 20, 20), None, "#0000ff")
    image = Image.open(io.BytesIO(png(sheet.drawing(), dpi=254)))
    pixels = [image.getpixel(point) for point in ((50, 50), (150, 150), (150, 50))]
    assert pixels == [(255, 0, 0), (0, 0, 255), (255, 255, 255)]


def test_logs_show_depths_and_water():
    holes = [
        {"id": f"HK{n}", "water_depth": w, "layers": LAYERS}
        for n, w in enumerate((2.5, math.inf, None))
    ]
    texts = ground.borehole_logs("vi", boreholes=holes).texts
    assert {"HK2", "0,80", "9,00", "MNN 2,5 m"} <= set(texts)
    assert texts.count("không gặp nước") == 1


@pytest.mark.parametrize("b", [0.4, 2.0, 60.0])
def test_a_section_is_to_scale_and_fits_the_page(b):
    stresses = [
        {"z": z, "overburden": 27.0 + 18 * z, "added": 150 / (1 + z)} for z in (0.0, 2.0, 4.0)
    ]
    drawing = footing.section(
        "en", b=b, depth=1.5, layers=LAYERS, stresses=stresses, compressible_depth=4.0, share=0.2
    )
    [body] = [m.parts[0] for m in drawing.marks if isinstance(m, Path) and m.fill == CONCRETE]
    xs, ys = zip(*body, strict=True)
    assert (max(xs) - min(xs)) / max(ys) == pytest.approx(b / 1.5)
    assert drawing.width <= PAGE_WIDTH
    assert {"27", "150", "99", "30"} <= set(drawing.texts)


def test_the_plan_does_not_round_a_failure_down():
    pad = {"id": "M1", "x": 0.0, "y": 0.0, "b": 2.0, "utilisation": 1.004, "verdict": "fail"}
    assert "1,004" in footing.plan("vi", footings=[pad]).texts


def test_a_chart_converts_to_its_units():
    series = [{"x": [1.0, 100.0, None], "y": [0.0, 0.04, 9.0]}]
    texts = chart.curves("en", series=series, y_title="s", y_unit="mm", log_x=True).texts
    assert {"1", "10", "100", "40", "(mm)"} <= set(texts)


def test_small_drawings_share_a_figure_without_overlapping():
    sheet = Canvas("en")
    sheet.polygon(box(-30, 5, 20, 25))
    rows = list(shelves([(name, sheet.drawing()) for name in "ABCD"]))
    assert [[name for name, _ in row] for row in rows] == [["A", "B", "C"], ["D"]]
    figure = side_by_side(rows[0], "en")
    lefts = [mark.parts[0][0][0] for mark in figure.marks if isinstance(mark, Path)]
    assert lefts == [0.5, 57.5, 114.5]
    assert figure.texts == ["A", "B", "C"]


def test_a_figure_that_lacks_its_data_is_left_out():
    assert footing.section("vi", b=None, depth=1.0, layers=LAYERS) is None
    assert footing.plan("vi", footings=[{"id": "M1", "x": None, "y": None, "b": 2.0}]) is None
    assert ground.borehole_logs("vi", boreholes=[]) is None
    assert chart.curves("vi", series=[{"x": None, "y": [1.0]}]) is None
