"""Conditions as a reader sees them. M1 is a rectangle, 2 m by 3 m, with no `x`."""

import pytest

from checker.language.conditions import facts
from checker.language.notation import plain
from checker.language.symbols import in_symbols


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("b > 5[m] or l > 2[m]", ["l > 2 m"]),
        ("b > 1[m] and given(l)", ["b > 1 m"]),
        ("not (b > 5[m] or l < 1[m])", ["b ≤ 5 m", "l ≥ 1 m"]),
        ("not (b > 1[m] and l > 4[m])", ["l ≤ 4 m"]),
        ("shape != 'strip'", ["shape is rectangle"]),
        ("not given(x)", ["there are no data on x"]),
        ("any(load.N > 0 for load in loads)", []),
    ],
)
def test_a_reason_is_only_what_held(desk, source, expected):
    held = facts(desk.bind(source), desk.context)
    assert [plain(in_symbols(fact, desk.context), "en") for fact in held] == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1[m] <= b <= 4[m]", "1 m ≤ b ≤ 4 m"),
        ("1[m] <= b and l <= 4[m]", "1 m ≤ b and l ≤ 4 m"),
        ("b > 5[m] or l > 2[m]", "b > 5 m or l > 2 m"),
        ("b > 1[m] and (not given(x) or x > 0)", "b > 1 m"),
        ("b > 1[m] and (not given(l) or l > 9[m])", "b > 1 m and l > 9 m"),
        ("shape != 'strip'", "shape is not strip"),
    ],
)
def test_a_requirement_keeps_all_that_binds_the_row(desk, source, expected):
    assert plain(in_symbols(desk.bind(source), desk.context), "en") == expected


def test_a_share_of_a_count_is_not_shown_in_per_cent(office):
    outcome = office.requiring("count(loads) >= 30[%] * count(borehole.layers)").outcome()
    assert outcome.shown(outcome.capacity) == 3
