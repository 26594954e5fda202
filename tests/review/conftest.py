import copy
from functools import cache

import pytest

from checker.engine.run import load_model, run
from checker.intake.load import project_from_data
from checker.review.audit import audit

# R = 1.4 × (1.55 × 2 × 18 + 7.21 × 1.5 × 18) = 350.7 kPa; p = 1800/6 + 20 × 1.5 = 330 kPa.
PAD = {
    "format": 1,
    "standards": ["tcvn9362"],
    "building": {"structure": "rc_frame", "rigid": False},
    "soils": [
        {"id": "L1", "kind": "medium_sand", "gamma": 18, "gamma_sat": 20, "phi_II": 34, "c_II": 0}
        | {"E": 25000, "tested": True}
    ],
    "boreholes": [{"id": "HK", "water_depth": "none", "layers": [{"soil": "L1", "thickness": 30}]}],
    "footings": [
        {"id": "M1", "borehole": "HK", "shape": "rectangle", "b": 2, "l": 3, "depth": 1.5}
        | {"loads": [{"case": "C1", "state": "service", "N": 1800}]}
    ],
}


@cache
def _model():
    return load_model(project_from_data(PAD))


@pytest.fixture
def pad():
    return copy.deepcopy(PAD)


@pytest.fixture(scope="session")
def checked():
    return lambda data: run(project_from_data(data), _model())


@pytest.fixture(scope="session")
def audited(checked):
    def audit_of(data, *claims):
        rows = [{"element": "M1", "quantity": c[0], "value": c[1], **dict(c[2:])} for c in claims]
        return audit(checked(data | {"claims": rows}))

    return audit_of
