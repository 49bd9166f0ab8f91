"""The fields that set a review's thresholds. The form and the API describe them without loading polars."""

from eligibility.engine.checking.fields import by_name, integer_field

THRESHOLD_FIELDS = by_name(
    integer_field(
        "min_lots", "Least position", "The net lots at one settlement or marker. The default is 100.", 1, 999_999
    ),
    integer_field(
        "min_share", "Percent offset", "How much of that position the futures must offset. The default is 50.", 1, 100
    ),
    integer_field(
        "minutes_before", "Minutes before the period", "Futures fills count from then. The default is 5.", 0, 120
    ),
)
