import json
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml
from click.testing import CliRunner

from checker.cli.main import commands
from checker.problems import InputError
from checker.resources import SCHEMAS

EXAMPLE = Path(__file__).parents[2] / "examples" / "audit.yaml"


def statuses(audit):
    return [finding.status for finding in audit.findings]


@pytest.mark.parametrize(
    ("value", "status"),
    [
        ("35,1 T/m2", "agrees"),
        ("3.5 kG/cm2", "agrees"),
        ("0.4 MPa", "agrees"),  # 350.7 rounds to this at one digit
        ("0.40 MPa", "differs"),
        ("354", "agrees"),  # 0.9 %
        ("355", "differs"),  # 1.2 %
    ],
)
def test_a_claim_agrees_within_its_rounding_or_the_tolerance(audited, pad, value, status):
    assert statuses(audited(pad, ("R", value))) == [status]


def test_a_wrong_coefficient_differs_and_its_consequences_follow(audited, pad):
    pad["footings"][0]["loads"][0]["N"] = 2200  # p = 396.7
    audit = audited(pad, ("mean-pressure", "đạt"), ("R", "401.1"), ("A", "2.55"))
    verdict, R, A = audit.findings
    assert statuses(audit) == ["follows", "follows", "differs"]
    assert (A.cause.id, A.cause.erratum) == ("misprint", "tcvn9362/E9")
    assert A.difference == pytest.approx(1 / 1.55)
    assert [(c.right.rule, c.right.verdict, c.claimed.verdict) for c in A.changes] == [
        ("tcvn9362/mean-pressure", "fail", "pass")
    ]
    assert (R.follows_from, verdict.follows_from) == ([A], [R])
    assert A.unsafe and R.unsafe and verdict.unsafe


def test_a_second_mistake_on_top_of_the_first_differs_too(audited, pad):
    # 1.4 × (2.55 × 3 × 18 + 7.21 × 1.5 × 18), with l for b
    _, R = audited(pad, ("A", "2.55"), ("R", "465.3")).findings
    assert (R.status, R.cause.id) == ("differs", "sides-swapped")
    assert R.from_own == pytest.approx(401.06, abs=0.01)


def test_rounding_never_excuses_a_claimed_pass(audited, pad):
    pad["footings"][0]["loads"][0]["N"] = 1926  # p = 351.0 against R = 350.7
    audit = audited(pad, ("p", "351"), ("R", "351"), ("mean-pressure", "pass"))
    assert statuses(audit) == ["agrees", "agrees", "differs"]
    assert audit.findings[2].unsafe


@pytest.mark.parametrize(
    ("quantity", "value", "unsafe"), [("R", "300", False), ("R", "380", True), ("p", "345", False)]
)
def test_the_side_is_that_of_the_checks(audited, pad, quantity, value, unsafe):
    assert audited(pad, (quantity, value)).findings[0].unsafe is unsafe


def test_a_side_of_a_check_stands_for_its_quantity(audited, pad):
    audit = audited(pad, ("mean-pressure.demand", "300"), ("mean-pressure.capacity", "351"))
    assert statuses(audit) == ["differs", "agrees"]
    assert audit.findings[0].cause.id == "footing-weight-omitted"
    pad["footings"][0]["loads"][0]["M_l"] = 100
    with pytest.raises(InputError, match="its quantities: R"):
        audited(pad, ("edge-pressure.capacity", "421"))


def test_no_cause_is_named_unless_it_gives_the_claim(audited, pad):
    assert audited(pad, ("R", "287.3")).findings[0].cause is None


def test_a_slip_in_the_unit_of_an_input_is_found(audited, pad):
    pad["soils"][0]["c_II"] = 8
    # 350.66 + 1.4 × 9.21 × 0.8, with c in T/m²
    assert audited(pad, ("R", "361.0")).findings[0].cause.id == "unit-slip"


def test_a_claim_without_the_data_is_unverifiable(audited, pad):
    del pad["soils"][0]["E"]
    audit = audited(pad, ("S", "2 cm"), ("settlement", "pass"))
    assert statuses(audit) == ["unverifiable"] * 2
    assert "soils[L1].E" in audit.findings[0].reason.en
    assert audit.exit_code() == 3


