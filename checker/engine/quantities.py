"""The quantities that rules define. Each is bound when first needed."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from checker.engine.documents import Entry
from checker.engine.names import Citation, PackNames, citations
from checker.engine.scopes import Input, Member, Scope
from checker.language import terms
from checker.language.binding import bind, bind_message, check_words, choice
from checker.language.columns import PRECEDENCE
from checker.language.terms import Term
from checker.language.text import Text, join
from checker.language.types import ListOf, Never, Number, Type, Words, unify
from checker.language.units import Unit, unit
from checker.problems import InputError
from checker.wording import say

_DEFAULT_TOLERANCE = "1 %"


def members_in(sources: Iterable[Term | None]) -> tuple[Member, ...]:
    loads = (t for term in sources if term for t in term.walk() if isinstance(t, terms.Load))
    return tuple(dict.fromkeys(load.member for load in loads if isinstance(load.member, Member)))


def closure(members: Iterable[Member]) -> list[Member]:
    """These members and all that they are computed from."""
    found = dict.fromkeys(members)
    pending = list(found)
    while pending:
        member = pending.pop()
        for other in (*member.needs, member.scope.holder):
            if other and other not in found:
                found[other] = None
                pending.append(other)
    return list(found)


def fraction(written: str) -> float:
    """`3 %` or `0.03`."""
    return float(written.rstrip("% ")) / (100 if written.endswith("%") else 1)


@dataclass(frozen=True)
class Source:
    """Where an expression, or a list of branches, is written."""

    entry: Entry
    keys: tuple[str, ...]
    names: PackNames

    def bind(self) -> Term:
        written: Any = self.entry.data
        for key in self.keys:
            written = written[key]
        if isinstance(written, str):
            with self.entry.blamed(*self.keys):
                return bind(written, self.names)
        result: Term | None = None
        for number, branch in reversed(list(enumerate(written))):
            if ("when" in branch) == (result is None):
                raise self.entry.error(say("rules.last_branch"), *self.keys, number)
            with self.entry.blamed(*self.keys, number):
                term = self._branch(branch)
                result = choice(bind(branch["when"], self.names), term, result) if result else term
        assert result is not None
        return result

    def _branch(self, branch: Mapping[str, str]) -> Term:
        for kind in PRECEDENCE:
            if kind in branch:
                return terms.Stop(Never(), (bind_message(Text.of(branch[kind]), self.names),), kind)
        term = bind(branch["then"], self.names)
        return (
            terms.Noted(term.type, (term,), Text.of(branch["note"])) if "note" in branch else term
        )

    def redirected(self, redirect: Callable[[Member], Member]) -> "Source":
        inner = self.names.redirect
        return replace(self, names=replace(self.names, redirect=lambda m: redirect(inner(m))))


class Defined(Member):
    """A member that a rule file defines."""

    def __init__(self, scope: Scope, key: str, entry: Entry, names: PackNames) -> None:
        super().__init__(scope, key)
        self.entry = entry
        self.names = names
        self._binding = False

    @property
    def name(self) -> Text:
        return self.entry.text("name") or super().name

    @property
    def id(self) -> str:
        return f"{self.names.pack.id}/{self.key}"

    @property
    def citations(self) -> tuple[Citation, ...]:
        return citations(self.entry, self.names.pack)

    def too_deep(self) -> InputError:
        return self.entry.error(say("rules.too_deep", name=self.key))

    @contextmanager
    def _guard_against_cycles(self) -> Iterator[None]:
        if self._binding:
            raise self.entry.error(say("rules.cycle", name=self.key))
        self._binding = True
        try:
            yield
        except RecursionError:
            raise self.too_deep() from None
        finally:
            self._binding = False


class Quantity(Defined):
    """A value computed by a formula. With a `default`, the input of the same name comes first."""

    def __init__(self, scope: Scope, key: str, entry: Entry, names: PackNames) -> None:
        super().__init__(scope, key, entry, names)
        self.namesake: Input | None = scope.origin.inputs.get(key)
        self.input = self.namesake if "default" in entry else None

    @cached_property
    def _model(self) -> "Quantity | None":
        """The quantity that this one is `like`."""
        if "like" not in self.entry:
            return None
        with self.entry.blamed("like"):
            model = self.names.member(self.entry["like"])
        if not isinstance(model, Quantity) or model is self:
            raise self.entry.error(say("rules.not_quantity", name=self.entry["like"]), "like")
        return model

    @cached_property
    def _rederivation(self) -> "_Rederivation":
        return _Rederivation(self)

    @cached_property
    def source(self) -> Source:
        if self._model:
            _ = self._model.term  # finds two quantities that are each like the other
            return self._model.source.redirected(self._rederivation.redirect)
        return Source(self.entry, ("default" if "default" in self.entry else "value",), self.names)

    @cached_property
    def mistake_sources(self) -> Mapping[str, Source]:
        own = {
            m: Source(self.entry, ("mistakes", m), self.names)
            for m in self.entry.get("mistakes", ())
        }
        inherited = self._model.mistake_sources if self._model else {}
        return {m: s.redirected(self._rederivation.redirect) for m, s in inherited.items()} | own

    @cached_property
    def term(self) -> Term:
        with self._guard_against_cycles():
            return self.source.bind()

    @cached_property
    def type(self) -> Type:
        found = self.term.type
        if "default" in self.entry and self.input is None:
            raise self.entry.error(say("rules.no_such_input", name=self.key), "default")
        with self.entry.blamed("unit"):
            if choices := self.entry.get("choices"):
                declared = Words({word: Text.of(name) for word, name in choices.items()})
                check_words(unify(found, found if isinstance(found, Words) else declared), declared)
                return declared
            if self.input:
                check_words(found, self.input.type)
                unify(self.input.type, found)
                return self.input.type
            if isinstance(found, Number | Never) or "unit" in self.entry:
                measure = Number(self.unit.dimension)
                return unify(ListOf(measure) if isinstance(found, ListOf) else measure, found)
        return found

    @property
    def _template(self) -> Member | None:
        return self._model or self.namesake

    @property
    def name(self) -> Text:
        return self._template.name if self._template and "name" not in self.entry else super().name

    @property
    def unit(self) -> Unit:
        if "unit" not in self.entry and self._template:
            return self._template.unit
        return unit(self.entry.get("unit", ""))

    @property
    def written_symbol(self) -> str | None:
        inherited = self._template.written_symbol if self._template else None
        if self._model and inherited:
            inherited = _marked(inherited, self.entry.get("mark"))
        return self.entry.get("symbol") or inherited or super().written_symbol

    def _own_or_modelled(self, key: str) -> "Quantity":
        return self._model._own_or_modelled(key) if self._model and key not in self.entry else self

    @property
    def formula(self) -> str | None:
        """The formula's number in the source."""
        number: str | None = self._own_or_modelled("formula").entry.get("formula")
        return number

    @property
    def outside(self) -> Text | None:
        return self._own_or_modelled("outside").entry.text("outside")

    @property
    def assumption(self) -> Text | None:
        return self._own_or_modelled("assumption").entry.text("assumption")

    @property
    def tolerance(self) -> float:
        entry = self._own_or_modelled("tolerance").entry
        return fraction(entry.get("tolerance", _DEFAULT_TOLERANCE))

    @cached_property
    def errata(self) -> tuple[str, ...]:
        """Those that it only footnotes."""
        owner = self._own_or_modelled("errata")
        with owner.entry.blamed("errata"):
            return tuple(map(owner.names.erratum, owner.entry.words("errata")))

    @cached_property
    def needs(self) -> tuple[Member, ...]:
        return (*([self.input] if self.input else []), *members_in([self.term]))

    @cached_property
    def mistakes(self) -> Mapping[str, Term]:
        """Wrong ways to compute it. In each, its own name means its right value."""
        right = _Rederived(self, self.scope, lambda member: member, None)
        right.mistake_sources = {}
        bound = {}
        for mistake, source in self.mistake_sources.items():
            term = source.redirected(lambda member: right if member is self else member).bind()
            with source.entry.blamed(*source.keys):
                source.names.registers.mistakes.find(mistake, source.names.packs)
                unify(self.type, term.type)
            bound[mistake] = term
        return bound


