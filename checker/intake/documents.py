"""Parses YAML and JSON into a tree that keeps lines, repeated keys and every scalar's text."""

import json
import re
from typing import Any

import yaml

from checker.intake import limits
from checker.intake.tree import Items, Node, Numeral, Record
from checker.problems import InputError, Place
from checker.wording import say

_LONG = 100  # a shorter list is counted when it closes
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_PLAIN_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map|merge)")
_JSON_TOKEN = re.compile(r'"(?:[^"\\\n]++|\\.)*+"?|[\[\]{}]|\n\s*+|[^\s,:"\[\]{}]++')
_QUOTED = re.compile(r"""("|')[^"'\n]*+\1""")
_JSON_WORDS: dict[str, Node] = {"true": True, "false": False, "null": None}


class _Assembly:
    """The lists and mappings that are still open, and the count of values so far."""

    def __init__(self, place: Place) -> None:
        self.top = Items(place, [], [])
        self.open = [self.top]
        self.count = 0
        self._key_sets: dict[tuple[Any, ...], tuple[str, ...]] = {}

    def begin(self, place: Place) -> Items:
        if len(self.open) > limits.NESTING:
            raise limits.exceeded("nesting", limits.NESTING, place)
        self.open.append(Items(place, [], []))
        return self.open[-1]

    def end(self, mapping: bool) -> Record | Items:
        """Close the innermost collection. A mapping was gathered as key, value, key, value."""
        items = self.open.pop()
        node = self._record(items) if mapping else items
        self.tally(len(node.values), node.place)
        self.open[-1].add(node, node.place)
        return node

    def tally(self, values: int, place: Place) -> None:
        """Add to the count. The innermost open collection is counted as far as it has come."""
        self.count += values
        if self.count + len(self.open[-1].values) > limits.VALUES:
            raise limits.exceeded("values", limits.VALUES, place)

    def _record(self, items: Items) -> Record:
        written = tuple(items.values[::2])
        keys = self._key_sets.get(written)
        if keys is None:
            if any(isinstance(key, Record | Items) for key in written):
                raise InputError.at(items.place, say("intake.key_not_text"))
            keys = self._key_sets[written] = tuple(str(key or "") for key in written)
        record = Record(items.place, keys, items.values[1::2], tuple(items.places[::2]))
        return _merged(record) if "<<" in keys else record


def _merged(record: Record) -> Record:
    """Apply YAML's `<<`: a mapping's own keys win, then those of earlier sources."""
    own = Record(record.place, (), [], [])
    sources: list[Node] = []
    for key, value, place in zip(record.keys, record.values, record.places, strict=True):
        if key == "<<":
            sources += value.values if isinstance(value, Items) else [value]
        elif len(own.keys) < limits.PROBLEMS:
            own.put(key, value, place)
    for source in dict.fromkeys(sources):
        if not isinstance(source, Record) or len(source.keys) + len(own.keys) > limits.PROBLEMS:
            raise InputError.at(record.place, say("intake.merge"))
        for key, value, place in zip(source.keys, source.values, source.places, strict=True):
            if key not in own.keys:
                own.put(key, value, place)
    return own


def parse_yaml(text: str, start: Place) -> Node:
    """The tree of one YAML document. Within a cell, everything has that cell's place."""
    text = text.replace("\xa0", " ")  # as pasted from Word, where YAML needs a plain space
    _refuse_plain_excess(text, start, lines=text.count("\n") - text.count("\n\n"))
    try:
        documents = _yaml_documents(text, start)
    except yaml.MarkedYAMLError as error:
        raise _yaml_syntax(error, text, start) from error
    except yaml.reader.ReaderError as error:
        place = _on_line(start, text.encode().count(b"\n", 0, error.position))
        raise InputError.at(place, say("intake.control_character")) from error
    except UnicodeError as error:
        raise InputError.at(start, say("intake.control_character")) from error
    filled = [index for index, value in enumerate(documents.values) if value is not None]
    if len(filled) > 1:
        raise InputError.at(documents.places[filled[1]], say("intake.documents"))
    return documents.values[filled[0]] if filled else None


def _refuse_plain_excess(text: str, place: Place, lines: int = 0) -> None:
    """A line of YAML, or a comma outside quotes, is a value; they count far faster than parsing."""
    commas = text.count(",")
    if lines <= limits.VALUES < commas:
        commas = _QUOTED.sub("", text).count(",")
    if max(lines, commas) > limits.VALUES:
        raise limits.exceeded("values", limits.VALUES, place)


