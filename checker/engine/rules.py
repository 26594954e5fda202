"""Checks, checklist items, refusals, topics and exhibits, bound from their entries."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from checker.engine.documents import Entry
from checker.engine.names import Citation, PackNames, citations
from checker.engine.packs import Pack
from checker.engine.quantities import members_in
from checker.engine.scopes import Member, Scope
from checker.language import terms
from checker.language.binding import apply, bind, bind_message, logic
from checker.language.terms import Term
from checker.language.text import Text
from checker.language.types import Number, RowsOf, Truth, Type, unify
from checker.language.units import Unit, unit
from checker.wording import say

_TRUE, _FALSE = terms.Constant(Truth(), True), terms.Constant(Truth(), False)


@dataclass(frozen=True, eq=False)
class Rule:
    """What all kinds of rule have. `bind` finds every fault in it."""

    key: str
    entry: Entry
    names: PackNames
    topic: "Topic | None" = None

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.id})"

    @cached_property
    def id(self) -> str:
        return f"{self.pack.id}/{self.key}"

    @property
    def pack(self) -> Pack:
        return self.names.pack

    @property
    def scope(self) -> Scope:
        return self.names.scope

    @cached_property
    def name(self) -> Text:
        return self.entry.text("name") or Text.of(self.key)

    @cached_property
    def citations(self) -> tuple[Citation, ...]:
        return citations(self.entry, self.pack)

    @cached_property
    def clause(self) -> str:
        """The first clause that it cites."""
        return self.citations[0].clause if self.citations else ""

    @cached_property
    def level(self) -> str:
        return str(self.entry.get("level", "shall"))

    @property
    def formula(self) -> str | None:
        return self.entry.get("formula") and str(self.entry["formula"])

    @property
    def outside(self) -> Text | None:
        return self.entry.text("outside")

    @property
    def remedy(self) -> Text | None:
        return self.entry.text("remedy")

    @cached_property
    def otherwise(self) -> Text | None:
        return self.entry.text("otherwise")

    @cached_property
    def errata(self) -> tuple[str, ...]:
        """Those that it only footnotes."""
        with self.entry.blamed("errata"):
            return tuple(map(self.names.erratum, self.entry.words("errata")))

    def _expression(self, source: str, *keys: str | int, expected: Type | None = None) -> Term:
        with self.entry.blamed(*keys):
            return bind(source, self.names, expected)

    def _condition(self, key: str) -> Term:
        sources = enumerate(self.entry.words(key))
        parts = [self._expression(source, key, n, expected=Truth()) for n, source in sources]
        return logic(True, parts or [_TRUE])

    @cached_property
    def when(self) -> Term:
        return self._condition("when")

    @property
    def terms(self) -> tuple[Term, ...]:
        return (self.when,)

    @cached_property
    def needs(self) -> tuple[Member, ...]:
        return members_in(self.terms)

    def bind(self) -> None:
        _ = self.terms, self.errata


class Topic(Rule):
    """A subject that a project may not have at all."""


class Manual(Rule):
    """What only a person can confirm."""

    @property
    def reason(self) -> Text | None:
        return self.entry.text("reason")


class Refusal(Rule):
    """Inputs that contradict each other."""

    @cached_property
    def message(self) -> Term:
        with self.entry.blamed("message"):
            return bind_message(Text.of(self.entry["message"]), self.names)

    @property
    def terms(self) -> tuple[Term, ...]:
        return (self.when, self.message)


class Size(Rule):
    """Dimensions of an element that can be chosen in steps. The first leads, the rest follow."""

    @cached_property
    def inputs(self) -> tuple[Member, ...]:
        with self.entry.blamed("keys"):
            return tuple(map(self.names.typed_input, self.entry.words("keys")))

    @cached_property
    def range(self) -> tuple[Term, ...]:
        """The least, the most and the step."""
        like = self.inputs[0].type
        keys = ("least", "most", "step")
        return tuple(self._expression(self.entry[key], key, expected=like) for key in keys)

    @property
    def terms(self) -> tuple[Term, ...]:
        return (self.when, *self.range)


@dataclass(frozen=True)
class Comparison:
    """One `demand ≤ capacity` of a requirement. It counts in the rows where `guard` holds."""

    guard: Term
    term: terms.Apply

    @property
    def demand(self) -> Term:
        return self.term.arguments[self.term.operation in (">", ">=")]

    @property
    def capacity(self) -> Term:
        return self.term.arguments[self.term.operation in ("<", "<=")]


def conjuncts(term: Term) -> Iterator[Term]:
    if isinstance(term, terms.Logic) and term.conjunction:
        for argument in term.arguments:
            yield from conjuncts(argument)
    elif term is not _TRUE:
        yield term


def _comparisons(term: Term, guards: tuple[Term, ...]) -> Iterator[Comparison]:
    match term:
        case terms.Apply() if term.operation in ("<", "<=", ">", ">="):
            yield Comparison(logic(True, guards or [_TRUE]), term)
        case terms.Logic() if term.conjunction:
            for argument in term.arguments:
                yield from _comparisons(argument, guards)
        case terms.Logic():
            # Of alternatives, the first that holds is shown, or else the last.
            *earlier, last = term.arguments
            for argument in earlier:
                yield from _comparisons(argument, (*guards, argument))
                guards = (*guards, apply("not", argument))
            yield from _comparisons(last, guards)
        case terms.Choice() | terms.Reading():
            test = term.arguments[0]
            if isinstance(term, terms.Reading):
                test = terms.Reading(Truth(), (_TRUE, _FALSE), term.erratum)
            yield from _comparisons(term.arguments[-2], (*guards, test))
            yield from _comparisons(term.arguments[-1], (*guards, apply("not", test)))


class Check(Rule):
    @cached_property
    def require(self) -> Term:
        return self._condition("require")

    @cached_property
    def comparisons(self) -> tuple[Comparison, ...]:
        return tuple(_comparisons(self.require, ()))

    @cached_property
    def values(self) -> Mapping[str, Term]:
        sources = self.entry.words("values")
        return {source: self._expression(source, "values") for source in sources}

    @cached_property
    def unit(self) -> Unit | None:
        with self.entry.blamed("unit"):
            return unit(self.entry["unit"]) if "unit" in self.entry else None

    @property
    def has_utilisation(self) -> bool:
        return self.entry.flag("utilisation", otherwise=True)

    @property
    def terms(self) -> tuple[Term, ...]:
        return (self.when, self.require, *self.values.values())

    def bind(self) -> None:
        super().bind()
        sides = [comparison.demand.type for comparison in self.comparisons]
        if self.unit and sides and Number(self.unit.dimension) not in sides:
            with self.entry.blamed("unit"):
                unify(sides[0], Number(self.unit.dimension))


class Exhibit(Rule):
    """A table, a figure or a working for the report."""

    @property
    def place(self) -> str | None:
        return self.entry.get("place") and str(self.entry["place"])

    @property
    def figure(self) -> str | None:
        return self.entry.get("figure") and str(self.entry["figure"])

    @cached_property
    def rows(self) -> Term | None:
        if "rows" not in self.entry:
            return None
        term = self._expression(self.entry["rows"], "rows")
        if not isinstance(term.type, RowsOf):
            raise self.entry.error(say("rules.not_rows", name=self.entry["rows"]), "rows")
        return term

    @cached_property
    def row_scope(self) -> Scope:
        scope = self.rows.type.scope if self.rows and isinstance(self.rows.type, RowsOf) else None
        return scope if isinstance(scope, Scope) else self.scope

    @cached_property
    def columns(self) -> Mapping[str, Term]:
        names = PackNames(self.row_scope, self.pack, self.names.packs, self.names.registers)
        with self.entry.blamed("columns"):
            return {source: bind(source, names) for source in self.entry.words("columns")}

    @cached_property
    def arguments(self) -> Mapping[str, Term]:
        """A figure's. A text is written `{vi, en}`; all else is an expression."""

        def argument(key: str, written: str | Mapping[str, str]) -> Term:
            if isinstance(written, str):
                return self._expression(written, "with", key)
            with self.entry.blamed("with", key):
                return bind_message(Text.of(written), self.names)

        return {key: argument(key, written) for key, written in self.entry.get("with", {}).items()}

    @cached_property
    def work(self) -> tuple[Term, ...]:
        return tuple(self._expression(source, "work") for source in self.entry.words("work"))

    @property
    def terms(self) -> tuple[Term, ...]:
        listed = (*self.columns.values(), *self.arguments.values(), *self.work)
        return (self.when, *([self.rows] if self.rows else []), *listed)

    def bind(self) -> None:
        super().bind()
        for total in set(self.entry.words("totals")) - self.columns.keys():
            raise self.entry.error(say("rules.not_column", name=total), "totals")
