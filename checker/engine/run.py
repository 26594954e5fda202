"""Checks a project against the packs that it names."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path

from checker.engine.assessment import may_apply
from checker.engine.documents import Entry
from checker.engine.governing import explain_gap, judge
from checker.engine.model import Model
from checker.engine.outcomes import PROJECT, VERDICTS, Alternative, Attestation, Outcome, Row
from checker.engine.packs import Pack, find_packs
from checker.engine.result import Result
from checker.engine.rules import Check, Manual, Refusal, Rule, Topic
from checker.engine.variants import Departure, Variant
from checker.engine.world import World, one
from checker.intake.load import load_project
from checker.intake.project import KeyPath, Project
from checker.language.columns import Reason
from checker.language.faults import unknown_name
from checker.language.text import Text, join
from checker.problems import InputError, Problem
from checker.wording import say

Progress = Callable[[Text], None]
_SETTLED = ("pass", "not_applicable")


def _unknown(project: Project, path: KeyPath, name: str, known: Iterable[str]) -> Problem:
    return Problem(project.locate(path), unknown_name(name, known).message)


def load_model(project: Project, rule_folders: Iterable[Path] = ()) -> Model:
    """The packs that a project names, from among the bundled ones and those in the folders."""
    packs = find_packs(rule_folders)
    offered = [pack.id for pack in packs.values() if pack.status != "library"]
    problems = [
        Problem(
            project.locate(("standards", number)),
            say("engine.no_such_pack", name=name, packs=join(offered)),
        )
        for number, name in enumerate(project.data["standards"])
        if name not in offered
    ]
    if problems:
        raise InputError(problems)
    chosen = [packs[name] for name in project.data["standards"]]
    return Model(chosen, packs, project.schema, trust_bundled=True)


def open_world(project: Project, model: Model, today: date | None = None) -> World:
    """Raises `InputError` for inputs that contradict each other or name no rule or erratum."""
    readings = project.data.get("readings", ())
    printed = [reading["erratum"] for reading in readings if reading["use"] == "printed"]
    day = project.data.get("project", {}).get("date") or today or date.today()
    world = World(model, project.data, day, printed)
    checklist = [rule.id for rule in model.rules if isinstance(rule, Manual)]
    problems = [
        _unknown(project, (listing, number, key), item[key], known)
        for listing, key, known in (
            ("readings", "erratum", model.errata),
            ("attestations", "rule", checklist),
        )
        for number, item in enumerate(project.data.get(listing, ()))
        if item[key] not in known
    ]
    for rule in model.rules:
        if isinstance(rule, Refusal) and is_open(rule.topic, world):
            problems += contradictions(rule, world, project)
    if problems:
        raise InputError(problems)
    return world


def contradictions(refusal: Refusal, world: World, project: Project) -> Iterator[Problem]:
    rows = world.rows_of(refusal.scope)
    found = world.evaluate(refusal.when, refusal.scope, rows)
    rows = rows[found.known & found.values]
    messages = world.evaluate(refusal.message, refusal.scope, rows).values
    for row, message in zip(rows.tolist(), messages, strict=True):
        keys = refusal.entry["key"].split(".") if "key" in refusal.entry else []
        yield Problem(project.locate((*world.key_path(refusal.scope, row), *keys)), message)


def run(
    project: Project,
    model: Model,
    today: date | None = None,
    progress: Progress = lambda step: None,
) -> Result:
    """Evaluate every rule. Raises `InputError` as `open_world` does."""
    world = open_world(project, model, today)
    outcomes: dict[Rule, list[Outcome]] = {}
    for pack in model.chosen:
        rules = in_clause_order(pack, [rule for rule in model.rules if rule.pack is pack])
        if not _has_elements(pack, project):
            nothing = _nothing_to_check(pack, world)
            outcomes[nothing.source] = [nothing]
            continue
        for rule in rules:
            if isinstance(rule, Topic):
                outcomes[rule] = _absent_topic(rule, world)
            elif isinstance(rule, Check) and is_open(rule.topic, world):
                progress(rule.name)
                outcomes[rule] = judge(rule, world)
            elif isinstance(rule, Manual) and is_open(rule.topic, world):
                outcomes[rule] = [_listed(rule, world, project)]
        found = (outcome for rule in rules for outcome in outcomes.get(rule, ()))
        if not any(outcome.governing or outcome.verdict == "missing" for outcome in found):
            nothing = _nothing_to_check(pack, world)
            outcomes[nothing.source] = [nothing]
    usage = world.usage.copy()
    pinned = {reading["erratum"] for reading in project.data.get("readings", ())}
    doubtful = [e for e in usage.errata if model.errata[e].is_doubtful and e not in pinned]
    progress(say("engine.both_readings"))
    _compare_readings(outcomes, world, doubtful)
    results = tuple(outcome for group in outcomes.values() for outcome in group)
    _record_standing(results, world)
    return Result(project, world, results, usage)


def check_file(
    path: Path,
    rule_folders: Sequence[Path] = (),
    allow: Sequence[Path] = (),
    progress: Progress = lambda step: None,
) -> Result:
    """Read a project and check it. `allow` are further folders that it may refer to."""
    project = load_project(path, allow)
    return run(project, load_model(project, rule_folders), progress=progress)


def in_clause_order(pack: Pack, rules: Sequence[Rule]) -> list[Rule]:
    """As the source has them; a rule that cites a whole chapter goes at its head."""
    clauses = pack.clause_list.words("clauses")
    order = {clause: number for number, clause in enumerate(clauses)}

    def position(rule: Rule) -> float:
        if rule.clause in order:
            return order[rule.clause]
        within = (
            n
            for n, clause in enumerate(clauses)
            if clause.startswith((f"{rule.clause}.", f"{rule.clause}-"))
        )
        return next(within, len(clauses)) - 0.5

    return sorted(rules, key=position)


def _has_elements(pack: Pack, project: Project) -> bool:
    lists = pack.manifest.words("elements")
    return not lists or any(project.data.get(key) for key in lists)


def _project_outcome(rule: Rule, world: World) -> Outcome:
    return Outcome(rule, PROJECT, Row(world.model.root, 0), "not_applicable")


def _nothing_to_check(pack: Pack, world: World) -> Outcome:
    """A chosen pack that finds nothing to check must not look like a pass."""
    root, name = world.model.root, say("engine.nothing_to_check")
    entry = Entry({"name": {"vi": name.vi, "en": name.en}}, pack.manifest.file)
    outcome = _project_outcome(
        Rule("nothing-to-check", entry, world.model.names(pack, root)), world
    )
    lists = [root.inputs[key] for key in pack.manifest.words("elements") if key in root.inputs]
    outcome.verdict = "missing"
    outcome.needs = tuple(Reason("missing", member.key, member.name) for member in lists)
    outcome.reason = say("engine.no_elements", pack=pack.name)
    return outcome


def is_open(topic: Topic | None, world: World) -> bool:
    """Whether the rules under a topic are to be evaluated."""
    return topic is None or world.evaluate(topic.when, topic.scope, one(0)).items()[0] is True


def _absent_topic(topic: Topic, world: World) -> list[Outcome]:
    found = world.evaluate(topic.when, topic.scope, one(0)).items()[0]
    if found is True:
        return []
    outcome = _project_outcome(topic, world)
    outcome.reason = topic.otherwise
    if found is not False:
        outcome.verdict, outcome.reason = found.kind, None
        explain_gap(outcome, found)
    return [outcome]


def _listed(item: Manual, world: World, project: Project) -> Outcome:
    """An item is on the checklist unless it is known to apply to no row."""
    outcome = _project_outcome(item, world)
    if not may_apply(item, world):
        outcome.reason = item.otherwise or say("engine.not_here")
        return outcome
    outcome.verdict, outcome.reason = "manual", item.reason
    for attestation in project.data.get("attestations", ()):
        if attestation["rule"] == item.id:
            outcome.verdict = "attested"
            outcome.attestation = Attestation(attestation["by"], attestation["document"])
    return outcome


def _compare_readings(
    outcomes: Mapping[Rule, list[Outcome]], world: World, doubtful: Sequence[str]
) -> None:
    """Turn into `review` each verdict that does not stand under the printed readings too."""
    trials = [(erratum,) for erratum in doubtful] + [tuple(doubtful)] * (len(doubtful) > 1)
    variants = [(errata, Variant(world, Departure(frozenset(errata)))) for errata in trials]
    for check, adopted in outcomes.items():
        if not isinstance(check, Check) or {o.verdict for o in adopted} == {"missing"}:
            continue
        affects = (
            Variant.affects_rule if check in world.usage.reached else Variant.affects_condition
        )
        relevant = [(errata, variant) for errata, variant in variants if affects(variant, check)]
        singles = tuple(errata[0] for errata, _ in relevant if len(errata) == 1)
        differing: dict[Row, list[Alternative]] = {}
        first_other: dict[Row, Outcome] = {}
        verdicts = {outcome.subject: outcome.verdict for outcome in adopted}
        for errata, variant in relevant[: len(singles) + (len(singles) > 1)]:
            found = {other.subject: other for other in judge(check, variant, brief=True)}
            # A reading may also decide whether an element is in the check's set at all.
            found = {o.subject: _left_out(o) for o in adopted if o.subject not in found} | found
            for other in found.values():
                if other.subject not in verdicts and other.verdict not in _SETTLED:
                    adopted.append(_left_out(other))
                    verdicts[other.subject] = "not_applicable"
                own = verdicts.get(other.subject, other.verdict)
                is_news = len(errata) == 1 or other.subject not in differing
                if is_news and _disagree(own, other.verdict):
                    named = errata if len(errata) == 1 else singles
                    alternative = Alternative(named, other.verdict, other.demand, other.capacity)
                    differing.setdefault(other.subject, []).append(alternative)
                    first_other.setdefault(other.subject, other)
        for outcome in adopted:
            if others := differing.get(outcome.subject):
                _refer(outcome, others)
                _keep_numbers(outcome, first_other[outcome.subject])


def _keep_numbers(outcome: Outcome, other: Outcome) -> None:
    """A reading that only adds a yes/no condition must not hide the comparison beside it."""
    if outcome.demand is None and outcome.governing is not None:
        outcome.demand, outcome.capacity = other.demand, other.capacity
        outcome.comparison, outcome.shown_in = other.comparison, other.shown_in


def _left_out(outcome: Outcome) -> Outcome:
    return Outcome(outcome.source, outcome.element, outcome.subject, "not_applicable")


def _disagree(adopted: str, printed: str) -> bool:
    if adopted in ("missing", "review") or adopted == printed:
        return False
    return not (adopted in _SETTLED and printed in _SETTLED)


def _refer(outcome: Outcome, others: Sequence[Alternative]) -> None:
    own = Alternative((), outcome.verdict, outcome.demand, outcome.capacity)
    errata = dict.fromkeys(erratum for other in others for erratum in other.errata)
    outcome.alternatives = (own, *others)
    outcome.reason = say(
        "engine.readings_differ",
        errata=join(errata),
        adopted=say(f"engine.{own.verdict}"),
        printed=say(f"engine.{others[0].verdict}"),
    )
    outcome.verdict = "review"


def _record_standing(results: Sequence[Outcome], world: World) -> None:
    """Each element's worst verdict and utilisation, for figures such as the plan."""
    for outcome in results:
        if isinstance(outcome.source, Check):
            standing = world.standing.setdefault(
                (outcome.subject.scope, outcome.subject.number), {}
            )
            verdict = standing.get("verdict()", outcome.verdict)
            standing["verdict()"] = min(verdict, outcome.verdict, key=VERDICTS.index)
            if outcome.utilisation is not None and outcome.source.level == "shall":
                standing["utilisation()"] = max(
                    standing.get("utilisation()", 0), outcome.utilisation
                )
