import json

import pytest

RULES = """
for: footing
quantities:
  A: {name: {vi: Diện tích, en: Area}, unit: m2, value: b * l}
  s: {name: TEXT, unit: cm, value: x / 100}
---
for: footing.loads
quantities:
  p: {clause: '4.10', name: {vi: Áp lực, en: Pressure}, unit: kPa,
      value: N / A + gamma_mean * depth}
"""


def explain(office, *arguments, language="en", **keys):
    return office.write(RULES, **keys).run("explain", office.project, *arguments, language=language)


def test_a_number_is_traced_to_its_inputs_and_defaults(office):
    lines = explain(office, "M1", "p", "--case", "B").stdout.splitlines()
    assert lines[0].endswith(" = (900 / 6) + 20 × 1.5 = 180 kPa   [4.10]")
    for words in (
        "A = b · l = 2 × 3 = 6 m²",
        "input footings[M1].b]",
        "default of footings[M1].gam",
    ):
        assert any(words in line for line in lines[1:]), words


def test_vietnamese(office):
    text = explain(office, "M1", "firm/p", "--case", "A", language="vi").stdout
    assert "Áp lực" in text and "20 × 1,5 = 130 kPa" in text


def test_json_has_every_case(office):
    steps = json.loads(explain(office, "M1", "p", "--format", "json").stdout)["steps"]
    assert {step["of"]: step["value"] for step in steps} == {
        "M1, A": 130,
        "M1, B": 180,
        "M1, C": 230,
    }
    origins = {used["quantity"]: used["origin"] for used in steps[0]["from"]}
    assert origins == {"N": "input", "A": "formula", "gamma_mean": "default", "depth": "input"}


def test_an_unknown_number_names_what_it_lacks(office):
    assert "= ?   [footings[M1].x]" in explain(office, "M1", "s").stdout


def test_infinity_stays_out_of_json(office):
    ran = explain(office, "HK1", "water_depth", "--format", "json")
    assert json.loads(ran.stdout)["steps"][0]["value"] is None


def test_a_name_is_shown_as_typed(office):
    ran = explain(office, "[red]<b>", "b", footings=[{"id": "[red]<b>", "b": 2}])
    assert "footings[[red]<b>].b" in ran.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["M11", "p"], "There is no M11. Is it M1?"),
        (["M1", "dept"], "There is no dept. Is it depth?"),
        (["M1", "p", "--case", "Z"], "There is no Z."),
    ],
)
def test_what_is_not_there(office, arguments, message):
    ran = explain(office, *arguments)
    assert ran.exit_code == 2 and message in ran.stderr
