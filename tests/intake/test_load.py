import datetime
import json
import unicodedata

import pytest
import yaml

from checker.intake.load import load_project, project_from_data
from checker.intake.measures import read_measure
from checker.intake.schema import project_schema, read_schema_file
from checker.intake.spelling import keys_of, words_of
from checker.language.units import unit
from checker.problems import InputError
from checker.resources import SCHEMAS


def soil(folder, keys):
    return folder.data(f"soils: [{{id: L1, {keys}}}]")["soils"][0]


def footing(keys):
    return f"footings: [{{id: M1, {keys}}}]\n"


def load(keys, shape="rectangle"):
    return footing(f"loads: [{{case: C, state: SLS, {keys}}}], shape: {shape}")


@pytest.mark.parametrize("written", ["sét pha", "Á sét", "a set", "LOAM", "A  SET", "set_pha"])
def test_spellings_of_a_soil_kind(folder, written):
    assert soil(folder, f"kind: {written}")["kind"] == "loam"


@pytest.mark.parametrize(
    ("written", "value"),
    [("có", True), ("yes", True), ("x", True), ("TRUE", True), ("không", False), ("khong", False)],
)
def test_booleans(folder, written, value):
    assert soil(folder, f"tested: {written}")["tested"] is value


@pytest.mark.parametrize(
    "written", ["02/12/2026", "2026-12-02", "2.12.2026", "2026-12-02 00:00:00"]
)
def test_the_day_comes_first(folder, written):
    date = folder.data(f"project:\n  date: {written}")["project"]["date"]
    assert date == datetime.date(2026, 12, 2)


def test_ids_stay_text(folder):
    ids = ["4.10", "010", "no", "1:2", "1e3", "2026-12-21", "<b>M1</b>", "=1+1"]
    soils = folder.data("soils:\n" + "".join(f"- id: {id_}\n" for id_ in ids))["soils"]
    assert [each["id"] for each in soils] == ids


def test_keys_by_their_names(folder):
    data = folder.data(
        "Các lớp đất: [{ky hieu: A, TRỌNG LƯỢNG THỂ TÍCH: 18, φ_II: 9, e: 1, E: 500}]"
    )
    assert data["soils"] == [{"id": "A", "gamma": 18, "phi_II": 9, "e": 1, "E": 500}]


def test_schema_files_are_read_as_yaml_reads_them():
    for path in (SCHEMAS / "project").glob("*.yaml"):
        assert read_schema_file(path) == yaml.load(path.read_bytes(), yaml.CSafeLoader), path


def test_every_name_in_the_schema_leads_to_its_key():
    for kind in project_schema().kinds.values():
        for key, field in kind.fields.items():
            for name in (field.name.vi, field.name.en):
                assert keys_of(kind).find(name) == key, (kind.key, name)
            scalar = field.item or field
            for word, name in scalar.choices.items():
                assert {words_of(scalar).find(each) for each in (name.vi, name.en)} == {word}, key


@pytest.mark.parametrize("written", ["none", "None", "không", "khong co"])
def test_a_dry_site(folder, written):
    layers = "layers: [{soil: A, thickness: 1}]"
    body = f"soils: [{{id: A}}]\nboreholes: [{{id: H, water_depth: {written}, {layers}}}]"
    assert folder.data(body)["boreholes"][0]["water_depth"] == "none"


TEXT = "format: 1\nstandards: a\nproject: {name: Nhà ở Hà Nội}\n"
CODE_PAGE = TEXT.replace("ở", "ơ\u0309").replace("ộ", "ô\u0323").encode("cp1258")


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(each) for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        CODE_PAGE,
        unicodedata.normalize("NFD", TEXT).encode(),
        TEXT.replace("\n", "\r\n").encode(),
    ],
)
def test_encodings(folder, content):
    data = load_project(folder.write("p.yaml", content)).data
    assert data == {"format": 1, "standards": ["a"], "project": {"name": "Nhà ở Hà Nội"}}


