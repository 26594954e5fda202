"""Lays a label out as runs of text, with italic symbols and lowered subscripts."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.language.notation import Math, Power, Row, Symbol, plain
from checker.language.text import Language, Text, spell
from checker.report.fonts import text_width

Words = str | Text | float | Math | tuple["Words", ...]
"""A label. A string is printed as it stands; `(symbol("p_oz"), " = ", 12.5, " kPa")` is typeset."""

_SCRIPT = 0.74


@dataclass(frozen=True, slots=True)
class Run:
    """Text in one face. `scale` and `drop` are in ems of the label."""

    text: str
    italic: bool = False
    scale: float = 1.0
    drop: float = 0.0

    def width(self, bold: bool) -> float:
        return self.scale * text_width(self.text, bold, self.italic)


def runs(words: Words, language: Language) -> list[Run]:
    joined: list[Run] = []
    for run in _runs(words, language):
        if joined and run == Run(run.text) and joined[-1] == Run(joined[-1].text):
            joined[-1] = Run(joined[-1].text + run.text)
        elif run.text:
            joined.append(run)
    return joined


def _runs(words: Words, language: Language) -> Iterator[Run]:
    match words:
        case tuple(parts) | Row(parts):
            for part in parts:
                yield from _runs(part, language)
        case Symbol(base, subscript):
            yield Run(base, italic=True)
            yield Run(subscript, scale=_SCRIPT, drop=0.22)
        case Power(base, exponent):
            yield from _runs(base, language)
            yield Run(plain(exponent, language), scale=_SCRIPT, drop=-0.38)
        case str():
            # A choice is a string that carries its name in both languages.
            yield Run(" ".join(spell(getattr(words, "text", words), language).splitlines()))
        case Text() | float() | int():
            yield Run(spell(words, language))
        case _:
            yield Run(plain(words, language))
