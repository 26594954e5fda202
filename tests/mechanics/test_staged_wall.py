"""The staged beam against Hetényi and statics, and its equilibrium and convergence at random."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from checker.mechanics.earth_pressure import Ground, Pit, Stratum
from checker.mechanics.groundwater import Flood, Seepage
from checker.mechanics.limit_equilibrium import balance
from checker.mechanics.staged_wall import (
    Bed,
    Stage,
    Support,
    Wall,
    analyse,
    with_flood,
    with_member_lost,
)
from checker.mechanics.surface_loads import StripLoad
from checker.mechanics.wall_results import at_stage, contact_force, support_force

SAND = Ground((Stratum(40, 18, 20, 1 / 3, 3),), 10)
BED = (Bed(0.5, 20000),)


def dry(dig, **changes):
    return Stage(Pit(dig, math.inf, math.inf), **changes)


def propped(support, length=11, *more):
    stages = dry(1.5), dry(1.5, install=(support.name,)), dry(7), *more
    return Wall(length, 5e5, BED, (support,), stages)


def elastic_beam():
    """A free beam with 10 kN/m at mid-length, in soil that never reaches its limits."""
    heavy = Ground((Stratum(20, 1e4, 1e4, Ka=0, Kp=2),), 10)
    load = Support("P", 10, 1, 1, prestress=10)
    return analyse(Wall(20, 1042, (Bed(1, 5),), (load,), (dry(0, install=("P",)),)), heavy)


def test_beam_on_elastic_springs_agrees_with_hetenyi():
    run = elastic_beam()
    assert run.deflection == approx(0.11794, rel=0.001)
    assert run.moment == approx(11.643, rel=0.001)


def test_a_wall_that_is_not_dug_does_not_move():
    assert analyse(Wall(10, 5e5, BED, (), (dry(0),)), SAND).deflection == approx(0, abs=1e-12)


def test_collapse_comes_at_the_free_earth_embedment_and_names_its_stage():
    strut = Support("S", 1, 4, 2e5)
    limit = balance(SAND, dry(7).pit, (1,), 0)
    standing = analyse(propped(strut, 7 + 1.005 * limit.embedment), SAND)
    assert standing.stands
    assert support_force(standing, "S") == approx(4 * limit.reaction, rel=0.02)
    fallen = analyse(propped(strut, 7 + 0.995 * limit.embedment), SAND)
    assert (fallen.failed_stage, len(fallen.states)) == (3, 2)
    assert at_stage(fallen, 2).stands and not at_stage(fallen, 3).stands


def test_an_anchor_holds_its_prestress_and_then_stretches_along_its_axis():
    run = analyse(propped(Support("A", 1, 2.5, 9000, angle=30, prestress=100)), SAND)
    _, locked, dug = run.states
    moved = np.interp(1, dug.nodes, dug.movement - locked.movement)
    assert locked.forces == {"A": 100}
    assert dug.forces["A"] == approx(100 + 9000 * moved * math.cos(math.radians(30)))


def test_removing_the_only_strut_leaves_a_cantilever():
    strut, removal = Support("S", 1, 4, 2e5), dry(7, remove=("S",))
    assert analyse(propped(strut, 11, removal), SAND).failed_stage == 4
    last = analyse(propped(strut, 18, removal), SAND).states[-1]
    assert last.forces == {}
    assert np.interp(7, last.nodes, last.moment) == approx(18 * 7**3 / 18, rel=0.01)


def test_one_stage_that_installs_and_digs_equals_two():
    wall = propped(Support("S", 1, 4, 2e5, prestress=150))
    for stages in (dry(1.5), dry(7, install=("S",))), (dry(1.5, install=("S",)), dry(7)):
        assert analyse(replace(wall, stages=stages), SAND).moment == analyse(wall, SAND).moment


def test_a_lost_anchor_loads_its_neighbours_by_less_than_its_whole_force():
    wall = propped(Support("A", 1, 2, 9000, prestress=100))
    planned = support_force(analyse(wall, SAND), "A")
    assert planned < support_force(with_member_lost(wall, SAND, ("A",), 2 / 3), "A") < 1.5 * planned
    assert support_force(with_member_lost(wall, SAND, ("A",), 1), "A") == approx(planned)


def test_a_flood_can_bring_down_a_wall_that_stands_dry():
    wall = propped(Support("S", 1, 4, 2e5), 10)
    assert analyse(wall, SAND).stands
    assert with_flood(wall, SAND, Flood(0, 10)).failed_stage == 3
    assert with_flood(wall, SAND, Flood(0, 2)).stands


def test_a_ring_carries_the_pressure_on_a_shaft_with_no_embedment():
    run = analyse(Wall(10, 1e3, BED, (), (dry(10),), ring_stiffness=1e6), SAND)
    state = run.states[0]
    assert np.interp(5, state.nodes, state.movement) == approx(0.5 * 90 / (1e6 + 2e4), rel=1e-3)
    assert contact_force(run, 0, 10) == approx(0.5 * 900 / 1.02, rel=1e-3)


def excavation(seed):
    rng = random.Random(seed)
    number = rng.uniform
    strata, beds = [], []
    for bottom in (number(1, 6), number(7, 14), 60):
        Ka, c = math.tan(math.radians(45 - number(5, 38) / 2)) ** 2, number(0, 30)
        strata.append(Stratum(bottom, 18, 20, Ka, 1 / Ka, 2 * c * Ka**0.5, 2 * c / Ka**0.5))
        beds.append(Bed(number(0.3, 1.2), 10 ** number(3, 5)))
    water, dig, supports, stages = number(0, 12), 0, [], []
    for level in range(rng.randint(0, 3), -1, -1):
        dig += number(1, 4)
        pit = Pit(dig, water, max(water, dig + 0.5))
        stages.append(Stage(pit))
        if level:
            stiffness, angle = 10 ** number(3.5, 6), number(0, 40)
            supports.append(Support(str(level), dig - 0.5, 2, stiffness, angle, number(0, 300)))
            stages.append(Stage(pit, install=(str(level),)))
    if len(supports) > 1 and rng.random() < 0.5:
        stages.append(Stage(pit, remove=(supports[-1].name,)))
    length = dig * number(1.3, 3)
    ground = Ground(
        tuple(strata),
        10,
        number(0, 30),
        loads=rng.choice([(), (StripLoad(80, 2, 3, 1),)]),
        seepage=rng.choice([Seepage(), Seepage(length)]),
    )
    return Wall(length, 10 ** number(4, 7), tuple(beds), tuple(supports), tuple(stages)), ground


@pytest.mark.parametrize("seed", range(120))
def test_every_stage_is_in_equilibrium_within_the_limits_of_the_soil(seed):
    wall, ground = excavation(seed)
    run = analyse(wall, ground)
    assert run.stands == (run.mobilised < 1)
    for state in run.states:
        limits = state.limits
        pushes = (state.behind - state.front + limits.net_water) * np.diff(limits.edges)
        holds = {s.depth: state.forces.get(s.name, 0) * s.cosine / s.spacing for s in wall.supports}
        scale = state.behind @ np.diff(limits.edges) + 1
        assert pushes.sum() == approx(sum(holds.values()), abs=1e-4 * scale)
        turning = sum(depth * force for depth, force in holds.items())
        assert pushes @ limits.depth == approx(turning, abs=0.03 * scale)
        assert state.moment[-1] == approx(0, abs=1e-3 * scale)
        for pressure, face in (state.behind, limits.behind), (state.front, limits.front):
            assert np.all((face.active - 1e-6 <= pressure) & (pressure <= face.passive + 1e-6))


def change_on_halving(wall, ground):
    """The largest relative change. One under 0.01 mm, 0.1 kNm/m or 0.5 kN counts as none."""
    runs = [analyse(replace(wall, element=size), ground) for size in (0.1, 0.05)]
    pairs = [([run.deflection for run in runs], 1e-5), ([run.moment for run in runs], 0.1)]
    pairs += [([support_force(run, s.name) for run in runs], 0.5) for s in wall.supports]
    return max(abs(a / b - 1) if abs(a - b) > least else 0 for (a, b), least in pairs)


def test_results_converge_as_the_mesh_is_halved():
    standing = [each for each in map(excavation, range(500)) if analyse(*each).mobilised < 0.9]
    changes = np.array([change_on_halving(*each) for each in standing])
    assert len(changes) > 300
    assert np.mean(changes < 0.01) > 0.98
    assert changes.max() < 0.05
