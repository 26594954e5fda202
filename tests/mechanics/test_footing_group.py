"""Footings on one site, against sums and searches over every footing."""

from dataclasses import replace

import numpy as np
import pytest

from checker.mechanics import footing_group as group
from checker.mechanics.half_space import rectangle_share
from checker.mechanics.measures import OutsideMethod

DEPTHS = np.arange(0, 40, 0.4)


def exact(pads, own, shift_x=0.0):
    """Every other pad as a rectangle, however far off."""
    here, total = pads[own], np.zeros_like(DEPTHS)
    for pad in pads[:own] + pads[own + 1 :]:
        z = DEPTHS + here.depth - pad.depth
        x, y = pad.x - here.x - shift_x, pad.y - here.y
        total += pad.pressures[0] * rectangle_share(x, y, pad.side_x, pad.side_y, z) * (z > 0)
    return total


def grid(spacing, least, most, count=20):
    draw = np.random.default_rng(9362).uniform
    return [
        group.Pad(
            *(spacing * i, spacing * j, draw(least, most), draw(least, most), draw(1, 4)),
            *(("A",), (draw(100, 300),)),
        )
        for i in range(count)
        for j in range(count)
    ]


@pytest.mark.parametrize("layout", [(6, 1.5, 3.5), (3, 0.8, 2.8), (2, 1.9, 2), (12, 0.5, 11)])
@pytest.mark.parametrize("own", [0, 10, 210])
def test_distant_footings_as_point_loads_cost_little(layout, own):
    pads = grid(*layout)
    (found,) = group.stress_under(group.Site(tuple(pads)), own + 1, tuple(DEPTHS)).values
    right = exact(pads, own)
    assert np.abs(found - right).max() <= 0.003 * right.max()


def test_the_difference_between_two_edges():
    pads = grid(6, 1.5, 3.5)
    half = pads[0].side_x / 2
    right = exact(pads, 0, half) - exact(pads, 0, -half)
    (found,) = group.edge_difference(group.Site(tuple(pads)), 1, tuple(DEPTHS), True).values
    assert found == pytest.approx(right, abs=0.01 * right.max())


def test_cases_are_matched_by_name_and_one_that_is_lacking_is_the_largest():
    own = group.Pad(0, 0, 2, 2, 1, ("A", "B", "C"), (1, 1, 1))
    other = group.Pad(3, 0, 2, 2, 1, ("B", "A", "D"), (100, 200, 300))
    a, b, c = group.stress_under(group.Site((own, other)), 1, (3,)).values[:, 0]
    assert (a / b, c / b) == pytest.approx((2, 3))


def test_a_deeper_footing_adds_nothing_above_its_base():
    pads = (group.Pad(0, 0, 2, 2, 1, ("A",), (1,)), group.Pad(2, 0, 2, 2, 3, ("A",), (100,)))
    above, below = group.stress_under(group.Site(pads), 1, (1.9, 4)).values[0]
    assert above == 0 < below


def survey(*rows):
    return group.Survey(tuple(group.Settled(x, y, ("A",), (s,)) for x, y, s in rows))


def test_the_steepest_partner_is_that_of_a_search_over_all():
    rows = np.random.default_rng(1).uniform((0, 0, 0.03), (60, 60, 0.031), (150, 3))
    rows[7, 2] = 0.2
    site = survey(*rows)
    for own, row in enumerate(rows):
        distance = np.hypot(*(rows - row)[:, :2].T)
        distance[own] = np.inf
        worst = (np.abs(rows[:, 2] - row[2]) / distance).argmax()
        assert group.steepest(site, own + 1)[0].number == worst + 1


def test_two_footings_on_one_centre_have_no_slope():
    with pytest.raises(OutsideMethod):
        group.steepest(survey((0, 0, 0.01), (0, 0, 0.02)), 1)


def test_sag_is_the_worst_of_any_stretch_and_tilt_is_no_sag():
    dip = survey((0, 0, 0.01), (4, 0, 0.01), (8, 0.1, 0.018), (12, 0, 0.01), (30, 0, 0.01))
    assert group.greatest_sag(dip) == pytest.approx(0.008 / 8)
    assert group.greatest_sag(survey((0, 0, 0), (0, 4, 0.01), (0, 12, 0.03))) == pytest.approx(0)
    assert group.greatest_sag(survey((0, 0, 0.01), (4, 0, 0.02), (4, 4, 0.01))) is None


def test_a_plane_of_settlement_is_found_again():
    site = survey(*((x, y, 0.05 + 0.002 * x - 0.001 * y) for x in (0, 6) for y in (0, 9, 20)))
    tilt = group.plane_tilt(site)
    assert (tilt.across, tilt.along) == pytest.approx((0.002, 0.001))


@pytest.mark.parametrize("own", [0, 20, 820])
def test_on_a_wide_site_summing_by_squares_costs_little_in_any_case(own):
    """Case B loads only every other column, so its centroids are not those of the sums."""
    pads = grid(6, 1.5, 3.5, count=40)
    pads.append(group.Pad(300, 100, 60, 80, 3, ("A",), (200,)))
    halved = [replace(p, pressures=(p.pressures[0] * (p.x % 12 == 0),)) for p in pads]
    both = (
        replace(a, cases=("A", "B"), pressures=a.pressures + b.pressures)
        for a, b in zip(pads, halved, strict=True)
    )
    found = group.stress_under(group.Site(tuple(both)), own + 1, tuple(DEPTHS)).values
    for case, right in zip(found, (exact(pads, own), exact(halved, own)), strict=True):
        assert np.abs(case - right).max() <= 0.003 * right.max()


def test_rafts_are_never_summed():
    pads = [group.Pad(x, 0, 40, 40, 2, ("A",), (200,)) for x in (0, 110, 150)]
    (found,) = group.stress_under(group.Site(tuple(pads)), 1, tuple(DEPTHS)).values
    assert found == pytest.approx(exact(pads, 0))
