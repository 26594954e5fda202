"""A project as the rules see it: every member's values, worked out on demand and kept."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

import numpy as np

from checker.engine.frames import Frame, Record, Store
from checker.engine.model import Model
from checker.engine.quantities import Quantity
from checker.engine.rules import Check
from checker.engine.scopes import Builtin, Input, Member, Scope
from checker.engine.sets import Set, Variable
from checker.intake.project import KeyPath
from checker.intake.schema import Field
from checker.language import terms
from checker.language.columns import Column, Gap, Rows, distinct, gaps_by_owner, merge_gaps, unspan
from checker.language.evaluation import EPOCH, UNDEFINED, Context, evaluate, expand
from checker.language.terms import Term
from checker.language.types import Truth
from checker.language.units import unit
from checker.mechanics.measures import OutsideMethod
from checker.wording import say


@dataclass
class Usage:
    """What an evaluation has leant on so far."""

    errata: dict[str, None] = field(default_factory=dict)
    defaults: dict[Input, None] = field(default_factory=dict)
    quantities: dict[Quantity, None] = field(default_factory=dict)
    reached: set[Check] = field(default_factory=set)
    """The checks whose requirement has been evaluated in some row."""

    def copy(self) -> "Usage":
        return Usage(
            dict(self.errata), dict(self.defaults), dict(self.quantities), set(self.reached)
        )


def one(row: int) -> Rows:
    return np.array([row], np.int64)


def held_value(field_: Field, value: Any) -> Any:
    """A typed value in base units."""
    if isinstance(value, str):
        value = field_.words.get(value, value)
    if field_.item:
        return tuple(held_value(field_.item, item) for item in value)
    if isinstance(value, date):
        value = (value - EPOCH).days
    return value * field_.unit.factor if field_.type in ("number", "integer", "date") else value


class World:
    """`printed` are the errata that the project pins to their printed reading."""

    def __init__(self, model: Model, data: Record, today: date, printed: Iterable[str] = ()):
        self.model = model
        self.today = today
        self.printed = frozenset(printed)
        self.mistakes: frozenset[str] = frozenset()
        self.usage = Usage()
        self.standing: dict[tuple[Scope, int], dict[str, Any]] = {}
        """Each element's worst `verdict()` and `utilisation()`, once the checks are done."""
        self._frames: defaultdict[Scope, Frame] = defaultdict(Frame)
        self._stores: dict[Member, Store] = {}
        self._ids: dict[tuple[Input, int], dict[str, int]] = {}
        self._frames[model.root].append(one(1), one(0), [data])

    def frame(self, scope: Scope) -> Frame:
        return self._frames[scope]

    def store(self, member: Member) -> Store:
        if member not in self._stores:
            self._stores[member] = Store(member.type)
        store = self._stores[member]
        store.reserve(len(self.frame(member.scope)))
        return store

    def climb(self, scope: Scope, rows: Rows, ancestor: Scope) -> Rows:
        """The rows of an enclosing scope that these rows belong to."""
        while scope is not ancestor:
            assert scope.parent is not None, f"{ancestor} does not enclose these rows"
            scope, rows = scope.parent, self.frame(scope).parent[rows]
        return rows

    def read(self, member: terms.Member, scope: Hashable, rows: Rows) -> Column:
        assert isinstance(member, Member) and isinstance(scope, Scope)
        rows = self.climb(scope, rows, member.scope)
        if isinstance(member, Builtin) and member.key != "given()":
            return self._builtin(member, rows)
        return self._kept(member, rows)

    def _kept(self, member: Member, rows: Rows) -> Column:
        store = self.store(member)
        if len(new := rows[~store.done[rows]]):
            new = distinct(new)
            store.put(new, self._compute(member, new))
        return store.column.take(rows)

    def evaluate(self, term: Term, scope: Scope, rows: Rows) -> Column:
        return evaluate(term, Context(self, scope, rows))

    def rows_of(self, scope: Scope) -> Rows:
        """Every row of a scope, as far as its lists are known."""
        if scope.holder is None or scope.owner is None:
            return one(0)
        held = self.read(scope.holder, scope.owner, self.rows_of(scope.owner))
        values = held.values[held.known]
        return values if scope.is_object else unspan(values)[1]

    def reads_printed(self, erratum: str) -> bool:
        self.usage.errata[erratum] = None
        return erratum in self.printed

    def call(self, method: Callable[..., Any], arguments: Mapping[str, Any]) -> Any:
        try:
            return method(**arguments)
        except OutsideMethod as error:
            return Gap.of("review", say(error.reason, **error.values))
        except (ArithmeticError, ValueError, IndexError):
            # Data that a method's author did not foresee must not lose the user the whole report.
            return UNDEFINED

    def term_of(self, quantity: Quantity) -> Term:
        """Its formula, or the mistaken one if this world makes that mistake."""
        made = sorted(self.mistakes.intersection(quantity.mistake_sources)) if self.mistakes else []
        return quantity.mistakes[made[0]] if made else quantity.term

    def key_path(self, scope: Scope, row: int) -> KeyPath:
        """Where in the project a row was typed; for a derived row, the row that it belongs to."""
        if scope.parent is None:
            return ()
        frame = self.frame(scope)
        outer = self.key_path(scope.parent, int(frame.parent[row]))
        if not isinstance(scope.holder, Input):
            return outer
        inner = () if scope.is_object else (int(frame.index[row]) - 1,)
        return (*outer, scope.holder.key, *inner)

    def labels(self, scope: Scope, rows: Rows) -> list[str]:
        """What tells each row from its siblings: its id, its case or else its number."""
        kind, frame = scope.origin.kind, self.frame(scope.origin)
        rows = self.climb(scope, rows, scope.origin)
        numbered = zip(rows.tolist(), frame.index[rows].tolist(), strict=True)
        if kind is None or kind.label is None:
            return [str(index) for _, index in numbered]
        return [str((frame.records[row] or {}).get(kind.label, index)) for row, index in numbered]

    def address(self, scope: Scope, row: int, key: str) -> str:
        """A key as a user would look for it: `footings[M1].depth`."""
        return self._prefixes(scope, one(row))[0] + key

    def _prefixes(self, scope: Scope, rows: Rows) -> list[str]:
        if scope.parent is None:
            return [""] * len(rows)
        outer = self._prefixes(scope.parent, self.frame(scope).parent[rows])
        if not isinstance(scope.holder, Input):
            return outer
        key = scope.holder.key
        if scope.is_object:
            return [f"{prefix}{key}." for prefix in outer]
        labelled = zip(outer, self.labels(scope, rows), strict=True)
        return [f"{prefix}{key}[{label}]." for prefix, label in labelled]

    def _absent(self, member: Member, rows: Rows, key: str | None = None) -> list[Gap]:
        name, key = member.name, key or member.key
        return [Gap.of("missing", name, way + key) for way in self._prefixes(member.scope, rows)]

    def _compute(self, member: Member, rows: Rows) -> Column:
        match member:
            case Input():
                return self._input(member, rows)
            case Quantity():
                return self._quantity(member, rows)
            case Set():
                return self._set(member, rows)
            case Builtin():
                return self._presence(member.scope, rows)
        assert isinstance(member, Variable), "a set gives its variable a value in every row"
        return Column.of(self._absent(member, rows), member.type)

    def _builtin(self, member: Builtin, rows: Rows) -> Column:
        scope = member.scope
        if member.is_self:
            return Column(rows.copy())
        if member.key == "index":
            return Column(self.frame(scope).index[rows].astype(np.float64))
        if member.key == "today":
            return Column(
                np.full(len(rows), float((self.today - EPOCH).days * unit("date").factor))
            )
        elements = self.climb(scope, rows, scope.origin).tolist()
        found = (self.standing.get((scope.origin, row), {}) for row in elements)
        return Column.of([standing.get(member.key, UNDEFINED) for standing in found], member.type)

    def _presence(self, scope: Scope, rows: Rows) -> Column:
        """True, but missing in the row that stands for an object which was not typed."""
        present = Column(np.ones(len(rows), np.bool_))
        if scope.is_object and scope.holder:
            frame = self.frame(scope)
            lacking = np.array([frame.records[row] is None for row in rows.tolist()])
            absent = self._absent(scope.holder, frame.parent[rows[lacking]])
            present.put(lacking, Column.of(absent, Truth()))
        return present

    def _input(self, member: Input, rows: Rows) -> Column:
        records, key, field_ = self.frame(member.scope).records, member.key, member.field
        typed = [record.get(key) if (record := records[row]) else None for row in rows.tolist()]
        if member.child and member.child.is_object:
            spans = self.frame(member.child).append(np.ones(len(rows), np.int64), rows, typed)
            return Column(unspan(spans)[1])
        if None in typed and field_.default is not None:
            self.usage.defaults[member] = None
            typed = [field_.default if value is None else value for value in typed]
        if member.child:
            lists = [field_.words[v] if isinstance(v, str) else v or () for v in typed]
            counts = np.fromiter(map(len, lists), np.int64, len(lists))
            items = [item for items in lists for item in items]
            values = (
                self.frame(member.child).append(counts, np.repeat(rows, counts), items).tolist()
            )
        elif member.referred:
            holders = self.climb(member.scope, rows, member.referred.scope).tolist()
            ids = [self._rows_by_id(member.referred, holder) for holder in holders]
            values = [by_id.get(value or "") for by_id, value in zip(ids, typed, strict=True)]
        elif field_.type == "number" and field_.unit.factor == 1 and not field_.words:
            values = typed
        else:
            values = [None if value is None else held_value(field_, value) for value in typed]
        if None in typed:
            lacking = [position for position, value in enumerate(typed) if value is None]
            for position, gap in zip(lacking, self._absent(member, rows[lacking]), strict=True):
                values[position] = gap
        return Column.of(values, member.type)

    def _rows_by_id(self, listing: Input, holder: int) -> dict[str, int]:
        if (listing, holder) not in self._ids:
            assert listing.child is not None
            spans = self._kept(listing, one(holder))
            rows = unspan(spans.values[spans.known])[1]
            ids = zip(self.labels(listing.child, rows), rows.tolist(), strict=True)
            self._ids[listing, holder] = dict(ids)
        return self._ids[listing, holder]

    def _quantity(self, quantity: Quantity, rows: Rows) -> Column:
        result = Column.blank(len(rows), quantity.type)
        wanted = np.ones(len(rows), np.bool_)
        if quantity.input:
            result = self.read(quantity.input, quantity.scope, rows)
            wanted = ~result.known
        if wanted.any():
            try:
                computed = self.evaluate(self.term_of(quantity), quantity.scope, rows[wanted])
            except RecursionError:
                raise quantity.too_deep() from None
            result.put(wanted, computed)
            if computed.known.any():
                self.usage.quantities[quantity] = None
        return result

    def _set(self, member: Set, rows: Rows) -> Column:
        if member.listing:
            assert member.rows.base is not None
            listed = self.read(member.listing, member.scope, rows)
            owner, parent = unspan(np.where(listed.known, listed.values, 0))
            test = self.evaluate(member.condition, member.rows.base, parent)
            gaps = merge_gaps(listed.gaps, gaps_by_owner(test.gaps, owner, len(rows)))
            kept = test.values & Column(rows, gaps).known[owner]
        else:
            passes = expand([member.loop], Context(self, member.scope, rows))
            owner, parent = passes.owner, passes.context.rows
            gaps = merge_gaps(passes.unlisted, gaps_by_owner(passes.doubts, owner, len(rows)))
            kept = Column(rows, gaps).known[owner]
        counts = np.bincount(owner[kept], minlength=len(rows))
        result = Column(self.frame(member.rows).append(counts, parent[kept]), gaps)
        if member.variable:
            items = passes.context.variables[member.variable.key].take(kept)
            self.store(member.variable).put(unspan(result.values)[1], items)
        if member.entry.flag("needed"):
            empty = result.known & (counts == 0)
            absent = self._absent(member, rows[empty], member.typed_as)
            result.put(empty, Column.of(absent, member.type))
        return result
