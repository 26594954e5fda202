"""`tcvn-check schema`."""

import json

import click

from checker.cli import options
from checker.intake.reference import editor_schema
from checker.intake.schema import project_schema
from checker.language.text import Language


@click.command("schema")
@options.language_option
def command(language: Language) -> None:
    """Print the JSON Schema of a project, with which editors complete and explain its keys."""
    click.echo(json.dumps(editor_schema(project_schema(), language), ensure_ascii=False, indent=1))
