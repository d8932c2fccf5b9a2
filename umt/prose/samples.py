"""What a lexicon says for a few fixed numbers, from which a search learns how it writes all others.

They can be stored with the compiled lexicon. A process that only searches then never has to set up
the generator, which takes as long as a thousand sentences do.
"""

import json
from collections.abc import Callable, Sequence
from decimal import Decimal

from umt import limits
from umt.errors import LimitExceeded, OutOfRange
from umt.values import Number

FIGURES = "figures"

# Between them, these counts take every plural form, and leave room for every smaller number.
COUNTS = (2, 5, 1)
ROUND_NUMBERS = (20, 100, 1000, 10**6)
LARGE_SCALES = (10**6, 10**9, 10**12)
WHOLE_NUMBER, DECIMAL = 1_234_567_890, Decimal("1234567890.50")
SMALL_ORDINALS = range(200)
LARGE_ORDINALS = (200, 201, 202, 203, 211, 300, 1000, 1001, 1012, 1023, 2345, 10**6, 10**6 + 1)
_STORED_ORDINAL_FORMS = 6


class Samples:
    """Says numbers in the lexicon's `forms`. `stored` is an earlier `dump`."""

    def __init__(
        self, forms: Sequence[str], say: Callable[[Number, str], str], stored: bytes = b""
    ) -> None:
        self.forms, self._say = forms, say
        self._known: dict[str, str] = json.loads(stored) if stored else {}

    def said(self, number: int | Decimal, form: str) -> str:
        """The preferred utterance, or nothing if the lexicon has no such form or number."""
        if (known := self._known.get(f"{form} {number}")) is not None:
            return known
        try:
            with limits.in_all(limits.SAMPLE_STEPS, "saying a sample"):
                return self._say(number, form) if form in self.forms else ""
        except (OutOfRange, LimitExceeded):
            return ""

    def dump(self) -> bytes:
        """The samples that an everyday search asks for."""
        ordinal = sorted((f for f in self.forms if f.startswith(f"{FIGURES}-ordinal")), key=len)
        asked: list[tuple[int | Decimal, str]] = [(WHOLE_NUMBER, FIGURES), (DECIMAL, FIGURES)]
        asked += [(number, self.forms[0]) for number in (*COUNTS, *ROUND_NUMBERS, *LARGE_SCALES)]
        for form in ordinal[:_STORED_ORDINAL_FORMS]:
            asked += [(number, form) for number in (*SMALL_ORDINALS, *LARGE_ORDINALS)]
        known = {f"{form} {number}": self.said(number, form) for number, form in asked}
        return json.dumps(known, separators=(",", ":")).encode()
