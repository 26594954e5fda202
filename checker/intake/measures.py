"""Reads a number as it is typed, with either decimal mark, thousands marks and a unit."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from checker.intake.spelling import quoted, tidy
from checker.intake.tree import Numeral
from checker.intake.unit_names import conversion
from checker.language.text import Text
from checker.language.units import ANGLE, PURE, Unit, UnknownUnit
from checker.wording import say

_SIGNS = str.maketrans("−–—‐‑′’″”º˚，．", "-----''\"\"°°,.")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_RAISED = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d+(?:[.,]\d+|[ ']\d{3}(?!\d))*\.?)"
    r"(?:[eE](?P<e>[-+]?\d{1,3})(?!\d)| ?[x×*·] ?10(?:\^|(?=-))(?P<ten>[-+]?\d{1,3})(?!\d))?"
    r" *(?P<unit>(?![\d.,+\-]).*)",
    re.ASCII,
)
_SEXAGESIMAL = re.compile(
    r"([-+]?)(\d{1,3}) ?(?:°|o|độ|do) ?([0-5]?\d(?:[.,]\d+)?) ?(?:'|phút|phut)?"
    r"(?:(?<=['t]) ?([0-5]?\d(?:[.,]\d+)?) ?(?:\"|''))?",
    re.ASCII,
)
_FRACTION = re.compile(r"(\d{1,3}) ?/ ?([1-9]\d{0,5})", re.ASCII)
_MARKS = {"comma": ",", "point": "."}
_WRITTEN = {
    mark: re.compile(
        rf"(\d*|[1-9]\d{{0,2}}([{group} '])\d{{3}}(?:\2\d{{3}})*)(?:[{mark}](\d*))?", re.ASCII
    )
    for mark, group in (".,", ",.")
}


class Unreadable(ValueError):
    """A value that cannot be used. The message says what was found and what was expected."""

    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


class WrongDimension(Unreadable):
    """A sound number with a unit of another dimension."""


@dataclass(frozen=True, slots=True)
class Measure:
    """A number in the expected unit, and the size of its last written digit in that unit."""

    value: float
    step: float
    unit: str = ""
    """As it was written; empty for a bare number."""


def read_measure(
    text: str,
    expected: Unit,
    g: float = 10,
    decimal: str | None = None,
    plausible: Callable[[float], bool] | None = None,
    bare_unit: str = "",
) -> Measure:
    """Read `1,5 m`, `85 T`, `16°30'` or `1/500`, or raise `Unreadable`.

    A number without a unit is in `bare_unit`, or else in the expected one. `1.200` has two
    readings: `decimal` (`comma` or `point`) settles it or, failing that, `plausible` may.
    """
    readings = readings_of(text, expected, g, decimal, bare_unit)
    likely = [each for each in readings if plausible is None or plausible(each.value)]
    if len(likely) > 1:
        number = re.findall(r"\d+[.,]\d+", text)[0]
        whole, part = re.split("[.,]", number)
        small = Text(f"{whole},{part}".rstrip("0").rstrip(","), f"{float(f'{whole}.{part}'):g}")
        longer = number + "0"
        raise Unreadable(
            say(
                "intake.ambiguous",
                found=quoted(text),
                small=small,
                large=whole + part,
                longer=longer,
            )
        )
    return (likely or readings)[0]


def readings_of(
    text: str, expected: Unit, g: float = 10, decimal: str | None = None, bare_unit: str = ""
) -> list[Measure]:
    """One reading, or the smaller and the larger of a number such as `1.200`."""
    if isinstance(text, Numeral):
        decimal = "point"
    plain = tidy(text[:201]).translate(_SIGNS)
    plain = _RAISED.sub(lambda found: "^" + found[0].translate(_SUPERSCRIPTS), plain)
    numbers, written_unit = _split(plain, expected, decimal) if len(text) <= 200 else ([], "")
    if not numbers:
        raise Unreadable(say("intake.not_number", found=quoted(text)))
    written_unit = written_unit or bare_unit
    scale = _scale(text, written_unit, expected, g)
    readings = [
        Measure(float(number * scale), float(step * scale), written_unit)
        for number, step in numbers
    ]
    if not all(math.isfinite(each.value) for each in readings):
        raise Unreadable(say("intake.not_number", found=quoted(text)))
    return readings


def _split(
    text: str, expected: Unit, decimal: str | None
) -> tuple[list[tuple[Decimal, Decimal]], str]:
    """The numbers that the text may mean, each with its last digit, and the unit."""
    if expected.dimension == ANGLE and (found := _SEXAGESIMAL.fullmatch(text)):
        minutes, seconds = (Decimal((part or "0").replace(",", ".")) for part in found.groups()[2:])
        angle = int(found[2]) + minutes / 60 + seconds / 3600
        step = Decimal(1) / (3600 if found[4] else 60)
        return [(-angle if found[1] == "-" else angle, step)], "deg"
    if expected.dimension == PURE and (found := _FRACTION.fullmatch(text)):
        ratio = Decimal(found[1]) / int(found[2])
        return [(ratio, ratio / int(found[2]))], "m/m"
    if not (found := _NUMBER.fullmatch(text)):
        return [], ""
    exponent = found["e"] or found["ten"]
    numbers = {}
    for mark, pattern in _WRITTEN.items():
        if parts := pattern.fullmatch(found["digits"]):
            whole = re.sub(r"\D", "", parts[1]) or "0"
            numbers[mark] = Decimal(f"{found['sign']}{whole}.{parts[3] or ''}e{exponent or 0}")
    meant = sorted(set(numbers.values()), key=abs)
    if len(meant) > 1 and found["e"]:
        meant = meant[:1]
    elif len(meant) > 1 and decimal:
        meant = [numbers[_MARKS[decimal]]]
    return [(each, Decimal(1).scaleb(int(each.as_tuple().exponent))) for each in meant], found[
        "unit"
    ]


def _scale(text: str, written: str, expected: Unit, g: float) -> Decimal:
    if not written:
        return Decimal(1)
    wanted = expected.label if expected.name else say("intake.no_unit")
    words = {"found": quoted(text), "unit": quoted(written), "expected": wanted}
    try:
        factor = conversion(written, expected, g)
    except UnknownUnit:
        raise Unreadable(say("intake.unknown_unit", **words)) from None
    if factor is None:
        raise WrongDimension(say("intake.dimension", **words))
    return Decimal(repr(factor))
