"""A review's leads as CSV, XLSX and JSON, a row for each."""

from collections.abc import Callable, Sequence
from datetime import UTC, date
from decimal import Decimal
from typing import IO, TypedDict

import orjson

from eligibility.engine.market.vocabulary import Certainty
from eligibility.tabular.workbook import Workbook
from eligibility.tabular.writing import write_csv

from . import summary
from .leads import Kind, Lead
from .review import Review


class LeadValues(TypedDict):
    kind: Kind
    trade_date: date
    owner: str
    contract: str
    net_lots: int
    lots_before: int | None
    lots_in_period: int | None
    price_before: Decimal | None
    price_in_period: Decimal | None
    settlement: Decimal | None
    days_repeated: int
    accounts: str
    marker: str | None
    period_from: str | None
    period_to: str | None
    period_certainty: Certainty | None
    period_sources: str | None
    symbol: str | None
    trade_id: str | None
    buy_lines: str | None
    sell_lines: str | None
    message: str


_COLUMNS = tuple(LeadValues.__annotations__)


def _values(review: Review, lead: Lead) -> LeadValues:
    period = lead.period
    edges = [f"{each.astimezone(UTC):%Y-%m-%dT%H:%M:%S}Z" for each in (period.starts, period.ends)] if period else []
    return {
        "kind": lead.kind,
        "trade_date": lead.trade_date,
        "owner": lead.owner,
        "contract": lead.contract,
        "net_lots": lead.net_lots,
        "lots_before": lead.lots_before,
        "lots_in_period": lead.lots_in_period,
        "price_before": lead.price_before,
        "price_in_period": lead.price_in_period,
        "settlement": lead.settlement,
        "days_repeated": lead.days_repeated,
        "accounts": "; ".join(lead.accounts),
        "marker": lead.marker or None,
        "period_from": edges[0] if edges else None,
        "period_to": edges[1] if edges else None,
        "period_certainty": period.certainty if period else None,
        "period_sources": "; ".join(period.sources) if period else None,
        "symbol": lead.symbol or None,
        "trade_id": lead.trade_id or None,
        "buy_lines": _lines(review, lead.bought),
        "sell_lines": _lines(review, lead.sold),
        "message": " ".join(filter(None, (summary.in_words(lead), period and period.note, summary.NOT_A_VERDICT))),
    }


def _lines(review: Review, places: Sequence[tuple[int, int]]) -> str | None:
    files = review.files.files
    return "; ".join(f"{files[file].source.name}:{line}" if files[1:] else str(line) for file, line in places) or None


def _write_csv(review: Review, output: IO[bytes]) -> None:
    output.write(write_csv([_COLUMNS, *([*_values(review, lead).values()] for lead in review.leads)]).encode())


def _write_json(review: Review, output: IO[bytes]) -> None:
    content = {
        "results": [_values(review, lead) for lead in review.leads],
        "revision": review.viewpoint.revision.number,
        "meaning": summary.NOT_A_VERDICT,
        "thresholds": review.thresholds._asdict(),
        "rule_524_fills": review.fills_by_code.total(),
        "futures_fills": review.futures_fills,
        "unread_rows": review.unread_rows,
        "not_reviewed": summary.not_reviewed(review),
        "warnings": summary.warnings(review),
        "notes": summary.assumptions(review),
    }
    output.write(orjson.dumps(content, default=lambda price: f"{price:f}"))


def _write_xlsx(review: Review, output: IO[bytes]) -> None:
    with Workbook(output) as workbook:
        workbook.list_sheet("Leads", _COLUMNS, ([*_values(review, lead).values()] for lead in review.leads))
        about = workbook.list_sheet("Summary", ["Summary"], ([line] for line in summary.as_lines(review)))
        about.set_column(0, 0, 160)


WRITERS: dict[str, Callable[[Review, IO[bytes]], None]] = {"csv": _write_csv, "xlsx": _write_xlsx, "json": _write_json}
