"""Each limit is lowered, so that passing it takes no time; the real ones are in benchmarks/."""

import zipfile

import pytest

from checker.intake import limits

FORM = {"Project": [["Item", "Value"], ["format", 1], ["standards", "a"]]}


def test_the_size_of_a_file(folder):
    path = folder.write("p.yaml", "")
    with path.open("r+b") as file:
        file.truncate(50 * 2**20 + 1)
    assert "limit of 50 MB" in folder.refusal_of(path)


def test_the_size_of_a_workbook_unzipped(folder, monkeypatch):
    monkeypatch.setattr(limits, "UNZIPPED_BYTES", 2**20)
    path = folder.workbook("p.xlsx", FORM)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding.xml", b" " * 2**20)
    assert "Unzipped" in folder.refusal_of(path)


@pytest.mark.parametrize("name", ["p.yaml", "p.json"])
def test_nesting(folder, name):
    assert "limit of 50 levels" in folder.refusal_of(folder.write(name, "[" * 51 + "]" * 51))
    assert "limit of 50 levels" in folder.refusal_of(folder.write(name, "[" * 100_000))
    assert "holds no project" in folder.refusal_of(folder.write(name, "[" * 50 + "]" * 50))


def test_aliases_count_as_expanded(folder):
    levels = [f"k{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 10)]
    assert "limit of 2 000 000 values" in folder.refusal("\n".join(["k: &a0 x", *levels]))


def test_elements(folder, monkeypatch):
    monkeypatch.setattr(limits, "ELEMENTS", 2)
    assert len(folder.data("soils: [{id: A}, {id: B}]")["soils"]) == 2
    assert "limit of 2 elements" in folder.refusal("soils: [{id: A}, {id: B}]\nfootings: [{id: C}]")


def test_values_in_tables(folder, monkeypatch):
    monkeypatch.setattr(limits, "VALUES", 100)
    folder.write("many.csv", "id\n" + "".join(f"M{n}\n" for n in range(101)))
    assert "limit of 100 values" in folder.refusal("footings: many.csv")
    path = folder.workbook("p.xlsx", FORM | {"Footings": [["id"], *([n] for n in range(101))]})
    assert "limit of 100 values" in folder.refusal_of(path)
    folder.write("l.csv", "case,state\n" + "".join(f"C{n},SLS\n" for n in range(10)))
    shared = ", ".join(f"{{id: M{n}, loads: l.csv}}" for n in range(10))
    assert "limit of 100 values" in folder.refusal(f"footings: [{shared}]")


def test_a_workbook_that_declares_entities(folder):
    source = folder.workbook("source.xlsx", FORM)
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(folder.path / "p.xlsx", "w") as new:
        for name in old.namelist():
            doctype = b'<!DOCTYPE a [<!ENTITY b "c">]>' if name.endswith("sheet1.xml") else b""
            new.writestr(name, doctype + old.read(name))
    assert "damaged" in folder.refusal_of(folder.path / "p.xlsx")


def test_a_flood_of_problems_ends(folder):
    lines = folder.refusal("soils:\n" + "- {id: A}\n" * 3000).splitlines()
    assert len(lines) == limits.PROBLEMS + 1
    assert lines[-1].startswith("There are more problems")
