"""A value of a kind in digits, as `replace` writes it."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache, partial
from itertools import pairwise
from typing import TYPE_CHECKING, TypeAlias

from umt import limits
from umt.kinds.amount import ANY_CURRENCY, UNITS, Amount, Range, is_currency
from umt.kinds.meanings import AMOUNT, TIME, fields_of
from umt.kinds.numerals import ORDINAL, Placed
from umt.kinds.reading import KindReader, Meant
from umt.kinds.time import Time
from umt.meaning.arithmetic import shortest_point
from umt.utterances.boundaries import can_begin, has_no_word_edges, lazy_pattern
from umt.values import Value

if TYPE_CHECKING:
    from babel import Locale
    from babel.numbers import NumberPattern

    from umt.kinds.saying import KindSayer

# Writes a number in digits. The numeral, if there is one, tells its form and its scale word.
WriteNumber: TypeAlias = Callable[[Value, Placed | None], str]
_Edit: TypeAlias = tuple[int, int, str]
# An hour, a minute and a second.
_Clock: TypeAlias = tuple[int | None, int | None, int | None]

_CLOCK_IN_DIGITS = lazy_pattern(r"\d[:.h]\d\d")


class KindWriter:
    """Writes the kinds of one lexicon. Words that the written form does not replace are kept."""

    def __init__(
        self, reader: KindReader, sayer: Callable[[], "KindSayer"], tag: str, region: str | None
    ) -> None:
        self._reader, self._sayer, self._tag, self._region = reader, sayer, tag, region
        self._said = lru_cache(limits.REMEMBERED_NUMERALS)(self._say)

    def written(
        self, text: str, start: int, meant: Meant, formatted: bool, write: WriteNumber
    ) -> str:
        """What takes the place of a value that begins at `start`."""
        value, end, numerals = meant.value, meant.path.end, meant.path.numerals
        edits: list[_Edit] = []
        if isinstance(value, Amount):
            if own := self._amount(text, start, meant, formatted, write):
                return own
        elif isinstance(value, Range):
            edits += self._ends(text, start, meant, formatted, write)
        elif isinstance(value, Time):
            edits += (
                self._clocks(text, start, meant)
                if not _CLOCK_IN_DIGITS.search(text, start, end)
                else ()
            )
        elif any(map(str.isalpha, text[start:end])):
            for own in self._sayer().utterances(value, meant.sense.kind, form="written"):
                return own
        for numeral in numerals:
            is_free = not any(
                first < numeral.end and numeral.start < last for first, last, _ in edits
            )
            if is_free and not _is_in_digits(text, numeral):
                edits.append((numeral.start, numeral.end, write(numeral.value, numeral)))
        for place, (first, last, written) in enumerate(edits):
            if written[-1:].isdecimal():
                edits[place] = (
                    first,
                    last,
                    written + self._reader.words.apostrophe_before(text[last:end]),
                )
        return _edited(text, start, end, edits)

    def _amount(
        self, text: str, start: int, meant: Meant, formatted: bool, write: WriteNumber
    ) -> str | None:
        """An amount as a whole. None where one numeral has all of its value and the words stay."""
        amount, end, numerals = meant.value, meant.path.end, meant.path.numerals
        value, unit = amount.value, amount.unit
        own = next((numeral for numeral in numerals if numeral.value == value), None)
        if meant.sense.form.endswith(".worded"):
            edits = ((n.start, n.end, write(n.value, n)) for n in numerals if not n.in_figures)
            return _edited(text, start, end, edits, "")
        if (
            unit in UNITS
            and _is_worded(unit)
            and (not numerals or (type(value) is Fraction and value < 1))
        ):
            return text[start:end]
        if formatted and not _is_worded(unit):
            return self.with_symbol(amount, lambda number: write(number, own))
        if len(numerals) == 1 and own:
            return None
        if unit == ANY_CURRENCY and numerals:
            noun_end = numerals[1].start if numerals[1:] else end
            noun = next(iter(text[numerals[0].end : noun_end].split()), "")
            return f"{write(value, None)} {noun or text[start : numerals[0].start].strip()}"
        if numerals and all(_is_in_digits(text, numeral) for numeral in numerals):
            return text[start:end]
        if is_currency(unit):
            return f"{write(value, None)} {unit}"
        if unit not in UNITS:
            from umt.kinds.saying import Manner

            manner = Manner(say=lambda number, form: write(number, None), loosely=True, guess=True)
            return next(self._sayer().utterances(amount, AMOUNT, manner), text[start:end])
        return self._in_pattern(amount, "long", lambda number: write(number, None))

    def _ends(
        self, text: str, start: int, meant: Meant, formatted: bool, write: WriteNumber
    ) -> Iterator[_Edit]:
        """The ends of a range that are amounts, each written as one: $2,000 to $3,000."""
        ends, numerals = list(fields_of(meant.value).values()), meant.path.numerals
        taken = start
        for place, end in enumerate(ends):
            parts = (
                (first, part)
                for first in _beginnings(text, taken, meant)
                for part in self._parts(text, first, meant, AMOUNT)
                if part.value == end
            )
            first, part = max(parts, key=lambda p: p[1].path.end - p[0], default=(0, None))
            if part and (place or len(ends) == 1 or part.path.end < meant.path.end):
                yield (
                    first,
                    (taken := part.path.end),
                    self.written(text, first, part, formatted, write),
                )
            elif (
                formatted
                and isinstance(end, Amount)
                and is_currency(end.unit)
                and not _is_worded(end.unit)
            ):
                bare = numerals[-place]
                if bare.start >= taken and not _has_sign(text[taken : bare.start]):
                    yield (
                        bare.start,
                        bare.end,
                        self.with_symbol(end, partial(_with_numeral, write, bare)),
                    )

    def _clocks(self, text: str, start: int, meant: Meant) -> Iterator[_Edit]:
        """The fewest words that tell each clock time with minutes, and its written form."""
        times = (meant.value, *fields_of(meant.value).values())
        clocks = [(t.hour, t.minute, t.second) for t in times if _has_minutes(t)]
        for clock in clocks:
            fitting: list[tuple[int, int, str]] = []
            for first in reversed(_beginnings(text, start, meant)):
                fitting += (
                    (part.path.end, -first, self._reader.words.suffix_of(part.path.prefix.shape))
                    for part in self._parts(text, first, meant, TIME)
                    if part.value
                    and (part.value.hour, part.value.minute, part.value.second) == clock
                    and not self._cuts_entry(text[start:first], text[first : part.path.end])
                    and not self._is_counter(text[part.path.end : meant.path.end], clock)
                )
                if fitting and len(clocks) == 1:
                    break
            if fitting and (written := self._said(clock)):
                found = min(fitting)
                first, start, stem = -found[1], found[0], found[0] - len(found[2])
                # An ending fits the digits only if it was that of their last numeral.
                if not found[2] or any(own.end == stem for own in meant.path.numerals):
                    yield first, stem, written
                else:
                    yield first, start, text[first:start]

    def _say(self, clock: _Clock, form: str = "written") -> str:
        time = Time(hour=clock[0], minute=clock[1], second=clock[2])
        return next(self._sayer().utterances(time, TIME, form=form), "")

    def _is_counter(self, rest: str, clock: _Clock) -> bool:
        """Whether the rest begins with the last word of a clock time, which digits replace: 分."""
        words = self._said(clock, "spoken").split()[-1:] if rest else []
        last = tuple(word[-1] if has_no_word_edges(word[-1]) else word for word in words)
        return rest.lstrip().startswith(last)

    def _cuts_entry(self, before: str, after: str) -> bool:
        """Whether the words that meet here are those of one entry: a | quarter."""
        return (*before.lower().split()[-1:], *after.lower().split()[:1]) in self._pairs

    @cached_property
    def _pairs(self) -> set[tuple[str, ...]]:
        """Each two words that follow one another within an entry."""
        entries = self._reader.shapes.grammar.lexicon.entries
        return {pair for entry in entries for pair in pairwise(entry.exponent.lower().split())}

    def _parts(self, text: str, first: int, whole: Meant, kind: str) -> Iterator[Meant]:
        """Each value of a kind that begins at `first` and lies within another."""
        reader, words, numerals = self._reader, text[: whole.path.end], whole.path.numerals
        found = reader.readings(words, reader.paths(words, first, reader.shapes.forms([kind])))
        return (
            part for part in found if not any(n.start < part.path.end < n.end for n in numerals)
        )

    @cached_property
    def _locale(self) -> "Locale":
        from umt.kinds.cldr import locale_of

        return locale_of(self._tag, self._region)

    def with_symbol(self, amount: Amount, write: Callable[[Value], str]) -> str:
        """The amount with the locale's sign for its unit: $12.50, 25 % or 5 km."""
        from umt.kinds.cldr import currency_sign

        if amount.unit == "percent":
            return _between(self._locale.percent_formats[None], "%", write(_decimal(amount.value)))
        if not is_currency(amount.unit):
            return self._in_pattern(amount, "short", write)
        sign = currency_sign(self._locale, amount.unit)
        return _between(self._locale.currency_formats["standard"], sign, write(_price(amount)))

    def _in_pattern(self, amount: Amount, length: str, write: Callable[[Value], str]) -> str:
        from umt.kinds.cldr import unit_patterns

        value = _decimal(amount.value)
        patterns = unit_patterns(self._locale, amount.unit, length)
        pattern = patterns.get("other" if type(value) is Fraction else self._plural(value), "")
        if "{0}" not in pattern:
            pattern = patterns.get("other", f"{{0}} {amount.unit}")
        return pattern.replace("{0}", write(value))

    def _plural(self, value: int | Decimal | Fraction) -> str:
        return str(self._locale.plural_form(value))  # type: ignore[arg-type]


