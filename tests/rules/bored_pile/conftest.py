import json

import pytest

import checker


@pytest.fixture(scope="session")
def check(tmp_path_factory):
    """Check a project given as keywords; the results are keyed by element and rule."""
    path = tmp_path_factory.mktemp("piles") / "project.json"

    def results(**project):
        path.write_text(json.dumps({"format": 1, "standards": ["bored-pile"], **project}))
        found = checker.check(path).results
        return {(one.element, one.rule.removeprefix("bored-pile/")): one for one in found}

    return results
