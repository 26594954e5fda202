"""The outcomes of one check for all its elements."""

from collections.abc import Iterator, Sequence

from checker.engine.outcomes import Outcome
from checker.engine.rules import Check
from checker.language.notation import Numeral, Symbol
from checker.language.symbols import in_symbols
from checker.language.text import Text, digits, digits_apart, localise
from checker.report.content import (
    Block,
    Column,
    Group,
    Inline,
    Paragraph,
    Table,
    TableRow,
    listed,
)
from checker.report.numbers import utilisation_digits
from checker.report.parts import needs, verdicts
from checker.report.parts.cells import DASH, aligned, heading, with_unit
from checker.report.parts.layout import Layout
from checker.report.parts.verdicts import Tally, badge, facets, severity
from checker.wording import say

_WORST_LISTED = 30
_MOST_REASONS, _MOST_NAMES = 6, 24
# Laying out a paragraph takes time by the square of its length.
_FAILURES_PER_PARAGRAPH = 60


def results(tally: Tally, layout: Layout) -> Iterator[Block]:
    """A table of them all or, of very many, the worst and a list of every other failure."""
    outcomes = tally.decided
    if len(outcomes) < 2:
        return
    if all(outcome.shown_in is None and outcome.verdict == "pass" for outcome in outcomes):
        words = (badge("pass"), " ", verdicts.elements(outcomes, _MOST_NAMES))
        yield Group([Paragraph(words, "note")], facets(outcomes))
        return
    if len(outcomes) <= layout.most_results:
        yield layout.folded(_table(outcomes))
        return
    ranked = sorted(outcomes, key=severity)
    worst = ranked[:_WORST_LISTED]
    counts = [(verdicts.VERDICT_NAMES[v], f": {len(same)}") for v, same in tally.by_verdict.items()]
    summary = say("report.worst_only", shown=len(worst), count=len(outcomes))
    yield Paragraph((summary, listed(counts, "; "), "."), "lead")
    yield layout.folded(_table(worst))
    others = [outcome for outcome in ranked[len(worst) :] if outcome.verdict == "fail"]
    if others:
        yield Paragraph((badge("fail"), " ", say("report.other_failures")), "lead")
    for start in range(0, len(others), _FAILURES_PER_PARAGRAPH):
        entries = (_in_brief(o, layout) for o in others[start : start + _FAILURES_PER_PARAGRAPH])
        yield Paragraph("; ".join(entries), "note")


def _in_brief(outcome: Outcome, layout: Layout) -> str:
    ratio = "" if outcome.utilisation is None else utilisation_digits(outcome.utilisation)
    case = verdicts.case(outcome)
    parts = outcome.element, case and f"({case})", localise(ratio, layout.language)
    return "\u00a0".join(filter(None, parts))


def _table(outcomes: Sequence[Outcome]) -> Table:
    kind = outcomes[0].subject.scope.name
    columns: list[tuple[Column, Sequence[Inline]]] = [
        (Column(kind), [verdicts.element(outcome) for outcome in outcomes])
    ]
    if any(map(verdicts.case, outcomes)):
        columns.append((Column(say("report.case")), [verdicts.case(o) or DASH for o in outcomes]))
    if any(outcome.shown_in and outcome.shown_in.name != "date" for outcome in outcomes):
        columns += _compared(outcomes)
    if any(outcome.utilisation is not None for outcome in outcomes):
        ratios = [verdicts.utilisation(outcome) for outcome in outcomes]
        columns.append((Column(say("report.ratio"), "right"), ratios))
    columns.append((Column(say("report.verdict")), [badge(o.verdict) for o in outcomes]))
    cells = zip(*(cells for _, cells in columns), strict=True)
    rows = [TableRow(row, facets=facets([o])) for row, o in zip(cells, outcomes, strict=True)]
    return Table([column for column, _ in columns], rows)


def _compared(outcomes: Sequence[Outcome]) -> Iterator[tuple[Column, list[Inline]]]:
    """Demand and capacity, with the digits that it takes to tell a failing pair apart."""
    pairs = [
        [
            None if value is None else outcome.shown(value)
            for value in (outcome.demand, outcome.capacity)
        ]
        for outcome in outcomes
    ]
    units = {outcome.shown_in for outcome in outcomes if outcome.shown_in}
    numbers = iter(aligned([value for pair in pairs for value in pair if value is not None]))
    rows: list[list[Inline]] = []
    for outcome, (demand, capacity) in zip(outcomes, pairs, strict=True):
        written = [None if value is None else next(numbers) for value in (demand, capacity)]
        if demand is not None and capacity is not None and len(units) > 1:
            written = [Numeral(digits(demand)), Numeral(digits(capacity))]
        if demand and capacity and written[0] == written[1] and outcome.verdict != "pass":
            count = digits_apart(demand, capacity)
            written = [Numeral(digits(demand, count)), Numeral(digits(capacity, count))]
        own = outcome.shown_in if len(units) > 1 else None
        rows.append([DASH if n is None else with_unit(n, own) if own else n for n in written])
    for index, side in enumerate(("demand", "capacity")):
        name = _side_name(outcomes, side)
        title = heading(name, next(iter(units))) if len(units) == 1 else name
        yield Column(title, "right"), [row[index] for row in rows]


def _side_name(outcomes: Sequence[Outcome], side: str) -> Inline:
    """Its symbol, if it is the same one in every row."""
    check = outcomes[0].source
    assert isinstance(check, Check)
    used = {outcome.comparison for outcome in outcomes if outcome.comparison is not None}
    symbols = {in_symbols(getattr(check.comparisons[number], side)) for number in used}
    only = symbols.pop()
    return only if isinstance(only, Symbol) and not symbols else say(f"report.{side}")


def remarks(tally: Tally, layout: Layout, worked: Sequence[Outcome]) -> Iterator[Block]:
    """The reasons that the table has no room for, and the elements that it leaves out."""
    explained = {id(outcome) for outcome in worked}
    groups: dict[str, dict[Text | None, list[Outcome]]] = {}
    for outcome in tally.outcomes:
        if id(outcome) not in explained and (outcome.reason or outcome.verdict == "missing"):
            groups.setdefault(outcome.verdict, {}).setdefault(outcome.reason, []).append(outcome)
    for verdict in tally.by_verdict:
        by_reason = list(groups.get(verdict, {}).items())
        if layout.paged and not layout.full and len(by_reason) > _MOST_REASONS + 1:
            rest = [outcome for _, same in by_reason[_MOST_REASONS:] for outcome in same]
            by_reason[_MOST_REASONS:] = [(say("report.other_reasons"), rest)]
        for reason, same in by_reason:
            why = listed([reason or "", needs.named(same)], " ")
            words = (badge(verdict), " ", verdicts.elements(same, _MOST_NAMES), ": ", why)
            yield Group([Paragraph(words, "note")], facets(same))
