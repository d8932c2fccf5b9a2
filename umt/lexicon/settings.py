"""The directives that hold for a whole lexicon, and the values that each takes."""

import re

from umt.errors import LexiconError
from umt.lexicon.entries import Setting
from umt.lexicon.marks import VERDICTS, WHEN, focus_index
from umt.lexicon.records import declaration

# Name: least and most values, and how it is used.
_SHAPES: dict[str, tuple[int, int | None, str]] = {
    "apply": (1, 1, "@apply move, or @apply merge"),
    "article": (2, 2, "@article WORD NUMERAL"),
    "attribute": (2, None, "@attribute NAME VALUE…"),
    "capital": (2, 2, "@capital CAPITAL SMALL"),
    "declined": (1, None, "@declined CASE OLD=NEW…"),
    "figures": (0, 0, "@figures"),
    "fixed": (1, None, "@fixed ATTRIBUTE…"),
    "functions": (0, 0, "@functions"),
    "headfinal": (1, None, "@headfinal NAME…"),
    "join": (1, 1, '@join " ", or @join ""'),
    "joint": (3, 3, "@joint END BEGINNING JOINED"),
    "kind": (1, None, "@kind NAME(FIELD LOW..HIGH, …)"),
    "label": (2, 2, '@label CATEGORY "WHAT IT IS CALLED"'),
    "optional": (1, None, "@optional CATEGORY…"),
    "phrases": (1, None, "@phrases CATEGORY…"),
    "projection": (2, None, "@projection NAME CATEGORY…"),
    "spelling": (2, None, "@spelling LETTERS OTHER…"),
    "table": (3, None, "@table NAME ANALYSES WORD…"),
    "tokens": (0, None, "@tokens, or @tokens EXPONENT…"),
    "unaccented": (0, 0, "@unaccented"),
    "unit": (1, None, "@unit NAME…"),
    "variant": (2, None, "@variant WORD OTHER…"),
    "wordclass": (2, None, '@wordclass "WHAT IT IS CALLED" FEATURE…'),
    "words": (2, None, "@words CLASS WORD…"),
}
_CHOICES = {"apply": ("move", "merge"), "join": (" ", "")}
_STRUCTURAL = (
    *("bundle", "define", "drop", "form", "format", "include"),
    *("morphemes", "paradigm", "row", "start", WHEN),
)


def checked_setting(name: str, values: tuple[str, ...]) -> Setting:
    if name in VERDICTS or name == WHEN:
        focus_index(name, values)
        return Setting(name, values)
    if name not in _SHAPES:
        known = ", ".join(f"@{other}" for other in sorted([*_SHAPES, *_STRUCTURAL, *VERDICTS]))
        raise LexiconError(f"@{name} is no directive; there are {known}")
    least, most, usage = _SHAPES[name]
    fits = least <= len(values) and (most is None or len(values) <= most)
    if not fits or not (values[0] in _CHOICES[name] if name in _CHOICES else all(values)):
        raise LexiconError(f"write it as {usage}")
    if name == "kind":
        declaration(values)
    if name == "unit" and not all(re.fullmatch("[a-z]+(-[a-z]+)*", unit) for unit in values):
        raise LexiconError("a unit's name has small letters from a to z and hyphens: board-foot")
    return Setting(name, values)
