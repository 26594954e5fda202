"""Dimensions, and the units that rules and schemas are written in.

Values are held in kN, m, degrees, seconds, tonnes and °C. Force and mass are separate dimensions:
going from one to the other takes the project's g. The many ways in which people spell a unit are
the business of intake; here each has one name.
"""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache

from checker.language.text import Text

_BASES = ("kN", "m", "deg", "s", "t", "degC")
HIGHEST_POWER = 9


@lru_cache
def _snap(power: float) -> float:
    """Keep thirds and the like exact, so that a cube root, cubed, is the dimension it was."""
    return round(power * 3600) / 3600


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of force, length, angle, time, mass and temperature."""

    powers: tuple[float, ...] = (0,) * len(_BASES)

    def __mul__(self, other: "Dimension") -> "Dimension":
        pairs = zip(self.powers, other.powers, strict=True)
        return Dimension(tuple(_snap(a + b) for a, b in pairs))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension(tuple(_snap(power * exponent) for power in self.powers))

    @property
    def static(self) -> bool:
        """Whether it is made of force, length and angle alone."""
        return not any(self.powers[3:])

    @property
    def base_unit(self) -> str:
        """The name of the unit in which values of this dimension are held."""
        for name in ("kPa", "kNm", "kNm2"):
            if unit(name).dimension == self:
                return name
        named = list(zip(_BASES, self.powers, strict=True))
        above = "*".join(_raised(name, power) for name, power in named if power > 0)
        below = "".join("/" + _raised(name, -power) for name, power in named if power < 0)
        return (above or "1") + below if below else above


def _raised(name: str, power: float) -> str:
    return name if power == 1 else f"{name}{power:g}"


def _base(name: str) -> Dimension:
    return Dimension(tuple(int(name == base) for base in _BASES))


PURE = Dimension()
FORCE, LENGTH, ANGLE, TIME, MASS, TEMPERATURE = map(_base, _BASES)
_STRESS = FORCE / LENGTH**2
_DAY = 86400.0

_NAMED: dict[str, tuple[float, Dimension]] = {
    "1": (1, PURE),
    "%": (0.01, PURE),
    "N": (1e-3, FORCE),
    "kN": (1, FORCE),
    "MN": (1e3, FORCE),
    "kG": (0.01, FORCE),
    "T": (10, FORCE),
    "kNm": (1, FORCE * LENGTH),
    "kNm2": (1, FORCE * LENGTH**2),
    "Pa": (1e-3, _STRESS),
    "kPa": (1, _STRESS),
    "MPa": (1e3, _STRESS),
    "GPa": (1e6, _STRESS),
    "mm": (1e-3, LENGTH),
    "cm": (0.01, LENGTH),
    "m": (1, LENGTH),
    "km": (1e3, LENGTH),
    "ml": (1e-6, LENGTH**3),
    "l": (1e-3, LENGTH**3),
    "deg": (1, ANGLE),
    "rad": (180 / math.pi, ANGLE),
    "s": (1, TIME),
    "min": (60, TIME),
    "h": (3600, TIME),
    "day": (_DAY, TIME),
    "date": (_DAY, TIME),
    "month": (365.25 / 12 * _DAY, TIME),
    "year": (365.25 * _DAY, TIME),
    "Hz": (1, TIME**-1),
    "kHz": (1e3, TIME**-1),
    "mg": (1e-9, MASS),
    "g": (1e-6, MASS),
    "kg": (1e-3, MASS),
    "t": (1, MASS),
    "kV": (1, PURE),
    "degC": (1, TEMPERATURE),
}
_LABELS = {
    "deg": Text.of("°"),
    "degC": Text.of("°C"),
    "min": Text("phút", "min"),
    "h": Text("giờ", "h"),
    "day": Text("ngày", "d"),
    "date": Text.of(""),
    "month": Text("tháng", "months"),
    "year": Text("năm", "yr"),
}
_FACTOR = re.compile(r"([*/]?)(kNm2|[A-Za-z]+|%|1)(\d+(?:\.\d+)?)?")
_SUPERSCRIPTS = str.maketrans("0123456789.*", "⁰¹²³⁴⁵⁶⁷⁸⁹˙·")


class UnknownUnit(ValueError):
    """A unit name that is not in the table."""


@dataclass(frozen=True, slots=True)
class Unit:
    """A named unit. A number in it, times `factor`, is that number in base units."""

    name: str
    factor: float
    dimension: Dimension

    @property
    def label(self) -> Text:
        """As it is printed: `kN/m³`, `°`, `ngày`."""

        def printed(found: re.Match[str], vietnamese: bool) -> str:
            sign, name, power = (part or "" for part in found.groups())
            word = _LABELS.get(name) or Text.of("kNm²" if name == "kNm2" else name)
            shown = word.vi if vietnamese else word.en
            return sign.translate(_SUPERSCRIPTS) + shown + power.translate(_SUPERSCRIPTS)

        return Text(
            _FACTOR.sub(lambda found: printed(found, True), self.name),
            _FACTOR.sub(lambda found: printed(found, False), self.name),
        )

    @property
    def canonical(self) -> "Unit":
        """The unit for machine output: kN, m, kPa and degrees where those suffice."""
        if self.dimension.static and self.factor != 1:
            return unit(self.dimension.base_unit)
        return self


@cache
def unit(name: str) -> Unit:
    """Read a name such as `kN/m3`, `kNm/m` or `l/m2/day`. The empty name is a pure number."""
    factor, dimension, position = 1.0, PURE, 0
    while position < len(name):
        found = _FACTOR.match(name, position)
        if not found or found[2] not in _NAMED or bool(found[1]) != (position > 0):
            raise UnknownUnit(name)
        power = float(found[3] or 1) * (-1 if found[1] == "/" else 1)
        if abs(power) > HIGHEST_POWER or (found[2] == "1" and found[3]):
            raise UnknownUnit(name)
        scale, base = _NAMED[found[2]]
        factor, dimension, position = factor * scale**power, dimension * base**power, found.end()
    if not 1e-30 < factor < 1e30:
        raise UnknownUnit(name)
    return Unit(name, factor, dimension)
