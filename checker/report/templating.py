"""The Jinja environment of every template. Whatever is put into one is escaped."""

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.resources import TEMPLATES


@cache
def environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
