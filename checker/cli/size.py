"""`tcvn-check size`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.engine.result import FAILED, FORMAT, PASSED, UNDECIDED, to_json
from checker.engine.run import check_file
from checker.language.evaluation import in_words
from checker.language.text import Language, Text, join
from checker.report import terminal
from checker.review.sizing import Dimensions, Sizing, smallest
from checker.wording import say


def _stated(dimensions: Dimensions) -> Text:
    sides = (
        join([key.key, in_words(v, key.type, key.unit)], " = ") for key, v in dimensions.items()
    )
    return join(sides, "; ")


def _sentences(sizing: Sizing, language: Language) -> Iterator[Text]:
    named = {
        "element": sizing.element,
        "name": sizing.size.name,
        "present": _stated(sizing.present),
    }
    if sizing.found:
        yield say("sizing.found", found=_stated(sizing.found), **named)
    else:
        yield say("sizing.none", least=sizing.tried[0], most=sizing.tried[1], **named)
    if outcome := sizing.governing:
        facts = (
            outcome.clause,
            outcome.element,
            outcome.case,
            terminal.comparison(outcome, language),
        )
        key = "governs" if sizing.found else "regardless" if sizing.regardless else "prevents"
        yield say(f"sizing.{key}", check=outcome.source.name, facts=", ".join(filter(None, facts)))
        yield from filter(None, [outcome.reason])
    elif sizing.found:
        yield say("sizing.least")
    if sizing.undecided:
        checks = join(dict.fromkeys(outcome.source.name for outcome in sizing.undecided), "; ")
        yield say("sizing.undecided", checks=checks)


def _document(sizing: Sizing) -> dict[str, Any]:
    outcome = sizing.governing
    return {
        "format": FORMAT,
        "element": sizing.element,
        "present": {key.key: value for key, value in sizing.present.items()},
        "size": sizing.found and {key.key: value for key, value in sizing.found.items()},
        "governing": outcome
        and {"rule": outcome.rule, "element": outcome.element, "case": outcome.case},
        "undecided": [
            {"rule": o.rule, "element": o.element, "missing": o.missing} for o in sizing.undecided
        ],
    }


@click.command("size")
@click.argument("project", type=options.FILE)
@click.argument("element")
@click.option(
    "--step", type=click.FloatRange(0.01, 10), help="The step in metres, in place of the rule's."
)
@options.format_option
@options.language_option
@options.rules_option
@options.allow_option
def command(
    project: Path,
    element: str,
    step: float | None,
    output_format: str,
    language: Language,
    rule_folders: tuple[Path, ...],
    allow: tuple[Path, ...],
) -> None:
    """Find the smallest size of a footing, wall or anchor at which its checks hold.

    The project is never changed. Exit code: 0 found, 1 there is none, 3 found but some checks
    lack data.
    """
    with options.progress(language) as progress:
        sizing = smallest(
            check_file(project, rule_folders, allow, progress), element, step, progress
        )
    if output_format == "json":
        click.echo(to_json(_document(sizing)))
    else:
        options.echo([(sentence[language], "")] for sentence in _sentences(sizing, language))
    raise SystemExit(FAILED if sizing.found is None else UNDECIDED if sizing.undecided else PASSED)
