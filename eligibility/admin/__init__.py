from . import calendars, coverage, filings, products, rules

__all__ = ["calendars", "coverage", "filings", "products", "rules"]
