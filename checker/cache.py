"""Keeps the bundled YAML files as JSON in the user's cache folder, which reads far faster.

An entry holds plain data only. It is used only if its seal matches both its own content and all
that it was made from, so one that is stale, damaged or absent just costs a parse.
"""

import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from checker.version import __version__

FOLDER_VARIABLE = "TCVN_CHECK_CACHE"
"""Names another folder. If it is set but empty, nothing is kept."""


def parsed(file: Path, parse: Callable[[Path], Any], *also_from: Path) -> Any:
    """What `parse` makes of a file. `also_from` are the other files that the result depends on."""
    if (folder := _folder()) is None:
        return parse(file)
    try:
        origin = _digest(__version__.encode(), file.read_bytes(), *map(_fingerprint, also_from))
    except OSError:
        return parse(file)
    entry = folder / f"{file.stem}-{_digest(os.fsencode(file))[:16].decode()}"
    with suppress(OSError):
        seal, _, content = entry.read_bytes().partition(b"\n")
        if seal == _digest(origin, content):
            return json.loads(content)
    data = parse(file)
    # JSON cannot hold all that YAML can, such as a date or a key that is a number.
    with suppress(OSError, TypeError):
        content = json.dumps(data).encode()
        if json.loads(content) == data:
            _write(entry, _digest(origin, content) + b"\n" + content)
    return data


def _folder() -> Path | None:
    if (named := os.environ.get(FOLDER_VARIABLE)) is not None:
        return Path(named) if named else None
    variable, usual = {
        "win32": ("LOCALAPPDATA", "~/AppData/Local"),
        "darwin": ("XDG_CACHE_HOME", "~/Library/Caches"),
    }.get(sys.platform, ("XDG_CACHE_HOME", "~/.cache"))
    with suppress(RuntimeError):  # raised for a user who has no home
        folder = Path(os.environ.get(variable) or usual).expanduser()
        # A relative folder would lie among whatever files are being checked.
        if folder.is_absolute():
            return folder / "tcvn-check"
    return None


def _digest(*parts: bytes) -> bytes:
    return sha256(b"\0".join(parts)).hexdigest().encode()


@cache
def _fingerprint(file: Path) -> bytes:
    return _digest(file.read_bytes())


def _write(entry: Path, content: bytes) -> None:
    """No lock is needed: a reader that meets half an entry finds its seal broken."""
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    entry.write_bytes(content)
