"""Phone numbers as Duckling writes them: "(+49) 301234567 ext 12".

Spoken ones are the lexicon's sequences. Written ones may also have a country code, brackets and an
extension, and a sequence among those would be only a piece of the number.
"""

import re
from collections.abc import Iterator, Sequence

from umt.prose.spans import Span
from umt.transducer import Transducer

_LENGTHS = range(7, 16)
# No country code of E.164 begins another, so its first digits tell how long it is.
_COUNTRY = r"[17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|[0-9]{3}"
_WRITTEN = re.compile(
    r"(?<![0-9A-Za-z])(?<![0-9][-.,:/])"
    rf"(?:\(?\+(?P<country>{_COUNTRY})\)?[ .-]{{0,2}}(?:\(0\) ?)?)?"
    r"(?P<number>(?:\(\d{1,5}\)[ .-]?)?\d++(?:(?:[ \u00a0./-]| [-/] )\d++)*+)"
    r"(?: ?(?:ext\.?|x) ?(?P<extension>\d{1,6}))?"
)
_SPOKEN = re.compile(rf"(?:\+({_COUNTRY}))?([0-9]+)")
_GOES_ON = re.compile(r"[0-9A-Za-z]|[,:]\d")
# Dates, decimals, thousands and addresses on a network.
_OTHER_NUMBER = re.compile(
    r"(?:\d{4}[-./][01]?\d[-./][0-3]?\d|[0-3]?\d[-./][0-3]?\d[-./][12]\d{3})(?: .*)?"
    r"|\d+\.\d+|[1-9]\d{0,2}(?:\.\d{3})+|\d{1,3}(?:\.\d{1,3}){3}"
)
_RANGE = re.compile(r"[1-9](\d+) ?[-/] ?[1-9](\d+)")


def phone_numbers(
    text: str, transducer: Transducer, amounts: Sequence[Span]
) -> Iterator[tuple[int, int, str]]:
    """The start, end and value of each phone number that overlaps none of the `amounts`."""
    taken = bytearray(len(text))

    def take(start: int, end: int) -> bool:
        was_free = not any(taken[start:end])
        taken[start:end] = b"\1" * (end - start)
        return was_free

    for span in amounts:
        take(span.start, span.end)
    for span in transducer.find(text, sequences=True):
        spoken = _SPOKEN.fullmatch(span.value) if isinstance(span.value, str) else None
        if spoken and len(_digits(spoken[0])) in _LENGTHS and take(span.start, span.end):
            yield span.start, span.end, f"(+{spoken[1]}) {spoken[2]}" if spoken[1] else spoken[2]
    for found in _WRITTEN.finditer(text):
        value = None if _GOES_ON.match(text, found.end()) else _value(found)
        if value and take(*found.span()):
            yield *found.span(), value


def _value(found: re.Match[str]) -> str | None:
    country, number, extension = found.group("country", "number", "extension")
    digits = _digits(number)
    if len((country or "") + digits) not in _LENGTHS or (not country and _is_other(number)):
        return None
    prefix, suffix = country and f"(+{country}) ", extension and f" ext {_digits(extension)}"
    return f"{prefix or ''}{digits}{suffix or ''}"


def _is_other(number: str) -> bool:
    ends = _RANGE.fullmatch(number)
    return bool(_OTHER_NUMBER.fullmatch(number) or (ends and len(ends[1]) == len(ends[2])))


def _digits(written: str) -> str:
    return "".join(str(int(digit)) for digit in written if digit.isdecimal())
