"""The last line of a working: the comparison, the verdict, and what to do about it."""

from checker.engine.outcomes import Alternative, Outcome
from checker.engine.rules import Check, Comparison
from checker.engine.working import Working
from checker.language.notation import Math, Numeral, Operator, row
from checker.language.terms import Constant
from checker.language.text import digits
from checker.report.content import Break, Formula, Inline, emphasis, listed, strong
from checker.report.parts.cells import with_unit
from checker.report.parts.derivations import Ledger, equation, sides
from checker.report.parts.verdicts import VERDICT_NAMES, badge, utilisation
from checker.wording import say

_MIRRORED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤"}


def is_minimum(compared: Comparison) -> bool:
    """Whether the limit is the demand, as in `b >= 0.8[m]` or at the lower end of a range."""
    return ">" in compared.term.operation or isinstance(compared.demand, Constant)


def comparison(outcome: Outcome, working: Working | None) -> Math | None:
    """Both sides with their numbers, and the limit on the right."""
    if not (working and working.demand and working.capacity and working.relation):
        return None
    assert isinstance(outcome.source, Check) and outcome.comparison is not None
    demand, capacity = (equation(*sides(line)) for line in (working.demand, working.capacity))
    if is_minimum(outcome.source.comparisons[outcome.comparison]):
        return row(capacity, Operator(_MIRRORED[working.relation]), demand)
    return row(demand, Operator(working.relation), capacity)


def conclusion(outcome: Outcome, working: Working | None, ledger: Ledger) -> Inline:
    parts: list[Inline] = []
    if working and (math := comparison(outcome, working)):
        parts.append(Formula(math, ledger.links(working.steps)))
    if outcome.utilisation is not None:
        parts.append((say("report.utilisation_is"), strong(utilisation(outcome))))
    if not parts and not outcome.reason and outcome.verdict in ("pass", "fail", "warn"):
        parts.append(say("report.is_met" if outcome.verdict == "pass" else "report.is_not_met"))
    lines = [
        listed([listed(parts, ";\u2002"), badge(outcome.verdict)], "\u2003"),
        outcome.reason or "",
        *(_reading(outcome, alternative, ledger) for alternative in outcome.alternatives),
    ]
    found = {outcome.verdict, *(each.verdict for each in outcome.alternatives)}
    # Where the calculation itself broke down, the check's usual remedy may be the wrong one.
    broke_down = outcome.reason and not outcome.alternatives
    if outcome.source.remedy and found & {"fail", "warn"} and not broke_down:
        lines.append((emphasis(say("report.remedy"), ": "), outcome.source.remedy))
    return listed(lines, Break())


def _reading(outcome: Outcome, reading: Alternative, ledger: Ledger) -> Inline:
    errata = ledger.cite(reading.errata)
    name = (say("report.as_printed"), errata) if errata else say("report.as_adopted")
    parts: list[Inline] = []
    for side, value in (("demand", reading.demand), ("capacity", reading.capacity)):
        if value is not None and outcome.shown_in:
            number = Numeral(digits(outcome.shown(value)))
            parts.append((say(f"report.{side}_is"), with_unit(number, outcome.shown_in)))
    return (name, ": ", listed([*parts, VERDICT_NAMES[reading.verdict]], "; "), ".")
