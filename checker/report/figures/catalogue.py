"""Finds the figure that an exhibit names."""

import inspect
from collections.abc import Callable, Iterator
from typing import Any

from checker.engine.model import Model
from checker.engine.names import exported
from checker.engine.packs import Pack
from checker.engine.rules import Exhibit
from checker.language.faults import ExpressionError, unknown_name
from checker.problems import InputError, Problem


def figure_of(exhibit: Exhibit) -> Callable[..., Any]:
    """Raises `InputError` if there is no such figure, or it takes other arguments."""
    assert exhibit.figure is not None and __package__ is not None
    module, name = exhibit.figure.split(".")
    with exhibit.entry.blamed("figure"):
        figures = exported(__package__, module)
        if name not in figures:
            raise unknown_name(name, figures)
        signature = inspect.signature(figures[name])
        try:
            signature.bind("vi", **exhibit.arguments)
        except TypeError:
            usage = ", ".join(list(signature.parameters)[1:])
            raise ExpressionError("arguments", usage=f"with: {usage}") from None
    return figures[name]


def figure_faults(model: Model, pack: Pack) -> Iterator[Problem]:
    for rule in model.rules:
        if isinstance(rule, Exhibit) and rule.pack is pack and rule.figure:
            try:
                figure_of(rule)
            except InputError as error:
                yield from error.problems
