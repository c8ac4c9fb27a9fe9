"""Hypergeometric terms and their sums in normal form."""