def _on_line(start: Place, index: int) -> Place:
    return start if start.line or start.sheet else Place(start.file, index + 1)


def _yaml_documents(text: str, start: Place) -> Items:
    """One loop over the parser's events: composing nodes first takes five times the memory."""
    next_event: Any = yaml.CBaseLoader(text).get_event
    assembly = _Assembly(start)
    current, place, line = assembly.top, start, -1
    anchors: dict[str, tuple[Node, int]] = {}
    opened: list[tuple[str | None, int, bool]] = []
    in_flow_list, last_end = False, -2
    while (event := next_event()) is not None:
        kind = type(event)
        if kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            node = assembly.end(kind is yaml.MappingEndEvent)
            anchor, count_before, in_flow_list = opened.pop()
            if anchor:
                anchors[anchor] = node, assembly.count - count_before
            current = assembly.open[-1]
            continue
        if event.start_mark.line != line:
            line = event.start_mark.line
            place = _on_line(start, line)
        if kind is yaml.ScalarEvent:
            value = event.value
            if value in _NULLS and not event.style:
                value = None
            elif in_flow_list and not event.style:
                current.glued += event.start_mark.index == last_end + 1 and value[0].isdigit()
                last_end = event.end_mark.index if value[-1].isdigit() else -2
            current.values.append(value)
            current.places.append(place)
            if event.anchor:
                anchors[event.anchor] = value, 0
            if len(current.values) > _LONG:
                assembly.tally(0, place)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            opened.append((event.anchor, assembly.count, in_flow_list))
            in_flow_list = kind is yaml.SequenceStartEvent and event.flow_style
            current = assembly.begin(place)
        elif kind is yaml.AliasEvent:
            if event.anchor not in anchors:
                raise InputError.at(place, say("intake.alias", name=event.anchor))
            value, size = anchors[event.anchor]
            assembly.tally(size or 1, place)
            current.add(value, place)
            continue
        else:
            continue
        if event.tag and not _PLAIN_TAG.fullmatch(event.tag):
            raise InputError.at(place, say("intake.tag", tag=event.tag))
    return assembly.top


def _yaml_syntax(error: yaml.MarkedYAMLError, text: str, start: Place) -> InputError:
    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
    index = marks[-1 if unclosed else 0].line if marks else 0
    if "nesting" in (error.problem or ""):
        return limits.exceeded("nesting", limits.NESTING, _on_line(start, index))
    lines = text.split("\n", index + 1)
    written = lines[min(index, len(lines) - 1)]
    if re.match(r" *\t", written):
        cause = "yaml_tab"
    elif "simple key" in (error.context or ""):
        cause = "yaml_colon"
    elif unclosed:
        cause = "yaml_unclosed"
    else:
        cause = "yaml_syntax"
    return InputError.at(_on_line(start, index), say(f"intake.{cause}", found=written.strip()[:60]))


def parse_json(text: str, name: str) -> Node:
    """The tree of a JSON document."""
    # The limits are enforced first, as `json` would build whatever it is given.
    _refuse_plain_excess(text, Place(name))
    try:
        top = _json_values(text, name)
    except ValueError:
        top = []
    try:
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)
    except json.JSONDecodeError as error:
        found = text[max(error.pos - 20, 0) : error.pos + 20]
        message = say("intake.json_syntax", found=" ".join(found.split()))
        raise InputError.at(Place(name, error.lineno), message) from error
    return top[0]


def _json_values(text: str, name: str) -> list[Node]:
    """Raises `ValueError` for some faults of syntax, and overlooks the rest."""
    line, place = 1, Place(name, 1)
    assembly = _Assembly(place)
    current = assembly.top
    strings: dict[str, str] = {}
    for found in _JSON_TOKEN.finditer(text):
        token = found[0]
        first = token[0]
        if first == '"':
            if token not in strings:
                strings[token] = json.loads(token)
            current.add(strings[token], place)
        elif first == "\n":
            line += token.count("\n")
            place = Place(name, line)
        elif first in "[{":
            current = assembly.begin(place)
        elif first in "]}":
            if current is assembly.top or (first == "}" and len(current.values) % 2):
                raise ValueError(token)
            assembly.end(first == "}")
            current = assembly.open[-1]
        else:
            current.add(_JSON_WORDS[token] if token in _JSON_WORDS else Numeral(token), place)
        if len(current.values) > _LONG:
            assembly.tally(0, place)
    return assembly.top.values
