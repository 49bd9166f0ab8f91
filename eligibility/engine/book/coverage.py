"""On which days each code's terms are known, from the spans, sightings and starts on record."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from datetime import date
from operator import attrgetter
from typing import NamedTuple

from ..market.calendars import DAY
from ..market.grouping import by_code
from ..market.messages import Message
from ..market.products import Code
from ..market.prose import unique
from ..market.trade_types import TradeType
from ..market.vocabulary import Certainty, Venue
from .caveats import Coverage, CoverageKind
from .rule_index import RuleIndex
from .rules import Rule

DAY_KNOWN = attrgetter("day")


class KnownDay(NamedTuple):
    """A trade date on which a code's terms are on record. Without `rules`, it is known not to have been listed."""

    day: date
    coverage: Coverage
    rules: tuple[Rule, ...]

    def rules_at(self, venue: Venue) -> tuple[Rule, ...]:
        return tuple(rule for rule in self.rules if venue in rule.venues)

    @property
    def sources(self) -> tuple[str, ...]:
        return unique(source for rule in self.rules for source in rule.sources) or self.coverage.sources


class GapSides(NamedTuple):
    """The nearest knowledge before a day, and the nearest after it."""

    before: KnownDay | None
    after: KnownDay | None


class CoverageIndex:
    def __init__(self, book: RuleIndex) -> None:
        self._book = book
        self._coverage = by_code(book.codes, book.coverage, Coverage.concerns)
        self._types = {code.type for code in book.codes}
        self._ends: dict[tuple[Code | None, Venue], list[KnownDay]] = {}

    def of(self, code: Code) -> list[Coverage]:
        """Every span, sighting and start whose scope holds the code."""
        return self._coverage.get(code, [])

    def covering(self, code: Code, day: date, venue: Venue | None = None) -> Coverage | None:
        """The coverage that makes a code's terms known on a day: at one venue or, without one, at any."""
        for coverage in self.of(code):
            if day in coverage.period and (venue is None or coverage.applies_at(venue)):
                return coverage
        return None

    def start_after(self, code: Code, day: date) -> Coverage | None:
        """The start which shows that a code was not yet listed, at any venue."""
        starts = (each for each in self.of(code) if each.kind is CoverageKind.START and day < each.period.first)
        return next(starts, None)

    def covering_at(self, code: Code | None, day: date, venue: Venue, exchange: str = "") -> list[Coverage]:
        """What makes an answer definite. A code that is not on record must be absent from every exchange's table.

        With `exchange`, it is known to belong there. Before gaps had two sides, any one table was enough.
        """
        if code:
            found = self.covering(code, day, venue) or self.start_after(code, day)
            return [found] if found else []
        tables = self._tables_on(day)
        others = set(self._book.exchanges) - {table.exchange for table in tables}
        if not self._book.leans_in_gaps or all(self._is_yet_to_adopt(name, day) for name in others):
            return tables
        return [table for table in tables if table.exchange == exchange]

    def _is_yet_to_adopt(self, exchange: str, day: date) -> bool:
        """Whether the exchange's next table is the one with which its rules began."""
        later = [table for table in self._book.coverage_of(exchange) if table.period.first > day]
        return bool(later) and min(later, key=lambda table: table.period.first).rules_began

    def _tables_on(self, day: date) -> list[Coverage]:
        return list(filter(None, (self._book.coverage_on(exchange, day) for exchange in self._book.exchanges)))

    def sides(self, code: Code | None, day: date, venue: Venue) -> GapSides:
        if (code, venue) not in self._ends:
            self._ends[code, venue] = sorted(self._known_ends(code, venue), key=DAY_KNOWN)
        ends = self._ends[code, venue]
        earlier = ends[: bisect_left(ends, day, key=DAY_KNOWN)]
        later = ends[bisect_right(ends, day, key=DAY_KNOWN) :]
        return GapSides(earlier[-1] if earlier else None, later[0] if later else None)

    def _known_ends(self, code: Code | None, venue: Venue) -> Iterable[KnownDay]:
        """The first and last trade dates of all the coverage of a code at a venue."""
        book = self._book
        for coverage in self.of(code) if code else self._whole_tables:
            days = [book.calendar.on_or_after(coverage.period.first)]
            if not coverage.period.is_open:
                days.append(self.last_day_of(coverage))
            for day in days:
                if day in coverage.period and coverage.applies_at(venue) and self.covering_at(code, day, venue):
                    yield KnownDay(day, coverage, tuple(book.rules_on(code, day)) if code else ())

    def last_day_of(self, coverage: Coverage) -> date:
        return date.max if coverage.period.is_open else self._book.calendar.shift(coverage.period.last + DAY, -1)

    @property
    def _whole_tables(self) -> list[Coverage]:
        return [each for each in self._book.coverage if each.is_whole_table]

    def so_far(self, code: Code | None, day: date) -> list[Coverage]:
        """What had begun by a day."""
        relevant = self.of(code) if code else self._whole_tables
        return [each for each in relevant if each.period.first <= day]

    def last_sighting(self, code: Code, day: date) -> date | None:
        """For a day in a gap: the sighting with which the code's rules stop. That was no end to its listing."""
        sighted = [each.period.last for each in self.of(code) if each.is_sighting]
        if self._book.leans_in_gaps or not sighted or self.covering(code, day):
            return None
        begun = (rule.period for rule in self._book.rules_of(code) if rule.period.first <= day)
        last_day = max((period.last for period in begun), default=day)
        return last_day if last_day < day and last_day in sighted else None

    def is_dated(self, code: Code, day: date) -> bool:
        """Whether a difference that first shows on this day is known to have taken effect on it."""
        current = [each for each in self.of(code) if day in each.period]
        if not current:
            return not self.last_sighting(code, day)
        if any(each.rules_began or each.kind is CoverageKind.START for each in current):
            return True
        eve = self._book.calendar.shift(day, -1)
        if not (earlier := self.covering(code, eve)):
            return False
        # An inferred span keeps a product's old name to its end, so the next table's new name may be older.
        is_after_inference = earlier.certainty is Certainty.INFERRED and day not in earlier.period
        return not is_after_inference or code.product.name_on(eve) == code.product.name_on(day)

    def known_until(self, code: Code, day: date, venue: Venue) -> date | None:
        """The last trade date of the coverage that a code has on a day, or None in a gap.

        Rules that run on through their gaps, as they did before gaps had two sides, are never out of date.
        """
        if not (self._book.leans_in_gaps and self.of(code)):
            return None if self.last_sighting(code, day) else date.max
        if start := self.start_after(code, day):
            return self._book.calendar.shift(start.period.first, -1)
        current = (each for each in self.of(code) if day in each.period and each.applies_at(venue))
        return max(map(self.last_day_of, current), default=None)

    def began_on(self, code: Code, day: date) -> bool:
        """Whether the record says that a code's rules took effect on this day."""
        firsts = (each for each in self.of(code) if self._book.calendar.on_or_after(each.period.first) == day)
        return any(each.rules_began or each.kind is CoverageKind.START for each in firsts)

    def has_known_end(self, rule: Rule) -> bool:
        """Whether a rule stopped on its last date, and not merely the record of it."""
        following = self._book.day_after(rule.period)
        return bool(self.covering(rule.code, following)) and self.is_dated(rule.code, following)

    def gap(self, code: Code | None, day: date, venue: Venue, exchange: str = "") -> GapSides | None:
        """The sides by which a day in a gap is judged. Past the record's end, rules that run on are the last known."""
        if not self._book.leans_in_gaps or self.covering_at(code, day, venue, exchange):
            return None
        found = self.sides(code, day, venue)
        if code and day > code.period.last and len(self._book.by_root[code.root]) > 1:
            # The code has passed to another product, on a day that is not on record.
            found = found._replace(after=None)
        runs_on = code and self._book.rules_on(code, day)
        return found if found.after or (found.before and not runs_on) else None

    def types_on(self, day: date) -> list[TradeType]:
        """The types with codes of their own, as far as the whole tables of a day hold them."""
        tables = self._tables_on(day)
        held = [kind for kind in TradeType if kind in self._types and not kind.traits.uses_futures_symbol]
        return [kind for kind in held if any(table.holds_type(kind) for table in tables)] or held

    def gap_words(self, code: Code | None, day: date, venue: Venue) -> str:
        """What is not on record, as the start of a sentence."""
        if not code:
            return Message("The table for {day} is not on record", day=day)
        if self.covering(code, day):
            template = "Whether {root} could trade {where} on {day} is not on record"
            return Message(template, root=code.root, where=venue.phrase, day=day)
        exchange = code.product.exchange
        part = f"{exchange} {code.type.label}" if self._book.coverage_on(exchange, day) else exchange
        return Message("The {part} table for {day} is not on record", part=part, day=day)
