"""Mathematics as Office Math Markup, which Word edits as equations."""

from collections.abc import Iterator
from xml.sax.saxutils import escape, quoteattr

from checker.language import notation
from checker.language.notation import Math, Operator, Row
from checker.language.text import Language, Text, localise
from checker.report.measure import math_width, split

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
# An operand that prints nothing. LibreOffice shows an error where a sign has none before it.
_NOTHING = "\u200b"


def equations(math: Math, language: Language, width: float) -> list[str]:
    """`<m:oMath>` elements of about `width` ems at most, as not every reader breaks a long one."""
    return [
        f"<m:oMath {_NAMESPACES}>{_markup(Row(tuple(line)), language)}</m:oMath>"
        for line in _lines(math, language, width)
    ]


def _lines(math: Math, language: Language, width: float) -> Iterator[list[Math]]:
    line: list[Math] = []
    for term in _terms(math, language, width):
        if line and math_width(Row((*line, *term)), language) > width:
            yield line
            line = []
        line += term
    yield line


def _terms(math: Math, language: Language, width: float, signs: str = "=") -> Iterator[list[Math]]:
    """Split at equals signs; split what is still too long at any sign, opening its brackets."""
    for term in split(math, signs):
        if math_width(Row(tuple(term)), language) <= width:
            yield term
        elif signs:
            yield from _terms(Row(tuple(term)), language, width, "")
        elif any(isinstance(item, notation.Fenced) for item in term):
            yield from _terms(notation.row(*map(_opened, term)), language, width, "")
        else:
            yield term


def _opened(math: Math) -> Math:
    if not isinstance(math, notation.Fenced):
        return math
    opening, closing = (notation.Word(Text.of(s)) for s in (math.opening, math.closing))
    return notation.row(opening, math.body, closing)


def _run(text: str, upright: bool = False) -> str:
    """Upright text is literal, so that no reader takes a word or a comma for an operator."""
    properties = "<m:rPr><m:nor/></m:rPr>" if upright else _FONT
    return f'<m:r>{properties}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _markup(math: Math, language: Language) -> str:
    def part(tag: str, inner: Math) -> str:
        return f"<m:{tag}>{_markup(inner, language)}</m:{tag}>"

    match math:
        case notation.Symbol(base, subscript):
            letter = _run(base, upright=not base[:1].isalpha())
            if not subscript:
                return letter
            return f"<m:sSub><m:e>{letter}</m:e><m:sub>{_run(subscript, True)}</m:sub></m:sSub>"
        case notation.Numeral(number):
            mantissa, _, power = localise(number, language).partition("e")
            if not power:
                return _run(mantissa)
            ten = _run(f"{mantissa}·10", True)
            return f"<m:sSup><m:e>{ten}</m:e><m:sup>{_run(power, True)}</m:sup></m:sSup>"
        case notation.Word(words):
            return _run(words[language], True)
        case Operator(sign):
            if sign in "=+−×·≤≥<>":
                return _run(sign.replace("·", "⋅"))
            return _run("; " if sign == ";" else f" {sign} ", True)
        case Row(items):
            lead = _run(_NOTHING, True) if items and isinstance(items[0], Operator) else ""
            return lead + "".join(_markup(item, language) for item in items)
        case notation.Fraction(above, below):
            return f"<m:f>{part('num', above)}{part('den', below)}</m:f>"
        case notation.Power(base, exponent):
            return f"<m:sSup>{part('e', base)}{part('sup', exponent)}</m:sSup>"
        case notation.Root(body):
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{hidden}{part('e', body)}</m:rad>"
        case notation.Fenced(body, opening, closing):
            ends = f"<m:begChr m:val={quoteattr(opening)}/><m:endChr m:val={quoteattr(closing)}/>"
            return f"<m:d><m:dPr>{ends}</m:dPr>{part('e', body)}</m:d>"
