"""The matcher of contexts, for both directions: which marks fit a value and the words around it.

In "on May 3 we left", the mark `@when <month> [1..31] -> ordinal` fits "3". A set of marks is an
integer with a bit for each. One set has the marks whose brackets fit, and one for each side has
those that the nearest word can begin. Only what is in all three is tried, the last mark first.
What stands before the value is reversed, so that both sides are matched from the value outwards.
"""

import re
import unicodedata
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache, reduce
from itertools import takewhile
from operator import or_
from typing import TypeAlias

from umt import limits
from umt.lexicon.marks import A_YEAR, ANALYSED, LONE, NEVER, READING, VERDICTS, Mark, Slot
from umt.memory import WordMemory
from umt.utterances.boundaries import (
    LETTER,
    LETTERS,
    LINE_BREAKS,
    is_latin_word,
    is_spaced,
    lazy_pattern,
)

# The most characters that a mark sees on either side.
CONTEXT = 48
# What `stand_in` gives for a neighbouring numeral.
CARDINAL, ORDINAL = "\ufdd0", "\ufdd1"
# The tags of marks whose brackets have none: `@lone`, `@numeral` and `@never`, and all others.
OF_NUMERALS, OF_ANYTHING = "", "*"

Marks: TypeAlias = int

# So many letters at either end of some words tell which heads and tails may fit them.
_KEY = 2
_TAGGED = lazy_pattern(r"([A-Za-z][\w.-]*):(.*)")
_RANGE = lazy_pattern(r"([0-9]{1,30})\.\.([0-9]{1,30})")
_GAP, _GAPS = lazy_pattern("[ -]*"), lazy_pattern("  +")
_WORD = lazy_pattern(f"{LETTER}+")
_LINE = lazy_pattern(f"[^{LINE_BREAKS}]*")
_DIGIT = lazy_pattern(r"\d")
_ZEROS = str.maketrans("123456789", "0" * 9)
_PLACES = {
    "<end>": lazy_pattern(rf" *(?:$|[^{LETTERS} '-])"),
    "<hyphen>": lazy_pattern(r"-(?=\w)"),
    "<sentence>": lazy_pattern(r" *(?:$|[.!?…。！？؟।])"),
    "<space>": lazy_pattern(f"(?!{LETTER})"),
}


