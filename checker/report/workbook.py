"""The results as a workbook to filter and sort."""

import datetime
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import PatternFill

from checker.engine.outcomes import VERDICTS, Outcome
from checker.engine.result import Result
from checker.intake.grid import column_letters
from checker.intake.styled_sheet import StyledSheet, new_workbook, saved
from checker.language.evaluation import EPOCH
from checker.language.text import Language, Text, join, spell
from checker.report.numbers import utilisation_digits
from checker.version import __version__
from checker.wording import say

_FILLS = {
    "fail": "F8CBCB",
    "missing": "FFEBB0",
    "review": "FFEBB0",
    "warn": "FFF6D6",
    "pass": "D9EFD9",
}
_RESULT_COLUMNS = {
    "element": 14, "case": 14, "verdict": 16, "utilisation": 12, "pack": 18, "clause": 10,
    "check": 56, "demand": 13, "capacity": 13, "unit": 9, "position": 14, "remark": 70, "rule": 36,
}  # fmt: skip
_ELEMENT_COLUMNS = {
    "element": 14, "kind": 22, "verdict": 16, "utilisation": 12, "governing": 56,
    "failed": 12, "open": 12,
}  # fmt: skip


def results_workbook(result: Result, language: Language) -> bytes:
    """Three sheets: a summary, a row for each element, and a row for each rule and element."""
    book = new_workbook()
    _summary(book, result, language)
    _elements(book, result.results, language)
    sheet = _filterable(book, "results", _RESULT_COLUMNS, len(result.results), language)
    for outcome in result.results:
        sheet.add(_result_row(sheet, outcome, language))
    return saved(book)


def _summary(book: Workbook, result: Result, language: Language) -> None:
    sheet = StyledSheet(book, say("results.summary")[language], [28, 110], 0)
    files = result.project.files
    title = result.project.data.get("project", {}).get("name") or files[0].name
    sheet.add([sheet.cell(title, "title")])
    facts = [(say("results.date"), f"{result.date:%d/%m/%Y}"), (Text.of("tcvn-check"), __version__)]
    sections: dict[str, list[tuple[Text | str, Any]]] = {
        "verdict": [(say(f"engine.{key}"), count) for key, count in result.counts.items() if count],
        "pack": [
            (pack.id, join([pack.name, say(f"results.{pack.status}"), pack.version], "; "))
            for pack in result.packs
        ],
        "run": [*facts, *((file.name, f"SHA-256 {file.sha256}") for file in files)],
        "assumptions": [(str(at), text) for at, text in enumerate(result.assumptions, 1)],
    }
    for key, rows in sections.items():
        sheet.add([])
        sheet.add(sheet.cell(text, "section") for text in (say(f"results.{key}")[language], None))
        for row in rows:
            values = (each[language] if isinstance(each, Text) else each for each in row)
            sheet.add_wrapped(sheet.cell(value, "prose") for value in values)


def _filterable(
    book: Workbook, name: str, columns: dict[str, int], rows: int, language: Language
) -> StyledSheet:
    sheet = StyledSheet(book, say(f"results.{name}")[language], [*columns.values()], 1, pinned=True)
    sheet.sheet.auto_filter.ref = f"A1:{column_letters(len(columns))}{rows + 1}"
    letter = column_letters([*columns].index("verdict") + 1)
    for verdict, colour in _FILLS.items():
        word = f'"{say(f"engine.{verdict}")[language]}"'
        rule = CellIsRule("equal", [word], fill=PatternFill("solid", bgColor=colour))  # type: ignore[no-untyped-call]
        sheet.sheet.conditional_formatting.add(f"{letter}2:{letter}{rows + 2}", rule)
    sheet.add(
        (sheet.cell(say(f"results.{key}")[language], "heading") for key in columns), height=34
    )
    return sheet


def _elements(book: Workbook, outcomes: Sequence[Outcome], language: Language) -> None:
    elements: dict[tuple[str, Text], list[Outcome]] = {}
    for outcome in outcomes:
        elements.setdefault((outcome.element, outcome.subject.scope.name), []).append(outcome)
    sheet = _filterable(book, "elements", _ELEMENT_COLUMNS, len(elements), language)
    for (_, kind), own in elements.items():
        worst = min(own, key=lambda each: (VERDICTS.index(each.verdict), -(each.utilisation or 0)))
        verdicts = [each.verdict for each in own]
        sheet.add(
            [
                sheet.text(_element(worst, language)),
                sheet.text(kind[language]),
                say(f"engine.{worst.verdict}")[language],
                _utilisation(sheet, worst.utilisation),
                sheet.text(worst.source.name[language]),
                verdicts.count("fail"),
                sum(verdict in ("missing", "review", "manual") for verdict in verdicts),
            ]
        )


def _result_row(sheet: StyledSheet, outcome: Outcome, language: Language) -> list[Any]:
    return [
        sheet.text(_element(outcome, language)),
        sheet.text(outcome.case and spell(outcome.case, language)),
        say(f"engine.{outcome.verdict}")[language],
        _utilisation(sheet, outcome.utilisation),
        sheet.text(outcome.source.pack.id),
        sheet.text(outcome.clause),
        sheet.text(outcome.source.name[language]),
        _shown(sheet, outcome, outcome.demand),
        _shown(sheet, outcome, outcome.capacity),
        sheet.text(outcome.shown_in.label[language] if outcome.shown_in else None),
        sheet.text(outcome.position and spell(outcome.position, language)),
        sheet.text(_remark(outcome)[language]),
        sheet.text(outcome.rule),
    ]


def _element(outcome: Outcome, language: Language) -> str:
    scope = outcome.subject.scope
    return outcome.element if scope.parent else scope.name[language]


def _utilisation(sheet: StyledSheet, value: float | None) -> Any:
    """The whole number, shown with decimals enough that 1.004 does not look like 1.00."""
    if value is None:
        return None
    cell = sheet.cell(value)
    cell.number_format = "0." + "0" * max(len(utilisation_digits(value).partition(".")[2]), 1)
    return cell


def _shown(sheet: StyledSheet, outcome: Outcome, value: float | None) -> Any:
    if value is None or outcome.shown_in is None:
        return value
    if outcome.shown_in.name == "date":
        return sheet.cell(EPOCH + datetime.timedelta(outcome.shown(value)), "date")
    return float(f"{outcome.shown(value):.7g}")


def _remark(outcome: Outcome) -> Text:
    remarks = [outcome.reason] if outcome.reason else []
    if outcome.missing:
        remarks.append(say("results.needs", keys=", ".join(outcome.missing)))
    if outcome.attestation:
        remarks.append(join([outcome.attestation.by, outcome.attestation.document], "; "))
    if outcome.verdict == "fail" and outcome.source.remedy:
        remarks.append(outcome.source.remedy)
    return join(remarks, " ")
