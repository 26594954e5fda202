"""Writes a report, in the format that the file's suffix names.

Each format's libraries are imported only when it is asked for.
"""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from checker.engine.result import Result
from checker.files import write_whole
from checker.language.text import Language, Text, join
from checker.problems import InputError, Place
from checker.wording import say

if TYPE_CHECKING:
    from checker.report.content import Document

SUFFIXES = (".pdf", ".html", ".docx", ".xlsx", ".json")
Detail = Literal["governing", "full"]
Progress = Callable[[Text], None]


def check_target(target: Path) -> None:
    """Raise `InputError` for a report that could not be written, before any work is done."""
    place, suffix = Place(str(target)), target.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError.at(place, say("report.bad_suffix", suffixes=join(SUFFIXES)))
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
    suffix = target.suffix.lower()
    if suffix == ".json":
        content = result.to_json(language).encode()
    elif suffix == ".xlsx":
        from checker.report.workbook import results_workbook

        content = results_workbook(result, language)
    else:
        from checker.report.compose import compose
        from checker.report.parts.layout import Layout

        progress(say("report.building"))
        layout = Layout(language, full=detail == "full", paged=suffix != ".html")
        content = render(compose(result, layout), suffix, progress)
    write_whole(target, content, (file.path for file in result.project.files))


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
