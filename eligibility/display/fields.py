"""Parameters that a page and the API's route for the same thing both take."""

from eligibility.engine.checking.fields import Field, FieldKind, by_name, read_date, year_field

YEAR_FIELDS = by_name(
    year_field("year", "Year", "The default is that of the trade date."),
)
SPAN_FIELDS = by_name(
    Field(
        "from",
        "From",
        "The earlier trade date.",
        read_date,
        FieldKind.DATE,
        other_names=("start", "start date", "from date", "date from", "since"),
    ),
    Field(
        "to",
        "To",
        "The later one. The default is the current trade date.",
        read_date,
        FieldKind.DATE,
        other_names=("end", "end date", "to date", "date to", "until"),
    ),
)
