"""The pass that finds amounts, ranges, times and other kinds, over the numerals of a text.

From left to right it takes the longest value that its context allows. In "a table for two seven
thirty tonight" the numerals are 2, 7 and 30, and the time takes the last two of them. No value is
built on a piece of a numeral, or of a stretch that the first pass found broken.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import islice
from operator import itemgetter
from typing import TypeAlias

from umt import limits
from umt.kinds.amount import DEGREES, Amount
from umt.kinds.compiled import Kinds
from umt.kinds.meanings import AMOUNT, RANGE, TIME, fields_of
from umt.kinds.numerals import CARDINAL, ORDINAL, Placed
from umt.kinds.reading import LONGEST_TOKEN, Meant, NumeralsAt, Path
from umt.kinds.time import are_pieces
from umt.kinds.words import ends_word
from umt.lexicon.marks import DIGITS_FORM, LONE, NEVER, NUMERAL, YEAR, YEAR_FORM, marks_of
from umt.memory import WordMemory
from umt.prose.contexts import CARDINAL as A_CARDINAL
from umt.prose.contexts import OF_ANYTHING, OF_NUMERALS, Contexts
from umt.prose.figures import is_number
from umt.prose.language import Language
from umt.prose.options import Options
from umt.prose.search import Search
from umt.prose.spans import Span
from umt.utterances.boundaries import (
    DASHES,
    LETTER,
    LOOSE_DASH,
    SPACES,
    can_begin,
    is_spaced,
    is_unspaced,
    lazy_pattern,
)
from umt.values import Value, digits

# The spans of the first pass, by where they begin.
Numbers: TypeAlias = dict[int, Span]
_NONE: Numbers = {}
_SPOKEN_AMOUNT = f"{AMOUNT}.spoken"

_LAST_WORD = lazy_pattern(r"(\w+) +\Z")
_GOES_ON = lazy_pattern(f"[{SPACES}-]*{LETTER}")
_DIGITS_AND_WORD = lazy_pattern(r"([1-9]\d{0,14})(?: +([^\W\d]\S*)|[,;:!?]?(?: *\Z|\n))")
_BETWEEN_PIECES = lazy_pattern(rf"[{SPACES}]{{1,3}}(?:[{DASHES}] |\()?")
_NEXT_WORD = lazy_pattern(r" +(\S+)")
# The digits after "1/", "7:" or "10 " in 10 000 begin no value; those before "/2" end none.
_SECOND_PART = lazy_pattern(r"(?<=\d[/:⁄])\d|(?<=\d\s)0\d\d")
_FIRST_PART = lazy_pattern(r"(?<=\d)(?:[/:⁄]\d|[A-Za-z])")
# Nor are digits that a dash joins to others a range or a time of their own: 555-12-03.
_AFTER_DASH, _BEFORE_DASH = lazy_pattern(r"(?<=\d-)\d"), lazy_pattern(r"(?<=\d)-\d")


def numerals_at(language: Language) -> NumeralsAt:
    """What gives the numerals of a language at a place, as the entries of kinds select them."""

    def at(text: str, start: int, form: str | None) -> Iterator[Placed]:
        bare = _DIGITS_AND_WORD.match(text, start) if form in (None, YEAR_FORM) else None
        if bare and (not bare[2] or language.is_inert(bare[2])):
            if not form:
                yield Placed(start, bare.end(1), int(bare[1]), CARDINAL, True, len(bare[1]))
            return
        if text[start] in DASHES and text[start + 1 : start + 3].lstrip()[:1].isalpha():
            return  # The dash of a list is no part of the words after it.
        numerals = language.in_form(form) if form else language.numerals
        for end, numeral in numerals.at(text, start, True) if numerals else ():
            if numeral.form and (is_number(numeral.value) or (form and type(numeral.value) is str)):
                yield _placed(text, start, end, numeral.value, form or numeral.form, bool(form))

    return at


def _placed(text: str, start: int, end: int, value: Value, form: str, is_asked: bool) -> Placed:
    family = form if is_asked else ORDINAL if ORDINAL in form else CARDINAL
    words = text[start:end]
    in_figures = not words[:3].isalpha() and any(map(str.isdecimal, words[:3]))
    return Placed(start, end, value, family, in_figures, len(words) * words.isdecimal(), form)


class KindChooser:
    """Chooses the value of a kind at a place, by the contexts of one lexicon. It is thread-safe."""

    def __init__(self, language: Language, kinds: Kinds) -> None:
        self.language, self.kinds, self.reader = language, kinds, kinds.reader
        lexicon = kinds.grammar.lexicon
        self.contexts = Contexts(marks_of(lexicon), language.stand_in, lexicon.all_of("table"))
        self.amounts = self.reader.shapes.forms([AMOUNT])
        self.forms = lru_cache(limits.LOADED_LEXICONS)(self.reader.shapes.forms)
        self._memory = lru_cache(limits.LOADED_LEXICONS)(
            lambda forms: WordMemory(partial(self._openings, forms=forms))
        )

    def search(self, options: Options, kinds: frozenset[str]) -> "KindSearch":
        """A new search for these kinds. Years in two halves go with times."""
        return KindSearch(self, options, kinds | {YEAR} if TIME in kinds else kinds)

    def openings(self, word: str, forms: tuple[str, ...]) -> tuple[int, ...]:
        """The offsets in what stands between two spaces at which a value may begin."""
        return (0,) if word.isdecimal() else self._memory(forms)[word]

    def starts(
        self, text: str, begin: int, stop: int, forms: tuple[str, ...], numbers: Numbers = _NONE
    ) -> list[int]:
        """In order, the positions where a value of these forms may begin.

        None begins inside a numeral, so the words of the `numbers` are passed over.
        """
        earliest = begin - LONGEST_TOKEN if begin > LONGEST_TOKEN else 0
        position = text.rfind(" ", earliest, begin) + 1 or earliest
        memory, found, inside = self._memory(forms), [], -1
        for word in text[position : stop + LONGEST_TOKEN].replace("\n", " ").split(" "):
            if position in numbers and numbers[position].form != DIGITS_FORM:
                inside = numbers[position].end
            end = position + len(word)
            if end > inside and (offsets := (0,) if word.isdecimal() else memory[word]):
                found += [position + at for at in offsets if begin <= position + at < stop]
            position = end + 1
        return found

    def choose(
        self, text: str, start: int, paths: list[Path], lone: bool, fits: Callable[[Meant], bool]
    ) -> Meant | None:
        """The longest reading of the paths that `fits` and that its context allows.

        Its value is None if the words are ambiguous, or name a value that there cannot be.
        """
        if _SECOND_PART.match(text, start):
            return None

        def is_allowed(meant: Meant) -> bool:
            is_meant = self.verdict(text, start, meant, lone) == NUMERAL
            return is_meant and not self._takes_from_next(text, start, meant) and fits(meant)

        for readings in map(iter, self.reader.readings_by_end(text, paths)):
            if best := next(filter(is_allowed, readings), None):
                if self._subtracts(text, start, best.path):
                    return None
                if LOOSE_DASH.match(text, start):
                    return _after_loose_dash(best, start)
                if any(best.is_tied_with(rival) and is_allowed(rival) for rival in readings):
                    return None if best.sense.kind == AMOUNT else best._replace(value=None)
                return best
        return None

    def verdict(self, text: str, start: int, meant: Meant, lone: bool = False) -> str:
        """`numeral` if a reading is meant here, by its contexts or else its form, or `never`."""
        (value, (kind, form, _, _), (end, _, numerals), _) = meant
        words, variant = text[start:end], form.rpartition(".")[2]
        tags = (OF_ANYTHING, kind, f"{kind}.{variant}", *_tags_of(value))
        if kind == YEAR:
            words = digits(value)
        reading = self.contexts.verdict(self.contexts.conditions(words, tags), text, start, end)
        if reading in (kind, NUMERAL) or (reading == LONE and lone):
            return NUMERAL
        if reading in (LONE, NEVER):
            return NEVER
        is_bare = len(numerals) == 1 and numerals[0][:2] == (start, end)
        if variant == "marked" and not (lone and (not is_bare or text.strip() == words)):
            return NEVER
        if variant in ("closing", "marked") and _GOES_ON.match(text, end):
            return NEVER
        if kind in (AMOUNT, RANGE) and any(self._is_ruled_out(text, own) for own in numerals):
            return NEVER
        is_mere_noun = kind == AMOUNT and not numerals and value.value == 1
        return NEVER if is_mere_noun and not lone else NUMERAL

    def _openings(self, word: str, forms: tuple[str, ...]) -> tuple[int, ...]:
        root = self.reader.shapes.root(forms)

        def opens(offset: int) -> bool:
            if word[offset] in DASHES:
                if word[offset + 1 : offset + 2].isdecimal():
                    return can_begin(word, offset)
                return not offset or not word[offset - 1].isalnum()
            is_free = is_unspaced(word[offset]) or not word[offset].isalnum()
            if not (is_free or can_begin(word, offset)):
                return False
            return word[offset].isdecimal() or bool(
                self.reader.first_words(word + " ", offset, root)
            )

        offsets = [0] if word.isascii() and word.isalpha() else range(len(word))
        numerals = self.language.numerals.scanner.starts(word, 0, len(word))
        inflected = (own.start for own in self.reader.inflected(word, 0))
        return tuple(sorted({*numerals, *inflected, *filter(opens, offsets)}))

    def _is_ruled_out(self, text: str, numeral: Placed) -> bool:
        """Whether its marks say that this is no numeral, whatever follows: au | moins cinq."""
        start, end, contexts = numeral.start, numeral.end, self.language.contexts
        marks = 0 if numeral.width else contexts.conditions(text[start:end])
        if not marks or contexts.verdict(marks, text, start, end) != NEVER:
            return False
        begin = max(start - limits.KIND_LENGTH, 0)
        return contexts.verdict(marks, text[begin:end], start - begin, end - begin) == NEVER

    def _subtracts(self, text: str, start: int, path: Path) -> bool:
        """Whether a sign in words follows a number: ten | minus three dollars."""
        if not (text[start].isalpha() and path.numerals and path.numerals[0].start == start):
            return False
        if isinstance(path.numerals[0].value, str) or path.numerals[0].value >= 0:
            return False
        before = _LAST_WORD.search(text, max(start - LONGEST_TOKEN, 0), start)
        return bool(before and self.language.stand_in(before[1]) == A_CARDINAL)

    def _takes_from_next(self, text: str, start: int, meant: Meant) -> bool:
        """Whether a number at an end belongs to what is beside it: five dollars | two days ago."""
        end, _, numerals = meant.path
        if meant.sense.kind != AMOUNT and numerals:
            is_priced = start and unicodedata.category(text[start - 1]) == "Sc"
            if is_priced or _AFTER_DASH.match(text, start) or _BEFORE_DASH.match(text, end):
                return True
        if not numerals or numerals[-1].end != end:
            return False
        last = numerals[-1]
        longer = self.reader.numerals_at(text, last.start, None)
        if any(own.end > end and text[own.end - 1] != "." for own in longer):
            return True
        if meant.sense.kind == AMOUNT and len(numerals) == 1:
            return False
        if _FIRST_PART.match(text, end):
            return True
        if meant.sense.kind == RANGE and not isinstance(
            meant.value and (meant.value.high or meant.value.low), Amount
        ):
            return False
        amounts = self.reader.readings(text, self.reader.paths(text, last.start, self.amounts))
        return last.family != ORDINAL and any(own.path.end > end for own in islice(amounts, 1))


def _after_loose_dash(meant: Meant, start: int) -> Meant | None:
    """What is left of a value that begins with a dash and a space, as in "bread - 3 euros".

    That dash is no sign. Before a temperature it is one if it begins the text, and else may be.
    """
    amounts = [
        own for own in (meant.value, *fields_of(meant.value).values()) if type(own) is Amount
    ]
    if not any(own.unit in DEGREES for own in amounts):
        return None
    return meant._replace(value=None) if start else meant


def _tags_of(value: Value) -> Iterator[str]:
    """The tags by which a context can name a value: its unit, and `past` if it looks back."""
    if isinstance(value, Amount):
        yield from (OF_NUMERALS, value.unit)
    elif _looks_back(value):
        yield "past"


def _looks_back(value: Value) -> bool:
    """Whether a field of the value, or of one of its parts, is below zero: since yesterday."""
    parts = fields_of(value).values()
    return any(own < 0 if type(own) is int else _looks_back(own) for own in parts)


class KindSearch:
    """A search for some `kinds` in a text, which may come in parts. It finds the numerals too."""

    def __init__(self, chooser: KindChooser, options: Options, kinds: frozenset[str]) -> None:
        self._chooser, self._options, self._reader = chooser, options, chooser.reader
        self._forms = chooser.forms(kinds)
        self._numerals = Search(chooser.language, options)
        self._is_plain = self._forms == chooser.amounts and not (
            options.repair or options.formatted
        )
        self.position = 0

    def spans(self, text: str, stop: int) -> list[Span]:
        """The spans of the numbers and kinds that begin before `stop`."""
        numbers = {span[0]: span for span in self._numerals.spans(text, stop)}
        starts = {*self._chooser.starts(text, self.position, stop, self._forms, numbers), *numbers}
        found: list[Span] = []
        taken = inside = self.position
        for start in sorted(starts):
            is_free, number = taken <= start >= inside, numbers.get(start)
            if is_free and number and self._is_plain and (amount := self._counted(text, number)):
                numbers[start], taken = amount, amount.end
            elif is_free and (meant := self._at(text, start, numbers)):
                meant = self._with_pieces(text, meant, numbers)
                taken = meant.path.end
                found += self._span(text, start, meant, numbers)
            elif start in numbers and start >= taken and numbers[start].form != DIGITS_FORM:
                inside = numbers[start].end
        self.position = max(stop, taken, self._numerals.position)
        self._numerals.position = self.position
        self._numerals.passed.clear()
        found += numbers.values()
        return sorted(found, key=itemgetter(0)) if len(found) > 1 else found

    def is_inert(self, word: str) -> bool:
        """Whether what stands between two spaces can be no part of a numeral or of a value."""
        offsets = (0, *(found.end() for found in re.finditer(r"\W+", word)))
        tokens = (
            (at, length) for at in offsets for _, length in self._reader.words.tokens_at(word[at:])
        )
        has_token = any(
            word[at].isalnum() and ends_word(word, at + length) for at, length in tokens
        )
        is_sign = not any(map(str.isalnum, word)) or self._chooser.openings(word, self._forms)
        return self._chooser.language.is_inert(word) and not (has_token or is_sign)

    def shift(self, dropped: int) -> None:
        """Move all positions back, as the text has lost so many characters at its beginning."""
        self.position -= dropped
        self._numerals.shift(dropped)

    def _counted(self, text: str, number: Span) -> Span | None:
        """The short way to the amount of a whole number in words and a noun: five dollars."""
        start, middle, words, value, form, is_ordinal, figures = number
        if type(value) is not int or value < 0 or is_ordinal or not words[:3].isalpha():
            return None
        numeral = Placed(start, middle, value, CARDINAL, False, 0, form)
        if self._numerals.passed or not (found := self._reader.counted(text, numeral, self._forms)):
            return None
        (end, unit), contexts = found, self._chooser.contexts
        words = text[start:end]
        marks = contexts.conditions(words, (OF_ANYTHING, AMOUNT, _SPOKEN_AMOUNT, OF_NUMERALS, unit))
        if marks and contexts.verdict(marks, text, start, end) in (LONE, NEVER):
            return None
        amount = Amount(value, unit, declared=True)
        return Span(start, end, words, amount, AMOUNT, False, figures + text[middle:end])

    def _at(self, text: str, start: int, numbers: Numbers) -> Meant | None:
        """The value that begins here, among the `numbers` of the first pass."""

        def at(text: str, position: int, form: str | None) -> Iterator[Placed]:
            """The numerals here, from the first pass if it has one: it knows fillers and slips."""
            span = None if form else numbers.get(position)
            if span and is_number(span.value) and span.form != YEAR_FORM:
                yield _placed(text, position, span.end, span.value, span.form, False)
                following = _NEXT_WORD.match(text, span.end)
                is_plain = (
                    type(span.value) is int and not span.ordinal and is_spaced(text[position])
                )
                is_alone = following and self._chooser.language.is_inert(following[1])
                if is_plain and is_alone and self._forms == self._chooser.amounts:
                    return
            found = self._reader.numerals_at(text, position, form)
            yield from (
                own
                for own in found
                if not (span and own.end == span.end and own.value == span.value)
            )

        paths = self._reader.paths(text, start, self._forms, at)
        if not (reach := max([path.end for path in paths[1:] if path.prefix.is_whole], default=0)):
            return None
        if reach > self._numerals.position:
            numbers |= {span.start: span for span in self._numerals.spans(text, reach)}

        def fits(meant: Meant) -> bool:
            return self._rests(text, start, meant, numbers) is not None

        return self._chooser.choose(text, start, paths, self._options.lone, fits)

    def _with_pieces(self, text: str, meant: Meant, numbers: Numbers) -> Meant:
        """The value, or none if it is a time that goes on in a way which the lexicon lacks."""
        while meant.sense.kind == TIME:
            gap = _BETWEEN_PIECES.match(text, meant.path.end)
            start = gap.end() if gap else meant.path.end
            may_begin = start in numbers or start in self._chooser.starts(
                text, start, start + 1, self._forms
            )
            other = self._at(text, start, numbers) if may_begin else None
            if not (other and other.sense.kind == TIME and are_pieces(meant.value, other.value)):
                break
            meant = other._replace(value=None)
        return meant

    def _rests(self, text: str, start: int, meant: Meant, numbers: Numbers) -> list[Span] | None:
        """The numbers that remain of the stretches which a value cuts. None if it may not.

        A time may be a part of a row of numerals, if the others are sound numerals by themselves.
        """
        end, kind, rests = meant.path.end, meant.sense.kind, []
        stretches = [own for own in self._numerals.passed if own[0] < end and own[1] > start]
        for span in _overlapping(numbers, start, end):
            if span[:2] == (start, end) and (
                kind == YEAR or (kind, span.form) == (RANGE, DIGITS_FORM)
            ):
                return None
            if span.form == DIGITS_FORM:
                stretches.append(span[:2])
            elif span.start < start or (span.end > end and text[end : span.end] != "."):
                return None
        for first, last in stretches:
            for low, high in ((first, start), (end, last)):
                if words := text[low:high].strip():
                    search = Search(
                        self._chooser.language, self._options._replace(digits=True, lone=True)
                    )
                    own = search.spans(words, len(words))
                    if (
                        kind in (AMOUNT, RANGE)
                        or len(own) != 1
                        or own[0].text != words
                        or own[0].form == DIGITS_FORM
                    ):
                        return None
                    begin = text.index(words, low)
                    rests.append(own[0]._replace(start=begin, end=begin + len(words)))
        return rests

    def _span(self, text: str, start: int, meant: Meant, numbers: Numbers) -> list[Span]:
        """The span of a value, if there is one. What it covers is taken out of the `numbers`."""
        rests = self._rests(text, start, meant, numbers) or []
        covered = [numbers.pop(own.start) for own in _overlapping(numbers, start, meant.path.end)]
        numbers |= {rest.start: rest for rest in rests}
        if meant.value is None:
            return []
        language, formatted = self._chooser.language, self._options.formatted

        def write(value: Value, numeral: Placed | None) -> str:
            form = numeral.form if numeral else ""
            if formatted and meant.sense.kind in (AMOUNT, RANGE):
                return language.formatter.write(value, text[slice(*numeral[:2])] if numeral else "")
            return language.figures.write(value, form) or ""

        end, kind = meant.path.end, meant.sense.kind
        written = self._chooser.kinds.writer.written(text, start, meant, formatted, write)
        span = Span(
            start,
            end,
            text[start:end],
            meant.value,
            YEAR_FORM if kind == YEAR else kind,
            False,
            written,
        )
        repairs = [own.repair for own in covered if own.repair]
        return [span.with_repair(repairs[0]) if repairs else span]


def _overlapping(numbers: Numbers, start: int, end: int) -> list[Span]:
    """The spans that have a character from `start` to `end`."""
    if len(numbers) > limits.NUMERAL_LENGTH:
        near = map(numbers.get, range(start - limits.NUMERAL_LENGTH, end))
        return [span for span in near if span and span.end > start]
    return [span for span in numbers.values() if span.start < end and span.end > start]
