"""`tcvn-check explain`."""

from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.engine.lookup import elements, find
from checker.engine.result import FORMAT, to_json
from checker.engine.run import load_model, open_world
from checker.engine.working import Step
from checker.intake.load import load_project
from checker.language.faults import ExpressionError, unknown_name
from checker.language.notation import plain
from checker.language.text import Language
from checker.problems import InputError, Place
from checker.report import terminal


def _as_json(step: Step, language: Language, seen: set[Step]) -> dict[str, Any]:
    is_new = step not in seen
    seen.add(step)
    line = step.line
    return {
        "quantity": step.member.key,
        "of": step.owner,
        "name": step.name[language],
        "origin": step.origin,
        "value": step.plain_value,
        "unit": step.member.unit.canonical.name,
        "formula": line.symbols and plain(line.symbols, language),
        "numbers": line.numbers and plain(line.numbers, language),
        "from": [_as_json(used, language, seen) for used in step.uses(asides=True) if is_new],
    }


@click.command("explain")
@click.argument("project", type=options.FILE)
@click.argument("element")
@click.argument("quantity")
@click.option("--case", help="One load case; all of them if left out.")
@options.format_option
@options.language_option
@options.rules_option
@options.allow_option
def command(
    project: Path,
    element: str,
    quantity: str,
    case: str | None,
    output_format: str,
    language: Language,
    rule_folders: tuple[Path, ...],
    allow: tuple[Path, ...],
) -> None:
    """Show how one number came about, down to the inputs."""
    loaded = load_project(project, allow)
    world = open_world(loaded, load_model(loaded, rule_folders))
    named = elements(world)
    try:
        if element not in named:
            raise unknown_name(element, named)
        steps = [found.step for found in find(world, named[element], quantity, case)]
    except ExpressionError as error:
        raise InputError.at(Place(str(project)), error.message) from None
    if output_format == "json":
        derived = [_as_json(step, language, set()) for step in steps]
        click.echo(to_json({"format": FORMAT, "steps": derived}))
    else:
        options.echo(line for step in steps for line in terminal.explanation(step, language))
