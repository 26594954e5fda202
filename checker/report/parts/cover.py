"""The cover and the running heads, which every kind of report shares."""

import datetime
import io
from collections.abc import Mapping, Sequence
from typing import Any

from PIL import Image, ImageOps

from checker.intake.project import Project
from checker.language.text import Language, Text
from checker.problems import InputError
from checker.report.content import (
    Block,
    Break,
    Column,
    Cover,
    Document,
    Inline,
    Paragraph,
    Table,
    TableRow,
    aside,
    listed,
    numbered,
    strong,
)
from checker.report.parts.cells import day
from checker.version import __version__
from checker.wording import say

_PARTIES = ("location", "owner", "reviewer", "stage", "number")
_LOGO_PIXELS = (1200, 600)
_HEADER_LETTERS = 75


def document(
    project: Project,
    language: Language,
    date: datetime.date,
    *,
    title: Text,
    facts: Sequence[tuple[Inline, Inline]],
    packs: Sequence[Inline],
    blocks: Sequence[Block],
) -> Document:
    """The blocks, numbered, under a cover and with the project's files attached.

    `facts` are further lines of the cover, and `packs` the versions of the rules.
    """
    details: Mapping[str, Any] = project.data.get("project", {})
    fields = project.schema.kinds["title_block"].fields
    lines = [(fields[key].name, details[key]) for key in _PARTIES if key in details]
    rows = [
        TableRow([name, value])
        for name, value in (*lines, (fields["date"].name, day(date)), *facts)
    ]
    origin = say("report.origin", version=__version__, file=project.files[0].name)
    cover = Cover(
        details.get("designer", ""),
        title,
        details.get("name", ""),
        [
            Table([Column(share=0.26), Column(share=0.74)], rows, style="facts"),
            _signatures(details.get("signatories")),
            *_revisions(project, details.get("revisions", ())),
            Paragraph(say("report.responsibility"), "note"),
            Paragraph((origin, listed(packs), ".", Break(), "SHA-256: ", project.digest), "note"),
        ],
        _logo(project, details.get("logo")),
    )
    latest = [say("report.revision", mark=each["mark"]) for each in details.get("revisions", ())]
    return Document(
        language,
        date,
        cover,
        numbered(blocks),
        header=(
            _shortened(details.get("name", "")) or title,
            listed([details.get("number", ""), *latest[-1:]]) or day(date),
        ),
        footer=f"tcvn-check {__version__} · SHA-256 {project.digest[:12]}",
        attachments={file.name: file.content for file in project.files},
    )


def _shortened(name: str) -> str:
    return name if len(name) <= _HEADER_LETTERS else name[: _HEADER_LETTERS - 1] + "…"


def _signatures(signatories: Sequence[Mapping[str, str]] | None) -> Table:
    if not signatories:
        roles = [say(f"report.{role}") for role in ("prepared", "checked", "approved")]
        columns = [Column(role, "center", 1 / len(roles)) for role in roles]
        return Table(columns, [TableRow([aside(say("report.sign"))] * 3)], style="signatures")
    columns = [Column(each["role"], "center", 1 / len(signatories)) for each in signatories]
    names: list[Inline] = [
        (strong(each.get("name", "")), Break(), aside(each.get("certificate", "\u00a0")))
        for each in signatories
    ]
    return Table(columns, [TableRow(names)], style="signatures")


def _revisions(project: Project, revisions: Sequence[Mapping[str, Any]]) -> list[Table]:
    if not revisions:
        return []
    fields = project.schema.kinds["revision"].fields
    rows = [
        TableRow(
            [
                day(each[key]) if key == "date" and key in each else each.get(key, "")
                for key in fields
            ]
        )
        for each in revisions
    ]
    return [Table([Column(field.name) for field in fields.values()], rows)]


def _logo(project: Project, name: str | None) -> bytes | None:
    """Decoded and saved again, so that every format gets one small, plain PNG."""
    content = next((file.content for file in project.files if file.name == name), None)
    if content is None:
        return None
    saved = io.BytesIO()
    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            image.thumbnail(_LOGO_PIXELS)
            ImageOps.exif_transpose(image).convert("RGBA").save(saved, "PNG", icc_profile=None)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        place = project.locate(("project", "logo"))
        raise InputError.at(place, say("report.bad_logo", file=name)) from error
    return saved.getvalue()
