"""The inputs as understood. The tables follow the schema, so a new kind or key needs no code."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.intake.project import Project
from checker.intake.schema import Field, Kind
from checker.language.notation import Numeral, Symbol, reads_as_symbol, symbol
from checker.language.text import LANGUAGES, Text, digits, spell
from checker.language.units import Unit
from checker.report.content import (
    Block,
    Break,
    Column,
    Inline,
    Paragraph,
    Table,
    TableRow,
    listed,
)
from checker.report.measure import TEXT_WIDTH, extents
from checker.report.parts.cells import DASH, day, heading, legend, some, with_unit, yes_or_no
from checker.report.parts.layout import Layout
from checker.wording import say

# These are printed on the cover or beside what they affect.
_ELSEWHERE = {"format", "project", "standards", "attestations", "readings", "claims"}
_SIDE_BY_SIDE = 8
_LONGEST_LIST = 40


@dataclass(frozen=True, slots=True)
class _Item:
    """An object of the project, with the labels of those that hold it, and its own last."""

    trail: tuple[str, ...]
    values: Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class _Key:
    """A key of an item, or of an object within it."""

    within: tuple[Field, ...]
    field: Field

    def holder(self, item: _Item) -> Mapping[str, Any] | None:
        values: Mapping[str, Any] | None = item.values
        for field in self.within:
            values = (values or {}).get(field.key)
        return values

    def given(self, item: _Item) -> Any:
        return (self.holder(item) or {}).get(self.field.key)

    def cell(self, item: _Item) -> Inline:
        """The value given. A default that was used is listed among the assumptions."""
        value = self.given(item)
        return DASH if value is None else shown(self.field, value)

    @property
    def group(self) -> Inline:
        return listed((field.name for field in self.within), " – ")


def input_tables(project: Project, layout: Layout) -> list[Block]:
    """A list too long for the layout is reduced to the range of each of its keys."""
    whole = [_Item((), {k: v for k, v in project.data.items() if k not in _ELSEWHERE})]
    return list(_tables(project.schema.root, whole, say("report.general"), (), layout))


def shown(field: Field, value: Any) -> Inline:
    """One input, in the unit that reports use for it."""
    if isinstance(value, str):
        if value == "none" and value in field.words:
            return say("report.none")
        return field.choices.get(value, value)
    if field.item:
        items = [shown(field.item, item) for item in value[:_LONGEST_LIST]]
        rest = say("report.more", count=len(value) - len(items)) if len(value) > len(items) else ""
        return listed([*items, rest], "; ") or say("report.none")
    if field.kind and _is_named_value(field.kind):
        (key, name), (of, amount) = field.kind.fields.items()
        number = with_unit(shown(amount, value[of]), amount.display_unit)
        return (shown(name, value[key]), ":\u00a0", number)
    if field.kind:
        parts = [shown(part, value[key]) for key, part in field.kind.fields.items() if key in value]
        return ("(", listed(parts, ";\u00a0"), ")")
    if field.type == "boolean":
        return yes_or_no(value)
    if field.type == "date":
        return day(value)
    return Numeral(digits(value * field.unit.factor / field.display_unit.factor, 9))


def _is_named_value(kind: Kind) -> bool:
    """Whether it is a name with a number, as a layer is a soil with its thickness."""
    types = [field.type for field in kind.fields.values()]
    return types == ["string", "number"] and kind.fields.keys() <= set(kind.required)


def _is_list_of_objects(field: Field, nested: bool) -> bool:
    """Whether it needs a table of its own. An element's pairs, such as points, fit in a cell."""
    if not (field.item and field.kind):
        return False
    return not nested or len(field.kind.fields) > 2 or field.kind.label is not None


def _keys(kind: Kind, items: Sequence[_Item], within: tuple[Field, ...] = ()) -> Iterator[_Key]:
    """The keys that some item gives: its own first, then those of the objects within it."""
    keys = [_Key(within, field) for field in kind.fields.values()]
    given = [key for key in keys if any(key.given(item) is not None for item in items)]
    yield from (key for key in given if key.field.type != "object")
    for key in given:
        if key.field.type == "object" and key.field.kind:
            yield from _keys(key.field.kind, items, (*within, key.field))


