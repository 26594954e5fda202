"""The bundled fonts, and how wide text is in them."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from checker.resources import TEMPLATES


@dataclass(frozen=True, slots=True)
class Face:
    """A font file. `family` is a name of our own, so that no installed font can stand in."""

    family: str
    path: Path
    bold: bool = False
    italic: bool = False


_FOLDER = TEMPLATES / "fonts"
_SERIF = {
    (bold, italic): Face("Report Serif", _FOLDER / f"LiberationSerif-{style}.ttf", bold, italic)
    for style, bold, italic in (
        ("Regular", False, False),
        ("Italic", False, True),
        ("Bold", True, False),
        ("BoldItalic", True, True),
    )
}
_SIGNS = Face("Report Signs", _FOLDER / "STIXTwoMath-Regular.ttf")
FACES = (*_SERIF.values(), _SIGNS)


@cache
def _advances(face: Face) -> dict[str, float]:
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

    with TTFont(face.path, lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def face_for(character: str, bold: bool = False, italic: bool = False) -> Face:
    """The text face, or the mathematical one for a sign that the text face lacks."""
    serif = _SERIF[bold, italic]
    return serif if character in _advances(serif) else _SIGNS


def text_width(text: str, bold: bool = False, italic: bool = False) -> float:
    """In ems, without kerning."""
    serif = _advances(_SERIF[bold, italic])
    return sum(serif[c] if c in serif else _advances(_SIGNS).get(c, 1.0) for c in text)
