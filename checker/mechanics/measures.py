"""Annotations that give a method's numbers their units, so that rules calling it can be checked.

A rule reaches what a module of this package lists in `__all__`: functions and frozen dataclasses
whose parameters, fields and results are annotated with these measures, `bool`, `int`, `str`,
`Literal`, other such dataclasses, `tuple[X, ...]` or `X | None`. Anything else, such as a numpy
array, is carried along unread for another method or a figure.
"""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

Ratio = Annotated[float, ""]
Angle = Annotated[float, "deg"]
Length = Annotated[float, "m"]
Area = Annotated[float, "m2"]
Force = Annotated[float, "kN"]
Moment = Annotated[float, "kNm"]
Stress = Annotated[float, "kPa"]
UnitWeight = Annotated[float, "kN/m3"]
LineForce = Annotated[float, "kN/m"]
LineMoment = Annotated[float, "kNm/m"]


class OutsideMethod(ValueError):
    """The method has no answer for these arguments. A check that needs one gets `review`.

    `reason` is a key of the wording catalogue, such as `slip.misses_ground`; `values` fill it.
    """

    def __init__(self, reason: str, **values: float | str) -> None:
        super().__init__(reason)
        self.reason = reason
        self.values = values
