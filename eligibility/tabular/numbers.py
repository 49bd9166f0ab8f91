"""Numbers as people and spreadsheets write them. What could be read two ways is never guessed."""

import re
from collections.abc import Callable
from decimal import Decimal
from unicodedata import normalize

from eligibility.engine.checking.fields import PRICE_PATTERN, read_price
from eligibility.engine.market.fractions import Fractional
from eligibility.engine.market.prose import plain, quoted

# 3,916 and 3.916 are each a decimal in one country and thousands in another.
TWO_WAYS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
GROUPED = {
    "point": re.compile(r"[+-]?(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]*)(?:\.[0-9]*)?"),
    "comma": re.compile(r"[+-]?(?:[1-9][0-9]{0,2}(?:\.[0-9]{3})+|[0-9]*)(?:,[0-9]*)?"),
}
# 110'165 is how Treasuries are quoted, and how the Swiss write thousands.
FRACTION = re.compile(r"[0-9]+['’ -][0-9]{1,3}")
SWISS_DECIMAL = re.compile(r"[+-]?[0-9]{1,3}['’][0-9]{3}\.[0-9]+")
TO_PLAIN = {"point": str.maketrans("", "", ","), "comma": str.maketrans(",", ".", ".")}
PLAIN = re.compile(PRICE_PATTERN)
SCIENTIFIC = re.compile(r"[+-]?[0-9](?:[.,][0-9]{1,15})?[Ee][+-]?0?[0-9]")
# What arithmetic in binary leaves behind, such as 0.30000000000000004 or 5.55e-17. No tick has so many places.
_NOISY = re.compile(r"[+-]?[0-9]{0,12}[.,][0-9]{10,30}|[+-]?[0-9](?:[.,][0-9]{1,30})?[Ee]-[1-9][0-9]")
_PLACES_KEPT = 9

DecimalMark = Callable[[], str]


def _tidy(text: str) -> str:
    tidy = re.sub(r"(?<=[0-9])[\s'’](?=[0-9]{3}(?![0-9]))", "", normalize("NFKC", text.strip()[:60]).removeprefix("'"))
    tidy = re.sub(r"[$€£]\s*|\s*[$€£]|(?<=^[+-])\s+", "", tidy.replace("−", "-").replace("–", "-"))
    return re.sub(r"^\((.+)\)$|^([0-9.,]+)-$", r"-\1\2", tidy)


def mark_shown_by(text: str) -> str:
    """The decimal mark, if this number can be read with only one."""
    marks = [mark for mark, pattern in GROUPED.items() if pattern.fullmatch(_tidy(text))]
    return marks[0] if len(marks) == 1 else ""


def read_two_ways(text: str) -> ValueError:
    return ValueError(f"{quoted(text)} could be a decimal or thousands. Set the decimal mark (--decimal-mark).")


def read_decimal(text: str, mark: DecimalMark, *, is_count: bool = False) -> Decimal:
    if noisy := _NOISY.fullmatch(text.strip()):
        return _without_noise(noisy[0])
    if PLAIN.fullmatch(text) and not TWO_WAYS.fullmatch(text):
        return Decimal(text)
    if not is_count and FRACTION.fullmatch(text):
        raise ValueError(f"{quoted(text)} looks like a price in fractions. Write it as a decimal.")
    tidy = _tidy(text)
    if SCIENTIFIC.fullmatch(tidy):
        return read_price(f"{Decimal(tidy.replace(',', '.')):f}")
    which = mark_shown_by(tidy)
    if match := TWO_WAYS.fullmatch(tidy):
        # Nobody counts lots to three decimals. A lone point in a price is the plain, standard spelling.
        if is_count and match[1] == ",":
            which = "point"
        else:
            is_standard = match[1] == "." and not is_count
            which = mark() or ("point" if is_standard else "")
        if not which:
            raise read_two_ways(text)
    try:
        return read_price(tidy.translate(TO_PLAIN[which]) if which else tidy)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a {'whole' if is_count else 'decimal'} number.") from None


def _without_noise(text: str) -> Decimal:
    rounded = round(Decimal(text.replace(",", ".")), _PLACES_KEPT)
    return Decimal(plain(rounded or Decimal()))


def read_fractional(text: str) -> Fractional | None:
    tidy = text.strip().removeprefix("'")
    return None if SWISS_DECIMAL.fullmatch(tidy) else Fractional.read(tidy)


def read_count(text: str, mark: DecimalMark) -> int:
    number = read_decimal(text, mark, is_count=True)
    if number != number.to_integral_value():
        raise ValueError(f"{quoted(text)} is not a whole number.")
    return int(number)
