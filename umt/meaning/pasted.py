"""Characters that come with text pasted from a paper, and look like those of the notation."""

import unicodedata

_DASHES = frozenset("−–—‐‑‒")


def pasted_dash(character: str) -> str | None:
    """An error message for a character that only looks like `-`; None for any other."""
    if character not in _DASHES:
        return None
    name = unicodedata.name(character).lower()
    return f'"{character}" is the {name} U+{ord(character):04X}; type the ASCII "-" in its place'
