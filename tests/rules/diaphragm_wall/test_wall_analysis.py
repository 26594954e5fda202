"""Whole projects through the wall rules: every input counts, and no gap passes unseen."""

import json
import math
from functools import cache
from pathlib import Path

import pytest
from pytest import approx

import checker

ROOT = Path(__file__).parents[3]
SAND = {
    "id": "S", "kind": "medium_sand", "gamma": 18, "gamma_sat": 20,
    "phi_I": 30, "c_I": 0, "phi_II": 30, "c_II": 0, "k_h": 20000,
}  # fmt: skip
CLAY = SAND | {"id": "C", "kind": "clay", "phi_I": 20, "c_I": 20, "cu": 60}
STRUT = {"id": "S1", "type": "strut", "depth": 1, "spacing": 4, "stiffness": 200000}
CANTILEVER = {
    "id": "W", "borehole": "B", "thickness": 0.6, "length": 16, "EI": 540000, "gamma_n": 1,
    "surcharge": 0, "wall_friction": 0, "seepage": "cut_off", "pit_width": 60,
    "moment_resistance": 2000, "shear_resistance": 2000, "stages": [{"dig_to": 5}],
}  # fmt: skip


@pytest.fixture(scope="module")
def check(checked):
    """The results for a 5 m cantilever in dry Rankine sand, with some keys changed."""

    @cache
    def by_rule(text):
        found = checked(json.loads(text)).to_dict("en")["results"]
        return {r["rule"].split("/")[1]: r for r in found}

    def results(soils=(SAND,), layers=(("S", 40),), water="none", borehole=(), **changes):
        hole = {"id": "B", "water_depth": water, **dict(borehole)}
        hole["layers"] = [{"soil": soil, "thickness": size} for soil, size in layers]
        wall = {key: value for key, value in (CANTILEVER | changes).items() if value is not None}
        return by_rule(json.dumps({"soils": soils, "boreholes": [hole], "walls": [wall]}))

    return results


def propped(*more, depth=7, **keys):
    stages = [{"dig_to": 1.5}, {"install": "S1"}, {"dig_to": depth, **keys}, *more]
    return {"supports": [STRUT], "stages": stages}


def test_embedment_of_a_cantilever_by_hand(check):
    phi = math.atan(math.tan(math.radians(30)) / 1.25)
    Kp = math.tan(math.pi / 4 + phi / 2) ** 2
    found = check()["embedment"]
    assert found["demand"] == approx(1.2 * 5 / (Kp ** (2 / 3) - 1), rel=1e-3)
    assert found["values"]["d_I"] == approx(5 / (9 ** (1 / 3) - 1), rel=1e-3)


def test_moment_of_a_cantilever_is_that_of_limit_equilibrium_in_stiff_soil(check):
    # The shear vanishes 2.5 m below the dig: 18 × (7.5³/3 − 3 × 2.5³) / 6.
    found = check(soils=[SAND | {"k_h": 5000000}], gamma_n=1.1)
    assert found["wall-moment"]["demand"] == approx(1.1 * 281.25, rel=0.01)


def test_a_wall_that_falls_fails_every_check_of_its_forces_and_names_the_stage(check):
    found = check(length=8, **propped())
    assert (found["equilibrium"]["verdict"], found["equilibrium"]["case"]) == ("fail", "3")
    for rule in ("deflection", "wall-moment", "wall-shear"):
        assert found[rule]["verdict"] == "fail"
        assert "no equilibrium at stage 3" in found[rule]["reason"]


@pytest.mark.parametrize(
    "changes",
    [
        {"surcharge": 20},
        {"ground_slope": 15},
        {"surface_loads": [{"source": "plant", "offset": 1, "width": 3, "q": 40}]},
        {"surface_loads": [{"source": "storage", "offset": 1, "Q": 80}]},
        {"compaction": {"depth": 3, "static_load": 20, "dynamic_load": 30}},
        {"vibration": {"source": "other", "velocity": 5, "surcharge": 10}},
        {"soils": [SAND | {"backfill": "local"}]},
        {"water": 6},
    ],
    ids=str,
)
def test_each_adverse_input_lengthens_the_wall_and_bends_it_more(check, changes):
    plain, loaded = check(), check(**changes)
    for rule in ("embedment", "wall-moment", "deflection"):
        assert loaded[rule]["demand"] > 1.01 * plain[rule]["demand"]


