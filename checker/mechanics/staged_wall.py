"""A wall built stage by stage: an elastic beam on elastic, perfectly plastic soil springs.

On each face the soil presses with its at-rest pressure of the present stage ± k_h × (movement −
plastic movement so far), held between active and passive. A support is a force of its prestress
while it is installed, and from then on a spring that can hold the wall back but not pull it in.
Signs are those of `wall_results`.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Annotated

import numpy as np

from checker.mechanics.earth_pressure import (
    Ground,
    Pit,
    Pressures,
    at_rest,
    breaks,
    divide,
    middles,
    pressures,
)
from checker.mechanics.groundwater import Flood
from checker.mechanics.measures import (
    Angle,
    Array,
    Force,
    Length,
    LineForce,
    Ratio,
    UnitWeight,
)
from checker.mechanics.spring_beam import Beam, Springs
from checker.mechanics.wall_results import Run, State

__all__ = ["Bed", "Stage", "Support", "Wall", "analyse", "with_flood", "with_member_lost"]

BendingStiffness = Annotated[float, "kNm2/m"]

# So close to collapse the movement is metres, and the solution is lost in rounding.
_COLLAPSE = 1 - 1e-6


@dataclass(frozen=True)
class Bed:
    """The springs of one stratum."""

    K0: Ratio
    k_h: UnitWeight


@dataclass(frozen=True)
class Support:
    """A level of members. `stiffness` and `prestress` are those of one, along its axis."""

    name: str
    depth: Length
    spacing: Length
    stiffness: LineForce
    angle: Angle = 0.0
    prestress: Force = 0.0

    @property
    def cosine(self) -> Ratio:
        return math.cos(math.radians(self.angle))


@dataclass(frozen=True)
class Stage:
    """The pit at the end of a stage, and the names of the supports that come and go in it.

    In a stage that does several things, a support is installed as soon as the dig has reached it,
    and one is removed last.
    """

    pit: Pit
    install: tuple[str, ...] = ()
    remove: tuple[str, ...] = ()


@dataclass(frozen=True)
class Wall:
    """A wall and how it is built. `beds` go with the strata; a round wall has `ring_stiffness`."""

    length: Length
    EI: BendingStiffness
    beds: tuple[Bed, ...]
    supports: tuple[Support, ...]
    stages: tuple[Stage, ...]
    ring_stiffness: UnitWeight = 0.0
    element: Length = 0.1


@dataclass(frozen=True)
class _Step:
    """One thing done. `weakened` is a level of which only the share `remaining` is left."""

    stage: int
    pit: Pit
    acting: frozenset[str]
    jacked: frozenset[str] = frozenset()
    weakened: str | None = None
    remaining: float = 1.0


@dataclass(frozen=True, eq=False)
class _History:
    """The beam's shape, each face's plastic movement, and the movement at each lock-off."""

    shape: Array
    plastic: tuple[Array, Array]
    locked: dict[str, float]


@lru_cache(maxsize=256)
def analyse(wall: Wall, ground: Ground) -> Run:
    """Build the wall."""
    model = _Model(wall, ground)
    steps = list(_steps(wall))
    states = [state for _, state, _ in model.build(steps)]
    return model.run(steps, states)


@lru_cache(maxsize=64)
def with_flood(wall: Wall, ground: Ground, flood: Flood) -> Run:
    """The states that a flood behind the wall would bring at each stage, taken one at a time."""
    model = _Model(wall, ground, [flood.bottom, flood.level])
    return model.mishaps(
        (replace(step, pit=replace(step.pit, flood=flood)), history)
        for step, history in model.completed_steps()
    )


@lru_cache(maxsize=64)
def with_member_lost(wall: Wall, ground: Ground, levels: tuple[str, ...], remaining: Ratio) -> Run:
    """The states after one of `levels` loses a member, at each stage and level in turn.

    Over the length of wall affected, the level keeps the share `remaining` of its members.
    """
    model = _Model(wall, ground)
    return model.mishaps(
        (replace(step, weakened=name, remaining=remaining), history)
        for step, history in model.completed_steps()
        for name in levels
        if name in step.acting
    )


def _steps(wall: Wall) -> Iterator[_Step]:
    depths = {support.name: support.depth for support in wall.supports}
    acting: frozenset[str] = frozenset()
    water = wall.stages[0].pit.water_behind
    pit = Pit(0.0, water, water)
    for number, stage in enumerate(wall.stages, 1):
        early = frozenset(name for name in stage.install if depths[name] <= pit.dig)
        late = frozenset(stage.install) - early
        if early:
            yield _Step(number, pit, acting, early)
            acting |= early
        if stage.pit != pit or not (stage.install or stage.remove):
            pit = stage.pit
            yield _Step(number, pit, acting)
        if late:
            yield _Step(number, pit, acting, late)
            acting |= late
        if stage.remove:
            acting -= frozenset(stage.remove)
            yield _Step(number, pit, acting)


class _Model:
    """The mesh of a wall. Each element has two cells of soil, which act on the nearer node."""

    def __init__(self, wall: Wall, ground: Ground, more_breaks: Iterable[float] = ()) -> None:
        self.wall, self.ground = wall, ground
        depths = [support.depth for support in wall.supports]
        depths += [*breaks(ground, (stage.pit for stage in wall.stages)), *more_breaks]
        self.nodes = nodes = divide(wall.length, depths, wall.element)
        self.beam = Beam(nodes, wall.EI)
        self.edges = np.sort(np.concatenate([nodes, middles(nodes)]))
        self.size = np.diff(self.edges)
        self.cell_node = np.arange(1, len(self.edges)) // 2
        self.support_node = {s.name: int(np.abs(nodes - s.depth).argmin()) for s in wall.supports}
        self._limits: dict[Pit, Pressures] = {}

    def limits(self, pit: Pit) -> Pressures:
        if pit not in self._limits:
            self._limits[pit] = pressures(self.ground, pit, self.edges)
        return self._limits[pit]

    def build(self, steps: Iterable[_Step]) -> Iterator[tuple[_Step, State, _History]]:
        """Each step's outcome, for as long as the wall stands."""
        unmoved = np.zeros_like(self.size)
        history = _History(np.zeros(2 * len(self.nodes)), (unmoved, unmoved), {})
        for step in steps:
            if self.mobilised(step) >= _COLLAPSE:
                return
            state, history = self.advance(step, history)
            yield step, state, history

    def completed_steps(self) -> Iterator[tuple[_Step, _History]]:
        """Each step with its supports locked off, ready for something to go wrong."""
        for step, _, history in self.build(_steps(self.wall)):
            yield _Step(step.stage, step.pit, step.acting | step.jacked), history

    def mishaps(self, cases: Iterable[tuple[_Step, _History]]) -> Run:
        planned = analyse(self.wall, self.ground)
        if not planned.stands:
            return replace(planned, states=())
        steps, states = [], list[State]()
        for step, history in cases:
            steps.append(step)
            if len(states) == len(steps) - 1 and self.mobilised(step) < _COLLAPSE:
                states.append(self.advance(step, history)[0])
        return self.run(steps, states)

    def run(self, steps: list[_Step], states: list[State]) -> Run:
        failed = steps[len(states)].stage if len(states) < len(steps) else 0
        shares = [(step.stage, self.mobilised(step)) for step in steps]
        return Run(tuple(states), tuple(shares), failed)

    def mobilised(self, step: _Step) -> float:
        """The largest share of the passive resistance that a rigid-body mechanism needs.

        The beam and the supports are elastic, so equilibrium exists exactly when this is below 1.
        Work is piecewise linear in the pivot's depth: turning each way about each node is enough.
        """
        if self.wall.ring_stiffness:
            return 0.0
        limits, z = self.limits(step.pit), self.nodes
        pushed = self._at_nodes(limits.net_water) + self._jacking(step)
        outward = self._at_nodes(limits.behind.active) + pushed
        inward = self._at_nodes(limits.front.active) - pushed
        front, behind = self._at_nodes(limits.front.passive), self._at_nodes(limits.behind.passive)

        def above(forces: Array) -> Array:
            return z * np.cumsum(forces) - np.cumsum(forces * z)

        def below(forces: Array) -> Array:
            return np.cumsum((forces * z)[::-1])[::-1] - z * np.cumsum(forces[::-1])[::-1]

        held = [z[self.support_node[name]] for name in step.acting]
        top_out, toe_out = z <= min(held, default=np.inf), z >= max(held, default=0)
        driving = np.append(
            (above(outward) + below(inward))[top_out], (below(outward) + above(inward))[toe_out]
        )
        resisting = np.append(
            (above(front) + below(behind))[top_out], (below(front) + above(behind))[toe_out]
        )
        return float(np.max(driving / np.maximum(resisting, 1e-6), initial=0))

    def advance(self, step: _Step, history: _History) -> tuple[State, _History]:
        """Find the equilibrium of a step."""
        limits = self.limits(step.pit)
        faces = self._soil(limits, history)
        members = [support for support in self.wall.supports if support.name in step.acting]
        props = self._props(members, step, history)
        unlimited = np.full_like(self.size, np.inf)
        hoops = self.wall.ring_stiffness * self.size
        ring = Springs(self.cell_node, 0 * hoops, hoops, -unlimited, unlimited)
        jacking = self._jacking(step)
        shape = self.beam.equilibrium(
            Springs.joined(*faces, props, ring),
            self._at_nodes(limits.net_water) + jacking,
            history.shape,
        )
        movement = shape[::2]
        behind, front = (face.forces(movement) for face in faces)
        holding = props.forces(movement)
        spread = behind + front + limits.net_water * self.size + ring.forces(movement)
        points = jacking + np.bincount(props.node, holding, len(self.nodes))
        below = np.append(0, np.cumsum(spread))[::2] + np.cumsum(points)
        between = np.cumsum(np.bincount(self.cell_node, spread) + points)[:-1]
        forces = {s.name: s.prestress for s in self.wall.supports if s.name in step.jacked} | {
            member.name: abs(float(force)) / _per_metre(member, step)
            for member, force in zip(members, holding, strict=True)
        }
        state = State(
            stage=step.stage,
            dig=step.pit.dig,
            nodes=self.nodes,
            movement=movement,
            moment=np.append(0, np.cumsum(between * np.diff(self.nodes))),
            shear=np.array([below - points, below]),
            behind=behind / self.size,
            front=-front / self.size,
            limits=limits,
            forces=forces,
        )
        slid_behind, slid_front = (
            before + (face.forces(movement) - face.elastic_forces(movement)) / face.stiffness
            for face, before in zip(faces, history.plastic, strict=True)
        )
        locked = {name: float(movement[self.support_node[name]]) for name in step.jacked}
        return state, _History(shape, (slid_behind, slid_front), history.locked | locked)

    def _soil(self, limits: Pressures, history: _History) -> tuple[Springs, Springs]:
        beds, size = self.wall.beds, self.size
        stiffness = np.array([bed.k_h for bed in beds])[limits.stratum] * size
        behind, front = at_rest(self.ground, limits, np.array([bed.K0 for bed in beds]))
        return (
            Springs(
                self.cell_node,
                behind * size + stiffness * history.plastic[0],
                stiffness,
                limits.behind.active * size,
                limits.behind.passive * size,
            ),
            Springs(
                self.cell_node,
                -front * size + stiffness * history.plastic[1],
                stiffness,
                -limits.front.passive * size,
                -limits.front.active * size,
            ),
        )

    def _props(self, members: list[Support], step: _Step, history: _History) -> Springs:
        share = np.array([_per_metre(member, step) for member in members])
        stiffness = share * [member.stiffness * member.cosine for member in members]
        locked = np.array([history.locked[member.name] for member in members])
        return Springs(
            np.array([self.support_node[member.name] for member in members], np.intp),
            stiffness * locked - share * [member.prestress for member in members],
            stiffness,
            np.full_like(share, -np.inf),
            np.zeros_like(share),
        )

    def _jacking(self, step: _Step) -> Array:
        forces = np.zeros_like(self.nodes)
        for support in self.wall.supports:
            if support.name in step.jacked:
                held = support.prestress * _per_metre(support, step)
                forces[self.support_node[support.name]] -= held
        return forces

    def _at_nodes(self, pressure: Array) -> Array:
        return np.bincount(self.cell_node, pressure * self.size).astype(float)


def _per_metre(support: Support, step: _Step) -> float:
    """The horizontal force on a metre of wall from a unit axial force in each member."""
    remaining = step.remaining if support.name == step.weakened else 1
    return remaining * support.cosine / support.spacing
