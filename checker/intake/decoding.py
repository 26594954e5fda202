"""Turns the bytes of a text file into text, whichever way Windows saved it."""

import codecs
import re

from checker.problems import InputError, Place
from checker.wording import say

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_VIETNAMESE_IN_UTF8 = re.compile(rb"\xe1[\xba\xbb][\x80-\xbf]|\xc3[\xa0-\xba]|\xc4\x91|\xc6\xb0")
# What another code page, or a TCVN3 or VNI font, turns into when it is read as Windows-1258.
_NOT_VIETNAMESE = re.compile("[¡¢¤¥¦§¨©ª¬®¯¶¸¹¿äåæçëîïñöûüÿ]", re.IGNORECASE)


def decode(content: bytes, name: str) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1258, with plain line ends."""
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError.at(Place(name, line), say("intake.encoding")) from error
    if encoding == "cp1258" and (stray := _NOT_VIETNAMESE.search(text)):
        line = text.count("\n", 0, stray.start()) + 1
        raise InputError.at(Place(name, line), say("intake.encoding"))
    # Old DOS programs end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError.at(Place(name), say("intake.not_text"))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:200:2], content[1:200:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    if even.count(0) > len(even) / 2:
        return "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # A damaged UTF-8 file is refused, since the code page would garble all its accents.
        return "utf-8" if _VIETNAMESE_IN_UTF8.search(content) else "cp1258"
    return "utf-8"
