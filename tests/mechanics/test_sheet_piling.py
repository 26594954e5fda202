from pytest import approx

from checker.mechanics.sheet_piling import Quay, anchored, cantilever
from checker.mechanics.thrust import Diagram, Ordinate


def line(top, bottom, at_top, at_bottom):
    return Diagram((Ordinate(top, 0, 0, at_top, 0), Ordinate(bottom, 0, 0, at_bottom, 0)))


def quay(water=0):
    """Active 6z, passive 48 a metre below a bed at 5 m."""
    return Quay(line(0, 20, 0, 120), line(5, 20, 0, 720), 5, 0, 0, water)


def test_a_cantilever_pivots_where_the_cubes_balance():
    # 6(5 + t)³ = 48t³, so t = 5; with half the passive pressure, t = 5/(∛4 − 1).
    assert cantilever(quay(), 0, 1).embedment == approx(5, abs=0.01)
    assert cantilever(quay(), 0, 0.5).embedment == approx(8.512, abs=0.01)


def test_an_anchor_at_the_top_takes_the_whole_pull():
    # 2(5 + t)³ = 24t²(5 + 2t/3), and R = 3(5 + t)² − 24t².
    calm, pulled = (anchored(quay(), pull, 1, 0, 9) for pull in (0, 10))
    t = calm.embedment
    assert 2 * (5 + t) ** 3 == approx(24 * t**2 * (5 + 2 * t / 3), rel=1e-3)
    assert calm.reaction == approx(3 * (5 + t) ** 2 - 24 * t**2, rel=1e-3)
    assert pulled.reaction - calm.reaction == approx(10, abs=0.05)


def test_net_water_adds_to_the_driving_moment():
    t = cantilever(quay(water=10), 0, 1).embedment
    assert (5 + t) ** 3 + 5 * (5 + t) ** 2 == approx(8 * t**3, rel=1e-3)
