"""A lexicon's marks as regular expressions, and their verdict on a numeral in its context.

What stands before a numeral is reversed, so that both contexts are matched from the numeral out.
"""

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from umt.lexicon.marks import Mark, Slot
from umt.text.folding import Folding
from umt.text.search.boundaries import LINE_BREAKS, is_spaced

CONTEXT = 48
# In a context, these noncharacters stand in for a neighbouring numeral.
CARDINAL, ORDINAL = "\ufdd0", "\ufdd1"

_GAP = "[ -]*"
_CLASSES = {
    "<end>": rf" *(?:$|[^\w '{CARDINAL}{ORDINAL}-])",
    "<hyphen>": "[-‐](?=\\w)",
    "<number>": _GAP + CARDINAL,
    "<ordinal>": _GAP + ORDINAL,
    "<space>": r"(?!\w)",
    "<word>": _GAP + r"\w+\b",
}
_LINE = re.compile(f"[^{LINE_BREAKS}]*")
_WORD = re.compile(r"\w+")
_NEIGHBOURS = 2


class _Side(NamedTuple):
    pattern: re.Pattern[str]
    has_numerals: bool


class Condition(NamedTuple):
    """A mark whose numeral fits."""

    verdict: str
    before: _Side | None
    after: _Side | None


class Contexts:
    """`stand_in` gives CARDINAL or ORDINAL for a word that is one, and any other word back."""

    def __init__(
        self, marks: Sequence[Mark], folding: Folding, stand_in: Callable[[str], str]
    ) -> None:
        self._folding, self._stand_in = folding, stand_in
        self._marks = [
            (self._focus(focus), Condition(verdict, _side(before, -1), _side(after, 1)))
            for verdict, before, focus, after in reversed(marks)
        ]

    def conditions(self, words: str) -> list[Condition]:
        """The marks for these words, the one that decides first."""
        folded = self._folding.letters(words).text if self._marks else ""
        return [condition for focus, condition in self._marks if focus.fullmatch(folded)]

    def verdict(self, conditions: list[Condition], text: str, start: int, end: int) -> str | None:
        """That of the first condition that holds."""
        left = right = None
        for verdict, before, after in conditions:
            if after:
                right = _outwards(text[end : end + CONTEXT], 1) if right is None else right
                if not after.pattern.match(self._marked(right, 1) if after[1] else right):
                    continue
            if before:
                if left is None:
                    left = _outwards(text[max(start - CONTEXT, 0) : start], -1)
                if not before.pattern.match(self._marked(left, -1) if before[1] else left):
                    continue
            return verdict
        return None

    def _marked(self, context: str, way: int) -> str:
        return _WORD.sub(lambda word: self._stand_in(word[0][::way])[::way], context, _NEIGHBOURS)

    def _focus(self, slot: Slot) -> re.Pattern[str]:
        folded = (self._folding.letters(words).text for words in slot)
        return re.compile("|".join(_literal(words).replace(r"\*", ".*") for words in folded))


def _outwards(text: str, way: int) -> str:
    """The text in its plain form, read in this direction up to the end of the line."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")[::way]
    return plain if plain.isprintable() else _LINE.findall(plain)[0].replace("\u00ad", "")


def _literal(words: str) -> str:
    return "[ -]+".join(map(re.escape, re.split("[ -]", words)))


def _side(slots: Sequence[Slot], way: int) -> _Side | None:
    if not slots:
        return None
    pattern = "".join(_slot(slot, way) for slot in slots[::way])
    has_numerals = any(word in ("<number>", "<ordinal>") for slot in slots for word in slot)
    return _Side(re.compile(pattern), has_numerals)


def _slot(slot: Slot, way: int) -> str:
    choices = [_CLASSES[word] for word in slot if word in _CLASSES]
    if words := [_outwards(word, way) for word in slot if word not in _CLASSES]:
        whole = (_literal(w) + (r"(?!\w)" if w and is_spaced(w[-1]) else "") for w in words)
        choices.append(f"{_GAP}(?:{'|'.join(whole)})")
    return f"(?:{'|'.join(choices)})"
