"""The shorthands for an object or a list, each turned into the full form."""

from functools import lru_cache

from checker.intake.measures import Unreadable
from checker.intake.project import KeyPath
from checker.intake.schema import Field, Kind
from checker.intake.spelling import keys_of, quoted
from checker.intake.tree import Items, Node, Record
from checker.problems import Place
from checker.wording import say


def as_record(node: Node, kind: Kind, place: Place) -> Record:
    """An object, which a kind with `x-positional` lets one write as `[20, 25]`."""
    if isinstance(node, Record):
        return node
    order = kind.keywords.get("x-positional")
    if not order or not isinstance(node, Items):
        keys = ", ".join(list(order or kind.fields)[:4])
        raise Unreadable(say("intake.not_object", kind=kind.name, keys=keys))
    if 0 < node.glued < len(node.values) - 1:
        raise _split(node)
    if len(node.values) > len(order):
        keys = ", ".join(order)
        raise Unreadable(say("intake.positional", count=len(node.values), keys=keys))
    return Record(node.place, tuple(order[: len(node.values)]), node.values, node.places)


def as_items(node: Node, field: Field, place: Place) -> Items:
    """A list. One value stands for a list of one, and with `x-pairs` so does `{1: M1, 2: M2}`."""
    assert field.item
    if isinstance(node, Items):
        if node.glued and field.item.type == "number":
            pointed = any(isinstance(each, str) and "." in each for each in node.values)
            if not pointed or node.glued < len(node.values) - 1:
                raise _split(node)
        return node
    if isinstance(node, Record) and (keys := field.keywords.get("x-pairs")):
        pairs = zip(node.keys, node.values, node.places, strict=True)
        rows: list[Node] = [
            Record(at, tuple(keys), [key, value], [at, at]) for key, value, at in pairs
        ]
        return Items(place, rows, list(node.places))
    if isinstance(node, Record) != (field.item.type == "object"):
        raise Unreadable(say("intake.not_list"))
    return Items(place, [node], [place])


def _split(node: Items) -> Unreadable:
    found = quoted(", ".join(each for each in node.values[:12] if isinstance(each, str)))
    return Unreadable(say("intake.split_list", found=found))


def child_index(record: Record, kind: Kind, key: str) -> int | None:
    """Where a key stands in a record, however it is spelled."""
    return _indexes(record.keys, kind).get(key)


@lru_cache(maxsize=1024)
def _indexes(keys: tuple[str, ...], kind: Kind) -> dict[str | None, int]:
    return {keys_of(kind).find(keys[index]): index for index in reversed(range(len(keys)))}


def locate(root: Record, kind: Kind, path: KeyPath) -> Place:
    """Where the value at a path of the data was written, or else its nearest ancestor."""
    node: Node = root
    place, field = root.place, None
    for step in path:
        try:
            if isinstance(step, int) and field and field.item:
                items = as_items(node, field, place)
                node, place, field = items.values[step], items.places[step], field.item
                continue
            within = field.kind if field else kind
            if within is None:
                break
            record = as_record(node, within, place)
            if (index := child_index(record, within, str(step))) is None:
                break
            node, place, field = (
                record.values[index],
                record.places[index],
                within.fields[str(step)],
            )
        except (ValueError, IndexError):
            break
    return place
