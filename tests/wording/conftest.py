import pytest
import yaml

from checker.resources import RULES, SCHEMAS, TEMPLATES


def _texts(node, keys):
    if isinstance(node, dict) and {"vi", "en"} <= node.keys():
        yield keys, node
    elif isinstance(node, dict):
        for key, value in node.items():
            yield from _texts(value, (*keys, key))
    elif isinstance(node, list):
        for value in node:
            yield from _texts(value, keys)


@pytest.fixture(scope="session")
def texts():
    """Every `{vi, en}` that is shipped, under its file's name and its keys."""
    folders = RULES, SCHEMAS / "project", TEMPLATES / "wording"
    return [
        found
        for file in sorted(file for folder in folders for file in folder.rglob("*.yaml"))
        for block in yaml.load_all(file.read_text(encoding="utf-8"), yaml.CBaseLoader)
        for found in _texts(block, (file.parent.name, file.stem))
    ]
