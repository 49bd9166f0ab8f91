"""Leaving out the quotes that say they are of another contract or another trade date."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date, datetime, tzinfo
from typing import Any

from eligibility.engine.checking.fields import by_name, values_of
from eligibility.engine.market.calendars import NEW_YORK
from eligibility.engine.market.months import Month
from eligibility.engine.market.prose import counted, quoted, series
from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.dates import place_in_time, read_day, read_month, split_moment

from .fields import QUOTE_LABELS, QUOTE_MONTH, ROW_TIME
from .questions import Question, order_giving

HEADER_ZONE = "zone of the time column"
MOST_NAMED = 5
EVENING = (
    "The dates were read as calendar dates, so a quote from 17:00 in New York belongs to the next trade date. "
    "If they are trade dates, name the column “Trade date”."
)


def zone_of(row: Mapping[str, Any]) -> tzinfo:
    zone = row.get(HEADER_ZONE)
    return zone if isinstance(zone, tzinfo) else NEW_YORK


class QuoteFilter:
    """Passes the quotes of a question's lead month and trade date, and counts the rest."""

    def __init__(self, question: Question) -> None:
        self.book, self.day = question.viewpoint.book, question.viewpoint.day
        self.primary = question.group.primary.symbol
        self.lead = self.primary + question.month.suffix
        month = replace(QUOTE_MONTH, read=lambda text: read_month(text, "", self.day.year))
        self.fields = QUOTE_LABELS | by_name(month)
        self.other_contracts: Counter[str] = Counter()
        self.other_days: Counter[str] = Counter()
        self.has_evening_quotes = False

    def sift(self, rows: Iterable[tuple[int, Any]], most: int) -> Iterator[tuple[int, Any]]:
        """Raises BadInput for a row that does not say plainly whose it is."""
        for count, (number, row) in enumerate(rows):
            try:
                if count == most:
                    raise ValueError(f"There may be at most {most:,}.")
                if not isinstance(row, dict):
                    raise ValueError("Each is an object with a time.")
                kept = self._kept(row)
            except ValueError as error:
                raise BadInput(quotes=f"Row {number}: {error}") from None
            if kept is not None:
                yield number, kept

    @property
    def left_out(self) -> int:
        return self.other_contracts.total() + self.other_days.total()

    @property
    def notes(self) -> list[str]:
        kinds = ((self.other_contracts, f"contracts other than {self.lead}"), (self.other_days, "other trade dates"))
        notes = [
            f"Left out {counted(found.total(), 'quote')} of {kind}: {_tally(found)}." for found, kind in kinds if found
        ]
        return [*notes, EVENING] if self.has_evening_quotes else notes

    @property
    def nothing_left(self) -> str:
        if not self.left_out:
            return "Give at least one quote."
        return " ".join([f"No quote is for {self.lead} on {self.day}.", *self.notes])

    def _kept(self, row: dict[str, Any]) -> dict[str, Any] | None:
        """The row with its time in full, or None if it is left out."""
        values = values_of(row, self.fields)
        contract = self._contract(values.get("symbol"), values.get("contract_month"))
        if contract != self.lead:
            self.other_contracts[contract] += 1
            return None
        trade_date, calendar_date = values.get("date"), values.get("calendar_date")
        if not (trade_date or calendar_date):
            return row
        moment = self._moment(row, trade_date, calendar_date)
        belongs = self.book.calendar.trade_date(moment) if moment else trade_date
        if moment and (trade_date not in (None, belongs) or calendar_date not in (None, moment.date(), belongs)):
            raise ValueError(f"Its time, {quoted(row['time'])}, belongs to {belongs}, which its date contradicts.")
        if not trade_date and calendar_date != belongs:
            self.has_evening_quotes = True
        if belongs != self.day:
            self.other_days[str(belongs)] += 1
            return None
        return row | {"time": moment.isoformat()} if moment else row

    def _contract(self, symbol: str | None, month: Month | None) -> str:
        """A quote's contract, as the exchange writes it. One that names none is the lead month's."""
        root = self.primary
        if not symbol:
            return root + month.suffix if month else self.lead
        legs = self.book.legs_of(symbol, self.day)
        if len(legs) == 1 and legs[0].root == root:
            months = {each for each in (legs[0].month, month) if each}
            if not months:
                raise ValueError(f"{quoted(symbol)} does not say which month. Write it like {self.lead}.")
            if len(months) > 1:
                raise ValueError(f"{quoted(symbol)} is not the contract month {month}.")
            return root + months.pop().suffix
        return "-".join(leg.root + leg.month.suffix if leg.month else leg.root for leg in legs)

    def _moment(self, row: dict[str, Any], trade_date: date | None, calendar_date: date | None) -> datetime | None:
        """None for a time of day that has only a trade date to place it."""
        text = ROW_TIME.value_of(row.get("time"))
        written, clock = split_moment(text)
        if clock is None:
            raise ValueError(f"{quoted(text)} is not a time. Write it like 10:30:00, or as a full timestamp.")
        near = calendar_date or trade_date or self.day
        day = read_day(written, lambda: order_giving(written, near)) if written else calendar_date
        return place_in_time(day, clock, zone_of(row), text) if day else None


def _tally(found: Counter[str]) -> str:
    named = [f"{name} ({count:,})" for name, count in found.most_common(MOST_NAMED)]
    rest = len(found) - len(named)
    return series([*named, counted(rest, "other")] if rest else named)
