"""Limit equilibrium against Das, Principles of Foundation Engineering, and closed forms."""

import math
from dataclasses import replace

from pytest import approx

from checker.mechanics.earth_pressure import Ground, Pit, Stratum
from checker.mechanics.limit_equilibrium import balance

DRY = Pit(5, math.inf, math.inf)


def sand(phi, gamma=18, gamma_sat=20, bottom=40):
    Ka = math.tan(math.radians(45 - phi / 2)) ** 2
    return Stratum(bottom, gamma, gamma_sat, Ka, 1 / Ka)


def test_das_14_1_cantilever():
    found = balance(Ground((sand(32, 15.9, 19.33),), 9.807), Pit(5, 2, 2), (), 0)
    assert found.largest_moment == approx(209.57, rel=0.01)


def test_das_14_7_free_earth_support():
    found = balance(Ground((sand(30, 16, 19.5),), 9.807), Pit(9.15, 3.05, 3.05), (1.52,), 0)
    assert found.embedment == approx(4.075, rel=0.01)
    assert found.reaction == approx(116.10, rel=0.01)
    assert found.largest_moment == approx(353.0, rel=0.01)


def test_pivot_of_a_cantilever_in_dry_sand():
    found = balance(Ground((sand(30),), 10), DRY, (), 0)
    assert found.embedment == approx(5 / (9 ** (1 / 3) - 1), rel=1e-3)
    assert found.driving == approx(found.resisting, rel=1e-4)


def test_a_cut_that_stands_unsupported_needs_no_embedment():
    stiff = Ground((Stratum(20, 20, 20, 1, 1, 200, 200),), 10)
    assert balance(stiff, DRY, (), 8).embedment == balance(stiff, DRY, (1,), 8).embedment == 0


def test_strata_that_end_too_soon_give_no_balance():
    shallow = Ground((sand(30, bottom=6),), 10)
    assert not balance(shallow, DRY, (), 6).found
    assert not balance(shallow, DRY, (1,), 6).found


def test_a_toe_in_soft_clay_loses_the_balance_found_above_it():
    soft = Stratum(40, 18, 18, 1, 1, 5, 5)
    ground = Ground((sand(30, bottom=8), soft), 10)
    assert balance(ground, DRY, (1,), 8).embedment < 3
    assert not balance(ground, DRY, (1,), 20).found
    firm_again = replace(ground, strata=(*ground.strata[:1], replace(soft, bottom=20), sand(30)))
    assert balance(firm_again, DRY, (1,), 20).embedment > 15
