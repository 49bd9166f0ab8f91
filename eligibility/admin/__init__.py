from . import calendars, coverage, products, rules

__all__ = ["calendars", "coverage", "products", "rules"]
