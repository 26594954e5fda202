"""The project's JSON Schema, joined from its files and read into kinds and fields."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal

import yaml

from checker.cache import parsed
from checker.language.text import Text
from checker.language.units import Unit, unit
from checker.problems import InputError, Place
from checker.resources import SCHEMAS
from checker.wording import say

FieldType = Literal["number", "integer", "boolean", "string", "date", "object", "array"]
ROOT = "project"


@dataclass(frozen=True, eq=False)
class Field:
    """One key of a project. `keywords` is its JSON Schema, for whatever is not named here."""

    key: str
    keywords: Mapping[str, Any]
    schema: "Schema" = field(repr=False)

    @cached_property
    def type(self) -> FieldType:
        if "$ref" in self.keywords:
            return "object"
        declared: FieldType = self.keywords["type"]
        return "date" if self.keywords.get("format") == "date" else declared

    @cached_property
    def name(self) -> Text:
        return Text.of(self.keywords.get("x-name", self.key))

    @cached_property
    def about(self) -> Text | None:
        return Text.of(self.keywords["x-about"]) if "x-about" in self.keywords else None

    @cached_property
    def unit(self) -> Unit:
        """The unit of a bare number."""
        return unit("date" if self.type == "date" else self.keywords.get("x-unit", ""))

    @cached_property
    def display_unit(self) -> Unit:
        return unit(self.keywords["x-display"]) if "x-display" in self.keywords else self.unit

    @cached_property
    def choices(self) -> Mapping[str, Text]:
        return {key: Text.of(name) for key, name in self.keywords.get("x-choices", {}).items()}

    @cached_property
    def words(self) -> Mapping[str, Any]:
        """Words that may stand in place of a value, and what each means to a rule."""
        words: Mapping[str, Any] = self.keywords.get("x-words", {})
        return words

    @property
    def default(self) -> Any:
        return self.keywords.get("default")

    @property
    def refers_to(self) -> str | None:
        """The key of the nearest enclosing list among whose ids this value must be."""
        return self.keywords.get("x-ref")

    @cached_property
    def item(self) -> "Field | None":
        """What an array holds."""
        if self.type != "array":
            return None
        named = {"x-name": self.keywords.get("x-name", self.key)}
        return Field(self.key, named | self.keywords["items"], self.schema)

    @cached_property
    def kind(self) -> "Kind | None":
        """The kind of an object, or of the objects in an array."""
        if self.item:
            return self.item.kind
        reference = self.keywords.get("$ref")
        return self.schema.kinds[reference.removeprefix("#/$defs/")] if reference else None


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of object: a soil, a footing, a load."""

    key: str
    keywords: Mapping[str, Any]
    fields: Mapping[str, Field]

    @cached_property
    def name(self) -> Text:
        return Text.of(self.keywords.get("x-name", self.key))

    @property
    def required(self) -> tuple[str, ...]:
        return tuple(self.keywords.get("required", ()))

    @cached_property
    def label(self) -> str | None:
        """The field that tells one object from its siblings: `id`, or a load's `case`."""
        return "id" if "id" in self.fields else self.keywords.get("x-label")

    @cached_property
    def identity(self) -> tuple[str, ...]:
        """The keys whose values no two objects of one list may share."""
        if self.label == "id":
            return ("id",)
        is_load = self.label == "case" and "state" in self.fields
        return tuple(self.keywords.get("x-unique", ("case", "state") if is_load else ()))


class Schema:
    """Every kind of object that a project can hold."""

    def __init__(self, definitions: Mapping[str, Mapping[str, Any]]) -> None:
        self.definitions = definitions
        self.kinds = {
            key: Kind(
                key,
                keywords,
                {name: Field(name, spec, self) for name, spec in keywords["properties"].items()},
            )
            for key, keywords in definitions.items()
        }
        self.root = self.kinds[ROOT]


_RESOLVER: Any = yaml.resolver.Resolver()


def read_schema_file(path: Path) -> Any:
    """What `yaml.safe_load` gives, in a third of its time."""
    return _value(yaml.compose(path.read_bytes(), yaml.CBaseLoader))


def _value(node: Any) -> Any:
    if isinstance(node, yaml.ScalarNode):
        return node.value if node.style else _scalar(node.value)
    if isinstance(node, yaml.SequenceNode):
        return [_value(item) for item in node.value]
    mapping = {_value(key): _value(item) for key, item in node.value}
    merged = mapping.pop("<<", [])
    for source in merged if isinstance(merged, list) else [merged]:
        mapping = source | mapping
    return mapping


@cache
def _scalar(text: str) -> Any:
    tag = _RESOLVER.resolve(yaml.ScalarNode, text, (True, False))
    return text if tag.endswith((":str", ":merge")) else yaml.load(text, yaml.CSafeLoader)


def _join(files: Iterable[Path]) -> dict[str, dict[str, Any]]:
    """Merge the `$defs` of several files. A kind's own file, with its name, comes first."""
    parts = [
        (path, key, part)
        for path in files
        for key, part in parsed(path, read_schema_file, Path(__file__))["$defs"].items()
    ]
    joined: dict[str, dict[str, Any]] = {}
    for path, key, part in sorted(parts, key=lambda entry: "x-name" not in entry[2]):
        kind = joined.setdefault(key, {"type": "object", "properties": {}})
        twice = kind["properties"].keys() & part.get("properties", {})
        twice |= kind.keys() & part.keys() - {"type", "properties"}
        if twice:
            message = say("schema.twice", kind=key, keys=", ".join(sorted(twice)))
            raise InputError.at(Place(str(path)), message)
        kind.update(part, properties=kind["properties"] | part.get("properties", {}))
    return joined


@cache
def project_schema() -> Schema:
    """The schema of every project."""
    return Schema(_join(sorted((SCHEMAS / "project").glob("*.yaml"))))
