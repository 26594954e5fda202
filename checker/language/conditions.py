"""Cuts a condition down to what decides it in one row, so that it reads as a reason."""

from collections.abc import Iterator
from dataclasses import replace

from checker.language import terms
from checker.language.evaluation import Context, evaluate
from checker.language.terms import Term
from checker.language.types import Truth, Words

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "in": "not in"}
_NEGATED |= {opposite: operation for operation, opposite in _NEGATED.items()}


def negated(term: Term) -> Term:
    """The opposite condition, with the negation moved inwards as far as it goes."""
    match term:
        case terms.Apply(operation="not"):
            return term.arguments[0]
        case terms.Apply() if term.operation in _NEGATED:
            return replace(term, operation=_NEGATED[term.operation])
        case terms.Logic():
            return terms.Logic(Truth(), tuple(map(negated, term.arguments)), not term.conjunction)
    return terms.Apply(Truth(), (term,), "not")


def operands(term: terms.Logic) -> Iterator[Term]:
    """Those of `a and (b and c)` are three."""
    for argument in term.arguments:
        if isinstance(argument, terms.Logic) and argument.conjunction == term.conjunction:
            yield from operands(argument)
        else:
            yield argument


def _value(term: Term, context: Context) -> object:
    return evaluate(term, context).items()[0]


def facts(term: Term, context: Context) -> Iterator[Term]:
    """Why a condition holds: every part of an `and`, and the first part of an `or` that does.

    That an input is given, or that some row of a list has a property, tells a reader nothing
    that the formula does not, and is left out.
    """
    match term:
        case terms.Logic(conjunction=True):
            for argument in term.arguments:
                yield from facts(argument, context)
        case terms.Logic():
            held = next((a for a in term.arguments if _value(a, context) is True), None)
            yield from facts(held, context) if held else ()
        case terms.Apply(operation="not", arguments=(terms.Logic() | terms.Apply() as inner,)):
            yield from facts(negated(inner), context)
        case terms.Apply(operation="!=" | "in" | "not in", arguments=(subject, _)) if isinstance(
            subject.type, Words
        ):
            word = terms.Constant(subject.type, _value(subject, context))
            yield terms.Apply(Truth(), (subject, word), "==")
        case terms.Given() | terms.Over() | terms.Apply(arguments=(terms.Over(),)):
            return
        case _:
            yield term


def _is_switch(term: Term) -> bool:
    """Whether it compares nothing, and only says which case this is."""
    if isinstance(term, terms.Logic) or (isinstance(term, terms.Apply) and term.operation == "not"):
        return all(map(_is_switch, term.arguments))
    return isinstance(term, terms.Load | terms.Given)


def in_force(term: terms.Logic, context: Context) -> list[Term]:
    """The operands of a requirement that bind this row.

    In `not round or e <= r`, the first part only switches the second on or off.
    """

    def is_off(part: Term) -> bool:
        if not term.conjunction:
            return _is_switch(part) and _value(part, context) is False
        if not isinstance(part, terms.Logic) or _is_switch(part):
            return False
        return any(_is_switch(each) and _value(each, context) is True for each in operands(part))

    every = list(operands(term))
    return every if _is_switch(term) else [part for part in every if not is_off(part)] or every
