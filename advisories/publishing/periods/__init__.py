"""Rows that apply between two dates: ending them, moving them and merging edits to them."""
