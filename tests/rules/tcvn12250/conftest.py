import json
from pathlib import Path

import pytest
import yaml

import checker

ROOT = Path(__file__).parents[3]


@pytest.fixture
def sheet_pile():
    return yaml.safe_load((ROOT / "examples/berth-sheet-pile.yaml").read_text("utf-8"))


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
