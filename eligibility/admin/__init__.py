from . import calendars, coverage, filings, hours, limits, minimums, products, rules, webhooks

__all__ = ["calendars", "coverage", "filings", "hours", "limits", "minimums", "products", "rules", "webhooks"]
