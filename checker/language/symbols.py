"""Typesets a term in symbols."""

import math
from collections.abc import Sequence

from checker.language import terms
from checker.language.conditions import in_force, negated, operands
from checker.language.evaluation import Context, evaluate, in_words
from checker.language.layout import Binding, Piece, call, lay_out, numeral, separated
from checker.language.notation import (
    Math,
    Numeral,
    Operator,
    Row,
    Symbol,
    Word,
    reads_as_symbol,
    row,
    symbol,
)
from checker.language.terms import Term
from checker.language.text import Text
from checker.language.types import ListOf, Number, Type, Words
from checker.language.units import Unit, unit

LITERAL_DIGITS = 10
_SIGMA = Word(Text.of("Σ"))
_QUANTIFIERS = {
    "any": Text("có trường hợp ", "in some case "),
    "none": Text("không có trường hợp ", "in no case "),
    "all": Text("mọi trường hợp có ", "in every case "),
}
_SOME = Word(Text("có ", "there is a "))
_AS_WORDS = {"==": "in", "!=": "not in"}
_COMPUTED = Word(Text("trị tính được", "computed value"))
_ASCENDING = (Operator("<"), Operator("≤"))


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
        if len(items) > 2:
            items[:-1] = [Piece(separated(items[:-1], Word(Text.of(", "))))]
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
            return _applied(term, context)
        case terms.Logic():
            return _connected(term, context)
        case terms.Choice() | terms.Reading() if context and (branch := taken(term, context)):
            return _piece(branch, context)
        case terms.Reading() | terms.Noted():
            return _piece(term.arguments[0], context)
        case terms.Choice():
            test, then, otherwise = (p.within(Binding.OR) for p in _pieces(term.arguments, None))
            words = Word(Text(" nếu ", " if ")), Word(Text(", ngược lại ", ", otherwise "))
            return Piece(row(then, words[0], test, words[1], otherwise), Binding.CHOICE)
        case terms.Given():
            return _presence(term, Text("có số liệu về ", "there are data on "), context)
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


def _applied(term: terms.Apply, context: Context | None) -> Piece:
    first, last = term.arguments[0], term.arguments[-1]
    match term.operation, last:
        case "not", terms.Given():
            return _presence(last, Text("không có số liệu về ", "there are no data on "), context)
        case "not", terms.Over(aggregate="any"):
            return _quantified("none", last)
        case "not", terms.Logic() | terms.Apply():
            return _piece(negated(last), context)
        case "!=", terms.Constant(value="none"):
            return Piece(row(_SOME, _piece(first, context).math), Binding.COMPARISON)
        case "==" | "!=", _ if isinstance(first.type, Words):
            return lay_out(_AS_WORDS[term.operation], _pieces(term.arguments, context), "")
        case "*", terms.Attribute() if isinstance(first, terms.Load) and not in_symbols(last):
            # Without this the line would be two bare numbers, with no word on the factor.
            return lay_out("*", [_piece(first, context), Piece(_COMPUTED)], "·")
    return lay_out(term.operation, _pieces(term.arguments, context), "·")


def _presence(term: terms.Given, words: Text, context: Context | None) -> Piece:
    subject = term.arguments[0]
    if isinstance(subject, terms.Load) and subject.member.symbol == Symbol("") and subject.via:
        subject = subject.via
    return Piece(row(Word(words), _piece(subject, context).math), Binding.COMPARISON)


def _connected(term: terms.Logic, context: Context | None) -> Piece:
    pieces: list[Piece] = []
    for piece in _pieces(in_force(term, context) if context else list(operands(term)), context):
        if pieces and term.conjunction and (chain := _chained(pieces[-1].math, piece.math)):
            pieces[-1] = Piece(chain, Binding.COMPARISON)
        else:
            pieces.append(piece)
    return lay_out("and" if term.conjunction else "or", pieces, "") if pieces[1:] else pieces[0]


def _chained(lower: Math, upper: Math) -> Math | None:
    """`a ≤ x` and `x ≤ b` as `a ≤ x ≤ b`."""
    if not (isinstance(lower, Row) and isinstance(upper, Row)):
        return None
    below, above = (
        [n for n, part in enumerate(r.items) if part in _ASCENDING] for r in (lower, upper)
    )
    if len(below) == len(above) == 1 and lower.items[below[0] + 1 :] == upper.items[: above[0]]:
        return row(lower, *upper.items[above[0] :])
    return None


def table_name(term: terms.Lookup) -> Math:
    return Word(Text(term.table.name.vi + " ", term.table.name.en + " "))


def telling_keys(term: terms.Lookup) -> list[Term]:
    """A word written in the rule picks a row for the engine, and has no name for the reader."""
    return [
        k for k in term.arguments if not isinstance(k, terms.Constant) or type(k.value) is float
    ]


def numeric_arguments(term: terms.Compound) -> list[Term]:
    return [argument for argument in term.arguments if isinstance(argument.type, Number)]


def _quantified(quantifier: str, term: terms.Over) -> Piece:
    """Of a compound condition over a list, the rule's name is the only readable account."""
    condition = _piece(term.arguments[0], None)
    if condition.binding < Binding.COMPARISON:
        raise _Nameless
    return Piece(row(Word(_QUANTIFIERS[quantifier]), condition.math), Binding.COMPARISON)


def _over(term: terms.Over, context: Context | None) -> Piece:
    if term.at:
        return call(Symbol("f"), [_piece(term.at, context)])
    if term.aggregate in ("count", "distinct"):
        return Piece(Symbol("n"))
    items = _pieces(term.arguments, None)

    def total(item: Piece) -> Piece:
        return Piece(row(_SIGMA, item.within(Binding.STACKED)), Binding.PRODUCT)

    match term.aggregate:
        case "sum" if items[0].math == Symbol("i"):
            # The sum of the number of the one row that matches is a search, not a formula.
            raise _Nameless
        case "sum":
            return total(items[0])
        case "mean":
            return lay_out("/", [total(items[0]), Piece(Symbol("n"))], "")
        case "weighted":
            return lay_out("/", [total(lay_out("*", items, "·")), total(items[1])], "")
        case "min" | "max":
            return call(Word(Text.of(term.aggregate)), items)
        case "any" | "all":
            return _quantified(term.aggregate, term)
    return items[0]


def is_bare(math_: Math | None) -> bool:
    """Whether a line would only repeat a name or a number."""
    return math_ is None or isinstance(math_, Symbol | Word | Numeral)
