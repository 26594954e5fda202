import datetime
import io
import random
import shutil
import subprocess
from pathlib import Path

import jsonschema_rs
import openpyxl
import pytest
import yaml

from checker.intake.load import load_project, project_from_data
from checker.intake.reference import editor_schema, input_reference
from checker.intake.schema import project_schema
from checker.intake.writers import project_bytes

ROOT = Path(__file__).parents[2]
SHIPPED = sorted([*ROOT.glob("examples/*.yaml"), *ROOT.glob("templates/starters/*.yaml")])
AWKWARD = [
    "4.10", "010", "no", "null", "1:2", "1,5", "=1+1", "#N/A", "<b>M1</b>", "{{7*7}}", "[red]",
    "a; b", "Sét pha", "two\nlines", "_x000D_", "-", "'", '"', "1.200", "2026-12-21",
    "m", "T", "id", "@a", "😀",
]  # fmt: skip


def saved_as(project, path, language="vi"):
    path.write_bytes(project_bytes(project, path, language))
    return load_project(path)


def comparable(project):
    """Intake's own notes become data when they are written out."""
    return {key: value for key, value in project.data.items() if key != "notes"}


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_shipped_projects_survive_every_format(path, tmp_path):
    original = project = load_project(path)
    for file in original.files[1:]:
        (tmp_path / file.name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / file.name).write_bytes(file.content)
    for name in ("copy.xlsx", "copy.json", "copy.yaml"):
        project = saved_as(project, tmp_path / name)
        assert comparable(project) == comparable(original), name


class Inventor:
    """Makes random valid data from the schema alone, so that new kinds are tried as they come."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.schema = project_schema()
        self.unresolved = []

    def project(self):
        data = self.object(self.schema.root, [])
        for row, field, enclosing in self.unresolved:
            owner = next(
                each for kind, each in reversed(enclosing) if field.refers_to in kind.fields
            )
            ids = [each["id"] for each in owner.get(field.refers_to, [])]
            row.pop(field.key)
            if ids:
                row[field.key] = ids[:2] if field.item else self.random.choice(ids)
        return data | {"format": 1}

    def object(self, kind, enclosing):
        row = {}
        enclosing = [*enclosing, (kind, row)]
        conditional = kind.keywords.keys() & {"if", "allOf", "anyOf", "dependentRequired"}
        for key, field in kind.fields.items():
            if key in ("tables", "reactions") or "x-file" in field.keywords:
                continue
            # Whatever may be referred to is always there.
            listed = field.item and field.kind and field.kind.label == "id"
            if key in kind.required or listed or conditional or self.random.random() < 0.4:
                row[key] = self.value(field, enclosing)
                if field.refers_to or (field.item and field.item.refers_to):
                    self.unresolved.append(
                        (row, field if field.refers_to else field.item, enclosing)
                    )
        return row

    def value(self, field, enclosing):
        pick, keywords = self.random.choice, field.keywords
        if field.choices or (field.words and self.random.random() < 0.3):
            return pick([*field.choices, *field.words])
        if field.item:
            return self.items(field, enclosing)
        if field.kind:
            return self.object(field.kind, enclosing)
        if field.type in ("number", "integer"):
            low = keywords.get("minimum", keywords.get("exclusiveMinimum", -999))
            high = keywords.get("maximum", keywords.get("exclusiveMaximum", low + 2000))
            number = low + (high - low) * self.random.uniform(0.01, 0.99)
            if field.type == "integer":
                return self.random.randint(low + 1, high - 1) if high - low > 1 else high
            return pick([number, round(number, 3) if low < round(number, 3) < high else number])
        by_type = {"boolean": [True, False], "date": [datetime.date(2026, 2, 1)]}
        return pick(by_type.get(field.type, AWKWARD))

    def items(self, field, enclosing):
        named = field.kind and field.kind.identity
        least = field.keywords.get("minItems", int(bool(named)))
        count = min(least + self.random.randint(0, 2), field.keywords.get("maxItems", 99))
        items = [self.value(field.item, enclosing) for _ in range(count)]
        if named:
            key = field.kind.fields[field.kind.identity[0]]
            names = self.random.sample(
                list(key.choices) or AWKWARD, min(count, len(key.choices) or 9)
            )
            return [
                item.update({key.key: name}) or item
                for item, name in zip(items, names, strict=False)
            ]
        return list(dict.fromkeys(items)) if field.keywords.get("uniqueItems") else items


@pytest.mark.parametrize("seed", range(4))
def test_random_projects_survive_every_format(seed, tmp_path):
    project = project_from_data(Inventor(seed).project())
    for name in ("p.yaml", "p.json", "p.xlsx"):
        assert saved_as(project, tmp_path / name, ("vi", "en")[seed % 2]).data == project.data, name


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_saves_the_same_project_and_calculates_formulas(tmp_path):
    original = project_from_data(Inventor(0).project() | {"footings": [{"id": "010", "b": 1.125}]})
    book = openpyxl.load_workbook(io.BytesIO(project_bytes(original, Path("p.xlsx"), "vi")))
    sheet = book["Móng nông"]
    width = next(cell for cell in sheet[2] if cell.value.endswith("\nb")).offset(row=2)
    width.value = f"={width.value}*2/2"
    book.save(tmp_path / "p.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        "out",
        "p.xlsx",
    ]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=180)
    assert load_project(tmp_path / "out/p.xlsx").data == original.data


def test_a_workbook_is_ready_to_be_filled_in():
    data = {"format": 1, "standards": "a", "footings": [{"id": "=1+1", "shape": "strip", "b": 2}]}
    content = project_bytes(project_from_data(data), Path("p.xlsx"), "vi")
    book = openpyxl.load_workbook(io.BytesIO(content))
    sheet = book["Móng nông"]
    assert [[cell.value for cell in row] for row in sheet["A2:C4"]] == [
        ["Ký hiệu\nid", "Dạng móng\nshape", "Bề rộng đáy móng\nb"],
        [None, None, "m"],
        ["=1+1", "băng", 2],
    ]
    assert (sheet["A4"].data_type, sheet.freeze_panes) == ("s", "B4")
    assert "đường kính" in sheet["C2"].comment.text
    assert sheet.max_column < 12
    offered = next(each for each in sheet.data_validations.dataValidation if "B9" in each.sqref)
    (cells,) = book["_lists"][offered.formula1.partition("!")[2]]
    assert [cell.value for cell in cells][:2] == ["chữ nhật", "băng"]


def test_the_schema_for_editors():
    schema = editor_schema(project_schema(), "vi")
    assert schema["$defs"]["footing"]["properties"]["b"]["title"] == "Bề rộng đáy móng (m)"
    valid = jsonschema_rs.validator_for(schema).is_valid
    head = {"format": 1, "standards": ["a"]}
    assert valid(head | {"footings": [{"id": 1, "b": "1,5 m", "loads": "loads.csv"}]})
    assert not valid(head | {"footings": [{"id": "M1", "b": "wide"}]})
    assert not valid(head | {"footings": [{"id": "M1", "width": 2}]})
    for path in SHIPPED:
        assert valid(yaml.load(path.read_bytes(), yaml.CBaseLoader)), path


def test_the_input_reference_has_every_key_in_both_languages():
    schema = project_schema()
    page = input_reference(schema)
    assert "| `b` | Width of the base | Bề rộng đáy móng | number ≥ 0.1 m; ≤ 150 m |" in page
    assert all(f"`{key}`" in page for kind in schema.kinds.values() for key in kind.fields)
