"""How a number came about, step by step. Built afterwards, and only for the rows that are shown."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import isfinite
from typing import Any, Literal

from checker.engine.labels import case_labels, element_names
from checker.engine.names import Citation
from checker.engine.outcomes import Outcome
from checker.engine.quantities import Quantity
from checker.engine.rules import Check
from checker.engine.scopes import Input, Member, Scope
from checker.engine.world import World, one
from checker.language import terms
from checker.language.columns import Gap
from checker.language.conditions import facts
from checker.language.evaluation import Context, in_words
from checker.language.layout import RELATIONS, numeral
from checker.language.notation import Math, Symbol, Word
from checker.language.substitution import SIGNIFICANT, Substitution, Use, substitute
from checker.language.symbols import in_symbols, is_bare
from checker.language.terms import Term
from checker.language.text import Text, digits_apart, join_labels
from checker.language.types import Number, Truth, Type, Words
from checker.language.units import Unit

Origin = Literal["input", "default", "formula", "method"]


@dataclass(frozen=True)
class Line:
    """`symbols = numbers = result`. A part that would only repeat another is None."""

    symbols: Math | None
    numbers: Math | None
    result: Math
    """With its unit; a question mark if it is unknown."""


def _line(
    term: Term, context: Context, found: Substitution, shown_in: Unit, significant: int
) -> Line:
    symbols = in_symbols(term, context)
    result = typeset(found.value, term.type, shown_in, significant)
    numbers = None if found.numbers == symbols else found.numbers
    return Line(None if symbols == result else symbols, numbers, result)


def typeset(value: Any, type_: Type, shown_in: Unit, significant: int = SIGNIFICANT) -> Math:
    """A value in base units, as it is printed."""
    if isinstance(value, float) and shown_in.name != "date":
        return numeral(value, significant, shown_in).math
    return Word(in_words(value, type_, shown_in))


@dataclass(frozen=True)
class Step:
    """One member in one row. Equal steps are the same derivation, wherever they are met."""

    member: Member
    row: int
    world: World = field(repr=False)

    @property
    def name(self) -> Text:
        return self.member.name

    @property
    def symbol(self) -> Math | None:
        return self.member.symbol if self.member.written_symbol else None

    @cached_property
    def value(self) -> Any:
        """In base units, or a `Gap`."""
        return self.world.read(self.member, self.member.scope, one(self.row)).items()[0]

    @property
    def plain_value(self) -> float | str | bool | None:
        """For JSON: in kN, m, kPa and degrees, or None if it is unknown or no single value."""
        if isinstance(self.value, float):
            value = self.value / self.member.unit.canonical.factor
            return value if isfinite(value) else None
        return self.value if isinstance(self.value, str | bool) else None

    @property
    def is_printable(self) -> bool:
        return isinstance(self.member.type, Number | Words | Truth)

    @cached_property
    def quantity(self) -> Quantity | None:
        """The quantity whose formula gave the value; None if it was typed."""
        member = self.member
        if not isinstance(member, Quantity):
            return None
        typed = member.input and self.world.read(member.input, member.scope, one(self.row)).known[0]
        return None if typed else member

    @cached_property
    def origin(self) -> Origin:
        if self.quantity:
            return "formula" if self.is_printable else "method"
        if isinstance(self.member, Input):
            record = self.world.frame(self.member.scope).records[self.row] or {}
            if self.member.key not in record and type(self.value) is not Gap:
                return "default"
        return "input"

    @property
    def owner(self) -> str:
        """The element and case that the row belongs to, as in `M1, SLS2`; empty for the project."""
        return join_labels(self.owners)

    @property
    def owners(self) -> list[str]:
        scope, rows = self.member.scope, one(self.row)
        named = (
            element_names(self.world, scope, rows) if any(s.is_element for s in scope.chain) else []
        )
        return [*named, *case_labels(self.world, scope, rows)[0]]

    @property
    def address(self) -> str:
        """Its key in the project, as in `footings[M1].depth`."""
        return self.world.address(self.member.scope, self.row, self.member.key)

    @property
    def _context(self) -> Context:
        return Context(self.world, self.member.scope, one(self.row))

    @cached_property
    def _found(self) -> Substitution:
        if self.quantity is None:
            return Substitution(self.value)
        return substitute(
            self.world.term_of(self.quantity), self._context, shown_in=self.member.unit
        )

    @cached_property
    def line(self) -> Line:
        result = typeset(self.value, self.member.type, self.member.unit)
        if self.quantity is None or not self.is_printable:
            return Line(None, None, result)
        term = self.world.term_of(self.quantity)
        line = _line(term, self._context, self._found, self.member.unit, SIGNIFICANT)
        # A word is explained by its name; the key or the quantity that it came from adds nothing.
        stated = not self._found.uses or isinstance(self.member.type, Words)
        repeats = line.symbols == self.symbol or (is_bare(line.symbols) and stated)
        return Line(None if repeats else line.symbols, line.numbers, result)

    @property
    def conditions(self) -> list[Math]:
        """Why this branch of the formula was taken."""
        held = (fact for test in self._found.conditions for fact in facts(test, self._context))
        told = (in_symbols(fact, self._context) for fact in held if not _is_guard(fact))
        return list(dict.fromkeys(filter(None, told)))

    @property
    def is_copy(self) -> bool:
        """Whether it only gives another step's value a second symbol, with nothing to say of it."""
        line = self.line
        renames = isinstance(line.symbols, Symbol | None) and not line.numbers and bool(self.symbol)
        return renames and not (self.citations or self.notes or self.outside or self.errata)

    @property
    def notes(self) -> list[Text]:
        return list(dict.fromkeys(self._found.notes))

    @property
    def citations(self) -> tuple[Citation, ...]:
        return self.quantity.citations if self.quantity else ()

    def cited(self, pack: str | None = None) -> tuple[Citation, ...]:
        """One clause or none: of that pack, if several packs have the formula."""
        return tuple(sorted(self.citations, key=lambda citation: citation.pack != pack))[:1]

    @property
    def formula(self) -> str | None:
        """The formula's number in the source."""
        return self.quantity.formula if self.quantity else None

    @property
    def outside(self) -> Text | None:
        return self.quantity.outside if self.quantity else None

    @property
    def errata(self) -> list[str]:
        footnotes = (erratum for table in self._found.tables for erratum in sorted(table.footnotes))
        own = self.quantity.errata if self.quantity else ()
        return list(dict.fromkeys([*self._found.errata, *own, *footnotes]))

    def uses(self, asides: bool = False) -> list["Step"]:
        """The steps that it is computed from; with `asides`, also those read in loops and tests."""
        return _steps(self.world, self._found.uses, asides)


