import json

import pytest
from click.testing import CliRunner

from checker.cli.main import commands


@pytest.fixture
def save(tmp_path):
    def saved(name, data):
        (tmp_path / name).write_text(json.dumps(data))
        return str(tmp_path / name)

    return saved


def run(*arguments):
    return CliRunner().invoke(commands, [*map(str, arguments)])


def diff(old, new):
    done = run("diff", old, new, "--format", "json")
    document = json.loads(done.stdout)
    changes = {change["rule"].split("/")[1]: change for change in document["changes"]}
    return done.exit_code, document, changes


def test_a_wider_footing_closes_the_finding(save, pad):
    pad["footings"][0]["b"] = 1.6
    old = save("old.json", pad)
    pad["footings"][0]["b"] = 2
    code, document, changes = diff(old, save("new.json", pad))
    assert code == 0
    assert document["inputs"] == [{"key": "footings[M1].b", "old": 1.6, "new": 2}]
    assert changes["mean-pressure"]["change"] == "closed"
    assert changes["mean-pressure"]["new"]["utilisation"] == pytest.approx(330 / 350.66, abs=1e-4)
    assert changes["settlement"]["change"] == "moved"


def test_a_new_failure_exits_with_1_and_a_saved_result_serves_as_the_old(save, pad, tmp_path):
    saved = tmp_path / "saved.json"
    run("check", save("old.json", pad), "-o", saved)
    pad["footings"][0]["loads"][0]["N"] = 2200
    new = save("new.json", pad)
    code, document, changes = diff(saved, new)
    assert (code, changes["mean-pressure"]["change"]) == (1, "opened")
    assert [change["key"] for change in document["inputs"]] == ["footings[M1].loads[C1].N"]
    text = run("diff", saved, new, "--lang", "en", "-o", tmp_path / "diff.html").stdout
    assert "Mean pressure under the base" in text and "1800 kN" in text.replace("\u00a0", " ")
    assert "New findings" in (tmp_path / "diff.html").read_text("utf-8")


def test_a_failure_that_only_disappears_is_not_closed(save, pad):
    pad["footings"].append(pad["footings"][0] | {"id": "M2", "b": 1})
    old = save("old.json", pad)
    pad["footings"].pop()
    _, document, _ = diff(old, save("new.json", pad))
    gone = [c for c in document["changes"] if c["rule"] == "tcvn9362/mean-pressure"]
    assert [(c["element"], c["change"]) for c in gone] == [("M2", "dropped")]


def test_reordering_changes_nothing(save, pad):
    pad["footings"].append(pad["footings"][0] | {"id": "M2", "b": 2.2})
    old = save("old.json", pad)
    pad["footings"].reverse()
    _, document, changes = diff(old, save("new.json", pad))
    assert (document["inputs"], changes) == ([], {})


def test_a_corrected_claim_is_closed(save, pad):
    old = save("old.json", pad | {"claims": [{"element": "M1", "quantity": "p", "value": "300"}]})
    new = save("new.json", pad | {"claims": [{"element": "M1", "quantity": "p", "value": "330"}]})
    assert [claim["change"] for claim in diff(old, new)[1]["claims"]] == ["closed"]


def test_a_damaged_result_is_refused(save, pad):
    done = run(
        "diff", save("old.json", {"format": 1, "results": [{"rule": 5}]}), save("p.json", pad)
    )
    assert done.exit_code == 2 and "results.0" in done.stderr


def test_the_report_never_replaces_a_revision(save, pad):
    old = save("old.json", pad)
    assert run("diff", old, old, "-o", old).exit_code == 2
