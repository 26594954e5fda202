import math
from dataclasses import replace

import numpy as np
import pytest

from checker.mechanics.measures import OutsideMethod
from checker.mechanics.slip import (
    Block,
    LineLoad,
    PileRow,
    Point,
    Prop,
    Section,
    Stratum,
    Strip,
    Tie,
    circle_under,
    critical_circle,
    given_circle,
    level,
    row_resistance,
    step,
)
from checker.mechanics.slip.arcs import between
from checker.mechanics.slip.circles import Trial
from checker.mechanics.slip.terrain import terrain_of

METHODS = ("bishop", "ordinary")


def line(*points):
    return tuple(Point(*point) for point in points)


def soil(phi, c, gamma=20, **more):
    return Stratum("soil", gamma, gamma, phi, c, **more)


ACADS = Section(line((20, 25), (30, 25), (50, 35), (70, 35)), (soil(19.6, 3),), 10)
# Level clay with a load on one side of the centre of a half circle: M = 100·4²/2, against c·π·4².
CLAY = Section(step(0, 0, 0), (soil(0, 30),), 10, strips=(Strip(0, 50, 100),))


def half_circle(**changes):
    return given_circle(replace(CLAY, **changes), 0, 0, 4, "ordinary", 400)


@pytest.mark.parametrize(("method", "published"), [("bishop", 0.987), ("ordinary", 0.942)])
def test_acads_1a(method, published):
    assert critical_circle(ACADS, method).factor == pytest.approx(published, rel=0.005)


@pytest.mark.parametrize(("method", "published"), [("bishop", 2.080), ("ordinary", 1.928)])
def test_fredlund_and_krahn(method, published):
    slope = Section(line((0, 60), (60, 60), (140, 20), (180, 20)), (soil(20, 600, 120),), 62.4)
    assert given_circle(slope, 120, 90, 80, method).factor == pytest.approx(published, rel=0.005)


def test_a_vertical_cut_in_clay_stands_to_3_83_c_over_gamma():
    cut = Section(step(0, 0, 5, reach=20), (soil(0, 25),), 10)
    assert critical_circle(cut, "bishop").factor == pytest.approx(3.83 * 25 / 100, rel=0.005)


def test_an_arc_that_ends_upright_agrees_with_bishops_integral():
    """A toe circle behind a 4 m cut, centred at crest level and integrated over its angle."""
    r, c, tan_phi = 5.5, 14, math.tan(math.radians(19))
    edges = np.linspace(math.acos(4 / r), math.pi / 2, 2001)
    alpha = (edges[1:] + edges[:-1]) / 2
    width = r * np.cos(alpha) * np.diff(edges)
    weight, factor = 18.5 * r * np.cos(alpha) * width, 1
    for _ in range(200):
        m_alpha = np.cos(alpha) + np.sin(alpha) * tan_phi / factor
        factor = ((c * width + weight * tan_phi) / m_alpha).sum() / (weight * np.sin(alpha)).sum()
    cut = Section(step(0, 0, 4, reach=20), (soil(19, c, 18.5),), 10)
    found = given_circle(cut, -math.sqrt(r**2 - 16), 4, r - 1e-4, "bishop")
    assert found.factor == pytest.approx(factor, rel=0.005)


@pytest.mark.parametrize("method", METHODS)
def test_dry_sand_tends_to_the_infinite_slope(method):
    found = critical_circle(replace(ACADS, strata=(soil(35, 0),)), method)
    assert found.factor == pytest.approx(math.tan(math.radians(35)) / 0.5, rel=0.002)


def test_the_least_depth_keeps_the_search_off_the_skin():
    found = critical_circle(replace(ACADS, strata=(soil(35, 0),)), "bishop", 2.0)
    assert max(part.h for part in found.slices) == pytest.approx(2, abs=0.05)


@pytest.mark.parametrize("deeper", [True, False])
def test_a_strip_on_clay_carries_5_52_c(deeper):
    footing = replace(CLAY, strips=(Strip(-2, 0, 100),))
    found = circle_under(footing, line((0, 0)), "ordinary", 0, 2, deeper)
    assert found.factor == pytest.approx(5.52 * 30 / 100, rel=0.005)


