"""Options and output that several commands share."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from time import monotonic

import click

from checker.language.text import LANGUAGES, Language, Text
from checker.problems import printable

BAD_INPUT = 2
LANGUAGE_KEY = "checker.language"
FILE = click.Path(path_type=Path)
_QUIET_SECONDS = 5
_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


def _remember_language(context: click.Context, _: click.Parameter, language: str) -> str:
    context.meta[LANGUAGE_KEY] = language
    return language


language_option = click.option(
    "--lang",
    "language",
    type=click.Choice(LANGUAGES),
    default="vi",
    show_default=True,
    callback=_remember_language,
    help="Language of messages and reports.",
)
format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json"]),
    default="text",
    show_default=True,
    help="What standard output gets.",
)
rules_option = click.option(
    "--rules", "rule_folders", type=_FOLDER, multiple=True, help="A folder of further rule packs."
)
allow_option = click.option(
    "--allow",
    type=_FOLDER,
    multiple=True,
    help="A further folder that the project may take files from.",
)


def echo(lines: Iterable[Sequence[tuple[str, str]]]) -> None:
    """Print lines of coloured spans; click drops the colours when the output is piped."""

    def styled(text: str, colour: str) -> str:
        is_bold = colour == "bold"
        text = printable(text)
        return click.style(text, fg=None if is_bold else colour, bold=is_bold) if colour else text

    click.echo("\n".join("".join(styled(*span) for span in line) for line in lines))


def _occasional(language: Language) -> Callable[[Text], None]:
    """A short run stays silent, and a long one leaves a few plain lines in its log."""
    start = latest = monotonic()

    def show(step: Text) -> None:
        nonlocal latest
        if (now := monotonic()) - latest >= _QUIET_SECONDS:
            latest = now
            click.echo(f"[{now - start:.0f} s] {printable(step[language])}", err=True)

    return show


@contextmanager
def progress(language: Language) -> Iterator[Callable[[Text], None]]:
    """Show the present step on standard error: in place on a terminal, else now and then."""
    if not sys.stderr.isatty():
        yield _occasional(language)
        return
    from rich.console import Console
    from rich.text import Text as Literal

    with Console(stderr=True).status("") as status:
        yield lambda step: status.update(Literal(printable(step[language])))