def _is_guard(test: Term) -> bool:
    """A condition that either holds or stops the calculation explains no choice."""
    guard = test.member if isinstance(test, terms.Load) else None
    term = guard.term if isinstance(guard, Quantity) else None
    return (
        isinstance(term, terms.Choice)
        and isinstance(term.arguments[2], terms.Stop)
        and isinstance(term.arguments[1], terms.Constant)
    )


def step_at(world: World, member: Member, scope: Scope, row: int) -> Step:
    return Step(member, int(world.climb(scope, one(row), member.scope)[0]), world)


def _steps(world: World, uses: Iterable[Use], asides: bool) -> list[Step]:
    steps = (
        step_at(world, use.member, use.scope, use.row)
        for use in uses
        if isinstance(use.member, Input | Quantity) and isinstance(use.scope, Scope)
        if asides or not use.aside
    )
    return list(dict.fromkeys(steps))


def derivation(steps: Iterable[Step]) -> list[Step]:
    """These steps and those behind them, each once and after all that it needs.

    Conditions are left out, and so are methods' intermediate objects unless they carry a label.
    """
    seen: set[Step] = set()

    def visit(step: Step) -> Iterator[Step]:
        if step in seen or isinstance(step.member.type, Truth):
            return
        seen.add(step)
        for used in step.uses():
            yield from visit(used)
        if step.is_printable or step.outside:
            yield step

    return [found for step in steps for found in visit(step)]


@dataclass(frozen=True)
class Working:
    """A check in its governing row."""

    requirement: Math | None
    """The condition in symbols."""
    steps: Sequence[Step]
    demand: Line | None = None
    relation: str | None = None
    """The sign that truly stands between demand and capacity: ≤, <, > or ≥."""
    capacity: Line | None = None
    errata: Sequence[str] = ()


def work(outcome: Outcome, world: World) -> Working | None:
    """None where the outcome has no row to work."""
    check, at = outcome.source, outcome.governing
    if at is None or not isinstance(check, Check):
        return None
    context = Context(world, at.scope, one(at.number))
    found = substitute(check.require, context)
    named = _steps(world, found.uses, asides=False)
    listed = (use for term in check.values.values() for use in substitute(term, context).uses)
    needed = derivation(named)
    # What the check lists under `values` and no printed formula names, such as the added
    # pressure behind a sum of sublayers, is worked first.
    further = [
        s for s in _steps(world, listed, False) if s not in needed and type(s.value) is not Gap
    ]
    steps = derivation([*further, *named])
    requirement = in_symbols(check.require, context)
    errata = list(dict.fromkeys([*found.errata, *check.errata]))
    if outcome.comparison is None or outcome.shown_in is None:
        return Working(requirement, steps, errata=errata)
    comparison, shown_in = check.comparisons[outcome.comparison], outcome.shown_in
    sides = comparison.demand, comparison.capacity
    holds = found.value is True
    values = [world.evaluate(side, at.scope, context.rows).values[0] for side in sides]
    significant = SIGNIFICANT if holds else digits_apart(*(v / shown_in.factor for v in values))
    demand, capacity = (
        _line(
            side, context, substitute(side, context, significant, shown_in), shown_in, significant
        )
        for side in sides
    )
    strict = "=" not in comparison.term.operation
    sign = ("<" if strict else "<=") if holds else (">=" if strict else ">")
    return Working(requirement, steps, demand, RELATIONS[sign], capacity, errata)


def steps_of(term: Term, world: World, scope: Scope, row: int) -> list[Step]:
    """The derivation of an expression, such as one that an exhibit lists under `work`."""
    uses = substitute(term, Context(world, scope, one(row))).uses
    if isinstance(term, terms.Load) and isinstance(term.type, Truth):
        return [*derivation((own := _steps(world, uses, False)[-1]).uses()), own]
    return derivation(_steps(world, uses, asides=False))


def operands(outcome: Outcome, world: World) -> tuple[list[Step], list[Step]]:
    """The steps that the demand names, and those that the capacity names."""
    check, at = outcome.source, outcome.governing
    if at is None or not isinstance(check, Check):
        return [], []
    context = Context(world, at.scope, one(at.number))

    def named(term: Term) -> list[Step]:
        return _steps(world, substitute(term, context).uses, asides=False)

    if outcome.comparison is None:
        return [], named(check.require)
    comparison = check.comparisons[outcome.comparison]
    return named(comparison.demand), named(comparison.capacity)
