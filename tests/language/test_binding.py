"""What the language refuses, and that it refuses it with its own error."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.language.faults import ExpressionError


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("b + 1", "Expected [m], found a pure number. In: b + 1"),
        ("b <= 2[kPa]", "Expected [m], found [kPa]"),
        ("b * l < b", "Expected [m2], found [m]"),
        ("b if True else 1[kN]", "Expected [m], found [kN]"),
        ("min(b, 1[s])", "Expected [m], found [s]"),
        ("1[t] < 1[T]", "Expected [t], found [kN]"),
        ("sin(0.5)", "Expected [deg], found a pure number"),
        ("ln(b)", "Expected a pure number, found [m]"),
        ("floor(b)", "Expected a pure number, found [m]"),
        ("T(b)", "Expected a pure number, found [m]"),
        ("2 ** b", "found [m]"),
        ("b ** z", "must be a constant"),
        ("b ** ((1e299 / 1e-299) / (1e299 / 1e-299))", "must be a constant"),
        ("b ** 10", "too large"),
        ("1e299[GPa2]", "too large"),
        ("b and True", "Expected a condition"),
        ("shape == 1", "Expected a word, found a pure number"),
        ("True != shape", "Expected a condition, found a word"),
        ("shape * 2", "Expected a number, found a word"),
        ("sum(b)", "Expected a list"),
        ("first([])", "Expected a list"),
        ("[b] == [l]", "can be compared"),
        ("distinct(record(p=p) for p in [1])", "can be compared"),
        ("method.statistics.grubbs_limit(5, b)", "found [m]. In: significance=b"),
        ("dept", "There is no dept. Is it depth?"),
        ("borehole.water_dept", "Is it water_depth?"),
        ("2[metre]", "There is no unit metre"),
        ("2[1000]", "There is no unit 1000"),
        ("shape == 'rectangel'", "rectangel is not one of rectangle, strip"),
        ("'rectangel' != shape", "rectangel is not one of"),
        ("shape in ('strip', 'rafts')", "rafts is not one of"),
        ("shape in (shape, 'rafts')", "rafts is not one of"),
        ("'lome' in [s.kind for s in soils]", "lome is not one of"),
        ("sqrt(1, 2)", "write sqrt(x)"),
        ("clamp(1, 2)", "write clamp(x, low, high)"),
        ("weighted(p for p in [1])", "write weighted((value, weight) for ...)"),
        ("T(1, 2)", "write T(x)"),
        ("method.statistics.grubbs_limit(5)", "grubbs_limit(count, significance)"),
        ("erratum(E1, 1, printed=2)", "There is no E1"),
        ("b <", "not an expression"),
        ("b < l  # and also\n and l < b", "has no #"),
        ("-" * 100 + "1", "too deeply nested"),
        ("1 + " * 2000 + "1", "too long"),
    ],
    ids=lambda text: text[:40],
)
def test_faults_are_named(desk, source, message):
    with pytest.raises(ExpressionError, match=re.escape(message)):
        desk.bind(source)


@pytest.mark.parametrize(
    "source",
    [
        *("__import__('os')", "eval('1')", "open('f')", "getattr(b, 'real')", "globals()"),
        *("b.real", "b.__class__", "shape.upper()", "'a'.join", "().__class__", "footing.__dict__"),
        *("record(a=1).keys", "record(a=1).keys()", "T.rows", "T.read(1)", "loads[0]", "(b := 1)"),
        *("lambda: 1", "(lambda: 1)()", "f'{b}'", "{1: 2}", "{1}", "b'1'", "1j", "None", "..."),
        *("min(*[1, 2])", "record(**b)", "b is l", "5 % 2", "1 << 2", "[p for p.q in [1]]"),
        *("method", "method.statistics", "method.os.getcwd()", "method.__init__.__doc__()"),
        *("method.statistics.np()", "method.statistics.np.load('f')", "method.measures.np()"),
        "method.statistics._credible_range([1], 0.05)",
        "method.statistics.grubbs_limit.__globals__",
        "method.statistics.Reading('a', 0, 0).__class__",
        "method.statistics.Reading('a', 0, 0).__init__('b', 0, 0)",
        pytest.param("0x" + "f" * 5000, id="long number"),
    ],
)
def test_nothing_of_python_can_be_reached(desk, source):
    with pytest.raises(ExpressionError):
        desk.bind(source)


def test_a_methods_declared_fields_can_be_read(desk):
    assert desk("method.statistics.Reading('a', 2[MPa], 0).p") == 2000


SOUND = [
    "sum(L.thickness * L.soil.gamma for L in borehole.layers if L.index < 3) / b",
    "shape in ('strip', 'raft') or not 1[m] <= b ** 2 / l < 2.5e1[cm]",
    "interpolate(z, ((p, T(p)) for p in [1, 2] + [u])) if given(x) else max(u, -v)",
    "item([record(a=b), record(a=l)], 2).a + at_max((b, c.N) for c in loads)",
    "method.statistics.grubbs_limit(count(loads), significance=5[%]) == first([u, w])",
]
TOKEN = re.compile(r"\w+|\*\*|[<>=!]=|\S")
TOKENS = sorted({token for source in SOUND for token in TOKEN.findall(source)} | {"0", "[]"})


@st.composite
def mutated(draw):
    tokens = TOKEN.findall(draw(st.sampled_from(SOUND)))
    for _ in range(draw(st.integers(1, 2))):
        at = draw(st.integers(0, len(tokens) - 1))
        tokens[at : at + draw(st.integers(0, 2))] = [draw(st.sampled_from(TOKENS))]
    return re.sub(r"(?<=\W) | (?=\W)", "", " ".join(tokens))


@settings(derandomize=True, deadline=None, max_examples=400, database=None)
@given(source=st.text() | mutated() | st.lists(st.sampled_from(TOKENS)).map(" ".join))
def test_any_text_gives_a_value_or_the_languages_own_error(desk, source):
    try:
        desk.bind(source)
    except ExpressionError as error:
        assert error.message.vi and error.message.en
    else:
        value = desk(source)
        assert value == value, "NaN"
