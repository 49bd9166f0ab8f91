from . import adoption, calendars, coverage, filings, hours, limits, minimums, products, rules, webhooks

__all__ = [
    "adoption",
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
