"""One review: the leads in some trade files, and what could not be reviewed."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from eligibility.blotter.audit import AuditContext
from eligibility.blotter.checking.accounting import Accounting
from eligibility.blotter.file_set import FileSet
from eligibility.blotter.parsing.moments import as_datetime
from eligibility.blotter.parsing.settlements import read_settlements
from eligibility.blotter.traced import Trace
from eligibility.engine.checking.breakpoints import Breakpoints
from eligibility.engine.checking.fields import read_fields, values_of
from eligibility.engine.checking.orders import decimal_price
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.products import Code
from eligibility.tabular.given import NAME_READERS, Given
from eligibility.tabular.options import Options

from .fill_store import FillStore
from .fills import FileFills
from .leads import Kind, Lead, Thresholds, as_legs, offsets, self_matches
from .owners import read_owners
from .thresholds import THRESHOLD_FIELDS

NO_ACCOUNT = "(no account)"


class Fill(NamedTuple):
    """One fill behind a lead. For a spread, `lots` are those of the lead's month."""

    file: str
    line: int
    time: datetime
    account: str
    symbol: str
    # Bought is positive.
    lots: int
    is_rule_524: bool
    # A future's price in its quoting unit, where that can be told. `written` is any fill's, as its file has it.
    price: float | None
    written: str
    trade_id: str


