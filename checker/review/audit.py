"""Audits a third party's calculation: the first wrong step, its cause and what follows from it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from checker.engine.governing import judge
from checker.engine.outcomes import VERDICTS, Outcome
from checker.engine.result import FAILED, PASSED, UNDECIDED, Result
from checker.engine.world import World
from checker.language.columns import Gap
from checker.language.text import Language, Text, join
from checker.review.causes import Cause, find_cause
from checker.review.claims import Target, ValueClaim, VerdictClaim, read_claims
from checker.review.consequences import Change, consequences
from checker.review.omissions import omitted_checks
from checker.review.replay import Replay, matches, replay, spread, variant
from checker.wording import say

Status = Literal["agrees", "differs", "follows", "unverifiable"]
_NEGLIGIBLE = 0.002
_HOLDS = {"pass": "pass", "fail": "fail", "warn": "fail"}


@dataclass
class Finding:
    """What the audit makes of one claim. Values are in base units."""

    claim: ValueClaim | VerdictClaim
    status: Status
    computed: Any = None
    from_own: Any = None
    """The value from the author's earlier numbers, where one of those is wrong."""
    follows_from: Sequence["Finding"] = ()
    unsafe: bool | None = False
    cause: Cause | None = None
    changes: Sequence[Change] = ()
    reason: Text | None = None
    """Why it cannot be verified."""
    outcome: Outcome | None = None
    """For a claimed verdict, ours."""

    @property
    def is_wrong(self) -> bool:
        return self.status in ("differs", "follows")

    @property
    def difference(self) -> float | None:
        """Claimed less computed, as a share of the computed value."""
        claimed, computed = self.claim.value, self.computed
        if isinstance(claimed, float) and isinstance(computed, float) and 0 < abs(computed) < 1e300:
            return (claimed - computed) / abs(computed)
        return None


def _unverifiable(
    claim: ValueClaim | VerdictClaim, needs: Sequence[str], why: Text | None
) -> Finding:
    reason = say("audit.needs", keys=join(needs[:8])) if needs else why
    return Finding(claim, "unverifiable", unsafe=None, reason=reason)


def _has_moved(value: Any, right: Any) -> bool:
    """A far footing's wrong load, say, reaches every settlement but explains none."""
    if isinstance(value, float) and isinstance(right, float):
        return not math.isclose(value, right, rel_tol=_NEGLIGIBLE)
    return bool(value != right)


@dataclass
class _Auditor:
    result: Result
    values: Mapping[Target, ValueClaim]
    _found: dict[ValueClaim, Finding] = field(default_factory=dict)

    @property
    def world(self) -> World:
        return self.result.world

    def value(self, claim: ValueClaim) -> Finding:
        if claim not in self._found:
            # Meanwhile it counts as right, in case footings' claims rest on each other's.
            self._found[claim] = Finding(claim, "agrees")
            self._found[claim] = self._judged(claim)
        return self._found[claim]

    def _judged(self, claim: ValueClaim) -> Finding:
        right = claim.step.value
        if type(right) is Gap:
            reasons = right.reasons(right.kind)
            needs = [reason.key for reason in reasons if reason.key]
            if right.kind != "fail":
                return _unverifiable(claim, needs, reasons[0].text)
            return Finding(claim, "differs", unsafe=True, reason=reasons[0].text)
        if matches(claim, right):
            return Finding(claim, "agrees", right)
        replays = self._replays(claim)
        finding = Finding(claim, "differs", right)
        for earlier in replays:
            wrong = [found for found in map(self.value, earlier.basis) if found.is_wrong]
            if not wrong and matches(claim, earlier.value):
                return Finding(claim, "agrees", right)
            if not wrong or not _has_moved(earlier.value, right):
                continue
            if self._follows(claim, earlier):
                finding = Finding(claim, "follows", right, earlier.value, wrong)
                break
            if finding.from_own is None and type(earlier.value) is not Gap:
                finding.from_own = earlier.value
        else:
            finding.cause = find_cause(self.world, claim, replays[-1])
        finding.unsafe, finding.changes = consequences(self.result, claim)
        return finding

    def _replays(self, claim: ValueClaim) -> list[Replay]:
        """From all other claims and, as authors often work elements apart, from its kind's own."""
        whole = replay(self.world, claim, self.values)
        element = claim.focus.element
        apart = {
            target: other
            for target, other in self.values.items()
            if other.focus.element == element or other.focus.element.scope is not element.scope
        }
        if all(other.target in apart for other in whole.basis):
            return [whole]
        return [whole, replay(self.world, claim, apart)]

    def _follows(self, claim: ValueClaim, earlier: Replay) -> bool:
        return matches(claim, earlier.value) or matches(
            claim, earlier.value, slack=spread(self.world, claim, earlier)
        )

    def verdict(self, claim: VerdictClaim) -> Finding:
        ours = self._outcome(claim, self.world)
        listed = (o for o in self.result.results if o.source is claim.check and o.alternatives)
        if doubtful := next((o for o in listed if ours and o.subject == ours.subject), None):
            return _unverifiable(claim, (), doubtful.reason)
        if ours is None or ours.verdict not in _HOLDS:
            why = ours.reason if ours else say("engine.not_here")
            return _unverifiable(claim, ours.missing if ours else (), why)
        if _HOLDS[ours.verdict] == claim.value:
            return Finding(claim, "agrees", claim.value, outcome=ours)
        finding = Finding(claim, "differs", _HOLDS[ours.verdict], outcome=ours)
        finding.unsafe = claim.value == "pass"
        # Only wrong numbers can explain a wrong verdict. Rounded ones never excuse it.
        wrong = {
            t: found for t, each in self.values.items() if (found := self.value(each)).is_wrong
        }
        own = variant(self.world, {target: found.claim.value for target, found in wrong.items()})
        theirs = self._outcome(claim, own, brief=True)
        if theirs and _HOLDS.get(theirs.verdict) == claim.value:
            finding.status = "follows"
            finding.follows_from = [found for target, found in wrong.items() if target in own.taken]
        return finding

    def _outcome(self, claim: VerdictClaim, world: World, brief: bool = False) -> Outcome | None:
        outcomes = judge(claim.check, world, brief, claim.focus)
        return min(outcomes, key=lambda outcome: VERDICTS.index(outcome.verdict), default=None)


