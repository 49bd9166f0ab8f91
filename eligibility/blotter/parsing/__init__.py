"""Turning a row's cells into a symbol, a time, a size and a price."""
