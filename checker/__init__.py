"""Checks foundations, walls, anchors, piles and berths against Vietnamese standards.

The names listed in `__all__` are the public API. Every module below this package is private.
"""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from checker.problems import InputError
from checker.version import __version__

if TYPE_CHECKING:
    from checker.engine.result import Result

__all__ = ["InputError", "__version__", "check"]

_Path = str | PathLike[str]


def check(path: _Path, *, rules: Iterable[_Path] = (), allow: Iterable[_Path] = ()) -> "Result":
    """Check a project file against the packs that it names.

    `rules` are folders of further packs; `allow` are further folders that the project may refer to.
    Raises `InputError` if the project or a pack cannot be used.
    """
    from checker.engine.run import check_file

    return check_file(Path(path), [*map(Path, rules)], [*map(Path, allow)])
