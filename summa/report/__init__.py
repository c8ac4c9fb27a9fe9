"""Answers as text, JSON, JUnit, LaTeX and Markdown."""
