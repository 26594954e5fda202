"""Turns exported support reactions into the loads of footings and pile caps.

The load on a foundation is the reaction reversed. With z up and right-handed moments, N = FZ;
along x the shear is −FX and the moment −MY; along y they are −FY and +MX. Each moment and its
shear then push the resultant the same way, as `M_l` and `Q_l` do.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from checker.intake.measures import Unreadable
from checker.intake.project import KeyPath
from checker.intake.reaction_table import Reaction, reaction_header, read_reactions
from checker.intake.reader import Reader
from checker.intake.scalars import read_scalar, scalar_reader
from checker.intake.schema import Kind, Schema
from checker.intake.sources import Sources
from checker.intake.spelling import Vocabulary, quoted
from checker.intake.tree import Numeral
from checker.intake.validation import per_metre
from checker.language.text import Text
from checker.problems import InputError, Place
from checker.wording import say

_IGNORE = "ignore"
_LISTED = 40
Entry = dict[str, Any]


@dataclass(frozen=True, eq=False)
class _Element:
    path: KeyPath
    kind: Kind
    data: Entry


def along_axes(forces: tuple[float, ...], l_along: str) -> dict[str, float]:
    """The load on a foundation from the reaction (FX, FY, FZ, MX, MY)."""
    fx, fy, fz, mx, my = forces
    x, y = ("l", "b") if l_along == "x" else ("b", "l")
    load = {"N": fz, f"M_{x}": -my, f"Q_{x}": -fx, f"M_{y}": mx, f"Q_{y}": -fy}
    # Adding zero turns −0.0 into 0.0; rounding removes the noise of a change of unit.
    return {key: float(f"{value:.14g}") + 0.0 for key, value in load.items()}


def safe_side(first: Mapping[str, float], second: Mapping[str, float]) -> dict[str, float]:
    """The largest moment and shear of an envelope along each side, acting the same way."""
    worst: dict[str, float] = {}
    for side in "bl":
        moment, shear = (
            max(first[key], second[key], key=abs) for key in (f"M_{side}", f"Q_{side}")
        )
        worst |= {f"M_{side}": moment, f"Q_{side}": math.copysign(shear, moment or shear) + 0.0}
    return worst


def _listed(names: Iterable[str]) -> str:
    items = [quoted(name) for name in dict.fromkeys(names)]
    more = f", … (+{len(items) - _LISTED})" if len(items) > _LISTED else ""
    return ", ".join(items[:_LISTED]) + more


class Importer:
    """Adds the loads to the data. `notes` and `places` tell what was done, and from where."""

    def __init__(
        self, data: Entry, schema: Schema, reader: Reader, locate: Callable[[KeyPath], Place]
    ) -> None:
        self.notes: list[Text] = []
        self.places: dict[KeyPath, Place] = {}
        self._data, self._reader, self._locate = data, reader, locate
        self._load = schema.kinds["load"]
        self._vertical = scalar_reader(self._load.fields["N"], reader.conventions)
        self._elements = [
            _Element((key, index), field.kind, row)
            for key, field in schema.root.fields.items()
            if field.item and field.kind and "loads" in field.kind.fields
            if field.kind.fields["loads"].kind is self._load
            for index, row in enumerate(data.get(key, ()))
        ]
        self._named: dict[str, list[_Element]] = {}
        for element in self._elements:
            for name in (element.data["id"], f"{element.path[0]}/{element.data['id']}"):
                self._named.setdefault(name, []).append(element)

    def import_all(self, sources: Sources) -> None:
        for index, source in enumerate(self._data.get("reactions", ())):
            path = ("reactions", index)
            try:
                file, sheet = source.get("file", ""), source.get("sheet", "")
                place = self._locate((*path, "file"))
                grid = sources.grid(file, sheet, place, lambda each: bool(reaction_header(each)))
                known = len(self._reader.problems)
                rows = read_reactions(grid, source, self._reader.conventions, self._reader.complain)
            except InputError as error:
                self._reader.give_up(error)
                continue
            if len(self._reader.problems) == known:
                self._import(rows, source, path, quoted(file or grid.sheet))
        if self._data.get("reactions"):
            unloaded = (each.data["id"] for each in self._elements if not each.data.get("loads"))
            self._note("unloaded", unloaded)

    def _note(self, key: str, names: Iterable[str], **words: object) -> None:
        if listed := _listed(names):
            self.notes.append(say(f"reactions.{key}", names=listed, **words))

    def _import(self, rows: list[Reaction], source: Entry, path: KeyPath, file: str) -> None:
        joints, cases = self._joints(rows, source, path), self._cases(rows, source, path)
        grouped: dict[tuple[str, str], dict[str, Reaction]] = {}
        for row in rows:
            if row.joint in joints and row.case in cases:
                steps = grouped.setdefault((row.joint, row.case), {})
                if (first := steps.setdefault(row.step, row)) is not row:
                    words = {"joint": quoted(row.joint), "case": quoted(row.case)}
                    self._reader.complain(
                        row.place, say("reactions.twice", first=first.place, **words)
                    )
        typed = {joint: _identities(element) for joint, element in joints.items()}
        for (joint, case), steps in grouped.items():
            for name, forces, place in self._loads(steps, joints[joint]):
                self._add(joints[joint], {"case": name} | cases[case] | forces, place, typed[joint])
        self.notes.append(say("reactions.imported", file=file))
        self._note("envelopes", (case for (_, case), steps in grouped.items() if "max" in steps))
        self._note(
            "joints_ignored", (row.joint for row in rows if row.joint not in joints), file=file
        )
        self._note("cases_ignored", (row.case for row in rows if row.case not in cases), file=file)
        counts = dict.fromkeys(joints, 0)
        for joint, _ in grouped:
            counts[joint] += 1
        short = (joints[joint].data["id"] for joint, count in counts.items() if count < len(cases))
        self._note("fewer_cases", short, file=file)

    def _loads(
        self, steps: dict[str, Reaction], element: _Element
    ) -> Iterable[tuple[str, dict[str, float], Place]]:
        direction = element.kind.fields.get("l_along")
        l_along = element.data.get("l_along", (direction and direction.default) or "x")
        loads = {step: along_axes(row.forces, l_along) for step, row in steps.items()}
        for step, row in steps.items():
            if step not in ("max", "min"):
                yield f"{row.case} {step}".strip(), loads[step], row.place
            elif {"max", "min"} <= steps.keys():
                worst = safe_side(loads["max"], loads["min"])
                yield f"{row.case} {step.title()}", loads[step] | worst, row.place
            else:
                self._reader.complain(
                    row.place, say("reactions.half_envelope", case=quoted(row.case))
                )

    def _add(
        self, element: _Element, load: Entry, place: Place, taken: set[tuple[str, str]]
    ) -> None:
        loads = element.data.setdefault("loads", [])
        path = (*element.path, "loads", len(loads))
        if (load["case"], load["state"]) in taken:
            words = {"element": quoted(element.data["id"]), "case": quoted(load["case"])}
            self._reader.complain(place, say("reactions.case_taken", **words))
        try:
            self._vertical(Numeral(load["N"]))
        except Unreadable as error:
            self._reader.complain(place, error.message, (*path, "N"))
        self._reader.count(len(load), place)
        self.places[path] = place
        loads.append(load)

    def _joints(self, rows: list[Reaction], source: Entry, path: KeyPath) -> dict[str, _Element]:
        """The element of each joint that is used. A joint named as an element needs no entry."""
        present = _first_places((row.joint, row.place) for row in rows)
        mapping = _Mapping(source.get("joints", []), "joint", (*path, "joints"))
        joints: dict[str, _Element] = {}
        loaded: dict[_Element, str] = {}
        unmapped = []
        for joint, place in present.items():
            entry, at = mapping.find(joint, patterns=joint not in self._named)
            name = entry["element"] if entry else joint
            found = self._named.get(name, [])
            place = self._locate(at) if entry else place
            if name == _IGNORE:
                continue
            if not entry and not found:
                unmapped.append(joint)
            elif message := self._unfit(name, found):
                self._reader.complain(place, message)
            elif loaded.setdefault(found[0], joint) != joint:
                pair = _listed([loaded[found[0]], joint])
                self._reader.complain(
                    place, say("reactions.shared", element=quoted(name), names=pair)
                )
            else:
                joints[joint] = found[0]
        self._account(mapping, unmapped, present, "joint")
        return joints

    def _unfit(self, name: str, found: list[_Element]) -> Text | None:
        if not found:
            hint = Vocabulary(dict.fromkeys(list(self._named)[:1000:2], ())).suggestion(name)
            return say("reactions.no_element", element=quoted(name), hint=hint)
        if len(found) > 1:
            names = _listed(f"{each.path[0]}/{name}" for each in found)
            return say("reactions.two_elements", element=quoted(name), names=names)
        if per_metre(self._load.fields["N"], [found[0].data]):
            return say("reactions.per_metre", element=quoted(name))
        return None

    def _cases(self, rows: list[Reaction], source: Entry, path: KeyPath) -> dict[str, Entry]:
        """The state, and perhaps the kind of combination, of each combination that is used."""
        present = _first_places((row.case, row.place) for row in rows)
        mapping = _Mapping(source.get("cases", []), "case", (*path, "cases"))
        cases, unmapped = {}, []
        for case in present:
            entry, at = mapping.find(case)
            if entry is None:
                unmapped.append(case)
            elif entry["state"] != _IGNORE:
                cases[case] = {"state": entry["state"]} | self._combination(entry, at)
        self._account(mapping, unmapped, present, "case")
        return cases

    def _combination(self, entry: Entry, at: KeyPath) -> Entry:
        key = "combination"
        try:
            if key in entry:
                return {
                    key: read_scalar(entry[key], self._load.fields[key], self._reader.conventions)
                }
        except Unreadable as error:
            self._reader.complain(self._locate((*at, key)), error.message, (*at, key))
        return {}

    def _account(
        self, mapping: "_Mapping", unmapped: list[str], present: dict[str, Place], what: str
    ) -> None:
        if unmapped:
            message = say(f"reactions.unmapped_{what}", names=_listed(unmapped))
            self._reader.complain(present[unmapped[0]], message)
        for name, at in mapping.unused():
            message = say(f"reactions.absent_{what}", found=quoted(name), names=_listed(present))
            self._reader.complain(self._locate(at), message)


def _identities(element: _Element) -> set[tuple[str, str]]:
    return {(load["case"], load["state"]) for load in element.data.get("loads", ())}


def _first_places(named: Iterable[tuple[str, Place]]) -> dict[str, Place]:
    places: dict[str, Place] = {}
    for name, place in named:
        places.setdefault(name, place)
    return places


class _Mapping:
    """The user's entries for joints or combinations. A full name wins over a pattern with `*`."""

    def __init__(self, entries: list[Entry], key: str, path: KeyPath) -> None:
        self._entries = {entry[key]: (entry, (*path, at)) for at, entry in enumerate(entries)}
        self._patterns = [name for name in self._entries if "*" in name]
        self._used: set[str] = set()

    def find(self, name: str, patterns: bool = True) -> tuple[Entry | None, KeyPath]:
        fitting = (each for each in self._patterns if fnmatchcase(name, each.replace("[", "[[]")))
        found = name if name in self._entries else next(fitting, None) if patterns else None
        if found is None:
            return None, ()
        self._used.add(found)
        return self._entries[found]

    def unused(self) -> Iterable[tuple[str, KeyPath]]:
        """The entries that ask for something which the table does not have."""
        for name, (entry, at) in self._entries.items():
            if name != "*" and name not in self._used and _IGNORE not in entry.values():
                yield name, at
