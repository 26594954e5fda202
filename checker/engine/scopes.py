"""Scopes, the kinds of row that rules are about, and the members that their rows have."""

from collections.abc import Iterator
from functools import cached_property

from checker.intake.schema import ROOT, Field, Kind
from checker.language.faults import unknown_name
from checker.language.notation import Math, Symbol, Word, reads_as_symbol, symbol
from checker.language.text import Text
from checker.language.types import ListOf, Number, RowOf, RowsOf, Truth, Type, Words
from checker.language.units import Unit, unit
from checker.wording import say


class Member:
    """Something with a value in each row of a scope."""

    def __init__(self, scope: "Scope", key: str) -> None:
        self.scope = scope
        self.key = key

    def __repr__(self) -> str:
        return f"{self.scope}.{self.key}"

    @property
    def type(self) -> Type:
        raise NotImplementedError

    @property
    def name(self) -> Text:
        return Text.of(self.key)

    @property
    def unit(self) -> Unit:
        """The unit in which it is shown."""
        return unit("")

    @property
    def written_symbol(self) -> str | None:
        return self.key if reads_as_symbol(self.key) else None

    @property
    def symbol(self) -> Math:
        """Its symbol or, failing that, its name as part of a sentence."""
        if (written := self.written_symbol) and self.type != Truth():
            return symbol(written)
        return Word(self.name.uncapitalised)

    @property
    def child(self) -> "Scope | None":
        """The scope of the rows that it holds, if it is a list, a set or an object."""
        return None

    @property
    def needs(self) -> tuple["Member", ...]:
        """The members that it is computed from."""
        return ()


class Builtin(Member):
    """What every row has without a rule or an input to say so."""

    def __init__(self, scope: "Scope", key: str, type_: Type) -> None:
        super().__init__(scope, key)
        self._type = type_

    @property
    def type(self) -> Type:
        return self._type

    @property
    def is_self(self) -> bool:
        return isinstance(self.type, RowOf)

    @property
    def name(self) -> Text:
        return self.scope.name if self.is_self else say(f"engine.{self.key.rstrip('()')}")

    @property
    def unit(self) -> Unit:
        return unit("date" if self.key == "today" else "")

    @property
    def symbol(self) -> Math:
        return {"index": Symbol("i"), "given()": Symbol("")}.get(self.key) or super().symbol


class Input(Member):
    """A key of the project."""

    def __init__(self, scope: "Scope", field: Field) -> None:
        super().__init__(scope, field.key)
        self.field = field

    @property
    def name(self) -> Text:
        return self.field.name

    @property
    def unit(self) -> Unit:
        return (self.field.item or self.field).display_unit

    @property
    def written_symbol(self) -> str | None:
        return self.field.keywords.get("x-symbol") or super().written_symbol

    @cached_property
    def child(self) -> "Scope | None":
        return Scope(self.field.kind, self) if self.field.kind else None

    @cached_property
    def referred(self) -> "Input | None":
        """The list among whose ids the value is."""
        if (key := self.field.refers_to) and self.field.type == "string":
            return next(s.inputs[key] for s in self.scope.chain if key in s.inputs)
        return None

    @cached_property
    def type(self) -> Type:
        if self.child:
            return RowsOf(self.child) if self.field.item else RowOf(self.child)
        if self.referred:
            return RowOf(self.referred.child)
        return _plain_type(self.field)


def _plain_type(field: Field) -> Type:
    if field.item:
        return ListOf(_plain_type(field.item))
    if field.type == "string":
        return Words(field.choices)
    return Truth() if field.type == "boolean" else Number(field.unit.dimension)


class Scope:
    """`holder` is the member whose rows these are. A subset has the scope of its rows as `base`."""

    def __init__(
        self, kind: Kind | None, holder: Member | None = None, base: "Scope | None" = None
    ) -> None:
        self.kind = kind
        self.holder = holder
        self.base = base
        self.owner: Scope | None = holder.scope if holder else None
        self.parent: Scope | None = base or self.owner
        self.chain: tuple[Scope, ...] = (self, *(self.parent.chain if self.parent else ()))
        """Where a name is looked for, innermost first."""
        self.lineage: tuple[Scope, ...] = (*(self.owner.lineage if self.owner else ()), self)
        """The way down to its rows from the project."""
        self.defined: dict[tuple[str, str], Member] = {}
        """Quantities and sets, by pack and key."""

    def __str__(self) -> str:
        if self.holder is None or self.owner is None:
            return ROOT
        if self.owner.owner is not None:
            return f"{self.owner}.{self.holder.key}"
        return self.kind.key if self.kind and not self.is_object else self.holder.key

    __repr__ = __str__

    @property
    def is_object(self) -> bool:
        return isinstance(self.holder, Input) and self.holder.field.type == "object"

    @property
    def origin(self) -> "Scope":
        """The scope that its rows first came from: itself, unless it is a subset."""
        return self.base.origin if self.base else self

    @property
    def name(self) -> Text:
        named = self.origin.kind or self.origin.holder
        assert named is not None
        return named.name

    @property
    def is_element(self) -> bool:
        kind = self.origin.kind
        return kind is not None and "id" in kind.fields and not self.is_object

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {key: Input(self, f) for key, f in (self.kind.fields if self.kind else {}).items()}

    @cached_property
    def builtins(self) -> dict[str, Member]:
        verdicts = ("pass", "fail", "warn", "missing", "review", "not_applicable")
        types: dict[str, Type] = {"given()": Truth(), "utilisation()": Number()}
        types["verdict()"] = Words({verdict: say(f"engine.{verdict}") for verdict in verdicts})
        if self.owner:
            types["index"] = Number()
        else:
            types["today"] = Number(unit("date").dimension)
        if self.kind:
            types[self.kind.key] = RowOf(self)
        return {key: Builtin(self, key, type_) for key, type_ in types.items()}

    def own(self, key: str, packs: tuple[str, ...]) -> Member | None:
        """A member of this scope alone, as the first of the packs sees it."""
        for pack in (*packs, ""):
            if member := self.defined.get((pack, key)):
                return member
        return self.inputs.get(key) or self.builtins.get(key)

    def keys(self, packs: tuple[str, ...]) -> Iterator[str]:
        yield from (key for pack, key in self.defined if pack in (*packs, ""))
        yield from self.inputs

    def find(self, key: str, packs: tuple[str, ...], through_dot: bool = False) -> Member:
        """The member that a name means here. A dot never reaches out to the project."""
        scopes = self.chain
        if through_dot:
            scopes = scopes[:1] if self.is_object else scopes[:-1] or scopes
        for scope in scopes:
            if member := scope.own(key, packs):
                return member
        raise unknown_name(key, (known for scope in scopes for known in scope.keys(packs)))
