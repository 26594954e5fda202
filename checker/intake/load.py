"""From a file, or from plain data, to a validated `Project`."""

import gc
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from checker.intake.decoding import decode
from checker.intake.documents import parse_json, parse_yaml
from checker.intake.project import Project, SourceFile
from checker.intake.reader import Reader, conventions_of
from checker.intake.schema import project_schema
from checker.intake.shapes import locate
from checker.intake.sources import Sources, read_file
from checker.intake.tree import Node, Record, tree_of
from checker.intake.validation import validate
from checker.problems import InputError, Place, Problem
from checker.wording import say


def load_project(path: Path, allow: Sequence[Path] = ()) -> Project:
    """Read a YAML, JSON or XLSX project, or raise `InputError` with all its problems.

    The files that it refers to must lie in its own folder or in one of `allow`.
    """
    name = str(path)
    file = SourceFile(path.name, path, read_file(path, Place(name)))
    with _collector_paused():
        text = decode(file.content, name)
        is_json = path.suffix.lower() == ".json"
        tree = parse_json(text, name) if is_json else parse_yaml(text, Place(name))
        return _project(tree, name, Sources(file, allow))


def project_from_data(data: Mapping[str, Any], name: str = "project") -> Project:
    """Read what a JSON file would hold, or another project's `data`. It can refer to no file."""
    tree = tree_of(data, Place(name))
    content = json.dumps(data, default=str).encode()
    return _project(tree, name, Sources(SourceFile(name, Path(name), content), None))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes millions of objects and no cycles; collecting them doubles its time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _project(tree: Node, name: str, sources: Sources) -> Project:
    if not isinstance(tree, Record):
        raise InputError.at(Place(name), say("intake.not_project"))
    schema = project_schema()
    problems: list[Problem] = []
    reader = Reader(conventions_of(tree, schema.root), problems)
    data = reader.record(tree, schema.root, ())
    place_of = partial(locate, tree, schema.root)
    validate(data, schema, reader, place_of)
    if problems:
        raise InputError(sorted(problems, key=_position))
    for path, value in reader.beyond_json:
        parent: Any = data
        for step in path[:-1]:
            parent = parent[step]
        parent[path[-1]] = value
    return Project(data, schema, tuple(sources.files), place_of)


def _position(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line or 0) if problem.place else ("", 0)