class Contexts:
    """The marks of a lexicon, with the rows of its `@table`s.

    `stand_in` gives CARDINAL or ORDINAL for a word that is one, and any other word back.
    `of_years` has the marks that say where a year stands, and `doubting` those that give
    `lone` or `never`.
    """

    def __init__(
        self,
        marks: Sequence[Mark],
        stand_in: Callable[[str], str],
        tables: Iterable[tuple[str, ...]] = (),
    ) -> None:
        self.marks, self._words = marks, _WordClasses(stand_in, tables)
        self._foci: dict[str, list[tuple[str, Marks]]] = defaultdict(list)
        self._brackets: dict[tuple[str, ...], _Brackets] = {}
        self._setting: dict[str, Marks] = defaultdict(int)
        self.of_years: Marks = 0
        self.doubting: Marks = 0
        for number, mark in enumerate(marks):
            is_verdict = mark.results.get(READING) in VERDICTS
            for focus in mark.focus:
                tagged = _TAGGED.fullmatch(focus) if ":" in focus else None
                tag = tagged[1] if tagged else OF_NUMERALS if is_verdict else OF_ANYTHING
                self._foci[tag].append(((tagged[2] or "*") if tagged else focus, 1 << number))
            for name in mark.results:
                self._setting[name] |= 1 << number
            self.of_years |= (A_YEAR in mark.focus) << number
            self.doubting |= (mark.results.get(READING) in (LONE, NEVER)) << number
        self._places = lru_cache(None)(self._new_places)
        self._place = lru_cache(None)(_Place)

    def conditions(self, words: str, tags: tuple[str, ...] = (OF_NUMERALS,)) -> Marks:
        """The marks whose brackets fit these words, under any of the tags."""
        if (brackets := self._brackets.get(tags)) is None:
            used = tuple(filter(self._foci.__contains__, tags))
            foci = (own for tag in used for own in self._foci[tag])
            brackets = self._brackets.get(used) or self._brackets.setdefault(used, _Brackets(foci))
            self._brackets[tags] = brackets
        return brackets.fitting(words)

    def verdict(self, conditions: Marks, text: str, start: int, end: int) -> str | None:
        """The reading that the last of these marks gives which fits here."""
        conditions &= self._setting[READING]
        return self.results(conditions, text, start, end).get(READING)

    def results(self, conditions: Marks, text: str, start: int, end: int) -> dict[str, str]:
        """The reading and each attribute, from the last of these marks that fits and gives it."""
        if not conditions:
            return {}
        leftwards, rightwards = self._triggers
        right = text[end : end + CONTEXT]
        following = right[:cut] if (cut := right.find(" ", 1)) > 0 else right
        if not (conditions := conditions & rightwards.beside[following]):
            return {}
        left = text[start - CONTEXT if start > CONTEXT else 0 : start]
        preceding = left[left.rfind(" ", 0, -1) + 1 :]
        if not (conditions := conditions & leftwards.beside[preceding]):
            return {}
        sure = rightwards.sure[following] & leftwards.sure[preceding]
        sides: tuple[_Side, _Side] | None = None
        found: dict[str, str] = {}
        while conditions:
            conditions ^= 1 << (number := conditions.bit_length() - 1)
            if (results := self.marks[number].results).keys() <= found.keys():
                continue
            if not sure >> number & 1:
                before, after = sides = sides or (_Side(left, -1), _Side(right, 1))
                earlier, later = self._places(number)
                fits = rightwards.admits(following, after, later, number)
                if not (fits and leftwards.admits(preceding, before, earlier, number)):
                    continue
            found = results | found
        return found

    @cached_property
    def reach(self) -> int:
        """The most words after a value that a mark looks at."""
        lengths = (
            sum(max(_flat(word).count(" ") + 1 for word in slot) for slot in mark.after)
            for mark in self.marks
        )
        return max(lengths, default=0)

    def _new_places(self, number: int) -> list[list["_Place"]]:
        mark = self.marks[number]
        return [
            [self._place(slot, way, mark.is_cased) for slot in slots[::way]]
            for slots, way in ((mark.before, -1), (mark.after, 1))
        ]

    @cached_property
    def _triggers(self) -> tuple["_Triggers", "_Triggers"]:
        return (
            _Triggers([mark.before[-1:] for mark in self.marks], -1, self._words),
            _Triggers([mark.after[:1] for mark in self.marks], 1, self._words),
        )


