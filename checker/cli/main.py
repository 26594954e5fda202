"""The command group. Each command is a module of this package, imported only when it is run."""

import gc
import importlib
import io
import os
import sys
from importlib.util import find_spec
from typing import Any

import click

from checker.cli.options import BAD_INPUT, LANGUAGE_KEY
from checker.problems import InputError
from checker.version import __version__
from checker.wording import say

_COMMANDS = ("check", "audit", "init", "convert", "diff", "size", "explain", "rules", "schema")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for name in _COMMANDS if find_spec(f"checker.cli.{name}")]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"checker.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except InputError as error:
            message = error.describe(ctx.meta.get(LANGUAGE_KEY, "vi"))
        except Exception as error:
            # Python's own exit code, 1, would tell a script that a check had failed.
            if os.environ.get("TCVN_CHECK_DEBUG"):
                raise
            message = say("cli.crashed", cause=repr(error))[ctx.meta.get(LANGUAGE_KEY, "vi")]
        click.echo(message, err=True)
        raise SystemExit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="tcvn-check")
def commands() -> None:
    """Check foundations, walls, anchors, piles and berths against Vietnamese standards."""


def main() -> None:
    # A Windows console or pipe may default to a code page that cannot hold Vietnamese.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # A run makes millions of small objects that live to its end; looking for cycles is wasted.
    gc.set_threshold(1_000_000, 50, 100)
    # Our matrices are small: threads would cost more to start than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        commands(prog_name="tcvn-check")
    finally:
        gc.freeze()  # spares a last search for cycles, which memory about to be freed does not need
