"""The table on one trade date, its rolls, and how it differs from the day before."""
