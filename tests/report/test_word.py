import io
from dataclasses import replace

import docx
import pytest
from lxml import etree

from checker.language.notation import Fenced, Numeral, Operator, row
from checker.report.content import Paragraph
from checker.report.formats.omml import equations
from checker.report.formats.word import word_bytes


def opened(document):
    return docx.Document(io.BytesIO(word_bytes(document)))


@pytest.fixture(scope="module")
def word(sample):
    return opened(sample)


def styled(word, prefix):
    return [each.text for each in word.paragraphs if each.style.name.startswith(prefix)]


def test_headings_have_real_styles_and_the_contents_list_them(word):
    assert styled(word, "Heading 2") == ["2.1\u2002Điều 4.6.9", "2.2\u2002Điều 4.6.19"]
    assert [entry.strip() for entry in styled(word, "toc")] == styled(word, "Heading")
    assert any("TOC \\o" in code for code in word.element.xpath("//w:instrText/text()"))


def test_equations_are_office_math(word):
    below = word.element.xpath("//m:oMath//m:rad//m:sSup//m:d//m:f/m:den//m:t/text()")
    assert below == ["2,5"]


def test_logo_and_figure_are_pictures(word):
    assert len(word.inline_shapes) == 2


def test_every_link_has_its_bookmark(word):
    targets = set(word.element.xpath("//w:hyperlink/@w:anchor"))
    assert targets
    assert targets <= set(word.element.xpath("//w:bookmarkStart/@w:name"))


def test_names_are_shown_as_typed(word, awkward):
    assert styled(word, "List Bullet") == awkward


def test_a_control_character_does_not_spoil_the_file(sample):
    assert opened(replace(sample, blocks=[Paragraph("a\x07b")])).paragraphs[-1].text == "a\ufffdb"


def test_a_long_equation_is_broken_before_signs_and_loses_nothing():
    terms = [part for n in range(30) for part in (Operator("+"), Numeral(f"{n}.5"))][1:]
    lines = equations(Fenced(row(*terms)), "en", 30)
    texts = ["".join(etree.fromstring(line).itertext()).strip("\u200b") for line in lines]
    assert len(texts) > 2
    assert all(text.startswith("+") for text in texts[1:])
    assert "".join(texts) == "(" + "+".join(f"{n}.5" for n in range(30)) + ")"
