import html
import json
import os
import re
import shutil
import subprocess

import pytest

from checker.report.formats.html import html_bytes

# Works the page as a reader would, and leaves what it saw in the title.
READER = """<script>
const seen = {};
const rows = () => [...document.querySelectorAll("tr[data-facets]")]
  .filter((row) => row.checkVisibility()).map((row) => row.cells[0].textContent);
const visible = (id) => document.getElementById(id).checkVisibility();
function choose(name, value) {
  const choice = document.querySelector(`select[name=${name}]`);
  choice.value = value;
  choice.dispatchEvent(new Event("change", {bubbles: true}));
}
seen.all = rows();
choose("verdict", "fail"); seen.failing = rows();
choose("element", "M2"); seen.failing_m2 = rows();
choose("clause", "4.6.9"); seen.none = [rows(), visible("nothing")];
document.querySelector("button[type=reset]").click(); seen.reset = rows();
choose("clause", "4.6.19"); seen.before = [visible("derive-p"), visible("derive-b")];
document.querySelector("#derive-p .math a").click();
seen.after = [location.hash, visible("derive-b")];
document.title = JSON.stringify(seen);
</script>"""


@pytest.fixture(scope="module")
def page(sample):
    return html_bytes(sample).decode()


@pytest.fixture(scope="module")
def seen(page, tmp_path_factory):
    browser = shutil.which("chromium") or shutil.which("google-chrome")
    if not browser:
        pytest.skip("Chromium is not installed")
    folder = tmp_path_factory.mktemp("html")
    (folder / "report.html").write_text(page.replace("</body>", READER + "</body>"), "utf-8")
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        f"--user-data-dir={folder / 'profile'}",
        *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
    ]
    command = [browser, *flags, "--dump-dom", (folder / "report.html").as_uri()]
    shown = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
    return json.loads(html.unescape(re.search("<title>(.*?)</title>", shown)[1]))


def test_it_refers_to_nothing_outside_itself(page):
    references = re.findall(r'(?:src=|href=|url\()"([^"]{1,5})', page)
    assert {reference[0] if reference[0] == "#" else reference for reference in references} == {
        "#",
        "data:",
    }


def test_names_are_escaped(page, awkward):
    assert "<b>M1</b>" not in page
    assert page.count("</script>") == 1
    assert all(html.escape(name) in page for name in awkward)


def test_filters_combine(seen, awkward):
    assert seen["failing"] == ["M2", awkward[4]]
    assert seen["failing_m2"] == ["M2"]
    assert seen["none"] == [[], True]
    assert seen["reset"] == seen["all"] == ["M1", "M2", "M2", "M1", awkward[4]]


def test_a_symbol_leads_to_its_derivation_even_if_that_was_filtered_out(seen):
    assert seen["before"] == [True, False]
    assert seen["after"] == ["#derive-b", True]
