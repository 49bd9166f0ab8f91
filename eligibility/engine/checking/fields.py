"""Named inputs, and the strict reading of their text. Forms, the API and the rulebook file all read through these."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum, auto
from typing import Any

from ..market.fractions import Fractional, WrittenPrice
from ..market.prose import quoted, series
from ..market.vocabulary import FIRST_DATE, LAST_DATE, BadInput, Term

PRICE_PATTERN = r"[+-]?(?:[0-9]{1,12}(?:\.[0-9]{0,12})?|\.[0-9]{1,12})"
_PRICE = re.compile(PRICE_PATTERN)
_LOST_PLUS = re.compile(r"(?<=:\d\d)(\.\d+)? (\d\d:\d\d)$")
_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")

Reader = Callable[[str], Any]


class FieldKind(StrEnum):
    TEXT = auto()
    DATE = auto()
    TIME = auto()
    INTEGER = auto()
    DECIMAL = auto()
    # A decimal, or a price in the product's fractions.
    PRICE = auto()
    CHOICE = auto()


@dataclass(frozen=True)
class Field:
    """One input: what people call it, how it is read, and what a form or a schema should say of it."""

    name: str
    label: str
    help: str
    read: Reader
    kind: FieldKind = FieldKind.TEXT
    required: bool = False
    minimum: int | None = None
    maximum: int | None = None
    choices: Sequence[tuple[str, str]] = ()
    example: str = ""
    # What people's files call it.
    other_names: Sequence[str] = ()

    def value_of(self, raw: Any) -> Any:
        """None for a blank. Raises ValueError."""
        return _value_of(raw, self.read, self.required)


def integer_field(name: str, label: str, help: str, minimum: int, maximum: int, **more: Any) -> Field:
    read = integer_reader(minimum, maximum)
    return Field(name, label, help, read, FieldKind.INTEGER, minimum=minimum, maximum=maximum, **more)


def year_field(name: str, label: str, help: str) -> Field:
    first, last = FIRST_DATE.year, LAST_DATE.year
    read = _bounded_reader(first, last, f"a year from {first} to {last}")
    return Field(name, label, help, read, FieldKind.INTEGER, minimum=first, maximum=last)


def choice_field(name: str, label: str, help: str, terms: type[Term], **more: Any) -> Field:
    read = choice_reader({term.value: term for term in terms})
    return Field(name, label, help, read, FieldKind.CHOICE, choices=terms.choices(), **more)


def by_name(*fields: Field) -> dict[str, Field]:
    return {field.name: field for field in fields}


def values_of(given: Mapping[str, Any], fields: Mapping[str, Field]) -> dict[str, Any]:
    """Read the fields that are filled in. Raises BadInput, with every fault at once."""
    values, errors = {}, {}
    for name, field in fields.items():
        raw = given.get(name)
        if name == "date" and not raw:
            # Blotters and replies call it this. Ignoring it would silently answer for today.
            raw = given.get("trade_date", raw)
        if raw is None and not field.required:
            continue
        try:
            if (value := field.value_of(raw)) is not None:
                values[name] = value
        except ValueError as error:
            errors[name] = str(error)
    if errors:
        raise BadInput(**errors)
    return values


def read_fields(
    fields: Mapping[str, Any], readers: Mapping[str, Reader], required: tuple[str, ...] = ()
) -> dict[str, Any]:
    """Like `values_of`, for inputs that no form or schema describes."""
    described = {name: Field(name, name, "", read, required=name in required) for name, read in readers.items()}
    return values_of(fields, described)


def _value_of(raw: Any, read: Reader, required: bool) -> Any:
    if text := (raw if isinstance(raw, str) else _as_text(raw)).strip():
        return read(text)
    if required:
        raise ValueError("This field is required.")
    return None


def _as_text(raw: Any) -> str:
    if isinstance(raw, (bool, list, dict)):
        raise ValueError("Give text or a number.")
    if isinstance(raw, float) and raw.is_integer():
        return str(int(raw))
    if isinstance(raw, Decimal) or (isinstance(raw, float) and abs(raw) < 1):
        return f"{Decimal(str(raw)):f}"  # Python writes a small number with an exponent.
    return "" if raw is None else str(raw)


def in_range(day: date) -> date:
    if not FIRST_DATE <= day <= LAST_DATE:
        raise ValueError(f"{day} is outside the years {FIRST_DATE.year} to {LAST_DATE.year}.")
    return day


def read_date(text: str) -> date:
    try:
        if len(text) != 10 or text[7] != "-":
            raise ValueError
        day = date.fromisoformat(text)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date. Write it like 2015-07-06.") from None
    return in_range(day)


def read_time(text: str) -> datetime:
    try:
        # An unescaped "+" in a URL arrives as a space.
        moment = datetime.fromisoformat(_LOST_PLUS.sub(r"\1+\2", text.upper()) if " " in text else text.upper())
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a timestamp. Write it like 2015-07-06T09:30:00-05:00.") from None
    if moment.tzinfo is None:
        raise ValueError(f"{quoted(text)} has no time zone. Add an offset such as -05:00, or Z for UTC.")
    in_range(moment.date())
    return moment


def integer_reader(lowest: int, highest: int) -> Callable[[str], int]:
    return _bounded_reader(lowest, highest, f"a whole number from {lowest:,} to {highest:,}")


def _bounded_reader(lowest: int, highest: int, expected: str) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not _INTEGER.fullmatch(text) or not lowest <= int(text) <= highest:
            raise ValueError(f"{quoted(text)} is not {expected}.")
        return int(text)

    return read


def choice_reader(choices: Mapping[str, Any]) -> Reader:
    def read(text: str) -> Any:
        if text.lower() not in choices:
            raise ValueError(f"{quoted(text)} is not one of {series(choices, 'or')}.")
        return choices[text.lower()]

    return read


def read_price(text: str) -> Decimal:
    if not _PRICE.fullmatch(text):
        raise ValueError(f"{quoted(text)} is not a price. Write a decimal number such as 57.68 or -37.63.")
    return Decimal(text)


def read_written_price(text: str) -> WrittenPrice:
    return Fractional.read(text) or read_price(text)
