"""Leaving out an input that has no stated default never clears a failure."""

import copy
import random
from contextlib import suppress

import pytest

from checker import InputError
from checker.engine.governing import judge
from checker.engine.run import open_world
from checker.intake.load import project_from_data

SHEAR = {"state": "ultimate", "Q_b": 400}
FAILING = {
    "mean-pressure": {"N": 1400, "building": {"rigid": True, "length": 30, "height": 10}},
    "edge-pressure": {"M_l": 250, "depth": 3, "basement": {"depth": 2, "width": 24}},
    "corner-pressure": {"M_l": 200, "M_b": 200, "grade_raise": 0.3, "grade_gamma": 17},
    "weak-layer": {"layers": {"loam": 2, "clay": 30}, "water": 1},
    "settlement": {"layers": {"clay": 30}, "N": 1300, "building": {"raise_limits": True}},
    "differential-settlement": {"x": 0, "y": 0, "others": [{"x": 3, "y": 0, "N": 100}]},
    "mean-settlement": {
        "shape": "raft", "b": 20, "l": 28, "N": 560 * 250, "building": {"structure": "masonry"},
    },
    "tilt": {
        "shape": "circle", "b": 8, "N": 7000, "M_b": 6000,
        "building": {"structure": "chimney", "height": 125},
    },
    "bearing-capacity": {"layers": {"sand": 30}, "water": 0, "state": "ultimate", "N": 4000},
    "undrained-capacity": {"layers": {"clay": 30}, "water": 0, "state": "ultimate"},
    "rock-capacity": {"layers": {"rock": 9}, "state": "ultimate", "N": 20_000},
    "sliding": {"layers": {"sand": 30}, "water": 1, **SHEAR},
}  # fmt: skip
# Each of these is zero or absent unless given, or has a convention that the report lists.
STATED = {"M_b", "M_l", "Q_b", "basement", "grade_raise", "gamma_sat", "cu", "footings"}


def paths(node, path=()):
    children = node.items() if isinstance(node, dict) else enumerate(node)
    for key, child in children:
        if isinstance(key, str) and key not in STATED:
            yield (*path, key)
        if isinstance(child, dict | list):
            yield from paths(child, (*path, key))


def without(data, removed):
    data = copy.deepcopy(data)
    for *route, key in sorted(removed, key=len, reverse=True):
        node = data
        for step in route:
            node = node[step]
        del node[key]
    return data


@pytest.mark.parametrize("rule", FAILING)
def test_a_failure_stays_open_without_its_inputs(site_data, model, rule):
    (check,) = (each for each in model.rules if each.id == f"tcvn9362/{rule}")
    assert check.level == "shall", "only then does an open verdict spoil the exit code"

    def verdict(data):
        return judge(check, open_world(project_from_data(data), model))[0].verdict

    data = site_data(**FAILING[rule])
    assert verdict(data) == "fail"
    keys, draw = list(paths(data)), random.Random(rule)
    for removed in [*([key] for key in keys), *(draw.sample(keys, 3) for _ in range(10))]:
        with suppress(InputError):
            assert verdict(without(data, removed)) in ("fail", "missing", "review"), removed
