"""Values as they stand in a table or a sentence."""

import datetime
import math
import re
from collections.abc import Iterable, Sequence

from checker.language.notation import Numeral, symbol
from checker.language.text import Language, Text, digits
from checker.language.units import Unit
from checker.report.content import Break, Inline, Paragraph, aside, listed
from checker.wording import say

DASH = "–"
_SUBSCRIPTED = re.compile(r"(?<!\w)([^\W\d_]′?_[^\W_]{1,5}(?:,[a-z]\b)?)(?!\w)")


def day(date: datetime.date) -> str:
    return f"{date.day:02}/{date.month:02}/{date.year}"


def yes_or_no(value: bool) -> Text:
    return say("report.yes" if value else "report.no")


def with_unit(number: Inline, unit: Unit) -> Inline:
    if not unit.label.en or unit.name == "1":
        return number
    return (number, "" if unit.name == "deg" else "\u00a0", unit.label)


def heading(name: Inline, unit: Unit) -> Inline:
    """A column's name, with its unit on a line of its own."""
    return (name, Break(), aside("(", unit.label, ")")) if unit.label.en else name


def aligned(values: Sequence[float], significant: int = 4) -> list[Numeral]:
    """Numbers of one column, to the decimals that its largest needs.

    Where that would leave a number with under two digits, it keeps two.
    """
    sizes = [abs(value) for value in values if value and math.isfinite(value)]
    if not sizes or not 1e-4 < max(sizes) < 1e9:
        return [Numeral(digits(value, significant)) for value in values]
    needed = max(len(digits(size, significant).partition(".")[2]) for size in sizes)
    places = min(needed, max(0, significant - 1 - math.floor(math.log10(max(sizes)))))

    def written(value: float) -> str:
        if not math.isfinite(value):
            return digits(value)
        if places < needed and 1e-6 * max(sizes) < abs(value) < 10 ** (1 - places):
            return f"{value:.{max(places, 1 - math.floor(math.log10(abs(value))))}f}"
        return f"{round(value, places) + 0.0:.{places}f}"

    return [Numeral(written(value)) for value in values]


def some(names: Iterable[Inline], most: int = 8, separator: str = ", ") -> Inline:
    """The first few that differ, and a count of the rest."""
    every = [name for name in dict.fromkeys(names) if name]
    if len(every) <= most:
        return listed(every, separator)
    kept = max(1, most - 2)
    return (listed(every[:kept], separator), " ", say("report.more", count=len(every) - kept))


def with_subscripts(text: Text, language: Language) -> Inline:
    """A pack's own words, with `n_c` set as a symbol. Never for what a user typed."""
    parts = _SUBSCRIPTED.split(text[language])
    return tuple(symbol(part) if index % 2 else part for index, part in enumerate(parts))


def legend(entries: Iterable[tuple[Inline, Inline]]) -> list[Paragraph]:
    """What the symbols that head a table's columns stand for."""
    words = listed(((sign, ": ", name) for sign, name in dict.fromkeys(entries)), "; ")
    return [Paragraph(aside(words, "."), "note")] if words else []
