"""Writes a project's data as YAML, JSON or XLSX, so that reading it gives the same data."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from checker.intake.project import Project
from checker.intake.schema import Kind
from checker.language.text import Language
from checker.problems import InputError, Place
from checker.wording import say

YAML_SUFFIXES = (".yaml", ".yml")


def project_bytes(project: Project, target: Path, language: Language) -> bytes:
    """The project in the format that the target's suffix names.

    It is self-contained: rows from other files are written out, and what intake noted about them
    is kept under `notes`.
    """
    data = dict(project.data)
    if project.notes:
        data["notes"] = [note[language] for note in project.notes]
    suffix = target.suffix.lower()
    if suffix == ".xlsx":
        from checker.intake.workbook_writer import workbook_bytes

        return workbook_bytes(data, project.schema, language)
    plain = _plain(data, project.schema.root)
    if suffix == ".json":
        return (json.dumps(plain, ensure_ascii=False, indent=2, default=str) + "\n").encode()
    if suffix in YAML_SUFFIXES:
        return _yaml(plain, flow=None).encode()
    raise InputError.at(Place(str(target)), say("intake.suffix"))


def one_line(value: Any) -> str:
    """A list or an object as YAML in brackets."""
    return _yaml(_plain(value, None), flow=True).strip()


def number_text(value: float) -> str:
    """All the digits of a number, written so that no convention reads it otherwise."""
    text = repr(value).removesuffix(".0")
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


def _plain(value: Any, kind: Kind | None) -> Any:
    """Whole numbers without their point, and positional objects as lists."""
    if isinstance(value, Mapping):
        inner = {key: _plain(each, kind and kind.fields[key].kind) for key, each in value.items()}
        order = kind.keywords.get("x-positional", []) if kind else []
        return [inner[key] for key in order] if order and set(order) == set(inner) else inner
    if isinstance(value, list):
        return [_plain(each, kind) for each in value]
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return str(value) if isinstance(value, str) else value


class _Dumper(yaml.CSafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_float(self, data: float) -> yaml.ScalarNode:
        # YAML takes 1e-05 for text unless it has a point.
        text = re.sub(r"^(-?\d)e", r"\1.0e", number_text(data))
        return self.represent_scalar(
            "tag:yaml.org,2002:float", text if "." in text else text + ".0"
        )


_Dumper.add_representer(float, _Dumper.represent_float)


def _yaml(value: Any, flow: bool | None) -> str:
    width = 10**6 if flow else 100
    return yaml.dump(
        value,
        Dumper=_Dumper,
        allow_unicode=True,
        sort_keys=False,
        default_flow_style=flow,
        width=width,
    )
