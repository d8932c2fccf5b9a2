"""E-mail addresses, URLs and card numbers, which Duckling finds by their shape alone."""

import re
from collections.abc import Iterator

from umt.answers import Fields
from umt.transducer import Transducer

# The start, the end, and the fields of the value.
Match = tuple[int, int, Fields]

# Addresses are ASCII here: in a script without spaces, nothing else would tell where one ends.
_EMAIL = re.compile(r"(?<![\w.+%-])[\w.+%-]++@[\w-]++(?:\.[\w-]++)++", re.ASCII)
_URL = re.compile(
    r"(?<![\w@.+%-])(?P<scheme>[a-z]++://)?(?P<host>[\w-]++(?:\.[\w-]++)*+)(?!@|[+%][\w.+%-]*+@)"
    r"(?::\d{1,5}(?!\d))?(?P<rest>[/?#][!#-;=?-~]*+)?",
    re.ASCII | re.IGNORECASE,
)
# With no scheme, "it.Then" would be a host if the last label could have mixed case.
_HOST = re.compile(r"localhost|www\d*\..+\.[A-Za-z]+|.+\.(?:[a-z]{2,6}|[A-Z]{2,6})")
_CARD = re.compile(
    r"(?<![0-9A-Za-z+])(?<!\d[-.,:/])"
    r"(?:\d{4}(?:[ \u00a0-]\d{3,6}){2,4}|\d++)(?![0-9A-Za-z]|[-.,]\d)"
)
_CARD_LENGTHS = range(12, 20)
_ISSUERS = {
    "visa": re.compile(r"4\d{15}"),
    "amex": re.compile(r"3[47]\d{13}"),
    "discover": re.compile(r"(?:6011|65\d\d)\d{12}"),
    "mastercard": re.compile(r"5[1-5]\d{14}"),
    "dinerclub": re.compile(r"(?:30[0-5]|3[68]\d)\d{11}"),
}


def emails(text: str) -> Iterator[Match]:
    return ((*found.span(), {"value": found[0]}) for found in _EMAIL.finditer(text))


def urls(text: str) -> Iterator[Match]:
    """Each URL with its domain. The punctuation of the sentence around it is left out."""
    for found in _URL.finditer(text):
        if found["scheme"] or _HOST.fullmatch(found["host"]):
            closers = "".join(pair[1] for pair in ("()", "[]") if pair[0] not in found[0])
            url = found[0].rstrip(f".,;:!?'{closers}")
            domain = re.sub(r"^www\d*\.", "", found["host"].lower())
            yield found.start(), found.start() + len(url), {"value": url, "domain": domain}


def card_numbers(text: str, transducer: Transducer) -> Iterator[Match]:
    """Each card number, written or spoken, whose check digit is right."""
    written = {found.span(): found[0] for found in _CARD.finditer(text)}
    sequences = transducer.find(text, sequences=True)
    spoken = {span[:2]: span.value for span in sequences if isinstance(span.value, str)}
    for (start, end), number in (spoken | written).items():
        digits = "".join(str(int(digit)) for digit in number if digit.isdecimal())
        is_code = not any(map(str.isalpha, number))
        if is_code and len(digits) in _CARD_LENGTHS and _passes_luhn(digits):
            issuers = (name for name, shape in _ISSUERS.items() if shape.fullmatch(digits))
            yield start, end, {"value": digits, "issuer": next(issuers, "other")}


def _passes_luhn(digits: str) -> bool:
    """Whether the sum of the digits ends in 0 once every second one from the right is doubled."""
    weighted = (int(digit) * (1 + place % 2) for place, digit in enumerate(reversed(digits)))
    return sum(sum(divmod(product, 10)) for product in weighted) % 10 == 0