def test_flow_under_the_toe_is_checked_for_piping_and_a_false_cut_off_is_doubted(check):
    wet = {"water": 0, **propped(depth=8, pit_water_depth=8)}
    wet["stages"][0]["pit_water_depth"] = 2
    assert check(**wet)["cut-off"]["verdict"] == "review"
    wide, narrow = (check(**wet, seepage="under_toe", pit_width=b)["piping"] for b in (60, 10))
    assert wide["demand"] == approx(1.2 * 0.430, rel=0.01)
    assert (narrow["demand"], narrow["verdict"]) == (approx(1.2), "fail")


def test_piping_in_layered_ground_needs_permeabilities(check):
    found = check(
        [SAND, CLAY], [("C", 9), ("S", 30)], 2, seepage="under_toe", **propped(pit_water_depth=7.5)
    )
    assert found["piping"]["verdict"] == "missing"
    assert "soils[C].permeability" in found["piping"]["missing"]


def test_clay_over_sand_can_blow_out_though_no_aquifer_is_declared(check):
    pit = propped(pit_water_depth=7.5)
    found = check([SAND, CLAY], [("C", 9), ("S", 30)], 2, seepage="under_toe", **pit)["clay-plug"]
    assert (found["demand"], found["capacity"]) == approx((1.2 * 70, 2 * 18))
    assert found["verdict"] == "fail"
    enclosed = check([SAND, CLAY], [("C", 9), ("S", 5), ("C", 30)], 2, **pit)
    assert enclosed["clay-plug"]["verdict"] == "not_applicable"


def test_a_plug_that_holds_only_if_the_pit_drains_the_sand_under_it_is_for_review(check):
    site = [SAND, CLAY], [("C", 9), ("S", 30)], 2
    doubted = check(*site, **propped(pit_water_depth=7.5))["clay-plug"]
    assert doubted["verdict"] == "review"
    assert "pit_aquifer_head_depth in stage 3" in doubted["reason"]
    relieved = check(*site, **propped(pit_water_depth=7.5, pit_aquifer_head_depth=7.5))
    assert relieved["clay-plug"]["verdict"] == "pass"


def test_peat_under_clay_is_no_aquifer_and_needs_its_undrained_strength(check):
    peat = SAND | {"id": "P", "kind": "peat"}
    found = check([CLAY, peat], [("C", 9), ("P", 30)], 2, **propped(pit_water_depth=7.5))
    assert found["clay-plug"]["verdict"] == "not_applicable"
    assert found["undrained-stability"]["missing"] == ["soils[P].cu"]


def test_a_wall_that_hardly_moves_puts_at_rest_pressure_on_its_strut(check):
    strut = STRUT | {"stiffness": 9e6, "life": "permanent", "thermal_force": 0}
    stiff = propped() | {"supports": [strut | {"axial_resistance": 5000}], "EI": 9e6}
    found = check(soils=[SAND | {"k_h": 500000}], **stiff)
    assert found["at-rest-pressure"]["verdict"] == "pass"
    assert found["strut-resistance"]["demand"] > 1.1 * found["strut-resistance"]["values"]["P_d"]


def test_relief_wells_cure_a_blow_out(check):
    site = [SAND, CLAY], [("C", 18), ("S", 20)], 2, {"aquifer_depth": 18, "aquifer_head_depth": 0}
    assert check(*site, **propped(pit_water_depth=7.5))["blow-out"]["verdict"] == "fail"
    relieved = check(*site, **propped(pit_water_depth=7.5, pit_aquifer_head_depth=4))
    assert relieved["blow-out"]["verdict"] == "pass"


