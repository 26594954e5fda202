"""`tcvn-check init`."""

from pathlib import Path

import click

from checker.cli import options
from checker.engine.result import Result
from checker.engine.run import check_file
from checker.files import refuse_replacing, write_whole
from checker.intake.load import load_project
from checker.intake.spelling import Vocabulary, quoted
from checker.intake.writers import YAML_SUFFIXES, project_bytes
from checker.language.text import Language
from checker.problems import InputError
from checker.report.claims_sheet import claims_sheet
from checker.resources import TEMPLATES
from checker.review.omissions import claimable
from checker.wording import say

STARTERS = {path.stem: path for path in sorted((TEMPLATES / "starters").glob("*.yaml"))}


def _starter(kind: str) -> Path:
    kinds = Vocabulary({name: [f"{name}s"] for name in STARTERS})
    if name := kinds.find(kind):
        return STARTERS[name]
    words = {"found": quoted(kind), "hint": kinds.suggestion(kind), "names": ", ".join(STARTERS)}
    raise InputError.at(None, say("intake.unknown_starter", **words))


def _write_claims(result: Result, output: Path | None, language: Language) -> None:
    content = claims_sheet(claimable(result), output or Path("claims.yaml"), language)
    if output is None:
        click.echo(content.decode(), nl=False)
        return
    files = [file.path for file in result.project.files]
    write_whole(output, content, files)
    click.echo(say("intake.written", file=output)[language], err=True)
    if output.suffix.lower() not in YAML_SUFFIXES:
        click.echo(say("audit.sheet_next", project=files[0], file=output)[language], err=True)


@click.command("init", epilog=f"KIND is one of: {', '.join(STARTERS)}, claims.")
@click.argument("kind")
@click.argument("project", required=False, type=options.FILE)
@click.option(
    "-o",
    "--output",
    type=options.FILE,
    help="The file to write: .yaml, .json or .xlsx. Without it, YAML goes to standard output.",
)
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@options.language_option
@options.rules_option
@options.allow_option
def command(
    kind: str,
    project: Path | None,
    output: Path | None,
    force: bool,
    language: Language,
    rule_folders: tuple[Path, ...],
    allow: tuple[Path, ...],
) -> None:
    """Write a small project to start from or, with `claims PROJECT`, a sheet to fill in."""
    if output and not force:
        refuse_replacing(output)
    if (kind == "claims") != (project is not None):
        raise InputError.at(None, say("audit.sheet_needs_project"))
    if project:
        _write_claims(check_file(project, rule_folders, allow), output, language)
        return
    starter = _starter(kind)
    if output is None:
        click.echo(starter.read_text(encoding="utf-8"), nl=False)
        return
    if output.suffix.lower() in YAML_SUFFIXES:
        content = starter.read_bytes()
    else:
        content = project_bytes(load_project(starter), output, language)
    write_whole(output, content, [starter])
    for key in ("written", "next_step"):
        click.echo(say(f"intake.{key}", file=output)[language], err=True)
