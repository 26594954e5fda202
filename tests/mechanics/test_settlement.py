"""The broken line of added stress, on numbers that can be followed by hand."""

import numpy as np
import pytest

from checker.mechanics import settlement
from checker.mechanics.measures import OutsideMethod
from checker.mechanics.settlement import Curve, NeighbourStress, Profile

LINE = (0, 1, 2, 4), (1, 0.6, 0.3, 0.1), (20, 40, 60, 100)
ALONE = Curve(Profile(*LINE), 1, 100)
BESIDE = Profile(*LINE, NeighbourStress(np.array([[0, 0, 0, 0], [0, 10, 20, 5]])))


def test_cuts_fall_on_steps_and_on_the_boundaries_below_the_base():
    cuts = settlement.cuts(0.4, (-1, 0.5, 0.8 + 1e-12, 1.3), 1.3)
    assert cuts[:7] == pytest.approx((0, 0.4, 0.5, 0.8, 1.2, 1.3, 2.3))


def test_a_step_too_fine_for_the_borehole_is_refused():
    with pytest.raises(OutsideMethod):
        settlement.cuts(0.02, (), 200)


def test_an_area_between_any_depths():
    assert settlement.area(ALONE, 0, 4) == pytest.approx(80 + 45 + 40)
    assert settlement.area(ALONE, 0.5, 3) == pytest.approx(35 + 45 + 25)
    assert settlement.area(ALONE, 2.5, 3) == pytest.approx(11.25)
    assert settlement.area(ALONE, 1, 1) == 0


def test_the_zone_ends_exactly_where_the_lines_cross():
    # From 2 m down, 30 - 10 t = 0.2 (60 + 20 t).
    assert settlement.depth_at_ratio(ALONE, 0.2) == pytest.approx(2 + 18 / 14)
    assert settlement.depth_at_ratio(Curve(ALONE.profile, 1, 3), 0.2) == 0


def test_a_zone_that_a_neighbour_reopens_ends_at_its_last_crossing():
    assert settlement.depth_at_ratio(Curve(BESIDE, 2, 0), 0.2) == pytest.approx(2 + 2 * 8 / 23)


def test_neighbours_count_in_their_own_case():
    assert [settlement.stress_at(Curve(BESIDE, case, 100), 1.5) for case in (1, 2)] == [45, 60]


def test_the_sublayers_add_up_to_the_area():
    parts = settlement.sublayers(Curve(BESIDE, 2, 100), 3)
    assert [part.bottom.z for part in parts] == [1, 2, 3]
    assert [part.bottom.from_neighbours for part in parts] == [10, 20, 12.5]
    total = sum((p.top.added + p.bottom.added) / 2 * (p.bottom.z - p.top.z) for p in parts)
    assert total == pytest.approx(85 + 60 + 41.25)
