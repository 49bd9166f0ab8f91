from . import (
    adoptions,
    calendars,
    coverage,
    filings,
    hours,
    limits,
    minimums,
    products,
    rules,
    settlement_periods,
    webhooks,
)

__all__ = [
    "adoptions",
    "calendars",
    "coverage",
    "filings",
    "hours",
    "limits",
    "minimums",
    "products",
    "rules",
    "settlement_periods",
    "webhooks",
]
