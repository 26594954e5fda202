"""Neither language leaks into the other.

Vietnamese is written in syllables of a strict form, which almost no English word has. English has
none of the Vietnamese letters.
"""

import re
import unicodedata
from dataclasses import fields, is_dataclass
from pathlib import Path

import pytest

from checker.engine.run import check_file
from checker.language.notation import Numeral, Symbol
from checker.language.text import LANGUAGES, PLACEHOLDER, Text, spell
from checker.report.audit_report import compose_audit
from checker.report.compose import compose
from checker.report.content import Bullets, Figure, Formula, Link, Paragraph, Section, Table, walk
from checker.report.parts.layout import Layout
from checker.report.revision_report import compose_comparison
from checker.review.audit import audit
from checker.review.revision import compare, read_revision

EXAMPLES = Path(__file__).parents[2] / "examples"
SYLLABLE = re.compile(
    "(ngh?|[cgknpt]h|tr|qu|gi|[bcdđghklmnprstvx])?"
    "(oa[iyo]?|oe[o]?|uy[aeu]?|uo[iu]?|u[aiue]?y?|uay|ie[u]?|ye[u]?|i[au]?|a[iouy]?|e[ou]?|oi?|y)"
    "(ch|n[gh]|[cmnpt])?"
)
# Loan words, names, and the functions and units of formulas.
BORROWED = """
    panel barrette bentonite polyme bitum fenspat sunfat eluvi gradient elíp poóc
    Bishop Blum Boussinesq Bustamante Coulomb Euler Flaat Grubbs Jacobi Jura Kranz Larsen Lohmeyer
    Mandel Marsh Osterberg Oxford Pearson Peck Poisson Prandtl Rankine Sachipana Sokolovsky Spinker
    Student Terzaghi Tschebotarioff
    min max cos arcsin arccos arctan exp rad kPa MPa GPa kNm kHz
    """.lower().split()
# Input keys, ids, options, files' names, and the program with its versions.
CODE = re.compile(
    r"[Kk]hóa [a-z_.]+( = \w+)?|\[[\w./-]+\]|--\w+( full)?"
    r"|[a-z_]+(\[[^\]]*\])?(\.\w+(\[[^\]]*\])?)+|VII-scope|[\w-]+/E\d+"
    r"|\S*\.(yaml|html|xlsx)\b|tcvn-check|Phiên bản quy tắc.*"
)
VIETNAMESE_LETTER = re.compile("[ăâđêôơưàáãèéìíòóõùúýĩũ\u1ea0-\u1ef9]", re.IGNORECASE)


def is_vietnamese(word):
    letters = unicodedata.normalize("NFD", word.lower())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return bool(SYLLABLE.fullmatch(bare)) or word.lower() in BORROWED


def is_symbol(word):
    """Such as `kh`, `TTGH`, `c_II` or `γH`. The key `fine_sand` is none."""
    head = word.partition("_")[0]
    return len(head) < 3 or head[1:] != head[1:].lower() or bool(re.search(r"[\dα-ω₀-₉²³⁴]", head))


def leaks(text, language):
    words = re.findall(r"\w+(?:,\w+)*", CODE.sub(" ", text))
    if language == "en":
        return {word for word in words if VIETNAMESE_LETTER.search(word) and "_" not in word}
    return {word for word in words if not (is_vietnamese(word) or is_symbol(word))}


def strings(content, language):
    """The words of running text. A symbol is the same in both languages."""
    if isinstance(content, str | Text):
        yield spell(content, language)
    elif isinstance(content, tuple | list):
        for part in content:
            yield from strings(part, language)
    elif isinstance(content, Link | Formula):
        yield from strings(content.content if type(content) is Link else content.math, language)
    elif is_dataclass(content) and not isinstance(content, Symbol | Numeral):
        named = (field.name for field in fields(content) if field.name not in ("style", "tone"))
        yield from strings([getattr(content, name) for name in named], language)
    if isinstance(content, Symbol):
        yield " "


def passages(document):
    yield from (document.cover.title, *document.header)
    for block in walk([*document.cover.blocks, *document.blocks]):
        match block:
            case Section():
                yield block.title
            case Paragraph():
                yield block.content
            case Bullets():
                yield from block.items
            case Figure():
                yield from (block.caption, *block.drawing.texts)
            case Table():
                yield from (block.caption, *(column.heading for column in block.columns))
                yield from (cell for row in block.rows for cell in row.cells)


def typed(data):
    """What the user wrote freely: names, ids and the title block, but no word of a choice."""
    free = {"id", "name", "case", "description", "location", "designer", "stage", "role", "page"}
    if isinstance(data, dict):
        yield from (value for key, value in data.items() if key in free and type(value) is str)
    for part in data.values() if isinstance(data, dict) else data if type(data) is list else ():
        yield from typed(part)


def leaks_of(document, *projects):
    own = sorted({text for project in projects for text in typed(project.data)}, key=len)
    user = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, reversed(own)))})(?!\w)")
    keys = projects[0].schema.root.fields
    texts = {
        " ".join(part for part in strings(passage, document.language) if part not in keys)
        for passage in passages(document)
    }
    return {
        (word, text[:120])
        for text in texts
        for word in leaks(user.sub(" ", CODE.sub(" ", text)), document.language)
    }


def test_the_sieve_catches_leaks():
    assert leaks("Độ lún của clayey, fine_sand và layer khi φ_II = 0", "vi") == {
        "clayey",
        "fine_sand",
        "layer",
    }
    assert leaks("The móng has M_b,đ and Z_lũ", "en") == {"móng"}


@pytest.mark.parametrize("file", sorted(EXAMPLES.rglob("*.yaml")), ids=lambda file: file.stem)
def test_the_reports_of_an_example_keep_to_their_language(file):
    result = check_file(file)
    audited = audit(result) if "claims" in result.project.data else None
    for layout in map(Layout, LANGUAGES):
        document = compose_audit(audited, layout) if audited else compose(result, layout)
        assert leaks_of(document, result.project) == set()


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_comparison_keeps_to_its_language(tmp_path, language):
    old, new = EXAMPLES / "line-tower.yaml", tmp_path / "new.yaml"
    new.write_text(old.read_text("utf-8").replace("depth: ", "depth: 1"), "utf-8")
    revisions = [read_revision(path, language, (), ()) for path in (old, new)]
    document = compose_comparison(compare(*revisions), language)
    assert len(document.sections) > 2
    assert leaks_of(document, *(revision.project for revision in revisions)) == set()


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_text_of_a_pack_leaks(texts, language):
    """Also those that no example prints. Messages and the help on a key name keys freely."""
    found = {
        (word, ".".join(keys))
        for keys, text in texts
        if keys[0] != "wording" and keys[-1] not in ("x-about", "message")
        for word in leaks(PLACEHOLDER.sub(" ", text[language]), language)
    }
    assert found == set()