@dataclass(frozen=True)
class Audit:
    """`findings` are in the order of the claims."""

    result: Result
    findings: Sequence[Finding]
    omitted: Sequence[Outcome]
    """Checks that apply and of which the author claims nothing."""

    def count(self, status: Status) -> int:
        return sum(finding.status == status for finding in self.findings)

    def exit_code(self, strict: bool = False) -> int:
        if self.count("differs"):
            return FAILED
        code = self.result.exit_code(strict)
        return UNDECIDED if code == PASSED and self.count("unverifiable") else code

    def to_dict(self, language: Language = "vi") -> dict[str, Any]:
        omitted = [
            {"rule": o.rule, "element": o.element, "verdict": o.verdict} for o in self.omitted
        ]
        claims = [_entry(finding, language) for finding in self.findings]
        return self.result.to_dict(language) | {"claims": claims, "omitted": omitted}


def audit(result: Result) -> Audit:
    """Raises `InputError` if there are no claims, or some name nothing."""
    claims = read_claims(result)
    auditor = _Auditor(result, {c.target: c for c in claims if isinstance(c, ValueClaim)})
    findings = [
        auditor.value(c) if isinstance(c, ValueClaim) else auditor.verdict(c) for c in claims
    ]
    return Audit(result, findings, omitted_checks(result, claims))


def _named(claim: ValueClaim | VerdictClaim) -> dict[str, Any]:
    return {key: claim.row.get(key) for key in ("element", "case", "quantity")}


def _entry(finding: Finding, language: Language) -> dict[str, Any]:
    claim, cause = finding.claim, finding.cause
    is_number = isinstance(claim, ValueClaim) and isinstance(claim.value, float)
    unit = claim.step.member.unit.canonical if is_number and isinstance(claim, ValueClaim) else None

    def plain(value: Any) -> Any:
        if unit and isinstance(value, float):
            return value / unit.factor if abs(value) < 1e300 else None
        return value

    return _named(claim) | {
        "claimed": plain(claim.value),
        "computed": plain(finding.computed),
        "unit": unit and unit.name,
        "status": finding.status,
        "unsafe": finding.unsafe,
        "cause": cause and cause.id,
        "difference": finding.difference,
        "explanation": (text := cause.text if cause else finding.reason) and text[language],
        "follows_from": [_named(earlier.claim) for earlier in finding.follows_from],
        "changes": [
            {
                "rule": change.right.rule,
                "element": change.right.element,
                "verdict": change.right.verdict,
                "with_claim": change.claimed.verdict,
            }
            for change in finding.changes
        ],
    }
