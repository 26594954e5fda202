"""`tcvn-check convert`."""

from collections.abc import Sequence
from pathlib import Path

import click

from checker.cli import options
from checker.files import write_whole
from checker.intake.load import IMAGE_MARKS, load_project
from checker.intake.writers import project_bytes
from checker.language.text import Language
from checker.wording import say


@click.command("convert")
@click.argument("path", metavar="PROJECT", type=options.FILE)
@click.option("-o", "--output", type=options.FILE, required=True, help=".yaml, .json or .xlsx.")
@options.language_option
@options.allow_option
def command(path: Path, output: Path, language: Language, allow: Sequence[Path]) -> None:
    """Write a project in another format, with the tables and reactions that it refers to."""
    project = load_project(path, allow)
    inputs = [file.path for file in project.files]
    write_whole(output, project_bytes(project, output, language), inputs)
    messages = [say("intake.written", file=output)]
    messages += [
        say("intake.copy_image", name=file.name)
        for file in project.files
        if file.content.startswith(IMAGE_MARKS) and not (output.parent / file.name).exists()
    ]
    for message in messages:
        click.echo(message[language], err=True)
