"""Puts one row's numbers into a term, so that the line can be redone with a calculator."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np

from checker.language import terms
from checker.language.columns import Gap
from checker.language.evaluation import Context, evaluate, expand, in_words, unit_of
from checker.language.layout import Piece, call, lay_out, numeral
from checker.language.notation import Math, Symbol, Word
from checker.language.operations import OPERATIONS
from checker.language.symbols import (
    LITERAL_DIGITS,
    literal,
    numeric_arguments,
    table_name,
    taken,
    telling_keys,
)
from checker.language.tables import Table
from checker.language.terms import Member, Term
from checker.language.text import Text, digits
from checker.language.types import Number, RowOf, Type
from checker.language.units import ANGLE, Unit

SIGNIFICANT = 4
_MOST_TERMS = 8
"""A sum of more terms is printed as its value; a table is the place for them."""
_MOST_TRACED = 60
_MOST_DIGITS = 15


@dataclass(frozen=True, slots=True)
class Use:
    """A member that the term read, as seen from a row of a scope."""

    member: Member
    scope: Hashable
    row: int
    aside: bool
    """Read inside a loop or for a branch that was not taken, so not part of the printed line."""


@dataclass(frozen=True, slots=True)
class _Node:
    """A value or, with an `operation`, how it follows from `operands`."""

    value: Any
    type: Type
    unit: Unit
    operation: str | None = None
    operands: tuple["_Node", ...] = ()
    exact: bool = False

    @property
    def shown_in(self) -> Unit | None:
        """Lengths, forces and stresses are bare numbers in base units; the rest keep theirs."""
        dimension = self.type.dimension if isinstance(self.type, Number) else None
        return self.unit if dimension and (dimension == ANGLE or not dimension.static) else None

    def piece(self, significant: int) -> Piece:
        if self.operation:
            return lay_out(self.operation, [o.piece(significant) for o in self.operands], "×")
        if self.exact and (self.unit.name == "%" or self.shown_in is None):
            return literal(self.value, self.type, None)
        if isinstance(self.value, float) and self.unit.name != "date":
            return numeral(self.value, LITERAL_DIGITS if self.exact else significant, self.shown_in)
        return Piece(Word(in_words(self.value, self.type, self.unit)))

    def redone(self, significant: int) -> Any:
        """What a reader gets from the printed numbers."""
        if self.operation:
            values = [np.array([o.redone(significant)]) for o in self.operands]
            compute = OPERATIONS[self.operation].compute
            return (reduce(compute, values) if self.operation == "+" else compute(*values))[0]
        if self.exact or self.unit.name == "date" or not np.isfinite(self.value):
            return self.value
        factor = self.shown_in.factor if self.shown_in else 1
        return float(digits(self.value / factor, significant)) * factor


@dataclass
class Substitution:
    """A term worked for one row, and all that went into it."""

    value: Any = None
    numbers: Math | None = None
    """None where the line would be the value alone."""
    conditions: list[Term] = field(default_factory=list)
    """The tests that held on the way to the branch taken."""
    notes: list[Text] = field(default_factory=list)
    uses: list[Use] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    errata: list[str] = field(default_factory=list)


def substitute(
    term: Term, context: Context, significant: int = SIGNIFICANT, shown_in: Unit | None = None
) -> Substitution:
    """Work a term for the one row of a context.

    Operands get as many digits as it takes for the line to give the result as it is printed:
    to `significant` digits, in the unit `shown_in`.
    """
    found = Substitution()
    walk = _Walk(found, context)
    node = walk.node(term)
    found.value = node.value
    if node.operation and type(node.value) is not Gap:
        factor = (shown_in or node.unit).factor
        found.numbers = node.piece(_enough_digits(node, significant, factor)).math
    elif isinstance(looked_up := walk.unwrapped(term), terms.Lookup | terms.Invoke):
        keys = (
            telling_keys(looked_up)
            if isinstance(looked_up, terms.Lookup)
            else numeric_arguments(looked_up)
        )
        known = [n for key in keys if type((n := walk.leaf(key)).value) is not Gap]
        name = table_name(looked_up) if isinstance(looked_up, terms.Lookup) else Symbol("f")
        found.numbers = call(name, [n.piece(significant) for n in known]).math if known else None
    return found


def _enough_digits(node: _Node, significant: int, factor: float) -> int:
    if not isinstance(node.value, float):
        return significant
    if not np.isfinite(node.value):
        return significant
    printed = digits(node.value / factor, significant)
    with np.errstate(all="ignore"):
        for count in range(significant, _MOST_DIGITS):
            redone = float(node.redone(count)) / factor
            # A result that is exactly halfway may be rounded either way.
            near = (redone * (1 + nudge) for nudge in (0, 1e-12, -1e-12))
            if np.isfinite(redone) and printed in (digits(each, significant) for each in near):
                return count
    return significant + 2


@dataclass(frozen=True)
class _Walk:
    found: Substitution
    context: Context
    aside: bool = False

    def leaf(self, term: Term) -> _Node:
        value = evaluate(term, self.context).items()[0]
        return _Node(value, term.type, unit_of(term), exact=isinstance(term, terms.Constant))

    def unwrapped(self, term: Term) -> Term:
        while isinstance(term, terms.Choice | terms.Reading | terms.Noted):
            inner = (
                term.arguments[0] if isinstance(term, terms.Noted) else taken(term, self.context)
            )
            if inner is None:
                break
            term = inner
        return term

    def node(self, term: Term) -> _Node:
        match term:
            case terms.Load():
                self._load(term)
            case terms.Choice() | terms.Reading():
                return self._branch(term)
            case terms.Noted():
                self.found.notes.append(term.note)
                return self.node(term.arguments[0])
            case terms.Logic():
                self._logic(term)
            case terms.Over():
                return self._over(term)
            case terms.Lookup():
                self._lookup(term)
            case terms.Compound():
                operands = tuple(self.node(argument) for argument in term.arguments)
                numeric = all(isinstance(operand.type, Number) for operand in operands)
                if isinstance(term, terms.Apply) and numeric and term.operation != "overlap":
                    return self._joined(term, term.operation, operands)
        return self.leaf(term)

    def _joined(self, term: Term, operation: str, operands: tuple[_Node, ...]) -> _Node:
        whole = self.leaf(term)
        return _Node(whole.value, whole.type, whole.unit, operation, operands)

    def _load(self, term: terms.Load) -> None:
        scope, row = self.context.scope, int(self.context.rows[0])
        if term.via:
            assert isinstance(term.via.type, RowOf)
            scope, row = term.via.type.scope, self.node(term.via).value
        if type(row) is int:
            self.found.uses.append(Use(term.member, scope, row, self.aside))

    def _branch(self, term: terms.Choice | terms.Reading) -> _Node:
        branch = taken(term, self.context)
        if isinstance(term, terms.Reading):
            self.found.errata.append(term.erratum)
        else:
            holds = branch is term.arguments[1]
            _Walk(self.found, self.context, self.aside or not holds).node(term.arguments[0])
            if holds and not self.aside:
                self.found.conditions.append(term.arguments[0])
        return self.node(branch) if branch else self.leaf(term)

    def _logic(self, term: terms.Logic) -> None:
        for argument in term.arguments:
            if self.node(argument).value is (not term.conjunction):
                return

    def _lookup(self, term: terms.Lookup) -> None:
        def printed(erratum: str) -> bool:
            self.found.errata.append(erratum)
            return self.context.world.reads_printed(erratum)

        self.found.tables.append(term.table)
        keys = [evaluate(argument, self.context) for argument in term.arguments]
        with np.errstate(all="ignore"):
            term.table.read(term.column, keys, printed)
        for argument, key in zip(term.arguments, keys, strict=True):
            _Walk(self.found, self.context, self.aside or not key.known[0]).node(argument)

    def _over(self, term: terms.Over) -> _Node:
        if term.at:
            self.node(term.at)
        _Walk(self.found, self.context, aside=True).node(term.loops[0].source)
        with np.errstate(all="ignore"):
            passes = expand(term.loops, self.context).context
        items = []
        for position in range(len(passes) if len(passes) <= _MOST_TRACED else 0):
            walk = _Walk(self.found, passes.take(np.array([position])), aside=True)
            items.append(tuple(walk.node(argument) for argument in term.arguments))
        if term.aggregate in ("sum", "weighted"):
            # A layer that lies outside the range adds nothing, and would only lengthen the line.
            items = [item for item in items if item[-1].value != 0] or items[:1]
        if not 1 <= len(items) <= _MOST_TERMS or type(self.leaf(term).value) is Gap:
            return self.leaf(term)
        firsts = tuple(item[0] for item in items)

        def joined(operation: str, operands: tuple[_Node, ...]) -> _Node:
            return self._joined(term, operation, operands)

        match term.aggregate:
            case "sum" | "mean" | "weighted" | "min" | "max" if len(items) == 1:
                return firsts[0]
            case "sum":
                return joined("+", firsts)
            case "min" | "max":
                return joined(term.aggregate, firsts)
            case "mean":
                count = self.leaf(terms.Constant(Number(), float(len(items))))
                return joined("/", (joined("+", firsts), count))
            case "weighted":
                products = tuple(joined("*", item) for item in items)
                weights = tuple(item[1] for item in items)
                return joined("/", (joined("+", products), joined("+", weights)))
        return self.leaf(term)
