"""The examples and built projects of the textbook's chapter VIII."""

from pathlib import Path

import pytest
import yaml

import checker

ROOT = Path(__file__).parents[3]


def barrette(name, a, b, **more):
    return {"id": name, "shape": "barrette", "a": a, "b": b, **more}


@pytest.mark.parametrize(
    ("kept", "tonnes"), [(slice(0, 1), 1650), (slice(1, 2), 1600), (slice(0, 2), 1600)]
)
def test_osterberg_example(check, kept, tonnes):
    example = yaml.safe_load((ROOT / "examples/audits/osterberg.yaml").read_text("utf-8"))
    piles = [pile | {"capacity": "1625 T"} for pile in example["piles"]]
    result = check(piles=piles, load_tests=example["load_tests"][kept])["B1", "capacity-by-test"]
    assert result.capacity == pytest.approx(10 * tonnes)
    assert result.verdict == ("pass" if tonnes > 1625 else "fail")


def test_pile_weight_that_the_example_omits_puts_a_tight_capacity_in_doubt(check):
    test = {"id": "T", "pile": "B", "kind": "osterberg", "shaft_limit": 21500, "toe_limit": 10500}
    pile = barrette("B", 2.8, 0.8, length=50, capacity=16000)
    result = check(piles=[pile], load_tests=[test])["B", "capacity-by-test"]
    assert result.capacity == pytest.approx(16000 - 25 * 2.24 * 50 / 2)
    assert result.verdict == "review"


def test_sample_cages_fail_the_books_own_minimum(check):
    results = check(
        piles=[
            barrette("20 m", 2.2, 1.0, cage={"bars": 10, "bar_diameter": "16 mm"}),
            barrette("30 m", 2.2, 1.0, cage={"bars": 16, "bar_diameter": "20 mm"}),
        ]
    )
    for name, percent in (("20 m", 0.091), ("30 m", 0.228)):
        result = results[name, "barrette-steel-ratio"]
        assert result.verdict == "fail"
        assert 100 * result.capacity == pytest.approx(percent, abs=5e-4)


@pytest.mark.parametrize(
    ("b", "count", "height", "needed"), [(0.8, 12, 2.4, 2.4), (1.2, 170, 4.5, 3.6)]
)
def test_built_rafts_are_thick_enough(check, b, count, height, needed):
    raft = {"id": "R", "pile": "B", "count": count, "height": height}
    result = check(piles=[barrette("B", 2.8, b)], pile_caps=[raft])["R", "barrette-cap-depth"]
    assert (result.verdict, result.demand) == ("pass", pytest.approx(needed))


@pytest.mark.parametrize("path", ["examples/tower.yaml", "templates/starters/pile.yaml"])
def test_bundled_projects_leave_nothing_open(path):
    verdicts = {result.verdict for result in checker.check(ROOT / path).results}
    assert verdicts == {"pass", "manual", "not_applicable"}
