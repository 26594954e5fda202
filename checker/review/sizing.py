"""The smallest dimension, in buildable steps, at which every check of an element holds."""

import copy
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.engine.governing import Focus, judge
from checker.engine.labels import Identity
from checker.engine.lookup import elements, rows_within
from checker.engine.outcomes import Outcome, Row
from checker.engine.result import Result
from checker.engine.rules import Check, Refusal, Rule, Size
from checker.engine.run import Progress, contradictions, is_open, run
from checker.engine.scopes import Member
from checker.engine.variants import Departure, Variant
from checker.engine.world import one
from checker.intake.project import KeyPath
from checker.language.faults import unknown_name
from checker.language.text import join
from checker.problems import InputError, Place
from checker.wording import say

Dimensions = Mapping[Member, float]


@dataclass(frozen=True)
class Sizing:
    element: str
    size: Size
    present: Dimensions
    tried: tuple[float, float]
    found: Dimensions | None = None
    """None if no size in the range will do."""
    governing: Outcome | None = None
    """What rules out the next size down or, if none will do, the last size tried."""
    regardless: bool = False
    """Whether the governing check does not depend on the size at all."""
    undecided: Sequence[Outcome] = ()
    """The element's checks that are `missing` or `review` at the size found."""


@dataclass(frozen=True)
class _Search:
    """`tolerated` are rules whose `review` does not rule a size out."""

    result: Result
    element: Row
    question: Sizing
    step: float
    tolerated: frozenset[str] = frozenset()

    def answer(self, progress: Progress) -> Sizing:
        blocked: Outcome | None = None
        for dimensions in self._candidates():
            progress(join(dimensions.values(), " × "))
            trial = self._variant(dimensions)
            if not self._is_possible(trial):
                continue
            obstacle = self._own_obstacle(trial, blocked.source if blocked else None)
            if obstacle is None:
                after = self._whole(dimensions)
                if (obstacle := self._obstacle(after)) is None:
                    undecided = self._undecided(after, trial)
                    return replace(
                        self.question, found=dimensions, governing=blocked, undecided=undecided
                    )
            blocked = obstacle
            if not trial.affects_rule(blocked.source):
                return replace(self.question, governing=blocked, regardless=True)
        return replace(self.question, governing=blocked)

    def _candidates(self) -> Iterator[Dimensions]:
        """The other keys keep their ratio to the first, rounded up to a step.

        A level, such as that of a toe, runs downwards: its `least` is above its `most`.
        """
        present, (least, most) = self.question.present, self.question.tried
        first, *others = self.question.size.inputs
        step = self.step if least <= most else -self.step
        for count in range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1):
            yield {first: round(count * step, 9)} | {
                key: round(math.ceil(count * present[key] / present[first] - 1e-9) * step, 9)
                for key in others
            }

    def _variant(self, dimensions: Dimensions) -> Variant:
        identity: Identity = (self.element.number, ())
        values = {key: {identity: value} for key, value in dimensions.items()}
        return Variant(self.result.world, Departure(values=values))

    def _is_possible(self, world: Variant) -> bool:
        refusals = [rule for rule in world.model.rules if isinstance(rule, Refusal)]
        affected = filter(world.affects_rule, refusals)
        return not any(any(contradictions(r, world, self.result.project)) for r in affected)

    def _blocks(self, outcome: Outcome) -> bool:
        doubtful = outcome.verdict == "review" and outcome.source.level == "shall"
        return outcome.verdict == "fail" or (doubtful and outcome.rule not in self.tolerated)

    def _own_obstacle(self, world: Variant, suspect: Rule | None) -> Outcome | None:
        """A quick look at the element alone, starting with the check that failed last time."""
        focus = Focus(self.element)
        checks = [
            rule
            for rule in world.model.rules
            if isinstance(rule, Check) and rule.pack in self.result.packs and rule.level == "shall"
            if focus.reaches(rule) and is_open(rule.topic, world)
        ]
        checks.sort(key=lambda check: check is not suspect)
        outcomes = (outcome for check in checks for outcome in judge(check, world, focus=focus))
        return next(filter(self._blocks, outcomes), None)

    @property
    def _path(self) -> KeyPath:
        return self.result.world.key_path(self.element.scope, self.element.number)

    def _whole(self, dimensions: Dimensions) -> Result:
        """The project checked in full, on a copy of its data."""
        project, world = self.result.project, self.result.world
        data: Any = dict(project.data)
        holder = data
        for key in self._path:
            holder[key] = copy.copy(holder[key])
            holder = holder[key]
        holder.update({member.key: value for member, value in dimensions.items()})
        return run(replace(project, data=data), world.model, world.today)

    def _is_own(self, outcome: Outcome, result: Result) -> bool:
        path = result.world.key_path(outcome.subject.scope, outcome.subject.number)
        return path[: len(self._path)] == self._path

    def _obstacle(self, after: Result) -> Outcome | None:
        """A fault of the element under either reading of the errata, or a new one elsewhere."""
        before = {(o.rule, o.element) for o in self.result.results if self._blocks(o)}
        blocking = filter(self._blocks, after.results)
        found = [o for o in blocking if self._is_own(o, after) or (o.rule, o.element) not in before]
        return max(found, key=lambda o: (o.verdict == "fail", o.utilisation or 0), default=None)

    def _undecided(self, after: Result, trial: Variant) -> list[Outcome]:
        """Raises `InputError` if no check that depends on the size could be made at all."""
        own = [o for o in after.results if self._is_own(o, after) and o.source.level == "shall"]
        undecided = [outcome for outcome in own if outcome.verdict in ("missing", "review")]
        if not any(o.verdict == "pass" and trial.affects_rule(o.source) for o in own):
            keys = join(dict.fromkeys(key for outcome in undecided for key in outcome.missing))
            raise InputError.at(_file(after), say("sizing.needs", keys=keys))
        return undecided


