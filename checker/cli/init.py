"""`tcvn-check init`."""

from pathlib import Path

import click

from checker.cli import options
from checker.files import refuse_replacing, write_whole
from checker.intake.load import load_project
from checker.intake.spelling import Vocabulary, quoted
from checker.intake.writers import YAML_SUFFIXES, project_bytes
from checker.language.text import Language
from checker.problems import InputError
from checker.resources import TEMPLATES
from checker.wording import say

STARTERS = {path.stem: path for path in sorted((TEMPLATES / "starters").glob("*.yaml"))}


def _starter(kind: str) -> Path:
    kinds = Vocabulary({name: [f"{name}s"] for name in STARTERS})
    if name := kinds.find(kind):
        return STARTERS[name]
    words = {"found": quoted(kind), "hint": kinds.suggestion(kind), "names": ", ".join(STARTERS)}
    raise InputError.at(None, say("intake.unknown_starter", **words))


@click.command("init", epilog=f"KIND is one of: {', '.join(STARTERS)}.")
@click.argument("kind")
@click.option(
    "-o",
    "--output",
    type=options.FILE,
    help="The file to write: .yaml, .json or .xlsx. Without it, YAML goes to standard output.",
)
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@options.language_option
def command(kind: str, output: Path | None, force: bool, language: Language) -> None:
    """Write a small project to start from."""
    starter = _starter(kind)
    if output is None:
        click.echo(starter.read_text(encoding="utf-8"), nl=False)
        return
    if not force:
        refuse_replacing(output)
    if output.suffix.lower() in YAML_SUFFIXES:
        content = starter.read_bytes()
    else:
        content = project_bytes(load_project(starter), output, language)
    write_whole(output, content, [starter])
    for key in ("written", "next_step"):
        click.echo(say(f"intake.{key}", file=output)[language], err=True)
