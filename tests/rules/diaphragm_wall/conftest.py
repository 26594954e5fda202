import json
from pathlib import Path

import pytest
import yaml

from checker.engine.run import load_model, run
from checker.intake.load import load_project

PIT = Path(__file__).with_name("supported_pit.yaml")


@pytest.fixture(scope="package")
def checked(tmp_path_factory):
    """Check a project given as plain data. The pack is read once, which is most of the time."""
    model = load_model(load_project(PIT, ()))
    path = tmp_path_factory.mktemp("walls") / "project.json"

    def result(project):
        path.write_text(json.dumps({"format": 1, "standards": ["diaphragm-wall"]} | project))
        return run(load_project(path, ()), model)

    return result


@pytest.fixture(scope="package")
def read_pit():
    """Read the supported pit as plain data, with no part shared between its walls."""
    text = json.dumps(yaml.safe_load(PIT.read_bytes()), default=str)
    return lambda: json.loads(text)


@pytest.fixture
def pit(read_pit):
    return read_pit()
