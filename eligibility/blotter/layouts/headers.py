"""What a column's name says that it holds."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from eligibility.blotter.trades import FIELDS
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.market.prose import name_key, quoted, series
from eligibility.tabular.dates import split_zone
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout


def _names(field: str) -> list[str]:
    return [name_key(name) for name in (field, *ORDER_FIELDS[field].other_names)]


TIME = "(date)?(time|timestamps?|stamp|ts|at|on)(utc|gmt|local|[ec][sd]?t|ms|ns)?"
ENTERED = "(entry|entered|sent|send|sending|created?|creation|placed?|placing|placement|submit|submitted|submission)"
FILLED = "(trade|traded|fill|filled|exec|executed|execution|deal|done|last)"
PRICE = "(price|px|prc|p)"
AVERAGE = "(avg|average)"
QUANTITY = "(quantity|qty|lots|size|contracts|volume)"
EXCHANGE = "(exec|execution)?(exchange|exch)(name|code|id)?|market|lastmkt|mic|route|destination"
_ID = "(id|number|num|no|ref|reference)"
FILL_TIME = f"{FILLED}({TIME}|t)|(date)?time(of)?{FILLED}|filled|executed"

# Patterns for each field's names, from best to worst. Columns that fit one pattern are rivals.
NAMES: dict[str, Sequence[str]] = {
    "symbol": (
        *_names("symbol")[:-2],
        "(instrument|contract|security|ticker|local|exchange|trading)(symbol|name|code|desc|description)",
        *_names("symbol")[-2:],
        "(product|commodity|globex|root)(code|symbol)|root|commodity",
    ),
    "contract_month": (
        *("contractmonth", "deliverymonth", "maturitymonthyear", "maturity", "expiry", "month"),
        "(contract)?(expiry|expiration|exp|maturity|delivery)(date|month)?|mmy|monthyear|contractperiod|prompt",
    ),
    "contract_year": ("contractyear", "deliveryyear", "year"),
    "security_type": ("(asset|security|sec|instrument|product|contract)(class|category|type|typ)",),
    "type": (
        *_names("type"),
        "(order|ord|transaction|trans|trd|deal|exec|execution|fill|price)(sub)?type",
        "(is)?block(trade|flag)?",
    ),
    "position": ("monthposition", "position"),
    "trade_date": ("tradedate", *_names("date"), "(fill|entry|trd|biz|clearing|activity|session)(date|dt)"),
    "time": (
        f"order{TIME}|(order)?{ENTERED}({TIME}|t)?|(date)?time(of)?(order)?{ENTERED}|order(received|receipt)({TIME})?",
        f"{TIME}|(transact|transaction|event|local|utc|epoch|unix){TIME}|epoch(ms|ns)?|timeofday",
        FILL_TIME,
        f"(receiving|received|receive|recv){TIME}",
    ),
    "venue": ("|".join(_names("venue")), EXCHANGE),
    "ticks": (
        "|".join(
            [*_names("ticks"), "(ta[sm]|tmac)(ticks?|increment|level|flag)?", "is(ta[sm]|tmac)", "(price|diff)inticks"]
        ),
    ),
    "price": (
        f"(tas)?{PRICE}(differential|diff|offset)|(ta[sm]|differential|diff){PRICE}",
        f"(order|limit|lmt|orderlimit){PRICE}|limit",
        "(trade|traded|deal|t|unit)?(price|px|prc)",
        f"(fill|filled|exec|executed|execution|last|cleared){PRICE}|price(done|filled)",
        f"{AVERAGE}{FILLED}?{PRICE}|{FILLED}{AVERAGE}{PRICE}|{AVERAGE}fill",
        f"(btic|taco)?basis{PRICE}?|(is)?(btic|taco)({PRICE}|flag)?",
    ),
    "quantity": (
        f"(order|ord|total|orig|original){QUANTITY}|qtysent|qtytofill",
        "quantity|qty|lots|size|contracts|(no|num|number)(of)?(lots|contracts)",
        f"{FILLED}{QUANTITY}|{QUANTITY}{FILLED}|blocksize",
        "volume",
    ),
    "settlement": ("settlement", "settle", "settle(ment)?(price|px)", "near(by)?settlement", "marker"),
    "far_settlement": ("farsettlement", "farsettle", "farsettlementprice", "farlegsettlement", "farmarker"),
    "index_close": (f"(index|cash)clos(e|ing)({PRICE}|level|value)?|closingindex(level|value)?", "fixing(price|rate)?"),
    "opening_quotation": ("(special)?openingquot(e|ation)|soq",),
    "account": ("account", "(client|trade|trading)?(account|acct)(id|number|no|name|code)?"),
    "operator": ("operator(id)?|tag50|sendersubid", "(trader|user)(id|name)?"),
    "trade_id": (f"(trade|trd|match|deal){_ID}", f"(ib)?(exec|execution|fill){_ID}", f"(transaction|ticket){_ID}"),
    "order_id": (f"(ib|exchange|cme|globex|cmeglobex)?(order|ord){_ID}", f"(client|cl|internal)(order|ord){_ID}"),
    "side": ("(order|trade|fill)?side|buy(or)?sell(indicator|code|flag)?|bs|boughtsold", "(order)?action|direction"),
}
# The titles of sections and sheets. The second kind may also head a list of trades, so its columns must agree.
_HOLDINGS = re.compile(
    r"position|holding|balance|^codes$|(instrument|contract|security|product)s? (info|def|spec|master|detail)", re.I
)
NOT_TRADES = re.compile(r"position|balance|summary|cash|\bfees?\b|profit|dividend|interest|margin|holding", re.I)
TRADES = re.compile(r"trade|order|fill|execution", re.IGNORECASE)


class Meaning(NamedTuple):
    field: str
    rank: int


def key_of(header: str) -> str:
    """A column's name, less its case, its spacing and the zone of its times."""
    bare = name_key(split_zone(header[:100])[0])
    return bare if re.search("time|date|stamp", bare) else name_key(header)


