"""The cross-section of a berth, and the pressures on it.

The face stands at x = 0 with the land to the right. Arguments are levels; sections are drawn in
depth below the deck, so that they can stand on the strata of a borehole.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from checker.language.notation import symbol
from checker.language.text import Language, localise
from checker.mechanics import thrust
from checker.mechanics.limit_equilibrium import Balance
from checker.mechanics.sheet_piling import Quay
from checker.report.figures.axes import Axis, Curve, Diagram, depth_diagrams
from checker.report.figures.canvas import SMALL, Anchor, Canvas, Span, box
from checker.report.figures.drawing import (
    CONCRETE,
    CURVES,
    HAIR,
    PALE_BLUE,
    PALE_GREEN,
    PALE_ORANGE,
    PALE_RED,
    RED,
    THICK,
    THIN,
    WHITE,
    Drawing,
    Pen,
    Point,
)
from checker.report.figures.ground import Layer, strata
from checker.report.figures.lettering import Words
from checker.wording import say

__all__ = ["plane_pressure", "section", "wall_diagrams"]

Part = Mapping[str, Any]
_PILE, _LOAD = Pen(0.9), Pen(0.2, RED)


def section(
    language: Language,
    *,
    deck: float | None,
    bed: float | None,
    toe: float | None,
    low_water: float | None,
    flood: float | None,
    groundwater: float | None,
    layers: Sequence[Layer] | None,
    draught: float | None,
    beam: float | None,
    surcharge: Part | None,
    mooring_pull: float | None,
    rails: Sequence[Part] | None,
    stockpile: Part | None,
    tie: Part | None,
    plate: Part | None,
    blocks: Sequence[Part] | None,
    bedding: float | None,
    piles: Part | None,
    raking: Part | None,
    apron: Part | None,
) -> Drawing | None:
    """The berth to scale. A part is left out unless all of it is known."""
    if deck is None or bed is None:
        return None
    surcharge, stockpile, tie, plate, piles, raking, apron = (
        part if part and None not in part.values() else None
        for part in (surcharge, stockpile, tie, plate, piles, raking, apron)
    )
    height = deck - bed
    foot = height if toe is None else deck - toe
    bottom = foot + (bedding or 0) + 0.2 * height
    beam = beam or 3 * (draught or 0)
    reaches = [
        1.3 * height,
        *(block["back"] for block in blocks or ()),
        *(rail["end"] for rail in rails or ()),
        tie["length"] if tie else 0,
        piles["deck_width"] if piles else 0,
        stockpile["offset"] + stockpile["run"] if stockpile else 0,
    ]
    x = (-max(beam + 0.6 * height, height, apron["width"] if apron else 0), 1.25 * max(reaches))
    sheet = Canvas(language)
    view = sheet.view(x, (-stockpile["height"] if stockpile else 0, bottom), 150, 100, down=True)

    strata(view, layers or (), x, bottom, label=1)
    bank = piles["deck_width"] if piles else 0
    # The basin is cut out of the strata, a little beyond their outline.
    view.polygon([(x[0] - 0.1, -0.1), (bank, -0.1), (0, height), (x[0] - 0.1, height)], None, WHITE)
    if low_water is not None and low_water > bed:
        surface = deck - low_water
        shore = (bank * (1 - surface / height), surface)
        view.polygon([(x[0], surface), shore, (0, height), (x[0], height)], None, PALE_BLUE)
        if draught:
            _vessel(view, surface, draught, beam)
    view.line([(x[0], height), (0, height), (bank, 0), (x[1], 0)], THICK)
    if apron:
        view.soil(box(-apron["width"], height, 0, height + apron["thickness"]), "cobbles", THIN)

    if blocks:
        _gravity_wall(view, deck, blocks, foot, bedding or 0)
    elif piles:
        view.polygon(box(0, 0, bank, 0.06 * height), THIN, CONCRETE)
        for row in piles["rows"]:
            view.line([(row, 0.06 * height), (row, foot)], _PILE)
    else:
        view.line([(0, 0), (0, foot)], _PILE)
    if raking:
        head = deck - raking["level"]
        view.line([(0, head), (raking["rake"] * (foot - head), foot)], _PILE)
    _anchorage(view, deck, tie, plate)
    _loads(view, x[1], surcharge, rails or (), stockpile, mooring_pull)

    for name, level in (("flood", flood), ("low_water", low_water)):
        if level is not None:
            view.water(x[0], 0, deck - level, (say(f"berth.{name}"), _level(view, level)), 0.02)
    if groundwater is not None and 0 <= deck - groundwater < bottom:
        words = (say("berth.groundwater"), _level(view, groundwater))
        start = bank * max(groundwater - bed, 0) / height
        view.water(start, x[1], deck - groundwater, words, 0.05 if piles else 0.35)
    _level_marks(view, x, deck, {deck, bed, deck - foot})
    view.scale_bar((x[0], bottom), dx=3, dy=3)
    return sheet.drawing()


def _level(view: Canvas, level: float) -> str:
    return localise(f"{level:+.2f}".replace("-", "−"), view.language)


def _level_marks(view: Canvas, x: Span, deck: float, levels: set[float]) -> None:
    free = -math.inf
    for level in sorted(levels, reverse=True):
        edge, y = view.at((x[0], deck - level))
        free = max(y, free + 3)
        view.paper.line([(edge, y), (edge - 2, free)], HAIR)
        view.paper.label((edge - 2.5, free), _level(view, level), "end", size=SMALL)


def _vessel(view: Canvas, surface: float, draught: float, beam: float) -> None:
    near, far, keel, bilge = -0.5, -0.5 - beam, surface + draught, 0.1 * min(beam, 3 * draught)
    gunwale = surface - 0.3 * draught
    side = [(near, gunwale), (near, keel - bilge), (near - bilge, keel)]
    view.polygon([*side, (far + bilge, keel), (far, keel - bilge), (far, gunwale)], THIN, WHITE)
    middle = ((near + far) / 2, surface + draught / 2)
    view.label(middle, (symbol("T"), " = ", draught, " m"), size=SMALL)


def _gravity_wall(
    view: Canvas, deck: float, blocks: Sequence[Part], foot: float, bedding: float
) -> None:
    front, back = min(b["front"] for b in blocks), max(b["back"] for b in blocks)
    if bedding:
        outline = box(front - bedding, foot, back + bedding, foot + bedding)
        view.polygon(outline, None, WHITE)
        view.soil(outline, "cobbles", THIN)
    for b in blocks:
        view.polygon(
            box(b["front"], deck - b["top"], b["back"], deck - b["bottom"]), THIN, CONCRETE
        )
    words = (symbol("B"), " = ", back - front, " m")
    view.dimension((front, foot + bedding), (back, foot + bedding), words, 3)


def _anchorage(view: Canvas, deck: float, tie: Part | None, plate: Part | None) -> None:
    if not tie:
        return
    dip, depth = math.radians(tie["slope"]), deck - tie["level"]
    end: Point = (tie["length"] * math.cos(dip), depth + tie["length"] * math.sin(dip))
    view.line([(0, depth), end], THICK)
    view.dot((0, depth))
    words = (_level(view, tie["level"]), "; ", symbol("L_n"), " = ", tie["length"], " m")
    view.label((end[0] / 2, (depth + end[1]) / 2), words, dy=-2.2, size=SMALL, backed=True)
    if plate:
        top = deck - plate["top"]
        view.polygon(box(end[0], top, end[0] + 0.35, top + plate["height"]), THIN, CONCRETE)


def _loads(
    view: Canvas,
    right: float,
    surcharge: Part | None,
    rails: Sequence[Part],
    stockpile: Part | None,
    mooring_pull: float | None,
) -> None:
    if stockpile:
        start, crest = stockpile["offset"], -stockpile["height"]
        heap = [(start, 0), (start + stockpile["run"], crest), (right, crest), (right, 0)]
        view.polygon(heap, THIN, PALE_ORANGE)
        view.label((right, crest / 2), say("berth.stockpile"), "end", dx=-1.5, size=SMALL)
        right = start
    if surcharge and surcharge["pressure"] and surcharge["start"] < right:
        words = (symbol("q"), " = ", surcharge["pressure"], " kPa")
        _strip(view, (surcharge["start"], right), 0, words, "end")
    for rail in rails:
        _strip(
            view, (rail["start"], rail["end"]), 4, (round(rail["pressure"], 1), " kPa"), "middle"
        )
    if mooring_pull:
        x, y = view.at((0, 0))
        view.paper.line([(x + 0.8, y), (x + 0.8, y - 5)], _PILE)
        view.paper.arrow((x, y - 4.5), (x - 9, y - 4.5), _LOAD)
        words = (symbol("S"), " = ", mooring_pull, " kN")
        view.paper.label((x - 1, y - 7), words, "end", size=SMALL, colour=RED)


def _strip(view: Canvas, x: Span, lift: float, words: Words, anchor: Anchor) -> None:
    """A row of arrows onto the deck, `lift` mm above it."""
    (left, y), (right, _) = view.at((x[0], 0), dy=-lift), view.at((x[1], 0))
    count = max(round((right - left) / 4), 1)
    for step in range(count + 1):
        at = left + (right - left) * step / count
        view.paper.arrow((at, y - 3.5), (at, y), _LOAD, 1.3)
    view.paper.line([(left, y - 3.5), (right, y - 3.5)], _LOAD)
    place = (right if anchor == "end" else (left + right) / 2, y - 5.3)
    view.paper.label(place, words, anchor, size=SMALL, colour=RED)


def _curve(deck: float, diagram: thrust.Diagram, name: str, to: float = math.inf) -> Curve:
    """A diagram down to a depth. Passive pressure is drawn on the water's side."""
    passive = name == "passive"
    ordinates = diagram.down_to(to).ordinates
    return Curve(
        [deck - ordinate.depth for ordinate in ordinates],
        [ordinate.pressure * (-1 if passive else 1) for ordinate in ordinates],
        say(f"berth.{name}") if name else "",
        CURVES[2 if passive else 1],
        PALE_GREEN if passive else PALE_RED,
        peaks=True,
    )


