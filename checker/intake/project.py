"""A validated project, and where each of its values came from."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.intake.schema import Schema
from checker.language.text import Text
from checker.problems import Place

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class SourceFile:
    """A file that the project was read from. `name` is relative to the project's folder."""

    name: str
    path: Path
    content: bytes

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


@dataclass(frozen=True)
class Project:
    """What the user gave, under its English keys, with no defaults filled in.

    In `data` a number is a float (or an int, for an integer field) in its field's unit, a date is
    a `datetime.date`, a choice is its English key, a positional item is a dict, and a field's
    special word (`none`) stays that word. An absent value has no key.
    """

    data: Mapping[str, Any]
    schema: Schema
    files: tuple[SourceFile, ...]
    """The project file first, then every file that it refers to."""
    locate: Callable[[KeyPath], Place]
    """The place of a value such as `("footings", 0, "b")`, or of its nearest ancestor."""
    notes: tuple[Text, ...] = ()
    """What intake decided on the user's behalf, for the report's list of assumptions."""

    @property
    def digest(self) -> str:
        """SHA-256 of the project file or, with several files, of their hashes in order."""
        if len(self.files) == 1:
            return self.files[0].sha256
        return hashlib.sha256("".join(file.sha256 for file in self.files).encode()).hexdigest()
