from . import calendars, coverage, filings, limits, products, rules

__all__ = ["calendars", "coverage", "filings", "limits", "products", "rules"]
