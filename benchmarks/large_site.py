"""An invented site of any size: pads on a 6 by 5 m grid, each with 20 load cases.

    python benchmarks/large_site.py 2000 > site.yaml

The ground has four layers and a water table, and the third layer is weaker than the one under the
pads. Every load has moments and shears both ways. About one pad in twelve is too small.
"""

import math
import random
import sys
from collections.abc import Iterator

SERVICE_CASES, ULTIMATE_CASES = 12, 8
BAY_X, BAY_Y = 6, 5
PADS_TO_A_BOREHOLE = 50
THICK_CRUST, THIN_CRUST = 4.0, 1.8
"""The layer under the pads, in m. A thick one lets formulas give capacity; a thin one does not."""
HEAD = """\
format: 1
project: {name: Large site, date: 2026-01-05}
standards: [tcvn9362]
building: {structure: rc_frame, grade: III, rigid: false, length: 60, height: 14.4, storeys: 4}
soils:
  - {id: L1, kind: fill, gamma: 17}
  - {id: L2, kind: loam, IL: 0.3, e: 0.68, G: 0.81, gamma: 18.8, gamma_sat: 19.3, tested: true,
     phi_II: 17.5, c_II: 22, phi_I: 16, c_I: 17, E: 17 MPa}
  - {id: L3, kind: sandy_loam, IL: 0.7, e: 0.72, G: 0.96, gamma: 18.6, gamma_sat: 18.9,
     tested: true, phi_II: 15, c_II: 8, phi_I: 13.5, c_I: 6, E: 12 MPa, cv: 2400 m2/year}
  - {id: L4, kind: medium_sand, density: medium, gamma: 18.9, gamma_sat: 20, tested: true,
     phi_II: 33, c_II: 1, phi_I: 30, c_I: 0, E: 35 MPa}"""


def _borehole(number: int, crust: float, draw: random.Random) -> Iterator[str]:
    yield f"  - id: HK{number + 1}"
    yield f"    water_depth: {draw.uniform(3.6, 4.0):.1f}"
    yield "    layers:"
    for soil, thickness in (("L1", 0.9), ("L2", crust), ("L3", 3.0), ("L4", 20)):
        yield f"      - {{soil: {soil}, thickness: {thickness * draw.uniform(0.9, 1.1):.1f}}}"


def _pad(number: int, columns: int, draw: random.Random) -> Iterator[str]:
    row, column = divmod(number, columns)
    force = draw.uniform(650, 900)
    pressure = 225 if draw.random() < 1 / 12 else 140
    b = math.sqrt(force / pressure / 1.2)
    yield f"  - id: M{number + 1}"
    yield f"    borehole: HK{number // PADS_TO_A_BOREHOLE + 1}"
    yield f"    shape: rectangle\n    b: {b:.1f}\n    l: {1.2 * b:.1f}\n    l_along: x"
    yield f"    depth: {draw.choice((1.5, 1.6, 1.8))}\n    load_height: 0.9"
    yield "    check_capacity: true"
    yield f"    x: {column * BAY_X}\n    y: {row * BAY_Y}\n    loads:"
    for case in range(SERVICE_CASES + ULTIMATE_CASES):
        state, factor = ("service", 1) if case < SERVICE_CASES else ("ultimate", 1.15)
        n = factor * force * draw.uniform(0.85, 1)
        m_l, q_l, m_b, q_b = (factor * draw.uniform(-most, most) for most in (60, 25, 20, 8))
        yield (
            f"      - {{case: TH{case + 1}, state: {state}, N: {n:.1f}, "
            f"M_l: {m_l:.1f}, Q_l: {q_l:.1f}, M_b: {m_b:.1f}, Q_b: {q_b:.1f}}}"
        )


def project(pads: int, crust: float = THICK_CRUST) -> str:
    """The project as YAML. The same number of pads always gives the same text."""
    draw, columns = random.Random(9362), math.ceil(math.sqrt(pads))
    lines = [HEAD, "boreholes:"]
    for number in range(math.ceil(pads / PADS_TO_A_BOREHOLE)):
        lines += _borehole(number, crust, draw)
    lines.append("footings:")
    for number in range(pads):
        lines += _pad(number, columns, draw)
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    sys.stdout.write(project(int(sys.argv[1])))