def test_moments_of_a_half_circle():
    found = half_circle()
    assert (found.driving, found.resisting) == pytest.approx((800, 30 * math.pi * 16), rel=1e-3)
    assert found.r * found.T == pytest.approx(found.driving)


@pytest.mark.parametrize(
    ("changes", "added"),
    [
        ({"line_loads": (LineLoad(3, 0, weight=50),)}, 150),
        ({"line_loads": (LineLoad(1, -2, thrust=40),)}, 80),
        ({"line_loads": (LineLoad(1, 2, thrust=40),)}, -80),
        ({"line_loads": (LineLoad(1, 2, thrust=40, live=True),)}, 0),
        ({"line_loads": (LineLoad(9, -2, weight=50, thrust=40),)}, 0),
        ({"blocks": (Block(0, 2, -1, 0, 25, 25),)}, 5 * 2 * 1),
        ({"strips": (Strip(0, 4, 100, rise=30),)}, 60 * 8 / 3),
    ],
)
def test_loads_drive_by_their_lever_arms(changes, added):
    assert half_circle(**changes).driving == pytest.approx(800 + added, rel=1e-3)


def test_a_block_that_juts_out_of_a_bank_adds_its_whole_weight_there():
    bank = Section(step(0, -1, 0), (soil(0, 30),), 10)
    plain = given_circle(bank, -1, 0, 4, "ordinary", 400)
    walled = given_circle(
        replace(bank, blocks=(Block(-1, 1, -1, 0, 25, 25),)), -1, 0, 4, "ordinary", 400
    )
    assert walled.driving - plain.driving == pytest.approx(25 * 0.5 + 5 * 1.5, rel=1e-3)


def test_an_inclined_strip_drives_by_its_depth_under_the_centre():
    inclined = replace(CLAY, strips=(Strip(0, 2, 100, thrust=20),))
    moment = given_circle(inclined, 0, 3, 5, "bishop").M_H
    assert moment == pytest.approx(20 * 2 * 3)


def test_a_live_load_stands_only_where_the_arc_is_steeper_than_phi():
    found = half_circle(strata=(soil(30, 0),), strips=(Strip(-50, 50, 100, kind="live"),))
    assert found.driving == pytest.approx(100 * (4**2 - 2**2) / 2, rel=1e-3)


@pytest.mark.parametrize(
    ("tie", "moment"),
    [
        (Tie(Point(0, -2), Point(10, -2), 50), 100),
        (Tie(Point(0, -2), Point(3, -2), 50), 0),
        (Tie(Point(0, -5), Point(10, -5), 50), 0),
        (Tie(Point(0, 0), Point(8, -6), 50), 0),
        # It is cut at x = 3.2, which leaves a quarter of the bond outside.
        (Tie(Point(0, -2.4), Point(4.2, -2.4), 50, bond=4, pullout=120), 30 * 2.4),
        (Tie(Point(0, -2.4), Point(9, -2.4), 50, friction=True), 50 * (2.4 + 3.2 * 1)),
    ],
)
def test_a_tie_holds_only_where_it_is_cut(tie, moment):
    found = half_circle(strata=(soil(45, 0),), ties=(tie,))
    assert found.M_a == pytest.approx(moment, abs=1e-6)


def test_a_prop_holds_but_never_drives():
    assert half_circle(props=(Prop(Point(0, -1.5), 60), Prop(Point(0, 1), 60))).M_a == 90


def test_the_ends_of_a_short_mass_resist():
    # On each of two half discs, ∫ c·ρ dA = c·π·r³/3.
    expected = 2 * 30 * math.pi * 64 / 3 / 10
    assert half_circle(length=10).M_s == pytest.approx(expected, rel=0.005)


def test_a_step_in_the_water_drives_by_the_weight_of_the_water_between():
    # Free water 2 m deep on the right: its weight, less its thrust 2/3 m above the centre.
    found = half_circle(water=step(0, 0, 2))
    assert found.M_w == pytest.approx(20 * 4 * 2 - 20 * 2 / 3, rel=1e-3)