def test_soft_clay_that_stands_drained_fails_undrained(check):
    found = check([CLAY | {"cu": 15}], [("C", 40)], 1.5, **propped(pit_water_depth=7.5))
    assert found["embedment"]["verdict"] == "pass"
    assert found["undrained-stability"]["verdict"] == found["basal-heave"]["verdict"] == "fail"


def test_a_burst_pipe_floods_five_metres_of_sand(check):
    found = check(pipe={"type": "pressure", "depth": 1}, **propped())
    assert found["burst-pipe"]["values"]["flood_bottom"] == 6
    assert found["burst-pipe"]["demand"] > 1.3 * found["wall-moment"]["demand"]


def test_a_round_shaft_is_held_by_its_ring(check):
    strength = {"Rb": 17000, "gamma_cb": 0.85, "gamma_method": 0.7}
    ring = {"plan": "round", "radius": 6, "ring_modulus": "20 GPa", "strength": strength}
    found = check(length=13, stages=[{"dig_to": 12}], ring_moment_resistance=500, **ring)
    assert found["embedment"]["verdict"] == "not_applicable"
    # Nearly at-rest pressure, 0.5 × 18 × 12 kPa, a quarter of it uneven.
    assert found["ring-strength"]["values"]["ring_moment"] == approx(0.1488 * 27 * 36, rel=0.06)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"water": 2}, "pit_water_depth"),
        ({"water": 2, "stages": [{"dig_to": 5, "pit_water_depth": 6}], "seepage": None}, "seepage"),
        ({"borehole": {"aquifer_depth": 10}}, "aquifer_head_depth"),
        ({"surface_loads": [{"source": "building", "offset": 2, "q": 80}]}, "gamma_f"),
        ({"surface_loads": [{"source": "plant", "offset": 2}]}, "q"),
        ({"compaction": {"depth": 3, "static_load": 20}}, "dynamic_load"),
        ({"vibration": {"source": "other"}, "wall_friction": None}, "velocity"),
    ],
)
def test_half_a_description_is_missing_and_never_a_lighter_load(check, changes, key):
    found = check(**changes)["embedment"]
    assert found["verdict"] == "missing"
    assert any(name.endswith("." + key) for name in found["missing"])


def test_a_borehole_that_ends_above_the_toe_is_for_review(check):
    found = check(layers=[("S", 7)])
    assert found["embedment"]["verdict"] == found["deflection"]["verdict"] == "review"
    wet = check(
        layers=[("S", 7)], water=6, vertical_load=100, vertical_resistance=900, gamma_concrete=25
    )
    for rule in ("basal-heave", "undrained-stability", "vertical-capacity"):
        assert wet[rule]["verdict"] == "review"


def test_heave_is_not_dismissed_by_a_borehole_that_ends_at_the_toe(check):
    assert check(layers=[("S", 16)])["basal-heave"]["verdict"] == "review"


@pytest.mark.parametrize(
    ("stages", "words"),
    [
        ([{"dig_to": 2}, {"dig_to": 17}], "Stage 2 digs to 17 m, below the toe"),
        ([{"dig_to": 4}, {"dig_to": 3}], "Stage 2 digs to 3 m, above"),
        ([{"dig_to": 0.5}, {"install": "S1"}], "Stage 2 installs S1 at a depth of 1 m"),
        ([{"dig_to": 2}, {"install": "S1"}, {"install": "S1"}], "Stage 3 installs S1 a second"),
        ([{"dig_to": 2}, {"remove": "S1"}], "Stage 2 removes S1"),
    ],
)
def test_an_impossible_stage_is_an_input_error(check, stages, words):
    with pytest.raises(checker.InputError) as refusal:
        check(supports=[STRUT], stages=stages)
    assert any(words in problem.message.en for problem in refusal.value.problems)


def test_the_example_lacks_nothing_and_fails_nothing():
    results = checker.check(ROOT / "examples" / "basement.yaml").to_dict("en")["results"]
    assert not [r["rule"] for r in results if r["verdict"] in ("missing", "review", "fail")]
