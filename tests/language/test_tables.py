import pytest

from checker.language.columns import Gap

TABLES = """
tables:
  line: {name: {vi: Bảng 1, en: Table 1}, unit: cm, rows: [[10, 1], [20, 3], [40, 4]],
         axes: [{name: phi, unit: deg, lookup: linear}]}
  held: {name: TEXT, rows: [[1, 10], [2, 30]],
         axes: [{name: x, lookup: linear, below: hold, above: extend}]}
  drawn: {name: TEXT, rows: [[1, 10], [2, 30]],
          axes: [{name: x, lookup: linear, below: extend, above: hold}]}
  log: {name: TEXT, axes: [{name: x, lookup: log}], rows: [[0, 1], [2, 100]]}
  band: {name: TEXT, unit: word, axes: [{name: h, unit: cm, lookup: band}],
         rows: [['<= 30', thin], ['(30, 100)', fair], ['[100, 200]', thick], ['> 300', deep]]}
  grid:
    name: TEXT
    axes: [{name: m, lookup: linear}, {name: n, lookup: linear, across: [0, 10, 20]}]
    rows: [[0, 1, 2, 3], [1, 5, 10, '-']]
  mixed:
    name: TEXT
    axes: [{name: kind, lookup: exact}, {name: IL, lookup: band}]
    columns: {m: '', c: MPa}
    rows: [[[fine_sand, gravel], any, 1.4, 0], [clay, '<= 0.5', 1.2, 2], [clay, '> 0.5', 1.1, 1]]
  exact:
    name: TEXT
    axes: [{name: rigid, lookup: exact}, {name: n, lookup: exact}]
    rows: [[true, 0.3, 7], [true, any, 8], [false, 0.3, 9]]
"""
CLAY, SAND = "item(soils, 1)", "item(soils, 2)"


@pytest.fixture
def read(office):
    return office.write(TABLES).desk()


def test_lookups(read):
    expected = {
        "line(10[deg])": 0.01,
        "line(15[deg])": 0.02,
        "line(35[deg])": 0.0375,
        "line(40[deg] * (0.1 + 0.2) / 0.3)": 0.04,
        "held(0)": 10,
        "held(3)": 50,
        "drawn(0)": -10,
        "drawn(borehole.water_depth / b)": 30,
        "log(1)": 10,
        "band(0.1[m] + 0.2[m])": "thin",
        "band(31[cm])": "fair",
        "band(1[m])": "thick",
        "band(b)": "thick",
        "band(borehole.water_depth)": "deep",
        "grid(0.5, 5)": 4.5,
        "grid(0, 15)": 2.5,
        "grid(1, 10)": 10,
        f"mixed.m({CLAY}.kind, {CLAY}.IL)": 1.2,
        f"mixed.m({SAND}.kind, {SAND}.IL)": 1.4,
        "mixed.c('clay', 0.51)": 1000,
        "exact(True, 0.1 + 0.2)": 7,
        "exact(True, 5)": 8,
        "exact(False, 0.3)": 9,
    }
    assert {source: read(source) for source in expected} == pytest.approx(expected)


def test_many_rows_are_read_at_once(read):
    assert read("[grid(p, 10 * p) for p in [1, 0, 0.5]]") == pytest.approx((10, 1, 4.5))


def test_edges_gaps_and_blanks_go_to_review(read):
    sources = ["line(9.9[deg])", "band(250[cm])", "band(l)", "grid(0.5, 15)", "exact(False, 1)"]
    for source in [*sources, "held(borehole.water_depth / b)"]:
        assert type(read(source)) is Gap and read(source).kind == "review", source
    (reason,) = read("line(40.1[deg])")
    assert reason.text.en.startswith("Table 1 has no entry for phi = 40.1")


def test_every_absent_key_is_named(read):
    keys = {reason.key for reason in read("grid(x / b, y / b)")}
    assert keys == {"footings[M1].x", "footings[M1].y"}


@pytest.mark.parametrize(
    ("lookup", "rest", "message"),
    [
        ("linear", "rows: [[1, 2, 3]]", "needs 2 cells but has 3"),
        ("linear", "rows: [[2, 1], [1, 1]]", "must rise"),
        ("linear", "rows: [[1, 1], [1, 2]]", "must rise"),
        ("linear", "rows: [[1, x]]", "cell x cannot be read"),
        ("linear", "rows: [[1, nan]]", "cell nan cannot be read"),
        ("linear", "rows: [[1, inf]]", "cell inf cannot be read"),
        ("linear", "rows: [[1, 1], [any, 2]]", "of one kind"),
        ("linear", "unit: word, rows: [[1, a], [2, b]]", "cannot be interpolated"),
        ("linear", "unit: feet, rows: [[1, 1]]", "no unit feet"),
        ("band", "rows: [['1 to 2', 1]]", "cannot be read"),
        ("exact", "rows: [[1, 1], [clay, 2]]", "of one kind"),
    ],
)
def test_a_malformed_table_is_refused(office, lookup, rest, message):
    rules = f"tables:\n  T: {{name: TEXT, axes: [{{name: x, lookup: {lookup}}}], {rest}}}"
    refusal = office.write(rules).refusal()
    assert refusal.startswith("rules.yaml:2: ") and message in refusal


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("mixed.m('caly', 0)", "caly is not one of"),
        ("mixed.m(shape, 0)", "is not one of rectangle"),
    ],
)
def test_words_of_a_table_and_of_its_key_must_agree(office, source, message):
    rules = f'{TABLES}for: footing\nquantities:\n  q: {{value: "{source}"}}'
    assert message in office.write(rules).refusal()