def test_damaged_utf8_is_not_taken_for_a_code_page(folder):
    path = folder.write("p.yaml", TEXT.encode() + b"# \xe0 \n")
    assert folder.refusal_of(path).startswith("p.yaml:4: This line has a character")


def test_a_legacy_vietnamese_font_is_not_taken_for_the_code_page(folder):
    path = folder.write(
        "p.yaml", "format: 1\nproject: {name: Hµ Néi, location: §«ng Anh}".encode("latin-1")
    )
    assert folder.refusal_of(path).startswith("p.yaml:2: This line has a character")


def test_spaces_pasted_from_word(folder):
    assert folder.data("building:\n\xa0\xa0height:\xa014")["building"] == {"height": 14}


def test_a_number_with_one_plausible_reading(folder):
    assert folder.data(footing("b: 1.200"))["footings"][0]["b"] == 1.2
    assert soil(folder, "E: 11.000")["E"] == 11000


def test_the_decimal_mark_settles_a_load_wherever_it_is_declared(folder):
    assert folder.data(load("N: 1.200") + "decimal: comma")["footings"][0]["loads"][0]["N"] == 1200


def test_gravity_converts_tonnes(folder):
    assert folder.data(load("N: 100 T") + "g: 9,81")["footings"][0]["loads"][0]["N"] == 981


def test_only_a_strip_takes_loads_per_metre(folder):
    assert folder.data(load("N: 17 T/m", "strip"))["footings"][0]["loads"][0]["N"] == 170
    assert "wrong dimension" in folder.refusal(load("N: 17 T/m"))


def test_soft_clay_is_ordinary(folder):
    assert soil(folder, "E: 500, phi_II: 0") == {"id": "L1", "E": 500, "phi_II": 0}


def test_anchors_and_merged_blocks(folder):
    data = folder.data("footings:\n- &pad {id: A, b: 2, l: 3}\n- {<<: *pad, id: B, l: 4}")
    assert data["footings"][1] == {"id": "B", "b": 2, "l": 4}


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (load("N: 1.200"), "p.yaml:3: N: “1.200” may be 1.2 or 1200"),
        (load("N: '1,200'"), "may be 1.2 or 1200"),
        ("soils: [{id: A, c_II: 0,5}]", 'Write c_II: "0,5"'),
        ("soils: [{id: A, name: sét, dẻo}]", 'Write name: "sét, dẻo"'),
        ("soils:\n- id: A\n  gamma: 18\n  gamma: 19", "p.yaml:6: The key “gamma” is given twice"),
        ("soils: [{id: A, E: 500, Mô đun biến dạng: 600}]", "The key “E” is given twice"),
        ("soils:\n- id: A\n- id: A", "p.yaml:5: Soil “A” is given twice, first at p.yaml:4"),
        (footing("loads: [{case: C, state: SLS}, {case: C, state: service}]"), "“C, service”"),
        ("soils: [{id: A, gama: 18}]", "Did you mean “gamma”?"),
        ("soils: [{id: A, kind: lom}]", "Did you mean “loam”?"),
        (footing("Bề rộng: 2"), "Did you mean “b”?"),
        (footing("borehole: HK9"), "borehole: there is no “HK9”"),
        (footing("b: 2 kPa"), "wrong dimension. Expected m"),
        (footing("b: 2 ft"), "the unit “ft” of “2 ft” is not known"),
        ("soils: [{id: A, gamma: 1.85}]", "If 1.85 T/m3 is meant"),
        ("soils: [{id: A, E: 11}]", "If 11 MPa"),
        (footing("b: 2000"), "If 2000 mm"),
        (footing("b: .nan"), "is not a number"),
        (footing("b: [1, 2]"), "one value is expected"),
        ("building: {storeys: 2.5}", "not a whole number"),
        ("project: {date: 12/21/2026}", "day first"),
        ("soils: [{gamma: 18}]", "Soil lacks “id”"),
        ("soils: 5", "a list is expected"),
        ("soils:\n-\n", "empty item"),
        ("boreholes: [{id: H, layers: []}]", "layers: too few items"),
        ("soils:\n\t- id: A", "p.yaml:4: The line “- id: A” is indented with a tab"),
        ("soils: [{id: A\nfootings: []", "p.yaml:3: A bracket or quote"),
        ("soils: !!python/object/apply:os.getcwd []", "tag"),
        ("soils: &a [*a]", "No complete “&a”"),
        ("---\nsoils: []", "second YAML document"),
        ('project: {name: "a\\x1b[31m"}', "control character"),
    ],
)
def test_refusals(folder, body, message):
    assert message in folder.refusal(body)


