"""Opens the files of a project, and keeps one from a third party inside its own folder."""

import os
from collections.abc import Sequence
from pathlib import Path

from checker.intake import limits
from checker.intake.project import SourceFile
from checker.intake.spelling import quoted
from checker.problems import InputError, Place
from checker.wording import say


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
        self._folder = project.path.absolute().parent
        self._allowed = [] if allow is None else [self._folder, *allow]

    def open(self, written: str, place: Place) -> SourceFile:
        """The file at a path relative to the project's folder, with its links followed."""
        name = written.replace("\\", "/")
        # The path is judged as text first: on Windows, resolving //host/share contacts that host.
        path = Path(os.path.normpath(self._folder / name))
        if "\0" in name or not self._permits(path) or not self._permits(path := _real(path)):
            raise InputError.at(place, say("intake.outside", name=quoted(written)))
        for file in self.files[1:]:
            if file.path == path:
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
