"""The values of kinds that begin at a place in a text.

The text is a lattice of words and whole numerals. Each path through it is the beginning of a shape,
and its numbers fill the terms of that shape.
"""

import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import chain
from operator import attrgetter
from typing import NamedTuple, TypeAlias

from umt import limits
from umt.kinds.amount import Amount, is_currency
from umt.kinds.meanings import AMOUNT, RANGE, Impossible, Numbers, fields_of, variable
from umt.kinds.numerals import (
    CARDINAL,
    MOST_NUMERALS,
    Placed,
)
from umt.kinds.shapes import Prefix, Sense, Shapes
from umt.kinds.time import are_alike
from umt.kinds.words import ends_word
from umt.meaning.arithmetic import IllTyped
from umt.meaning.terms import Digits
from umt.utterances.boundaries import (
    DASHES,
    after_spaces,
    can_begin,
    lazy_pattern,
)
from umt.utterances.folding import MINUS
from umt.utterances.reader import Reader
from umt.values import Value, is_scale, to_meanings

# The numerals at a place, the longest first: those of the usual forms, or of one that is named.
NumeralsAt: TypeAlias = Callable[[str, int, str | None], Iterable[Placed]]
LONGEST_TOKEN = 48
# In a lexicon, this stands for the space in "3. 4. 2020", which "at 3. 4 came" does not have.
SPACE_AMONG_DIGITS = "␣"
_FIRST_WORD = lazy_pattern(rf"([^\W\d]{{1,{LONGEST_TOKEN}}}[.,;!?]?)(?= |\Z)")
_PLAIN_WORD = lazy_pattern(" " + _FIRST_WORD.pattern)
_FILLER = lazy_pattern(r",? {1,8}(\w+),?(?= )")
_WORD = lazy_pattern(rf"\S{{1,{LONGEST_TOKEN}}}")
_DIGITS = lazy_pattern(r"\d{1,30}(?!\d)")
_LETTERS = lazy_pattern(r"\w+")
_HYPHENS = "-‐‑"
_STANDING = attrgetter("standing")
_VARIABLES = [variable(place + 1) for place in range(MOST_NUMERALS)]
_ANY_DASH = DASHES + "—"


class Path(NamedTuple):
    """The text up to `end`, as the beginning of a shape with its numerals."""

    end: int
    prefix: Prefix
    numerals: tuple[Placed, ...] = ()


class Meant(NamedTuple):
    """A value that a path means in one of its senses. The lower its `standing`, the better.

    The value is None if the words name one that there cannot be.
    """

    value: Value
    sense: Sense
    path: Path
    standing: tuple[int, ...]

    def is_tied_with(self, other: "Meant") -> bool:
        """Whether another reading of the same text is as good as this one, and differs."""
        is_same_text = self.path.end == other.path.end
        is_rival = is_same_text and self.standing == other.standing and self.value != other.value
        return is_rival and not are_alike(self.value, other.value)


