"""Units as engineers spell them: `kG/cm²`, `Mpa`, `T.m`, `tonf-m`, `m3/ngày`.

`T` and `kg` are read as masses, and weighed with the project's g where a force is expected.
"""

import math
import re
import unicodedata
from functools import lru_cache

from checker.intake.spelling import tidy, unaccented
from checker.language.units import FORCE, MASS, PURE, Dimension, Unit, UnknownUnit, unit

_SPELLINGS = {
    "N": "n",
    "kN": "kn",
    "MN": "mn",
    "Pa": "pa",
    "kPa": "kpa",
    "MPa": "mpa",
    "GPa": "gpa",
    "mm": "mm",
    "cm": "cm",
    "m": "m md met metre meter metres meters",
    "km": "km",
    "ml": "ml",
    "l": "l lit litre liter litres liters",
    "deg": "° o do deg degree degrees",
    "rad": "rad",
    "s": "s sec giay",
    "min": "min ph phut minute minutes",
    "h": "h hr gio hour hours",
    "day": "d day days ngay ngd ngaydem",
    "month": "month months thang",
    "year": "yr year years nam",
    "Hz": "hz",
    "kHz": "khz",
    "mg": "mg",
    "g": "g",
    "kg": "kg",
    "t": "t tan ton tons tonne tonnes dwt",
    "kV": "kv",
    "degC": "°c oc doc degc",
    "%": "%",
    "1": "1 bua blows lan cai",
}
_MULTIPLES = {"dan": (10, "N"), "dm": (10, "cm"), "bar": (100, "kPa"), "‰": (0.1, "%")}
_WEIGHTS = {"tf": 1, "tonf": 1, "tonnef": 1, "kgf": 1e-3}
_NAMES = {word: (1.0, name) for name, words in _SPELLINGS.items() for word in words.split()}
_NAMES |= _MULTIPLES
_MOMENT = re.compile(r"(kn|mn|dan|n|tonf|tf|t|kgf|kg)(mm|cm|m)")
_FACTOR = re.compile(r"([ .*\-(]*|\s*/[ (]*)([a-z°%‰]+|^1(?=\s*/))(?:\^?(-?[1-9]))?'?\)?")
_SIGNS = str.maketrans("·⋅×−–′˚", "...--'°")
_TWO_WORDS = re.compile(r"\b(do|ngay|m)[ .](c|dem|dai)\b")


@lru_cache(maxsize=1024)
def _read(written: str, g: float) -> tuple[float, Dimension]:
    """Everything after a slash divides, so that `l/m2.ngày` is l/(m²·day)."""
    text = unicodedata.normalize("NFKC", tidy(written).replace("˚", "°")).translate(_SIGNS)
    text = unaccented(re.sub(r"\bMg\b", "t", text))
    text = _TWO_WORDS.sub(lambda found: "m" if found[1] == "m" else found[1] + found[2], text)
    factor, dimension, position, sign = 1.0, PURE, 0, 1
    if len(text) > 30:
        raise UnknownUnit(written)
    while position < len(text):
        found = _FACTOR.match(text, position)
        if not found:
            raise UnknownUnit(written)
        sign = -1 if "/" in found[1] else sign
        moment = _MOMENT.fullmatch(found[2])
        words = moment.groups() if moment else (found[2],)
        for word, power in zip(reversed(words), (int(found[3] or 1), 1), strict=False):
            scale, base = _word(word, g)
            factor, dimension = factor * scale ** (sign * power), dimension * base ** (sign * power)
        position = found.end()
    if not 0 < factor < math.inf:
        raise UnknownUnit(written)
    return factor, dimension


def _word(word: str, g: float) -> tuple[float, Dimension]:
    if word in _WEIGHTS:
        return _WEIGHTS[word] * g, FORCE
    multiple, name = _NAMES.get(word, (1, word))
    return multiple * unit(name).factor, unit(name).dimension


def is_unit(written: str) -> bool:
    try:
        _read(written, 10)
    except UnknownUnit:
        return False
    return True


@lru_cache(maxsize=1024)
def conversion(written: str, expected: Unit, g: float) -> float | None:
    """How many of `expected` make one of the written unit; `None` for another dimension.

    Raises `UnknownUnit`.
    """
    if written == expected.name:
        return 1
    factor, dimension = _read(written, g)
    if dimension != expected.dimension:
        masses = dimension.powers[MASS.powers.index(1)]
        factor, dimension = factor * g**masses, dimension * (FORCE / MASS) ** masses
    if dimension != expected.dimension:
        return None
    # Rounding makes 1 g/cm³ exactly 10 kN/m³, and not 9.999999999999998.
    return float(f"{factor / expected.factor:.14g}")
