"""Recurrences and closed forms of sums. Each is guessed, written as a claim, and then proved by the kernel."""
