"""What may be written at a place with digits, before any context has been asked.

In "3-5 km" that is a range of amounts, the digits in groups "3-5", and the number 3. Numerals and
kinds are read by the lexicon. No ordinary word is a part of any of them: "3 dozen" has only 3.
"""

from bisect import bisect
from collections.abc import Iterator, Set
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, partial
from typing import NamedTuple

from umt import limits
from umt.kinds.amount import Amount, is_currency
from umt.kinds.meanings import AMOUNT, RANGE, fields_of
from umt.kinds.numerals import CARDINAL, ORDINAL, Placed, bounds_of
from umt.kinds.reading import LONGEST_TOKEN, Meant
from umt.lexicon.marks import DIGITS_FORM, SEQUENCE
from umt.prose.contexts import OF_NUMERALS
from umt.prose.kinds import KindChooser
from umt.prose.tokens import VULGAR_FRACTIONS, Token, can_open
from umt.utterances.boundaries import LOOSE_DASH, SPACE, UNIT_LETTER, lazy_pattern
from umt.values import Value, is_scale

NUMBER, ROMAN = "number", "roman"
# A sign or code may stand so far before its number: US$ 5.
LONGEST_SIGN = 8
_MOST_GROUPS = 12
_MOST_BARE_DIGITS, _MOST_BARE_WORDS = 12, 3

_NATURAL = lazy_pattern(r"\d{1,30}(?!\d)")
_DIGITS = r"(?:\(\d{1,30}\)|\d{1,30})"
_FIRST_GROUP = lazy_pattern(_DIGITS)
_NEXT_GROUP = lazy_pattern(rf"(?:{SPACE}?[-‐‑–/]{SPACE}?|{SPACE}|[.:]|(?<=\))){_DIGITS}")
_SCALED = lazy_pattern(rf"(?s)(.*[\d{VULGAR_FRACTIONS}])(\s?[^\s\d]+)")
# After a space, one letter of an alphabet is a word and no ending: "de 3 a 5".
_ORDINAL = lazy_pattern(r"\W*\d[\d.,]*(?:\S*|\s[^\W\d\u0000-\u08ff]+)")
_ROMAN_ENDING = lazy_pattern(r"\.|[a-zèᵉ]{1,4}")
# A whole number with at most a sign on either side, and then the next words that have no digits.
_BARE = lazy_pattern(
    rf"([^\s\w.,-]?)([1-9][0-9]{{0,{_MOST_BARE_DIGITS - 1}}})([^\s\w-]{{0,2}})(?= |\Z)"
)
_NEXT_WORD = lazy_pattern(r" [^\s\d]{1,24}(?!\S)|\Z")


class Written(NamedTuple):
    """Something that may be written from `start` to `end`.

    Attributes:
        kind: A kind of the lexicon, or "number", "ordinal", "roman" or "sequence".
        tags: What names it in contexts.
        readings: If there are any, it is meant only where a context gives one of them.
        forms: The forms that the noun after it asks of its number.
        parts: The count before a scale word, the number of an amount, or the ends of a range.
        noun: The name of the currency after a price, if it is written out.
    """

    start: int
    end: int
    kind: str
    value: Value
    tags: tuple[str, ...]
    readings: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()
    parts: tuple["Written", ...] = ()
    noun: str = ""