def test_a_sloping_water_line_pushes_the_soil_and_not_the_water_over_it():
    # A body force of γw·0.1 on a half disc, whose first moment is 2r³/3.
    found = half_circle(water=line((-10, 2), (10, 4)))
    assert found.M_w == pytest.approx(2 * 64 / 3, rel=1e-3)


def test_a_water_table_in_a_slope_agrees_with_total_weights():
    wet = replace(ACADS, water=line((20, 25), (30, 25), (50, 31), (70, 31)))
    found = given_circle(wet, 32, 48, 25, "bishop", 400)
    assert found.driving == pytest.approx(
        given_circle(ACADS, 32, 48, 25, "bishop", 400).driving, rel=1e-3
    )


def test_a_confined_head_takes_friction_away():
    plain = half_circle(strata=(soil(30, 0),))
    lifted = half_circle(strata=(soil(30, 0, head=level(0)),))
    # u·b·cos α·tan φ sums to γw·tan φ·(4/3)·r² over a half circle.
    lost = 10 * math.tan(math.radians(30)) * 4 / 3 * 16
    assert plain.F_phi - lifted.F_phi == pytest.approx(lost, rel=1e-3)


@pytest.mark.parametrize(
    ("moment", "force"),
    [(1e6, 80 * 5), (400, 80 * 5 / 2 + 400 / 5), (40, 2 * math.sqrt(80 * 40))],
    ids=["ploughs", "one hinge", "two hinges"],
)
def test_a_wall_in_weightless_clay_resists_as_a_beam_under_4c_less_the_load(moment, force):
    clay = Section(step(0, 0, 0), (soil(0, 40, 1e-9),), 10)
    found = row_resistance(clay, PileRow(0, -7, 1, 1, moment), -2)
    assert found.force == pytest.approx(force, rel=1e-3)
    assert found.free_moment == pytest.approx(80 * 25 / 2, rel=1e-3)


def test_a_lone_pile_engages_spreading_wedges():
    sand = Section(step(0, 0, 0), (soil(30, 0),), 10)
    found = row_resistance(sand, PileRow(0, -2, 0.5, 100, 1e6), 0)
    spread = math.tan(math.radians(15)) * (3 * math.sqrt(3) - 1 / 3 / math.sqrt(3))
    assert found.force * 100 == pytest.approx(20 * (0.5 * 8 / 3 * 2 + spread * 8 / 3), rel=1e-3)


def test_a_cut_row_adds_its_force_and_its_moment():
    clay = {"strata": (soil(0, 40, 1e-9),), "strips": (Strip(0, 4, 1e-3),)}
    found = half_circle(**clay, pile_rows=(PileRow(0, -10, 1, 1, 1e6),))
    assert found.M_p == pytest.approx(80 * 6 * 4 + 80 * 36 / 2, rel=2e-3)


@pytest.mark.parametrize(
    ("circle", "reason"),
    [
        ((40, 60, 5), "slip.misses_ground"),
        ((40, 40, 39), "slip.under_floor"),
        ((25, 40, 20), "slip.leaves_section"),
        ((60, 37, 4), "slip.nothing_drives"),
    ],
)
def test_a_circle_that_is_no_slip_surface_says_why(circle, reason):
    with pytest.raises(OutsideMethod, match=reason):
        given_circle(replace(ACADS, floor=10), *circle, "bishop")


def test_a_line_that_turns_back_is_refused():
    with pytest.raises(OutsideMethod, match="line_turns_back"):
        critical_circle(replace(ACADS, ground=line((0, 0), (9, 5), (8, 6), (20, 6))), "bishop")


def test_circles_pass_under_a_wall_and_say_when_they_reach_the_floor():
    pit = Section(step(0, -5, 0), (soil(0, 30),), 10, floor=-20)
    assert circle_under(pit, line((0, -12)), "bishop", 0, 12).on_floor
    found = circle_under(replace(pit, strata=(soil(25, 5),)), line((0, -12)), "bishop", 0, 12)
    assert math.hypot(found.x, found.y + 12) == pytest.approx(found.r, abs=0.05)
    assert not found.on_floor


