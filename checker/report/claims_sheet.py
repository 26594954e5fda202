"""A sheet of what can be claimed, for a reviewer to fill in."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

import yaml

from checker.intake.schema import project_schema
from checker.language.text import Language
from checker.problems import InputError, Place
from checker.review.omissions import Claimable
from checker.wording import say

_WIDTHS = {
    "element": 12,
    "case": 16,
    "quantity": 28,
    "description": 62,
    "value": 16,
    "unit": 10,
    "page": 9,
}


def _row(each: Claimable, language: Language) -> list[str]:
    unit = each.unit.name if each.unit else ""
    return [each.element, each.case, each.quantity, each.name[language], "", unit, ""]


def claims_sheet(claimable: Sequence[Claimable], target: Path, language: Language) -> bytes:
    """As `.xlsx`, as `.csv`, or as `.yaml` to paste into a project."""
    listing = project_schema().root.fields["claims"]
    assert listing.kind is not None
    headings = [listing.kind.fields[key].name[language] for key in _WIDTHS]
    rows = [_row(each, language) for each in claimable]
    match target.suffix.lower():
        case ".xlsx":
            return _workbook(listing.name[language], headings, rows)
        case ".csv":
            text = io.StringIO()
            # A spreadsheet would run a name that starts with one of these signs.
            quiet = [
                [" " * cell.startswith(("=", "+", "-", "@")) + cell for cell in row] for row in rows
            ]
            csv.writer(text).writerows([headings, *quiet])
            return text.getvalue().encode("utf-8-sig")
        case ".yaml" | ".yml":
            items = [
                {k: v for k, v in zip(_WIDTHS, row, strict=True) if v or k == "value"}
                for row in rows
            ]
            return yaml.safe_dump(
                {"claims": items},
                allow_unicode=True,
                sort_keys=False,
                default_flow_style=None,
                width=999,
            ).encode()
    raise InputError.at(Place(str(target)), say("audit.sheet_suffix"))


def _workbook(title: str, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> bytes:
    from checker.intake.styled_sheet import StyledSheet, new_workbook, saved

    book = new_workbook()
    sheet = StyledSheet(book, title, list(_WIDTHS.values()), frozen=1)
    sheet.sheet.auto_filter.ref = f"A1:G{len(rows) + 1}"
    sheet.add((sheet.cell(heading, "heading") for heading in headings), height=24)
    # Values are typed as text, so that the zeros of 1,50 survive to tell how it was rounded.
    styles = ["text entry" if key in ("value", "unit", "page") else "text" for key in _WIDTHS]
    for row in rows:
        sheet.add(map(sheet.cell, row, styles))
    return saved(book)
