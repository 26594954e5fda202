import math
from dataclasses import replace

import pytest

from checker.mechanics.measures import OutsideMethod
from checker.mechanics.slip import (
    LineLoad,
    Point,
    Section,
    Stratum,
    Strip,
    Structure,
    ThrustRules,
    critical_line,
    given_line,
    level,
    step,
)

SMOOTH = ThrustRules(0, 0, 0, 0, 173, 1, 1, 1, 1)
ROUGH = ThrustRules(2 / 3, 30, 2 / 3, 20, 173, 1.1, 0.9, 1.3, 1)
SAND = Section(step(0, 0, 6), (Stratum("sand", 20, 20, 30, 0),), 10, floor=-30)
WALL = Structure(Point(0, -4), Point(0, -4), 6, solid=False)
ROOT3 = math.sqrt(3)
RANKINE = (Point(-4 * ROOT3, 0), Point(0, -4), Point(10 / ROOT3, 6))


def coulomb(phi, delta, sign):
    """The horizontal coefficient on a vertical wall under level ground; sign 1 is active."""
    phi, delta = math.radians(phi), math.radians(delta)
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi) / math.cos(delta))
    return (math.cos(phi) / (1 + sign * root)) ** 2


def test_the_search_finds_rankines_wedges_behind_a_smooth_wall():
    found = critical_line(replace(SAND, floor=-4), WALL, SMOOTH)
    assert (found.E_t, found.E_g) == pytest.approx((1000 / 3, 480), rel=1e-3)


def test_the_search_finds_coulombs_wedges_behind_a_rough_wall():
    found = critical_line(SAND, WALL, ROUGH)
    assert found.E_t == pytest.approx(1.1 * 1000 * coulomb(30, 20, 1), rel=2e-3)
    assert found.E_g == pytest.approx(0.9 * 160 * coulomb(30, 20, -1), rel=2e-3)
    assert not found.on_floor


def test_cohesion_gives_bells_pressures():
    clay = replace(SAND, strata=(Stratum("clay", 20, 20, 30, 10),))
    found = given_line(clay, RANKINE, WALL, SMOOTH)
    assert found.E_t == pytest.approx(1000 / 3 - 2 * 10 * 10 / ROOT3)
    assert found.E_g == pytest.approx(480 + 2 * 10 * 4 * ROOT3)


def test_a_live_load_counts_only_on_elements_that_drive():
    loaded = replace(SAND, strips=(Strip(-99, 99, 30, kind="live"),))
    found = given_line(loaded, RANKINE, WALL, SMOOTH)
    assert (found.E_t, found.E_g) == pytest.approx((1000 / 3 + 100, 480))


def test_a_heap_takes_the_factor_of_bulk_cargo():
    cargo = Stratum("ore", 20, 20, 30, 0)
    heaped = replace(SAND, strata=(cargo, replace(cargo, top=level(3))), heaped=True)
    found = given_line(heaped, RANKINE, WALL, replace(SMOOTH, bulk_driving=1.3))
    assert found.E_t == pytest.approx((1000 + 0.3 * 10 * (100 - 49)) / 3)


def test_water_and_mooring_add_to_the_driving_force():
    wet = replace(SAND, water=step(0, 1, 3), line_loads=(LineLoad(0, 6, thrust=25),))
    found = given_line(wet, RANKINE, WALL, SMOOTH)
    assert found.E_w == pytest.approx(10 * (7**2 - 5**2) / 2)
    assert found.driving == pytest.approx(found.E_t + 120 + 25)


def test_a_solid_structure_carries_the_vertical_thrusts():
    block = Structure(Point(0, 0), Point(5, 0), 6, solid=True)
    outline = (Point(0, 0), Point(5, 0), Point(5 + 6 / ROOT3, 6))
    found = given_line(SAND, outline, block, replace(ROUGH, soil_driving=1, soil_resisting=1))
    thrust = 360 / ROOT3 / (math.tan(math.radians(20)) + ROOT3)
    assert found.E_t == pytest.approx(thrust)
    assert found.E_g == pytest.approx((600 + thrust * math.tan(math.radians(20))) / ROOT3)


def test_the_ends_of_a_short_mass_resist():
    clay = replace(SAND, strata=(Stratum("clay", 20, 20, 0, 10),), length=8)
    area = (4 * 4 * ROOT3 + 100 / ROOT3) / 2
    assert given_line(clay, RANKINE, WALL, SMOOTH).Q_s == pytest.approx(2 * 10 * area / 8)


def test_the_search_follows_a_thin_weak_seam():
    sand = SAND.strata[0]
    seam = Stratum("seam", 20, 20, 0, 5, level(-6))
    layered = replace(SAND, strata=(sand, seam, replace(sand, top=level(-6.4))))
    found = critical_line(layered, Structure(Point(0, -4), Point(14, 2), 4, False), ROUGH)
    assert -6.41 <= found.lowest < -6
    assert sum(part.b for part in found.elements if part.soil == "seam") > 8


def test_a_kink_cannot_plunge_to_shed_the_passive_wedge():
    anchored = Structure(Point(0, -4), Point(16, 2), 4, solid=False)
    found = critical_line(SAND, anchored, ROUGH)
    assert found.resisting / found.driving > 1.5
    assert all(part.alpha + part.phi + part.beta <= 173 + 1e-9 for part in found.elements)


def test_a_light_block_on_good_sand_is_not_failed_by_a_weightless_dip():
    sand = replace(SAND, strata=(Stratum("sand", 18, 20, 35, 0),), water=level(4))
    found = critical_line(sand, Structure(Point(0, -2), Point(5, -2), 6, solid=True), ROUGH)
    assert found.factor > 1.5
    assert all(part.G >= 0 for part in found.elements)


def test_a_toe_under_the_known_strata_has_no_answer():
    with pytest.raises(OutsideMethod, match="under_floor"):
        critical_line(replace(SAND, floor=-3), WALL, ROUGH)
