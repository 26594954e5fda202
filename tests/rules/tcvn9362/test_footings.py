"""Whole footings, from a project to its verdicts, against calculations made without the rules.

The ground is that of the fixture `site`. Stress comes from Boussinesq's solution integrated
finely, so a settlement may differ by the 1.5 % that Table C.1 and its sublayers cost.
"""

import math

import numpy as np
import pytest
from pytest import approx


def corner(x, y, z):
    """Newmark's share below the corner of an x by y rectangle, with the sign of x·y."""
    m, n = abs(x) / z, abs(y) / z
    v = m * m + n * n + 1
    top = 2 * m * n * np.sqrt(v)
    share = top / (v + m * m * n * n) * (v + 1) / v + np.arctan2(top, v - m * m * n * n)
    return np.sign(x * y) * share / (4 * math.pi)


def rectangle(side_x, side_y, x=0.0):
    return lambda z: (
        2 * (corner(x + side_x / 2, side_y / 2, z) - corner(x - side_x / 2, side_y / 2, z))
    )


def summed(added, depth, strata, ratio=0.2):
    """Settlement and zone. Each of the `strata` is (bottom, effective unit weight, modulus)."""
    step = 0.001
    level = np.arange(step / 2, strata[-1][0], step)
    which = np.searchsorted([bottom for bottom, _, _ in strata], level)
    weight, modulus = np.array([row[1:] for row in strata])[which].T
    below = level > depth
    stress = added(level[below] - depth)
    zone = stress > ratio * (np.cumsum(weight) * step)[below]
    return 0.8 * step * (stress / modulus[below])[zone].sum(), zone.sum() * step


DRY_LOAM = [(30, 19, 12_000)]
SQUARE = rectangle(2, 2)


def test_a_pad_under_two_moments(site):
    found = site(l=3, load_height=0.5, N=900, M_l=100, Q_l=40, M_b=-50)
    # R = 1.2 (0.51 x 2 x 19 + 3.06 x 1.5 x 19 + 5.66 x 20); p = 900 / 6 + 30.
    assert found.sides("mean-pressure") == approx((180, 263.748))
    assert found.sides("edge-pressure") == approx((180 + 120 / 3, 1.2 * 263.748))
    assert found.sides("corner-pressure") == approx((180 + 120 / 3 + 50 / 2, 1.5 * 263.748))
    S, zone = summed(lambda z: 151.5 * rectangle(3, 2)(z), 1.5, DRY_LOAM)
    assert found.sides("settlement") == approx((S, 0.08), rel=0.015)
    assert found.value("H_c") == approx(zone, rel=0.015)
    assert found.result.exit_code() == 0


def test_sides_given_the_other_way_round_take_their_loads_along(site):
    assert site(b=3, l=2, M_b=120).sides("edge-pressure") == approx(
        site(b=2, l=3, M_l=120).sides("edge-pressure")
    )


def test_a_rigid_building_on_untested_wet_sand(site):
    building = {"rigid": True, "length": 27.5, "height": 10}
    found = site(layers={"sand": 30}, water=1, building=building, sand={"tested": False})
    # Above the base 1 m at 18 and 0.5 m at 10; m1 = 1.2 under water, m2 half way from 1.1 to 1.3.
    assert found.value("R") == approx(1.2 * 1.2 / 1.1 * (1.15 * 2 * 10 + 5.59 * 23 + 7.95 * 2))
    S, _ = summed(lambda z: 157 * SQUARE(z), 1.5, [(1, 18, 20_000), (30, 10, 20_000)])
    assert found.value("S") == approx(S, rel=0.015)


@pytest.mark.parametrize(("width", "bracket"), [(20, 3.06 * 57 - 41.1), (21, 3.06 * 15.9)])
def test_a_basement(site, width, bracket):
    # Over the base lie 0.6 m of soil and 0.2 m of floor: 0.6 x 19 + 0.2 x 22.5 = 15.9 kPa.
    basement = {"depth": 2.2, "floor_thickness": 0.2, "floor_gamma": 22.5, "width": width}
    found = site(depth=3, basement=basement)
    R = 1.2 * (19.38 + bracket + 113.2)
    assert found.sides("mean-pressure") == approx((150 + 20 * 0.8, R))
    assert found.value("p_0") == approx(166 - 57)


