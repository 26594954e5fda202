"""A document as DOCX, with named styles, editable equations and a table of contents."""

import datetime
import io
from collections.abc import Iterable
from itertools import count

from docx.shared import Mm
from PIL import Image

from checker.report import content
from checker.report.content import Block, Document, Inline, Section, Table, TableRow, strong
from checker.report.figures.raster import png
from checker.report.formats.word_inline import (
    FIELD_END,
    TAB,
    bookmark_name,
    field_start,
    legal,
    runs,
)
from checker.report.formats.word_styles import blank_document, element
from checker.report.measure import column_widths, figure_scale
from checker.version import __version__
from checker.wording import say

_TWIPS = 1440 / 25.4
# LibreOffice sets every equation at 12 pt, so lines are broken for that size.
_EQUATION_EM = 4.5
_LOGO = (60.0, 24.0)
_SPREAD = ('<w:spacing w:before="3000"/>', '<w:spacing w:after="2600"/>')
_PARTING = '<w:tcBorders><w:left w:val="single" w:sz="10" w:color="000000"/></w:tcBorders>'
_SHADED = '<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>'


def word_bytes(document: Document) -> bytes:
    writer = _Writer(document)
    writer.cover()
    writer.blocks(document.blocks)
    return writer.finish()


class _Writer:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.word = blank_document(document.language)
        self.end = self.word.element.body.sectPr
        self.style_ids = {style.name: style.style_id for style in self.word.styles}
        self.bookmarks = count()

    def cover(self) -> None:
        cover = self.document.cover
        if cover.logo:
            width, height = Image.open(io.BytesIO(cover.logo)).size
            self.picture(cover.logo, min(_LOGO[0], _LOGO[1] * width / height), cover.organisation)
        self.paragraph(cover.organisation, "Organisation")
        above, below = _SPREAD if cover.roomy else ("", "")
        self.paragraph(cover.title, "Title", above)
        self.paragraph(cover.subject, "Subtitle", below)
        self.blocks(cover.blocks)

    def blocks(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            match block:
                case content.Paragraph(words, style):
                    self.paragraph(words, "Normal" if style == "body" else style.title())
                case content.Bullets(items):
                    for item in items:
                        self.paragraph(item, "List Bullet")
                case Table():
                    self.table(block)
                case content.Figure(drawing, caption, number):
                    width = drawing.width * figure_scale(drawing)
                    self.picture(png(drawing, 240), width, self.document.plain(caption))
                    centred = '<w:jc w:val="center"/>'
                    self.paragraph((strong(number, ". "), caption), "Caption", centred)
                case content.Contents():
                    self.contents()
                case content.Group(inner):
                    self.blocks(inner)
                case Section():
                    self.section(block)

    def section(self, section: Section) -> None:
        title = self.marked(section.anchor, runs(_heading(section), self.document))
        direct = "<w:pageBreakBefore/>" if section.new_page else ""
        self.add(f"Heading {min(section.level, 3)}", title, direct)
        self.blocks(section.blocks)

    def contents(self) -> None:
        self.paragraph(say("report.contents"), "TOC Heading")
        sections = [each for each in self.document.sections.values() if each.level <= 3]
        for section in sections:
            name = bookmark_name(section.anchor)
            page = field_start(f"PAGEREF {name} \\h") + FIELD_END
            title = runs(self.document.plain(_heading(section)), self.document)
            entry = f'<w:hyperlink w:anchor="{name}">{title}</w:hyperlink>{TAB}{page}'
            start = field_start(r'TOC \o "1-3" \h \z') if section is sections[0] else ""
            end = FIELD_END if section is sections[-1] else ""
            self.add(f"toc {section.level}", start + entry + end)

    def table(self, table: Table) -> None:
        if table.caption:
            self.paragraph((strong(table.number, ". "), table.caption), "Caption", "<w:keepNext/>")
        widths = list(column_widths(table, self.document.language))
        grid = "".join(f'<w:gridCol w:w="{round(width * _TWIPS)}"/>' for width in widths)
        parts = [
            f'<w:tblPr><w:tblStyle w:val="{self.style_ids[f"Report {table.style}"]}"/>'
            f'<w:tblW w:w="{round(sum(widths) * _TWIPS)}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        ]
        if table.headed:
            heading = TableRow([column.heading for column in table.columns], "band")
            parts.append(self.row(table, heading, widths, "<w:tblHeader/>"))
        tall = f'<w:trHeight w:val="{round(32 * _TWIPS)}"/>' if table.style == "signatures" else ""
        parts += [self.row(table, row, widths, tall) for row in table.rows]
        self.end.addprevious(element("tbl", "".join(parts)))
        self.add("After Table", "")

    def row(self, table: Table, row: TableRow, widths: list[float], direct: str) -> str:
        text = "Cover Text" if table.style == "facts" else "Table Text"
        style = "Table Heading" if row.style == "band" else text
        shade = _SHADED if row.style == "band" else ""
        place = "bottom" if table.style == "signatures" else "center"
        cells = []
        for index, cell in enumerate(row.cells):
            covered = widths[index:] if index == len(row.cells) - 1 else widths[index : index + 1]
            span = f'<w:gridSpan w:val="{len(covered)}"/>' if len(covered) > 1 else ""
            weight = "Strong" if row.style == "strong" else ""
            inner = runs(cell, self.document, sum(covered) / _EQUATION_EM, weight)
            if row.anchor and index == 0:
                inner = self.marked(row.anchor, inner)
            align = "left" if span else table.columns[index].align
            properties = self.properties(style, f'<w:jc w:val="{align}"/>')
            parting = _PARTING if table.columns[index].parted else ""
            cells.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{round(sum(covered) * _TWIPS)}" w:type="dxa"/>'
                f'{span}{parting}{shade}<w:vAlign w:val="{place}"/></w:tcPr>'
                f"<w:p>{properties}{inner}</w:p></w:tc>"
            )
        return f"<w:tr><w:trPr><w:cantSplit/>{direct}</w:trPr>{''.join(cells)}</w:tr>"

    def picture(self, image: bytes, width: float, description: str) -> None:
        run = self.word.add_paragraph(style="Picture").add_run()
        run.add_picture(io.BytesIO(image), width=Mm(width))
        run.element.xpath(".//wp:docPr")[0].set("descr", legal(description))

    def paragraph(self, words: Inline, style: str, direct: str = "") -> None:
        self.add(style, runs(words, self.document), direct)

    def add(self, style: str, inner: str, direct: str = "") -> None:
        self.end.addprevious(element("p", self.properties(style, direct) + inner))

    def properties(self, style: str, direct: str = "") -> str:
        return f'<w:pPr><w:pStyle w:val="{self.style_ids[style]}"/>{direct}</w:pPr>'

    def marked(self, anchor: str, inner: str) -> str:
        number = next(self.bookmarks)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{bookmark_name(anchor)}"/>'
        return f'{start}{inner}<w:bookmarkEnd w:id="{number}"/>'

    def finish(self) -> bytes:
        document, page = self.document, self.word.sections[0]
        number, total = (field_start(name) + FIELD_END for name in ("PAGE", "NUMPAGES"))
        header = TAB.join(runs(side, document) for side in document.header)
        footer = runs(document.footer, document) + TAB + number + runs(" / ", document) + total
        for part, inner in ((page.header, header), (page.footer, footer)):
            part.paragraphs[0].paragraph_format.element.extend(element("p", inner))
        about = self.word.core_properties
        about.title, about.author = (
            legal(document.title)[:255],
            legal(document.cover.organisation)[:255],
        )
        about.comments = about.last_modified_by = f"tcvn-check {__version__}"
        about.created = about.modified = datetime.datetime.combine(document.date, datetime.time())
        about.language = document.language
        file = io.BytesIO()
        self.word.save(file)
        return file.getvalue()


def _heading(section: Section) -> Inline:
    return (section.number, "\u2002", section.title)
