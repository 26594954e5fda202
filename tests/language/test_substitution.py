"""A printed line, redone by a reader who knows nothing of the engine, gives the printed result."""

import math
import re
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.engine.working import derivation, operands, typeset, work
from checker.language.evaluation import unit_of
from checker.language.notation import plain
from checker.language.substitution import substitute

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
DEGREE = math.pi / 180
FUNCTIONS = {
    "√": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "min": min,
    "max": max,
    "rad": math.radians,
    "sin": lambda x: math.sin(x * DEGREE),
    "cos": lambda x: math.cos(x * DEGREE),
    "tan": lambda x: math.tan(x * DEGREE),
    "cot": lambda x: 1 / math.tan(x * DEGREE),
    "arcsin": lambda x: math.asin(x) / DEGREE,
    "arccos": lambda x: math.acos(x) / DEGREE,
    "arctan": lambda x: math.atan(x) / DEGREE,
}
FENCES = {"(": (")", float), "|": ("|", abs), "⌊": ("⌋", math.floor), "⌈": ("⌉", math.ceil)}
UNITS = {
    **dict.fromkeys(("kN", "m", "kPa", "kNm", "s", "t", "°", "°C", "1", "Hz", "kV"), 1),
    **{"cm": 1e-2, "mm": 1e-3, "km": 1e3, "MPa": 1e3, "GPa": 1e6, "MN": 1e3, "%": 1e-2},
    **{"l": 1e-3, "ml": 1e-6, "kg": 1e-3, "g": 1e-6, "mg": 1e-9, "rad": 1 / DEGREE, "kHz": 1e3},
    **{"min": 60, "h": 3600, "d": 86400, "months": 2629800, "yr": 31557600},
}
UNIT = r"(?:°C?|[A-Za-z%]+|1(?=/))[²³⁴]?"
NUMBER = re.compile(rf"(∞|\d+(?:\.\d+)?(?: × 10\^−?\d+)?)(?: ?({UNIT}(?:[/·]{UNIT})*))?")


def size_of(unit):
    size = 1
    for sign, name, power in re.findall(r"([/·]?)([^/·²³⁴]+)([²³⁴]?)", unit or ""):
        size *= UNITS[name] ** (
            ("²³⁴".index(power) + 2 if power else 1) * (-1 if sign == "/" else 1)
        )
    return size


def figure(written):
    return written.replace(" × 10^", "e").replace("−", "-").replace("∞", "inf")


