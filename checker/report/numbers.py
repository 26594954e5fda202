"""Rounding that never hides a verdict."""

import math

_NOISE = 1e-9


def utilisation_digits(value: float) -> str:
    """Two decimals, or as many as it takes for a value over 1 not to read as 1."""
    if math.isinf(value):
        return "∞"
    places = 2
    while value > 1 + _NOISE and round(value, places) <= 1:
        places += 1
    return f"{value:.{places}f}"