class _Brackets:
    """Finds the marks whose brackets fit some words, without trying each.

    Most brackets hold whole words, which are looked up. A pattern with a `*` is tried only on words
    that begin and end as it does, and have its longest part. Shapes of digits are remembered.
    """

    def __init__(self, foci: Iterable[tuple[str, Marks]]) -> None:
        self._whole: dict[str, Marks] = defaultdict(int)
        self._ranges: dict[range, Marks] = defaultdict(int)
        self._shapes: dict[str, Marks] = defaultdict(int)
        starred: dict[tuple[str, ...], Marks] = defaultdict(int)
        for focus, mark in foci:
            pattern = _flat(_plain(focus))
            if ".." in pattern and (ends := _RANGE.fullmatch(pattern)):
                self._ranges[range(int(ends[1]), int(ends[2]) + 1)] |= mark
            elif "#" in pattern:
                self._shapes[pattern] |= mark
            elif "*" in pattern:
                starred[tuple(pattern.split("*"))] |= mark
            else:
                self._whole[pattern] |= mark
        self._bounds = sorted({end for own in self._ranges for end in (own.start, own.stop)})
        self._in_ranges = [0, *map(self._marks_of, self._bounds)]
        self._always = starred.pop(("", ""), 0)
        # The patterns are numbered, so that a set of them is an integer too.
        self._starred = [(max(parts, key=len), parts, marks) for parts, marks in starred.items()]
        self._headed = _by_affix([parts[0][:_KEY] for parts in starred], 1)
        self._tailed = _by_affix([parts[-1][-_KEY:] for parts in starred], -1)
        self._members = lru_cache(limits.REMEMBERED_NUMERALS)(
            lambda numbers: [own for n, own in enumerate(self._starred) if numbers >> n & 1]
        )
        self._of_shape = lru_cache(limits.REMEMBERED_NUMERALS)(self._list_shapes)

    def fitting(self, typed: str) -> Marks:
        words = (typed.lower() if typed.isascii() else _plain(typed)).replace("-", " ")
        if "  " in words:
            words = _flat(words)
        found = self._whole.get(words, 0) | self._always
        if self._starred:
            tried = self._headed[words[:_KEY]] & self._tailed[words[-_KEY:]]
            for longest, parts, marks in self._members(tried):
                if longest in words and _has_parts(words, parts):
                    found |= marks
        if self._ranges and (digits := words.removesuffix(".")).isdecimal() and len(digits) < 32:
            found |= self._in_ranges[bisect_right(self._bounds, int(digits))]
        if self._shapes:
            zeros = words.translate(_ZEROS) if words.isascii() else _DIGIT.sub("0", words)
            sure, possible = self._of_shape(zeros)
            found |= sure
            for head, pattern in possible:
                if words.startswith(head) and _compiled(pattern).fullmatch(words):
                    found |= self._shapes[pattern]
        return found

    def _marks_of(self, number: int) -> Marks:
        return reduce(or_, (marks for own, marks in self._ranges.items() if number in own), 0)

    def _list_shapes(self, zeros: str) -> tuple[Marks, list[tuple[str, str]]]:
        """The marks that all words of this shape fit, and the patterns with digits that some may.

        Each pattern comes with what it begins with.
        """
        sure, possible = 0, []
        for shape, marks in self._shapes.items():
            if _fits_pattern(blanked := _DIGIT.sub("#", shape), zeros):
                if blanked == shape:
                    sure |= marks
                else:
                    possible.append((shape.replace("*", "#").partition("#")[0], shape))
        return sure, possible


def _by_affix(affixes: Sequence[str], way: int) -> WordMemory[int]:
    """A table from the first or the last letters of words to the affixes that they may have."""
    numbers: dict[str, int] = defaultdict(int)
    for number, affix in enumerate(affixes):
        numbers[affix[::way]] |= 1 << number

    def fitting(letters: str) -> int:
        return sum([numbers.get(letters[::way][:size], 0) for size in range(len(letters) + 1)])

    return WordMemory(fitting, limits.REMEMBERED_NUMERALS)


class _Side:
    """What stands on one side of a value, in plain letters and from the value outwards."""

    __slots__ = ("ends", "text", "typed", "way")

    def __init__(self, typed: str, way: int) -> None:
        self.typed, self.way = typed, way
        text = _plain(typed)[::way]
        if not text.isprintable():
            text = _LINE.findall(text)[0].replace("\u00ad", "")
        self.text = _GAPS.sub(" ", text) if "  " in text else text
        self.ends: dict[tuple[_Place, int], list[int]] = {}

    def after_gap(self, position: int) -> int:
        return _GAP.match(self.text, position).end()  # type: ignore[union-attr]


