"""Pile reactions and ties, from a project file to the verdict."""

import json

import numpy as np
import pytest

import checker
from checker import InputError

PILE = {"id": "P", "shape": "round", "diameter": 1.0, "capacity": 4000}
STEEL = {"column": {"a": 0.8, "b": 0.5}, "Ra": "280 MPa", "tie_area": "90 cm2"}


@pytest.fixture
def cap(check):
    def results(load, pile=PILE, **keys):
        loads = [{"case": "C", "state": "ultimate"} | load]
        described = {"id": "D", "pile": "P", "height": 2.1, "weight": 0, "loads": loads} | keys
        found = check(piles=[pile], pile_caps=[described])
        return {rule: one for (element, rule), one in found.items() if element == "D"}

    return results


def test_reactions_match_the_least_squares_solution_of_equilibrium(check):
    random = np.random.default_rng(8)
    caps, largest = [], []
    for number in range(40):
        xy = random.uniform(-6, 6, (random.integers(3, 10), 2)).round(2)
        N, M_l, M_b = random.uniform([2000, -4000, -4000], [20000, 4000, 4000]).round()
        along = "xy"[number % 2]
        moments = (M_l, M_b) if along == "x" else (M_b, M_l)
        # Equal elastic piles take the set of forces of least strain energy.
        forces = np.linalg.lstsq(np.vstack([np.ones(len(xy)), xy.T]), [N, *moments])[0]
        largest.append(forces.max() + 300 / len(xy))
        load = {"case": "C", "state": "ultimate", "N": N, "M_l": M_l, "M_b": M_b}
        layout = {"positions": xy.tolist(), "l_along": along, "weight": 300}
        caps.append({"id": str(number), "pile": "P", "loads": [load], **layout})
    results = check(piles=[PILE], pile_caps=caps)
    assert [results[one["id"], "pile-compression"].demand for one in caps] == pytest.approx(largest)


def test_shear_acts_at_the_top_and_the_cap_has_weight(check):
    load = {"case": "C", "state": "ultimate", "N": 12000, "M_l": 600, "Q_l": 150, "M_b": -300}
    square = {"count": 4, "spacing": 3, "l": 4.4, "b": 4.4, "height": 2, "loads": [load]}
    results = check(piles=[PILE], pile_caps=[{"id": "D", "pile": "P", **square}])
    # (12000 + 968)/4 + 900/6 + 300/6
    assert results["D", "pile-compression"].demand == pytest.approx(3442)


@pytest.mark.parametrize(
    ("layout", "left_over"),
    [
        ({"count": 1}, 500),
        ({"count": 2, "spacing": 3}, 400),
        ({"count": 2, "spacing": 3, "l_along": "y"}, 400),
        ({"positions": [[-1.5, 0.1], [1.5, 0.1]]}, 200),
        ({"positions": [[-1.6, 1.2], [1.6, -1.2]]}, 500),
    ],
)
def test_a_moment_that_the_layout_cannot_resist_is_not_ignored(cap, layout, left_over):
    load = {"N": 2000, "M_l": 300, "M_b": 400}
    assert cap(load, **layout)["cap-unbalanced-moment"].verdict == "missing"
    result = cap(load, restraint_moment=100, **layout)["cap-unbalanced-moment"]
    assert (result.verdict, result.demand) == ("fail", pytest.approx(left_over))


def test_uplift_counts_on_the_buoyant_weight_only(cap):
    square = {"count": 4, "spacing": 3, "l": 5, "b": 4.4, "height": 2, "weight": 1100}
    result = cap({"N": 1000, "M_l": 3000}, PILE | {"uplift_capacity": 50}, **square)["pile-uplift"]
    # 3000/6 − (1000 + 1100 − 440)/4
    assert (result.verdict, result.demand) == ("fail", pytest.approx(85))


@pytest.mark.parametrize(
    ("keys", "load", "cm2"),
    [
        ({"count": 1, "height": 1.05}, {"N": 4000}, 4000 * (0.88623 - 0.5) / 8 / 28),
        ({"count": 1, "height": 1.05}, {"N": 4000, "M_l": 500}, 4000 * (0.88623 - 0.5) / 8 / 28),
        ({"count": 1, "column": {"a": 1, "b": 0.9}}, {"N": 4000}, 0),
        ({"count": 2}, {"N": 7000, "M_l": 600}, 3700 / 1.4 / 28),
        ({"count": 2}, {"N": 7000, "M_l": -600, "M_b": 900}, 3700 / 1.4 / 28),
        ({"count": 2}, {"N": 7000, "M_l": 600, "Q_l": 100}, (3700 + 100 * 2.1 / 3) / 1.4 / 28),
        ({"count": 2, "load_height": 0}, {"N": 7000, "M_l": 600, "Q_l": 100}, 3700 / 1.4 / 28),
        ({"count": 2, "height": 1.45, "tie_height": 0.15}, {"N": 7000}, 3500 / 28),
        ({"count": 2, "rows": 2, "height": 1.05}, {"N": 7000}, 3500 * 1.375 / 28),
        # Moments about the side opposite the apex, 2.598 m away, and about the axis of symmetry.
        ({"count": 3}, {"N": 9000, "M_b": 1299.04}, 3500 * 1.73205 / 2.05 / 28),
        ({"count": 3}, {"N": 9000, "M_b": -1299.04, "M_l": 900}, 3550 * 1.73205 / 2.05 / 28),
        ({"count": 3, "height": 3}, {"N": 9000}, 3000 / 1.4 / 28),
        ({"count": 2, "height": 1.35}, {"N": 7000}, 3500 / 28),
        ({"count": 3}, {"N": 9000}, 3000 * 1.73205 / 2.05 / 28),
        ({"count": 3, "tie_layout": "perimeter"}, {"N": 9000}, 3000 / 2.05 / 28),
    ],
)
def test_tie_steel(cap, keys, load, cm2):
    result = cap(load, **STEEL | keys, spacing=3)["cap-tie-steel"]
    assert 1e4 * result.demand == pytest.approx(cm2, rel=1e-4)


