"""Walks the written tree with the schema, and gathers the data and every problem on the way."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from checker.intake import limits
from checker.intake.measures import Unreadable, WrongDimension
from checker.intake.project import KeyPath
from checker.intake.scalars import Conventions, keeps_numerals, read_scalar, scalar_reader
from checker.intake.schema import Field, Kind
from checker.intake.shapes import as_items, as_record
from checker.intake.spelling import keys_of, quoted, words_of
from checker.intake.tree import Faulty, Headed, Items, Node, Numeral, Record
from checker.language.text import Text, join
from checker.language.units import unit
from checker.problems import InputError, Place, Problem
from checker.wording import say

_DECIMALS = re.compile(r"\d+(?:\.\d+)?(?:[eE][-+]?\d+)?(?:\s*[^\d\s].*)?")


@dataclass(frozen=True, slots=True)
class _Slot:
    """How the value under one key is read. `scalar` is `None` for an object or a list."""

    key: str
    field: Field
    scalar: Callable[[Node], Any] | None
    deferred: bool


class Reader:
    """Reads one project. What needs the whole project in view is left in its lists."""

    def __init__(self, conventions: Conventions, problems: list[Problem]) -> None:
        self.conventions = conventions
        self.problems = problems
        self.failed: set[KeyPath] = set()
        self.references: list[tuple[KeyPath, Field, str]] = []
        self.per_metre: list[tuple[KeyPath, Field, Text]] = []
        self.beyond_json: list[tuple[KeyPath, Any]] = []
        """Dates and numerals. The data hold their text until JSON Schema has seen it."""
        self.images: list[KeyPath] = []
        self.incomplete = False
        self._elements = self._values = 0
        self._slots: dict[Field, _Slot] = {}
        self._plans: dict[tuple[Kind, tuple[str, ...]], list[_Slot | None]] = {}

    def complain(self, place: Place, message: Text, path: KeyPath | None = None) -> None:
        """Note a problem. With a path, the value there counts as given but unusable."""
        if path is not None:
            self.failed.add(path)
            key = next((step for step in reversed(path) if isinstance(step, str)), None)
            message = join([key, message], ": ") if key else message
        self.problems.append(Problem(place, message))
        if len(self.problems) >= limits.PROBLEMS:
            raise InputError([*self.problems, Problem(None, say("intake.more_problems"))])

    def give_up(self, error: InputError) -> None:
        """Note that a file which the project refers to cannot be used."""
        if len(self.problems) >= limits.PROBLEMS:
            raise error
        self.incomplete = True
        self.problems += error.problems

    def count(self, values: int, place: Place) -> None:
        """Count values as they are used, since one table or one alias may serve many times."""
        self._values += values
        if self._values > limits.VALUES:
            raise limits.exceeded("values", limits.VALUES, place)

    def record(self, node: Record, kind: Kind, path: KeyPath) -> dict[str, Any]:
        plan = self._plans.get((kind, node.keys)) or self._plan(node, kind, path)
        data = {}
        for index, slot in enumerate(plan):
            written = node.values[index]
            if slot is None or written is None or written == "":
                continue
            if slot.scalar and not slot.deferred:
                try:
                    value = slot.scalar(written)
                except Unreadable:
                    pass
                else:
                    if value != "":
                        data[slot.key] = value
                    continue
            value = self._value(written, slot, (*path, slot.key), node.places[index])
            if value is not None:
                data[slot.key] = value
        self.count(len(data), node.place)
        return data

    def _plan(self, node: Record, kind: Kind, path: KeyPath) -> list[_Slot | None]:
        """The slot for each key. Most rows of a list share their keys, and so their plan."""
        plan: list[_Slot | None] = []
        seen: dict[str, int] = {}
        for index, written in enumerate(node.keys):
            key = keys_of(kind).find(written)
            if key is None:
                if written != "$schema":
                    self._unknown_key(node, index, kind, path)
            elif key in seen:
                message = say("intake.key_twice", key=key, first=node.places[seen[key]])
                self.complain(node.places[index], message)
            plan.append(self._slot(kind.fields[key]) if key and key not in seen else None)
            seen.setdefault(key or "", index)
        if all(plan):
            self._plans[kind, node.keys] = plan
        return plan

    def _unknown_key(self, node: Record, index: int, kind: Kind, path: KeyPath) -> None:
        written, before = node.keys[index], node.values[index - 1]
        if index and node.values[index] is None and isinstance(before, str):
            decimal = before[-1:].isdigit() and _DECIMALS.fullmatch(written)
            whole = quoted(f"{before}{',' if decimal else ', '}{written}")
            key = node.keys[index - 1]
            if decimal or node.places[index] == node.places[index - 1]:
                self.complain(node.places[index], say("intake.split", key=quoted(key), whole=whole))
                return
        hint = keys_of(kind).suggestion(written)
        if re.match(r"\w+:\S", written):
            hint = say("intake.space_after_colon")
        message = say("intake.unknown_key", key=quoted(written), kind=kind.name, hint=hint)
        self.complain(node.places[index], message)

    def _slot(self, field: Field) -> _Slot:
        if field not in self._slots:
            single = field.type not in ("object", "array")
            scalar = scalar_reader(field, self.conventions) if single else None
            deferred = field.type == "date" or bool(field.refers_to) or keeps_numerals(field)
            self._slots[field] = _Slot(field.key, field, scalar, deferred)
        return self._slots[field]

    def _value(self, node: Node, slot: _Slot, path: KeyPath, place: Place) -> Any:
        """The typed value, or `None` after a complaint."""
        field = slot.field
        try:
            value = slot.scalar(node) if slot.scalar else self._collection(node, field, path, place)
        except Unreadable as error:
            if isinstance(error, WrongDimension) and "x-per-metre" in field.keywords:
                return self._per_metre(node, field, path, place, error)
            self.complain(place, error.message, path)
            return None
        if value == "":
            return None
        if "x-file" in field.keywords:
            self.images.append(path)
            return str(value)
        if isinstance(value, datetime.date | Numeral):
            self.beyond_json.append((path, value))
            return str(value)
        if field.refers_to and not (isinstance(value, str) and value in field.words):
            if isinstance(value, list):
                self.references += [
                    ((*path, at), field, id_) for at, id_ in enumerate(value) if id_
                ]
            else:
                self.references.append((path, field, value))
        return value

    def _per_metre(
        self, node: Node, field: Field, path: KeyPath, place: Place, error: Unreadable
    ) -> Any:
        try:
            value = read_scalar(node, field, self.conventions, unit(f"{field.unit.name}/m"))
        except Unreadable as second:
            cause = error if isinstance(second, WrongDimension) else second
            self.complain(place, cause.message, path)
            return None
        self.per_metre.append((path, field, error.message))
        return value

    def _collection(self, node: Node, field: Field, path: KeyPath, place: Place) -> Any:
        bare = node.value if isinstance(node, Headed) else node
        if isinstance(bare, Faulty):
            raise Unreadable(bare.cause)
        if field.words and isinstance(bare, str) and (word := words_of(field).find(bare)):
            return word
        if field.item:
            return self._list(as_items(node, field, place), field.item, path)
        assert field.kind
        return self.record(as_record(node, field.kind, place), field.kind, path)

    def _list(self, items: Items, item: Field, path: KeyPath) -> list[Any]:
        kind = item.kind if item.type == "object" else None
        if kind and kind.label == "id":
            self._elements += len(items.values)
            if self._elements > limits.ELEMENTS:
                raise limits.exceeded("elements", limits.ELEMENTS, items.place)
        self.count(len(items.values), items.place)
        slot = self._slot(item)
        values: list[Any] = []
        for index, node in enumerate(items.values):
            if kind and type(node) is Record:
                values.append(self.record(node, kind, (*path, index)))
            elif node is None:
                self.complain(items.places[index], say("intake.empty_item"), (*path, index))
                values.append(None)
            else:
                values.append(self._value(node, slot, (*path, index), items.places[index]))
        if kind:
            self._refuse_repeats(values, kind, items)
        return values

    def _refuse_repeats(self, rows: list[Any], kind: Kind, items: Items) -> None:
        keys = kind.identity
        if not keys:
            return
        first: dict[tuple[Any, ...], int] = {}
        for index, row in enumerate(rows):
            if isinstance(row, dict) and keys[0] in row:
                identity = tuple(map(row.get, keys))
                if first.setdefault(identity, index) != index:
                    name = quoted(", ".join(str(part) for part in identity if part is not None))
                    earlier = items.places[first[identity]]
                    message = say("intake.id_twice", kind=kind.name, id=name, first=earlier)
                    self.complain(items.places[index], message)


def conventions_of(root: Record, kind: Kind) -> Conventions:
    """The project's `g` and `decimal`, which are needed before any other number is read."""
    found = {}
    for written, node in zip(root.keys, root.values, strict=True):
        key = keys_of(kind).find(written)
        if key in ("g", "decimal") and node is not None:
            try:
                found[key] = read_scalar(node, kind.fields[key], Conventions())
            except Unreadable:
                continue  # reported when the project itself is read
    return Conventions(**found)
