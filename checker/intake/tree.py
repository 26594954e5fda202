"""A project as it was written, in any format, before the schema gives it meaning."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.intake import limits
from checker.language.text import Text
from checker.problems import Place


class Numeral(str):
    """The digits of a JSON number or a numeric cell, whose point can only be a decimal point."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Headed:
    """A cell under a heading that gives its unit. A unit in the cell itself wins."""

    value: "Node"
    unit: str


@dataclass(frozen=True, slots=True)
class Faulty:
    """A cell that has no usable value, and why."""

    cause: Text


@dataclass(slots=True, eq=False)
class Record:
    """Keys as they were spelled, each with a value and a place."""

    place: Place
    keys: tuple[str, ...]
    values: "list[Node]"
    places: Sequence[Place]

    def put(self, key: str, value: "Node", place: Place) -> None:
        self.keys += (key,)
        self.values.append(value)
        self.places = [*self.places, place]


@dataclass(slots=True, eq=False)
class Items:
    """A list. `glued` counts its commas that stand between two digits, as in `[1,5]`."""

    place: Place
    values: "list[Node]"
    places: list[Place]
    glued: int = 0

    def add(self, value: "Node", place: Place) -> None:
        self.values.append(value)
        self.places.append(place)


Node = str | bool | datetime.date | Headed | Faulty | Record | Items | None


def tree_of(value: Any, place: Place, depth: int = 0) -> Node:
    """The tree of plain Python data."""
    if depth > limits.NESTING:
        raise limits.exceeded("nesting", limits.NESTING, place)
    if isinstance(value, Mapping):
        values = [tree_of(each, place, depth + 1) for each in value.values()]
        return Record(place, tuple(map(str, value)), values, [place] * len(values))
    if isinstance(value, list | tuple):
        values = [tree_of(each, place, depth + 1) for each in value]
        return Items(place, values, [place] * len(values))
    if value is None or isinstance(value, str | bool | datetime.date):
        return value
    return Numeral(value)
