"""Whole projects through the rules that use the slip solver, against values worked by hand."""

import copy
import json
import math

import pytest

import checker


@pytest.fixture
def run(tmp_path):
    def results(project):
        path = tmp_path / "project.json"
        path.write_text(json.dumps({"format": 1, **project}))
        found = checker.check(path).to_dict()["results"]
        return {result["rule"].split("/")[1]: result for result in found}

    return results


def changed(project, rows, **keys):
    project = copy.deepcopy(project)
    project[rows][0].update(keys)
    return project


def hole(water, *layers):
    rows = [{"soil": soil, "thickness": thickness} for soil, thickness in layers]
    return [{"id": "H", "water_depth": water, "layers": rows}]


BERM = {
    "standards": ["diaphragm-wall"],
    "soils": [{"id": "A", "kind": "loam", "gamma": 20, "phi_I": 20, "c_I": 6, "cu": 25}],
    "berms": [
        {
            "id": "B",
            "ground": [[-20, 0], [0, 0], [0, 5], [20, 5]],
            "strata": [{"soil": "A", "undrained": True}],
            "water": "none",
        }
    ],
}


def test_an_undrained_vertical_berm_has_taylors_factor(run):
    result = run(BERM)["berm-stability"]
    assert result["verdict"] == "fail"
    assert result["capacity"] == pytest.approx(3.83 * 25 / (20 * 5), rel=0.005)


def test_a_berm_with_no_word_on_water_is_missing(run):
    project = copy.deepcopy(BERM)
    del project["berms"][0]["water"]
    assert run(project)["berm-stability"]["missing"] == ["berms[B].water"]


def test_only_a_permanent_load_may_hold_a_berm_up(run):
    def factor(**load):
        slope = [[-20, 0], [0, 0], [10, 5], [30, 5]]
        loads = [{"x": -20, "width": 20, "q": 30, **load}] if load else []
        return run(changed(BERM, "berms", ground=slope, loads=loads))["berm-stability"]["capacity"]

    assert factor(permanent=False) == pytest.approx(factor())
    assert factor(permanent=True) > 1.1 * factor()


def test_a_given_circle_on_a_berm_is_a_quarter_disc(run):
    project = changed(BERM, "berms", circle={"x": 0, "y": 5, "r": 5})
    expected = 25 * math.pi / 2 * 25 / (20 * 125 / 3)
    assert run(project)["given-circle"]["capacity"] == pytest.approx(expected, rel=0.005)


def test_an_undrained_pit_in_deep_clay_tends_to_5_52_cu(run):
    clay = {"id": "A", "kind": "clay", "gamma": 20, "phi_I": 20, "c_I": 6, "cu": 20}
    wall = {"id": "W", "borehole": "H", "length": 12, "surcharge": 20, "seepage": "cut_off"}
    project = {
        "standards": ["diaphragm-wall"],
        "soils": [clay],
        "boreholes": hole(0, ("A", 60)),
        "walls": [wall | {"stages": [{"dig_to": 4, "pit_water_depth": 4}]}],
    }
    result = run(project)["overall-stability-undrained"]
    assert result["verdict"] == "fail"
    assert result["capacity"] == pytest.approx(5.52 * 20 / (20 * 4 + 20), rel=0.02)


SAND = {"id": "S", "kind": "medium_sand", "gamma": 18, "gamma_sat": 20}
STRENGTH = {"phi_I": 30, "c_I": 0, "phi_II": 30, "c_II": 0}
BERTH = {
    "standards": ["tcvn12250"],
    "soils": [SAND | STRENGTH],
    "boreholes": hole(6, ("S", 50)),
    "berths": [
        {
            "id": "B",
            "use": "cargo",
            "structure": "cantilever_sheet_pile",
            "vessel": {"deadweight": 2000},
            "flood_levels": {"p1": 5, "p5": 5, "p10": 5},
            "low_water_levels": {"p99": 0, "p97": 0, "p95": 0},
            "deck_level": 6,
            "bed_level": 0,
            "toe_level": -6,
            "length": 100,
            "borehole": "H",
            "surcharge": 0,
            "mooring_pull": 0,
        }
    ],
}


def in_clay(c, **keys):
    project = changed(BERTH, "berths", circle={"x": 0, "y": 6, "r": 12}, **keys)
    return changed(project, "soils", kind="clay", phi_I=0, phi_II=0, c_I=c, c_II=c)


# The retained block alone drives: 18·∫ (144 − y²)/2 dy over 6 m. The arc spans 150°.
DRIVING, ARC = 18 * (144 * 6 - 72) / 2, 144 * math.radians(150)


def test_the_given_circle_of_a_berth_in_clay(run):
    result = run(in_clay(30))["given-circle"]
    assert result["demand"] == pytest.approx(DRIVING, rel=0.005)
    assert result["capacity"] == pytest.approx(1.15 * 30 * ARC / 1.2, rel=0.005)


