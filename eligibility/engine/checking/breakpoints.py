"""The days and moments at which a code's answers can change. Between them, orders may be decided together."""

from bisect import bisect_right
from collections.abc import Hashable, Iterable, Iterator
from datetime import date, datetime, time
from functools import cache, lru_cache
from zoneinfo import ZoneInfo

from ..book.caveats import Coverage
from ..book.rulebook import Rulebook
from ..book.rules import Rule
from ..book.turning_days import Dated, turning_days
from ..market.calendars import DAY, NEW_YORK, USUAL_TURN
from ..market.months import Month
from ..market.products import Code
from ..market.vocabulary import FIRST_DATE, Venue

NANOSECONDS = 10**9
_DAYS_KEPT = 4096
Clock = tuple[time, ZoneInfo]


class Breakpoints:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._turning_days = cache(lambda code: sorted(turning_days(book, code, _outlasts_its_day)))
        self._all_turning_days = cache(lambda code: turning_days(book, code))
        self._first_days: dict[Hashable, date] = {}
        self.terms_day = lru_cache(_DAYS_KEPT)(self._find_terms_day)
        self._judging_rules = lru_cache(_DAYS_KEPT)(self._rules_that_judge)
        self.first_alike = cache(self._find_first_alike)
        self._first_roots: dict[Hashable, str] = {}
        self._clocks = cache(self._find_clocks)

    def equivalent_day(self, code: Code | None, day: date) -> date:
        """A trade date that has the same answers as this one, but for the date that they name."""
        if not code or self._is_roll_day(code, day):
            return day
        product, month = code.rolling, Month.of(day)
        near = _months_near(month)
        terms = (
            *(self.terms_day(code, day), code),
            # A rule's months can also move on days of its own, as when the next month joins ahead of a roll.
            *(rule.window(day) for rule in self._judging_rules(code, self.terms_day(code, day))),
            max((each for each in near if product.has_expired(each, day)), default=month),
            *(each for each in near if product.last_trading_day(each) == day),
            product.front_month(day),
        )
        return self._first_days.setdefault(terms, day)

    def _find_terms_day(self, code: Code | None, day: date) -> date:
        """A day with the same rules, hours and minimums as this one. Other months may be eligible on it."""
        if not code or self._has_terms_of_its_own(code, day):
            return day
        return self._first_days.setdefault((code, bisect_right(self._turning_days(code), day)), day)

    def _rules_that_judge(self, code: Code, day: date) -> Iterable[Rule]:
        """The day's own, and those on each side of any venue's gap."""
        gaps = (self._book.coverage_index.gap(code, day, venue) for venue in Venue)
        around = (rule for gap in gaps if gap for known in gap if known for rule in known.rules)
        return dict.fromkeys((*self._book.rules_on(code, day), *around))

    def _is_roll_day(self, code: Code, day: date) -> bool:
        product = code.rolling
        return product.has_calendar and product.roll_day(product.front_month(day)) == day

    def _has_terms_of_its_own(self, code: Code, day: date) -> bool:
        if {day, self._book.calendar.shift(day, 1)} <= self._all_turning_days(code):
            return True
        session = self._book.session(code, Venue.GLOBEX, day)
        is_special = bool(session and (session.specials or session.early_close))
        return is_special or not self._book.calendar.is_business_day(day)

    def _find_first_alike(self, root: str) -> str:
        """The first root that was met with the same hours, on every day and at every venue. Most share theirs."""
        book, codes = self._book, self._book.by_root.get(root, ())
        rows = [(*book.hours_of(code), *book.special_hours_of(code), *book.early_closes_of(code)) for code in codes]
        uses = [(code.period, code.type.traits.uses_futures_symbol) for code in codes] if len(codes) > 1 else []
        ranges = [each for code in codes for minimum in book.minimums_of(code) for each in minimum.main_hours]
        turns = [(code.reference_time, code.type.traits.uses_futures_symbol) for code in codes]
        return self._first_roots.setdefault((*rows, *uses, *ranges, *turns), root)

    def _find_clocks(self, root: str) -> set[Clock]:
        return {(time(), NEW_YORK), USUAL_TURN, *self._clocks_of(self._book.by_root.get(root, ()))}

    def moments(self, root: str, days: Iterable[date]) -> set[int]:
        """When, around these days, an order's trade date, timing or minimum can change. In epoch nanoseconds."""
        around = {day + shift * DAY for day in days for shift in (-1, 0, 1)}
        return {moment for clock in self._clocks(root) for day in around for moment in _strikes(clock, day)}

    def _clocks_of(self, codes: Iterable[Code]) -> Iterator[Clock]:
        book = self._book
        for code in codes:
            if code.reference_time:
                yield code.reference_time
            clock_ranges = [clock_range for minimum in book.minimums_of(code) for clock_range in minimum.main_hours]
            for hours in book.hours_of(code):
                clock_ranges += hours.other_bars
                openings = [(opens, hours.opens_zone or hours.zone) for opens in (hours.opens, hours.sunday_opens)]
                openings += [(special.opens, special.zone) for special in book.special_hours_of(code)]
                openings.append((hours.closes, hours.zone))
                for opens, zone in openings:
                    if opens is not None:
                        yield opens, zone
                        yield (datetime.combine(FIRST_DATE, opens) + hours.random_start).time(), zone
                yield from ((each, hours.zone) for each in (hours.disputed_close, hours.trade_date_turns) if each)
                for early in book.early_closes_of(code):
                    closing = early.closing(FIRST_DATE, hours)
                    yield closing.time(), early.zone if early.closes else hours.zone
            yield from ((special.closes, special.zone) for special in book.special_hours_of(code) if special.closes)
            yield from (
                (edge, clock_range.zone)
                for clock_range in clock_ranges
                for edge in (clock_range.starts, clock_range.ends)
            )


def _outlasts_its_day(row: Dated) -> bool:
    """The days on either side of a day's own schedule are alike. Those on either side of a sighting are not."""
    return row.period.first != row.period.last or isinstance(row, Coverage | Rule | Code)


@lru_cache(maxsize=16_384)
def _strikes(clock: Clock, day: date) -> tuple[int, ...]:
    """When a clock shows a time on a day. If daylight saving skips or repeats it, the hour of the change counts too."""
    moment = datetime.combine(day, *clock)
    moments = [moment]
    if moment.utcoffset() != moment.replace(fold=1).utcoffset():
        moments = [each.replace(fold=fold) for each in (moment, moment.replace(minute=0, second=0)) for fold in (0, 1)]
    return tuple(int(each.timestamp()) * NANOSECONDS + each.microsecond * 1000 for each in moments)


@lru_cache(maxsize=256)
def _months_near(month: Month) -> list[Month]:
    return [month.plus(ahead) for ahead in range(-1, 4)]
