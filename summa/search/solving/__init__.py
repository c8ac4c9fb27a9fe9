"""Closed-form solutions of linear recurrences with polynomial coefficients, in `n` or in `q^n`."""