def test_all_problems_come_at_once_and_each_only_once(folder):
    body = "soils: [{id: A, gamma: 1}]\nboreholes: [{id: H, layers: [{soil: B, thickness: x}]}]\n"
    lines = folder.refusal(body + "footings: [{b: 2}]").splitlines()
    starts = ["p.yaml:3: gamma", "p.yaml:4: thickness", "p.yaml:4: soil", "p.yaml:5: Footing lacks"]
    assert [line[: len(start)] for line, start in zip(lines, starts, strict=True)] == starts


def test_json_numbers_are_never_ambiguous_and_keep_their_digits(folder):
    text = """{"format": 1, "standards": ["a"], "decimal": "comma", "project": {"stage": 1.250},
    "footings": [{"id": 4.10, "b": "1,5 m",
    "loads": [{"case": "\\ud83d\\ude00", "state": "service", "N": 1.200}]}]}"""
    project = load_project(folder.write("p.json", text))
    loads = [{"case": "😀", "state": "service", "N": 1.2}]
    assert project.data["footings"] == [{"id": "4.10", "b": 1.5, "loads": loads}]
    measure = read_measure(project.data["project"]["stage"], unit(""))
    assert (measure.value, measure.step) == (1.25, 0.001)
    assert project.locate(("footings", 0, "loads", 0, "N")).line == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format": 1,\n"format": 1, "standards": ["a"]}', "p.json:2: The key “format”"),
        ('{"format": 1,\n"g": 9,81}', "p.json:2: Not valid JSON"),
        ('{"format": 1, "standards": ["a"], "g": NaN}', "“NaN” is not a number"),
        ('{"format": 2, "standards": ["a"]}', "only 1 is accepted"),
        ("[]", "holds no project"),
        ("", "Not valid JSON"),
    ],
)
def test_json_refusals(folder, text, message):
    assert message in folder.refusal_of(folder.write("p.json", text))


def test_a_place_is_that_of_the_value_or_of_its_nearest_ancestor(folder):
    project = folder.project("footings:\n- id: A\n- id: B\n  Bề rộng đáy móng: 2\n")
    assert project.locate(("footings", 1, "b")).line == 6
    assert project.locate(("footings", 1, "loads", 3)).line == 5


def test_plain_data(folder):
    data = folder.data("project: {date: 1/2/2026}\n" + load("N: 1.1250"))
    assert project_from_data(data).data == data
    assert json.loads(project_from_data(data).files[0].content)["project"]["date"] == "2026-02-01"
    with pytest.raises(InputError, match="outside the project's folder"):
        project_from_data({"format": 1, "standards": "a", "soils": "soils.csv"})


def test_files_that_cannot_be_read(folder):
    assert "does not exist" in folder.refusal_of(folder.path / "absent.yaml")
    assert "is not a file" in folder.refusal_of(folder.path)
    assert "not a text file" in folder.refusal_of(folder.write("p.yaml", b"%PDF\x00\x01 abc"))
    assert "holds one table" in folder.refusal_of(folder.write("p.csv", "id,b"))
    assert "old XLS format" in folder.refusal_of(folder.write("p.xls", b"\xd0\xcf\x11\xe0"))
    assert "damaged" in folder.refusal_of(folder.write("p.xlsx", b"PK\x03\x04"))
