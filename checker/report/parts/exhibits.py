"""The tables, figures and workings that rules ask for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.engine.exhibits import Shown, TableColumn
from checker.report.content import (
    Block,
    Column,
    Figure,
    Inline,
    Paragraph,
    Table,
    TableRow,
    aside,
    listed,
    strong,
)
from checker.report.figures.catalogue import figure_of
from checker.report.parts.cells import DASH, aligned, heading, legend
from checker.report.parts.derivations import Ledger
from checker.report.parts.layout import Layout
from checker.wording import say

_SAMPLE_ROWS = 30


def exhibit_blocks(
    shown: Sequence[Shown], ledger: Ledger, layout: Layout, section: str
) -> Iterator[Block]:
    """Each exhibit for each of its rows, as far as the layout has room."""
    for exhibit in dict.fromkeys(each.exhibit for each in shown):
        same = [each for each in shown if each.exhibit is exhibit]
        room = int(min(len(same), layout.most_exhibits))
        for each in same[:room]:
            yield from _blocks(each, ledger, layout, section)
        if room < len(same):
            yield Paragraph(say("report.first_only", shown=room, count=len(same)), "note")


def _blocks(shown: Shown, ledger: Ledger, layout: Layout, section: str) -> Iterator[Block]:
    exhibit = shown.exhibit
    caption = listed([exhibit.name, shown.owner], " – ")
    steps = ledger.working(shown.steps(), owner=shown.owner, section=section, pack=exhibit.pack.id)
    if steps.rows:
        yield Paragraph(strong(caption), "lead")
        yield steps
    if columns := shown.table():
        yield from _table(columns, caption, layout)
    if exhibit.figure:
        yield from _figure(shown, caption, layout)
    errata = ledger.cite(exhibit.errata)
    remarks = [
        ledger.outside(exhibit.outside, section),
        errata and (say("report.errata_at"), errata),
    ]
    if remark := listed(remarks, " "):
        yield Paragraph(aside(remark), "note")


def _table(columns: Sequence[TableColumn], caption: Inline, layout: Layout) -> Iterator[Block]:
    count = len(columns[0].cells)
    kept = count if count <= layout.most_rows else _SAMPLE_ROWS
    columns = [replace(column, cells=column.cells[:kept]) for column in columns]
    known = [column for column in columns if any(cell is not None for cell in column.cells)]
    if not known:
        return
    totalled = any(column.total is not None for column in known)
    rows = [TableRow(cells) for cells in zip(*map(_cells, known), strict=True)]
    total = rows.pop().cells
    table = Table([_column(column) for column in known], rows, caption)
    if totalled:
        summed = TableRow([total[0] or say("report.total"), *total[1:]], "strong")
        yield replace(table, rows=[*rows, summed])
    else:
        yield layout.folded(table)
    yield from legend((c.symbol, c.name) for c in known if c.symbol and c.name)
    if kept < count:
        yield Paragraph(say("report.first_only", shown=kept, count=count), "note")


def _column(column: TableColumn) -> Column:
    numeric = any(isinstance(cell, float) for cell in column.cells)
    name = column.symbol or column.name or ""
    return Column(heading(name, column.unit) if numeric else name, "right" if numeric else "left")


def _cells(column: TableColumn) -> list[Inline]:
    """The cells, then the total."""
    numbers = iter(aligned([cell for cell in column.cells if isinstance(cell, float)]))
    cells = [next(numbers) if isinstance(cell, float) else cell or DASH for cell in column.cells]
    return [*cells, "" if column.total is None else aligned([column.total])[0]]


def _figure(shown: Shown, caption: Inline, layout: Layout) -> Iterator[Block]:
    draw, arguments = figure_of(shown.exhibit), shown.arguments()
    try:
        drawing = draw(layout.language, **arguments)
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
        # No verdict rests on a picture, so data that it cannot draw must not cost the report.
        yield Paragraph((say("report.not_drawn"), caption, "."), "note")
        return
    if drawing:
        yield Figure(drawing, caption)
