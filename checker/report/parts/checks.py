"""Clause by clause: the requirement, the governing case worked in full, and a table of the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.engine.exhibits import Shown, shown_with
from checker.engine.outcomes import Outcome
from checker.engine.packs import Pack
from checker.engine.rules import Check, Exhibit, Manual, Rule
from checker.engine.run import in_clause_order
from checker.engine.working import work
from checker.report.content import (
    Block,
    Break,
    Column,
    Formula,
    Group,
    Inline,
    Paragraph,
    Section,
    Table,
    TableRow,
    listed,
    strong,
)
from checker.report.parts import needs, verdicts
from checker.report.parts.conclusions import conclusion
from checker.report.parts.derivations import Ledger
from checker.report.parts.exhibits import exhibit_blocks
from checker.report.parts.layout import Layout
from checker.report.parts.limits import limits
from checker.report.parts.results import as_taken, remarks, results
from checker.report.parts.verdicts import Tally, clauses, facets
from checker.wording import say


@dataclass
class Chapters:
    """Writes the part of each pack, in order, so that nothing is derived or drawn twice."""

    ledger: Ledger
    layout: Layout
    _exhibited: set[tuple[Exhibit, bytes]] = field(default_factory=set)

    def exhibits(self, shown: Sequence[Shown], section: str) -> list[Block]:
        new = [each for each in shown if (each.exhibit, each.rows.tobytes()) not in self._exhibited]
        self._exhibited.update((each.exhibit, each.rows.tobytes()) for each in new)
        return list(exhibit_blocks(new, self.ledger, self.layout, section))

    def chapter(self, pack: Pack, tallies: Sequence[Tally], placed: Sequence[Shown]) -> Section:
        own = {t.rule: t for t in tallies if t.rule.pack is pack and not isinstance(t.rule, Manual)}
        exhibits = list(dict.fromkeys(each.exhibit for each in placed if each.exhibit.pack is pack))
        blocks: list[Block] = []
        if pack.status != "standard":
            blocks.append(Paragraph(say(f"report.is_{pack.status}", pack=pack.name), "note"))
        for rule in in_clause_order(pack, [*exhibits, *own]):
            if isinstance(rule, Exhibit):
                anchor = f"exhibit-{rule.id}"
                shown = [each for each in placed if each.exhibit is rule]
                blocks.append(Section(self._title(rule), anchor, self.exhibits(shown, anchor)))
            elif own[rule].decided and not own[rule].plain:
                blocks.append(self._check(own[rule]))
        blocks.append(limits(pack, [tally for tally in own.values() if tally.plain], self.ledger))
        undecided = [tally for tally in own.values() if not tally.decided]
        blocks += [self._lacking(pack, undecided), self._not_applicable(pack, undecided)]
        return Section(say("report.checks_to", pack=pack.name), f"pack-{pack.id}", blocks)

    def _title(self, rule: Rule) -> Inline:
        cited = clauses(rule.citations[:1], self.ledger.result, rule.pack.id)
        return (rule.name, cited and (" (", cited, ")"))

    def _check(self, tally: Tally) -> Section:
        worked = tally.decided if self.layout.full else [tally.governing]
        blocks: list[Block] = [Paragraph(self._requirement(tally), "lead")]
        blocks += [Group(list(self._worked(o, tally)), facets([o])) for o in worked]
        blocks += [
            *results(tally, self.ledger.result.world, self.layout),
            *remarks(tally, self.layout, worked),
        ]
        return Section(self._title(tally.rule), tally.anchor, blocks)

    def _requirement(self, tally: Tally) -> Inline:
        rule = tally.rule
        world = self.ledger.result.world
        math = as_taken(rule.require, tally.governing, world) if isinstance(rule, Check) else None
        cited = clauses(rule.citations, self.ledger.result, rule.pack.id)
        formula = say("report.formula", number=rule.formula) if rule.formula else ""
        source = listed([cited and (say("report.cited"), cited), formula], "; ")
        opening = (say(f"report.{rule.level}"), source and (" (", source, ")"))
        stated = (opening, ": ", Formula(math) if math else rule.name)
        return listed([stated, self.ledger.remarks(rule, tally.anchor)], Break())

    def _worked(self, outcome: Outcome, tally: Tally) -> Iterator[Block]:
        world = self.ledger.result.world
        working, case = work(outcome, world), verdicts.case(outcome)
        who = strong(listed([verdicts.element(outcome), case]))
        governs = len(tally.decided) > 1 and not self.layout.full
        if governs or case or outcome.subject.scope.parent:
            opening = say("report.governing" if governs else "report.worked_for")
            yield Paragraph((opening, who), "lead")
        if working:
            lines = filter(None, (working.demand, working.capacity))
            yield self.ledger.working(
                working.steps,
                owner=f"{outcome.element}, {case}",
                section=tally.anchor,
                pack=tally.rule.pack.id,
                compared=[line.symbols for line in lines if line.symbols],
            )
        yield Paragraph(conclusion(outcome, working, self.ledger), "finding")
        yield from self.exhibits(shown_with(outcome, world), tally.anchor)

    def _lacking(self, pack: Pack, undecided: Sequence[Tally]) -> Section:
        rows = [
            TableRow(
                [
                    clauses(tally.rule.citations[:1], self.ledger.result, pack.id),
                    tally.rule.name,
                    verdicts.elements(lacking, 5),
                    listed([lacking[0].reason or "", needs.named(lacking)], " "),
                ],
                facets=facets(lacking),
            )
            for tally in undecided
            if (lacking := tally.by_verdict.get("missing"))
        ]
        names = ("clause", "check", "element", "needed")
        shares = (0.1, 0.32, 0.14, 0.44)
        columns = [Column(say(f"report.{n}"), share=s) for n, s in zip(names, shares, strict=True)]
        return Section(say("report.lacking"), f"lacking-{pack.id}", [Table(columns, rows)])

    def _not_applicable(self, pack: Pack, undecided: Sequence[Tally]) -> Section:
        by_reason: dict[Inline, list[Tally]] = {}
        for tally in undecided:
            if "missing" not in tally.by_verdict:
                reasons = list(dict.fromkeys(o.reason or "" for o in tally.outcomes))
                by_reason.setdefault(listed(reasons[:2], " "), []).append(tally)
        rows = [
            TableRow(
                [listed((self._title(tally.rule) for tally in same), "; "), reason],
                facets=facets([outcome for tally in same for outcome in tally.outcomes]),
            )
            for reason, same in by_reason.items()
        ]
        columns = [Column(say("report.check"), share=0.55), Column(say("report.why"), share=0.45)]
        return Section(say("report.not_applicable"), f"excluded-{pack.id}", [Table(columns, rows)])
