"""Folding away the differences of writing that make no difference to a lexicon."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from umt.lexicon.entries import CAPITAL, Lexicon
from umt.lexicon.marks import SCALE_LETTER, words_of

GAPS = " -"
# Under @figures these stand for one space between digits, for any other gap there, and for a sign.
DIGIT_SPACE, BARRIER, MINUS = "\u202f", "\0", "−"

_PLAIN = str.maketrans(
    dict.fromkeys("\t\n\v\f\r\x1c\x1d\x1e\x1f\x85\u1680\u2028\u2029", " ")
    | dict.fromkeys("\u2010\u2011\u05be", "-")
    | dict.fromkeys("’‘ʼʻ´`ʹ′", "'")
)
# Compatibility forms that mean something else than their parts: ², ½, Ⅻ, ™.
_KEPT_APART = ("No", "Nl", "So", "Lm")
_BOUNDARY = re.compile("[\u00ad\u200b\u200c]")
_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])[ -]*[^\w -]?[ -]*(?=[0-9])")
_DIGIT = re.compile("[0-9]")
_LAST_LETTER = re.compile(r"[0-9]([ -]*)([a-z])\W*$")
_SIGN = re.compile(r"(?<![^\W_])(?<!\0)[-–‒](?=[.,]?[0-9])|^(\W*?)[-–‒](?= +[0-9])")


class Folded(NamedTuple):
    """A folded text. `origins` has each character's offset in the given text, and then the end."""

    text: str
    origins: Sequence[int]


class Folding:
    """How one lexicon's texts are folded: by Unicode, `@capital` and `@figures`."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.figures = bool(lexicon.all_of("figures"))
        self._capitals = tuple((capital, small) for capital, small in lexicon.all_of("capital"))
        # The M of 5M: a capital that the lexicon has as no small letter. 5m is five of something.
        letters = {e.exponent.strip() for e in lexicon.entries if len(e.exponent) < 3}
        self._scale_letters = {
            small
            for small in words_of(lexicon, SCALE_LETTER)
            if small.upper() in letters and small not in letters
        }
        self.hyphen_is_word = lexicon.joiner == " " and any(
            entry.exponent == "-" for entry in lexicon.entries
        )

    def fold(self, text: str) -> Folded:
        folded = self.letters(text)
        if not (self.figures and _DIGIT.search(marked := folded.text)):
            return folded
        if (last := _LAST_LETTER.search(marked)) and last[2] in self._scale_letters:
            place = last.start(2)
            if last[1] or not text[folded.origins[place]].isupper():
                marked = marked[:place] + last[2].upper() + marked[place + 1 :]
        return Folded(_mark_figures(marked), folded.origins)

    def letters(self, text: str) -> Folded:
        """The text folded letter by letter, without the rules that look at neighbours."""
        if self.hyphen_is_word:
            text = text.replace("-", MINUS)
        if text.isascii() and not self._capitals:
            return Folded(text.lower().translate(_PLAIN), range(len(text) + 1))
        pieces: list[str] = []
        origins: list[int] = []
        for offset, cluster in _clusters(text):
            pieces.append(piece := _fold(cluster, self._capitals, self.figures))
            origins += [offset] * len(piece)
        return Folded("".join(pieces), [*origins, len(text)])

    def morphemes(self, exponent: str) -> list[tuple[str, str]]:
        """Each token of an exponent, with the way that it is written there."""
        if self.figures and exponent == DIGIT_SPACE:
            return [(DIGIT_SPACE, DIGIT_SPACE)]
        found = []
        for written in _BOUNDARY.split(exponent.replace(CAPITAL, "")):
            text, origins = self.letters(written)
            for match in re.finditer("[^ -]+", text):
                found.append((match[0], written[origins[match.start()] : origins[match.end()]]))
        return found


def _clusters(text: str) -> Iterator[tuple[int, str]]:
    """Each character with the marks that combine with it, and its offset."""
    start = 0
    for offset, character in enumerate(text):
        if offset and not unicodedata.combining(character):
            yield start, text[start:offset]
            start = offset
    if text:
        yield start, text[start:]


@lru_cache(maxsize=8192)
def _fold(cluster: str, capitals: tuple[tuple[str, str], ...], figures: bool) -> str:
    cluster = unicodedata.normalize("NFC", cluster)
    for capital, small in capitals:
        cluster = cluster.replace(capital, small)
    kept = []
    for character in cluster.translate(_PLAIN):
        category = unicodedata.category(character)
        if figures and category == "Nd":
            kept.append(str(unicodedata.digit(character)))
        elif category in _KEPT_APART:
            kept.append(character)
        elif category != "Cf" and not "\ufe00" <= character <= "\ufe0f":
            kept.append(unicodedata.normalize("NFKD", character))
    return unicodedata.normalize("NFD", "".join(kept).casefold()).translate(_PLAIN)


def _mark_figures(text: str) -> str:
    def between(match: re.Match[str]) -> str:
        gap = match[0]
        return DIGIT_SPACE if gap == " " else gap.replace(" ", BARRIER).replace("-", BARRIER)

    text = _BETWEEN_DIGITS.sub(between, text)
    return _SIGN.sub(lambda match: (match[1] or "") + MINUS, text)
