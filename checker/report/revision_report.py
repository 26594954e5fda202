"""Two revisions side by side, as a document and as text."""

import datetime
from collections.abc import Iterator, Sequence
from typing import Any

from checker.language.text import Language, Text, join, localise
from checker.report.content import (
    Badge,
    Block,
    Column,
    Document,
    Inline,
    Paragraph,
    Section,
    Table,
    TableRow,
    strong,
)
from checker.report.numbers import utilisation_digits
from checker.report.parts import cover
from checker.report.parts.cells import with_unit
from checker.report.parts.inputs import shown
from checker.report.terminal import TextLine, table
from checker.review.revision import Comparison, InputChange, Movement
from checker.wording import say

_KINDS = ("opened", "remains", "closed", "dropped", "moved")
_CLAIM_STATES = ("agrees", "differs", "follows", "unverifiable")


def _input(change: InputChange, value: Any) -> Inline:
    field = change.field
    if value is None:
        return "—"
    if field.kind and not isinstance(value, str):
        return say("revision.present")
    is_number = not isinstance(value, str) and (field.item or field).type == "number"
    return (
        with_unit(shown(field, value), (field.item or field).display_unit)
        if is_number
        else shown(field, value)
    )


def _state(movement: Movement, is_new: bool) -> Inline:
    state, entry = movement.states[is_new], (movement.old, movement.new)[is_new]
    if state is None or entry is None:
        return "—"
    name = say(f"audit.{state}" if state in _CLAIM_STATES else f"engine.{state}")
    badge = Badge(
        "bad"
        if state in ("fail", "differs")
        else "good"
        if state in ("pass", "agrees")
        else "open",
        name,
    )
    if entry.get("utilisation") is None:
        return badge
    ratio = utilisation_digits(entry["utilisation"])
    return (badge, " ", Text(localise(ratio, "vi"), localise(ratio, "en")))


def _movement_rows(movements: Sequence[Movement]) -> list[TableRow]:
    def cells(movement: Movement) -> list[Inline]:
        entry = movement.entry
        element = say("report.whole_project") if entry["element"] == "project" else entry["element"]
        subject = entry.get("name") or entry.get("rule") or entry["quantity"]
        return [
            element,
            entry.get("clause") or "",
            subject,
            _state(movement, False),
            _state(movement, True),
        ]

    return [TableRow(cells(movement)) for movement in movements]


def _sections(comparison: Comparison) -> Iterator[tuple[Text, Table]]:
    ends = [Column(say("revision.old")), Column(say("revision.new"))]
    names = ("element", "clause", "check")
    columns = [*(Column(say(f"report.{name}")) for name in names), *ends]
    movements = [*comparison.results, *comparison.claims]
    for kind in _KINDS:
        rows = _movement_rows([movement for movement in movements if movement.kind == kind])
        yield say(f"revision.{kind}"), Table(columns, rows)
    rows = [
        TableRow(
            [change.key, change.field.name, _input(change, change.old), _input(change, change.new)]
        )
        for change in comparison.inputs or ()
    ]
    yield say("revision.inputs"), Table([Column(say("revision.key")), Column(), *ends], rows)


def _headline(comparison: Comparison) -> Text:
    counts = [
        join([title, len(each.rows)], ": ") for title, each in _sections(comparison) if each.rows
    ]
    unknown = [say("revision.no_inputs")] if comparison.inputs is None else []
    return join([join(counts, "; ") if counts else say("revision.same"), *unknown], ". ")


def compose_comparison(comparison: Comparison, language: Language) -> Document:
    old, new = comparison.old.project, comparison.new.project
    blocks: list[Block] = [
        Section(
            say("revision.summary"),
            "summary",
            [Paragraph(strong(_headline(comparison)), "finding")],
            new_page=True,
        )
    ]
    blocks += [
        Section(title, f"part-{n}", [each]) for n, (title, each) in enumerate(_sections(comparison))
    ]
    facts: list[tuple[Inline, Inline]] = [
        (say(f"revision.{name}"), f"{project.files[0].name} (SHA-256 {project.digest[:12]})")
        for name, project in (("old", old), ("new", new))
    ]
    packs = [f"{pack['id']} {pack['version']}" for pack in comparison.new.document.get("packs", ())]
    date = new.data.get("project", {}).get("date") or datetime.date.today()
    return cover.document(
        new, language, date, title=say("revision.title"), facts=facts, packs=packs, blocks=blocks
    )


def comparison_text(comparison: Comparison, language: Language) -> Iterator[TextLine]:
    document = compose_comparison(comparison, language)
    for title, each in _sections(comparison):
        if each.rows:
            yield [(title[language], "bold")]
            rows = [[*map(document.plain, row.cells)] for row in each.rows]
            yield from table(
                [[(cell, "") for cell in ("", *row[:-1], "→", row[-1])] for row in rows]
            )
            yield []
    yield [(_headline(comparison)[language], "bold")]
