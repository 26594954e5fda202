"""Anchors, bracing, the trench and neighbours, on whole projects."""

import math

import pytest

import checker


@pytest.fixture
def anchored(pit):
    pit["walls"] = pit["walls"][:1]
    return pit["walls"][0]


@pytest.fixture
def anchor(anchored):
    return anchored["supports"][0]


@pytest.fixture
def run(pit, checked):
    return lambda: by_rule(checked(pit))


def by_rule(result):
    results = result.to_dict("en")["results"]
    return {(r["element"], r["rule"].removeprefix("diaphragm-wall/")): r for r in results}


@pytest.fixture(scope="module")
def results(read_pit, checked):
    return by_rule(checked(read_pit()))


def test_a_full_description_leaves_nothing_open_for_supports_and_neighbours(results):
    unsettled = [
        key
        for key, result in results.items()
        if key[0] in ("A1", "S1", "F1", "N1") and result["verdict"] in ("missing", "review", "fail")
    ]
    assert unsettled == []


def test_a_grouted_anchor_by_annex_h(results):
    # σ′v = 142 kPa, σ0g = 93.88 kPa, A1 = 491.6, Kp = 3.589; its failure is dangerous.
    pullout = results["A1", "anchor-pullout"]
    assert pullout["values"]["R_t_k"] == pytest.approx(1650.3, rel=1e-3)
    assert pullout["capacity"] == pytest.approx(1650.3 / 1.75, rel=1e-3)


def test_the_free_length_clears_the_wedge_by_a_metre(results):
    # The mean φ is 26.5°, so the wedge stands at 58.25°.
    least = (13.5 * math.sin(math.radians(31.75)) + 1) / math.sin(math.radians(88.25))
    assert results["A1", "anchor-free-length"]["demand"] == pytest.approx(least)


def test_clearances_are_measured_to_the_nearest_corner_of_the_neighbour(results):
    tendon, bond = results["A1", "tendon-clearance"], results["A1", "bond-clearance"]
    assert tendon["capacity"] == pytest.approx(1.5 * math.cos(math.pi / 6) + 2.5 / 2 - 0.075)
    assert bond["capacity"] == pytest.approx(math.hypot(10.392 - 8.5, 8.5 - 1) - 0.125, rel=1e-4)
    assert (bond["case"], bond["demand"]) == ("N1", 6)


def test_construction_effects_are_added_to_a_neighbours_settlement(results):
    assert results["N1", "neighbour-settlement"]["demand"] == pytest.approx(0.016 * 1.15)


def test_a_strut_carries_its_thermal_force(results):
    # EA = 3.892e6 kN, so 700.6 kN between rigid ends and 700.6 / 2.730 between these.
    values = results["S1", "strut-stress"]["values"]
    assert values["N_d"] - values["P_d"] == pytest.approx(256.6, rel=1e-3)


def test_a_force_per_metre_and_a_force_per_anchor_are_both_given(anchored, anchor, run):
    anchor.update(angle=0, spacing=2.5, prestress=250, pullout_resistance=700)
    anchored["stages"] = [{"dig_to": 3}, {"install": "A1"}]
    pullout = run()["A1", "anchor-pullout"]
    assert (pullout["demand"], pullout["unit"]) == (pytest.approx(250), "kN")
    assert pullout["values"]["H_d"] == pytest.approx(100)


@pytest.mark.parametrize("sand", [8, 2], ids=["partly", "wholly"])
def test_a_bond_below_the_borehole_is_not_judged(pit, anchor, run, sand):
    pit["boreholes"][1]["layers"][1]["thickness"] = sand
    results = run()
    assert results["A1", "anchor-pullout"]["verdict"] == "review"
    assert results["A1", "anchor-bond-soil"]["verdict"] == "review"


def test_a_bond_partly_in_liquid_clay_fails(pit, anchor, run):
    pit["soils"].append({"id": "L3", "kind": "clay", "IL": 1.2, "gamma": 16})
    pit["boreholes"][1]["layers"][0] = {"soil": "L3", "thickness": 9.5}
    bond = run()["A1", "anchor-bond-soil"]
    assert (bond["verdict"], bond["demand"]) == ("fail", pytest.approx(2))


def test_a_trench_is_not_judged_without_the_load_of_the_building_beside_it(anchored, run):
    anchored["surface_loads"] = []
    results = run()
    assert results["W1", "trench-stability"]["verdict"] == "review"
    assert results["N1", "neighbour-load"]["verdict"] == "warn"


def test_a_trench_fails_when_the_slurry_sinks_to_the_water_table(anchored, run):
    anchored["slurry_depth"] = 4
    results = run()
    assert results["W1", "trench-stability"]["verdict"] == "fail"
    assert results["W1", "slurry-head"]["verdict"] == "fail"


def test_the_worst_anchor_as_built_is_named(anchor, run):
    anchor["as_built"] = [{"name": "7", "axis_deviation": 2}, {"name": "8", "axis_deviation": -6}]
    axis = run()["A1", "anchor-built-axis"]
    assert (axis["verdict"], axis["case"]) == ("fail", "8")


def test_a_strut_beyond_its_euler_load_fails(pit, run):
    pit["walls"] = pit["walls"][1:]
    pit["walls"][0]["supports"][0]["buckling_length_y"] = 80
    stress = run()["S1", "strut-stress"]
    assert stress["verdict"] == "fail"
    assert "buckles in plan" in stress["reason"]


def test_a_section_with_no_hollow_is_refused(pit, run):
    pit["member_sections"][0].update(height="100 mm", web="50 mm")
    with pytest.raises(checker.InputError, match="thinner than the section"):
        run()


@pytest.fixture
def strutted(pit):
    pit["walls"] = pit["walls"][1:]
    return pit["walls"][0]


def test_a_strut_in_saturated_clay_does_not_pass_without_its_undrained_force(pit, strutted, run):
    del pit["soils"][0]["cu"]
    pit["boreholes"][0]["water_depth"] = 2
    assert run()["S1", "strut-stress"]["missing"] == ["soils[L1].cu"]


def test_a_strut_beside_a_water_main_does_not_pass_without_the_burst(strutted, run):
    strutted["neighbours"] = [{"id": "P", "type": "water_service", "distance": 2}]
    assert run()["S1", "strut-stress"]["verdict"] == "missing"


def test_a_strut_takes_its_share_when_an_anchor_is_lost(pit, anchored, anchor, run):
    anchor["prestress"] = 800
    prop = {"id": "S1", "type": "strut", "depth": 2.5, "spacing": 6, "stiffness": 900000}
    anchored["supports"].append(prop | {"life": "permanent", "thermal_force": 0})
    anchored["supports"][-1]["axial_resistance"] = 3000
    anchored["stages"] = [{"dig_to": 3}, {"install": "A1"}, {"install": "S1"}]
    strut = run()["S1", "strut-resistance"]
    # It goes in unloaded, and can gain no more than the lost third of three anchors' pull.
    assert strut["values"]["P_d"] == 0
    assert 0 < strut["demand"] < 800 * math.cos(math.pi / 6)


def test_a_tie_rod_is_checked_for_a_burst_pipe(anchored, run):
    tie = {"id": "A1", "type": "tie", "depth": 1, "spacing": 2, "stiffness": 50000}
    anchored.update(
        supports=[tie | {"pullout_resistance": 100}], pipe={"type": "pressure", "depth": 4.5}
    )
    assert run()["A1", "anchor-pullout-special"]["verdict"] == "fail"
