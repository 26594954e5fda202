"""One description of a wall under the two guidance packs."""

import json
from pathlib import Path

import pytest
import yaml

import checker
from checker.problems import InputError

EXAMPLE = Path(__file__).parents[3] / "examples/anchored-wall.yaml"
GUIDES = ["bored-pile", "anchored-wall"]


@pytest.fixture
def check(tmp_path):
    def results(**project):
        path = tmp_path / "project.json"
        path.write_text(json.dumps({"format": 1, "standards": GUIDES} | project, default=str))
        return {(one.element, one.rule): one for one in checker.check(path).results}

    return results


@pytest.fixture
def example():
    project = json.dumps(yaml.safe_load(EXAMPLE.read_text("utf-8")), default=str)
    return json.loads(project) | {"standards": GUIDES}


def test_example_shows_only_where_the_three_packs_disagree():
    results = checker.check(EXAMPLE).results
    settled = ("pass", "manual", "not_applicable")
    open_ = {(one.rule, one.verdict) for one in results if one.verdict not in settled}
    assert open_ == {("anchored-wall/usual-prestress", "warn")}
    passed = {one.rule.partition("/")[0] for one in results if one.verdict == "pass"}
    assert passed == {"diaphragm-wall", *GUIDES}


def test_a_bare_wall_passes_nothing(check):
    anchor = {"id": "A", "type": "anchor", "depth": 2, "as_built": [{"name": "1"}]}
    record = [{"id": "R", "wall": "T"}]
    results = check(
        walls=[{"id": "T", "supports": [anchor]}],
        trenches=record,
        cage_records=record,
        pours=record,
        sonic_tests=record,
        anchor_load_tests=[{"id": "N", "wall": "T", "anchor": "A", "kind": "control"}],
    )
    open_ = ("missing", "manual", "not_applicable")
    assert {key: one.verdict for key, one in results.items() if one.verdict not in open_} == {}


def test_piles_alone_get_one_line_for_each_subject_of_walls_and_anchors(check):
    results = check(standards=["bored-pile"], piles=[{"id": "P", "shape": "round"}])
    rules = {rule.removeprefix("bored-pile/") for _, rule in results}
    about_walls = {
        rule for rule in rules if rule.startswith(("wall", "anchor", "grout")) or "panel" in rule
    }
    assert about_walls == {
        "walls",
        "wall-specification",
        "anchors",
        "anchor-grouting",
        "anchor-test-plan",
        "anchor-records",
        "anchor-load-tests",
        "panel-records",
    }


def test_each_source_has_its_own_wait_before_the_next_panel(check, example):
    example["trenches"][0]["neighbour_age"] = 7
    results = check(**example)
    assert results["R1", "bored-pile/trench-neighbour-age"].verdict == "not_applicable"
    assert results["R1", "bored-pile/trench-panel-age"].verdict == "fail"
    assert results["R1", "anchored-wall/panel-age"].verdict == "warn"


def test_one_layer_formulas_need_an_unloaded_surface(check, example):
    assert check(**example)["T2", "bored-pile/one-row-embedment"].verdict == "not_applicable"
    example["walls"][1] |= {"surcharge": 0, "length": 9}
    result = check(**example)["T2", "bored-pile/one-row-embedment"]
    # 18.5 × 9² × 0.2827 / 2 × (6 − 1.5), and 0.7 × 18.5 × 3² × 3.537 / 2 × 6.5
    assert (result.demand, result.capacity) == pytest.approx((953.2, 1339.8), rel=1e-3)


def test_short_anchors_fail_the_block_and_the_wedge(check, example):
    example["walls"][1]["supports"][0] |= {"free_length": 2, "bond_length": 4}
    results = check(**example)
    for rule in ("block-stability", "free-length", "bulb-depth"):
        assert results["A3", f"anchored-wall/{rule}"].verdict == "fail"


