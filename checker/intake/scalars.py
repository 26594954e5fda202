"""Gives a single written value the type of its field."""

import datetime
import math
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from typing import Any

from checker.intake.measures import Measure, Unreadable, read_measure
from checker.intake.schema import Field
from checker.intake.spelling import Vocabulary, quoted, tidy, unaccented, word_name, words_of
from checker.intake.tree import Faulty, Headed, Items, Node, Numeral, Record
from checker.intake.unit_names import conversion
from checker.language.text import Text, join
from checker.language.units import Unit
from checker.wording import say

_TRUTHS = Vocabulary(
    {
        "true": ("yes", "y", "x", "on", "1", "có", "đúng", "✓", "✔"),
        "false": ("no", "n", "off", "0", "không", "sai", "chưa"),
    }
)
_TIME_OF_DAY = r"(?:[ t]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?z?)?"
_DATES = (
    rf"(?P<y>\d{{4}})([-/.])(?P<m>\d\d?)\2(?P<d>\d\d?){_TIME_OF_DAY}",
    rf"(?P<d>\d\d?)([-/.])(?P<m>\d\d?)\2(?P<y>\d{{4}}){_TIME_OF_DAY}",
    r"(?:ngay )?(?P<d>\d\d?) thang (?P<m>\d\d?) nam (?P<y>\d{4})",
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767  # what a cell of a workbook holds
# A number that no convention reads differently: not 1.200, and small enough to compute with.
is_plain = re.compile(r"-?(?![1-9]\d{0,2}\.\d{3}$)\d{1,15}(?:\.\d+)?", re.ASCII).fullmatch
_LARGEST = 1e30
_HABITUAL_UNITS = "mm cm T MPa kG/cm2 T/m2 T/m3 kg/m3 Tm cm2 mm2 cm4 % MN cm/s m/day".split()  # noqa: SIM905


@dataclass(frozen=True)
class Conventions:
    """What a project says about how its numbers are written."""

    g: float = 10
    decimal: str | None = None


def scalar_reader(field: Field, conventions: Conventions) -> Callable[[Node], Any]:
    """A function from what is written to the field's value. It raises `Unreadable`."""
    general = partial(read_scalar, field=field, conventions=conventions)
    if field.type != "number":
        return lru_cache(maxsize=4096, typed=True)(general)
    low, high = _bounds(field)

    def number(node: Any) -> Any:
        kind = type(node)
        if (
            (kind is str or kind is Numeral)
            and is_plain(node)
            and low <= (value := float(node)) <= high
        ):
            return value
        return general(node)

    return number


def read_scalar(
    node: Node, field: Field, conventions: Conventions, expected: Unit | None = None
) -> Any:
    """The value of one key. `expected` replaces the field's unit."""
    heading = ""
    while isinstance(node, Headed):
        heading, node = node.unit, node.value
    if isinstance(node, Faulty):
        raise Unreadable(node.cause)
    if isinstance(node, Record | Items):
        raise Unreadable(say("intake.not_single"))
    if isinstance(node, datetime.date):
        if field.type == "date":
            return datetime.date(node.year, node.month, node.day)
        raise Unreadable(say("intake.date_cell", found=f"{node:%d/%m/%Y}"))
    text = str(node).lower() if isinstance(node, bool) or node is None else node
    if (field.words or field.choices) and (word := words_of(field).find(text)):
        return word
    if field.choices:
        names = join(word_name(field, word) for word in words_of(field).spellings)
        hint = words_of(field).suggestion(text)
        raise Unreadable(say("intake.choice", found=quoted(text), hint=hint, choices=names))
    match field.type:
        case "number" | "integer":
            return _number(text, heading, field, conventions, expected or field.unit)
        case "boolean":
            return _truth(text)
        case "date":
            return _date(text)
    text = _text(text, heading)
    return text if keeps_numerals(field) else str(text)


@cache
def keeps_numerals(field: Field) -> bool:
    """Whether this is free text, which may later be read as a number, and not a name."""
    names = {kind.label for kind in field.schema.kinds.values()}
    return field.type == "string" and not (field.choices or field.refers_to or field.key in names)


def _text(text: str, heading: str) -> str:
    if _UNPRINTABLE.search(text):
        raise Unreadable(say("intake.control_character"))
    if len(text) > _LONGEST_TEXT:
        raise Unreadable(say("intake.long_text", limit=_LONGEST_TEXT))
    if heading and re.fullmatch(r"[-−+\d.,eE ]+", text):
        return type(text)(f"{tidy(text)} {heading}")
    return text if isinstance(text, Numeral) else sys.intern(tidy(text))


def _truth(text: str) -> bool:
    if word := _TRUTHS.find(text):
        return word == "true"
    raise Unreadable(say("intake.not_boolean", found=quoted(text)))


def _date(text: str) -> datetime.date:
    plain = unaccented(tidy(text[:100]))
    for pattern in _DATES:
        if found := re.fullmatch(pattern, plain, re.ASCII):
            try:
                return datetime.date(int(found["y"]), int(found["m"]), int(found["d"]))
            except ValueError:
                break
    raise Unreadable(say("intake.not_date", found=quoted(text)))


@cache
def _bounds(field: Field) -> tuple[float, float]:
    """The least and greatest values allowed."""
    keywords = field.keywords
    low, high = keywords.get("minimum", -_LARGEST), keywords.get("maximum", _LARGEST)
    if "exclusiveMinimum" in keywords:
        low = math.nextafter(keywords["exclusiveMinimum"], math.inf)
    if "exclusiveMaximum" in keywords:
        high = math.nextafter(keywords["exclusiveMaximum"], -math.inf)
    return low, high


def range_of(field: Field) -> Text | None:
    """The field's bounds, as in `≥ 0.1, ≤ 150 m`."""
    signs = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}
    parts = [
        join([sign, float(field.keywords[keyword]), field.unit.label], " ")
        for keyword, sign in signs.items()
        if keyword in field.keywords
    ]
    stripped = [Text(part.vi.strip(), part.en.strip()) for part in parts]
    return join(stripped, "; ") if parts else None


