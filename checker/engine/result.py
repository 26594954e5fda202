"""All that a check of a project found."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any

from checker.engine.names import Erratum
from checker.engine.outcomes import VERDICTS, Outcome, Verdict
from checker.engine.packs import Pack
from checker.engine.scopes import Input
from checker.engine.world import Usage, World, held_value
from checker.intake.project import Project
from checker.language import terms
from checker.language.evaluation import in_words
from checker.language.text import Language, Text, join
from checker.version import __version__
from checker.wording import say

FORMAT = 1
PASSED, FAILED, UNDECIDED = 0, 1, 3
_ITEMS_AT_ONCE = 200
_ENCODER = json.JSONEncoder(
    ensure_ascii=False, allow_nan=False, check_circular=False, default=date.isoformat
)


@dataclass(frozen=True, eq=False)
class Result:
    """`results` are in the order of the packs, then of their clauses, then of the elements."""

    project: Project = field(repr=False)
    world: World = field(repr=False)
    results: Sequence[Outcome]
    usage: Usage = field(repr=False)

    @property
    def packs(self) -> tuple[Pack, ...]:
        return self.world.model.chosen

    @property
    def date(self) -> date:
        return self.world.today

    @cached_property
    def counts(self) -> Mapping[Verdict, int]:
        counted = Counter(outcome.verdict for outcome in self.results)
        return {verdict: counted[verdict] for verdict in VERDICTS}

    def exit_code(self, strict: bool = False) -> int:
        """0, 1 or 3, as the command returns it."""
        if self.counts["fail"]:
            return FAILED
        undecided = any(
            outcome.verdict in ("missing", "review") and outcome.source.level == "shall"
            for outcome in self.results
        )
        left = self.counts["manual"] + self.counts["warn"]
        return UNDECIDED if undecided or (strict and left) else PASSED

    @cached_property
    def assumptions(self) -> tuple[Text, ...]:
        """The conventions and defaults that the verdicts rest on."""
        stated = (quantity.assumption for quantity in self.usage.quantities)
        by_kind: dict[Text, list[Text]] = {}
        for member in self.usage.defaults:
            if not member.field.item:
                by_kind.setdefault(member.scope.name, []).append(_default(member))
        defaults = (
            say("engine.defaults", kind=kind, values=join(dict.fromkeys(values), "; "))
            for kind, values in by_kind.items()
        )
        return tuple(dict.fromkeys([*self.project.notes, *filter(None, stated), *defaults]))

    @cached_property
    def errata(self) -> tuple[Erratum, ...]:
        """Those that the verdicts touch, whether by two readings or by a footnote."""
        used = set(self.usage.errata)
        rules = {outcome.source for outcome in self.results if outcome.governing}
        used.update(erratum for rule in rules for erratum in rule.errata)
        for quantity in self.usage.quantities:
            used.update(quantity.errata)
            lookups = (part for part in quantity.term.walk() if isinstance(part, terms.Lookup))
            used.update(erratum for lookup in lookups for erratum in lookup.table.footnotes)
        return tuple(e for e in self.world.model.errata.values() if e.id in used)

    @property
    def pinned(self) -> Mapping[str, str]:
        """The errata whose reading the project chose: `adopted` or `printed`."""
        return {r["erratum"]: r["use"] for r in self.project.data.get("readings", ())}

    def to_dict(self, language: Language = "vi") -> dict[str, Any]:
        """The result as its JSON has it. `language` is that of names, reasons and assumptions."""
        return {
            "format": FORMAT,
            "checker": __version__,
            "project": {
                "name": self.project.data.get("project", {}).get("name"),
                "file": self.project.files[0].name if self.project.files else None,
                "sha256": self.project.digest,
            },
            "packs": [{"id": p.id, "status": p.status, "version": p.version} for p in self.packs],
            "summary": dict(self.counts),
            "results": [_entry(outcome, language) for outcome in self.results],
            "assumptions": [assumption[language] for assumption in self.assumptions],
            "errata": [erratum.id for erratum in self.errata],
            "inputs": self.project.data,
        }

    def to_json(self, language: Language = "vi") -> str:
        return to_json(self.to_dict(language))


def to_json(document: object) -> str:
    return _ENCODER.encode(document)


def json_pieces(document: object) -> Iterator[str]:
    """The same text in parts. Whole, that of a large site takes more memory than its check."""
    if isinstance(document, dict) and document:
        for number, (key, value) in enumerate(document.items()):
            yield f"{', ' if number else '{'}{to_json(key)}: "
            yield from json_pieces(value)
        yield "}"
    elif isinstance(document, list) and document:
        for start in range(0, len(document), _ITEMS_AT_ONCE):
            items = to_json(document[start : start + _ITEMS_AT_ONCE])[1:-1]
            yield (", " if start else "[") + items
        yield "]"
    else:
        yield to_json(document)


def _default(member: Input) -> Text:
    value = in_words(held_value(member.field, member.field.default), member.type, member.unit)
    return join([member.name.uncapitalised, value], ": ")


def _entry(outcome: Outcome, language: Language) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "rule": outcome.rule,
        "clause": outcome.clause,
        "element": outcome.element,
        "case": outcome.case,
        "verdict": outcome.verdict,
        "demand": outcome.demand,
        "capacity": outcome.capacity,
        "unit": outcome.unit,
        "utilisation": outcome.utilisation,
        "values": outcome.values,
        "missing": outcome.missing,
        "level": outcome.source.level,
        "name": outcome.source.name[language],
    }
    if outcome.position:
        entry["position"] = outcome.position
    if outcome.reason:
        entry["reason"] = outcome.reason[language]
    if outcome.alternatives:
        entry["readings"] = [
            {
                "printed": list(a.errata),
                "verdict": a.verdict,
                "demand": a.demand,
                "capacity": a.capacity,
            }
            for a in outcome.alternatives
        ]
    if outcome.attestation:
        entry["attested"] = {"by": outcome.attestation.by, "document": outcome.attestation.document}
    return entry