class KindReader:
    """Reads the kinds of one grammar. `numerals_at` reads the numerals that its entries select.

    The `fillers` are words of hesitation, which may stand between any two words of a value.
    `is_inert` tells of a word that it begins no numeral.
    """

    def __init__(
        self,
        reader: Reader,
        numerals_at: NumeralsAt,
        is_inert: Callable[[str], bool],
        fillers: Collection[str],
    ) -> None:
        self.shapes, self.numerals_at = Shapes(reader), numerals_at
        self.words, self.meanings = self.shapes.words, self.shapes.meanings
        self._is_inert, self._fillers = is_inert, set(fillers)
        # Where two kinds have the same words, the one that was declared later is meant.
        self._order = {kind: -place for place, kind in enumerate(self.meanings.records, 1)}
        self._may_be_numeral = lru_cache(limits.REMEMBERED_WORDS)(self._begins_numeral)

    def paths(
        self, text: str, start: int, forms: tuple[str, ...], numerals_at: NumeralsAt | None = None
    ) -> list[Path]:
        """Each beginning of a value that the text has here. The first is empty."""
        found = [Path(start, self.shapes.root(forms))]
        for path in found:
            if path.end - start < limits.KIND_LENGTH and len(found) < limits.KIND_PATHS:
                found += self._next_paths(text, path, numerals_at or self.numerals_at)
        return found

    def counted(self, text: str, numeral: Placed, forms: tuple[str, ...]) -> tuple[int, str] | None:
        """The end and the unit of a numeral with its noun, if no other path begins with them."""
        root, (start, middle) = self.shapes.root(forms), numeral[:2]
        noun = _PLAIN_WORD.match(text, middle)
        steps = noun and (prefix := root.after_numeral(numeral)) and prefix.over.get(noun[1])
        if not (noun and steps and len(steps) == 1) or root.asked:
            return None
        end, named = middle + steps[0][0], steps[0][1]
        if not (named.unit and end >= noun.end() - 1 and ends_word(text, end)):
            return None
        if self._may_count(root, noun[1]):
            return None
        # The numeral's first word may also begin a value: "three quarters of an hour".
        for path in (Path(end, named, (numeral,)), *self.first_words(text, start, root)):
            if self._next_paths(text, path, self.numerals_at):
                return None
        return end, named.unit

    def first_words(self, text: str, start: int, root: Prefix) -> list[Path]:
        """The paths over a word that begins a value here."""
        found = []
        if word := _WORD.match(text, start):
            for token, length in self.words.tokens_at(word[0]):
                if token in root.words and self.words.can_stop(
                    token, text, start + length, word.end()
                ):
                    found.append(Path(start + length, root.after(token)))
        return found

    def readings(self, text: str, paths: Sequence[Path]) -> Iterator[Meant]:
        """What the paths mean that end with a word, the longest and best first."""
        return chain.from_iterable(self.readings_by_end(text, paths))

    def readings_by_end(self, text: str, paths: Sequence[Path]) -> Iterator[list[Meant]]:
        """Lazily, the readings in a list for each end."""
        whole = [path for path in paths[1:] if path.prefix.is_whole]
        for end in sorted({path.end for path in whole}, reverse=True):
            if ends_word(text, end):
                typed = text[paths[0].end : end]
                found = [m for p in whole if p.end == end for m in self.meant(p, typed, text)]
                yield sorted(found, key=_STANDING) if len(found) > 1 else found

    def meant(self, path: Path, typed: str, text: str = "") -> Iterator[Meant]:
        """The values of one path, whose words are `typed`.

        Money goes before a measure: five pounds. With fewer tokens more is left to the numerals:
        五千米 is 5000 m rather than 5 km.
        """
        numbers, words, letters = numbers_of(path.numerals), 0, 0
        for numeral in path.numerals:
            words += not numeral.in_figures and self._is_word(text, numeral)
            letters += numeral.end - numeral.start
        for sense in path.prefix.senses:
            own = self._with_shared_scale(text, path) if sense.kind == RANGE else path
            try:
                given = numbers if own is path else numbers_of(own.numerals)
                value = self.meanings.value(sense.kind, sense.term, given)
            except IllTyped:
                continue
            except Impossible:
                value = None
            if type(value) is Amount:
                units, size = [value.unit], 0
            else:
                units = [end.unit for end in fields_of(value).values() if type(end) is Amount]
                size = _size(value)
            if units and self.words.is_miscased(path.prefix.shape, units[-1], typed):
                continue
            standing = (
                value is None,
                sense.rank,
                self._order.get(sense.kind, 0),
                not (units and is_currency(units[-1])),
                len(path.prefix.shape) - len(own.numerals),
                sense.kind != AMOUNT and words,
                -letters,
                -size,
            )
            yield Meant(value, sense, own, standing)

    def _next_paths(self, text: str, path: Path, numerals_at: NumeralsAt) -> list[Path]:
        """The paths one step longer. A prefix remembers its steps over ordinary words."""
        end, prefix, numerals = path
        word = (_PLAIN_WORD if prefix.shape else _FIRST_WORD).match(text, end)
        if word and (known := prefix.over.get(word[1])) is not None:
            return [Path(end + length, following, numerals) for length, following in known]
        found = list(self._steps(text, path, numerals_at))
        if word and word[1].lower() not in self._fillers and not self._may_count(prefix, word[1]):
            prefix.over[word[1]] = [(own.end - end, own.prefix) for own in found]
            self.shapes.grow(1)
        return found

    def _may_count(self, prefix: Prefix, word: str) -> bool:
        """Whether a numeral that the prefix selects may begin with this word."""
        may_be_asked = len(word) == 1 and prefix.asked
        return bool(prefix.selectors and (may_be_asked or self._may_be_numeral(word)))

    def _begins_numeral(self, word: str) -> bool:
        return not self._is_inert(word) or any(self.inflected(word, 0))

    def _after_gap(self, text: str, position: int) -> int:
        """The first position from here that has no space and no filler."""
        while (word := _FILLER.match(text, position)) and word[1].lower() in self._fillers:
            position = word.end()
        return after_spaces(text, position)

    def _is_word(self, text: str, numeral: Placed) -> bool:
        """Whether a numeral is also a word of a kind: "sau" is "next", or an unaccented six."""
        word = text[numeral.start : numeral.end]
        return word.isalpha() and any(
            length == len(word) for _, length in self.words.tokens_at(word)
        )

    def _steps(self, text: str, path: Path, numerals_at: NumeralsAt) -> Iterator[Path]:
        end, prefix, numerals = path
        start = self._after_gap(text, end) if prefix.shape else end
        if start >= len(text) or not (prefix.words or prefix.selectors):
            return
        first, follows_numeral = text[start], bool(numerals) and numerals[-1].end == end
        last = prefix.shape[-1][0] if prefix.shape and not follows_numeral else ""
        if last in (".", ":") and start > end and first.isdecimal() and text[end - 2].isdecimal():
            if SPACE_AMONG_DIGITS in prefix.words:
                yield Path(start, prefix.after(SPACE_AMONG_DIGITS), numerals)
            return
        is_dash = first in _ANY_DASH and MINUS in prefix.words
        if is_dash and follows_numeral and start == end and text[end - 1].isalpha():
            # The hyphen within a numeral is no dash: thirty-five.
            is_dash = all(own.end <= end for own in numerals_at(text, numerals[-1].start, None))
        if is_dash and (prefix.shape or text[start + 1 : start + 2].strip()):
            yield Path(start + 1, prefix.after(MINUS), numerals)
        # A hyphen before digits may be their sign, so it is never passed over.
        is_sign = bool(last) and unicodedata.category(text[end - 1]) == "Sc"
        if prefix.shape and start == end and first in _HYPHENS and not is_sign:
            if not text[start + 1 : start + 2].isalpha():
                return
            # An ordinal's ending is no unit: 3-м.
            is_digits = follows_numeral and text[end - 1].isdecimal()
            if is_digits and any(n.end > end for n in numerals_at(text, numerals[-1].start, None)):
                return
            start += 1
        is_apart = not prefix.shape or start > end or last in self.words.prefixes
        is_apart = is_apart or ends_word(text, end) or text[start].isdecimal()
        if (
            prefix.selectors
            and is_apart
            and (
                start > end
                or not last
                or text[start].isalnum()
                or is_sign
                or can_begin(text, start)
            )
        ):
            for numeral in self._numerals(text, start, prefix, numerals_at):
                if following := prefix.after_numeral(numeral):
                    yield Path(numeral.end, following, (*numerals, numeral))
        if word := _WORD.match(text, start):
            is_apart = is_apart or unicodedata.category(first)[0] in "PS"
            for token, length in self.words.tokens_at(word[0]):
                if token in prefix.words and (is_apart or token in self.words.suffixes):
                    stop = start + length
                    # In "my" the unit "m" leads nowhere, and in "2020 $5" the sign is that of 5.
                    leads_next = follows_numeral and start > end and _is_prefixed(text, stop)
                    if not leads_next and self.words.can_stop(token, text, stop, word.end()):
                        yield Path(stop, prefix.after(token), numerals)

    def _numerals(
        self, text: str, start: int, prefix: Prefix, numerals_at: NumeralsAt
    ) -> Iterator[Placed]:
        """The numerals here. Digits in a row are one whatever follows, as in 3.4.2020 and 07:05."""
        end = start
        if digits := text[start].isdecimal() and _DIGITS.match(text, start):
            end, width = digits.end(), len(digits[0])
            if width <= 2 or int(digits[0][0]):
                yield Placed(start, end, int(digits[0]), CARDINAL, True, width)
        elif text[start] in ".,٫" and not text[start + 1 : start + 2].isdecimal():
            return
        for numeral in numerals_at(text, start, None):
            # A fraction that comes out whole is a date: 20/2 is no hour ten.
            if numeral.end > end and not (type(numeral.value) is int and text[end] == "/"):
                yield numeral
        for form in prefix.asked:
            yield from numerals_at(text, start, form)
        if not digits:
            yield from self.inflected(text, start)

    def inflected(self, text: str, start: int) -> Iterator[Placed]:
        """The numerals whose last word goes on with one of the lexicon's suffixes: on beş|te."""
        near = text[start : start + LONGEST_TOKEN]
        for word in (
            _LETTERS.finditer(near) if any(map(near.__contains__, self.words.endings)) else ()
        ):
            for cut in range(start + word.start() + 1, start + word.end()):
                if text.startswith(self.words.endings, cut):
                    found = self.numerals_at(text[start:cut], 0, None)
                    yield from (
                        n._replace(start=start, end=cut) for n in found if start + n.end == cut
                    )
            if not any(self.numerals_at(text, start, None)):
                return

    def _with_shared_scale(self, text: str, path: Path) -> Path:
        """The path of a range, with the last scale word for both ends: two to three thousand."""
        if len(path.numerals) != 2 or not (words := text[slice(*path.numerals[1][:2])]):
            return path
        low, high = path.numerals
        for cut in range(1, len(words)) if any(map(str.isalpha, words)) else ():
            for count in self.numerals_at(words[:cut], 0, None):
                if count.end == cut and count.family == CARDINAL and 0 < low.value < count.value:
                    scale, rest = divmod(Fraction(high.value), Fraction(count.value))
                    if not rest and is_scale(scale):
                        value = low.value * scale
                        low = low._replace(value=value if value % 1 else int(value), width=0)
                        return path._replace(numerals=(low, high))
        return path


def numbers_of(numerals: Sequence[Placed]) -> Numbers:
    return {
        name: value
        if type(value) is int
        else Digits(value)
        if type(value) is str
        else to_meanings(value)[0]
        for name, (_, _, value, _, _, _, _) in zip(_VARIABLES, numerals, strict=False)
    }


def _size(value: Value) -> int:
    """How many fields a value has, with those of its parts."""
    parts = fields_of(value).values()
    return len(parts) + sum([_size(own) for own in parts if type(own) is not int])


def _is_prefixed(text: str, position: int) -> bool:
    """Whether digits follow a sign at once, as in "in 2020 $5"."""
    is_sign = unicodedata.category(text[position - 1]) == "Sc"
    return is_sign and text[position : position + 1].isdecimal()
