"""Widths on the page. Columns are sized here, as automatic table layout is slow to render."""

from collections.abc import Sequence
from functools import lru_cache

from checker.language.notation import Fenced, Fraction, Math, Operator, Power, Root, Row, plain
from checker.language.text import Language, Text, spell
from checker.report.content import Badge, Break, Formula, Inline, Link, Styled, Table
from checker.report.figures.drawing import Drawing
from checker.report.fonts import text_width

TEXT_WIDTH, _FIGURE_HEIGHT = 170.0, 215.0
_EM = 9 * 25.4 / 72
_PADDING = 2.6
_LONGEST_WORD = 12.0
"""In ems; a longer one is broken."""
_SEMICOLON = Operator(";")


def figure_scale(drawing: Drawing) -> float:
    """1, or less for a drawing that a page cannot hold."""
    return min(1.0, TEXT_WIDTH / drawing.width, _FIGURE_HEIGHT / drawing.height)


def math_width(math: Math, language: Language) -> float:
    """Roughly, in ems."""
    match math:
        case Row(items):
            return sum(math_width(item, language) for item in items)
        case Fraction(above, below):
            return 0.4 + max(math_width(above, language), math_width(below, language))
        case Power(base, exponent):
            return math_width(base, language) + 0.7 * math_width(exponent, language)
        case Root(body) | Fenced(body):
            return 0.8 + math_width(body, language)
        case Operator():
            return 1.1
    return text_width(plain(math, language).replace("_", ""))


def split(math: Math, signs: str = "") -> list[list[Math]]:
    """The runs between which a line may break: before each of `signs`, or at any sign.

    A semicolon stays at the end of its line.
    """
    runs: list[list[Math]] = [[]]
    for item in math.items if isinstance(math, Row) else (math,):
        is_sign = isinstance(item, Operator) and (not signs or item.sign in signs)
        follows_semicolon = not signs and runs[-1][-1:] == [_SEMICOLON]
        if runs[-1] and item != _SEMICOLON and (is_sign or follows_semicolon):
            runs.append([])
        runs[-1].append(item)
    return runs


def extents(table: Table, language: Language) -> list[tuple[float, float]]:
    """For each column in mm, the least width that breaks no word and the width with no wrapping."""
    whole = [row for row in table.rows if len(row.cells) == len(table.columns)]
    found = []
    for index, column in enumerate(table.columns):
        cells = [_extent(_words(r.cells[index], language), r.style != "plain") for r in whole]
        least, most = _extent(_words(column.heading, language), True)
        # A heading may take two lines or three before it widens its column.
        cells.append((least, max(least, most / 2)))
        least, most = map(max, zip(*cells, strict=True))
        found.append((least * _EM + _PADDING, most * _EM + _PADDING))
    return found


def column_widths(table: Table, language: Language) -> Sequence[float]:
    """In mm, adding up to the width of the text."""
    fixed = [TEXT_WIDTH * column.share if column.share else 0.0 for column in table.columns]
    if all(fixed):
        return fixed
    spans = [(w, w) if w else span for w, span in zip(fixed, extents(table, language), strict=True)]
    least, most = map(sum, zip(*spans, strict=True))
    if least >= TEXT_WIDTH:
        return [low * TEXT_WIDTH / least for low, _ in spans]
    if most <= TEXT_WIDTH:
        spare = (TEXT_WIDTH - most) / fixed.count(0.0)
        return [width or high + spare for width, (_, high) in zip(fixed, spans, strict=True)]
    # The square root favours short columns, which gain most from not wrapping.
    widths = [low for low, _ in spans]
    for _ in range(4):
        wants = [max(0.0, high - w) for w, (_, high) in zip(widths, spans, strict=True)]
        part = max(0.0, TEXT_WIDTH - sum(widths)) / (sum(want**0.5 for want in wants) or 1)
        widths = [w + min(want, part * want**0.5) for w, want in zip(widths, wants, strict=True)]
    return [width * TEXT_WIDTH / sum(widths) for width in widths]


def _words(content: Inline, language: Language) -> str:
    """Text about as wide as the content, with spaces only where a line may break."""
    match content:
        case str() | Text():
            return spell(content, language)
        case tuple():
            return "".join(_words(part, language) for part in content)
        case Badge(_, text):
            return text[language].upper().replace(" ", "\u00a0") + "0"
        case Styled("strong", inner):
            return _words(inner, language) + "."
        case Formula(inner) | Styled(_, inner):
            return _words(inner, language)
        case Link():
            return _words(content.content or "0.0.00", language)
        case Break():
            return "\n"
        case _:
            return plain(content, language).replace("_", "")


@lru_cache(maxsize=4096)
def _extent(text: str, bold: bool) -> tuple[float, float]:
    lines = [
        [min(text_width(word, bold), _LONGEST_WORD) for word in line.split(" ")]
        for line in text.split("\n")
    ]
    space = text_width(" ")
    return max(map(max, lines)), max(sum(words) + space * (len(words) - 1) for words in lines)
