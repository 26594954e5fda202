"""The product's own sentences, kept in `templates/wording/` in both languages."""

from functools import cache

import yaml

from checker.language.text import Text
from checker.resources import TEMPLATES


@cache
def _catalogue(area: str) -> dict[str, Text]:
    source = (TEMPLATES / "wording" / f"{area}.yaml").read_text(encoding="utf-8")
    return {key: Text.of(words) for key, words in yaml.load(source, yaml.CBaseLoader).items()}


def say(key: str, /, **values: object) -> Text:
    """The sentence `area.name`, from `area.yaml`, with its `{placeholders}` filled."""
    area, name = key.split(".", 1)
    text = _catalogue(area)[name]
    return text.fill(**values) if values else text
