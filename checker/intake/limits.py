"""How much input is accepted. Past a limit, reading stops at once."""

from checker.problems import InputError, Place
from checker.wording import say

MEGABYTE = 2**20
FILE_BYTES = 50 * MEGABYTE
UNZIPPED_BYTES = 200 * MEGABYTE
NESTING = 50
ELEMENTS = 100_000
VALUES = 2_000_000
PROBLEMS = 1_000


def exceeded(what: str, limit: int, place: Place) -> InputError:
    """The error for one of the limits: `bytes`, `unzipped`, `nesting`, `elements` or `values`."""
    return InputError.at(place, say(f"intake.limit_{what}", limit=f"{limit:_}".replace("_", " ")))
