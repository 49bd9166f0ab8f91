"""Each row's instrument check, and the verdict that it gives the row."""

from datetime import date
from decimal import Decimal
from functools import lru_cache

import polars as pl

from eligibility.engine.book.hours import Timing
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.checking.check import open_check
from eligibility.engine.checking.instrument_check import InstrumentCheck
from eligibility.engine.checking.listing_lookup import listing_status_of
from eligibility.engine.checking.listing_status import ListingStatus
from eligibility.engine.checking.pricing import NotPriced, Pricer
from eligibility.engine.checking.status_messages import StatusLog
from eligibility.engine.market.messages import with_argument
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue

from ..parsing.columns import IS_SOUND, per_distinct, with_step
from ..parsing.moments import as_datetime

CHECKS_KEPT = 8192
TERMS = {
    **{"max_ticks": pl.Int64, "sides_differ": pl.Boolean, "rule": pl.String},
    **{"is_spread": pl.Boolean, "tick": pl.String, "convention": pl.Int64},
    **{"near_symbol": pl.String, "far_symbol": pl.String, "basis": pl.String, "unpriced": pl.String},
}
TIME = {"timing": pl.Int8, "minimum_hours": pl.String, "decided_by_log": pl.Boolean}
ANSWER = dict.fromkeys(("reason", "certainty", "likely", "unchecked", "sources", "message"), pl.String)
# It stands for the day in a message. No symbol or text of the record can hold a control character.
_DAY = "\x1f"


class InstrumentChecks:
    """The checks of the batch in hand. A row's `check` is its place among them, and equivalent days share one."""

    def __init__(self, book: Rulebook, log: StatusLog | None) -> None:
        self._book, self._log = book, log
        self._opened = lru_cache(CHECKS_KEPT)(self._open)
        self._checks: list[InstrumentCheck] = []

    def with_checks(self, rows: pl.DataFrame) -> pl.DataFrame:
        def enter(*key: object) -> tuple[object, ...]:
            check, terms = self._opened(*key)
            self._checks.append(check)
            return len(self._checks) - 1, *terms

        self._checks = []
        usual = {kind.value: kind.traits.usual_venue.value for kind in TradeType}
        rows = rows.with_columns(venue=pl.coalesce("venue", pl.col("type").replace(usual), pl.lit(Venue.GLOBEX.value)))
        keys = ["symbol", "equivalent_day", "venue", "position", "is_matched_order"]
        return per_distinct(rows, keys, enter, {"check": pl.Int32, **TERMS})

    def pricer(self, check: int) -> Pricer:
        return Pricer.of(self._book, self._checks[check].status)

    def with_answers(self, rows: pl.DataFrame) -> pl.DataFrame:
        """One row is put to the check for each group that lies between the same steps of price, size and time."""
        is_timed = IS_SOUND & pl.col("moment").is_not_null()
        keys = ["code", "venue", "equivalent_day", "moment_step", "is_fill"]
        rows = per_distinct(rows, keys, self._time, TIME, sample=["check", "moment"], where=is_timed, by_name=True)
        sizes = {place: steps for place, check in enumerate(self._checks) if (steps := check.quantity_steps)}
        is_whole_basis = ~pl.col("has_range") & pl.col("ticks").is_not_null()
        is_within_range = (is_whole_basis | (pl.col("ticks").abs() <= pl.col("max_ticks"))).fill_null(False)
        is_plain = is_within_range & ~pl.col("sides_differ")
        rows = with_step(rows, "quantity", "check", sizes).with_columns(
            odd_price=pl.when(~is_plain).then(pl.coalesce("differential", pl.col("ticks").cast(pl.String))),
            is_priced=pl.col("differential").is_not_null(),
        )
        keys = ["check", "timing", "minimum_hours", "quantity_step", "odd_price", "is_priced"]
        sample = ["ticks", "differential", "quantity", "moment"]
        rows = per_distinct(rows, keys, self._answer, ANSWER, sample=sample, by_name=True)
        rows = rows.with_columns(trade_date=pl.col("day").cast(pl.String))
        return rows.with_columns(message=pl.col("message").str.split(_DAY).list.join(pl.col("trade_date")))

    def _open(
        self, symbol: str, day: date, venue: str, position: int | None, is_matched_order: bool
    ) -> tuple[InstrumentCheck, tuple[object, ...]]:
        check = open_check(
            self._book, listing_status_of(self._book, symbol, day, Venue(venue), position, is_matched_order)
        )
        max_ticks = check.max_ticks if check.status.rule else None
        return check, (max_ticks, check.status.sides_differ_on_price, _rule_words(check), *self._pricing(check))

    def _pricing(self, check: InstrumentCheck) -> tuple[object, ...]:
        try:
            pricer = Pricer.of(self._book, check.status)
        except NotPriced as reason:
            return False, None, None, None, None, None, str(reason)
        near, far = [*pricer.references, None][:2]
        tick = f"{pricer.tick:f}" if pricer.tick else None
        return far is not None, tick, hash(pricer.conventions), near, far, pricer.basis, None

    def _time(self, *, is_fill: bool, check: int, moment: int, **other_keys: object) -> tuple[int, str, bool]:
        opened, when, nanoseconds = self._checks[check], as_datetime(moment), moment % 1000
        minimum_hours = str(opened.minimum_hours(when))
        if is_fill:
            return Timing.NOT_GIVEN.value, minimum_hours, False
        is_logged = bool(self._log and opened.is_decided_by(self._log, when, nanoseconds))
        return opened.timing(when, self._log, nanoseconds).value, minimum_hours, is_logged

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
        return *map(str, words), with_argument(answer.message, "day", _DAY)


def _rule_words(check: InstrumentCheck) -> str:
    if sides := {side.judged_by.day: side for side in check.status.sides if side.judged_by}:
        return ". ".join(f"On {day}: {_grounds_words(side) or 'not listed'}" for day, side in sides.items())
    return _grounds_words(check.status)


def _grounds_words(status: ListingStatus) -> str:
    return "; ".join(map(_terms_of, status.grounds))


@lru_cache(maxsize=1024)
def _terms_of(rule: Rule) -> str:
    venues = ", ".join(venue.label for venue in rule.venues)
    terms = f"Months: {rule.selection.words}. Spreads: {rule.spread_words}. Range: {rule.range_words}"
    return f"{rule.code.root} ({venues}). {terms}"
