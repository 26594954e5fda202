"""Earth and water pressure against hand calculations and closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from checker.mechanics.earth_pressure import (
    Compaction,
    Ground,
    Pit,
    Stratum,
    exit_gradient,
    ordinates,
    pressures,
)
from checker.mechanics.groundwater import Aquifer, Flood, Seepage, pit_share
from checker.mechanics.measures import OutsideMethod
from checker.mechanics.surface_loads import StripLoad, line_load, unyielding_pressure

SAND = Stratum(30, gamma=18, gamma_sat=20, Ka=1 / 3, Kp=3)
CLAY = Stratum(4, 19, 19, Ka=0.49, Kp=2.04, active_cohesion=28, passive_cohesion=57, tight=True)
DRY = Pit(5, math.inf, math.inf)
EDGES = np.linspace(0, 20, 801)


def thrust(ground, down_to):
    found = pressures(ground, DRY, EDGES)
    return found.behind.active[found.depth < down_to].sum() * 0.025


def test_active_pressure_jumps_at_a_boundary_and_is_never_negative():
    ground, pit = Ground((CLAY, SAND), 10, surcharge=10), Pit(6, 2, 7)
    assert ordinates(ground, pit, 0, below=True).active == 0
    assert ordinates(ground, pit, 4, below=False).active == approx(0.49 * 66 - 28)
    assert ordinates(ground, pit, 4, below=True).active == approx(66 / 3)
    deep = ordinates(ground, pit, 10, below=False)
    assert (deep.passive, deep.pore_behind, deep.pore_front) == approx((3 * (18 + 30), 80, 30))


@pytest.mark.parametrize("water", [0, -3])
def test_free_water_does_not_change_effective_stress(water):
    found = ordinates(Ground((SAND,), 10), Pit(5, water, water), 8, below=True)
    assert (found.vertical_behind, found.vertical_front) == approx((80, 30))


def test_net_water_takes_the_factor_of_its_direction():
    ground = Ground((SAND,), 10, water_factor=1.1, water_relief_factor=0.9)
    assert pressures(ground, Pit(5, 1, 6), EDGES).net_water[-1] == approx(55)
    assert pressures(ground, Pit(5, 3, 1), EDGES).net_water[-1] == approx(-18)


def test_undrained_pressure_is_total_and_has_no_water_beside_it():
    ground = Ground((Stratum(30, 18, 18, 1, 1, 60, 60, undrained=True),), 10)
    found = ordinates(ground, Pit(5, 0, 5), 10, below=True)
    assert (found.active, found.passive) == approx((180 - 60, 90 + 60))
    assert pressures(ground, Pit(5, 0, 5), EDGES).net_water[-1] == 0
    cracked = replace(ground, flooded_cracks=True)
    assert ordinates(cracked, Pit(5, 0, 5), 2, below=True).active == approx(20)


def test_mandel_share_solves_its_equation():
    angle = math.pi * pit_share(8, 8)
    assert math.tan(angle) - angle == approx(math.pi)
    assert angle / math.pi == approx(0.43, abs=0.005)


def test_seepage_equalises_the_heads_at_the_toe_and_lightens_the_front():
    ground, pit = Ground((SAND,), 10, seepage=Seepage(16, share=0.5)), Pit(8, 0, 8)
    toe = ordinates(ground, pit, 16, below=False)
    assert (toe.pore_behind, toe.pore_front) == approx((120, 120))
    assert (toe.vertical_behind, toe.vertical_front) == approx((12.5 * 16, 5 * 8))
    assert exit_gradient(ground, pit, 16) == approx(0.5)


def test_a_tight_layer_at_the_toe_takes_the_whole_loss_of_head():
    strata = replace(SAND, bottom=14, permeability=1e-4), replace(SAND, permeability=1e-10)
    ground, pit = Ground(strata, 10, seepage=Seepage(16)), Pit(8, 0, 8)
    above = ordinates(ground, pit, 14, below=False)
    assert (above.pore_behind, above.pore_front) == approx((140, 60), abs=0.01)


def test_head_changes_linearly_through_the_seal_of_an_aquifer():
    ground = Ground((SAND,), 10, aquifer=Aquifer(seal_top=10, top=14, head=-1))
    pit = Pit(6, 3, 7, aquifer_head=9)
    in_seal, in_aquifer = (ordinates(ground, pit, depth, below=True) for depth in (12, 15))
    assert (in_seal.pore_behind, in_seal.pore_front) == approx((110, 40))
    assert (in_aquifer.pore_behind, in_aquifer.pore_front) == approx((160, 60))


def test_a_flood_fills_only_pervious_strata_down_to_its_bottom():
    ground = Ground((replace(SAND, bottom=2), CLAY, SAND), 10)
    pit = replace(DRY, flood=Flood(0, 6))
    assert [ordinates(ground, pit, z, True).pore_behind for z in (1, 3, 5, 7)] == [10, 0, 50, 0]


def test_compaction_replaces_active_pressure_where_it_is_larger():
    ground = Ground((SAND,), 10, compaction=Compaction(24, critical_depth=0.5, bottom=6))
    found = [ordinates(ground, DRY, z, True).active for z in (0.25, 3, 5)]
    assert found == approx([12, 24, 30])


def test_a_load_without_end_at_the_wall_is_a_surcharge():
    loaded = Ground((SAND,), 10, loads=(StripLoad(30, 0),))
    assert thrust(loaded, 10) == approx(18 * 100 / 6 + 30 * 10 / 3, rel=1e-3)


def test_a_line_load_deep_inside_the_wedge_adds_its_share_of_thrust():
    loaded = Ground((SAND,), 10, loads=(line_load(20, 6),))
    added = thrust(loaded, 20) - thrust(Ground((SAND,), 10), 20)
    assert added == approx(20 * math.tan(math.radians(30)), rel=0.02)
    assert thrust(loaded, 3) == approx(thrust(Ground((SAND,), 10), 3))


def test_line_load_on_an_unyielding_wall_is_twice_flamant():
    z = (EDGES[:-1] + EDGES[1:]) / 2
    flamant = 2 * 50 * 3**2 * z / (math.pi * (3**2 + z**2) ** 2)
    assert unyielding_pressure(EDGES, (line_load(50, 3),)) == approx(2 * flamant, rel=2e-3)


def test_pressure_is_not_made_up_below_the_strata():
    with pytest.raises(OutsideMethod):
        pressures(Ground((CLAY,), 10), DRY, EDGES)