def _beginnings(text: str, start: int, whole: Meant) -> list[int]:
    """The places from `start` on at which a part of a value may begin."""
    inside = {at for numeral in whole.path.numerals for at in range(numeral.start + 1, numeral.end)}
    return [
        first
        for first in range(start, whole.path.end)
        if first not in inside
        and not text[first].isspace()
        and (not text[first].isalnum() or can_begin(text, first))
    ]


def _has_minutes(value: Value) -> bool:
    return isinstance(value, Time) and value.minute is not None


def _edited(text: str, start: int, end: int, edits: Iterable[_Edit], gap: str = " ") -> str:
    """The text from `start` to `end`, with each edit in the place of what it covers."""
    parts: list[str] = []
    for first, last, written in sorted(edits):
        kept = text[start:first]
        # Digits that touch would be another number.
        parts += (kept or gap * (bool(parts) and parts[-1][-1:].isdecimal()), written)
        start = last
    return "".join(parts) + text[start:end]


def _is_in_digits(text: str, numeral: Placed) -> bool:
    """Whether a numeral has no word that digits could replace. An ordinal's ending is none."""
    is_bare = numeral.family == ORDINAL or not any(
        map(str.isalpha, text[numeral.start : numeral.end])
    )
    return numeral.in_figures and is_bare


