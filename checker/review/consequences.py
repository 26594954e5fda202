"""What a wrong claim does to the checks that rest on it."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.engine.governing import Focus, judge
from checker.engine.outcomes import VERDICTS, Outcome
from checker.engine.quantities import Quantity
from checker.engine.result import Result
from checker.engine.rules import Check
from checker.engine.variants import Variant
from checker.review.claims import ValueClaim
from checker.review.replay import variant


@dataclass(frozen=True)
class Change:
    """One check of one element, with the right value and with the claimed one."""

    right: Outcome
    claimed: Outcome

    @property
    def hides_fault(self) -> bool:
        return VERDICTS.index(self.claimed.verdict) > VERDICTS.index(self.right.verdict)


def _excess(outcome: Outcome) -> float | None:
    if outcome.demand is None or outcome.capacity is None:
        return None
    return (outcome.demand - outcome.capacity) / (abs(outcome.capacity) or 1)


def _compared(result: Result, own: Variant, focus: Focus) -> Iterator[Change]:
    """The checks of the claim's element or, if it has none (a soil, say), of every element."""
    decided = dict.fromkeys(o.source for o in result.results if o.governing)
    checks = [rule for rule in decided if isinstance(rule, Check) and own.affects_rule(rule)]
    for check in [check for check in checks if focus.reaches(check)] or checks:
        within = focus if focus.reaches(check) else None
        right = {o.subject: o for o in judge(check, result.world, brief=True, focus=within)}
        for claimed in judge(check, own, brief=True, focus=within):
            if claimed.subject in right:
                yield Change(right[claimed.subject], claimed)


def consequences(result: Result, claim: ValueClaim) -> tuple[bool | None, list[Change]]:
    """Whether the claim is on the unsafe side, if that can be told, and the verdicts it changes.

    It is unsafe if it hides a fault, or else eases the most critical check that it affects.
    """
    own = variant(result.world, {claim.target: claim.value})
    whole = list(_compared(result, own, Focus(claim.focus.element)))
    changes = [change for change in whole if change.right.verdict != change.claimed.verdict]
    if any(change.hides_fault and change.right.verdict != "missing" for change in changes):
        return True, changes
    in_case = list(_compared(result, own, claim.focus)) if claim.focus.case else whole
    moves = [
        (change.right.source.level == "shall", right, claimed < right)
        for change in in_case or whole
        if (right := _excess(change.right)) is not None
        and (claimed := _excess(change.claimed)) is not None
        and abs(claimed - right) > 1e-9
    ]
    member, value = claim.step.member, claim.step.value
    side = member.entry.get("unsafe") if isinstance(member, Quantity) else None
    if side and isinstance(claim.value, float) and isinstance(value, float):
        return (abs(claim.value) < abs(value)) == (side == "lower"), changes
    return (max(moves)[2] if moves else False if changes else None), changes
