"""What kind of value an expression has."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field

from checker.language.faults import ExpressionError
from checker.language.text import Text
from checker.language.units import PURE, Dimension


@dataclass(frozen=True, slots=True)
class Number:
    """A number. The literal 0 has no dimension of its own and fits any."""

    dimension: Dimension | None = PURE


@dataclass(frozen=True, slots=True)
class Truth:
    pass


@dataclass(frozen=True, slots=True)
class Words:
    """Text. Where the possible words are known, `choices` has them with their names."""

    choices: Mapping[str, Text] = field(default_factory=dict, compare=False)


@dataclass(frozen=True, slots=True)
class RowOf:
    """One row of a scope, held as its number."""

    scope: Hashable


@dataclass(frozen=True, slots=True)
class RowsOf:
    """Consecutive rows of a scope, held as by `columns.span`."""

    scope: Hashable


@dataclass(frozen=True, slots=True)
class ListOf:
    item: "Type"


@dataclass(frozen=True, slots=True)
class Record:
    """Named values gathered by `record(...)`. A field may be unknown on its own."""

    fields: tuple[tuple[str, "Type"], ...]


@dataclass(frozen=True, slots=True)
class Instance:
    """An object that a method takes or gives."""

    python_class: type


@dataclass(frozen=True, slots=True)
class Never:
    """No value: a branch that stops, or an item of an empty list. It fits any type."""


Type = Number | Truth | Words | RowOf | RowsOf | ListOf | Record | Instance | Never


def describe(type_: Type) -> Text:
    """The type in words, for an error."""
    match type_:
        case Number(dimension) if dimension and dimension != PURE:
            return Text.of(f"[{dimension.base_unit}]")
        case Number():
            return Text("số không thứ nguyên", "a pure number")
        case Truth():
            return Text("điều kiện", "a condition")
        case Words():
            return Text("chữ", "a word")
        case RowOf(scope):
            return Text(f"một dòng của {scope}", f"a row of {scope}")
        case RowsOf(scope):
            return Text(f"các dòng của {scope}", f"rows of {scope}")
        case ListOf(item):
            return Text("danh sách: {item}", "a list: {item}").fill(item=describe(item))
        case Instance(python_class):
            return Text.of(python_class.__name__)
        case _:
            return Text("bản ghi", "a record")


def unify(first: Type, second: Type) -> Type:
    """The type that both fit. Raises `ExpressionError` if there is none."""
    match first, second:
        case (Never(), _) | (Number(None), Number()):
            return second
        case (_, Never()) | (Number(), Number(None)):
            return first
        case Words(ours), Words(theirs):
            return Words({**theirs, **ours} if ours and theirs else {})
        case ListOf(ours), ListOf(theirs):
            return ListOf(unify(ours, theirs))
        case Record(ours), Record(theirs) if dict(ours).keys() == dict(theirs).keys():
            return Record(tuple((key, unify(own, dict(theirs)[key])) for key, own in ours))
        case Instance(ours), Instance(theirs) if ours is not theirs:
            return Instance(next(base for base in ours.__mro__ if issubclass(theirs, base)))
    if first != second:
        raise ExpressionError("mismatch", expected=describe(first), found=describe(second))
    return first


def comparable(type_: Type) -> Type:
    """The type of what has to be told equal or unequal."""
    if isinstance(type_, ListOf | RowsOf | Record | Instance):
        raise ExpressionError("not_single", found=describe(type_))
    return type_


def dimension_of(type_: Type) -> Dimension | None:
    """The dimension of what has to be a number."""
    if not isinstance(type_, Number):
        raise ExpressionError("not_number", found=describe(type_))
    return type_.dimension
