"""The wording files against the code that uses them, and every text against the glossary."""

import ast
import re
from pathlib import Path

import pytest

from checker.language.text import LANGUAGES, PLACEHOLDER
from checker.resources import TEMPLATES

ROOT = Path(__file__).parents[2]
# Placeholders that one language goes without: the validator's own account is in English.
ENGLISH_ONLY = {("wording", "intake", "violation"): {"detail"}}


@pytest.fixture(scope="module")
def catalogue(texts):
    return {".".join(keys[1:]): text for keys, text in texts if keys[0] == "wording"}


@pytest.fixture(scope="module")
def nodes():
    files = sorted((ROOT / "checker").rglob("*.py"))
    return [node for file in files for node in ast.walk(ast.parse(file.read_text("utf-8")))]


@pytest.fixture(scope="module")
def calls(nodes):
    return [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "say"]


def spelled_out(argument):
    """The keys that an argument of `say` can be, where the source tells."""
    if isinstance(argument, ast.IfExp):
        return spelled_out(argument.body) + spelled_out(argument.orelse)
    return [argument.value] if isinstance(argument, ast.Constant) else []


def test_every_key_that_is_said_exists_and_gets_its_values(calls, catalogue):
    said = [(key, call) for call in calls for key in spelled_out(call.args[0])]
    assert len(said) > 300
    assert [key for key, _ in said if key not in catalogue] == []
    unfilled = [
        (key, name)
        for key, call in said
        for name in PLACEHOLDER.findall(catalogue[key]["en"])
        if call.keywords and not {name, None} & {keyword.arg for keyword in call.keywords}
    ]
    assert unfilled == []


def test_every_key_is_used(nodes, catalogue):
    """Whole, or as a word that some `f"area.prefix{…}"` may be completed with."""
    words = {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}
    words |= {n.arg for n in nodes if isinstance(n, ast.keyword)}
    # A pack's status and an erratum's confidence are words of the rules' schema.
    words |= {"draft", "guidance", "likely"}
    for page in (TEMPLATES / "report").glob("*.html"):
        words |= set(re.findall(r"""words\(['"](\w+)""", page.read_text("utf-8")))
    patterns = [
        "".join(re.escape(p.value) if isinstance(p, ast.Constant) else "(.+)" for p in node.values)
        for node in nodes
        if isinstance(node, ast.JoinedStr) and isinstance(node.values[0], ast.Constant)
    ]

    def is_used(key):
        matches = filter(None, (re.fullmatch(pattern, key) for pattern in patterns))
        return key in words or any(set(match.groups()) <= words for match in matches)

    assert [key for key in catalogue if not is_used(key)] == []


def test_both_languages_have_the_same_placeholders(texts):
    def names(text, language):
        return set(PLACEHOLDER.findall(text[language]))

    differing = [
        keys
        for keys, text in texts
        if names(text, "vi") != names(text, "en") - ENGLISH_ONLY.get(keys, set())
    ]
    assert differing == []


def test_no_text_uses_a_term_that_the_glossary_rules_out(texts):
    rows = (ROOT / "docs" / "glossary.md").read_text("utf-8").partition("|---|\n")[2].splitlines()
    terms = [term.strip() for row in rows for term in row.split("|")[4].split(";") if term.strip()]
    assert "bề dày" in terms
    ruled_out = re.compile(rf"\b(?:{'|'.join(terms)})s?\b", re.IGNORECASE)
    found = [
        (keys, term)
        for keys, text in texts
        if keys[0] == "wording" or keys[-1] not in ("printed", "title")
        for language in LANGUAGES
        for term in ruled_out.findall(text[language])
    ]
    assert found == []
