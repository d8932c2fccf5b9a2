"""Spelling, search in running text, and explanations."""
