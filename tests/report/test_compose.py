"""The content of a report, on a small pack whose arithmetic can be done at sight."""

import json
import re
import string

import pytest
from PIL import Image

from checker.engine.run import check_file
from checker.problems import InputError
from checker.report.compose import compose
from checker.report.content import Bullets, Figure, Paragraph, Section, Table, walk
from checker.report.formats.html import html_bytes
from checker.report.output import check_target, write_report
from checker.report.parts.layout import Layout

PACK = """
format: 1
id: firm
name: {vi: Quy định nội bộ, en: Office practice}
status: draft
version: '7'
not_covered: [{vi: Chọc thủng, en: Punching}]
"""
RULES = """
errata:
  E1:
    clause: '1'
    printed: {vi: một trăm, en: one hundred}
    adopted: {vi: hai trăm, en: two hundred}
    evidence: {vi: ví dụ, en: an example}
    confidence: certain
  E2:
    clause: '2'
    printed: {vi: bốn trăm, en: four hundred}
    adopted: {vi: chín trăm, en: nine hundred}
    evidence: {vi: ví dụ, en: an example}
    confidence: open
---
for: footing
quantities:
  A: {name: {vi: Diện tích, en: Area}, unit: m2, value: b * l, errata: [E1]}
checks:
  width: {clause: '3', name: {vi: Bề rộng, en: Width}, require: 'b >= 0.8[m]'}
  depth: {clause: '4', name: {vi: Độ sâu, en: Depth}, require: 'depth >= 0.5[m]'}
  round: {clause: '5', name: {vi: Móng tròn, en: Round base}, when: 'b > 90[m]', require: b > l}
manual:
  drainage: {clause: '6', name: {vi: Thoát nước, en: Drainage}}
---
for: footing.loads
quantities:
  p: {name: {vi: Áp lực, en: Pressure}, unit: kPa, value: N / A}
checks:
  pressure:
    clause: '1'
    name: {vi: Áp lực đáy móng, en: Base pressure}
    require: p <= 200[kPa]
    remedy: {vi: Mở rộng móng, en: Enlarge the base}
    show: [loads]
  reserve:
    clause: '2'
    name: {vi: Dự trữ, en: Reserve}
    require: p <= erratum(E2, 900[kPa], printed=400[kPa])
exhibits:
  loads:
    name: {vi: Đồ thị, en: Graph}
    figure: chart.curves
    with: {series: '[record(x=[b, l], y=[p, p])]'}
"""


def pad(name, force, **more):
    loads = [{"case": "C1", "state": "service", "N": force}]
    return {"id": name, "b": 2, "l": 2.5, "loads": loads, **more}


@pytest.fixture
def checked(tmp_path):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/pack.yaml").write_text(PACK, "utf-8")
    (tmp_path / "firm/rules.yaml").write_text(RULES, "utf-8")

    def check(*footings, **more):
        project = {"format": 1, "standards": ["firm"], "footings": footings, **more}
        (tmp_path / "p.json").write_text(json.dumps(project), "utf-8")
        return check_file(tmp_path / "p.json", [tmp_path / "firm"])

    return check


def lines(document, anchor=None):
    """Every paragraph, bullet and row as plain text, with | between cells."""
    whole = [*document.cover.blocks, *document.blocks]
    found = []
    for block in walk(document.sections[anchor].blocks if anchor else whole):
        match block:
            case Paragraph(words) | Section(words) | Figure(_, words):
                found.append(document.plain(words))
            case Bullets(items):
                found += map(document.plain, items)
            case Table(columns, rows):
                cells = [[column.heading for column in columns], *(row.cells for row in rows)]
                found += ["|".join(map(document.plain, row)) for row in cells]
    return [re.sub(r"\s+", " ", line) for line in found]


def text(document, anchor=None):
    return "\n".join(lines(document, anchor))


def test_the_governing_element_is_worked_and_the_rest_are_tabled(checked):
    report = compose(checked(pad("M1", 500), pad("M2", 901)), Layout("vi"))
    section = text(report, "rule-firm/pressure")
    assert "bất lợi nhất: M2, C1" in section
    assert "A = b · l = 2 × 2,5 = 5 m²" in section
    assert "p = (N / A) = (901 / 5) = 180,2 kPa" in section
    assert "p = 180,2 kPa ≤ 200 kPa; hệ số sử dụng 0,90 đạt" in section
    assert "M1|C1|100,0|200,0|0,50|đạt" in section


def test_a_quantity_is_derived_once_and_then_referred_to(checked):
    report = compose(checked(pad("M1", 500)), Layout("en"))
    assert text(report).count("(500 / 5)") == 1
    first = report.sections["rule-firm/pressure"].number
    assert f"Derived above|p = 100 kPa (section {first})" in text(report, "rule-firm/reserve")


def test_full_detail_works_every_element(checked):
    report = compose(checked(pad("M1", 500), pad("M2", 900)), Layout("en", full=True))
    assert "(500 / 5)" in text(report) and "(900 / 5)" in text(report)
    assert "rule-firm/width" in report.sections


@pytest.mark.parametrize(
    ("force", "row"), [(1004, "200.8|200.0|1.004|fail"), (1000.2, "200.04|200|1.0002|fail")]
)
def test_a_narrow_failure_never_reads_as_equal(checked, force, row):
    report = compose(checked(pad("M1", 500.5), pad("M2", force)), Layout("en"))
    found = next(line for line in lines(report, "rule-firm/pressure") if line.startswith("M2|"))
    assert found == f"M2|C1|{row}"


