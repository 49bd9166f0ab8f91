"""Each lead as the page and the evidence report show it: its figures, its charts and the fills behind it."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from typing import NamedTuple
from zoneinfo import ZoneInfo

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.settlement_periods import DaysPeriod
from eligibility.engine.market.clocks import zone_words
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import cited_in_words, counted, long_date, series
from eligibility.engine.market.vocabulary import Certainty

from . import summary
from .drawing import Drawing
from .leads import Kind, Lead
from .pictures import fills_chart, position_chart
from .review import Fill, Review

FILL_HEAD = ("Row", "Time", "Account", "Symbol", "Side", "Lots", "Price as written", "Trade ID")
_EXCHANGE_CLOCK = ZoneInfo("America/Chicago")
_LONGEST_CELL = 80


class FillList(NamedTuple):
    title: str
    rows: list[list[str]]


class Exhibit(NamedTuple):
    lead: Lead
    title: str
    words: str
    figures: dict[str, str]
    note: str
    drawings: list[Drawing]
    fill_lists: list[FillList]


def exhibits(review: Review, most_leads: int, most_fills: int) -> list[Exhibit]:
    """Of the first leads. Each list of fills is cut at `most_fills`, and then says so. The charts have them all."""
    leads = review.leads[:most_leads]
    made: dict[Lead, Exhibit] = {}
    # One owner's day may hold many self-matches. Its fills are fetched once, and only one day's are held at a time.
    for alike in grouped(leads, lambda one: (one.owner, one.trade_date, one.contract, one.symbol, one.marker)).values():
        [fills] = review.fills_behind(alike[:1])
        made |= {lead: _exhibit(review, lead, fills, most_fills) for lead in alike}
    return [made[lead] for lead in leads]


def trade_dates(review: Review) -> str:
    days = sorted({day for _, day in review.fills_by_code})
    if days[1:]:
        return f"Trade dates {long_date(days[0])} to {long_date(days[-1])}"
    return f"Trade date {long_date(days[0])}" if days else "No trade date was reviewed"


def _exhibit(review: Review, lead: Lead, fills: Sequence[Fill], most: int) -> Exhibit:
    period = lead.period or _period_of_a_match(review.viewpoint.book, lead)
    zone = ZoneInfo(str(period.starts.tzinfo)) if period else _EXCHANGE_CLOCK
    opens = period and period.starts - timedelta(minutes=review.thresholds.minutes_before)
    name = "Instrument" if lead.symbol else "Traded at the marker" if lead.marker else "Traded by TAS"
    if lead.period and opens:
        groups, matched_at = _offset_fills(fills, name, lead.period, opens), None
    else:
        groups = _sides(review, lead, fills)
        matched_at = groups["Bought"][0].time
    drawings = [position_chart(fills, name, zone, period, matched_at)]
    if period and opens and not all(fill.is_rule_524 for fill in fills):
        drawings.append(fills_chart(fills, period, opens, lead))
    names_files = len(review.files.files) > 1
    lists = [
        FillList(_list_title(title, each, most), [_row(lead, fill, zone, names_files) for fill in each[:most]])
        for title, each in groups.items()
        if each
    ]
    title = f"{lead.owner[:_LONGEST_CELL]}, {lead.symbol or lead.contract}, {long_date(lead.trade_date)}"
    return Exhibit(lead, title, summary.in_words(lead), _figures(lead), _note(lead, period, zone), drawings, lists)


def _period_of_a_match(book: Rulebook, lead: Lead) -> DaysPeriod | None:
    """A self-match does not depend on the period, but its charts show it where there is one."""
    root, month = book.legs_of(lead.contract.split("-")[0], lead.trade_date)[0]
    codes = [code for code in book.codes_of(book.by_symbol[root]) if lead.symbol.startswith(code.root)]
    code = max(codes, key=lambda each: len(each.root), default=None)
    return book.settlement_period(code, lead.trade_date, month) if code else None


def _offset_fills(fills: Sequence[Fill], name: str, period: DaysPeriod, opens: datetime) -> dict[str, list[Fill]]:
    futures = [fill for fill in fills if not fill.is_rule_524]
    return {
        name: [fill for fill in fills if fill.is_rule_524],
        "Futures just before the period": [fill for fill in futures if opens <= fill.time < period.starts],
        "Futures in the period": [fill for fill in futures if period.starts <= fill.time < period.ends],
        "Futures at other times, not counted": [fill for fill in futures if not opens <= fill.time < period.ends],
    }


def _sides(review: Review, lead: Lead, fills: Sequence[Fill]) -> dict[str, list[Fill]]:
    def side(places: Sequence[tuple[int, int]], sign: int) -> list[Fill]:
        rows = {(review.files.files[file].source.name, line) for file, line in places}
        return [fill for fill in fills if (fill.file, fill.line) in rows and fill.is_rule_524 and sign * fill.lots > 0]

    return {"Bought": side(lead.bought, 1), "Sold": side(lead.sold, -1)}


def _list_title(title: str, fills: Sequence[Fill], most: int) -> str:
    net = sum(fill.lots for fill in fills)
    words = f"{title}: {counted(len(fills), 'fill')}, net {counted(abs(net), 'lot')} {'sold' if net < 0 else 'bought'}"
    return f"{words}. These are the first {most:,}." if len(fills) > most else words


def _row(lead: Lead, fill: Fill, zone: ZoneInfo, names_file: bool) -> list[str]:
    time = fill.time.astimezone(zone)
    clock = f"{time:%Y-%m-%d %H:%M:%S.%f}".rstrip("0").rstrip(".")
    place = f"{fill.file[-_LONGEST_CELL // 2 :]}:{fill.line}" if names_file else str(fill.line)
    symbol, is_bought = fill.symbol, fill.lots > 0
    if "-" in symbol and not lead.symbol:
        # The fill's lots are those of its leg in the lead's month, and a spread's far leg has the other side.
        is_far_leg = symbol.endswith(lead.contract[-3:])
        symbol, is_bought = (
            f"{symbol}, which {'buys' if is_bought else 'sells'} {lead.contract}",
            is_bought != is_far_leg,
        )
    side = "Buy" if is_bought else "Sell"
    cells = place, clock, fill.account, symbol, side, f"{abs(fill.lots):,}", fill.written, fill.trade_id
    return [(cell or "")[:_LONGEST_CELL] for cell in cells]


def _figures(lead: Lead) -> dict[str, str]:
    days = {"Days the owner did this": f"{lead.days_repeated:,}"}
    if lead.kind is Kind.SELF_MATCH:
        return {"Instrument": lead.symbol, "Lots matched": f"{lead.net_lots:,}", **days}
    return {
        "Net position": f"{lead.net_lots:+,}",
        "Lots before": f"{lead.lots_before:,}",
        "Lots in period": f"{lead.lots_in_period:,}",
        "Average before": _price(lead.price_before, "None"),
        "Average in period": _price(lead.price_in_period, "None"),
        "Marker price" if lead.marker else "Settlement": _price(lead.settlement, "Not given"),
        **days,
    }


def _price(price: Decimal | None, otherwise: str) -> str:
    return otherwise if price is None else f"{price:f}"


def _note(lead: Lead, period: DaysPeriod | None, zone: ZoneInfo) -> str:
    accounts = [account[:_LONGEST_CELL] for account in lead.accounts if account]
    parts = [f"Times are {zone_words(zone)}."]
    if period:
        basis = "as the portal reads" if period.certainty is Certainty.INFERRED else "according to"
        sources = series(map(cited_in_words, period.sources)) or "the staff's entry"
        parts += [f"The period is {period.starts:%H:%M:%S} to {period.ends:%H:%M:%S}, {basis} {sources}.", period.note]
    if accounts and accounts != [lead.owner]:
        parts.append(f"Accounts: {series(accounts)}.")
    return " ".join(filter(None, parts))
