"""A second solver for staged walls, which shares no code with the checker.

It reads a project's plain data, and has its own earth pressures. Beam elements are cubic, with the
soil at two Gauss points each. Movement and load are positive towards the pit.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.linalg import solveh_banded
from scipy.optimize import brentq

GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
RUNAWAY = 50
"""A wall that has moved so many metres has no equilibrium."""


@dataclass
class Face:
    """The soil on one side, whose movement is positive into it."""

    active: np.ndarray
    rest: np.ndarray
    passive: np.ndarray
    k_h: np.ndarray

    def respond(self, elastic):
        trial = self.rest + self.k_h * elastic
        pressure = trial.clip(self.active, self.passive)
        # The trace of stiffness keeps the matrix regular; it plays no part in the residual.
        return pressure, self.k_h * ((pressure == trial) + 1e-6)

    def elastic_part(self, elastic):
        return (self.respond(elastic)[0] - self.rest) / np.maximum(self.k_h, 1)


@dataclass
class Spring:
    dof: int
    prestress: float
    stiffness: float = 0
    origin: float = 0

    def force(self, state):
        return max(0, self.prestress + self.stiffness * (state[self.dof] - self.origin))


def face(layers, z, surface, water, surcharge, group, divisor):
    stress, top = np.full_like(z, surcharge), 0
    design, c, k_h = np.zeros((3, *z.shape))
    for soil, bottom in layers:
        start, end = max(top, surface), np.minimum(z, bottom)
        stress += soil["gamma"] * (np.minimum(end, water) - start).clip(0)
        stress += (soil["gamma_sat"] - 10) * (end - max(start, water)).clip(0)
        here = (start < z) & (z <= bottom)
        design[here], c[here] = soil[f"phi_{group}"], soil[f"c_{group}"] / divisor
        k_h[here], top = soil["k_h"], bottom
    phi = np.arctan(np.tan(np.radians(design)) / divisor)

    def coulomb(delta, sign):
        root = np.sqrt(np.sin(phi + delta) * np.sin(phi) / np.cos(delta))
        return (np.cos(phi) / (1 + sign * root)) ** 2

    Ka, Kp = coulomb(0.33 * phi, 1), coulomb(0.33 * phi * (design <= 20), -1)
    active = (Ka * stress - 2 * c * np.sqrt(Ka)).clip(0)
    return Face(active, (1 - np.sin(phi)) * stress, Kp * stress + 2 * c * np.sqrt(Kp), k_h)


class Beam:
    def __init__(self, EI, marks):
        spans = [np.linspace(a, b, round((b - a) / 0.1) + 1)[:-1] for a, b in pairwise(marks)]
        self.nodes = np.append(np.concatenate(spans), marks[-1])
        h, s = np.diff(self.nodes), GAUSS
        self.z, self.weight = self.nodes[:-1, None] + h[:, None] * s, h[:, None] / 2
        self.dofs = 2 * np.arange(len(h))[:, None] + np.arange(4)
        scale = h[:, None] ** np.array([0, 1, 0, 1])
        cubics = [1 - 3 * s**2 + 2 * s**3, s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, s**3 - s**2]
        self.shapes = np.einsum("kg,ek->egk", cubics, scale)
        unit = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        self.bending = np.einsum("ij,ei,ej,e->eij", unit, scale, scale, EI / h**3)

    def movement(self, state):
        return np.einsum("egk,ek->eg", self.shapes, state[self.dofs])

    def end_forces(self, state, load):
        bent = np.einsum("eij,ej->ei", self.bending, state[self.dofs])
        return bent - np.einsum("egk,eg->ek", self.shapes, self.weight * load)

    def tangent(self, bed):
        soil = np.einsum("egi,egj,eg->eij", self.shapes, self.shapes, self.weight * bed)
        bands = np.zeros((4, 2 * len(self.nodes)))
        for i, j in zip(*np.tril_indices(4), strict=True):
            bands[i - j, self.dofs[:, j]] += (self.bending + soil)[:, i, j]
        return bands


def settle(beam, state, faces, plastic, water, springs):
    """Newton's method with a line search: the new state and end forces, or None if it runs away."""

    def residual(state):
        u = beam.movement(state)
        behind, k_behind = faces[0].respond(-u - plastic[0])
        front, k_front = faces[1].respond(u - plastic[1])
        ends = beam.end_forces(state, behind - front + water)
        unbalanced = np.bincount(beam.dofs.ravel(), ends.ravel())
        for spring in springs:
            unbalanced[spring.dof] += spring.force(state)
        return unbalanced, k_behind + k_front, ends

    def slope(share, start, step):
        return residual(start + share * step)[0] @ step

    for _ in range(200):
        unbalanced, bed, ends = residual(state)
        if np.abs(unbalanced).max() < 2e-3:
            return state, ends
        if np.abs(state).max() > RUNAWAY:
            return None
        bands = beam.tangent(bed)
        for spring in springs:
            bands[0, spring.dof] += spring.stiffness * (spring.force(state) > 0)
        step = -solveh_banded(bands, unbalanced, lower=True)
        overshoots = slope(1, state, step) > 0
        state = state + step * (brentq(slope, 0, 1, (state, step), rtol=1e-3) if overshoots else 1)
    raise AssertionError("The second solver neither settled nor ran away.")


def analyse(wall, layers, water, group, divisor=1, water_factor=1):
    """The largest deflection `u`, moment `M` and force in each support; None if a stage falls.

    `layers` are pairs of a soil and the depth of its bottom.
    """
    supports = {support["id"]: support for support in wall["supports"]}
    marks = {0, wall["length"], *(bottom for _, bottom in layers if bottom < wall["length"])}
    marks |= {s.get("dig_to", 0) for s in wall["stages"]} | {s["depth"] for s in supports.values()}
    beam = Beam(wall["EI"], sorted(marks))
    z, state = beam.z, np.zeros(2 * len(beam.nodes))
    plastic, springs, largest, dig, pit_water = [0, 0], {}, {}, 0, water
    along = {name: np.cos(np.radians(s.get("angle", 0))) for name, s in supports.items()}
    for stage in wall["stages"]:
        dig, pit_water = stage.get("dig_to", dig), stage.get("pit_water_depth", pit_water)
        faces = [
            face(layers, z, 0, water, wall["surcharge"], group, divisor),
            face(layers, z, dig, pit_water, 0, group, divisor),
        ]
        net_water = water_factor * 10 * ((z - water).clip(0) - (z - pit_water).clip(0))
        if new := stage.get("install"):
            support, share = supports[new], along[new] / supports[new]["spacing"]
            node = np.abs(beam.nodes - support["depth"]).argmin()
            springs[new] = Spring(2 * node, support["prestress"] * share)
        settled = settle(beam, state, faces, plastic, net_water, springs.values())
        if settled is None:
            return None
        state, ends = settled
        u = beam.movement(state)
        plastic = [
            into - side.elastic_part(into - before)
            for side, into, before in zip(faces, (-u, u), plastic, strict=True)
        ]
        found = {"u": np.abs(state[::2]).max(), "M": np.abs(ends[:, 1]).max()}
        for name, spring in springs.items():
            found[name] = spring.force(state) * supports[name]["spacing"] / along[name]
        largest = {name: max(value, largest.get(name, 0)) for name, value in found.items()}
        if new:
            axial = support.get("stiffness") or support["EA"] / support["free_length"]
            springs[new].stiffness = axial * along[new] * share
            springs[new].origin = state[springs[new].dof]
    return largest
