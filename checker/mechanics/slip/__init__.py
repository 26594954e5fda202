"""Overall stability by limit equilibrium: slip circles and broken lines through a section."""

from checker.mechanics.slip.broken_lines import (
    BrokenSlip,
    Element,
    Structure,
    ThrustRules,
    critical_line,
    given_line,
)
from checker.mechanics.slip.circles import (
    Slice,
    Slip,
    circle_under,
    critical_circle,
    given_circle,
    weakest,
)
from checker.mechanics.slip.pile_rows import RowResistance, row_resistance
from checker.mechanics.slip.section import (
    Block,
    LineLoad,
    PileRow,
    Point,
    Prop,
    Section,
    Stratum,
    Strip,
    Tie,
    dipping,
    level,
    stacked,
    step,
)

__all__ = [
    "Block",
    "BrokenSlip",
    "Element",
    "LineLoad",
    "PileRow",
    "Point",
    "Prop",
    "RowResistance",
    "Section",
    "Slice",
    "Slip",
    "Stratum",
    "Strip",
    "Structure",
    "ThrustRules",
    "Tie",
    "circle_under",
    "critical_circle",
    "critical_line",
    "dipping",
    "given_circle",
    "given_line",
    "level",
    "row_resistance",
    "stacked",
    "step",
    "weakest",
]
