"""The schema as one JSON Schema document: for validation, and for editors."""

from collections.abc import Callable
from typing import Any

from checker.intake.schema import ROOT, Field, Kind, Schema

DRAFT = "https://json-schema.org/draft/2020-12/schema"
JsonSchema = dict[str, Any]


def standard_keywords(owner: Field | Kind) -> JsonSchema:
    return {key: value for key, value in owner.keywords.items() if not key.startswith("x-")}


def document(schema: Schema, of_kind: Callable[[Kind], JsonSchema]) -> JsonSchema:
    definitions = {key: of_kind(kind) for key, kind in schema.kinds.items()}
    return {"$schema": DRAFT, "$ref": f"#/$defs/{ROOT}", "$defs": definitions}


def strict_schema(schema: Schema) -> JsonSchema:
    """What a project's data satisfy once they are typed."""
    return document(schema, _strict_kind)


def _strict_kind(kind: Kind) -> JsonSchema:
    properties = {key: _strict_field(field) for key, field in kind.fields.items()}
    return standard_keywords(kind) | {"properties": properties, "additionalProperties": False}


def _strict_field(field: Field) -> JsonSchema:
    keywords = standard_keywords(field)
    if field.choices:
        keywords["enum"] = list(field.choices)
    if field.item:
        keywords["items"] = _strict_field(field.item)
    return {"if": {"enum": list(field.words)}, "else": keywords} if field.words else keywords
