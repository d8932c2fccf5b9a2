"""Entries, one reader for each file format, checks and transformations."""
