"""What a rule found for one element."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.engine.rules import Rule
from checker.engine.scopes import Scope
from checker.language.columns import Reason
from checker.language.text import Text
from checker.language.units import Unit

Verdict = Literal[
    "fail", "missing", "review", "warn", "manual", "pass", "attested", "not_applicable"
]
VERDICTS: tuple[Verdict, ...] = (
    *("fail", "missing", "review", "warn", "manual", "pass", "attested", "not_applicable"),
)
"""The worst first."""
PROJECT = "project"
"""The element of a result that is about the project as a whole."""


class Row(NamedTuple):
    scope: Scope
    number: int


@dataclass(frozen=True, slots=True)
class Attestation:
    by: str
    document: str


@dataclass(frozen=True, slots=True)
class Alternative:
    """The verdict under one reading. With no `errata`, the adopted one."""

    errata: tuple[str, ...]
    verdict: Verdict
    demand: float | None
    capacity: float | None


@dataclass(slots=True)
class Outcome:
    """One rule and one element, in the governing case. Numbers are unrounded and in `unit`."""

    source: Rule
    element: str
    subject: Row
    """The element's own row."""
    verdict: Verdict
    governing: Row | None = None
    """The row to work in a report; None if the requirement was not reached."""
    case: str | None = None
    position: str | None = None
    """Where within the case, such as the layer."""
    demand: float | None = None
    capacity: float | None = None
    utilisation: float | None = None
    shown_in: Unit | None = None
    comparison: int | None = None
    """Which of the check's comparisons gave the demand and capacity."""
    values: Mapping[str, float | str | bool] = field(default_factory=dict)
    needs: tuple[Reason, ...] = ()
    """The absent inputs, each with its `key` and its name as `text`."""
    reason: Text | None = None
    alternatives: tuple[Alternative, ...] = ()
    """Where the readings of errata disagree: the adopted one, then each that differs."""
    attestation: Attestation | None = None

    @property
    def rule(self) -> str:
        return self.source.id

    @property
    def clause(self) -> str:
        return self.source.clause

    @property
    def unit(self) -> str | None:
        return self.shown_in.canonical.name if self.shown_in else None

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(need.key for need in self.needs))

    def shown(self, value: float) -> float:
        """A demand or capacity in `shown_in`, the unit that an engineer expects."""
        assert self.shown_in is not None
        return value * self.shown_in.canonical.factor / self.shown_in.factor
