"""The table of scripts, and where by it a numeral may begin and end: never inside another word.

The names in the plural are what stands between the brackets of a character class.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, cast


class _LazyPattern:
    def __init__(self, source: str) -> None:
        self.pattern = source

    def __getattr__(self, name: str) -> Any:
        setattr(self, name, method := getattr(re.compile(self.pattern), name))
        return method


def lazy_pattern(source: str) -> re.Pattern[str]:
    """A regular expression that is compiled when it is first used. A plain text needs few."""
    return cast(re.Pattern[str], _LazyPattern(source))


SPACES = " \u00a0\u2009\u202f"
# Letters and digits of any script. `\w` lacks accents, and the vowel signs of Arabic and of India.
LETTERS = r"\w\u0300-\u036f\u064b-\u065f\u0900-\u0963\u0966-\u0dff"
# Letters and digits of the scripts that put spaces. Wider ranges take milliseconds to compile.
SPACED_LETTERS = (
    r"0-9A-Za-z_\u00adÀ-ÖØ-öø-\u055c\u0560-\u0588\u0591-\u05bd\u05c1-\u05f4\u0620-\u0669"
    r"\u066e-\u06d3\u06d5-\u0963\u0966-\u0dff\u10a0-\u10ff\u1200-\u135f\u1e00-\u1fff\u200c\u200d"
)
_HIRAGANA_RANGES = ("\u3041\u309f",)
_KATAKANA_RANGES = ("\u30a1\u30fa", "\u30fc\u30ff", "\u31f0\u31ff", "\uff66\uff9f")
_HANGUL_RANGES = ("\u1100\u11ff", "\u3131\u318e", "\uac00\ud7fb")
# A word can end after any letter of these. Korean joins its counters to the numeral.
_UNSPACED_RANGES = (
    *("\u0e01\u0edf", "\u1000\u109f", "\u1780\u17f9"),  # Thai and Lao, Burmese, Khmer
    *_HANGUL_RANGES,
    *("\u3005\u3007", "\u3400\u9fff", "\uf900\ufaff", "\U00020000\U0003ffff"),  # Han
)
UNSPACED_LETTERS = "".join(map("-".join, _UNSPACED_RANGES + _HIRAGANA_RANGES + _KATAKANA_RANGES))
SPACE, LETTER = f"[{SPACES}]", f"[{LETTERS}]"

APOSTROPHES = "'’ʼ"
DASHES = "-‐‑‒–−"
# A dash with a space after it, as in a list.
LOOSE_DASH = lazy_pattern(r"[-‐‑–]\s")
# 5M and 5k are large numbers, but 5m and 5 M are five of something.
UNIT_LETTER = lazy_pattern(r"\d(?:[a-jl-z]|\s[a-jl-zA-Z])$")
# These are no gap: they end a numeral and its context.
LINE_BREAKS = "\t\n\v\f\r\x1c\x1d\x1e\x85\u2028\u2029"
# The most characters that a decision here looks at, on either side.
REACH = 8
_LONG_WORD = 100

_OTHER, _LETTER, _DIGIT, _UNSPACED, _MARK, _INVISIBLE, _HIRAGANA, _KATAKANA = range(8)
_WORDS = (_LETTER, _DIGIT)
# A Japanese word ends where the script changes.
_KANA = (_HIRAGANA, _KATAKANA)
_POINTS = ".,٫"
_SCRIPTS = {_UNSPACED: _UNSPACED_RANGES, _HIRAGANA: _HIRAGANA_RANGES, _KATAKANA: _KATAKANA_RANGES}
# Letters that belong to the syllable on their left, and signs that belong to that on their right.
_TRAILING = "ะาำๅະາຳຽ々" + "".join(map(chr, range(0x1160, 0x1200)))
_LEADING = "เแโใไເແໂໃໄ\u17d2\u1039"
_LATIN = frozenset(filter(str.isalpha, map(chr, [*range(0x7B), *range(0xC0, 0x250)])))
# Nothing begins inside a run of the most common letters, so they are passed at once.
_RUN = lazy_pattern("(?s)[A-Za-zÀ-ÖØ-öø-ɏЀ-ҁ]+|.")
# A dash after "10%" or "3個" joins a range, and is no sign.
_END_OF_AMOUNT = lazy_pattern(r"\d[^\s\d,;:=(，、；：（]{1,3}$")
_VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
# With the wide space, and the marks of direction that stand among the digits of Arabic and Hebrew.
_SPACES = lazy_pattern(f"[{SPACES}\u3000\u200e\u200f]{{0,8}}")


@lru_cache(maxsize=8192)
def _kind(character: str) -> int:
    category = unicodedata.category(character)
    if category[0] == "M" or character in _TRAILING:
        return _MARK
    if category == "Cf":
        return _OTHER if character == "\u200b" else _INVISIBLE
    if category == "Nd":
        return _DIGIT
    if category[0] in "LN" or character in "_@":
        for script, ranges in _SCRIPTS.items():
            if any(ends[0] <= character <= ends[1] for ends in ranges):
                return script
        return _LETTER
    return _OTHER


def is_spaced(character: str) -> bool:
    """Whether a word goes on after this character, unless a space or punctuation follows."""
    return _kind(character) in _WORDS


def is_unspaced(character: str) -> bool:
    """Whether this is a letter of a script in which words are not parted by spaces."""
    return _kind(character) in _SCRIPTS


def has_no_word_edges(character: str) -> bool:
    """Whether a script shows no edges of words at all. Korean has spaces between its phrases."""
    return is_unspaced(character) and not any(r[0] <= character <= r[1] for r in _HANGUL_RANGES)


def is_latin_word(text: str) -> bool:
    """Whether the text is just one word in Latin letters, which no pattern is needed to cut up."""
    return 0 < len(text) < _LONG_WORD and _LATIN.issuperset(text)


def beginnings(text: str, is_first: Callable[[str], object]) -> Iterator[int]:
    """Each position with a character that `is_first`, and where a numeral can begin."""
    for position in [0] if is_latin_word(text) else map(re.Match.start, _RUN.finditer(text)):
        if is_first(text[position]) and can_begin(text, position):
            yield position


def after_spaces(text: str, position: int) -> int:
    """The first position from here that has no space."""
    spaces = _SPACES.match(text, position)
    return spaces.end() if spaces else position


def can_begin(text: str, position: int) -> bool:
    """Whether a word, a number in digits or its sign begins here."""
    if not position or (previous := text[position - 1]) == " ":
        return _kind(text[position]) != _OTHER or _is_sign(text, position)
    own, before = _kind(text[position]), _kind_before(text, position)
    if own == _OTHER:
        is_range = _END_OF_AMOUNT.search(text, max(position - 4, 0), position)
        is_free = before not in _WORDS and previous not in _POINTS and not is_range
        return is_free and _is_sign(text, position)
    if own == _DIGIT and previous in _POINTS:
        # These digits are decimal places, also where no whole part stands: ",75".
        is_leading = text[max(position - 2, 0) : position - 1] in ("", " ")
        return not is_leading and _kind_before(text, position - 1) != _DIGIT
    if own in _KANA:
        return own != before
    if own == _UNSPACED:
        return previous not in _LEADING
    return own in _WORDS and before not in _WORDS


def can_end(text: str, position: int) -> bool:
    """Whether a word or a number in digits ends here."""
    own = _kind(text[position - 1])
    following = text[position : position + REACH]
    if own == _INVISIBLE or not following or following[0] == " ":
        return own != _INVISIBLE
    after = next((kind for kind in map(_kind, following) if kind != _INVISIBLE), _OTHER)
    if after == _MARK:
        return False
    if own == _DIGIT:  # A unit may follow at once: 5kg.
        if after == _DIGIT or following[0] in _VULGAR_FRACTIONS:
            return False
        return not (following[0] in _POINTS and following[1:2].isdecimal())
    if own in _KANA:
        return after != own
    if own == _OTHER:
        return after != _DIGIT
    if following[0] in APOSTROPHES and following[1:2].isalpha():
        return False
    return after not in _WORDS or _kind_before(text, position) == _UNSPACED


def _is_sign(text: str, position: int) -> bool:
    """Whether a dash or a decimal point stands here, and then digits."""
    rest = text[position : position + 3]
    rest = rest[1:] if rest[0] in DASHES else rest
    return (rest[1:2] if rest[:1] in _POINTS else rest[:1]).isdecimal()


def _kind_before(text: str, position: int) -> int:
    """The kind of the last character before a position that is visible and no mark on another."""
    for index in range(position - 1, max(position - REACH, 0) - 1, -1):
        if (kind := _kind(text[index])) not in (_MARK, _INVISIBLE):
            return kind
    return _LETTER if position > REACH else _OTHER
