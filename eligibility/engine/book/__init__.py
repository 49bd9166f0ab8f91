"""The rulebook: rules, hours, minimums and coverage, and building them from plain values."""
