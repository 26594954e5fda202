import math

import pytest

from checker.mechanics.measures import OutsideMethod
from checker.mechanics.trench import Footprint, Stratum, critical_wedge

SAND = (Stratum(30, 18, 9, 30, 0),)
CLAY = (Stratum(30, 18, 8, 0, 40),)


def wedge(strata, **changes):
    """An endless trench 20 m deep in dry ground, full to the brim."""
    trench = {
        "depth": 20,
        "panel_length": 1e9,
        "water_depth": math.inf,
        "gamma_w": 10,
        "slurry_depth": 0,
        "gamma_slurry": 11,
        "guide_depth": 0,
        "surcharge": 0,
        "footprints": (),
    }
    return critical_wedge(strata, **trench | changes)


def test_an_endless_trench_in_clay_has_the_closed_form():
    found = wedge(CLAY)
    assert found.factor == pytest.approx(4 * 40 / (20 * (18 - 11)))
    assert (found.depth, found.angle) == pytest.approx((20, 45))


def test_an_endless_trench_in_dry_sand_has_the_closed_form():
    expected = 2 * math.sqrt(18 * 11) * math.tan(math.radians(30)) / (18 - 11)
    assert wedge(SAND).factor == pytest.approx(expected, rel=1e-4)


def test_under_water_only_the_excess_weight_of_the_slurry_holds_the_sand():
    expected = 2 * math.sqrt(9 * 1) * math.tan(math.radians(30)) / (9 - 1)
    assert wedge(SAND, water_depth=0).factor == pytest.approx(expected, rel=1e-4)


def test_the_ends_of_a_short_panel_add_their_cohesion():
    # F = 2c / (H Δγ) × [1 / (sin θ cos θ) + H / (B sin θ)], whose bracket is least, 6.64,
    # near θ = 60° for H / B = 3.75.
    found = wedge(CLAY, panel_length=20 / 3.75)
    assert found.factor == pytest.approx(80 / 140 * 6.64, rel=0.005)


def test_a_wide_footprint_at_the_edge_acts_as_a_surcharge():
    loaded = wedge(CLAY, footprints=(Footprint(30, 0, 100, 0),))
    assert loaded.factor == pytest.approx(4 * 40 / (20 * 7 + 2 * 30))
    assert loaded.factor == pytest.approx(wedge(CLAY, surcharge=30).factor)


def test_a_footprint_beyond_every_wedge_changes_nothing():
    assert wedge(CLAY, footprints=(Footprint(300, 60, 10, 2),)) == wedge(CLAY)


def test_guide_walls_hold_the_sand_above_the_slurry():
    assert wedge(SAND, slurry_depth=0.5).factor < 0.1
    # With the toe at 2.2 m, γz²/2 = 43.56 against a support of 10.125 + 10.395 kN/m.
    expected = 2 * math.sqrt(43.56 * 20.52) * math.tan(math.radians(30)) / (43.56 - 20.52)
    assert wedge(SAND, slurry_depth=0.5, guide_depth=1.5).factor == pytest.approx(expected, 1e-3)


def test_a_borehole_shorter_than_the_trench_has_no_answer():
    with pytest.raises(OutsideMethod, match="below_borehole"):
        wedge(SAND, depth=31)