class Review:
    """Open one with `reviewing`. `inputs` has the trade files as `file`, and may have `owners` and `settlements`."""

    def __init__(
        self, viewpoint: AuditContext, inputs: Mapping[str, Given], fields: Mapping[str, Any], folder: Path
    ) -> None:
        options, names = Options.read(fields), read_fields(fields, NAME_READERS)
        self.viewpoint, self.thresholds = viewpoint, Thresholds(**values_of(fields, THRESHOLD_FIELDS))
        self.trace = Trace("review", inputs, options, rulebook=fields.get("rulebook"), **names)
        self.owners = read_owners(inputs["owners"].sources) if "owners" in inputs else {}
        book, prices = viewpoint.book, inputs.get("settlements")
        self._settlements = prices and read_settlements(
            prices.content, options, viewpoint.day.year, book.by_root, book.codes
        )
        self.files = FileSet(inputs["file"].sources, replace(options, wants_fills=True))
        self._store = FillStore(folder, sum(file.source.size for file in self.files.files))
        self.accounts: set[str] = set()
        # The Rule 524 fills by code and trade date, the futures fills, and the other rows.
        self.fills_by_code: Counter[tuple[Code, date]] = Counter()
        self.futures_fills = 0
        self.left_out: Counter[str] = Counter()
        # What may be a fill and could not be read: how many rows, and the first few of each file in words.
        self.unread_rows = 0
        self.unread: list[str] = []
        self.notes: list[str] = []
        self._read(options)
        self.leads = self._find_leads()

    @property
    def command(self) -> str:
        """The command that repeats this review."""
        thresholds = {name: str(value) for name, value in self.thresholds._asdict().items()}
        return self.trace.command(**thresholds, revision=self.viewpoint.revision.number)

    def _read(self, options: Options) -> None:
        book, steps = self.viewpoint.book, Breakpoints(self.viewpoint.book)
        is_one_file = len(self.files.files) + len(self.files.refused) == 1
        for place, file in enumerate(self.files.files):
            reader = FileFills(file, options, book, steps, self.viewpoint.day)
            for fills in reader.batches():
                self._add(fills, place)
            doubts = [doubt for doubt in file.doubts if doubt.field not in ("price", "ticks", "venue")]
            prefix = "" if is_one_file else f"{file.source.name}: "
            self.left_out += reader.left_out
            self.unread_rows += reader.unread_rows + len(doubts)
            self.unread += (prefix + each for each in (*doubts, *reader.unread))
            self.notes += (*file.notes, *reader.accounting.notes)
        accounting = Accounting(book)
        for refusal in self.files.refused:
            hits = [hit.results["message"][0] for hit in accounting.hits_in_refused(refusal, 1)]
            self.unread_rows, self.unread = self.unread_rows + len(hits), self.unread + hits
        self.notes = list(dict.fromkeys((*self.notes, *accounting.notes)))

    def _add(self, fills: pl.DataFrame, place: int) -> None:
        owner = pl.col("account").replace({**self.owners, "": NO_ACCOUNT})
        self._store.add(fills.with_columns(owner=owner, file=pl.lit(place, pl.Int64)))
        self.accounts.update(fills["account"].unique())
        at_a_reference = fills.select("code", "day").filter(fills["is_rule_524"])
        self.futures_fills += fills.height - at_a_reference.height
        for code, day, number in at_a_reference.group_by("code", "day").len().rows():
            self.fills_by_code[self.viewpoint.book.codes[code], day] += number

    def _find_leads(self) -> list[Lead]:
        leads: list[Lead] = []
        for part in self._store.parts():
            leads += (*offsets(self.viewpoint.book, part, self.thresholds), *self_matches(part))
        by_owner = grouped(leads, lambda lead: (lead.kind, lead.owner))
        days = {key: len({lead.trade_date for lead in alike}) for key, alike in by_owner.items()}
        whole = (
            replace(each, days_repeated=days[each.kind, each.owner], settlement=self._settlement(each))
            for each in leads
        )
        return sorted(whole, key=lambda lead: lead.rank)

    def _settlement(self, lead: Lead) -> Decimal | None:
        """A marker is listed under its code's symbol, and a settlement under the future's."""
        if not self._settlements or lead.kind is not Kind.OFFSET_AT_CLOSE:
            return None
        book = self.viewpoint.book
        root, month = book.legs_of(lead.contract, lead.trade_date)[0]
        codes = book.codes_of(book.by_symbol[root])
        code = next((each for each in codes if lead.marker in (each.marker, each.root)), codes[0])
        symbol = code.symbol(month) if lead.marker and month else lead.contract
        written = self._settlements.of(symbol, lead.trade_date)
        return code.product.in_quoting_unit(decimal_price("settlements", written, code)) if written else None

    def fills_behind(self, leads: Sequence[Lead]) -> list[list[Fill]]:
        """For each lead, in order of time: the owner's fills that day at its settlement or marker, and in the future.

        For a self-match they are all of the owner's fills in that instrument or its nearby future.
        """
        if not leads:
            return []
        days = pl.DataFrame({"owner": [lead.owner for lead in leads], "day": [lead.trade_date for lead in leads]})
        by_day = (
            as_legs(self._store.of(days))
            .sort("moment", "file", "line")
            .partition_by("owner", "day", "contract", as_dict=True)
        )
        return [self._fills(lead, by_day[lead.owner, lead.trade_date, lead.contract.split("-")[0]]) for lead in leads]

    def _fills(self, lead: Lead, legs: pl.DataFrame) -> list[Fill]:
        is_its_own = pl.col("symbol") == lead.symbol if lead.symbol else pl.col("reference") == lead.marker
        return [
            Fill(
                *(self.files.files[row["file"]].source.name, row["line"], as_datetime(row["moment"]), row["account"]),
                *(row["symbol"], row["lots"], row["is_rule_524"], row["price"], row["written"], row["trade_id"]),
            )
            for row in legs.filter(is_its_own | ~pl.col("is_rule_524")).iter_rows(named=True)
        ]


@contextmanager
def reviewing(viewpoint: AuditContext, inputs: Mapping[str, Given], fields: Mapping[str, Any]) -> Iterator[Review]:
    """`fields` has the audit's options, the thresholds, and the firm and preparer. Raises Unreadable or BadInput.

    The fills are kept in a temporary folder until the block ends.
    """
    with tempfile.TemporaryDirectory(prefix="tasportal-review-") as folder:
        yield Review(viewpoint, inputs, fields, Path(folder))