@lru_cache(maxsize=1024)
def meaning_of(header: str) -> Meaning | None:
    key = "ticks" if header.strip() == "+/-" else key_of(header)
    for field, patterns in NAMES.items():
        for rank, pattern in enumerate(patterns):
            if key not in ("at", "on") and re.fullmatch(pattern, key):
                return Meaning(field, rank)
    return None


def holds_no_trades(title: str, header: Sequence[str]) -> bool:
    """Whether a table is known, by its title and its columns, to hold positions, balances or definitions."""
    fields = {meaning.field for name in header if (meaning := meaning_of(name[:100]))}
    if TRADES.search(title) or ("symbol" in fields and fields & {"ticks", "time", "trade_id", "order_id"}):
        return False
    is_summary = NOT_TRADES.search(title) and fields.isdisjoint(("price", "ticks", "trade_date"))
    return bool(_HOLDINGS.search(title) or is_summary)


def places_named(header: Sequence[str], name: str) -> list[int]:
    """The columns of exactly that name or, failing those, of that name in another case or spacing."""
    exact = [place for place, each in enumerate(header) if each == name]
    return exact or [place for place, each in enumerate(header) if name_key(each) == name_key(name) != ""]


def is_statement_header(row: Sequence[str]) -> bool:
    return len(row) > 3 and "header" in (name_key(row[0]), name_key(row[1]))


class TradeLayout(Layout):
    """`names` has the user's own choice of columns. The rest are known by their names."""

    def match(self, header: Sequence[str]) -> dict[str, int] | None:
        found: dict[str, int] = {}
        for field, names in self.names.items():
            for place in places_named(header, names[0]):
                found.setdefault(field, place)
        for place, name in enumerate(header):
            if meaning := meaning_of(name[:100]):
                found.setdefault(meaning.field, place)
        # A statement's first header shows its layout, however far down its trades are.
        if is_statement_header(header):
            return found or {"symbol": 0}
        return {"symbol": found["symbol"], **found} if "symbol" in found else None

    def has_choices(self, header: Sequence[str]) -> bool:
        return all(places_named(header, names[0]) for names in self.names.values())

    def passes_over(self, title: str, header: Sequence[str]) -> bool:
        return holds_no_trades(title, header)


def trade_layout(source: Source, options: Options) -> Layout:
    if unknown := sorted(options.columns.keys() - set(FIELDS)):
        raise source.refuse(f"{quoted(unknown[0])} is not a field (--column). The fields are {series(FIELDS)}.")
    chosen = {field: (header,) for field, header in options.columns.items() if header}
    advice = " If that column has another name, give it (--column symbol=HEADER)."
    return TradeLayout(chosen, needs=(("symbol", *chosen.get("symbol", ())),), advice=advice)