@pytest.mark.parametrize(
    ("positions", "arm"),
    [
        ([[-1.5, 0], [1.5, 0]], 1.5 - 0.8 / 4),
        ([[0, -1.5], [0, 1.5]], 1.5 - 0.5 / 4),
        ([[-0.9, -1.2], [0.9, 1.2]], 1.5 - 0.5 / 4),
        ([[-1.5, 0.87], [1.5, 0.87], [0, -1.73]], 1.73205),
    ],
)
def test_a_regular_layout_keeps_its_tie_when_given_by_positions(cap, positions, arm):
    load = {"N": 3000 * len(positions)}
    result = cap(load, **STEEL, positions=positions, height=1.05)["cap-tie-steel"]
    assert 1e4 * result.demand == pytest.approx(3000 * arm / 28, rel=5e-3)
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("keys", "lever"),
    [
        ({}, 2.12132),
        ({"tie_layout": "perimeter"}, 1.5),
        ({"tie_layout": "perimeter", "row_spacing": 4}, 2),
    ],
)
def test_four_pile_ties_balance_the_moment_of_a_pile_and_only_advise(cap, keys, lever):
    results = cap({"N": 16000, "M_l": 600}, **STEEL, count=4, spacing=3, **keys)
    result = results["cap-four-pile-tie"]
    assert 1e4 * result.demand == pytest.approx(4100 * lever / 2.05 / 28, rel=1e-4)
    assert result.verdict == "warn"


@pytest.mark.parametrize(
    "layout", [{"count": 4, "spacing": 3}, {"positions": [[-1, 0], [2, 0]]}], ids=str
)
def test_ties_outside_the_books_models_are_not_applicable(cap, layout):
    result = cap({"N": 7000}, **layout)["cap-tie-steel"]
    assert result.verdict == "not_applicable"
    assert "one, two or three" in result.reason.en


def test_close_piles_fail_before_their_rows_are_known(cap):
    assert cap({"N": 7000}, count=6, spacing=2.5)["cap-spacing"].verdict == "fail"


@pytest.mark.parametrize("along", ["x", "y"])
def test_imported_reactions_load_the_pile_that_the_column_leans_towards(tmp_path, along):
    # A 3 m column with 9000 kN on it, pushed at its top by 100 kN towards +x and 40 kN towards +y.
    (tmp_path / "r.csv").write_text(
        "Story,Label,Output Case,FX,FY,FZ,MX,MY,MZ\n"
        ",,,kN,kN,kN,kN-m,kN-m,kN-m\n"
        "Base,7,TT,-100,-40,9000,120,-300,0\n"
    )
    layout = {"count": 3, "spacing": 3, "l_along": along, "height": 2, "weight": 0}
    project = {
        "format": 1,
        "standards": ["bored-pile"],
        "piles": [PILE],
        "pile_caps": [{"id": "D", "pile": "P", **layout}],
        "reactions": [{"file": "r.csv", "joints": {"7": "D"}, "cases": {"TT": "ultimate"}}],
    }
    (tmp_path / "p.json").write_text(json.dumps(project))
    results = checker.check(tmp_path / "p.json").results
    [result] = [one for one in results if one.rule == "bored-pile/pile-compression"]
    # 500 and 200 kNm at the base. The apex lies towards +y when l is along x, and otherwise +x.
    extra = {"x": 500 / 3 - 200 / 2.598 / 2, "y": 500 / 2.598}[along]
    assert result.demand == pytest.approx(3000 + extra, abs=0.01)


def test_service_loads_do_not_stand_in_for_ultimate_ones(cap):
    results = cap({"N": 100, "state": "service"}, count=2, spacing=3)
    assert results["pile-compression"].verdict == results["cap-tie-steel"].verdict == "missing"


@pytest.mark.parametrize(
    "keys",
    [
        {"count": 3, "positions": [[0, 0], [3, 0]]},
        {"spacing": 3, "positions": [[0, 0], [3, 0]]},
        {"count": 5, "rows": 2, "spacing": 3},
        {"count": 2, "spacing": 3, "l": 1.4, "b": 4.4},
        {"count": 1, "height": 0.5, "tie_height": 0.5},
    ],
    ids=str,
)
def test_contradictory_caps_are_refused(cap, keys):
    with pytest.raises(InputError):
        cap({"N": 100}, **keys)
