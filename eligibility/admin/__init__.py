from . import adoptions, calendars, coverage, filings, hours, limits, minimums, products, rules, webhooks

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
    "webhooks",
]
