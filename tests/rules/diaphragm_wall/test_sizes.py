"""`size` finds the shortest wall and bond, and does not shrink what a given resistance rests on."""

import math

import pytest

import checker
from checker.review.sizing import smallest

SAND = {
    "id": "S", "kind": "medium_sand", "gamma": 18, "phi_I": 30, "c_I": 0, "phi_II": 30, "c_II": 0,
    "k_h": 20000,
}  # fmt: skip
WALL = {
    "id": "W", "borehole": "B", "thickness": 0.6, "length": 16, "EI": 540000, "gamma_n": 1,
    "surcharge": 0, "surcharge_from_brief": True, "wall_friction": 0, "stages": [{"dig_to": 4}],
}  # fmt: skip
HOLE = {"id": "B", "water_depth": "none", "layers": [{"soil": "S", "thickness": 40}]}


def size(result, element):
    (found,) = smallest(result, element).found.values()
    return found


def test_a_cantilever_is_cut_to_its_embedment(checked):
    Kp = math.tan(math.pi / 4 + math.atan(math.tan(math.pi / 6) / 1.25) / 2) ** 2
    needed = 4 + 1.2 * 4 / (Kp ** (2 / 3) - 1)
    result = checked({"soils": [SAND], "boreholes": [HOLE], "walls": [WALL]})
    assert size(result, "W") == math.ceil(2 * needed) / 2


def test_a_wall_is_not_cut_short_of_the_length_that_its_given_resistance_is_for(checked):
    wall = WALL | {"vertical_load": 300, "vertical_resistance": 900, "gamma_concrete": 25}
    assert size(checked({"soils": [SAND], "boreholes": [HOLE], "walls": [wall]}), "W") == 16


@pytest.fixture
def anchor(pit):
    """Locked off at 400 kN and never dug further, so that this is its force."""
    pit["walls"] = [pit["walls"][0] | {"stages": [{"dig_to": 3}, {"install": "A1"}]}]
    return pit["walls"][0]["supports"][0]


def test_a_self_drilled_bond_is_cut_to_its_load(checked, pit, anchor):
    anchor["technique"] = "self_drilling"
    needed = 1.75 * 400 / (math.pi * 1.5 * 0.15 * 150)
    assert size(checked(pit), "A1") == math.ceil(2 * needed) / 2


def test_a_bond_with_a_given_resistance_is_not_sized(checked, pit, anchor):
    anchor["pullout_resistance"] = 900
    with pytest.raises(checker.InputError, match="A1"):
        smallest(checked(pit), "A1")