@pytest.mark.parametrize(("raised", "above"), [(1, 28.5 + 17), (-0.4, 1.1 * 19)])
def test_grading_moves_R_and_the_backfill_but_not_the_overburden(site, raised, above):
    found = site(grade_raise=raised, grade_gamma=17)
    p = 150 + 20 * (1.5 + raised)
    assert found.sides("mean-pressure") == approx((p, 1.2 * (19.38 + 3.06 * above + 113.2)))
    assert found.value("p_0") == approx(p - 28.5)


def test_grading_fill_under_water_is_buoyant(site):
    found = site(layers={"sand": 30}, water=-0.6, grade_raise=1, grade_gamma=18)
    assert found.value("gamma_II_above") == approx((1.5 * 10 + 0.6 * 8 + 0.4 * 18) / 2.5)


def test_a_round_base(site):
    found = site(shape="circle", b=4, N=2000, M_b=300, M_l=400)
    area = 4 * math.pi
    p = 2000 / area + 30
    R = 1.2 * (0.51 * math.sqrt(area) * 19 + 87.21 + 113.2)
    assert found.sides("edge-pressure") == approx((p + 500 / (2 * math.pi), 1.2 * R))
    S, _ = summed(lambda z: (p - 28.5) * (1 - (1 + 4 / z**2) ** -1.5), 1.5, DRY_LOAM)
    assert found.value("S") == approx(S, rel=0.015)


def test_a_strip_on_a_crust_over_soft_clay(site):
    found = site(shape="strip", N=197, layers={"loam": 3.5, "clay": 30})
    # p0 = 100 kPa, and 2 m down Table C.1 has 0.55. The notional strip carries 257 kN/m.
    R_z = 1.1 * (0.10 * 257 / 55 * 17 + 1.39 * 3.5 * 19 + 3.71 * 10)
    assert found.sides("weak-layer") == approx((55 + 66.5, R_z))
    strata = [(3.5, 19, 12_000), (33.5, 17, 4000)]
    S, zone = summed(lambda z: 100 * rectangle(2, 1e4)(z), 1.5, strata, ratio=0.1)
    assert (found.value("S"), found.value("H_c")) == approx((S, zone), rel=0.015)


def test_spaced_blocks_bear_on_their_own_area_at_the_edge_too(site):
    found = site(shape="strip", N=240, M_b=20, precast={"m_v": 1.1, "share": 0.6})
    assert found.sides("mean-pressure") == approx((150 / 0.6, 1.1 * 263.748))
    assert found.sides("edge-pressure") == approx((180, 1.2 * 263.748 * 1.1 * 0.6))


def test_a_wide_raft_on_firm_ground_is_a_finite_layer(site):
    found = site(shape="raft", b=20, l=28, N=560 * 150, layers={"loam": 9.5, "stiff": 30})
    # H = 9 + 0.15 x 20 = 12 m, so M = 0.9; k is 0.2 at 8 m and 0.3 at 12 m.
    assert found.value("S") == approx(20 * 180 * 0.9 * (0.2 / 12_000 + 0.1 / 30_000))


def test_a_wide_raft_on_soft_ground_is_summed_under_its_gross_pressure(site):
    found = site(shape="raft", b=12, l=12, N=144 * 30, layers={"clay": 40})
    S, _ = summed(lambda z: 60 * rectangle(12, 12)(z), 1.5, [(40, 17, 4000)], ratio=0.1)
    assert found.value("S") == approx(S, rel=0.015)


def test_soft_soil_below_a_raft_is_not_thin_just_because_the_borehole_ends(site):
    raft = {"shape": "raft", "b": 20, "l": 28, "N": 560 * 100}
    assert site(layers={"stiff": 14, "clay": 3}, **raft).verdict("settlement") == "review"
    assert site(layers={"stiff": 14, "clay": 3, "sand": 9}, **raft).value("H_finite") == 15.5


