"""Laboratory sheets with a column for each pressure."""

import pytest

from checker import InputError

SOILS = "soils: [{id: L}]\n"


@pytest.mark.parametrize(
    "text",
    [
        "Lớp đất;Số hiệu mẫu;p = 0,5 kG/cm2;P=2 (kG/cm²)\nL;A;0,427;0,7\nL;B;-;0,75\n",
        "CẮT PHẲNG\nsoil,sample,p=50 kPa,p=200kPa\nL,A,42.7,70\nL,B,,75\n",
        "soil;sample;tau (T/m2), p = 50 kPa;tau p = 0,2 MPa\nL;A;4,27;0,07\nL;B;;75 kPa\n",
    ],
)
def test_a_shear_sheet_is_unfolded(folder, text):
    folder.write("s.csv", text)
    rows = folder.data(SOILS + "shear_tests: s.csv")["shear_tests"]
    assert [(row["soil"], row["sample"]) for row in rows] == [("L", "A"), ("L", "A"), ("L", "B")]
    assert [row["p"] for row in rows] == pytest.approx([50, 200, 200])
    assert [row["tau"] for row in rows] == pytest.approx([42.7, 70, 75])


def test_void_ratios_take_no_unit_from_their_pressure(folder):
    folder.write("o.csv", "soil;p = 0;e, p = 1 kG/cm2\nL;0,745;0,708\n")
    rows = folder.data(SOILS + "oedometer_tests: o.csv")["oedometer_tests"]
    assert [(row["p"], row["e"]) for row in rows] == [(0, 0.745), (100, 0.708)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("soil;p = 100;p = 200\nL;40;70\n", "p = 100"),
        ("soil;p = 100 kPa;p=100 kPa\nL;40;70\n", "p=100 kPa"),
        ("soil;p = 100 m\nL;40\n", "100 m"),
        ("soil;p = 100 kPa\n-;T/m2\nL;4\n", "T/m2"),
        ("soil;p = 100 kPa\nL;40\n;45\n", "soil"),
        ("soil;p;tau;p = 100 kPa\nL;200;70;40\n", "p"),
        ("soil;p;tau;p = 100 kPa\nL;200;70;\n", "p"),
    ],
)
def test_a_sheet_that_could_be_misread_is_refused(folder, text, words):
    folder.write("s.csv", text)
    with pytest.raises(InputError) as refused:
        folder.data(SOILS + "shear_tests: s.csv")
    assert any(words in problem.message.en for problem in refused.value.problems)
