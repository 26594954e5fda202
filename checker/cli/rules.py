"""`tcvn-check rules`: look at the packs, and try a pack of one's own."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import click
import yaml

from checker.cli import options
from checker.engine.coverage import coverage
from checker.engine.documents import Entry
from checker.engine.examples import examples
from checker.engine.lint import lint
from checker.engine.model import Model
from checker.engine.names import citations
from checker.engine.packs import Pack, find_packs
from checker.engine.result import FAILED, PASSED, to_json
from checker.engine.rules import Check, Manual
from checker.engine.run import in_clause_order
from checker.intake.schema import project_schema
from checker.language.faults import unknown_name
from checker.language.text import Language
from checker.problems import InputError, Problem
from checker.report import terminal
from checker.report.figures.catalogue import figure_faults
from checker.wording import say


@click.group("rules")
def command() -> None:
    """List, show, test and lint rule packs, and account for their clauses."""


def _models(names: Sequence[str], folders: Sequence[Path]) -> Iterator[tuple[Pack, Model]]:
    """The packs named, or else those of the folders given, or else the bundled ones."""
    available = find_packs(folders)
    bundled = find_packs() if folders else {}
    for name in names or [name for name in available if name not in bundled]:
        if name not in available:
            raise InputError.at(None, unknown_name(name, available).message)
        yield available[name], Model([available[name]], available, project_schema())


def _subcommand(name: str) -> Callable[[Callable[..., None]], click.Command]:
    def decorate(function: Callable[..., None]) -> click.Command:
        for option in (options.rules_option, options.language_option, options.format_option):
            function = option(function)
        return command.command(name)(function)

    return decorate


_packs = click.argument("packs", nargs=-1)


@_subcommand("list")
@_packs
def list_(
    packs: Sequence[str], rule_folders: Sequence[Path], language: Language, output_format: str
) -> None:
    """List the checks and the checklist items."""
    listed = [
        {
            "rule": rule.id,
            "clause": rule.clause,
            "kind": "check" if isinstance(rule, Check) else "manual",
            "level": rule.level,
            "name": rule.name[language],
        }
        for pack, model in _models(packs, rule_folders)
        for rule in in_clause_order(pack, [rule for rule in model.rules if rule.pack is pack])
        if isinstance(rule, Check | Manual)
    ]
    if output_format == "json":
        click.echo(to_json(listed))
    else:
        options.echo(terminal.table([[(cell, "") for cell in row.values()] for row in listed]))


@_subcommand("show")
@click.argument("name")
def show(name: str, rule_folders: Sequence[Path], language: Language, output_format: str) -> None:
    """Print a rule, quantity or table as it is written, or all that cite a clause.

    NAME is such as tcvn9362/mean-pressure, tcvn9362/R or tcvn9362/4.6.9.
    """
    owner, _, key = name.rpartition("/")
    entries: list[tuple[Pack, Entry]] = []
    for pack, model in _models([owner] if owner else list(find_packs(rule_folders)), rule_folders):
        defined = [(rule.entry, rule.pack) for rule in model.rules]
        defined += ((member.entry, member.names.pack) for member in model.members)
        defined += model.table_entries.values()
        entries += [(pack, entry) for entry, own in defined if own is pack]
    found = [
        (f"{pack.id}/{entry.path[-1]}", entry)
        for pack, entry in entries
        if key in (entry.path[-1], *(citation.clause for citation in citations(entry, pack)))
    ]
    if not found:
        known = (f"{pack.id}/{entry.path[-1]}" for pack, entry in entries)
        raise InputError.at(None, unknown_name(name, known).message)
    if output_format == "json":
        click.echo(to_json([{"id": id_, "place": str(e.place()), **e.data} for id_, e in found]))
        return
    for id_, entry in found:
        written = yaml.dump(
            {id_: entry.data},
            allow_unicode=True,
            sort_keys=False,
            default_flow_style=None,
            width=100,
        )
        click.echo(f"# {entry.place()}\n{written}")


def _report(problems: Sequence[Problem], closing: str, language: Language, as_json: bool) -> None:
    described = [problem.describe(language) for problem in problems]
    click.echo(to_json(described) if as_json else "\n".join([*described, closing]))
    raise SystemExit(FAILED if problems else PASSED)


@_subcommand("test")
@_packs
def test(
    packs: Sequence[str], rule_folders: Sequence[Path], language: Language, output_format: str
) -> None:
    """Run the examples beside the rules."""
    cases = [case for pack, model in _models(packs, rule_folders) for case in examples(model, pack)]
    faults = [fault for case in cases if (fault := case.fault())]
    closing = say("cli.examples", passed=len(cases) - len(faults), failed=len(faults))
    _report(faults, closing[language], language, output_format == "json")


@_subcommand("lint")
@_packs
def lint_(
    packs: Sequence[str], rule_folders: Sequence[Path], language: Language, output_format: str
) -> None:
    """Load the packs, and look for what is untested, unused or miscited."""
    faults = [
        fault
        for pack, model in _models(packs, rule_folders)
        for fault in (*lint(model, pack), *figure_faults(model, pack))
    ]
    _report(
        faults, say("cli.faults", count=len(faults))[language], language, output_format == "json"
    )


@_subcommand("coverage")
@_packs
def coverage_(
    packs: Sequence[str], rule_folders: Sequence[Path], language: Language, output_format: str
) -> None:
    """Say of every clause whether it is automated, manual, information or not covered."""
    models = [pair for pair in _models(packs, rule_folders) if pair[0].status != "library"]
    clauses = [clause for pack, model in models for clause in coverage(model, pack)]
    if output_format == "json":
        listed = [
            {"pack": c.pack, "clause": c.clause, "status": c.status, "rules": c.rules}
            | ({"reason": c.reason[language]} if c.reason else {})
            for c in clauses
        ]
        click.echo(to_json(listed))
        return
    rows = [
        [
            (c.pack, ""),
            (c.clause, ""),
            (say(f"cli.{c.status}")[language], ""),
            (", ".join(c.rules), ""),
        ]
        for c in clauses
    ]
    options.echo(terminal.table(rows))
    for pack, _ in models:
        counted = Counter(clause.status for clause in clauses if clause.pack == pack.id)
        parts = (
            f"{count} {say(f'cli.{status}')[language]}" for status, count in counted.most_common()
        )
        click.echo(f"{pack.id}: {', '.join(parts)}")
