import math

import pytest

from checker.mechanics.pile_group import (
    Place,
    concentric,
    extent,
    facing_spacings,
    grid,
    hexagon,
    least_spacing,
    rectangle,
    triangle,
)
from checker.mechanics.plan import Point, area, inset, longest_link

L_SHAPE = tuple(Point(*xy) for xy in [(0, 0), (20, 0), (20, 10), (10, 10), (10, 20), (0, 20)])


def test_grid_is_centred_and_turns_with_side_l():
    assert [(p.x, p.y) for p in grid(6, 2, 3, 4, True)] == [
        (x, y) for y in (-2, 2) for x in (-3, 0, 3)
    ]
    assert grid(2, 1, 3, 0, False) == (Place(0, -1.5, True), Place(0, 1.5, True))


@pytest.mark.parametrize("l_on_x", [True, False])
def test_hexagon_overhangs_every_pile_of_its_triangle_equally(l_on_x):
    e, width = 3.0, 1.3
    cut = width / math.sqrt(3)
    corners = hexagon(e, e + 2 * cut, e * math.sqrt(3) / 2 + width, l_on_x)
    piles = triangle(e, l_on_x)
    assert least_spacing(piles) == pytest.approx(e)
    assert [inset(corners, p.x, p.y) for p in piles] == pytest.approx([width / 2] * 3)
    assert area(corners) == pytest.approx(math.sqrt(3) / 4 * ((e + 3 * cut) ** 2 - 3 * cut**2))


@pytest.mark.parametrize(
    ("other", "spacings"),
    [
        (Place(2.4, 1.0, False), (2.4, 2.4)),
        (Place(0, 3.0, False), ()),
        (Place(3.0, 0, True), (2.0,)),  # a T: the clear gap is 3 − 0.4 − 1.4
    ],
)
def test_only_a_long_face_looks_at_a_neighbour(other, spacings):
    assert facing_spacings((Place(0, 0, False), other), 2.8, 0.8) == pytest.approx(spacings)


@pytest.mark.parametrize(
    ("centres", "expected"),
    [
        ([(1.5, 2), (-1.5, 2), (-1.5, -2), (1.5, -2)], True),
        ([(2, 0), (0, 3), (-2, 0), (0, -3)], False),
        ([(2, 0), (0, 2)], False),
    ],
)
def test_concentric_needs_one_circle_and_a_centred_group(centres, expected):
    assert concentric(tuple(Place(x, y, False) for x, y in centres), 0.02) is expected


def test_a_cap_is_centred_on_barrettes_that_lie_both_ways():
    piles = extent((Place(0, 0, False), Place(3, 0, True)), 2.8, 0.8)
    assert (piles.size_x, piles.size_y) == pytest.approx((4.8, 2.8))
    corner = rectangle(piles, 3.4, 5.4, False)[0]
    assert (corner.x, corner.y) == pytest.approx((-0.7, -1.7))


@pytest.mark.parametrize(("x", "y", "depth"), [(3, 5, 3), (14, 15, -4), (20, 4, 0), (-3, -4, -5)])
def test_inset_in_a_concave_footprint(x, y, depth):
    assert inset(L_SHAPE, x, y) == depth


def test_longest_link_finds_the_gap_between_clusters():
    assert longest_link(tuple(Point(x, 0) for x in (60, 0, 70, 10))) == 50
    assert longest_link((Point(1, 1),)) == 0