def test_a_pad_over_rock_is_a_finite_layer(site):
    found = site(layers={"loam": 3.5, "rock": 9})
    assert found.value("S") == approx(2 * 180 * 0.9 * 0.446 / 12_000)
    assert found.verdict("stiff-layer-continues") == "pass"


def test_soft_soil_under_a_lens_of_rock_is_pointed_out(site):
    layers = {"loam": 2.5, "rock": 0.3, "clay": 20}
    assert site(layers=layers).verdict("stiff-layer-continues") == "warn"
    assert site(layers=layers, depth=2.5).verdict("rock-continues") == "warn"


def test_a_pad_on_rock_has_its_capacity_checked_and_nothing_else(site):
    found = site(layers={"rock": 9}, b=3, l=4, gamma_mean=0, state="ultimate", N=800, M_l=400)
    assert found.sides("rock-capacity") == approx((800, 9 * 5000 / 1.2))
    assert found.verdict("mean-pressure") == found.verdict("settlement") == "not_applicable"
    assert found.result.exit_code() == 0


def test_neighbours_load_each_other_and_settle_unevenly(site):
    other = {"x": 3, "y": 0, "b": 2, "l": 3, "l_along": "y", "N": 1500}
    found = site(x=0, y=0, others=[other])
    first, _ = summed(lambda z: 151.5 * SQUARE(z) + 251.5 * rectangle(2, 3, 3)(z), 1.5, DRY_LOAM)
    second, _ = summed(
        lambda z: 251.5 * rectangle(2, 3)(z) + 151.5 * rectangle(2, 2, 3)(z), 1.5, DRY_LOAM
    )
    assert (found.value("S"), found.value("S", "M2")) == approx((first, second), rel=0.015)
    assert found.sides("differential-settlement") == approx(((second - first) / 3, 0.002), rel=0.03)
    assert found.verdict("differential-settlement") == "fail"


def test_a_neighbour_tilts_a_pad_towards_itself(site):
    found = site(x=0, y=0, others=[{"x": 3, "y": 0, "N": 1500}], building={"tilt_limit": 0.004})
    z = np.arange(0.0005, found.value("H_c"), 0.001)
    difference = 376.5 * (rectangle(2, 2, 2)(z) - rectangle(2, 2, 4)(z))
    assert found.value("tilt_along") == approx(0.8 * difference.sum() / 12e6 / 2, rel=0.015)
    assert found.value("tilt_across") == approx(0, abs=1e-12)


def test_walls_are_limited_in_mean_settlement_and_sag(site):
    others = [{"x": 30, "y": 0, "N": 900}, {"x": 60, "y": 0}]
    found = site(x=0, y=0, others=others, building={"structure": "masonry"})
    end, middle = (summed(lambda z, p=p: p * SQUARE(z), 1.5, DRY_LOAM)[0] for p in (151.5, 226.5))
    assert found.sides("mean-settlement") == approx(((2 * end + middle) / 3, 0.1), rel=0.015)
    assert found.sides("wall-sag") == approx(((middle - end) / 60, 0.001), rel=0.015)


def test_a_chimney_tilts_as_a_rigid_disc(site):
    chimney = {"structure": "chimney", "height": 125}
    found = site(shape="circle", b=8, N=7000, M_b=3000, building=chimney)
    assert found.sides("tilt") == approx((3 * 3000 * (1 - 0.3**2) / (4 * 12_000 * 4**3), 1 / 250))


def test_limits_of_the_projects_own_hold_for_a_structure_outside_table_16(site):
    own = {"structure": "culvert", "settlement_limit": 0.01, "distortion_limit": 0.0001}
    found = site(x=0, y=0, others=[{"x": 6, "y": 0, "N": 300}], building=own)
    assert found.verdict("settlement") == found.verdict("differential-settlement") == "fail"


BLOCK = {"storeys": 5, "waiver": {"basis": "block"}}


@pytest.mark.parametrize(
    ("changes", "waiver", "settlement"),
    [
        ({}, "pass", "not_applicable"),
        ({"N": 1000}, "warn", "pass"),
        ({"loam": {"IL": 0.5}}, "warn", "pass"),
        ({"layers": {"loam": 3}}, "review", "review"),
    ],
)
def test_the_waiver_of_table_17(site, changes, waiver, settlement):
    found = site(building=BLOCK, **changes)
    assert (found.verdict("settlement-waiver"), found.verdict("settlement")) == (waiver, settlement)


