"""The figures of a wall say what the analysis found, and draw nothing that it did not."""

import math

from checker.mechanics.earth_pressure import Ground, Pit, Stratum
from checker.mechanics.limit_equilibrium import balance
from checker.mechanics.staged_wall import Bed, Stage, Support, Wall, analyse
from checker.report.figures import wall
from checker.report.figures.canvas import PAGE_WIDTH

SAND = Ground((Stratum(40, 18, 20, 1 / 3, 3),), 10)
SHALLOW, DEEP = (Pit(dig, math.inf, math.inf) for dig in (1.5, 7))


def run(length):
    stages = Stage(SHALLOW), Stage(SHALLOW, install=("S1",)), Stage(DEEP)
    strut = Support("S1", 1, 4, 2e5, prestress=123)
    return analyse(Wall(length, 5e5, (Bed(0.5, 2e4),), (strut,), stages), SAND)


def words(drawing):
    assert drawing.width <= PAGE_WIDTH + 2
    return " ".join(drawing.texts)


def test_a_stage_shows_the_force_in_each_acting_support():
    supports = [{"id": "S1", "depth": 1}]
    first, second = (
        wall.stage_diagrams("en", stage=n, ultimate=None, service=run(12), supports=supports)
        for n in (1, 2)
    )
    assert "S1" not in words(first)
    assert "123" in words(second)


def test_nothing_is_drawn_for_a_stage_or_an_envelope_without_equilibrium():
    fallen = run(8)
    assert wall.stage_diagrams("vi", stage=2, ultimate=fallen, service=fallen)
    assert wall.stage_diagrams("vi", stage=3, ultimate=fallen, service=fallen) is None
    assert wall.envelopes("vi", ultimate=fallen, service=fallen) is None


def test_the_designer_s_envelope_is_drawn_beside_ours():
    points = [{"depth": 4, "M": -777, "u": None}, {"depth": 0, "M": 0}]
    drawn = words(wall.envelopes("en", ultimate=run(12), service=run(12), designer=points))
    assert "777" in drawn
    assert "the designer's" in drawn


def test_limit_equilibrium_prints_the_largest_moment():
    pit = Pit(5, math.inf, math.inf)
    assert "281" in words(wall.limit_equilibrium("en", balance=balance(SAND, pit, (), 12), dig=5))


def test_a_section_needs_only_the_wall_and_the_dig():
    anchor = {"id": "A1", "depth": 1.5, "pulls": True, "free_length": None}
    assert "A1" in words(wall.section("vi", length=12, dig=7, layers=None, supports=[anchor]))
    assert wall.section("vi", length=None, dig=7, layers=None) is None
