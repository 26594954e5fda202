"""Finds rule packs and reads their files."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from checker.engine.documents import Entry, is_bundled, read_entries
from checker.language.text import Text
from checker.problems import InputError, Place, Problem
from checker.resources import RULES
from checker.wording import say

_MANIFEST = "pack.yaml"
_CLAUSES = "clauses.yaml"


@dataclass(frozen=True, eq=False)
class Pack:
    """A standard, or a library that standards share. Its files are read only when asked for."""

    manifest: Entry

    def __repr__(self) -> str:
        return f"Pack({self.id})"

    @property
    def id(self) -> str:
        return str(self.manifest["id"])

    @property
    def is_bundled(self) -> bool:
        return is_bundled(self.manifest.file)

    @property
    def name(self) -> Text:
        """The short name by which clauses are cited."""
        return Text.of(self.manifest["name"])

    @property
    def title(self) -> Text | None:
        return self.manifest.text("title")

    @property
    def edition(self) -> Text | None:
        return self.manifest.text("edition")

    @property
    def status(self) -> str:
        """`standard`, `draft`, `guidance` or `library`."""
        return str(self.manifest["status"])

    @property
    def version(self) -> str:
        return str(self.manifest["version"])

    @property
    def notes(self) -> tuple[Text, ...]:
        return tuple(map(Text.of, self.manifest.get("notes", ())))

    def not_covered(self, chosen: Iterable["Pack"]) -> list[Text]:
        """What a reviewer would expect of it, and none of the chosen packs answers for."""
        ids = {pack.id for pack in chosen}
        items = self.manifest.get("not_covered", ())
        return [Text.of(item) for item in items if item.get("unless") not in ids]

    @cached_property
    def clause_list(self) -> Entry:
        file = self.manifest.file.with_name(_CLAUSES)
        entries = read_entries(file, "clauses") if file.exists() else []
        return entries[0] if entries else Entry({}, file)

    @cached_property
    def blocks(self) -> tuple[Entry, ...]:
        blocks: list[Entry] = []
        problems: list[Problem] = []
        folder = self.manifest.file.parent
        files = [*folder.rglob("*.yaml"), *folder.rglob("*.yml")]
        for file in sorted(set(files) - {folder / _MANIFEST, folder / _CLAUSES}):
            try:
                blocks += read_entries(file, "block")
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return tuple(blocks)


def find_packs(folders: Iterable[Path] = ()) -> Mapping[str, Pack]:
    """The bundled packs, and those in further folders: each a pack, or a folder of packs."""
    packs: dict[str, Pack] = {}
    for folder in dict.fromkeys(map(Path, (RULES, *folders))):
        own = folder / _MANIFEST
        manifests = [own] if own.exists() else sorted(folder.glob(f"*/{_MANIFEST}"))
        if not manifests:
            raise InputError.at(Place(str(folder)), say("rules.no_pack"))
        for file in manifests:
            entries = read_entries(file, "pack")
            if len(entries) != 1:
                raise InputError.at(Place(str(file)), say("rules.no_pack"))
            pack = Pack(entries[0])
            if pack.id in packs:
                raise pack.manifest.error(say("rules.defined_twice", name=pack.id), "id")
            packs[pack.id] = pack
    return packs
