"""Checking and pricing orders from a rulebook file, with no Django, database or network.

>>> rules = load("rulebook.json")
>>> rules.check("CLTG7", date="2026-12-22", ticks=3).verdict
"""

import datetime as dt
import os
from collections.abc import Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from .engine.book.rulebook import Rulebook
from .engine.book.rulebook_file import BadRulebook, Revision, read_rulebook
from .engine.checking.answers import Answer
from .engine.checking.check import Checker
from .engine.checking.orders import Order, read_order
from .engine.checking.replies import checked, priced
from .engine.checking.trades import price_trade
from .engine.market.vocabulary import BadInput

__all__ = ["BadInput", "BadRulebook", "Result", "Rules", "load"]

RESULTS_KEPT = 8192


class Result(Mapping[str, Any]):
    """The API's fields, as attributes or by name. It cannot be changed, because like orders share one."""

    def __init__(self, fields: Mapping[str, Any], answer: Answer | None = None) -> None:
        single_values = {name: value for name, value in fields.items() if not isinstance(value, list)}
        vars(self).update(single_values, _fields=fields, _answer=answer)

    def __getitem__(self, name: str) -> Any:
        value = self._fields[name]
        if isinstance(value, list):
            return [Result(item) if isinstance(item, dict) else item for item in value]
        return value

    def __getattr__(self, name: str) -> Any:
        if name not in vars(self).get("_fields", ()):
            raise AttributeError(f"A result has no field {name!r}.")
        return self[name]

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError("A result cannot be changed.")

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def __repr__(self) -> str:
        return f"Result({self._fields!r})"


class Rules:
    """One revision's rules. Fields are the API's, as text or as Python values; a bad one raises BadInput."""

    def __init__(self, book: Rulebook, revision: Revision) -> None:
        self.book = book
        self.revision, self.digest = revision
        self.last_verified = book.last_verified(dt.date.max)
        self._checker = Checker(book)
        # By the identity of their answers, which is far quicker than hashing each answer's fields.
        self._results: dict[int, Result] = {}

    def today(self) -> dt.date:
        """The current trade date, by this machine's clock."""
        return self.book.calendar.trade_date(dt.datetime.now(dt.UTC))

    def check(
        self,
        symbol: str,
        *,
        date: dt.date | str | None = None,
        venue: str | None = None,
        ticks: int | str | None = None,
        quantity: int | str | None = None,
        time: dt.datetime | str | None = None,
        price: Decimal | str | None = None,
        **others: Any,
    ) -> Result:
        """Whether an order may trade, and why."""
        day = self.today() if date is None and time is None else date
        answer = None if others else self._checker.plain(symbol, day, venue, ticks, quantity, time, price)
        if answer is None:
            fields = {"date": date, "venue": venue, "ticks": ticks, "quantity": quantity, "time": time, "price": price}
            return self._check(symbol=symbol, **fields, **others)
        try:
            return self._results[id(answer)]
        except KeyError:
            return self._result(answer)

    def price(self, symbol: str, **fields: Any) -> Result:
        """The verdict, and each leg's clearing price. A trade is priced whatever its verdict."""
        fields = _given(symbol=symbol, **fields)
        order = self._order(fields)
        answer = self._checker.check(order)
        legs, notes = price_trade(self._checker, order, fields)
        return Result(priced(answer, self.revision, legs, notes))

    def _order(self, fields: Mapping[str, Any]) -> Order:
        for name in ("revision", "known_at"):
            if name in fields:
                raise BadInput(**{name: f"This file holds revision {self.revision} alone. Load another for another."})
        return read_order(fields, self.book, self.today())

    def _check(self, **fields: Any) -> Result:
        """Reads the whole order, and so names every fault."""
        return self._result(self._checker.check(self._order(_given(**fields))))

    def _result(self, answer: Answer) -> Result:
        if (result := self._results.get(id(answer))) is None:
            if len(self._results) >= RESULTS_KEPT:
                self._results.clear()
            # The result holds its answer, so no other answer can take that identity.
            result = self._results[id(answer)] = Result(checked(answer, self.revision), answer)
        return result


def load(source: str | os.PathLike[str] | bytes, *, name: str = "") -> Rules:
    """The rules in a file, given as its path or its bytes. Raises BadRulebook, which calls the file `name`."""
    if isinstance(source, (bytes, bytearray, memoryview)):
        return Rules(*read_rulebook(bytes(source), name or "The rulebook"))
    return Rules(*read_rulebook(Path(source).read_bytes(), name or os.fspath(source)))


def _given(**fields: Any) -> dict[str, Any]:
    """The fields that have a value. A decimal is written out, because the API reads no exponent."""
    given = {name: value for name, value in fields.items() if value is not None}
    return given | {name: f"{value:f}" for name, value in given.items() if isinstance(value, Decimal)}
