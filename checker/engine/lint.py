"""Faults of a pack that do not stop it from loading."""

from collections.abc import Iterator

from checker.engine.coverage import is_tested
from checker.engine.model import Model
from checker.engine.packs import Pack
from checker.engine.quantities import Defined, Quantity, closure, members_in
from checker.engine.rules import Check, Exhibit, Rule
from checker.language.types import Number, Truth, Words
from checker.problems import InputError, Problem
from checker.wording import say


def lint(model: Model, pack: Pack) -> list[Problem]:
    members = [member for member in model.members if member.names.pack is pack]
    rules = [rule for rule in model.rules if rule.pack is pack]
    try:
        problems = list(_unused(model, pack, members))
        for mistake in {m for q in members if isinstance(q, Quantity) for m in q.mistakes}:
            model.refuse_cycles(mistake)
    except InputError as error:
        problems = list(error.problems)
    subjects: list[Defined | Rule] = [*members, *rules]
    for subject in subjects:
        problems += (
            Problem(subject.entry.place(), say(f"rules.{fault}", name=subject.key))
            for fault in _faults(subject)
        )
        problems += _unlisted_clauses(model, subject)
    return problems


def _faults(subject: Defined | Rule) -> Iterator[str]:
    if isinstance(subject, Check) and not is_tested(subject):
        yield "untested_check"
    if isinstance(subject, Quantity) and isinstance(subject.type, Number | Words | Truth):
        if subject.name.en == subject.key and "name" not in subject.entry:
            yield "nameless"
        if "formula" in subject.entry and "examples" not in subject.entry:
            yield "untested_formula"


def _unlisted_clauses(model: Model, subject: Defined | Rule) -> Iterator[Problem]:
    for citation in subject.citations:
        cited = model.available.get(citation.pack)
        clauses = cited.clause_list.words("clauses") if cited else ("",)
        # A chapter's number, or a part of a listed clause, is a fair citation too.
        related = (
            c
            for c in clauses
            if c.startswith(citation.clause) or (c and citation.clause.startswith(c))
        )
        if clauses and not any(related):
            message = say("rules.unlisted_clause", clause=citation.clause, pack=citation.pack)
            yield Problem(subject.entry.place("clause"), message)


def _unused(model: Model, pack: Pack, members: list[Defined]) -> Iterator[Problem]:
    """What nothing reads. A library is there for others to read."""
    if pack.status == "library":
        return
    shown = {exhibit for rule in model.rules for exhibit in model.shown_with(rule)}
    for rule in model.rules:
        if isinstance(rule, Exhibit) and rule.pack is pack and not rule.place and rule not in shown:
            yield Problem(rule.entry.place(), say("rules.unused", name=rule.key))
    quantities = [member for member in model.members if isinstance(member, Quantity)]
    roots = [
        *(member for rule in model.rules for member in rule.needs),
        *(rule.scope.holder for rule in model.rules if rule.scope.holder),
        *members_in(term for quantity in quantities for term in quantity.mistakes.values()),
        *members_in(getattr(member, "label", None) for member in model.members),
    ]
    used = {id(member.entry.data) for member in closure(roots) if isinstance(member, Defined)}
    models = {member.entry.get("like") for member in members}
    for member in members:
        if id(member.entry.data) not in used and member.key not in models:
            yield Problem(member.entry.place(), say("rules.unused", name=member.key))
