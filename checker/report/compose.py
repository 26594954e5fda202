"""Puts the report of a check together from its parts."""

from dataclasses import replace

from checker.engine.exhibits import placed
from checker.engine.result import Result
from checker.report.content import Block, Break, Bullets, Contents, Document, Section, listed
from checker.report.parts import accounts, cover, findings, needs
from checker.report.parts.checks import Chapters
from checker.report.parts.derivations import Ledger
from checker.report.parts.inputs import input_tables
from checker.report.parts.layout import Layout
from checker.report.parts.limits import is_plain
from checker.report.parts.verdicts import VERDICT_NAMES, tallies
from checker.report.terminal import described
from checker.wording import say

_CHECKS_ON_CONTENTS_PAGE = 34


def compose(result: Result, layout: Layout) -> Document:
    """Parts are written in reading order, since a later one refers to what an earlier derived."""
    ledger = Ledger(result, layout.language)
    chapters = Chapters(ledger, layout)
    by_rule = [replace(t, plain=not layout.full and is_plain(t, result)) for t in tallies(result)]
    worked = sum(bool(tally.decided) and not tally.plain for tally in by_rule)
    absent = needs.gathered(result.results)

    def section(name: str, blocks: list[Block], new_page: bool = False) -> Section:
        return Section(say(f"report.{name}"), name, blocks, new_page)

    basis: list[Block] = [
        accounts.sources(result),
        section("inputs", input_tables(result.project, layout)),
        section("drawings", chapters.exhibits(placed(result, "inputs"), "drawings")),
        section("assumptions", [Bullets(result.assumptions)]),
    ]
    exhibits = placed(result, "results")
    # An exhibit that cites a clause stands among that pack's checks.
    cited = [e for e in exhibits if e.exhibit.citations and e.exhibit.pack in result.packs]
    general = [e for e in exhibits if not e.exhibit.citations or e.exhibit.pack not in result.packs]
    summary: list[Block] = [
        findings.overview(result, by_rule),
        needs.needed(absent),
        section("diagrams", chapters.exhibits(general, "diagrams")),
    ]
    blocks: list[Block] = [
        findings.findings(result, by_rule, absent),
        Contents(),
        # Contents that spill over a page would leave the next one all but empty.
        section("basis", basis, new_page=worked <= _CHECKS_ON_CONTENTS_PAGE),
        section("summary", summary),
        *(chapters.chapter(pack, by_rule, cited) for pack in result.packs),
        accounts.checklist(result),
        section("accounts", [accounts.coverage_of(result), accounts.errata(ledger)]),
    ]
    document = cover.document(
        result.project,
        layout.language,
        result.date,
        title=say("report.title"),
        facts=[(say("report.standards"), listed(map(described, result.packs), Break()))],
        packs=[f"{pack.id} {pack.version}" for pack in result.world.model.visible],
        blocks=blocks,
    )
    return replace(document, verdicts={str(key): name for key, name in VERDICT_NAMES.items()})
