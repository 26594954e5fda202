"""From a file, or from plain data, to a validated `Project`."""

import gc
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from checker.intake.decoding import decode
from checker.intake.documents import parse_json, parse_yaml
from checker.intake.grid import Grid
from checker.intake.layout import Table, project_table
from checker.intake.project import KeyPath, Project, SourceFile
from checker.intake.reader import Reader, conventions_of
from checker.intake.schema import project_schema
from checker.intake.shapes import locate
from checker.intake.sheet_names import tables_named
from checker.intake.sources import TEXT_TABLE_SUFFIXES, Sources, is_workbook, read_file
from checker.intake.spelling import quoted
from checker.intake.tables import Assembler
from checker.intake.tree import Node, Record, tree_of
from checker.intake.validation import validate
from checker.intake.workbook import is_aside, read_workbook
from checker.language.text import Text
from checker.problems import InputError, Place, Problem
from checker.wording import say

IMAGE_MARKS = (b"\x89PNG", b"\xff\xd8\xff")
_FOLLOWED = ("tables", "reactions")
"""Keys that only say where data come from. The data take their place."""


def load_project(path: Path, allow: Sequence[Path] = (), claims: Path | None = None) -> Project:
    """Read a YAML, JSON or XLSX project, or raise `InputError` with all its problems.

    The files that it refers to must lie in its own folder or in one of `allow`. `claims` is a table
    that the user names apart from the project, and may be anywhere.
    """
    name, suffix = str(path), path.suffix.lower()
    file = SourceFile(path.name, path, read_file(path, Place(name)))
    sources = Sources(file, allow)
    problems: list[Problem] = []
    sheets: list[tuple[Table, Grid]] = []
    tree: Node
    with _collector_paused():
        if is_workbook(file):
            root = project_table(project_schema())
            tree, sheets = read_workbook(sources.grids(file), root, name, problems)
        elif suffix in TEXT_TABLE_SUFFIXES[:2]:
            raise InputError.at(Place(name), say("tables.csv_alone"))
        elif suffix == ".json":
            tree = parse_json(decode(file.content, name), name)
        else:
            tree = parse_yaml(decode(file.content, name), Place(name))
        if claims:
            table = tables_named("claims", project_table(project_schema()))[0]
            sheets.append((table, sources.named_by_user(claims)))
        return _project(tree, sources, sheets, problems)


def project_from_data(data: Mapping[str, Any], name: str = "project") -> Project:
    """Read what a JSON file would hold, or another project's `data`.

    Such a project has no folder: it can take no table from a file, and its images are left out.
    """
    tree = tree_of(data, Place(name))
    content = json.dumps(data, default=str).encode()
    return _project(tree, Sources(SourceFile(name, Path(name), content), None), [], [])


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes millions of objects and no cycles, so collecting them only takes time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _project(
    tree: Node, sources: Sources, sheets: list[tuple[Table, Grid]], problems: list[Problem]
) -> Project:
    if not isinstance(tree, Record):
        raise InputError.at(Place(str(sources.files[0].path)), say("intake.not_project"))
    schema = project_schema()
    reader = Reader(conventions_of(tree, schema.root), problems)
    imported: dict[KeyPath, Place] = {}

    def place_of(path: KeyPath) -> Place:
        return imported.get(path[:4]) or locate(tree, schema.root, path)

    Assembler(tree, schema, sources, reader).assemble([each for each in sheets if each[0].holder])
    data = reader.record(tree, schema.root, ())
    # Without one of its tables, the project would seem to lack much that it has.
    if not reader.incomplete:
        validate(data, schema, reader, place_of)
    notes = [Text.of(str(note)) for note in data.get("notes", ())]
    for path in reader.images:
        try:
            _attach_image(data, path, sources, place_of(path))
        except InputError as error:
            reader.give_up(error)
    if not problems and data.get("reactions"):
        from checker.intake.reactions import Importer

        importer = Importer(data, schema, reader, place_of)
        importer.import_all(sources)
        imported |= importer.places
        notes += importer.notes
    if problems:
        raise InputError(sorted(problems, key=_position))
    for path, value in reader.beyond_json:
        _parent(data, path)[path[-1]] = value
    for key in _FOLLOWED:
        data.pop(key, None)
    notes += _sheets_not_read(sources, sheets)
    return Project(data, schema, tuple(sources.files), place_of, tuple(notes))


def _position(problem: Problem) -> tuple[str, str, int]:
    place = problem.place or Place("")
    return place.file, place.sheet or "", place.line or 0


def _parent(data: Any, path: KeyPath) -> Any:
    for step in path[:-1]:
        data = data[step]
    return data


def _attach_image(data: dict[str, Any], path: KeyPath, sources: Sources, place: Place) -> None:
    parent = _parent(data, path)
    if not sources.has_folder:
        del parent[path[-1]]
        return
    file = sources.open(parent[path[-1]], place)
    if not file.content.startswith(IMAGE_MARKS):
        raise InputError.at(place, say("intake.not_image", name=quoted(file.name)))
    parent[path[-1]] = file.name


def _sheets_not_read(sources: Sources, sheets: list[tuple[Table, Grid]]) -> list[Text]:
    used = sources.used | {grid for _, grid in sheets}
    own = sources.grids(sources.files[0]) if is_workbook(sources.files[0]) else []
    names = [quoted(grid.sheet) for grid in own if grid not in used and not is_aside(grid)]
    return [say("tables.not_read", names=", ".join(names))] if names else []
