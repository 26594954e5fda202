"""A document as PDF, through WeasyPrint."""

import contextlib
import datetime
import io
import logging
import re
import sys
from collections.abc import Callable, Iterator
from types import ModuleType
from typing import Any

from checker.language.text import Text
from checker.problems import InputError
from checker.report.content import Document
from checker.report.fonts import FACES
from checker.report.formats.html import pages
from checker.wording import say


def load_weasyprint() -> ModuleType:
    """Import it, or raise `InputError` saying how to install the libraries that it lacks."""
    try:
        # On failure it prints advice of its own, into what may be a stream of JSON.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        advice = say("report.no_pango", how=say(f"report.pango_{system}"))
        raise InputError.at(None, advice) from error
    module: ModuleType = weasyprint
    return module


def bundled_only() -> Any:
    """A URL fetcher that reads the bundled fonts and inline data, and stops at anything else."""
    urls = load_weasyprint().urls
    fonts = {face.path.as_uri(): face.path for face in FACES}

    class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> object:
            if url in fonts:
                return urls.URLFetcherResponse(url, fonts[url].read_bytes())
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols=("data",), fail_on_errors=True)


def pdf_bytes(document: Document, progress: Callable[[Text], None]) -> bytes:
    """The same document gives the same bytes: every date in the file is the report's own."""
    weasyprint = load_weasyprint()
    dated = datetime.datetime.combine(document.date, datetime.time())
    attachments = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(content), name=name, created=dated, modified=dated
        )
        for name, content in document.attachments.items()
    ]
    source = weasyprint.HTML(string=pages(document), url_fetcher=bundled_only())
    with _counting_pages(progress):
        content: bytes = source.write_pdf(attachments=attachments)
    return content


@contextlib.contextmanager
def _counting_pages(progress: Callable[[Text], None]) -> Iterator[None]:
    """WeasyPrint tells how far it is only through its log."""
    reached = 0

    def tell(record: logging.LogRecord) -> bool:
        nonlocal reached
        message = record.getMessage()
        if (page := re.search(r"Page (\d+)$", message)) and int(page[1]) > reached:
            reached = int(page[1])
            progress(say("report.laying_out", page=reached))
        elif "Creating PDF" in message:
            progress(say("report.drawing", pages=reached))
        return False

    logger = logging.getLogger("weasyprint.progress")
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addFilter(tell)
    try:
        yield
    finally:
        logger.removeFilter(tell)
        logger.setLevel(level)
