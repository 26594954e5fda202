import json

import jsonschema_rs
import pytest
import yaml

import checker
from checker.resources import SCHEMAS

WITH_MANUAL = "for: footing\nchecks:\n  c: {HEAD, require: b <= l}\nmanual:\n  m: {HEAD}"
SIGNED = [{"rule": "firm/m", "by": "The designer", "document": "Drawing 4"}]


def codes(office):
    return tuple(
        office.run("check", office.project, *more).exit_code for more in ([], ["--strict"])
    )


@pytest.mark.parametrize(
    ("condition", "level", "expected"),
    [
        ("b <= l", "shall", (0, 0)),
        ("l <= b", "shall", (1, 1)),
        ("l <= b", "should", (0, 3)),
        ("x <= b", "shall", (3, 3)),
        ("x <= b", "should", (0, 0)),
        ("1 / 0 < 1", "shall", (3, 3)),
        ("b <= 1", "shall", (2, 2)),
    ],
)
def test_exit_codes(office, condition, level, expected):
    assert codes(office.requiring(condition, f"level: {level}")) == expected


def test_strict_wants_the_checklist_attested(office):
    assert codes(office.write(WITH_MANUAL)) == (0, 3)
    assert codes(office.write(WITH_MANUAL, attestations=SIGNED)) == (0, 0)


@pytest.mark.parametrize(
    ("more", "keys"),
    [
        ("", {"footings": []}),
        ("", {"footings": [], "manifest": "elements: [footings]"}),
        ("when: b > l", {}),
    ],
)
def test_a_pack_with_nothing_to_check_is_no_pass(office, more, keys):
    ran = office.requiring("b <= l", more, **keys).run("check", office.project)
    assert ran.exit_code == 3
    assert "The project has no element for Office to check." in ran.stdout


def test_bad_input_goes_to_standard_error_and_overwrites_nothing(office, tmp_path):
    report = tmp_path / "report.json"
    report.write_text("earlier")
    ran = office.write(standards=["frim"]).run("check", office.project, "-o", report)
    assert (ran.exit_code, ran.stdout, report.read_text()) == (2, "", "earlier")
    assert f"{office.project}:" in ran.stderr and "There is no pack frim" in ran.stderr
    assert office.run("check", tmp_path / "absent.yaml").exit_code == 2
    assert office.run("check").exit_code == 2


def test_a_failure_still_writes_its_report(office, tmp_path):
    report = tmp_path / "report.json"
    assert office.requiring("l <= b").run("check", office.project, "-o", report).exit_code == 1
    assert json.loads(report.read_text(encoding="utf-8"))["summary"]["fail"] == 1


def test_json_of_every_verdict_fits_the_schema_and_is_what_python_gets(office):
    rules = """
    for: footing
    errata:
      E1: {clause: '1', printed: TEXT, adopted: TEXT, evidence: TEXT, confidence: open}
    checks:
      dry: {HEAD, require: b <= borehole.water_depth}
      narrow: {HEAD, require: l <= b}
      usual: {HEAD, require: l <= b, level: should}
      placed: {HEAD, require: x <= b}
      read: {HEAD, require: 'erratum(E1, b, printed=2 * l) <= l'}
      round: {HEAD, require: b <= l, when: shape == 'circle'}
    manual: {m: {HEAD}, n: {HEAD}}
    """
    ran = office.write(rules, attestations=SIGNED).run("check", office.project, "--format", "json")
    document = json.loads(ran.stdout, parse_constant=pytest.fail)
    jsonschema_rs.validate(yaml.safe_load((SCHEMAS / "result.yaml").read_bytes()), document)
    assert list(document["summary"].values()) == [1] * 8
    assert document["results"][3]["missing"] == ["footings[M1].x"]
    result = checker.check(str(office.project), rules=[str(office.pack)])
    assert json.loads(result.to_json("en")) == document
    assert result.exit_code() == ran.exit_code == 1


@pytest.mark.parametrize(
    ("limit", "language", "words"),
    [
        ("2 / 1.004", "en", ["1.004", "2 / 1.992 m"]),
        ("2 / 1.004", "vi", ["1,004", "2 / 1,992 m"]),
        ("1.99999", "en", ["1.00001", "2 / 1.99999 m"]),
    ],
)
def test_a_narrow_failure_is_not_rounded_into_a_pass(office, limit, language, words):
    ran = office.requiring(f"b <= {limit} * 1[m]").run("check", office.project, language=language)
    assert ran.exit_code == 1
    assert all(f" {word} " in ran.stdout for word in words), ran.stdout


@pytest.mark.parametrize("name", ["[red]M1[/red]", "{{7*7}}", "<b>M1</b>", "=1+1", "{b}", "%s"])
def test_names_are_shown_as_typed(office, name):
    rules = """
    for: footing
    quantities:
      q: {value: [{fail: {vi: x, en: '{id} is {b} wide'}}]}
    checks:
      c: {HEAD, require: q > 0}
      d: {HEAD, require: x > 0}
    """
    office.write(rules, project={"name": name}, footings=[{"id": name, "b": 2}])
    text = office.run("check", office.project).stdout
    assert text.startswith(f"{name}\n")
    assert f"{name} is 2 m wide" in text and f"footings[{name}].x" in text


def test_a_pack_cannot_send_control_characters_to_the_terminal(office):
    ran = office.write('for: "foot\\a\\ring"').run("check", office.project)
    assert "There is no foot  ing." in ran.stderr


def test_of_several_projects_the_worst_code_is_returned(office, tmp_path):
    first = office.requiring("b <= l", footings=[{"id": "M1"}]).project.rename(tmp_path / "a.yaml")
    office.requiring("b <= l", footings=[{"id": "M1", "b": 3, "l": 2}])
    ran = office.run("check", first, office.project, "--format", "json")
    assert ran.exit_code == 1
    assert [project["exit"] for project in json.loads(ran.stdout)["projects"]] == [3, 1]
