"""Writes a report, in the format that the file's suffix names.

Each format's libraries are imported only when it is asked for.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from checker.engine.result import Result, to_json
from checker.files import refuse_overwriting, write_whole
from checker.language.text import Language, Text, join
from checker.problems import InputError, Place
from checker.wording import say

if TYPE_CHECKING:
    from checker.report.content import Document
    from checker.report.parts.layout import Layout

DOCUMENT_SUFFIXES = (".pdf", ".html", ".docx", ".json")
SUFFIXES = (*DOCUMENT_SUFFIXES, ".xlsx")
Detail = Literal["governing", "full"]
Progress = Callable[[Text], None]


def check_target(target: Path, suffixes: Sequence[str] = SUFFIXES) -> None:
    """Raise `InputError` for a report that could not be written, before any work is done."""
    place, suffix = Place(str(target)), target.suffix.lower()
    if suffix not in suffixes:
        raise InputError.at(place, say("report.bad_suffix", suffixes=join(suffixes)))
    if not target.parent.is_dir():
        raise InputError.at(place, say("files.no_folder", folder=target.parent))
    if suffix == ".pdf":
        from checker.report.formats.pdf import load_weasyprint

        load_weasyprint()


def write_report(
    result: Result,
    target: Path,
    language: Language = "vi",
    detail: Detail = "governing",
    progress: Progress = lambda step: None,
) -> None:
    """Raises `InputError` if the target cannot be written, or is one of the project's files."""
    check_target(target)
    inputs = [file.path for file in result.project.files]
    if target.suffix.lower() == ".xlsx":
        from checker.report.workbook import results_workbook

        write_whole(target, results_workbook(result, language), inputs)
        return
    from checker.report.compose import compose

    def composed(layout: "Layout") -> "Document":
        return compose(result, replace(layout, full=detail == "full"))

    write_document(target, composed, lambda: result.to_dict(language), language, inputs, progress)


def write_document(
    target: Path,
    compose: Callable[["Layout"], "Document"],
    as_data: Callable[[], object],
    language: Language,
    inputs: Sequence[Path],
    progress: Progress = lambda step: None,
) -> None:
    """Any kind of report: its content tree or, for `.json`, its data."""
    refuse_overwriting(target, inputs)
    suffix = target.suffix.lower()
    if suffix == ".json":
        content = to_json(as_data()).encode()
    else:
        from checker.report.parts.layout import Layout

        progress(say("report.building"))
        content = render(compose(Layout(language, paged=suffix != ".html")), suffix, progress)
    write_whole(target, content)


def render(document: "Document", suffix: str, progress: Progress = lambda step: None) -> bytes:
    """Any content tree as `.pdf`, `.docx` or `.html`."""
    if suffix == ".pdf":
        from checker.report.formats.pdf import pdf_bytes

        return pdf_bytes(document, progress)
    if suffix == ".docx":
        from checker.report.formats.word import word_bytes

        return word_bytes(document)
    from checker.report.formats.html import html_bytes

    return html_bytes(document)
