"""Checking and pricing one order."""
