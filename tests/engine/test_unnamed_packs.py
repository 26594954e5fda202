from pathlib import Path

import checker
from checker.engine import packs

HOUSE = Path(__file__).parents[2] / "examples" / "house.yaml"


def test_only_the_manifest_of_a_pack_that_is_not_needed_is_read(monkeypatch):
    read, files = packs.read_entries, []
    monkeypatch.setattr(packs, "read_entries", lambda *a: files.append(a[0]) or read(*a))
    checker.check(HOUSE)
    names = {f.relative_to(packs.RULES).parts[0] for f in files if f.name != "pack.yaml"}
    assert names == {"tcvn9362", "ground"}
