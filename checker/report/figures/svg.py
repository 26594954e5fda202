"""A drawing as SVG."""

from markupsafe import Markup

from checker.report.figures.drawing import Drawing, Path
from checker.report.templating import environment


def svg(drawing: Drawing, scale: float = 1.0) -> Markup:
    """An `<svg>` element, `scale` times its size on paper."""
    template = environment().get_template("figures/drawing.svg")
    return Markup(template.render(drawing=drawing, scale=scale, outline=_outline, mm=_mm))


def _mm(length: float) -> str:
    return f"{round(length, 2):g}"


def _outline(path: Path) -> str:
    close = "Z" if path.closed else ""
    return "".join(
        "M" + "L".join(f"{_mm(x)} {_mm(y)}" for x, y in part) + close for part in path.parts
    )
