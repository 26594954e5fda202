"""`tcvn-check diff`."""

from pathlib import Path

import click

from checker.cli import options
from checker.engine.result import to_json
from checker.language.text import Language
from checker.report.output import DOCUMENT_SUFFIXES, check_target, write_document
from checker.report.revision_report import comparison_text, compose_comparison
from checker.review.revision import compare, read_revision


@click.command("diff")
@click.argument("old", type=options.FILE)
@click.argument("new", type=options.FILE)
@click.option(
    "-o", "--output", type=options.FILE, help="Write a report: .pdf, .docx, .html or .json."
)
@options.format_option
@options.language_option
@options.rules_option
@options.allow_option
def command(
    old: Path,
    new: Path,
    output: Path | None,
    output_format: str,
    language: Language,
    rule_folders: tuple[Path, ...],
    allow: tuple[Path, ...],
) -> None:
    """Compare two revisions, each a project or a saved JSON result.

    Exit code: 1 if a check fails, or a claim differs, that did not before; otherwise 0.
    """
    if output:
        check_target(output, DOCUMENT_SUFFIXES)
    revisions = [read_revision(path, language, rule_folders, allow) for path in (old, new)]
    comparison = compare(*revisions)
    if output:
        inputs = [file.path for revision in revisions for file in revision.project.files]
        write_document(
            output,
            lambda _: compose_comparison(comparison, language),
            comparison.to_dict,
            language,
            inputs,
        )
    if output_format == "json":
        click.echo(to_json(comparison.to_dict()))
    else:
        options.echo(comparison_text(comparison, language))
    raise SystemExit(comparison.exit_code())
