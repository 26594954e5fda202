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
from checker.report.parts.needs import Need
from checker.report.parts.verdicts import VERDICT_NAMES, Tally, badge, clauses, severity
from checker.wording import say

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
    if uncovered := list(dict.fromkeys(item for pack in result.packs for item in pack.not_covered)):
        blocks += [_lead("not_covered"), Bullets(uncovered)]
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
    groups = [(t, t.by_verdict[v]) for t in tallies for v in _ADVERSE if v in t.by_verdict]
    groups.sort(key=lambda group: severity(group[1][0]))
    shares = {"verdict": 0.14, "check": 0.47, "element": 0.21, "utilisation": 0.1, "section": 0.08}
    columns = [replace(c, share=s) for c, s in zip(_columns(*shares), shares.values(), strict=True)]

    def row(tally: Tally, outcomes: Sequence[Outcome], most: int) -> TableRow:
        worst = outcomes[0]
        advice = worst.reason if worst.verdict == "review" else tally.rule.remedy
        advice = None if worst.verdict == "pass" else advice or worst.reason
        subject = listed([_subject(tally, result), emphasis(advice) if advice else ""], Break())
        cells = [verdicts.elements(outcomes, most), verdicts.utilisation(worst), tally.link]
        return TableRow([badge(worst.verdict), subject, *cells])

    if groups:
        most = max(8, _MOST_NAMED // len(groups))
        yield _lead("adverse")
        yield Table(columns, [row(tally, same, most) for tally, same in groups[:_MOST_ADVERSE]])
    if len(groups) > _MOST_ADVERSE:
        rest = say("report.rest_in", count=len(groups) - _MOST_ADVERSE)
        yield Paragraph(strong(rest, Link("overview"), "."), "note")
    passing = [
        (tally, tally.governing)
        for tally in tallies
        if tally.decided and tally.governing.verdict == "pass" and tally.governing.utilisation
    ]
    # A recommendation, or a detail that is built to its limit, says little of the reserve.
    passing = [(t, o) for t, o in passing if t.rule.level == "shall" and not t.plain]
    passing.sort(key=lambda pair: severity(pair[1]))
    if tight := passing[: max(0, min(_MOST_TIGHT, _MOST_ADVERSE - len(groups)))]:
        yield _lead("tightest")
        yield Table(columns, [row(tally, [outcome], 1) for tally, outcome in tight])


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
            verdict, same = next(iter(tally.by_verdict.items()))
            applicable = len(tally.outcomes) - len(tally.by_verdict.get("not_applicable", ()))
            cells = [
                clauses(tally.rule.citations[:1], result, pack.id),
                tally.rule.name,
                verdicts.element(worst),
                verdicts.utilisation(worst),
                (
                    badge(verdict),
                    aside(f"\u00a0{len(same)}/{applicable}") if applicable > 1 else "",
                ),
                tally.link,
            ]
            rows.append(TableRow(cells))
        if plain := [tally for tally in own if tally.plain]:
            name = say("report.limits_counted", count=len(plain))
            rows.append(TableRow(["", name, "", "", badge("pass"), plain[0].link]))
    columns = _columns("clause", "check", "governs", "ratio", "verdict", "section")
    return Section(say("report.overview"), "overview", [Table(columns, rows)])
