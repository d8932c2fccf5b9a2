"""Data: what it means in any language."""