def test_a_pressure_under_an_overturned_footing_differs(audited, pad):
    pad["footings"][0]["loads"][0]["M_l"] = 3200
    finding = audited(pad, ("p_edge", "400")).findings[0]
    assert (finding.status, finding.unsafe) == ("differs", True)


def test_a_claim_keeps_its_layer_when_earlier_claims_change_the_zone(audited, pad):
    soft = {"id": "L2", "kind": "clay", "IL": 0.8, "gamma": 17, "phi_II": 8, "c_II": 10, "E": 6000}
    pad["soils"].append(soft)
    pad["boreholes"][0]["layers"] = [
        {"soil": "L1", "thickness": 3.5},
        {"soil": "L2", "thickness": 30},
    ]
    # α = 0.414 + (0.463 − 0.414)/4 = 0.426 at m = 2, n = 1.5; times 300 − 27.
    audit = audited(pad, ("p", "300"), ("p_oz", "116.4", ("case", "C1, L2")))
    assert statuses(audit) == ["differs", "follows"]


def test_checks_with_no_claim_are_listed(audited, pad):
    pad["footings"][0]["loads"][0]["M_l"] = 100
    omitted = {o.source.key for o in audited(pad, ("R", "351"), ("p", "330")).omitted}
    assert {"edge-pressure", "settlement"} <= omitted
    assert "mean-pressure" not in omitted


@pytest.mark.parametrize(
    ("claim", "hint"),
    [
        (("gama_II", "18"), "gamma_II"),
        (("R", "350", ("element", "M11")), "M1"),
        (("p", "330", ("case", "C11")), "C1"),
        (("R", "350", ("case", "C11")), "C1"),
        (("R", "2 m"), "kPa"),
        (("mean-pressure", "330"), "pass or fail"),
    ],
)
def test_a_claim_that_names_nothing_is_an_error_with_a_suggestion(audited, pad, claim, hint):
    with pytest.raises(InputError, match=hint):
        audited(pad, claim)


def test_a_value_that_depends_on_the_case_needs_one(audited, pad):
    pad["footings"][0]["loads"].append({"case": "C2", "state": "service", "N": 900})
    with pytest.raises(InputError, match="C2"):
        audited(pad, ("p", "330"))


def run(*arguments):
    return CliRunner().invoke(commands, [*map(str, arguments), "--lang", "en"])


def test_the_example_gives_json_and_a_report(tmp_path):
    done = run("audit", EXAMPLE, "--format", "json", "-o", tmp_path / "review.html")
    document = json.loads(done.stdout)
    jsonschema.validate(document, yaml.safe_load((SCHEMAS / "result.yaml").read_text("utf-8")))
    assert done.exit_code == 1
    assert [claim["cause"] for claim in document["claims"] if claim["status"] == "differs"] == [
        "lever-arm-omitted",
        "beta-omitted",
        "misprint",
        "buoyancy-omitted",
        "footing-weight-omitted",
    ]
    report = (tmp_path / "review.html").read_text("utf-8")
    assert "Comments for the designer" in report and "(page 7)" in report


def test_a_sheet_of_claims_is_written_filled_in_and_audited(tmp_path, pad):
    project, sheet = tmp_path / "p.json", tmp_path / "claims.xlsx"
    project.write_text(json.dumps(pad))
    assert run("audit", project).exit_code == 2
    assert run("init", "claims", project, "-o", sheet).exit_code == 0
    book = openpyxl.load_workbook(sheet)
    filled = {"R": "350.7", "p": "300", "mean-pressure": "pass"}
    for row in book.active.iter_rows(min_row=2):
        row[4].value = filled.get(row[2].value)
    book.save(sheet)
    claims = json.loads(run("audit", project, "--claims", sheet, "--format", "json").stdout)[
        "claims"
    ]
    assert {c["quantity"]: c["status"] for c in claims} == {
        "R": "agrees",
        "p": "differs",
        "mean-pressure": "agrees",
    }
