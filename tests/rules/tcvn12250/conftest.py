import json
from pathlib import Path

import pytest
import yaml

import checker

ROOT = Path(__file__).parents[3]
SAND = {"id": "S", "kind": "medium_sand", "gamma": 18, "gamma_sat": 20, "E": 30000}
SAND |= {"phi_I": 30, "c_I": 0, "phi_II": 30, "c_II": 0}


@pytest.fixture
def sheet_pile():
    """The example with its first combination only, as each has its own slip searches."""
    project = yaml.safe_load((ROOT / "examples/berth-sheet-pile.yaml").read_text("utf-8"))
    del project["berths"][0]["combinations"][1:]
    return project


@pytest.fixture
def gravity():
    return yaml.safe_load((ROOT / "examples/berth-gravity.yaml").read_text("utf-8"))


@pytest.fixture
def check(tmp_path):
    """Check a project with some keys of its berth changed, or removed by None; keyed by rule."""

    def results(project, **changes):
        berth = {k: v for k, v in (project["berths"][0] | changes).items() if v is not None}
        path = tmp_path / "project.json"
        path.write_text(json.dumps(project | {"berths": [berth]}))
        return {one.rule.removeprefix("tcvn12250/"): one for one in checker.check(path).results}

    return results


@pytest.fixture
def in_sand():
    def project(**berth):
        """A class III berth 6 m high in uniform sand, with the water 2 m below its deck."""
        common = {
            "id": "B",
            "use": "cargo",
            "vessel": {"deadweight": 1000},
            "borehole": "H",
            "deck_level": 2,
            "bed_level": -4,
            "low_water_levels": {"p97": 0, "p95": 0},
            "flood_levels": {"p5": 1},
            "construction_water_level": 0,
            "surcharge": 0,
            "mooring_pull": 0,
        }
        return {
            "format": 1,
            "standards": ["tcvn12250"],
            "soils": [dict(SAND)],
            "boreholes": [
                {"id": "H", "water_depth": 2, "layers": [{"soil": "S", "thickness": 30}]}
            ],
            "berths": [common | berth],
        }

    return project
