"""Operators and functions that work row by row: their dimensions and their arithmetic."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from checker.language.columns import Mask, Values, array_of
from checker.language.types import Number, Truth, Type, comparable, dimension_of, unify
from checker.language.units import ANGLE, PURE, Dimension

_RELATIVE_NOISE = 1e-9
_ABSOLUTE_NOISE = 1e-15
Typing = Callable[[Sequence[Type]], Type]


@dataclass(frozen=True, slots=True)
class Operation:
    """`parameters` names the arguments; a last `...` stands for any number more."""

    parameters: tuple[str, ...]
    typing: Typing
    compute: Callable[..., Any]


def equal(first: Any, second: Any) -> Mask:
    """Equal but for floating-point noise. Infinity equals nothing."""
    with np.errstate(invalid="ignore"):
        apart = np.abs(first - second)
    scale = np.maximum(np.abs(first), np.abs(second))
    return np.asarray(np.isfinite(apart) & (apart <= _RELATIVE_NOISE * scale + _ABSOLUTE_NOISE))


def at_most(first: Any, second: Any) -> Mask:
    return np.asarray((first < second) | equal(first, second))


def below(first: Any, second: Any) -> Mask:
    return np.asarray((first < second) & ~equal(first, second))


def _same(first: Values, second: Values) -> Mask:
    return equal(first, second) if first.dtype == np.float64 else np.asarray(first == second)


def _among(items: Values, lists: Values) -> Mask:
    def found(item: Any, options: tuple[Any, ...]) -> bool:
        if isinstance(item, float):
            return bool(equal(item, np.array(options)).any())
        return item in options

    pairs = zip(items.tolist(), lists, strict=True)
    return array_of([bool(options) and found(item, options) for item, options in pairs], np.bool_)


def _subtract(first: Values, second: Values) -> Values:
    """What is left of equal numbers is zero, so that noise cannot come out as a sign."""
    return np.where(equal(first, second), 0.0, first - second)


def _whole(rounding: Callable[[Values], Values]) -> Callable[[Values], Values]:
    return lambda x: np.where(equal(x, np.round(x)), np.round(x), rounding(x))


def _overlap(top: Values, bottom: Values, other_top: Values, other_bottom: Values) -> Values:
    return np.maximum(_subtract(np.minimum(bottom, other_bottom), np.maximum(top, other_top)), 0)


def _sine(angle: Values) -> Values:
    return np.where(angle % 180 == 0, 0.0, np.sin(np.radians(angle)))


def _cosine(angle: Values) -> Values:
    return _sine(90 - angle)


def _alike(types: Sequence[Type]) -> Type:
    return Number(dimension_of(reduce(unify, types)))


def _ordered(types: Sequence[Type]) -> Type:
    _alike(types)
    return Truth()


def _comparable(types: Sequence[Type]) -> Type:
    comparable(unify(*types))
    return Truth()


def _product(power: int) -> Typing:
    def typing(types: Sequence[Type]) -> Type:
        first, second = map(dimension_of, types)
        return Number(None if first is None or second is None else first * second**power)

    return typing


def _root(types: Sequence[Type]) -> Type:
    dimension = dimension_of(types[0])
    return Number(dimension and dimension**0.5)


def _maps(takes: Dimension, gives: Dimension, compute: Callable[[Values], Any]) -> Operation:
    def typing(types: Sequence[Type]) -> Type:
        unify(Number(takes), types[0])
        return Number(gives)

    return Operation(("x",), typing, compute)


_TWO = ("a", "b")

OPERATORS = {
    "+": Operation(_TWO, _alike, np.add),
    "-": Operation(_TWO, _alike, _subtract),
    "*": Operation(_TWO, _product(1), np.multiply),
    "/": Operation(_TWO, _product(-1), np.divide),
    "**": Operation(_TWO, lambda types: unify(Number(), _alike(types)), np.power),
    "negate": Operation(("x",), _alike, np.negative),
    "not": Operation(("x",), lambda types: unify(Truth(), types[0]), np.logical_not),
    "<": Operation(_TWO, _ordered, below),
    "<=": Operation(_TWO, _ordered, at_most),
    ">": Operation(_TWO, _ordered, lambda a, b: below(b, a)),
    ">=": Operation(_TWO, _ordered, lambda a, b: at_most(b, a)),
    "==": Operation(_TWO, _comparable, _same),
    "!=": Operation(_TWO, _comparable, lambda a, b: ~_same(a, b)),
    "in": Operation(_TWO, lambda _: Truth(), _among),
    "not in": Operation(_TWO, lambda _: Truth(), lambda a, b: ~_among(a, b)),
    "join": Operation(_TWO, lambda types: unify(*types), np.add),
}

FUNCTIONS = {
    "sqrt": Operation(("x",), _root, np.sqrt),
    "abs": Operation(("x",), _alike, np.abs),
    "exp": _maps(PURE, PURE, np.exp),
    "ln": _maps(PURE, PURE, np.log),
    "log10": _maps(PURE, PURE, np.log10),
    "floor": _maps(PURE, PURE, _whole(np.floor)),
    "ceil": _maps(PURE, PURE, _whole(np.ceil)),
    "sin": _maps(ANGLE, PURE, _sine),
    "cos": _maps(ANGLE, PURE, _cosine),
    "tan": _maps(ANGLE, PURE, lambda angle: _sine(angle) / _cosine(angle)),
    "cot": _maps(ANGLE, PURE, lambda angle: _cosine(angle) / _sine(angle)),
    "asin": _maps(PURE, ANGLE, lambda x: np.degrees(np.arcsin(x))),
    "acos": _maps(PURE, ANGLE, lambda x: np.degrees(np.arccos(x))),
    "atan": _maps(PURE, ANGLE, lambda x: np.degrees(np.arctan(x))),
    "rad": _maps(ANGLE, PURE, np.radians),
    "min": Operation((*_TWO, "..."), _alike, lambda *all_: reduce(np.minimum, all_)),
    "max": Operation((*_TWO, "..."), _alike, lambda *all_: reduce(np.maximum, all_)),
    "clamp": Operation(("x", "low", "high"), _alike, np.clip),
    "overlap": Operation(("top1", "bottom1", "top2", "bottom2"), _alike, _overlap),
}

OPERATIONS = OPERATORS | FUNCTIONS