def test_a_weak_trial_fails_only_its_own_level(check, example):
    example["anchor_load_tests"][0]["load"] = 250
    results = check(**example)
    assert results["A1", "anchored-wall/tested-capacity"].verdict == "fail"
    assert results["A2", "anchored-wall/tested-capacity"].verdict == "not_applicable"


def test_a_borehole_that_stops_above_the_toe_decides_nothing(check, example):
    example["boreholes"][1]["layers"] = [{"soil": "L1", "thickness": 7}]
    example["boreholes"][1]["water_depth"] = "none"
    example["walls"][1]["surcharge"] = 0
    example["boreholes"][0]["layers"] = [{"soil": "L1", "thickness": 7}]
    results = check(**example)
    for rule in ("wall-fixity", "wall-toe-clay", "one-row-embedment"):
        assert results["T2", f"bored-pile/{rule}"].verdict == "review"
    for rule in ("embedment", "heavy-slurry"):
        assert results["T2", f"anchored-wall/{rule}"].verdict == "review"
    assert results["T1", "bored-pile/envelope-moment"].verdict == "review"


def test_a_test_of_an_unknown_anchor_is_refused(check, example):
    example["anchor_load_tests"][0]["anchor"] = "A9"
    with pytest.raises(InputError) as refused:
        check(**example)
    assert "A9" in refused.value.problems[0].message.en


def test_a_subject_not_yet_described_is_one_missing_result(check):
    wall = {"id": "T", "supports": [{"id": "A", "type": "anchor", "depth": 2}]}
    results = check(walls=[wall])
    for pack in GUIDES:
        for topic in ("wall-specification", "anchor-grouting", "anchor-test-plan"):
            assert results["project", f"{pack}/{topic}"].verdict == "missing"
    assert ("T", "anchored-wall/aggregate") not in results

    wall["concrete"] = {"soft_particles": "9 %"}
    wall["supports"][0]["sleeves_per_metre"] = 1
    results = check(walls=[wall])
    assert results["T", "anchored-wall/aggregate"].verdict == "fail"
    assert results["A", "bored-pile/grout-sleeves"].verdict == "fail"


def test_hand_methods_of_one_level_in_dry_sand(check, example):
    """Moments about the anchor, and the block's force polygon, solved apart for T2."""
    results = check(**example)
    # The water lies at 9.6 m, under the hinge, so the sand that resists is not buoyant.
    assert results["A3", "anchored-wall/sachipana-hinge"].demand == pytest.approx(7.988, abs=0.01)
    assert results["A3", "anchored-wall/block-stability"].capacity == pytest.approx(1097, abs=2)


def test_a_mass_carries_the_shorter_anchors_within_it(check, example):
    upper, lower = example["walls"][0]["supports"][:2]
    upper |= {"working_load": 300, "free_length": 20}
    lower |= {"working_load": 400, "free_length": 6}
    results = check(**example)
    # 1.5 × cos 20° / 2 times 700 kN, and times 400 kN
    demands = [results[a, "bored-pile/anchor-mass-stability"].demand for a in ("A1", "A2")]
    assert demands == pytest.approx([493.3, 281.9], abs=0.1)


def test_a_recorded_test_may_not_overstress_the_tendon(check, example):
    example["anchor_load_tests"][1]["load"] = 1350  # 96 % of 840 mm² × 1670 MPa
    results = check(**example)
    assert results["A2", "anchored-wall/test-stress"].verdict == "fail"
    assert results["A1", "anchored-wall/test-stress"].verdict == "pass"


def test_site_records_are_read_from_a_sheet(check, tmp_path):
    rows = "id,wall,width (mm),sediment (cm)\nR1,T,620,4\nR2,T,540,12\n"
    (tmp_path / "trenches.csv").write_text(rows)
    results = check(
        walls=[{"id": "T", "thickness": 0.6}],
        tables=[{"table": "trenches", "file": "trenches.csv"}],
    )
    for rule in ("bored-pile/trench-width", "bored-pile/trench-sediment"):
        assert [results[row, rule].verdict for row in ("R1", "R2")] == ["pass", "fail"]
