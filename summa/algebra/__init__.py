"""Exact arithmetic over FLINT."""
