"""Design levels from a gauge record, and how groundwater follows a falling river."""

import math
from statistics import NormalDist, fmean, stdev

import numpy as np

from checker.mechanics.measures import Length, OutsideMethod, Ratio

__all__ = ["duration_level", "flood_level", "followed_share"]


def duration_level(levels: tuple[Length, ...], exceeded: Ratio) -> Length:
    """The level that this share of the readings exceeds, with the m-th highest at m/(n + 1)."""
    if not 1 <= exceeded * (len(levels) + 1) <= len(levels):
        raise OutsideMethod("hydrology.short_record", count=len(levels))
    return float(np.quantile(levels, 1 - exceeded, method="weibull"))


def flood_level(peaks: tuple[Length, ...], exceeded: Ratio) -> Length:
    """The annual peak exceeded with this probability, by Pearson III fitted to the moments."""
    from scipy.special import gammainccinv, gammaincinv

    count = len(peaks)
    if count < 3:
        raise OutsideMethod("hydrology.short_record", count=count)
    mean, deviation = fmean(peaks), stdev(peaks)
    if deviation == 0:
        return mean
    cubes = sum(((peak - mean) / deviation) ** 3 for peak in peaks)
    skew = cubes * count / ((count - 1) * (count - 2))
    if abs(skew) < 1e-4:
        return mean + deviation * NormalDist().inv_cdf(1 - exceeded)
    shape = 4 / skew**2
    variate = float((gammainccinv if skew > 0 else gammaincinv)(shape, exceeded))
    return mean + deviation * (variate - shape) * skew / 2


def followed_share(beta: Ratio) -> Ratio:
    """How much of a steady change of river level the groundwater behind a leaky wall follows.

    The aquifer is unbounded. `beta` is the length that the change has reached, √(a·t), over the
    length of aquifer that resists as much as the wall does.
    """
    from scipy.special import erfcx

    if beta < 1e-3:  # The closed form loses its digits here.
        return 4 * beta / (3 * math.sqrt(math.pi))
    return 1 - (float(erfcx(beta)) - 1 + 2 * beta / math.sqrt(math.pi)) / beta**2
