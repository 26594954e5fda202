import math

import pytest
from pytest import approx

from checker.mechanics import trial_wedge
from checker.mechanics.measures import OutsideMethod
from checker.mechanics.thrust import Course, Strip, layered, lesser, on_support
from checker.mechanics.trial_wedge import Bank, Knot, Soil, critical

DRY = math.inf
TAN_30 = math.tan(math.radians(30))


def sand(top=0, bottom=20, coefficient=1 / 3, cohesion=0.0):
    return Course(top, bottom, 18, 10, coefficient, cohesion, 0.25, TAN_30, 2 / TAN_30 - TAN_30)


def bank(phi=30, c=0, surface=((0, 0),), strips=(), batter=0, friction=0, state="active"):
    knots = tuple(Knot(*point) for point in surface)
    return Bank((Soil(0, 50, 18, 10, phi, c),), knots, strips, DRY, batter, friction, state)


def test_a_triangle_and_a_rectangle():
    diagram = layered((sand(),), (Strip(0, 30),), DRY, 0, 0, 6)
    assert diagram.horizontal == approx(108 + 60)
    assert diagram.vertical == approx(42)
    assert diagram.moment == approx(108 * 2 + 60 * 3)


def test_water_and_a_change_of_layer():
    diagram = layered((sand(0, 4), sand(4, 20, 0.5)), (), 2, 0, 0, 6)
    assert [o.pressure for o in diagram.ordinates] == approx([0, 12, 56 / 3, 28, 38])


def test_cohesive_soil_takes_no_tension():
    diagram = layered((sand(coefficient=1, cohesion=-36),), (), DRY, 0, 0, 5)
    assert diagram.horizontal == approx(54 * 3 / 2)


def test_a_strip_gives_the_thrust_of_its_weight_on_the_wedge():
    loaded = layered((sand(),), (Strip(2, 90, end=3),), DRY, 0, 0, 12)
    assert loaded.horizontal - 432 == approx(90 * TAN_30)


def test_ground_below_the_borehole_is_not_guessed():
    with pytest.raises(OutsideMethod, match="below_borehole"):
        layered((sand(0, 5),), (), DRY, 0, 0, 6)


def test_the_lesser_of_two_diagrams_changes_over_where_they_cross():
    steep = layered((sand(coefficient=1),), (), DRY, 0, 0, 4)
    loaded = layered((sand(coefficient=0.5),), (Strip(0, 36),), DRY, 0, 0, 4)
    assert lesser(steep, loaded).horizontal == approx(36 + 90)


def test_a_support_takes_between_its_width_and_its_spacing():
    diagram = layered((sand(coefficient=1),), (), DRY, 0, 0, 3)
    assert on_support(diagram, 1, 100, 0.2) == approx(81 + 0.2 * 18 * 9)
    assert on_support(diagram, 1, 1, 0.2) == approx(81)
    assert on_support(diagram, 1, 2, 1e6) == approx(162, rel=1e-5)


def coulomb(phi, delta, batter, slope, sense):
    p, d, e, r = (math.radians(a) for a in (sense * phi, sense * delta, batter, slope))
    root = math.sqrt(math.sin(p + d) * math.sin(p - r) / (math.cos(e + d) * math.cos(e - r)))
    return (math.cos(p - e) / (math.cos(e) * (1 + sense * root))) ** 2


@pytest.mark.parametrize(("state", "sense"), [("active", 1), ("passive", -1)])
@pytest.mark.parametrize("batter", [-10, 0, 15])
@pytest.mark.parametrize("slope", [-20, 0, 15])
def test_the_search_finds_coulomb(state, sense, batter, slope):
    surface = ((0, 0), (1000, -1000 * math.tan(math.radians(slope))))
    wedge = critical(bank(surface=surface, batter=batter, friction=15, state=state), 5)
    assert wedge.horizontal == approx(225 * coulomb(30, 15, batter, slope, sense), rel=1e-3)


def test_cohesion_follows_rankine():
    assert critical(bank(0, 10), 5).horizontal == approx(225 - 100)
    assert critical(bank(0, 10, state="passive"), 5).horizontal == approx(225 + 100)
    assert critical(bank(0, 100), 5).horizontal == 0


def test_differences_of_wedges_give_the_diagram():
    diagram = trial_wedge.diagram(bank(strips=(Strip(0, 30),)), 0, 6, 1)
    assert [o.pressure for o in diagram.ordinates[::2]] == approx([13, 19, 25, 31, 37, 43])


def test_a_ground_line_that_turns_back_is_refused():
    with pytest.raises(OutsideMethod, match="surface_order"):
        critical(bank(surface=((0, 0), (5, -1), (3, -2))), 5)
