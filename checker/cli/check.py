"""`tcvn-check check`."""

import os
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import click

from checker.cli import options
from checker.engine.result import FAILED, FORMAT, PASSED, UNDECIDED, to_json
from checker.engine.run import check_file
from checker.files import refuse_overwriting
from checker.language.text import Language, Text
from checker.problems import InputError, Place
from checker.report import terminal
from checker.wording import say

_NAME = "{name}"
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


def _check_one_of_many(request: _Request, project: Path) -> _Reply:
    try:
        return _check(request, project, lambda step: None)
    except InputError as error:
        errors = [problem.describe(request.language) for problem in error.problems]
    except Exception as error:
        errors = [f"{project}: {say('cli.crashed', cause=repr(error))[request.language]}"]
    return _Reply(options.BAD_INPUT, {"errors": errors}, [], say("cli.refused")[request.language])


def _check_many(request: _Request, projects: Sequence[Path]) -> int:
    from concurrent.futures import ProcessPoolExecutor

    if request.output and _NAME not in str(request.output):
        raise InputError.at(Place(str(request.output)), say("cli.one_report"))
    for target, count in Counter(map(request.target, projects)).items():
        if target and count > 1:
            raise InputError.at(Place(str(target)), say("cli.same_report"))
        if target:
            refuse_overwriting(target, projects)
    replies = []
    with (
        ProcessPoolExecutor(min(len(projects), os.cpu_count() or 1)) as pool,
        options.progress(request.language) as progress,
    ):
        for reply in pool.map(_check_one_of_many, [request] * len(projects), projects):
            replies.append(reply)
            progress(Text.of(f"{len(replies)}/{len(projects)}"))
    for error in (error for reply in replies for error in reply.document.get("errors", ())):
        click.echo(error, err=True)
    pairs = list(zip(projects, replies, strict=True))
    if request.as_json:
        listed = [{"path": str(path), "exit": r.code, **r.document} for path, r in pairs]
        click.echo(to_json({"format": FORMAT, "projects": listed}))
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
        click.echo(to_json(reply.document))
    else:
        options.echo(reply.lines)
    raise SystemExit(reply.code)
