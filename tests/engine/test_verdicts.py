"""M1 is 2 by 3 m, with service loads A (600 kN) and B (900 kN), and ultimate load C (1200 kN)."""

import json

import pytest

SERVICE = """
for: footing
sets:
  service: {name: TEXT, from: loads, where: state == 'service', needed: %s}
---
for: footing.service
checks:
  c: {HEAD, require: 'N / (b * l) <= 200[kPa]'}
"""
ULTIMATE_ONLY = [
    {"id": "M1", "b": 2, "l": 3, "loads": [{"case": "C", "state": "ultimate", "N": 1}]}
]


@pytest.mark.parametrize(
    ("condition", "more", "verdict"),
    [
        ("b <= l", "", "pass"),
        ("l <= b", "", "fail"),
        ("l <= b", "level: should", "warn"),
        ("0.1 + 0.2 <= 0.3", "", "pass"),
        ("0.3 < 0.1 + 0.2", "", "fail"),
        ("x <= b", "", "missing"),
        ("x <= b and l <= b", "", "fail"),
        ("x <= b or b <= l", "", "pass"),
        ("b / 0 <= l", "", "review"),
        ("not sqrt(-1) > 1", "", "review"),
        ("l <= b", "when: b > l", "not_applicable"),
        ("l <= b", "when: [x > 0, b > l]", "not_applicable"),
        ("l <= b", "when: x > 0", "missing"),
        ("b <= l", "when: x > 0", "missing"),
        ("b <= l", "when: 1 / 0 > 0", "review"),
    ],
)
def test_verdicts(office, condition, more, verdict):
    assert office.requiring(condition, more).outcome().verdict == verdict


@pytest.mark.parametrize(
    ("condition", "more", "numbers"),
    [
        ("b <= l", "", (2, 3, "m", 2 / 3)),
        ("b >= 80[cm]", "", (0.8, 2, "m", 0.4)),
        ("1[m] <= b <= 2.5[m]", "", (2, 2.5, "m", 0.8)),
        ("b <= 4[m] and 5[T] <= 40[kN]", "", (50, 40, "kN", 1.25)),
        ("l <= b or b <= 8[m]", "", (2, 8, "m", 0.25)),
        ("b <= l", "utilisation: false", (2, 3, "m", None)),
        ("b <= 0", "", (2, 0, "m", None)),
        ("b <= borehole.water_depth", "", (2, None, "m", None)),
        ("1e200 <= 1e-200", "", (1e200, 1e-200, "", None)),
    ],
)
def test_demand_and_capacity(office, condition, more, numbers):
    (entry,) = json.loads(office.requiring(condition, more).check().to_json())["results"]
    found = entry["demand"], entry["capacity"], entry["unit"], entry["utilisation"]
    assert found == pytest.approx(numbers)


def test_noise_is_no_excess_of_utilisation(office):
    assert office.requiring("0.1 + 0.2 <= 0.3").outcome().utilisation == 1


def test_values_hold_what_was_read_and_what_is_listed_but_no_infinity(office):
    more = "values: [depth, x, borehole.water_depth]"
    assert office.requiring("b <= l", more).outcome().values == {"b": 2, "l": 3, "depth": 1.5}


def test_the_highest_utilisation_of_the_set_governs(office):
    found = office.write(SERVICE % "true").outcome()
    assert (found.element, found.case, found.demand, found.utilisation) == ("M1", "B", 150, 0.75)


@pytest.mark.parametrize(
    ("forces", "verdict", "case", "missing"),
    [
        ([100, 1300, 1500, 1400], "fail", "2", []),
        ([None, 1500], "fail", "1", ["footings[M1].loads[0].N"]),
        ([100, None, None], "missing", "1", ["footings[M1].loads[1].N", "footings[M1].loads[2].N"]),
    ],
)
def test_the_worst_verdict_governs(office, forces, verdict, case, missing):
    loads = [
        {"case": str(number), "state": "service"} | ({"N": N} if N else {})
        for number, N in enumerate(forces)
    ]
    footings = [{"id": "M1", "b": 2, "l": 3, "loads": loads}]
    found = office.write(SERVICE % "true", footings=footings).outcome()
    assert (found.verdict, found.case, found.missing) == (verdict, case, missing)


@pytest.mark.parametrize(
    ("needed", "footings", "verdict", "missing"),
    [
        ("true", ULTIMATE_ONLY, "missing", ["footings[M1].loads"]),
        ("false", ULTIMATE_ONLY, "not_applicable", []),
        ("false", [{"id": "M1"}], "missing", ["footings[M1].loads"]),
    ],
)
def test_an_element_with_no_rows(office, needed, footings, verdict, missing):
    found = office.write(SERVICE % needed, footings=footings).outcome()
    assert (found.verdict, found.missing) == (verdict, missing)


def test_an_each_set_labels_its_rows(office):
    rules = """
    for: footing.loads
    sets:
      lower: {name: TEXT, each: L in borehole.layers, where: L.index > 1, label: L.soil.id}
    ---
    for: footing.loads.lower
    checks:
      c: {HEAD, require: 'N * L.thickness <= 4000[kNm]'}
    """
    found = office.write(rules).outcome()
    assert (found.case, found.position, found.demand) == ("C", "sand", 3600)


