"""The printed tables against closed forms and a search of plane wedges."""

import math

import pytest
import yaml

from checker.mechanics.trial_wedge import Bank, Knot, Soil, critical
from checker.resources import RULES


def table(file, name):
    path = RULES / "tcvn12250" / "tables" / f"{file}.yaml"
    return yaml.safe_load(path.read_text("utf-8"))["tables"][name]


def cells(name):
    """Each φ, δ, ε and cell of a table of Annex H."""
    found = table("annex-h", name)
    return [
        (phi, min(phi * friction, 30), epsilon, cell)
        for phi, friction, *row in found["rows"]
        for epsilon, cell in zip(found["axes"][-1]["across"], row, strict=True)
    ]


def adopted(cell):
    return cell["value"] if isinstance(cell, dict) else cell


def wedge(phi, delta, batter, state):
    bank = Bank((Soil(0, 9, 2, 2, phi, 0),), (Knot(0, 0),), (), math.inf, batter, delta, state)
    return critical(bank, 1).horizontal


def coulomb(phi, delta, epsilon):
    p, d, e = map(math.radians, (phi, delta, epsilon))
    root = math.sqrt(math.sin(p + d) * math.sin(p) / (math.cos(e + d) * math.cos(e)))
    return (math.cos(p - e) / ((1 + root) * math.cos(e))) ** 2


def test_table_h1_is_coulomb_once_its_two_misprints_are_read():
    for phi, delta, epsilon, cell in cells("TH1"):
        expected = coulomb(phi, delta, epsilon)
        assert adopted(cell) == pytest.approx(expected, abs=0.011), (phi, delta, epsilon)
        if isinstance(cell, dict):
            assert abs(cell["printed"] - expected) > 0.03


def test_table_h2_is_rankine_on_a_smooth_upright_wall():
    for phi, delta, epsilon, cell in cells("TH2"):
        if delta == epsilon == 0:
            assert cell == pytest.approx(math.tan(math.radians(45 + phi / 2)) ** 2, abs=0.012)


def test_table_h2_stays_under_the_plane_wedge():
    """A plane wedge is an upper bound. It does not exist where friction and lean are both great."""
    for phi, delta, epsilon, cell in cells("TH2"):
        if phi + delta + epsilon < 80:
            bound = wedge(phi, delta, -epsilon, "passive")
            assert adopted(cell) <= 1.02 * bound, (phi, delta, epsilon)
            if isinstance(cell, dict):
                assert cell["printed"] > 1.02 * bound


def test_table_14_is_the_pressure_at_a_plastic_depth_of_a_quarter_width():
    for degrees, *factors in table("bearing", "T14")["rows"]:
        phi = math.radians(degrees or 1e-9)
        psi = math.pi / (1 / math.tan(phi) + phi - math.pi / 2)
        assert factors == pytest.approx([psi / 4, 1 + psi, psi / math.tan(phi)], abs=0.03)
