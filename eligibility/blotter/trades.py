"""What every layout's reader gives the audit: a file's rows, with their cells put under the fields' names."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import tzinfo
from enum import StrEnum, auto
from typing import NamedTuple, Self

import polars as pl

from eligibility.tabular.options import PriceUnits
from eligibility.tabular.source import Source

# The prices to which a differential or a basis is added. A type's traits say which is its own.
REFERENCES = ("settlement", "index_close", "opening_quotation", "marker")
FIELDS = (
    *("symbol", "contract_month", "contract_year", "security_type", "type", "position"),
    *("trade_date", "time", "venue", "ticks", "price", "quantity"),
    *REFERENCES,
    *("far_settlement", "account", "operator", "trade_id", "order_id", "side"),
)
# How the remark on such a row ends.
LONE_LEG = "leg whose spread is not in the file"


class Role(StrEnum):
    # Checked in full. Its time is the time of entry.
    ORDER = auto()
    # Checked and priced. Its time gives the trade date, and is not held against entry hours.
    FILL = auto()
    # Known to enter no order, or to repeat one that is checked: a cancel, a total or an acknowledgement.
    SET_ASIDE = auto()
    # Set aside without that knowledge, such as a mass quote. A Rule 524 code or word in it is a doubt.
    UNREAD = auto()


class Doubt(str):
    """Something in a file that could decide a verdict and was not read. Its text says how to settle it."""

    # The field that it could be, such as "price".
    field: str

    def __new__(cls, text: str, field: str = "") -> Self:
        doubt = super().__new__(cls, text)
        doubt.field = field
        return doubt


class Trades(NamedTuple):
    """Some rows of a file, in two frames of one height. Cells are text, and a blank one is empty and never null.

    `cells` has the file's own columns, named by their place: "0", "1" and so on.
    `fields` has `line`, `role`, `remark` (why the row is set aside), `fault` (why it cannot be read), and those of
    FIELDS that the file has. A reader words its layout's venues and types as the check does, and drops signs
    from quantities. Where `cells` is only an extract, as of a FIX message, `fields` also has the rest as `unread`.
    Where a price may be the average of several fills, `is_average` says so.
    """

    cells: pl.DataFrame
    fields: pl.DataFrame
    # The share of the file that has been read, where that is known.
    progress: float = 0.0


class UnreadPart(NamedTuple):
    """A sheet, a section or some lines that were set aside. A Rule 524 code or word in them is a doubt."""

    # Such as “The sheet “Notes””.
    name: str
    # Each line's number and text. Each call starts from the top.
    lines: Callable[[], Iterable[tuple[int, str]]]
    # How to have it read.
    advice: str = ""


@dataclass(frozen=True)
class TradeFile:
    source: Source
    # Such as “CME order audit trail”.
    layout: str
    header: Sequence[str]
    # The header of the column from which each field is read.
    columns: Mapping[str, str]
    # Each call starts from the top.
    batches: Callable[[], Iterator[Trades]]
    # What the layout itself settles. The user's options fill in the rest.
    price_units: PriceUnits | None = None
    zone: tzinfo | None = None
    delimiter: str = ""
    # What was assumed about the file.
    notes: Sequence[str] = ()
    # With any of these, no row is eligible.
    doubts: Sequence[Doubt] = ()
    # The headers of other columns that the layout consults, such as a message's type.
    also_read: Sequence[str] = ()
    unread_parts: Sequence[UnreadPart] = ()

    @property
    def unread(self) -> list[str]:
        return [name for name in self.header if name and name not in (*self.columns.values(), *self.also_read)]
