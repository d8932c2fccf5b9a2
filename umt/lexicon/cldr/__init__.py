"""CLDR's rule-based number formats, translated into lexicons."""
