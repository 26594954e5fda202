import pytest

from checker.mechanics.measures import OutsideMethod
from checker.mechanics.statistics import (
    Point,
    Reading,
    grubbs_limit,
    is_outlier,
    mean_curve,
    pressure_reaching,
)


def outliers(values):
    return [value for value in values if is_outlier(value, tuple(values), 0.05)]


def readings(sample, steps):
    return tuple(Reading(sample, p, value) for p, value in steps.items())


@pytest.mark.parametrize(("count", "limit"), [(6, 2.07), (7, 2.18), (8, 2.27)])
def test_grubbs_limit_for_divisor_n(count, limit):
    assert grubbs_limit(count, 0.05) == pytest.approx(limit, abs=0.006)


def test_a_gross_error_is_found_on_either_side():
    assert outliers([18.1, 18.3, 18.2, 18.4, 18.0, 18.2, 21.5]) == [21.5]
    assert outliers([18.1, 18.3, 18.2, 18.4, 18.0, 18.2, 15.0]) == [15.0]


def test_the_test_is_repeated_on_what_is_left():
    assert outliers([18.1, 18.3, 18.2, 18.4, 18.0, 18.2, 20.0, 30.0]) == [20.0, 30.0]


@pytest.mark.parametrize(
    "values", [[17, 18, 19, 20, 21, 22], [18] * 6, [18, 18, 18, 18, 18, 18.1], [1, 2, 90], [5]]
)
def test_ordinary_scatter_rounding_and_short_series_have_no_outlier(values):
    assert outliers(values) == []


def test_samples_loaded_in_different_steps_are_averaged_where_all_were_tested():
    first = readings("a", {0: 1.0, 100: 0.8, 200: 0.7})
    second = readings("b", {400: 0.5, 0: 1.2, 50: 1.1, 200: 0.8})
    curve = mean_curve(first + second)
    assert [point.p for point in curve] == [0, 50, 100, 200]
    assert [point.value for point in curve] == pytest.approx([1.1, 1.0, 0.9, 0.75])


def test_unnamed_readings_are_averaged_step_by_step():
    curve = mean_curve(readings(None, {0: 1.0, 100: 0.8}) + readings(None, {0: 1.2, 100: 0.9}))
    assert [point.value for point in curve] == pytest.approx([1.1, 0.85])


def test_an_unloading_branch_is_not_averaged_in():
    with pytest.raises(OutsideMethod, match="step_twice"):
        mean_curve(readings("a", {100: 0.9, 200: 0.8}) + readings("a", {100: 0.82}))


def test_samples_without_a_common_range_have_no_mean():
    with pytest.raises(OutsideMethod, match="no_common_range"):
        mean_curve(readings("a", {0: 1.0, 50: 0.9}) + readings("b", {100: 0.8, 200: 0.7}))


def test_the_first_crossing_is_interpolated():
    curve = (Point(50, 0.004), Point(150, 0.016), Point(300, 0.008), Point(400, 0.02))
    assert pressure_reaching(curve, 0.01) == pytest.approx(100)


@pytest.mark.parametrize("strains", [(0.002, 0.008), (0.02, 0.03)])
def test_a_crossing_beyond_the_tests_is_not_guessed(strains):
    with pytest.raises(OutsideMethod, match="not_bracketed"):
        pressure_reaching(tuple(map(Point, (100, 200), strains)), 0.01)
