"""Statistics of laboratory results that need iteration: gross errors and mean curves."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from statistics import fmean, pstdev

import numpy as np

from checker.mechanics.measures import OutsideMethod, Ratio, Stress

__all__ = ["Point", "Reading", "grubbs_limit", "is_outlier", "mean_curve", "pressure_reaching"]

# Results closer than this, relative to their size, differ by floating-point noise alone.
_NOISE = 1e-9


@dataclass(frozen=True, slots=True)
class Reading:
    """What one sample showed under the pressure `p`: a void ratio or a strain."""

    sample: str | None
    p: Stress
    value: Ratio


@dataclass(frozen=True, slots=True)
class Point:
    """A point of a curve against pressure."""

    p: Stress
    value: Ratio


def grubbs_limit(count: int, significance: Ratio) -> Ratio:
    """Grubbs's two-sided critical distance from the mean, in standard deviations of divisor n."""
    from scipy.special import stdtrit

    t = float(stdtrit(count - 2, significance / (2 * count)))
    return math.sqrt((count - 1) * t**2 / (count - 2 + t**2))


@lru_cache(maxsize=256)
def _credible_range(values: tuple[float, ...], significance: float) -> tuple[float, float]:
    """The least and greatest result left once the farthest has been struck out until none is."""
    kept = sorted(values)
    while len(kept) > 3:
        mean, deviation = fmean(kept), pstdev(kept)
        end = 0 if mean - kept[0] > kept[-1] - mean else -1
        others = kept[1:] if end == 0 else kept[:-1]
        # Equal readings come from rounding. Their scatter is unknown, not zero, and the test
        # would condemn any other value, however close.
        if math.isclose(others[0], others[-1], rel_tol=_NOISE):
            break
        if abs(kept[end] - mean) <= grubbs_limit(len(kept), significance) * deviation:
            break
        kept = others
    return kept[0], kept[-1]


def is_outlier(value: Ratio, values: tuple[Ratio, ...], significance: Ratio) -> bool:
    """Whether the repeated Grubbs test rejects `value`, which is one of `values`."""
    least, greatest = _credible_range(tuple(values), significance)
    return not least <= value <= greatest


def _sample_curves(readings: tuple[Reading, ...]) -> list[dict[float, float]]:
    """Each sample's values by rising pressure. Readings that name no sample make one curve."""
    samples: dict[str | None, dict[float, list[float]]] = defaultdict(lambda: defaultdict(list))
    for reading in readings:
        step = samples[reading.sample][round(reading.p, 6)]
        if step and reading.sample is not None:
            raise OutsideMethod("statistics.step_twice", sample=reading.sample, p=reading.p)
        step.append(reading.value)
    return [{p: fmean(steps[p]) for p in sorted(steps)} for steps in samples.values()]


def mean_curve(readings: tuple[Reading, ...]) -> tuple[Point, ...]:
    """The mean of the samples' curves, each straight between its steps.

    It spans only the pressures that every sample spans: a mean over a changing set of samples
    would jump where one of them ends.
    """
    curves = _sample_curves(readings)
    if not curves:
        return ()
    start, end = max(map(min, curves)), min(map(max, curves))
    pressures = sorted({p for curve in curves for p in curve if start <= p <= end})
    if not pressures:
        raise OutsideMethod("statistics.no_common_range")
    values = [np.interp(pressures, list(curve), list(curve.values())) for curve in curves]
    return tuple(map(Point, pressures, np.mean(values, axis=0).tolist()))


def pressure_reaching(curve: tuple[Point, ...], value: Ratio) -> Stress:
    """The least pressure at which a curve that starts below `value` rises to it."""
    if curve and curve[0].value <= value:
        for low, high in pairwise(curve):
            if high.value >= value and high.value > low.value:
                return low.p + (high.p - low.p) * (value - low.value) / (high.value - low.value)
    raise OutsideMethod("statistics.not_bracketed", value=value)
