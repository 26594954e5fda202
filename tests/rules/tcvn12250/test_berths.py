"""Whole projects: the examples, each family of structure, and contradictory input."""

import math

import pytest
from pytest import approx

import checker
from checker.resources import TEMPLATES

OPEN = ("fail", "missing", "review")
STEEL = {"shape": "round", "steel": "other", "R_y": 300000}
SAND = {"id": "S", "kind": "medium_sand", "gamma": 18, "gamma_sat": 20, "E": 30000}
SAND |= {"phi_I": 30, "c_I": 0, "phi_II": 30, "c_II": 0}


def unsettled(results):
    return {rule: one.verdict for rule, one in results.items() if one.verdict in OPEN}


def in_sand(**berth):
    """A class III berth 6 m high in uniform sand, with the water 2 m below its deck."""
    common = {
        "id": "B",
        "use": "cargo",
        "vessel": {"deadweight": 1000},
        "borehole": "H",
        "deck_level": 2,
        "bed_level": -4,
        "low_water_levels": {"p97": 0},
        "flood_levels": {"p5": 1},
        "construction_water_level": 0,
        "surcharge": 0,
        "mooring_pull": 0,
    }
    return {
        "format": 1,
        "standards": ["tcvn12250"],
        "soils": [SAND],
        "boreholes": [{"id": "H", "water_depth": 2, "layers": [{"soil": "S", "thickness": 30}]}],
        "berths": [common | berth],
    }


def test_the_examples_and_the_starter_leave_nothing_open(check, sheet_pile, gravity):
    assert unsettled(check(sheet_pile)) == unsettled(check(gravity)) == {}
    assert checker.check(TEMPLATES / "starters" / "berth.yaml").exit_code() == 0


def test_free_earth_support_by_hand(check):
    """Active 0.28 × 1.1σ, with σ = 18z to the water and 16 + 10z below; passive 5.67 × 0.9 × 10."""
    results = check(
        in_sand(
            structure="anchored_sheet_pile",
            toe_level=-8,
            tie={"level": 2, "spacing": 2, "net_area": 0.002} | STEEL,
            working_factors={"embedment": 1},
        )
    )
    t = results["sheet-embedment"].demand
    z, active, passive = 6 + t, 0.308, 51.03
    moment = active * (48 + 8 * (z**2 - 4) + 10 * (z**3 - 8) / 3)
    assert moment == approx(passive * t**2 / 2 * (6 + 2 * t / 3), rel=1e-3)
    reaction = active * (36 + 16 * (z - 2) + 5 * (z**2 - 4)) - passive * t**2 / 2
    assert results["tie-tension"].demand == approx(reaction * 2 / 0.002, rel=1e-3)


def test_a_block_by_hand(check):
    """G = 4 × (24 × 6 − 10 × 4) = 416; thrust 0.28 × 260 = 72.8, with a moment of 0.28 × 562.7."""
    block = {"width": 4, "top": 2, "bottom": -4, "gamma": 24}
    results = check(in_sand(structure="caisson", toe_level=-4, blocks=[block]))
    friction = 72.8 * math.tan(math.radians(20))
    eccentricity = (0.28 * 562.67 - 2 * friction) / (416 + friction)
    assert results["waiver-eccentricity"].demand == approx(eccentricity, rel=1e-3)
    assert results["waiver-pressure"].demand == approx((416 + friction) / 4, rel=1e-3)
    assert results["waiver-pressure"].capacity == approx(0.9 * (1.15 * 4 * 10 + 5.59 * 10))
    # The pressure is too high for the waiver, so the deformations are asked for.
    assert results["wall-settlement"].verdict == "missing"


def test_a_wall_that_no_depth_can_hold_fails(check):
    project = in_sand(
        structure="cantilever_sheet_pile", toe_level=-5, working_factors={"embedment": 1}
    )
    assert check(project)["sheet-embedment"].verdict == "fail"


def test_lost_load_factors_are_asked_for_and_the_designers_forces_replace_them(check, sheet_pile):
    results = check(sheet_pile, load_factors=None)
    assert results["sheet-strength"].verdict == results["tie-tension"].verdict == "missing"
    given = {"case": "1", "kind": "basic", "wall_moment": 500, "anchor_reaction": 130}
    results = check(sheet_pile, load_factors=None, combinations=[given])
    assert (results["sheet-strength"].verdict, results["sheet-strength"].demand) == ("fail", 500)
    assert results["tie-tension"].demand == approx(130 * 1.6 / 0.0026)


def test_the_open_factor_of_ct38_goes_to_review_until_it_is_settled(check, sheet_pile):
    tie = sheet_pile["berths"][0]["tie"] | {"steel": "CT38"}
    assert check(sheet_pile, tie=tie)["tie-tension"].verdict == "review"
    assert check(sheet_pile, tie=tie | {"m_d": 0.38})["tie-tension"].verdict == "fail"


def test_low_water_from_a_gauge_record(check, sheet_pile):
    """Of 999 days at 1 mm steps, the 970th highest is 29 mm above the lowest."""
    record = [-1 + day / 1000 for day in range(999)]
    results = check(sheet_pile, low_water_levels=None, daily_levels=record)
    assert results["water-depth"].capacity == approx(3.8 - 0.971)


def test_a_piled_deck_is_not_asked_for_a_wall(check):
    results = check(in_sand(structure="piled_deck", toe_level=-20, piles={"spacing": 3}))
    asked = {str(key) for one in results.values() for key in one.missing}
    assert results["usual-pile-spacing"].verdict == "pass"
    assert not [key for key in asked if "facing" in key or ".tie" in key or "blocks" in key]


def test_contradictory_levels_are_refused_all_at_once(check, sheet_pile):
    with pytest.raises(checker.InputError) as refusal:
        check(sheet_pile, bed_level=5, toe_level=6, flood_levels={"p1": 3, "p5": 3.8})
    said = " ".join(problem.message.en for problem in refusal.value.problems)
    for words in ("below the deck", "below the bed", "rarer flood", "between the bed and the deck"):
        assert words in said


def test_overlapping_blocks_are_refused(check, gravity):
    blocks = gravity["berths"][0]["blocks"]
    with pytest.raises(checker.InputError):
        check(gravity, blocks=[*blocks, {"width": 1, "top": 2, "bottom": 0, "gamma": 24}])
