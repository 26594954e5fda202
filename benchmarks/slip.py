"""Slip circles a second, beside pyslope in the same run: ACADS 1(a), Bishop, 50 slices.

    pip install pyslope==1.4.0
    python benchmarks/slip.py

Both sides run their own whole search, and are timed in processor time, best of seven. Only circles
that get a factor of safety are counted.
"""

import contextlib
import io
import sys
import time

import numpy as np
from pyslope import Material, Slope

from checker.mechanics.slip import Point, Section, Stratum
from checker.mechanics.slip.circles import OVER_SLOPE, Trial, slope_family
from checker.mechanics.slip.search import least
from checker.mechanics.slip.terrain import Terrain

SLICES = 50
GOAL = 25


def ours() -> tuple[int, float]:
    ground = (Point(20, 25), Point(30, 25), Point(50, 35), Point(70, 35))
    terrain = Terrain(Section(ground, (Stratum("fill", 20, 20, 19.6, 3),), 10))
    trial, family = Trial(terrain, "bishop", SLICES, either_way=True), slope_family(terrain)
    factors = []

    def judge(points: np.ndarray) -> np.ndarray:
        factors.append(trial(family(points)))
        return factors[-1].copy()

    least(judge, 3, OVER_SLOPE)
    found = np.concatenate(factors)
    return int(np.isfinite(found).sum()), float(found.min())


def peer() -> tuple[int, float]:
    slope = Slope(height=10, angle=None, length=20)
    slope.set_materials(Material(20, 19.6, 3, 30))
    slope.update_analysis_options(slices=SLICES, iterations=2500)
    with contextlib.redirect_stderr(io.StringIO()):
        slope.analyse_slope()
    return len(slope._search), slope.get_min_FOS()


def main() -> int:
    searches = {"pyslope": peer, "tcvn-check": ours}
    rates = dict.fromkeys(searches, 0.0)
    found = {}
    # Taking turns puts both under the same load of the machine.
    for _ in range(7):
        for name, search in searches.items():
            start = time.process_time()
            found[name] = search()
            rates[name] = max(rates[name], found[name][0] / (time.process_time() - start))
    for name, (circles, factor) in found.items():
        print(f"{name:11} {circles:6} circles {rates[name]:9,.0f} a second, least F {factor:.4f}")
    ratio = rates["tcvn-check"] / rates["pyslope"]
    print(f"ratio {ratio:.1f}, goal {GOAL}")
    return 0 if ratio >= GOAL else 1


if __name__ == "__main__":
    sys.exit(main())