def _against_level(language: Language, diagrams: Sequence[Diagram], width: float) -> Drawing | None:
    levels = [level for diagram in diagrams for curve in diagram.curves for level in curve.depths]
    if not levels:
        return None
    sheet = Canvas(language)
    axis = Axis.around(say("berth.level"), levels, zero=False)
    depth_diagrams(sheet, axis, diagrams, width, 65, down=False)
    return sheet.drawing()


def plane_pressure(
    language: Language,
    *,
    deck: float | None,
    diagram: thrust.Diagram | None,
    passive: thrust.Diagram | None = None,
) -> Drawing | None:
    """Earth pressure on a plane, against level, with any passive pressure in front of it."""
    if deck is None or diagram is None:
        return None
    curves = [_curve(deck, diagram, "")]
    if passive and passive.ordinates:
        curves = [_curve(deck, diagram, "active"), _curve(deck, passive, "passive")]
    return _against_level(language, [Diagram(say("berth.pressure"), curves)], 80)


def wall_diagrams(
    language: Language, *, deck: float | None, quay: Quay | None, balance: Balance | None
) -> Drawing | None:
    """Pressure, moment and shear of sheet piling, down to the toe that equilibrium needs."""
    if deck is None or quay is None or balance is None:
        return None
    end, levels = float(balance.depth[-1]), (deck - balance.depth).tolist()
    pressures = [
        _curve(deck, quay.active, "active", end),
        _curve(deck, quay.passive, "passive", end),
    ]
    if quay.water_pressure:
        depths = [min(depth, end) for depth in (quay.water_behind, quay.water_front, end)]
        values = [0, quay.water_pressure, quay.water_pressure]
        pressures.append(
            Curve([deck - z for z in depths], values, say("berth.net_water"), CURVES[0])
        )
    forces = [
        Diagram(say(f"berth.{name}"), [Curve(levels, values.tolist(), fill=PALE_BLUE, peaks=True)])
        for name, values in (("moment", balance.moment), ("shear", balance.shear))
    ]
    return _against_level(language, [Diagram(say("berth.pressure"), pressures), *forces], 150)
