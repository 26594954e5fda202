"""Errata with both readings. M1 is 2 by 3 m."""

import pytest

ERRATA = """
errata:
  E1: {clause: '1', printed: TEXT, adopted: TEXT, evidence: TEXT, confidence: %s}
  E2: {clause: '1', printed: TEXT, adopted: TEXT, evidence: TEXT, confidence: open}
tables:
  T: {name: TEXT, unit: m, axes: [{name: x, lookup: linear}],
      rows: [[0, 3], [1, 3], [2, {value: 3, erratum: E1, printed: 0}]]}
---
"""
TURNS = "b <= erratum(E1, l, printed=1[m])"


def written(office, condition, confidence="likely", **keys):
    check = f"for: footing\nchecks:\n  c: {{HEAD, require: '{condition}'}}"
    return office.write(ERRATA % confidence + check, **keys)


@pytest.mark.parametrize(
    ("condition", "confidence", "verdict"),
    [
        (TURNS, "likely", "review"),
        (TURNS, "open", "review"),
        (TURNS, "certain", "pass"),
        (TURNS, "open, impossible: true", "pass"),
        ("b <= erratum(E1, 1[m], printed=l)", "open", "review"),
        ("b <= erratum(E1, l, printed=b)", "open", "pass"),
        ("l <= erratum(E1, b, printed=1[m])", "open", "fail"),
        ("b <= erratum(E1, l, printed=x)", "open", "review"),
        ("x <= erratum(E1, l, printed=b)", "open", "missing"),
        ("b <= T(1.5)", "open", "review"),
        ("b <= T(1.2)", "open", "pass"),
    ],
)
def test_a_verdict_has_to_stand_under_both(office, condition, confidence, verdict):
    assert written(office, condition, confidence).outcome().verdict == verdict


def test_numbers_follow_the_adopted_reading_and_both_are_shown(office):
    document = written(office, TURNS).check().to_dict()
    assert document["errata"] == ["firm/E1"]
    assert document["results"][0]["capacity"] == 3
    assert document["results"][0]["readings"] == [
        {"printed": [], "verdict": "pass", "demand": 2, "capacity": 3},
        {"printed": ["firm/E1"], "verdict": "fail", "demand": 2, "capacity": 1},
    ]


def test_a_cell_of_no_weight_is_not_footnoted(office):
    assert written(office, "b <= T(1)").check().errata == ()


def test_errata_are_also_tried_together(office):
    condition = "b + erratum(E1, 0, printed=0.6[m]) + erratum(E2, 0, printed=0.6[m]) <= l"
    found = written(office, condition).outcome()
    assert (found.verdict, found.alternatives[1].errata) == ("review", ("firm/E1", "firm/E2"))


@pytest.mark.parametrize(
    ("use", "verdict", "capacity"), [("adopted", "pass", 3), ("printed", "fail", 1)]
)
def test_a_project_pins_a_reading(office, use, verdict, capacity):
    found = written(office, TURNS, readings=[{"erratum": "firm/E1", "use": use}]).outcome()
    assert (found.verdict, found.capacity) == (verdict, capacity)


def test_a_pin_must_name_an_erratum(office):
    written(office, TURNS, readings=[{"erratum": "firm/E9", "use": "printed"}])
    assert "There is no firm/E9" in office.refusal()


@pytest.mark.parametrize("where", ["True, printed=False", "False, printed=True"])
def test_a_reading_that_decides_which_elements_are_checked(office, where):
    rules = f"""
for: project
sets:
  some: {{name: TEXT, from: footings, where: 'erratum(E1, {where})'}}
---
for: some
checks:
  c: {{HEAD, require: l <= b}}
"""
    assert office.write(ERRATA % "open" + rules).verdicts()["c", "M1"] == "review"
