"""The tables, figures and workings that rules ask for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.engine.exhibits import Shown, TableColumn
from checker.engine.rules import Exhibit
from checker.language.text import join_labels
from checker.report.content import (
    Block,
    Column,
    Figure,
    Inline,
    Paragraph,
    Table,
    TableRow,
    listed,
    strong,
)
from checker.report.figures.catalogue import figure_of
from checker.report.figures.gallery import shelves, side_by_side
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
        kept = same[: int(min(len(same), layout.most_exhibits))]
        blocks = [block for each in kept for block in _numbers(each, ledger, layout, section)]
        blocks += _figures(exhibit, kept, layout) if exhibit.figure else ()
        # Tables of one kind share the legend under the last of them.
        yield from (b for n, b in enumerate(blocks, 1) if not _is_note(b) or b not in blocks[n:])
        if len(kept) < len(same):
            yield Paragraph(say("report.first_only", shown=len(kept), count=len(same)), "note")
        if blocks and (remark := ledger.remarks(exhibit, section)):
            yield Paragraph(remark, "note")


def _is_note(block: Block) -> bool:
    return isinstance(block, Paragraph) and block.style == "note"


def _caption(exhibit: Exhibit, owner: str) -> Inline:
    return listed([exhibit.name, owner], " – ")


def _numbers(shown: Shown, ledger: Ledger, layout: Layout, section: str) -> Iterator[Block]:
    caption, pack = _caption(shown.exhibit, shown.owner), shown.exhibit.pack.id
    steps = ledger.working(shown.steps(), owner=shown.owner, section=section, pack=pack)
    # Values that were derived above, and nothing else, are no exhibit.
    if any(row.anchor for row in steps.rows):
        yield Paragraph(strong(caption), "lead")
        yield steps
    if columns := shown.table():
        yield from _table(columns, caption, layout)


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


def _figures(exhibit: Exhibit, shown: Sequence[Shown], layout: Layout) -> Iterator[Block]:
    draw = figure_of(exhibit)
    drawn = []
    for each in shown:
        arguments = each.arguments()
        try:
            if drawing := draw(layout.language, **arguments):
                drawn.append((each.owner, drawing))
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
            # No verdict rests on a picture, so data that it cannot draw must not cost the report.
            yield Paragraph((say("report.not_drawn"), _caption(exhibit, each.owner), "."), "note")
    for shelf in shelves(drawn):
        drawing = side_by_side(shelf, layout.language) if len(shelf) > 1 else shelf[0][1]
        yield Figure(drawing, _caption(exhibit, join_labels((owner for owner, _ in shelf), "; ")))
