"""Text in both languages, and numbers as each language writes them."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

Language = Literal["vi", "en"]
LANGUAGES: tuple[Language, ...] = ("vi", "en")
PLACEHOLDER = re.compile(r"\{([A-Za-z_][\w.]*)\}")


@dataclass(frozen=True, slots=True, order=True)
class Text:
    """The same words in Vietnamese and English."""

    vi: str
    en: str

    @classmethod
    def of(cls, words: "Mapping[str, str] | str") -> "Text":
        """From a `{vi, en}` mapping, or from words that are the same in both."""
        return cls(words, words) if isinstance(words, str) else cls(words["vi"], words["en"])

    def __getitem__(self, language: Language) -> str:
        return self.vi if language == "vi" else self.en

    @property
    def uncapitalised(self) -> "Text":
        """A name as part of a sentence. One that begins with an abbreviation stays as it is."""
        words = (
            name[:1].lower() + name[1:] if name[1:2].islower() or name[1:2] == " " else name
            for name in (self.vi, self.en)
        )
        return Text(*words)

    def fill(self, **values: object) -> "Text":
        """Replace each `{name}`. What is put in is never searched for further names."""

        def filled(language: Language) -> str:
            return PLACEHOLDER.sub(
                lambda found: spell(values.get(found[1], found[0]), language), self[language]
            )

        return Text(filled("vi"), filled("en"))


class Label(str):
    """What a row is called in results. A reader sees its `text`: "stage 3" for the label 3."""

    text: Text


def label(plain: str, text: Text) -> Label:
    made = Label(plain)
    made.text = text
    return made


def join_labels(parts: Iterable[str | None], separator: str = ", ") -> str:
    """Those that are not empty, as one label that each language still reads in its own way."""
    kept = [part for part in parts if part]
    plain = separator.join(kept)
    return label(plain, join(kept, separator)) if Label in map(type, kept) else plain


def join(parts: Iterable[object], separator: str = ", ") -> Text:
    """One text from texts, plain strings and numbers."""
    items = list(parts)
    return Text(*(separator.join(spell(item, lang) for item in items) for lang in LANGUAGES))


def spell(value: object, language: Language) -> str:
    """A text, a number or anything printable, as that language writes it."""
    if isinstance(value, Text):
        return value[language]
    if isinstance(value, Label):
        return value.text[language]
    if isinstance(value, float):
        return localise(digits(value), language)
    return str(value)


def digits(value: float, significant: int = 4) -> str:
    """A number with a decimal point and no trailing zeros. Whole digits are never rounded off."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    exponent = math.floor(math.log10(abs(value)))
    if not -6 < exponent < 12:
        mantissa, power = f"{value:.{significant - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(power)}"
    written = f"{value:.{max(0, significant - 1 - exponent)}f}"
    return written.rstrip("0").rstrip(".") if "." in written else written


def digits_apart(first: float, second: float, significant: int = 4) -> int:
    """The significant digits, at least those given, at which two unequal numbers print unequal."""
    for count in range(significant, 11):
        if digits(first, count) != digits(second, count):
            return count
    return significant


def localise(number: str, language: Language) -> str:
    """Give `digits` output a true minus sign and, in Vietnamese, a decimal comma."""
    signed = number.replace("-", "−")
    return signed.replace(".", ",") if language == "vi" else signed
