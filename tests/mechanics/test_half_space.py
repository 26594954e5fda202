"""Boussinesq's closed forms against his point load, integrated numerically."""

import math

import numpy as np
import pytest
from scipy import integrate

from checker.mechanics import half_space


def point(x, y, z):
    return 3 * z**3 / (2 * math.pi * (x * x + y * y + z * z) ** 2.5)


@pytest.mark.parametrize(("x", "y"), [(0, 0), (1.5, 1), (0.4, -0.7), (-4, 0.5), (3, 5)])
@pytest.mark.parametrize("z", [0.5, 2, 9])
def test_a_rectangle_from_inside_a_corner_and_outside(x, y, z):
    exact, _ = integrate.dblquad(lambda v, u: point(u, v, z), x - 1.5, x + 1.5, y - 1, y + 1)
    assert half_space.rectangle_share(*np.array([x, y, 3, 2, z])) == pytest.approx(exact, abs=1e-8)
    if x == y == 0:
        assert half_space.under_rectangle(2, 3, z) == pytest.approx(exact)


@pytest.mark.parametrize("z", [0.5, 2, 9])
def test_a_circle_and_a_strip(z):
    disc, _ = integrate.quad(lambda r: 2 * math.pi * r * point(r, 0, z), 0, 1.5)
    strip, _ = integrate.quad(lambda x: 2 * z**3 / (math.pi * (x * x + z * z) ** 2), -1, 1)
    assert half_space.under_circle(3, z) == pytest.approx(disc)
    assert half_space.under_strip(2, z) == pytest.approx(strip)


def test_the_whole_pressure_acts_at_the_surface():
    shares = half_space.under_rectangle(2, 3, 0), half_space.under_strip(2, 0)
    assert (*shares, half_space.under_circle(2, 0)) == pytest.approx((1, 1, 1))
