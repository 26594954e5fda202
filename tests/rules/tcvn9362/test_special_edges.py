"""Sections 5 to 15 where a pass or a failure is easily reached for the wrong reason."""

import math

import pytest

from checker.engine.lookup import elements, find
from checker.engine.run import load_model, run
from checker.intake.load import project_from_data

LOESS = {"collapse_strain": 0.03, "collapse_pressure": 80}
LEAK = {"kind": "local", "source_depth": 1.5}
WALLS = {"structure": "masonry", "length": 20, "storeys": 2}
SHED = {"structure": "determinate", "storeys": 1, "wet_process": False}
TOWER = {"structure": "line_support"}
SUPPORT = {"line_support": {"kind": "angle", "base": 5, "tamping": "machine"}}
LEG = {"backfill": "loam", "weight": 50, "buried_volume": 2, "edge_thickness": 0.25, "depth": 3}


def case(N, state="service", **keys):
    return {"case": f"{state} {N}", "state": state, "N": N} | keys


def both(N, **keys):
    return [case(N, **keys), case(1.2 * N, "ultimate", **keys)]


@pytest.fixture
def project(site_data, check_data):
    return lambda top, **keys: check_data(site_data(**keys) | top)


@pytest.mark.parametrize("rule", ["seismic-capacity", "seismic-eccentricity"])
def test_a_seismic_site_without_a_seismic_case_lacks_an_input(project, rule):
    found = project({"seismic_intensity": 7}, loads=both(600))
    assert found.verdict(rule) == "missing"
    assert "fail" not in {outcome.verdict for outcome in found.result.results}


@pytest.mark.parametrize(("storeys", "verdict"), [(1, "missing"), (3, "not_applicable")])
def test_an_undermined_shed_without_a_mining_case_lacks_an_input(project, storeys, verdict):
    found = project({"mining": {"scheme": "rigid"}}, building={"storeys": storeys})
    assert found.verdict("mining-kern") == found.verdict("mining-edge-pressure") == verdict


def test_a_leg_without_its_ultimate_pull_lacks_an_input(project):
    loads = [*both(300, mode="normal"), case(-200, mode="emergency")]
    found = project(SUPPORT, building=TOWER, loads=loads, **LEG)
    assert found.verdict("uplift-capacity") == found.verdict("operating-modes") == "missing"


def test_a_leg_that_is_never_pulled_needs_no_uplift_case(project):
    found = project(SUPPORT, building=TOWER, loads=both(300, mode="normal"))
    assert found.verdict("uplift-capacity") == "not_applicable"
    assert found.verdict("operating-modes") == "pass"


@pytest.mark.parametrize(("legs", "settles_alike"), [(4, False), (2, True)])
def test_legs_that_are_not_described_do_not_settle(project, legs, settles_alike):
    loads = both(600, mode="normal")
    support = {"line_support": SUPPORT["line_support"] | {"legs": legs}}
    twin = [{"loads": loads, "x": 5, "y": 0}]
    found = project(support, building=TOWER, loads=loads, x=0, y=0, others=twin)
    assert (found.outcome("support-settlement").demand < 1e-9) == settles_alike


@pytest.mark.parametrize(("steps", "verdict"), [(None, "missing"), (0.5, "pass")])
def test_strips_that_meet_at_two_depths_need_steps(project, steps, verdict):
    strip = {"shape": "strip", "b": 1.2, "l": 6, "l_along": "x", "y": 0, "N": 100}
    upper = {"steps": {"height": steps, "length": 1, "joint_distance": "none"}} if steps else {}
    deeper = strip | {"x": 6, "depth": 2}
    found = project({"seismic_intensity": 8}, x=0, others=[deeper], **strip, **upper)
    assert found.verdict("seismic-steps") == verdict


@pytest.mark.parametrize(
    ("rule", "soil"),
    [
        ("collapse-presumed-allowed", LOESS),
        ("fill-presumed-allowed", {"origin": "fill", "fill_settled": True}),
    ],
)
@pytest.mark.parametrize(("heaviest", "verdict"), [(400, "pass"), (401, "fail")])
def test_one_heavy_column_bars_R0_for_the_whole_building(project, rule, soil, heaviest, verdict):
    found = project(
        {"wetting": LEAK},
        layers={"loam": 4, "stiff": 20},
        loam=soil,
        building=SHED,
        N=300,
        presumed="final",
        others=[{"N": heaviest}],
    )
    assert found.verdict(rule) == verdict


