"""Absent inputs, gathered under the key that would settle them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from checker.engine.outcomes import Outcome
from checker.language.text import Text
from checker.report.content import Column, Inline, Section, Table, TableRow, aside
from checker.report.parts import verdicts
from checker.report.parts.cells import some
from checker.wording import say

_ITEM = re.compile(r"\[(.*?)\](?=\.|$)")


@dataclass
class Need:
    """One key of the schema, wherever it is absent: `footings[].depth` in M1 and M2."""

    name: Text
    key: str
    places: dict[str, None] = field(default_factory=dict)
    outcomes: list[Outcome] = field(default_factory=list)

    def described(self, most: int = 4) -> Inline:
        """With its whole address if there is only one."""
        if len(self.places) == 1:
            return (self.name, aside(" ", next(iter(self.places))))
        items = ("/".join(_ITEM.findall(place)) for place in self.places)
        return (self.name, aside(" ", self.key, " (", some(items, most), ")"))


def gathered(outcomes: Iterable[Outcome]) -> list[Need]:
    """The most awaited first."""
    found: dict[tuple[Text, str], Need] = {}
    for outcome in outcomes:
        # One that has a reason, such as a pack with nothing to check, is told by that.
        for reason in outcome.needs if outcome.verdict == "missing" and not outcome.reason else ():
            identity = reason.text, _ITEM.sub("", reason.key)
            need = found.setdefault(identity, Need(*identity))
            need.places[reason.key] = None
            if not need.outcomes or need.outcomes[-1] is not outcome:
                need.outcomes.append(outcome)
    return sorted(found.values(), key=lambda need: -len(need.outcomes))


def named(outcomes: Sequence[Outcome]) -> Inline:
    """By name alone; the table of needs has the keys."""
    return some((need.name for need in gathered(outcomes)), 6, "; ")


def needed(needs: Sequence[Need]) -> Section:
    rows = [
        TableRow(
            [
                need.described(12),
                str(len(need.outcomes)),
                some((outcome.clause for outcome in need.outcomes), 6),
            ],
            facets=verdicts.facets(need.outcomes),
        )
        for need in needs
    ]
    columns = [
        Column(say("report.input"), share=0.63),
        Column(say("report.waiting"), "right", 0.1),
        Column(say("report.clause"), share=0.27),
    ]
    return Section(say("report.needed"), "needed", [Table(columns, rows)])
