"""Each row's instrument check, and the verdict that it gives the row.

Instruments with the same terms share one check, whatever their months and days: CLTG27 on Monday and CLTH27 on Friday
are both outrights under one rule. Its messages are kept with marks for the name and the day, which each row fills in.
"""

from collections.abc import Hashable
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache

import polars as pl

from eligibility.engine.book.hours import Timing
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.checking.breakpoints import NANOSECONDS, Breakpoints
from eligibility.engine.checking.check import open_check
from eligibility.engine.checking.instrument_check import InstrumentCheck
from eligibility.engine.checking.listing_lookup import listing_status_of
from eligibility.engine.checking.listing_status import ListingStatus
from eligibility.engine.checking.pricing import NotPriced, Pricer, references_of
from eligibility.engine.checking.status_messages import PAST_A_CLOSE, StatusLog
from eligibility.engine.market.messages import with_arguments
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue

from ..parsing.columns import IS_SOUND, Kept, per_distinct, with_step
from ..parsing.moments import as_datetime

CHECKS_KEPT = 8192
# An order that is entered in the last moment before the close may be filled just after it.
_FILL_DELAY = NANOSECONDS
_INSTRUMENT = {"check": pl.Int32, "name": pl.String, "near_symbol": pl.String, "far_symbol": pl.String}
TERMS = {
    **{"max_ticks": pl.Int64, "sides_differ": pl.Boolean, "rule": pl.String},
    **{"is_spread": pl.Boolean, "tick": pl.String, "convention": pl.Int64, "basis": pl.String, "unpriced": pl.String},
}
TIME = {"timing": pl.Int8, "minimum_hours": pl.Int64, "decided_by_log": pl.Boolean, "is_late": pl.Boolean}
ANSWER = dict.fromkeys(("reason", "certainty", "likely", "unchecked", "sources", "message"), pl.String)
# No symbol or text of the record can hold a control character.
_MARKS = {"name": "\x1e", "day": "\x1f"}


