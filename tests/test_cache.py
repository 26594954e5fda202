import datetime

import pytest
import yaml

from checker import cache


class Parser:
    def __init__(self):
        self.calls = 0

    def __call__(self, file):
        self.calls += 1
        return yaml.safe_load(file.read_text())


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.FOLDER_VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def file(tmp_path, folder):
    (tmp_path / "rules.yaml").write_text("limit: 80")
    return tmp_path / "rules.yaml"


def test_a_file_is_parsed_once_and_again_when_it_changes(file):
    parse = Parser()
    assert [cache.parsed(file, parse) for _ in range(2)] == [{"limit": 80}] * 2
    assert parse.calls == 1
    file.write_text("limit: 90")
    assert cache.parsed(file, parse) == {"limit": 90}


def test_another_reader_does_not_take_the_entry(file, tmp_path):
    parse = Parser()
    for name in "ab":
        (tmp_path / name).write_text(name)
        cache.parsed(file, parse, tmp_path / name)
    assert parse.calls == 2


@pytest.mark.parametrize(
    "damage", [lambda b: b.replace(b" 80}", b" 99}"), lambda b: b[:-2], lambda b: b"", bytes.upper]
)
def test_a_damaged_entry_is_replaced(file, folder, damage):
    parse = Parser()
    cache.parsed(file, parse)
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [cache.parsed(file, parse) for _ in range(2)] == [{"limit": 80}] * 2
    assert parse.calls == 2


def test_a_folder_that_cannot_be_written_is_no_obstacle(file, folder):
    folder.write_text("a file is in the way")
    assert cache.parsed(file, Parser()) == {"limit": 80}


def test_it_can_be_turned_off(file, monkeypatch):
    monkeypatch.setenv(cache.FOLDER_VARIABLE, "")
    parse = Parser()
    assert [cache.parsed(file, parse) for _ in range(2)] == [{"limit": 80}] * 2
    assert parse.calls == 2


@pytest.mark.parametrize(
    ("text", "data"), [("1: a", {1: "a"}), ("a: 2026-01-05", {"a": datetime.date(2026, 1, 5)})]
)
def test_what_json_would_alter_stays_as_parsed(file, text, data):
    file.write_text(text)
    assert [cache.parsed(file, Parser()) for _ in range(2)] == [data] * 2
