"""How the schema is laid out in tables: one for each list of objects, a column for each key."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from checker.intake.schema import Field, Kind, Schema
from checker.intake.spelling import Vocabulary
from checker.language.text import Text, join

ROW_NUMBER = "#"


@dataclass(frozen=True, eq=False)
class Column:
    """A key of a row, or of an object within it, as in `vessel.draught`."""

    fields: tuple[Field, ...]

    @property
    def field(self) -> Field:
        return self.fields[-1]

    @cached_property
    def path(self) -> tuple[str, ...]:
        return tuple(field.key for field in self.fields)

    @cached_property
    def key(self) -> str:
        return ".".join(self.path)

    @cached_property
    def name(self) -> Text:
        return join((field.name for field in self.fields), " / ")

    @property
    def holds_rows(self) -> bool:
        return self.field.item is not None and self.field.item.type == "object"

    @property
    def is_cell(self) -> bool:
        """Whether its value normally stands in one cell."""
        return self.field.type != "object" and not self.holds_rows


@dataclass(frozen=True, eq=False)
class Table:
    """A list of objects, wherever it occurs. The project itself is the table with no `holder`."""

    kind: Kind
    parent: "Table | None" = None
    holder: Column | None = None
    """The parent's column that holds this list."""

    @cached_property
    def lineage(self) -> tuple["Table", ...]:
        """From the top-level list down to this one."""
        return (*self.parent.lineage, self) if self.parent else ()

    @cached_property
    def key(self) -> str:
        return ".".join(table.holder.key for table in self.lineage if table.holder)

    @cached_property
    def name(self) -> Text:
        return self.holder.field.name if self.holder else self.kind.name

    @cached_property
    def full_name(self) -> Text:
        return join((table.name for table in self.lineage or [self]), " - ")

    @cached_property
    def handle(self) -> str:
        """The column by which the tables below name a row of this one."""
        return "id" if self.kind.label == "id" else ROW_NUMBER

    @cached_property
    def link_key(self) -> str:
        """The heading of that column in the tables below."""
        return f"{self.kind.key}.{self.handle}"

    @cached_property
    def columns(self) -> Mapping[str, Column]:
        return {column.key: column for column in _columns(self.kind, ())}

    @cached_property
    def children(self) -> tuple["Table", ...]:
        above = {table.kind for table in self.lineage}
        return tuple(
            Table(column.field.kind, self, column)
            for column in self.columns.values()
            if column.holds_rows and column.field.kind and column.field.kind not in above
        )

    def descendants(self) -> Iterator["Table"]:
        for child in self.children:
            yield child
            yield from child.descendants()

    @cached_property
    def vocabularies(self) -> tuple[Vocabulary, ...]:
        """What a heading may name, likeliest first: a column, a link, an inner key on its own."""
        own = {
            key: (*_spellings(column.name), "/".join(column.path), *_also(column))
            for key, column in self.columns.items()
        }
        links = {table.link_key: _link_spellings(table) for table in self.lineage[:-1]}
        inner = {
            key: (column.field.key, *_spellings(column.field.name))
            for key, column in self.columns.items()
            if len(column.fields) > 1
        }
        return Vocabulary(own), Vocabulary(links), Vocabulary(inner)

    def find(self, heading: str) -> str | None:
        return next(filter(None, (each.find(heading) for each in self.vocabularies)), None)


def _spellings(text: Text) -> tuple[str, str]:
    return text.vi, text.en


def _also(column: Column) -> tuple[str, ...]:
    if column.key == "id":
        return ("tên", "mã", "số hiệu", "kí hiệu")
    return tuple(column.field.keywords.get("x-also", ())) if len(column.fields) == 1 else ()


def _link_spellings(table: Table) -> tuple[str, ...]:
    vi, en = _spellings(table.kind.name)
    named = (f"ký hiệu {vi}", f"tên {vi}", f"{en} id", f"{table.kind.key} id")
    return (table.kind.key, vi, en, table.key, *_spellings(table.name), *named)


def _columns(kind: Kind, above: tuple[Field, ...]) -> Iterator[Column]:
    for field in kind.fields.values():
        yield Column((*above, field))
        if field.type == "object" and field.kind and field not in above:
            yield from _columns(field.kind, (*above, field))


@cache
def project_table(schema: Schema) -> Table:
    return Table(schema.root)
