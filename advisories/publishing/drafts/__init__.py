"""Amendments: drafting, reviewing, postponing and undoing."""
