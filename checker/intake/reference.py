"""Describes the input keys from the schema: as a manual page, and as JSON Schema for editors."""

from collections.abc import Iterator

from checker.intake.bundle import JsonSchema, document
from checker.intake.scalars import range_of
from checker.intake.schema import Field, Kind, Schema
from checker.intake.spelling import word_name
from checker.language.text import Language, Text, join
from checker.wording import say


def explanation(field: Field, choices: bool = True) -> Text:
    """What a key means, which values it takes, and what holds where it is left out."""
    scalar = field.item or field
    parts = [field.about] if field.about else []
    if choices and scalar.choices:
        parts.append(say("workbook.choices", names=join(scalar.choices.values(), "; ")))
    if bounds := range_of(scalar):
        parts.append(say("workbook.range", range=bounds))
    if field.words:
        parts.append(say("intake.or_word", words=join(word_name(field, w) for w in field.words)))
    if field.item and not field.kind:
        parts.append(say("workbook.several"))
    if field.default not in (None, [], {}):
        parts.append(say("workbook.default", value=_default(field)))
    return join(parts, " ")


def _default(field: Field) -> Text:
    value = field.default
    if isinstance(value, bool):
        return say("workbook.yes" if value else "workbook.no")
    if isinstance(value, int | float):
        return join([float(value), field.unit.label], " " if field.unit.name else "")
    return word_name(field, value) if isinstance(value, str) else join(value)


def input_reference(schema: Schema) -> str:
    """Every key of every kind, in Markdown, with its names in both languages."""
    lines = ["# Input reference", "", say("workbook.reference").en]
    for kind in _in_order(schema.root, set()):
        lines += ["", f"## {kind.key}", "", f"{kind.name.en} · {kind.name.vi}"]
        if order := kind.keywords.get("x-positional"):
            lines[-1] += f". May be written `[{', '.join(order)}]`."
        lines += ["", "| key | name | tên | value | notes |", "|---|---|---|---|---|"]
        lines += [_row(field, field.key in kind.required) for field in kind.fields.values()]
    return "\n".join(lines) + "\n"


def _in_order(kind: Kind, seen: set[Kind]) -> Iterator[Kind]:
    seen.add(kind)
    yield kind
    for field in kind.fields.values():
        if field.kind and field.kind not in seen:
            yield from _in_order(field.kind, seen)


def _row(field: Field, required: bool) -> str:
    notes = [f"{field.about.en}<br>*{field.about.vi}*"] if field.about else []
    scalar = field.item or field
    notes += [f"`{key}` {name.en} · {name.vi}" for key, name in scalar.choices.items()]
    key = f"**`{field.key}`**" if required else f"`{field.key}`"
    cells = (key, field.name.en, field.name.vi, _value(field), "<br>".join(notes))
    return "| " + " | ".join(" ".join(cell.replace("|", "\\|").split()) for cell in cells) + " |"


def _value(field: Field) -> str:
    if field.item:
        parts = [f"list of {_value(field.item)}"]
    elif field.kind:
        parts = [f"[{field.kind.key}](#{field.kind.key})"]
    elif bounds := range_of(field):
        parts = [f"{field.type} {bounds.en}"]
    else:
        named = {"string": "choice" if field.choices else "text", "boolean": "yes or no"}
        parts = [named.get(field.type, field.type), field.unit.label.en]
    parts.append(f"an id in `{field.refers_to}`" if field.refers_to else "")
    parts += [f"or `{word}`" for word in field.words]
    parts.append(f"default {_default(field).en}" if field.default not in (None, [], {}) else "")
    return ", ".join(filter(None, parts))


def editor_schema(schema: Schema, language: Language) -> JsonSchema:
    """What a project file may hold as it is typed, with `1,5 m` for a number.

    It offers the English keys and choices. Sizes and references are left to the checker.
    """

    def of_kind(kind: Kind) -> JsonSchema:
        properties = {key: _described(field, language) for key, field in kind.fields.items()}
        # A required list may come from a table, and a file may name its schema or merge a block.
        required = [key for key in kind.required if not kind.fields[key].kind]
        return {
            "title": kind.name[language],
            "type": ["object", "array"] if "x-positional" in kind.keywords else "object",
            "properties": properties,
            "patternProperties": {r"^(\$schema|<<)$": {}},
            "if": {"required": ["<<"]},
            "else": {"required": required},
            "additionalProperties": False,
        }

    return document(schema, of_kind)


def _described(field: Field, language: Language) -> JsonSchema:
    unit = (field.item or field).unit.label[language]
    described = {"title": field.name[language] + (f" ({unit})" if unit else "")}
    if about := explanation(field, choices=False)[language]:
        described["description"] = about
    default = {} if field.default is None else {"default": field.default}
    return described | default | {"anyOf": [*_forms(field, language), {"type": "null"}]}


def _forms(field: Field, language: Language) -> list[JsonSchema]:
    forms: list[JsonSchema] = [
        {"const": word, "title": word_name(field, word)[language]}
        for word in (*field.choices, *field.words)
    ]
    if field.words:
        forms.append({"enum": [word_name(field, word).vi for word in field.words]})
    if field.item:
        inner = _forms(field.item, language)
        forms += [{"type": "array", "items": {"anyOf": inner}}, *inner]
        if field.kind:
            forms.append({"type": "string", "pattern": r"\.[A-Za-z]{3,4}$"})
            forms.append(
                {"type": "object", "required": [] if "x-pairs" in field.keywords else ["file"]}
            )
    elif field.kind:
        forms.append({"$ref": f"#/$defs/{field.kind.key}"})
    elif field.type in ("number", "integer"):
        forms += [{"type": field.type}, {"type": "string", "pattern": r"^\s*[-+−]?\s*[.,]?[0-9]"}]
    elif field.type == "boolean":
        forms += [{"type": "boolean"}, {"type": "string"}]
    else:
        forms.append({"type": ["string", "number", "boolean"]})
    return forms
