"""M1 is 2 by 3 m, on 1 m of clay (18 kN/m³), 3 m of sand (20 kN/m³) and 2 m more of the clay."""

import math

import pytest

from checker.language.aggregates import AGGREGATES
from checker.language.columns import Gap
from checker.language.operations import FUNCTIONS

LAYERS = "for L in borehole.layers"
CURVE = "((p, p * p) for p in [4, 1, 2])"
X, Y = "footings[M1].x", "footings[M1].y"

NUMBERS = {
    "b + l": 5,
    "b - l": -1,
    "b * l": 6,
    "l / b": 1.5,
    "l ** 2": 9,
    "-b": -2,
    "2 + 3 * 4": 14,
    "10 - (4 - 1)": 7,
    "12 / (2 * 3)": 2,
    "z ** 2": 9,
    "-3 ** 2": -9,
    "2 ** 3 ** 2": 512,
    "b ** -1": 0.5,
    "(b ** 3) ** (1 / 3) + l": 5,
    "b + 0": 2,
    "pi": 3.14159265359,
    "5[%]": 0.05,
    "150[cm] + 20[mm]": 1.52,
    "2[T]": 20,
    "1.5[kG/cm2]": 150,
    "11[MPa]": 11000,
    "2[day] / 1[h]": 48,
    "1[year] / 1[month]": 12,
    "1[rad]": 57.2957795131,
    "sqrt(b * 8[m]) + l": 7,
    "abs(b - l)": 1,
    "exp(1)": 2.71828182846,
    "ln(2)": 0.69314718056,
    "log10(1000)": 3,
    "floor(-2.5)": -3,
    "floor(0.3 / 0.1)": 3,
    "ceil(2.1)": 3,
    "ceil(3 * 0.8 / 2.4)": 1,
    "sin(30[deg])": 0.5,
    "cos(60[deg])": 0.5,
    "tan(45[deg])": 1,
    "cot(30[deg])": 1.73205080757,
    "asin(0.5)": 30,
    "acos(0.5)": 60,
    "atan(-1)": -45,
    "rad(90[deg])": 1.57079632679,
    "min(l, b, 4[m])": 2,
    "max(b, l)": 3,
    "clamp(b, 0, 1[m])": 1,
    "clamp(b, l, 4[m])": 3,
    "clamp(b, 0, l)": 2,
    "overlap(0, l, b, 9[m])": 1,
    "overlap(0, b, l, 9[m])": 0,
    "b if b > l else l": 3,
    "index": 1,
    "footing.b": 2,
    "input(b)": 2,
    "item([5, 6, 7], 2)": 6,
    "item(borehole.layers, 2).soil.gamma": 20,
    "record(top=b, bottom=x).top": 2,
    "sum([b] + [l, l])": 8,
    "count(borehole.layers)": 3,
    f"sum(L.thickness * L.soil.gamma {LAYERS})": 114,
    f"sum(L.thickness {LAYERS} if L.soil.kind == 'clay')": 3,
    f"sum(L.thickness {LAYERS} if False)": 0,
    f"count(L {LAYERS} if L.thickness > 1[m])": 2,
    f"distinct(L.soil.kind {LAYERS})": 2,
    f"mean(L.thickness {LAYERS})": 2,
    f"min(L.thickness {LAYERS})": 1,
    f"max(L.thickness {LAYERS})": 3,
    f"first(L.thickness {LAYERS} if L.index > 1)": 3,
    f"last(L.thickness {LAYERS})": 2,
    f"weighted((L.soil.gamma, L.thickness) {LAYERS})": 19,
    f"at_max((L.soil.E, L.thickness) {LAYERS})": 20000,
    f"at_min((L.soil.gamma, L.thickness) {LAYERS})": 18,
    "sum(p * q for p in [1, 2] for q in [10, 20] if q > 10 * p)": 20,
    f"interpolate(3, {CURVE})": 10,
    f"interpolate(4, {CURVE})": 16,
    "1 / borehole.water_depth": 0,
    "min(borehole.water_depth, b)": 2,
    "sum([borehole.water_depth, b])": math.inf,
}


@pytest.mark.parametrize(("source", "expected"), NUMBERS.items())
def test_numbers(desk, source, expected):
    assert desk(source) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    "source",
    [
        "b < l and not l < b and not b < b",
        "b <= b <= l and not l <= b",
        "l > b and not b > b",
        "l >= l and not b >= l",
        "b == 200[cm] and b != l",
        "not 1[m] <= l <= b",
        "False or True",
        "shape in ('strip', 'rectangle') and shape not in ('strip', 'raft')",
        "0.1 + 0.2 in [0.3] and 1 not in []",
        "footing in footings",
        f"any(L.soil.kind == 'clay' {LAYERS}) and not all(L.soil.kind == 'clay' {LAYERS})",
        f"all(False {LAYERS} if False) and not any(True {LAYERS} if False)",
        "0.1 + 0.2 <= 0.3 and 0.1 + 0.2 == 0.3 and not 0.1 + 0.2 > 0.3",
        "3 * 0.8 <= 2.4 and 0.3 - (0.1 + 0.2) >= 0",
        "1.00000001 > 1",
        "cos(90[deg]) == 0",
        "borehole.water_depth > 1e99[m]",
        "given(b) and not given(x) and not given(b + x)",
        "given(doubtful) and given(borehole) and not given(basement)",
        "not (False and x > 0) and not (x > 0 and False)",
        "(True or x > 0) and (x > 0 or True)",
        "(b if True else x) == (1[m] / 0 if False else b)",
        f"any(L.soil.E > 0 {LAYERS}) and not all(L.soil.E < 0 {LAYERS})",
        f"all(L.thickness > 0 {LAYERS} if L.soil.E > 0)",
    ],
)
def test_true_conditions(desk, source):
    assert desk(source) is True


