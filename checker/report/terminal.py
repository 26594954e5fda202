"""Results and derivations as text for a terminal. Users' words are never read as markup."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.engine.outcomes import VERDICTS, Outcome
from checker.engine.packs import Pack
from checker.engine.result import Result
from checker.engine.working import Step
from checker.language.columns import Gap
from checker.language.notation import plain
from checker.language.text import (
    Language,
    Text,
    digits,
    digits_apart,
    join,
    join_labels,
    localise,
    spell,
)
from checker.language.types import Instance
from checker.report.numbers import utilisation_digits
from checker.wording import say

Span = tuple[str, str]
"""Text and its colour; no colour is the empty string."""
TextLine = list[Span]

_COLOURS = {
    "fail": "red",
    "missing": "yellow",
    "review": "yellow",
    "warn": "yellow",
    "pass": "green",
}
_OPEN = ("fail", "review", "warn")
_MOST_LISTED = 12


def table(rows: Sequence[Sequence[Span]]) -> Iterator[TextLine]:
    """Aligned columns. The last is left ragged."""
    widths = [max(len(text) for text, _ in column) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = [
            (text.ljust(width + 2), colour)
            for (text, colour), width in zip(row, widths, strict=True)
        ]
        yield [*cells[:-1], row[-1]]


def some(names: Sequence[str]) -> str:
    more = f", … (+{len(names) - _MOST_LISTED})" if len(names) > _MOST_LISTED else ""
    return ", ".join(names[:_MOST_LISTED]) + more


def comparison(outcome: Outcome, language: Language) -> str:
    """`181,5 / 224 kPa`, with digits enough to tell a failure from its limit."""
    if outcome.demand is None or outcome.capacity is None or outcome.shown_in is None:
        return ""
    if outcome.shown_in.name == "date":
        return ""
    pair = outcome.shown(outcome.demand), outcome.shown(outcome.capacity)
    count = 4 if outcome.verdict == "pass" else digits_apart(*pair)
    numbers = " / ".join(localise(digits(value, count), language) for value in pair)
    return f"{numbers} {outcome.shown_in.label[language]}".strip()


def _row(outcome: Outcome, language: Language) -> list[Span]:
    usage = "" if outcome.utilisation is None else utilisation_digits(outcome.utilisation)
    where = spell(join_labels((outcome.element, outcome.case, outcome.position)), language)
    return [
        ("  " + say(f"engine.{outcome.verdict}")[language], _COLOURS.get(outcome.verdict, "")),
        (outcome.clause, ""),
        (where, ""),
        (localise(usage, language), ""),
        (comparison(outcome, language), ""),
        (outcome.source.name[language], ""),
    ]


def _checks(outcomes: Sequence[Outcome], language: Language) -> Iterator[TextLine]:
    """Every open finding, and of each check's passes the nearest to failing."""
    shown = [outcome for outcome in outcomes if outcome.verdict in _OPEN]
    for _, group in groupby((o for o in outcomes if o.verdict == "pass"), lambda o: o.source):
        shown.append(max(group, key=lambda outcome: outcome.utilisation or 0))
    shown.sort(key=lambda outcome: VERDICTS.index(outcome.verdict))
    lines = list(table([_row(outcome, language) for outcome in shown]))
    for number, (outcome, line) in enumerate(zip(shown, lines, strict=True)):
        yield line
        is_last = number + 1 == len(shown) or shown[number + 1].source is not outcome.source
        remedy = outcome.source.remedy if is_last and outcome.verdict == "fail" else None
        for remark in filter(None, (outcome.reason, remedy)):
            yield [(f"      {remark[language]}", "")]


def _needs(outcomes: Sequence[Outcome], language: Language) -> Iterator[TextLine]:
    keys: dict[Text, dict[str, None]] = {}
    for outcome in outcomes:
        if outcome.verdict == "missing" and outcome.reason:
            yield [(f"  {outcome.reason[language]}", "yellow")]
        for need in outcome.needs:
            keys.setdefault(need.text, {})[need.key] = None
    for name, named in keys.items():
        yield [
            (f"  {say('engine.missing')[language]}  ", "yellow"),
            (f"{name[language]}: {some(list(named))}", ""),
        ]


def described(pack: Pack) -> Text:
    """Its name, with its status unless it is a standard in force or the name tells."""
    if pack.status == "standard" or pack.status in pack.name.en.lower():
        return pack.name
    return join([pack.name, " (", say(f"cli.{pack.status}"), ")"], "")


def counts(result: Result) -> Text:
    counted = result.counts.items()
    return join(join([count, say(f"engine.{verdict}")], " ") for verdict, count in counted if count)


def summary(result: Result, language: Language) -> Iterator[TextLine]:
    title = result.project.data.get("project", {}).get("name") or result.project.files[0].name
    yield [(title, "bold")]
    for pack in result.packs:
        own = [outcome for outcome in result.results if outcome.source.pack is pack]
        yield []
        yield [(described(pack)[language], "bold")]
        yield from _checks(own, language)
        yield from _needs(own, language)
    yield []
    for note in result.project.notes:
        yield [(note[language], "")]
    yield [(counts(result)[language], "bold")]


def _step(step: Step, language: Language) -> str:
    line = step.line
    parts = [
        plain(m, language) for m in (step.symbol, line.symbols, line.numbers, line.result) if m
    ]
    cited = [citation.clause for citation in step.cited()] + [step.formula or ""]
    remarks = [" ".join(cited).strip(), *(plain(test, language) for test in step.conditions)]
    remarks += [text[language] for text in (*step.notes, step.outside) if text]
    remarks += step.errata
    if type(step.value) is Gap:
        remarks += [reason.key or reason.text[language] for reason in sorted(step.value)]
    elif step.origin in ("input", "default"):
        remarks.append(say(f"cli.{step.origin}", key=step.address)[language])
    value = " = ".join(dict.fromkeys(parts)) if step.is_printable else ""
    bracket = "; ".join(filter(None, remarks))
    return f"{step.name[language]}{': ' * bool(value)}{value}" + (
        f"   [{bracket}]" if bracket else ""
    )


def explanation(step: Step, language: Language) -> Iterator[TextLine]:
    """A step and, indented below it, all that it came from. Each is worked once."""
    seen: set[Step] = set()

    def lines(current: Step, depth: int, outer: str, inputs_only: bool) -> Iterator[TextLine]:
        if current in seen:
            return
        is_worked = current.quantity is not None
        is_told = current.is_printable or current.outside is not None
        if not (inputs_only and is_worked and is_told):
            seen.add(current)
        elif current in passed:
            return
        passed.add(current)
        if is_told and not (inputs_only and is_worked):
            owner = spell(current.owner, language)
            prefix = f"({owner}) " if owner and owner != outer and is_worked else ""
            yield [("  " * depth + prefix + _step(current, language), "" if depth else "bold")]
            depth, outer = depth + 1, owner
        # What feeds a numerical method is a table's worth of rows; only its inputs are listed.
        inputs_only |= isinstance(current.member.type, Instance)
        for used in current.uses(asides=True):
            if type(used.value) is not Gap or type(current.value) is Gap:
                yield from lines(used, depth, outer, inputs_only)

    passed: set[Step] = set()
    return lines(step, 0, "", inputs_only=False)
