"""Checks that only hold an input against a limit, and pass: a row each, not a section."""

from collections.abc import Sequence

from checker.engine.outcomes import Outcome
from checker.engine.packs import Pack
from checker.engine.result import Result
from checker.engine.rules import Check
from checker.engine.working import Step, work
from checker.report.content import (
    Break,
    Column,
    Formula,
    Inline,
    Paragraph,
    Section,
    Table,
    TableRow,
    aside,
    listed,
)
from checker.report.parts import verdicts
from checker.report.parts.conclusions import comparison
from checker.report.parts.derivations import Ledger, values
from checker.report.parts.verdicts import Tally, badge, clauses, facets
from checker.wording import say


def is_plain(tally: Tally, result: Result) -> bool:
    """Whether it passes wherever it applies, with nothing to derive or to draw."""
    rule = tally.rule
    if not isinstance(rule, Check) or rule.outside or result.world.model.shown_with(rule):
        return False
    if tally.by_verdict.keys() - {"not_applicable"} != {"pass"}:
        return False
    working = work(tally.governing, result.world)
    return working is not None and all(map(_is_stated, working.steps))


def _is_stated(step: Step) -> bool:
    """An input, or a value that is only chosen or named."""
    from_method = any(used.quantity and not used.is_printable for used in step.uses())
    return not (step.line.numbers or step.outside or from_method)


def limits(pack: Pack, plain: Sequence[Tally], ledger: Ledger) -> Section:
    columns = [
        Column(say("report.clause")),
        Column(say("report.check")),
        Column(say("report.governs")),
        Column(say("report.comparison"), share=0.38),
        Column(say("report.ratio"), "right", 0.07),
        Column(say("report.verdict"), share=0.085),
    ]
    rows = [_row(tally, ledger) for tally in plain]
    blocks = (Paragraph(say("report.limits_about"), "lead"), Table(columns, rows)) if rows else ()
    return Section(say("report.limits"), f"limits-{pack.id}", blocks)


def _row(tally: Tally, ledger: Ledger) -> TableRow:
    rule, worst = tally.rule, tally.governing
    advised = aside(" (", say("report.recommended"), ")") if rule.level == "should" else ""
    count = len(tally.decided)
    cells = [
        clauses(rule.citations[:1], ledger.result, rule.pack.id),
        (rule.name, advised),
        listed([verdicts.element(worst), verdicts.case(worst)]),
        _evidence(worst, ledger),
        verdicts.utilisation(worst),
        (badge("pass"), aside(f" {count}/{count}") if count > 1 else ""),
    ]
    return TableRow(cells, facets=facets(tally.decided))


def _evidence(outcome: Outcome, ledger: Ledger) -> Inline:
    """The comparison or, where that is not the whole of it, the requirement and its values too."""
    working = work(outcome, ledger.result.world)
    assert working is not None and isinstance(outcome.source, Check)
    math = comparison(outcome, working)
    errata = ledger.cite(
        dict.fromkeys([*working.errata, *(e for s in working.steps for e in s.errata)])
    )
    owner = f"{outcome.element}, {verdicts.case(outcome)}"
    lines: list[Inline] = [Formula(math) if math else ""]
    if math is None or outcome.source.require is not outcome.source.comparisons[0].term:
        compared = [line.symbols for line in (working.demand, working.capacity) if line and math]
        stated = [s for s in working.steps if s.is_printable and s.member.symbol not in compared]
        requirement = Formula(working.requirement) if working.requirement else ""
        whole = listed([requirement, values(stated, owner)], Break() if math is None else "; ")
        lines.append(whole and (aside(whole) if math else whole))
    return (listed(lines, Break()) or say("report.is_so"), errata and aside(" ", errata))
