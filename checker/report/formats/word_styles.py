"""An empty Word document with the report's page and named styles."""

from typing import Any

import docx
from docx.document import Document as WordDocument
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml
from docx.shared import Mm, Pt, RGBColor

from checker.language.text import Language
from checker.report.measure import TEXT_WIDTH

_FONT = "Times New Roman"
_CENTRED = {"alignment": WD_ALIGN_PARAGRAPH.CENTER}
_KEPT = {"keep_with_next": True}
# Name: size, space before and after in points, bold, and further paragraph formatting.
_PARAGRAPHS: dict[str, tuple[float, float, float, bool, dict[str, Any]]] = {
    "Normal": (10.5, 0, 4, False, {"line_spacing": 1.0}),
    "Organisation": (13, 6, 0, True, _CENTRED),
    "Title": (22, 70, 10, True, _CENTRED),
    "Subtitle": (16, 0, 40, False, _CENTRED),
    "Heading 1": (14, 16, 6, True, _KEPT),
    "Heading 2": (12, 12, 4, True, _KEPT),
    "Heading 3": (10.5, 10, 3, True, _KEPT),
    "TOC Heading": (14, 0, 8, True, _KEPT | {"page_break_before": True}),
    "toc 1": (10.5, 5, 0, True, {}),
    "toc 2": (10, 1, 0, False, {"left_indent": Mm(5)}),
    "toc 3": (9.5, 0, 0, False, {"left_indent": Mm(10)}),
    "Caption": (9.5, 5, 3, False, {}),
    "Picture": (10.5, 4, 0, False, _CENTRED | _KEPT),
    "Lead": (10, 3, 2, False, _KEPT),
    "Note": (9, 2, 3, False, {}),
    "Finding": (10.5, 5, 5, False, {}),
    "List Bullet": (10, 0, 1, False, {}),
    "Table Text": (9, 1, 1, False, {}),
    "Table Heading": (9, 1, 1, True, _KEPT),
    "Cover Text": (11, 2, 2, False, {}),
    "After Table": (3, 0, 0, False, {}),
    "Header": (8.5, 0, 0, False, {}),
    "Footer": (8.5, 0, 0, False, {}),
}
# Name: colour and bold.
_CHARACTERS = {
    "Verdict good": ("1E6B24", True),
    "Verdict bad": ("A11A12", True),
    "Verdict open": ("8A4B00", True),
    "Verdict quiet": ("555555", False),
    "Aside": ("555555", False),
}
_RULED = ("top", "left", "bottom", "right", "insideH", "insideV")
_TABLES = {
    "grid": _RULED,
    "signatures": _RULED,
    "working": ("top", "bottom", "insideH"),
    "facts": (),
}


def element(tag: str, inner: str = "", **attributes: object) -> Any:
    """An element of WordprocessingML, for what python-docx has no call."""
    made = parse_xml(f"<w:{tag} {nsdecls('w')}>{inner}</w:{tag}>")
    for name, value in attributes.items():
        made.set(qn(f"w:{name}"), str(value))
    return made


def blank_document(language: Language) -> WordDocument:
    word = docx.Document()
    page = word.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin = Mm(25), Mm(185 - TEXT_WIDTH)
    page.top_margin = page.bottom_margin = Mm(20)
    page.header_distance = page.footer_distance = Mm(10)
    page.different_first_page_header_footer = True
    for spelling in word.styles.element.xpath("w:docDefaults//w:lang"):
        spelling.set(qn("w:val"), "vi-VN" if language == "vi" else "en-GB")
    for mode in word.settings.element.xpath("w:compat/*[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    # Only Word knows on which page a heading falls, so it is asked to fill the contents in.
    word.settings.element.find(qn("w:compat")).addprevious(element("updateFields", val="true"))
    for name in _PARAGRAPHS:
        _paragraph_style(word, name)
    for name, (colour, bold) in _CHARACTERS.items():
        font = word.styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb, font.bold = RGBColor.from_string(colour), bold
    word.styles["Verdict bad"].font.all_caps = True
    word.styles["Aside"].font.size = Pt(8)
    for name, sides in _TABLES.items():
        style = word.styles.add_style(f"Report {name}", WD_STYLE_TYPE.TABLE)
        margins = '<w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/>'
        borders = f"<w:tblBorders>{_borders(sides, 4, 0, 'A0A0A0')}</w:tblBorders>"
        style.element.append(element("tblPr", f"{borders}<w:tblCellMar>{margins}</w:tblCellMar>"))
    return word


def _borders(sides: tuple[str, ...], size: int, space: int, colour: str) -> str:
    return "".join(
        f'<w:{side} w:val="single" w:sz="{size}" w:space="{space}" w:color="{colour}"/>'
        for side in sides
    )


def _paragraph_style(word: WordDocument, name: str) -> None:
    size, before, after, bold, formatting = _PARAGRAPHS[name]
    if name in word.styles:
        style = word.styles[name]
        # The stock styles carry a theme's fonts, colours, rules and tabs.
        for stock in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
            stock.getparent().remove(stock)
    else:
        style = word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc"))
        style.base_style = word.styles["Normal"]
    if name == "Finding":
        style.element.get_or_add_pPr().append(element("pBdr", _borders(_RULED[:4], 6, 3, "000000")))
    style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
    layout = style.paragraph_format
    layout.space_before, layout.space_after = Pt(before), Pt(after)
    for key, value in formatting.items():
        setattr(layout, key, value)
    if name.startswith("toc") or name in ("Header", "Footer"):
        leader = WD_TAB_LEADER.DOTS if name.startswith("toc") else WD_TAB_LEADER.SPACES
        layout.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT, leader)