class _Triggers:
    """An index from the nearest word on one side to the marks that it can begin to match.

    `beside` has those marks, and `sure` the ones that are known to ask for no more on this side. A
    word is as it was typed, with the space between it and the value.
    """

    def __init__(self, nearest: Sequence[Sequence[Slot]], way: int, words: "_WordClasses") -> None:
        self._way, self._words = way, words
        unconditional = sum(1 << number for number, slots in enumerate(nearest) if not slots)
        self.beside, self.sure = WordMemory(self._list_marks), WordMemory(lambda _: unconditional)
        self._always: Marks = 0
        self._of_word: dict[str, Marks] = defaultdict(int)
        with_slot: dict[Slot, Marks] = defaultdict(int)
        for number, slots in enumerate(nearest):
            with_slot[slots[0] if slots else ("*",)] |= 1 << number
        for slot, marks in with_slot.items():
            if any("*" in word or not _is_literal(word) for word in slot):
                self._always |= marks
                continue
            for word in slot:
                self._of_word[_nearest(_plain(word)[::way])] |= marks

    def admits(self, typed: str, side: _Side, places: Sequence["_Place"], number: int) -> bool:
        """Whether a side fits the places of a mark. What its nearest word decides is remembered."""
        fits = _fits(places, side, self._words)
        if places and places[0].is_one_word and self.beside.get(typed, -1) > 0:
            if not side.ends[places[0], 0]:
                self.beside[typed] &= ~(1 << number)
            elif len(places) == 1:
                self.sure[typed] |= 1 << number
        return fits

    def _list_marks(self, typed: str) -> Marks:
        """The marks for a word. Beside a mere gap that is -1, or all: the word beyond it tells."""
        text = _Side(typed, self._way).text
        if typed and not text.strip(" -"):
            return -1
        return self._always | self._of_word.get(_nearest(text), 0)


class _Place:
    """One place of a pattern, with its choices of words and classes."""

    def __init__(self, slot: Slot, way: int, is_cased: bool) -> None:
        self._classes = [word for word in slot if not _is_literal(word)]
        # For each phrase, the spellings of which the text must have one. "" is in any text.
        self._phrases: dict[str, list[str]] = defaultdict(list)
        self._starred: list[str] = []
        for word in filter(_is_literal, slot):
            plain = _flat(_plain(word))[::way]
            if "*" in plain and any(map(str.isalpha, plain)):
                self._starred.append(plain)
            else:
                self._phrases[plain].append(
                    _flat(word) if is_cased and word != word.lower() else ""
                )
        self._lengths = set(map(len, self._phrases))
        minds_case = "<capital>" in slot or any(map(any, self._phrases.values()))
        self.is_one_word = not (minds_case or " " in "".join([*self._phrases, *self._starred]))

    def ends(self, side: _Side, position: int, words: "_WordClasses") -> Iterator[int]:
        """Each position up to which this place matches the side from `position`."""
        text, start = side.text, side.after_gap(position)
        for length in self._lengths:
            phrase = text[start : start + length].replace("-", " ")
            if (spellings := self._phrases.get(phrase)) and len(phrase) == length:
                is_whole = not (_WORD.match(text, start + length) and _ends_spaced(phrase))
                if is_whole and any(map(_flat(side.typed).__contains__, spellings)):
                    yield start + length
        if self._starred and (found := self._expression.match(text, start)):
            yield found.end()
        for name in self._classes:
            if name in _PLACES:
                if found := _PLACES[name].match(text, position):
                    yield found.end()
            elif (found := _WORD.match(text, start)) and words.has(
                name, found[0][:: side.way], side.typed
            ):
                yield found.end()

    @cached_property
    def _expression(self) -> re.Pattern[str]:
        """The words with a `*`, which is any letters of one word."""
        choices = {True: ["(?!)"], False: ["(?!)"]}
        for word in self._starred:
            literal = "[ -]+".join(map(re.escape, word.split(" ")))
            choices[_ends_spaced(word)].append(literal.replace(r"\*", f"{LETTER}*"))
        return re.compile(f"{'|'.join(choices[False])}|(?:{'|'.join(choices[True])})(?!{LETTER})")


