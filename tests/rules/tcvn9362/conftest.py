"""A small site on which a test describes only what is particular to it."""

from dataclasses import dataclass

import pytest

from checker.engine.lookup import elements, find
from checker.engine.result import Result
from checker.engine.run import load_model, run
from checker.intake.load import project_from_data

KEYS = ("kind", "gamma", "phi_II", "c_II", "phi_I", "c_I", "E")
SOILS = {
    "loam": (("loam", 19, 20, 20, 18, 14, 12_000), {"IL": 0.3, "e": 0.7, "cv": 2000}),
    "stiff": (("clay", 20, 20, 50, 18, 35, 30_000), {"IL": 0.1, "e": 0.6, "cv": 2000}),
    "clay": (("clay", 17, 6, 10, 5, 8, 4000), {"IL": 0.8, "e": 1.2, "cv": 2, "cu": 20}),
    "sand": (("fine_sand", 18, 30, 2, 25, 1, 20_000), {"gamma_sat": 20, "density": "medium"}),
    "rock": (("rock", 24), {"Rn": 5000}),
}
LOAD_KEYS = {"state", "N", "M_b", "M_l", "Q_b", "Q_l"}


@dataclass(frozen=True)
class Checked:
    result: Result

    def outcome(self, rule):
        """That of the first footing, or of the project."""
        return next(o for o in self.result.results if o.rule == f"tcvn9362/{rule}")

    def verdict(self, rule):
        return self.outcome(rule).verdict

    def sides(self, rule):
        return self.outcome(rule).demand, self.outcome(rule).capacity

    def value(self, quantity, element="M1"):
        world = self.result.world
        return find(world, elements(world)[element], quantity)[0].step.value


def _footing(number, keys):
    load = {"case": "A", "state": "service", "N": 600} | {k: keys[k] for k in LOAD_KEYS & set(keys)}
    pad = {"id": f"M{number}", "borehole": "H", "shape": "rectangle", "b": 2, "l": 2, "depth": 1.5}
    return pad | {"loads": [load]} | {k: v for k, v in keys.items() if k not in LOAD_KEYS}


def _project(layers=None, water="none", building=(), others=(), **keys):
    """A 2 m pad, 1.5 m deep, with 600 kN on dry loam. A key named as a soil changes that soil."""
    layers = layers or {"loam": 30}
    soils = [
        {"id": name, "tested": True, "nu": 0.3}
        | dict(zip(KEYS, SOILS[name][0], strict=False))
        | SOILS[name][1]
        | keys.pop(name, {})
        for name in layers
    ]
    log = [{"soil": name, "thickness": thickness} for name, thickness in layers.items()]
    return {
        "format": 1,
        "standards": ["tcvn9362"],
        "building": {"structure": "rc_frame", "rigid": False} | dict(building),
        "soils": soils,
        "boreholes": [{"id": "H", "water_depth": water, "dip": 0, "layers": log}],
        "footings": [_footing(n, each) for n, each in enumerate([keys, *others], 1)],
    }


@pytest.fixture(scope="session")
def site_data():
    return _project


@pytest.fixture(scope="session")
def model():
    return load_model(project_from_data(_project()))


@pytest.fixture(scope="session")
def check_data(model):
    return lambda data: Checked(run(project_from_data(data), model))


@pytest.fixture(scope="session")
def site(check_data):
    return lambda **keys: check_data(_project(**keys))
