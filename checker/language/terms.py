"""An expression whose names are resolved and whose types are checked."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any, Protocol

from checker.language.columns import ReasonKind
from checker.language.methods import Method
from checker.language.notation import Math
from checker.language.tables import Table
from checker.language.text import Text
from checker.language.types import Type
from checker.language.units import Unit


class Member(Protocol):
    """Something with a name and a value in each row of a scope: an input, a quantity, a list."""

    @property
    def scope(self) -> Hashable: ...
    @property
    def type(self) -> Type: ...
    @property
    def unit(self) -> Unit: ...
    @property
    def symbol(self) -> Math: ...


@dataclass(frozen=True, eq=False)
class Term:
    type: Type

    @property
    def parts(self) -> tuple["Term", ...]:
        """The terms directly inside this one."""
        return ()

    def walk(self) -> Iterator["Term"]:
        """This term and every one inside it."""
        pending = [self]
        while pending:
            term = pending.pop()
            yield term
            pending.extend(reversed(term.parts))


@dataclass(frozen=True, eq=False)
class Constant(Term):
    """A literal. A number is in base units; `unit` is the one it was written in."""

    value: Any
    unit: Unit | None = None


@dataclass(frozen=True, eq=False)
class Load(Term):
    """A member of the present row, or of the row that `via` refers to."""

    member: Member
    via: Term | None = None

    @property
    def parts(self) -> tuple[Term, ...]:
        return (self.via,) if self.via else ()


@dataclass(frozen=True, eq=False)
class Local(Term):
    """The variable of a `for`."""

    name: str


@dataclass(frozen=True, eq=False)
class Compound(Term):
    """A term that is computed from its `arguments`."""

    arguments: tuple[Term, ...]

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.arguments


@dataclass(frozen=True, eq=False)
class Attribute(Compound):
    """A field of a record or of a method's result."""

    name: str


@dataclass(frozen=True, eq=False)
class Apply(Compound):
    """One of `operations.OPERATIONS`."""

    operation: str


@dataclass(frozen=True, eq=False)
class Logic(Compound):
    """Three-valued `and`, or else `or`."""

    conjunction: bool


@dataclass(frozen=True, eq=False)
class Choice(Compound):
    """Arguments: a condition, the value if it holds, the value if not."""


@dataclass(frozen=True, eq=False)
class Noted(Compound):
    """A branch with a remark for the reader."""

    note: Text


@dataclass(frozen=True, eq=False)
class Message(Compound):
    """A text whose `placeholders` are filled by the arguments."""

    text: Text
    placeholders: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Stop(Compound):
    """No value, for the reason in its one argument, a `Message`."""

    kind: ReasonKind


@dataclass(frozen=True, eq=False)
class Given(Compound):
    """Whether its argument lacks no input."""


@dataclass(frozen=True, eq=False)
class Reading(Compound):
    """Arguments: the adopted and the printed reading of an erratum."""

    erratum: str


@dataclass(frozen=True, eq=False)
class Gather(Compound):
    """A list of the arguments or, with `names`, a record of them."""

    names: tuple[str, ...] | None = None


@dataclass(frozen=True, eq=False)
class Item(Compound):
    """Arguments: a list, and a position in it from 1."""


@dataclass(frozen=True, eq=False)
class Lookup(Compound):
    table: Table
    column: str


@dataclass(frozen=True, eq=False)
class Invoke(Compound):
    method: Method
    names: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Loop:
    """One `for variable in source if condition`."""

    variable: str
    source: Term
    condition: Term | None = None


@dataclass(frozen=True, eq=False)
class Over(Compound):
    """An aggregate of the arguments over loops. `at` is the abscissa of `interpolate`."""

    aggregate: str
    loops: tuple[Loop, ...]
    at: Term | None = None

    @property
    def parts(self) -> tuple[Term, ...]:
        looped = [term for loop in self.loops for term in (loop.source, loop.condition)]
        return tuple(term for term in (self.at, *looped, *self.arguments) if term)