def _tables(
    kind: Kind, items: Sequence[_Item], caption: Inline, owners: tuple[Text, ...], layout: Layout
) -> Iterator[Block]:
    keys = list(_keys(kind, items))
    lists = [
        key for key in keys if _is_list_of_objects(key.field, nested=bool(owners or key.within))
    ]
    if not owners:
        # An engineer writes the soils before the boreholes, and the piles before their tests.
        written = list(items[0].values)
        lists.sort(key=lambda key: written.index((*key.within, key.field)[0].key))
    plain = [k for k in keys if k not in lists and (k.within or k.field.key != kind.label)]
    if len(items) > layout.most_rows:
        yield from _ranges(plain, items, caption)
    elif len(items) == 1:
        yield _two_abreast(plain, items[0], listed([caption, " / ".join(items[0].trail)], ": "))
    elif len(items) <= _SIDE_BY_SIDE and len(plain) > max(10, 2.5 * len(items)):
        yield _side_by_side(plain, items, caption)
    else:
        for block in _row_each(plain, items, caption, owners):
            yield layout.folded(block) if isinstance(block, Table) else block
    for key in lists:
        inner = key.field.kind
        assert inner
        children = [
            _Item((*item.trail, str(child.get(inner.label, index))), child)
            for item in items
            for index, child in enumerate(key.given(item) or (), 1)
            if isinstance(child, Mapping)
        ]
        name = listed([caption if owners else "", key.group, key.field.name], " – ")
        labelled = inner.label != "id" and any(inner.label in child.values for child in children)
        label = inner.fields[inner.label].name if inner.label and labelled else inner.name
        if children:
            yield from _tables(inner, children, name, (*owners, label), layout)
            yield from _per_metre(inner, items)


def _per_metre(inner: Kind, holders: Sequence[_Item]) -> Iterator[Paragraph]:
    """Names the holders, such as strip footings, whose items are given for a metre of length."""
    conditions = [field.keywords.get("x-per-metre") for field in inner.fields.values()]
    names = [
        holder.trail[-1]
        for holder in holders
        if any(each and each.items() <= holder.values.items() for each in conditions)
    ]
    if names:
        yield Paragraph((say("report.per_metre"), some(names), "."), "note")


def _symbol(field: Field) -> Symbol | None:
    if "x-symbol" in field.keywords:
        return symbol(field.keywords["x-symbol"])
    return symbol(field.key) if field.type == "number" and reads_as_symbol(field.key) else None


def _named(field: Field) -> Inline:
    """The name with its symbol and, for a list of pairs, what a pair holds."""
    if field.kind and _is_named_value(field.kind):
        names = (part.name.uncapitalised for part in field.kind.fields.values())
        return (field.name, " (", listed(names, ": "), ")")
    if field.kind:
        parts = [
            listed(
                [_symbol(part) or part.name, part.display_unit.label.en and part.display_unit.label]
            )
            for part in field.kind.fields.values()
        ]
        return (field.name, " (", listed(parts, "; "), ")")
    sign = _symbol(field)
    if sign is None or all(
        sign.base + sign.subscript in field.name[each].split() for each in LANGUAGES
    ):
        return field.name
    return (field.name, " ", sign)


def _unit_of(field: Field) -> Unit:
    return (field.item or field).display_unit


def _stated(key: _Key, item: _Item) -> Inline:
    """A value with its unit."""
    word = isinstance(key.given(item), str)
    return key.cell(item) if word else with_unit(key.cell(item), _unit_of(key.field))


def _groups(keys: Sequence[_Key]) -> Iterator[tuple[list[TableRow], list[_Key]]]:
    """For each object, the band that names it, and its keys."""
    for within in dict.fromkeys(key.within for key in keys):
        members = [key for key in keys if key.within == within]
        yield ([TableRow([members[0].group], "band")] if within else []), members


def _long(key: _Key, item: _Item) -> bool:
    words = key.cell(item)
    return bool(key.field.item) or (isinstance(words, str | Text) and len(spell(words, "vi")) > 20)


def _two_abreast(keys: Sequence[_Key], item: _Item, caption: Inline) -> Table:
    rows = []
    for band, members in _groups(keys):
        long = [key for key in members if _long(key, item)]
        short = [(_named(key.field), _stated(key, item)) for key in members if key not in long]
        half = (len(short) + 1) // 2
        rows += band + [TableRow([_named(key.field), _stated(key, item)]) for key in long]
        rows += [
            TableRow([*left, *right])
            for left, right in zip(short[:half], [*short[half:], ("", "")], strict=False)
        ]
    return Table([Column(share=share) for share in (0.33, 0.17, 0.33, 0.17)], rows, caption)


