"""What a staged analysis of a wall gives.

Results are per metre of wall. Movement, pressure and shear are positive towards the pit, and a
positive moment puts the retained face in tension. Stages count from 1.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from checker.mechanics.earth_pressure import Pressures
from checker.mechanics.measures import Array, Force, Length, LineForce, LineMoment, Ratio, Stress

__all__ = ["Run", "State", "at_stage", "contact_force", "support_force"]


@dataclass(frozen=True, eq=False)
class State:
    """The wall in equilibrium.

    `movement` and `moment` are at the `nodes`, and `shear` has a row for just above each node and
    one for just below. `behind` and `front` are the soil's pressures in the cells of `limits`.
    `forces` has the axial force in one member of each acting support.
    """

    stage: int
    dig: Length
    nodes: Array
    movement: Array
    moment: Array
    shear: Array
    behind: Array
    front: Array
    limits: Pressures
    forces: dict[str, float]


@dataclass(frozen=True, eq=False)
class Run:
    """The states in order, up to `failed_stage`: the first with no equilibrium, or 0 for none.

    `mobilisation` has a pair for every stage, even after a failure: its number, and the share of
    the passive resistance that its worst rigid-body mechanism needs. Extremes cover the states
    that exist, so they mean nothing unless the wall `stands`.
    """

    states: tuple[State, ...]
    mobilisation: tuple[tuple[int, float], ...]
    failed_stage: int = 0

    @property
    def stands(self) -> bool:
        return not self.failed_stage

    @property
    def mobilised(self) -> Ratio:
        return max((share for _, share in self.mobilisation), default=0.0)

    @property
    def deflection(self) -> Length:
        return _largest(np.abs(state.movement) for state in self.states)

    @property
    def soil_face_moment(self) -> LineMoment:
        return _largest(state.moment for state in self.states)

    @property
    def pit_face_moment(self) -> LineMoment:
        return _largest(-state.moment for state in self.states)

    @property
    def moment(self) -> LineMoment:
        return max(self.soil_face_moment, self.pit_face_moment)

    @property
    def shear(self) -> LineForce:
        return _largest(np.abs(state.shear) for state in self.states)

    @property
    def retained_pressure(self) -> Stress:
        """The largest pressure of the soil on the height that is dug."""
        return _largest(state.behind[state.limits.depth < state.dig] for state in self.states)


def at_stage(run: Run, stage: int) -> Run:
    """The part of a run that belongs to one stage."""
    return Run(
        tuple(state for state in run.states if state.stage == stage),
        tuple(pair for pair in run.mobilisation if pair[0] == stage),
        run.failed_stage if run.failed_stage <= stage else 0,
    )


def support_force(run: Run, name: str) -> Force:
    """The largest axial force in one member of a support."""
    return max((state.forces.get(name, 0.0) for state in run.states), default=0.0)


def contact_force(run: Run, top: Length, bottom: Length) -> LineForce:
    """The soil's thrust on both faces together between two depths, in the last state."""
    if not run.states:
        return 0.0
    state = run.states[-1]
    return float((state.behind + state.front) @ np.diff(np.clip(state.limits.edges, top, bottom)))


def _largest(diagrams: Iterable[Array]) -> float:
    return max((float(diagram.max(initial=0)) for diagram in diagrams), default=0.0)
