"""Writes a project as a workbook to be filled in: names, units, drop-down lists and notes."""

import datetime
from collections.abc import Mapping
from typing import Any

from openpyxl.comments import Comment
from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation

from checker.intake.grid import column_letters
from checker.intake.layout import ROW_NUMBER, Column, Table, project_table
from checker.intake.reference import explanation
from checker.intake.schema import Field, Schema
from checker.intake.sheet_names import sheet_names, title_of
from checker.intake.styled_sheet import FORMATS, StyledSheet, new_workbook, saved
from checker.intake.workbook import FORM_COLUMNS
from checker.intake.workbook_plan import Plan, cell_content, shown_word
from checker.language.text import Language
from checker.wording import say

_HEADER_ROWS = 3
_SPARE_ROWS = 2000
_LISTS = "_lists"


def workbook_bytes(data: Mapping[str, Any], schema: Schema, language: Language) -> bytes:
    root = project_table(schema)
    return _Writer(Plan.of(data, root), root, language).write()


def _format(field: Field) -> str:
    """Text cells keep Excel from making a number of `4.10` or a date of `1-2`."""
    return {"number": "number", "integer": "number", "date": "date"}.get(field.type, "text")


class _Writer:
    def __init__(self, plan: Plan, root: Table, language: Language) -> None:
        self._plan, self._root, self._language = plan, root, language
        self._book = new_workbook()
        self._names = sheet_names(plan.rows, language)
        self._lists: dict[tuple[str, ...], int] = {}

    def write(self) -> bytes:
        for table in self._plan.rows:
            if table.holder:
                self._table(table)
            else:
                self._form()
        self._guide()
        lists = StyledSheet(self._book, _LISTS, [], 0)
        lists.sheet.sheet_state = "hidden"
        for words in self._lists:
            lists.add(lists.cell(word) for word in words)
        return saved(self._book)

    def _say(self, key: str, /, **values: object) -> str:
        return say(f"workbook.{key}", **values)[self._language]

    def _form(self) -> None:
        language, root = self._language, self._root
        sheet = StyledSheet(self._book, self._names[root], [44, 44, 9, 24, 70], 2)
        sheet.add([sheet.cell(title_of(root, language), "title")])
        sheet.add(sheet.cell(self._say(key), "heading") for key in FORM_COLUMNS)
        values, section = self._plan.rows[root][0].values, ""
        for column in self._plan.columns(root):
            *outer, name = (field.name[language] for field in column.fields)
            above = " / ".join(outer)
            if above != section:
                section = above
                sheet.add(sheet.cell(text, "section") for text in (section, *[None] * 4))
            shown = self._plan.unit(root, column)
            value = cell_content(values.get(column.key), column.field, shown, language)
            sheet.add_wrapped(
                [
                    sheet.cell(name, "prose"),
                    sheet.cell(value, f"{_format(column.field)} entry"),
                    sheet.cell(shown.label[language], "prose"),
                    sheet.cell(column.key, "aside"),
                    sheet.cell(explanation(column.field, choices=False)[language], "aside"),
                ]
            )
            self._drop_down(sheet, f"B{sheet.rows}", column.field, root)

    def _table(self, table: Table) -> None:
        language, rows = self._language, self._plan.rows[table]
        columns = self._plan.columns(table)
        units = [self._plan.unit(table, column) for column in columns]
        links = list(table.lineage[:-1])
        numbered = table.handle == ROW_NUMBER and any(
            each in self._plan.rows for each in table.children
        )
        headings = [f"{link.kind.name[language]}\n{link.link_key}" for link in links]
        headings += [ROW_NUMBER] * numbered
        leading = len(headings)
        headings += [f"{column.name[language]}\n{column.key}" for column in columns]
        formats = ["text"] * leading + [_format(column.field) for column in columns]
        widths = [14.0] * leading + [self._width(table, column) for column in columns]
        sheet = StyledSheet(self._book, self._names[table], widths, _HEADER_ROWS, pinned=True)
        last = _HEADER_ROWS + len(rows) + _SPARE_ROWS
        for at, style in enumerate(formats, 1):
            letter = column_letters(at)
            sheet.sheet.column_dimensions[letter].number_format = FORMATS[style]
            cells = f"{letter}{_HEADER_ROWS + 1}:{letter}{last}"
            if at > leading:
                self._drop_down(sheet, cells, columns[at - leading - 1].field, table)
            elif at <= len(links):
                self._offer(sheet, cells, self._ids(links[at - 1]))
        header = [sheet.cell(heading, "heading") for heading in headings]
        for cell, column in zip(header[leading:], columns, strict=True):
            if note := explanation(column.field, choices=False)[language]:
                cell.comment = Comment(note, "tcvn-check", width=320, height=60 + len(note) // 2)
        lines = max(len(text) // (width - 3) for text, width in zip(headings, widths, strict=True))
        sheet.add([sheet.cell(title_of(table, language), "title")])
        sheet.add(header, height=15 * (lines + 2) + 4)
        labels = [""] * leading + [unit.label[language] for unit in units]
        sheet.add(sheet.cell(label, "unit") for label in labels)
        for row in rows:
            contents = [str(handle) for handle in row.handles[:leading]] + [
                cell_content(row.values.get(column.key), column.field, unit, language)
                for column, unit in zip(columns, units, strict=True)
            ]
            sheet.add(
                sheet.cell(content, style) if isinstance(content, str | datetime.date) else content
                for content, style in zip(contents, formats, strict=True)
            )

    def _width(self, table: Table, column: Column) -> float:
        texts = [name[self._language] for name in column.field.choices.values()]
        texts += [str(row.values.get(column.key, "")) for row in self._plan.rows[table][:50]]
        heading = max(len(column.key), len(column.name[self._language]) // 3 + 3)
        return min(max(11, heading, *map(len, texts)) + 3, 42)

    def _drop_down(self, sheet: StyledSheet, cells: str, field: Field, table: Table) -> None:
        if field.type == "boolean":
            words = [self._say("yes"), self._say("no")]
        else:
            known = (*field.choices, *field.words)
            words = [shown_word(field, word, self._language) for word in known]
        if field.refers_to:
            owners = (*reversed(table.lineage), self._root)
            lists = (child for owner in owners for child in owner.children)
            target = next(
                (each for each in lists if each.key.split(".")[-1] == field.refers_to), None
            )
            self._offer(sheet, cells, self._ids(target) if target else None)
        elif words:
            row = self._lists.setdefault(tuple(words), len(self._lists) + 1)
            self._offer(sheet, cells, f"'{_LISTS}'!$A${row}:${column_letters(len(words))}${row}")

    def _ids(self, table: Table) -> str | None:
        """The range that holds a table's ids or row numbers."""
        if table not in self._names:
            return None
        letter = column_letters(len(table.lineage))
        last = _HEADER_ROWS + len(self._plan.rows[table]) + _SPARE_ROWS
        return (
            f"{quote_sheetname(self._names[table])}!${letter}${_HEADER_ROWS + 1}:${letter}${last}"
        )

    def _offer(self, sheet: StyledSheet, cells: str, source: str | None) -> None:
        """A list that suggests and does not insist, as other spellings are read too."""
        if source:
            offered = DataValidation("list", source, allow_blank=True, sqref=cells)
            sheet.sheet.data_validations.append(offered)

    def _guide(self) -> None:
        """How to fill the workbook in, and the columns and sheets that may be added to it."""
        language = self._language
        sheet = StyledSheet(self._book, f"# {self._say('guide')}", [30, 30, 50, 10, 80], 0)
        sheet.add([sheet.cell(self._say("guide"), "title")])
        for line in self._say("advice").splitlines():
            sheet.add([sheet.cell(line)])
        sheet.add([])
        sheet.add([sheet.cell(self._say("further"), "title")])
        titles = ("sheet", "key", "item", "unit", "about")
        sheet.add(sheet.cell(self._say(key), "heading") for key in titles)
        for table in self._plan.rows:
            shown = set(self._plan.columns(table))
            shown |= {
                child.holder
                for child in table.children
                if child in self._plan.rows and child.holder
            }
            for column in table.columns.values():
                if column in shown or column.field.type == "object":
                    continue
                key, about = column.key, explanation(column.field)[language]
                if column.holds_rows and column.field.kind:
                    key = ".".join(filter(None, (table.key, key)))
                    keys = ", ".join(
                        [link.link_key for link in table.lineage]
                        + list(column.field.kind.fields)[:8]
                    )
                    about = self._say("own_sheet", key=key, keys=keys)
                unit = (column.field.item or column.field).unit.label[language]
                texts = (self._names[table], key, column.name[language], unit, about)
                sheet.add_wrapped(sheet.cell(text, "prose") for text in texts)