class Calculator:
    """School precedence, angles in degrees, and every unit turned into kN, m, s and t."""

    def __init__(self, line):
        self.rest = line
        self.value = self.sum()
        assert not self.rest, line

    def takes(self, *signs):
        self.rest = self.rest.lstrip()
        sign = next((sign for sign in signs if self.rest.startswith(sign)), "")
        self.rest = self.rest[len(sign) :]
        return sign

    def sum(self):
        value = self.product()
        while sign := self.takes("+", "−"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while sign := self.takes("×", "/"):
            value = value * self.power() if sign == "×" else value / self.power()
        return value

    def power(self):
        if self.takes("−"):
            return -self.power()
        value = self.atom()
        return value ** self.power() if self.takes("^") else value

    def atom(self):
        if self.takes("π"):
            return math.pi
        if name := self.takes(*(f"{name}(" for name in FUNCTIONS)):
            arguments = [self.sum()]
            while self.takes(";"):
                arguments.append(self.sum())
            assert self.takes(")")
            return FUNCTIONS[name[:-1]](*arguments)
        if opening := self.takes(*FENCES):
            closing, function = FENCES[opening]
            value = self.sum()
            assert self.takes(closing)
            return function(round(value, 11) if opening in "⌊⌈" else value)
        found = NUMBER.match(self.rest)
        assert found, self.rest
        self.rest = self.rest[found.end() :]
        return float(figure(found[1])) * size_of(found[2])


def assert_redone(numbers, result):
    """To half a unit of the last digit: the fourth at least, as trailing zeros are not printed."""
    line, printed = plain(numbers, "en"), plain(result, "en")
    written, unit = NUMBER.fullmatch(printed.removeprefix("−")).groups()
    redone, expected = Calculator(line).value, Calculator(printed).value
    if written == "∞":
        assert redone == expected
        return
    number = Decimal(figure(written))
    digit = 10.0 ** min(number.as_tuple().exponent, number.adjusted() - 3) if number else 1e-9
    slack = 0.5001 * digit * size_of(unit) + 1e-12 * abs(expected)
    assert abs(redone - expected) <= slack, f"{line} = {printed}, not {redone}"


def worked(desk, source):
    term = desk.bind(source)
    found = substitute(term, desk.context)
    return found.numbers, typeset(found.value, term.type, unit_of(term))


@pytest.mark.parametrize(
    ("source", "line"),
    [
        ("l - (b - depth)", "3 − (2 − 1.5) = 2.5 m"),
        ("l / (b * depth)", "3 / (2 × 1.5) = 1 1/m"),
        ("z ** 2", "(−3)^2 = 9"),
        ("-z ** 2", "−(−3)^2 = −9"),
        ("2 - z", "2 − (−3) = 5"),
        ("(2 ** 3) ** 2", "(2^3)^2 = 64"),
        ("v - w", "1234.5678 − 1234.4321 = 0.1357"),
        ("sum(L.thickness * 2 for L in borehole.layers)", "1 × 2 + 3 × 2 + 2 × 2 = 12 m"),
        ("mean(L.thickness for L in borehole.layers)", "(1 + 3 + 2) / 3 = 2 m"),
    ],
)
def test_printed_lines(desk, source, line):
    numbers, result = worked(desk, source)
    assert f"{plain(numbers, 'en')} = {plain(result, 'en')}" == line
    assert_redone(numbers, result)


def test_vietnamese_has_a_decimal_comma_and_semicolons_between_arguments(desk):
    assert plain(worked(desk, "min(depth, b)")[0], "vi") == "min(1,5; 2)"


def test_the_calculator_notices_a_wrong_line(desk):
    with pytest.raises(AssertionError, match="not 9"):
        assert_redone(worked(desk, "z ** 2")[0], worked(desk, "9.001")[1])


FORMS = [
    *("({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{1})", "({0} ** 2)", "({0} ** -1)"),
    *("abs({1})", "sqrt({0})", "ln({0})", "min({}, {})", "clamp({}, {}, 7)", "floor({0})"),
    *("(2 ** clamp({0}, -3, 3))", "cos(atan({0}))", "({} if z < 0 else {})"),
    *("sum({0} - p for p in [1, z])", "weighted(({0}, p) for p in [2, u])"),
]
LEAVES = ["z", "u", "v", "w", "2", "0.25", "pi", "5[%]", "3e-7", "(l / b)", "(30[cm] / depth)"]
EXPRESSIONS = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner),
    max_leaves=10,
)


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(source=EXPRESSIONS)
def test_random_formulas_can_be_redone(desk, source):
    numbers, result = worked(desk, source)
    if numbers is not None:
        assert_redone(numbers, result)


def is_arithmetic(line):
    """Not a table, a method, a comparison or dates, which no calculator could redo."""
    text = plain(line.numbers, "en")
    is_number = NUMBER.fullmatch(plain(line.result, "en").removeprefix("−"))
    return is_number and not re.search(r"^f\(|^[A-Z]|\d{4}-\d\d-\d\d", text)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_step_of_the_examples_can_be_redone(path):
    result = checker.check(path)
    worked_out = [outcome for outcome in result.results if outcome.governing]
    sides = (side for outcome in worked_out for side in operands(outcome, result.world))
    lines = {step.line for step in derivation(step for side in sides for step in side)}
    workings = [work(o, result.world) for o in {o.rule: o for o in worked_out}.values()]
    lines |= {side for working in workings for side in (working.demand, working.capacity) if side}
    sums = [line for line in lines if line.numbers and is_arithmetic(line)]
    assert sums
    for line in sums:
        assert_redone(line.numbers, line.result)
