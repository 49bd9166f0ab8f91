"""Each row's moment and trade date, from a date, a timestamp, or a date and a time of day."""

import re
from datetime import date

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.breakpoints import Breakpoints
from eligibility.engine.checking.status_messages import StatusLog
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import BadInput, Venue
from eligibility.tabular.cells import Cells
from eligibility.tabular.dates import split_moment, zone_named_in

from ..trades import TradeFile
from .columns import IS_SOUND, Kept, is_blank, per_distinct, with_fault, with_step
from .moments import as_datetime, with_moments

NAMES_TRADE_DATE = re.compile(r"trad|business|biz|clear|session|75", re.IGNORECASE)
NAMES_CALENDAR_DATE = re.compile(r"order|entry|calendar|exec|transact|sent|creat", re.IGNORECASE)
MIDNIGHT = r"(?:^|[ T,-])(?:00?|12):00(?::00(?:[.,]0+)?)?(?:$|[^0-9:.,])"
UTC_DAY = pl.col("moment").cast(pl.Datetime("ns")).dt.date()
DIFFERS = IS_SOUND & (pl.col("stated") != pl.col("day")).fill_null(False)


class Dating:
    def __init__(
        self, file: TradeFile, cells: Cells, book: Rulebook, steps: Breakpoints, log: StatusLog | None, today: date
    ) -> None:
        self._cells, self._book, self._breakpoints, self._log = cells, book, steps, log
        self._date_header = file.columns.get("trade_date", "")
        time_header = file.columns.get("time", self._date_header)
        self._zone = zone_named_in(time_header) or file.zone or cells.options.timezone
        self.is_dated = not file.columns.keys().isdisjoint(("trade_date", "time"))
        self._default = pl.lit(None if self.is_dated else today, pl.Date)
        # How many times of day were taken to be on another day than their trade date.
        self.evenings = 0
        self._kept = Kept()

    def with_times(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Add `stated`, the date that a row gives, its `moment`, and `near_day`, which is enough to place a year."""
        day, time = pl.col("trade_date_cell"), pl.col("time_cell")
        rows = rows.with_columns(is_stamp=day.str.contains("[0-9]:[0-9]{2}") & ~day.str.contains(MIDNIGHT))
        is_date = ~pl.col("is_stamp") & ~is_blank(day)
        rows = per_distinct(
            rows, ["trade_date_cell"], self._stated, {"stated": pl.Date}, where=is_date, kept=self._kept
        )
        has_time = ~is_blank(time) | time.str.contains("#", literal=True)
        stamp = pl.when(has_time).then(time).when(~is_blank(day), pl.col("stated").is_null()).then(day)
        rows = with_moments(rows.with_columns(stamp=stamp, clock_day="stated"), self._cells, self._zone)
        rows = rows.with_columns(near_day=pl.coalesce("stated", UTC_DAY, self._default))
        undated = pl.lit("The row has neither a date nor a time.")
        return with_fault(rows, pl.col("near_day").is_null(), undated, pl.lit("trade_date"))

    def with_trade_dates(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Add `day`, and `moment_step`. A time of day goes on the calendar day that gives it its stated trade date."""
        rows = self._dated(rows)
        if rows.select(DIFFERS.any()).item():
            rows = self._reconciled(rows)
        return rows.with_columns(day=pl.coalesce("day", "near_day"))

    def _stated(self, text: str) -> tuple[date | None]:
        try:
            clock = split_moment(text)[1]
            return (None if clock and any((clock.hour, clock.minute, clock.second)) else self._cells.day(text),)
        except ValueError as error:
            raise BadInput(trade_date=str(error)) from None

    def _dated(self, rows: pl.DataFrame) -> pl.DataFrame:
        is_timed = IS_SOUND & pl.col("moment").is_not_null()
        rows = per_distinct(rows, ["root"], self._clock, {"clock": pl.String}, kept=self._kept)
        days = rows.lazy().filter(is_timed).group_by("clock").agg(UTC_DAY.unique()).collect()
        steps = {root: self._turning_moments(root, near) for root, near in days.iter_rows()}
        rows = with_step(rows, "moment", "clock", steps)
        keys = ["clock", "is_matched_order", "moment_step"]
        return per_distinct(rows, keys, self._trade_date, {"day": pl.Date}, where=is_timed, kept=self._kept)

    def _clock(self, root: str) -> tuple[str]:
        """A root whose hours are this one's. A status log gives each code moments of its own."""
        return (root if self._log else self._breakpoints.first_alike(root),)

    def _turning_moments(self, root: str, days: list[date]) -> set[int]:
        moments = self._breakpoints.moments(root, days)
        if self._log:
            moments.update(*map(self._log.turning_moments, self._book.by_root.get(root, ())))
        return moments

    def _trade_date(self, root: str, is_matched_order: bool, step: int) -> tuple[date]:
        moment = as_datetime(step)
        return (self._book.trade_date(moment, self._book.code(root, moment.date(), is_matched_order=is_matched_order)),)

    def _reconciled(self, rows: pl.DataFrame) -> pl.DataFrame:
        rows = per_distinct(rows, ["stated", "day"], self._readings, _READINGS, where=DIFFERS)
        rows = rows.with_columns(stated=pl.when("is_calendar_date").then("day").otherwise("stated"))
        keys = ["root", "is_matched_order", "moment_step", "stated"]
        rows = per_distinct(rows, keys, self._days_back, {"days_back": pl.Int32}, where=DIFFERS)
        shift = pl.when(~DIFFERS).then(0).when(pl.col("day") > pl.col("stated")).then(-pl.col("days_back")).otherwise(1)
        before = rows["moment"]
        rows = rows.with_columns(clock_day=pl.col("clock_day") + pl.duration(days=shift))
        rows = self._dated(with_moments(rows, self._cells, self._zone))
        self.evenings += int((rows["moment"] != before).sum())
        # A fill may be reported late, so the trade date that it states stands.
        rows = rows.with_columns(day=pl.when(DIFFERS, "is_fill").then("stated").otherwise("day"))
        keys = ["stamp", "stated", "day"]
        return per_distinct(rows, keys, _refuse_conflict, {}, where=DIFFERS & ~pl.col("may_be_calendar_date"))

    def _days_back(self, root: str, is_matched_order: bool, step: int, stated: date) -> tuple[int]:
        """Monday's evening hours are Sunday's. Its daytime hours after a code's reference time are Friday's."""
        book = self._book
        code = book.code(root, stated, is_matched_order=is_matched_order)
        hours = book.hours_on(code, Venue.GLOBEX, stated) if code else None
        is_evening = book.calendar.trade_date(as_datetime(step)) > stated
        if is_evening or (hours and hours.trades_weekends):
            return (1,)
        return ((stated - book.calendar.shift(stated, -1)).days,)

    def _readings(self, stated: date, day: date) -> tuple[bool, bool]:
        """Whether a date that is not the row's trade date is, and whether it may be, the calendar date of its time."""
        calendar, header = self._book.calendar, self._date_header
        is_eve = day == calendar.shift(stated, 1)
        is_calendar_date = not calendar.is_business_day(stated) or bool(NAMES_CALENDAR_DATE.search(header))
        return is_eve and is_calendar_date, is_eve and not NAMES_TRADE_DATE.search(header)


_READINGS = {"is_calendar_date": pl.Boolean, "may_be_calendar_date": pl.Boolean}


def _refuse_conflict(stamp: str, stated: date, day: date) -> tuple[()]:
    raise BadInput(time=f"{quoted(stamp)} belongs to trade date {day}, not {stated}.")