class InstrumentChecks:
    """The checks of a whole audit. A row's `check` is its place among them."""

    def __init__(self, book: Rulebook, log: StatusLog | None) -> None:
        self.book, self.log, self.breakpoints = book, log, Breakpoints(book)
        self._forget()

    def _forget(self) -> None:
        self._checks: list[InstrumentCheck] = []
        self._pricers = cache(lambda place: Pricer.of(self.book, self._checks[place].status))
        self._places: dict[Hashable, int] = {}
        self._kept = Kept()

    def with_checks(self, rows: pl.DataFrame) -> pl.DataFrame:
        if len(self._checks) > CHECKS_KEPT:
            self._forget()
        usual = {kind.value: kind.traits.usual_venue.value for kind in TradeType}
        rows = rows.with_columns(venue=pl.coalesce("venue", pl.col("type").replace(usual), pl.lit(Venue.GLOBEX.value)))
        keys = ["symbol", "equivalent_day", "venue", "position", "is_matched_order"]
        rows = per_distinct(rows, keys, self._instrument, _INSTRUMENT, kept=self._kept)
        return per_distinct(rows, ["check"], self._terms_of, TERMS, kept=self._kept)

    def pricer(self, check: int) -> Pricer:
        return self._pricers(check)

    def with_answers(self, rows: pl.DataFrame) -> pl.DataFrame:
        """One row is put to the check for each group that lies between the same steps of price, size and time."""
        is_timed = IS_SOUND & pl.col("moment").is_not_null()
        is_on_the_edge = pl.col("is_fill") & (pl.col("moment") - pl.col("moment_step") < _FILL_DELAY)
        rows = rows.with_columns(is_on_the_edge=is_on_the_edge)
        keys = ["is_fill", "is_on_the_edge", "clock", "is_matched_order", "venue", "day", "moment_step"]
        rows = per_distinct(rows, keys, self._time, TIME, sample=["check", "moment"], where=is_timed, kept=self._kept)
        blocks = rows["check"].filter(rows["venue"] == Venue.BLOCK.value).unique().drop_nulls()
        rows = with_step(rows, "quantity", "check", {place: self._checks[place].quantity_steps for place in blocks})
        is_whole_basis = ~pl.col("has_range") & pl.col("ticks").is_not_null()
        is_within_range = (is_whole_basis | (pl.col("ticks").abs() <= pl.col("max_ticks"))).fill_null(False)
        is_plain = is_within_range & ~pl.col("sides_differ")
        rows = rows.with_columns(
            odd_price=pl.when(~is_plain).then(pl.coalesce("differential", pl.col("ticks").cast(pl.String))),
            is_priced=pl.col("differential").is_not_null(),
        )
        keys = ["check", "timing", "minimum_hours", "quantity_step", "odd_price", "is_priced"]
        sample = ["ticks", "differential", "quantity", "moment"]
        rows = per_distinct(rows, keys, self._answer, ANSWER, sample=sample, by_name=True, kept=self._kept)
        rows = per_distinct(rows, ["day"], lambda day: (str(day),), {"trade_date": pl.String}, kept=self._kept)
        message = pl.col("message").str.replace_all(_MARKS["name"], pl.col("name").fill_null(""), literal=True)
        return rows.with_columns(
            message.str.replace_all(_MARKS["day"], pl.col("trade_date").fill_null(""), literal=True)
        )

    def _instrument(
        self, symbol: str, day: date, venue: str, position: int | None, is_matched_order: bool
    ) -> tuple[object, ...]:
        status = listing_status_of(self.book, symbol, day, Venue(venue), position, is_matched_order)
        terms = self.breakpoints.terms_day(status.code, day), _terms_in(status)
        if (place := self._places.setdefault(terms, len(self._checks))) == len(self._checks):
            self._checks.append(open_check(self.book, status))
        return place, status.name, *[*references_of(status), None, None][:2]

    def _terms_of(self, place: int) -> tuple[object, ...]:
        check = self._checks[place]
        limits = check.max_ticks if check.status.rule else None, check.status.sides_differ_on_price, _rule_words(check)
        try:
            pricer = self.pricer(place)
        except NotPriced as reason:
            return *limits, False, None, None, None, str(reason)
        tick = f"{pricer.tick:f}" if pricer.tick else None
        return *limits, len(pricer.symbols) == 2, tick, hash(pricer.conventions), pricer.basis, None

    def _time(self, is_fill: bool, is_on_the_edge: bool, *values: int) -> tuple[int, int, bool, bool]:
        *_, place, moment = values
        check, when, nanoseconds = self._checks[place], as_datetime(moment), moment % 1000
        minimum_hours = hash(tuple(check.minimum_hours(when))) if check.status.venue is Venue.BLOCK else 0
        if is_fill:
            times = (when, as_datetime(moment - _FILL_DELAY)) if is_on_the_edge else (when,)
            is_late = all(check.timing(each) in PAST_A_CLOSE for each in times)
            return Timing.NOT_GIVEN.value, minimum_hours, False, is_late
        is_logged = bool(self.log and check.is_decided_by(self.log, when, nanoseconds))
        return check.timing(when, self.log, nanoseconds).value, minimum_hours, is_logged, False

    def _answer(
        self,
        *,
        check: int,
        timing: int | None,
        ticks: int | None,
        differential: str | None,
        quantity: int | None,
        moment: int | None,
        **other_keys: object,
    ) -> tuple[object, ...]:
        when, price = as_datetime(moment) if moment else None, Decimal(differential) if differential else None
        answer = self._checks[check].answer(ticks or 0, quantity, Timing(timing or Timing.NOT_GIVEN), when, price)
        words = (
            answer.reason,
            answer.certainty,
            answer.likely or "",
            " ".join(answer.unchecked),
            "; ".join(answer.sources),
        )
        return *map(str, words), with_arguments(answer.message, _MARKS)


def _terms_in(status: ListingStatus) -> Hashable:
    """All that a check and a price take from a status, but for the instrument's name and its day."""
    shape = len(status.legs), "-" in status.name, status.legs[:1] < status.legs[1:], status.names_month
    listing = status.reason, with_arguments(status.message, _MARKS), status.certainty, status.hint, status.sources
    rules = status.rule, *status.grounds, *status.minimums, frozenset(status.situations)
    # A gap's message names the months that each side lists, and its minimum may come from a later rule.
    sides = tuple(
        (
            side.judged_by and side.judged_by.day,
            _terms_in(side),
            *side.positions,
            *(rule.window(side.day) for rule in side.grounds),
        )
        for side in status.sides
    )
    return status.code, status.venue, shape, listing, rules, sides


def _rule_words(check: InstrumentCheck) -> str:
    if sides := {side.judged_by.day: side for side in check.status.sides if side.judged_by}:
        return ". ".join(f"On {day}: {_grounds_words(side) or 'not listed'}" for day, side in sides.items())
    return _grounds_words(check.status)


def _grounds_words(status: ListingStatus) -> str:
    return "; ".join(map(_words_of, status.grounds))


@lru_cache(maxsize=1024)
def _words_of(rule: Rule) -> str:
    venues = ", ".join(venue.label for venue in rule.venues)
    terms = f"Months: {rule.selection.words}. Spreads: {rule.spread_words}. Range: {rule.range_words}"
    return f"{rule.code.root} ({venues}). {terms}"
