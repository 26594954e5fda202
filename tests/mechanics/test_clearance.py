import pytest

from checker.mechanics.clearance import Segment, between, to_box


@pytest.mark.parametrize(
    ("other", "distance"),
    [
        (Segment(0, 2, 10, 2), 2),
        (Segment(5, -1, 5, 1), 0),
        (Segment(13, 4, 20, 4), 5),
        (Segment(12, 0, 15, 0), 2),
        (Segment(4, 3, 4, 3), 3),
    ],
    ids=["parallel", "crossing", "end to end", "in line", "a point"],
)
def test_distance_between_segments(other, distance):
    line = Segment(0, 0, 10, 0)
    assert between(line, other) == between(other, line) == pytest.approx(distance)


@pytest.mark.parametrize(
    ("line", "distance"),
    [
        (Segment(0, 2, 16, 14), 3),
        (Segment(0, 1, 20, 1), 0),
        (Segment(6, 1, 7, 1), 0),
        (Segment(6, 7, 9, 9), 5),
    ],
    ids=["past the corner", "through", "inside", "beneath"],
)
def test_distance_to_a_box(line, distance):
    assert to_box(line, near=5, far=15, top=0, bottom=2) == pytest.approx(distance)
