from checker.mechanics.sheet_piling import Quay, cantilever
from checker.mechanics.thrust import Diagram, Ordinate
from checker.report.figures.berth import plane_pressure, section, wall_diagrams

UNKNOWN = dict.fromkeys(section.__annotations__.keys() - {"language", "return"})


def triangle(top, bottom, pressure):
    return Diagram((Ordinate(top, 0, 0, 0, 0), Ordinate(bottom, 0, 0, pressure, 0)))


def test_a_section_shows_what_is_known_and_no_more():
    assert section("vi", **UNKNOWN) is None
    half_a_tie = {"level": 2.0, "length": None, "slope": 0.0}
    texts = section("vi", **UNKNOWN | {"deck": 5.3, "bed": -4.3, "tie": half_a_tie}).texts
    assert {"+5,30", "−4,30"} <= set(texts)
    assert not any("+2,00" in text for text in texts)


def test_wall_diagrams_print_the_largest_moment():
    # No shear at 5/(√8 − 1) = 2.735 m below the bed, where M = 7.735³ − 8 × 2.735³ = 299.
    quay = Quay(triangle(0, 20, 120), triangle(5, 20, 720), 5, 0, 0, 0)
    assert "299" in wall_diagrams("en", deck=0, quay=quay, balance=cantilever(quay, 0, 1)).texts


def test_a_plane_without_height_has_no_figure():
    assert plane_pressure("en", deck=0, diagram=Diagram(())) is None
    assert "42" in plane_pressure("en", deck=0, diagram=triangle(0, 5, 42)).texts
