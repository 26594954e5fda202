"""Sachipana's method, envelopes, earth support and Kranz's block against closed forms."""

import pytest
from pytest import approx

from checker.mechanics import envelope_beam, sachipana
from checker.mechanics.anchor_block import block
from checker.mechanics.earth_pressure import Ground, Pit, Stratum
from checker.mechanics.earth_support import fixed_earth, resultants, toe_balance
from checker.mechanics.envelope_beam import Envelope
from checker.mechanics.sachipana import Cut
from checker.mechanics.surface_loads import StripLoad

DRY = float("inf")


def sand(bottom=30, **more):
    return Ground((Stratum(bottom, 18, 20, 1 / 3, 3),), 10, **more)


def variant(dig, support, alpha, beta, w, v):
    return Cut(dig, support, alpha + beta, alpha * dig - v, w - alpha, beta * dig)


@pytest.mark.parametrize(
    ("pressures", "force", "moment"),
    [((6.85, 0, 20.38, 35.15), 185.6, 104.0), ((5.055, 8.052, 21.5, 19.17), 414.8, 334.3)],
)
def test_sachipana_for_the_thesis_pit(pressures, force, moment):
    held = sachipana.solve((variant(7.7, 4.5, *pressures),))
    assert (held.force, held.largest_moment) == approx((force, moment), abs=0.1)


def test_sachipana_second_cut_balances_with_the_first_force_frozen():
    cuts = Cut(6, 2, 12, 52, 25, 0), Cut(10, 5.5, 12, 100, 25, 0)
    first, both = sachipana.solve(cuts[:1]), sachipana.solve(cuts)
    assert both.moment == approx(2 * first.force + 5.5 * (both.force - first.force))
    # Where the shear closes, 600 + 100x − 12.5x² is the supports' force; the moment must close too.
    x = 4 + (16 - (both.force - 600) / 12.5) ** 0.5
    load = 600 * (10 / 3 + x) + 50 * x**2 - 25 * x**3 / 6
    assert load == approx(both.force * (10 + x) - both.moment)


def test_propped_cantilever():
    spans = envelope_beam.continuous(Envelope(10, 8), (0,), 8)
    assert (spans.held, spans.largest_moment) == approx((30, 80), rel=1e-4)


def test_simple_spans_with_an_overhang():
    spans = envelope_beam.simple(Envelope(40, 9), (4, 1))
    assert spans.reactions == approx([320 / 3, 160 / 3 + 100])
    assert envelope_beam.moment_at(spans, 1) == approx(20)
    assert envelope_beam.shear_at(spans, 9) == approx(100, abs=0.5)


def test_ramps_take_load_off_an_envelope():
    assert envelope_beam.simple(Envelope(10, 10, 0.2, 0.2), (0,)).held == approx(40)


def test_cantilever_moment_with_water():
    above = resultants(sand(), Pit(6, 0, 6), 0, 6)
    assert (above.active, above.water, above.moment) == approx((60, 180, 480), rel=1e-4)


def test_several_supports_hinge_the_wall_at_the_lowest():
    t = toe_balance(sand(), Pit(9, DRY, DRY), (2, 6), 14).embedment
    span = 3 + t
    assert 6 * (3 * span**2 + span**3 / 3) == approx(27 * t**2 * (3 + 2 * t / 3), rel=1e-3)


def test_fixed_earth_closes_the_moment_and_the_shear():
    fixed = fixed_earth(sand(), Pit(6, DRY, DRY), 1, 1)
    t = fixed.embedment
    assert (6 + t) ** 3 - 9 * t**3 == approx(fixed.reaction * (5 + t), rel=1e-3)
    assert fixed.counter_thrust == approx(fixed.reaction + 27 * t**2 - 3 * (6 + t) ** 2, rel=1e-3)


def test_no_fixity_where_the_ground_ends_first():
    assert not fixed_earth(sand(bottom=9), Pit(6, DRY, DRY), 1, 1).found


def test_block_is_buoyant_and_splits_a_load_at_its_back():
    found = block(sand(loads=(StripLoad(30, 8),)), 0, 10, 12, 6)
    assert (found.weight, found.surface_load) == approx((10 * 8 * 12, 30 * 4), rel=1e-3)
    assert (found.wall_thrust, found.back_thrust) == approx((500 / 3, 60 + 60), rel=1e-2)
