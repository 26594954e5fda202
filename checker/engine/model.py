"""The rules of some packs, loaded together and checked."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, cached_property
from graphlib import CycleError, TopologicalSorter

from checker.engine.documents import Entry
from checker.engine.names import Erratum, PackNames, Register, Registers, citations
from checker.engine.packs import Pack
from checker.engine.quantities import Defined, Quantity, closure, members_in
from checker.engine.rules import Check, Exhibit, Manual, Refusal, Rule, Size, Topic
from checker.engine.scopes import Member, Scope
from checker.engine.sets import Set
from checker.intake.schema import ROOT, Schema
from checker.language.faults import ExpressionError, unknown_name
from checker.language.tables import Table
from checker.language.text import Text
from checker.problems import InputError, Problem
from checker.wording import say

_SECTIONS: dict[str, type[Rule]] = {
    "checks": Check,
    "manual": Manual,
    "refusals": Refusal,
    "exhibits": Exhibit,
    "sizes": Size,
}
Block = tuple[Entry, PackNames]


class Model:
    """Raises `InputError` with every fault of the chosen packs and of those that they use.

    The bundled packs are linted before they ship. With `trust_bundled`, and no other pack loaded,
    each expression is therefore bound only when it is first needed.
    """

    def __init__(
        self,
        chosen: Sequence[Pack],
        available: Mapping[str, Pack],
        schema: Schema,
        trust_bundled: bool = False,
    ):
        self.chosen = tuple(chosen)
        self.available = available
        self.root = Scope(schema.root)
        self.registers = Registers()
        self.members: list[Defined] = []
        self.rules: list[Rule] = []
        self.table_entries: dict[Table, tuple[Entry, Pack]] = {}
        self._topics: Register[Topic] = Register()
        self._exhibits: Register[Exhibit] = Register()
        self._ids: Register[Rule] = Register()
        self._problems: list[Problem] = []
        self.visible: dict[Pack, tuple[str, ...]] = {}
        """For each loaded pack, the packs whose names it sees, its own first."""
        for pack in chosen:
            self._use(pack, ())
        blocks = [
            (block, PackNames(self.root, pack, packs, self.registers))
            for pack, packs in self.visible.items()
            for block in pack.blocks
        ]
        for stage in (self._add_notes, self._add_tables):
            for block in blocks:
                with self._collecting():
                    stage(*block)
        for block in self._scoped(blocks):
            with self._collecting():
                self._add_rules(*block)
        self._raise_problems()
        if not (trust_bundled and all(pack.is_bundled for pack in self.visible)):
            self._bind()

    @contextmanager
    def _collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._problems += error.problems

    def _raise_problems(self) -> None:
        if self._problems:
            raise InputError(self._problems)

    def _use(self, pack: Pack, users: tuple[Pack, ...]) -> tuple[str, ...]:
        if pack in users:
            raise pack.manifest.error(say("rules.cycle", name=pack.id), "uses")
        if pack not in self.visible:
            lists = [key for key, member in self.root.inputs.items() if member.child]
            for key in set(pack.manifest.words("elements")).difference(lists):
                raise pack.manifest.error(unknown_name(key, lists).message, "elements")
            seen = [pack.id]
            for used in pack.manifest.words("uses"):
                if used not in self.available:
                    raise pack.manifest.error(unknown_name(used, self.available).message, "uses")
                # A pack goes before those that it builds on, so that its names win over theirs.
                further = self._use(self.available[used], (*users, pack))
                seen = [*(name for name in seen if name not in further), *further]
            self.visible[pack] = tuple(seen)
        return self.visible[pack]

    def _add_notes(self, block: Entry, names: PackNames) -> None:
        pack = names.pack
        for key, entry in block.children("errata"):
            cited = citations(entry, pack)
            erratum = Erratum(
                f"{cited[0].pack}/{key}",
                cited,
                Text.of(entry["printed"]),
                Text.of(entry["adopted"]),
                Text.of(entry["evidence"]),
                entry["confidence"],
                entry.flag("impossible"),
            )
            self.registers.errata.add(pack, key, entry, erratum)
        for key, entry in block.children("mistakes"):
            self.registers.mistakes.entries.setdefault((pack.id, key), Text.of(entry.data))
        for key, entry in block.children("topics"):
            topic = Topic(key, entry, names)
            self._topics.add(pack, key, entry, topic)
            self._ids.add(pack, key, entry, topic)
            self.rules.append(topic)

    def _add_tables(self, block: Entry, names: PackNames) -> None:
        for key, entry in block.children("tables"):
            with entry.blamed():
                table = Table(entry.data, names.erratum)
                table.footnotes.update(map(names.erratum, entry.words("errata")))
            self.registers.tables.add(names.pack, key, entry, table)
            self.table_entries[table] = entry, names.pack

    def _scoped(self, blocks: list[Block]) -> list[Block]:
        """Give each block its scope, and the scope its members.

        Sets make scopes, so files are gone through again until all are placed or none can be.
        """
        placed: dict[int, Block] = {}
        count = -1
        while count != (count := len(placed) + len(self.members)):
            faults, scope_at = [], cache(self._scope)
            for number, (block, names) in enumerate(blocks):
                try:
                    scope = scope_at(block.get("for", ROOT), names.packs)
                    if number not in placed or placed[number][1].scope is not scope:
                        here = block, replace(names, scope=scope)
                        self._add_members(*here)
                        placed[number] = here
                except ExpressionError as error:
                    faults.append((block, error))
            if not faults:
                break
        self._problems += [Problem(block.place("for"), error.message) for block, error in faults]
        return [placed[number] for number in sorted(placed)]

    def _scope(self, path: str, packs: tuple[str, ...]) -> Scope:
        scope = self.root
        for step in path.split(".")[path.split(".")[0] == ROOT :]:
            members = (scope.own(key, packs) for key in scope.keys(packs))
            children = {m.key: m.child for m in members if m and m.child}
            if scope is self.root:
                children = {str(child): child for child in reversed(children.values())} | children
            if step not in children:
                raise unknown_name(step, children)
            scope = children[step]
        return scope

    def _add_members(self, block: Entry, names: PackNames) -> None:
        for section, kind in (("quantities", Quantity), ("sets", Set)):
            for key, entry in block.children(section):
                other = names.scope.defined.get((names.pack.id, key))
                if isinstance(other, Defined) and other.entry.data is entry.data:
                    continue
                if isinstance(other, Defined):
                    message = say("rules.defined_at", name=key, place=other.entry.place())
                    self._problems.append(Problem(entry.place(), message))
                    continue
                with self._collecting():
                    member = kind(names.scope, key, entry, names)
                    names.scope.defined[names.pack.id, key] = member
                    self.members.append(member)

    def _bind(self) -> None:
        for member in self.members:
            with self._collecting():
                _ = member.type, member.needs
                _ = (
                    member.errata
                    if isinstance(member, Quantity)
                    else getattr(member, "label", None)
                )
        for rule in self.rules:
            with self._collecting():
                rule.bind()
                self.shown_with(rule)
        self._raise_problems()
        self.refuse_cycles()

    def refuse_cycles(self, mistake: str | None = None) -> None:
        """Binding finds a quantity that needs itself; this finds a loop through a set too."""

        def needs(member: Member) -> tuple[Member, ...]:
            if isinstance(member, Quantity) and mistake and mistake in member.mistake_sources:
                return members_in([member.mistakes[mistake]])
            return (*member.needs, *([member.scope.holder] if member.scope.holder else []))

        try:
            TopologicalSorter({member: needs(member) for member in self.every_member}).prepare()
        except CycleError as error:
            culprit = next(member for member in error.args[1] if isinstance(member, Defined))
            raise culprit.entry.error(say("rules.cycle", name=culprit.key)) from None

    @cached_property
    def every_member(self) -> list[Member]:
        """All that any rule or quantity reads, inputs and re-derived steps included."""
        return closure([*self.members, *(member for rule in self.rules for member in rule.needs)])

    @cached_property
    def errata(self) -> Mapping[str, Erratum]:
        return {erratum.id: erratum for erratum in self.registers.errata.entries.values()}

    def names(self, pack: Pack, scope: Scope) -> PackNames:
        return PackNames(scope, pack, self.visible[pack], self.registers)

    def shown_with(self, rule: Rule) -> list[Exhibit]:
        """The exhibits that a check lists under `show`."""
        with rule.entry.blamed("show"):
            shown = [self._exhibits.find(key, rule.names.packs) for key in rule.entry.words("show")]
        for exhibit in shown:
            if exhibit.scope not in rule.scope.chain:
                raise rule.entry.error(say("rules.other_scope", name=exhibit.key), "show")
        return shown

    def _add_rules(self, block: Entry, names: PackNames) -> None:
        with block.blamed("topic"):
            topic = self._topics.find(block["topic"], names.packs) if "topic" in block else None
        for section, kind in _SECTIONS.items():
            for key, entry in block.children(section):
                rule = kind(key, entry, names, topic)
                if isinstance(rule, Exhibit):
                    self._exhibits.add(names.pack, key, entry, rule)
                elif not isinstance(rule, Refusal | Size):
                    self._ids.add(names.pack, key, entry, rule)
                self.rules.append(rule)
