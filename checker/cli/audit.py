"""`tcvn-check audit`."""

from collections.abc import Iterator
from pathlib import Path

import click

from checker.cli import options
from checker.engine.result import to_json
from checker.engine.run import load_model, run
from checker.intake.load import load_project
from checker.language.text import Language
from checker.report import audit_words as words
from checker.report import terminal
from checker.report.output import DOCUMENT_SUFFIXES, check_target, write_document
from checker.review.audit import Audit, audit
from checker.wording import say

_COLOURS = {"differs": "red", "agrees": "green"}


def _lines(found: Audit, language: Language) -> Iterator[terminal.TextLine]:
    yield from terminal.summary(found.result, language)
    yield []
    yield [(say("audit.every_claim")[language], "bold")]
    findings = sorted(found.findings, key=words.severity)
    rows = [
        [
            ("  " + say(f"audit.{each.status}")[language], _COLOURS.get(each.status, "yellow")),
            (words.where(each), ""),
            (each.claim.row["quantity"], ""),
            (words.value(each, each.claim.value)[language], ""),
            ("→ " + words.value(each, each.computed)[language], ""),
            (words.percentage(each)[language], ""),
            (words.side(each)[language] if each.is_wrong else "", "red" * bool(each.unsafe)),
        ]
        for each in findings
    ]
    for each, line in zip(findings, terminal.table(rows), strict=True):
        yield line
        if each.status != "agrees":
            yield from ([(f"      {remark[language]}", "")] for remark in words.remarks(each))
    omitted: dict[str, list[str]] = {}
    for outcome in found.omitted:
        omitted.setdefault(outcome.source.name[language], []).append(outcome.element)
    if omitted:
        yield from ([], [(say("audit.omitted")[language], "bold")])
        yield from ([(f"  {name}: {terminal.some(each)}", "")] for name, each in omitted.items())
    yield from ([], [(words.tally(found)[language], "bold")])


@click.command("audit")
@click.argument("project", type=options.FILE)
@click.option(
    "-o", "--output", type=options.FILE, help="Write a report: .pdf, .docx, .html or .json."
)
@click.option("--claims", type=options.FILE, help="A sheet of claims, as `init claims` writes it.")
@options.format_option
@options.language_option
@options.rules_option
@options.allow_option
def command(
    project: Path,
    output: Path | None,
    claims: Path | None,
    output_format: str,
    language: Language,
    rule_folders: tuple[Path, ...],
    allow: tuple[Path, ...],
) -> None:
    """Recompute the numbers that somebody's calculation claims, and find where it went wrong.

    Exit code: 0 nothing is wrong or open, 1 a claim differs or a check fails, 2 bad input,
    3 undecided.
    """
    if output:
        check_target(output, DOCUMENT_SUFFIXES)
    with options.progress(language) as progress:
        loaded = load_project(project, allow, claims)
        found = audit(run(loaded, load_model(loaded, rule_folders), progress=progress))
        if output:
            from checker.report.audit_report import compose_audit

            write_document(
                output,
                lambda layout: compose_audit(found, layout),
                lambda: found.to_dict(language),
                language,
                [file.path for file in loaded.files],
                progress,
            )
    if output_format == "json":
        click.echo(to_json(found.to_dict(language)))
    else:
        options.echo(_lines(found, language))
    raise SystemExit(found.exit_code())
