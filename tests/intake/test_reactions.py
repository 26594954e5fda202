"""The reactions are those of a cantilever column, worked out by statics.

It is 3 m high and carries 500 kN downwards, 10 kN towards +x and 4 kN towards +y at its top. The
support answers with FX = −10, FY = −4, FZ = 500, MX = +12 and MY = −30, and the resultant on the
footing moves towards +x by 30/500 and towards +y by 12/500.
"""

import pytest

from checker.intake.load import load_project

ETABS = """TABLE:  Joint Reactions
Story,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ
,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
Base,7,70,TC,Combination,,-10,-4,500,12,-30,0.5
"""
OLD_ETABS = """Story;Joint Label;Unique Name;Load Case/Combo;FX;FY;FZ;MX;MY;MZ
;;;;tonf;tonf;tonf;tonf-m;tonf-m;tonf-m
Base;7;70;TC;-1,000;-0,400;50,000;1,200;-3,000;0
"""
SAP = """TABLE:  Joint Reactions
Joint,OutputCase,CaseType,F1,F2,F3,M1,M2,M3
Text,Text,Text,N,N,N,N-mm,N-mm,N-mm
7,TC,Combination,-10000,-4000,500000,1.2E+07,-3E+07,0

TABLE:  Joint Displacements
Joint,OutputCase,U1
"""
ENVELOPE = """Base,7,70,BAO,Combination,Max,9,1,700,5,20,0
Base,7,70,BAO,Combination,Min,-6,-2,400,-8,-30,0
"""
SECOND = "Base,8,80,TC,Combination,,0,0,100,0,0,0\n"
CAP = "piles: [{id: P1, shape: round}]\npile_caps: [{id: D1, pile: P1}]"
LOAD = {"case": "TC", "state": "service", "N": 500, "M_l": 30, "Q_l": 10, "M_b": 12, "Q_b": 4}


def body(joints="{7: M1}", cases="{TC: service}", elements="footings: [{id: M1}]", more=""):
    return f"{elements}\nreactions:\n- {{file: r.csv, joints: {joints}, cases: {cases}, {more}}}\n"


def notes(project):
    return "\n".join(note.en for note in project.notes)


@pytest.mark.parametrize("table", [ETABS, OLD_ETABS, SAP])
def test_signs_and_units(folder, table):
    folder.write("r.csv", table)
    project = folder.project(body(cases="{'T*': service, '*': ultimate}"))
    assert project.data["footings"][0]["loads"] == [LOAD]
    assert "reactions" not in project.data
    assert [file.name for file in project.files] == ["p.yaml", "r.csv"]
    assert project.locate(("footings", 0, "loads", 0, "N")).file.endswith("r.csv")


def test_a_footing_turned_in_plan(folder):
    folder.write("r.csv", ETABS)
    data = folder.data(body(elements="footings: [{id: M1, l_along: y}]"))
    assert data["footings"][0]["loads"] == [LOAD | {"M_b": 30, "Q_b": 10, "M_l": 12, "Q_l": 4}]


def test_a_pile_cap_by_unique_name(folder):
    folder.write("r.csv", ETABS)
    data = folder.data(body("{70: D1}", elements=CAP, more="joint_column: unique name"))
    assert data["pile_caps"][0]["loads"] == [LOAD]


@pytest.mark.parametrize(
    "table",
    [
        ETABS + ENVELOPE,
        OLD_ETABS
        + "Base;7;70;BAO Max;0,9;0,1;70;0,5;2;0\nBase;7;70;BAO Min;-0,6;-0,2;40;-0,8;-3;0",
    ],
)
def test_an_envelope_pairs_both_vertical_forces_with_the_worst_moments(folder, table):
    folder.write("r.csv", table)
    project = folder.project(body(cases="{BAO: tính toán, '*': bỏ qua}"))
    worst = {"state": "ultimate", "M_l": 30, "Q_l": 9, "M_b": -8, "Q_b": -2}
    assert project.data["footings"][0]["loads"] == [
        {"case": "BAO Max", "N": 700} | worst,
        {"case": "BAO Min", "N": 400} | worst,
    ]
    assert "(BAO) do not act together" in notes(project)
    assert "combinations of r.csv are ignored: TC" in notes(project)


def test_what_is_left_out_is_noted(folder):
    folder.write("r.csv", ETABS + SECOND)
    project = folder.project(body("{'*': ignore}", elements="footings: [{id: 7}, {id: M2}]"))
    assert project.data["footings"][0]["loads"] == [LOAD]
    assert "joints of r.csv are ignored: 8." in notes(project)
    assert "have no loads: M2." in notes(project)


def test_a_sheet_of_the_projects_own_workbook(folder):
    sheets = {
        "Project": [["Item", "Value"], ["format", 1], ["standards", "a"]],
        "Footings": [["id"], [7]],
        "Support reactions": [["sheet", "force_unit", "moment_unit"], ["Export", "T", "Tm"]],
        "Combinations": [["case", "state", "combination"], ["T*", "service", "đặc biệt"]],
        "Export": [
            ["Point", "Load", "FX", "FY", "FZ", "MX", "MY"],
            [7, "TC", -1, -0.4, 50, 1.2, -3],
        ],
    }
    project = load_project(folder.workbook("p.xlsx", sheets))
    assert project.data["footings"][0]["loads"] == [LOAD | {"combination": "special"}]
    assert "not read" not in notes(project)


@pytest.mark.parametrize(
    ("table", "project", "message"),
    [
        (ETABS + SECOND, body(), "r.csv:5: These joints are not mapped: 8."),
        (ETABS + ENVELOPE, body(), "r.csv:5: These combinations are not mapped: BAO."),
        (ETABS, body("{7: M1, 9: M1}"), "p.yaml:5: The table of reactions has no joint “9”"),
        (ETABS, body(cases="{TC: service, TT: ultimate}"), "has no combination “TT”"),
        (ETABS, body("{7: M11}"), "no footing or cap “M11”. Did you mean “M1”?"),
        (ETABS + SECOND, body("{7: M1, 8: M1}"), "are both mapped to M1"),
        (ETABS + SECOND.replace(",8,", ",7,"), body(), "is already at r.csv:4"),
        (ETABS + ENVELOPE.splitlines()[0], body(cases="{'*': SLS}"), "both its Max and its Min"),
        (ETABS, body(elements="footings: [{id: M1, shape: strip}]"), "are per metre"),
        (ETABS, body(elements="footings: [{id: M1}]\n" + CAP.replace("D1", "M1")), "footings/M1"),
        (
            ETABS,
            body(elements="footings: [{id: M1, loads: {case: TC, state: SLS}}]"),
            "already has",
        ),
        (ETABS.replace("kN", "kip"), body(), "The column FX has no unit"),
        (ETABS.replace("kN-m", "").replace("kN", ""), body(), "set force_unit"),
        (ETABS.replace(",MY,", ",,"), body(), "lacks the columns MY"),
        (ETABS.replace(",500,", ",,"), body(), "r.csv:4: The row of reactions has an empty"),
        ("id,b\n", body(), "No Joint Reactions table"),
    ],
)
def test_refusals(folder, table, project, message):
    folder.write("r.csv", table)
    assert message in folder.refusal(project)
