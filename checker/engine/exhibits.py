"""The tables, figures and workings that rules ask the report to show."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.engine.labels import case_labels, element_names
from checker.engine.outcomes import Outcome
from checker.engine.result import Result
from checker.engine.rules import Exhibit
from checker.engine.run import in_clause_order, is_open
from checker.engine.scopes import Member
from checker.engine.working import Step, steps_of
from checker.engine.world import World, one
from checker.language import terms
from checker.language.columns import Gap, Rows, unspan
from checker.language.evaluation import in_words, unit_of
from checker.language.notation import Math, symbol
from checker.language.symbols import in_symbols
from checker.language.terms import Term
from checker.language.text import Text, join_labels
from checker.language.types import ListOf, Number, Record, Type, Words
from checker.language.units import Unit, unit


class Choice(str):
    """A word that also has a name in both languages."""

    text: Text


@dataclass(frozen=True)
class TableColumn:
    name: Text | None
    symbol: Math | None
    unit: Unit
    cells: Sequence[float | Text | None]
    """Numbers are in `unit`. None is unknown."""
    total: float | None


@dataclass(frozen=True)
class Shown:
    """An exhibit for one row or, if it is a table of its scope's own rows, for all of them."""

    exhibit: Exhibit
    world: World
    rows: Rows

    @property
    def owner(self) -> str:
        """Whose it is, as in `M1, SLS2`; empty for the project or for a table of many."""
        scope = self.exhibit.scope
        if scope.parent is None or (self.exhibit.columns and not self.exhibit.rows):
            return ""
        named = element_names(self.world, scope, self.rows) * any(s.is_element for s in scope.chain)
        return join_labels([*named, *case_labels(self.world, scope, self.rows)[0]])

    def table(self) -> list[TableColumn]:
        """Empty if the exhibit is no table, or has no rows."""
        exhibit, rows = self.exhibit, self.rows
        if exhibit.rows:
            spans = self.world.evaluate(exhibit.rows, exhibit.scope, rows)
            rows = unspan(spans.values[spans.known])[1]
        totals = exhibit.entry.words("totals")
        columns = exhibit.columns.items() if len(rows) else ()
        listed = [self._column(term, rows, source in totals) for source, term in columns]
        if listed and isinstance(listed[0].cells[0], float | None) and (named := self._names(rows)):
            listed.insert(0, named)
        return listed

    def _names(self, rows: Rows) -> TableColumn | None:
        """A table that starts with a number still has to say whose each row is."""
        scope = self.exhibit.row_scope
        kind = scope.origin.kind
        if kind is None or kind.label is None:
            return None
        cells = [Text.of(label) for label in self.world.labels(scope, rows)]
        return TableColumn(scope.name, None, unit(""), cells, None)

    def _column(self, term: Term, rows: Rows, totalled: bool) -> TableColumn:
        shown_in = unit_of(term)
        values = self.world.evaluate(term, self.exhibit.row_scope, rows).items()
        is_numeric = isinstance(term.type, Number) and shown_in.name != "date"
        cells = [
            None
            if type(value) is Gap
            else (value / shown_in.factor if is_numeric else in_words(value, term.type, shown_in))
            for value in values
        ]
        total = float(np.sum(np.array(cells))) if totalled and None not in cells else None
        member = term.member if isinstance(term, terms.Load) else None
        if not isinstance(member, Member):
            heading = symbol(term.name) if isinstance(term, terms.Attribute) else in_symbols(term)
            return TableColumn(None, heading, shown_in, cells, total)
        name = member.scope.name if member.key == "id" else member.name
        return TableColumn(
            name, member.symbol if member.written_symbol else None, shown_in, cells, total
        )

    def arguments(self) -> Mapping[str, Any]:
        """For the figure: plain values in base units, with None for what is unknown."""
        return {
            key: _plain(
                self.world.evaluate(term, self.exhibit.scope, self.rows).items()[0], term.type
            )
            for key, term in self.exhibit.arguments.items()
        }

    def steps(self) -> list[Step]:
        scope, row = self.exhibit.scope, int(self.rows[0])
        derived = (steps_of(term, self.world, scope, row) for term in self.exhibit.work)
        return list(dict.fromkeys(step for steps in derived for step in steps))


def _plain(value: Any, type_: Type) -> Any:
    match type_:
        case _ if type(value) is Gap:
            return None
        case ListOf(item):
            return tuple(_plain(each, item) for each in value)
        case Record(fields):
            return {key: _plain(value[key], own) for key, own in fields}
        case Words(choices) if isinstance(value, str):
            choice = Choice(value)
            choice.text = choices.get(value, Text.of(value))
            return choice
    return value


def _where_wanted(exhibit: Exhibit, world: World, rows: Rows) -> list[Shown]:
    wanted = world.evaluate(exhibit.when, exhibit.scope, rows)
    rows = rows[wanted.known & wanted.values]
    if exhibit.columns and not exhibit.rows:
        return [Shown(exhibit, world, rows)] if len(rows) else []
    return [Shown(exhibit, world, one(row)) for row in rows.tolist()]


def shown_with(outcome: Outcome, world: World) -> list[Shown]:
    """The exhibits of a check, for its governing row."""
    if (at := outcome.governing) is None:
        return []
    return [
        shown
        for exhibit in world.model.shown_with(outcome.source)
        for shown in _where_wanted(
            exhibit, world, world.climb(at.scope, one(at.number), exhibit.scope)
        )
    ]


def placed(result: Result, place: str) -> list[Shown]:
    """The exhibits with `place: inputs` or `place: results`, of the chosen packs and libraries."""
    world, model = result.world, result.world.model
    packs = [pack for pack in model.visible if pack in model.chosen or pack.status == "library"]
    return [
        shown
        for pack in packs
        for rule in in_clause_order(pack, [rule for rule in model.rules if rule.pack is pack])
        if isinstance(rule, Exhibit) and rule.place == place and is_open(rule.topic, world)
        for shown in _where_wanted(rule, world, world.rows_of(rule.scope))
    ]
