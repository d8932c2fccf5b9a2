"""SSML's element `say-as`, by which a caller tells `verbalize` what a number is."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from umt.errors import BadInput
from umt.kinds.numerals import CARDINAL, ORDINAL
from umt.kinds.time import Time
from umt.lexicon.marks import DIGITS_FORM, NUMERAL, READING, SEQUENCE
from umt.prose.declining import Asked, Unsaid
from umt.prose.tokens import Token
from umt.prose.wording import UNCERTAIN, Wording
from umt.prose.written import NUMBER, ROMAN, Written, WrittenReader

# A date and a clock time are told apart by these tags: 7.30 may be either.
_TIME, _DATE, _CLOCK = "time", "time.month", "time.hour"
_SPELLED = ("characters", "spell-out", "verbatim")
# The reading that each value of `interpret-as` asks for.
_READINGS = {
    **dict.fromkeys([*_SPELLED, "digits", "telephone"], DIGITS_FORM),
    **dict.fromkeys(["cardinal", "number"], CARDINAL),
    **{"ordinal": ORDINAL, "fraction": NUMERAL, "date": _DATE, "time": _CLOCK},
}
# For each letter of a date's `format`, its field, and the reading where it stands alone.
_DATE_FIELDS = {"y": ("year", "year"), "m": ("month", CARDINAL), "d": ("day", ORDINAL)}
_ATTRIBUTE = re.compile(r"""([\w-]+)\s*=\s*["']([^"']*)""")
_CODE = re.compile(r"(\+?)(\(?\d[-\d(). ]*\d|\d)")


class Interpreter:
    """Says the content of such elements. `guessed` gives the likeliest words for any text."""

    def __init__(
        self, written: WrittenReader, wording: Wording, guessed: Callable[[str], str]
    ) -> None:
        self._written, self._wording, self._guessed = written, wording, guessed

    def said(self, attributes: str, content: str) -> tuple[str, str] | None:
        """The words for an element, and their kind. None if it has no number."""
        named, content = dict(_ATTRIBUTE.findall(attributes)), content.strip()
        asked = named.get("interpret-as", "")
        with suppress(Unsaid, BadInput):
            if _READINGS.get(asked) == DIGITS_FORM and _CODE.search(content):
                spelled = re.sub(r"[^\W\d]", r" \g<0> ", content) if asked in _SPELLED else content
                return " ".join(_CODE.sub(self._code, spelled).split()), SEQUENCE
            if asked in _READINGS:
                return self._in_reading(content, _READINGS[asked], named.get("format", ""))
        has_digits = any(map(str.isnumeric, content))
        return (self._guessed(content), NUMBER) if has_digits else None

    def _code(self, code: re.Match[str]) -> str:
        """Digits one by one, after the word for their plus sign."""
        plus = code[1] and self._guessed("+1").removesuffix(self._guessed("1"))
        digits = Written(*code.span(2), SEQUENCE, None, ())
        return f" {plus} {self._wording.words(code.string, digits, Asked({}))} "

    def _in_reading(self, content: str, reading: str, order: str) -> tuple[str, str]:
        """The words and the kind of a whole text. `order` is that of a date's parts: dmy."""
        groups = re.findall(r"\d+", content)
        if reading == _DATE and 0 < len(groups) == len(order) and set(order) <= set(_DATE_FIELDS):
            if len(order) > 1:
                fields = (_DATE_FIELDS[letter][0] for letter in order)
                date: dict[str, Any] = dict(zip(fields, map(int, groups), strict=True))
                return self._wording.value(Time(**date), _TIME, {}), _TIME
            reading = _DATE_FIELDS[order][1]
        if first := re.search(r"\d", content):
            listed = self._written.at(content, Token(0, first.start(), len(content)), 0)
        else:
            listed = self._written.roman(content, 0, len(content)) if reading != DIGITS_FORM else []
        tags = {reading} if reading in (_DATE, _CLOCK) else {NUMBER, ORDINAL, ROMAN}
        for written in listed:
            if tags & set(written.tags) and (written.start, written.end) == (0, len(content)):
                asked = Asked({READING: reading}, guess=True)
                return self._wording.words(content, written, asked), written.kind
        raise Unsaid(UNCERTAIN)
