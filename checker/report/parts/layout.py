"""How much a report shows, and how its tables use the page."""

import math
from dataclasses import dataclass, replace

from checker.language.text import LANGUAGES, Language
from checker.report.content import Table, TableRow
from checker.report.measure import TEXT_WIDTH, extents

_WORTH_FOLDING = 12


@dataclass(frozen=True, slots=True)
class Layout:
    """`full` works every element. A report that is not `paged` has room for every result."""

    language: Language
    full: bool = False
    paged: bool = True

    @property
    def most_results(self) -> float:
        """Beyond this many for one check, only failures are all listed."""
        return 80 if self.paged and not self.full else math.inf

    @property
    def most_rows(self) -> float:
        """Of a table of inputs or of an exhibit."""
        return math.inf if self.full else 200 if self.paged else 2500

    @property
    def most_exhibits(self) -> float:
        """Of one kind, such as a diagram for each stage."""
        return math.inf if self.full else 24

    def folded(self, table: Table) -> Table:
        """A long, narrow table as two halves side by side, which saves pages."""
        count = len(table.columns)
        plain = all(len(row.cells) == count and row.style != "band" for row in table.rows)
        if not self.paged or len(table.rows) < _WORTH_FOLDING or not plain:
            return table
        widths = (sum(most for _, most in extents(table, language)) for language in LANGUAGES)
        if 2 * max(widths) > TEXT_WIDTH:
            return table
        half = math.ceil(len(table.rows) / 2)
        halves = zip(table.rows[:half], [*table.rows[half:], TableRow([""] * count)], strict=False)
        rows = [TableRow([*left.cells, *right.cells]) for left, right in halves]
        columns = [*table.columns, replace(table.columns[0], parted=True), *table.columns[1:]]
        return replace(table, columns=columns, rows=rows)
