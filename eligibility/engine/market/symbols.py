"""Reading symbols such as CLTG7, /CLTG27:XNYM, CLT 02-27 and CLT Feb27/Mar27."""

import re
import unicodedata
from collections.abc import Container, Iterator
from typing import NamedTuple

from .months import LETTERS, Month
from .prose import quoted
from .spellings import halves, read_months, unmarked

MAX_LENGTH = 64
_LONGEST_ROOT = 6
_USUAL = re.compile(rf"([A-Z0-9]{{1,6}})(?: ?[{LETTERS}]| [A-Z]{{3,9}} ?)[0-9]{{1,4}}")
_BARE = re.compile(r"[A-Z0-9]{0,3}[A-Z]|[A-Z]{2}[0-9]|[A-Z]{5,6}")
# A month letter that touches the root must touch its year too: “HGF 27” could be a slip for either HG or HGF.
_AFTER_ROOT = re.compile(r" ?[-_.:/] ?| |(?=[A-Z][A-Z0-9])")


class Leg(NamedTuple):
    root: str
    month: Month | None


def require_ascii(text: str) -> None:
    """Refuse look-alike letters by name, since on screen they cannot be told from the real ones."""
    for char in text:
        if not char.isascii():
            name = unicodedata.name(char, "an unnamed character")
            raise ValueError(f"{quoted(text)} contains {name} (U+{ord(char):04X}). Use plain A-Z and 0-9.")


def parse_symbol(text: str, year: int, known_roots: Container[str] = ()) -> tuple[Leg, ...]:
    """One leg, or a spread's two. `year` is the trade date's, and places a short year."""
    require_ascii(text[:MAX_LENGTH])
    plain = unmarked(text) if text.isascii() and len(text.strip()) <= MAX_LENGTH else ""
    if plain in known_roots:
        return (Leg(plain, None),)
    if legs := _under_one_root(plain, year, known_roots):
        return legs
    for nearby_text, far_text in halves(plain):
        nearby, far = _under_one_root(nearby_text, year, known_roots), _under_one_root(far_text, year, known_roots)
        if len(nearby) == len(far) == 1:
            return nearby + far
    if _BARE.fullmatch(plain):
        return (Leg(plain, None),)
    raise ValueError(
        f"{quoted(text)} is not a symbol. Write a code, a month letter and a year, with “-” between two legs."
    )


def _under_one_root(text: str, year: int, known_roots: Container[str]) -> tuple[Leg, ...]:
    """The legs of a root that is followed by one month or two, and otherwise none."""
    for root in _possible_roots(text, known_roots):
        rest = text.removeprefix(root)
        if gap := _AFTER_ROOT.match(rest):
            months = read_months(rest[gap.end() :], year)
        else:
            months = read_months(rest, year) if root in known_roots and rest[:1].isdigit() else ()
        if months:
            return tuple(Leg(root, month) for month in months)
    return ()


def _possible_roots(text: str, known_roots: Container[str]) -> Iterator[str]:
    """The likeliest first. Known roots lead, because some, such as TXOM0, end in what looks like a month."""
    beginnings = [text[:length] for length in range(1, _LONGEST_ROOT + 1) if text[:length].isalnum()]
    yield from (root for root in reversed(beginnings) if root in known_roots)
    if usual := _USUAL.fullmatch(text):
        yield usual[1]
    yield from beginnings