def test_the_least_margin_and_the_least_factor_each_win_their_own_contest():
    pit = Section(step(0, -8, 0), (soil(20, 10),), 10)
    by_factor = circle_under(pit, line((0, -14)), "ordinary", -8, 14)
    by_margin = circle_under(pit, line((0, -14)), "ordinary", -8, 14, margin=1.0)
    assert by_factor.factor < by_margin.factor
    assert by_margin.resisting - by_margin.driving < by_factor.resisting - by_factor.driving


def test_a_small_steep_bank_in_a_long_section_is_found():
    ground = line((0, 0), (100, 0), (160, 10), (300, 10), (300, 13), (500, 13))
    found = critical_circle(
        Section(ground, (soil(0, 60), soil(0, 900, top=level(9))), 10), "bishop"
    )
    assert found.factor == pytest.approx(3.83, rel=0.01)


def seamed(run, phi, c, seam, dip, water):
    strata = (
        soil(phi, c),
        soil(5, 6, 17, top=line((0, seam), (75, seam + dip))),
        soil(35, 30, top=line((0, seam - 0.6), (75, seam + dip - 0.6))),
    )
    ground = line((0, 0), (25, 0), (25 + run, 10), (75, 10))
    return Section(ground, strata, 10, water=line((25, water), (50, water + 3)))


drawn = np.random.default_rng(1).uniform((5, 10, 5, -7, -3, -6), (25, 35, 30, 2, 5, 3), (7, 6))
# The first has a narrow deep valley beside a wide shallow one, which a sparse search misses.
SLOPES = [seamed(16, 10, 6, -5.25, 1, 0), *(seamed(*row) for row in drawn.tolist())]
seeded = pytest.mark.parametrize("section", SLOPES)


@seeded
@pytest.mark.parametrize("method", METHODS)
def test_no_circle_of_a_dense_grid_beats_the_search(section, method):
    x0, x1, bulge = (
        axis.reshape(-1, 1)
        for axis in np.meshgrid(
            np.linspace(5, 35, 25), np.linspace(36, 70, 25), np.linspace(0.05, 1, 40)
        )
    )
    terrain = terrain_of(section)
    grid = between(x0, terrain.ground(x0), x1, terrain.ground(x1), bulge)
    best = Trial(terrain, method, 30, either_way=True)(grid).min()
    assert critical_circle(section, method).factor <= best * 1.002


@seeded
@pytest.mark.parametrize("method", METHODS)
def test_a_mirror_image_has_the_same_factor(section, method):
    def mirrored(points):
        return tuple(Point(-point.x, point.y) for point in points)

    image = replace(
        section,
        ground=mirrored(section.ground),
        water=mirrored(section.water),
        strata=tuple(replace(one, top=mirrored(one.top)) for one in section.strata),
    )
    factor = given_circle(section, 30, 18, 24, method, 200).factor
    assert given_circle(image, -30, 18, 24, method, 200).factor == pytest.approx(factor, rel=1e-3)


@seeded
@pytest.mark.parametrize("method", METHODS)
def test_thirty_slices_are_within_half_a_per_cent_of_a_thousand(section, method):
    fine = given_circle(section, 30, 18, 24, method, 1000).factor
    assert given_circle(section, 30, 18, 24, method).factor == pytest.approx(fine, rel=0.005)


@seeded
@pytest.mark.parametrize("k", [1.1, 3])
def test_bishops_factor_is_the_one_that_divides_the_strength(section, k):
    def weakened(one):
        phi = math.degrees(math.atan(math.tan(math.radians(one.phi)) / k))
        return replace(one, phi=phi, c=one.c / k)

    weaker = replace(section, strata=tuple(map(weakened, section.strata)))
    factor = given_circle(section, 30, 18, 24, "bishop").factor
    assert given_circle(weaker, 30, 18, 24, "bishop").factor == pytest.approx(factor / k)


@pytest.mark.parametrize("method", METHODS)
def test_a_drowned_slope_is_a_dry_one_of_buoyant_soil(method):
    drowned = given_circle(replace(ACADS, water=level(90)), 32, 48, 23.5, method)
    light = given_circle(replace(ACADS, strata=(soil(19.6, 3, 10),)), 32, 48, 23.5, method)
    assert drowned.factor == pytest.approx(light.factor)