def _side_by_side(keys: Sequence[_Key], items: Sequence[_Item], caption: Inline) -> Table:
    rows = []
    for band, members in _groups(keys):
        rows += band
        rows += [
            TableRow([_named(k.field), _unit_of(k.field).label, *(k.cell(item) for item in items)])
            for k in members
        ]
    names = [Column(" / ".join(item.trail), "center") for item in items]
    return Table([Column(), Column(say("report.unit")), *names], rows, caption)


def _row_each(
    keys: Sequence[_Key], items: Sequence[_Item], caption: Inline, owners: tuple[Text, ...]
) -> Iterator[Block]:
    """A row for each item, in as many tables as the columns need. What all share is said once."""
    shared = [k for k in keys if len(items) > 3 and len({k.cell(item) for item in items}) == 1]
    shared = shared if len(keys) > 7 else []
    labels = [
        (Column(name), [item.trail[level] for item in items]) for level, name in enumerate(owners)
    ]

    def table(members: Sequence[_Key], title: Inline) -> Table:
        columns = labels + [(_column(key), _cells(key, items)) for key in members]
        rows = [TableRow(row) for row in zip(*(cells for _, cells in columns), strict=True)]
        if title != caption:
            rows = [row for row in rows if any(cell != DASH for cell in row.cells[len(labels) :])]
        return Table([column for column, _ in columns], rows, title)

    varying = [key for key in keys if key not in shared]
    for index, members in enumerate(_fitting(varying, table(varying, caption), len(labels))):
        yield table(members, (caption, say("report.continued")) if index else caption)
        yield from legend((sign, key.field.name) for key in members if (sign := _symbol(key.field)))
    if shared:
        said = [
            (listed([k.group, _named(k.field)], " – "), ": ", _stated(k, items[0])) for k in shared
        ]
        yield Paragraph((say("report.shared"), listed(said, "; "), "."), "note")


def _cells(key: _Key, items: Sequence[_Item]) -> list[Inline]:
    """With zeros added so that the decimal marks line up, and nothing rounded."""
    cells = [key.cell(item) for item in items]
    numbers = [cell.digits for cell in cells if isinstance(cell, Numeral)]
    places = max((len(number.partition(".")[2]) for number in numbers), default=0)
    if places > 3 or any("e" in number for number in numbers):
        return cells
    return [
        Numeral(f"{float(c.digits):.{places}f}") if isinstance(c, Numeral) else c for c in cells
    ]


def _column(key: _Key) -> Column:
    name = listed([key.group, _symbol(key.field) or _named(key.field)], Break())
    numeric = key.field.type in ("number", "integer")
    return Column(heading(name, _unit_of(key.field)), "right" if numeric else "left")


def _fitting(keys: Sequence[_Key], whole: Table, labels: int) -> Iterator[list[_Key]]:
    """Runs of keys whose columns fit the page in both languages, with little wrapping."""
    spans = zip(*(extents(whole, language) for language in LANGUAGES), strict=True)
    widths = [max(max(least, min(most, 30, 1.5 * least)) for least, most in each) for each in spans]
    room = TEXT_WIDTH - sum(widths[:labels])
    run: list[_Key] = []
    used = 0.0
    for key, width in zip(keys, widths[labels:], strict=True):
        if run and used + width > room:
            yield run
            run, used = [], 0.0
        run.append(key)
        used += width
    yield run


def _ranges(keys: Sequence[_Key], items: Sequence[_Item], caption: Inline) -> Iterator[Block]:
    rows = []
    for key in keys:
        values = [value for item in items if (value := key.given(item)) is not None]
        numbers = [value for value in values if type(value) in (int, float)]
        if numbers:
            ends = dict.fromkeys(shown(key.field, end(numbers)) for end in (min, max))
            found = with_unit(listed(ends, " … "), _unit_of(key.field))
        else:
            words = [] if key.field.item else list(dict.fromkeys(values))
            found = listed(
                [*(shown(key.field, word) for word in words[:6]), "…" * (len(words) > 6)]
            )
        name = listed([key.group, _named(key.field)], " – ")
        rows.append(TableRow([name, str(len(values)), found]))
    columns = [Column(), Column(say("report.count"), "right"), Column(say("report.range"))]
    yield Table(columns, rows, caption)
    yield Paragraph(say("report.inputs_summarised", count=len(items)), "note")
