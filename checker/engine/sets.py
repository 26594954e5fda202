"""Rows that rules derive: a subset of a list, or a row for each of its items."""

from dataclasses import replace
from functools import cached_property

from checker.engine.documents import Entry
from checker.engine.names import PackNames
from checker.engine.quantities import Defined, members_in
from checker.engine.scopes import Member, Scope
from checker.language import terms
from checker.language.binding import bind, item_type
from checker.language.terms import Term
from checker.language.text import Text
from checker.language.types import Number, RowsOf, Truth, Type
from checker.language.units import Unit, unit
from checker.wording import say


class Variable(Member):
    """The item that a row of an `each` set stands for."""

    def __init__(self, scope: Scope, key: str, owner: "Set") -> None:
        super().__init__(scope, key)
        self._owner = owner

    @property
    def type(self) -> Type:
        return item_type(self._owner.loop.source.type)

    @property
    def name(self) -> Text:
        return self._owner.name

    @property
    def unit(self) -> Unit:
        dimension = self.type.dimension if isinstance(self.type, Number) else None
        return unit(dimension.base_unit if dimension else "")


class Set(Defined):
    """Rows that a rule derives: some of a list's (`from`), or one for `each` item of any list."""

    def __init__(self, scope: Scope, key: str, entry: Entry, names: PackNames) -> None:
        super().__init__(scope, key, entry, names)
        self.listing: Member | None = None
        if "from" in entry:
            self.listing = names.member(entry["from"])
            listed = self.listing.child
            if listed is None or listed.is_object or self.listing.scope.origin is not scope.origin:
                raise entry.error(say("rules.not_own_list", name=entry["from"]), "from")
        self.rows = Scope(None, self, self.listing.child if self.listing else None)
        self.variable: Variable | None = None
        if self.listing is None:
            self.variable = Variable(self.rows, entry["each"].split()[0], self)
            self.rows.defined["", self.variable.key] = self.variable

    @property
    def child(self) -> Scope:
        return self.rows

    @cached_property
    def type(self) -> Type:
        return RowsOf(self.rows)

    @cached_property
    def loop(self) -> terms.Loop:
        """Of an `each` set."""
        assert self.variable is not None
        where = f" if ({self.entry['where']})" if "where" in self.entry else ""
        with self._guard_against_cycles(), self.entry.blamed("each"):
            listed = bind(f"[{self.variable.key} for {self.entry['each']}{where}]", self.names)
        if not isinstance(listed, terms.Over) or len(listed.loops) != 1:
            raise self.entry.error(say("rules.one_loop"), "each")
        return listed.loops[0]

    @cached_property
    def condition(self) -> Term:
        """Of a `from` set, on the rows of its list."""
        assert self.rows.base is not None
        with self.entry.blamed("where"):
            names = replace(self.names, scope=self.rows.base)
            return bind(self.entry.get("where", "True"), names, Truth())

    @cached_property
    def label(self) -> Term | None:
        with self.entry.blamed("label"):
            names = replace(self.names, scope=self.rows)
            return bind(self.entry["label"], names) if "label" in self.entry else None

    @property
    def terms(self) -> tuple[Term | None, ...]:
        return (self.condition,) if self.listing else (self.loop.source, self.loop.condition)

    @cached_property
    def needs(self) -> tuple[Member, ...]:
        return (*([self.listing] if self.listing else []), *members_in(self.terms))

    @property
    def typed_as(self) -> str:
        """The key of the list to which a user would add the rows that it lacks."""
        source = self.needs[0]
        return source.typed_as if isinstance(source, Set) else source.key
