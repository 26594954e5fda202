"""Lays out one operation on operands that are already typeset, with the brackets it needs."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from checker.language.notation import (
    Fenced,
    Fraction,
    Math,
    Numeral,
    Operator,
    Power,
    Root,
    Symbol,
    Word,
    row,
)
from checker.language.text import Text, digits
from checker.language.units import Unit


class Binding(IntEnum):
    """How tightly a piece holds together."""

    CHOICE = 0
    OR = 1
    AND = 2
    COMPARISON = 3
    SUM = 4
    PRODUCT = 5
    STACKED = 6
    ATOM = 7


@dataclass(frozen=True, slots=True)
class Piece:
    math: Math
    binding: Binding = Binding.ATOM

    def within(self, binding: int) -> Math:
        """As an operand that has to hold together at least this tightly."""
        return self.math if self.binding >= binding else Fenced(self.math)


RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_MEMBERSHIP = {"in": Text(" là ", " is "), "not in": Text(" không phải là ", " is not ")}
_FENCES = {"abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg"}
_CONNECTIVES = {
    "and": (Binding.AND, Text(" và ", " and ")),
    "or": (Binding.OR, Text(" hoặc ", " or ")),
}


def numeral(value: float, significant: int, shown_in: Unit | None = None) -> Piece:
    """A value in base units as a bare number or, given a unit, in it and with it."""
    written = digits(value / (shown_in.factor if shown_in else 1), significant)
    math: Math = Numeral(written)
    binding = Binding.ATOM
    if "e" in written:
        mantissa, exponent = written.split("e")
        math = row(Numeral(mantissa), Operator("×"), Power(Numeral("10"), Numeral(exponent)))
        binding = Binding.PRODUCT
    if shown_in and shown_in.name == "deg":
        math, binding = row(math, Word(shown_in.label)), min(binding, Binding.STACKED)
    elif shown_in and shown_in.name:
        label = shown_in.label
        math, binding = row(math, Word(Text(f" {label.vi}", f" {label.en}"))), Binding.PRODUCT
    return Piece(math, Binding.SUM if value < 0 else binding)


def separated(pieces: Sequence[Piece], separator: Math, binding: int = 0) -> Math:
    parts = [part for piece in pieces for part in (separator, piece.within(binding))]
    return row(*parts[1:]) if pieces else Word(Text.of("—"))


def call(name: Math, operands: Sequence[Piece]) -> Piece:
    return Piece(row(name, Fenced(separated(operands, Operator(";")))), Binding.STACKED)


def lay_out(operation: str, operands: Sequence[Piece], times: str) -> Piece:
    """`times` is the sign of multiplication: a dot between symbols, a cross between numbers."""
    first, last = operands[0], operands[-1]
    match operation:
        case "+" | "-" | "join":
            sign = Operator("−" if operation == "-" else "+")
            rest = [part for o in operands[1:] for part in (sign, o.within(Binding.PRODUCT))]
            return Piece(row(first.within(Binding.SUM), *rest), Binding.SUM)
        case "*":
            return Piece(separated(operands, Operator(times), Binding.PRODUCT), Binding.PRODUCT)
        case "/":
            return Piece(Fraction(first.math, last.math), Binding.STACKED)
        case "**":
            return Piece(Power(first.within(Binding.ATOM), last.math), Binding.STACKED)
        case "negate":
            return Piece(row(Word(Text.of("−")), first.within(Binding.PRODUCT)), Binding.SUM)
        case "sqrt":
            return Piece(Root(first.math), Binding.STACKED)
        case "clamp":
            return lay_out("min", [lay_out("max", operands[:2], times), last], times)
        case "overlap":
            return Piece(Symbol("Δz"))
        case "not":
            # A condition's name may be a noun or a sentence, and only a quotation suits both.
            opening = Word(Text("không thuộc trường hợp “", "not a case of “"))
            return Piece(row(opening, first.math, Word(Text.of("”"))), Binding.COMPARISON)
        case "and" | "or":
            binding, word = _CONNECTIVES[operation]
            return Piece(separated(operands, Word(word), Binding.AND + 1), binding)
        case "in" | "not in":
            return Piece(
                row(first.math, Word(_MEMBERSHIP[operation]), last.math), Binding.COMPARISON
            )
    if operation in RELATIONS:
        related = separated(operands, Operator(RELATIONS[operation]), Binding.SUM)
        return Piece(related, Binding.COMPARISON)
    if operation in _FENCES:
        return Piece(Fenced(first.math, *_FENCES[operation]))
    return call(Word(Text.of(_FUNCTION_NAMES.get(operation, operation))), operands)