def test_every_function_and_aggregate_is_tried():
    untried = {name for name in (*FUNCTIONS, *AGGREGATES) if f"{name}(" not in " ".join(NUMBERS)}
    assert untried == {"any", "all", "list"}  # which give no number


@pytest.mark.parametrize(
    ("source", "keys"),
    [
        ("x", [X]),
        ("b + x * y / l", [X, Y]),
        ("0 * x", [X]),
        ("not x > 0", [X]),
        ("True and x > 0", [X]),
        ("x > 0 or False or y > 0", [X, Y]),
        ("(x > 0 and False) or y > 0", [Y]),
        ("y if x > 0 else b", [X]),
        ("x if b > l else y", [Y]),
        ("max(b, x)", [X]),
        ("[b, x]", [X]),
        ("T(x / b)", [X]),
        ("x + doubtful", [X]),
        ("basement.depth", ["footings[M1].basement.depth"]),
        ("method.statistics.grubbs_limit(x / b, 0.05)", [X]),
        (f"sum(L.soil.E {LAYERS})", ["soils[clay].E"]),
        (f"max(L.soil.E {LAYERS})", ["soils[clay].E"]),
        (f"count(L {LAYERS} if L.soil.IL > 0)", ["soils[sand].IL"]),
        (f"first(L.thickness {LAYERS} if L.soil.E > 0)", ["soils[clay].E"]),
        (f"at_max((L.thickness, L.soil.IL) {LAYERS})", ["soils[sand].IL"]),
        (f"all(L.soil.E > 0 {LAYERS})", ["soils[clay].E"]),
        (f"any(L.soil.IL > 1 {LAYERS})", ["soils[sand].IL"]),
        # Were x known, these might never reach the branch that stops.
        ("x > 0 and irrelevant > 0", [X]),
        ("irrelevant > 0 or x > 0", [X]),
        ("x > 0 or broken > 0", [X]),
        ("sum(irrelevant for p in [1] if x > 0)", [X]),
        ("sum(broken for p in [1] if x > 0)", [X]),
        ("all((x if p == 1 else irrelevant) > 0 for p in [1, 2])", [X]),
        ("any((x if p == 1 else broken) > 0 for p in [1, 2])", [X]),
    ],
)
def test_missing_names_the_keys_that_could_settle_it(desk, source, keys):
    gap = desk(source)
    assert gap.kind == "missing"
    assert [reason.key for reason in gap.reasons("missing")] == keys


@pytest.mark.parametrize(
    ("source", "kind"),
    [
        ("x + irrelevant", "not_applicable"),
        ("x + broken", "fail"),
        ("x > 0 and broken > 0", "fail"),
        ("True and irrelevant > 0", "not_applicable"),
        ("doubtful > 0 and irrelevant > 0", "review"),
    ],
)
def test_which_reason_decides(desk, source, kind):
    assert desk(source).kind == kind


@pytest.mark.parametrize(
    "source",
    [
        *("b / 0", "0 / 0", "b / (0.1 + 0.2 - 0.3)", "0 ** -1", "z ** 0.5", "sqrt(z)"),
        *("ln(0)", "log10(z)", "asin(2)", "tan(90[deg])", "cot(0)", "exp(1000)", "1e200 * 1e200"),
        *("not 1 / 0 > 1", "min(1 / 0, 1)", "item([1], 2)", "item([1], 0)", "item([1, 2], 1.5)"),
        "borehole.water_depth - borehole.water_depth",
        "0 * borehole.water_depth",
        "sum(p * 1e154 * 1e154 for p in [1, 1])",
        "weighted((p, 3 - 2 * p) for p in [1, 2])",
        f"interpolate(5, {CURVE})",
        f"interpolate(0, {CURVE})",
        "method.statistics.grubbs_limit(borehole.water_depth / b, 0.05)",
        *(f"{name}(L.index {LAYERS} if False)" for name in ("min", "max", "mean", "first", "last")),
    ],
)
def test_what_has_no_value_goes_to_review(desk, source):
    found = desk(source)
    assert type(found) is Gap and found.kind == "review"


@pytest.mark.parametrize("origin", ["from: loads", "each: load in loads"])
@pytest.mark.parametrize(
    "source",
    ["sum(p.index for p in some if p.index > 1)", "count(some)", "all(True for p in some)"],
)
def test_a_review_in_a_sets_condition_reaches_whatever_reads_the_set(office, origin, source):
    N = "N" if "from" in origin else "load.N"
    rules = f"""
    for: footing
    sets:
      some: {{name: TEXT, {origin}, where: 'sqrt(1 - {N} / 1000[kN]) > 0'}}
    """
    assert office.write(rules).desk()(source).kind == "review"


def test_a_review_is_passed_by_only_where_it_could_not_change_the_rows(office):
    rules = """
    for: footing
    quantities:
      end: {value: [{review: TEXT}]}
      strata: {value: [{when: end > 0, then: '[1, 2]'}, {then: '[1]'}]}
    sets:
      settled: {name: TEXT, each: 'p in [1, 2]', where: p < end or p <= 2}
      unlisted: {name: TEXT, each: p in strata}
    """
    desk = office.write(rules).desk()
    assert desk("sum(end for r in settled if r.p > 2)") == 0
    assert desk("sum(end for r in unlisted if r.p > 2)").kind == "review"
