"""`tcvn-check check`."""

import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Literal

import click

from checker.cli import options
from checker.engine.result import FAILED, FORMAT, PASSED, UNDECIDED, json_pieces
from checker.engine.run import check_file
from checker.files import refuse_overwriting
from checker.language.text import Language, Text
from checker.problems import InputError, Place
from checker.report import terminal
from checker.wording import say

_NAME = "{name}"
_MOST_WORKERS = 61  # all that Windows can wait for
_WORST_FIRST = (options.BAD_INPUT, FAILED, UNDECIDED, PASSED)


@dataclass(frozen=True)
class _Request:
    output: Path | None
    as_json: bool
    language: Language
    rule_folders: Sequence[Path]
    allow: Sequence[Path]
    strict: bool
    detail: Literal["governing", "full"]

    def target(self, project: Path) -> Path | None:
        return self.output and Path(str(self.output).replace(_NAME, project.stem))


@dataclass(frozen=True)
class _Reply:
    """What one project came to, in a form that can pass between processes."""

    code: int
    document: dict[str, Any]
    lines: list[terminal.TextLine]
    brief: str


def _check(request: _Request, project: Path, progress: Callable[[Text], None]) -> _Reply:
    language, target = request.language, request.target(project)
    if target:
        from checker.report.output import check_target, write_report

        check_target(target)
    progress(say("cli.reading"))
    result = check_file(project, request.rule_folders, request.allow, progress)
    lines = [] if request.as_json else list(terminal.summary(result, language))
    if target:
        write_report(result, target, language, request.detail, progress)
        lines.append([(say("cli.written", file=target)[language], "")])
    document = result.to_dict(language) if request.as_json else {}
    return _Reply(
        result.exit_code(request.strict), document, lines, terminal.counts(result)[language]
    )


def _echo_json(document: object) -> None:
    """All is encoded before any is printed, so that a fault leaves no half document."""
    click.echo(b"".join(piece.encode(errors="replace") for piece in json_pieces(document)))


def _check_one_of_many(request: _Request, project: Path) -> _Reply:
    try:
        return _check(request, project, lambda step: None)
    except InputError as error:
        errors = [problem.describe(request.language) for problem in error.problems]
    except Exception as error:
        return _crashed(request, project, error)
    return _refused(request, errors)


def _refused(request: _Request, errors: list[str]) -> _Reply:
    return _Reply(options.BAD_INPUT, {"errors": errors}, [], say("cli.refused")[request.language])


def _crashed(request: _Request, project: Path, error: Exception) -> _Reply:
    cause = say("cli.crashed", cause=repr(error))[request.language]
    return _refused(request, [f"{project}: {cause}"])


def _replies(request: _Request, projects: Sequence[Path]) -> Iterator[_Reply]:
    """In the order of the projects, worked out on all cores."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    done = 0
    try:
        with ProcessPoolExecutor(min(len(projects), os.cpu_count() or 1, _MOST_WORKERS)) as pool:
            for reply in pool.map(partial(_check_one_of_many, request), projects):
                done += 1
                yield reply
    except BrokenExecutor as error:
        # A worker that dies, as for want of memory, takes the pool with it. Alone, only the
        # project that is to blame fails again.
        if len(projects) == 1:
            yield _crashed(request, projects[0], error)
        else:
            for project in projects[done:]:
                yield from _replies(request, [project])


def _check_many(request: _Request, projects: Sequence[Path]) -> int:
    if request.output and _NAME not in str(request.output):
        raise InputError.at(Place(str(request.output)), say("cli.one_report"))
    for target, count in Counter(map(request.target, projects)).items():
        if target and count > 1:
            raise InputError.at(Place(str(target)), say("cli.same_report"))
        if target:
            refuse_overwriting(target, projects)
    replies = []
    with options.progress(request.language) as progress:
        for reply in _replies(request, projects):
            replies.append(reply)
            progress(Text.of(f"{len(replies)}/{len(projects)}"))
    for error in (error for reply in replies for error in reply.document.get("errors", ())):
        click.echo(error, err=True)
    pairs = list(zip(projects, replies, strict=True))
    if request.as_json:
        listed = [{"path": str(path), "exit": r.code, **r.document} for path, r in pairs]
        _echo_json({"format": FORMAT, "projects": listed})
    else:
        colours = {PASSED: "green", UNDECIDED: "yellow"}
        rows = [[(str(path), ""), (r.brief, colours.get(r.code, "red"))] for path, r in pairs]
        options.echo(terminal.table(rows))
    return min((reply.code for reply in replies), key=_WORST_FIRST.index)


@click.command("check")
@click.argument("projects", nargs=-1, required=True, type=options.FILE)
@click.option(
    "-o",
    "--output",
    type=options.FILE,
    help="Write a report: .pdf, .docx, .html, .xlsx or .json. {name} is the project's file name.",
)
@options.format_option
@options.language_option
@options.rules_option
@options.allow_option
@click.option("--strict", is_flag=True, help="Exit with 3 for warnings and unconfirmed items too.")
@click.option(
    "--detail",
    type=click.Choice(["governing", "full"]),
    default="governing",
    show_default=True,
    help="Work each check for its governing element, or for every element.",
)
def command(projects: tuple[Path, ...], output_format: str, **settings: Any) -> None:
    """Check projects against the standards that they name.

    Exit code: 0 nothing fails or is undecided, 1 a check fails, 2 bad input, 3 undecided.
    """
    request = _Request(as_json=output_format == "json", **settings)
    if len(projects) > 1:
        raise SystemExit(_check_many(request, projects))
    with options.progress(request.language) as progress:
        reply = _check(request, projects[0], progress)
    if request.as_json:
        _echo_json(reply.document)
    else:
        options.echo(reply.lines)
    raise SystemExit(reply.code)
