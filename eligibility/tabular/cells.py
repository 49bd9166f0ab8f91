"""Reading one table's cells, by the conventions that its other cells show."""

from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from datetime import UTC, date, datetime, time, tzinfo
from decimal import Decimal
from functools import cache, cached_property

from eligibility.engine.checking.fields import in_range
from eligibility.engine.market.fractions import WrittenPrice
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.symbols import require_ascii

from . import dates, numbers
from .options import Options
from .sheet_dates import epoch_of
from .sheets import is_workbook
from .tables import FileTable

EMPTY = frozenset({"", "-", "--", "–", "—", "n/a", "na", "#n/a", "null", "none", "nan"})


def is_empty(text: str) -> bool:
    return text.strip().lower() in EMPTY


def read_code(text: str) -> str:
    """A code that files are joined on. A misspelt one would match nothing, and nobody would notice."""
    require_ascii(text)
    if not text.isalnum():
        raise ValueError(f"{quoted(text)} is not a product or group code.")
    return text.upper()


class Cells:
    def __init__(
        self, table: FileTable, options: Options, date_columns: Sequence[str], number_columns: Sequence[str]
    ) -> None:
        self.table = table
        self.options = options
        self.date_order = cache(lambda: options.date_order or self._shown(date_columns, dates.order_shown_by))
        self.decimal_mark = cache(lambda: options.decimal_mark or self._shown(number_columns, numbers.mark_shown_by))

    @cached_property
    def epoch(self) -> date:
        """The day from which serial dates are counted."""
        return epoch_of(self.table.source) if is_workbook(self.table.source) else dates.EXCEL_EPOCH

    @cached_property
    def _header_zones(self) -> set[tzinfo]:
        return set(filter(None, map(dates.zone_named_in, self.table.header)))

    def day(self, text: str) -> date:
        """A date, less the midnight that spreadsheets add to it."""
        day, clock = dates.split_moment(text)
        if clock and clock.replace(tzinfo=None) != time():
            raise ValueError(f"{quoted(text)} has a time of day. Put that in a column named time.")
        return dates.read_day(day, self.date_order, self.epoch)

    def zone(self, column: str) -> tzinfo | None:
        return dates.zone_named_in(self.table.name_of(column)) or self.options.timezone

    def moment(self, text: str, zone: tzinfo | None, day: date | None = None) -> datetime:
        """A timestamp or, with `day`, a time of day. A FIX timestamp is in UTC, unless the header names its zone."""
        with suppress(ValueError):
            if (moment := datetime.fromisoformat(text)).tzinfo:
                in_range(moment.date())
                return moment
        if dates.FIX_TIME.fullmatch(text.strip()) and zone not in self._header_zones:
            zone = UTC
        return dates.read_moment(text, zone, self.date_order, day, self.epoch)

    def price(self, text: str) -> Decimal:
        # Excel saves with semicolons where commas are decimals.
        by_separator = "comma" if self.table.delimiter == ";" and "," in text else ""

        def mark() -> str:
            if self.decimal_mark() == "comma" and "," not in text and not self.options.decimal_mark:
                # One stray decimal comma must not multiply the other prices by a thousand.
                raise numbers.read_two_ways(text)
            return self.decimal_mark() or by_separator

        return numbers.read_decimal(text, mark)

    def written_price(self, text: str) -> WrittenPrice:
        """A price that may be in fractions, such as 447'2, whose value depends on the product."""
        return numbers.read_fractional(text) or self.price(text)

    def count(self, text: str) -> int:
        return numbers.read_count(text, self.decimal_mark)

    def _shown(self, columns: Sequence[str], convention_of: Callable[[str], str]) -> str:
        """The one convention that the first cells to show any agree on."""
        with closing(self.table.batches()) as batches:
            for batch in batches:
                cells = {cell for column in columns for cell in self.table.column(batch, column)}
                if shown := set(map(convention_of, cells)) - {""}:
                    return shown.pop() if len(shown) == 1 else ""
        return ""
