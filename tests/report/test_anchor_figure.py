from checker.report.figures.anchors import layout

WALL = {"length": 20, "dig_depth": 8, "wedge_depth": 20, "wedge_angle": 60}
ANCHOR = {"id": "A1", "depth": 2, "x1": 10, "z1": 8, "x2": 18, "z2": 12}
HOUSE = {"id": "N1", "near": 4, "far": 12, "top": 0, "bottom": 2}


def test_anchors_and_the_neighbours_in_view_are_named():
    distant = HOUSE | {"id": "N2", "near": 80, "far": 90}
    unmeasured = HOUSE | {"id": "N3", "far": None}
    drawing = layout("en", **WALL, anchors=[ANCHOR], neighbours=[HOUSE, distant, unmeasured])
    assert {"A1", "N1", "N2", "N3"} & set(drawing.texts) == {"A1", "N1"}


def test_nothing_is_drawn_until_an_anchor_has_its_lengths():
    assert layout("vi", **WALL, anchors=[ANCHOR | {"x2": None}]) is None
