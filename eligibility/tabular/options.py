"""What a file may leave unsaid, and its owner must then tell us."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, timedelta, timezone, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

from eligibility.engine.checking.fields import choice_reader, read_fields
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import BadInput, Term

_PLACES = {
    "UTC": ("Z", "UTC", "GMT", "ZULU"),
    "America/New_York": ("ET", "EASTERN", "NEW YORK", "NY", "NYC"),
    "America/Chicago": ("CT", "CENTRAL", "CHICAGO"),
    "America/Denver": ("MT", "MOUNTAIN"),
    "America/Los_Angeles": ("PT", "PACIFIC"),
    "Europe/London": ("LONDON", "LDN", "UK"),
    "Europe/Paris": (
        "CET",
        "CENTRAL EUROPEAN",
        "CENTRAL EUROPE",
        "PARIS",
        "FRANKFURT",
        "AMSTERDAM",
        "ZURICH",
        "GENEVA",
    ),
    "Europe/Athens": ("EET", "EASTERN EUROPEAN", "EASTERN EUROPE"),
    "Asia/Dubai": ("DUBAI",),
    "Asia/Singapore": ("SGT", "SINGAPORE"),
    "Asia/Hong_Kong": ("HKT", "HONG KONG"),
    "Asia/Shanghai": ("SHANGHAI", "BEIJING"),
    "Asia/Seoul": ("KST", "SEOUL"),
    "Asia/Tokyo": ("JST", "TOKYO", "JAPAN"),
    "Australia/Sydney": ("AET", "SYDNEY", "AUSTRALIAN EASTERN"),
}
# IST and the like stand for several zones, and are not here.
_HOURS = {
    **{"EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7},
    **{"BST": 1, "CEST": 2, "EEST": 3, "MSK": 3, "AEST": 10, "AEDT": 11},
}
ZONES: dict[str, tzinfo] = {
    **{name: UTC if key == "UTC" else ZoneInfo(key) for key, names in _PLACES.items() for name in names},
    **{name: timezone(timedelta(hours=hours)) for name, hours in _HOURS.items()},
}
DATE_ORDERS = {"mdy": "Month first: 06/10/2015 is June 10", "dmy": "Day first: 06/10/2015 is October 6"}
DECIMAL_MARKS = {"point": "A point: 3,916 is nearly four thousand", "comma": "A comma: 3,916 is nearly four"}


def read_zone(name: str) -> tzinfo:
    try:
        return ZONES.get(name.upper()) or ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError(f"{quoted(name)} is not a time zone. Write it like America/Chicago, or UTC.") from None


class PriceUnits(Term):
    QUOTED = "quoted", "Quoted: two ticks of crude oil are 0.02"
    GLOBEX = "globex", "Globex units, which for crude oil are simply ticks: two ticks are 2"
    CLEARED = "cleared", "Cleared: the settlement plus the differential, such as 61.27"


@dataclass(frozen=True)
class Options:
    date_order: str = ""
    decimal_mark: str = ""
    timezone: tzinfo | None = None
    price_units: PriceUnits | None = None
    # The header of the column to read for a field. An empty one leaves the field unread.
    columns: Mapping[str, str] = field(default_factory=dict)
    # Whether a table's rows are read for what was filled, and not for what was ordered.
    wants_fills: bool = False

    @classmethod
    def read(cls, fields: Mapping[str, Any]) -> "Options":
        readers = {
            "date_order": choice_reader({name: name for name in DATE_ORDERS}),
            "decimal_mark": choice_reader({name: name for name in DECIMAL_MARKS}),
            "timezone": read_zone,
            "price_units": choice_reader({units.value: units for units in PriceUnits}),
        }
        return cls(**read_fields(fields, readers), columns=read_columns(fields.get("column") or ()))


def read_columns(mappings: str | Iterable[str]) -> dict[str, str]:
    """Each is written FIELD=HEADER."""
    columns: dict[str, str] = {}
    for mapping in [mappings] if isinstance(mappings, str) else mappings:
        name, equals, header = mapping.partition("=")
        if not equals:
            raise BadInput(column=f"{quoted(mapping)} is not a mapping. Write it like price=Px.")
        name = "_".join(name.lower().replace("-", " ").split())
        name = "trade_date" if name == "date" else name
        if columns.setdefault(name, header.strip()) != header.strip():
            raise BadInput(column=f"{quoted(name)} is given two columns. Keep one.")
    return columns
