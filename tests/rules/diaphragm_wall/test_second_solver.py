"""Whole staged projects against a solver that shares no code with the checker."""

import math
from functools import cache
from itertools import accumulate

import pytest
from pytest import approx

from checker.review.audit import audit
from tests.rules.diaphragm_wall.second_solver import analyse

KEYS = ("kind", "gamma", "gamma_sat", "phi_I", "c_I", "phi_II", "c_II", "k_h")
SOILS = {
    name: {"id": name, **dict(zip(KEYS, values, strict=True))}
    for name, values in {
        "fill": ("fill", 17, 17, 15, 4, 17, 5, 4000),
        "soft": ("clay", 16, 16.5, 0, 22, 0, 27.5, 2500),
        "stiff": ("clay", 19.5, 20, 0, 90, 0, 112.5, 20000),
        "loam": ("loam", 18.5, 19, 19, 14, 21, 17.5, 12000),
        "sand": ("fine_sand", 18, 20, 28, 0, 30, 0, 18000),
        "gravel": ("gravel", 20, 21.5, 36, 0, 38, 0, 60000),
    }.items()
}
SITES = {
    "dry sand": (math.inf, {"sand": 50}),
    "flooded sand": (-1, {"sand": 8, "gravel": 40}),
    "frictionless clay": (1.5, {"soft": 7, "stiff": 45}),
    "five layers": (3, {"fill": 1.5, "loam": 4, "soft": 3, "sand": 6, "gravel": 35}),
    "soft lens": (math.inf, {"sand": 9, "soft": 6, "gravel": 30}),
}
STRUT = {"type": "strut", "spacing": 5, "stiffness": 250000}
ANCHOR = {
    "type": "anchor", "spacing": 2, "angle": 25, "free_length": 14, "EA": 150000,
    "life": "temporary", "failure_dangerous": False, "pullout_resistance": 1000,
}  # fmt: skip
# The length, the depths of the digs, and the kind and prestress of a support between each two.
WALLS = {
    "cantilever": (14, [2, 4], []),
    "one strut": (16, [1.5, 7], [(STRUT, 100)]),
    "one anchor": (18, [2.5, 7], [(ANCHOR, 250)]),
    "strut and slack anchor": (14, [1.5, 4.5, 8], [(STRUT, 200), (ANCHOR, 0)]),
    "three anchors": (24, [2, 5.5, 9, 12], [(ANCHOR, 300), (ANCHOR, 450), (ANCHOR, 500)]),
}
TOLERANCE = 0.001


def project(site, scheme):
    (water, layers), (length, digs, members) = SITES[site], WALLS[scheme]
    supports, stages = [], []
    for number, dig in enumerate(digs):
        pumped = {"pit_water_depth": dig + 0.5} if dig + 0.5 > water else {}
        stages.append({"dig_to": dig, **pumped})
        if number < len(members):
            member, prestress = members[number]
            supports.append(
                member | {"id": f"S{number}", "depth": dig - 0.5, "prestress": prestress}
            )
            stages.append({"install": f"S{number}"})
    wall = {
        "id": "W", "borehole": "B", "length": length, "EI": 900000, "gamma_n": 1, "surcharge": 20,
        "seepage": "cut_off", "supports": supports, "stages": stages,
    }  # fmt: skip
    hole = {"id": "B", "water_depth": water if math.isfinite(water) else "none"}
    hole["layers"] = [{"soil": soil, "thickness": size} for soil, size in layers.items()]
    return {"soils": list(SOILS.values()), "boreholes": [hole], "walls": [wall]}


@cache
def second(site, scheme, group, **factors):
    water, layers = SITES[site]
    strata = list(zip(map(SOILS.get, layers), accumulate(layers.values()), strict=True))
    return analyse(project(site, scheme)["walls"][0], strata, water, group, **factors)


def by_rule(result):
    return {(one.element, one.rule.split("/")[1]): one for one in result.results}


@pytest.mark.parametrize("scheme", WALLS)
@pytest.mark.parametrize("site", SITES)
def test_a_staged_wall_agrees_with_the_second_solver(checked, site, scheme):
    found = by_rule(checked(project(site, scheme)))
    service, design = second(site, scheme, "II"), second(site, scheme, "I", water_factor=1.1)
    deflection, members = found["W", "deflection"], WALLS[scheme][2]
    if service:
        assert deflection.demand == approx(service["u"], rel=TOLERANCE)
        assert deflection.values["M_II"] == approx(service["M"], rel=TOLERANCE)
    else:
        assert deflection.verdict == "fail"
    for name in (f"S{number}" for number, (member, _) in enumerate(members) if member is ANCHOR):
        pullout = found[name, "anchor-pullout"]
        if design:
            assert pullout.demand == approx(design[name], rel=TOLERANCE)
            assert pullout.values["P_II"] == approx(service[name], rel=TOLERANCE)
        else:
            assert pullout.verdict == "fail"
    assert found["W", "equilibrium"].verdict == ("pass" if design else "fail")
    if len(members) > 1:
        reduced = second(site, scheme, "I", divisor=1.25)
        assert found["W", "toe-stability"].verdict == ("pass" if reduced else "fail")


def test_an_anchor_that_no_importance_factor_could_save_fails_without_one(checked):
    pit = project("flooded sand", "three anchors")
    del pit["walls"][0]["gamma_n"]
    forces, found = (
        second("flooded sand", "three anchors", "I", water_factor=1.1),
        by_rule(checked(pit)),
    )
    assert forces["S0"] < 1000 / 1.5 < forces["S1"]
    assert found["S0", "anchor-pullout"].missing == ["walls[W].gamma_n"]
    assert found["S1", "anchor-pullout"].verdict == "fail"
    assert found["S1", "anchor-pullout"].demand == approx(forces["S1"], rel=TOLERANCE)


@pytest.mark.parametrize(("share", "unsafe"), [(0.8, True), (1.2, False)])
def test_an_understated_force_is_unsafe_though_no_check_reads_it(checked, share, unsafe):
    right = second("dry sand", "one anchor", "II")
    claims = [
        {"element": "W", "quantity": "M_II", "value": round(share * right["M"], 1)},
        {"element": "W", "quantity": "M_d", "value": round(share**3 * right["M"], 1)},
        {"element": "S0", "quantity": "P_II", "value": round(share * right["S0"], 1)},
    ]
    findings = audit(checked(project("dry sand", "one anchor") | {"claims": claims}))
    found = [(entry["status"], entry["unsafe"]) for entry in findings.to_dict("en")["claims"]]
    assert found == [("differs", unsafe)] * 3
