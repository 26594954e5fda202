"""The checks that need the whole project: JSON Schema, references and loads per metre."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any

import jsonschema_rs

from checker.intake.bundle import strict_schema
from checker.intake.project import KeyPath
from checker.intake.reader import Reader
from checker.intake.schema import Field, Kind, Schema
from checker.intake.spelling import Vocabulary, quoted, word_name
from checker.language.text import Text, join
from checker.problems import Place
from checker.wording import say

_SUGGESTED_AMONG = 500


def validate(
    data: dict[str, Any], schema: Schema, reader: Reader, locate: Callable[[KeyPath], Place]
) -> None:
    """Add to the reader's problems. A value that it has already refused is not reported again."""
    for path, message in _violations(data, schema, reader.failed):
        reader.complain(locate(path), message)
    for path, message in _dangling(data, schema, reader):
        reader.complain(locate(path), message, path)
    for path, field, message in reader.per_metre:
        if not per_metre(field, [row for _, _, row in _enclosing(data, schema, path)]):
            reader.complain(locate(path), message, path)


def per_metre(field: Field, enclosing: list[Mapping[str, Any]]) -> bool:
    """Whether one of the enclosing objects makes this a value per metre, as a strip does a load."""
    wanted = field.keywords.get("x-per-metre")
    return wanted is not None and any(wanted.items() <= row.items() for row in enclosing)


@cache
def _validator(schema: Schema) -> Any:
    return jsonschema_rs.Draft202012Validator(strict_schema(schema))


def _enclosing(
    data: dict[str, Any], schema: Schema, path: KeyPath
) -> list[tuple[KeyPath, Kind, dict[str, Any]]]:
    """The objects on the way to a path, outermost first."""
    found: list[tuple[KeyPath, Kind, dict[str, Any]]] = [((), schema.root, data)]
    kind: Kind | None = schema.root
    value: Any = data
    for depth, step in enumerate(path, 1):
        value = value[step]
        if kind and isinstance(step, str):
            kind = kind.fields[step].kind
        if kind and isinstance(value, dict):
            found.append((path[:depth], kind, value))
    return found


def _violations(
    data: dict[str, Any], schema: Schema, failed: set[KeyPath]
) -> Iterator[tuple[KeyPath, Text]]:
    for error in _validator(schema).iter_errors(data):
        path: KeyPath = tuple(error.instance_path)
        absent = getattr(error.kind, "property", None)
        if path in failed or (*path, absent) in failed:
            continue
        at, kind, row = _enclosing(data, schema, path)[-1]
        keyword = str(error.schema_path[-1])
        if isinstance(absent, str) and absent in kind.fields:
            label = quoted(row.get(kind.label or "", ""))
            owner = join([kind.name, label], " " if label else "")
            yield (
                path,
                say("intake.required", owner=owner, key=absent, name=kind.fields[absent].name),
            )
        elif at != path or not any(each[: len(path)] == path for each in failed):
            key = path[len(at)] if at != path else None
            yield path, _violation(error, keyword, kind, key)


def _violation(error: Any, keyword: str, kind: Kind, key: str | int | None) -> Text:
    subject = key or kind.name
    if keyword in ("minItems", "maxItems"):
        return say(f"intake.{keyword}", key=subject, limit=error.kind.limit)
    if keyword == "uniqueItems":
        return say("intake.uniqueItems", key=subject)
    if keyword == "const":
        return say("intake.const", key=subject, expected=error.kind.expected_value)
    if keyword == "enum" and isinstance(key, str):
        names = join(word_name(kind.fields[key], str(word)) for word in error.kind.options)
        return say("intake.const", key=subject, expected=names)
    options = kind.keywords.get(keyword) if keyword in ("anyOf", "oneOf") and not key else None
    if options and all("required" in option for option in options):
        keys = " | ".join(" + ".join(option["required"]) for option in options)
        return say(f"intake.{keyword}", kind=kind.name, keys=keys)
    return say("intake.violation", key=subject, keyword=keyword, detail=error.message[-160:])


def _dangling(
    data: dict[str, Any], schema: Schema, reader: Reader
) -> Iterator[tuple[KeyPath, Text]]:
    known: dict[KeyPath, set[str]] = {}
    for path, field, value in reader.references:
        key = field.refers_to or ""
        at, kind, owner = next(
            each for each in reversed(_enclosing(data, schema, path)) if key in each[1].fields
        )
        target = (*at, key)
        if target not in known:
            rows = owner.get(key, ())
            known[target] = {row["id"] for row in rows if isinstance(row, dict) and "id" in row}
        if value in known[target] or target in reader.failed:
            continue
        ids = sorted(known[target])[:_SUGGESTED_AMONG]
        hint = Vocabulary(dict.fromkeys(ids, ())).suggestion(value)
        listed = quoted(", ".join(ids)) or "–"
        name = kind.fields[key].name
        yield path, say("intake.unknown_id", found=quoted(value), list=name, ids=listed, hint=hint)
