from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.intake.measures import Unreadable, WrongDimension, read_measure
from checker.intake.tree import Numeral
from checker.intake.writers import number_text
from checker.language.units import unit

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)


@pytest.mark.parametrize(
    ("expected", "value", "spellings"),
    [
        ("m", 1.5, ["1,5", "1,5 m", "150 cm", "1500mm", "15 dm", " 1.5\xa0M ", "+1.50", "1,5 mét"]),
        ("kN", 1250, ["1 250 kN", "1\u202f250", "1'250", "1.250,0", "1,25 MN", "1.250.000 N"]),
        ("kN", 1250.5, ["1.250,5", "1,250.5", "1 250,5"]),
        ("kPa", 210000, ["2.1e5", "2,1E+05", "2,1×10⁵", "2.1x10^5", "2.100e5", "210 N/mm2"]),
        ("", 0.01, ["1e-2", ",01", "1 %", "1%", "1/100", "0,010", "10‰"]),
        ("m", -0.8, ["−0,8", "-0.8", "–0,8", "- 0.8", "-.8"]),
        ("kN", 850, ["85 T", "85t", "85 tấn", "85 tonf", "85000 kG"]),
        ("kNm", 120, ["12 Tm", "12 T.m", "12 tonf-m", "120 kN·m", "120 KN-m", "12000 kGm"]),
        ("kN/m3", 18.5, ["1,85 T/m3", "1,85 g/cm3", "18,5 kN/m³", "1850 kg/m^3", "1.85 Mg/m3"]),
        ("kPa", 22, ["0,22 kG/cm2", "0,22 kg/cm²", "0,22 daN/cm2", "2,2 T/m2", "0.22 kgf/cm2"]),
        ("kPa", 11000, ["11 Mpa", "11 MPA", "11 mpa"]),
        ("kN", 800, ["800 KN"]),
        ("deg", 16.5, ["16°30'", "16°30′", "16o30'", "16,5 độ", "16º30’", "16.5°", "16 độ 30"]),
        ("deg", 16.51, ["16°30'36\"", "16° 30′ 36″", "16°30'36''"]),
        ("t", 2000, ["2000 T", "2000 DWT", "2000000 kg"]),
        ("m/s", 2e-7, ["2x10-5 cm/s", "2×10⁻⁷"]),
        ("l/m2/day", 2, ["2 l/m2.ngày", "2 l/(m²·ngày đêm)", "2 lít/m2/ngđ"]),
        ("degC", 30, ["30 °C", "30 độ C", "30℃"]),
        ("kN/m", 100, ["10 T/m", "10 T/md", "100 kN/m dài"]),
        ("kNm2", 540000, ["540 MNm2", "54000 T.m2", "540000 kNm²"]),
        ("1/kPa", 0.0003, ["0,03 cm2/kG", "0,3 MPa-1", "0,3 1/MPa"]),
    ],
)
def test_spellings_of_one_value(expected, value, spellings):
    read = {text: read_measure(text, unit(expected)).value for text in spellings}
    assert read == dict.fromkeys(spellings, value)


@pytest.mark.parametrize(
    "text",
    ["", "abc", "1,2,3", "1.2.3", "1 2", "12 34", "1,5.2", "1-2", "2 m 3", "nan", "inf", "1e999",
     "1_000", "0x10", "10⁵", "2 3 m", "1:2", "2x3", "--1", "1.25,000", "2 m2 m3 m4 x"],
)  # fmt: skip
def test_what_is_not_a_length(text):
    with pytest.raises(Unreadable):
        read_measure(text, unit("m"))


@pytest.mark.parametrize("text", ["16°75'", "16°30'75\"", "16 m", "1/2"])
def test_what_is_not_an_angle(text):
    with pytest.raises(Unreadable):
        read_measure(text, unit("deg"))


def test_tonnes_are_weighed_with_the_projects_gravity():
    assert read_measure("100 T", unit("kN"), g=9.81).value == 981
    assert read_measure("100 daN", unit("kN"), g=9.81).value == 1
    with pytest.raises(WrongDimension):
        read_measure("100 kN", unit("t"))


@pytest.mark.parametrize(
    ("text", "expected", "step"),
    [("35.1 T/m2", "kPa", 1), ("2,50", "", 0.01), ("300", "kPa", 1), ("3,2 cm", "m", 0.001)],
)
def test_the_last_written_digit(text, expected, step):
    assert read_measure(text, unit(expected)).step == step


@pytest.mark.parametrize(("text", "point", "comma"), [("1.200", 1.2, 1200), ("1,200", 1200, 1.2)])
def test_three_digits_after_one_mark(text, point, comma):
    with pytest.raises(Unreadable, match=r"may be 1\.2 or 1200"):
        read_measure(text, unit("kN"))
    assert read_measure(text, unit("kN"), decimal="point").value == point
    assert read_measure(text, unit("kN"), decimal="comma").value == comma
    assert read_measure(text, unit("m"), plausible=lambda value: value < 100).value == 1.2


def test_a_numeral_is_never_ambiguous():
    assert read_measure(Numeral("1.200"), unit("kN"), decimal="comma").value == 1.2


@seeded
@given(
    st.decimals(-(10**9), 10**9, places=3) | st.decimals(-(10**9), 10**9, places=1),
    st.sampled_from([("point", ".", ","), ("comma", ",", ".")]),
    st.sampled_from(["", " ", "mark"]),
)
def test_any_number_in_either_convention(number, convention, grouping):
    decimal, mark, thousands = convention
    marks = {ord("."): mark, ord(","): thousands if grouping == "mark" else grouping}
    text = f"{Decimal(number):,}".translate(marks)
    assert read_measure(text, unit(""), decimal=decimal).value == float(number)


@seeded
@given(st.floats(-1e20, 1e20) | st.integers(-999999, 999999).map(lambda n: n / 1000))
def test_what_we_write_is_read_back_in_any_convention(number):
    for decimal in (None, "comma", "point"):
        assert read_measure(number_text(number), unit("m"), decimal=decimal).value == number


@pytest.fixture(scope="module")
def registry():
    return pytest.importorskip("pint").UnitRegistry()


FORCES = {"N": "N", "daN": "daN", "KN": "kN", "MN": "MN", "kG": "kgf", "T": "force_metric_ton"}


@seeded
@given(
    force=st.sampled_from(sorted(FORCES)),
    length=st.sampled_from(["mm", "cm", "dm", "m"]),
    power=st.sampled_from([-3, -2, -1, 1, 2]),
)
def test_units_agree_with_pint(registry, force, length, power):
    digit = str(abs(power)).replace("1", "")
    written = f"7 {force}{'/' if power < 0 else '.'}{length}{digit}"
    expected = unit(f"kN{'/' if power < 0 else '*'}m{digit}")
    oracle = registry(f"7 {FORCES[force]} * {length}**{power}").to(f"kN * m**{power}").magnitude
    assert read_measure(written, expected, g=9.80665).value == pytest.approx(oracle, rel=1e-12)


@seeded
@given(st.text("0123456789.,eE-+ '°×x^/()mkNTGc²⁵%", max_size=16) | st.text(max_size=8))
def test_any_text_is_a_finite_number_or_is_refused(text):
    for name in ("", "deg", "kPa"):
        with suppress(Unreadable):
            assert abs(read_measure(text, unit(name)).value) < float("inf")
