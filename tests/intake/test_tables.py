import datetime
import hashlib

import pytest

from checker.intake.load import load_project

FOOTINGS = [{"id": "M1", "b": 1.5, "l": 2.0}, {"id": "M2", "b": 2.4, "l": 3.0}]
TWO = "footings: [{id: M1}, {id: M2}]\n"
LOADS = "Móng;Tổ hợp;state;N (T)\nM1;A;SLS;10\n;B;ULS;12\nM2;A;tiêu chuẩn;20\n"
FORM = {"Dự án": [["Mục", "Giá trị"], ["format", 1], ["Tiêu chuẩn áp dụng", "tcvn9362"]]}


def forces(data):
    return [[load["N"] for load in each.get("loads", [])] for each in data["footings"]]


@pytest.mark.parametrize(
    "text",
    [
        "id,b,l\nM1,1.5,2\nM2,2.4,3\n",
        "id;b;l\r\nM1;1,5;2\r\nM2;2,4;3",
        "id\tb\tl\nM1\t1,5\t2\nM2\t2,4\t3\n",
        'sep=,\nid,b,l\n="M1","1,5",2\nM2, "2,4",3\n',
        "BẢNG MÓNG, nhà A\n\n ID ; B ; L \n\nM1 ; 1.5 ; 2\n;;\nM2;2.4;3\n",
        "id,b (cm),l [mm]\nM1,150,2000\nM2,2.4 m,3000\n",
        "id,b,l\n-,(cm),m\nM1,150,2\nM2,240,3\n",
        'STT,Ký hiệu,"Bề rộng đáy móng\nb",chieu dai day mong (l),Ghi chú,#A\n'
        "1,M1,1.5,2,x,3\n2,M2,2.4,3,,\n3,,,,,",
        "id,b,l,depth\nM1,1.5,2,-\nid,b,l,depth\nM2,2.4,3,\n",
    ],
)
def test_one_table_saved_in_many_ways(folder, text):
    folder.write("f.csv", text)
    assert folder.data("footings: f.csv")["footings"] == FOOTINGS


def test_ids_that_look_like_units_are_rows(folder):
    folder.write("f.csv", "id,b\nT,\nm,2\n")
    assert folder.data("footings: f.csv")["footings"] == [{"id": "T"}, {"id": "m", "b": 2}]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,b,depht\nM1,2,1\n", "f.csv:1: The table “Footings” has no column “depht”. Did you"),
        ("id,b,B\nM1,2,1\n", "repeats the column"),
        ("id,b,l\nM1,2,2\nM2,1,5,2\n", "f.csv:3: This row has more cells"),
        ("id,b,l,x\nM1,2,2,\nM2,1,5,2,\n", "f.csv:3: This row has more cells"),
        ("id;b\nM1;2;3\n", "“3” stands in a column with no heading"),
        ("id,b\nM1,#DIV/0!\n", "f.csv:2: b: the cell holds the error #DIV/0!"),
        ("id,b (kPa)\nM1,2\n", "wrong dimension"),
        ("id,b (cm)\n,mm\nM1,200\n", "cm ≠ mm"),
        ("Đơn vị: cm\nid,b\nM1,90\n", "f.csv:1: This line states units"),
        (",Kích thước (cm)\nid,b\nM1,90\n", "f.csv:1: This line states units"),
        ('id,b,l\n"M1,2,2\nM2,2,2\n', "f.csv:2: A double quote"),
        ("M1,2\n", "header of the table “Footings” was not found"),
        ("id,b\nM1,2\nM1,3\n", "f.csv:3: Footing “M1” is given twice, first at f.csv:2"),
    ],
)
def test_tables_that_are_refused(folder, text, message):
    folder.write("f.csv", text)
    assert message in folder.refusal("footings: f.csv")


@pytest.mark.parametrize(
    "body",
    [
        TWO + "tables: {footings.loads: l.csv}",
        TWO + "tables: [{table: footings.loads, file: l.csv}]",
        "footings: [{id: M1, loads: l.csv}, {id: M2, loads: {file: l.csv}}]",
    ],
)
def test_loads_of_many_footings_in_one_file(folder, body):
    folder.write("l.csv", LOADS)
    project = folder.project(body)
    assert forces(project.data) == [[100, 120], [200]]
    assert str(project.locate(("footings", 1, "loads", 0, "N"))).endswith("l.csv:4")
    assert [file.name for file in project.files] == ["p.yaml", "l.csv"]
    assert project.files[1].sha256 == hashlib.sha256(LOADS.encode()).hexdigest()


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("footings: [{id: M1}]\ntables: {footings.loads: l.csv}", "l.csv:4: No Footing “M2”"),
        ("footings: [{id: M1, loads: l.csv}, {id: M2}]", "l.csv:4: No Footing “M2”"),
        ("tables: {footings.loads: l.csv}", "l.csv:2: No Footing “M1”"),
        (TWO + "tables: {footings.loads: bare.csv}", "needs a column “Footing”"),
        (TWO + "tables: {footing.load: l.csv}", "Did you mean “footings.loads”?"),
        ("footings: [{id: M1, loads: []}, {id: M2}]\ntables: {footings.loads: l.csv}", "already"),
        ("footings: absent.csv", "p.yaml:3: The file “absent.csv” does not exist"),
    ],
)
def test_no_row_is_dropped(folder, body, message):
    folder.write("l.csv", LOADS)
    folder.write("bare.csv", "case,state,N\nA,SLS,1\n")
    assert message in folder.refusal(body)


