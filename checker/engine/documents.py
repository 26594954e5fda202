"""Reads rule files. Every scalar stays text, so that clause 4.10 is not 4.1."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import jsonschema_rs
import yaml

from checker.cache import parsed
from checker.language.faults import ExpressionError
from checker.language.text import Text
from checker.language.units import UnknownUnit
from checker.problems import InputError, Place, Problem
from checker.resources import RULES, SCHEMAS
from checker.wording import say

_SCHEMA = SCHEMAS / "rules.yaml"
_MOST_VALUES = 500_000
_DEEPEST = 50


@dataclass(frozen=True)
class Entry:
    """A mapping in a rule file, and the way to it."""

    data: Mapping[str, Any]
    file: Path
    document: int = 0
    path: tuple[str | int, ...] = ()

    def __contains__(self, key: str) -> bool:
        return key in self.data

    def __getitem__(self, key: str) -> Any:
        return self.data[key]

    def get(self, key: str, otherwise: Any = None) -> Any:
        return self.data.get(key, otherwise)

    def text(self, key: str) -> Text | None:
        return Text.of(self.data[key]) if key in self.data else None

    def words(self, key: str) -> tuple[str, ...]:
        """A key that holds one word or a list of them."""
        value = self.data.get(key, ())
        return (value,) if isinstance(value, str) else tuple(value)

    def flag(self, key: str, otherwise: bool = False) -> bool:
        return bool(self.data[key] == "true") if key in self.data else otherwise

    def children(self, key: str) -> Iterator[tuple[str, "Entry"]]:
        """The entries of a mapping or list under a key, each with its name or position."""
        held = self.data.get(key, {})
        for name, data in held.items() if isinstance(held, dict) else enumerate(held):
            yield str(name), Entry(data, self.file, self.document, (*self.path, key, name))

    def place(self, *keys: str | int) -> Place:
        """The line is found only now, by reading the file again, as errors are rare."""
        node = list(yaml.compose_all(self.file.read_bytes(), yaml.CBaseLoader))[self.document]
        line = node.start_mark.line
        for step in (*self.path, *keys):
            if isinstance(node, yaml.MappingNode):
                found = [pair for pair in node.value if pair[0].value == step]
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int):
                found = [(item, item) for item in node.value[step : step + 1]]
            else:
                found = []
            if not found:
                break
            line, node = found[0][0].start_mark.line, found[0][1]
        return Place(str(self.file), line + 1)

    def error(self, message: Text, *keys: str | int) -> InputError:
        return InputError.at(self.place(*keys), message)

    @contextmanager
    def blamed(self, *keys: str | int) -> Iterator[None]:
        """Give this place to a fault of the language."""
        try:
            yield
        except ExpressionError as error:
            raise self.error(error.message, *keys) from None
        except UnknownUnit as error:
            raise self.error(ExpressionError("unknown_unit", name=error).message, *keys) from None


class _Plain:
    """Turns nodes into dicts, lists and strings, within limits that aliases cannot dodge."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self.left = _MOST_VALUES

    def value(self, node: yaml.Node, depth: int = 0) -> Any:
        if type(node) is yaml.ScalarNode:
            return node.value
        self.left -= len(node.value)
        if self.left < 0 or depth > _DEEPEST:
            raise self.error(node, say("rules.too_large"))
        if type(node) is yaml.SequenceNode:
            return [self.value(item, depth + 1) for item in node.value]
        mapping: dict[str, Any] = {}
        for key, item in node.value:
            if type(key) is not yaml.ScalarNode:
                raise self.error(key, say("rules.key_not_word"))
            if key.value in mapping:
                raise self.error(key, say("rules.key_twice", key=key.value))
            mapping[key.value] = self.value(item, depth + 1)
        merged = mapping.pop("<<", {})
        if not isinstance(merged, dict):
            raise self.error(node, say("rules.merge"))
        return merged | mapping if merged else mapping

    def error(self, node: yaml.Node, message: Text) -> InputError:
        return InputError.at(Place(str(self.file), node.start_mark.line + 1), message)


@cache
def _validator(definition: str) -> jsonschema_rs.Validator:
    schema = yaml.load(_SCHEMA.read_bytes(), yaml.CSafeLoader)
    return jsonschema_rs.validator_for({"$defs": schema["$defs"], "$ref": f"#/$defs/{definition}"})


def _shape_problems(entry: Entry, definition: str) -> Iterator[Problem]:
    for error in _validator(definition).iter_errors(entry.data):
        unexpected = getattr(error.kind, "unexpected", None)
        where = ".".join(map(str, error.instance_path[-3:])) or definition
        if unexpected:
            message = say("rules.unknown_key", where=where, keys=", ".join(unexpected))
        else:
            message = say("rules.shape", where=where, detail=error.message[-200:])
        yield Problem(entry.place(*error.instance_path, *(unexpected or [])[:1]), message)


def _refuse_nesting(file: Path, content: bytes) -> None:
    """Composing recurses in C, and not every libyaml limits the depth."""
    depth = 0
    for event in yaml.parse(content, yaml.CBaseLoader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > _DEEPEST:
            line = event.start_mark.line + 1 if event.start_mark else None
            raise InputError.at(Place(str(file), line), say("rules.too_large"))


def is_bundled(file: Path) -> bool:
    return file.is_relative_to(RULES) and ".." not in file.parts


def read_entries(file: Path, definition: str) -> list[Entry]:
    """The documents of a file, each valid against a definition of `schemas/rules.yaml`."""
    read = partial(_documents, definition=definition)
    documents = parsed(file, read, Path(__file__), _SCHEMA) if is_bundled(file) else read(file)
    return [Entry(data, file, number) for number, data in documents]


def _documents(file: Path, definition: str) -> list[list[Any]]:
    """Each document that is not empty, after its number in the file."""
    try:
        if file.exists() and not file.is_file():
            raise InputError.at(Place(str(file)), say("intake.not_file", name=file))
        content = file.read_bytes()
        if not is_bundled(file):
            _refuse_nesting(file, content)
        nodes = list(yaml.compose_all(content, yaml.CBaseLoader))
    except OSError as error:
        message = say("rules.unreadable", cause=error.strerror)
        raise InputError.at(Place(str(file)), message) from None
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        message = say("rules.not_yaml", cause=getattr(error, "problem", None) or error)
        raise InputError.at(Place(str(file), mark.line + 1 if mark else None), message) from None
    plain = _Plain(file)
    entries = [Entry(plain.value(node), file, n) for n, node in enumerate(nodes) if node.value]
    if problems := [fault for entry in entries for fault in _shape_problems(entry, definition)]:
        raise InputError(problems)
    return [[entry.document, entry.data] for entry in entries]
