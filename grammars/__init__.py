"""Data: how each language says it."""
