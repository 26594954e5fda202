"""An audit names each known mistake.

A wrong claim is worked by hand, or is the right answer to a project with the mistake typed in.
"""

import copy
import math

import pytest

from checker.review.audit import audit

LOAM = {
    "id": "L", "kind": "loam", "gamma": 19, "phi_I": 16, "c_I": 12, "phi_II": 20, "c_II": 18,
    "k_h": 15000,
}  # fmt: skip
CANTILEVER = {
    "soils": [LOAM],
    "boreholes": [{"id": "H", "water_depth": 1, "layers": [{"soil": "L", "thickness": 50}]}],
    "walls": [
        {
            "id": "W", "borehole": "H", "thickness": 0.8, "length": 24, "EI": 1280000,
            "gamma_n": 1, "surcharge": 20, "seepage": "cut_off", "moment_resistance": 2000,
            "stages": [{"dig_to": 4, "pit_water_depth": 4.5}],
        }
    ],
}  # fmt: skip
BERM = {
    "soils": [LOAM],
    "berms": [
        {
            "id": "B",
            "ground": [[-10, 0], [0, 0], [8, 4], [20, 4]],
            "strata": [{"soil": "L"}],
            "water": [[0, 0], [8, 3]],
        }
    ],
}
GROUP_II = {"soils": {"phi_I": 20, "c_I": 18}}
DRY = {"boreholes": {"water_depth": "none"}, "walls": {"stages": [{"dig_to": 4}]}}


def found(result, element, rule):
    return next(
        o for o in result.results if (o.element, o.source.id.split("/")[1]) == (element, rule)
    )


@pytest.fixture
def cause(checked):
    def of(project, element, quantity, value, **more):
        claim = {"element": element, "quantity": quantity, "value": round(value, 4), **more}
        (entry,) = audit(checked(project | {"claims": [claim]})).to_dict("en")["claims"]
        assert entry["status"] == "differs"
        return entry["cause"]

    return of


def changed(project, changes):
    project = copy.deepcopy(project)
    for rows, keys in changes.items():
        project[rows][0].update(keys)
    return project


@pytest.mark.parametrize(
    ("mistake", "changes"),
    [
        ("surcharge-omitted", {"walls": {"surcharge": 0}}),
        ("wall-friction-omitted", {"walls": {"wall_friction": 0}}),
        ("cohesion-omitted", {"soils": {"c_I": 0}}),
        ("groups-confused", GROUP_II),
        ("water-omitted", DRY),
    ],
)
def test_a_moment_worked_from_the_wrong_data(checked, cause, mistake, changes):
    wrong = found(checked(changed(CANTILEVER, changes)), "W", "wall-moment").values["M_d"]
    assert cause(CANTILEVER, "W", "M_d", wrong) == mistake


@pytest.mark.parametrize(
    ("mistake", "changes"), [("groups-confused", GROUP_II), ("water-omitted", DRY)]
)
def test_a_slip_circle_under_a_wall(checked, cause, mistake, changes):
    wrong = found(checked(changed(CANTILEVER, changes)), "W", "overall-stability").capacity
    assert cause(CANTILEVER, "W", "k_st", wrong) == mistake


@pytest.mark.parametrize(
    ("mistake", "changes"),
    [("groups-confused", GROUP_II), ("water-omitted", {"berms": {"water": "none"}})],
)
def test_a_slip_circle_in_a_berm(checked, cause, mistake, changes):
    wrong = found(checked(changed(BERM, changes)), "B", "berm-stability").capacity
    assert cause(BERM, "B", "k_st", wrong) == mistake


def test_an_embedment_without_its_margins(checked, cause):
    right = found(checked(CANTILEVER), "W", "embedment")
    for mistake, wrong in (
        ("pivot-margin-omitted", right.demand / 1.2),
        ("strength-not-reduced", 1.2 * right.values["d_I"]),
    ):
        assert cause(CANTILEVER, "W", "required_embedment", wrong) == mistake


def test_water_pressure_without_its_factor(cause):
    assert cause(CANTILEVER, "W", "water_at_foot", 35, case="L") == "water-factor-omitted"


@pytest.fixture
def anchored(pit):
    """Locked off at 400 kN and never dug further, so that this is the anchor's force."""
    wall = pit["walls"][0] | {"stages": [{"dig_to": 3}, {"install": "A1"}]}
    return pit | {"walls": [wall]}


@pytest.mark.parametrize(
    ("mistake", "element", "quantity", "wrong"),
    [
        ("per-metre-as-per-anchor", "A1", "P_d", 400 / 2),
        ("inclination-omitted", "A1", "P_d", 400 * math.cos(math.pi / 6)),
        ("reaction-as-anchor-load", "A1", "P_d", 400 * math.cos(math.pi / 6) / 2),
        ("anchor-factor-omitted", "A1", "R_t_d", 1650.3),
        ("anchor-class-confused", "A1", "R_t_d", 1650.3 / 1.5),
        # 7 m of water over the bond's centre adds 70 kPa to 142 kPa.
        ("bond-overburden-total", "A1", "sigma_0g", 93.88 * 212 / 142),
        ("construction-effects-omitted", "N1", "total_settlement", 0.016),
    ],
)
def test_an_anchor_and_its_neighbour(cause, anchored, mistake, element, quantity, wrong):
    assert cause(anchored, element, quantity, wrong) == mistake


@pytest.mark.parametrize(
    ("mistake", "quantity", "wrong"),
    [
        ("temperature-omitted", "N_d", 2000),
        # 2256.6 kN on 185.35 cm², and 37.5 + 67.7 kNm on 2689 cm³.
        ("second-order-omitted", "strut_stress", 121750 + 39120),
    ],
)
def test_a_strut(cause, pit, mistake, quantity, wrong):
    wall = pit["walls"][1] | {"stages": [{"dig_to": 2}, {"install": "S1"}]}
    wall["supports"] = [wall["supports"][0] | {"prestress": 2000}]
    assert cause(pit | {"walls": [wall]}, "S1", quantity, wrong) == mistake
