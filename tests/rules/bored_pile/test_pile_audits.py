"""Audits of the textbook's chapter VIII, and of the mistakes that the pile rules declare."""

import json
from pathlib import Path

import pytest

import checker
from checker.review.audit import audit

EXAMPLES = Path(__file__).parents[3] / "examples"
PROJECT = {
    "format": 1,
    "standards": ["bored-pile"],
    "piles": [{"id": "P", "shape": "round", "diameter": 1, "length": 40}],
    "load_tests": [
        {"id": "T1", "pile": "P", "kind": "static", "limit": 9000},
        {"id": "T2", "pile": "P", "kind": "osterberg", "shaft_limit": 6000, "toe_limit": 6000},
    ],
    "pile_caps": [
        {
            "id": "D",
            "pile": "P",
            "count": 2,
            "spacing": 3,
            "height": 2.4,
            "weight": 400,
            "column": {"a": 0.8, "b": 0.8},
            "loads": [{"case": "C", "state": "ultimate", "N": 7000, "M_l": 600, "Q_l": 200}],
        }
    ],
}


def findings(path):
    return audit(checker.check(path)).to_dict("en")["claims"]


@pytest.mark.parametrize(
    ("name", "statuses"),
    [
        ("osterberg", ["agrees"] * 5),
        ("barrettes", ["differs", "differs", "agrees", "agrees", "differs", "agrees"]),
    ],
)
def test_published_examples(name, statuses):
    assert [one["status"] for one in findings(EXAMPLES / f"audits/{name}.yaml")] == statuses


# The largest reaction is 3500 + (600 + 200 × 2.4)/3 = 3860 kN, and the pile weighs 785 kN.
@pytest.mark.parametrize(
    ("element", "quantity", "value", "cause"),
    [
        ("D", "R_max", 3500, "moment-omitted"),
        ("D", "R_max", 3700, "lever-arm-omitted"),
        ("D", "P_max", 3860, "cap-weight-omitted"),
        ("D", "T", 2135, "strut-too-steep"),
        ("T1", "P", 9000, "safety-factor-omitted"),
        ("T2", "P", 6000, "misprint"),
        ("P", "P_tk", 5607, "best-test-taken"),
    ],
)
def test_a_known_mistake_is_named_and_unsafe(tmp_path, element, quantity, value, cause):
    claim = {"element": element, "quantity": quantity, "value": value}
    path = tmp_path / "p.json"
    path.write_text(json.dumps(PROJECT | {"claims": [claim]}))
    [found] = findings(path)
    assert (found["status"], found["cause"], found["unsafe"]) == ("differs", cause, True)