def _marked(symbol: str, mark: str | None) -> str:
    return f"{symbol}_{mark}" if mark else symbol


class _Rederived(Quantity):
    """A step of a re-derivation: another quantity's formula, with some of its members swapped."""

    def __init__(
        self,
        original: Quantity,
        scope: Scope,
        redirect: Callable[[Member], Member],
        mark: str | None,
    ) -> None:
        super().__init__(scope, original.key, original.entry, original.names)
        self.namesake, self.input, self._model = original.namesake, original.input, original._model
        self.source = original.source.redirected(redirect)
        self.mistake_sources = {
            mistake: source.redirected(redirect)
            for mistake, source in original.mistake_sources.items()
        }
        self._symbol = original.written_symbol and _marked(original.written_symbol, mark)

    @property
    def written_symbol(self) -> str | None:
        return self._symbol


class _Replacement(Quantity):
    """What `with` puts in the place of a member."""

    def __init__(self, owner: Quantity, replaced: Member) -> None:
        entry = replace(owner.entry, data={"with": owner.entry["with"]})
        super().__init__(owner.scope, replaced.key, entry, owner.names)
        self.source = Source(entry, ("with", replaced.key), owner.names)
        self._replaced, self._mark = replaced, owner.entry.get("mark")

    @property
    def _template(self) -> Member:
        return self._replaced

    @property
    def written_symbol(self) -> str | None:
        written = self._replaced.written_symbol
        return written and _marked(written, self._mark)


