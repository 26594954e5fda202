"""Many projects at once, and progress."""

import json
import multiprocessing
import os

import pytest

from checker.cli import check, options
from checker.engine.result import json_pieces
from checker.language.text import Text


@pytest.fixture
def projects(office, tmp_path):
    good = office.requiring("b <= l").project.read_text()
    paths = [tmp_path / f"{name}.yaml" for name in ("first", "bad", "third", "fourth")]
    for path in paths:
        path.write_text(good)
    return paths


def exits(ran):
    return [project["exit"] for project in json.loads(ran.stdout)["projects"]]


def test_bad_files_do_not_stop_the_others(office, projects, tmp_path):
    projects[1].write_text("footings: [")
    target = tmp_path / "{name}.json"
    ran = office.run("check", *projects, tmp_path / "absent.yaml", "-o", target)
    assert ran.exit_code == 2
    assert "bad.yaml" in ran.stderr and "absent.yaml" in ran.stderr
    summary = [line.split(".yaml")[1].strip() for line in ran.stdout.splitlines()]
    assert summary == ["1 pass", "bad input", "1 pass", "1 pass", "bad input"]
    assert {path.stem for path in tmp_path.glob("*.json")} == {"first", "third", "fourth"}


@pytest.mark.skipif(
    multiprocessing.get_all_start_methods()[0] != "fork", reason="workers must inherit the patch"
)
@pytest.mark.parametrize("fault", [lambda: os._exit(9), lambda: 1 / 0], ids=["dies", "raises"])
def test_nor_does_one_that_brings_its_worker_down(office, projects, monkeypatch, fault):
    real = check.check_file
    monkeypatch.setattr(
        check,
        "check_file",
        lambda path, *rest: fault() if path.stem == "bad" else real(path, *rest),
    )
    ran = office.run("check", *projects, "--format", "json")
    assert exits(ran) == [0, 2, 0, 0]
    assert "bad.yaml" in ran.stderr


def test_a_pipe_gets_a_line_of_progress_only_now_and_then(monkeypatch, capsys):
    clock = iter([100, 101, 106, 107, 112])
    monkeypatch.setattr(options, "monotonic", lambda: next(clock))
    with options.progress("en") as progress:
        for step in "abcd":
            progress(Text.of(step))
    assert capsys.readouterr() == ("", "[6 s] b\n[12 s] d\n")


@pytest.mark.parametrize("length", [0, 1, 200, 401])
def test_json_in_pieces_is_the_same_text(length):
    document = {"a": [{"độ": n / 7} for n in range(length)], 'b"': {"c": {}, "d": [[], None]}}
    assert "".join(json_pieces(document)) == json.dumps(document, ensure_ascii=False)
