import json
import os
from pathlib import Path

import pytest
from click.testing import CliRunner

from checker.cli.init import STARTERS
from checker.cli.main import commands
from checker.files import write_whole
from checker.intake.load import load_project
from checker.problems import InputError


def run(*arguments):
    return CliRunner().invoke(commands, [*map(str, arguments), "--lang", "en"])


@pytest.fixture
def kind(tmp_path_factory, monkeypatch):
    path = tmp_path_factory.mktemp("starters") / "trial.yaml"
    path.write_text("format: 1  # kept\nstandards: [a]\nfootings: [{id: M1, b: 2}]\n")
    monkeypatch.setitem(STARTERS, "trial", path)
    return "trial"


@pytest.mark.parametrize("name", ["p.yaml", "p.json", "p.XLSX"])
def test_init_writes_a_project_in_each_format(tmp_path, kind, name):
    assert run("init", kind, "-o", tmp_path / name).exit_code == 0
    assert load_project(tmp_path / name).data == load_project(STARTERS[kind]).data


def test_init_keeps_an_existing_file_unless_forced(folder, kind):
    path = folder.write("p.yaml", "mine")
    refused = run("init", kind, "-o", path)
    assert (refused.exit_code, path.read_text()) == (2, "mine")
    assert "--force" in refused.stderr
    assert run("init", kind, "-o", path, "--force").exit_code == 0
    assert path.read_text(encoding="utf-8") == run("init", kind).stdout


def test_init_names_the_kinds_and_the_formats(tmp_path, kind):
    assert f"Did you mean “{kind}”?" in run("init", kind + "x").stderr
    assert ".yaml, .json or .xlsx" in run("init", kind, "-o", tmp_path / "p.pdf").stderr
    assert not list(tmp_path.iterdir())


def test_convert_writes_out_tables_and_keeps_what_was_noted(folder):
    folder.write("r.csv", "Joint,Load,FX (kN),FY (kN),FZ (T),MX (Tm),MY (Tm)\nM1,A,0,0,5,0,0")
    original = folder.project("footings: [{id: M1}]\nreactions: {file: r.csv, cases: {A: SLS}}")
    target = folder.path.parent / "copy.json"
    assert run("convert", folder.path / "p.yaml", "-o", target).exit_code == 0
    copy = load_project(target)
    assert copy.data["footings"][0]["loads"][0]["N"] == 50
    assert [note.en for note in copy.notes] == [note.en for note in original.notes]


def test_convert_overwrites_no_input(folder):
    table = folder.workbook("f.xlsx", {"Footings": [["id"], ["M1"]]})
    before = folder.project("footings: f.xlsx").digest
    (folder.path / "link.yaml").symlink_to(folder.path / "p.yaml")
    for target in (table, folder.path / "p.yaml", folder.path / "link.yaml"):
        assert run("convert", folder.path / "p.yaml", "-o", target).exit_code == 2
    assert load_project(folder.path / "p.yaml").digest == before


def test_schema_prints_json_in_the_chosen_language():
    printed = json.loads(run("schema").stdout)
    assert printed["$defs"]["soil"]["properties"]["gamma"]["title"] == "Unit weight (kN/m³)"


def test_an_interrupted_write_leaves_the_old_file(folder, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    path = folder.write("r.pdf", "old")
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_whole(path, b"new")
    assert [(each.name, each.read_text()) for each in folder.path.iterdir()] == [("r.pdf", "old")]


def test_a_file_that_is_open_elsewhere(folder, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(InputError, match="open in Excel, Word or a PDF viewer"):
        write_whole(folder.path / "r.xlsx", b"new")