class _Rederivation:
    """Swaps the members named under `with`, and derives again whatever is computed from them."""

    def __init__(self, owner: Quantity) -> None:
        self._owner = owner
        self._swapped: dict[Member, Member] = {}
        assert owner._model is not None
        for key in owner.entry.get("with", ()):
            with owner.entry.blamed("with", key):
                replaced = owner._model.names.member(key)
                new: Member = _Replacement(owner, replaced)
                unify(replaced.type, new.type)
            term = new.term if isinstance(new, Quantity) else None
            is_alias = isinstance(term, terms.Load) and term.via is None
            self._swapped[replaced] = members_in([term])[0] if is_alias else new
        self._replaced = frozenset(self._swapped)
        if unused := self._replaced - set(closure([owner._model])):
            message = say("rules.not_replaced", names=join(sorted(m.key for m in unused)))
            raise owner.entry.error(message, "with")
        self._refuse_unreachable(owner._model)

    def _refuse_unreachable(self, quantity: Quantity) -> None:
        """The rows of a set below cannot be derived again, and must not keep the old values."""
        for load in quantity.term.walk():
            member = load.member if isinstance(load, terms.Load) else None
            below = isinstance(member, Member) and member.scope not in self._owner.scope.chain
            if isinstance(member, Defined) and (below or member.child is not None):
                stale = self._replaced.intersection(closure([member])) - {member}
                if any(old.scope in member.scope.chain for old in stale):
                    raise self._owner.entry.error(
                        say("rules.not_rederived", name=member.key), "with"
                    )

    def redirect(self, member: Member) -> Member:
        """What is reached through a dot belongs to another row, and stays as it is."""
        if member not in self._swapped:
            self._swapped[member] = member
            if isinstance(member, Quantity):
                self._refuse_unreachable(member)
                own = (t for t in member.term.walk() if isinstance(t, terms.Load) and not t.via)
                if any(self.redirect(used) is not used for used in members_in(own)):
                    scope, mark = self._owner.scope, self._owner.entry.get("mark")
                    self._swapped[member] = _Rederived(member, scope, self.redirect, mark)
        return self._swapped[member]
