"""The examples beside the rules: those of the bundled packs, and how any is judged."""

import pytest

from checker.engine.examples import examples
from checker.engine.lint import lint
from checker.engine.model import Model
from checker.engine.packs import find_packs
from checker.intake.schema import project_schema
from checker.report.figures.catalogue import figure_faults

RULES = """
for: footing
quantities:
  s:
    unit: cm
    value: b / 30 + sum(L.thickness for L in borehole.layers if b > 5[m])
    examples: [%s]
  reading: {value: 'method.statistics.Reading(id, 0, 1)'}
  points:
    value: count(method.statistics.mean_curve([reading]))
    examples: [%s]
checks:
  c: {HEAD, require: b <= l, examples: [%s]}
"""
NO_LAYERS = "borehole.layers: []"


def load(name, folders=()):
    packs = find_packs(folders)
    return Model([packs[name]], packs, project_schema()), packs[name]


@pytest.mark.parametrize("name", find_packs())
def test_a_bundled_pack_is_clean_and_its_examples_hold(name):
    model, pack = load(name)
    cases = examples(model, pack)
    faults = [*lint(model, pack), *figure_faults(model, pack), *(case.fault() for case in cases)]
    assert cases
    assert [fault.describe("en") for fault in faults if fault] == []


def fault_of(office, quantity="", method="", check=""):
    office.write(RULES % (quantity, method, check))
    (example,) = examples(*load("firm", [office.pack]))
    return example.fault()


@pytest.mark.parametrize(
    ("expected", "holds"),
    [
        ("value: 0.0667", True),
        ("value: 6.67 cm", True),
        ("value: 6.66 cm", False),
        ("value: 6.67", False),
        ("value: 7 cm", False),
        ("value: 0", False),
        ("value: 7 cm, within: 5 %", True),
        ("verdict: review", False),
    ],
)
def test_a_value_holds_to_its_last_digit(office, expected, holds):
    example = f"{{given: {{b: 200 cm, {NO_LAYERS}}}, {expected}}}"
    assert (fault_of(office, example) is None) == holds


@pytest.mark.parametrize(
    ("example", "holds"),
    [
        ("{given: {b: 2, l: 3}, verdict: pass, demand: 2, capacity: 3}", True),
        ("{given: {b: 2, l: 3}, verdict: pass, demand: 3}", False),
        ("{given: {b: 2, l: 3}, verdict: fail}", False),
        ("{given: {b: 2}, verdict: missing}", True),
    ],
)
def test_an_example_of_a_check(office, example, holds):
    assert (fault_of(office, check=example) is None) == holds


@pytest.mark.parametrize(
    "given",
    [
        *("bb: 1", "b: wide", "b: [1]", "b: {c: 1}", "b: 2 kPa", "b: 2 feet", "b: 1e999", "b: nan"),
        *("shape: pad", "raise_R: 1", "today: soon", "today: 2026-13-45", "today: []", "index: x"),
        *(
            "loads: 1",
            "loads: [1]",
            "borehole: HK1",
            "reading: {q: 1}",
            "project.project.date: 1-1",
        ),
    ],
)
def test_a_malformed_example_is_a_fault_with_its_line(office, given):
    assert fault_of(office, f"{{given: {{{given}}}, verdict: missing}}").place.line == 6


def test_a_preset_result_is_never_handed_to_a_method(office):
    assert fault_of(office, method="{given: {reading.p: 1}, verdict: missing}") is None
