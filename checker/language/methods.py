"""Reads the annotations of a numerical method into the types of the rule language."""

import dataclasses
import inspect
import types
import typing
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from checker.language.text import Text
from checker.language.types import Instance, ListOf, Number, Truth, Type, Words
from checker.language.units import unit


@dataclass(frozen=True, slots=True)
class Parameter:
    type: Type
    required: bool
    admits_none: bool
    whole: bool
    """Whether the method wants an int; every number of a rule is a float."""


@dataclass(frozen=True, eq=False)
class Method:
    """A function, or a dataclass's constructor, that a rule may call."""

    call: Callable[..., Any]
    parameters: Mapping[str, Parameter]
    result: Type


def _options(annotation: Any) -> tuple[Any, ...]:
    union = get_origin(annotation) in (Union, types.UnionType)
    return get_args(annotation) if union else (annotation,)


def _type_of(annotation: Any) -> Type:
    options = [option for option in _options(annotation) if option is not type(None)]
    if len(options) != 1:
        return Instance(object)
    annotation = options[0]
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated and arguments[0] is float:
        return Number(unit(arguments[1]).dimension)
    if origin is Literal:
        return Words({word: Text.of(word) for word in arguments})
    if origin is tuple and arguments[1:] == (...,):
        return ListOf(_type_of(arguments[0]))
    plain: dict[Any, Type] = {float: Number(), int: Number(), bool: Truth(), str: Words()}
    return plain.get(annotation) or Instance(annotation if isinstance(annotation, type) else object)


def _hints(target: Any) -> dict[str, Any]:
    return typing.get_type_hints(inspect.unwrap(target), include_extras=True)


@cache
def method_of(target: Callable[..., Any]) -> Method:
    hints = _hints(target)
    parameters = {
        name: Parameter(
            _type_of(hints[name]),
            parameter.default is inspect.Parameter.empty,
            type(None) in _options(hints[name]),
            int in _options(hints[name]),
        )
        for name, parameter in inspect.signature(target).parameters.items()
    }
    result = Instance(target) if isinstance(target, type) else _type_of(hints["return"])
    return Method(target, parameters, result)


@cache
def fields_of(python_class: type) -> Mapping[str, Type]:
    """The public fields and properties of a dataclass. Nothing else of an object can be reached."""
    if not dataclasses.is_dataclass(python_class):
        return {}
    hints = _hints(python_class)
    annotations = {field.name: hints[field.name] for field in dataclasses.fields(python_class)}
    for name, member in inspect.getmembers(python_class):
        getter = member.fget if isinstance(member, property) else getattr(member, "func", None)
        if getter:
            annotations[name] = _hints(getter)["return"]
    return {name: _type_of(hint) for name, hint in annotations.items() if not name.startswith("_")}