def _is_worded(unit: str) -> bool:
    """Whether editors write the unit as a word, as they do if CLDR has no symbol for it."""
    if unit in UNITS:
        return UNITS[unit].category == "duration"
    return unit == ANY_CURRENCY or not is_currency(unit)


def _with_numeral(write: WriteNumber, numeral: Placed, number: Value) -> str:
    return write(number, numeral)


def _has_sign(words: str) -> bool:
    return any(unicodedata.category(character) == "Sc" for character in words)


def _decimal(value: int | Decimal | Fraction) -> int | Decimal | Fraction:
    point = shortest_point(value) if isinstance(value, Fraction) else None
    return Decimal(point.text) if point else value


def _price(amount: Amount) -> int | Decimal | Fraction:
    """The number of a price, in which 12.5 is 12.50. No place is taken away."""
    value = _decimal(amount.value)
    has_one_place = isinstance(value, Decimal) and value.as_tuple().exponent == -1
    return Decimal(f"{value:f}0") if has_one_place else value


def _between(pattern: "NumberPattern", sign: str, figures: str) -> str:
    """The figures with the sign in the pattern's place, and a minus before both."""
    from umt.kinds.cldr import plain

    minus = "-" if figures.startswith("-") else ""
    before, after = (plain(side[0].replace("¤", sign)) for side in (pattern.prefix, pattern.suffix))
    before += " " if before[-1:].isalpha() else ""
    after = " " + after if after[:1].isalpha() else after
    return minus + before + figures.removeprefix(minus) + after
