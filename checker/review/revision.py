"""What changed between two revisions of a project. Either may be a saved result."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import jsonschema_rs
import yaml

from checker.engine.model import Model
from checker.engine.outcomes import VERDICTS
from checker.engine.packs import find_packs
from checker.engine.result import FAILED, FORMAT, PASSED
from checker.engine.run import check_file
from checker.intake.decoding import decode
from checker.intake.load import project_from_data
from checker.intake.project import Project, SourceFile
from checker.intake.schema import Field, Kind
from checker.intake.sources import read_file
from checker.language.text import Language
from checker.problems import InputError, Place
from checker.resources import SCHEMAS
from checker.review.audit import audit
from checker.wording import say

Entry = Mapping[str, Any]
_OPEN = ("fail", "missing", "review", "warn", "manual", "differs", "follows", "unverifiable")
_NOTICEABLE = 0.005
"""The least change of utilisation that shows in two decimals."""


@dataclass(frozen=True)
class Revision:
    """`document` is the result's JSON."""

    project: Project
    document: Entry


def _saved(path: Path) -> tuple[Entry, bytes] | None:
    if path.suffix.lower() != ".json":
        return None
    content = read_file(path, Place(str(path)))
    try:
        document = json.loads(decode(content, str(path)))
    except (ValueError, RecursionError):
        return None
    return (document, content) if isinstance(document, dict) and "results" in document else None


def read_revision(
    path: Path, language: Language, rule_folders: Sequence[Path] = (), allow: Sequence[Path] = ()
) -> Revision:
    """A saved result is taken as it is; a project is checked, and audited if it has claims."""
    if (saved := _saved(path)) is None:
        result = check_file(path, rule_folders, allow)
        has_claims = any("value" in claim for claim in result.project.data.get("claims", ()))
        return Revision(result.project, (audit(result) if has_claims else result).to_dict(language))
    document, content = saved
    schema = yaml.load((SCHEMAS / "result.yaml").read_bytes(), yaml.CSafeLoader)
    for error in jsonschema_rs.validator_for(schema).iter_errors(document):
        where = ".".join(map(str, error.instance_path)) or "results"
        raise InputError.at(Place(str(path)), say("revision.not_result", where=where))
    packs = list(dict.fromkeys(entry["rule"].partition("/")[0] for entry in document["results"]))
    inputs = document.get("inputs") or {"format": FORMAT, "standards": packs}
    project = replace(
        project_from_data(inputs, str(path)), files=(SourceFile(path.name, path, content),)
    )
    return Revision(project, _renamed(document, packs, project, language, rule_folders))


def _renamed(
    document: Entry,
    packs: Sequence[str],
    project: Project,
    language: Language,
    folders: Sequence[Path],
) -> Entry:
    """A result may have been saved in the other language."""
    available = find_packs(folders)
    model = Model([available[id_] for id_ in packs if id_ in available], available, project.schema)
    names = {rule.id: rule.name[language] for rule in model.rules}
    results = [
        {**e, "name": names.get(e["rule"], e.get("name", e["rule"]))} for e in document["results"]
    ]
    return {**document, "results": results}


@dataclass(frozen=True)
class InputChange:
    """A whole item that was added or removed is one change, with its keys as the value."""

    key: str
    field: Field
    old: Any
    new: Any


def _labelled(kind: Kind, items: Sequence[Entry]) -> dict[str, Entry]:
    """By id or case, so that reordering is no change. Items that share one are numbered."""
    labelled: dict[str, Entry] = {}
    for number, item in enumerate(items, 1):
        label = str(item.get(kind.label or "", number))
        labelled[f"{label} #{number}" if label in labelled else label] = item
    return labelled


def _input_changes(kind: Kind, old: Entry, new: Entry, prefix: str = "") -> Iterator[InputChange]:
    for key, field in kind.fields.items():
        before, after, path = old.get(key), new.get(key), prefix + key
        if before == after or key == "claims":
            continue
        if field.kind is None or isinstance(before, str) or isinstance(after, str):
            yield InputChange(path, field, before, after)
        elif field.item is None:
            yield from _input_changes(field.kind, before or {}, after or {}, f"{path}.")
        else:
            ours, theirs = _labelled(field.kind, before or ()), _labelled(field.kind, after or ())
            for label in ours | theirs:
                if label in ours and label in theirs:
                    yield from _input_changes(
                        field.kind, ours[label], theirs[label], f"{path}[{label}]."
                    )
                else:
                    yield InputChange(f"{path}[{label}]", field, ours.get(label), theirs.get(label))


@dataclass(frozen=True)
class Movement:
    """A result or a claim in both revisions; None where one has no such thing."""

    old: Entry | None
    new: Entry | None

    @property
    def entry(self) -> Entry:
        return self.new or self.old or {}

    @property
    def states(self) -> tuple[str | None, str | None]:
        old, new = (e and e.get("verdict", e.get("status")) for e in (self.old, self.new))
        return old or None, new or None

    @property
    def kind(self) -> str:
        """A finding that merely disappears is `dropped`, as nothing shows that it is solved."""
        old, new = self.states
        if new in _OPEN:
            return "opened" if old not in _OPEN else "remains"
        if old in _OPEN:
            return "dropped" if new in (None, "not_applicable") else "closed"
        return "moved"

    @property
    def is_worse(self) -> bool:
        old, new = self.states
        return new in ("fail", "differs") and old != new

    @property
    def is_news(self) -> bool:
        old, new = self.states
        if old != new:
            return {old, new} != {None, "not_applicable"}
        before, after = ((e or {}).get("utilisation") or 0 for e in (self.old, self.new))
        return old in ("fail", "differs") or abs(after - before) >= _NOTICEABLE


def _movements(old: Sequence[Entry], new: Sequence[Entry], keys: Sequence[str]) -> list[Movement]:
    before, after = ({tuple(map(e.get, keys)): e for e in entries} for entries in (old, new))
    pairs = (Movement(before.get(key), after.get(key)) for key in after | before)
    return [movement for movement in pairs if movement.is_news]


@dataclass(frozen=True)
class Comparison:
    old: Revision
    new: Revision
    inputs: Sequence[InputChange] | None
    """None if a saved result does not have its inputs."""
    results: Sequence[Movement]
    claims: Sequence[Movement]

    def exit_code(self) -> int:
        """1 if something fails or differs that did not before."""
        return FAILED if any(m.is_worse for m in (*self.results, *self.claims)) else PASSED

    def to_dict(self) -> dict[str, Any]:
        def listed(movements: Sequence[Movement], keys: Sequence[str]) -> list[dict[str, Any]]:
            return [
                {key: m.entry.get(key) for key in keys}
                | {"change": m.kind, "old": m.old, "new": m.new}
                for m in movements
            ]

        changes = [{"key": c.key, "old": c.old, "new": c.new} for c in self.inputs or ()]
        return {
            "format": FORMAT,
            "inputs": None if self.inputs is None else changes,
            "changes": listed(self.results, ("rule", "element")),
            "claims": listed(self.claims, ("element", "case", "quantity")),
        }


def compare(old: Revision, new: Revision) -> Comparison:
    before, after = old.document, new.document
    changes = _input_changes(new.project.schema.root, old.project.data, new.project.data)
    results = _movements(before["results"], after["results"], ("rule", "element"))
    results.sort(key=lambda movement: VERDICTS.index(movement.entry["verdict"]))
    return Comparison(
        old,
        new,
        list(changes) if "inputs" in before and "inputs" in after else None,
        results,
        _movements(
            before.get("claims", ()), after.get("claims", ()), ("element", "case", "quantity")
        ),
    )
