"""Accounts for every clause of a pack."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from checker.engine.model import Model
from checker.engine.names import Citation, citations
from checker.engine.packs import Pack
from checker.engine.quantities import Quantity, closure
from checker.engine.rules import Check, Exhibit, Manual, Refusal, Rule, Topic
from checker.language import terms
from checker.language.text import Text

Status = Literal["automated", "manual", "info", "not_covered"]


@dataclass(frozen=True)
class ClauseStatus:
    pack: str
    clause: str
    status: Status
    rules: tuple[str, ...]
    reason: Text | None = None
    """Why a clause that looks computable is left to a person."""


def is_tested(check: Check) -> bool:
    """Whether it has an example that holds and one that does not."""
    verdicts = {example.get("verdict") for example in check.entry.get("examples", ())}
    return "pass" in verdicts and not verdicts.isdisjoint(("fail", "warn"))


def live_rules(model: Model, pack: Pack) -> list[Rule]:
    """The rules that lead to a verdict, a refusal or a page of the report."""
    own = [r for r in model.rules if r.pack is pack or r.pack.status == "library"]
    shown = [exhibit for rule in own for exhibit in model.shown_with(rule)]
    kept = [r for r in own if isinstance(r, Check | Topic | Refusal | Manual) or _is_placed(r)]
    return [*kept, *shown]


def _is_placed(rule: Rule) -> bool:
    return isinstance(rule, Exhibit) and rule.place is not None


def _automating(model: Model, pack: Pack) -> Iterator[tuple[Citation, str]]:
    rules = live_rules(model, pack)
    tested = [rule for rule in rules if isinstance(rule, Check) and is_tested(rule)]
    used = closure(member for rule in rules for member in rule.needs)
    quantities = [m for m in used if isinstance(m, Quantity) and "examples" in m.entry]
    subjects: list[Check | Quantity] = [*tested, *quantities]
    for subject in subjects:
        cited = list(subject.citations)
        written = subject.terms if isinstance(subject, Check) else (subject.term,)
        for part in (part for term in written for part in term.walk()):
            if isinstance(part, terms.Lookup):
                cited += citations(*model.table_entries[part.table])
        yield from ((citation, subject.id) for citation in cited)


def coverage(model: Model, pack: Pack) -> list[ClauseStatus]:
    """A pack without a list of clauses is taken to have those that its rules cite."""
    automated: dict[str, dict[str, None]] = {}
    for citation, rule in _automating(model, pack):
        if citation.pack == pack.id:
            automated.setdefault(citation.clause, {})[rule] = None
    manual: dict[str, list[Manual]] = {}
    for item in model.rules:
        if isinstance(item, Manual) and item.pack is pack:
            for citation in item.citations:
                manual.setdefault(citation.clause, []).append(item)
    informative = set(pack.clause_list.words("info"))

    def status(clause: str) -> ClauseStatus:
        items = manual.get(clause, [])
        ids = (*automated.get(clause, ()), *(item.id for item in items))
        if clause in automated:
            return ClauseStatus(pack.id, clause, "automated", ids)
        if items:
            return ClauseStatus(pack.id, clause, "manual", ids, items[0].reason)
        return ClauseStatus(pack.id, clause, "info" if clause in informative else "not_covered", ())

    return [status(clause) for clause in pack.clause_list.words("clauses") or automated | manual]
