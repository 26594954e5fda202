import pytest
from pytest import approx
from scipy import stats

from checker.mechanics.hydrology import duration_level, flood_level, followed_share
from checker.mechanics.measures import OutsideMethod


def test_the_97th_highest_of_99_readings_is_exceeded_97_percent_of_the_time():
    assert duration_level(tuple(range(1, 100)), 0.97) == approx(3)


def test_a_duration_curve_is_not_extrapolated():
    with pytest.raises(OutsideMethod):
        duration_level(tuple(range(50)), 0.99)


@pytest.mark.parametrize("peaks", [(3.1, 3.4, 3.3, 4.6, 3.8), (4.4, 4.1, 4.3, 2.9), (1, 2, 3)])
def test_flood_levels_agree_with_scipy(peaks):
    fitted = stats.pearson3(stats.skew(peaks, bias=False), stats.tmean(peaks), stats.tstd(peaks))
    assert flood_level(peaks, 0.01) == approx(fitted.isf(0.01))


def test_groundwater_ignores_a_tight_wall_and_follows_an_open_one():
    assert followed_share(0) == 0
    assert followed_share(0.000999) == approx(followed_share(0.001001), rel=0.01)
    assert followed_share(1) == approx(1 - (0.427584 - 1 + 1.128379), abs=1e-5)
    assert followed_share(1e6) == approx(1, abs=1e-5)
