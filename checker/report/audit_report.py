"""The review report: findings by severity, claimed beside recomputed, and comments to send."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.engine.outcomes import Outcome
from checker.engine.working import derivation, work
from checker.language.text import Text, join
from checker.report import audit_words as words
from checker.report.content import (
    Badge,
    Block,
    Break,
    Bullets,
    Column,
    Contents,
    Document,
    Facets,
    Formula,
    Group,
    Inline,
    Link,
    Paragraph,
    Section,
    Table,
    TableRow,
    Tone,
    aside,
    listed,
    strong,
)
from checker.report.parts import accounts, cover, needs, verdicts
from checker.report.parts.conclusions import conclusion
from checker.report.parts.derivations import Ledger, equation, sides
from checker.report.parts.inputs import input_tables
from checker.report.parts.layout import Layout
from checker.report.terminal import described
from checker.review.audit import Audit, Finding
from checker.review.claims import ValueClaim
from checker.review.replay import step_in, variant
from checker.wording import say

_TONES: dict[str, Tone] = {"differs": "bad", "agrees": "good"}
_ADVERSE = ("fail", "review", "warn")


def _badge(finding: Finding) -> Badge:
    return Badge(_TONES.get(finding.status, "open"), say(f"audit.{finding.status}"))


def _facets(finding: Finding) -> Facets:
    return Facets((finding.status,), (finding.claim.element,), tuple(_clauses(finding)))


def _clauses(finding: Finding) -> list[str]:
    claim = finding.claim
    cited = claim.step.citations if isinstance(claim, ValueClaim) else claim.check.citations
    return [citation.clause for citation in cited[:1]]


def _subject(finding: Finding) -> Inline:
    claim = finding.claim
    symbol = claim.step.symbol if isinstance(claim, ValueClaim) else None
    return listed([claim.name, symbol or ""], " ")


def _columns(*names: str) -> list[Column]:
    numeric = ("claimed", "recomputed", "difference")
    return [Column(say(f"audit.{name}"), "right" if name in numeric else "left") for name in names]


def _compared(finding: Finding) -> list[Inline]:
    claimed, computed = (words.value(finding, v) for v in (finding.claim.value, finding.computed))
    typed = words.as_typed(finding)
    both = (claimed, Break(), aside(typed)) if typed else claimed
    return [words.where(finding), _subject(finding), both, computed, words.percentage(finding)]


def _conclusion(
    audit: Audit, wrong: Sequence[Finding], adverse: Sequence[verdicts.Tally]
) -> Section:
    first = [finding for finding in wrong if finding.status == "differs"]
    unsafe = sum(bool(finding.unsafe) for finding in first)
    headline = (
        say("audit.found", count=len(first), unsafe=unsafe) if first else say("audit.found_none")
    )
    failed = say(
        "audit.own_check",
        counts=join(
            join([count, verdicts.VERDICT_NAMES[verdict]], " ")
            for verdict, count in audit.result.counts.items()
            if count and verdict != "not_applicable"
        ),
    )
    rows = [
        TableRow(
            [*_compared(finding), words.side(finding), Link(f"finding-{number}")],
            facets=_facets(finding),
        )
        for number, finding in enumerate(wrong)
        if finding.status == "differs"
    ]
    columns = _columns(
        "where", "quantity", "claimed", "recomputed", "difference", "side", "section"
    )
    checks = [
        TableRow(
            [
                verdicts.badge(verdict),
                tally.rule.name,
                verdicts.elements(same),
                verdicts.utilisation(same[0]),
                Link(tally.anchor),
            ]
        )
        for tally in adverse
        for verdict, same in tally.by_verdict.items()
        if verdict in _ADVERSE
    ]
    names = ("verdict", "check", "element", "utilisation", "section")
    blocks: list[Block] = [
        Paragraph(
            listed(
                [strong(headline), say("audit.tally", counts=words.tally(audit)), failed], Break()
            ),
            "finding",
        ),
        Table(columns, rows, say("audit.first_steps")),
        Table([Column(say(f"report.{name}")) for name in names], checks, say("audit.adverse")),
    ]
    return Section(say("audit.conclusion"), "conclusion", blocks, new_page=True)


def _comment(finding: Finding) -> Inline:
    claim = finding.claim
    page = say("audit.at_page", page=claim.row["page"]) if "page" in claim.row else ""
    cited = say("audit.by_clause", clause=clauses[0]) if (clauses := _clauses(finding)) else ""
    said = say(
        "audit.comment",
        claimed=join(
            filter(None, [words.as_typed(finding), words.value(finding, claim.value)]), " = "
        ),
        computed=words.value(finding, finding.computed),
        clause=cited,
    )
    return (
        strong(words.where(finding), page, " – ", _subject(finding), ". "),
        listed([said, *words.remarks(finding), say("audit.please_correct")], " "),
    )


def _comments(audit: Audit, wrong: Sequence[Finding], adverse: Sequence[verdicts.Tally]) -> Section:
    items = [_comment(finding) for finding in wrong if finding.status == "differs"]
    for tally in adverse:
        if failed := tally.by_verdict.get("fail"):
            remedy = (tally.rule.remedy, ".") if tally.rule.remedy else ""
            said = say("audit.fails", clause=tally.rule.clause)
            items.append(
                (
                    strong(verdicts.elements(failed), " – ", tally.rule.name, ". "),
                    listed([said, remedy], " "),
                )
            )
    omitted: dict[Text, list[Outcome]] = {}
    for outcome in audit.omitted:
        if outcome.source.level == "shall":
            omitted.setdefault(outcome.source.name.uncapitalised, []).append(outcome)
    if omitted:
        checks = ((name, " (", verdicts.elements(same), ")") for name, same in omitted.items())
        items.append((say("audit.please_add"), listed(checks, "; "), "."))
    if absent := needs.gathered(audit.result.results):
        items.append(
            (say("audit.please_supply"), listed((need.described() for need in absent), "; "), ".")
        )
    rows = [TableRow([str(number), item]) for number, item in enumerate(items, 1)]
    return Section(
        say("audit.comments"), "comments", [Table([Column(share=0.05), Column(share=0.95)], rows)]
    )


def _worked_outcome(outcome: Outcome, ledger: Ledger, anchor: str) -> Iterator[Block]:
    working = work(outcome, ledger.result.world)
    if working:
        owner = f"{outcome.element}, {verdicts.case(outcome)}"
        yield ledger.working(
            working.steps, owner=owner, section=anchor, pack=outcome.source.pack.id
        )
    yield Paragraph(conclusion(outcome, working, ledger), "finding")


def _as_the_author(finding: Finding, claim: ValueClaim, ledger: Ledger) -> Iterator[Block]:
    """The same line, with the mistake or the earlier wrong numbers that give the claim."""
    cause = finding.cause
    values = {
        e.claim.target: e.claim.value
        for e in finding.follows_from
        if isinstance(e.claim, ValueClaim)
    }
    erratum, mistake = (cause.erratum, cause.mistake) if cause else (None, None)
    if not (values or erratum or mistake):
        return
    world = variant(ledger.result.world, cause.basis if cause else values, erratum, mistake)
    if (step := step_in(world, claim)) and step.line.numbers:
        line = equation(step.symbol, *sides(step.line)[-2:])
        yield Paragraph((say("audit.as_the_author"), Formula(line)))


def _finding(number: int, finding: Finding, ledger: Ledger) -> Section:
    claim, anchor = finding.claim, f"finding-{number}"
    stated = say(
        "audit.stated",
        claimed=words.value(finding, claim.value),
        computed=words.value(finding, finding.computed),
    )
    facts = listed(
        [stated, words.percentage(finding).en and words.percentage(finding), words.side(finding)],
        "; ",
    )
    blocks: list[Block] = [Paragraph((_badge(finding), "\u2003", facts, "."), "lead")]
    if isinstance(claim, ValueClaim):
        pack = claim.step.citations[0].pack if claim.step.citations else ledger.result.packs[0].id
        steps = derivation([claim.step])
        blocks.append(ledger.working(steps, owner=words.where(finding), section=anchor, pack=pack))
        blocks += _as_the_author(finding, claim, ledger)
    elif finding.outcome:
        blocks += _worked_outcome(finding.outcome, ledger, anchor)
    if finding.cause and finding.cause.erratum:
        ledger.cite([finding.cause.erratum])
    if remarks := list(words.remarks(finding)):
        blocks.append(Paragraph(listed(remarks, Break()), "finding"))
    title = (words.where(finding), " – ", claim.name)
    return Section(title, anchor, [Group(blocks, _facets(finding))])


def _own_check(tally: verdicts.Tally, ledger: Ledger) -> Section:
    outcome = tally.governing
    who = strong(listed([verdicts.element(outcome), verdicts.case(outcome)]))
    blocks = [
        Paragraph((say("report.governing"), who), "lead"),
        *_worked_outcome(outcome, ledger, tally.anchor),
    ]
    return Section(tally.rule.name, tally.anchor, [Group(blocks, verdicts.facets([outcome]))])


def _every_claim(audit: Audit) -> Section:
    rows = [
        TableRow(
            [*_compared(f), (_badge(f), (Break(), aside(f.reason)) if f.reason else "")],
            facets=_facets(f),
        )
        for f in audit.findings
    ]
    columns = _columns("where", "quantity", "claimed", "recomputed", "difference", "status")
    return Section(
        say("audit.every_claim"),
        "claims",
        [Table(columns, rows), Paragraph(say("audit.method"), "note")],
    )


def _omitted(audit: Audit) -> Section:
    rows = [
        TableRow(
            [
                verdicts.clauses(tally.rule.citations[:1], audit.result),
                tally.rule.name,
                verdicts.elements(same, 10),
                verdicts.badge(verdict),
                verdicts.utilisation(same[0]),
            ],
            facets=verdicts.facets(same),
        )
        for tally in verdicts.tallies(replace(audit.result, results=audit.omitted))
        for verdict, same in tally.by_verdict.items()
    ]
    names = ("clause", "check", "element", "verdict", "utilisation")
    table = Table([Column(say(f"report.{name}")) for name in names], rows)
    return Section(
        say("audit.omitted"),
        "omitted",
        [Paragraph(say("audit.omitted_are"), "lead"), table] if rows else [],
    )


def compose_audit(audit: Audit, layout: Layout) -> Document:
    result = audit.result
    ledger = Ledger(result, layout.language)
    wrong = sorted((f for f in audit.findings if f.is_wrong), key=words.severity)
    adverse = [t for t in verdicts.tallies(result) if not t.by_verdict.keys().isdisjoint(_ADVERSE)]
    adverse.sort(key=lambda tally: verdicts.severity(tally.governing))
    basis: list[Block] = [
        accounts.sources(result),
        Section(say("report.inputs"), "inputs", input_tables(result.project, layout)),
        Section(say("report.assumptions"), "assumptions", [Bullets(result.assumptions)]),
    ]
    blocks: list[Block] = [
        _conclusion(audit, wrong, adverse),
        _comments(audit, wrong, adverse),
        Contents(),
        _every_claim(audit),
        Section(
            say("audit.findings"),
            "findings",
            [_finding(*each, ledger) for each in enumerate(wrong)],
        ),
        Section(say("audit.adverse"), "adverse", [_own_check(tally, ledger) for tally in adverse]),
        _omitted(audit),
        Section(say("report.basis"), "basis", basis),
        accounts.errata(ledger),
    ]
    document = cover.document(
        result.project,
        layout.language,
        result.date,
        title=say("audit.title"),
        facts=[(say("report.standards"), listed(map(described, result.packs), Break()))],
        packs=[f"{pack.id} {pack.version}" for pack in result.world.model.visible],
        blocks=blocks,
    )
    statuses: dict[str, Text] = {status: say(f"audit.{status}") for status in words.STATUSES}
    return replace(
        document, verdicts=statuses | {str(k): v for k, v in verdicts.VERDICT_NAMES.items()}
    )