class WrittenReader:
    """Lists what may be written in a token, by the written forms of one lexicon."""

    def __init__(self, chooser: KindChooser, proclitics: Set[str]) -> None:
        self._chooser, self._reader = chooser, chooser.reader
        self._proclitics = proclitics
        written = self._reader.shapes.forms(self._reader.meanings.records, "written")
        self._forms = (*chooser.amounts, *written)
        # From one of these up to the next, all numbers are as long and have the same selectors.
        powers = (10**width for width in range(_MOST_BARE_DIGITS))
        self._bounds = sorted({*powers, *bounds_of(self._reader.shapes.selectors.values())})
        self._of_shape = lru_cache(limits.REMEMBERED_WORDS)(self._list_shape)
        self._has_no_sign = lru_cache(limits.REMEMBERED_WORDS)(
            lambda words, last: not self.signs(words, len(words) - last, len(words))
        )
        self._roman_value = lru_cache(limits.REMEMBERED_NUMERALS)(self._read_roman)

    def at(self, text: str, token: Token, passed: int) -> list[Written]:
        """What may be written with the first digits of a token, the longest first."""
        if alike := self.alike(text, token.start, token.first, passed):
            return [_moved(written, token.start, alike[1]) for written in alike[0]]
        signs = self.signs(text, max(token.first - LONGEST_SIGN, passed), token.first)
        return self._listed(text, token, [at for at in signs if self.can_open(text, token, at)])

    def alike(
        self, text: str, start: int, first: int, passed: int
    ) -> tuple[list[Written], int] | None:
        """For a whole number among words, what is listed for one like it at offset 0, and itself.

        Its token begins at `start`, and its digits at `first`.
        """
        begin = first - LONGEST_SIGN if first - LONGEST_SIGN > passed else passed
        earliest = begin - LONGEST_TOKEN if begin > LONGEST_TOKEN else 0
        before = text[text.rfind(" ", earliest, begin) + 1 or earliest : start]
        if not (self._has_no_sign(before, start - begin) and (bare := _BARE.match(text, start))):
            return None
        number, end = int(bare[2]), bare.end()
        like = self._bounds[bisect(self._bounds, number) - 1]
        for _ in range(_MOST_BARE_WORDS):
            if not (word := _NEXT_WORD.match(text, end)):
                break
            end = word.end()
            if listed := self._of_shape(
                bare[1], like, text[bare.end(2) : end] + "\n" * (not word[0])
            ):
                return listed, number
        return None

    def signs(self, text: str, start: int, stop: int) -> list[int]:
        """The positions at which something may begin that belongs to later digits: US$ 5."""
        return self._chooser.starts(text, start, stop, self._forms)

    def can_open(self, text: str, token: Token, position: int) -> bool:
        """Whether a number can begin here, also after a word that is written as one with it."""
        if can_open(text, token, position):
            return True
        # A hyphen after a proclitic joins it to the digits, and is no minus.
        is_proclitic = text[token.start : position].rstrip("-ـ־") in self._proclitics
        return is_proclitic and text[position] != "-"

    def roman(self, text: str, start: int, end: int) -> list[Written]:
        """A Roman numeral, first with its point or ending and then without."""
        if not (value := self._roman_value(text[start:end])):
            return []
        plain = Written(start, end, ROMAN, value, (ROMAN,))
        if ending := _ROMAN_ENDING.match(text, end):
            ended = plain._replace(end=ending.end(), tags=(f"{ROMAN}.ending",))
            return [ended, plain] if ending[0] == "." else [ended]
        return [plain]

    def numerals(self, text: str, start: int) -> Iterator[Written]:
        """The cardinals and ordinals in digits that begin here."""
        found = list(self._reader.numerals_at(text, start, None))
        run = _NATURAL.match(text, start)
        if run and (len(run[0]) == 1 or int(run[0][0])) and all(n.end != run.end() for n in found):
            found.append(Placed(start, run.end(), int(run[0]), CARDINAL, True, len(run[0])))
        if run and text.startswith("°", run.end()):  # It is also typed for an ordinal's ending.
            yield Written(start, run.end() + 1, ORDINAL, int(run[0]), (ORDINAL,), (ORDINAL,))
        for numeral in found:
            if numeral.family != ORDINAL:
                yield from filter(None, [self._cardinal(text, numeral)])
            elif _ORDINAL.fullmatch(text, start, end := numeral.end):
                is_sure = text[end - 1] != "." or text[end : end + 2].strip().islower()
                readings = () if is_sure else (ORDINAL,)
                yield Written(start, end, ORDINAL, numeral.value, (ORDINAL,), readings)

    def _listed(self, text: str, token: Token, signs: list[int]) -> list[Written]:
        is_free = self.can_open(text, token, token.first)
        found: list[Written] = []
        for start in [*signs, token.first] if is_free else signs:
            if LOOSE_DASH.match(text, start):
                continue
            paths = self._reader.paths(text, start, self._forms)
            for readings in self._reader.readings_by_end(text, paths):
                for meant in filter(partial(_is_sure, readings), readings):
                    if meant.path.numerals and meant.path.numerals[0].start <= token.first:
                        found += filter(None, [self._of_kind(text, start, meant)])
            if not any(map(str.isalpha, text[start : token.first])):
                found += self.numerals(text, start)
            else:
                found += self._led_ordinals(text, start, token.first)
        if is_free:
            found += _groups(text, token.first)
            if text[token.first - 1 : token.first] == "(":
                found += _groups(text, token.first - 1)
        return sorted(found, key=lambda written: written.start - written.end)

    def _led_ordinals(self, text: str, start: int, first: int) -> Iterator[Written]:
        """The ordinals whose word stands before their digits: ke-2."""
        for _, end, value, family, *_ in self._reader.numerals_at(text, start, None):
            if family == ORDINAL and text[first:end].isdecimal():
                readings = () if text[first - 1] == "-" else (ORDINAL,)
                yield Written(start, end, ORDINAL, value, (ORDINAL,), readings)

    def _list_shape(self, sign: str, number: int, words: str) -> list[Written] | None:
        """What is listed for a number with a sign and words around it.

        None if further words may belong to it, or if another number may be read in another way.
        """
        text = f"{sign}{number}{words}"
        paths = (self._reader.paths(text, start, self._forms) for start in {0, len(sign)})
        if any(path.end == len(text) for listed in paths for path in listed):
            return None
        token = Token(0, len(sign), len(text.split()[0]))
        listed = self._listed(text, token, self.signs(text, 0, len(sign)))
        return listed if all(_is_just(written, number) for written in listed) else None

    def _cardinal(self, text: str, numeral: Placed) -> Written | None:
        """A cardinal in digits. None if it has other words in it than a scale word."""
        start, end, value = numeral[:3]
        if not any(map(str.isalpha, text[start:end])):
            tags = (NUMBER, SEQUENCE) if numeral.width else (NUMBER, *_sort_of(value))
            return Written(start, end, NUMBER, value, tags)
        parts = _SCALED.fullmatch(text, start, end)
        if not parts or any(map(str.isalpha, parts[1])) or UNIT_LETTER.search(f"0{parts[2]}"):
            return None
        for count in self.numerals(parts[1], 0):
            if count.end == len(parts[1]) and count.value:
                scale = Fraction(value) / Fraction(count.value)
                if is_scale(scale):
                    placed = count._replace(start=start, end=parts.end(1))
                    return Written(start, end, NUMBER, value, (NUMBER,), parts=(placed,))
        return None

    def _of_kind(self, text: str, start: int, meant: Meant) -> Written | None:
        value, (kind, form, _, _), (end, prefix, numerals), _ = meant
        if kind not in (AMOUNT, RANGE):
            readings = (kind,) if form.endswith(".marked") else ()
            details = (form.rpartition(".")[2], *fields_of(value))
            tags = (kind, form, *(f"{kind}.{detail}" for detail in details))
            return Written(start, end, kind, value, tags, readings)
        numbers = [own for numeral in numerals if (own := self._cardinal(text, numeral))]
        is_plain = len(numbers) == len(numerals) == (2 if kind == RANGE else 1)
        if not is_plain or value is None or form.endswith(".closing"):
            return None
        amount = value.high if kind == RANGE else value
        is_symbol, forms = self._reader.words.noun_in(prefix.shape)
        low, last = numbers[0], numbers[-1]
        if isinstance(amount, Amount) and (is_symbol or _is_price(amount, last, start)):
            tags = (AMOUNT, OF_NUMERALS, amount.unit, *_sort_of(last.value))
            noun = "" if is_symbol else text[last.end : end]
            last = Written(start, end, AMOUNT, amount, tags, parts=(last,), noun=noun)
            if kind == RANGE:
                forms = forms or self._chooser.kinds.sayer.forms_of(amount.unit)
        elif low.start > start:
            return None
        elif isinstance(amount, Amount):  # A noun that is written out stays as it is.
            last = last._replace(tags=(*last.tags, amount.unit))
        if kind == AMOUNT:
            return last._replace(forms=forms)
        has_two_units = bool(text[low.end : numbers[1].start].strip().strip("-‐‑‒–—−~〜").strip())
        if last.kind == AMOUNT and isinstance(value.low, Amount) and has_two_units:
            low = Written(start, low.end, AMOUNT, value.low, (), parts=(low,))
        elif has_two_units:
            return None  # The first noun would be lost: 40年〜220年.
        tags = (RANGE, amount.unit) if isinstance(amount, Amount) else (RANGE,)
        return Written(start, last.end, RANGE, value, tags, (), forms, (low, last))

    def _read_roman(self, letters: str) -> Value:
        numerals = self._reader.numerals_at(letters, 0, ROMAN)
        return next((numeral.value for numeral in numerals if numeral.end == len(letters)), None)


