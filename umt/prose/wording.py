"""The words for something written, as its context asks: all that `verbalize` puts for digits."""

import re
import unicodedata
from collections.abc import Mapping, Sequence, Set
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from math import gcd

from umt.kinds.amount import Amount, Range
from umt.kinds.compiled import Kinds
from umt.kinds.meanings import AMOUNT, RANGE
from umt.kinds.numerals import FIGURES, ORDINAL
from umt.kinds.saying import Manner
from umt.lexicon.marks import DIGITS_FORM, NUMERAL, READING, SEQUENCE, words_of
from umt.prose.declining import BLANK, NO_WORDS, Asked, Decliner, Unsaid
from umt.prose.tokens import VULGAR_FRACTIONS, Suffix
from umt.prose.written import LONGEST_SIGN, NUMBER, ROMAN, Written
from umt.utterances.boundaries import (
    SPACE,
    SPACED_LETTERS,
    has_no_word_edges,
    is_spaced,
    lazy_pattern,
)
from umt.values import Value

# Why digits stay, beside the reasons of declining.py.
UNCERTAIN = "several readings"

_FRACTION = lazy_pattern(r"(\d+)[/⁄](\d+)$")
# Other denominators are more often a date or a score.
_DENOMINATORS = (2, 3, 4, 5, 6, 7, 8, 10, 16, 32, 64, 100, 1000)
# A noun agrees with a fraction as it does with this number, which no coins make up.
_LIKE_A_FRACTION = Decimal("1.50001")
_RUN = lazy_pattern(rf"\d{{1,100}}|[{VULGAR_FRACTIONS}]|(?<=\d)[.,](?=\d)")
_JOINED_LEAD = lazy_pattern(r"\b([^\W\dـ]+)[-ـ־]\Z")
# The point of an abbreviation within a sentence: 2 oz. of salt.
_INNER_POINT = lazy_pattern(r"(?<=[a-zа-я])\.(?= [a-zа-я]|,)")
_NEXT_WORD = lazy_pattern(rf"{SPACE}*(?:(\w+)|\Z|[\r\n])")
# The noun of a number, a slash, and the beginning of what it is counted for: 5元/斤.
_RATE = rf"((?: ?[^\W\d]{{1,12}}){{0,2}})[/／](?!\d)([{SPACED_LETTERS}]{{1,24}}|[^\W\d])"
_LONGEST_COUNT, _DASH = 4, "–"


