"""What users rely on from a release. Add a folder for a new one, and never edit an old one."""

import json
from pathlib import Path

import pytest

import checker
from checker.engine.model import Model
from checker.engine.packs import find_packs
from checker.engine.rules import Check, Manual, Topic
from checker.intake.load import load_project
from checker.intake.schema import project_schema
from checker.review.revision import compare, read_revision

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/names.txt"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def public_names():
    """Input keys with their choices, rule ids, errata, and the quantities that can be claimed."""
    schema, packs = project_schema(), find_packs()
    for kind in schema.kinds.values():
        for key, field in kind.fields.items():
            yield f"key {kind.key}.{key} {field.unit.name}".strip()
            yield from (f"choice {kind.key}.{key} {word}" for word in (field.item or field).choices)
    model = Model([pack for pack in packs.values() if pack.status != "library"], packs, schema)
    yield from (f"rule {r.id}" for r in model.rules if isinstance(r, Check | Manual | Topic))
    yield from (f"erratum {id_}" for id_ in model.errata)
    yield from (f"quantity {member.id} {member.scope}" for member in model.members)


@each_release
def test_no_name_is_lost(release):
    released = set((release / "names.txt").read_text("utf-8").splitlines())
    assert sorted(released - set(public_names())) == []


@each_release
def test_the_project_and_its_workbook_open_whole(release):
    saved = json.loads((release / "result.json").read_text("utf-8"))["inputs"]
    assert load_project(release / "project.yaml").data == saved
    assert load_project(release / "project.xlsx").data == saved


@each_release
def test_the_pack_runs_and_the_json_keeps_its_keys(release):
    saved = json.loads((release / "result.json").read_text("utf-8"))
    now = checker.check(release / "project.yaml", rules=[release / "firm"]).to_dict()
    assert saved.keys() <= now.keys()
    results = {(each["rule"], each["element"]): each for each in now["results"]}
    for old in (each for each in saved["results"] if each["verdict"] in ("pass", "fail", "warn")):
        new = results[old["rule"], old["element"]]
        assert old.keys() <= new.keys() and old["values"].keys() <= new["values"].keys()
    # p = 760/4.8 + 20 × 1.5 = 188.3 kPa against 0.7 × 241.8
    assert results["firm/reserve", "M1"]["verdict"] == "warn"


@each_release
def test_the_saved_result_can_be_compared(release):
    old, new = (
        read_revision(release / name, "en", [release / "firm"])
        for name in ("result.json", "project.yaml")
    )
    assert compare(old, new).inputs == []
