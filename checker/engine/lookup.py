"""Finds the element, case and quantity that a user names."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.engine.labels import case_labels, element_names
from checker.engine.outcomes import PROJECT, Row
from checker.engine.quantities import Defined, Quantity
from checker.engine.scopes import Input, Member, Scope
from checker.engine.working import Step
from checker.engine.world import World, one
from checker.language.columns import Rows, unspan
from checker.language.faults import ExpressionError, unknown_name
from checker.language.types import Number, Truth, Words


@dataclass(frozen=True)
class Found:
    step: Step
    element: Row
    labels: list[str]
    """The load case, then the layer and so on; empty for a value of the element itself."""


def scopes_below(scope: Scope) -> Iterator[Scope]:
    """The scopes whose rows a row of this one holds, but not other elements."""
    for member in (*scope.inputs.values(), *scope.defined.values()):
        if (child := member.child) and not (child.is_element and child.base is None):
            yield child
            yield from scopes_below(child)


def _element_scopes(scope: Scope) -> Iterator[Scope]:
    for member in scope.inputs.values():
        if child := member.child:
            yield from [child] * child.is_element
            yield from _element_scopes(child)


def elements(world: World) -> dict[str, list[Row]]:
    """Every element by name. A soil and a footing, say, may share one."""
    found = {PROJECT: [Row(world.model.root, 0)]}
    for scope in _element_scopes(world.model.root):
        rows = world.rows_of(scope)
        for name, row in zip(element_names(world, scope, rows), rows.tolist(), strict=True):
            found.setdefault(name, []).append(Row(scope, row))
    return found


def scopes_of(element: Scope) -> list[Scope]:
    """An element's own scope, the subsets that it may be in, and all below them."""
    if element.owner is None:
        return [
            element,
            *(s for s in scopes_below(element) if not any(c.is_element for c in s.chain)),
        ]
    subsets = [s for s in scopes_below(element.owner) if s.origin is element]
    below = (inner for outer in (element, *subsets) for inner in scopes_below(outer))
    return list(dict.fromkeys([element, *subsets, *below]))


def members_of(element: Scope) -> Iterator[Member]:
    """The numbers, words and conditions of an element, quantities before inputs."""
    scopes = scopes_of(element)
    members = [
        *(member for scope in scopes for member in scope.defined.values()),
        *(member for scope in scopes for member in scope.inputs.values()),
    ]
    for member in members:
        if isinstance(member, Quantity | Input) and isinstance(member.type, Number | Words | Truth):
            yield member


def rows_within(world: World, scope: Scope, element: Row) -> Rows:
    """The rows of a scope that belong to one element, without working out those of the others."""
    if scope is element.scope:
        return one(element.number)
    if scope.origin is element.scope:
        rows = world.rows_of(scope)
        return np.extract(world.climb(scope, rows, element.scope) == element.number, rows)
    assert scope.holder is not None and scope.owner is not None
    held = world.read(scope.holder, scope.owner, rows_within(world, scope.owner, element))
    return held.values if scope.is_object else unspan(held.values[held.known])[1]


def occurrences(world: World, member: Member, element: Row) -> list[Found]:
    rows = rows_within(world, member.scope, element)
    labels = case_labels(world, member.scope, rows)
    return [
        Found(Step(member, row, world), element, own)
        for row, own in zip(rows.tolist(), labels, strict=True)
    ]


def _is_called(member: Member, name: str) -> bool:
    return name in (member.key, member.id if isinstance(member, Defined) else None)


def find(
    world: World, candidates: list[Row], quantity: str, case: str | None = None
) -> list[Found]:
    """A quantity of an element, in one case or in all. `pack/name` picks among packs.

    Raises `ExpressionError`, with a suggestion, for a quantity or case that is not there.
    """
    members = [(member, row) for row in candidates for member in members_of(row.scope)]
    named = [(member, row) for member, row in members if _is_called(member, quantity)]
    if not named:
        raise unknown_name(quantity, (member.key for member, _ in members))
    cases: list[str] = []
    for member, row in named:
        found = occurrences(world, member, row)
        cases += [", ".join(each.labels) for each in found]
        wanted = [
            f for f in found if not f.labels or case in (None, f.labels[0], ", ".join(f.labels))
        ]
        if wanted:
            return wanted
    raise unknown_name(case, cases) if case else ExpressionError("unknown", name=quantity)
