"""Writes output so that nothing is lost."""

import os
from collections.abc import Iterable
from pathlib import Path

from checker.problems import InputError, Place
from checker.wording import say


def refuse_overwriting(target: Path, inputs: Iterable[Path]) -> None:
    """Raise `InputError` if the target is one of the inputs, under any name."""
    if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
        raise InputError.at(Place(str(target)), say("files.is_input"))


def refuse_replacing(target: Path) -> None:
    """Raise `InputError` if there is anything at the target, since it may be somebody's work."""
    if os.path.lexists(target):
        raise InputError.at(Place(str(target)), say("intake.exists"))


def write_whole(target: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    """Write beside the target, then rename, so that an interrupted run leaves the old file."""
    refuse_overwriting(target, inputs)
    place = Place(str(target))
    if not target.parent.is_dir():
        raise InputError.at(place, say("files.no_folder", folder=target.parent))
    if target.exists() and not target.is_file():
        raise InputError.at(place, say("intake.not_file", name=target))
    temporary = target.with_name(f".tcvn-check-{os.getpid()}.tmp")
    try:
        with temporary.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    except PermissionError as error:
        raise InputError.at(place, say("files.locked")) from error
    except OSError as error:
        raise InputError.at(place, say("files.unwritable", cause=error.strerror)) from error
    finally:
        temporary.unlink(missing_ok=True)
