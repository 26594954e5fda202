"""Sachipana's approximate method: a wall dug cut by cut, whose earlier supports keep their force.

At each cut the wall ends at a hinge without shear below the dig. Forces are horizontal and per
metre of wall, and a positive moment puts the retained face in tension.
"""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.measures import Length, LineForce, LineMoment, Ratio, Stress, UnitWeight

__all__ = ["Cut", "Held", "hinge", "solve"]


@dataclass(frozen=True)
class Cut:
    """A dig under a new `support`, both given as depths.

    Above the dig the load is `slope` × depth. At x below it the net load is `net` − `growth` × x,
    with a further pressure that falls from `fading` at the dig to nothing at the hinge.
    """

    dig: Length
    support: Length
    slope: UnitWeight
    net: Stress
    growth: UnitWeight
    fading: Stress


@dataclass(frozen=True)
class Held:
    """The supports' whole `force`, its `moment` about the top, and the wall's largest moment.

    `hinge` is the depth of the last cut's hinge below its dig.
    """

    force: LineForce
    moment: LineMoment
    largest_moment: LineMoment
    hinge: Length


def hinge(a2: Ratio, a1: Ratio, a0: Ratio) -> Length:
    """The largest root of x³ + a2·x² + a1·x + a0 with x in metres, or 0 if none is positive."""
    roots = np.roots([1, a2, a1, a0])
    return float(roots[np.abs(roots.imag) < 1e-9].real.max(initial=0))


def solve(cuts: tuple[Cut, ...]) -> Held:
    """Take the cuts in order. Each must have a positive `growth`."""
    depths, forces, largest, x = np.zeros(0), np.zeros(0), 0.0, 0.0
    for cut in cuts:
        H, arm = cut.dig, cut.dig - cut.support
        above = cut.slope * H**2 / 2
        # Moments about the new support, of the resistance less the load, as a cubic in x.
        square = cut.growth * arm / 2 - cut.net / 2 - cut.fading / 6
        linear = -(cut.net + cut.fading / 2) * arm
        constant = float(forces @ (depths - cut.support)) - above * (arm - H / 3)
        x = hinge(*(3 * term / cut.growth for term in (square, linear, constant)))
        below = (cut.net + cut.fading / 2) * x - cut.growth * x**2 / 2
        depths = np.append(depths, cut.support)
        forces = np.append(forces, above + below - forces.sum())

        z = np.concatenate([np.linspace(0, H + x, 1000), depths])
        upper, lower = np.minimum(z, H), np.maximum(z - H, 0)
        fall = cut.growth + (cut.fading / x if x else 0)
        moment = cut.slope * upper**3 / 6 + above * lower
        moment += (cut.net + cut.fading) * lower**2 / 2 - fall * lower**3 / 6
        moment -= np.maximum(z[:, None] - depths, 0) @ forces
        largest = max(largest, float(np.abs(moment).max()))
    return Held(float(forces.sum()), float(forces @ depths), largest, x)
