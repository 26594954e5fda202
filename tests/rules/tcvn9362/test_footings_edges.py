"""Footings at the edges of their formulas and tables."""

import math

import pytest
import yaml
from pytest import approx
from scipy import integrate

from checker.resources import RULES

BARE = {"gamma_mean": 0}
PRESSURES = ("mean-pressure", "edge-pressure", "corner-pressure")


def table(file, name):
    """Its axes, and its rows as adopted."""
    found = yaml.safe_load((RULES / "tcvn9362" / "tables" / file).read_bytes())["tables"][name]
    rows = [[c["value"] if isinstance(c, dict) else c for c in row] for row in found["rows"]]
    return found["axes"], rows


def test_table_14_is_a_plastic_zone_a_quarter_of_the_width_deep():
    _, rows = table("table-14.yaml", "T14")
    assert [row[0] for row in rows] == [*range(0, 45, 2), 45]
    for degrees, *cells in rows:
        phi = math.radians(degrees)
        D = math.pi / (1 + (phi - math.pi / 2) * math.tan(phi))
        K = D * math.tan(phi)
        assert cells == approx([K / 4, 1 + K, D], abs=0.025)


def test_table_c1_is_boussinesqs_point_load_integrated():
    def share(m, n):
        # Integrated along each ray from the centre, out to the edge at `reach`.
        def ray(angle):
            reach = min(1 / math.cos(angle), n / math.sin(angle))
            return 1 - (m / math.hypot(m, reach)) ** 3

        return integrate.quad(ray, 0, math.pi / 2, points=[math.atan(n)])[0] * 2 / math.pi

    axes, rows = table("table-c1.yaml", "TC1")
    ratios = [*axes[1]["across"][:-1], 1e4]
    assert len(rows) == 28
    for m, *cells in rows:
        assert cells == approx([share(m, n) for n in ratios], abs=0.0015)
    for m, cell in table("table-c1.yaml", "TC1_circle")[1]:
        assert cell == approx(1 - (m / math.hypot(m, 1)) ** 3, abs=0.0015)


def test_table_c3_never_falls_with_depth_or_length():
    _, rows = table("table-c3.yaml", "TC3")
    cells = [row[1:] for row in rows]
    for line in [*cells, *map(list, zip(*cells, strict=True))]:
        assert line == sorted(line)


@pytest.mark.parametrize("phi", [0, 1e-9])
def test_a_soil_without_friction(site, phi):
    found = site(loam={"phi_II": phi})
    assert [found.value(factor) for factor in "ABD"] == approx([0, 1, 3.14], abs=1e-9)


def test_table_14_is_not_extrapolated(site):
    assert site(loam={"phi_II": 45}).verdict("mean-pressure") == "pass"
    assert site(loam={"phi_II": 45.1}).verdict("mean-pressure") == "review"


def test_a_base_that_lifts_off_takes_no_tension(site):
    found = site(M_l=300, **BARE)
    assert found.sides("edge-pressure")[0] == found.sides("corner-pressure")[0] == approx(400)
    assert found.verdict("lift-off") == "warn"


def test_a_resultant_on_the_edge_of_the_kern_does_not_lift_off(site):
    found = site(l=2.1, M_l=600 * 2.1 / 6, **BARE)
    assert found.verdict("lift-off") == "pass"
    assert found.sides("edge-pressure")[0] == approx(2 * 600 / 4.2)


@pytest.mark.parametrize("state", ["service", "ultimate"])
@pytest.mark.parametrize("load", [{"M_l": 720}, {"M_l": 600}, {"N": -50}, {"N": 0}])
def test_a_resultant_outside_the_base_or_upwards_fails(site, state, load):
    found = site(state=state, **load, **BARE)
    assert found.verdict("overturning") == "fail"
    pressure = "edge-pressure" if "M_l" in load else "mean-pressure"
    assert found.verdict(pressure if state == "service" else "bearing-capacity") == "fail"
    assert all((o.demand or 0) >= 0 for o in found.result.results)


def test_a_footing_that_floats_fails(site):
    found = site(water=0, depth=4, basement={"depth": 3.5, "width": 9}, N=100)
    assert found.verdict("overturning") == "fail"


def test_ground_with_no_resistance_fails(site):
    nothing = {"phi_II": 0, "c_II": 0, "phi_I": 0, "c_I": 0, "IL": 0.9}
    assert site(depth=0, loam=nothing).verdict("mean-pressure") == "fail"
    assert site(depth=0, loam=nothing, state="ultimate").verdict("bearing-capacity") == "fail"


def test_the_reduced_area(site):
    found = site(b=3, l=4, state="ultimate", N=800, M_l=400, **BARE)
    assert found.value("b_reduced") * found.value("l_reduced") == approx(9)


def test_stress_half_a_width_under_a_strip(site):
    found = site(shape="strip", N=257, layers={"loam": 2.5, "clay": 30}, **BARE)
    assert found.value("p_0") == approx(100)
    assert found.sides("weak-layer")[0] - 2.5 * 19 == approx(81.8, abs=0.05)


def test_ultimate_loads_do_not_stand_in_for_service_loads(site, site_data, check_data):
    found = site(state="ultimate", M_l=50)
    assert {found.verdict(rule) for rule in (*PRESSURES, "settlement")} == {"missing"}
    assert found.result.exit_code() == 3
    derived = check_data(site_data(state="ultimate") | {"load_factor": 1.2})
    assert derived.sides("mean-pressure")[0] == approx(500 / 4 + 30)


def test_a_short_borehole_says_how_deep_it_should_be(site):
    needed = 1.5 + site().value("H_c")
    found = site(layers={"loam": 4})
    assert found.verdict("settlement") == "review"
    assert found.value("depth_needed") == approx(needed, abs=0.3)
    assert "needs to reach" in found.outcome("settlement").reason["en"]


def test_water_above_the_ground_changes_no_effective_stress(site):
    loads = [
        {"case": "S", "state": "service", "N": 300, "M_l": 60},
        {"case": "U", "state": "ultimate", "N": 340, "Q_l": 50},
    ]
    level, flooded = (site(layers={"sand": 30}, water=z, loads=loads) for z in (0, -3))
    for rule in (*PRESSURES, "settlement", "lift-off", "bearing-capacity", "sliding"):
        assert flooded.sides(rule) == approx(level.sides(rule)), rule


@pytest.mark.parametrize(("utilisation", "verdict"), [(1, "pass"), (1.004, "fail")])
def test_a_pressure_at_the_limit(site, utilisation, verdict):
    found = site(N=4 * (263.748 * utilisation - 30))
    assert found.verdict("mean-pressure") == verdict


def test_a_base_on_a_boundary_belongs_to_the_lower_layer_despite_rounding(site):
    found = site(layers={"loam": 0.1, "stiff": 0.2, "sand": 30}, depth=0.3)
    assert found.value("c_II") == 2


def test_a_project_without_footings_is_not_a_pass(site_data, check_data):
    assert check_data(site_data() | {"footings": []}).result.exit_code() == 3
