"""What a report says, as a tree that every output format draws in its own way."""

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from checker.language.notation import Math, Symbol, plain
from checker.language.text import Language, Text, join, spell
from checker.report.figures.drawing import Drawing
from checker.wording import say

Tone = Literal["good", "bad", "open", "quiet"]


@dataclass(frozen=True, slots=True)
class Formula:
    """An equation: editable in Word, and with symbols that lead to the anchors in `links`."""

    math: Math
    links: Mapping[Symbol, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Styled:
    style: Literal["strong", "emphasis", "aside"]
    content: "Inline"


@dataclass(frozen=True, slots=True)
class Badge:
    """A verdict in words. The tone adds weight and colour, and is never the only sign."""

    tone: Tone
    text: Text


@dataclass(frozen=True, slots=True)
class Link:
    """A link to an anchor. Without content it prints the number of that section."""

    anchor: str
    content: "Inline" = ""


@dataclass(frozen=True, slots=True)
class Break:
    """A new line."""


Inline = str | Text | Math | Formula | Styled | Badge | Link | Break | tuple["Inline", ...]


@dataclass(frozen=True, slots=True)
class Facets:
    """What a reader can filter a row or a group by."""

    verdicts: tuple[str, ...] = ()
    elements: tuple[str, ...] = ()
    clauses: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Paragraph:
    """A `lead` stays with what follows it; a `finding` is boxed."""

    content: Inline
    style: Literal["body", "lead", "note", "finding"] = "body"


@dataclass(frozen=True, slots=True)
class Bullets:
    items: Sequence[Inline]


@dataclass(frozen=True, slots=True)
class Column:
    """`share` fixes the part of the table's width; otherwise the content decides.

    A `parted` column begins the second half of a table that is folded in two.
    """

    heading: Inline = ""
    align: Literal["left", "right", "center"] = "left"
    share: float | None = None
    parted: bool = False


@dataclass(frozen=True, slots=True)
class TableRow:
    """A row of fewer cells than there are columns lets its last cell span the rest."""

    cells: Sequence[Inline]
    style: Literal["plain", "strong", "band"] = "plain"
    anchor: str = ""
    facets: Facets | None = None


@dataclass(frozen=True, slots=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[TableRow]
    caption: Inline = ""
    style: Literal["grid", "working", "facts", "signatures"] = "grid"
    number: Inline = ""

    @property
    def headed(self) -> bool:
        return any(column.heading for column in self.columns)


@dataclass(frozen=True, slots=True)
class Figure:
    drawing: Drawing
    caption: Inline
    number: Inline = ""


@dataclass(frozen=True, slots=True)
class Contents:
    """The place of the table of contents."""


@dataclass(frozen=True, slots=True)
class Group:
    """Blocks that a filter shows or hides together."""

    blocks: Sequence["Block"]
    facets: Facets


@dataclass(frozen=True, slots=True)
class Section:
    title: Inline
    anchor: str
    blocks: Sequence["Block"]
    new_page: bool = False
    number: str = ""
    level: int = 1


Block = Paragraph | Bullets | Table | Figure | Contents | Group | Section


@dataclass(frozen=True, slots=True)
class Cover:
    """`logo` is a PNG."""

    organisation: str
    title: Text
    subject: str
    blocks: Sequence[Block]
    logo: bytes | None = None

    @property
    def roomy(self) -> bool:
        """Whether it holds so little that it has to be spread to fill the page."""
        return self.logo is None and len(self.blocks) < 5


@dataclass(frozen=True)
class Document:
    """`header` and `footer` run on every page; `verdicts` names the values of that facet."""

    language: Language
    date: datetime.date
    cover: Cover
    blocks: Sequence[Block]
    header: tuple[Inline, Inline] = ("", "")
    footer: Inline = ""
    verdicts: Mapping[str, Text] = field(default_factory=dict)
    attachments: Mapping[str, bytes] = field(default_factory=dict)

    @cached_property
    def sections(self) -> Mapping[str, Section]:
        """Every section by its anchor, in reading order."""
        return {block.anchor: block for block in walk(self.blocks) if isinstance(block, Section)}

    @property
    def title(self) -> str:
        return " – ".join(filter(None, (self.cover.title[self.language], self.cover.subject)))

    def shown(self, link: Link) -> Inline:
        return link.content or self.sections[link.anchor].number

    def plain(self, content: Inline) -> str:
        """The words alone."""
        match content:
            case str() | Text():
                return spell(content, self.language)
            case tuple():
                return "".join(map(self.plain, content))
            case Formula(inner) | Styled(_, inner) | Badge(_, inner):
                return self.plain(inner)
            case Link():
                return self.plain(self.shown(content))
            case Break():
                return "\n"
            case _:
                return plain(content, self.language)


def strong(*content: Inline) -> Styled:
    return Styled("strong", content)


def emphasis(*content: Inline) -> Styled:
    return Styled("emphasis", content)


def aside(*content: Inline) -> Styled:
    """Smaller and greyer, as for a reference or an id."""
    return Styled("aside", content)


def listed(items: Iterable[Inline], separator: Inline = ", ") -> Inline:
    """The items that are not empty, with a separator between them."""
    return tuple(part for item in items if item for part in (separator, item))[1:]


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    """Every block, in reading order."""
    for block in blocks:
        yield block
        if isinstance(block, Section | Group):
            yield from walk(block.blocks)


def numbered(blocks: Iterable[Block]) -> list[Block]:
    """Number the sections, and drop those that are empty.

    Tables and figures count within their part, as in 3-2, so that none is taken for a table of
    the standard.
    """
    counts: Counter[tuple[str, ...]] = Counter()

    def count(*key: str) -> str:
        counts[key] += 1
        return str(counts[key])

    def visit(block: Block, path: tuple[str, ...]) -> Block:
        match block:
            case Section():
                inner = (*path, count("section", *path))
                children = within(block.blocks, inner)
                return replace(block, blocks=children, number=".".join(inner), level=len(inner))
            case Group():
                return replace(block, blocks=within(block.blocks, path))
            case Table() | Figure() if block.caption:
                kind = "table" if isinstance(block, Table) else "figure"
                number = join((*path[:1], count(kind, *path[:1])), "-")
                return replace(block, number=say(f"report.{kind}", number=number))
        return block

    def within(children: Iterable[Block], path: tuple[str, ...]) -> list[Block]:
        return [visit(child, path) for child in children if not _empty(child)]

    return within(blocks, ())


def _empty(block: Block) -> bool:
    match block:
        case Section() | Group():
            return all(map(_empty, block.blocks))
        case Table():
            return not block.rows
        case Bullets():
            return not block.items
    return False
