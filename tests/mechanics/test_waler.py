from dataclasses import astuple

import pytest

from checker.mechanics.waler import on_springs

RIGID = 1e14


@pytest.mark.parametrize(
    ("spans", "moment", "shear", "reaction"),
    [
        (1, 1 / 8, 0.5, 0.5),
        (2, 1 / 8, 0.625, 1.25),
        (3, 0.1, 0.6, 1.1),
        (4, 3 / 28, 17 / 28, 8 / 7),
    ],
)
def test_rigid_supports_give_the_continuous_beam_coefficients(spans, moment, shear, reaction):
    forces = on_springs(100, 6, spans, overhang=0, EI=1e5, spring=RIGID)
    assert astuple(forces) == pytest.approx((moment * 3600, shear * 600, reaction * 600))


def test_a_rigid_beam_loads_its_springs_equally():
    # Three springs take 400 kN each: M = 400 × 6 − 100 × 6² / 2 = 600 over the middle one,
    # and 400² / (2 × 100) = 800 in the span.
    forces = on_springs(100, 6, 2, overhang=0, EI=RIGID, spring=1e4)
    assert astuple(forces) == pytest.approx((800, 400, 400))


def test_the_middle_spring_of_two_spans_follows_compatibility():
    # R (L³/6EI + 3/2k) = 5qL⁴/24EI + qL/k, so R = (0.27 + 0.06) / (0.00036 + 0.00015).
    forces = on_springs(100, 6, 2, overhang=0, EI=1e5, spring=1e4)
    assert forces.reaction == pytest.approx(0.33 / 0.00051)


def test_overhangs_that_fix_the_ends_give_the_moment_of_an_endless_beam():
    forces = on_springs(100, 6, 5, overhang=6 / 6**0.5, EI=1e5, spring=RIGID)
    assert (forces.moment, forces.reaction) == pytest.approx((300, 600))


def test_no_load_gives_no_force():
    assert astuple(on_springs(0, 6, 3, overhang=1, EI=1e5, spring=1e4)) == (0, 0, 0)
