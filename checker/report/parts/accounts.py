"""What the report rests on and what it leaves: sources, checklist, coverage and errata."""

from collections.abc import Iterator, Sequence
from typing import get_args

from checker.engine.coverage import Status, coverage
from checker.engine.names import Erratum
from checker.engine.outcomes import Outcome
from checker.engine.packs import Pack
from checker.engine.result import Result
from checker.engine.rules import Manual
from checker.report.content import (
    Block,
    Break,
    Bullets,
    Column,
    Group,
    Inline,
    Paragraph,
    Section,
    Table,
    TableRow,
    aside,
    emphasis,
    listed,
    strong,
)
from checker.report.parts.cells import with_subscripts
from checker.report.parts.derivations import Ledger, erratum_mark
from checker.report.parts.verdicts import badge, clauses, facets
from checker.report.terminal import described
from checker.wording import say


def sources(result: Result) -> Section:
    blocks: list[Block] = []
    for pack in result.packs:
        # A standard's number ends with its year.
        edition = "" if pack.edition and pack.edition.en in pack.name.en else pack.edition
        name = listed([strong(described(pack)), pack.title or "", edition or ""], ". ")
        blocks += [Paragraph(name, "lead" if pack.notes else "body"), Bullets(pack.notes)]
    blocks.append(Paragraph(say("report.how_to_read"), "note"))
    return Section(say("report.sources"), "sources", blocks)


def _band(pack: Pack, result: Result) -> list[TableRow]:
    return [TableRow([pack.name], "band")] if len(result.packs) > 1 else []


def checklist(result: Result) -> Section:
    items = [outcome for outcome in result.results if isinstance(outcome.source, Manual)]
    rows: list[TableRow] = []
    excluded: list[Block] = []
    for pack in result.packs:
        own = [item for item in items if item.source.pack is pack]
        live = [_item(item, result) for item in own if item.verdict != "not_applicable"]
        rows += _band(pack, result) + live if live else []
        if others := [item for item in own if item.verdict == "not_applicable"]:
            cited = dict.fromkeys(c for item in others for c in item.source.citations)
            words = (
                say("report.items_excluded", pack=pack.name),
                clauses(cited, result, pack.id),
                ".",
            )
            excluded.append(Group([Paragraph(words, "note")], facets(others)))
    attested = any(item.attestation for item in items)
    last = 0.2 if attested else 0.1
    columns = [
        Column(say("report.clause"), share=0.15),
        Column(say("report.to_confirm"), share=0.85 - last),
        Column(say("report.confirmed"), "center", last),
    ]
    opening = [Paragraph(say("report.checklist_about"), "lead")] if rows else []
    return Section(
        say("report.checklist"), "checklist", [*opening, Table(columns, rows), *excluded]
    )


def _item(item: Outcome, result: Result) -> TableRow:
    rule = item.source
    advised = emphasis(" (", say("report.recommended"), ")") if rule.level == "should" else ""
    words = (rule.name, advised, ".", aside(" ", listed([item.reason or "", f"[{rule.id}]"], " ")))
    state: Inline = "☐"
    if item.attestation:
        state = (badge("attested"), Break(), item.attestation.by, "; ", item.attestation.document)
    cells = [_cited(item, result), words, state]
    return TableRow(cells, facets=facets([item]))


def _cited(item: Outcome, result: Result) -> Inline:
    citations = item.source.citations
    cited = clauses(citations, result, item.source.pack.id)
    return aside(cited) if len(citations) > 2 else cited


def coverage_of(result: Result) -> Section:
    """Every clause of each pack, under what the checker does about it."""
    rows: list[TableRow] = []
    for pack in result.packs:
        statuses = coverage(result.world.model, pack)
        rows += _band(pack, result)
        for status in get_args(Status):
            if ids := _runs([(each.clause, each.status == status) for each in statuses]):
                count = sum(each.status == status for each in statuses)
                rows.append(TableRow([say(f"report.status_{status}"), str(count), aside(ids)]))
    columns = [
        Column(say("report.treatment"), share=0.17),
        Column(say("report.count"), "right", 0.08),
        Column(say("report.clause"), share=0.75),
    ]
    return Section(say("report.coverage"), "coverage", [Table(columns, rows)])


def _runs(marked: Sequence[tuple[str, bool]]) -> str:
    """The marked ids, with three or more in a row written as a range."""
    runs: list[list[str]] = [[]]
    for clause, is_marked in marked:
        if is_marked:
            runs[-1].append(clause)
        elif runs[-1]:
            runs.append([])
    return ", ".join(
        f"{run[0]}\u00a0…\u00a0{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs if run
    )


def errata(ledger: Ledger) -> Section:
    """Those that the verdicts touch, those that the report cites, and those pinned."""
    result = ledger.result
    wanted = {*ledger.errata, *(erratum.id for erratum in result.errata), *result.pinned}
    used = [erratum for erratum in result.world.model.errata.values() if erratum.id in wanted]
    packs = result.world.model.available
    owners = dict.fromkeys(erratum.id.partition("/")[0] for erratum in used)
    rows: list[TableRow] = []
    for owner in owners:
        if list(owners) != [pack.id for pack in result.packs] or len(owners) > 1:
            rows.append(TableRow([packs[owner].name if owner in packs else owner], "band"))
        own = [erratum for erratum in used if erratum.id.startswith(f"{owner}/")]
        rows += _errata_rows(sorted(own, key=lambda e: (len(e.id), e.id)), ledger)
    shares = {"erratum": 0.125, "printed": 0.235, "adopted": 0.27, "evidence": 0.37}
    columns = [Column(say(f"report.{name}"), share=share) for name, share in shares.items()]
    blocks: list[Block] = [Paragraph(say("report.errata_about"), "lead"), Table(columns, rows)]
    return Section(say("report.errata"), "errata", blocks if rows else [])


def _errata_rows(used: Sequence[Erratum], ledger: Ledger) -> Iterator[TableRow]:
    result = ledger.result
    for erratum in used:
        texts = erratum.printed, erratum.adopted, erratum.evidence
        printed, adopted, evidence = (with_subscripts(text, ledger.language) for text in texts)
        pinned = result.pinned.get(erratum.id)
        label = (
            strong(erratum_mark(erratum.id)),
            " ",
            aside(
                clauses(erratum.citations[:1], result), Break(), say(f"report.{erratum.confidence}")
            ),
        )
        chosen = strong(" ", say("report.pinned"))
        cells: list[Inline] = [
            label,
            (printed, chosen if pinned == "printed" else ""),
            (adopted, chosen if pinned == "adopted" else ""),
            aside(evidence, (" – ", say("report.impossible")) if erratum.impossible else ""),
        ]
        yield TableRow(cells, anchor=f"erratum-{erratum.id}")
