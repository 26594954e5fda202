"""An audit's findings in words, for the terminal and for the review report alike."""

from collections.abc import Iterator
from typing import Any

from checker.language.evaluation import in_words
from checker.language.notation import plain
from checker.language.text import Text, digits, join
from checker.review.audit import Audit, Finding
from checker.review.claims import ValueClaim
from checker.wording import say

STATUSES = ("differs", "follows", "unverifiable", "agrees")
_MOST_CHANGES = 4


def where(finding: Finding) -> str:
    return ", ".join(filter(None, (finding.claim.element, finding.claim.row.get("case"))))


def value(finding: Finding, held: Any) -> Text:
    """A claimed or computed value, in the unit of its quantity."""
    claim = finding.claim
    if held is None:
        return Text.of("—")
    if isinstance(claim, ValueClaim):
        return in_words(held, claim.step.member.type, claim.step.member.unit)
    return say(f"engine.{held}")


def as_typed(finding: Finding) -> str:
    """A number in the author's own unit, where that is not the one we show."""
    claim = finding.claim
    if not isinstance(claim, ValueClaim) or claim.unit in ("", claim.step.member.unit.name):
        return ""
    written = str(claim.row["value"])
    return (
        written if claim.unit in written or "unit" not in claim.row else f"{written} {claim.unit}"
    )


def percentage(finding: Finding) -> Text:
    if finding.difference is None:
        return Text.of("")
    size = float(digits(round(100 * finding.difference, 1), 3))
    return join(["+" * (size > 0), size, " %"], "")


def side(finding: Finding) -> Text:
    return say("audit." + {True: "unsafe", False: "safe", None: "side_unknown"}[finding.unsafe])


def severity(finding: Finding) -> tuple[int, bool, bool, float]:
    """First steps before their consequences; then what hides a fault, then what is unsafe."""
    hides = any(change.hides_fault for change in finding.changes) or bool(
        finding.outcome and finding.unsafe
    )
    return (
        STATUSES.index(finding.status),
        not hides,
        not finding.unsafe,
        -abs(finding.difference or 0),
    )


def _sign(finding: Finding) -> Text:
    """The symbol that its author knows it by, or else its name."""
    claim = finding.claim
    symbol = claim.step.symbol if isinstance(claim, ValueClaim) else None
    return Text.of(plain(symbol, "en")) if symbol else claim.name.uncapitalised


def remarks(finding: Finding) -> Iterator[Text]:
    """Why it is wrong, and what that changes."""
    if finding.reason:
        yield finding.reason
    elif finding.status == "follows":
        earlier = join(_sign(each) for each in finding.follows_from)
        yield say("audit.follows_from", earlier=earlier)
    elif finding.cause:
        gives = value(finding, finding.cause.value)
        yield say("audit.cause", cause=finding.cause.text, value=gives)
    elif isinstance(finding.claim, ValueClaim):
        yield say("audit.no_cause")
    if finding.status == "differs" and finding.from_own not in (None, finding.computed):
        yield say("audit.from_own", value=value(finding, finding.from_own))
    for change in finding.changes[:_MOST_CHANGES]:
        yield say(
            "audit.change",
            check=change.right.source.name,
            element=change.right.element,
            right=say(f"engine.{change.right.verdict}"),
            claimed=say(f"engine.{change.claimed.verdict}"),
        )
    if (more := len(finding.changes) - _MOST_CHANGES) > 0:
        yield say("audit.more_changes", count=more)


def tally(audit: Audit) -> Text:
    counts = {status: sum(f.status == status for f in audit.findings) for status in STATUSES}
    return join(say(f"audit.count_{status}", count=n) for status, n in counts.items() if n)
