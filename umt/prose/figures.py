"""Values in digits: as the lexicon's `figures` forms write them, and as an editor would.

Saying each value would be slow, so the usual patterns are learned from samples: the decimal sign,
and an ordinal's affix by its last two digits. A lexicon that fits neither is asked every time.
"""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property

from umt import limits
from umt.errors import LimitExceeded, OutOfRange
from umt.meaning.arithmetic import shortest_point
from umt.utterances.boundaries import is_spaced
from umt.values import Number, Value, digits

FIGURES = "figures"

# Between them, these counts take every plural form, and leave room for every smaller number.
COUNTS = (2, 5, 1, 10)
ROUND_NUMBERS = (20, 100, 1000, 10**6)
LARGE_SCALES = (10**6, 10**9, 10**12)
_WHOLE_NUMBER, _DECIMAL = 1_234_567_890, Decimal("1234567890.50")
_SMALL_ORDINALS = range(200)
_LARGE_ORDINALS = (200, 201, 202, 203, 211, 300, 1000, 1001, 1012, 1023, 2345, 10**6, 10**6 + 1)
_STORED_ORDINAL_FORMS = 6
# Smaller scale words are written out in digits: 12,000, but 4 million, 4万 and 4 lakh.
_SMALLEST_SCALE = 10_000
_LARGEST_COUNT, _COUNT_PLACES = 10_000, 2


@cache
def is_ordinal(form: str) -> bool:
    """Whether a form's name says that it has ordinals."""
    return "ordinal" in form.split("-")


def is_number(value: Value) -> bool:
    """Whether the value is an int, a Decimal or a Fraction."""
    return hasattr(value, "as_integer_ratio")


class Samples:
    """What a lexicon says for numbers, in its `forms`. `known` is an earlier result of `usual`.

    With that, a search never sets up the generator, which takes as long as a thousand sentences.
    """

    def __init__(
        self, forms: Sequence[str], say: Callable[[Number, str], str], known: dict[str, str]
    ) -> None:
        self.forms, self._say, self._known = forms, say, known

    def said(self, number: int | Decimal, form: str) -> str:
        """The preferred utterance, or nothing if the lexicon has no such form or number."""
        if (known := self._known.get(f"{form} {number}")) is not None:
            return known
        try:
            with limits.in_all(limits.SAMPLE_STEPS, "saying a sample"):
                return self._say(number, form) if form in self.forms else ""
        except (OutOfRange, LimitExceeded):
            return ""

    def usual(self) -> dict[str, str]:
        """The samples that an everyday search asks for."""
        ordinal = sorted((f for f in self.forms if f.startswith(f"{FIGURES}-ordinal")), key=len)
        asked: list[tuple[int | Decimal, str]] = [(_WHOLE_NUMBER, FIGURES), (_DECIMAL, FIGURES)]
        asked += [(number, self.forms[0]) for number in (*COUNTS, *ROUND_NUMBERS, *LARGE_SCALES)]
        for form in ordinal[:_STORED_ORDINAL_FORMS]:
            asked += [(number, form) for number in (*_SMALL_ORDINALS, *_LARGE_ORDINALS)]
        return {f"{form} {number}": self.said(number, form) for number, form in asked}


