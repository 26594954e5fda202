"""An elastic beam with free ends on springs whose forces lie between limits.

Movement and force are positive in the same direction. The potential energy is convex, so Newton's
method with a search along each step finds the equilibrium wherever there is one.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.measures import Array, OutsideMethod

_MOST_STEPS = 400
# A yielded spring keeps this share of its stiffness in the tangent, so that it can be factorised.
_YIELDED_STIFFNESS = 1e-5


@dataclass(frozen=True, eq=False)
class Springs:
    """Each pushes its `node` with `at_zero` − `stiffness` × movement, from `least` to `most`."""

    node: NDArray[np.intp]
    at_zero: Array
    stiffness: Array
    least: Array
    most: Array

    def elastic_forces(self, movement: Array) -> Array:
        return self.at_zero - self.stiffness * movement[self.node]

    def forces(self, movement: Array) -> Array:
        return np.clip(self.elastic_forces(movement), self.least, self.most)

    @staticmethod
    def joined(*sets: "Springs") -> "Springs":
        return Springs(
            np.concatenate([springs.node for springs in sets]),
            np.concatenate([springs.at_zero for springs in sets]),
            np.concatenate([springs.stiffness for springs in sets]),
            np.concatenate([springs.least for springs in sets]),
            np.concatenate([springs.most for springs in sets]),
        )


class Beam:
    """Cubic elements between `nodes`. A shape holds each node's movement and rotation in turn."""

    def __init__(self, nodes: Array, EI: float) -> None:
        self.nodes = nodes
        self._size = h = np.diff(nodes)
        self._EI = EI
        upper: dict[tuple[int, int], Array | float] = {
            (0, 0): 12, (0, 1): 6 * h, (0, 2): -12, (0, 3): 6 * h, (1, 1): 4 * h**2,
            (1, 2): -6 * h, (1, 3): 2 * h**2, (2, 2): 12, (2, 3): -6 * h, (3, 3): 4 * h**2,
        }  # fmt: skip
        self._bands = np.zeros((4, 2 * len(nodes)))
        for (row, column), entry in upper.items():
            self._bands[3 + row - column, column : column + 2 * len(h) : 2] += EI * entry / h**3

    def equilibrium(self, springs: Springs, loads: Array, start: Array) -> Array:
        """The shape that balances nodal `loads`. The caller has made sure that one exists."""
        from scipy.linalg import solveh_banded

        def residual(shape: Array) -> Array:
            unbalanced = -self._resistance(shape)
            unbalanced[::2] += loads + self._at_nodes(springs, springs.forces(shape[::2]))
            return unbalanced

        shape = start
        for _ in range(_MOST_STEPS):
            unbalanced = residual(shape)
            trial = springs.elastic_forces(shape[::2])
            elastic = (springs.least <= trial) & (trial <= springs.most)
            tangent = springs.stiffness * np.where(elastic, 1, _YIELDED_STIFFNESS)
            bands = self._bands.copy()
            bands[3, ::2] += self._at_nodes(springs, tangent)
            # The last digits of a very stiff beam must not decide whether this is definite.
            bands[3] *= 1 + 1e-14
            step = solveh_banded(bands, unbalanced, check_finite=False)
            force = np.abs(springs.forces(shape[::2])).sum() + np.abs(loads).sum() + 1
            if unbalanced @ step <= 1e-14 * force * max(np.abs(shape[::2]).max(), 1e-3):
                return shape
            shape = shape + step * _line_search(residual, shape, step)
        raise OutsideMethod("wall.not_converged")

    def _at_nodes(self, springs: Springs, values: Array) -> Array:
        return np.bincount(springs.node, values, len(self.nodes)).astype(float)

    def _resistance(self, shape: Array) -> Array:
        """Nodal forces from bending, formed from relative rotations so that they balance."""
        chord = np.diff(shape[::2]) / self._size
        top, foot = shape[1:-2:2] - chord, shape[3::2] - chord
        at_top = self._EI / self._size * (4 * top + 2 * foot)
        at_foot = self._EI / self._size * (2 * top + 4 * foot)
        shear = (at_top + at_foot) / self._size
        forces = np.zeros_like(shape)
        forces[:-2:2] += shear
        forces[2::2] -= shear
        forces[1:-2:2] += at_top
        forces[3::2] += at_foot
        return forces


def _line_search(residual: Callable[[Array], Array], shape: Array, step: Array) -> float:
    """The multiple of `step` at which the energy has nearly stopped falling."""

    def fall(multiple: float) -> float:
        return float(residual(shape + multiple * step) @ step)

    enough = 0.01 * fall(0)
    short, long, multiple = 0.0, np.inf, 1.0
    for _ in range(60):
        rate = fall(multiple)
        if abs(rate) <= enough:
            break
        short, long = (multiple, long) if rate > 0 else (short, multiple)
        multiple = 2 * multiple if long == np.inf else (short + long) / 2
    return multiple
