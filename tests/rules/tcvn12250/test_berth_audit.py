"""An audit names each declared mistake from a number that was worked with it."""

import json

import pytest

import checker
from checker.review.audit import audit


@pytest.fixture
def wall(in_sand):
    """Down to the toe at 10 m, the area under σ′ is 644; saturated 964; at natural weight 900."""
    project = in_sand(
        structure="anchored_sheet_pile",
        toe_level=-8,
        vessel={"deadweight": 1000, "displacement": 1600, "draught": 2.6},
        bed="soil",
        surcharge=40,
        load_factors={"surcharge": 1.3, "vessel": 1.2, "water": 1},
        tie={"level": 1, "spacing": 2, "length": 14, "shape": "round", "diameter": 0.06},
        berthing={"force": 200},
        combinations=[{"case": "1", "kind": "basic", "anchor_reaction": 100}],
    )
    project["soils"][0]["phi_II"] = 35
    del project["berths"][0]["mooring_pull"]  # Without it no slip surface is searched.
    return project


@pytest.fixture
def cause(tmp_path):
    def found(project, quantity, value):
        claim = {"element": "B", "quantity": quantity, "value": value}
        path = tmp_path / "claimed.json"
        path.write_text(json.dumps(project | {"claims": [claim]}))
        (finding,) = audit(checker.check(path)).findings
        return finding.cause.id if finding.cause else finding.status

    return found


@pytest.mark.parametrize(
    ("quantity", "value", "mistake"),
    [
        ("E_a", 0.28 * (1.1 * 644 + 520), "agrees"),
        ("E_a", 0.28 * (1.1 * 964 + 520), "buoyancy-omitted"),
        ("E_a", 0.28 * (1.1 * 900 + 520), "buoyancy-omitted"),
        ("E_p", 5.67 * 0.9 * 20 * 4**2 / 2, "buoyancy-omitted"),
        ("E_a", 0.28 * (1.1 * 644 + 400), "loads-confused"),
        ("E_a", 0.22 * (1.1 * 644 + 520), "groups-confused"),
        ("E_a", 0.28 * 0.9397 * (1.1 * 644 + 520), "friction-applied-twice"),
        ("E_p", 8.743 * 0.9 * 10 * 4**2 / 2, "full-wall-friction"),
        ("H_x", 200, "loads-confused"),
        ("T_tie", 100, "per-metre-as-per-anchor"),
        ("T_nb", 100 - 0.9 * 18 * 14 * 0.06 / 4, "per-metre-as-per-anchor"),
        ("k_n", 1.10, "class-understated"),
        ("berth_class", "II", "class-by-displacement"),
        ("required_depth", 2.6 + 0.2, "depth-reserve-omitted"),
    ],
)
def test_a_mistake_is_named(cause, wall, quantity, value, mistake):
    assert cause(wall, quantity, value if isinstance(value, str) else f"{value:.2f}") == mistake


def test_a_gravity_wall_weighed_in_air(cause, in_sand):
    block = {"width": 4, "top": 2, "bottom": -4, "gamma": 24}
    caisson = in_sand(structure="caisson", toe_level=-4, blocks=[block])
    del caisson["berths"][0]["mooring_pull"]
    assert cause(caisson, "G_structure", f"{4 * 6 * 24}") == "buoyancy-omitted"


def test_water_left_out_of_the_thrust(cause, wall):
    wall["berths"][0]["combinations"][0]["groundwater_level"] = 1
    assert cause(wall, "E_w", "0.0") == "water-omitted"


@pytest.mark.parametrize(
    ("mistake", "quantity", "soil", "water"),
    [
        ("groups-confused", "M_g", {"phi_II": 30}, {}),
        ("water-omitted", "M_t", {}, {"groundwater_level": 0}),
        ("buoyancy-omitted", "M_g", {}, {"groundwater_level": -28, "water_level": -28}),
    ],
)
def test_a_mistake_on_a_circle_is_named(cause, check, wall, mistake, quantity, soil, water):
    """The claim is the right answer to the project that the author had in mind."""
    case = {"case": "1", "kind": "basic", "groundwater_level": 1.9, "mooring_pull": 0}
    wall["berths"][0] |= {"structure": "cantilever_sheet_pile"}
    wall["berths"][0] |= {"tie": {"shape": "round"}, "combinations": [case]}
    imagined = wall | {"soils": [wall["soils"][0] | soil]}
    value = check(imagined, combinations=[case | water])["circular-slip"].values[quantity]
    assert cause(wall, quantity, f"{value:.0f}") == mistake
