import builtins
import re
import subprocess
import sys

import pytest

from checker.problems import InputError
from checker.report.fonts import FACES
from checker.report.formats.pdf import bundled_only, load_weasyprint, pdf_bytes


@pytest.fixture(scope="module")
def written(sample, tmp_path_factory):
    told = []
    path = tmp_path_factory.mktemp("pdf") / "sample.pdf"
    path.write_bytes(pdf_bytes(sample, told.append))
    return path, told


def poppler(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_names_are_shown_as_typed(written, awkward):
    text = poppler("pdftotext", written[0], "-")
    assert [name for name in awkward if name not in text] == []


def test_contents_give_the_page_of_each_section(written):
    pages = poppler("pdftotext", "-layout", written[0], "-").split("\f")
    number = re.search(r"Điều 4\.6\.19 ?\.{5,} ?(\d+)", pages[2])[1]
    assert number == "4"
    assert "Điều 4.6.19" in pages[3]


def test_sections_are_bookmarked(written):
    outline = poppler("pdftohtml", "-xml", "-i", "-stdout", written[0]).partition("<outline>")[2]
    assert "Điều 4.6.19" in outline


def test_only_the_bundled_fonts_are_embedded(written):
    fonts = poppler("pdffonts", written[0]).splitlines()[2:]
    assert fonts
    assert all("+Report-" in line for line in fonts)


def test_inputs_are_attached(written, tmp_path):
    poppler("pdfdetach", "-saveall", "-o", tmp_path, written[0])
    assert (tmp_path / "nhà.yaml").read_bytes() == b"format: 1\n"


def test_the_same_document_gives_the_same_bytes_at_another_time(written, sample, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert pdf_bytes(sample, lambda _: None) == written[0].read_bytes()


def test_progress_counts_the_pages(written):
    assert [text.en for text in written[1]][-2:] == ["Laying out page 4", "Writing 4 pages"]


def test_no_file_but_a_bundled_font_is_fetched(tmp_path):
    other = tmp_path / "other.css"
    other.write_text("p {}")
    fetcher = bundled_only()
    assert fetcher.fetch(FACES[0].path.as_uri()).read() == FACES[0].path.read_bytes()
    with pytest.raises(ValueError, match="disallowed"):
        fetcher.fetch(other.as_uri())


@pytest.mark.parametrize(
    ("platform", "advice"),
    [("linux", "apt install libpango-1.0-0"), ("darwin", "brew install"), ("win32", "pacman -S")],
)
def test_without_pango_the_error_says_what_to_install(monkeypatch, capsys, platform, advice):
    real = builtins.__import__

    def lacking(name, *arguments):
        if name == "weasyprint":
            print("advice of its own")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *arguments)

    monkeypatch.setattr(builtins, "__import__", lacking)
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(InputError, match=advice):
        load_weasyprint()
    assert capsys.readouterr().out == ""
