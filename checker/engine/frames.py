"""The rows of each scope. They are added as they are first asked for."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from checker.language.columns import Column, Rows, span
from checker.language.types import Type

Record = Mapping[str, Any]


class Frame:
    """For each row: its row in the parent scope, its place in its list and, if typed, its keys."""

    def __init__(self) -> None:
        self.parent: Rows = np.zeros(0, np.int64)
        self.index: Rows = np.zeros(0, np.int64)
        self.records: list[Record | None] = []

    def __len__(self) -> int:
        return len(self.parent)

    def append(self, counts: Rows, parent: Rows, records: Sequence[Record | None] = ()) -> Rows:
        """Add lists of these lengths, one after another, and give their spans."""
        offsets = np.cumsum(counts) - counts
        spans = span(len(self) + offsets, counts)
        within = np.arange(len(parent)) - np.repeat(offsets, counts)
        self.parent = np.concatenate([self.parent, parent])
        self.index = np.concatenate([self.index, within + 1])
        self.records += records
        return spans


class Store:
    """The values of one member, for the rows in which they have been worked out."""

    def __init__(self, type_: Type) -> None:
        self._type = type_
        self.column = Column.blank(0, type_)
        self.done = np.zeros(0, np.bool_)

    def reserve(self, size: int) -> None:
        if size > len(self.done):
            grown = Column.blank(size, self._type)
            grown.put(slice(len(self.done)), self.column)
            self.column = grown
            self.done = np.concatenate([self.done, np.zeros(size - len(self.done), np.bool_)])

    def put(self, rows: Rows, column: Column) -> None:
        self.reserve(int(rows.max(initial=-1)) + 1)
        self.column.put(rows, column)
        self.done[rows] = True