class Figures:
    """Writes values in digits."""

    def __init__(self, samples: Samples) -> None:
        self._forms, self._said = samples.forms, samples.said
        self._ordinal_writers = cache(self._list_ordinal_writers)

    def write(self, value: Value, form: str) -> str | None:
        """The value in digits, or None if digits cannot tell what the words do."""
        if is_ordinal(form):
            return self._ordinal(value, form) if isinstance(value, int) else None
        if type(value) is int and self._is_plain:
            return str(value)
        if type(value) is Fraction and (point := shortest_point(value)):
            value = Decimal(point.text)
        if isinstance(value, Decimal) and self._decimal_sign:
            return format(value, "f").replace(".", self._decimal_sign)
        if isinstance(value, Fraction | str):
            return digits(value)
        if isinstance(value, int | Decimal):
            return self._said(value, FIGURES) or digits(value)
        return None

    @cached_property
    def _is_plain(self) -> bool:
        """Whether whole numbers are written as Python does."""
        return self._said(_WHOLE_NUMBER, FIGURES) in ("", str(_WHOLE_NUMBER))

    @cached_property
    def _decimal_sign(self) -> str | None:
        """The sign, if it is all that the lexicon writes differently from Python."""
        whole, _, places = str(_DECIMAL).partition(".")
        said = self._said(_DECIMAL, FIGURES) or str(_DECIMAL)
        sign = said.removeprefix(whole).removesuffix(places)
        return sign if len(sign) == 1 else None

    def _ordinal(self, value: int, form: str) -> str:
        for write in self._ordinal_writers(form):
            if written := write(value):
                return written
        return f"{value}."

    def _list_ordinal_writers(self, form: str) -> list[Callable[[int], str]]:
        """The writers of an ordinal in digits, the most specific form first."""
        parts = [FIGURES, *form.removeprefix(f"{FIGURES}-").split("-")]
        names = ("-".join(parts[:length]) for length in range(len(parts), 1, -1))
        return [self._ordinal_writer(name) for name in names if name in self._forms]

    def _ordinal_writer(self, form: str) -> Callable[[int], str]:
        def by_last_digits(value: int) -> str:
            model = value if value < _SMALL_ORDINALS.stop else 100 + value % 100
            return self._said(model, form).replace(str(model), str(value))

        if all(by_last_digits(value) == self._said(value, form) for value in _LARGE_ORDINALS):
            return by_last_digits
        return lambda value: self._said(value, form)


class Formatter:
    """Writes numbers as an editor would: 12,500, 4 million, 3/4.

    `scale` gives the value of a scale word, and `value_of` that of a numeral.
    """

    def __init__(
        self,
        figures: Figures,
        scale: Callable[[str], int],
        value_of: Callable[[str], Value],
        locale: str | None,
    ) -> None:
        self._figures, self._scale, self._value_of, self._locale = figures, scale, value_of, locale

    def write(self, value: Value, words: str = "") -> str:
        """The number in digits. It keeps the scale word that the spoken `words` end with."""
        if isinstance(value, Fraction):
            return self._fraction(value)
        return (type(value) is int and self._with_scale(value, words)) or self._grouped(value)

    def _fraction(self, value: Fraction) -> str:
        whole, rest = divmod(abs(value), 1)
        if not whole:
            return str(value)
        mixed = f"{'-' * (value < 0)}{whole} {rest}"
        return mixed if self._value_of(mixed) == value else self._grouped(value)

    def _with_scale(self, value: int, words: str) -> str | None:
        last = re.search(r"[^\s\d-]{1,20}$", words) if abs(value) >= _SMALLEST_SCALE else None
        for start in reversed(range(*last.span())) if last else ():
            word = words[start:]
            if (scale := self._scale(word.lower())) < _SMALLEST_SCALE:
                continue
            count = Fraction(value, scale)
            if 1 <= abs(count) < _LARGEST_COUNT and count * 10**_COUNT_PLACES % 1 == 0:
                exact = int(count) if count % 1 == 0 else Decimal(value) / scale
                gap = " " if is_spaced(word[0]) else ""
                written = (self._grouped(exact) if gap else self._plain(exact)) + gap + word
                if self._value_of(written) == value:
                    return written
        return None

    def _plain(self, value: Value) -> str:
        return self._figures.write(value, "") or ""

    def _grouped(self, value: Value) -> str:
        plain = self._plain(value)
        if not is_number(value) or "/" in plain:
            return plain
        return re.sub(r"\d+", lambda whole: self._in_groups(whole[0]), plain, count=1)

    def _in_groups(self, digits: str) -> str:
        separator, size, later_size = self._grouping
        groups: list[str] = []
        while len(digits) > size:
            digits, size, groups = digits[:-size], later_size, [digits[-size:], *groups]
        return separator.join([digits, *groups])

    @cached_property
    def _grouping(self) -> tuple[str, int, int]:
        """The locale's separator, and the sizes of its last group and of the others."""
        from babel import Locale, UnknownLocaleError
        from babel.numbers import get_group_symbol

        try:
            locale = Locale.parse(self._locale or "root", sep="-")
        except (UnknownLocaleError, ValueError):
            return "", 3, 3
        separator = get_group_symbol(locale) if self._locale else ""
        size, later_size = locale.decimal_formats[None].grouping
        # A lexicon may have changed the decimal sign of the language that it includes.
        return ("" if separator in self._plain(Decimal("1.5")) else separator), size, later_size
