"""The published calculations of the textbook and the thesis, audited as a user would."""

import json
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner

from checker.cli.main import commands

AUDITS = Path(__file__).parents[3] / "examples/audits"


@cache
def audit(name):
    """Claims by element and quantity, and results by element and rule."""
    done = CliRunner().invoke(commands, ["audit", str(AUDITS / f"{name}.yaml"), "--format", "json"])
    found = json.loads(done.stdout)
    claims = {(claim["element"], claim["quantity"]): claim for claim in found["claims"]}
    return claims, {(result["element"], result["rule"]): result for result in found["results"]}


def statuses(name):
    return {key: claim["status"] for key, claim in audit(name)[0].items()}


@pytest.mark.parametrize("name", ["osterberg", "grouted-anchor"])
def test_sound_examples_agree_as_rounded(name):
    assert list(statuses(name).values()) == ["agrees"] * 5


def test_grouted_anchor_has_a_bulb_just_over_the_usual_size():
    claims, results = audit("grouted-anchor")
    assert 1533 < claims["A", "R_anchor"]["computed"] < 1583
    size = results["A", "bored-pile/anchor-usual-size"]
    assert (size["verdict"], size["demand"]) == ("warn", pytest.approx(0.656, abs=1e-3))


def test_misprinted_table_cells_are_found():
    claims, _ = audit("bearing-factors")
    assert [claim["cause"] for claim in claims.values()] == ["misprint", None, "misprint"]
    assert list(statuses("bearing-factors").values()) == ["differs", "agrees", "differs"]


def test_sample_cages_and_one_area_are_rejected_and_the_rafts_accepted():
    found = statuses("barrettes")
    wrong = {element for (element, _), status in found.items() if status == "differs"}
    assert wrong == {"L20", "L30", "B1200"}
    assert list(found.values()).count("agrees") == 3


@pytest.mark.parametrize(
    ("key", "kPa"),
    [
        (("T", "p_a_water"), 21.64),  # (18 + 1.5 × 16.9) × 0.7855 − 12.41
        (("T", "p_a_base"), 25.92),  # 48.8 × 0.7855 − 12.41
        (("A", "p_a_support"), 27.29),  # 75.05 × 0.4885 − 9.37
        (("A", "p_a_cut"), 43.71),  # 108.65 × 0.4885 − 9.37
    ],
)
def test_thesis_active_pressures_are_wrong(key, kPa):
    claim = audit("sachipana")[0][key]
    assert (claim["status"], claim["computed"]) == ("differs", pytest.approx(kPa, abs=0.02))
    assert claim["unsafe"] == (key != ("A", "p_a_cut"))  # the only one that it overstates


def test_thesis_leaves_out_the_water():
    claim = audit("sachipana")[0]["A", "water_slope"]
    assert (claim["status"], claim["cause"]) == ("differs", "water-omitted")
    assert claim["computed"] == pytest.approx(62 / 7.7)


def test_thesis_slips_in_its_cubic_root_and_moment_and_the_rest_follows():
    found = statuses("sachipana")
    assert {found["A", name] for name in ("cubic_x1", "x_m", "M_cut")} == {"differs"}
    assert {found["A", name] for name in ("cubic_x2", "cubic_x0", "N_k")} == {"follows"}
    claims, _ = audit("sachipana")
    assert claims["A", "M_cut"]["cause"] == "moment-term-halved"
    assert claims["A", "N_k"]["computed"] > 2 * 199.9


def test_statics_rules_out_the_thesis_cantilever():
    claims, results = audit("cantilever")
    moment = claims["T0", "M_statics"]
    assert (moment["status"], moment["unsafe"]) == ("differs", True)
    assert moment["computed"] == pytest.approx(480, rel=0.02)
    assert claims["T1", "M_staged"]["status"] == "unverifiable"
    assert results["T0", "anchored-wall/movement"]["verdict"] == "fail"
    assert results["T0", "bored-pile/unanchored-depth"]["verdict"] == "fail"


def test_thesis_design_breaks_its_own_rules():
    _, results = audit("three-basements")
    assert set(statuses("three-basements").values()) == {"unverifiable"}
    assert results["T", "anchored-wall/toe-clay"]["verdict"] == "fail"
    assert results["project", "bored-pile/survey-boreholes"]["verdict"] == "fail"
    for anchor in ("A1", "A2"):
        assert results[anchor, "anchored-wall/free-length"]["verdict"] == "fail"
        assert results[anchor, "anchored-wall/bulb-soil"]["verdict"] == "warn"
