"""Whole projects: the examples, each family of structure, and contradictory input."""

import math
from pathlib import Path

import pytest
from pytest import approx

import checker
from checker.resources import TEMPLATES

OPEN = ("fail", "missing", "review")
STEEL = {"shape": "round", "steel": "other", "R_y": 300000}


def unsettled(results):
    return {rule: one.verdict for rule, one in results.items() if one.verdict in OPEN}


def test_the_examples_and_the_starter_leave_nothing_open():
    examples = sorted((Path(__file__).parents[3] / "examples").glob("berth-*.yaml"))
    paths = [*examples, TEMPLATES / "starters" / "berth.yaml"]
    assert [checker.check(path).exit_code() for path in paths] == [0, 0, 0]


def test_free_earth_support_by_hand(check, in_sand):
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


def test_a_block_by_hand(check, in_sand):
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


def test_a_wall_that_no_depth_can_hold_fails(check, in_sand):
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
    pinned = sheet_pile | {"readings": [{"erratum": "tcvn12250/E19", "use": "printed"}]}
    assert check(pinned, tie=tie)["tie-tension"].verdict == "fail"


def test_low_water_from_a_gauge_record(check, sheet_pile):
    """Of 999 days at 1 mm steps, the 970th highest is 29 mm above the lowest."""
    record = [-1 + day / 1000 for day in range(999)]
    results = check(sheet_pile, low_water_levels=None, daily_levels=record)
    assert results["water-depth"].capacity == approx(3.8 - 0.971)


def test_a_piled_deck_is_not_asked_for_a_wall(check, in_sand):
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


def test_an_internal_tie_does_not_resist_sliding(check, in_sand):
    blocks = [
        {"width": 0.4, "top": 2, "bottom": -3.5, "gamma": 25},
        {"width": 1.5, "top": -3.5, "bottom": -4, "gamma": 25},
    ]
    wall = in_sand(structure="angle_wall", toe_level=-4, blocks=blocks)
    loose = check(wall)["plane-sliding"]
    pulled = [{"case": "1", "kind": "basic", "anchor_reaction": 60}]
    tied = check(wall, tie={"level": 1, "slope": 70}, combinations=pulled)["plane-sliding"]
    assert (tied.verdict, tied.capacity) == ("fail", approx(loose.capacity))


def test_a_plate_in_the_active_wedge_does_not_pass(check, sheet_pile):
    results = check(sheet_pile, tie=sheet_pile["berths"][0]["tie"] | {"length": 5})
    assert results["plate-stability"].verdict == "review"
    # The mean of 7 m at 30° and 1 m at 18° is 28.5°.
    assert results["plate-distance"].demand == approx(
        8 * math.tan(math.radians(30.75)) + 3.4 * math.sqrt(3)
    )


def test_a_tie_in_pieces_is_asked_for_its_hinges(check, sheet_pile):
    assert check(sheet_pile, hinges=None)["hinge-eye"].verdict == "missing"


def test_the_bollard_block_of_an_unanchored_wall_is_checked(check, in_sand):
    block = {"scheme": 2, "reaction": 300, "tie_area": 0.001}
    wall = in_sand(structure="cantilever_sheet_pile", toe_level=-11, tie=STEEL, bollard_block=block)
    result = check(wall)["bollard-tie"]
    assert (result.verdict, result.demand, result.capacity) == ("fail", approx(3e5), approx(2.25e5))


def test_a_raked_wall_is_not_asked_for_a_plate(check, sheet_pile):
    gone = dict.fromkeys(["anchor_plate", "washer", "bearing_pad", "hinges"])
    raked = {"structure": "raked_sheet_pile", "tie": {"level": 2}, "piles": {"rake": 0.33}}
    results = check(sheet_pile, **raked, **gone)
    assert "missing" not in unsettled(results).values()
    assert results["raking-piles"].verdict == "manual"


def test_the_anchor_reaction_is_in_doubt_until_it_is_redistributed(check, sheet_pile):
    plain, raised = check(sheet_pile), check(sheet_pile, redistribution=1.4)
    assert raised["tie-tension"].demand == approx(1.4 * plain["tie-tension"].demand)
    assert plain["anchor-reaction"].verdict == "manual"
    assert raised["anchor-reaction"].verdict == "not_applicable"


@pytest.mark.parametrize(
    ("rail", "load"), [({"loaded_rail": "outer"}, 130), ({"loaded_rail": "inner"}, 50), ({}, 130)]
)
def test_table_10_loads_either_rail(check, in_sand, rail, load):
    """Only the outer rail stands over this 4 m block, and the inner is too far to push it."""
    crane = {"kind": "portal_16", "offset": 2, "gauge": 16, "beam_width": 1, "horizontal_load": 0}
    block = {"width": 4, "top": 2, "bottom": -4, "gamma": 24}
    results = check(
        in_sand(structure="caisson", toe_level=-4, blocks=[block], crane=crane, section_length=20),
        combinations=[{"case": "1", "kind": "basic"} | rail],
    )
    friction = 72.8 * math.tan(math.radians(20))
    assert results["waiver-pressure"].demand == approx((416 + friction + load) / 4, rel=1e-3)
    assert results["both-rails"].verdict == ("fail" if rail else "not_applicable")


def test_a_circle_that_passes_out_of_equilibrium_goes_to_review(check, in_sand):
    """In class IV, (C.1) is met down to M_g/M_t = 1.1/1.15."""
    wall = in_sand(structure="cantilever_sheet_pile", toe_level=-8, temporary=True)
    wall["berths"][0]["circle"] = {"x": 0, "y": 3, "r": 11.2}

    def on_clay(c):
        wall["soils"][0] |= {"kind": "clay", "phi_I": 0, "phi_II": 0, "c_I": c, "c_II": c}
        return check(wall)["given-circle"]

    strong = on_clay(40)
    balancing = 40 * 1.15 / 1.1 * strong.demand / strong.capacity
    found = [on_clay(ratio * balancing) for ratio in (1.01, 0.98, 0.95)]
    assert [one.verdict for one in found] == ["pass", "review", "fail"]
    assert found[1].capacity / found[1].demand == approx(0.98 * 1.15 / 1.1)