class Wording:
    """Says what is written in a text. Its methods raise Unsaid. It is thread-safe."""

    def __init__(self, decliner: Decliner, kinds: Kinds, proclitics: Set[str]) -> None:
        self._decliner, self._kinds, self._proclitics = decliner, kinds, proclitics
        self._openers = frozenset(words_of(kinds.grammar.lexicon, "opener"))
        self._joints = kinds.grammar.lexicon.all_of("joint")[::-1]

    def in_place(
        self, text: str, written: Written, asked: Asked, suffix: Suffix | None
    ) -> tuple[int, int, str]:
        """The words with all that their context adds, and the stretch that they replace."""
        start, words = self._begun(text, written.start, self.words(text, written, asked), asked)
        end = written.end
        if written.kind == AMOUNT and not written.noun and _INNER_POINT.match(text, end):
            end += 1
        end, words = self._ended(text, end, words, asked, suffix)
        return start, end, words

    def words(self, text: str, written: Written, asked: Asked) -> str:
        """The words for just what is written."""
        typed, kind = text[written.start : written.end], written.kind
        if kind == NUMBER:
            return self._cardinal(text, written, asked)
        if kind == AMOUNT:
            return self._amount(text, written, asked)
        if kind == RANGE:
            return self._range(text, written, asked)
        if kind == ORDINAL:
            return self._decliner.ordinal(typed, written.value, asked)
        if kind == ROMAN:
            return self._decliner.number(written.value, asked)
        if kind == SEQUENCE:
            return self._groups(typed, asked)
        return self.value(written.value, kind, asked.results)

    def value(self, value: Value, kind: str, results: Mapping[str, str]) -> str:
        """The spoken form of a value, in the phrase that has the attributes of its context."""
        if value is None:
            raise Unsaid(f"no such {kind}")
        attributes = tuple(sorted(item for item in results.items() if item[0] != READING))
        said = self._kinds.sayer.utterances(value, kind, Manner(attributes, loosely=True))
        if words := next(said, None):
            return words
        raise Unsaid(NO_WORDS)

    def _begun(self, text: str, start: int, words: str, asked: Asked) -> tuple[int, str]:
        """The words with what their context puts before them, and where they then begin."""
        lead = self._proclitics and _JOINED_LEAD.search(text, max(start - LONGEST_SIGN, 0), start)
        if lead and lead[1] in self._proclitics:
            start = lead.end(1)  # A hyphen or tatweel after a proclitic is written only for digits.
        keeps_capital = text[start].isupper() and text[start : start + 2] == words[:2].capitalize()
        if keeps_capital or "capital" in asked.results:
            words = words[0].upper() + words[1:]
        if not (results := asked.results):
            return start, words
        is_signed = start and "sign" in results and unicodedata.category(text[start - 1])[0] in "PS"
        if is_signed:
            start, words = start - 1, _joined(asked.attribute("sign"), words)
        words = _joined(asked.attribute("before"), words)
        is_glued = start > 0 and is_spaced(text[start - 1]) and is_spaced(words[0])
        return start, " " + words if is_glued and (is_signed or "apart" in results) else words

    def _ended(
        self, text: str, end: int, words: str, asked: Asked, suffix: Suffix | None
    ) -> tuple[int, str]:
        """The words with what their context adds or joins to them, and where they then end."""
        if not asked.results and text[end - 1] != "." and text[end : end + 1] in " ":
            return end, words
        if after := asked.attribute("after"):
            words = self._with_ending(words, after) if after == "'" else _joined(words, after)
            if after.endswith("'") and text[end : end + 1].isspace():
                return end + 1, words
        if suffix and suffix.sign and (link := asked.attribute("link")):
            return suffix.end, _joined(_joined(words, link), self._noun(suffix.letters))
        if (per := asked.attribute("per")) and (rate := re.compile(_RATE).match(text, end)):
            noun = self._noun(rate[2]) if is_spaced(rate[2][0]) else rate[2]
            return rate.end(), _joined(_joined(words + rate[1], per), noun)
        if suffix and "joined" in asked.results:
            words = words.replace(" ", "") if asked.results["joined"] == "word" else words
            words = words[0].upper() + words[1:] if suffix.letters.istitle() else words
            return suffix.end, self._with_ending(words, suffix.letters.lower())
        if text[end - 1] == "." and not words.endswith(".") and self._ends_sentence(text, end):
            return end, words + "."
        following = text[end : end + 1]
        is_glued = following.isalpha() and is_spaced(following) and is_spaced(words[-1])
        if following.isalpha() and "apart" in asked.results and "joined" not in asked.results:
            is_glued = not has_no_word_edges(words[-1])
        return end, words + " " if is_glued else words

    def _ends_sentence(self, text: str, end: int) -> bool:
        """Whether the point of an abbreviation or an ordinal is also a full stop."""
        following = None if has_no_word_edges(text[end - 2]) else _NEXT_WORD.match(text, end)
        if not following or not (word := following[1]):
            return bool(following)
        if self._openers:
            return word[0].isupper() and word.lower() in self._openers
        return word[0].isupper() and not text[end - 2].isdecimal()

    def _noun(self, word: str) -> str:
        """The name of one unit if the word is its symbol, as after the sign of $5/kg."""
        reader, text = self._kinds.reader, f"1 {word}"
        for meant in reader.readings(text, reader.paths(text, 0, reader.shapes.forms([AMOUNT]))):
            if (
                meant.path.end == len(text)
                and reader.words.noun_in(meant.path.prefix.shape).is_symbol
            ):
                with suppress(Unsaid):
                    said = self._decliner.amount(meant.value, Asked({}), lambda asked: BLANK)
                    return said.replace(BLANK, "").strip() if BLANK in said else word
        return word

    def _with_ending(self, words: str, ending: str) -> str:
        """A numeral and the rest of its word as one, with the lexicon's changes at the joint."""
        for last, opening, joint in self._joints:
            if words.endswith(last) and ending.startswith(opening):
                return words.removesuffix(last) + joint + ending.removeprefix(opening)
        return words + ending

    def spelled_out(self, token: str) -> str:
        """A token with each run of its digits said by itself, as the last resort: B twelve."""

        def said(run: re.Match[str]) -> str:
            is_place = run.start() > 1 and re.fullmatch(r"\d[.,]", token[: run.start()][-2:])
            words = self._run(run[0], bool(is_place) and len(run[0]) > 2)
            if not (words and is_spaced(words[0])):
                return words
            before, after = token[: run.start()][-1:], token[run.end() : run.end() + 1]
            is_apart = not run[0].isalnum()
            left, right = (" " * (is_apart or own.isalpha()) for own in (before, after))
            return left + words + right

        return _RUN.sub(said, token)

    def _run(self, run: str, one_by_one: bool) -> str:
        """The words for some digits, a vulgar fraction, or a point between digits."""
        if run in ".,":
            return self._point_word if run == self._point and self._point_word else run
        if not run.isdecimal():
            above, below = unicodedata.normalize("NFKC", run).split("⁄")
            with suppress(Unsaid):
                return self._decliner.number(Fraction(int(above), int(below)), Asked({}))
            return f"{self._run(above, False)}/{self._run(below, False)}"
        if not one_by_one and len(run) <= _LONGEST_COUNT and (len(run) == 1 or int(run[0])):
            with suppress(Unsaid):
                return self._decliner.said(int(run), None)
        return self._decliner.digits(run)

    def _cardinal(self, text: str, number: Written, asked: Asked) -> str:
        """The words for digits, unless they may as well be a date, a time or a version."""
        typed, value, reading = text[number.start : number.end], number.value, asked.reading
        if number.parts:
            count = number.parts[0]
            word = text[count.end : number.end]
            return self._decliner.scaled(count.value, _scale_of(number), word, asked)
        if reading == DIGITS_FORM and type(value) is int and value >= 0:
            return self._decliner.digits(typed)
        is_certain = True
        if not typed.isdecimal() and (parts := _FRACTION.search(typed)):
            above, below = int(parts[1]), int(parts[2])
            # Its value would be said in other numbers than are written.
            if above >= below or gcd(above, below) > 1:
                raise Unsaid(UNCERTAIN)
            is_certain = below in _DENOMINATORS
        elif isinstance(value, Decimal):
            is_certain = any(point in typed for point in (self._point, "٫", "．"))
        if not (is_certain or reading == NUMERAL or asked.guess):
            raise Unsaid(UNCERTAIN)
        words = self._decliner.number(value, asked)
        return self._mixed(value, words, asked) if type(value) is Fraction else words

    def _mixed(self, value: Fraction, words: str, asked: Asked) -> str:
        """The words for 2 1/3 as a whole number and a fraction, if the lexicon's are for 7/3."""
        if not (whole := int(value)):
            return words
        above, first = (self._decliner.said(n, None) for n in (abs(value.numerator), whole))
        if above not in words or words.startswith(first):
            return words
        if not ("link" in asked.results or asked.guess):
            raise Unsaid(NO_WORDS)
        rest = self._decliner.said(abs(value - whole), None)
        return _linked([first, rest], asked.attribute("link"))

    def _amount(self, text: str, written: Written, asked: Asked) -> str:
        """The words for a number with a symbol, or for a price with its noun."""
        amount, (number,) = written.value, written.parts
        if number.parts or type(number.value) is Fraction:
            # The number is said as it is written, and the noun as for a number like it.
            signed = number if amount.value == number.value else _negated(number)
            if signed.value != amount.value:
                raise Unsaid(UNCERTAIN)
            count = 5 * _scale_of(number) if number.parts else _LIKE_A_FRACTION
            like = Amount(count, amount.unit, declared=True)
            return self._decliner.amount(like, asked, partial(self._cardinal, text, signed))
        if not written.noun:
            return self._decliner.amount(amount, asked)
        with suppress(Unsaid):
            if written.noun in (words := self._decliner.amount(amount, asked)):
                return words
        return self._cardinal(text, number, asked) + written.noun

    def _range(self, text: str, written: Written, asked: Asked) -> str:
        """The words for two numbers with a dash between them. Both agree with the noun."""
        low, high = written.parts
        counting = asked._replace(counts=asked.counts or bool(asked.forms))
        said = [self.words(text, low, counting), self.words(text, high, asked)]
        return _linked(said, asked.attribute("link") if "link" in asked.results else self._link)

    def _groups(self, typed: str, asked: Asked) -> str:
        """A code digit by digit, or the numbers of a score with the link of their context."""
        if asked.reading == DIGITS_FORM or "link" not in asked.results:
            return self._decliner.digits(typed)
        said = [self._decliner.number(int(group), asked) for group in re.findall(r"\d+", typed)]
        return _linked(said, asked.attribute("link"))

    @cached_property
    def _link(self) -> str:
        """The word between the ends of a range, or a dash if the lexicon has none."""
        if not self._kinds.reader.shapes.forms([RANGE], "spoken"):
            return _DASH
        blanks = Manner(say=lambda number, form: BLANK, loosely=True)
        parts = next(self._kinds.sayer.utterances(Range(1, 2), RANGE, blanks), "").split(BLANK)
        return parts[1] if len(parts) > 2 else _DASH

    @cached_property
    def _point(self) -> str:
        """The lexicon's decimal sign."""
        with suppress(Unsaid):
            return self._decliner.said(Decimal("1.5"), FIGURES)[1]
        return "."

    @cached_property
    def _point_word(self) -> str:
        """The word for the decimal sign, if it stands alone between two plain numerals."""
        with suppress(Unsaid):
            five, both = (self._decliner.said(n, None) for n in (5, Decimal("5.5")))
            if both.startswith(five) and both.endswith(five):
                return both[len(five) : -len(five)].strip()
        return ""


def _joined(first: str, second: str) -> str:
    """Two phrases, with a space between them unless their script has none."""
    if not (first and second):
        return first + second
    if has_no_word_edges(first[-1]) and has_no_word_edges(second[0]) and " " not in first + second:
        return first + second
    return f"{first.rstrip()} {second.lstrip()}"


def _linked(said: Sequence[str], link: str) -> str:
    if link == _DASH or link.endswith(" "):
        return link.join(said)
    words = said[0]
    for following in said[1:]:
        words = _joined(_joined(words, link), following)
    return words


def _negated(number: Written) -> Written:
    return number._replace(value=-number.value, parts=tuple(map(_negated, number.parts)))


def _scale_of(number: Written) -> int:
    """What the scale word of a number multiplies its count by."""
    return int(Fraction(number.value) / Fraction(number.parts[0].value))
