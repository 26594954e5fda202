"""What a reviewer reads first, and the overview of every check."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.engine.outcomes import Outcome, Verdict
from checker.engine.result import Result
from checker.language.text import join
from checker.report.content import (
    Block,
    Break,
    Bullets,
    Column,
    Inline,
    Link,
    Paragraph,
    Section,
    Table,
    TableRow,
    aside,
    emphasis,
    listed,
    strong,
)
from checker.report.parts import verdicts
from checker.report.parts.cells import some
from checker.report.parts.needs import Need
from checker.report.parts.verdicts import VERDICT_NAMES, Tally, badge, clauses, severity
from checker.wording import say

_Finding = tuple[Tally, Sequence[Outcome]]
_ADVERSE: tuple[Verdict, ...] = ("fail", "review", "warn")
_OPEN: tuple[Verdict, ...] = ("missing", "review", "warn", "manual")
# These keep the findings to a page; the overview has the rest.
_MOST_ADVERSE, _MOST_TIGHT, _MOST_NEEDS, _MOST_NAMED = 8, 5, 4, 48


def findings(result: Result, tallies: Sequence[Tally], needs: Sequence[Need]) -> Section:
    counts = result.counts
    blocks: list[Block] = [
        Paragraph(_headline(result), "finding"),
        Table(
            [Column(VERDICT_NAMES[verdict], "center") for verdict in counts],
            [TableRow([str(count) for count in counts.values()])],
        ),
        *_adverse(result, tallies),
        *_needed(result, needs),
    ]
    items = (item for pack in result.packs for item in pack.not_covered(result.packs))
    if uncovered := list(dict.fromkeys(items)):
        run_in = Paragraph(listed(uncovered, " • "), "note")
        blocks += [_lead("not_covered"), Bullets(uncovered) if len(result.packs) == 1 else run_in]
    blocks += [
        Paragraph(say(f"report.is_{pack.status}", pack=pack.name), "note")
        for pack in result.packs
        if pack.status != "standard"
    ]
    return Section(say("report.findings"), "findings", blocks, new_page=True)


def _lead(key: str) -> Paragraph:
    return Paragraph(strong(say(f"report.{key}")), "lead")


def _headline(result: Result) -> Inline:
    """It says what passed and what is left, and never that the design complies."""
    counts = result.counts
    if counts["fail"]:
        verdict = say("report.some_fail", count=counts["fail"], passed=counts["pass"])
    elif not counts["pass"]:
        verdict = say("report.none_decided")
    elif counts["missing"] or counts["review"]:
        verdict = say("report.incomplete", passed=counts["pass"])
    else:
        verdict = say("report.none_fail", passed=counts["pass"])
    left = [say(f"report.left_{name}", count=counts[name]) for name in _OPEN if counts[name]]
    rest = say("report.left", items=join(left, "; ")) if left else ""
    return listed([strong(verdict), rest], Break())


def _subject(tally: Tally, result: Result) -> Inline:
    """A check's name and clause; with several packs, the pack's name too."""
    cited = clauses(tally.rule.citations[:1], result, "" if len(result.packs) > 1 else None)
    return (tally.rule.name, cited and aside(" (", cited, ")"))


def _columns(*names: str) -> list[Column]:
    right = ("utilisation", "ratio")
    return [Column(say(f"report.{name}"), "right" if name in right else "left") for name in names]


def _adverse(result: Result, tallies: Sequence[Tally]) -> Iterator[Block]:
    """Checks that end for one reason, such as a wall with no equilibrium, share a row."""
    merged: dict[object, list[_Finding]] = {}
    for tally in tallies:
        for same in (tally.by_verdict[v] for v in _ADVERSE if v in tally.by_verdict):
            cause = same[0].verdict, same[0].reason or tally.rule
            merged.setdefault(cause, []).append((tally, same))

    def rank(findings: Sequence[_Finding]) -> tuple[int, bool, float]:
        worst = findings[0][1][0]
        order, margin = severity(worst)
        return order, worst.reason is not None, margin

    groups = sorted(merged.values(), key=rank)
    if groups:
        most = max(8, _MOST_NAMED // len(groups))
        yield _lead("adverse")
        yield _table([_row(group, result, most) for group in groups[:_MOST_ADVERSE]])
    if len(groups) > _MOST_ADVERSE:
        rest = say("report.rest_in", count=len(groups) - _MOST_ADVERSE)
        yield Paragraph(strong(rest, Link("overview"), "."), "note")
    # A recommendation, or a detail that is built to its limit, says little of the reserve.
    worked = [t for t in tallies if t.decided and t.rule.level == "shall" and not t.plain]
    passing = [t for t in worked if t.governing.verdict == "pass" and t.governing.utilisation]
    passing.sort(key=lambda tally: severity(tally.governing))
    if tight := passing[: max(0, min(_MOST_TIGHT, _MOST_ADVERSE - len(groups)))]:
        yield _lead("tightest")
        yield _table([_row([(tally, [tally.governing])], result, 1) for tally in tight])


def _table(rows: Sequence[TableRow]) -> Table:
    shares = {
        "verdict": 0.14,
        "check": 0.5,
        "element": 0.18,
        "utilisation": 0.105,
        "section": 0.075,
    }
    pairs = zip(_columns(*shares), shares.values(), strict=True)
    return Table([replace(column, share=share) for column, share in pairs], rows)


def _row(findings: Sequence[_Finding], result: Result, most: int) -> TableRow:
    first, (worst, *_) = findings[0]
    advice = None if worst.verdict == "pass" else worst.reason or first.rule.remedy
    subject = some((_subject(tally, result) for tally, _ in findings), 3, "; ")
    cells = [
        badge(worst.verdict),
        listed([subject, emphasis(advice) if advice else ""], Break()),
        verdicts.elements([outcome for _, same in findings for outcome in same], most),
        verdicts.utilisation(worst),
        first.link,
    ]
    return TableRow(cells)


def _needed(result: Result, needs: Sequence[Need]) -> Iterator[Block]:
    reasons = dict.fromkeys(o.reason for o in result.results if o.verdict == "missing" and o.reason)
    items: list[Inline] = [*reasons, *(need.described() for need in needs[:_MOST_NEEDS])]
    if len(needs) > _MOST_NEEDS:
        items.append((say("report.rest_in", count=len(needs) - _MOST_NEEDS), Link("needed"), "."))
    if items:
        yield from (_lead("needed"), Bullets(items))


def overview(result: Result, tallies: Sequence[Tally]) -> Section:
    """A line for each check that decided anything."""
    rows = []
    for pack in result.packs:
        own = [tally for tally in tallies if tally.rule.pack is pack and tally.decided]
        if own and len(result.packs) > 1:
            rows.append(TableRow([pack.name], "band"))
        for tally in (each for each in own if not each.plain):
            worst = tally.governing
            cells = [
                clauses(tally.rule.citations[:1], result, pack.id),
                tally.rule.name,
                verdicts.element(worst),
                verdicts.utilisation(worst),
                _standing(tally),
                tally.link,
            ]
            rows.append(TableRow(cells))
        if plain := [tally for tally in own if tally.plain]:
            name = say("report.limits_counted", count=len(plain))
            rows.append(TableRow(["", name, "", "", badge("pass"), plain[0].link]))
    columns = _columns("clause", "check", "governs", "ratio", "verdict", "section")
    return Section(say("report.overview"), "overview", [Table(columns, rows)])


def _standing(tally: Tally) -> Inline:
    """The governing verdict and any lack of data, each with its share of the elements."""
    groups = tally.by_verdict
    count = len(tally.outcomes) - len(groups.get("not_applicable", ()))
    shown = [verdict for verdict in groups if verdict in (tally.governing.verdict, "missing")]
    return listed(
        ((badge(v), aside(f"\u00a0{len(groups[v])}/{count}") if count > 1 else "") for v in shown),
        Break(),
    )
