"""What a question about limits, and a replay, are asked with. The page's form and the API are both made from these."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from eligibility.engine.checking.fields import Field, FieldKind, by_name, choice_reader, read_date, read_price
from eligibility.engine.market.months import Month
from eligibility.engine.rule589.limits import read_levels
from eligibility.engine.rule589.replay import Measure
from eligibility.record.viewpoint import Viewpoint

from .groups import group_of

VENUES = choice_reader({"globex": False, "floor": True, "pit": True})
TIME_HELP = "A timestamp, or a time of day in New York."

PRODUCT = Field("product", "Product", "Any code in the group.", str, required=True, example="CL")
MONTH = Field("month", "Contract month", "Such as 2027-03.", Month.parse, required=True, example="2099-12")
LEAD_MONTH = replace(MONTH, name="lead_month", help="Such as 2027-03. For a replay, the lead month.")
TERMS = by_name(
    Field("prior_settlement", "Prior settlement", "", read_price, FieldKind.DECIMAL, required=True, example="50.00"),
    Field(
        "levels",
        "Levels",
        "Four distances from the prior settlement. Needed unless they are on record.",
        read_levels,
        example="5,10,15,20",
    ),
    Field("first_intent_day", "First intent day", "Metals: that of the expiring month.", read_date, FieldKind.DATE),
    Field("last_delivery_day", "Last delivery day", "Metals: that of the expiring month.", read_date, FieldKind.DATE),
)
LEVELS_FIELDS = by_name(PRODUCT, MONTH) | TERMS
REPLAY_FIELDS = by_name(PRODUCT, LEAD_MONTH) | TERMS

# A time of day means nothing without the trade date, so `Question.timed` gives these two their reader.
CLOSING_TIME = Field("closing_time", "Closing time", "Needed for metals in a delivery period.", str, example="14:30")
ROW_TIME = Field("time", "Time", TIME_HELP, str, required=True, example="10:30:00")

# What a quote may say of itself. One of another contract or trade date is left out.
QUOTE_MONTH = Field("contract_month", "Contract month", "For a symbol that has no month.", Month.parse)
QUOTE_LABELS = by_name(
    Field("symbol", "Symbol", "A quote of another contract is left out.", str),
    QUOTE_MONTH,
    Field("date", "Trade date", "A quote of another trade date is left out.", read_date, FieldKind.DATE),
    Field("calendar_date", "Calendar date", "The day on which a time of day falls.", read_date, FieldKind.DATE),
)

QUOTE_FIELDS = by_name(
    ROW_TIME,
    Field("bid", "Bid", "", read_price, FieldKind.DECIMAL, example="55.00"),
    Field("offer", "Offer", "", read_price, FieldKind.DECIMAL, example="55.00"),
    Field("venue", "Venue", "", VENUES, FieldKind.CHOICE, choices=[("globex", "Globex"), ("floor", "Floor")]),
)
ACTION_FIELDS = by_name(
    ROW_TIME,
    Field(
        "action",
        "Action",
        "What the exchange did.",
        choice_reader({measure.value: measure for measure in Measure}),
        FieldKind.CHOICE,
        required=True,
        choices=[(measure.value, measure.value) for measure in Measure],
    ),
    Field("distance", "Distance", "For a change: from the prior settlement.", read_price, FieldKind.DECIMAL),
)


def with_groups(fields: Mapping[str, Field], viewpoint: Viewpoint) -> dict[str, Field]:
    """The same fields, with `product` read as the group that has that code on the viewpoint's date."""
    product = replace(PRODUCT, read=lambda code: group_of(viewpoint.snapshot, code, viewpoint.day))
    return {**fields, "product": product}


def levels_as_text(levels: Any) -> Any:
    """JSON gives the levels as a list."""
    return " ".join(map(str, levels)) if isinstance(levels, list) else levels