def test_layers_beside_their_borehole(folder):
    rows = "id;water_depth;soil;thickness\nH1;2;A;1\n;;B;2\nH1;2;A;3\nH2;không;B;4\n"
    folder.write("h.csv", rows)
    body = "soils: [{id: A}, {id: B}]\nboreholes: h.csv"
    first, second = folder.data(body)["boreholes"]
    assert [layer["thickness"] for layer in first["layers"]] == [1, 2, 3]
    assert second == {"id": "H2", "water_depth": "none", "layers": [{"soil": "B", "thickness": 4}]}
    folder.write("h.csv", rows.replace("H1;2;A;3", ";5;A;3"))
    assert "h.csv:4: water_depth: differs" in folder.refusal(body)


def test_a_sheet_beside_a_yaml_project(folder):
    rows = [["id", "b", "l"], ["M1", 1.5, "2"], ["M2", "2,4", 3]]
    folder.workbook("b.xlsx", {"Nháp": [["x"]], "Móng": rows})
    assert folder.data("footings: b.xlsx")["footings"] == FOOTINGS
    assert folder.data("footings: {file: b.xlsx, sheet: mong}")["footings"] == FOOTINGS
    assert "one of: Nháp, Móng" in folder.refusal("soils: b.xlsx")


def test_a_workbook_made_by_hand(folder):
    def dress(book):
        book["Tải trọng"].merge_cells("A2:A3")
        book["Móng"].merge_cells("B3:C3")
        book["Móng"]["A3"].number_format = "0.00"
        book["Tải trọng"]["D4"].number_format = '0.0" T"'
        book["Soils"]["B2"].number_format = "0%"

    sheets = {
        "Dự án": [*FORM["Dự án"], ["Ngày lập", datetime.datetime(2026, 12, 21)]],
        "Móng": [["id", "b", "l"], [10, 1.5, 2], [4.1, 1.125]],
        "Tải trọng": [
            ["footing", "case", "state", "N"],
            [10, "A", "SLS", 1.125],
            [None, "B", "ULS", 2],
            ["4.10", "A", "SLS", 3],
        ],
        "Soils": [["id", "G", "tested"], ["A", 0.85, True]],
        "Tính nháp": [["=1/0"]],
        "# Cũ": [["id"], ["M9"]],
    }
    project = load_project(folder.workbook("p.xlsx", FORM | sheets, dress))
    assert forces(project.data) == [[1.125, 2], [30]]
    assert [(each["id"], each["l"]) for each in project.data["footings"]] == [
        ("10", 2),
        ("4.10", 1.125),
    ]
    assert project.data["soils"] == [{"id": "A", "G": 0.85, "tested": True}]
    assert project.data["project"] == {"date": datetime.date(2026, 12, 21)}
    assert [note.en for note in project.notes] == [
        "These sheets match no table and were not read: Tính nháp."
    ]


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("#DIV/0!", "the cell holds the error #DIV/0!"),
        ("=1+1", "the cell has a formula with no saved value"),
        (datetime.date(2026, 5, 1), "the cell holds the date 01/05/2026"),
        (datetime.time(1, 2), "the cell holds a time"),
        (True, "“true” is not a number"),
    ],
)
def test_cells_that_are_refused(folder, cell, message):
    path = folder.workbook("p.xlsx", FORM | {"Móng": [["id", "b"], ["M1", cell]]})
    assert folder.refusal_of(path).startswith(f"p.xlsx:Móng!B2: b: {message}")


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        (FORM | {"Footngs": [["id", "b"], ["M1", 2]]}, "If it is the table “Footings”"),
        (FORM | {"Móng": [["id"], ["A"]], "Footings": [["id"], ["B"]]}, "already given"),
        ({"Móng": [["id"], ["A"]]}, "lacks the sheet “Project”"),
        ({"Project": [["Item", "Value"], ["formatt", 1]]}, "p.xlsx:Project!B2: Project has no key"),
    ],
)
def test_workbooks_that_are_refused(folder, sheets, message):
    assert message in folder.refusal_of(folder.workbook("p.xlsx", sheets))


def test_files_stay_within_the_projects_folder(folder):
    outside = folder.write("../other/f.csv", "id\nM1\n").resolve()
    (folder.path / "link.csv").symlink_to(outside)
    (folder.path / "linked").symlink_to(outside.parent)
    for name in ("../other/f.csv", r"..\other\f.csv", outside, "link.csv", "linked/f.csv"):
        assert "outside the project's folder" in folder.refusal(f"footings: {name}")
        project = folder.project(f"footings: {name}", allow=[outside.parent])
        assert project.data["footings"] == [{"id": "M1"}]


def test_a_logo_is_a_file_like_any_other(folder):
    folder.write("img/logo.png", b"\x89PNG....")
    project = folder.project(r"project: {logo: img\logo.png}")
    assert project.data["project"]["logo"] == project.files[1].name == "img/logo.png"
    assert "not a PNG or JPEG" in folder.refusal("project: {logo: p.yaml}")
    assert "outside" in folder.refusal("project: {logo: ../logo.png}")
