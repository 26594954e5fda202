"""The manual's commands run, its links lead somewhere, and its generated pages are current."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from checker.cli.main import commands

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


@pytest.fixture
def beside_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "console")], ids=lambda p: p.name)
@pytest.mark.usefixtures("beside_the_examples")
def test_commands_exit_as_the_page_says(page):
    for line in "".join(blocks(page, "console")).splitlines():
        command, _, remark = line.partition("#")
        prompt, program, *arguments = shlex.split(command.partition(" > ")[0])
        assert (prompt, program) == ("$", "tcvn-check")
        done = CliRunner().invoke(commands, arguments)
        assert done.exit_code == int(remark.endswith(" 1")), (line, done.output)


@pytest.mark.usefixtures("beside_the_examples")
def test_the_python_example_runs(capsys):
    exec(*blocks(ROOT / "docs" / "commands.md", "python"), {})
    assert capsys.readouterr().out == "[] 0\n"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    for target in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)', prose):
        file, _, anchor = target.partition("#")
        linked = page.parent / file if file else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "scripts" / "generate_docs.py"))["pages"]()
    stale = [path.name for path, text in pages.items() if path.read_text("utf-8") != text]
    assert stale == [], "run python scripts/generate_docs.py"
