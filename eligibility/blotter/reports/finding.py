"""One exception as a compliance officer reads it: the trade, beside the limit that it broke and the rule."""

import re
from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.checking.listing_lookup import listing_status_of
from eligibility.engine.checking.listing_status import ListingStatus
from eligibility.engine.market.clocks import CHICAGO
from eligibility.engine.market.prose import cited_in_words, sentence, series
from eligibility.engine.market.vocabulary import Certainty, Reason, Venue, Verdict

from ..audit import Audit
from ..parsing.moments import as_datetime
from .early_orders import EarlyOrder, early_order, time_words
from .limits import limit_broken, margin
from .paragraphs import Citation, citation

HEAD = ("Trade", "Contract", "Time", "Venue", "Size", "Price", "Limit and finding", "Rule")
# The limit already gives the hours.
_HOURS_AGAIN = re.compile(r"Order entry for .+? is .+?\.(?: |$)")


class Cell(NamedTuple):
    text: str
    # Shown beneath it, each on a line.
    notes: tuple[str, ...] = ()


class Finding(NamedTuple):
    """Its first fields are the cells under HEAD."""

    trade: Cell
    contract: Cell
    time: Cell
    venue: Cell
    size: Cell
    price: Cell
    limit: Cell
    rule: Cell
    early: EarlyOrder | None

    @property
    def cells(self) -> dict[str, Cell]:
        limit = _cell(self.limit.text, *self.limit.notes, self.early.words if self.early else "")
        cells = (self.trade, self.contract, self.time, self.venue, self.size, self.price, limit, self.rule)
        return dict(zip(HEAD, cells, strict=True))


def finding_of(audit: Audit, row: Mapping[str, Any], place: str) -> Finding:
    """`row` is one of the audit's results."""
    book, reason, moment = audit.viewpoint.book, Reason(row["reason"]), row["moment"]
    limit, cited, early, zone = "", Citation(), None, CHICAGO
    by_how_much, message = "", row["message"]
    if status := _status_of(book, row):
        cited = Citation("Rule 524")
        if code := status.code:
            cited = citation(code.product.exchange, code.type, status.day, status.venue, reason)
            hours = book.hours_on(code, status.venue, status.day)
            zone = hours.zone if hours else zone
        if reason.verdict is Verdict.INELIGIBLE:
            limit = limit_broken(book, status, reason, as_datetime(moment) if moment else None) or row["rule"]
            early = early_order(audit, status, row, zone)
            by_how_much = "" if early else margin(book, status, row)
            message = _HOURS_AGAIN.sub("", message)
    order = row["order_id"] and f"Order {row['order_id'][:200]}"
    who = (row[name] and f"{name.capitalize()} {row[name]}" for name in ("account", "operator"))
    ticks = "" if row["ticks"] is None else f"{row['ticks']:+,} tick{'s' * (abs(row['ticks']) != 1)}"
    certainty = Certainty(row["certainty"]) if row["certainty"] else None
    return Finding(
        trade=_cell(row["trade_id"], order, sentence(place), *who),
        contract=_cell(row["symbol"], row["trade_date"] and f"Trade date {row['trade_date']}"),
        time=_cell(time_words(moment, zone) if moment else row["time"] or "Not given"),
        venue=_cell(dict(Venue.choices()).get(row["venue"], row["venue"]) or "Not given"),
        size=_cell(row["quantity"] or "Not given"),
        price=_cell(row["price"] or "Not given", ticks if row["ticks"] else ""),
        limit=Cell(limit, tuple(filter(None, (by_how_much, message)))),
        rule=_cell(
            cited.paragraph,
            cited.note,
            row["sources"] and f"From {series(map(cited_in_words, row['sources'].split('; ')))}.",
            f"{certainty.meaning}." if certainty in (Certainty.INFERRED, Certainty.DISPUTED) else "",
        ),
        early=early,
    )


def _cell(*lines: str) -> Cell:
    text, *notes = [line for line in lines if line] or [""]
    return Cell(text, tuple(notes))


def _status_of(book: Rulebook, row: Mapping[str, Any]) -> ListingStatus | None:
    """None for a row that never reached the check. A future's own symbol that was checked is a Matched Order."""
    if not row["trade_date"]:
        return None
    symbol, day = row["symbol"], date.fromisoformat(row["trade_date"])
    is_matched_order = row["reason"] != Reason.CODE_NOT_LISTED and not book.code_of(symbol, day)
    return listing_status_of(book, symbol, day, Venue(row["venue"]), None, is_matched_order)
