import io

import openpyxl
import pytest

from checker.engine.run import load_model, run
from checker.intake.load import project_from_data
from checker.report.workbook import results_workbook

PACK = "format: 1\nid: firm\nname: {vi: Nội bộ, en: Office}\nstatus: guidance\nversion: '1'\n"
RULES = """
for: footing
checks:
  width:
    clause: '4.10'
    name: {vi: Bề rộng, en: Width}
    require: b <= 1[m]
    unit: cm
    examples:
      - {given: {b: 1}, verdict: pass}
      - {given: {b: 2}, verdict: fail}
"""


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("firm")
    (folder / "pack.yaml").write_text(PACK, encoding="utf-8")
    (folder / "rules.yaml").write_text(RULES, encoding="utf-8")
    footings = [{"id": "=1+1", "b": 1.004}, {"id": "#N/A", "b": 0.5}, {"id": "<b>M1</b>"}]
    data = {"format": 1, "standards": "firm", "project": {"name": "=A1"}, "footings": footings}
    project = project_from_data(data)
    result = run(project, load_model(project, [folder]))
    return openpyxl.load_workbook(io.BytesIO(results_workbook(result, "en")))


def test_a_row_for_each_result_under_a_filter(book):
    sheet = book["Results"]
    titles, *rows = sheet.values
    failed, passed, missing = (dict(zip(titles, row, strict=True)) for row in rows)
    assert sheet.auto_filter.ref == sheet.dimensions
    assert (failed["Demand"], failed["Capacity"], failed["Unit"]) == (100.4, 100, "cm")
    assert (passed["Utilisation"], passed["Clause"]) == (0.5, "4.10")
    assert missing["Remark"].startswith("Needs:")
    assert len({row["Verdict"] for row in (failed, passed, missing)}) == 3


def test_a_narrow_failure_is_not_shown_as_one(book):
    assert [cell.number_format for cell in book["Results"]["D"][1:3]] == ["0.000", "0.00"]


def test_names_stay_text(book):
    for name in ("Results", "By element"):
        assert [cell.value for cell in book[name]["A"][1:]] == ["=1+1", "#N/A", "<b>M1</b>"]
    cells = (cell for sheet in book for row in sheet for cell in row)
    assert {cell.data_type for cell in cells} == {"s", "n"}
