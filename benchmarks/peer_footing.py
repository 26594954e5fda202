"""groundhog's time for one footing under one load: its capacity, and 26 sublayers of settlement."""

import math
import time
import warnings

from groundhog.general.soilprofile import SoilProfile
from groundhog.shallowfoundations.capacity import verticalcapacity_drained_api
from groundhog.shallowfoundations.settlement import SettlementCalculation

GROUND = {
    "Depth from [m]": [0, 3, 6],
    "Depth to [m]": [3, 6, 13],
    "Soil type": ["CLAY", "CLAY", "SAND"],
    "Total unit weight [kN/m3]": [18.8, 18.6, 20],
    "S [-]": [0.8, 1, 1],
    "Cc [-]": [0.15, 0.2, 0.1],
    "Cr [-]": [0.03, 0.04, 0.02],
    "OCR [-]": [2, 1.5, 1],
}


def _footing(ground: SoilProfile) -> None:
    capacity = verticalcapacity_drained_api(30, 30, 9, 2.4, 2, base_depth=1.5, skirted=False)
    sinking = SettlementCalculation(ground)
    sinking.calculate_initial_state(waterlevel=3.0)
    sinking.set_foundation(width=2, shape="rectangular", length=2.4)
    sinking.create_grid(dz=0.5)
    sinking.calculate_foundation_stress(applied_stress=150)
    sinking.calculate()
    # groundhog answers bad input with NaN, and sooner.
    assert math.isfinite(capacity["vertical_capacity [kN]"] + sinking.settlement)
    assert len(sinking.grid.elements) == 26


def seconds(footings: int = 10) -> float:
    """Processor time for each, after a first that is not counted. Imports are left out too."""
    ground = SoilProfile(GROUND)
    with warnings.catch_warnings(action="ignore"):
        _footing(ground)
        start = time.process_time()
        for _ in range(footings):
            _footing(ground)
    return (time.process_time() - start) / footings


if __name__ == "__main__":
    print(seconds())
