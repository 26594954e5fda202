"""Opens the files of a project, and keeps one from a third party inside its own folder."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from checker.intake import limits
from checker.intake.decoding import decode
from checker.intake.grid import Grid, parse_csv
from checker.intake.project import SourceFile
from checker.intake.spelling import fold, quoted
from checker.problems import InputError, Place
from checker.wording import say

TEXT_TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
"""Some cannot be read, but their owners are then told to save them as XLSX."""
TABLE_SUFFIXES = TEXT_TABLE_SUFFIXES + WORKBOOK_SUFFIXES


def is_workbook(file: SourceFile) -> bool:
    return file.path.suffix.lower() in WORKBOOK_SUFFIXES or file.content.startswith(b"PK\x03\x04")


def read_file(path: Path, place: Place) -> bytes:
    """The bytes of a regular file within the size limit. `place` is where it was asked for."""
    name = quoted(path.name or path)
    try:
        if not path.is_file():
            cause = "not_file" if path.exists() else "no_file"
            raise InputError.at(place, say(f"intake.{cause}", name=name))
        if path.stat().st_size > limits.FILE_BYTES:
            raise limits.exceeded("bytes", limits.FILE_BYTES // limits.MEGABYTE, place)
        return path.read_bytes()
    except PermissionError as error:
        raise InputError.at(place, say("intake.locked", name=name)) from error
    except OSError as error:
        message = say("intake.unreadable", name=name, cause=error.strerror)
        raise InputError.at(place, message) from error


class Sources:
    """The project file and every file that it has referred to so far."""

    def __init__(self, project: SourceFile, allow: Sequence[Path] | None) -> None:
        """With `allow` as `None` the project has no folder, and can refer to nothing."""
        self.files = [project]
        self.used: set[Grid] = set()
        self.has_folder = allow is not None
        self._grids: dict[Path, list[Grid]] = {}
        self._opened: dict[str, SourceFile] = {}
        self._folder = project.path.absolute().parent
        self._allowed = [] if allow is None else [self._folder, *allow]

    def open(self, written: str, place: Place) -> SourceFile:
        """The file at a path relative to the project's folder, with its links followed."""
        if written not in self._opened:
            self._opened[written] = self._open(written, place)
        return self._opened[written]

    def grids(self, file: SourceFile) -> list[Grid]:
        """The sheets of a workbook, or the one table of a CSV file."""
        if file.path not in self._grids:
            name = str(self.files[0].path.parent / file.name)
            if is_workbook(file):
                from checker.intake.xlsx import parse_xlsx

                self._grids[file.path] = parse_xlsx(file.content, name)
            else:
                self._grids[file.path] = [parse_csv(decode(file.content, name), name)]
            rows = (
                row for each in self._grids.values() for grid in each for row in grid.rows.values()
            )
            if sum(map(len, rows)) > limits.VALUES:
                raise limits.exceeded("values", limits.VALUES, Place(name))
        return self._grids[file.path]

    def grid(self, written: str, sheet: str, place: Place, fits: Callable[[Grid], bool]) -> Grid:
        """The sheet of that name, or else the only one that fits. No file means the project's."""
        if not written and not is_workbook(self.files[0]):
            raise InputError.at(place, say("tables.no_file"))
        grids = self.grids(self.open(written, place) if written else self.files[0])
        found = [grid for grid in grids if grid.rows] or grids
        if sheet:
            found = [grid for grid in grids if grid.sheet == sheet]
            found = found or [grid for grid in grids if fold(grid.sheet or "") == fold(sheet)]
        elif len(found) > 1:
            found = [grid for grid in found if fits(grid)]
        if len(found) != 1:
            names = ", ".join(quoted(grid.sheet or "–") for grid in grids)
            raise InputError.at(place, say("tables.which_sheet", name=quoted(written), names=names))
        self.used.add(found[0])
        return found[0]

    def named_by_user(self, path: Path) -> Grid:
        """The first table of a file that the user, and not the project, has named."""
        place = Place(str(path))
        self.files.append(SourceFile(path.name, path, read_file(path, place)))
        if path.suffix.lower() not in TABLE_SUFFIXES:
            raise InputError.at(place, say("audit.table_suffix"))
        grids = self.grids(self.files[-1])
        return next((grid for grid in grids if grid.rows), grids[0])

    def _open(self, written: str, place: Place) -> SourceFile:
        name = written.replace("\\", "/")
        # The path is judged as text first: on Windows, resolving //host/share contacts that host.
        path = Path(os.path.normpath(self._folder / name))
        if "\0" in name or not self._permits(path) or not self._permits(path := _real(path)):
            raise InputError.at(place, say("intake.outside", name=quoted(written)))
        for file in self.files:
            if _real(file.path) == path:
                return file
        content = read_file(path, place)
        if len(content) + sum(len(file.content) for file in self.files) > limits.UNZIPPED_BYTES:
            raise limits.exceeded("unzipped", limits.UNZIPPED_BYTES // limits.MEGABYTE, place)
        self.files.append(SourceFile(name, path, content))
        return self.files[-1]

    def _permits(self, path: Path) -> bool:
        return any(
            path.is_relative_to(form)
            for folder in self._allowed
            for form in (os.path.normpath(folder.absolute()), _real(folder))
        )


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
