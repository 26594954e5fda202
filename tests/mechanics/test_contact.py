"""A rigid base that lifts off, against closed forms and against planes integrated on a grid."""

import numpy as np
import pytest

from checker.mechanics import contact
from checker.mechanics.measures import OutsideMethod

X, Y = np.meshgrid(*[(np.arange(1000) + 0.5) / 1000 - 0.5] * 2)


@pytest.mark.parametrize(
    ("across", "along", "peak", "share"),
    [
        (0, 0, 1, 1),
        (0.05, -0.1, 1.9, 1),
        (1 / 6, 0, 2, 1),
        (0, 0.25, 400 / 150, 0.75),
        (0.499, 0, 2 / 0.003, 0.003),
        # A tetrahedron of pressure on a triangle whose legs are four times the gaps to the corner.
        (0.3, 0.4, 6 / (0.8 * 0.4), 0.8 * 0.4 / 2),
        (-0.49, 0.49, 6 / 0.04**2, 0.04**2 / 2),
    ],
)
def test_closed_forms_for_a_rectangle(across, along, peak, share):
    found = contact.rectangle(across, along)
    assert (found.peak, found.share) == pytest.approx((peak, share))


@pytest.mark.parametrize(("level", "slope_x", "slope_y"), [(1, 2, 1), (0.2, 3, 1), (-0.1, 1, 0.4)])
def test_a_plane_on_a_rectangle_is_found_again_from_its_resultant(level, slope_x, slope_y):
    p = np.maximum(level + slope_x * X + slope_y * Y, 0)
    found = contact.rectangle((p * X).sum() / p.sum(), (p * Y).sum() / p.sum())
    peak = (level + (slope_x + slope_y) / 2) / p.mean()
    assert (found.peak, found.share) == pytest.approx((peak, (p > 0).mean()), rel=1e-3)


@pytest.mark.parametrize("level", [1, 0.5, 0.3, 0, -0.3])
def test_a_plane_on_a_circle_is_found_again_from_its_resultant(level):
    x = X[X * X + Y * Y < 0.25]
    p = np.maximum(level + x, 0)
    found = contact.circle((p * x).sum() / p.sum())
    expected = (level + 0.5) / p.mean(), (p > 0).mean()
    assert (found.peak, found.share) == pytest.approx(expected, rel=2e-3)


def test_a_resultant_on_the_edge_has_no_answer():
    with pytest.raises(OutsideMethod):
        contact.rectangle(0.1, 0.5)
    with pytest.raises(OutsideMethod):
        contact.circle(0.5)
