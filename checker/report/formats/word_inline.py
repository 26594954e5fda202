"""Running text as WordprocessingML, written as text: that is far faster for long tables."""

import hashlib
import re
from xml.sax.saxutils import escape

from checker.language import notation
from checker.language.text import Text, localise
from checker.report.content import Badge, Break, Document, Formula, Inline, Link, Styled
from checker.report.formats.omml import equations

_STYLES = {"strong": "Strong", "emphasis": "Emphasis", "aside": "Aside"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
TAB = "<w:r><w:tab/></w:r>"


def legal(text: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _NOT_IN_XML.sub("\ufffd", text)


def bookmark_name(anchor: str) -> str:
    """Word allows 40 letters and digits; a leading underscore hides the name from the user."""
    return "_Ref" + hashlib.sha256(anchor.encode()).hexdigest()[:16]


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def runs(content: Inline, document: Document, width: float = 40, style: str = "") -> str:
    """`width` is the room for an equation in ems, and `style` the id of a character style."""

    def run(text: str, direct: str = "") -> str:
        named = style and f'<w:rStyle w:val="{style}"/>'
        properties = f"<w:rPr>{named}{direct}</w:rPr>" if named or direct else ""
        return text and f'<w:r>{properties}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'

    def script(text: str, place: str) -> str:
        return run(text, f'<w:vertAlign w:val="{place}"/>')

    def markup(part: Inline) -> str:
        match part:
            case str() | Text():
                return run(document.plain(part))
            case tuple(parts) | notation.Row(parts):
                return "".join(map(markup, parts))
            case Formula(math) if style == _STYLES["aside"]:
                return markup(math)
            case Formula(math) | (notation.Fraction() | notation.Root() as math):
                return run(" ").join(equations(math, document.language, width))
            case Styled(name, inner):
                return runs(inner, document, width, _STYLES[name])
            case Badge(tone, text):
                return runs(text, document, width, f"Verdict{tone}")
            case Link(anchor):
                shown = markup(document.shown(part))
                return f'<w:hyperlink w:anchor="{bookmark_name(anchor)}">{shown}</w:hyperlink>'
            case Break():
                return "<w:r><w:br/></w:r>"
            case notation.Symbol(base, subscript):
                return run(base, "<w:i/>") + script(subscript, "subscript")
            case notation.Numeral(number):
                mantissa, _, power = localise(number, document.language).partition("e")
                return run(mantissa + (power and "·10")) + script(power, "superscript")
            case notation.Power(base, exponent):
                return markup(base) + script(document.plain(exponent), "superscript")
            case notation.Fenced(body, opening, closing):
                return run(opening) + markup(body) + run(closing)
            case _:
                return run(document.plain(part))

    return legal(markup(content))
