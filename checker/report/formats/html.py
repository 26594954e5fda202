"""A document as HTML: the pages that become a PDF, or one self-contained file for a browser."""

import base64
import io
import json
import re
from collections.abc import Iterable, Iterator
from functools import partial

from markupsafe import Markup

from checker.report.content import Document, Facets, Group, Table, walk
from checker.report.figures.svg import svg
from checker.report.fonts import FACES, Face
from checker.report.formats.html_inline import inline
from checker.report.measure import TEXT_WIDTH, column_widths, figure_scale
from checker.report.templating import environment
from checker.version import __version__
from checker.wording import say


def pages(document: Document) -> str:
    """For print. It refers to the bundled fonts by their file URLs, and to nothing else."""
    fonts = [(face, face.path.as_uri()) for face in FACES]
    body = _render("report/body.html", document, paged=True)
    return _render("report/print.html", document, paged=True, body=Markup(body), fonts=fonts)


def html_bytes(document: Document) -> bytes:
    """With filters, and with fonts, logo and script inside."""
    body = _render("report/body.html", document, paged=False)
    facets = list(_facets(document))
    verdicts = {verdict for each in facets for verdict in each.verdicts}
    characters = set(body) | set(body.upper())
    return _render(
        "report/screen.html",
        document,
        paged=False,
        body=Markup(body),
        fonts=[(face, _data_url("font/woff", _subset(face, characters))) for face in FACES],
        verdicts={key: name for key, name in document.verdicts.items() if key in verdicts},
        elements=_options(element for each in facets for element in each.elements),
        clauses=_options(clause for each in facets for clause in each.clauses),
    ).encode()


def _render(template: str, document: Document, *, paged: bool, **values: object) -> str:
    def shares(table: Table) -> list[float]:
        return [round(100 * w / TEXT_WIDTH, 2) for w in column_widths(table, document.language)]

    logo = document.cover.logo
    return (
        environment()
        .get_template(template)
        .render(
            document=document,
            paged=paged,
            version=__version__,
            logo=logo and _data_url("image/png", logo),
            inline=partial(inline, document=document, linked=not paged),
            words=lambda key: say(f"report.{key}")[document.language],
            kind=lambda block: type(block).__name__,
            picture=lambda drawing: svg(drawing, figure_scale(drawing)),
            shares=shares,
            facet_list=_facet_list,
            **values,
        )
    )


def _facets(document: Document) -> Iterator[Facets]:
    for block in walk(document.blocks):
        if isinstance(block, Group):
            yield block.facets
        elif isinstance(block, Table):
            yield from (row.facets for row in block.rows if row.facets)


def _facet_list(facets: Facets) -> str:
    values = [facets.verdicts, facets.elements, facets.clauses]
    return json.dumps(values, ensure_ascii=False, separators=(",", ":"))


def _options(names: Iterable[str]) -> list[tuple[str, str]]:
    """Values and labels, with M2 before M10 and 4.6.9 before 4.6.10."""
    padded = {(re.sub(r"\d+", lambda number: number[0].zfill(9), name), name) for name in names}
    return [(name, name) for _, name in sorted(padded)]


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _subset(face: Face, characters: set[str]) -> bytes:
    from fontTools import subset  # type: ignore[import-untyped]

    options = subset.Options(flavor="woff", hinting=False, layout_features=["ccmp", "mark", "mkmk"])
    options.drop_tables += ["FFTM", "MATH"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text="".join(characters))
    file = io.BytesIO()
    with subset.load_font(face.path, options) as font:
        subsetter.subset(font)
        subset.save_font(font, file, options)
    return file.getvalue()