def _applicable(result: Result, name: str) -> Iterator[tuple[Size, Row, int]]:
    world, named = result.world, elements(result.world)
    if name not in named:
        raise InputError.at(_file(result), unknown_name(name, named).message)
    for size in (rule for rule in world.model.rules if isinstance(rule, Size)):
        for element in (row for row in named[name] if row.scope is size.scope.origin):
            for row in rows_within(world, size.scope, element).tolist():
                if world.evaluate(size.when, size.scope, one(row)).items()[0] is True:
                    yield size, element, row


def _file(result: Result) -> Place:
    return Place(str(result.project.files[0].path))


def smallest(
    result: Result, name: str, step: float | None = None, progress: Progress = lambda _: None
) -> Sizing:
    """Sizes are tried from the least upwards, as a larger one is not always better.

    If no size is free of `review`, those that the element already has are left open.
    """
    world = result.world
    size, element, row = next(_applicable(result, name), (None, None, 0))
    if size is None or element is None:
        raise InputError.at(_file(result), say("sizing.nothing", element=name))
    typed = [world.read(key, size.scope, one(row)).items()[0] for key in size.inputs]
    bounds = [world.evaluate(term, size.scope, one(row)).items()[0] for term in size.range]
    if gaps := [value for value in (*typed, *bounds) if not isinstance(value, float)]:
        keys = join(reason.key or reason.text for gap in gaps for reason in sorted(gap))
        raise InputError.at(_file(result), say("sizing.needs", keys=keys))
    least, most, usual_step = bounds
    question = Sizing(name, size, dict(zip(size.inputs, typed, strict=True)), (least, most))
    search = _Search(result, element, question, step or usual_step)
    sizing = search.answer(progress)
    doubts = {o.rule for o in result.results if o.verdict == "review" and o.subject == element}
    if sizing.found is None and sizing.governing and sizing.governing.rule in doubts:
        return replace(search, tolerated=frozenset(doubts)).answer(progress)
    return sizing