def test_readings_that_disagree_are_both_shown(checked):
    section = text(compose(checked(pad("M1", 2500)), Layout("en")), "rule-firm/reserve")
    assert "adopted reading: demand 500 kPa; limit 900 kPa; pass." in section
    assert "reading of E2: demand 500 kPa; limit 400 kPa; fail." in section


def test_findings_lead_with_the_failure_and_its_remedy(checked):
    findings = text(compose(checked(pad("M1", 500), pad("M2", 1500)), Layout("en")), "findings")
    assert findings.startswith("The design does not pass")
    assert "fail|Base pressure (1) Enlarge the base|M2|1.50|" in findings
    assert "Punching" in findings and "not a published standard" in findings


def test_open_results_keep_the_findings_from_sounding_like_a_pass(checked):
    report = compose(checked(pad("M1", 500), pad("M2", 500)), Layout("en"))
    assert text(report, "findings").startswith("The check is incomplete")
    assert lines(report, "needed")[1:] == ["Depth of the base footings.depth (M1, M2)|2|4"]


def test_a_project_with_nothing_to_check_says_so(checked):
    findings = text(compose(checked(), Layout("en")), "findings")
    assert findings.startswith("No check has passed")
    assert "has no element" in findings


def test_a_plain_limit_is_a_row_until_it_fails(checked):
    passing = compose(checked(pad("M1", 500)), Layout("en"))
    assert "3|Width|M1|b = 2 m ≥ 0.8 m|0.40|pass" in lines(passing, "limits-firm")
    failing = compose(checked(pad("M1", 50, b=0.5)), Layout("en"))
    assert "b = 0.5 m < 0.8 m" in text(failing, "rule-firm/width")


def test_what_does_not_apply_and_what_is_attested_are_accounted_for(checked):
    attestation = {"rule": "firm/drainage", "by": "the designer", "document": "KC-02"}
    report = compose(checked(pad("M1", 500), attestations=[attestation]), Layout("en"))
    assert "Round base (5)|" in text(report, "excluded-firm")
    assert "attested the designer; KC-02" in text(report, "checklist")
    assert "one hundred|two hundred" in text(report, "errata")


def test_a_large_project_is_summarised_but_names_every_failure(checked):
    result = checked(*(pad(f"M{n}", 750 + n) for n in range(1, 401)))
    section = text(compose(result, Layout("en")), "rule-firm/pressure")
    assert {int(n) for n in re.findall(r"M(\d+)", section)} == set(range(251, 401))
    assert "751 … 1150 kN" in text(compose(result, Layout("en")), "inputs")
    on_screen = text(compose(result, Layout("en", paged=False)), "rule-firm/pressure")
    assert len(set(re.findall(r"M\d+", on_screen))) == 400


def test_inputs_drop_empty_columns_and_name_the_strips(checked):
    report = compose(checked(pad("M1", 500), pad("M2", 50, shape="strip")), Layout("en"))
    assert "Footing|Shape|b (m)|l (m)" in lines(report, "inputs")
    assert "per metre of length for M2." in text(report, "inputs")


def test_an_english_report_has_no_vietnamese(checked):
    written = text(compose(checked(pad("M1", 500), pad("M2", 1500)), Layout("en")))
    assert {letter for letter in written if letter.isalpha()} <= set(string.ascii_letters)


def test_every_link_leads_somewhere(checked):
    report = compose(checked(pad("M1", 500), pad("M2", 1500)), Layout("vi", paged=False))
    page = html_bytes(report).decode()
    targets, anchors = set(re.findall('href="#(.*?)"', page)), re.findall(' id="(.*?)"', page)
    assert any(target.startswith("step-") for target in targets)
    assert targets <= set(anchors)
    assert len(anchors) == len(set(anchors))


def test_the_title_block_comes_from_the_project(checked, tmp_path):
    Image.new("CMYK", (3000, 300)).save(tmp_path / "logo.jpg")
    details = {
        "number": "TM-01",
        "logo": "logo.jpg",
        "revisions": [{"mark": "A"}, {"mark": "B", "date": "2026-03-01"}],
        "signatories": [{"role": "Chủ trì", "certificate": "00123"}],
    }
    report = compose(checked(pad("M1", 500), project=details), Layout("vi"))
    assert report.cover.logo.startswith(b"\x89PNG")
    assert report.plain(report.header[1]) == "TM-01, lần phát hành B"
    assert {"B|01/03/2026||", "Chủ trì", " 00123"} <= set(lines(report))
    assert list(report.attachments) == ["p.json", "logo.jpg"]


def test_a_damaged_logo_is_an_input_error(checked, tmp_path):
    (tmp_path / "logo.png").write_bytes(b"\x89PNG\r\n\x1a\n and no more")
    with pytest.raises(InputError, match=r"logo\.png"):
        compose(checked(pad("M1", 500), project={"logo": "logo.png"}), Layout("en"))


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("r.PDF", b"%PDF"),
        ("r.html", b"<!DOC"),
        ("r.docx", b"PK"),
        ("r.xlsx", b"PK"),
        ("r.json", b"{"),
    ],
)
def test_the_suffix_picks_the_format(checked, tmp_path, name, start):
    write_report(checked(pad("<b>M1</b>", 500)), tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_bad_target_is_refused(checked, tmp_path):
    with pytest.raises(InputError, match=r"\.pdf, \.html"):
        check_target(tmp_path / "r.doc")
    with pytest.raises(InputError, match="never overwritten"):
        write_report(checked(pad("M1", 500)), tmp_path / "p.json")
