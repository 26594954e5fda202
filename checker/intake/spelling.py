"""Recognises a key or a word in either language, in any letter case, with or without accents."""

import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property, lru_cache

from checker.intake.schema import Field, Kind
from checker.language.text import Text
from checker.wording import say

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200e\u200f\u2060\ufeff\xad"))
_SPACES = dict.fromkeys(map(ord, "\xa0\u2007\u2009\u202f"), " ")
_LETTERS = str.maketrans(
    {"đ": "d", "ð": "d", "γ": "gamma", "φ": "phi", "ν": "nu", "δ": "delta", "’": "'"}
)
_SEPARATORS = re.compile(r"[\s_\-–]+")
_ACCENTS = re.compile("[\u0300-\u036f]")
# Words that any field may admit under `x-words`, as they are also spelled.
_WORDS = {"none": ("không", "không có"), "ignore": ("bỏ qua",)}


def tidy(text: str) -> str:
    """Text with composed accents, plain spaces, and nothing invisible or stray at its ends."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE | _SPACES))
    return text.strip()


def unaccented(text: str) -> str:
    """Lower case, with no accents, and Greek letters by name."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold().translate(_LETTERS)


def _caseless(text: str) -> str:
    return _SEPARATORS.sub("", tidy(text).casefold())


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """What is left of a name when case, accents and separators are set aside."""
    return _SEPARATORS.sub("", unaccented(tidy(text)))


_SIMPLIFICATIONS: tuple[Callable[[str], str], ...] = (tidy, _caseless, fold)


def quoted(text: object) -> str:
    """The user's text, cut short and made safe to print in a message."""
    shown = " ".join(str(text)[:200].split())
    shown = "".join(letter if letter.isprintable() else "?" for letter in shown)
    return shown if len(shown) <= 60 else shown[:59] + "…"


class Vocabulary:
    """Keys, each with its other spellings. A spelling that fits two keys equally fits neither."""

    def __init__(self, spellings: Mapping[str, Iterable[str]]) -> None:
        self.spellings = {key: (key, *map(str, others)) for key, others in spellings.items()}

    def find(self, written: str) -> str | None:
        if written in self.spellings:
            return written
        if len(written) > 300:
            return None
        for simplified, index in zip(_SIMPLIFICATIONS, self._indexes, strict=True):
            keys = index.get(simplified(written), ())
            if keys:
                return next(iter(keys)) if len(keys) == 1 else None
        return None

    def suggestion(self, written: str) -> Text:
        """A sentence that offers the nearest key, if any is near."""
        index = self._indexes[-1]
        start = fold(written[:100])
        near = [name for name in index if len(start) > 4 and name.startswith(start)]
        near = near or difflib.get_close_matches(start, index, n=1, cutoff=0.66)
        return did_you_mean(" / ".join(sorted(index[near[0]])) if near else None)

    @cached_property
    def _indexes(self) -> list[dict[str, set[str]]]:
        indexes: list[dict[str, set[str]]] = [{}, {}, {}]
        for simplified, index in zip(_SIMPLIFICATIONS, indexes, strict=True):
            for key, spellings in self.spellings.items():
                for spelling in spellings:
                    index.setdefault(simplified(spelling), set()).add(key)
        return indexes


def did_you_mean(name: str | None) -> Text:
    return say("intake.did_you_mean", name=name) if name else Text.of("")


@cache
def keys_of(kind: Kind) -> Vocabulary:
    return Vocabulary(
        {
            key: (field.name.vi, field.name.en, *field.keywords.get("x-also", ()))
            for key, field in kind.fields.items()
        }
    )


@cache
def words_of(field: Field) -> Vocabulary:
    """A field's choices and its special words."""
    choices = field.keywords.get("x-choices", {})
    return Vocabulary(
        {word: _WORDS.get(word, ()) for word in field.words}
        | {key: (name["vi"], name["en"], *name.get("also", ())) for key, name in choices.items()}
    )


def word_name(field: Field, word: str) -> Text:
    """A choice or special word as a workbook shows it."""
    return field.choices.get(word) or Text(_WORDS.get(word, (word,))[-1], word)