def _number(
    text: str, heading: str, field: Field, conventions: Conventions, expected: Unit
) -> float | int:
    low, high = _bounds(field)
    whole = field.type == "integer"

    def plausible(value: float) -> bool:
        return low <= value <= high and (value.is_integer() or not whole)

    try:
        measure = read_measure(
            text, expected, conventions.g, conventions.decimal, plausible, heading
        )
    except Unreadable as error:
        if not field.words or any(letter.isdigit() for letter in text):
            raise
        words = join(word_name(field, word) for word in field.words)
        raise Unreadable(join([error.message, say("intake.or_word", words=words)], " ")) from None
    if not low <= measure.value <= high:
        raise Unreadable(_implausible(text, measure, field, conventions.g))
    if whole and not measure.value.is_integer():
        raise Unreadable(say("intake.not_whole", found=quoted(text)))
    return int(measure.value) if whole else measure.value


def _implausible(text: str, measure: Measure, field: Field, g: float) -> Text:
    low, high = _bounds(field)
    typed = measure.value / ((measure.unit and conversion(measure.unit, field.unit, g)) or 1)
    names = [field.display_unit.name, *_HABITUAL_UNITS] if field.type == "number" else []
    factors = {name: conversion(name, field.unit, g) for name in names if name}
    likely = [name for name, by in factors.items() if by and low <= typed * by <= high][:2]
    guesses = join((join([typed, name], " ") for name in likely), " / ")
    return say(
        "intake.implausible",
        found=quoted(text),
        value=join([measure.value, field.unit.label], " " if field.unit.name else ""),
        range=range_of(field) or f"< {_LARGEST:g}",
        hint=say("intake.likely_unit", guesses=guesses) if likely else "",
    )
