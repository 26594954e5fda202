import copy
from dataclasses import replace

import pytest

from checker.engine.run import load_model, run
from checker.intake.load import load_project
from checker.problems import InputError
from checker.resources import TEMPLATES
from checker.review.sizing import smallest


def sides(sizing):
    return {key.key: value for key, value in sizing.found.items()}


def test_the_smallest_pad_keeps_its_proportions(checked, pad):
    # 1.9 × 2.9: p = 356.7 > R = 346.8. 2.0 × 3.0: p = 330 ≤ 350.7.
    pad["footings"][0] |= {"b": 3, "l": 4.5}
    result = checked(pad)
    before = copy.deepcopy(result.project.data)
    sizing = smallest(result, "M1")
    assert sides(sizing) == {"b": 2.0, "l": 3.0}
    assert sizing.governing.rule == "tcvn9362/mean-pressure"
    assert sizing.governing.demand == pytest.approx(356.7, abs=0.05)
    assert result.project.data == before


def test_a_strip_in_coarser_steps(checked, pad):
    # b = 1.25: p = 400/1.25 + 30 = 350 > R = 321.4. b = 1.5: 296.7 ≤ 331.1.
    del pad["footings"][0]["l"]
    pad["footings"][0]["shape"] = "strip"
    pad["footings"][0]["loads"][0]["N"] = 400
    assert sides(smallest(checked(pad), "M1", step=0.25)) == {"b": 1.5}


def test_a_fault_that_no_size_cures_is_named(checked, pad):
    pad["boreholes"][0] |= {"aquifer_depth": 3, "aquifer_head_depth": -2}
    sizing = smallest(checked(pad), "M1")
    assert (sizing.found, sizing.governing.rule, sizing.regardless) == (
        None,
        "tcvn9362/blow-out",
        True,
    )


def test_checks_without_data_are_reported_with_the_size(checked, pad):
    del pad["soils"][0]["E"]
    sizing = smallest(checked(pad), "M1")
    assert sides(sizing) == {"b": 2.0, "l": 3.0}
    assert "tcvn9362/settlement" in [outcome.rule for outcome in sizing.undecided]


def test_no_size_comes_from_no_checks(checked, pad):
    del pad["footings"][0]["loads"]
    with pytest.raises(InputError, match=r"footings\[M1\].loads"):
        smallest(checked(pad), "M1")


@pytest.mark.parametrize(("element", "hint"), [("M11", "M1"), ("L1", "no dimension")])
def test_only_an_element_with_a_size_is_sized(checked, pad, element, hint):
    with pytest.raises(InputError, match=hint):
        smallest(checked(pad), element)


def test_a_toe_level_is_sought_downwards():
    project = load_project(TEMPLATES / "starters" / "berth.yaml")
    model, berth = load_model(project), project.data["berths"][0]
    level = sides(smallest(run(project, model), berth["id"]))["toe_level"]

    def fails_at(toe):
        data = {**project.data, "berths": [berth | {"toe_level": toe}]}
        return run(replace(project, data=data), model).exit_code() == 1

    assert (fails_at(level + 0.5), fails_at(level)) == (True, False)