@pytest.mark.parametrize(("E", "factor"), [(30_000, 1.2), (9000, 1)])
def test_R_is_raised_only_where_settlement_is_small(site, E, factor):
    # Under R the pad settles 1.15 cm at 30 MPa and 3.8 cm at 9 MPa, against 0.4 x 8 cm.
    found = site(raise_R=True, N=1000, loam={"E": E})
    assert found.sides("mean-pressure") == approx((280, factor * 263.748))
    assert found.verdict("bearing-capacity") == "missing"


def test_R_is_not_raised_where_footings_settle_unevenly(site):
    # About 1.2 cm against 0.3 cm over 6 m: within 0.002, but over half of it.
    other = {"x": 6, "y": 0, "N": 300}
    found = site(raise_R=True, N=1000, loam={"E": 30_000}, x=0, y=0, others=[other])
    assert found.verdict("differential-settlement") == "pass"
    assert found.verdict("mean-pressure") == "fail"


def test_drained_capacity_and_sliding_under_an_inclined_load(site):
    found = site(layers={"sand": 30}, water=0.5, l=3, state="ultimate", N=820, Q_b=100, M_b=200)
    # P = 1000 kN on 1.6 x 3 m, at phi = 25 degrees and c = 1 kPa; q = 0.5 x 18 + 1 x 10.
    phi, delta, n = math.radians(25), math.atan(0.1), 3 / 1.6
    turn = math.asin(math.sin(delta) / math.sin(phi)) + delta
    surcharge = (1 + math.sin(phi) * math.cos(turn)) / (1 - math.sin(phi))
    surcharge *= math.exp((math.pi - turn) * math.tan(phi))
    pressure = (
        5.87 * 0.9**4 * (1 - 0.25 / n) * 1.6 * 10
        + surcharge * (1 + 1.5 / n) * 19
        + (surcharge - 1) / math.tan(phi) * (1 + 0.3 / n)
    )
    assert found.sides("bearing-capacity") == approx((1000, 4.8 * pressure / 1.2))
    assert found.sides("sliding") == approx((120, (1000 - 60) * math.tan(phi) + 4.8))


def test_undrained_capacity_and_sliding_on_slow_clay(site):
    clay = {"layers": {"clay": 30}, "water": 1.5, "state": "ultimate"}
    pad = site(l=4, N=300, **clay)
    assert pad.sides("undrained-capacity") == approx((540, 8 * (25.5 + 5.42 * 20) / 1.2))
    strip = site(shape="strip", N=140, Q_b=35, **clay)
    delta = math.atan(35 / 200)
    bracket = math.pi + 1 - 2 * delta + math.cos(delta)
    assert strip.sides("undrained-capacity") == approx((200, 2 * (25.5 + 20 * bracket) / 1.2))
    assert strip.sides("sliding") == approx((42, 200 * math.tan(math.radians(5)) + 2 * 8))
    assert strip.verdict("sliding") == "fail"


BOTH_STATES = [
    {"case": "S", "state": "service", "N": 600, "M_l": 40, "Q_l": 15},
    {"case": "U", "state": "ultimate", "N": 700, "M_l": 46, "Q_l": 17},
]


def test_slip_circles_are_searched_only_where_required_or_asked_for(site):
    layered = {"layers": {"loam": 2.5, "sand": 30}, "water": 3, "loads": BOTH_STATES}
    assert site(**layered).result.exit_code() == 0
    asked = site(check_capacity=True, slip_method="bishop", **layered)
    assert asked.verdict("slip-circles") == "pass"


def test_a_little_shear_on_clay_without_friction_is_decided(site):
    firm = {"phi_I": 0, "c_I": 60, "cu": 60, "c_II": 70, "E": 20_000}
    found = site(layers={"clay": 30}, clay=firm, water=1, loads=BOTH_STATES)
    assert found.verdict("undrained-capacity") == "pass"
    assert found.result.exit_code() == 0
