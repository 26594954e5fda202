"""Running text and mathematics as HTML. Markup is kept light: each element costs layout time."""

import re
from collections.abc import Mapping
from html import escape
from itertools import pairwise

from markupsafe import Markup

from checker.language import notation
from checker.language.notation import Math, Symbol
from checker.language.text import Language, Text, localise
from checker.report.content import Badge, Break, Document, Formula, Inline, Link, Styled
from checker.report.measure import math_width, split

_TAGS = {"strong": "b", "emphasis": "em", "aside": "small"}
_LONG_WORD = re.compile(r"[^\s/-]{18}")
_LETTERED_CLAUSE = re.compile(r"\b[A-Z]{1,4}\.\d[\d.]{0,8}(?:-\w{1,2})?")
_LINE_EMS = 29
_TIGHT = {"×", "·", "/"}


def inline(content: Inline, document: Document, *, linked: bool = True) -> Markup:
    """`linked` makes the symbols of formulas links."""

    def markup(part: Inline) -> str:
        match part:
            case str() | Text():
                return _breakable(document.plain(part))
            case tuple():
                return "".join(map(markup, part))
            case Formula(math, links):
                body = _equation(math, document.language, links if linked else {})
                return f'<span class="math">{body}</span>'
            case Styled(style, inner):
                return f"<{_TAGS[style]}>{markup(inner)}</{_TAGS[style]}>"
            case Badge(tone, text):
                return f'<span class="{tone}">{markup(text)}</span>'
            case Link(anchor):
                return f'<a href="#{escape(anchor)}">{markup(document.shown(part))}</a>'
            case Break():
                return "<br>"
            case _:
                return mathematics(part, document.language, {})

    return Markup(markup(content))


def _breakable(text: str) -> str:
    """Escaped. A word that could overrun its column may break, and a clause such as A.4 may not."""
    markup = _LETTERED_CLAUSE.sub(r'<span class="whole">\g<0></span>', escape(text))
    return f'<span class="long">{markup}</span>' if _LONG_WORD.search(text) else markup


def _equation(math: Math, language: Language, links: Mapping[Symbol, str]) -> str:
    """One too long for a line breaks at an equals sign before it breaks anywhere else."""
    if math_width(math, language) < _LINE_EMS:
        return mathematics(math, language, links)
    sides = (mathematics(notation.Row(tuple(side)), language, links) for side in split(math, "="))
    return " ".join(f'<span class="side">{side.lstrip()}</span>' for side in sides)


def mathematics(math: Math, language: Language, links: Mapping[Symbol, str]) -> str:
    """A fraction is two blocks in an inline block; a line breaks before a sign, never after."""

    def markup(part: Math) -> str:
        match part:
            case Symbol(base, subscript):
                text = f"<i>{escape(base)}</i>" + (subscript and f"<sub>{escape(subscript)}</sub>")
                return f'<a href="#{escape(links[part])}">{text}</a>' if part in links else text
            case notation.Numeral(number):
                mantissa, _, power = localise(number, language).partition("e")
                return f"{mantissa}·10<sup>{power}</sup>" if power else mantissa
            case notation.Word(words):
                return escape(words[language])
            case notation.Operator(sign):
                if sign in _TIGHT:
                    return f"\u2009{sign}\u202f"
                return "; " if sign == ";" else f" {escape(sign)}\u00a0"
            case notation.Row(items):
                parts = [markup(item) for item in items]
                # A unit stays on the line of its number.
                for index, pair in enumerate(pairwise(items), 1):
                    if isinstance(pair[0], notation.Numeral) and isinstance(pair[1], notation.Word):
                        parts[index] = _unbroken(parts[index])
                return "".join(parts)
            case notation.Fraction(above, below):
                return (
                    f'<span class="fraction"><span class="above">{markup(above)}</span>'
                    f'<span class="below">{markup(below)}</span></span>'
                )
            case notation.Power(base, exponent):
                kind = ' class="high"' if _tall(base) else ""
                raised = markup(exponent)
                if _tall(exponent):
                    raised = escape(notation.plain(exponent, language))
                return f"{markup(base)}<sup{kind}>{raised}</sup>"
            case notation.Root(body):
                return f'<span class="root"><span>{markup(body)}</span></span>'
            case notation.Fenced(body, opening, closing):
                fence = '<span class="tall">{}</span>' if _tall(body) else "{}"
                return fence.format(escape(opening)) + markup(body) + fence.format(escape(closing))

    return markup(math)


def _unbroken(unit: str) -> str:
    unit = unit.replace(" ", "\u00a0", 1)
    return f'<span class="whole">{unit}</span>' if "/" in unit else unit


def _tall(math: Math) -> bool:
    match math:
        case notation.Row(items):
            return any(map(_tall, items))
        case notation.Root(inner) | notation.Fenced(inner) | notation.Power(inner):
            return _tall(inner)
    return isinstance(math, notation.Fraction)
