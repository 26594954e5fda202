"""Faults in what the user gave us, each with its place and cause."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from checker.language.text import Language, Text


def printable(text: str) -> str:
    """A name in somebody's file must not be able to move the cursor or recolour a verdict."""
    if text.isprintable():
        return text
    return "".join(" " if unicodedata.category(c) == "Cc" else c for c in text)


@dataclass(frozen=True, slots=True)
class Place:
    """A line of a text file, or a cell of a sheet."""

    file: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            return f"{self.file}:{self.sheet}" + (f"!{self.cell}" if self.cell else "")
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True, slots=True)
class Problem:
    """What was found, what was expected and the likely fix."""

    place: Place | None
    message: Text

    def describe(self, language: Language) -> str:
        line = f"{self.place}: {self.message[language]}" if self.place else self.message[language]
        return printable(line)


class InputError(Exception):
    """A project, rule pack or request that cannot be used. It carries every problem found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    @classmethod
    def at(cls, place: Place | None, message: Text) -> "InputError":
        return cls([Problem(place, message)])

    def describe(self, language: Language) -> str:
        """One line for each problem."""
        return "\n".join(problem.describe(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe("en")