def test_a_leak_bends_a_wall_over_the_length_that_it_wets(project):
    strip = {"shape": "strip", "b": 1, "N": 150, "layers": {"loam": 2.5, "stiff": 20}}
    found = project({"wetting": LEAK}, building=WALLS, loam=LOESS, **strip)
    # p = 180 kPa, so m = 2; one metre collapses, and the water spreads tan 50° each way.
    assert found.sides("collapse-sag") == pytest.approx(
        (2 * 0.03 / (2 * math.tan(math.radians(50))), 0.001)
    )


def test_a_frame_has_no_wall_to_sag(project):
    assert project({}, loam=LOESS).verdict("collapse-sag") == "not_applicable"


def test_walls_are_limited_on_their_mean_heave(project):
    swelling = {"swelling": True, "W": 0.26, "W_wetted": 0.29, "e": 0.8}
    strip = {"shape": "strip", "b": 1, "l": 20, "l_along": "x", "x": 0, "N": 5}
    found = project(
        {"wetting": {"kind": "gradual", "drying": False, "active_depth": 2}},
        layers={"loam": 2, "stiff": 20},
        loam=swelling,
        building=WALLS,
        others=[strip | {"y": 6, "depth": 2}],
        **strip | {"y": 0, "depth": 1},
    )
    # One metre under the first strip swells by 2 * 0.03/1.8; the second stands below it.
    assert found.sides("mean-heave") == pytest.approx((0.8 * 0.06 / 1.8 / 2, 0.025))
    assert found.verdict("heave-above-mean") == "warn"
    assert found.verdict("heave") == "not_applicable"


@pytest.mark.parametrize(
    ("rule", "soil"),
    [
        ("mud-below-base", {"IL": 1.2, "e": 1.7}),
        ("mud-below-base", {"kind": "mud"}),
        ("peat-below-base", {"organic": 0.15}),
    ],
)
@pytest.mark.parametrize(("crust", "verdict"), [(1, "warn"), (5, "warn"), (20, "pass")])
def test_mud_or_peat_that_carries_a_footing_is_flagged(site, rule, soil, crust, verdict):
    assert site(layers={"loam": crust, "clay": 20}, clay=soil).verdict(rule) == verdict


def test_a_pier_may_take_its_capacity_from_a_table(site):
    loads = [case(600), case(880, "ultimate", M_b=250)]
    found = site(building={"structure": "bridge"}, tabulated_capacity=400, loads=loads)
    # e = 250/1000, so the reduced base is 1.5 m by 2 m.
    assert found.sides("tabulated-capacity") == pytest.approx((1000, 400 * 3 / 1.2))
    assert found.verdict("bearing-capacity") == "not_applicable"


@pytest.mark.parametrize("layers", [{"loam": 30}, {"loam": 2.5, "stiff": 30}])
def test_capacity_on_collapsible_soil_takes_its_soaked_strength(project, layers):
    rule = "bearing-capacity" if len(layers) == 1 else "slip-circles"

    def outcome(soil):
        keys = {"layers": layers, "loads": both(300), "slip_method": "ordinary"}
        return project({"wetting": LEAK}, loam=soil, check_capacity=True, **keys).outcome(rule)

    assert outcome(LOESS).verdict == "missing"
    soaked = outcome(LOESS | {"phi_I_soaked": 10, "c_I_soaked": 5})
    assert soaked.capacity == pytest.approx(outcome({"phi_I": 10, "c_I": 5}).capacity)


@pytest.mark.parametrize("standard", ["tcvn9362", "bored-pile"])
def test_a_line_support_takes_annex_B_up_to_a_liquidity_index_of_1(site_data, standard):
    soil = {"id": "loam", "kind": "loam", "IL": 0.9, "e": 0.85, "gamma": 18, "tabulated": True}
    data = site_data(building=TOWER) | SUPPORT | {"standards": [standard]}
    project = project_from_data(data | {"soils": [soil | {"organic": 0, "origin": "alluvial"}]})
    world = run(project, load_model(project)).world
    found = [find(world, elements(world)["loam"], name)[0].step.value for name in ("c_I", "E")]
    # The rows that end at 0.75 give 16 kPa and 8 MPa; Table 19 divides the first by 3.3.
    assert found == pytest.approx([16 / 3.3, 8000])


def test_a_liquid_clay_of_unknown_void_ratio_is_flagged_as_mud(site_data, check_data):
    data = site_data(layers={"loam": 3, "clay": 20}, clay={"IL": 1.2})
    del data["soils"][1]["e"]
    assert check_data(data).verdict("mud-below-base") == "warn"


@pytest.mark.parametrize("key", ["collapse_pressure", "swell_pressure", "leaching_strain"])
def test_half_the_data_of_a_special_soil_do_not_make_it_ordinary(site, key):
    found = site(layers={"loam": 4, "stiff": 20}, loam={key: 0.01 if "strain" in key else 100})
    assert found.verdict("settlement") == "missing"
