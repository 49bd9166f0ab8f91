"""The fields that a trade file's columns can be read as, and advice on them in the page's words."""

import re

COLUMN_LABELS = {
    "symbol": "Symbol",
    "contract_month": "Contract month",
    "contract_year": "Contract year",
    "security_type": "Security type",
    "type": "Trade type",
    "position": "Month position",
    "trade_date": "Date",
    "time": "Time",
    "venue": "Venue",
    "ticks": "Ticks",
    "price": "Price",
    "quantity": "Quantity",
    "settlement": "Settlement",
    "index_close": "Index close",
    "opening_quotation": "Opening quotation",
    "marker": "Marker",
    "far_settlement": "Far settlement",
    "account": "Account",
    "operator": "Operator",
    "trade_id": "Trade ID",
    "order_id": "Order ID",
    "side": "Side",
}
FLAG_LABELS = {
    "price-units": "Price units",
    "date-order": "Date order",
    "decimal-mark": "Decimal mark",
    "timezone": "Time zone",
    "settlements": "Settlement prices",
    "owners": "Owners",
    "status-log": "Status messages",
    "definitions": "Security definitions",
    "date": "Trade date",
}
COLUMN_FLAG = re.compile(r"--column(?: ['\"]?(\w+)=(\w*)['\"]?)?")
FLAG = re.compile(rf"--({'|'.join(FLAG_LABELS)})\b")


def for_the_page(message: str) -> str:
    """The audit's advice names the command's flags. The page has fields instead."""
    for flag, label in FLAG_LABELS.items():
        message = message.replace(f"{label.lower()} (--{flag})", f"“{label}” field")
    return FLAG.sub(lambda flag: f"“{FLAG_LABELS[flag[1]]}”", COLUMN_FLAG.sub(_column_field, message))


def field_named_in(advice: str) -> str:
    """The form's field that some advice asks for, such as “timezone” or “column-price”. Empty if it names none."""
    if flags := FLAG.findall(advice):
        return str(flags[0]).replace("-", "_")
    return next((f"column-{field}" for field, _ in COLUMN_FLAG.findall(advice) if field in COLUMN_LABELS), "")


def _column_field(flag: re.Match[str]) -> str:
    field, header = flag.groups()
    if field not in COLUMN_LABELS:
        return "under “Columns”"
    label = f"“{COLUMN_LABELS[field]} column”"
    if not header:
        return f"{label} set to “Not read”"
    return label if header == "HEADER" else f"{label} set to {header}"
