"""What rows are called in results."""

from collections import Counter

from checker.engine.outcomes import PROJECT
from checker.engine.scopes import Scope
from checker.engine.sets import Set
from checker.engine.world import World
from checker.language.columns import Rows
from checker.language.evaluation import in_words, unit_of
from checker.language.terms import Term
from checker.language.text import join, label
from checker.language.types import Words

Identity = tuple[int, tuple[str, ...]]
"""A row's element and its labels. Unlike its number, this is the same in every variant."""


def element_names(world: World, scope: Scope, rows: Rows) -> list[str]:
    """Ids. One that repeats, as anchor A1 of two walls may, gets its owner's in front."""
    level = next((s for s in scope.chain if s.is_element), None)
    if level is None:
        return [PROJECT] * len(rows)
    level = level.origin
    rows = world.climb(scope, rows, level)
    names = world.labels(level, rows)
    assert level.parent is not None
    if level.parent.parent is None:
        return names
    counts = Counter(world.labels(level, world.rows_of(level)))
    owners = element_names(world, level.parent, world.frame(level).parent[rows])
    return [
        f"{o}/{name}" if counts[name] > 1 else name for o, name in zip(owners, names, strict=True)
    ]


def case_labels(world: World, scope: Scope, rows: Rows, unique: bool = False) -> list[list[str]]:
    """For each row, its labels below its element: the load case, then the layer and so on.

    The numbers of an unlabelled set's rows mean nothing to a user, and come only with `unique`.
    """
    columns: list[list[str]] = []
    for level in scope.chain:
        if level.is_element or level.parent is None:
            break
        here = world.climb(scope, rows, level)
        if isinstance(level.holder, Set) and (term := level.holder.label):
            values = world.evaluate(term, level, here).items()
            columns.append([_of_value(value, term) for value in values])
        elif level.base is None and not level.is_object and (level.kind or unique):
            columns.append(_of_rows(world, level, here))
    return [list(labels) for labels in zip(*reversed(columns), strict=True)] or [[] for _ in rows]


def _of_value(value: object, term: Term) -> str:
    if isinstance(value, str) and not (isinstance(term.type, Words) and term.type.choices):
        return value
    words = in_words(value, term.type, unit_of(term))
    return label(value if isinstance(value, str) else words.en, words)


def _of_rows(world: World, scope: Scope, rows: Rows) -> list[str]:
    """A row without a name is known by its number, which a reader sees after its kind."""
    names = world.labels(scope, rows)
    key = scope.kind.label if scope.kind else None
    records = world.frame(scope).records
    kind = scope.name.uncapitalised
    return [
        name if key and key in (records[row] or {}) else label(name, join([kind, name], " "))
        for name, row in zip(names, rows.tolist(), strict=True)
    ]


def identities(world: World, scope: Scope, rows: Rows) -> list[Identity]:
    level = next((s.origin for s in scope.chain if s.is_element), scope.chain[-1])
    owners = world.climb(scope, rows, level).tolist()
    return list(zip(owners, map(tuple, case_labels(world, scope, rows, unique=True)), strict=True))