class _WordClasses:
    """Tells whether one word is of a class: `<number>`, `1..31`, or `<noun:f>` of a table."""

    def __init__(self, stand_in: Callable[[str], str], tables: Iterable[tuple[str, ...]]) -> None:
        self._stand_in, self._rows = stand_in, tables
        self._is_analysed = lru_cache(limits.REMEMBERED_WORDS)(self._analyse)

    def has(self, name: str, word: str, typed: str) -> bool:
        if name == "<word>":
            return True
        if name in ("<number>", "<ordinal>"):
            return self._stand_in(word) == (CARDINAL if name == "<number>" else ORDINAL)
        if name == "<capital>":
            return any(w[0].isupper() and _plain(w) == word for w in _WORD.findall(typed))
        if ends := _RANGE.fullmatch(name):
            return word.isdecimal() and int(ends[1]) <= int(word) <= int(ends[2])
        return self._is_analysed(name, word)

    def _analyse(self, name: str, word: str) -> bool:
        """Whether some or all analyses of the word's longest entry in a table have the tags."""
        if not (asked := ANALYSED.fullmatch(name)) or word[0].isdecimal():
            return False
        keys = (word, *(f"*{word[cut:]}" for cut in range(len(word) + 1)))
        analyses = next(filter(None, map(self._tables[asked[1]].get, keys)), "unknown")
        tags = set(asked[3].split("."))
        fitting = (tags.issubset(analysis.split(".")) for analysis in analyses.split(","))
        return all(fitting) if asked[2] == "=" else any(fitting)

    @cached_property
    def _tables(self) -> dict[str, dict[str, str]]:
        tables: dict[str, dict[str, str]] = defaultdict(dict)
        for name, analyses, *words in self._rows:
            tables[name] |= dict.fromkeys(_plain(" ".join(words)).split(), analyses)
        return tables


def _fits(places: Sequence[_Place], side: _Side, words: _WordClasses, position: int = 0) -> bool:
    """Whether these places match a side one after the other, from a position."""
    if not places:
        return True
    if (ends := side.ends.get((places[0], position))) is None:
        ends = side.ends[places[0], position] = [*places[0].ends(side, position, words)]
    return any(_fits(places[1:], side, words, end) for end in ends) if places[1:] else bool(ends)


def _plain(text: str) -> str:
    """The text in small letters, with one shape for each space, apostrophe and dash."""
    if text.isascii():
        return text.lower()
    plain = unicodedata.normalize("NFKC", text).casefold()
    return plain.replace("’", "'").replace("‐", "-").replace("i\u0307", "i")


def _flat(words: str) -> str:
    """The words with one space for each gap."""
    words = words.replace("-", " ")
    return _GAPS.sub(" ", words) if "  " in words else words


def _nearest(text: str) -> str:
    """The first word of a side, or its first letter in a script with no spaces."""
    word = text.lstrip(" -").partition(" ")[0]
    return word if is_latin_word(word) else "".join(takewhile(is_spaced, word)) or word[:1]


def _is_literal(word: str) -> bool:
    return not ((word[0] == "<" and word[-1] == ">") or (".." in word and _RANGE.fullmatch(word)))


def _has_parts(words: str, parts: tuple[str, ...]) -> bool:
    """Whether the words are these parts in their order, with any text between them."""
    position, stop = len(parts[0]), len(words) - len(parts[-1])
    if position > stop or not (words.startswith(parts[0]) and words.endswith(parts[-1])):
        return False
    for part in parts[1:-1]:
        if (position := words.find(part, position, stop)) < 0:
            return False
        position += len(part)
    return True


def _fits_pattern(pattern: str, words: str) -> bool:
    """Whether the words are as in brackets, where `*` is any text and `#` any digit."""
    if "*" not in pattern:
        return len(pattern) == len(words) and all(
            own == given or (own == "#" and given.isdecimal())
            for own, given in zip(pattern, words, strict=True)
        )
    is_long_enough = len(pattern) - pattern.count("*") <= len(words)
    return is_long_enough and bool(_compiled(pattern).fullmatch(words))


@lru_cache(limits.REMEMBERED_NUMERALS)
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(re.escape(pattern).replace(r"\*", ".*").replace(r"\#", r"\d"))


@lru_cache(maxsize=4096)
def _ends_spaced(word: str) -> bool:
    """Whether no letter may follow the word, as none may in a script that puts spaces."""
    letters = [letter for letter in word if not unicodedata.category(letter).startswith("M")]
    return bool(letters) and (is_spaced(letters[-1]) or (letters[-1] == "*" and len(word) > 1))