@pytest.mark.parametrize(("ratio", "verdict"), [(0.94, "fail"), (0.98, "review"), (1.02, "pass")])
def test_a_class_four_berth_that_passes_out_of_equilibrium_is_for_review(run, ratio, verdict):
    project = in_clay(ratio * DRIVING / ARC, vessel={"deadweight": 200})
    assert run(project)["given-circle"]["verdict"] == verdict


def test_a_cut_tie_is_asked_for_only_where_it_decides(run):
    def given_circle(ratio, **tie):
        tie = {"level": 3, "length": 20, **tie}
        case = {"case": "TH1", "kind": "basic", "service_reaction": 200}
        keys = {"structure": "anchored_sheet_pile", "tie": tie, "combinations": [case]}
        return run(in_clay(ratio * DRIVING / ARC, **keys))["given-circle"]

    assert given_circle(1.1)["verdict"] == "pass"
    assert given_circle(0.9)["verdict"] == "fail"
    assert given_circle(1.0)["missing"] == ["berths[B].tie.slip_resistance"]
    held = given_circle(1.0, slip_resistance=500)["values"]["M_g"]
    assert held == pytest.approx(DRIVING + 200 * 3, rel=0.005)


def test_a_circle_that_sinks_to_the_end_of_the_borehole_never_passes(run):
    project = in_clay(60) | {"boreholes": hole(6, ("S", 14))}
    assert run(project)["circular-slip"]["verdict"] == "review"


def test_a_short_berth_gains_from_its_ends(run):
    results = run(changed(BERTH, "berths", length=20))
    for name in ("circular-slip", "broken-line-slip"):
        assert results[f"spatial-{name}"]["utilisation"] < results[name]["utilisation"]
    assert run(BERTH)["spatial-circular-slip"]["verdict"] == "not_applicable"


def test_stronger_piles_hold_a_slope_better(run):
    def utilisation(moment):
        piles = {"size": 0.5, "spacing": 3, "rows": [1, 6, 11], "deck_width": 12}
        piles["moment_capacity"] = moment
        project = changed(BERTH, "berths", structure="piled_deck", toe_level=-4, piles=piles)
        return run(project)["circular-slip"]["utilisation"]

    assert utilisation(900) < utilisation(10)


def test_an_angle_wall_slides_under_rankines_thrust(run):
    blocks = [
        {"width": 0.5, "top": 6, "bottom": 0.01, "gamma": 25},
        {"width": 6, "top": 0.01, "bottom": 0, "gamma": 25},
    ]
    project = changed(BERTH, "berths", structure="angle_wall", toe_level=0, blocks=blocks)
    result = run(project)["plane-sliding"]
    # High water stands 1 m under the deck on both sides.
    thrust = 1.1 * (18 / 2 + 18 * 5 + 10 * 25 / 2) / 3
    weight = 0.95 * 0.5 * (25 * 6 - 10 * 5) + 0.9 * 5.5 * (18 + 10 * 5)
    assert result["demand"] == pytest.approx(thrust, rel=0.015)
    assert result["capacity"] == pytest.approx(1.15 * weight * 0.55 / 1.2, rel=0.01)


CLAY = {"kind": "clay", "gamma": 18, "phi_I": 0, "c_I": 30, "cv": 5000}
FOOTING = {
    "standards": ["tcvn9362"],
    "soils": [{"id": "F", "kind": "fill", "gamma": 18}, CLAY | {"id": "A"}, CLAY | {"id": "B"}],
    "boreholes": hole("none", ("F", 0.01), ("A", 1), ("B", 20)),
    "footings": [
        {
            "id": "M",
            "borehole": "H",
            "shape": "strip",
            "b": 2,
            "depth": 0.01,
            "check_capacity": True,
            "loads": [{"case": "U", "state": "ultimate", "N": 240}],
        }
    ],
}


@pytest.mark.parametrize(("moment", "pressure"), [(0, 120), (48, 150)])
def test_a_strip_on_layered_clay_carries_5_52_c_on_its_reduced_width(run, moment, pressure):
    loads = [{"case": "U", "state": "ultimate", "N": 240, "M_b": moment}]
    result = run(changed(FOOTING, "footings", loads=loads))["slip-circles"]
    assert result["capacity"] == pytest.approx(5.52 * 30 / pressure, rel=0.01)
    assert result["verdict"] == ("fail" if moment else "pass")


def test_a_slope_beside_a_footing_lowers_its_ratio(run):
    project = changed(FOOTING, "footings", near_slope={"distance": 0, "height": 3, "angle": 45})
    assert run(project)["slip-circles"]["verdict"] == "fail"


def test_the_two_methods_disagree_on_sand_until_one_is_chosen(run):
    loads = [{"case": "U", "state": "ultimate", "N": 1000}]
    project = changed(FOOTING, "footings", depth=1.5, loads=loads)
    project["soils"] = [SAND | STRENGTH | {"id": name} for name in "FAB"]
    project["boreholes"] = hole("none", ("A", 2), ("B", 20))
    verdicts = [
        run(changed(project, "footings", **keys))["slip-circles"]["verdict"]
        for keys in ({}, {"slip_method": "ordinary"}, {"slip_method": "bishop"})
    ]
    assert verdicts == ["review", "fail", "pass"]
