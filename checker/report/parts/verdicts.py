"""Outcomes in words, and gathered by rule."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.engine.names import Citation
from checker.engine.outcomes import PROJECT, VERDICTS, Outcome, Verdict
from checker.engine.result import Result
from checker.engine.rules import Rule
from checker.language.notation import Numeral
from checker.language.text import Text, join_labels
from checker.report.content import Badge, Facets, Inline, Link, Tone, listed
from checker.report.numbers import utilisation_digits
from checker.report.parts.cells import DASH, some
from checker.wording import say

_TONES: Mapping[Verdict, Tone] = {
    "fail": "bad",
    "pass": "good",
    "attested": "good",
    "not_applicable": "quiet",
}
VERDICT_NAMES = {verdict: say(f"engine.{verdict}") for verdict in VERDICTS}


def badge(verdict: Verdict) -> Badge:
    return Badge(_TONES.get(verdict, "open"), VERDICT_NAMES[verdict])


def utilisation(outcome: Outcome) -> Inline:
    return DASH if outcome.utilisation is None else Numeral(utilisation_digits(outcome.utilisation))


def element(outcome: Outcome) -> str | Text:
    return say("report.whole_project") if _is_project(outcome) else outcome.element


def _is_project(outcome: Outcome) -> bool:
    return outcome.element == PROJECT and outcome.subject.scope.parent is None


def elements(outcomes: Sequence[Outcome], most: int = 8) -> Inline:
    return some(map(element, outcomes), most)


def case(outcome: Outcome) -> str:
    return join_labels((outcome.case, outcome.position))


def facets(outcomes: Sequence[Outcome]) -> Facets:
    """For outcomes of one verdict, or of one element: a filter takes any pairing as a match."""
    return Facets(
        tuple(dict.fromkeys(outcome.verdict for outcome in outcomes)),
        tuple(dict.fromkeys(o.element for o in outcomes if not _is_project(o))),
        tuple(dict.fromkeys(c.clause for o in outcomes for c in o.source.citations)),
    )


def severity(outcome: Outcome) -> tuple[int, float]:
    """Sorts the worst first. A failure that has no number, such as overturning, is the worst."""
    ratio = outcome.utilisation
    if ratio is None and outcome.demand is not None and outcome.capacity is not None:
        ratio = 1 + (outcome.demand - outcome.capacity) / (abs(outcome.capacity) or 1)
    if ratio is None:
        ratio = -math.inf if outcome.verdict == "pass" else math.inf
    return VERDICTS.index(outcome.verdict), -ratio


def clauses(citations: Iterable[Citation], result: Result, within: str | None = None) -> Inline:
    """Clause ids. Those of a pack other than `within` are cited with its name."""
    by_pack: dict[str, list[str]] = {}
    for citation in citations:
        by_pack.setdefault(citation.pack, []).append(citation.clause)
    packs = result.world.model.available
    parts: list[Inline] = []
    for pack, ids in by_pack.items():
        name = packs[pack].name if pack in packs else pack
        parts.append(", ".join(ids) if within in (pack, None) else (name, ", ", ", ".join(ids)))
    return listed(parts, "; ")


@dataclass(frozen=True)
class Tally:
    """All the outcomes of one rule, in the order of the elements."""

    rule: Rule
    outcomes: Sequence[Outcome]
    plain: bool = False
    """Whether it is reported as a row of its pack's table of limits."""

    @cached_property
    def by_verdict(self) -> Mapping[Verdict, Sequence[Outcome]]:
        """The worst verdict first, and within each the worst outcome first."""
        groups: dict[Verdict, list[Outcome]] = {}
        for outcome in sorted(self.outcomes, key=severity):
            groups.setdefault(outcome.verdict, []).append(outcome)
        return groups

    @cached_property
    def decided(self) -> Sequence[Outcome]:
        """Those that the numbers had a say in."""
        return [o for o in self.outcomes if o.verdict in ("fail", "review", "warn", "pass")]

    @cached_property
    def governing(self) -> Outcome:
        return min(self.decided, key=severity)

    @property
    def anchor(self) -> str:
        return f"limits-{self.rule.pack.id}" if self.plain else f"rule-{self.rule.id}"

    @property
    def link(self) -> Inline:
        """To its section, which it has if anything was decided."""
        return Link(self.anchor) if self.decided else DASH


def tallies(result: Result) -> list[Tally]:
    by_rule: dict[Rule, list[Outcome]] = {}
    for outcome in result.results:
        by_rule.setdefault(outcome.source, []).append(outcome)
    return [Tally(rule, outcomes) for rule, outcomes in by_rule.items()]
