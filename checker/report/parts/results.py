"""The outcomes of one check for all its elements."""

from collections.abc import Iterator, Sequence

from checker.engine.outcomes import Outcome
from checker.engine.rules import Check
from checker.engine.world import World, one
from checker.language.evaluation import Context
from checker.language.notation import Math, Numeral
from checker.language.symbols import in_symbols
from checker.language.terms import Choice, Constant, Term
from checker.language.text import Text, digits, digits_apart, localise, spell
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
from checker.report.measure import math_width
from checker.report.numbers import utilisation_digits
from checker.report.parts import needs, verdicts
from checker.report.parts.cells import DASH, aligned, heading, with_unit
from checker.report.parts.conclusions import is_minimum
from checker.report.parts.layout import Layout
from checker.report.parts.verdicts import Tally, badge, facets, severity
from checker.wording import say

_WORST_LISTED = 30
_HEADING_EMS = 6
_MOST_REASONS, _MOST_NAMES = 6, 24
# Laying out a paragraph takes time by the square of its length.
_FAILURES_PER_PARAGRAPH = 60


def results(tally: Tally, world: World, layout: Layout) -> Iterator[Block]:
    """A table of them all or, of very many, the worst and a list of every other failure."""
    outcomes = tally.decided
    if len(outcomes) < 2:
        return
    if all(outcome.shown_in is None and outcome.verdict == "pass" for outcome in outcomes):
        words = (say("report.all_pass"), verdicts.elements(outcomes, _MOST_NAMES), ".")
        yield Group([Paragraph(words, "note")], facets(outcomes))
        return
    if len(outcomes) <= layout.most_results:
        yield layout.folded(_table(outcomes, world))
        return
    worst = sorted(outcomes, key=severity)[:_WORST_LISTED]
    tabled = {id(outcome) for outcome in worst}
    counts = [(verdicts.VERDICT_NAMES[v], f": {len(same)}") for v, same in tally.by_verdict.items()]
    summary = say("report.worst_only", shown=len(worst), count=len(outcomes))
    yield Paragraph((summary, listed(counts, "; "), "."), "lead")
    yield layout.folded(_table(worst, world))
    others = [o for o in outcomes if o.verdict == "fail" and id(o) not in tabled]
    if others:
        yield Paragraph((badge("fail"), " ", say("report.other_failures")), "lead")
    for start in range(0, len(others), _FAILURES_PER_PARAGRAPH):
        entries = (_in_brief(o, layout) for o in others[start : start + _FAILURES_PER_PARAGRAPH])
        yield Paragraph("; ".join(entries), "note")


def _in_brief(outcome: Outcome, layout: Layout) -> str:
    ratio = "" if outcome.utilisation is None else utilisation_digits(outcome.utilisation)
    case = verdicts.case(outcome)
    parts = (
        outcome.element,
        case and f"({spell(case, layout.language)})",
        localise(ratio, layout.language),
    )
    return "\u00a0".join(filter(None, parts))


def _table(outcomes: Sequence[Outcome], world: World) -> Table:
    kind = outcomes[0].subject.scope.name
    columns: list[tuple[Column, Sequence[Inline]]] = [
        (Column(kind), [verdicts.element(outcome) for outcome in outcomes])
    ]
    if any(map(verdicts.case, outcomes)):
        columns.append((Column(say("report.case")), [verdicts.case(o) or DASH for o in outcomes]))
    if any(outcome.shown_in and outcome.shown_in.name != "date" for outcome in outcomes):
        columns += _compared(outcomes, world)
    if any(outcome.utilisation is not None for outcome in outcomes):
        ratios = [verdicts.utilisation(outcome) for outcome in outcomes]
        columns.append((Column(say("report.ratio"), "right"), ratios))
    columns.append((Column(say("report.verdict")), [badge(o.verdict) for o in outcomes]))
    cells = zip(*(cells for _, cells in columns), strict=True)
    rows = [TableRow(row, facets=facets([o])) for row, o in zip(cells, outcomes, strict=True)]
    return Table([column for column, _ in columns], rows, outcomes[0].source.name)


def _compared(outcomes: Sequence[Outcome], world: World) -> list[tuple[Column, Sequence[Inline]]]:
    """A column for each side or, where different comparisons govern, one for both."""
    check = outcomes[0].source
    assert isinstance(check, Check)
    used = {(o.comparison, o.shown_in) for o in outcomes if o.comparison is not None and o.shown_in}
    if len(used) > 1:
        return [(Column(say("report.comparison"), "center"), list(map(_both_sides, outcomes)))]
    number, shown_in = used.pop()
    comparison = check.comparisons[number]
    numbers = iter(aligned([value for o in outcomes for value in _sides(o) if value is not None]))
    pairs = [_apart(o, [DASH if v is None else next(numbers) for v in _sides(o)]) for o in outcomes]
    terms = comparison.demand, comparison.capacity
    order = (1, 0) if is_minimum(comparison) else (0, 1)
    columns: list[tuple[Column, Sequence[Inline]]] = []
    for side, role in zip(order, ("demand", "capacity"), strict=True):
        name = _common_symbols(terms[side], outcomes, world) or say(f"report.{role}")
        columns.append((Column(heading(name, shown_in), "right"), [pair[side] for pair in pairs]))
    return columns


def _sides(outcome: Outcome) -> list[float | None]:
    return [None if v is None else outcome.shown(v) for v in (outcome.demand, outcome.capacity)]


def _apart(outcome: Outcome, written: list[Inline]) -> list[Inline]:
    """With more digits, if rounding made the two sides of a failure look equal."""
    demand, capacity = _sides(outcome)
    if demand is None or capacity is None or outcome.verdict == "pass" or written[0] != written[1]:
        return written
    count = digits_apart(demand, capacity)
    return [Numeral(digits(demand, count)), Numeral(digits(capacity, count))]


def _both_sides(outcome: Outcome) -> Inline:
    demand, capacity = _sides(outcome)
    if demand is None or capacity is None or outcome.shown_in is None:
        return DASH
    left, right = _apart(outcome, [Numeral(digits(demand)), Numeral(digits(capacity))])
    sign = " = " if left == right else " < " if demand < capacity else " > "
    return with_unit((left, sign, right), outcome.shown_in)


def as_taken(term: Term, outcome: Outcome, world: World) -> Math | None:
    """In symbols, with only the branches that the outcome's governing row takes."""
    at = outcome.governing
    return in_symbols(term, Context(world, at.scope, one(at.number)) if at else None)


def _common_symbols(term: Term, outcomes: Sequence[Outcome], world: World) -> Math | None:
    """If they are the same in every row, and short enough to head a column."""
    branches = any(isinstance(part, Choice) for part in term.walk())
    math, *others = {as_taken(term, o, world) for o in (outcomes if branches else outcomes[:1])}
    if others or math is None or isinstance(term, Constant):
        return None
    return math if math_width(math, "vi") < _HEADING_EMS else None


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
            who = verdicts.elements(same, _MOST_NAMES)
            words = (who, " – ", badge(verdict), ". ", why)
            yield Group([Paragraph(words, "note")], facets(same))
