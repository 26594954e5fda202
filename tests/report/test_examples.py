"""The reports of the bundled examples."""

import subprocess
from pathlib import Path

import pytest

from checker.engine.run import check_file
from checker.language.text import LANGUAGES
from checker.report.compose import compose
from checker.report.content import Figure, Paragraph, Table, walk
from checker.report.output import write_report
from checker.report.parts.layout import Layout

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="module")
def house():
    return check_file(EXAMPLES / "house.yaml")


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_house_has_its_findings_on_one_page_of_at_most_thirty(house, tmp_path, language):
    write_report(house, tmp_path / "house.pdf", language)
    command = ["pdftotext", "-layout", tmp_path / "house.pdf", "-"]
    pages = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split("\f")
    assert len(pages) - 1 <= 30
    assert {"vi": "Mục lục", "en": "Contents"}[language] in pages[2]


def test_the_house_has_its_logs_plan_and_section(house):
    blocks = walk(compose(house, Layout("en")).blocks)
    texts = [" ".join(block.drawing.texts) for block in blocks if isinstance(block, Figure)]
    for words in ("Depth (m)", "Utilisation", "overburden"):
        assert any(words in text for text in texts)


@pytest.fixture(scope="module")
def mixed():
    return check_file(EXAMPLES / "mixed.yaml")


def test_a_site_under_four_packs_is_one_document_with_nothing_missing(mixed):
    assert [mixed.counts[verdict] for verdict in ("fail", "missing", "review")] == [0, 0, 0]
    report = compose(mixed, Layout("en"))
    chapters = [section.anchor for section in report.sections.values() if section.level == 1]
    packs = [f"pack-{pack}" for pack in mixed.project.data["standards"]]
    assert chapters == ["findings", "basis", "summary", *packs, "checklist", "accounts"]
    inputs = [block for block in report.sections["inputs"].blocks if isinstance(block, Table)]
    kinds = [report.plain(table.caption).split(":")[0].split(" – ")[0] for table in inputs]
    in_order = ["Soils", "Boreholes", "Footings", "Walls", "Piles", "Pile caps", "Pile load tests"]
    assert list(dict.fromkeys(kinds))[1:] == in_order
    assert "L1: 15 m; L2: 20 m; L3: 15 m" in words_of(report, "inputs")


def words_of(report, anchor):
    found = []
    for block in walk(report.sections[anchor].blocks):
        if isinstance(block, Table):
            found += [cell for row in block.rows for cell in row.cells]
        elif isinstance(block, Paragraph):
            found.append(block.content)
    return "\n".join(map(report.plain, found)).replace("\u00a0", " ")


def test_what_one_chosen_pack_checks_is_not_called_uncovered_by_another(mixed):
    thesis = mixed.packs[-1]
    assert any("basal heave" in item.en for item in thesis.not_covered([thesis]))
    findings = words_of(compose(mixed, Layout("en")), "findings")
    assert "basal heave" not in findings and "Earthquake" in findings


def test_a_working_gives_its_reasons_in_words(house):
    report = compose(house, Layout("vi"))
    working = words_of(report, "pack-tcvn9362")
    assert "Điều kiện: đất loại sét\n" in working
    assert "(HK3, lớp 3)" in working
    assert "≠" not in working
