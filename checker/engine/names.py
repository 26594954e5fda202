"""What the names in a pack's expressions mean."""

import importlib
import pkgutil
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Generic, TypeVar

import checker.mechanics
from checker.engine.documents import Entry
from checker.engine.packs import Pack
from checker.engine.scopes import Member, Scope
from checker.language.faults import unknown_name
from checker.language.tables import Table
from checker.language.text import Text
from checker.wording import say

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Citation:
    pack: str
    clause: str


def citations(entry: Entry, pack: Pack) -> tuple[Citation, ...]:
    """An entry's clauses. `other/1.2` cites another pack."""
    parts = (clause.rpartition("/") for clause in entry.words("clause"))
    return tuple(Citation(cited or pack.id, clause) for cited, _, clause in parts)


@dataclass(frozen=True, eq=False)
class Erratum:
    id: str
    """With its pack, as in `tcvn9362/E8`."""
    citations: tuple[Citation, ...]
    printed: Text
    adopted: Text
    evidence: Text
    confidence: str
    impossible: bool

    @property
    def is_doubtful(self) -> bool:
        """Whether a verdict has to stand under both readings."""
        return self.confidence != "certain" and not self.impossible


@dataclass
class Register(Generic[T]):
    """Things that packs define by name. A pack sees its own, then those of the packs it uses."""

    entries: dict[tuple[str, str], T] = field(default_factory=dict)

    def add(self, pack: Pack, name: str, entry: Entry, value: T) -> None:
        if (pack.id, name) in self.entries:
            raise entry.error(say("rules.defined_twice", name=name))
        self.entries[pack.id, name] = value

    def find(self, name: str, packs: tuple[str, ...]) -> T:
        """`other/name` asks for that pack's."""
        owner, _, key = name.rpartition("/")
        for pack in (owner, *packs) if owner else packs:
            if (pack, key) in self.entries:
                return self.entries[pack, key]
        raise unknown_name(name, (key for pack, key in self.entries if pack in packs))


@dataclass
class Registers:
    tables: Register[Table] = field(default_factory=Register)
    errata: Register[Erratum] = field(default_factory=Register)
    mistakes: Register[Text] = field(default_factory=Register)


@cache
def exported(package: str, module: str) -> Mapping[str, Callable[..., Any]]:
    """What a module of one of our packages lists in `__all__`: all that a rule can reach."""
    modules = [
        info.name for info in pkgutil.iter_modules(importlib.import_module(package).__path__)
    ]
    if module not in modules:
        raise unknown_name(module, modules)
    loaded = importlib.import_module(f"{package}.{module}")
    return {name: getattr(loaded, name) for name in getattr(loaded, "__all__", ())}


@dataclass(frozen=True)
class PackNames:
    """Names as a pack sees them from a scope. `redirect` swaps members in a re-derivation."""

    scope: Scope
    pack: Pack
    packs: tuple[str, ...]
    registers: Registers
    redirect: Callable[[Member], Member] = lambda member: member

    def member(self, name: str) -> Member:
        return self.redirect(self.scope.find(name, self.packs))

    def attribute(self, scope: Hashable, name: str) -> Member:
        assert isinstance(scope, Scope)
        return scope.find(name, self.packs, through_dot=True)

    def typed_input(self, name: str) -> Member:
        for scope in self.scope.chain:
            if name in scope.inputs:
                return scope.inputs[name]
        raise unknown_name(name, self.scope.origin.inputs)

    def table(self, name: str) -> Table:
        return self.registers.tables.find(name, self.packs)

    def erratum(self, name: str) -> str:
        return self.registers.errata.find(name, self.packs).id

    def method(self, module: str, name: str) -> Callable[..., Any]:
        methods = exported(checker.mechanics.__name__, module)
        if name not in methods:
            raise unknown_name(name, methods)
        return methods[name]
