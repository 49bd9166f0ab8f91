"""Prices as the market writes them: decimals, eighths of a cent, and 32nds of a point."""

import re
from decimal import Decimal
from typing import NamedTuple

from .prose import quoted
from .vocabulary import Term

FRACTION_PATTERN = r"([+-]?)([0-9]{1,6})['’-]([0-9]{1,3}(?:\.[0-9]{1,6}|\+)?)"
_FRACTION = re.compile(FRACTION_PATTERN)
_32NDS = re.compile(r"([0-2][0-9]|3[01])(?:(\.[0-9]+)|([0-35-8+]))?")
# A third digit is the first decimal of so many eighths of a 32nd, so there is no 4 or 9.
EIGHTHS_OF_A_32ND = {digit: eighths for eighths, digit in enumerate("01235678")} | {"+": 4}


class Fractions(Term):
    EIGHTHS = "eighths", "Eighths, as in 447'2"
    THIRTY_SECONDS = "32nds", "32nds, as in 112'165"


class Fractional(NamedTuple):
    """A price such as 447'2. Its value depends on the product."""

    text: str
    sign: int
    whole: int
    part: str

    @classmethod
    def read(cls, text: str) -> "Fractional | None":
        if not (match := _FRACTION.fullmatch(text)):
            return None
        return cls(text, -1 if match[1] == "-" else 1, int(match[2]), match[3])

    def value(self, fractions: Fractions | None) -> Decimal:
        """Raises ValueError."""
        if fractions is None:
            raise ValueError(f"{quoted(self.text)} is in fractions, and this product is not. Write it as a decimal.")
        part = self._in_eighths() if fractions is Fractions.EIGHTHS else self._in_32nds()
        return self.sign * (self.whole + part)

    def _in_eighths(self) -> Decimal:
        if not re.fullmatch("[0-7]", self.part):
            raise ValueError(f"{quoted(self.text)} is not in eighths. Write one digit from 0 to 7, as in 447'2.")
        return Decimal(self.part) / 8

    def _in_32nds(self) -> Decimal:
        if not (match := _32NDS.fullmatch(self.part)):
            raise ValueError(f"{quoted(self.text)} is not in 32nds. Write it like 112'16, 112'165 or 112'16+.")
        decimals, third_digit = Decimal(match[2] or 0), Decimal(EIGHTHS_OF_A_32ND[match[3] or "0"]) / 8
        return (int(match[1]) + decimals + third_digit) / 32


WrittenPrice = Decimal | Fractional
