"""The reports of the bundled examples."""

import subprocess
from pathlib import Path

import pytest

from checker.engine.run import check_file
from checker.language.text import LANGUAGES
from checker.report.compose import compose
from checker.report.content import Figure, walk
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
