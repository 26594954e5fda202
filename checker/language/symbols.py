"""Typesets a term in symbols."""

import math
from collections.abc import Sequence

from checker.language import terms
from checker.language.evaluation import Context, evaluate, in_words
from checker.language.layout import Binding, Piece, call, lay_out, numeral, separated
from checker.language.notation import Math, Numeral, Symbol, Word, reads_as_symbol, row, symbol
from checker.language.terms import Term
from checker.language.text import Text
from checker.language.types import ListOf, Number, Type
from checker.language.units import Unit, unit

LITERAL_DIGITS = 10
_SIGMA = Word(Text.of("Σ"))
_QUANTIFIERS = {"any": Text("có ", "any "), "all": Text("mọi ", "every ")}


class _Nameless(Exception):
    """The term has a part with no symbol that would read in both languages."""


def in_symbols(term: Term, context: Context | None = None) -> Math | None:
    """The formula or, for the one row of a context, the branch of it that is taken.

    None if it cannot be put in symbols, as for a field of a method's result.
    """
    try:
        return _piece(term, context).math
    except _Nameless:
        return None


def taken(term: Term, context: Context) -> Term | None:
    """The branch of a choice or reading that the one row takes, if that is known."""
    if isinstance(term, terms.Reading):
        return term.arguments[context.world.reads_printed(term.erratum)]
    assert isinstance(term, terms.Choice)
    condition = evaluate(term.arguments[0], context)
    return term.arguments[1 if condition.values[0] else 2] if condition.known[0] else None


def literal(value: object, type_: Type, written_in: Unit | None) -> Piece:
    if isinstance(value, tuple) and isinstance(type_, ListOf):
        items = [literal(item, type_.item, written_in) for item in value]
        return Piece(separated(items, Word(Text(" hoặc ", " or "))), Binding.OR)
    if isinstance(value, float):
        is_pi = value == math.pi
        return Piece(Symbol("π")) if is_pi else numeral(value, LITERAL_DIGITS, written_in)
    return Piece(Word(in_words(value, type_, unit(""))))


def _pieces(parts: Sequence[Term], context: Context | None) -> list[Piece]:
    return [_piece(part, context) for part in parts]


def _piece(term: Term, context: Context | None) -> Piece:
    match term:
        case terms.Constant():
            return literal(term.value, term.type, term.unit)
        case terms.Load():
            return Piece(term.member.symbol)
        case terms.Local() | terms.Attribute() if term.name and reads_as_symbol(term.name):
            return Piece(symbol(term.name))
        case terms.Apply():
            return lay_out(term.operation, _pieces(term.arguments, context), "·")
        case terms.Logic():
            return lay_out(
                "and" if term.conjunction else "or", _pieces(term.arguments, context), ""
            )
        case terms.Choice() | terms.Reading() if context and (branch := taken(term, context)):
            return _piece(branch, context)
        case terms.Reading() | terms.Noted():
            return _piece(term.arguments[0], context)
        case terms.Choice():
            test, then, otherwise = (p.within(Binding.OR) for p in _pieces(term.arguments, None))
            words = Word(Text(" nếu ", " if ")), Word(Text(", ngược lại ", ", otherwise "))
            return Piece(row(then, words[0], test, words[1], otherwise), Binding.CHOICE)
        case terms.Given():
            subject = term.arguments[0]
            if (
                isinstance(subject, terms.Load)
                and subject.member.symbol == Symbol("")
                and subject.via
            ):
                subject = subject.via
            given = row(Word(Text("đã cho ", "given: ")), _piece(subject, context).math)
            return Piece(given, Binding.COMPARISON)
        case terms.Gather() if term.names is None:
            return Piece(
                separated(_pieces(term.arguments, context), Word(Text.of(", "))), Binding.OR
            )
        case terms.Lookup():
            keys = _pieces(telling_keys(term), context)
            return call(table_name(term), keys) if keys else Piece(Word(term.table.name))
        case terms.Invoke() if numbers := numeric_arguments(term):
            return call(Symbol("f"), _pieces(numbers, context))
        case terms.Over():
            return _over(term, context)
    raise _Nameless


def table_name(term: terms.Lookup) -> Math:
    return Word(Text(term.table.name.vi + " ", term.table.name.en + " "))


def telling_keys(term: terms.Lookup) -> list[Term]:
    """A word written in the rule picks a row for the engine, and has no name for the reader."""
    return [
        k for k in term.arguments if not isinstance(k, terms.Constant) or type(k.value) is float
    ]


def numeric_arguments(term: terms.Compound) -> list[Term]:
    return [argument for argument in term.arguments if isinstance(argument.type, Number)]


def _over(term: terms.Over, context: Context | None) -> Piece:
    if term.at:
        return call(Symbol("f"), [_piece(term.at, context)])
    if term.aggregate in ("count", "distinct"):
        return Piece(Symbol("n"))
    items = _pieces(term.arguments, None)

    def total(item: Piece) -> Piece:
        return Piece(row(_SIGMA, item.within(Binding.STACKED)), Binding.PRODUCT)

    match term.aggregate:
        case "sum":
            return total(items[0])
        case "mean":
            return lay_out("/", [total(items[0]), Piece(Symbol("n"))], "")
        case "weighted":
            return lay_out("/", [total(lay_out("*", items, "·")), total(items[1])], "")
        case "min" | "max":
            return call(Word(Text.of(term.aggregate)), items)
        case "any" | "all":
            return call(Word(_QUANTIFIERS[term.aggregate]), items)
    return items[0]


def is_bare(math_: Math | None) -> bool:
    """Whether a line would only repeat a name or a number."""
    return math_ is None or isinstance(math_, Symbol | Word | Numeral)