def test_a_review_in_a_set_touches_only_its_own_element(office):
    rules = """
    for: footing
    sets:
      parts: {name: TEXT, each: 'p in [1[m], 2[m]]', where: sqrt(b / p - 1) >= 0}
    checks:
      c: {HEAD, require: 'sum(r.p for r in parts if r.p < 2[m]) <= b'}
    """
    office.write(rules, footings=[{"id": "wide", "b": 2}, {"id": "narrow", "b": 1.5}])
    assert office.verdicts() == {("c", "wide"): "pass", ("c", "narrow"): "review"}


@pytest.mark.parametrize("kind", ["fail", "review", "not_applicable"])
def test_a_branch_ends_the_check_with_its_reason(office, kind):
    rules = """
    for: footing
    quantities:
      q: {unit: m, value: [{when: b > l, then: b}, {%s: {vi: 'h = {depth}', en: 'h is {depth}'}}]}
    checks:
      c: {HEAD, require: q <= l}
    """
    found = office.write(rules % kind).outcome()
    assert (found.verdict, found.reason.vi, found.reason.en) == (kind, "h = 1,5 m", "h is 1.5 m")


def test_like_derives_again_all_that_depends_on_what_is_replaced(office):
    rules = """
    for: footing
    quantities:
      A: {unit: m2, value: b * l}
      V: {unit: m3, value: A * depth + b * b * b}
      V_z: {like: V, with: {b: b + depth}, mark: z}
      V_k: {like: V, with: {b: l, A: A}}
    checks:
      c: {HEAD, require: V <= V_z, values: [V_k]}
    """
    # 6 × 1.5 + 8; 3.5 × 3 × 1.5 + 42.875; 6 × 1.5 + 27
    assert office.write(rules).outcome().values == {"V": 17, "V_z": 58.625, "V_k": 36}


@pytest.mark.parametrize(
    ("typed", "demand", "assumptions"),
    [
        ({"depth": 0.5, "load_height": 1}, 1.5, []),
        ({"load_height": 1}, 2, ["Half the width"]),
        ({"depth": 0.5}, 0.5, ["0 m."]),
    ],
)
def test_defaults_yield_to_inputs_and_are_listed_only_when_used(office, typed, demand, assumptions):
    rules = """
    for: footing
    quantities:
      depth: {default: b / 2, assumption: {vi: Nửa bề rộng, en: Half the width}}
    checks:
      c: {HEAD, require: depth + load_height <= b}
    """
    result = office.write(rules, footings=[{"id": "M1", "b": 2} | typed]).check()
    assert result.results[0].demand == demand
    assert [text.en.split(": ")[-1] for text in result.assumptions] == assumptions


TOPIC = """
topics:
  wide: {name: TEXT, when: 'any(f.b > 2[m] for f in footings)', otherwise: TEXT}
---
for: footing
topic: wide
checks:
  c: {HEAD, require: b <= l}
manual:
  m: {HEAD}
refusals:
  r: {when: l < depth, message: TEXT}
---
for: footing
checks:
  always: {HEAD, require: l > 0}
"""


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"b": 3}, {("c", "M1"): "pass", ("m", "project"): "manual"}),
        ({"b": 2, "depth": 4}, {("wide", "project"): "not_applicable"}),
        ({}, {("wide", "project"): "missing"}),
    ],
)
def test_a_topic_that_is_not_known_to_hold_is_one_line(office, keys, expected):
    office.write(TOPIC, footings=[{"id": "M1", "l": 3} | keys])
    assert office.verdicts() == {("always", "M1"): "pass"} | expected


def test_a_refusal_points_at_its_key_and_never_at_an_absent_one(office):
    rules = """
    for: footing
    refusals:
      r: {when: b < l, key: b, message: {vi: '{b}', en: '{id} is {b} wide'}}
      s: {when: x < l, message: TEXT}
    """
    office.write(rules)
    line = office.project.read_text().splitlines().index("- b: 2") + 1
    assert office.refusal() == f"{office.project}:{line}: M1 is 2 m wide"


@pytest.mark.parametrize(
    ("when", "footing", "verdict"),
    [
        ("N > 0", ULTIMATE_ONLY[0], "manual"),
        ("N < 0", ULTIMATE_ONLY[0], "not_applicable"),
        ("x > 0", ULTIMATE_ONLY[0], "manual"),
        ("N > 0", {"id": "M1"}, "manual"),
        ("N > 0 and b > l", {"id": "M1", "b": 2, "l": 3}, "not_applicable"),
    ],
)
def test_an_item_leaves_the_checklist_only_if_known_not_to_apply(office, when, footing, verdict):
    office.write(f"for: footing.loads\nmanual:\n  c: {{HEAD, when: {when}}}", footings=[footing])
    assert office.outcome().verdict == verdict


def test_only_a_checklist_item_can_be_attested(office):
    rules = "for: footing\nmanual:\n  c: {HEAD}\nchecks:\n  wide: {HEAD, require: b > l}"
    signed = {"by": "The designer", "document": "Drawing 4"}
    found = office.write(rules, attestations=[{"rule": "firm/c"} | signed]).outcome()
    assert (found.verdict, found.attestation.document) == ("attested", "Drawing 4")
    office.write(rules, attestations=[{"rule": "firm/wide"} | signed])
    assert "There is no firm/wide" in office.refusal()