def _groups(text: str, start: int) -> Iterator[Written]:
    """Digits in groups, which are a code or a score if a context says so: (555) 123-4567, 3-1."""
    group = _FIRST_GROUP.match(text, start)
    for _ in range(_MOST_GROUPS):
        if not group:
            return
        if not group[0].endswith(")"):
            yield Written(start, group.end(), SEQUENCE, None, (SEQUENCE,), (DIGITS_FORM,))
        group = _NEXT_GROUP.match(text, group.end())


def _is_sure(readings: list[Meant], meant: Meant) -> bool:
    """Whether a reading is no amount, or the best of these has no rival that is as good."""
    return meant.sense.kind != AMOUNT or not any(map(readings[0].is_tied_with, readings))


def _is_price(amount: Amount, number: Written, start: int) -> bool:
    """Whether a decimal stands before the name of a currency, and so has cents: 12.50 dollars."""
    is_decimal = isinstance(number.value, Decimal) and number.value == amount.value
    return is_decimal and is_currency(amount.unit) and number.start == start


def _is_just(written: Written, number: int) -> bool:
    """Whether this is the number itself, or so many of a unit, or its digits."""
    if written.kind == AMOUNT:
        return written.value.value == number and _is_just(written.parts[0], number)
    is_itself = written.kind == NUMBER and written.value == number and not written.parts
    return is_itself or written.kind == SEQUENCE


def _moved(written: Written, offset: int, number: int) -> Written:
    """A copy of something written, at another place and for a number with as many digits."""
    start, end, kind, value, tags, readings, forms, parts, _ = written
    if kind == AMOUNT:
        value = Amount(number, value.unit, declared=True)
        parts = (_moved(parts[0], offset, number),)
    elif kind == NUMBER:
        value = number
    moved = (start + offset, end + offset, kind, value, tags, readings, forms, parts, "")
    return tuple.__new__(Written, moved)  # This takes half the time of a call of the class.


def _sort_of(number: Value) -> tuple[str, ...]:
    """The tag by which a context can name a number that is not whole."""
    if isinstance(number, Fraction):
        return ("fraction",)
    return ("decimal",) if isinstance(number, Decimal) else ()
